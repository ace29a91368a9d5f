package dev.kleene.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kleene.text.Decoded;
import java.util.Arrays;
import java.util.List;

/**
 * What Jazzer makes, decoded.
 *
 * @param choice its first byte, which picks an exercise or a form of document
 */
record Input(int choice, String text) {
  static Input of(byte[] bytes) {
    return bytes.length == 0
        ? new Input(0, "")
        : new Input(bytes[0] & 0xFF, Decoded.of(Arrays.copyOfRange(bytes, 1, bytes.length)).text());
  }

  <T> T pick(List<T> choices) {
    return choices.get(choice % choices.size());
  }

  byte[] bytes() {
    byte[] bytes = (" " + text).getBytes(UTF_8);
    bytes[0] = (byte) choice;
    return bytes;
  }
}
