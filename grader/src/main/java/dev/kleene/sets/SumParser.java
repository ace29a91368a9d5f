package dev.kleene.sets;

import dev.kleene.arithmetic.Condition;
import dev.kleene.arithmetic.Linear;
import dev.kleene.reading.Matching;
import dev.kleene.text.English;
import dev.kleene.text.UnreadableException;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads linear sums: exponents, and the sides of comparisons. */
final class SumParser {
  static final int LARGEST = 100_000;

  private static final String[] KEYWORDS = {"mod", "and", "or", "not", "if", "then", "is", "for"};
  private static final String[] ROUNDING = {"⌊", "⌈", "floor", "ceil", "ceiling"};
  private static final String HINT = "Write a sum such as 2n+1.";

  private final FormulaCursor in;

  /** The word variables, whose lengths and counts may be spoken of. Null in an exponent. */
  private final @Nullable Set<String> words;

  /** A sum over a positive number. */
  private record Fraction(Linear sum, long divisor) {}

  SumParser(FormulaCursor in, @Nullable Set<String> words) {
    this.in = in;
    this.words = words;
  }

  Linear sum() throws UnreadableException {
    int start = in.afterBlanks(in.at);
    Fraction fraction = fraction();
    return quotient(fraction, "(", ")", 0, 0, start);
  }

  /** What follows a caret: a sum in brackets, or one with no blanks in it, as in a^2p+1. */
  Linear exponent() throws UnreadableException {
    in.at = in.afterBlanks(in.at);
    int start = in.at;
    if (in.sees("(", "{", "[") || in.sees(ROUNDING)) {
      Linear sum = quotient(operand(), "(", ")", 0, 0, start);
      refuseHigherOperator(start);
      return sum;
    }
    int end = in.end;
    in.end = endOfBareSum();
    int stop = in.end;
    if (stop == start) {
      in.end = end;
      throw in.unexpected("Write an exponent after ^, as in a^n or a^(n+1).");
    }
    Linear sum = sum();
    in.end = end;
    in.at = stop;
    refuseHigherOperator(start);
    return sum;
  }

  /** A run of raised characters. */
  Linear raised() throws UnreadableException {
    int end = in.end;
    int start = in.at;
    in.end =
        IntStream.iterate(start, i -> i + 1).filter(i -> !in.isRaised(i)).findFirst().orElseThrow();
    Linear sum = sum();
    if (in.at < in.end) {
      throw in.unexpected(HINT);
    }
    in.end = end;
    refuseHigherOperator(start);
    return sum;
  }

  /** In 0^p1^p and a^2pb^p, the symbols that come next are not part of the exponent. */
  private int endOfBareSum() throws UnreadableException {
    int at = in.at;
    while (true) {
      int start = at;
      while (in.isDigit(at) && !in.isRaised(at)) {
        at++;
      }
      if (at - start > 1 && in.isPower(at) && in.isSymbol(at - 1)) {
        if (at - start > 2) {
          throw in.fault(
              "unclear-exponent",
              start,
              "It is not clear where the exponent at %s ends.",
              "Put it in brackets.");
        }
        return at - 1;
      } else if (in.isLetter(at) && (at == in.at || !in.isSymbol(at))) {
        at++;
      }
      boolean goesOn =
          "+-*/".indexOf(in.sign(at)) >= 0
              && !in.isSymbol(at)
              && (in.isDigit(at + 1) || (in.isLetter(at + 1) && !in.isSymbol(at + 1)))
              && !(in.isPower(at + 2) && in.isSymbol(at + 1));
      if (at == start || !goesOn) {
        return at;
      }
      at++;
    }
  }

  private Fraction fraction() throws UnreadableException {
    int start = in.afterBlanks(in.at);
    Fraction total = new Fraction(Linear.ZERO, 1);
    for (int sign = in.take("-") ? -1 : 1; sign != 0; ) {
      Fraction term = product();
      Linear sum = total.sum.times(term.divisor).plus(term.sum.times(sign * total.divisor));
      total = checked(sum, total.divisor * term.divisor, start);
      sign = in.take("+") ? 1 : in.take("-") ? -1 : 0;
    }
    return total;
  }

