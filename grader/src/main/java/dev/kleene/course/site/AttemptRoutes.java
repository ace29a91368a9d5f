package dev.kleene.course.site;

import dev.kleene.batch.GradedAnswer;
import dev.kleene.catalog.Deadline;
import dev.kleene.course.ExerciseStanding;
import dev.kleene.course.HandingIn;
import dev.kleene.course.Standing;
import dev.kleene.course.store.Member;
import dev.kleene.course.store.StoredAttempt;
import dev.kleene.document.HtmlTemplates;
import dev.kleene.kind.Exercise;
import dev.kleene.report.VerdictJson;
import dev.kleene.text.Json;
import dev.kleene.text.Numbers;
import dev.kleene.verdict.Verdict;
import dev.kleene.web.AnswerAsRead;
import dev.kleene.web.JsonBody;
import dev.kleene.web.PageVerdict;
import dev.kleene.web.Refusal;
import dev.kleene.web.ServedExercise;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Handing in, from a script and from an exercise's page. */
record AttemptRoutes(CourseSite site, Access access, HandingIn handingIn) {
  private static final String EXERCISE = "/api" + StudentPages.EXERCISE;

  void register(RoutesConfig routes) {
    routes.get("/api/assignments", this::assignments);
    routes.get(EXERCISE, this::describe);
    routes.get(EXERCISE + "/attempts", this::attempts);
    routes.post(EXERCISE + "/attempts", this::fromScript);
    routes.post(StudentPages.EXERCISE + "/check", this::fromPage);
    routes.post(StudentPages.EXERCISE + "/confirmation", this::confirmation);
  }

  private void assignments(Context context) {
    Member member = access.member(context);
    reply(
        context,
        access.assignments(member).stream()
            .flatMap(each -> each.offered().stream())
            .map(each -> assignment(site.standing(member, each))));
  }

  private static Json.Fields assignment(Standing standing) {
    Deadline deadline = standing.terms().deadline();
    OptionalInt attempts = standing.terms().attempts();
    return json -> {
      json.writeStringField("id", standing.assignment().name());
      json.writeStringField("title", standing.assignment().title());
      json.writeStringField("due", deadline == null ? null : deadline.due().toInstant().toString());
      json.writeStringField(
          "closes",
          deadline == null || deadline.closes() == null
              ? null
              : deadline.closes().toInstant().toString());
      json.writeObjectField("attempts", attempts.isPresent() ? attempts.getAsInt() : null);
      json.writeFieldName("score");
      json.writeNumber(Numbers.plain(standing.total()));
      json.writeFieldName("points");
      json.writeNumber(Numbers.plain(standing.assignment().points()));
      Json.strings(
          json, "exercises", standing.assignment().exercises().stream().map(Exercise::id).toList());
    };
  }

  private void describe(Context context) {
    JsonBody.reply(context, access.visit(context).problem(context, handingIn).description());
  }

  private void attempts(Context context) {
    Access.Visit visit = access.visit(context);
    ExerciseStanding own =
        site.standing(visit.member(), visit.assignment()).on(visit.exercise(context));
    reply(context, own.attempts().stream().map(each -> attempt(own, each)));
  }

  private static Json.Fields attempt(ExerciseStanding own, ExerciseStanding.Settled attempt) {
    StoredAttempt stored = attempt.stored();
    GradedAnswer result = attempt.result();
    return json -> {
      new VerdictJson(
              result.exercise(), stored.answer(), result.verdict(), VerdictJson.Audience.STUDENT)
          .writeFields(json);
      json.writeNumberField("number", stored.number());
      json.writeStringField("submitted", stored.submitted().toString());
      json.writeFieldName("late_penalty");
      json.writeNumber(Numbers.plain(result.latePenalty().orElse(BigDecimal.ZERO)));
      json.writeBooleanField("uses_attempt", stored.usesAttempt());
      json.writeBooleanField("counts", own.counts(attempt));
    };
  }

  private void fromScript(Context context) {
    Access.Visit visit = access.visit(context);
    if (!visit.member().isStudent()) {
      throw new Refusal(403, "Only students hand in answers.");
    }
    ServedExercise problem = visit.problem(context, handingIn);
    exchange(
        context,
        answer ->
            new VerdictJson(
                    problem.exercise(),
                    answer,
                    handIn(visit, problem, answer),
                    VerdictJson.Audience.STUDENT)
                ::writeFields);
  }

  /** What staff try is not stored. */
  private void fromPage(Context context) {
    Access.Visit visit = access.visit(context);
    ServedExercise problem = visit.problem(context, handingIn);
    exchange(
        context,
        answer ->
            new PageVerdict(
                problem.exercise(),
                answer,
                visit.member().isStudent()
                    ? site.standing(visit.member(), visit.assignment())
                        .verdictIfRepeated(problem.exercise(), answer)
                        .orElseGet(() -> handIn(visit, problem, answer))
                    : handingIn.limits().grade(problem.grader(), answer)));
  }

  private Verdict handIn(Access.Visit visit, ServedExercise problem, String answer) {
    access.countAnswer(visit.member());
    return handingIn.handIn(visit.member(), visit.assignment(), problem, answer);
  }

  /** What to show before an answer uses one of a limited number of attempts; else nothing. */
  private void confirmation(Context context) {
    Access.Visit visit = access.visit(context);
    ServedExercise problem = visit.problem(context, handingIn);
    Standing standing = site.standing(visit.member(), visit.assignment());
    ExerciseStanding own = standing.on(problem.exercise());
    Instant now = site.clock().instant();
    exchange(
        context,
        answer -> {
          boolean atStake =
              visit.member().isStudent()
                  && standing.terms().attempts().isPresent()
                  && standing.terms().obstacle(own.used(), now).isEmpty()
                  && standing.verdictIfRepeated(problem.exercise(), answer).isEmpty();
          if (atStake) {
            access.countAnswer(visit.member());
          }
          String html =
              (atStake ? handingIn.lookOver(problem, answer) : Optional.<AnswerAsRead>empty())
                  .map(
                      read ->
                          HtmlTemplates.render(
                              "course/confirmation",
                              Map.of(
                                  "read",
                                  read,
                                  "terms",
                                  standing.terms(),
                                  "used",
                                  own.used(),
                                  "now",
                                  now)))
                  .orElse("");
          return json -> json.writeStringField("html", html);
        });
  }

  private void exchange(Context context, Function<String, Json.Fields> reply) {
    handingIn.limits().exchange(context, body -> Json.object(reply.apply(body.string("answer"))));
  }

  private static void reply(Context context, Stream<Json.Fields> objects) {
    JsonBody.reply(context, objects.map(Json::object).collect(Collectors.joining(",", "[", "]")));
  }
}
