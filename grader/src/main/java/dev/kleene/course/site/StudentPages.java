package dev.kleene.course.site;

import dev.kleene.batch.Transcript;
import dev.kleene.course.HandingIn;
import dev.kleene.course.Standing;
import dev.kleene.course.store.Member;
import dev.kleene.document.HtmlTemplates;
import dev.kleene.kind.Exercise;
import dev.kleene.report.html.ServedReports;
import dev.kleene.text.Json;
import dev.kleene.web.JsonBody;
import dev.kleene.web.PageSetting;
import dev.kleene.web.Pages;
import dev.kleene.web.ReadingRoutes;
import dev.kleene.web.ServedExercise;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;

/** A student's pages. Staff may open them too, to see what students see. */
record StudentPages(CourseSite site, Access access, HandingIn handingIn) {
  static final String ASSIGNMENT = "/assignments/{assignment}/";
  static final String EXERCISE = ASSIGNMENT + "exercises/{exercise}";

  void register(RoutesConfig routes) {
    routes.get("/", this::home);
    routes.get(ASSIGNMENT, this::assignment);
    routes.get(ASSIGNMENT + "feedback", this::feedback);
    routes.get(EXERCISE, this::exercise);
    routes.get(EXERCISE + "/history", this::history);
    new ReadingRoutes(handingIn.limits())
        .register(routes, EXERCISE, context -> access.visit(context).problem(context, handingIn));
  }

  private void home(Context context) {
    Member member = access.member(context);
    if (!member.isStudent()) {
      CourseSite.redirect(context, "classes/");
      return;
    }
    List<Standing> standings =
        access.assignments(member).stream()
            .flatMap(each -> each.offered().stream())
            .map(each -> site.standing(member, each))
            .toList();
    CourseSite.render(
        context,
        "home",
        Map.of("title", site.nameOf(member.cohort()), "member", member, "standings", standings));
  }

  private void assignment(Context context) {
    Access.Visit visit = access.visit(context);
    CourseSite.render(
        context,
        "assignment",
        Map.of(
            "course",
            site.nameOf(visit.member().cohort()),
            "standing",
            site.standing(visit.member(), visit.assignment()),
            "now",
            site.clock().instant()));
  }

  private void feedback(Context context) {
    Access.Visit visit = access.visit(context);
    Transcript transcript = site.standing(visit.member(), visit.assignment()).transcript();
    ReportRoutes.sendReport(
        context,
        handingIn
            .limits()
            .drawings()
            .pass(() -> ServedReports.studentPage(visit.assignment().title(), transcript)));
  }

  private void exercise(Context context) {
    Access.Visit visit = access.visit(context);
    ServedExercise problem = visit.problem(context, handingIn);
    Exercise exercise = problem.exercise();
    Map<String, Object> standing = standing(visit, exercise);
    PageSetting setting =
        new PageSetting(
            Pages.rootOf(context.path()),
            "../",
            visit.assignment().title(),
            visit.member().isStudent() ? "Hand in" : "Check",
            visit.member().id() + "/" + visit.assignment().name() + "/" + exercise.id(),
            "course",
            HtmlTemplates.render("course/terms", standing),
            HtmlTemplates.render("course/history", standing));
    Pages.send(context, problem.page(handingIn.limits().drawings(), setting));
  }

  /** The parts of an exercise's page that change when an answer is handed in. */
  private void history(Context context) {
    Access.Visit visit = access.visit(context);
    Map<String, Object> standing = standing(visit, visit.exercise(context));
    JsonBody.reply(
        context,
        Json.object(
            json -> {
              json.writeStringField("terms", HtmlTemplates.render("course/terms", standing));
              json.writeStringField("history", HtmlTemplates.render("course/history", standing));
            }));
  }

  private Map<String, Object> standing(Access.Visit visit, Exercise exercise) {
    Standing standing = site.standing(visit.member(), visit.assignment());
    return Map.of(
        "standing", standing, "own", standing.on(exercise), "now", site.clock().instant());
  }
}
