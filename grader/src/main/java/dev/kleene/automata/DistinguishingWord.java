package dev.kleene.automata;

import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;

/**
 * Tells two states of a complete DFA apart, by breadth-first search of the pairs that they lead to.
 * States² × symbols at worst, but it stops at the first pair that differs.
 *
 * @param step from a state and a symbol to the next state
 */
public record DistinguishingWord(Alphabet alphabet, IntBinaryOperator step, IntPredicate accepts) {
  /** The first shortest word that is accepted from just one of two states, if there is any. */
  public Optional<Word> between(int first, int second, Budget budget) {
    WordTree words = new WordTree();
    LongIndex pairs = new LongIndex();
    pairs.intern(LongIndex.pair(first, second));
    for (int pair = 0; pair < pairs.size(); pair++) {
      int p = pairs.first(pair);
      int q = pairs.second(pair);
      if (accepts.test(p) != accepts.test(q)) {
        return Optional.of(words.word(pair, alphabet));
      }
      budget.spend(alphabet.size());
      for (int symbol = 0; symbol < alphabet.size() && p != q; symbol++) {
        if (pairs.add(LongIndex.pair(step.applyAsInt(p, symbol), step.applyAsInt(q, symbol)))) {
          words.add(pair, symbol);
        }
      }
      Budget.admit(pairs.size(), OnTheFly.MAX_PAIRS);
    }
    return Optional.empty();
  }
}
