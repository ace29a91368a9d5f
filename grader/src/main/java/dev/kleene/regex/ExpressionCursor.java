package dev.kleene.regex;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.SymbolRun;
import dev.kleene.reading.PlainText;
import dev.kleene.text.Characters;
import dev.kleene.text.Diagnostic;
import dev.kleene.text.Span;
import dev.kleene.text.Unicode;
import dev.kleene.text.UnreadableException;
import java.nio.CharBuffer;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/**
 * A cursor over part of a user's text, which knows that a symbol is never a sign. Its positions are
 * in the plain text, and the spans that it gives are in what was typed.
 */
final class ExpressionCursor {
  static final int END = -1;

  final PlainText plain;
  final String text;
  final Alphabet alphabet;
  final Span range;
  private int at;
  private int next;

  ExpressionCursor(PlainText plain, Span range) {
    this.plain = plain;
    this.text = plain.text();
    this.range = range;
    this.alphabet = plain.alphabet();
    moveTo(range.start());
  }

  int position() {
    return at;
  }

  void moveTo(int position) {
    at = position;
    next = atEnd() ? END : text.codePointAt(at);
  }

  boolean atEnd() {
    return at >= range.end();
  }

  /** The next character as it was typed, or {@link #END}. */
  int peek() {
    return next;
  }

  void advance() {
    moveTo(at + Character.charCount(next));
  }

  void skipBlanks() {
    while (!atEnd() && Characters.isBlank(peek())) {
      advance();
    }
  }

  /** The symbol that the next character writes, perhaps as a full-width or italic letter; or -1. */
  int peekSymbol() {
    int c = peek();
    if (alphabet.contains(c)) {
      return c;
    }
    int narrow = narrow(c);
    return alphabet.contains(narrow) && (Character.isLetterOrDigit(narrow) || !Lexer.isSign(narrow))
        ? narrow
        : -1;
  }

  /** The next character in its plain form, unless it is a symbol. */
  int peekSign() {
    return peekSymbol() >= 0 ? END : narrow(peek());
  }

  boolean takeSign(char sign) {
    boolean found = peekSign() == sign;
    if (found) {
      advance();
    }
    return found;
  }

  /** Takes {@code word} in any letter case, unless it is just a run of symbols. */
  boolean takeWord(String word) {
    int end = at + word.length();
    boolean found =
        end <= range.end()
            && text.regionMatches(true, at, word, 0, word.length())
            && !alphabet.spells(text.substring(at, end));
    moveTo(found ? end : at);
    return found;
  }

  /** The text from here to the end of the range, without a copy. */
  CharSequence rest() {
    return CharBuffer.wrap(text, at, range.end());
  }

  Span from(int start) {
    return plain.inTyped(new Span(start, at));
  }

  /** The span of the next character. */
  Span here() {
    return through(at);
  }

  /** From {@code start} through the next character. */
  Span through(int start) {
    return plain.inTyped(new Span(start, atEnd() ? at : at + Character.charCount(peek())));
  }

  /** A fault at {@code span}, whose place stands for the "%s" in {@code problem}. */
  UnreadableException fault(String code, Span span, String problem, String hint) {
    return new UnreadableException(Diagnostic.at(code, plain.places(), span, problem, hint));
  }

  /** Full-width forms and mathematical letters as ASCII or Greek. Superscripts stay as they are. */
  static int narrow(int c) {
    if ((c >= 0xFE50 && c <= 0xFFEF) || (c >= 0x1D400 && c <= 0x1D7FF)) {
      return Unicode.normalized(Character.toString(c), Normalizer.Form.NFKC).codePointAt(0);
    }
    return c == 'ˆ' ? '^' : c;
  }

  /** Takes the symbols that are run together here, if a long one is among them. */
  List<Token> takeLongSymbols() throws UnreadableException {
    SymbolRun run =
        alphabet.hasLongSymbols() ? SymbolRun.at(alphabet, text, at, range.end()) : null;
    if (run == null || !(run.hasLongSymbol() || run.ambiguous())) {
      return List.of();
    } else if (run.ambiguous()) {
      Span span = new Span(at, run.end());
      throw fault(
          "ambiguous-symbols",
          plain.inTyped(span),
          "The symbols at %s are run together.",
          SymbolRun.advice(alphabet, span.in(text)));
    }
    List<Token> operands = new ArrayList<>();
    for (int symbol : run.word().symbols()) {
      int start = at;
      moveTo(at + alphabet.name(symbol).length());
      operands.add(new Token.Operand(new Regex.Symbol(alphabet.codePoint(symbol)), from(start)));
    }
    return operands;
  }
}
