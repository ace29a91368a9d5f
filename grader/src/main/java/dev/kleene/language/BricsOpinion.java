package dev.kleene.language;

import dev.kleene.automata.Budget;
import dev.kleene.verdict.Witnesses;
import dk.brics.automaton.Automaton;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * brics' own verdict: both differences, and the shortest word of each. brics has no limits, so
 * {@link BricsBuilder} charges its work to a budget.
 */
final class BricsOpinion implements Referee.Opinion {
  private static final long STEPS_FOR_THE_TARGET = 40_000_000;

  /** The target's minimal DFA, and the steps that it took. */
  private record Built(Automaton minimal, long cost) {}

  private final Language target;
  private volatile boolean targetIsTooCostly;

  /** brics changes automata even as it reads them, so each thread borrows its own target. */
  private final Queue<Built> idle = new ConcurrentLinkedQueue<>();

  BricsOpinion(Language target) {
    this.target = target;
  }

  /** Every answer pays for the target, so that none depends on which of them came first. */
  @Override
  public Optional<Witnesses> witnesses(Definition.Direct answer, Budget budget) {
    budget.spend(1); // nothing is built once the budget is gone
    Built borrowed = borrow();
    if (borrowed == null) {
      budget.spend(STEPS_FOR_THE_TARGET);
      return Optional.empty();
    }
    try {
      budget.spend(borrowed.cost);
      BricsBuilder brics = new BricsBuilder(target.alphabet(), budget);
      Automaton built = brics.deterministic(answer);
      return Optional.of(
          new Witnesses(
              brics.shortestOutside(built, borrowed.minimal),
              brics.shortestOutside(borrowed.minimal, built)));
    } finally {
      idle.add(borrowed);
    }
  }

  private @Nullable Built borrow() {
    Built spare = idle.poll();
    if (spare != null || targetIsTooCostly) {
      return spare;
    }
    try {
      Budget budget = Budget.of(STEPS_FOR_THE_TARGET);
      Automaton minimal = new BricsBuilder(target.alphabet(), budget).minimal(target.definition());
      return new Built(minimal, budget.spent());
    } catch (Budget.ExceededException e) {
      targetIsTooCostly = true;
      return null;
    }
  }
}
