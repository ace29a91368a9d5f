package dev.kleene.course.lti;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** The key with which this server signs what it sends to an LMS. */
public final class ToolKey {
  private static final int BITS = 2048;

  private final RSAKey key;

  private ToolKey(RSAKey key) {
    this.key = key;
  }

  /** A new private key, as JSON. */
  public static String generate() {
    try {
      return new RSAKeyGenerator(BITS)
          .keyUse(KeyUse.SIGNATURE)
          .algorithm(JWSAlgorithm.RS256)
          .keyIDFromThumbprint(true)
          .generate()
          .toJSONString();
    } catch (JOSEException e) {
      throw new IllegalStateException("every JDK has RSA", e);
    }
  }

  /** Empty unless it is a private key. */
  public static Optional<ToolKey> parse(String json) {
    try {
      return Optional.of(RSAKey.parse(json)).filter(RSAKey::isPrivate).map(ToolKey::new);
    } catch (ParseException e) {
      return Optional.empty();
    }
  }

  /** The key set for /lti/jwks. */
  public String publicKeys() {
    return new JWKSet(key.toPublicJWK()).toString();
  }

  String sign(JWTClaimsSet.Builder claims, Instant now, Duration validity) {
    SignedJWT token =
        new SignedJWT(
            new JWSHeader.Builder(JWSAlgorithm.RS256)
                .type(JOSEObjectType.JWT)
                .keyID(key.getKeyID())
                .build(),
            claims
                .claim("iat", now.getEpochSecond())
                .claim("exp", now.plus(validity).getEpochSecond())
                .build());
    try {
      token.sign(new RSASSASigner(key));
    } catch (JOSEException e) {
      throw new IllegalStateException("the key was checked when it was read", e);
    }
    return token.serialize();
  }
}
