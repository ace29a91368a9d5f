package dev.kleene.automata;

import java.util.Arrays;
import java.util.Optional;

/**
 * An ε-NFA in flat arrays, linear in the size of the expression that it comes from.
 *
 * <p>A node is a <em>position</em>, which reads one of a set of symbols and goes on to one node, or
 * a <em>fork</em>, which goes on to two nodes without reading. Node {@link #ACCEPT} is a position
 * that reads nothing. Subsets hold positions only (the "important states" of Aho, Sethi and
 * Ullman), so they are no more numerous than those of Glushkov's automaton.
 */
public final class Nfa {
  /** The node at which a word is accepted. */
  public static final int ACCEPT = 0;

  /** The node from which nothing is accepted. */
  public static final int REJECT = 1;

  private static final int POSITION = -1;

  private final Alphabet alphabet;
  private final int size;
  private final int start;
  private final int[] next;
  private final int[] other; // a fork's second node, or POSITION
  private final long[] labels; // a bit set of symbols for each node, `stride` longs each
  private final int stride;

  private Nfa(Builder builder, int start) {
    this.alphabet = builder.alphabet;
    this.size = builder.size;
    this.start = start;
    this.stride = builder.stride;
    this.next = builder.next;
    this.other = builder.other;
    this.labels = builder.labels;
  }

  public Alphabet alphabet() {
    return alphabet;
  }

  /** The subset construction, reachable subsets only. Exponential at worst, hence the budget. */
  public Dfa determinize(Budget budget) {
    Subsets subsets = Subsets.of(this, budget);
    int width = alphabet.size();
    IntList moves = new IntList(16 * width);
    for (int state = 0; state < subsets.size(); state++) {
      for (int symbol = 0; symbol < width; symbol++) {
        moves.add(subsets.step(state, symbol));
      }
    }
    int[] colours = new int[subsets.size()];
    for (int state = 0; state < colours.length; state++) {
      colours[state] = subsets.accepts(state) ? 1 : 0;
    }
    return new Dfa(new ColouredTable(alphabet, moves.toArray(), colours));
  }

  /** The first shortest word that this accepts and {@code target} does not. Never exponential. */
  public Optional<Word> shortestOutside(Dfa target, Budget budget) {
    return OnTheFly.shortestExtra(this, target, budget);
  }

  /** The first shortest word that {@code target} accepts and this does not. */
  public Optional<Word> shortestMissedOf(Dfa target, Budget budget) {
    return OnTheFly.shortestMissing(this, target, budget);
  }

  int size() {
    return size;
  }

  int start() {
    return start;
  }

  boolean isFork(int node) {
    return other[node] != POSITION;
  }

  int next(int node) {
    return next[node];
  }

  int other(int fork) {
    return other[fork];
  }

  boolean reads(int position, int symbol) {
    return ((labels[position * stride + (symbol >> 6)] >>> symbol) & 1) != 0;
  }

  /** Builds an NFA from its end backwards: each new node is given the nodes that follow it. */
  public static final class Builder {
    private final Alphabet alphabet;
    private final Budget budget;
    private final int stride;
    private int[] next = new int[32];
    private int[] other = new int[32];
    private long[] labels;
    private int size;

    public Builder(Alphabet alphabet, Budget budget) {
      this.alphabet = alphabet;
      this.budget = budget;
      this.stride = (alphabet.size() + 63) / 64;
      this.labels = new long[next.length * stride];
      add(REJECT, POSITION); // ACCEPT
      add(REJECT, REJECT); // REJECT, a fork that leads only to itself
    }

    /** A position that leads to {@code then}. It reads what {@link #label} gives it. */
    public int position(int then) {
      return add(then, POSITION);
    }

    public void label(int position, int symbol) {
      labels[position * stride + (symbol >> 6)] |= 1L << symbol;
    }

    /** A node that leads to both nodes. */
    public int either(int first, int second) {
      if (first == REJECT || first == second) {
        return second;
      }
      return second == REJECT ? first : add(first, second);
    }

    /** A fork to {@code exit}, and to wherever {@link #close} says later. This makes loops. */
    public int open(int exit) {
      return add(REJECT, exit);
    }

    public void close(int fork, int target) {
      next[fork] = target;
    }

    /** The NFA takes the builder's arrays, so no node may be changed after this. */
    public Nfa build(int start) {
      return new Nfa(this, start);
    }

    private int add(int first, int second) {
      budget.spend(4);
      Budget.admit(size + 1, Budget.MAX_NFA_NODES);
      if (size == next.length) {
        next = Arrays.copyOf(next, 2 * size);
        other = Arrays.copyOf(other, 2 * size);
        labels = Arrays.copyOf(labels, 2 * size * stride);
      }
      next[size] = first;
      other[size] = second;
      return size++;
    }
  }
}
