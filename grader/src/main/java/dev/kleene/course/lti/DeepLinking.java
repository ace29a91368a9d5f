package dev.kleene.course.lti;

import com.nimbusds.jwt.JWTClaimsSet;
import dev.kleene.course.store.Secrets;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The replies that may be given to an LMS which asks for the target of a new link. */
public final class DeepLinking {
  private static final String LINK = "ltiResourceLink";

  /** The replies are signed before the instructor chooses among them. */
  private static final Duration VALIDITY = Duration.ofMinutes(30);

  private final Registration lms;
  private final String deployment;
  private final Claims settings;
  private final URI returnUrl;

  DeepLinking(Registration lms, String deployment, Claims settings) {
    this.lms = lms;
    this.deployment = deployment;
    this.settings = settings;
    this.returnUrl =
        lms.ownUrl(settings.text("deep_link_return_url"))
            .orElseThrow(() -> IdTokens.refused("It has no https deep_link_return_url."));
    IdTokens.require(
        settings.texts("accept_types").contains(LINK),
        "This place in the LMS does not take links to a tool.");
  }

  /** Where the browser is to post a reply, as the field JWT. */
  public URI returnUrl() {
    return returnUrl;
  }

  /** A link to an assignment, with a column in the gradebook if it has points. */
  public String choose(
      String assignment, String title, BigDecimal points, URI launchUrl, ToolKey key, Instant now) {
    Map<String, Object> item =
        new HashMap<>(
            Map.of(
                "type",
                LINK,
                "title",
                title,
                "url",
                launchUrl.toString(),
                "custom",
                Map.of("assignment", assignment)));
    if (points.signum() > 0 && !Objects.equals(settings.values().get("accept_lineitem"), false)) {
      item.put(
          "lineItem", Map.of("scoreMaximum", points, "label", title, "resourceId", assignment));
    }
    return reply(List.of(item), key, now);
  }

  public String cancel(ToolKey key, Instant now) {
    return reply(List.of(), key, now);
  }

  private String reply(List<Map<String, Object>> items, ToolKey key, Instant now) {
    return key.sign(
        new JWTClaimsSet.Builder()
            .issuer(lms.clientId())
            .audience(lms.issuer())
            .jwtID(Secrets.token())
            .claim("nonce", Secrets.token())
            .claim(Claims.LTI + "message_type", "LtiDeepLinkingResponse")
            .claim(Claims.LTI + "version", Claims.VERSION)
            .claim(Claims.LTI + "deployment_id", deployment)
            .claim(Claims.DEEP_LINKING + "content_items", items)
            .claim(Claims.DEEP_LINKING + "data", settings.values().get("data")),
        now,
        VALIDITY);
  }
}
