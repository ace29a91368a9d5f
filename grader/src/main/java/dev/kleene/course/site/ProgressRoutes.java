package dev.kleene.course.site;

import dev.kleene.course.AssignmentFolder;
import dev.kleene.course.Regrade;
import dev.kleene.course.site.Access.StaffVisit;
import dev.kleene.course.store.Member;
import dev.kleene.web.Refusal;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;

/** Where staff follow an assignment, regrade, and have scores sent again. */
record ProgressRoutes(CourseSite site, Access access) {
  static final String ASSIGNMENT = ClassRoutes.CLASS + "assignments/{assignment}/";

  void register(RoutesConfig routes) {
    routes.get(ASSIGNMENT, this::progress);
    routes.get(ASSIGNMENT + "student", this::student);
    routes.post(ASSIGNMENT + "scores", this::resend);
    routes.get(ASSIGNMENT + "regrade", context -> regrade(context, false));
    routes.post(ASSIGNMENT + "regrade", context -> regrade(context, true));
  }

  private void progress(Context context) {
    StaffVisit visit = access.staffVisit(context);
    ProgressView view =
        ProgressView.of(
            site.nameOf(visit.cohort()),
            visit.cohort(),
            site.work(visit.cohort(), visit.assignment()),
            site.database().read(tables -> tables.scores().in(visit.scope())),
            site.course()
                .named(visit.assignment().name())
                .map(AssignmentFolder::faults)
                .orElse(List.of()));
    CourseSite.render(context, "progress", Map.of("view", view));
  }

  private void student(Context context) {
    StaffVisit visit = access.staffVisit(context);
    Member student =
        site.people(visit.cohort()).stream()
            .filter(each -> Long.toString(each.id()).equals(context.queryParam("id")))
            .findFirst()
            .orElseThrow(() -> new Refusal(404, "This class has no such student."));
    CourseSite.render(
        context, "student", Map.of("standing", site.standing(student, visit.assignment())));
  }

  private void resend(Context context) {
    StaffVisit visit = access.staffVisit(context);
    String column = CourseSite.parameter(context, "column");
    if (CourseSite.parameter(context, "action").equals("all")) {
      site.database().change(tables -> tables.scores().resend(visit.scope()));
    } else if (column.isEmpty()) {
      site.database().change(tables -> tables.scores().touch(visit.scope()));
    } else if (!site.database().write(tables -> tables.scores().keepOnly(visit.scope(), column))) {
      throw new Refusal(404, "No link to this assignment has that column.");
    }
    CourseSite.redirect(context, visit.progressPage());
  }

  /** It is applied only if it would still change just the marks that staff were shown. */
  private void regrade(Context context, boolean confirmed) {
    StaffVisit visit = access.staffVisit(context);
    boolean everything = CourseSite.parameter(context, "of").equals("all");
    Regrade regrade = new Regrade(site.work(visit.cohort(), visit.assignment()), everything);
    if (confirmed && regrade.signature().equals(CourseSite.parameter(context, "signature"))) {
      site.database().change(tables -> regrade.apply(visit.cohort(), tables));
      CourseSite.redirect(context, visit.progressPage());
    } else {
      context.status(confirmed ? 409 : 200);
      CourseSite.render(
          context,
          "regrade",
          Map.of(
              "title",
              visit.assignment().title(),
              "regrade",
              regrade,
              "everything",
              everything,
              "again",
              confirmed));
    }
  }
}
