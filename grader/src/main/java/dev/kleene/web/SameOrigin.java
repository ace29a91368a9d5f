package dev.kleene.web;

import io.javalin.http.Context;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Refuses what a page of another site has made the browser send. Any page may post to a port on
 * loopback, and a page on another port of this machine is another site.
 *
 * @param behindProxy the origin under which browsers know this server, if a proxy is between them
 */
public record SameOrigin(@Nullable String behindProxy) {
  public static final SameOrigin DIRECT = new SameOrigin(null);

  /** A link from elsewhere may open a page, since the site that has the link cannot read it. */
  public void require(Context context) {
    String site = Objects.requireNonNullElse(context.header("Sec-Fetch-Site"), "none");
    String origin = context.header("Origin");
    boolean reads = Set.of("GET", "HEAD").contains(context.req().getMethod());
    boolean opens = reads && "document".equals(context.header("Sec-Fetch-Dest"));
    boolean foreign = origin == null ? !reads : !isOwn(origin, context);
    if (foreign || !(opens || site.equals("same-origin") || site.equals("none"))) {
      throw new Refusal(403, "This server takes requests only from its own pages.");
    }
    context.header("Cross-Origin-Resource-Policy", "same-origin");
  }

  private boolean isOwn(String origin, Context context) {
    boolean direct = behindProxy == null || HostCheck.isLoopback(context.req().getServerName());
    return origin.equalsIgnoreCase(behindProxy)
        || (direct && origin.equalsIgnoreCase(context.scheme() + "://" + context.header("Host")));
  }
}
