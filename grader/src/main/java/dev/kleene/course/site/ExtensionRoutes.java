package dev.kleene.course.site;

import dev.kleene.catalog.Deadline;
import dev.kleene.course.site.Access.StaffVisit;
import dev.kleene.course.store.Extensions.Grant;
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
import org.jspecify.annotations.Nullable;

/** Where staff give one student more time or more attempts. */
record ExtensionRoutes(CourseSite site, Access access) {
  private static final int LAST_YEAR = 9999;

  void register(RoutesConfig routes) {
    routes.post(ProgressRoutes.ASSIGNMENT + "extensions", this::extend);
  }

  private void extend(Context context) {
    StaffVisit visit = access.staffVisit(context);
    String student = CourseSite.parameter(context, "student").strip();
    String name = visit.assignment().name();
    List<Member> concerned =
        site.people(visit.cohort()).stream().filter(each -> each.isCalled(student)).toList();
    boolean withdraws = CourseSite.parameter(context, "action").equals("withdraw");
    // An LMS's student may be yet to launch, and is then known to staff by an address alone.
    if (!withdraws
        && concerned.isEmpty()
        && (visit.cohort().isRoster() || !student.contains("@"))) {
      throw new Refusal(
          400, "Nobody in this class has the id or email address " + English.quoted(student) + ".");
    } else if (!withdraws && concerned.size() > 1) {
      throw new Refusal(
          400, English.quoted(student) + " fits several people. Give the student's id.");
    }
    site.database()
        .change(
            tables -> {
              List<Grant> earlier =
                  tables.extensions().of(visit.cohort(), name).stream()
                      .filter(
                          each ->
                              each.student().equalsIgnoreCase(student)
                                  || concerned.stream()
                                      .anyMatch(member -> member.isCalled(each.student())))
                      .toList();
              earlier.forEach(
                  each -> tables.extensions().withdraw(visit.cohort(), name, each.student()));
              if (!withdraws) {
                Grant last =
                    earlier.isEmpty()
                        ? new Grant(student, null, 0)
                        : earlier.get(earlier.size() - 1);
                tables
                    .extensions()
                    .grant(
                        visit.cohort(),
                        name,
                        amended(last, context, visit),
                        visit.member(),
                        site.clock().instant());
              }
              concerned.forEach(each -> tables.scores().touch(Scope.of(each, name)));
            });
    CourseSite.redirect(context, visit.progressPage() + "#extensions");
  }

  /** What the form leaves blank stays as it was. */
  private static Grant amended(Grant last, Context context, StaffVisit visit) {
    String due = CourseSite.parameter(context, "due").strip();
    String attempts = CourseSite.parameter(context, "attempts").strip();
    if (!attempts.matches("\\d{0,3}")) {
      throw new Refusal(400, "The extra attempts must be a whole number from 0 to 999.");
    } else if (due.isEmpty() && attempts.isEmpty()) {
      throw new Refusal(400, "Give a later time, or extra attempts.");
    }
    return new Grant(
        last.student(),
        due.isEmpty() ? last.due() : later(due, visit.assignment().rules().deadline()),
        attempts.isEmpty() ? last.extraAttempts() : Integer.parseInt(attempts));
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
}
