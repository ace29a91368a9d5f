package dev.kleene.kinds.product;

import dev.kleene.automata.Automaton;
import dev.kleene.automata.Budget;
import dev.kleene.construction.Product;
import dev.kleene.construction.Product.Pair;
import dev.kleene.reading.StateNames;
import dev.kleene.steps.SubmittedAutomaton;
import dev.kleene.text.Diagnostic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A student's automaton with each state taken as the pair that it names. */
final class PairTable {
  /** A name is cut in two after each of its characters. */
  private static final long STEPS_FOR_A_CUT = 1_000;

  final SubmittedAutomaton submitted;
  private final Product product;
  private final Automaton automaton;
  private final Map<Integer, Pair> pairOfState = new HashMap<>();
  private final Map<Pair, List<Integer>> statesOfPair = new LinkedHashMap<>();
  private final Map<Pair, Diagnostic> faults = new HashMap<>();
  private final List<String> otherNames = new ArrayList<>();

  PairTable(
      Product product,
      SubmittedAutomaton submitted,
      Map<String, String> shortNames,
      Budget budget) {
    this.product = product;
    this.submitted = submitted;
    this.automaton = submitted.automaton();
    PairNames names = new PairNames(product);
    Function<String, Optional<Pair>> meaning =
        name ->
            names
                .pair(shortNames.getOrDefault(StateNames.key(name), name))
                .or(
                    () ->
                        Optional.of(new Pair(product.first().trap(), product.second().trap()))
                            .filter(unused -> names.isTrap(name)));
    for (int state = 0; state < automaton.size(); state++) {
      budget.spendTime(STEPS_FOR_A_CUT * automaton.name(state).length());
      Optional<Pair> pair = meaning.apply(automaton.name(state));
      if (pair.isPresent()) {
        pairOfState.put(state, pair.get());
        statesOfPair.computeIfAbsent(pair.get(), unused -> new ArrayList<>()).add(state);
      } else {
        otherNames.add(automaton.name(state));
      }
    }
    for (Diagnostic fault : submitted.machine().skipped()) {
      Optional.of(submitted.head(fault))
          .filter(head -> !head.isEmpty())
          .flatMap(meaning)
          .ifPresent(row -> faults.putIfAbsent(row, fault));
    }
  }

  /** The names of the student's states that stand for no pair. */
  List<String> otherNames() {
    return otherNames;
  }

  Optional<Pair> start() {
    return Optional.ofNullable(pairOfState.get(automaton.start()));
  }

  /** Every pair that is named anywhere. */
  Set<Pair> pairs() {
    return statesOfPair.keySet();
  }

  boolean hasRow(Pair pair) {
    return states(pair).anyMatch(submitted.machine().described()::contains);
  }

  /** The first unreadable line that begins with this pair, and so costs that row alone. */
  Optional<Diagnostic> fault(Pair row) {
    return Optional.ofNullable(faults.get(row));
  }

  boolean accepts(Pair pair) {
    return states(pair).anyMatch(automaton::accepts);
  }

  /** Less the void pairs, and the states that are no pairs. */
  Set<Pair> targets(Pair row, int symbol) {
    return written(row, symbol)
        .map(pairOfState::get)
        .filter(pair -> pair != null && !product.isVoid(pair))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** The first target that is no pair. */
  Optional<String> strayTarget(Pair row, int symbol) {
    return written(row, symbol)
        .filter(state -> !pairOfState.containsKey(state))
        .findFirst()
        .map(automaton::name);
  }

  boolean hasMove(Pair row, int symbol) {
    return written(row, symbol).findAny().isPresent();
  }

  private Stream<Integer> written(Pair row, int symbol) {
    return states(row).flatMap(state -> automaton.targets(state, symbol).stream());
  }

  private Stream<Integer> states(Pair pair) {
    return statesOfPair.getOrDefault(pair, List.of()).stream();
  }
}
