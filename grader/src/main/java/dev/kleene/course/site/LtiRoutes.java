package dev.kleene.course.site;

import dev.kleene.course.OfferedAssignment;
import dev.kleene.course.lti.DeepLinking;
import dev.kleene.course.lti.IdTokens;
import dev.kleene.course.lti.Launch;
import dev.kleene.course.lti.Login;
import dev.kleene.course.lti.Registration;
import dev.kleene.course.store.Cohort;
import dev.kleene.course.store.Credentials.Purpose;
import dev.kleene.course.store.Member;
import dev.kleene.course.store.Tables;
import dev.kleene.text.English;
import dev.kleene.web.HostCheck;
import dev.kleene.web.JsonBody;
import dev.kleene.web.Refusal;
import dev.kleene.web.SameOrigin;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * The LTI launch. In an LMS's frame cookies may be blocked, so there the launch's secret is kept in
 * the frame's session storage too, and the course itself opens in a window of its own. No page with
 * a session can then be framed.
 */
record LtiRoutes(CourseSite site, Access access, SameOrigin origin, IdTokens tokens) {
  /** These pages may be framed by any LMS, and post to it. */
  private static final String POLICY =
      HostCheck.POLICY.replaceAll("; (form-action|frame-ancestors) 'none'", "");

  private static final Duration LOGIN_TIME = Duration.ofMinutes(15);
  private static final Duration TICKET_TIME = Duration.ofMinutes(30);
  private static final List<String> LOGIN_FIELDS =
      List.of(
          "iss",
          "login_hint",
          "target_link_uri",
          "lti_message_hint",
          "client_id",
          "lti_deployment_id",
          "deployment_id");

  void register(RoutesConfig routes) {
    routes.get("/lti/jwks", context -> JsonBody.reply(context, site.key().publicKeys()));
    routes.get("/lti/login", asPage(this::login));
    routes.post("/lti/login", asPage(this::login));
    routes.post("/lti/launch", asPage(this::launch));
    routes.post("/lti/open", asPage(this::open));
  }

  private static Handler asPage(Consumer<Context> handler) {
    return context -> {
      context.header("Content-Security-Policy", POLICY);
      try {
        handler.accept(context);
      } catch (Refusal refusal) {
        context.status(refusal.status());
        CourseSite.render(
            context,
            "notice",
            Map.of(
                "title", "The launch did not work",
                "message", refusal.message(),
                "advice",
                    "Nobody was signed in. Open the link from your LMS again. If this page comes back, show it to your instructor."));
      }
    };
  }

  private void login(Context context) {
    Map<String, String> fields = new LinkedHashMap<>();
    LOGIN_FIELDS.forEach(name -> fields.put(name, CourseSite.parameter(context, name)));
    fields.values().removeIf(String::isEmpty);
    String issuer = fields.get("iss");
    String hint = fields.get("login_hint");
    if (issuer == null || hint == null) {
      throw new Refusal(400, "This address is for an LMS to call, with iss and login_hint.");
    }
    // Canvas documents the second spelling.
    String deployment =
        fields.getOrDefault("lti_deployment_id", fields.getOrDefault("deployment_id", ""));
    Registration lms =
        tokens.registration(issuer, fields.getOrDefault("client_id", ""), deployment);
    Login login = Login.begin();
    setCookie(context, login, login.secret(), LOGIN_TIME);
    String next =
        login.authenticationRequest(lms, launchUrl(), hint, fields.get("lti_message_hint"));
    if (isFramed(context)) {
      CourseSite.render(
          context,
          "login",
          Map.of("state", login.state(), "secret", login.secret(), "next", next, "fields", fields));
    } else {
      context.status(302).header("Location", next);
    }
  }

  private void launch(Context context) {
    String error = CourseSite.parameter(context, "error");
    String idToken = Objects.requireNonNullElse(context.formParam("id_token"), "");
    String state = CourseSite.parameter(context, "state");
    if (!error.isEmpty()) {
      throw new Refusal(
          400,
          "The LMS did not sign you in: "
              + English.shorten(
                  (error + " " + CourseSite.parameter(context, "error_description")).strip(), 300));
    } else if (idToken.isEmpty() || !state.matches("[0-9a-f]{64}")) {
      throw new Refusal(400, "The LMS sent no id_token, or not the state that it was given.");
    }
    String stored = context.formParam("secret");
    if (stored != null) {
      origin.require(context); // Or another site could bring its own launch, with its secret.
    }
    String secret = stored != null ? stored : context.cookie(cookieName(state));
    if (secret == null && isFramed(context)) {
      CourseSite.render(context, "resume", Map.of("state", state, "idToken", idToken));
      return;
    } else if (secret == null || !new Login(secret).state().equals(state)) {
      throw new Refusal(
          401,
          "This launch was not begun in this browser, took too long, or has been used already.");
    }
    Login login = new Login(secret);
    Instant now = site.clock().instant();
    Launch launch = tokens.verify(idToken, login, now);
    if (!site.database()
        .write(
            tables ->
                tables.credentials().useNonce(launch.nonce(), now.plus(IdTokens.NONCE_MEMORY)))) {
      throw new Refusal(401, "This launch has been used already.");
    }
    launch
        .deepLinking()
        .ifPresentOrElse(
            linking -> offerChoice(context, launch, linking), () -> enter(context, launch));
    setCookie(context, login, "", Duration.ZERO);
  }

