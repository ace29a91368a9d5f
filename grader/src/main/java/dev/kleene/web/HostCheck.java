package dev.kleene.web;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Runs before every route. A server on loopback answers only to this machine's own names, since a
 * foreign page could otherwise reach it by pointing its own name at 127.0.0.1 (DNS rebinding).
 *
 * @param hosts the names that the instructor gave
 * @param advice how to have the server answer to others
 */
public record HostCheck(boolean onLoopback, List<String> hosts, String advice) implements Handler {
  public static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
  static final Map<String, String> HEADERS =
      Map.of(
          "Content-Security-Policy",
          POLICY,
          "X-Content-Type-Options",
          "nosniff",
          "Referrer-Policy",
          "no-referrer",
          "Cache-Control",
          "no-cache");

  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)localhost\\.?|127(\\.\\d{1,3}){3}|\\[(::|(0:){7})1]");

  /** Whether a URL's host names this machine, with no look-up. */
  public static boolean isLoopback(String host) {
    return LOOPBACK.matcher(host).matches();
  }

  @Override
  public void handle(Context context) {
    HEADERS.forEach(context::header);
    String named = context.req().getServerName();
    if (onLoopback && !isLoopback(named) && hosts.stream().noneMatch(named::equalsIgnoreCase)) {
      throw new Refusal(403, "This server answers only to localhost. " + advice);
    }
  }
}
