package dev.kleene.report.html;

import dev.kleene.automata.Budget;
import dev.kleene.batch.GradedAnswer;
import dev.kleene.batch.Lateness;
import dev.kleene.format.Machine;
import dev.kleene.format.MachineReader;
import dev.kleene.kind.Exercise;
import dev.kleene.reading.Matching;
import dev.kleene.text.English;
import dev.kleene.text.Numbers;
import dev.kleene.text.UnreadableException;
import dev.kleene.verdict.Verdict;
import java.util.EnumSet;
import java.util.Optional;

/**
 * One student's result, as the instructor's page lists it.
 *
 * @param number the exercise's place on every page, from 1
 */
public record ListedAnswer(Person person, int number, GradedAnswer result) {
  /** To this exercise on the student's page. */
  public String link() {
    return person.page() + "#e" + number;
  }

  boolean isLate() {
    return EnumSet.of(Lateness.State.LATE, Lateness.State.CLOSED)
        .contains(result.lateness().state());
  }

  /** As in "2 days, −1.5". */
  public String lateness() {
    return result.lateness().state() == Lateness.State.CLOSED
        ? "After closing"
        : English.count(result.lateness().days(), "day")
            + result
                .latePenalty()
                .filter(cost -> cost.signum() > 0)
                .map(cost -> ", −" + Numbers.plain(cost))
                .orElse("");
  }

  public Verdict verdict() {
    return result.verdict();
  }

  /** The answer as it was typed, or a JFLAP file as it was read. */
  public String spelling() {
    if (!isJflap(result.answer())) {
      return result.answer().strip();
    }
    return verdict().readAs().isEmpty() ? "(a JFLAP file)" : verdict().readAs();
  }

  /** Other markup is shown as the text that it is. */
  static boolean isJflap(String answer) {
    return MachineReader.isJflap(answer) && answer.contains("<structure");
  }

  /** The expression or machine that the grader saw, unless it could not read one. */
  static Optional<Machine> understood(Exercise exercise, String answer) {
    Budget budget = Budget.standard();
    try {
      return Matching.charging(
          budget, () -> exercise.problem().reader().understand(answer, budget));
    } catch (UnreadableException | Budget.ExceededException e) {
      return Optional.empty();
    }
  }
}
