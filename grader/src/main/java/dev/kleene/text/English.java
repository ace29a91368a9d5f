package dev.kleene.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** The small phrases that messages are made of. */
public final class English {
  private static final int LONGEST_WORD = 60;
  private static final int LONGEST_EXCERPT = 40;
  private static final int LONGEST_LIST = 30;

  private English() {}

  /** A word of a language in a sentence: quoted, cut if long, and spelled out if empty. */
  public static String word(String word) {
    return word(word, word.codePointCount(0, word.length()));
  }

  /** The same, for a word of so many {@code symbols}, which may have several characters each. */
  public static String word(String word, int symbols) {
    if (word.isEmpty()) {
      return "the empty word ε";
    }
    String shown = shorten(word, LONGEST_WORD);
    return '"' + shown + '"' + (shown.equals(word) ? "" : " (" + count(symbols, "symbol") + ")");
  }

  /** Some of a user's text, fit to stand in a sentence. */
  public static String excerpt(String text) {
    return Characters.printable(shorten(text, LONGEST_EXCERPT)).replace('\n', ' ');
  }

  public static String quoted(String text) {
    return '"' + excerpt(text) + '"';
  }

  /** At most {@code limit} characters of {@code text}, with "…" where it was cut. */
  public static String shorten(String text, int limit) {
    return text.codePointCount(0, text.length()) <= limit
        ? text
        : text.substring(0, text.offsetByCodePoints(0, limit)) + "…";
  }

  /** "1 state", "2,000 states". */
  public static String count(long n, String noun) {
    return number(n) + " " + noun + (n == 1 ? "" : "s");
  }

  public static String number(long n) {
    return n < 1000
        ? Long.toString(n)
        : number(n / 1000) + "," + Long.toString(1000 + n % 1000).substring(1);
  }

  /** "three", and from 11 on digits. */
  public static String inWords(long n) {
    return n <= 10
        ? "no one two three four five six seven eight nine ten".split(" ", -1)[(int) n]
        : number(n);
  }

  /** "third", and from 11 on as in "21st". */
  public static String ordinal(int n) {
    if (n <= 10) {
      return "first second third fourth fifth sixth seventh eighth ninth tenth"
          .split(" ", -1)[n - 1];
    }
    int last = n % 100 / 10 == 1 ? 0 : n % 10;
    return number(n) + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th");
  }

  /** "a, b and c". */
  public static String and(Collection<String> items) {
    return list(items, "and");
  }

  /** "a, b or c". */
  public static String or(Collection<String> items) {
    return list(items, "or");
  }

  public static String capitalized(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** How a constant is written in files and results: {@code MAX_LENGTH} is "max-length". */
  public static String keyword(Enum<?> constant) {
    return Unicode.lowerCase(constant.name()).replace('_', '-');
  }

  private static String list(Collection<String> items, String conjunction) {
    List<String> shown = new ArrayList<>(items);
    if (shown.size() > LONGEST_LIST) {
      shown.subList(LONGEST_LIST - 1, shown.size()).clear();
      shown.add(number(items.size() - shown.size()) + " more");
    }
    if (shown.size() < 2) {
      return String.join("", shown);
    }
    String last = shown.remove(shown.size() - 1);
    return String.join(", ", shown) + " " + conjunction + " " + last;
  }
}
