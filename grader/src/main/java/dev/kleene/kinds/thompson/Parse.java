package dev.kleene.kinds.thompson;

import dev.kleene.automata.Automaton;
import dev.kleene.automata.Automaton.Move;
import dev.kleene.automata.Budget;
import dev.kleene.automata.Share;
import dev.kleene.kinds.thompson.Defect.Sort;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;

/**
 * How an automaton departs from the construction, by the simplest account that is found.
 *
 * @param defects what its fragments lack
 * @param strays the moves that no fragment has, and no defect accounts for
 */
record Parse(List<Defect> defects, List<Stray> strays) {
  record Stray(Move move, Defect defect) {}

  private static final int[] ALLOWANCES = {2, 4, 8, Integer.MAX_VALUE / 4};

  /** No variant needs more states in a row that only pass an ε-move on. */
  private static final int LONGEST_RUN = 4;

  /** Tries no slip, then one, and then allows ever more until no account can be simpler. */
  static Parse of(Automaton written, OutlineNode root, Budget budget) {
    Automaton nfa = withShortRuns(written);
    MoveGraph graph = new MoveGraph(nfa, budget);
    Optional<Parse> simple =
        withEveryMove(root, graph, Tolerance.NONE, budget)
            .or(
                () ->
                    within(
                        budget,
                        part -> withEveryMove(root, graph, Tolerance.NONE_EXHAUSTIVE, part)))
            .or(
                () ->
                    within(
                        budget,
                        part ->
                            withEveryMove(root, graph, Tolerance.oneDefect(state -> true), part)))
            .map(whole -> new Parse(whole.defects(), List.of()))
            .or(() -> within(budget, part -> withOneMoveAstray(nfa, root, false, part)))
            .or(() -> within(budget, part -> withOneMoveAstray(nfa, root, true, part)));
    if (simple.isPresent()) {
      return simple.get();
    }
    Fragment best = Fragment.NOTHING.with(new Defect(Sort.ABSENT, root.step(), graph.start()));
    for (int allowed : ALLOWANCES) {
      Fragment found =
          FragmentMatcher.parse(root, graph, Tolerance.upTo(allowed), budget).stream()
              .findFirst()
              .orElse(best);
      best = found.cost() < best.cost() ? found : best;
      if (best.cost() + graph.size() <= Fragment.COST_OF_A_DEFECT * allowed) {
        break;
      }
    }
    return new Parse(best.defects(), strays(best, graph, root));
  }

  /** A long run of ε-moves means what a short one does, but has many more ways to be cut up. */
  private static Automaton withShortRuns(Automaton nfa) {
    int[] ways = new int[nfa.size()];
    nfa.moves().forEach(move -> ways[move.to()] += move.symbol() == Automaton.EPSILON ? 1 : 2);
    IntPredicate passesOn =
        state ->
            ways[state] == 1
                && state != nfa.start()
                && !nfa.accepts(state)
                && nfa.movesFrom(state).size() == 1
                && nfa.movesFrom(state).get(0).symbol() == Automaton.EPSILON;
    Set<Move> moves = new HashSet<>(nfa.moves());
    for (Move first : nfa.moves().stream().filter(move -> !passesOn.test(move.from())).toList()) {
      List<Move> run = new ArrayList<>();
      for (int state = first.to(); passesOn.test(state); state = run.get(run.size() - 1).to()) {
        run.add(nfa.movesFrom(state).get(0));
      }
      if (run.size() > LONGEST_RUN) {
        List<Move> cut = run.subList(LONGEST_RUN - 2, run.size() - 1);
        cut.forEach(moves::remove);
        moves.add(new Move(cut.get(0).from(), Automaton.EPSILON, cut.get(cut.size() - 1).to()));
      }
    }
    return new Automaton(nfa.alphabet(), nfa.states(), nfa.start(), nfa.accepting(), moves);
  }

  private static Optional<Fragment> withEveryMove(
      OutlineNode root, MoveGraph graph, Tolerance tolerance, Budget budget) {
    return FragmentMatcher.parse(root, graph, tolerance, budget).stream()
        .filter(whole -> whole.moves().cardinality() == graph.size())
        .findFirst();
  }

  /**
   * A move that leads to the wrong state misleads the descent, so the automaton is tried without
   * each of its moves. The rest must be right, or if {@code misdirected} lack just a move from the
   * same state.
   */
  private static Optional<Parse> withOneMoveAstray(
      Automaton nfa, OutlineNode root, boolean misdirected, Budget budget) {
    for (Move suspect : nfa.moves()) {
      budget.spend(50L * nfa.moves().size());
      List<Move> others = nfa.moves().stream().filter(move -> !move.equals(suspect)).toList();
      MoveGraph graph =
          new MoveGraph(
              new Automaton(nfa.alphabet(), nfa.states(), nfa.start(), nfa.accepting(), others),
              budget);
      Optional<Fragment> rest =
          withEveryMove(
              root,
              graph,
              misdirected ? Tolerance.oneDefect(state -> state == suspect.from()) : Tolerance.NONE,
              budget);
      if (rest.isPresent()) {
        List<Defect> defects = rest.get().defects();
        return Optional.of(
            new Parse(
                defects,
                defects.isEmpty() ? List.of(stray(suspect, rest.get(), graph, root)) : List.of()));
      }
    }
    return Optional.empty();
  }

  /** A search that may be given up has an allowance of its own. */
  private static <T> Optional<T> within(Budget budget, Function<Budget, Optional<T>> search) {
    try {
      return search.apply(budget.share(Share.SEARCH).another(budget.limit() / 4));
    } catch (Budget.ExceededException e) {
      return Optional.empty();
    }
  }

  /** A move that goes astray is missing in one place and stray in another, and is one defect. */
  private static List<Stray> strays(Fragment whole, MoveGraph graph, OutlineNode root) {
    if (whole.defects().stream().anyMatch(defect -> defect.sort() == Sort.ABSENT)) {
      return List.of(); // they are what stands in its place
    }
    List<Defect> unmatched = new ArrayList<>(whole.defects());
    List<Stray> strays = new ArrayList<>();
    for (int index = whole.moves().nextClearBit(0);
        index < graph.size();
        index = whole.moves().nextClearBit(index + 1)) {
      Stray stray = stray(graph.move(index), whole, graph, root);
      unmatched.stream()
          .filter(
              defect ->
                  stray.defect.isInAccepting()
                      ? defect.isInAccepting()
                      : defect.state() == stray.move.from()
                          && defect.isInLabel() == stray.defect.isInLabel())
          .findFirst()
          .ifPresentOrElse(unmatched::remove, () -> strays.add(stray));
    }
    return strays;
  }

  private static Stray stray(Move move, Fragment whole, MoveGraph graph, OutlineNode root) {
    boolean labelled = move.symbol() != Automaton.EPSILON;
    int step =
        whole.placed().stream()
            .filter(
                placed ->
                    graph.touches(placed.moves(), move.from())
                        && (labelled || graph.touches(placed.moves(), move.to())))
            .map(Fragment.Placed::step)
            .findFirst()
            .orElse(root.step());
    Sort sort =
        labelled
            ? Sort.EXTRA_SYMBOL
            : move.to() == graph.exit() ? Sort.WRONGLY_ACCEPTING : Sort.EXTRA_MOVE;
    return new Stray(move, new Defect(sort, step, move.from()));
  }
}
