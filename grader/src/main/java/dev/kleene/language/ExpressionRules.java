package dev.kleene.language;

import dev.kleene.regex.Measures;
import dev.kleene.regex.Operator;
import dev.kleene.regex.Regex;
import dev.kleene.text.English;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Holds an expression to an exercise's {@code require}. */
public final class ExpressionRules {
  private static final int OPERATORS = Operator.values().length;

  private ExpressionRules() {}

  /** A sentence for each rule that it breaks. */
  public static List<String> broken(Regex regex, Requirements require) {
    List<String> broken = new ArrayList<>();
    if (require.maxLength().isPresent()
        && Measures.length(regex) > require.maxLength().getAsInt()) {
      broken.add(
          "It has "
              + English.number(Measures.length(regex))
              + " symbols and operators, and the limit is "
              + English.number(require.maxLength().getAsInt())
              + " (brackets do not count).");
    }
    if (require.operators().size() < OPERATORS) {
      Set<Operator> banned = Operator.usedIn(regex);
      banned.removeAll(require.operators());
      if (!banned.isEmpty()) {
        broken.add(
            "It uses "
                + English.and(banned.stream().map(Operator::description).toList())
                + ", which this exercise does not allow.");
      }
    }
    return broken;
  }
}
