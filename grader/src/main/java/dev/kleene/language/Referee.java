package dev.kleene.language;

import dev.kleene.automata.Budget;
import dev.kleene.verdict.Witnesses;
import java.util.Optional;

/** A second engine, which repeats a comparison from the definitions alone. */
public interface Referee {
  /** For grading without the cross-check. */
  static Referee none() {
    return target -> (answer, budget) -> Optional.empty();
  }

  static Referee brics() {
    return BricsOpinion::new;
  }

  Opinion on(Language target);

  /** The referee's view of answers to one target. It serves many threads at once. */
  interface Opinion {
    /**
     * The counterexamples that it finds, or empty if it declines the work.
     *
     * @throws Budget.ExceededException if it has to give up
     */
    Optional<Witnesses> witnesses(Definition.Direct answer, Budget budget);
  }
}
