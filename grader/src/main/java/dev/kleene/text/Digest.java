package dev.kleene.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Short names for long texts, which are the same on every run. */
public final class Digest {
  private Digest() {}

  /** The first 64 bits of SHA-256, in hexadecimal. */
  public static String of(String text) {
    return inFull(text).substring(0, 16);
  }

  /** All of it, for where someone could gain by a collision. */
  public static String inFull(String text) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JDK has SHA-256", e);
    }
  }
}
