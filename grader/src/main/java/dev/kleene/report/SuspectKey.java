package dev.kleene.report;

import dev.kleene.batch.GradedAnswer;
import dev.kleene.batch.GradedClass;
import dev.kleene.kind.Exercise;
import dev.kleene.text.English;
import dev.kleene.verdict.Status;
import dev.kleene.verdict.Verdict;
import dev.kleene.verdict.Witnesses;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An exercise on which most of those who answered share one wrong language, so that its key or its
 * prompt may be at fault.
 *
 * @param witnesses where that language differs from the key's
 */
public record SuspectKey(Exercise exercise, int sharing, int answered, Witnesses witnesses) {
  /** Fewer students than this agree by chance too often to cast doubt on a key. */
  private static final int FEWEST = 3;

  public static List<SuspectKey> in(GradedClass graded) {
    return IntStream.range(0, graded.exercises().size())
        .mapToObj(i -> of(graded.exercises().get(i), graded.results(i)))
        .flatMap(Optional::stream)
        .toList();
  }

  public static Optional<SuspectKey> of(Exercise exercise, List<GradedAnswer> results) {
    // A language that most share is the one that is left by Boyer and Moore's majority vote.
    Verdict leader = Verdict.missing();
    int lead = 0;
    int answered = 0;
    for (GradedAnswer result : results) {
      if (result.status() != Status.MISSING) {
        answered++;
        leader = lead == 0 ? result.verdict() : leader;
        lead += wrongLanguage(result.verdict()) == wrongLanguage(leader) ? 1 : -1;
      }
    }
    long language = wrongLanguage(leader);
    if (lead == 0 || language == 0 || exercise.wholeLanguage().isEmpty()) {
      return Optional.empty();
    }
    int sharing =
        (int) results.stream().filter(each -> wrongLanguage(each.verdict()) == language).count();
    return sharing >= FEWEST && 2 * sharing > answered
        ? Optional.of(new SuspectKey(exercise, sharing, answered, leader.witnesses()))
        : Optional.empty();
  }

  /** 0 if it has none. */
  private static long wrongLanguage(Verdict verdict) {
    return verdict.status() == Status.INCORRECT ? verdict.language() : 0;
  }

  /** Whole sentences for the instructor. */
  public String advice() {
    return "Check the key of %s, in %s: %s of the %s who answered share one wrong language. %s"
        .formatted(
            exercise.id(),
            exercise.origin().file(),
            English.number(sharing),
            English.number(answered),
            witnesses.describe("It"))
        .strip();
  }
}
