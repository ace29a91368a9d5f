package dev.kleene.regex;

import dev.kleene.reading.Matching;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The tokens of the notation {@code pcre}: the syntax of {@code java.util.regex}, less what is not
 * regular. ε, ∅, Σ, ∪ and ⁺, which no alphabet holds, keep their meanings.
 */
final class PcreLexer {
  /** The code of a fault that no other notation may explain away. */
  static final String UNSUPPORTED = "unsupported-feature";

  private static final String OPERATORS = "\\^$.|?*+()[{";
  private static final Pattern GROUP =
      Pattern.compile("\\((?:\\?:|\\?P?<[a-zA-Z][a-zA-Z0-9]*+>|(?!\\?))");
  private static final Pattern COUNT = Pattern.compile("\\{(\\d{1,9})(,(\\d{1,9})?)?}");
  private static final int LONGEST_CLASS = 2_000;

  /** An open bracket, and whether an anchor stands in it. An anchor must have nothing beyond it. */
  private static final class Group {
    final boolean atStart;
    boolean anchored;
    boolean ended;

    Group(boolean atStart) {
      this.atStart = atStart;
    }
  }

  private final ExpressionCursor source;
  private final Names names;
  private final List<Token> tokens = new ArrayList<>();
  private final Deque<Group> groups = new ArrayDeque<>(List.of(new Group(true)));
  private boolean atStart = true;
  private boolean atEnd;
  private boolean repeatable;

  private PcreLexer(ExpressionCursor source, Names names) {
    this.source = source;
    this.names = names;
  }

  static List<Token> tokens(ExpressionCursor source, Names names) throws UnreadableException {
    PcreLexer lexer = new PcreLexer(source, names);
    for (source.skipBlanks(); !source.atEnd(); source.skipBlanks()) {
      lexer.next(source.position());
    }
    if (!lexer.tokens.isEmpty()) {
      lexer.endAlternative();
    }
    lexer.tokens.add(new Token.End(source.here()));
    return lexer.tokens;
  }

  /** Whether a symbol must be escaped. */
  static boolean isOperator(int c) {
    return OPERATORS.indexOf(c) >= 0;
  }

  private void next(int start) throws UnreadableException {
    Syntax named = names.take(source);
    if (named != null) {
      add(new Token.Name(named, source.from(start)));
      return;
    }
    List<Token> symbols = source.takeLongSymbols();
    for (Token symbol : symbols) {
      add(symbol);
    }
    if (!symbols.isEmpty()) {
      return;
    }
    int c = source.peek();
    switch (c) {
      case '(' -> open(start);
      case '[' -> characterClass(start);
      case '{' -> count(start);
      case '\\' -> escape(start);
      case ')', '|', '∣', '∪', '*', '+', '⁺', '?', '^', '$', '.', 'Σ', 'ε', '∅' -> {
        source.advance();
        sign(c, start);
      }
      default -> symbol(start);
    }
  }

  private void sign(int c, int start) throws UnreadableException {
    switch (c) {
      case ')' -> close(start);
      case '*' -> repeat(0, Regex.Repeat.UNBOUNDED, start);
      case '+', '⁺' -> repeat(1, Regex.Repeat.UNBOUNDED, start);
      case '?' -> repeat(0, 1, start);
      case '^', '$' -> anchor(c == '^', start);
      case '.', 'Σ' -> operand(new Regex.AnyOf(source.alphabet.characters()), start);
      case 'ε' -> operand(Regex.epsilon(), start);
      case '∅' -> operand(Regex.empty(), start);
      default -> {
        endAlternative();
        tokens.add(new Token.Mark(Sign.UNION, source.from(start)));
        atStart = groups.getFirst().atStart;
        atEnd = false;
        repeatable = false;
      }
    }
  }

  private void symbol(int start) throws UnreadableException {
    int c = source.peek();
    if (!source.alphabet.contains(c)) {
      throw Advice.unknownCharacter(source);
    }
    source.advance();
    operand(new Regex.Symbol(c), start);
  }

  private void open(int start) throws UnreadableException {
    Matcher group = Matching.matcher(source.rest(), GROUP);
    source.moveTo(start + (group.lookingAt() ? group.end() : 2));
    if (!group.lookingAt()) {
      throw unsupported(
          start,
          "The look-around or flag at %s is not part of regular expressions.",
          "Group with ( ) or (?: ).");
    }
    groups.push(new Group(atStart));
    requireNoEnd(start);
    tokens.add(new Token.Open(')', source.from(start)));
    repeatable = false;
  }

  private void close(int start) {
    endAlternative();
    tokens.add(new Token.Close(')', source.from(start)));
    Group closed = groups.size() > 1 ? groups.pop() : groups.getFirst();
    groups.getFirst().anchored |= closed.anchored;
    atStart = false;
    atEnd = closed.ended;
    repeatable = !closed.anchored;
  }

