package dev.kleene.batch;

import dev.kleene.batch.AnswerGrader.Case;
import dev.kleene.verdict.FeedbackPart;
import dev.kleene.verdict.Verdict;
import dev.kleene.verdict.Witnesses;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** Grades distinct cases on several threads, and keeps one copy of what their verdicts share. */
final class Workers {
  private final Map<List<FeedbackPart>, List<FeedbackPart>> feedback = new ConcurrentHashMap<>();
  private final Map<Witnesses, Witnesses> witnesses = new ConcurrentHashMap<>();

  private Workers() {}

  static List<GradedAnswer> grade(
      List<Case> cases, Map<String, AnswerGrader> graders, int threads, Batch.Progress progress) {
    Workers workers = new Workers();
    return Jobs.map(
        threads,
        cases,
        given -> {
          GradedAnswer result =
              Objects.requireNonNull(graders.get(given.exercise())).examine(given);
          progress.advance();
          return workers.lean(result);
        });
  }

  /**
   * Most wrong answers are told the same as some other, and a million copies would fill the heap.
   */
  private GradedAnswer lean(GradedAnswer result) {
    Verdict verdict = result.verdict();
    return result.with(
        verdict
            .withParts(shared(feedback, verdict.parts()))
            .withWitnesses(shared(witnesses, verdict.witnesses())));
  }

  private static <T> T shared(Map<T, T> pool, T value) {
    T known = pool.get(value);
    return known != null
        ? known
        : Objects.requireNonNullElse(pool.putIfAbsent(value, value), value);
  }
}
