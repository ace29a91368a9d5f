package dev.kleene.language;

import dev.kleene.automata.Difference;
import dev.kleene.verdict.CrossCheck;
import dev.kleene.verdict.PartType;
import dev.kleene.verdict.Policy;
import dev.kleene.verdict.Status;
import dev.kleene.verdict.Verdict;
import dev.kleene.verdict.Witnesses;
import org.jspecify.annotations.Nullable;

/**
 * What comparing an answer's language with a target's found.
 *
 * @param difference null if the budget ran out; {@code witnesses} are then those found on the fly
 */
public record Comparison(
    Witnesses witnesses, @Nullable Difference difference, CrossCheck crossCheck) {
  /** Proved equal, and not disputed. */
  public boolean isEqual() {
    return difference != null && difference.isEmpty() && crossCheck != CrossCheck.DISAGREED;
  }

  /** Shown to differ, and not disputed. */
  public boolean isDifferent() {
    return !witnesses.isEmpty() && crossCheck != CrossCheck.DISAGREED;
  }

  /** The verdict on the language alone, about a subject such as "Your expression". */
  public Verdict verdict(String subject, Policy policy) {
    if (crossCheck == CrossCheck.DISAGREED) {
      return Verdict.disputed().withWitnesses(witnesses);
    } else if (isEqual()) {
      return Verdict.correct().withCrossCheck(crossCheck);
    } else if (!isDifferent()) {
      return Verdict.overBudget();
    }
    Verdict wrong =
        policy.showsCounterexamples()
            ? Verdict.of(Status.INCORRECT)
                .saying(PartType.COUNTEREXAMPLE, witnesses.describe(subject))
            : Verdict.incorrect(subject + " does not have the right language.");
    return wrong.withLanguage(
        difference == null ? 0 : difference.fingerprint(), witnesses, crossCheck);
  }
}
