package dev.kleene.format;

import dev.kleene.reading.Lines;
import dev.kleene.text.Span;
import dev.kleene.text.Unicode;
import java.util.Set;

/**
 * A piece of a typed automaton.
 *
 * @param gap the blanks before it, which part a table's cells
 * @param lower its text in lower case, for which it is asked many times
 */
record MachineToken(Kind kind, String text, Span span, String gap, String lower) {
  MachineToken(Kind kind, String text, Span span, String gap) {
    this(kind, text, span, gap, Unicode.lowerCase(text));
  }

  enum Kind {
    WORD,
    /** Anything between quotation marks, which the text leaves out. */
    QUOTED,
    /** A whole {…} or […]. */
    SET,
    ARROW,
    /** A run of dashes, or a table's rule. */
    DASH,
    /** Any other single character. */
    SIGN,
    /** A line end or a semicolon. */
    BREAK,
    END
  }

  boolean is(Kind other) {
    return kind == other;
  }

  boolean is(String sign) {
    return kind == Kind.SIGN && text.equals(sign);
  }

  /** Whether this is one of the lower-case {@code words}, in any case. */
  boolean isWord(Set<String> words) {
    return kind == Kind.WORD && words.contains(lower);
  }

  boolean isName() {
    return kind == Kind.WORD || kind == Kind.QUOTED || kind == Kind.SET;
  }

  boolean endsLine() {
    return kind == Kind.BREAK || kind == Kind.END;
  }

  boolean isSpaced() {
    return !gap.isEmpty();
  }

  /** Whether a line may have ended before it, in a flattened text. */
  boolean followsWideGap() {
    return Lines.holdsLostEnd(gap);
  }
}
