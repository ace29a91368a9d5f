package dev.kleene.kinds.thompson;

import dev.kleene.automata.Budget;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * For each set of ends, the first of the cheapest fragments with no defect, with one, and with
 * more.
 */
final class Choices {
  private static final int STEPS_FOR_A_FRAGMENT = 150;

  private record Key(Set<Integer> ends, int weight, @Nullable BitSet moves) {}

  private record Choice(Fragment fragment, int cost) {}

  private final MoveGraph graph;
  private final Tolerance tolerance;
  private final ToIntFunction<Fragment> leaks;
  private final Budget budget;
  private final Map<Key, Choice> kept = new LinkedHashMap<>();

  Choices(MoveGraph graph, Tolerance tolerance, ToIntFunction<Fragment> leaks, Budget budget) {
    this.graph = graph;
    this.tolerance = tolerance;
    this.leaks = leaks;
    this.budget = budget;
  }

  void add(Fragment fragment) {
    budget.spend(STEPS_FOR_A_FRAGMENT + graph.size() / 4);
    int leaked = tolerance.allows(fragment) ? leaks.applyAsInt(fragment) : Integer.MAX_VALUE;
    if (leaked <= tolerance.strays()) {
      kept.merge(
          new Key(
              fragment.ends().keySet(),
              Math.min(fragment.weight(), 2),
              tolerance.exhaustive() ? fragment.moves() : null),
          new Choice(fragment, fragment.cost() + Fragment.COST_OF_A_DEFECT * leaked),
          (old, other) -> other.cost < old.cost ? other : old);
    }
  }

  void addAll(List<Fragment> fragments, Defect.Sort sort, OutlineNode part, int start) {
    fragments.forEach(fragment -> add(fragment.with(new Defect(sort, part.step(), start))));
  }

  List<Fragment> all() {
    return kept.values().stream().map(Choice::fragment).toList();
  }
}
