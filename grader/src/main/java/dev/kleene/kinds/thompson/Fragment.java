package dev.kleene.kinds.thompson;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A piece of the student's automaton, taken for a part of the expression. Its ends are left open,
 * as Sipser leaves them. Most books join them in one new state, which is left to the enclosing
 * part.
 *
 * @param ends each with the defect that it is if no ε-move leads on from it
 * @param moves by their indexes in the {@link MoveGraph}; never changed
 * @param placed the moves of each subexpression in it, inner ones first
 */
record Fragment(
    Map<Integer, Defect> ends, BitSet moves, List<Defect> defects, List<Placed> placed) {
  record Placed(int step, BitSet moves) {}

  /** A move that is missing weighs more than one that is left over, which is at least there. */
  static final int COST_OF_A_DEFECT = 2;

  static final Fragment NOTHING = new Fragment(Map.of(), new BitSet(), List.of(), List.of());

  static Fragment at(int state) {
    return NOTHING.endingIn(state);
  }

  Fragment endingIn(int state) {
    return withEnds(Map.of(state, new Defect(Defect.Sort.NO_WAY_ON, OutlineNode.NO_STEP, state)));
  }

  Fragment withEnds(Map<Integer, Defect> others) {
    return new Fragment(others, moves, defects, placed);
  }

  /** The one end of a fragment that has been joined. */
  int end() {
    return ends.keySet().iterator().next();
  }

  Fragment alsoEndingIn(Defect ifOpen) {
    Map<Integer, Defect> more = new TreeMap<>(ends);
    more.put(ifOpen.state(), ifOpen);
    return withEnds(more);
  }

  /** With {@code step} answering for those ends that no inner step does. */
  Fragment claimedBy(int step) {
    Map<Integer, Defect> claimed = new TreeMap<>(ends);
    claimed.replaceAll(
        (end, open) ->
            open.step() == OutlineNode.NO_STEP ? new Defect(open.sort(), step, end) : open);
    return withEnds(claimed);
  }

  Fragment using(BitSet more) {
    BitSet all = (BitSet) moves.clone();
    all.or(more);
    return new Fragment(ends, all, defects, placed);
  }

  Fragment with(Defect defect) {
    return new Fragment(ends, moves, both(defects, List.of(defect)), placed);
  }

  Fragment placedFor(int step) {
    return new Fragment(ends, moves, defects, both(placed, List.of(new Placed(step, moves))));
  }

  Fragment then(Fragment next) {
    return new Fragment(
        next.ends, using(next.moves).moves, both(defects, next.defects), both(placed, next.placed));
  }

  /** Several branches may lie behind one missing link. */
  Fragment beside(Fragment other) {
    Map<Integer, Defect> all = new TreeMap<>(ends);
    all.putAll(other.ends);
    List<Defect> added =
        other.defects.stream()
            .filter(defect -> defect.sort() != Defect.Sort.NO_WAY_IN || !defects.contains(defect))
            .toList();
    return then(new Fragment(all, other.moves, added, other.placed));
  }

  int weight() {
    int weight = 0;
    for (Defect defect : defects) {
      weight += defect.sort().weight;
    }
    return weight;
  }

  /** Lower for a fragment that explains more moves with fewer defects. */
  int cost() {
    return COST_OF_A_DEFECT * weight() - moves.cardinality();
  }

  private static <T> List<T> both(List<T> first, List<T> second) {
    if (first.isEmpty() || second.isEmpty()) {
      return first.isEmpty() ? second : first;
    }
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return Collections.unmodifiableList(both);
  }
}
