package dev.kleene.web;

import dev.kleene.automata.Budget;
import dev.kleene.format.diagram.Arrangement;
import dev.kleene.format.diagram.Sketch;
import dev.kleene.text.Json;
import dev.kleene.text.UnreadableException;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * What an exercise's page asks about an answer short of its verdict. These routes use the reader
 * and never the target, so a course offers them without counting an attempt.
 */
public record ReadingRoutes(LoadLimits limits) {
  /**
   * Mounts them for the exercises of one site.
   *
   * @param page the path of an exercise's page, which its scripts post below
   * @param exercises finds the exercise that a request is about, or refuses the request
   */
  public void register(
      RoutesConfig routes, String page, Function<Context, ServedExercise> exercises) {
    routes.post(page + "/preview", answering(exercises, this::preview));
    routes.post(page + "/run", answering(exercises, this::run));
    routes.post(page + "/graph", answering(exercises, this::graph));
    routes.post(page + "/sketch", answering(exercises, this::sketch));
    routes.post(page + "/export", answering(exercises, this::export));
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
    return read(served, body).drawn(limits.drawings());
  }

  private Preview read(ServedExercise served, JsonBody body) {
    return limits.work(
        budget ->
            Preview.of(
                served.reader(), served.exercise().alphabet(), body.string("answer"), budget));
  }

  /** With "places": "anew" it is laid out, and with "wanted" too unless it is a JFLAP file. */
  private Json.Fields sketch(ServedExercise served, JsonBody body) {
    Preview preview = read(served, body);
    String places = body.strings().getOrDefault("places", "");
    Json.Fields sketch =
        onSketch(
            served,
            body,
            reply ->
                places.equals("anew") || (places.equals("wanted") && reply.places().isEmpty())
                    ? laidOut(reply)
                    : reply);
    return json -> {
      preview.writeRemarks(json);
      sketch.write(json);
    };
  }

  private SketchReply laidOut(SketchReply reply) {
    Sketch sketch = reply.text().sketch();
    return sketch.states().isEmpty()
        ? reply
        : reply.at(limits.drawings().pass(() -> Arrangement.centresFor(sketch.diagram())));
  }

  private Json.Fields export(ServedExercise served, JsonBody body) {
    return onSketch(
        served,
        body,
        reply -> {
          String text =
              limits.drawings().pass(() -> DrawingExport.write(reply.text().sketch(), body));
          return json -> json.writeStringField("text", text);
        });
  }

  /** A text that cannot be drawn gets only the field "undrawn", with the cause. */
  private Json.Fields onSketch(
      ServedExercise served, JsonBody body, Function<SketchReply, Json.Fields> use) {
    // Layout has a limit of its own, and so waits until the reader has given up its place.
    Supplier<Json.Fields> rest =
        limits.work(
            budget -> {
              try {
                SketchReply reply = SketchReply.of(served.reader(), body.string("answer"), budget);
                return () -> use.apply(reply);
              } catch (UnreadableException e) {
                return () -> json -> json.writeStringField("undrawn", e.diagnostic().message());
              } catch (Budget.ExceededException e) {
                return () -> json -> json.writeStringField("undrawn", "It is too large to read.");
              }
            });
    return rest.get();
  }

  private Json.Fields graph(ServedExercise served, JsonBody body) {
    return limits
        .work(budget -> WorkingGraph.of(served.reader(), body.string("answer"), budget))
        .drawn(limits.drawings());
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
