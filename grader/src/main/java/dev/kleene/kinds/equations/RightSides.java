package dev.kleene.kinds.equations;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Automaton;
import dev.kleene.automata.Automaton.Move;
import dev.kleene.automata.Budget;
import dev.kleene.automata.Dfa;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Works with right sides as minimal DFAs over the symbols and, after them, the unknowns. */
record RightSides(Alphabet alphabet, Budget budget) {
  private static final int STEPS_FOR_A_MOVE = 40;

  /** The language of a right side when each unknown has its value. */
  Automaton value(Dfa right, List<Dfa> values) {
    Automaton.Builder nfa = new Automaton.Builder(alphabet);
    for (Move move : copy(right, "r", true, nfa)) {
      Dfa value = values.get(move.symbol() - alphabet.size());
      String part = move.symbol() + ">" + move.to() + ":";
      copy(value, part, false, nfa);
      nfa.move(move.from(), Automaton.EPSILON, nfa.state(part + Dfa.START));
      for (int state = 0; state < value.size(); state++) {
        if (value.accepts(state)) {
          nfa.move(nfa.state(part + state), Automaton.EPSILON, move.to());
        }
      }
    }
    return nfa.build(nfa.state("r" + Dfa.START));
  }

  /** Whether an unknown only ever ends a word, or with {@code backwards} begins one. */
  boolean isLinear(Dfa right, boolean backwards) {
    Dfa dfa = facing(right, backwards);
    BitSet live = dfa.liveStates();
    IntPredicate goesOn =
        state ->
            IntStream.range(0, dfa.alphabet().size())
                .anyMatch(symbol -> live.get(dfa.step(state, symbol)));
    return live.stream()
        .flatMap(
            state ->
                IntStream.range(alphabet.size(), dfa.alphabet().size())
                    .map(unknown -> dfa.step(state, unknown)))
        .distinct()
        .noneMatch(goesOn);
  }

  /**
   * The least solution of linear equations: an unknown that ends a word leads on to its own side.
   */
  List<Dfa> solution(List<Dfa> system, boolean backwards) {
    Automaton.Builder nfa = new Automaton.Builder(alphabet);
    for (int state = 0; state < system.size(); state++) {
      for (Move move : copy(facing(system.get(state), backwards), state + ":", true, nfa)) {
        nfa.move(
            move.from(),
            Automaton.EPSILON,
            nfa.state((move.symbol() - alphabet.size()) + ":" + Dfa.START));
      }
    }
    return IntStream.range(0, system.size())
        .mapToObj(
            state ->
                facing(
                    nfa.build(nfa.state(state + ":" + Dfa.START)).toDfa(budget).minimize(budget),
                    backwards))
        .toList();
  }

  private Dfa facing(Dfa dfa, boolean backwards) {
    return backwards ? dfa.reverse(budget).minimize(budget) : dfa;
  }

  /**
   * Adds the live states under a prefix, and returns their moves on unknowns, which it leaves out.
   */
  private List<Move> copy(Dfa dfa, String prefix, boolean accepts, Automaton.Builder nfa) {
    budget.spend((long) STEPS_FOR_A_MOVE * dfa.size() * dfa.alphabet().size());
    List<Move> onUnknowns = new ArrayList<>();
    BitSet live = dfa.liveStates();
    for (int state : live.stream().toArray()) {
      int from = nfa.state(prefix + state);
      if (accepts && dfa.accepts(state)) {
        nfa.accept(from);
      }
      for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
        int to = dfa.step(state, symbol);
        if (live.get(to) && symbol < alphabet.size()) {
          nfa.move(from, symbol, nfa.state(prefix + to));
        } else if (live.get(to)) {
          onUnknowns.add(new Move(from, symbol, nfa.state(prefix + to)));
        }
      }
    }
    return onUnknowns;
  }
}
