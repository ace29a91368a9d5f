package dev.kleene.web;

import dev.kleene.batch.Decision;
import dev.kleene.batch.GradedAnswer;
import dev.kleene.batch.Ruling;
import dev.kleene.kind.Exercise;
import dev.kleene.marking.MarkingQueue;
import dev.kleene.marking.MarkingStore;
import dev.kleene.marking.MarkingTask;
import dev.kleene.marking.StudentAnswer;
import dev.kleene.submission.Source;
import dev.kleene.text.InputException;
import dev.kleene.text.Json;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/**
 * The marking pages, and the routes that their script calls. They know nothing of where rulings are
 * kept or of who may mark, and every link is relative, so they can be mounted below any path.
 *
 * @param storeOf finds the assignment that a request is about, or throws a {@link Refusal}
 */
public record MarkingRoutes(
    Function<Context, MarkingStore> storeOf, SameOrigin origin, LoadLimits limits) {
  private static final String GONE =
      "That is no longer among the answers as they are graded. Go back to the overview.";

  /** {@code root} ends in a slash. */
  public void register(RoutesConfig routes, String root) {
    routes.get(
        root,
        guarded(
            (context, store) ->
                page(context, MarkingPages.overview(store, Pages.rootOf(context.path())))));
    routes.get(root + "student", guarded(MarkingRoutes::student));
    routes.get(root + "task", guarded(MarkingRoutes::task));
    routes.get(root + "file", guarded(MarkingRoutes::file));
    routes.post(
        root + "trial",
        guarded((context, store) -> limits.exchange(context, body -> trial(store, body))));
    routes.post(
        root + "rulings",
        guarded((context, store) -> limits.exchange(context, body -> rule(store, body))));
  }

  private Handler guarded(BiConsumer<Context, MarkingStore> handler) {
    return context -> {
      MarkingStore store = storeOf.apply(context);
      origin.require(context);
      context.header("Cache-Control", "no-store");
      handler.accept(context, store);
    };
  }

  private static void page(Context context, String html) {
    context.header("Content-Security-Policy", HostCheck.POLICY + "; frame-src 'self'");
    Pages.send(context, html);
  }

  private static void student(Context context, MarkingStore store) {
    page(
        context,
        MarkingPages.student(
            store
                .queue()
                .answersOf(parameter(context, "id"))
                .orElseThrow(() -> new Refusal(404, "There is no such student.")),
            Pages.rootOf(context.path())));
  }

  private static void task(Context context, MarkingStore store) {
    MarkingQueue queue = store.queue();
    page(
        context,
        MarkingPages.task(
            TaskView.of(task(queue, parameter(context, "id")), queue, store),
            Pages.rootOf(context.path())));
  }

  /** Only what is among the sources of an answer can be asked for. */
  private static void file(Context context, MarkingStore store) {
    StudentAnswer answer = task(store.queue(), parameter(context, "answer")).shown();
    String name = parameter(context, "name");
    Source source =
        TaskView.filesOf(answer, store).stream()
            .filter(each -> each.file().equals(name))
            .findFirst()
            .orElseThrow(() -> new Refusal(404, "That answer has no such file."));
    try {
      FileForm.send(context, name.substring(name.lastIndexOf('/') + 1), store.file(source));
    } catch (IOException e) {
      throw new Refusal(404, "The file cannot be read: " + InputException.reason(e) + ".");
    }
  }

  private String trial(MarkingStore store, JsonBody body) {
    Exercise exercise = task(store.queue(), body.string("task")).exercise();
    AnswerReading reading =
        limits
            .answers()
            .pass(() -> AnswerReading.of(store.tryOut(exercise, body.string("transcription"))));
    return Json.object(json -> json.writeStringField("html", MarkingPages.reading(reading)));
  }

  private static String rule(MarkingStore store, JsonBody body) {
    MarkingQueue queue = store.queue();
    MarkingTask task = task(queue, body.string("task"));
    Set<String> chosen = Set.copyOf(List.of(body.string("answers").split(" ", -1)));
    List<StudentAnswer> answers =
        task.answers().stream().filter(each -> chosen.contains(each.id())).toList();
    if (answers.size() != chosen.size()) {
      throw new Refusal(400, body.string("answers").isEmpty() ? "Tick at least one answer." : GONE);
    }
    try {
      List<Decision> decisions = new ArrayList<>();
      for (StudentAnswer answer : answers) {
        decisions.add(
            new Decision(answer.student(), answer.result(), ruling(answer.result(), body)));
      }
      store.save(decisions);
    } catch (InputException e) {
      throw new Refusal(400, "Not saved: " + e.getMessage());
    }
    return Json.object(json -> json.writeStringField("next", next(task, queue, store.queue())));
  }

  /** What the body leaves out stays as it was, since each answer of a task has its own time. */
  private static Ruling ruling(GradedAnswer result, JsonBody body) throws InputException {
    Ruling old = result.ruling();
    BinaryOperator<String> field = body.strings()::getOrDefault;
    return Ruling.of(
        result.exercise(),
        field.apply("score", old.writtenScore()).strip(),
        field.apply("comment", old.comment()).strip(),
        field.apply("transcription", old.transcription()).stripTrailing(),
        field.apply("handed_in", old.handedIn()).strip(),
        field.apply("rubric", old.rubric()).strip());
  }

  /** A review leads on to the next, and anything else back to where it was chosen. */
  private static String next(MarkingTask done, MarkingQueue before, MarkingQueue after) {
    if (done.id().equals(done.shown().id())) {
      return MarkingPages.linkTo(done.shown().student());
    }
    return before.mistakes().contains(done)
        ? "./"
        : after.openFrom(done.id()).map(each -> MarkingPages.linkTo(each.id())).orElse("./");
  }

  private static MarkingTask task(MarkingQueue queue, String id) {
    return queue.task(id).orElseThrow(() -> new Refusal(404, GONE));
  }

  private static String parameter(Context context, String name) {
    return Objects.requireNonNullElse(context.queryParam(name), "");
  }
}
