package dev.kleene.kinds.regex;

import dev.kleene.automata.Budget;
import dev.kleene.automata.Dfa;
import dev.kleene.automata.Nfa;
import dev.kleene.automata.Share;
import dev.kleene.language.hint.FirstWords;
import dev.kleene.regex.ParsedExpression.Rival;
import dev.kleene.regex.Regex;

/** Tells whether another reading of an answer has the target's language. */
final class RivalCheck {
  private final Dfa target;
  private final FirstWords firstWords;

  RivalCheck(Dfa target) {
    this.target = target;
    this.firstWords = new FirstWords(target);
  }

  /** A rival that cannot be proved right casts no doubt on the reading that was asked for. */
  boolean isRight(Rival rival, Budget budget) {
    Regex regex = rival.syntax().regex();
    if (firstWords.areNotAllIn(regex, budget.share(Share.SEARCH))) {
      return false;
    }
    try {
      Budget share = budget.share(Share.SEARCH).another(budget.limit() / 4);
      Nfa other = regex.toNfa(target.alphabet(), share);
      return other.shortestMissedOf(target, share).isEmpty()
          && other.shortestOutside(target, share).isEmpty();
    } catch (Budget.ExceededException e) {
      return false;
    }
  }
}
