package dev.kleene.course.site;

import dev.kleene.course.AssignmentFolder;
import dev.kleene.course.HandingIn;
import dev.kleene.course.OfferedAssignment;
import dev.kleene.course.store.Cohort;
import dev.kleene.course.store.Credentials.Purpose;
import dev.kleene.course.store.Member;
import dev.kleene.course.store.Scope;
import dev.kleene.kind.Exercise;
import dev.kleene.text.English;
import dev.kleene.web.Refusal;
import dev.kleene.web.SameOrigin;
import dev.kleene.web.ServedExercise;
import io.javalin.http.Context;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Who is asking, and what they may see. A route gets its member, its class and its assignment from
 * here alone, so it cannot get one without the check.
 */
final class Access {
  /** An LMS says anew at each launch who is staff, so its word is not taken for long. */
  private static final Duration LMS_SESSION = Duration.ofHours(12);

  private static final Duration LINK_SESSION = Duration.ofDays(14);

  private final CourseSite site;
  private final SameOrigin origin;
  private final RateLimit requests = new RateLimit(300, Duration.ofMillis(100));
  private final RateLimit answers = new RateLimit(60, Duration.ofSeconds(1));

  /** A member at an assignment that they may see. */
  record Visit(Member member, OfferedAssignment assignment) {
    Exercise exercise(Context context) {
      String id = context.pathParam("exercise");
      return assignment
          .exercise(id)
          .orElseThrow(
              () ->
                  new Refusal(404, "This assignment has no exercise " + English.quoted(id) + "."));
    }

    /** The exercise as this member has it. */
    ServedExercise problem(Context context, HandingIn handingIn) {
      return handingIn.problem(member, assignment, exercise(context));
    }
  }

  /** A member of staff at the work on one assignment of a class that they manage. */
  record StaffVisit(Member member, Cohort cohort, OfferedAssignment assignment) {
    Scope scope() {
      return Scope.of(cohort, assignment.name());
    }

    String progressPage() {
      return Links.progress(cohort, assignment.name());
    }
  }

  Access(CourseSite site, SameOrigin origin) {
    this.site = site;
    this.origin = origin;
  }

  /** A page may name the member that it was made for, since its tab can outlast their session. */
  Member member(Context context) {
    Member member =
        holder(session(context), Purpose.SESSION)
            .orElseThrow(
                () ->
                    new Refusal(
                        401,
                        "You are not signed in. Open the assignment from your LMS, or open the link that your instructor sent you."));
    origin.require(context);
    String expected = context.queryParam("member");
    if (expected != null && !expected.equals(Long.toString(member.id()))) {
      throw new Refusal(
          409,
          "signed-in-anew",
          "Since this page was opened, this browser has been signed in as someone else, or to another class. Nothing was handed in. Open your own link again, and come back to this page.");
    }
    if (member.isStudent()) {
      requests.pass(member, site.clock().instant());
    }
    return member;
  }

  Optional<Member> holder(String token, Purpose purpose) {
    return site.database()
        .read(tables -> tables.credentials().holder(token, purpose, site.clock().instant()));
  }

  void countAnswer(Member student) {
    answers.pass(student, site.clock().instant());
  }

  /**
   * The LMS decides when its students get an assignment, so they see those that they have launched.
   */
  List<AssignmentFolder> assignments(Member member) {
    if (!member.isStudent()) {
      return site.course().current(); // They may just have saved a file.
    } else if (member.cohort().isRoster()) {
      return site.course().recent();
    }
    Set<String> opened =
        site.database().read(tables -> tables.scores().assignmentsOpenedBy(member));
    return site.course().recent().stream().filter(each -> opened.contains(each.name())).toList();
  }

  Visit visit(Context context) {
    Member member = member(context);
    return new Visit(member, assignment(context, member));
  }

  OfferedAssignment assignment(Context context, Member member) {
    String name = context.pathParam("assignment");
    return offered(
        assignments(member).stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow(
                () -> new Refusal(404, "You have no assignment " + English.quoted(name) + ".")));
  }

  static OfferedAssignment offered(AssignmentFolder folder) {
    return folder
        .offered()
        .orElseThrow(
            () ->
                new Refusal(
                    503,
                    "not-offered",
                    "This assignment cannot be offered, since one of its files has a fault. The instructor's page names it."));
  }

  Member staff(Context context) {
    Member member = member(context);
    if (member.isStudent()) {
      throw new Refusal(403, "This is for the course's staff.");
    }
    return member;
  }

  StaffVisit staffVisit(Context context) {
    Member member = staff(context);
    return new StaffVisit(
        member, cohort(member, context.pathParam("class")), assignment(context, member));
  }

  Cohort cohort(Member staff, String id) {
    return cohorts(staff).stream()
        .filter(each -> Long.toString(each.id()).equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    403, "That is not your class. If you teach it, open it from your LMS again."));
  }

  List<Cohort> cohorts(Member staff) {
    return site.database().read(tables -> tables.members().cohorts()).stream()
        .filter(staff::manages)
        .toList();
  }

  void signIn(Context context, Member member) {
    Duration length = member.cohort().isRoster() ? LINK_SESSION : LMS_SESSION;
    Instant now = site.clock().instant();
    String token =
        site.database()
            .write(
                tables -> {
                  tables.credentials().forgetExpired(now);
                  return tables.credentials().issue(member, Purpose.SESSION, now.plus(length));
                });
    setCookie(context, token, "");
  }

  void signOut(Context context) {
    member(context);
    site.database().change(tables -> tables.credentials().revoke(session(context)));
    setCookie(context, "", "; Max-Age=0");
  }

  private String session(Context context) {
    return Objects.requireNonNullElse(context.cookie(cookieName()), "");
  }

  private void setCookie(Context context, String token, String more) {
    String path = site.address().get().getRawPath();
    context
        .res()
        .addHeader(
            "Set-Cookie",
            "%s=%s; Path=%s; HttpOnly; SameSite=Lax%s%s"
                .formatted(cookieName(), token, path, site.isSecure() ? "; Secure" : "", more));
  }

  /** With these prefixes, a browser lets no other host of the school, or no plain http, set it. */
  private String cookieName() {
    return (!site.isSecure()
            ? ""
            : site.address().get().getRawPath().equals("/") ? "__Host-" : "__Secure-")
        + "kleene_session";
  }
}
