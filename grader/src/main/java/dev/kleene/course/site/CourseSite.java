package dev.kleene.course.site;

import dev.kleene.course.CourseFile;
import dev.kleene.course.CourseFolder;
import dev.kleene.course.HandingIn;
import dev.kleene.course.OfferedAssignment;
import dev.kleene.course.PrivateFolder;
import dev.kleene.course.SignInLinks;
import dev.kleene.course.Standing;
import dev.kleene.course.StoredWork;
import dev.kleene.course.lti.IdTokens;
import dev.kleene.course.lti.ToolKey;
import dev.kleene.course.store.Cohort;
import dev.kleene.course.store.Database;
import dev.kleene.course.store.Member;
import dev.kleene.document.HtmlTemplates;
import dev.kleene.text.Json;
import dev.kleene.web.HostCheck;
import dev.kleene.web.JsonBody;
import dev.kleene.web.LoadLimits;
import dev.kleene.web.Pages;
import dev.kleene.web.SameOrigin;
import dev.kleene.web.Server;
import io.javalin.http.Context;
import java.net.URI;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What all the routes of a course share.
 *
 * @param address of its first page, as browsers know it
 */
record CourseSite(
    CourseFile file,
    CourseFolder course,
    PrivateFolder own,
    Database database,
    ToolKey key,
    Supplier<URI> address,
    Clock clock,
    Consumer<String> notices) {
  private static final String POLICY =
      HostCheck.POLICY.replace("form-action 'none'", "form-action 'self'");

  /** {@code url} is null if there is no proxy. */
  Server.Site describe(@Nullable URI url) {
    SameOrigin origin =
        url == null
            ? SameOrigin.DIRECT
            : new SameOrigin(url.getScheme() + "://" + url.getRawAuthority());
    LoadLimits limits = LoadLimits.forThisMachine();
    Access access = new Access(this, origin);
    HandingIn handingIn = new HandingIn(database, limits, clock);
    return new Server.Site(
        "course",
        file.title(),
        url == null ? List.of() : List.of(url.getHost()),
        "Start kleene course with the --url under which it is reached.",
        routes -> {
          routes.before(CourseSite::headers);
          routes.get("/api/health", this::health);
          new SignInRoutes(access).register(routes);
          new LtiRoutes(this, access, origin, new IdTokens(file.registrations())).register(routes);
          new StudentPages(this, access, handingIn).register(routes);
          new AttemptRoutes(this, access, handingIn).register(routes);
          new ClassRoutes(this, access).register(routes);
          new ProgressRoutes(this, access).register(routes);
          new ExtensionRoutes(this, access).register(routes);
          new ReportRoutes(this, access).register(routes, origin, limits);
        },
        () ->
            course.recent().stream()
                .flatMap(each -> each.offered().stream())
                .mapToInt(each -> each.exercises().size())
                .sum());
  }

  /** With no referrer at all, a browser would not say from which origin a form is posted. */
  private static void headers(Context context) {
    context.header("Content-Security-Policy", POLICY).header("Referrer-Policy", "same-origin");
    if (!context.path().startsWith("/assets/")) {
      context.header("Cache-Control", "no-store");
    }
  }

  /** For a load balancer, so it fails if the database does. */
  private void health(Context context) {
    database.read(tables -> tables.members().cohorts());
    JsonBody.reply(context, Json.object(json -> json.writeStringField("status", "ok")));
  }

  SignInLinks links() {
    return new SignInLinks(own, address.get());
  }

  boolean isSecure() {
    return address.get().getScheme().equals("https");
  }

  Standing standing(Member member, OfferedAssignment assignment) {
    return database.read(tables -> StoredWork.of(member, assignment, tables)).standings().get(0);
  }

  StoredWork work(Cohort cohort, OfferedAssignment assignment) {
    return database.read(tables -> StoredWork.of(cohort, assignment, tables));
  }

  List<Member> people(Cohort cohort) {
    return database.read(tables -> tables.members().of(cohort));
  }

  String nameOf(Cohort cohort) {
    return cohort.isRoster() ? file.title() : cohort.title();
  }

  /** Every page of the course is given {@code root}, the link to the first page. */
  static void render(Context context, String template, Map<String, Object> parameters) {
    Map<String, Object> all = new HashMap<>(parameters);
    all.put("root", Pages.rootOf(context.path()));
    Pages.send(context, HtmlTemplates.render("course/" + template, all));
  }

  /** {@code path} is below the first page. The link is relative, since a proxy may add a prefix. */
  static void redirect(Context context, String path) {
    context.status(303).header("Location", Pages.rootOf(context.path()) + path);
  }

  /** A field of the posted form, or else of the query; empty if it is in neither. */
  static String parameter(Context context, String name) {
    String posted = context.req().getMethod().equals("POST") ? context.formParam(name) : null;
    return Objects.requireNonNullElse(posted != null ? posted : context.queryParam(name), "");
  }
}