  private Fraction product() throws UnreadableException {
    int start = in.afterBlanks(in.at);
    Fraction product = operand();
    while (true) {
      refuseHigherOperator(start);
      if (in.take("/")) {
        product = divided(product, operand(), start);
      } else if (in.take("*", "·", "⋅", "×") || seesOperand()) {
        Fraction next = operand();
        if (!product.sum.isConstant() && !next.sum.isConstant()) {
          throw in.notLinear(start, "A product of variables");
        }
        Linear sum =
            next.sum.isConstant()
                ? product.sum.times(next.sum.constant())
                : next.sum.times(product.sum.constant());
        product = checked(sum, product.divisor * next.divisor, start);
      } else {
        return product;
      }
    }
  }

  private boolean seesOperand() {
    int next = in.afterBlanks(in.at);
    boolean isMeasure =
        words != null && (in.sign(next) == '#' || (in.sign(next) == '|' && in.isLetter(next + 1)));
    return isMeasure
        || in.sees(ROUNDING)
        || (in.isLetter(next) && !in.sees(KEYWORDS))
        || (in.sees("(") && !in.sees("(mod", "( mod"));
  }

  private void refuseHigherOperator(int start) throws UnreadableException {
    if (in.peek() == '!' && in.sign(in.at + 1) != '=' && !in.alphabet.contains('!')) {
      throw in.notLinear(start, "A factorial");
    } else if (in.peek() == '^'
        || (in.peek() == '*' && in.sign(in.at + 1) == '*')
        || (in.isRaised(in.at) && !in.isRaised(in.at - 1))) {
      throw in.notLinear(start, "A power of a number");
    }
  }

  private Fraction operand() throws UnreadableException {
    in.at = in.afterBlanks(in.at);
    int start = in.at;
    if (in.take("(", "{", "[")) {
      int opener = in.open();
      Fraction inside = fraction();
      in.close(opener, String.valueOf(")}]".charAt("({[".indexOf(in.sign(opener)))));
      return inside;
    } else if (in.take("\\frac")) {
      in.open();
      Fraction fraction = divided(operand(), operand(), start);
      in.closeUnwritten();
      return fraction;
    } else if (in.sees(ROUNDING)) {
      return new Fraction(rounded(start), 1);
    } else if (in.isDigit(start)) {
      return new Fraction(Linear.of(number()), 1);
    } else if (words != null && in.sees("#", "|", "n_")) {
      return new Fraction(Linear.of(measure(words)), 1);
    } else if (!in.isLetter(start) || in.sees(KEYWORDS)) {
      throw in.unexpected(HINT);
    } else if (in.isLetter(start + 1) && in.isLetter(start + 2)) {
      throw in.notLinear(start, "A function or a property with a name");
    }
    String letter = String.valueOf(in.sign(in.at++));
    if (words != null && words.contains(letter)) {
      throw in.notLinear(start, "A condition on a word, and not on its length or its counts,");
    }
    in.letters.add(letter);
    return new Fraction(Linear.of(letter), 1);
  }

  long number() throws UnreadableException {
    in.at = in.afterBlanks(in.at);
    int start = in.at;
    long number = 0;
    for (; in.isDigit(in.at) && in.isRaised(in.at) == in.isRaised(start); in.at++) {
      number = Math.min(LARGEST + 1, 10 * number + (in.peek() - '0'));
    }
    if (in.at == start) {
      throw in.unexpected("A number belongs here.");
    }
    return checked(Linear.of(number), 1, start).sum.constant();
  }

