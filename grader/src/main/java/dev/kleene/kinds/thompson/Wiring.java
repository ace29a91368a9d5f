package dev.kleene.kinds.thompson;

import dev.kleene.kinds.thompson.Defect.Sort;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The ε-moves around fragments, in every way that the student's automaton allows. */
record Wiring(MoveGraph graph, Tolerance tolerance) {
  /** The states where a part may begin, one link after {@code from}. */
  List<Fragment> linked(int from) {
    return ending(from, graph.links(from, detours()));
  }

  List<Fragment> forked(int from) {
    return ending(from, graph.forks(from, detours()));
  }

  /** The same, if the link is not there or breaks off. */
  List<Fragment> unlinked(int from, int step) {
    if (tolerance.weight() == 0) {
      return List.of();
    }
    return Stream.concat(
            Stream.of(Fragment.at(from)),
            forked(from).stream().filter(fork -> mayLackBranch(fork.end())))
        .flatMap(last -> resumed(last.with(new Defect(Sort.NO_WAY_IN, step, last.end()))))
        .toList();
  }

  private boolean mayLackBranch(int state) {
    return graph.hasOneWayIn(state)
        && graph.movesFrom(state).size() < 2
        && !graph.readsSymbol(state);
  }

  /** After a missing link, the automaton goes on at an orphan or a link beyond one. */
  private Stream<Fragment> resumed(Fragment broken) {
    return tolerance.allows(broken)
        ? graph.orphans().stream()
            .flatMap(
                orphan -> Stream.concat(Stream.of(Fragment.at(orphan)), linked(orphan).stream()))
            .map(broken::then)
        : Stream.empty();
  }

  private boolean isStranded(Fragment joined) {
    return graph.movesFrom(joined.end()).isEmpty();
  }

  /** The fragment with all its ends led to one state, which may be one of them. */
  List<Fragment> joined(Fragment fragment, int step) {
    Set<Integer> targets = new LinkedHashSet<>();
    for (int end : fragment.ends().keySet()) {
      targets.add(end);
      targets.addAll(graph.links(end, detours()).keySet());
    }
    targets.remove(graph.exit());
    if (fragment.ends().isEmpty()) {
      targets.add(graph.exit()); // after ∅, a part with no moves may not be written at all
    }
    if (fragment.ends().isEmpty() || fragment.weight() < tolerance.weight()) {
      targets.addAll(graph.orphans());
    }
    graph.chargeForLinks((long) targets.size() * fragment.ends().size());
    Fragment claimed = fragment.claimedBy(step);
    return targets.stream()
        .map(target -> joinedAt(claimed, target))
        .filter(tolerance::allows)
        .toList();
  }

  /** The same, and also with the link missing that should follow. */
  List<Fragment> continued(Fragment fragment, int step) {
    return Stream.concat(joined(fragment, step).stream(), brokenOff(fragment, step).stream())
        .toList();
  }

  /** The fragment as far as a state with no move, and as it goes on after a missing link. */
  List<Fragment> brokenOff(Fragment fragment, int step) {
    if (fragment.weight() >= tolerance.weight()) {
      return List.of();
    }
    List<Fragment> stranded =
        joined(fragment, step).stream()
            .filter(joined -> joined.weight() == fragment.weight() && isStranded(joined))
            .toList();
    Stream<Fragment> resumed =
        Stream.concat(
                stranded.stream(), Stream.of(fragment).filter(open -> open.ends().size() == 1))
            .flatMap(last -> resumed(last.with(new Defect(Sort.NO_WAY_ON, step, last.end()))));
    return Stream.concat(stranded.stream(), resumed).toList();
  }

  Fragment joinedAt(Fragment fragment, int target) {
    Fragment joined = fragment;
    for (Defect open : fragment.ends().values()) {
      joined = link(joined, open, target, open.state() == target);
    }
    return joined.endingIn(target);
  }

  /** With a link from each end back to {@code target}. The ends stay open. */
  Fragment looped(Fragment fragment, int target, OutlineNode loop) {
    Fragment looped = fragment;
    for (Defect open : fragment.ends().values()) {
      // The start of an inner star needs no move to itself, as a symbol's own loop would.
      boolean idle =
          open.state() == target && (open.sort() == Sort.NO_WAY_PAST || loop.symbols() == 0);
      looped = link(looped, new Defect(Sort.NO_WAY_BACK, loop.step(), open.state()), target, idle);
    }
    return looped;
  }

  /** With the link from the state of {@code ifMissing}, or else with that defect. */
  Fragment link(Fragment fragment, Defect ifMissing, int target, boolean needless) {
    BitSet link = graph.links(ifMissing.state(), needless ? 0 : detours()).get(target);
    return link != null ? fragment.using(link) : needless ? fragment : fragment.with(ifMissing);
  }

  private int detours() {
    return Math.min(1, tolerance.strays());
  }

  private List<Fragment> ending(int from, Map<Integer, BitSet> paths) {
    return paths.entrySet().stream()
        .filter(path -> path.getKey() != graph.exit() && path.getKey() != from)
        .map(path -> Fragment.at(path.getKey()).using(path.getValue()))
        .toList();
  }
}
