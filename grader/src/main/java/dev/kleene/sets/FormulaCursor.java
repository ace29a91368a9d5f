package dev.kleene.sets;

import dev.kleene.arithmetic.Condition;
import dev.kleene.automata.Alphabet;
import dev.kleene.reading.PlainText;
import dev.kleene.text.Characters;
import dev.kleene.text.Span;
import dev.kleene.text.Unicode;
import dev.kleene.text.UnreadableException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** A place in a line of mathematics, and what has been assumed on the way to it. */
final class FormulaCursor {
  private static final int DEEPEST = 40;

  final PlainText plain;
  final Alphabet alphabet;

  /** What makes the exponents natural numbers, and what defines the quotients in them. */
  final List<Condition> assumed = new ArrayList<>();

  /** The variables of the sums so far, less the quotients. */
  final Set<String> letters = new LinkedHashSet<>();

  private final String symbolCharacters;

  int at;
  int end;
  private int depth;

  FormulaCursor(PlainText plain, Span range) {
    this.plain = plain;
    this.alphabet = plain.alphabet();
    this.symbolCharacters = String.join("", alphabet.names());
    this.at = range.start();
    this.end = range.end();
  }

  /** As it was typed, or 0 past the end. */
  char raw(int index) {
    return index < end ? plain.text().charAt(index) : 0;
  }

  /** With raised and full-width characters as their plain ones, and one sign for minus. */
  char sign(int index) {
    char c = raw(index);
    String usual = c < 0x80 ? "" : Unicode.normalized(String.valueOf(c), Normalizer.Form.NFKC);
    char sign = usual.length() == 1 ? usual.charAt(0) : c;
    return "−–".indexOf(sign) >= 0 ? '-' : sign;
  }

  char peek() {
    return sign(at);
  }

  boolean isRaised(int index) {
    char c = raw(index);
    return "¹²³".indexOf(c) >= 0
        || (c >= '⁰' && c <= 'ⁿ')
        || (Character.getType(c) == Character.MODIFIER_LETTER && sign(index) < 0x80);
  }

  /** Whether the character there is a symbol, or part of one. */
  boolean isSymbol(int index) {
    return symbolCharacters.indexOf(raw(index)) >= 0;
  }

  /** Past the symbols that begin at {@code start}. LaTeX writes a backslash before some. */
  int afterSymbols(int start) {
    int next = start;
    while (isSymbol(next) || (raw(next) == '\\' && isSymbol(next + 1))) {
      next++;
    }
    return next;
  }

  boolean isDigit(int index) {
    return sign(index) >= '0' && sign(index) <= '9';
  }

  boolean isLetter(int index) {
    return Character.isLetter(sign(index));
  }

  /** Whether an exponent begins here. */
  boolean isPower(int index) {
    return sign(index) == '^' || isRaised(index);
  }

  int afterBlanks(int index) {
    int next = index;
    while (next < end && Characters.isBlank(raw(next))) {
      next++;
    }
    return next;
  }

  /** Takes the first of these that comes next, after any blanks. A word must end there. */
  boolean take(String... signs) {
    int start = afterBlanks(at);
    for (String sign : signs) {
      int stop = start + sign.length();
      boolean runsOn = Character.isLetter(sign.charAt(sign.length() - 1)) && isLetter(stop);
      if (!runsOn
          && IntStream.range(0, sign.length()).allMatch(i -> sign(start + i) == sign.charAt(i))) {
        at = stop;
        return true;
      }
    }
    return false;
  }

  boolean sees(String... signs) {
    int start = at;
    boolean found = take(signs);
    at = start;
    return found;
  }

  /** Notes a bracket that has just been taken, and returns its place. */
  int open() throws UnreadableException {
    if (++depth > DEEPEST) {
      throw fault("too-deep", at - 1, "The brackets at %s are nested too deeply.", "");
    }
    return at - 1;
  }

  void close(int opener, String... closers) throws UnreadableException {
    depth--;
    if (!take(closers)) {
      throw afterBlanks(at) < end && !isPower(afterBlanks(at) + 1)
          ? unexpected("Close the bracket with " + closers[0] + ".")
          : fault("unclosed-bracket", opener, "The bracket at %s is never closed.", "");
    }
  }

  /** Ends what {@link #open} began, where no bracket is written. */
  void closeUnwritten() {
    depth--;
  }

  interface Reading<T> {
    T read() throws UnreadableException;
  }

  /** Goes back to where it was, unless the text can be read in this way or needs a person. */
  <T> Optional<T> attempt(Reading<T> reading) throws UnreadableException {
    int start = at;
    int oldDepth = depth;
    try {
      return Optional.of(reading.read());
    } catch (UnreadableException e) {
      if (e.diagnostic().needsPerson()) {
        throw e;
      }
      at = start;
      depth = oldDepth;
      return Optional.empty();
    }
  }

  UnreadableException unexpected(String hint) {
    at = afterBlanks(at);
    return at < end
        ? fault(
            "unexpected-character",
            at,
            "The "
                + Characters.show(plain.text().codePointAt(at))
                + " at %s does not belong there.",
            hint)
        : fault("unfinished", Math.max(0, end - 1), "Something is missing after %s.", hint);
  }

  /** About the text from {@code start} to here, or else one character. */
  UnreadableException fault(String code, int start, String template, String hint) {
    Span span = new Span(start, Math.min(plain.text().length(), Math.max(start + 1, at)));
    return new UnreadableException(plain.fault(code, span, template, hint));
  }

  /** {@code what} is a noun phrase, such as "A factorial". */
  UnreadableException notLinear(int start, String what) {
    String template = what + " (%s) lies outside the linear arithmetic that Kleene decides.";
    return new UnreadableException(
        fault("not-linear", start, template, "").diagnostic().forPerson());
  }
}
