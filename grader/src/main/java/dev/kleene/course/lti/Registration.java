package dev.kleene.course.lti;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kleene.web.HostCheck;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One LMS that may launch this server. Hosted Canvas schools share an issuer, so it takes the
 * client id too to tell two apart.
 *
 * @param courses the ids of those that may launch; empty for all
 * @param tokenAudience what the LMS wants as {@code aud} when it is asked for an access token
 */
public record Registration(
    String issuer,
    String clientId,
    Set<String> deployments,
    Set<String> courses,
    URI authUrl,
    URI tokenUrl,
    URI jwksUrl,
    String tokenAudience) {
  /** Canvas refuses a request that has none. */
  static final String USER_AGENT = "Kleene";

  /** The address, if it is https, or http on loopback. */
  public static Optional<URI> secureUrl(String text) {
    try {
      URI url = new URI(text);
      boolean secure =
          url.getHost() != null
              && ("https".equals(url.getScheme())
                  || ("http".equals(url.getScheme()) && HostCheck.isLoopback(url.getHost())));
      return secure && url.getFragment() == null && url.getUserInfo() == null
          ? Optional.of(url)
          : Optional.empty();
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }

  /** An address that a launch gives. Only an LMS on this machine may name one on this machine. */
  Optional<URI> ownUrl(String text) {
    return secureUrl(text)
        .filter(
            url ->
                !HostCheck.isLoopback(url.getHost()) || HostCheck.isLoopback(tokenUrl.getHost()));
  }

  /** As a query or a form has them. */
  static String encoded(Map<String, String> parameters) {
    return parameters.entrySet().stream()
        .map(each -> each.getKey() + "=" + URLEncoder.encode(each.getValue(), UTF_8))
        .collect(Collectors.joining("&"));
  }
}
