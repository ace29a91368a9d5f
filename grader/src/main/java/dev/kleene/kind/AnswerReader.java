package dev.kleene.kind;

import dev.kleene.automata.Budget;
import dev.kleene.format.Machine;
import dev.kleene.format.SketchedText;
import dev.kleene.format.diagram.Diagram;
import dev.kleene.reading.PassedOver;
import dev.kleene.text.UnreadableException;
import java.util.Optional;

/**
 * Reads answers, for grading, previews and reports alike. It holds nothing of the target. Where a
 * method takes a budget, it throws {@link Budget.ExceededException} if the share for reading runs
 * out.
 */
public interface AnswerReader<A> {
  A read(String answer, Budget budget) throws UnreadableException;

  /** What the reading of this answer left aside. */
  default PassedOver passedOver(A answer) {
    return PassedOver.NOTHING;
  }

  /** Whether the answer is the exercise's form with nothing filled in. */
  default boolean isBlankForm(String answer, Budget budget) {
    return false;
  }

  /** How an answer that is no expression or machine is read, as far as it goes; or empty. */
  default String readAs(String answer, Budget budget) throws UnreadableException {
    return "";
  }

  /** The expression or machine in an answer, or in one blank of its form, to be shown or run. */
  default Optional<Machine> understand(String text, Budget budget) throws UnreadableException {
    return Optional.empty();
  }

  /**
   * For working that changes the given graph: the graph as this working leaves it, right or wrong.
   * Empty if students are not shown the given one.
   */
  default Optional<Diagram> graphAfter(String working, Budget budget) throws UnreadableException {
    return Optional.empty();
  }

  /** The machine in an answer, however unfinished, to be edited; or empty if none is asked for. */
  default Optional<SketchedText> sketch(String text, Budget budget) throws UnreadableException {
    return Optional.empty();
  }
}
