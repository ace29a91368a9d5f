package dev.kleene.language.hint;

import dev.kleene.automata.Budget;
import dev.kleene.automata.Dfa;
import dev.kleene.automata.Word;
import dev.kleene.regex.Regex;

/**
 * A language's first few words. Nearly every expression of another language misses one, which one
 * walk of its tree shows, with no automaton. Thread-safe.
 */
public final class FirstWords {
  private static final int MOST = 12;

  /** Nested stars make the walk exponential, and a proof is then the cheaper way. */
  private static final long STEPS = 2_000;

  private final BitParallelMatcher tape;
  private final long ends;

  public FirstWords(Dfa language) {
    this.tape = new BitParallelMatcher(language.alphabet(), Budget.unlimited());
    long wanted = 0;
    for (Word word : language.firstWords(MOST)) {
      wanted |= tape.hasRoomFor(word.symbols()) ? tape.add(word.symbols()) : 0;
    }
    this.ends = wanted;
  }

  /** False proves nothing. */
  public boolean areNotAllIn(Regex regex, Budget budget) {
    try {
      return (~tape.chargedTo(budget.another(STEPS)).ends(regex, tape.starts()) & ends) != 0;
    } catch (Budget.ExceededException e) {
      return false;
    }
  }
}
