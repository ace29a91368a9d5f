package dev.kleene.course.store;

import java.security.SecureRandom;
import java.util.HexFormat;

/** Random tokens. They have 256 bits, so a plain hash is enough to store one. */
public final class Secrets {
  private static final SecureRandom RANDOM = new SecureRandom();
  private static final int BYTES = 32;

  private Secrets() {}

  /** In hexadecimal, which no mail program breaks or takes for punctuation. */
  public static String token() {
    byte[] bytes = new byte[BYTES];
    RANDOM.nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }

  public static long seed() {
    return RANDOM.nextLong();
  }
}
