package dev.kleene.construction;

import dev.kleene.automata.Automaton;
import dev.kleene.automata.Automaton.Move;
import dev.kleene.automata.Budget;
import dev.kleene.automata.DistinguishingWord;
import dev.kleene.automata.Word;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Moore's minimization, in rounds: after round r, two states share a class when no word of at most
 * r symbols tells them apart. At most n rounds of n·|Σ| steps each.
 *
 * <p>States keep their indexes in the given DFA. If a reachable state lacks a move, one more state,
 * the trap, takes all the missing moves. Unreachable states are in no class.
 */
public final class Minimization {
  private static final int STEPS_TO_KEEP = 50;

  private final Automaton given;
  private final Automaton complete;
  private final BitSet reachable;

  /** For each round, each reachable state's class. Classes are numbered by their first states. */
  private final List<int[]> rounds = new ArrayList<>();

  private Minimization(Automaton dfa, Budget budget) {
    this.given = dfa;
    this.complete = completed(dfa, budget);
    this.reachable = complete.reachable();
    int[] classes = classify(state -> List.of(complete.accepts(state) ? 1 : 0));
    do {
      budget.spend((long) STEPS_TO_KEEP * complete.size() * (1 + complete.alphabet().size()));
      rounds.add(classes);
      int[] before = classes;
      classes = classify(state -> signature(state, before));
    } while (!Arrays.equals(classes, rounds.get(rounds.size() - 1)));
  }

  /** The automaton must be {@linkplain Automaton#isDeterministic deterministic}. */
  public static Minimization of(Automaton dfa, Budget budget) {
    if (!dfa.isDeterministic()) {
      throw new IllegalArgumentException("only a DFA can be minimized");
    }
    return new Minimization(dfa, budget);
  }

  /** The given DFA, with the trap as its last state if it needs one. */
  public Automaton complete() {
    return complete;
  }

  public boolean addsTrap() {
    return complete.size() > given.size();
  }

  public List<Integer> unreachable() {
    return IntStream.range(0, given.size()).filter(state -> !reachable.get(state)).boxed().toList();
  }

  /** The classes after each round, from round 0 to the last that splits one. */
  public List<List<List<Integer>>> rounds() {
    return rounds.stream().map(this::members).toList();
  }

  /** The classes of equivalent states: the members of each state of the {@link #result}. */
  public List<List<Integer>> classes() {
    return members(rounds.get(rounds.size() - 1));
  }

  /** Whether two reachable states are in one of the {@link #classes}. */
  public boolean areEquivalent(int first, int second) {
    int[] classOf = rounds.get(rounds.size() - 1);
    return classOf[first] == classOf[second];
  }

  /** The first shortest word accepted from just one of two reachable states, if there is any. */
  public Optional<Word> distinguishingWord(int first, int second) {
    return areEquivalent(first, second)
        ? Optional.empty()
        : new DistinguishingWord(complete.alphabet(), this::step, complete::accepts)
            .between(first, second, Budget.standard());
  }

  /**
   * The minimal complete DFA. A state is named by the set of the given states in its class, so the
   * added trap is ∅ unless it is merged with some of them.
   */
  public Automaton result() {
    int[] classOf = rounds.get(rounds.size() - 1);
    List<String> names = new ArrayList<>();
    List<Integer> accepting = new ArrayList<>();
    List<Move> moves = new ArrayList<>();
    for (List<Integer> members : classes()) {
      BitSet own = new BitSet();
      members.stream().filter(state -> state < given.size()).forEach(own::set);
      names.add(given.name(own));
      int first = members.get(0);
      if (complete.accepts(first)) {
        accepting.add(classOf[first]);
      }
      for (Move move : complete.movesFrom(first)) {
        moves.add(new Move(classOf[first], move.symbol(), classOf[move.to()]));
      }
    }
    return new Automaton(given.alphabet(), names, classOf[given.start()], accepting, moves);
  }

  private int step(int state, int symbol) {
    return complete.movesFrom(state).get(symbol).to();
  }

  private List<Integer> signature(int state, int[] classes) {
    List<Integer> signature = new ArrayList<>(List.of(classes[state]));
    complete.movesFrom(state).forEach(move -> signature.add(classes[move.to()]));
    return signature;
  }

  private int[] classify(IntFunction<List<Integer>> signature) {
    Map<List<Integer>, Integer> numbers = new HashMap<>();
    int[] classes = new int[complete.size()];
    reachable.stream()
        .forEach(
            q -> classes[q] = numbers.computeIfAbsent(signature.apply(q), s -> numbers.size()));
    return classes;
  }

  private List<List<Integer>> members(int[] classes) {
    Map<Integer, List<Integer>> members = new TreeMap<>();
    reachable.stream()
        .forEach(q -> members.computeIfAbsent(classes[q], c -> new ArrayList<>()).add(q));
    return members.values().stream().map(List::copyOf).toList();
  }

  private static Automaton completed(Automaton dfa, Budget budget) {
    int width = dfa.alphabet().size();
    if (dfa.reachable().stream().allMatch(state -> dfa.movesFrom(state).size() == width)) {
      return dfa;
    }
    budget.spend(4L * STEPS_TO_KEEP * dfa.size() * width);
    return Reshaping.withTrap(dfa);
  }
}
