package dev.kleene.web;

import dev.kleene.automata.Budget;
import dev.kleene.batch.GradedAnswer;
import dev.kleene.format.diagram.Diagram;
import dev.kleene.kind.Exercise;
import dev.kleene.text.Numbers;
import dev.kleene.verdict.Status;
import dev.kleene.verdict.Step;
import java.util.List;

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
            : Preview.of(
                    exercise.problem().reader(),
                    exercise.alphabet(),
                    result.answer(),
                    Budget.standard())
                .diagram();
    String witnesses = result.verdict().witnesses().describe("It");
    boolean told = exercise.policy().showsCounterexamples() && result.status() != Status.REVIEW;
    return new AnswerReading(
        result,
        told ? "" : witnesses,
        diagram != null && diagram.isDrawable() ? diagram.svg("The answer, as it was read") : "");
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
