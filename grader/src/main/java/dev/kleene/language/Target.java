package dev.kleene.language;

import dev.kleene.automata.Budget;
import dev.kleene.automata.Dfa;
import dev.kleene.automata.Difference;
import dev.kleene.automata.Nfa;
import dev.kleene.automata.Share;
import dev.kleene.regex.Regex;
import dev.kleene.verdict.CrossCheck;
import dev.kleene.verdict.Witnesses;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A language that answers are compared with: the decision procedure and its second opinion. */
public final class Target {
  /** brics is asked only about work that took our engine at most this many steps. */
  private static final long CROSS_CHECK_STEPS = 400_000;

  /** Beyond this many of our steps, brics' objects may fill more than a few megabytes. */
  private static final long LIGHT_CROSS_CHECK_STEPS = 10_000;

  /** When the powers of an expression cannot be written out, words up to this length are tried. */
  private static final int SHORT_WORD = 8;

  private final Language language;
  private final Referee.Opinion opinion;

  public Target(Language language, Referee referee) {
    this.language = language;
    this.opinion = (language.cost() <= CROSS_CHECK_STEPS ? referee : Referee.none()).on(language);
  }

  public Dfa dfa() {
    return language.dfa();
  }

  /** Decides and cross-checks. Past the budget it still searches, so it never throws for that. */
  public Comparison compare(Definition.Direct answer, Budget budget) {
    long before = budget.spent();
    Dfa built;
    Difference difference;
    try {
      built = answer.toDfa(language.alphabet(), budget);
      difference = Difference.between(built, dfa(), budget);
    } catch (Budget.ExceededException e) {
      return new Comparison(search(answer, budget), null, CrossCheck.SKIPPED);
    }
    Witnesses ours = Witnesses.of(difference);
    long cost = budget.spent() - before;
    budget.settle(built.stepsToMinimize());
    if (cost > CROSS_CHECK_STEPS) {
      return new Comparison(ours, difference, CrossCheck.SKIPPED);
    } else if (cost > LIGHT_CROSS_CHECK_STEPS) {
      budget.expectHeavyWork();
    }
    CrossCheck crossCheck =
        Budget.ifAffordable(() -> opinion.witnesses(answer, budget.share(Share.CROSS_CHECK)))
            .flatMap(theirs -> theirs)
            .map(theirs -> theirs.equals(ours) ? CrossCheck.AGREED : CrossCheck.DISAGREED)
            .orElse(CrossCheck.SKIPPED);
    return new Comparison(ours, difference, crossCheck);
  }

  private Witnesses search(Definition.Direct answer, Budget budget) {
    Nfa nfa = within(budget, fresh -> Optional.of(answer.toNfa(language.alphabet(), fresh)));
    if (nfa != null) {
      return search(nfa, Integer.MAX_VALUE, budget);
    } else if (answer instanceof Definition.Expression expression) {
      nfa =
          within(
              budget,
              fresh -> Optional.of(capped(expression.regex()).toNfa(language.alphabet(), fresh)));
    }
    return nfa == null ? Witnesses.NONE : search(nfa, SHORT_WORD, budget);
  }

  private Witnesses search(Nfa nfa, int longest, Budget budget) {
    return new Witnesses(
        within(
            budget,
            fresh -> nfa.shortestOutside(dfa(), fresh).filter(word -> word.length() <= longest)),
        within(
            budget,
            fresh -> nfa.shortestMissedOf(dfa(), fresh).filter(word -> word.length() <= longest)));
  }

  /** Each part of the search has a limit of its own, so that one cannot starve the next. */
  private static <T> @Nullable T within(Budget budget, Function<Budget, Optional<T>> work) {
    try {
      return work.apply(budget.share(Share.SEARCH).another(budget.limit() / 4)).orElse(null);
    } catch (Budget.ExceededException e) {
      return null;
    }
  }

  /** On words of at most n symbols, any power above n + 1 means what n + 1 does. */
  private static Regex capped(Regex regex) {
    List<Regex> parts = new ArrayList<>();
    for (Regex part : regex.parts()) {
      parts.add(capped(part));
    }
    if (regex instanceof Regex.Repeat repeat) {
      int max = repeat.max() > SHORT_WORD ? Regex.Repeat.UNBOUNDED : repeat.max();
      return new Regex.Repeat(parts.get(0), Math.min(repeat.min(), SHORT_WORD + 1), max);
    }
    return regex.withParts(parts);
  }
}
