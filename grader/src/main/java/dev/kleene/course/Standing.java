package dev.kleene.course;

import dev.kleene.batch.Transcript;
import dev.kleene.course.store.Member;
import dev.kleene.kind.Exercise;
import dev.kleene.text.Numbers;
import dev.kleene.verdict.Verdict;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * How one student stands on one assignment.
 *
 * @param exercises in the assignment's order
 */
public record Standing(
    Member member, OfferedAssignment assignment, Terms terms, List<ExerciseStanding> exercises) {
  public ExerciseStanding on(Exercise exercise) {
    return exercises.stream()
        .filter(each -> each.exercise().id().equals(exercise.id()))
        .findFirst()
        .orElseThrow();
  }

  /**
   * That of the last attempt, if it had this text and the exercise has not changed. A second click,
   * or a second try after a reply was lost, must not cost an attempt.
   */
  public Optional<Verdict> verdictIfRepeated(Exercise exercise, String answer) {
    return on(exercise).attempts().stream()
        .reduce((first, second) -> second)
        .filter(last -> last.stored().usesAttempt() && last.stored().answer().equals(answer))
        .filter(last -> last.stored().markedVersion().equals(assignment.version(exercise).digest()))
        .filter(last -> last.stored().variant().equals(exercise.variant()))
        .map(last -> last.result().verdict());
  }

  public boolean isEmpty() {
    return exercises.stream().allMatch(ExerciseStanding::isEmpty);
  }

  public boolean isPending() {
    return exercises.stream().anyMatch(ExerciseStanding::isPending);
  }

  /** It may still rise while a review is open. */
  public BigDecimal total() {
    return exercises.stream()
        .map(ExerciseStanding::secured)
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** As in "7 / 10" or "7 / 10 so far"; empty if there is nothing to give a score for. */
  public String score() {
    return isEmpty()
        ? ""
        : Numbers.plain(total())
            + " / "
            + Numbers.plain(assignment.points())
            + (isPending() ? " so far" : "");
  }

  public Optional<Instant> lastWork() {
    return exercises.stream()
        .flatMap(each -> each.attempts().stream())
        .map(each -> each.stored().submitted())
        .max(Comparator.naturalOrder());
  }

  /** In the assignment's order. */
  public Transcript transcript() {
    return new Transcript(
        member.student(), exercises.stream().map(ExerciseStanding::counting).toList());
  }
}
