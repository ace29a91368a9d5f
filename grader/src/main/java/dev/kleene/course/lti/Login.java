package dev.kleene.course.lti;

import dev.kleene.course.store.Secrets;
import dev.kleene.text.Digest;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One launch's secret, which only the browser that began it holds. The state and the nonce are
 * hashes of it, so the server stores nothing for a request that nobody has signed.
 */
public record Login(String secret) {
  public static Login begin() {
    return new Login(Secrets.token());
  }

  public String state() {
    return Digest.inFull("state " + secret);
  }

  String nonce(Registration lms) {
    return Digest.inFull(String.join("\n", "nonce", secret, lms.issuer(), lms.clientId()));
  }

  /** Where the browser goes to have the LMS say who it is. {@code messageHint} may be null. */
  public String authenticationRequest(
      Registration lms, URI launchUrl, String loginHint, @Nullable String messageHint) {
    Map<String, String> query = new LinkedHashMap<>();
    query.put("scope", "openid");
    query.put("response_type", "id_token");
    query.put("response_mode", "form_post");
    query.put("prompt", "none");
    query.put("client_id", lms.clientId());
    query.put("redirect_uri", launchUrl.toString());
    query.put("login_hint", loginHint);
    query.put("state", state());
    query.put("nonce", nonce(lms));
    if (messageHint != null) {
      query.put("lti_message_hint", messageHint);
    }
    return lms.authUrl()
        + (lms.authUrl().getRawQuery() == null ? "?" : "&")
        + Registration.encoded(query);
  }
}
