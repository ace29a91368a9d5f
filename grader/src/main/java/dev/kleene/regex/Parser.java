package dev.kleene.regex;

import dev.kleene.regex.Regex.Repeat;
import dev.kleene.regex.Token.Close;
import dev.kleene.regex.Token.Mark;
import dev.kleene.regex.Token.Open;
import dev.kleene.regex.Token.Postfix;
import dev.kleene.text.English;
import dev.kleene.text.Place;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Recursive descent, in linear time and to a bounded depth.
 *
 * <pre>
 * union  = concat { ("∪" | "|" | "+") concat }
 * concat = factor { ["·"] factor }
 * factor = atom { "*" | "⁺" | "?" | power }
 * atom   = operand | name | "(" [union] ")" | "[" union "]" | "{" [union { "," union }] "}"
 * </pre>
 */
final class Parser {
  private static final String LOST_SIGN =
      "If ε, ∅ or Σ stood there, it was lost when the text was saved; you can type eps for ε.";

  private final ExpressionCursor source;
  private final Dialect dialect;
  private final Token[] tokens;
  private int at;

  /** The operands of the unions and concatenations that are being read, innermost last. */
  private final Syntax[] operands;

  private int operandCount;
  private int depth;

  private Parser(ExpressionCursor source, Dialect dialect, List<Token> tokens) {
    this.source = source;
    this.dialect = dialect;
    this.tokens = tokens.toArray(new Token[tokens.size()]);
    this.operands = new Syntax[tokens.size()];
  }

  static Syntax parse(ExpressionCursor source, Dialect dialect, Names names)
      throws UnreadableException {
    Parser parser = new Parser(source, dialect, dialect.tokens(source, names));
    Syntax whole = parser.union(false, false);
    if (!(parser.peek() instanceof Token.End)) {
      throw parser.unexpected();
    }
    return whole;
  }

  private Syntax union(boolean bracketed, boolean inBraces) throws UnreadableException {
    int first = operandCount;
    push(alternative(false));
    for (Token sign = peek(); isUnionSign(sign, bracketed); sign = peek()) {
      if (!Mark.is(sign, Sign.PLUS) && !Mark.is(sign, Sign.COMMA)) {
        dialect.sawForeignSign();
      } else if (Mark.is(sign, Sign.COMMA) && !inBraces) {
        dialect.note("A comma between brackets was read as a union.");
      }
      at++;
      push(alternative(Mark.is(sign, Sign.BAR)));
    }
    return joined(first, Regex.Union::new);
  }

  private static boolean isUnionSign(Token token, boolean bracketed) {
    return token instanceof Mark mark
        && switch (mark.sign()) {
          case UNION, BAR, PLUS -> true;
          case COMMA -> bracketed;
          default -> false;
        };
  }

  /** Beside a bar, nothing at all is ε. */
  private Syntax alternative(boolean afterBar) throws UnreadableException {
    Token next = peek();
    boolean beforeBar = Mark.is(next, Sign.BAR);
    if (afterBar && beforeBar) {
      throw source.fault(
          "missing-operand",
          tokens[at - 1].span().through(next.span()),
          "There are two bars at %s.",
          "Write one for a union, or put ε between them.");
    }
    boolean opening = at == 0 || tokens[at - 1] instanceof Open;
    boolean closing = next instanceof Close || next instanceof Token.End;
    if ((opening && beforeBar) || (afterBar && closing)) {
      int place = afterBar ? tokens[at - 1].span().end() : next.span().start();
      return leaf(Regex.epsilon(), new Span(place, place));
    }
    return concat();
  }

  private Syntax concat() throws UnreadableException {
    int first = operandCount;
    push(factor());
    while (continuesConcat()) {
      at += Mark.is(peek(), Sign.CONCAT) ? 1 : 0;
      push(factor());
    }
    return joined(first, Regex.Concat::new);
  }

  private boolean continuesConcat() {
    return startsOperand(peek()) || Mark.is(peek(), Sign.CONCAT);
  }

  private Syntax factor() throws UnreadableException {
    Syntax factor = atom();
    int stacked = 0;
    for (Postfix postfix = postfix(); postfix != null; postfix = postfix()) {
      Span span = factor.span().through(postfix.span());
      if (depth + stacked++ > ExpressionLimits.NESTING) {
        throw tooDeep(postfix.span());
      }
      Regex body = factor.regex();
      boolean isStar = postfix.min() == 0 && postfix.max() == Repeat.UNBOUNDED;
      Regex repeated =
          isStar ? new Regex.Star(body) : new Repeat(body, postfix.min(), postfix.max());
      factor = checked(Syntax.of(repeated, span, factor));
    }
    return factor;
  }

  /** Takes the next token if it repeats what is before it. */
  private @Nullable Postfix postfix() throws UnreadableException {
    Token token = peek();
    Postfix postfix = null;
    if (token instanceof Postfix plain) {
      postfix = plain;
    } else if (Mark.is(token, Sign.OPTIONAL)) {
      postfix = new Postfix(0, 1, token.span());
    } else if (Mark.is(token, Sign.PLUS)) {
      Token after = tokens[at + 1];
      if (Mark.is(after, Sign.OPTIONAL)) {
        throw source.fault(
            "ambiguous-operators",
            after.span(),
            "The ? at %s follows a +, which has no one meaning.",
            LOST_SIGN);
      } else if (!startsOperand(after) || !dialect.infixPlusIsUnion()) {
        postfix = new Postfix(1, Repeat.UNBOUNDED, token.span());
      }
    }
    at += postfix == null ? 0 : 1;
    return postfix;
  }

