package dev.kleene.language;

import dev.kleene.automata.Budget;
import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Hands brics an NFA that it can determinize within a budget. brics cannot be interrupted, but it
 * hashes a state whenever it puts one into a subset, so these states charge for their hash codes.
 */
final class BricsNfa {
  private static final int STEPS_FOR_AN_ARROW = 40;
  private static final int STEPS_FOR_A_HASH = 20;

  /** A state that is being described, whose successors are named by keys. */
  interface Draft<K> {
    void acceptIf(boolean accepts);

    void addArrow(char first, char last, K to);
  }

  private final Budget budget;
  private final int stepsForAHash;

  /** For each arrow that brics follows, it may have looked at one for every symbol. */
  BricsNfa(int symbols, Budget budget) {
    this.budget = budget;
    this.stepsForAHash = STEPS_FOR_A_HASH + symbols;
  }

  Automaton determinized(Automaton nfa) {
    return determinized(
        nfa.getInitialState(),
        (original, state) -> {
          state.acceptIf(original.isAccept());
          for (Transition arrow : original.getTransitions()) {
            state.addArrow(arrow.getMin(), arrow.getMax(), arrow.getDest());
          }
        });
  }

  /** Has each state described once, if arrows lead to it from {@code start}. */
  <K> Automaton determinized(K start, BiConsumer<K, Draft<K>> describe) {
    State initial = new ChargingState(0);
    Map<K, State> states = new HashMap<>(Map.of(start, initial));
    Deque<K> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      K key = pending.remove();
      State state = Objects.requireNonNull(states.get(key));
      describe.accept(
          key,
          new Draft<>() {
            @Override
            public void acceptIf(boolean accepts) {
              state.setAccept(accepts || state.isAccept());
            }

            @Override
            public void addArrow(char first, char last, K to) {
              budget.spend(STEPS_FOR_AN_ARROW);
              State next = states.get(to);
              if (next == null) {
                next = new ChargingState(states.size());
                states.put(to, next);
                pending.add(to);
              }
              state.addTransition(new Arrow(first, last, next));
            }
          });
    }
    Automaton automaton = new Automaton();
    automaton.setInitialState(initial);
    automaton.setDeterministic(false);
    automaton.determinize();
    return automaton;
  }

  private final class ChargingState extends State {
    private final int hash;

    /** A subset's hash code is the sum of its members', so theirs must not be in step. */
    ChargingState(int index) {
      this.hash = new SplittableRandom(index).nextInt();
    }

    @Override
    public int hashCode() {
      budget.spend(stepsForAHash);
      return hash;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return this == other;
    }
  }

  /** brics hashes an arrow by its symbols alone, so n arrows on one symbol would take n² steps. */
  private static final class Arrow extends Transition {
    Arrow(char first, char last, State to) {
      super(first, last, to);
    }

    @Override
    public int hashCode() {
      return super.hashCode() + ((ChargingState) getDest()).hash;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Arrow && super.equals(other);
    }
  }
}
