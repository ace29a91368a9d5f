package dev.kleene.automata;

import java.util.Optional;

/**
 * Searches for counterexamples without building the answer's DFA. Both searches go through words in
 * shortlex order, so they find the very words that {@link Difference} would.
 */
final class OnTheFly {
  static final int MAX_PAIRS = 1 << 21;

  private final Nfa nfa;
  private final Budget budget;
  private final LongIndex visited = new LongIndex();
  private final IntList stack = new IntList(16);
  private final IntList pool = new IntList(16);

  private OnTheFly(Nfa nfa, Budget budget) {
    this.nfa = nfa;
    this.budget = budget;
  }

  /**
   * Breadth-first search of the NFA times the target's complement. Each word keeps only the pairs
   * that no earlier word reached, so the cost is O(nodes · states · symbols).
   */
  static Optional<Word> shortestExtra(Nfa nfa, Dfa target, Budget budget) {
    return new OnTheFly(nfa, budget).shortestExtra(target);
  }

  private Optional<Word> shortestExtra(Dfa target) {
    WordTree words = new WordTree();
    IntList states = new IntList(16);
    IntList bounds = new IntList(16); // word i reaches the positions pool[bounds[i], bounds[i + 1])
    bounds.add(0);
    claim(nfa.start(), Dfa.START);
    bounds.add(pool.size());
    states.add(Dfa.START);
    for (int word = 0; word < words.size(); word++) {
      int from = bounds.get(word);
      int to = bounds.get(word + 1);
      for (int i = from; i < to; i++) {
        if (pool.get(i) == Nfa.ACCEPT && !target.accepts(states.get(word))) {
          return Optional.of(words.word(word, nfa.alphabet()));
        }
      }
      for (int symbol = 0; symbol < nfa.alphabet().size(); symbol++) {
        budget.spend(to - from);
        int state = target.step(states.get(word), symbol);
        int before = pool.size();
        for (int i = from; i < to; i++) {
          if (nfa.reads(pool.get(i), symbol)) {
            claim(nfa.next(pool.get(i)), state);
          }
        }
        if (pool.size() > before) {
          words.add(word, symbol);
          states.add(state);
          bounds.add(pool.size());
        }
      }
    }
    return Optional.empty();
  }

  /** Pools the positions in the ε-closure of {@code from} not yet seen with {@code state}. */
  private void claim(int from, int state) {
    stack.add(from);
    while (stack.size() > 0) {
      budget.spend(8);
      int node = stack.removeLast();
      Budget.admit(visited.size() + 1, MAX_PAIRS);
      if (!visited.add(LongIndex.pair(node, state))) {
        continue;
      }
      if (nfa.isFork(node)) {
        stack.add(nfa.next(node));
        stack.add(nfa.other(node));
      } else {
        pool.add(node);
      }
    }
  }

  /**
   * Breadth-first search of the subsets, along only the words that keep out of the target's trap.
   */
  static Optional<Word> shortestMissing(Nfa nfa, Dfa target, Budget budget) {
    Subsets subsets = Subsets.of(nfa, budget);

    WordTree words = new WordTree();
    LongIndex pairs = new LongIndex();
    pairs.intern(LongIndex.pair(0, Dfa.START));
    if (target.accepts(Dfa.START) && !subsets.accepts(0)) {
      return Optional.of(Word.of(nfa.alphabet()));
    }
    for (int pair = 0; pair < pairs.size(); pair++) {
      for (int symbol = 0; symbol < nfa.alphabet().size(); symbol++) {
        budget.spend(4);
        int state = target.step(pairs.second(pair), symbol);
        if (target.isTrap(state)) {
          continue;
        }
        int subset = subsets.step(pairs.first(pair), symbol);
        Budget.admit(pairs.size() + 1, MAX_PAIRS);
        if (pairs.add(LongIndex.pair(subset, state))) {
          words.add(pair, symbol);
          if (target.accepts(state) && !subsets.accepts(subset)) {
            return Optional.of(words.word(words.size() - 1, nfa.alphabet()));
          }
        }
      }
    }
    return Optional.empty();
  }
}
