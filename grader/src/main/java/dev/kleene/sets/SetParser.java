package dev.kleene.sets;

import dev.kleene.arithmetic.Condition;
import dev.kleene.arithmetic.Linear;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reads a set: a form, and then a condition after a colon or a bar. */
final class SetParser {
  private static final int LARGEST_MODULUS = 1000;
  private static final String[] RELATIONS = {
    "<=", "≤", ">=", "≥", "!=", "≠", "<>", "<", ">", "==", "=", "≡", "≢"
  };

  /** One side of a comparison, or its remainder if {@code modulus} is not 0. */
  private record Side(Linear sum, int modulus) {}

  private final FormulaCursor in;
  private final FactorParser factors;
  private final SumParser sums;

  SetParser(PlainText plain) {
    this.in = new FormulaCursor(plain, Span.of(plain.text()).trimmed(plain.text()));
    this.factors = new FactorParser(in, true);
    this.sums = new SumParser(in, factors.wordVariables());
  }

  SetLanguage set(Consumer<String> warnings) throws UnreadableException {
    if (in.peek() == '{' && in.sign(in.end - 1) == '}' && !in.alphabet.contains('{')) {
      in.at++;
      in.end--;
    }
    int start = in.at;
    List<Factor> form = factors.factors();
    if (in.at == start) {
      throw in.unexpected("Write a set as in a^i b^j : i < j.");
    }
    Set<String> declared = new HashSet<>(in.letters);
    boolean hasCondition = in.take(":", "|", "∣");
    String written = hasCondition ? in.plain.text().substring(in.at, in.end) : "";
    Condition condition = hasCondition ? list() : Condition.always();
    if (in.take("for some")) {
      do {
        declared.addAll(sums.sum().variables());
      } while (in.take(",", "and"));
    }
    if (in.afterBlanks(in.at) < in.end) {
      throw in.unexpected(
          hasCondition
              ? "Join comparisons with and, or and not."
              : "Write a colon between the form of the words and the condition.");
    }
    in.letters.stream()
        .filter(letter -> !declared.contains(letter))
        .forEach(
            letter ->
                warnings.accept(
                    "%1$s stands in no exponent, so the condition is read as \"… for some %1$s\""
                        .formatted(letter)));
    return new SetLanguage(
        in.alphabet, form, Condition.all(condition, Condition.all(in.assumed)), asInPrint(written));
  }

  private static String asInPrint(String condition) {
    return Matching.replaceAll(condition.strip(), "\\s+", " ")
        .replace("<=", "≤")
        .replace(">=", "≥")
        .replace("!=", "≠")
        .replace("<>", "≠")
        .replace("==", "=");
  }

  /** A comma is the loosest "and". */
  private Condition list() throws UnreadableException {
    List<Condition> parts = new ArrayList<>();
    do {
      parts.add(disjunction());
    } while (in.take(", and", ","));
    return Condition.all(parts);
  }

  private Condition disjunction() throws UnreadableException {
    List<Condition> parts = new ArrayList<>();
    do {
      parts.add(conjunction());
    } while (in.take("or", "∨"));
    return Condition.any(parts);
  }

  private Condition conjunction() throws UnreadableException {
    List<Condition> parts = new ArrayList<>();
    do {
      parts.add(unit());
    } while (in.take("and", "∧"));
    return Condition.all(parts);
  }

  private Condition unit() throws UnreadableException {
    if (in.take("not", "¬")) {
      in.open();
      Condition denied = unit();
      in.closeUnwritten();
      return denied.negated();
    } else if (in.take("if")) {
      in.open();
      Condition premise = disjunction();
      if (!in.take("then", ", then")) {
        throw in.unexpected("Write if … then ….");
      }
      Condition conclusion = disjunction();
      in.closeUnwritten();
      return Condition.any(premise.negated(), conclusion);
    } else if (!in.sees("(")) {
      return comparisons();
    }
    Optional<Condition> beginsWithSum = in.attempt(this::comparisons);
    if (beginsWithSum.isPresent()) {
      return beginsWithSum.get();
    }
    in.take("(");
    int opener = in.open();
    Condition inside = list();
    in.close(opener, ")");
    return inside;
  }

