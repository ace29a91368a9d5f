package dev.kleene.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.interfaces.RSAPublicKey;
import java.security.spec.RSAPublicKeySpec;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** RFC 7515 with the JDK alone, so that the platform shares no library with the server. */
final class Jws {
  static final KeyPair KEY = newKey();
  static final KeyPair OTHER_KEY = newKey();

  private Jws() {}

  private static KeyPair newKey() {
    try {
      KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
      generator.initialize(2048);
      return generator.generateKeyPair();
    } catch (GeneralSecurityException e) {
      throw new AssertionError(e);
    }
  }

  static Map<String, Object> publicJwk(KeyPair key, String kid) {
    RSAPublicKey rsa = (RSAPublicKey) key.getPublic();
    byte[] modulus = rsa.getModulus().toByteArray();
    return Map.of(
        "kty",
        "RSA",
        "kid",
        kid,
        "use",
        "sig",
        "alg",
        "RS256",
        "e",
        "AQAB",
        "n",
        base64(Arrays.copyOfRange(modulus, 1, modulus.length)));
  }

  /** By the header's algorithm. HS256 takes the public key for its secret. */
  static String sign(JsonNode header, JsonNode claims, KeyPair key)
      throws GeneralSecurityException {
    String body =
        base64(header.toString().getBytes(UTF_8)) + "." + base64(claims.toString().getBytes(UTF_8));
    String algorithm = header.get("alg").asText();
    if (algorithm.equals("none")) {
      return body + ".";
    } else if (algorithm.equals("HS256")) {
      Mac mac = Mac.getInstance("HmacSHA256");
      mac.init(new SecretKeySpec(key.getPublic().getEncoded(), "HmacSHA256"));
      return body + "." + base64(mac.doFinal(body.getBytes(UTF_8)));
    }
    Signature signature = Signature.getInstance("SHA256withRSA");
    signature.initSign(key.getPrivate());
    signature.update(body.getBytes(UTF_8));
    return body + "." + base64(signature.sign());
  }

  /** Its claims, if it is signed by the key of the set that it names. */
  static JsonNode verified(String token, JsonNode keySet)
      throws GeneralSecurityException, IOException {
    String[] parts = token.split("\\.", -1);
    JsonNode header = Visitor.JSON.readTree(bytes(parts[0]));
    JsonNode key =
        keySet
            .get("keys")
            .valueStream()
            .filter(each -> each.get("kid").equals(header.get("kid")))
            .findFirst()
            .orElseThrow();
    assertThat(
            List.of(header.get("alg").asText(), key.get("alg").asText(), key.get("use").asText()))
        .containsExactly("RS256", "RS256", "sig");
    Signature signature = Signature.getInstance("SHA256withRSA");
    signature.initVerify(
        KeyFactory.getInstance("RSA")
            .generatePublic(
                new RSAPublicKeySpec(
                    new BigInteger(1, bytes(key.get("n").asText())),
                    new BigInteger(1, bytes(key.get("e").asText())))));
    signature.update((parts[0] + "." + parts[1]).getBytes(UTF_8));
    assertThat(signature.verify(bytes(parts[2]))).isTrue();
    return Visitor.JSON.readTree(bytes(parts[1]));
  }

  private static String base64(byte[] bytes) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }

  private static byte[] bytes(String base64) {
    return Base64.getUrlDecoder().decode(base64);
  }
}
