package dev.kleene.regex;

import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The choices that a notation makes, for one pass over one text. It remembers whether any was
 * needed: if none was, the other notation would read the text alike and need not be tried.
 */
final class Dialect {
  private final Notation notation;
  private final boolean wildcardDots;
  private boolean consulted;
  private boolean infixPlus;
  private boolean foreignSign;
  private List<String> notes = List.of();
  private @Nullable Lexed lexed;

  /** The tokens of a range in which the lexer had no choice to make. */
  private record Lexed(Span range, List<Token> tokens) {}

  Dialect(Notation notation) {
    this(notation, notation != Notation.TEXTBOOK);
  }

  private Dialect(Notation notation, boolean wildcardDots) {
    this.notation = notation;
    this.wildcardDots = wildcardDots;
  }

  /** For a text whose dots cannot all be concatenation, as in {@code .*(0+1)}. */
  static Dialect textbookWithWildcards() {
    return new Dialect(Notation.TEXTBOOK, true);
  }

  /** For a second pass over the same text, which is then spared the lexer if it can be. */
  Dialect other() {
    Dialect other = new Dialect(notation.other());
    other.lexed = lexed;
    return other;
  }

  List<Token> tokens(ExpressionCursor source, Names names) throws UnreadableException {
    if (isPcre()) {
      return PcreLexer.tokens(source, names);
    } else if (lexed != null && lexed.range.equals(source.range)) {
      return lexed.tokens;
    }
    List<Token> tokens = Lexer.tokens(source, this, names);
    // A name's token holds its part as this dialect parsed it.
    lexed = consulted || !names.isEmpty() ? null : new Lexed(source.range, tokens);
    return tokens;
  }

  boolean dotIsAnySymbol() {
    consulted = true;
    foreignSign |= wildcardDots;
    return wildcardDots;
  }

  boolean infixPlusIsUnion() {
    infixPlus = true;
    return !prefersPosix();
  }

  /** Settles a {@code [ab]} or a <code>{0,1}</code> that makes sense either way. */
  boolean prefersPosix() {
    consulted = true;
    return notation != Notation.TEXTBOOK;
  }

  /** Notes another union sign, or a sign that only POSIX has. */
  void sawForeignSign() {
    foreignSign = true;
  }

  boolean isPcre() {
    return notation == Notation.PCRE;
  }

  /** Tells the writer of a sign that was given a meaning which it does not always have. */
  void note(String sentence) {
    if (!notes.contains(sentence)) {
      notes = Stream.concat(notes.stream(), Stream.of(sentence)).toList();
    }
  }

  List<String> notes() {
    return notes;
  }

  boolean wasConsulted() {
    return consulted || isPcre();
  }

  /** Whether the text has an infix + beside signs that suggest it may not mean union. */
  boolean isMixed() {
    return infixPlus && foreignSign;
  }
}
