package dev.kleene.web;

import dev.kleene.automata.Budget;
import dev.kleene.batch.GradedAnswer;
import dev.kleene.format.diagram.Diagram;
import dev.kleene.kind.AnswerReader;
import dev.kleene.kind.Exercise;
import dev.kleene.reading.Matching;
import dev.kleene.text.Numbers;
import dev.kleene.verdict.Status;
import dev.kleene.verdict.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What Kleene made of a text, as the marker is shown it.
 *
 * @param counterexamples those that the exercise keeps from students; else empty
 * @param svg empty unless it is a machine that can be drawn
 */
public record AnswerReading(GradedAnswer result, String counterexamples, String svg) {
  static AnswerReading of(GradedAnswer result) {
    Exercise exercise = result.exercise();
    Diagram diagram =
        result.verdict().readAs().isEmpty() && result.verdict().steps().isEmpty()
            ? null
            : diagram(exercise, result.answer());
    String witnesses = result.verdict().witnesses().describe("It");
    boolean told = exercise.policy().showsCounterexamples() && result.status() != Status.REVIEW;
    return new AnswerReading(
        result,
        told ? "" : witnesses,
        diagram != null && diagram.isDrawable() ? diagram.svg("The answer, as it was read") : "");
  }

  private static @Nullable Diagram diagram(Exercise exercise, String answer) {
    Budget budget = Budget.standard();
    AnswerReader<?> reader = exercise.problem().reader();
    return Matching.charging(budget, () -> Preview.of(reader, exercise.alphabet(), answer, budget))
        .diagram();
  }

  public String score() {
    String outOf = " / " + Numbers.plain(result.exercise().points());
    return result
        .earned()
        .map(score -> Numbers.plain(score) + outOf)
        .or(() -> result.proposed().map(score -> "proposed: " + Numbers.plain(score) + outOf))
        .orElse("");
  }

  public List<Step> slips() {
    return result.verdict().steps().stream()
        .filter(step -> step.outcome() != Step.Outcome.CORRECT)
        .toList();
  }
}
