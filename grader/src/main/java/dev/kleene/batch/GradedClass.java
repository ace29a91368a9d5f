package dev.kleene.batch;

import dev.kleene.catalog.Assignment;
import dev.kleene.kind.Exercise;
import dev.kleene.submission.Unmatched;
import dev.kleene.verdict.Status;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A class, graded. Immutable.
 *
 * @param exercises those that the submissions hold, in plain string order of id
 * @param transcripts one for each student, in plain string order of id
 * @param unmatched every row, column and file that was not graded
 * @param disagreements on how many distinct answers the two engines disagreed
 * @param assignment which may have more exercises than these
 */
public record GradedClass(
    List<Exercise> exercises,
    List<Transcript> transcripts,
    List<Unmatched> unmatched,
    int disagreements,
    Assignment assignment) {

  public GradedClass {
    exercises = List.copyOf(exercises);
    transcripts = List.copyOf(transcripts);
    unmatched = List.copyOf(unmatched);
  }

  /** For exercises that have no assignment.yaml. */
  public GradedClass(
      List<Exercise> exercises,
      List<Transcript> transcripts,
      List<Unmatched> unmatched,
      int disagreements) {
    this(exercises, transcripts, unmatched, disagreements, Assignment.of(exercises));
  }

  /** With the exercises in the assignment's order, as people are shown them. */
  public GradedClass inReadingOrder() {
    List<String> ids = exercises.stream().map(Exercise::id).toList();
    List<Integer> order =
        assignment.exercises().stream()
            .map(each -> ids.indexOf(each.id()))
            .filter(i -> i >= 0)
            .toList();
    if (order.equals(IntStream.range(0, ids.size()).boxed().toList())) {
      return this;
    }
    return new GradedClass(
        order.stream().map(exercises::get).toList(),
        transcripts.stream()
            .map(
                each ->
                    new Transcript(
                        each.student(), order.stream().map(each.results()::get).toList()))
            .toList(),
        unmatched,
        disagreements,
        assignment);
  }

  /** How many answers a person has yet to look at. */
  public int openReviews() {
    int open = 0;
    for (Transcript transcript : transcripts) {
      for (GradedAnswer result : transcript.results()) {
        open += result.status() == Status.REVIEW ? 1 : 0;
      }
    }
    return open;
  }

  /** With more that did not match. */
  public GradedClass withUnmatched(List<Unmatched> more) {
    List<Unmatched> all = new ArrayList<>(unmatched);
    all.addAll(more);
    return new GradedClass(exercises, transcripts, all, disagreements, assignment);
  }

  /** Everyone's result for the exercise at this index, in the order of the transcripts. */
  public List<GradedAnswer> results(int exercise) {
    List<GradedAnswer> results = new ArrayList<>(transcripts.size());
    for (Transcript transcript : transcripts) {
      results.add(transcript.results().get(exercise));
    }
    return results;
  }

  /** What a student can earn in all. */
  public BigDecimal points() {
    return exercises.stream().map(Exercise::points).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Whether the input gave names beside the ids. */
  public boolean hasNames() {
    return transcripts.stream().anyMatch(each -> !each.student().name().isEmpty());
  }
}
