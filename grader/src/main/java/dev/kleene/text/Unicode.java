package dev.kleene.text;

import java.text.Normalizer;
import java.util.Locale;

/**
 * Letter case and normal forms, in linear time and whatever the locale. Java's own methods are
 * quadratic on a long run of Σ, İ, ß or accents: 95,000 Σ's take ten minutes to lower.
 */
public final class Unicode {
  /** No real text has more accents on one letter (Unicode's Stream-Safe Text Format). */
  private static final int MOST_MARKS = 30;

  private Unicode() {}

  public static String lowerCase(String text) {
    if (text.indexOf('Σ') < 0 && text.indexOf('İ') < 0) {
      return text.toLowerCase(Locale.ROOT);
    }
    StringBuilder lower = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      if (c == 'İ') {
        lower.append("i\u0307");
      } else {
        lower.appendCodePoint(c == 'Σ' && endsWord(text, at) ? 'ς' : Character.toLowerCase(c));
      }
      at += Character.charCount(c);
    }
    return lower.toString();
  }

  private static boolean endsWord(String text, int at) {
    return at > 0
        && (Character.isLetter(text.codePointBefore(at)) || isMark(text.codePointBefore(at)))
        && (at + 1 == text.length() || !Character.isLetter(text.codePointAt(at + 1)));
  }

  public static String upperCase(String text) {
    StringBuilder upper = new StringBuilder(text.length());
    text.codePoints().forEach(c -> upper.append(Character.toString(c).toUpperCase(Locale.ROOT)));
    return upper.toString();
  }

  /** A run of accents that is too long to be real is normalized piece by piece. */
  public static String normalized(String text, Normalizer.Form form) {
    StringBuilder pieces = new StringBuilder(0);
    int start = 0;
    for (int at = 0, marks = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      marks = isMark(c) ? marks + 1 : 0;
      if (marks > MOST_MARKS) {
        pieces.append(Normalizer.normalize(text.substring(start, at), form));
        start = at;
        marks = 1;
      }
      at += Character.charCount(c);
    }
    String last = Normalizer.normalize(text.substring(start), form);
    return start == 0 ? last : pieces.append(last).toString();
  }

  /** Some modifier letters, such as the half-width voicing signs of kana, decompose into marks. */
  private static boolean isMark(int c) {
    int type = c < 0x300 ? Character.UNASSIGNED : Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.MODIFIER_LETTER;
  }
}
