package dev.kleene.batch;

import dev.kleene.batch.AnswerGrader.Case;
import dev.kleene.verdict.Verdict;
import dev.kleene.verdict.Witnesses;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** Grades distinct cases on several threads, and keeps one copy of what their verdicts share. */
final class Workers {
  private final Map<Witnesses, Verdict> firstWith = new ConcurrentHashMap<>();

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
    Verdict first = firstWith.get(verdict.witnesses());
    if (first == null) {
      firstWith.put(verdict.witnesses(), verdict);
      return result;
    }
    return result.with(verdict.sharing(first));
  }
}
