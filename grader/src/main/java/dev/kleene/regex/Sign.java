package dev.kleene.regex;

import static java.util.Map.entry;

import dev.kleene.reading.Spellings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the signs mean, and every spelling that they have. */
enum Sign {
  EPSILON,
  EMPTY,
  ANY,
  UNION,
  /** A union that, as in POSIX, may have nothing on one side. */
  BAR,
  CONCAT,
  STAR,
  ONE_OR_MORE,
  OPTIONAL,
  /** Union or one-or-more, by its place and the notation. */
  PLUS,
  /** Concatenation or any symbol, by the notation. */
  DOT,
  COMMA;

  /** Spellings as plain words: none after one that it begins with. */
  static final List<Map.Entry<String, Sign>> WORDS = words();

  private static final String INITIALS = initials();

  private static String initials() {
    StringBuilder initials = new StringBuilder();
    WORDS.forEach(word -> initials.append(word.getKey().charAt(0)));
    return initials.toString();
  }

  /** Whether one of the {@link #WORDS} begins with this character, in any letter case. */
  static boolean mayBeginWord(int c) {
    return c >= 'A' && INITIALS.indexOf(Character.toLowerCase(Character.toUpperCase(c))) >= 0;
  }

  private static List<Map.Entry<String, Sign>> words() {
    List<Map.Entry<String, Sign>> words =
        new ArrayList<>(List.of(entry("sigma", ANY), entry("union", UNION)));
    for (String word : Spellings.EPSILON_WORDS) {
      words.add(entry(word, EPSILON));
    }
    for (String word : Spellings.EMPTY_SET_WORDS) {
      words.add(entry(word, EMPTY));
    }
    return List.copyOf(words);
  }

  static @Nullable Sign ofCharacter(int c) {
    return switch (c) {
      case '∪', '⋃', '∨', 'U', 'u' -> UNION;
      case '|', '∣', '│', '⎮', 'ǀ', '¦' -> BAR;
      case '·', '⋅', '∙', '•', '∘', '◦', '○', '×' -> CONCAT;
      case '*', '∗', '⋆', '★', '✱', '⁎', '٭' -> STAR;
      case '⁺' -> ONE_OR_MORE;
      case '?' -> OPTIONAL;
      case '+' -> PLUS;
      case '.' -> DOT;
      case ',' -> COMMA;
      default ->
          Spellings.isEpsilon(c)
              ? EPSILON
              : Spellings.isEmptySet(c) ? EMPTY : Spellings.isAnySymbol(c) ? ANY : null;
    };
  }
}
