package dev.kleene.kinds.thompson;

import dev.kleene.automata.Automaton;
import dev.kleene.automata.Automaton.Move;
import dev.kleene.automata.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The student's moves, and the ε-paths that can stand for one ε-move of the construction. One more
 * state, the exit, has an ε-move from each accepting state, so that to accept is to lead on.
 */
final class MoveGraph {
  /** Beyond a few, most fragments that go on at an orphan are dropped before they are charged. */
  private static final int FEW_ORPHANS = 16;

  private static final int FEW_LINKS = 64;
  private static final long STEPS_FOR_A_LINK = 400;

  private static final long STEPS_FOR_AN_ORPHAN = 300;

  private final Automaton graph;
  private final Budget budget;
  private final List<List<Integer>> out = new ArrayList<>();
  private final List<List<Integer>> in = new ArrayList<>();
  private final BitSet labelled = new BitSet();
  private final List<Integer> orphans;
  private final Map<Search, Map<Integer, BitSet>> paths = new HashMap<>();

  /** {@code detours} is how many states a path may pass that a stray move has spoilt. */
  private record Search(int from, boolean fansOut, int detours) {}

  MoveGraph(Automaton nfa, Budget budget) {
    this.budget = budget;
    List<String> states = new ArrayList<>(nfa.states());
    states.add("exit");
    List<Move> moves = new ArrayList<>(nfa.moves());
    nfa.accepting().forEach(state -> moves.add(new Move(state, Automaton.EPSILON, nfa.size())));
    this.graph = new Automaton(nfa.alphabet(), states, nfa.start(), List.of(), moves);
    states.forEach(state -> in.add(new ArrayList<>()));
    states.forEach(state -> out.add(new ArrayList<>()));
    for (int index = 0; index < size(); index++) {
      out.get(move(index).from()).add(index);
      in.get(move(index).to()).add(index);
      labelled.set(index, move(index).symbol() != Automaton.EPSILON);
    }
    this.orphans = findOrphans();
  }

  int start() {
    return graph.start();
  }

  int exit() {
    return graph.size() - 1;
  }

  /** The number of moves. */
  int size() {
    return graph.moves().size();
  }

  Move move(int index) {
    return graph.moves().get(index);
  }

  List<Integer> movesFrom(int state) {
    return out.get(state);
  }

  boolean readsSymbol(int state) {
    return movesFrom(state).stream().anyMatch(labelled::get);
  }

  boolean hasOneWayIn(int state) {
    return in.get(state).size() == 1;
  }

  boolean leaves(Fragment fragment, int state) {
    budget.spendTime(10 + 4L * movesFrom(state).size());
    return movesFrom(state).stream().anyMatch(fragment.moves()::get);
  }

  /** The ends of a fragment are open, so the state that joins them is one move beyond its own. */
  boolean touches(BitSet moves, int state) {
    budget.spend(moves.cardinality());
    return moves.stream()
        .mapToObj(this::move)
        .anyMatch(
            move ->
                move.from() == state
                    || move.to() == state
                    || graph.targets(move.to(), Automaton.EPSILON).contains(state));
  }

  /** How many other moves touch the states inside a fragment. The construction makes none. */
  int leaks(Fragment fragment, int start) {
    BitSet used = fragment.moves();
    budget.spend(4L * used.cardinality());
    BitSet inside = new BitSet();
    used.stream()
        .forEach(
            index -> {
              inside.set(move(index).from());
              inside.set(move(index).to());
            });
    inside.clear(start);
    fragment.ends().keySet().forEach(inside::clear);
    BitSet others = new BitSet();
    inside.stream()
        .forEach(
            state -> {
              out.get(state).forEach(others::set);
              in.get(state).forEach(others::set);
            });
    others.andNot(used);
    return others.cardinality();
  }

  /** No labelled move may stand for two symbols of the expression. */
  boolean areApart(Fragment first, Fragment second) {
    BitSet shared = (BitSet) labelled.clone();
    shared.and(first.moves());
    return !shared.intersects(second.moves());
  }