  private void offerChoice(Context context, Launch launch, DeepLinking linking) {
    if (!launch.isStaff()) {
      throw new Refusal(403, "Only the course's staff can add a link to an assignment.");
    }
    Instant now = site.clock().instant();
    Map<OfferedAssignment, String> replies = new LinkedHashMap<>();
    site.course().current().stream()
        .flatMap(each -> each.offered().stream())
        .forEach(
            each ->
                replies.put(
                    each,
                    linking.choose(
                        each.name(), each.title(), each.points(), launchUrl(), site.key(), now)));
    CourseSite.render(
        context,
        "choose",
        Map.of(
            "replies",
            replies,
            "cancel",
            linking.cancel(site.key(), now),
            "target",
            linking.returnUrl().toString()));
  }

  private void enter(Context context, Launch launch) {
    String name = launch.assignment();
    String lineItem = launch.lineItem();
    if (name.isEmpty() && !lineItem.isEmpty()) {
      throw new Refusal(
          400,
          "This link has a column in the gradebook, but names no assignment. Give it a custom parameter, as in assignment=hw1.");
    }
    String title =
        name.isEmpty()
            ? launch.contextTitle()
            : Access.offered(
                    site.course()
                        .named(name)
                        .orElseThrow(
                            () ->
                                new Refusal(
                                    404,
                                    "The course has no assignment " + English.quoted(name) + ".")))
                .title();
    Member member = site.database().write(tables -> enrol(launch, lineItem, tables));
    if (isFramed(context)) {
      String ticket =
          site.database()
              .write(
                  tables ->
                      tables
                          .credentials()
                          .issue(member, Purpose.TICKET, site.clock().instant().plus(TICKET_TIME)));
      CourseSite.render(
          context, "open", Map.of("title", title, "ticket", ticket, "assignment", name));
    } else {
      admit(context, member, name);
    }
  }

  private static Member enrol(Launch launch, String lineItem, Tables tables) {
    Registration lms = launch.lms();
    Cohort cohort =
        tables
            .members()
            .cohort(
                lms.issuer(),
                lms.clientId(),
                launch.deployment(),
                launch.context(),
                launch.contextTitle());
    Member member =
        tables
            .members()
            .enrol(
                cohort,
                launch.account(),
                launch.name(),
                launch.email(),
                launch.isStaff() ? Member.Role.STAFF : Member.Role.STUDENT);
    if (!launch.assignment().isEmpty()) {
      tables.scores().open(member.id(), launch.assignment(), lineItem, launch.linkTitle());
    }
    return member;
  }

  private void open(Context context) {
    origin.require(context);
    Member member =
        access
            .holder(Objects.requireNonNullElse(context.formParam("ticket"), ""), Purpose.TICKET)
            .orElseThrow(() -> new Refusal(401, "The page in your LMS is too old. Reload it."));
    admit(context, member, CourseSite.parameter(context, "assignment"));
  }

  private void admit(Context context, Member member, String assignment) {
    access.signIn(context, member);
    CourseSite.redirect(
        context,
        assignment.isEmpty()
            ? ""
            : member.isStudent()
                ? Links.assignment(assignment)
                : Links.progress(member.cohort(), assignment));
  }

  private URI launchUrl() {
    return site.address().get().resolve("lti/launch");
  }

  private static boolean isFramed(Context context) {
    return Objects.toString(context.header("Sec-Fetch-Dest")).matches("i?frame");
  }

  /** It must come back with the LMS's post from another site. */
  private void setCookie(Context context, Login login, String value, Duration age) {
    context
        .res()
        .addHeader(
            "Set-Cookie",
            "%s=%s; Path=%slti/; Max-Age=%s; HttpOnly%s"
                .formatted(
                    cookieName(login.state()),
                    value,
                    site.address().get().getRawPath(),
                    age.toSeconds(),
                    site.isSecure() ? "; Secure; SameSite=None" : ""));
  }

  /** Each launch has its own, so that two tabs do not disturb each other. */
  private static String cookieName(String state) {
    return "kleene_launch_" + state.substring(0, 16);
  }
}
