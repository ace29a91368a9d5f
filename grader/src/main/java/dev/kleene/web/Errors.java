package dev.kleene.web;

import dev.kleene.text.FailureLog;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/**
 * Turns every failure into a JSON error, or into a page for a browser that asked for one.
 *
 * @param home what such a page calls the site's first
 */
record Errors(String home, Consumer<String> notices) {
  void register(JavalinConfig config) {
    config.routes.exception(Refusal.class, this::send);
    config.routes.exception(
        HttpResponseException.class, (e, context) -> send(noRoute(e, context), context));
    config.routes.exception(Exception.class, (e, context) -> send(internal(e), context));
    config.router.javaLangErrorHandler(
        (response, error) -> response.setStatus(internal(error).status()));
    config.jetty.modifyServer(server -> server.setErrorHandler(Errors::malformed));
  }

  private void send(Refusal refusal, Context context) {
    context.status(refusal.status());
    if (refusal.status() == 503 || refusal.status() == 429) {
      context.header("Retry-After", "1");
    }
    boolean navigates =
        context.req().getMethod().equals("GET")
            || Objects.toString(context.header("Accept")).contains("text/html");
    if (context.path().startsWith("/api/") || !navigates) {
      JsonBody.reply(context, refusal.json());
    } else {
      Pages.send(context, Pages.error(refusal, context.path(), home));
    }
  }

  private static Refusal noRoute(HttpResponseException e, Context context) {
    if (e.getStatus() != 405) {
      return new Refusal(
          e.getStatus(),
          e.getStatus() == 404
              ? "There is nothing at this address."
              : "The request cannot be read.");
    }
    String allowed = String.join(", ", e.getDetails().values());
    context.header("Allow", allowed);
    return new Refusal(405, "This address takes only " + allowed + ".");
  }

  static String report(Throwable cause) {
    FailureLog.add("serving", cause);
    return "an internal fault, which we would like to hear of: " + cause;
  }

  /** The cause may speak of the target, so only the instructor sees it. */
  private Refusal internal(Throwable cause) {
    notices.accept("kleene: " + report(cause));
    return new Refusal(500, "Kleene failed on this request. The server's terminal says more.");
  }

  /** For what Jetty turns down before any route sees it. */
  private static boolean malformed(Request request, Response response, Callback callback) {
    HostCheck.HEADERS.forEach(response.getHeaders()::put);
    response.getHeaders().put("Content-Type", JsonBody.TYPE);
    String reason = HttpStatus.forStatus(response.getStatus()).getMessage();
    Content.Sink.write(
        response,
        true,
        new Refusal(response.getStatus(), "The request cannot be served: " + reason + ".").json(),
        callback);
    return true;
  }
}