  /** Where the automaton goes on after ∅ or a missing move: the sources of what is unreachable. */
  List<Integer> orphans() {
    budget.spendTime(STEPS_FOR_AN_ORPHAN * Math.max(0, orphans.size() - FEW_ORPHANS));
    return orphans;
  }

  /** Each link that is tried copies a set of moves. Only a very wide fork offers many at once. */
  void chargeForLinks(long links) {
    budget.spendTime((STEPS_FOR_A_LINK + size() / 16) * Math.max(0, links - FEW_LINKS));
  }

  BitSet reachableFrom(int state) {
    budget.spend(10L * size());
    BitSet seen = Automaton.only(state);
    Deque<Integer> pending = new ArrayDeque<>(List.of(state));
    while (!pending.isEmpty()) {
      for (Move move : graph.movesFrom(pending.pop())) {
        if (!seen.get(move.to())) {
          seen.set(move.to());
          pending.push(move.to());
        }
      }
    }
    return seen;
  }

  /** The ends of the ε-paths that pass no state with a choice, each with the moves to it. */
  Map<Integer, BitSet> links(int from, int detours) {
    return paths(new Search(from, false, detours));
  }

  /** The same for paths that pass no state where others join: the forks of a union. */
  Map<Integer, BitSet> forks(int from, int detours) {
    return paths(new Search(from, true, detours));
  }

  private Map<Integer, BitSet> paths(Search search) {
    Map<Integer, BitSet> found = paths.get(search);
    if (found == null) {
      found = search.detours == 0 ? direct(search) : withDetours(search);
      paths.put(search, found);
    }
    return found;
  }

  private Map<Integer, BitSet> direct(Search search) {
    record Path(int end, BitSet moves) {}
    Map<Integer, BitSet> found = new LinkedHashMap<>();
    Deque<Path> pending = new ArrayDeque<>(List.of(new Path(search.from, new BitSet())));
    while (!pending.isEmpty()) {
      Path path = pending.remove();
      for (int index : movesFrom(path.end)) {
        if (labelled.get(index) || path.moves.get(index)) {
          continue;
        }
        budget.spend(200 + size() / 4);
        int to = move(index).to();
        BitSet moves = (BitSet) path.moves.clone();
        moves.set(index);
        found.computeIfAbsent(to, unused -> new BitSet()).or(moves);
        if (to != search.from && (search.fansOut ? hasOneWayIn(to) : movesFrom(to).size() == 1)) {
          pending.add(new Path(to, moves));
        }
      }
    }
    return found;
  }

  private Map<Integer, BitSet> withDetours(Search search) {
    Map<Integer, BitSet> shorter =
        paths(new Search(search.from, search.fansOut, search.detours - 1));
    Map<Integer, BitSet> found = new LinkedHashMap<>(shorter);
    shorter.forEach(
        (via, before) ->
            paths(new Search(via, search.fansOut, 0))
                .forEach(
                    (to, after) -> {
                      budget.spend(20);
                      if (!found.containsKey(to)) {
                        BitSet moves = (BitSet) before.clone();
                        moves.or(after);
                        found.put(to, moves);
                      }
                    }));
    return found;
  }

  private List<Integer> findOrphans() {
    BitSet lost = graph.reachable();
    lost.flip(0, exit());
    lost.clear(exit());
    lost.stream().filter(state -> movesFrom(state).isEmpty()).boxed().toList().forEach(lost::clear);
    Map<Integer, BitSet> reach = new HashMap<>();
    lost.stream().forEach(state -> reach.put(state, reachableFrom(state)));
    budget.spend(4L * reach.size() * reach.size());
    return reach.entrySet().stream()
        .filter(
            state ->
                reach.entrySet().stream()
                    .noneMatch(
                        other ->
                            other.getValue().get(state.getKey())
                                && !state.getValue().get(other.getKey())))
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }
}
