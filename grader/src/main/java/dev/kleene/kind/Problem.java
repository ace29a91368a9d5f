package dev.kleene.kind;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Budget;
import dev.kleene.document.Page;
import dev.kleene.language.Description;
import dev.kleene.language.Referee;
import java.util.List;
import java.util.Optional;

/**
 * The part of an exercise that belongs to its kind. Immutable.
 *
 * @param <A> an answer as it was read
 */
public interface Problem<A> {
  Alphabet alphabet();

  /** One sentence, for an exercise with no prompt. */
  String task();

  /** The {@code given}: what students are shown. */
  Optional<Description> given();

  /** The {@code target}, or else the {@code given}; empty for a kind with neither. Secret. */
  Optional<Description> key();

  /** What the working starts from, which students have on paper if it is not given. Secret. */
  default Optional<Description> startingPoint() {
    return Optional.empty();
  }

  /** Adds to the statement what the keys of this kind say. Nothing secret. */
  default void state(Page page) {}

  /** Nothing secret. */
  Form form();

  /** Empty unless the answer is a machine. */
  default Optional<MachineSort> machineSort() {
    return Optional.empty();
  }

  AnswerReader<A> reader();

  /** It serves many threads at once, and may take a while to make. */
  Marker<A> marker(Referee referee);

  /** What a person gives the points for. Secret until an answer is marked. */
  default List<Criterion> rubric() {
    return List.of();
  }

  /** Whether it is marked step by step. */
  default boolean hasSteps() {
    return false;
  }

  /**
   * Meets the exercise's {@code require} if a way to do so is found. Secret.
   *
   * @throws Budget.ExceededException if the construction blows up
   */
  Solution solve(Budget budget);

  /** Adds what the exercise is allowed to say, but its author probably did not mean. */
  void lint(Warnings warnings);
}
