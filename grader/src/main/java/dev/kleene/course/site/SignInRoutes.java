package dev.kleene.course.site;

import dev.kleene.course.SignInLinks;
import dev.kleene.course.store.Credentials.Purpose;
import dev.kleene.course.store.Member;
import dev.kleene.web.Refusal;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.Map;

/** Signing in by a link, and signing out. */
record SignInRoutes(Access access) {
  void register(RoutesConfig routes) {
    routes.get("/" + SignInLinks.ROUTE + "{token}", this::signIn);
    routes.post("/sign-out", this::signOut);
  }

  private void signIn(Context context) {
    Member member =
        access
            .holder(context.pathParam("token"), Purpose.LINK)
            .orElseThrow(
                () ->
                    new Refusal(
                        401,
                        "This link does not work. Check that all of it was copied, or ask your instructor for a new one."));
    access.signIn(context, member);
    CourseSite.redirect(context, "");
  }

  private void signOut(Context context) {
    access.signOut(context);
    CourseSite.render(
        context,
        "notice",
        Map.of("title", "Signed out", "message", "What you handed in is kept.", "advice", ""));
  }
}
