package dev.kleene.text;

/** A line and a column as a person counts them: from 1, in whole characters. */
public record Place(int line, int column) {
  public static Place of(String text, int offset) {
    return new Places(text).of(offset);
  }

  /** As {@link Places#describe}. */
  public static String describe(String text, int offset) {
    return new Places(text).describe(offset);
  }
}
