package dev.kleene.course.lti;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKMatcher;
import com.nimbusds.jose.jwk.JWKSelector;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.jwk.source.RateLimitReachedException;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import dev.kleene.text.English;
import dev.kleene.web.Refusal;
import java.net.MalformedURLException;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks an id_token by section 5.1.3 of the 1EdTech Security Framework. */
public final class IdTokens {
  /** A nonce must be remembered for longer than its token can pass. */
  public static final Duration NONCE_MEMORY = Duration.ofHours(2);

  private static final Duration OLDEST = Duration.ofHours(1);
  private static final Duration CLOCK_SKEW = Duration.ofMinutes(1);
  private static final int FETCH_MILLIS = 5000;
  private static final int FETCH_BYTES = 1 << 20;

  /** An unknown key has the key set fetched again, at most twice in this time. */
  private static final long REFETCH_MILLIS = 1000;

  private final Map<Registration, JWKSource<SecurityContext>> keys = new LinkedHashMap<>();

  public IdTokens(List<Registration> registrations) {
    registrations.forEach(lms -> keys.put(lms, keysOf(lms)));
  }

  private static JWKSource<SecurityContext> keysOf(Registration lms) {
    DefaultResourceRetriever retriever =
        new DefaultResourceRetriever(FETCH_MILLIS, FETCH_MILLIS, FETCH_BYTES);
    retriever.setHeaders(Map.of("User-Agent", List.of(Registration.USER_AGENT)));
    try {
      return JWKSourceBuilder.create(lms.jwksUrl().toURL(), retriever)
          .refreshAheadCache(false)
          .rateLimited(REFETCH_MILLIS)
          .build();
    } catch (MalformedURLException e) {
      throw new IllegalArgumentException("the address was checked when it was read", e);
    }
  }

  /** The registration that a login is for. {@code clientId} and {@code deployment} may be empty. */
  public Registration registration(String issuer, String clientId, String deployment) {
    List<Registration> known =
        keys.keySet().stream()
            .filter(
                lms ->
                    lms.issuer().equals(issuer)
                        && (clientId.isEmpty() || lms.clientId().equals(clientId)))
            .toList();
    List<Registration> fitting =
        known.size() < 2
            ? known
            : known.stream().filter(lms -> lms.deployments().contains(deployment)).toList();
    if (known.isEmpty()) {
      throw new Refusal(400, unregistered(issuer, clientId));
    } else if (fitting.size() != 1) {
      throw new Refusal(
          400,
          "The LMS sent no client_id, and course.yaml has several registrations for its issuer.");
    }
    return fitting.get(0);
  }

  /** Refuses the token at the first check that it fails. The caller must still use up its nonce. */
  public Launch verify(String idToken, Login login, Instant now) {
    try {
      SignedJWT token = SignedJWT.parse(idToken);
      JWTClaimsSet claims = token.getJWTClaimsSet();
      Registration lms = addressee(claims);
      checkSignature(token, lms);
      checkTimes(claims, now);
      require(
          login.nonce(lms).equals(claims.getClaim("nonce")),
          "Its nonce is not the one that this browser was given.");
      return Launch.of(lms, new Claims(claims.getClaims()));
    } catch (ParseException | JOSEException e) {
      throw new Refusal(401, "The LMS's id_token is not a signed token that can be read.");
    }
  }

  private Registration addressee(JWTClaimsSet claims) {
    String issuer = Objects.requireNonNullElse(claims.getIssuer(), "");
    List<String> audience = claims.getAudience();
    Registration lms =
        keys.keySet().stream()
            .filter(each -> each.issuer().equals(issuer) && audience.contains(each.clientId()))
            .findFirst()
            .orElseThrow(() -> new Refusal(401, unregistered(issuer, String.join(", ", audience))));
    require(
        audience.stream().allMatch(lms.clientId()::equals),
        "Its audience (aud) includes another tool.");
    Object party = claims.getClaim("azp");
    require(party == null || party.equals(lms.clientId()), "It was issued to another tool (azp).");
    return lms;
  }

  /** Only the registered key set is asked, whatever keys the token's own header names. */
  private void checkSignature(SignedJWT token, Registration lms) throws JOSEException {
    require(
        JWSAlgorithm.RS256.equals(token.getHeader().getAlgorithm()),
        "It is not signed with RS256.");
    require(token.getHeader().getKeyID() != null, "It does not name its key (kid).");
    List<JWK> named;
    try {
      named =
          Objects.requireNonNull(keys.get(lms))
              .get(new JWKSelector(JWKMatcher.forJWSHeader(token.getHeader())), null);
    } catch (RateLimitReachedException e) {
      named = List.of();
    } catch (KeySourceException e) {
      throw new Refusal(
          503,
          "The LMS's keys cannot be fetched from " + lms.jwksUrl() + ". Try again in a moment.");
    }
    require(!named.isEmpty(), "Its key is not among those at " + lms.jwksUrl() + ".");
    require(token.verify(new RSASSAVerifier(named.get(0).toRSAKey())), "Its signature is wrong.");
  }

  private static void checkTimes(JWTClaimsSet claims, Instant now) {
    String clocks = " If this keeps happening, the LMS's clock and this server's differ.";
    Instant expires = instant(claims.getExpirationTime(), "exp");
    Instant issued = instant(claims.getIssueTime(), "iat");
    Instant begins =
        claims.getNotBeforeTime() == null ? issued : claims.getNotBeforeTime().toInstant();
    require(
        expires.isAfter(now.minus(CLOCK_SKEW)) && issued.isAfter(now.minus(OLDEST)),
        "It has expired." + clocks);
    require(
        issued.isBefore(now.plus(CLOCK_SKEW)) && begins.isBefore(now.plus(CLOCK_SKEW)),
        "It is dated in the future." + clocks);
  }

  private static Instant instant(@Nullable Date time, String claim) {
    if (time == null) {
      throw refused("It lacks the claim " + claim + ".");
    }
    return time.toInstant();
  }

  private static String unregistered(String issuer, String clientId) {
    return "course.yaml has no LMS with the issuer "
        + English.quoted(issuer)
        + (clientId.isEmpty() ? "" : " and the client-id " + English.quoted(clientId))
        + ".";
  }

  static void require(boolean check, String otherwise) {
    if (!check) {
      throw refused(otherwise);
    }
  }

  static Refusal refused(String cause) {
    return new Refusal(401, "The LMS's message was refused. " + cause);
  }
}
