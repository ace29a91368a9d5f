package dev.kleene.reading;

import dev.kleene.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The lines of a text, also when an LMS has joined them or a list has marked them. */
public final class Lines {
  /** What Moodle's export makes of a line end. */
  private static final String LOST_END = "   ";

  /** Compiled only when an answer needs them. */
  private static final class Patterns {
    static final Pattern MARKER =
        Pattern.compile("(?:[-*•◦–]|#{2,6}|(?i:step )?\\d{1,3}[.):])\\h+(?=[\\p{L}(])");
    static final Pattern NUMBER = Pattern.compile("\\d{1,3}[.)] ");
    static final Pattern STEP =
        Pattern.compile("(?<![^\\s;])(?i:step )?\\(?(\\d{1,3})[.):](?=\\h)");
  }

  private Lines() {}

  public static List<Span> of(PlainText plain) {
    return of(plain, Span.of(plain.text()));
  }

  /** Trimmed, and without the blank ones. A semicolon ends a line too, unless it is a symbol. */
  public static List<Span> of(PlainText plain, Span range) {
    String text = plain.text();
    List<Span> lines = new ArrayList<>();
    int start = range.start();
    for (int i = start; i <= range.end(); i++) {
      char c = i < range.end() ? text.charAt(i) : '\n';
      if (c == '\n'
          || (c == ';' && !plain.alphabet().contains(c))
          || (plain.isFlattened() && isLostEnd(text, i))) {
        Span line = new Span(start, i).trimmed(text);
        if (!line.isEmpty()) {
          lines.add(line);
        }
        start = i + 1;
      }
    }
    return lines;
  }

  static boolean isFlattened(String text) {
    return text.strip().indexOf('\n') < 0;
  }

  static boolean isLostEnd(String text, int at) {
    return text.startsWith(LOST_END, at);
  }

  /** Whether these blanks may once have been a line end. */
  public static boolean holdsLostEnd(String blanks) {
    return blanks.contains(LOST_END);
  }

  /**
   * Moodle's text with its line ends put back. It is a guess: a student may have typed the spaces.
   */
  public static String restored(String text) {
    return text.indexOf('\n') >= 0
        ? text
        : text.replace(LOST_END + LOST_END, "\n").replace(LOST_END, "\n");
  }

  /** A flattened table with its rows apart again, if {@code gap} finds the blanks before three. */
  public static PlainText withRowEnds(PlainText plain, Pattern gap) {
    Matcher gaps = Matching.matcher(plain.text(), gap);
    return plain.isFlattened() && gaps.results().skip(2).findAny().isPresent()
        ? plain.unflattened(gaps.replaceAll(found -> "\n" + found.group().substring(1)))
        : plain;
  }

  /** The line less any bullet, number or heading's mark that stands before a word or a bracket. */
  public static Span withoutMarker(String text, Span line) {
    Matcher marker = Matching.matcher(text, Patterns.MARKER).region(line.start(), line.end());
    return marker.lookingAt() ? new Span(marker.end(), line.end()) : line;
  }

  /** Past the "1. " of a list's item, if one stands at {@code at}. */
  public static int afterNumber(String text, int at) {
    Matcher number = Matching.matcher(text, Patterns.NUMBER).region(at, text.length());
    return number.lookingAt() ? number.end() : at;
  }

  /**
   * "1. 0" may be an expression, so lines count as numbered only if 1 is followed by 2, and so on.
   */
  public static PlainText withoutNumbers(PlainText plain) {
    Set<Integer> starts = of(plain).stream().map(Span::start).collect(Collectors.toSet());
    List<Span> numbers = new ArrayList<>();
    for (MatchResult number : Matching.matcher(plain.text(), Patterns.STEP).results().toList()) {
      boolean placed =
          starts.contains(number.start()) || (plain.isFlattened() && !numbers.isEmpty());
      if (placed && Integer.parseInt(number.group(1)) == numbers.size() + 1) {
        numbers.add(new Span(number.start(), number.end()));
      }
    }
    return numbers.size() > 1 ? plain.blanking(numbers) : plain;
  }

  public static boolean isBullet(int c) {
    return c == '•' || c == '◦';
  }
}
