package dev.kleene.web;

import dev.kleene.text.Json;
import dev.kleene.verdict.Verdict;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;

/** The pages, and the routes that only their scripts call. These are free to change. */
record PageRoutes(ExerciseCache cache, LoadLimits limits) {

  void register(RoutesConfig routes) {
    routes.get(
        "/",
        context ->
            Pages.send(
                context,
                Pages.list(cache.current().stream().map(ServedExercise::exercise).toList())));
    routes.get(
        "/exercises/{id}",
        context -> {
          ServedExercise served = cache.current(context.pathParam("id"));
          Pages.send(
              context, served.page(limits.drawings(), PageSetting.forPractice(served.exercise())));
        });
    routes.post("/exercises/{id}/check", this::check);
    new ReadingRoutes(limits).register(routes, "/exercises/{id}", this::exercise);
  }

  private ServedExercise exercise(Context context) {
    return cache.recent(context.pathParam("id"));
  }

  private void check(Context context) {
    ServedExercise served = exercise(context);
    limits.exchange(
        context,
        body -> {
          String answer = body.string("answer");
          Verdict verdict = limits.grade(served.grader(), answer);
          return Json.object(new PageVerdict(served.exercise(), answer, verdict));
        });
  }
}
