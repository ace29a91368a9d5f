package dev.kleene.steps;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Budget;
import dev.kleene.automata.Dfa;
import dev.kleene.regex.Regex;
import java.util.List;
import java.util.stream.Stream;

/**
 * The regular operations on minimal DFAs. Redoing a student's recurrence on these stays small where
 * expressions would grow fourfold a step, and {@code equals} compares languages.
 */
public final class DfaAlgebra {
  private final Alphabet alphabet;
  private final Budget budget;
  public final Dfa empty;
  final Dfa epsilon;

  DfaAlgebra(Alphabet alphabet, Budget budget) {
    this.alphabet = alphabet;
    this.budget = budget;
    this.empty = of(Regex.empty());
    this.epsilon = of(Regex.epsilon());
  }

  public Dfa of(Regex regex) {
    return regex.toDfa(alphabet, budget).minimize(budget);
  }

  public Dfa union(Dfa a, Dfa b) {
    return a.isEmpty() ? b : b.isEmpty() ? a : a.union(b, budget).minimize(budget);
  }

  public Dfa withoutEpsilon(Dfa a) {
    return a.intersection(epsilon.complement(), budget).minimize(budget);
  }

  Dfa concat(Dfa... parts) {
    return Stream.of(parts).anyMatch(Dfa::isEmpty)
        ? empty
        : Dfa.concat(List.of(parts), budget).minimize(budget);
  }

  Dfa star(Dfa body) {
    return body.star(budget).minimize(budget);
  }
}