  /** "i &lt; j", "0 ≤ i ≤ j", "i, j ≥ 1" or "n is even". */
  private Condition comparisons() throws UnreadableException {
    List<Side> lefts = new ArrayList<>();
    do {
      lefts.add(side());
    } while (in.take(","));
    List<Condition> parts = new ArrayList<>();
    if (in.take("is")) {
      int remainder = in.sees("odd") ? 1 : 0;
      if (!in.take("even", "odd")) {
        throw in.notLinear(in.afterBlanks(in.at), "A property other than even and odd");
      }
      lefts.forEach(left -> parts.add(Condition.divisible(left.sum.plus(remainder), 2)));
      return Condition.all(parts);
    }
    do {
      int start = in.afterBlanks(in.at);
      if (!in.take(RELATIONS)) {
        throw in.unexpected("Compare with =, !=, <, <=, > or >=.");
      }
      String relation = asInPrint(in.plain.text().substring(start, in.at));
      Side right = side();
      int modulus = in.take("(mod", "( mod") ? modulusInBrackets() : 0;
      for (Side left : lefts) {
        parts.add(related(left, relation, right, modulus, start));
      }
      lefts = List.of(right);
    } while (in.sees(RELATIONS));
    return Condition.all(parts);
  }

  private Side side() throws UnreadableException {
    return new Side(sums.sum(), in.take("mod", "%") ? modulus() : 0);
  }

  private int modulusInBrackets() throws UnreadableException {
    int opener = in.open();
    int modulus = modulus();
    in.close(opener, ")");
    return modulus;
  }

  private int modulus() throws UnreadableException {
    int start = in.afterBlanks(in.at);
    if (in.isLetter(start)) {
      throw in.notLinear(start, "A division by a variable");
    }
    long modulus = sums.number();
    if (modulus < 1 || modulus > LARGEST_MODULUS) {
      throw in.fault(
          "modulus", start, "The modulus at %s is not from 1 to " + LARGEST_MODULUS + ".", "");
    }
    return (int) modulus;
  }

  /** {@code stated} is the modulus of "(mod 3)", or 0. */
  private Condition related(Side left, String relation, Side right, int stated, int place)
      throws UnreadableException {
    boolean isCongruenceSign = "≡≢".contains(relation);
    if (left.modulus == 0 && right.modulus == 0 && stated == 0 && !isCongruenceSign) {
      return compared(left.sum, relation, right.sum);
    } else if (left.modulus > 0 && right.modulus == 0 && stated == 0 && right.sum.isConstant()) {
      return remainderCompared(left, relation, right.sum);
    } else if (right.modulus > 0 && left.modulus == 0 && stated == 0 && left.sum.isConstant()) {
      String mirrored = String.valueOf("><≥≤=≠≡≢".charAt("<>≤≥=≠≡≢".indexOf(relation)));
      return remainderCompared(right, mirrored, left.sum);
    }
    // "i = j mod 3" may speak of a congruence or of a remainder, but "i = 1 mod 3" only of one.
    boolean isClear =
        stated > 0
            ? left.modulus == 0 && right.modulus == 0
            : right.modulus > 0
                && (left.modulus == right.modulus
                    || (left.modulus == 0 && (isCongruenceSign || right.sum.isConstant())));
    if (!isClear || !"=≠≡≢".contains(relation)) {
      throw in.fault(
          "unclear-congruence",
          place,
          "The comparison at %s is no congruence that Kleene reads.",
          "Write i mod 3 = 1, or i = j (mod 3).");
    }
    Condition congruent =
        Condition.divisible(left.sum.minus(right.sum), Math.max(stated, right.modulus));
    return "=≡".contains(relation) ? congruent : congruent.negated();
  }

  private static Condition remainderCompared(Side side, String relation, Linear number) {
    if ("≠≢".contains(relation)) {
      return remainderCompared(side, "=", number).negated();
    }
    return Condition.any(
        IntStream.range(0, side.modulus)
            .filter(r -> compared(Linear.of(r), relation, number).equals(Condition.always()))
            .mapToObj(r -> Condition.divisible(side.sum.plus(-r), side.modulus))
            .toList());
  }

  private static Condition compared(Linear left, String relation, Linear right) {
    return switch (relation) {
      case "<" -> Condition.less(left, right);
      case ">" -> Condition.less(right, left);
      case "≤" -> Condition.atMost(left, right);
      case "≥" -> Condition.atMost(right, left);
      case "≠" -> Condition.equal(left, right).negated();
      default -> Condition.equal(left, right);
    };
  }
}
