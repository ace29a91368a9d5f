package dev.kleene.course.site;

import dev.kleene.course.store.Cohort;
import dev.kleene.course.store.Member;
import dev.kleene.text.InputException;
import dev.kleene.text.NaturalOrder;
import dev.kleene.web.Refusal;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** The staff's first pages: their classes, each one's assignments, and the roster's links. */
record ClassRoutes(CourseSite site, Access access) {
  static final String CLASS = "/classes/{class}/";

  void register(RoutesConfig routes) {
    routes.get("/classes/", this::classes);
    routes.get(CLASS, this::overview);
    routes.post(CLASS + "links", this::revoke);
  }

  private void classes(Context context) {
    Member member = access.staff(context);
    List<Cohort> cohorts = access.cohorts(member);
    if (cohorts.size() == 1) {
      CourseSite.redirect(context, Links.cohort(cohorts.get(0)));
    } else {
      CourseSite.render(
          context,
          "classes",
          Map.of("title", site.file().title(), "member", member, "cohorts", cohorts));
    }
  }

  private void overview(Context context) {
    Member staff = access.staff(context);
    Cohort cohort = access.cohort(staff, context.pathParam("class"));
    CourseSite.render(
        context,
        "class",
        Map.of(
            "title", site.nameOf(cohort),
            "member", staff,
            "cohort", cohort,
            "hasOthers", access.cohorts(staff).size() > 1,
            "assignments", access.assignments(staff),
            "people", listed(cohort),
            "address", site.address().get().toString()));
  }

  private List<Member> listed(Cohort cohort) {
    return site.people(cohort).stream()
        .filter(Member::listed)
        .sorted(Comparator.comparing(Member::label, NaturalOrder::compare))
        .toList();
  }

  /** A link signs in as its holder, so only the owner may have another member of staff's. */
  private void revoke(Context context) throws InputException {
    Member staff = access.staff(context);
    Cohort cohort = access.cohort(staff, context.pathParam("class"));
    Member holder =
        listed(cohort).stream()
            .filter(
                each ->
                    cohort.isRoster()
                        && Long.toString(each.id()).equals(CourseSite.parameter(context, "member")))
            .filter(each -> each.isStudent() || staff.role() == Member.Role.OWNER)
            .findFirst()
            .orElseThrow(() -> new Refusal(404, "The roster has no such student."));
    boolean renew = CourseSite.parameter(context, "action").equals("renew");
    String link =
        site.database()
            .alone(tables -> site.links().revoke(holder, renew, tables, site.clock().instant()));
    CourseSite.render(
        context, "link", Map.of("title", site.nameOf(cohort), "holder", holder, "link", link));
  }
}
