package dev.kleene.regex;

import dev.kleene.regex.Regex.AnyOf;
import dev.kleene.regex.Regex.Repeat;
import dev.kleene.regex.Token.Close;
import dev.kleene.regex.Token.Mark;
import dev.kleene.regex.Token.Open;
import dev.kleene.regex.Token.Operand;
import dev.kleene.regex.Token.Postfix;
import dev.kleene.text.English;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Turns the many spellings of an expression into tokens. */
final class Lexer {

  private final ExpressionCursor source;
  private final Dialect dialect;
  private final Names names;
  private final List<Token> tokens = new ArrayList<>(64);

  private int depth;

  private Lexer(ExpressionCursor source, Dialect dialect, Names names) {
    this.source = source;
    this.dialect = dialect;
    this.names = names;
  }

  static List<Token> tokens(ExpressionCursor source, Dialect dialect, Names names)
      throws UnreadableException {
    Lexer lexer = new Lexer(source, dialect, names);
    for (source.skipBlanks(); !source.atEnd(); source.skipBlanks()) {
      lexer.next();
    }
    lexer.tokens.add(new Token.End(source.here()));
    return lexer.tokens;
  }

  static boolean isSign(int c) {
    return Sign.ofCharacter(c) != null || "()[]{}^\\".indexOf(c) >= 0;
  }

  private void next() throws UnreadableException {
    int start = source.position();
    Syntax named = names.take(source);
    if (named != null) {
      tokens.add(new Token.Name(named, source.from(start)));
      return;
    }
    if ((source.alphabet.hasLongSymbols() && tokens.addAll(source.takeLongSymbols()))
        || (Sign.mayBeginWord(source.peek()) && word(start))) {
      return;
    }
    int symbol = source.peekSymbol();
    if (symbol >= 0) {
      source.advance();
      operand(new Regex.Symbol(symbol), start);
      return;
    }
    int c = ExpressionCursor.narrow(source.peek());
    switch (c) {
      case '(' -> parenthesis(start);
      case '[' -> bracket(start);
      case '{' -> brace(start);
      case ')', ']', '}' -> close((char) c, start);
      case '^' -> caret(start);
      case '$' -> dollar(start);
      case '\\' -> backslash(start);

      default -> character(c, start);
    }
  }

  private boolean word(int start) {
    for (Map.Entry<String, Sign> word : Sign.WORDS) {
      if (source.takeWord(word.getKey())) {
        sign(word.getValue(), start);
        return true;
      }
    }
    return false;
  }

  private void character(int c, int start) throws UnreadableException {
    Sign sign = Sign.ofCharacter(c);
    if (sign == null && Powers.isSuperscriptDigit(c)) {
      tokens.add(Powers.superscript(source));
    } else if (sign == null) {
      throw Advice.unknownCharacter(source);
    } else {
      source.advance();
      if (c == '!' && !isAtEndOfOperand()) {
        dialect.note("The ! was read as ε: regular expressions have no sign for \"not\".");
      }
      sign(sign, start);
    }
  }

  private void sign(Sign sign, int start) {
    Span span = source.from(start);
    switch (sign) {
      case EPSILON -> operand(Regex.epsilon(), start);
      case EMPTY -> operand(Regex.empty(), start);
      case ANY -> operand(new AnyOf(source.alphabet.characters()), start);
      case STAR -> tokens.add(new Postfix(0, Repeat.UNBOUNDED, span));
      case ONE_OR_MORE -> tokens.add(new Postfix(1, Repeat.UNBOUNDED, span));
      case DOT -> sign(dialect.dotIsAnySymbol() ? Sign.ANY : Sign.CONCAT, start);

      default -> tokens.add(new Mark(sign, span));
    }
  }

  private void operand(Regex value, int start) {
    tokens.add(new Operand(value, source.from(start)));
  }

  private void open(char closer, int start) {
    depth++;
    tokens.add(new Open(closer, source.from(start)));
  }

  private void close(char closer, int start) {
    source.advance();
    depth--;
    tokens.add(new Close(closer, source.from(start)));
  }

  private void parenthesis(int start) throws UnreadableException {
    source.advance();
    if (source.peekSign() == '?' && !source.takeWord("?:")) {
      for (String lookaround : List.of("?=", "?!", "?<=", "?<!")) {
        if (source.takeWord(lookaround)) {
          throw source.fault(
              "look-around",
              source.from(start),
              "The look-around at %s is not part of regular expressions.",
              "Use only union, concatenation and star.");
        }
      }
    }
    open(')', start);
  }

