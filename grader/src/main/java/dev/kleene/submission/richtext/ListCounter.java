package dev.kleene.submission.richtext;

import dev.kleene.text.Unicode;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Numbers the items of one automatic list, since "1." and "a)" may be the labels of answers. */
final class ListCounter {
  static final int LEVELS = 10;

  private static final List<String> ROMAN =
      List.of("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x");

  private final int[] counts = new int[LEVELS];
  private final String[] shown = new String[LEVELS];

  /** Counts an item. {@code format} is how the first one is written: 1, a, A, i or I. */
  void advance(int level, int start, String format) {
    Arrays.fill(counts, level + 1, LEVELS, 0);
    int number = start + counts[level]++;
    String text = Integer.toString(number);
    if (format.equalsIgnoreCase("a") && number >= 1 && number <= 26) {
      text = Character.toString('a' + number - 1);
    } else if (format.equalsIgnoreCase("i") && number >= 1 && number <= ROMAN.size()) {
      text = ROMAN.get(number - 1);
    }
    shown[level] = format.equals("A") || format.equals("I") ? Unicode.upperCase(text) : text;
  }

  /** The number of the latest item at this level. */
  String at(int level) {
    return Objects.requireNonNullElse(shown[level], "1");
  }
}