  private Syntax atom() throws UnreadableException {
    Token token = peek();
    if (!startsOperand(token)) {
      throw missingOperand();
    }
    at++;
    if (token instanceof Token.Operand operand) {
      return leaf(operand.value(), operand.span());
    } else if (token instanceof Token.Name name) {
      return name.value().at(name.span());
    }
    return group((Open) token);
  }

  private Syntax group(Open open) throws UnreadableException {
    if (++depth > ExpressionLimits.NESTING) {
      throw tooDeep(open.span());
    }
    boolean isSet = open.closer() == '}';
    Syntax inside =
        peek() instanceof Close || peek() instanceof Token.End
            ? leaf(isSet ? Regex.empty() : Regex.epsilon(), open.span())
            : union(true, isSet);
    if (peek() instanceof Token.End) {
      throw source.fault(
          "unclosed-bracket",
          open.span(),
          "The bracket at %s is never closed.",
          "Add a " + open.closer() + " where it should end.");
    }
    if (!(peek() instanceof Close close)) {
      throw unexpected();
    }
    if (close.closer() != open.closer()) {
      throw source.fault(
          "mismatched-bracket",
          close.span(),
          "The "
              + close.closer()
              + " at %s does not match the bracket "
              + Place.describe(source.plain.typed(), open.span().start())
              + ".",
          "Write " + open.closer() + " instead.");
    }
    at++;
    depth--;
    return inside.at(open.span().through(close.span()));
  }

  private UnreadableException missingOperand() {
    Token token = peek();
    String typed = token.span().in(source.plain.typed());
    if (Mark.is(token, Sign.OPTIONAL)) {
      return source.fault(
          "nothing-to-repeat", token.span(), "The ? at %s has nothing to repeat.", LOST_SIGN);
    } else if (token instanceof Postfix) {
      return source.fault(
          "nothing-to-repeat",
          token.span(),
          "The " + English.shorten(typed, 12) + " at %s has nothing to repeat.",
          "Put it after a symbol or a bracket. Σ* means any word.");
    } else if (at > 0 && tokens[at - 1] instanceof Mark sign) {
      return source.fault(
          "missing-operand",
          sign.span(),
          "The " + sign.span().in(source.plain.typed()) + " at %s has nothing after it.",
          "Remove it, or add what is missing; ε is the empty word.");
    } else if (token instanceof Mark) {
      return source.fault(
          "missing-operand",
          token.span(),
          "The " + typed + " at %s has nothing before it.",
          "Remove it, or add what is missing; ε is the empty word.");
    } else if (token instanceof Token.End) {
      return source.fault(
          "no-expression",
          token.span(),
          "There is no expression at %s.",
          "Write ε for the empty word, or ∅ for the empty language.");
    }
    return unexpected();
  }

  private UnreadableException unexpected() {
    return peek() instanceof Close close
        ? source.fault(
            "unopened-bracket",
            close.span(),
            "The " + close.closer() + " at %s closes nothing.",
            "Remove it, or add the bracket that opens it.")
        : source.fault(
            "stray-comma",
            peek().span(),
            "The comma at %s is not an operator.",
            "For a union, write ∪ or |.");
  }

  private UnreadableException tooDeep(Span span) {
    return source.fault(
        "too-large",
        span,
        "The nesting at %s is past the limit of " + ExpressionLimits.NESTING + " levels.",
        "");
  }

  private void push(Syntax operand) {
    operands[operandCount++] = operand;
  }

  /** Takes the operands from {@code first} on. One alone needs no operator. */
  private Syntax joined(int first, Function<List<Regex>, Regex> operator)
      throws UnreadableException {
    int end = operandCount;
    operandCount = first;
    if (end - first == 1) {
      return operands[first];
    }
    Syntax[] parts = new Syntax[end - first];
    Regex[] regexes = new Regex[parts.length];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = operands[first + i];
      regexes[i] = parts[i].regex();
    }
    Span span = parts[0].span().through(parts[parts.length - 1].span());
    return checked(Syntax.of(operator.apply(List.of(regexes)), span, parts));
  }

  private Syntax checked(Syntax syntax) throws UnreadableException {
    if (syntax.height() > ExpressionLimits.HEIGHT) {
      throw tooDeep(syntax.span());
    } else if (syntax.size() > ExpressionLimits.NODES) {
      throw source.fault(
          "too-large",
          syntax.span(),
          "With its names written out, the part at %s is past the limit of "
              + English.number(ExpressionLimits.NODES)
              + " symbols and operators.",
          "");
    }
    return syntax;
  }

  private static Syntax leaf(Regex regex, Span span) {
    return new Syntax(regex, span, List.of(), 1, 1);
  }

  private static boolean startsOperand(Token token) {
    return token instanceof Token.Operand || token instanceof Open || token instanceof Token.Name;
  }

  private Token peek() {
    return tokens[at];
  }
}
