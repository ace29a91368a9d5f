package dev.kleene.course.site;

import dev.kleene.catalog.Deadline;
import dev.kleene.course.AssignmentFolder;
import dev.kleene.course.Regrade;
import dev.kleene.course.site.Access.StaffVisit;
import dev.kleene.course.store.Extensions;
import dev.kleene.course.store.Member;
import dev.kleene.course.store.Scope;
import dev.kleene.text.English;
import dev.kleene.web.Refusal;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where staff follow an assignment, grant extensions, regrade, and have scores sent again. */
record ProgressRoutes(CourseSite site, Access access) {
  static final String ASSIGNMENT = ClassRoutes.CLASS + "assignments/{assignment}/";

  private static final int MOST_EXTRA_ATTEMPTS = 999;
  private static final int LAST_YEAR = 9999;

  void register(RoutesConfig routes) {
    routes.get(ASSIGNMENT, this::progress);
    routes.get(ASSIGNMENT + "student", this::student);
    routes.post(ASSIGNMENT + "extensions", this::extend);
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

  private void extend(Context context) {
    StaffVisit visit = access.staffVisit(context);
    String student = CourseSite.parameter(context, "student").strip();
    String name = visit.assignment().name();
    Extensions.Grant grant =
        CourseSite.parameter(context, "action").equals("withdraw")
            ? null
            : grant(context, visit, student);
    List<Member> concerned =
        site.people(visit.cohort()).stream().filter(each -> each.isCalled(student)).toList();
    // An LMS's student may be yet to launch, and is then known to staff by an address alone.
    if (grant != null
        && concerned.isEmpty()
        && (visit.cohort().isRoster() || !student.contains("@"))) {
      throw new Refusal(
          400, "Nobody in this class has the id or email address " + English.quoted(student) + ".");
    } else if (grant != null && concerned.size() > 1) {
      throw new Refusal(
          400, English.quoted(student) + " fits several people. Give the student's id.");
    }
    site.database()
        .change(
            tables -> {
              if (grant == null) {
                tables.extensions().withdraw(visit.cohort(), name, student);
              } else {
                tables
                    .extensions()
                    .grant(visit.cohort(), name, grant, visit.member(), site.clock().instant());
              }
              concerned.forEach(each -> tables.scores().touch(Scope.of(each, name)));
            });
    CourseSite.redirect(context, visit.progressPage() + "#extensions");
  }

  private static Extensions.Grant grant(Context context, StaffVisit visit, String student) {
    String due = CourseSite.parameter(context, "due").strip();
    String attempts = CourseSite.parameter(context, "attempts").strip();
    int extra =
        attempts.isEmpty() ? 0 : attempts.matches("\\d{1,9}") ? Integer.parseInt(attempts) : -1;
    if (extra < 0 || extra > MOST_EXTRA_ATTEMPTS) {
      throw new Refusal(
          400, "The extra attempts must be a whole number from 0 to " + MOST_EXTRA_ATTEMPTS + ".");
    } else if (due.isEmpty() && extra == 0) {
      throw new Refusal(400, "Give a later time, or extra attempts.");
    }
    return new Extensions.Grant(
        student, due.isEmpty() ? null : later(due, visit.assignment().rules().deadline()), extra);
  }

  private static Instant later(String typed, @Nullable Deadline deadline) {
    if (deadline == null) {
      throw new Refusal(400, "This assignment has no deadline to extend.");
    }
    try {
      ZonedDateTime due =
          LocalDateTime.parse(typed.replace(' ', 'T'))
              .atZone(deadline.zone())
              .withLaterOffsetAtOverlap();
      if (!due.isAfter(deadline.due()) || due.getYear() > LAST_YEAR) {
        throw new Refusal(
            400,
            "An extension must end after "
                + Deadline.written(deadline.due())
                + ", when the assignment is due.");
      }
      return due.toInstant();
    } catch (DateTimeException e) {
      throw new Refusal(
          400,
          English.quoted(typed)
              + " is not a date with a time of day. Write it as in 2026-10-07 23:59.");
    }
  }

  private void resend(Context context) {
    StaffVisit visit = access.staffVisit(context);
    site.database()
        .change(
            CourseSite.parameter(context, "action").equals("all")
                ? tables -> tables.scores().resend(visit.scope())
                : tables -> tables.scores().touch(visit.scope()));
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
