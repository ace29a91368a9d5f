package dev.kleene.web;

import dev.kleene.text.Json;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * What an exercise's page asks about an answer short of its verdict. These routes use the reader
 * and never the target, so a course offers them without counting an attempt.
 */
public record ReadingRoutes(LoadLimits limits) {
  /**
   * @param page the path of an exercise's page, which its scripts post below
   * @param exercises finds the exercise that a request is about, or refuses the request
   */
  public void register(
      RoutesConfig routes, String page, Function<Context, ServedExercise> exercises) {
    routes.post(page + "/preview", answering(exercises, this::preview));
    routes.post(page + "/run", answering(exercises, this::run));
  }

  private Handler answering(
      Function<Context, ServedExercise> exercises,
      BiFunction<ServedExercise, JsonBody, Json.Fields> reply) {
    return context -> {
      ServedExercise served = exercises.apply(context);
      limits.exchange(context, body -> Json.object(reply.apply(served, body)));
    };
  }

  private Json.Fields preview(ServedExercise served, JsonBody body) {
    Preview preview =
        limits.work(
            budget ->
                Preview.of(
                    served.reader(), served.exercise().alphabet(), body.string("answer"), budget));
    return preview.drawn(limits.drawings());
  }

  private Json.Fields run(ServedExercise served, JsonBody body) {
    return limits.work(
        budget ->
            WordRun.of(
                served.reader(),
                served.exercise().alphabet(),
                body.string("answer"),
                body.string("word"),
                budget));
  }
}
