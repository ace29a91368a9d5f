package dev.kleene.course;

import dev.kleene.batch.GradedAnswer;
import dev.kleene.batch.GradedAttempt;
import dev.kleene.batch.Ruling;
import dev.kleene.course.store.StoredAttempt;
import dev.kleene.course.store.StoredRuling;
import dev.kleene.kind.Exercise;
import dev.kleene.submission.Source;
import dev.kleene.text.Numbers;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How one student stands on one exercise.
 *
 * @param attempts oldest first
 * @param counting the result that makes their mark
 * @param secured the most that is theirs whatever becomes of an open review
 */
public record ExerciseStanding(
    Exercise exercise, List<Settled> attempts, GradedAnswer counting, BigDecimal secured) {
  /** An attempt, and its result under the deadline and any ruling. */
  public record Settled(StoredAttempt stored, GradedAnswer result) {}

  /** The attempts and rulings are the student's own, for this exercise. */
  static ExerciseStanding of(
      OfferedAssignment assignment,
      Exercise exercise,
      Terms terms,
      List<StoredAttempt> stored,
      List<StoredRuling> rulings) {
    List<GradedAnswer> settled = new ArrayList<>();
    if (stored.isEmpty() || rulings.stream().anyMatch(each -> each.isAbout(""))) {
      settled.add(ruled(GradedAnswer.missing(exercise), null, rulings).settled(terms.deadline()));
    }
    int first = settled.size();
    for (StoredAttempt each : stored) {
      Exercise problem = assignment.variant(exercise, each.variant()).orElse(exercise);
      GradedAnswer graded =
          new GradedAnswer(problem, each.answer(), each.verdict(), sourceOf(each), "", null);
      settled.add(ruled(graded, each.submitted(), rulings).settled(terms.deadline()));
    }
    List<GradedAnswer> results = GradedAttempt.withLoweredMarksUpheld(settled);
    return new ExerciseStanding(
        exercise,
        IntStream.range(0, stored.size())
            .mapToObj(i -> new Settled(stored.get(i), results.get(first + i)))
            .toList(),
        GradedAttempt.counting(results),
        GradedAttempt.secured(results));
  }

  /** As a row, since there is no file for the marking page to show. */
  static Source sourceOf(StoredAttempt attempt) {
    return new Source("attempts", attempt.number());
  }

  private static GradedAttempt ruled(
      GradedAnswer graded, @Nullable Instant time, List<StoredRuling> rulings) {
    return rulings.stream()
        .filter(each -> each.isAbout(graded.answer()))
        .findFirst()
        .map(
            each ->
                new GradedAttempt(
                    graded, time, each.outOf(graded.exercise().points()), each.transcribed()))
        .orElseGet(() -> new GradedAttempt(graded, time, Ruling.NONE, null));
  }

  public int used() {
    return (int) attempts.stream().filter(each -> each.stored.usesAttempt()).count();
  }

  public boolean isPending() {
    return counting.score().isEmpty();
  }

  /** Whether there is neither an answer nor a score for work on paper. */
  public boolean isEmpty() {
    return attempts.isEmpty() && counting.override() == null;
  }

  public boolean counts(Settled attempt) {
    return attempt.result.source().equals(counting.source());
  }

  /** As in "3.5 / 5". */
  public String score() {
    return isEmpty()
        ? ""
        : isPending()
            ? "To review"
            : Numbers.plain(secured) + " / " + Numbers.plain(exercise.points());
  }
}
