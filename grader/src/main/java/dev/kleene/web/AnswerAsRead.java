package dev.kleene.web;

import dev.kleene.automata.Budget;
import dev.kleene.format.diagram.Diagram;
import dev.kleene.kind.AnswerReader;
import dev.kleene.kind.Exercise;
import dev.kleene.text.Diagnostic;
import dev.kleene.text.UnreadableException;
import dev.kleene.verdict.Step;
import dev.kleene.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;

/**
 * A whole answer as it was read, for a student to look over. It holds nothing of the target, nor of
 * whether the answer is right.
 *
 * @param text the expression that was read, or else the answer as it would be handed in
 * @param svg empty unless it is a machine that can be drawn
 * @param remarks on what was passed over, or could not be read
 */
public record AnswerAsRead(String text, String svg, List<String> remarks) {
  /**
   * Working is read as it is marked, so only its {@code verdict} knows the steps that cannot be.
   */
  public static AnswerAsRead of(
      ServedExercise served, String answer, Verdict verdict, LoadLimits limits) {
    Exercise exercise = served.exercise();
    boolean isWorking = exercise.kind().guide().sort().hasExpressions() && !exercise.takesOneLine();
    Preview preview =
        limits.work(
            budget ->
                Preview.of(served.reader(), exercise.alphabet(), isWorking ? "" : answer, budget));
    Diagram diagram = preview.diagram();
    List<String> remarks = new ArrayList<>(preview.notes());
    remarks.add(limits.work(budget -> passedOver(served.reader(), answer, budget)));
    verdict.steps().stream()
        .filter(step -> step.outcome() == Step.Outcome.INVALID)
        .forEach(
            step ->
                remarks.add(
                    step.title() + " cannot be read, and earns nothing. " + step.feedback()));
    if (diagram != null) {
      preview.faults().stream()
          .map(Diagnostic::message)
          .filter(fault -> remarks.stream().noneMatch(each -> each.contains(fault)))
          .toList()
          .forEach(remarks::add);
    }
    boolean readInFull =
        !preview.readAs().isEmpty()
            && (diagram == null ? !isWorking : !exercise.problem().hasSteps());
    return new AnswerAsRead(
        (readInFull ? preview.readAs() : answer).strip(),
        diagram == null
            ? ""
            : limits.drawings().pass(() -> diagram.svg("Your machine, as it was read")),
        remarks.stream().filter(each -> !each.isEmpty()).distinct().toList());
  }

  private static <A> String passedOver(AnswerReader<A> reader, String answer, Budget budget) {
    try {
      return reader.passedOver(reader.read(answer, budget)).mention();
    } catch (UnreadableException e) {
      return e.diagnostic().message();
    } catch (Budget.ExceededException e) {
      return "It is too large to read in full.";
    }
  }
}
