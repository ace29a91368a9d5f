package dev.kleene.regex.laws;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Budget;
import dev.kleene.automata.Dfa;
import dev.kleene.regex.Measures;
import dev.kleene.regex.Regex;
import java.util.List;
import java.util.function.Consumer;

/** A law read from left to right, as a way to rewrite terms. */
record Rule(Law law, Term left, Term right) {
  static final List<Rule> ALL =
      Law.ALL.stream()
          .map(law -> new Rule(law, Term.of(law.left()), Term.of(law.right())))
          .toList();

  /** A condition is decided by automata, so only for terms of a few dozen symbols. */
  private static final int CONDITION_WEIGHT = 250;

  private static final int CONDITION_STEPS = 50_000;

  /** Whether some application makes a term lighter. R+RP = R(ε+P) does once R is long. */
  boolean canShorten() {
    return right.weight < left.weight
        || Measures.symbols(law.right()) < Measures.symbols(law.left());
  }

  /** Whether this takes a common factor out of a union. */
  boolean factorsOut() {
    return left.isUnion() && right.isConcat() && right.parts.stream().anyMatch(Term::isUnion);
  }

  /** Gives {@code out} the result of each application at the root of {@code term}. */
  void apply(Term term, Budget budget, Consumer<Term> out) {
    boolean conditional = !law.condition().isEmpty();
    if (!left.hasRootOf(term) || (conditional && term.weight > CONDITION_WEIGHT)) {
      return;
    }
    LawMatcher matcher = new LawMatcher(budget);
    matcher.find(
        left,
        term,
        conditional,
        context -> {
          Term replacement = matcher.instantiate(right);
          if (!conditional || sameLanguage(matcher.instantiate(left), replacement, budget)) {
            budget.spend(20L * term.parts.size());
            out.accept(context.apply(replacement));
          }
        });
  }

  /** Whether one application, anywhere in {@code from}, gives {@code to}. */
  boolean turns(Term from, Term to, Budget budget) {
    boolean[] found = {false};
    applyAnywhere(from, budget, result -> found[0] |= result.equals(to));
    return found[0];
  }

  private void applyAnywhere(Term term, Budget budget, Consumer<Term> out) {
    budget.spend(3);
    apply(term, budget, out);
    for (int i = 0; i < term.parts.size(); i++) {
      int index = i;
      applyAnywhere(
          term.parts.get(i),
          budget,
          part -> {
            budget.spend(20L * term.parts.size());
            out.accept(term.withPart(index, part));
          });
    }
  }

  /** False also when it would take too long to tell. */
  private static boolean sameLanguage(Term one, Term other, Budget budget) {

    if (Measures.isNullable(one.regex) != Measures.isNullable(other.regex)) {
      return false;
    }
    StringBuilder symbols = new StringBuilder();
    collectSymbols(one.regex, symbols);
    Alphabet alphabet = Alphabet.of(symbols.toString());
    Budget allowance = budget.another(CONDITION_STEPS);
    boolean same;
    try {
      Dfa first = one.regex.toDfa(alphabet, allowance).minimize();
      same = first.equals(other.regex.toDfa(alphabet, allowance).minimize());
    } catch (Budget.ExceededException e) {
      same = false;
    }
    budget.spend(3 * allowance.spent()); // for minimizing, and since small automata are slow
    return same;
  }

  private static void collectSymbols(Regex regex, StringBuilder out) {
    if (regex instanceof Regex.Symbol symbol) {
      out.appendCodePoint(symbol.codePoint());
    } else if (regex instanceof Regex.AnyOf any) {
      out.append(any.characters());
    }
    regex.parts().forEach(part -> collectSymbols(part, out));
  }
}