  /** |w|, or the count of a symbol: #a(w), #_a(w), n_a(w) or |w|_a. */
  private String measure(Set<String> known) throws UnreadableException {
    if (in.take("|")) {
      Factor.AnyWord word = wordVariable(known, "|");
      return in.take("_") ? word.countVariable(symbol()) : word.lengthVariable();
    }
    in.take("#_", "#", "n_");
    int symbol = symbol();
    if (!in.take("(")) {
      throw in.unexpected("Write a count as in #a(w).");
    }
    return wordVariable(known, ")").countVariable(symbol);
  }

  private int symbol() throws UnreadableException {
    boolean braced = !in.alphabet.contains('{') && in.take("{");
    int start = in.at;
    String text = in.plain.text();
    // A bracket may be a symbol too, so the one that opens (w) must be left.
    int stop = in.afterSymbols(start);
    int bracket = text.lastIndexOf('(', stop - 1);
    in.at = bracket > start && bracket == stop - 1 ? bracket : stop;
    String name = text.substring(start, in.at);
    if (name.isEmpty() || !in.alphabet.spells(name) || (braced && !in.take("}"))) {
      throw in.unexpected("Count a symbol of the alphabet " + in.alphabet + ".");
    } else if (in.alphabet.word(name).length() > 1) {
      throw in.notLinear(start, "A count of a word of several symbols");
    }
    return in.alphabet.word(name).symbol(0);
  }

  private Factor.AnyWord wordVariable(Set<String> known, String closer) throws UnreadableException {
    for (String name : known) {
      if (in.take(name + closer)) {
        return new Factor.AnyWord(name);
      }
    }
    throw in.unexpected("Name a word that stands before the colon, as in w : #a(w) < |w|.");
  }

  private Linear rounded(int start) throws UnreadableException {
    boolean down = in.sees("⌊", "floor");
    boolean isSign = in.sees("⌊", "⌈");
    in.take(ROUNDING);
    int opener = in.open();
    Fraction inside = isSign ? fraction() : operand();
    if (isSign) {
      in.close(opener, down ? "⌋" : "⌉");
    } else {
      in.closeUnwritten();
    }
    long slack = inside.divisor - 1;
    return down
        ? quotient(inside, "⌊", "⌋", 0, slack, start)
        : quotient(inside, "⌈", "⌉", -slack, 0, start);
  }

  /** A variable q, named as it is written, with least ≤ sum − divisor·q ≤ most. */
  private Linear quotient(Fraction of, String open, String close, long least, long most, int start)
      throws UnreadableException {
    if (of.divisor == 1) {
      return of.sum;
    } else if (words != null) {
      throw in.fault("division", start, "A condition cannot divide (%s).", "Multiply both sides.");
    }
    String above =
        Matching.matches(of.sum.toString(), "\\w+") ? of.sum.toString() : "(" + of.sum + ")";
    Linear quotient = Linear.of(open + above + "/" + of.divisor + close);
    Linear remainder = of.sum.minus(quotient.times(of.divisor));
    in.assumed.add(Condition.atMost(Linear.of(least), remainder));
    in.assumed.add(Condition.atMost(remainder, Linear.of(most)));
    return quotient;
  }

  private Fraction divided(Fraction above, Fraction below, int start) throws UnreadableException {
    if (!below.sum.isConstant()) {
      throw in.notLinear(start, "A division by a variable");
    } else if (below.sum.constant() <= 0) {
      throw in.fault("division", start, "The divisor at %s is not positive.", "");
    }
    return checked(above.sum.times(below.divisor), above.divisor * below.sum.constant(), start);
  }

  private Fraction checked(Linear sum, long divisor, int start) throws UnreadableException {
    if (divisor > LARGEST
        || Math.abs(sum.constant()) > LARGEST
        || sum.coefficients().values().stream().anyMatch(factor -> Math.abs(factor) > LARGEST)) {
      throw in.fault(
          "too-large", start, "The number at %s is above " + English.number(LARGEST) + ".", "");
    }
    return new Fraction(sum, divisor);
  }
}
