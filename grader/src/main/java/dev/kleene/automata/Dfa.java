package dev.kleene.automata;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A complete, immutable DFA with every state reachable. Two minimal DFAs are {@link #equals equal}
 * exactly when they have the same language.
 */
public final class Dfa {
  public static final int START = 0;

  final ColouredTable table;

  Dfa(ColouredTable table) {
    this.table = table;
  }

  public Alphabet alphabet() {
    return table.alphabet;
  }

  public int size() {
    return table.size();
  }

  public int step(int state, int symbol) {
    return table.step(state, symbol);
  }

  public boolean accepts(int state) {
    return table.colours[state] != 0;
  }

  public boolean accepts(Word word) {
    return accepts(run(START, word));
  }

  /** The state that {@code word} leads to from {@code from}. */
  public int run(int from, Word word) {
    int state = from;
    for (int i = 0; i < word.length(); i++) {
      state = step(state, word.symbol(i));
    }
    return state;
  }

  /** The first shortest word that leads to {@code state}. */
  public Word shortestWordTo(int state) {
    int[] colours = new int[size()];
    colours[state] = 1;
    return new Dfa(new ColouredTable(alphabet(), table.next, colours)).shortestWord().orElseThrow();
  }

  /** The first shortest word that is accepted from just one of two states. */
  public Optional<Word> distinguishingWord(int first, int second, Budget budget) {
    return new DistinguishingWord(alphabet(), this::step, this::accepts)
        .between(first, second, budget);
  }

  public Dfa minimize() {
    return new Dfa(table.minimize());
  }

  /** For work that may minimize again and again. */
  public Dfa minimize(Budget budget) {
    budget.spendTime(stepsToMinimize());
    return minimize();
  }

  public long stepsToMinimize() {
    return 40L * size() * alphabet().size();
  }

  public Dfa complement() {
    return new Dfa(table.recoloured(colour -> 1 - colour));
  }

  public Dfa intersection(Dfa that, Budget budget) {
    return new Dfa(table.product(that.table, (a, b) -> a & b, budget));
  }

  public Dfa union(Dfa that, Budget budget) {
    return new Dfa(table.product(that.table, (a, b) -> a | b, budget));
  }

  /** The language of the words read backwards. */
  public Dfa reverse(Budget budget) {
    return Automaton.of(this).reversed().toDfa(budget);
  }

  /** The words of these languages, one after another. There is at least one. */
  public static Dfa concat(List<Dfa> parts, Budget budget) {
    Nfa.Builder nfa = new Nfa.Builder(parts.get(0).alphabet(), budget);
    int entry = Nfa.ACCEPT;
    for (int i = parts.size() - 1; i >= 0; i--) {
      entry = Automaton.of(parts.get(i)).addTo(nfa, entry);
    }
    return nfa.build(entry).determinize(budget);
  }

  public Dfa star(Budget budget) {
    Nfa.Builder nfa = new Nfa.Builder(alphabet(), budget);
    int loop = nfa.open(Nfa.ACCEPT);
    nfa.close(loop, Automaton.of(this).addTo(nfa, loop));
    return nfa.build(loop).determinize(budget);
  }

  /** The words that some word of the language begins with: every live state accepts. */
  public Dfa prefixes() {
    BitSet live = liveStates();
    int[] colours = IntStream.range(0, size()).map(state -> live.get(state) ? 1 : 0).toArray();
    return new Dfa(new ColouredTable(alphabet(), table.next, colours));
  }

  /** The words that some word of the language ends with: it may start in any state. */
  public Dfa suffixes(Budget budget) {
    List<Integer> all = IntStream.range(0, size()).boxed().toList();
    return Automaton.of(this).startingAtAny(all).toDfa(budget);
  }

  public boolean isEmpty() {
    return shortestWord().isEmpty();
  }

  public boolean isUniversal() {
    return table.shortestWordTo(0) == null;
  }

  /** The shortest word of the language, and of several the first in the alphabet's order. */
  public Optional<Word> shortestWord() {
    return Optional.ofNullable(table.shortestWordTo(1));
  }

  /** The first {@code limit} words in shortlex order, or all if there are fewer. */
  public List<Word> firstWords(int limit) {
    return WordEnumeration.first(this, limit);
  }

  public boolean isFinite() {
    return WordEnumeration.areFinite(this);
  }

  /** Whether a state rejects and never leaves. In a minimal DFA, only such a state is not live. */
  boolean isTrap(int state) {
    int symbol = 0;
    while (symbol < table.width && step(state, symbol) == state) {
      symbol++;
    }
    return symbol == table.width && !accepts(state);
  }

  /** The states from which some word is accepted. */
  public BitSet liveStates() {
    int[] distances = WordEnumeration.distancesToAcceptance(this);
    BitSet live = new BitSet(size());
    for (int state = 0; state < size(); state++) {
      live.set(state, distances[state] >= 0);
    }
    return live;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Dfa that
        && alphabet().equals(that.alphabet())
        && Arrays.equals(table.next, that.table.next)
        && Arrays.equals(table.colours, that.table.colours);
  }

  @Override
  public int hashCode() {
    return Long.hashCode(table.fingerprint());
  }
}
