package dev.kleene.sets;

import dev.kleene.reading.Matching;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Writes words with exponents, in the two forms that {@link FactorParser} reads. */
final class FactorPrinter {
  private static final String LEVEL = "0123456789+-()abcdefghijklmnoprstuvwxyz";
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ";

  private FactorPrinter() {}

  static String typed(List<? extends Factor> factors) {
    return joined(factors, FactorPrinter::afterCaret, " ");
  }

  /** With raised exponents, if Unicode has all that they need. */
  static String shown(List<? extends Factor> factors) {
    String raised = joined(factors, FactorPrinter::raised, "");
    boolean needsBlanks =
        factors.stream()
            .anyMatch(
                factor ->
                    factor instanceof Segment segment
                        && segment.root().alphabet().names().stream()
                            .anyMatch(name -> name.codePointCount(0, name.length()) > 1));
    return raised.contains("^")
        ? typed(factors)
        : needsBlanks ? joined(factors, FactorPrinter::raised, " ") : raised;
  }

  private static String joined(
      List<? extends Factor> factors, UnaryOperator<String> power, String gap) {
    List<String> pieces = new ArrayList<>();
    for (Factor factor : factors) {
      if (factor instanceof Segment segment) {
        pieces.add(periods(segment, power));
        pieces.add(segment.remainder().toString());
      } else if (factor instanceof Factor.AnyWord any) {
        pieces.add(FactorParser.isStar(any.name()) ? "Σ*" : any.name());
      }
    }
    pieces.removeIf(String::isEmpty);
    return pieces.isEmpty() ? "ε" : String.join(gap, pieces);
  }

  private static String periods(Segment segment, UnaryOperator<String> power) {
    String base = segment.prefix(segment.period()).toString();
    String exponent = segment.exponent().toString();
    if (exponent.equals("0") || exponent.equals("1")) {
      return exponent.equals("0") ? "" : base;
    }
    return (segment.period() > 1 ? "(" + base + ")" : base)
        + (FactorParser.isStar(exponent) ? "*" : power.apply(exponent));
  }

  private static String afterCaret(String exponent) {
    return Matching.matches(exponent, "\\d+|.|\\([^()]*\\)|⌊[^⌋]*⌋|⌈[^⌉]*⌉")
        ? "^" + exponent
        : "^(" + exponent + ")";
  }

  private static String raised(String exponent) {
    StringBuilder raised = new StringBuilder();
    exponent
        .chars()
        .map(LEVEL::indexOf)
        .forEach(i -> raised.append(i < 0 ? '^' : RAISED.charAt(i)));
    return raised.toString();
  }
}
