package dev.kleene.regex;

import dev.kleene.reading.Matching;
import dev.kleene.regex.Regex.Repeat;
import dev.kleene.regex.Token.Postfix;
import dev.kleene.text.Characters;
import dev.kleene.text.English;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/** Reads what is written raised after an operand, and POSIX's repeat counts. */
final class Powers {
  static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final int NONE = -1;

  private Powers() {}

  static boolean isSuperscriptDigit(int c) {
    return SUPERSCRIPTS.indexOf(c) >= 0;
  }

  static Postfix superscript(ExpressionCursor source) throws UnreadableException {
    int start = source.position();
    int count = 0;
    for (; isSuperscriptDigit(source.peekSign()); source.advance()) {
      count = append(count, SUPERSCRIPTS.indexOf(source.peek()));
    }
    return checked(count, count, source, start);
  }

  /** What follows a ^ that begins at {@code start}. */
  static Postfix afterCaret(ExpressionCursor source, int start) throws UnreadableException {
    source.skipBlanks();
    if (source.takeSign('{')) {
      return enclosed(source, start, '}');
    } else if (source.takeSign('(')) {
      return enclosed(source, start, ')');
    } else if (!Characters.isDigit(ExpressionCursor.narrow(source.peek()))) {
      return sign(source, start);
    }
    int count = 0;
    do {
      count = append(count, ExpressionCursor.narrow(source.peek()) - '0');
      source.advance();
    } while (Characters.isDigit(
        source.alphabet.hasLongSymbols() ? source.peek() : source.peekSign()));
    return checked(count, count, source, start);
  }

  /** Takes the count at a brace. If the braces hold a set, takes nothing and returns null. */
  static @Nullable Postfix takeCount(ExpressionCursor source, Dialect dialect)
      throws UnreadableException {
    int start = source.position();
    source.advance();
    Range range = range(source);
    if (range != null && source.takeSign('}')) {
      String inside = new Span(start + 1, source.position() - 1).in(source.text);
      if (!couldBeSet(inside, source) || (range.isSensible(inside) && dialect.prefersPosix())) {
        return checked(range.min, range.max, source, start);
      }
    }
    source.moveTo(start);
    return null;
  }

  private static boolean couldBeSet(String inside, ExpressionCursor source) {
    for (String word : inside.split(",", -1)) {
      if (word.isBlank() || !source.alphabet.spells(word.strip())) {
        return false;
      }
    }
    return true;
  }

  private record Range(int min, int max) {
    /** Nobody counts as in {01} or {1,0}. */
    boolean isSensible(String typed) {
      return min <= max
          && max <= ExpressionLimits.REPEAT
          && !Matching.matches(typed, "(?s)(.*\\D)?0\\d.*");
    }
  }

  /** "3", "1,3", "2," or ",3". */
  private static @Nullable Range range(ExpressionCursor source) {
    int min = number(source);
    if (ExpressionCursor.narrow(source.peek()) != ',') {
      return min == NONE ? null : new Range(min, min);
    }
    source.advance();
    int max = number(source);
    return min == NONE && max == NONE
        ? null
        : new Range(Math.max(min, 0), max == NONE ? Repeat.UNBOUNDED : max);
  }

  private static int number(ExpressionCursor source) {
    int number = NONE;
    source.skipBlanks();
    for (; Characters.isDigit(ExpressionCursor.narrow(source.peek())); source.advance()) {
      number = append(Math.max(number, 0), ExpressionCursor.narrow(source.peek()) - '0');
    }
    source.skipBlanks();
    return number;
  }

  private static int append(int number, int digit) {
    return Math.min(10 * number + digit, 10 * ExpressionLimits.REPEAT);
  }

  private static Postfix enclosed(ExpressionCursor source, int start, char closer)
      throws UnreadableException {
    Range range = range(source);
    if (range == null) {
      Postfix sign = sign(source, start);
      range = new Range(sign.min(), sign.max());
    }
    source.skipBlanks();
    if (!source.takeSign(closer)) {
      throw source.atEnd()
          ? source.fault(
              "unclosed-bracket",
              source.from(start),
              "The power at %s is never closed.",
              "Add " + closer + " after it.")
          : notANumber(source, start);
    }
    return checked(range.min, range.max, source, start);
  }

  /** A raised *, + or ?. Being raised, it is a sign even if the alphabet has that character. */
  private static Postfix sign(ExpressionCursor source, int start) throws UnreadableException {
    source.takeSign('\\');
    Sign sign = Sign.ofCharacter(ExpressionCursor.narrow(source.peek()));
    if (sign != Sign.STAR
        && sign != Sign.PLUS
        && sign != Sign.ONE_OR_MORE
        && sign != Sign.OPTIONAL) {
      throw notANumber(source, start);
    }
    source.advance();
    int min = sign == Sign.STAR || sign == Sign.OPTIONAL ? 0 : 1;
    return new Postfix(min, sign == Sign.OPTIONAL ? 1 : Repeat.UNBOUNDED, source.from(start));
  }

  static UnreadableException notANumber(ExpressionCursor source, int start) {
    return source.fault(
        "power-is-no-number",
        source.through(start),
        "The power at %s must be a number, as in ^3.",
        "A regular expression has no variables: write * for any number of times.");
  }

  static Postfix checked(int min, int max, ExpressionCursor source, int start)
      throws UnreadableException {
    Span span = source.from(start);
    if (min > ExpressionLimits.REPEAT
        || (max > ExpressionLimits.REPEAT && max != Repeat.UNBOUNDED)) {
      throw source.fault(
          "too-large",
          span,
          "The repeat count at %s is over the limit of "
              + English.number(ExpressionLimits.REPEAT)
              + ".",
          "");
    } else if (min > max) {
      throw source.fault(
          "backward-range",
          span,
          "The repeat count at %s runs backwards.",
          "Put the smaller number first.");
    }
    return new Postfix(min, max, span);
  }
}