  private void bracket(int start) throws UnreadableException {
    Regex members = source.alphabet.hasLongSymbols() ? null : CharacterClass.take(source, dialect);
    if (members != null) {
      operand(members, start);
    } else {
      source.advance();
      open(']', start);
    }
  }

  private void brace(int start) throws UnreadableException {
    Postfix count = followsOperand() ? Powers.takeCount(source, dialect) : null;
    if (count != null) {
      tokens.add(count);
    } else {
      source.advance();
      open('}', start);
    }
  }

  /** POSIX's anchor says nothing, since the whole word must match anyway. Some books mean ε. */
  private void dollar(int start) {
    source.advance();
    source.skipBlanks();
    boolean endsAlternative =
        source.atEnd() || source.peekSign() == '|' || source.peekSign() == ')';
    boolean afterPlus = !tokens.isEmpty() && Mark.is(tokens.get(tokens.size() - 1), Sign.PLUS);
    if (!(endsAlternative
        && (followsOperand() || (afterPlus && depth == 0 && dialect.prefersPosix())))) {
      asEpsilon(start);
    }
  }

  /** Nobody writes ε after "one or more", so a + before it is a union in any notation. */
  private void asEpsilon(int start) {
    int last = tokens.size() - 1;
    if (last >= 0 && Mark.is(tokens.get(last), Sign.PLUS)) {
      tokens.set(last, new Mark(Sign.UNION, tokens.get(last).span()));
    }
    dialect.note("The " + source.text.charAt(start) + " was read as ε.");
    operand(Regex.epsilon(), start);
  }

  /** Whether an alternative ends here, so that the sign before stands alone in it. */
  private boolean isAtEndOfOperand() {
    int here = source.position();
    source.skipBlanks();
    boolean ends = source.atEnd() || "+|∪)]},".indexOf(source.peekSign()) >= 0;
    source.moveTo(here);
    return ends;
  }

  /** A power, Λ as it is typed, or POSIX's anchor. */
  private void caret(int start) throws UnreadableException {
    source.advance();
    if (followsOperand()) {
      tokens.add(Powers.afterCaret(source, start));
    } else if (isAtEndOfOperand()) {
      asEpsilon(start);
    } else if (depth > 0
        || !(tokens.isEmpty() || Mark.is(tokens.get(tokens.size() - 1), Sign.BAR))) {
      throw source.fault(
          "misplaced-caret",
          source.from(start),
          "The ^ at %s follows nothing.",
          "A power is written as in 0^3. Regular expressions have no sign for \"not\".");
    }
  }

  private void backslash(int start) throws UnreadableException {
    String members = JavaClasses.take(source);
    // The letters of an unknown command, as in \div, are no symbols after a \d.
    if (members != null
        && !members.isEmpty()
        && (!Character.isLetter(source.peek())
            || source.peekSymbol() >= 0
            || Lexer.isSign(source.peek()))) {
      operand(new AnyOf(members), start);
      return;
    }
    source.moveTo(start + 1);
    int c = source.peek();
    if (c < 0x80 && Character.isLetter(c)) {
      command(start);
    } else if (!Character.isDigit(c) && source.alphabet.contains(c)) {
      source.advance();
      operand(new Regex.Symbol(c), start);
    } else {
      throw Advice.unknownEscape(source, start);
    }
  }

  private void command(int start) throws UnreadableException {
    int nameStart = source.position();
    while (source.peek() < 0x80 && Character.isLetter(source.peek())) {
      source.advance();
    }
    String name = source.text.substring(nameStart, source.position());

    throw source.fault(
        "unknown-command",
        source.from(start),
        "The command " + English.shorten("\\" + name, 20) + " at %s has no meaning here.",
        "You can write \\cup, \\cdot, \\varepsilon, \\emptyset and \\Sigma.");
  }

  private boolean followsOperand() {
    if (tokens.isEmpty()) {
      return false;
    }
    Token last = tokens.get(tokens.size() - 1);
    return last instanceof Mark mark ? mark.sign() == Sign.OPTIONAL : !(last instanceof Open);
  }
}
