package dev.kleene.text;

import java.util.Collection;
import java.util.Optional;

/** "Did you mean", by edit distance. */
public final class Spelling {
  private Spelling() {}

  /** The first of the candidates nearest to {@code typed}, if it is near enough to be a typo. */
  public static Optional<String> nearest(String typed, Collection<String> candidates) {
    String best = null;
    int bestDistance = Math.min(3, Math.max(1, typed.length() / 3)) + 1;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - typed.length()) < bestDistance && typed.length() < 200) {
        int distance = distance(Unicode.lowerCase(typed), Unicode.lowerCase(candidate));
        if (distance < bestDistance) {
          best = candidate;
          bestDistance = distance;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** "Did you mean x?", or else a sentence that lists the choices. */
  public static String suggest(String typed, Collection<String> choices) {
    return nearest(typed, choices)
        .map(choice -> "Did you mean " + choice + "?")
        .orElseGet(() -> choices.isEmpty() ? "" : "Use " + English.or(choices) + ".");
  }

  /** Optimal string alignment: Levenshtein's edits and a swap of neighbours. O(|a|·|b|). */
  private static int distance(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int change = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        d[i][j] = Math.min(change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
