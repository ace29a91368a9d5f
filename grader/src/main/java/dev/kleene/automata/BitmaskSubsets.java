package dev.kleene.automata;

/** Subsets of at most 64 positions, each one machine word. Nearly every real answer fits. */
final class BitmaskSubsets implements Subsets {
  private final long[] follow;
  private final long[] readers; // for each symbol, the positions that read it
  private final LongIndex subsets = new LongIndex();
  private final Budget budget;
  private final int maxStates;

  static boolean fits(Nfa nfa) {
    int positions = 0;
    for (int node = 0; node < nfa.size(); node++) {
      positions += nfa.isFork(node) ? 0 : 1;
    }
    return positions <= Long.SIZE;
  }

  BitmaskSubsets(Nfa nfa, Budget budget) {
    this.budget = budget;
    this.readers = new long[nfa.alphabet().size()];
    this.maxStates = Budget.maxStates(readers.length);
    long[] reach = positionsReached(nfa, budget);
    this.follow = new long[Math.min(nfa.size(), Long.SIZE)];
    for (int node = 0, bit = 0; node < nfa.size(); node++) {
      if (!nfa.isFork(node)) {
        follow[bit++] = reach[nfa.next(node)];
        for (int symbol = 0; symbol < readers.length; symbol++) {
          readers[symbol] |= nfa.reads(node, symbol) ? reach[node] : 0;
        }
      }
    }
    subsets.intern(reach[nfa.start()]);
  }

  /**
   * Every node's ε-closure, as a least fixed point. Nodes mostly lead to earlier ones, so a few
   * passes settle it. Every fourth runs backwards, for a typed chain of ε-moves.
   */
  private static long[] positionsReached(Nfa nfa, Budget budget) {
    long[] reach = new long[nfa.size()];
    for (int node = 0, bit = 0; node < reach.length; node++) {
      reach[node] = nfa.isFork(node) ? 0 : 1L << bit++;
    }
    boolean changed = true;
    for (int pass = 0; changed; pass++) {
      budget.spend(reach.length);
      changed = false;
      for (int i = 0; i < reach.length; i++) {
        int node = pass % 4 == 3 ? reach.length - 1 - i : i;
        if (nfa.isFork(node)) {
          long both = reach[nfa.next(node)] | reach[nfa.other(node)];
          changed |= both != reach[node];
          reach[node] = both;
        }
      }
    }
    return reach;
  }

  @Override
  public int size() {
    return subsets.size();
  }

  @Override
  public int step(int subset, int symbol) {
    long moving = subsets.key(subset) & readers[symbol];
    budget.spend(1 + Long.bitCount(moving) / 4);
    long reached = 0;
    for (; moving != 0; moving &= moving - 1) {
      // The lowest bit's index, without the branches of numberOfTrailingZeros.
      reached |= follow[Long.bitCount(~moving & (moving - 1))];
    }
    int number = subsets.intern(reached);
    Budget.admit(subsets.size(), maxStates);
    return number;
  }

  @Override
  public boolean accepts(int subset) {
    return (subsets.key(subset) & (1L << Nfa.ACCEPT)) != 0;
  }
}
