package dev.kleene.bench;

import dev.kleene.automata.Budget;
import dev.kleene.automata.Share;
import dev.kleene.kind.Exercise;
import dev.kleene.testing.Fixtures;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * A family of answers that was built to be costly.
 *
 * @param yaml the exercise
 * @param ofLength a member with about so many characters
 * @param explodes whether its DFA is too large to build, so that only the budget bounds its cost
 */
record WorstAnswer(String yaml, String name, IntFunction<String> ofLength, boolean explodes) {
  static final int ORDINARY = 1_000;
  static final int NEAR_THE_LIMIT = 95_000;

  Exercise exercise() {
    return Fixtures.exercise(yaml);
  }

  /** The steps of all the shares together. */
  static long spent(Budget budget) {
    return Stream.of(Share.values()).mapToLong(share -> budget.share(share).spent()).sum();
  }
}