  /** An alternative with nothing in it is ε. */
  private void endAlternative() {
    Token last = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
    if (last == null || last instanceof Token.Open || last instanceof Token.Mark) {
      int place = last == null ? source.from(source.range.start()).start() : last.span().end();
      tokens.add(new Token.Operand(Regex.epsilon(), new Span(place, place)));
    }
    groups.getFirst().ended |= atEnd;
  }

  private void anchor(boolean ofStart, int start) throws UnreadableException {
    if (ofStart && !atStart) {
      throw source.fault(
          "misplaced-anchor",
          source.from(start),
          "The anchor at %s is not at the beginning.",
          "For a power, write a count, as in a{3}.");
    }
    if (tokens.isEmpty() && source.atEnd()) {
      endAlternative();
    }
    groups.getFirst().anchored = true;
    atEnd |= !ofStart;
    repeatable = false;
  }

  private void count(int start) throws UnreadableException {
    Matcher count = Matching.matcher(source.rest(), COUNT);
    source.moveTo(start + (count.lookingAt() ? count.end() : 1));
    if (!count.lookingAt()) {
      throw source.fault(
          "power-is-no-number",
          source.from(start),
          "The { at %s begins no count.",
          "Write {3}, {2,} or {2,4}. For the symbol, write \\{.");
    }
    int min = Integer.parseInt(count.group(1));
    repeat(
        min,
        count.group(2) == null
            ? min
            : count.group(3) == null ? Regex.Repeat.UNBOUNDED : Integer.parseInt(count.group(3)),
        start);
  }

  /** A lazy operator has the same language. A possessive one has not. */
  private void repeat(int min, int max, int start) throws UnreadableException {
    if (!repeatable) {
      throw source.fault(
          "nothing-to-repeat",
          source.from(start),
          "The operator at %s has nothing to repeat.",
          "Put it after a symbol or a bracket. For the symbol, put a backslash before it.");
    } else if (source.peek() == '+') {
      source.advance();
      throw unsupported(
          start,
          "The possessive operator at %s is not part of regular expressions.",
          "Leave out its +.");
    } else if (source.peek() == '?') {
      source.advance();
    }
    tokens.add(Powers.checked(min, max, source, start));
    repeatable = false;
  }

  private void escape(int start) throws UnreadableException {
    String members = JavaClasses.take(source);
    if (members != null) {
      operand(JavaClasses.anyOf(members), start);
      return;
    }
    source.advance();
    int c = source.peek();
    if (c == 'Q') {
      quotation();
    } else if (c == 'A' || c == 'z' || c == 'Z') {
      source.advance();
      anchor(c == 'A', start);
    } else if (source.atEnd() || (c < 0x80 && Character.isLetterOrDigit(c))) {
      throw Advice.unknownEscape(source, start);
    } else {
      symbol(start);
    }
  }

  private void quotation() throws UnreadableException {
    for (source.advance(); !source.atEnd() && !source.text.startsWith("\\E", source.position()); ) {
      symbol(source.position());
    }
    source.moveTo(Math.min(source.range.end(), source.position() + 2));
  }

  /** Finds where the class ends. Classes nest, and a ] that comes first is a member. */
  private void characterClass(int start) throws UnreadableException {
    String text = source.text;
    int depth = 0;
    for (int at = start; at < Math.min(source.range.end(), start + LONGEST_CLASS); at++) {
      if (text.startsWith("\\Q", at)) {
        at = text.indexOf("\\E", at) < 0 ? text.length() : text.indexOf("\\E", at) + 1;
      } else if (text.charAt(at) == '\\') {
        at++;
      } else if (text.charAt(at) == '[') {
        depth++;
        at += text.startsWith("^", at + 1) ? 1 : 0;
        at += text.startsWith("]", at + 1) ? 1 : 0;
      } else if (text.charAt(at) == ']' && --depth == 0) {
        source.moveTo(at + 1);
        String typed = text.substring(start, at + 1);
        if (Matching.matches(typed, "(?s).*\\[:[a-z]{5,6}:].*")) {
          throw unsupported(
              start,
              "The class at %s has a POSIX name, which would be read letter by letter.",
              "Write \\d for a digit, or \\p{Alpha} for a letter.");
        }
        operand(JavaClasses.anyOf(JavaClasses.members(typed, source, start)), start);
        return;
      }
    }
    throw source.fault(
        "unclosed-bracket",
        source.here(),
        "The bracket at %s is never closed.",
        "Add a ] where it should end. For the symbol, write \\[.");
  }

  private void operand(Regex value, int start) throws UnreadableException {
    requireNoEnd(start);
    add(new Token.Operand(value, source.from(start)));
  }

  private void add(Token operand) {
    tokens.add(operand);
    atStart = false;
    repeatable = true;
  }

  private void requireNoEnd(int start) throws UnreadableException {
    if (atEnd) {
      throw source.fault(
          "misplaced-anchor",
          source.from(start),
          "More follows the anchor $, at %s.",
          "For the symbol, write \\$.");
    }
  }

  private UnreadableException unsupported(int start, String problem, String hint) {
    return source.fault(UNSUPPORTED, source.from(start), problem, hint);
  }
}
