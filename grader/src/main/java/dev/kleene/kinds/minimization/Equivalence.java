package dev.kleene.kinds.minimization;

import dev.kleene.automata.Automaton;
import dev.kleene.automata.Budget;
import dev.kleene.automata.Word;
import dev.kleene.construction.Minimization;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which states of the given DFA are equivalent, and which words tell the others apart. */
final class Equivalence {
  /** With the trap as its last state, if it lacks a move. */
  final Automaton dfa;

  final Automaton given;
  private final Minimization work;
  private final List<Blocks> rounds;
  private final BitSet live = new BitSet();

  Equivalence(Automaton given) {
    this.given = given;
    // The limit on the given's states bounds this work.
    this.work = Minimization.of(given, Budget.unlimited());
    this.dfa = work.complete();
    this.rounds = work.rounds().stream().map(Equivalence::blocks).toList();
    for (BitSet set : classes().sets()) {
      int state = set.nextSetBit(0);
      if (dfa.accepts(state) || symbols().anyMatch(symbol -> !set.get(step(state, symbol)))) {
        live.or(set);
      }
    }
  }

  private static Blocks blocks(List<List<Integer>> classes) {
    List<BitSet> sets = new ArrayList<>();
    for (List<Integer> members : classes) {
      BitSet set = new BitSet();
      members.forEach(set::set);
      sets.add(set);
    }
    return new Blocks(sets);
  }

  /** The states that working must speak of. It may drop those that are dead or unreachable. */
  BitSet live() {
    return (BitSet) live.clone();
  }

  /** The states that working may speak of, and is marked on. */
  BitSet reachable() {
    return classes().states();
  }

  Blocks classes() {
    return round(rounds.size());
  }

  /** Past the last round that splits a class, they are all alike. */
  Blocks round(int number) {
    return rounds.get(Math.min(number, rounds.size() - 1));
  }

  int roundCount() {
    return rounds.size();
  }

  int step(int state, int symbol) {
    return dfa.movesFrom(state).get(symbol).to();
  }

  IntStream symbols() {
    return IntStream.range(0, dfa.alphabet().size());
  }

  boolean differInAccepting(StatePair pair) {
    return dfa.accepts(pair.first()) != dfa.accepts(pair.second());
  }

  String name(StatePair pair) {
    return dfa.name(pair.first()) + " and " + dfa.name(pair.second());
  }

  /** A clause with the shortest word that tells the two apart, or that says there is none. */
  String evidence(StatePair pair) {
    return work.distinguishingWord(pair.first(), pair.second())
        .map(
            word ->
                word.phrase()
                    + " is accepted from "
                    + dfa.name(accepts(pair.first(), word) ? pair.first() : pair.second())
                    + " alone")
        .orElse("no word tells them apart");
  }

  /** Why these sets are no partition of the states, if they are not. */
  Optional<String> notAPartition(Blocks blocks) {
    return reachable().stream()
        .boxed()
        .flatMap(
            state -> {
              long homes = blocks.sets().stream().filter(set -> set.get(state)).count();
              return homes == 1 || (homes == 0 && !live.get(state))
                  ? Stream.empty()
                  : Stream.of(
                      dfa.name(state)
                          + " is in "
                          + (homes == 0 ? "none" : "several")
                          + " of your classes.");
            })
        .findFirst();
  }

  private boolean accepts(int from, Word word) {
    return dfa.acceptsAny(dfa.run(from, word).get(word.length()));
  }
}
