package dev.kleene.batch;

import dev.kleene.automata.Budget;
import dev.kleene.automata.MemoryPermits;
import dev.kleene.kind.Exercise;
import dev.kleene.kind.Grader;
import dev.kleene.language.Referee;
import dev.kleene.regex.Notation;
import dev.kleene.submission.Answer;
import dev.kleene.submission.Caveat;
import dev.kleene.verdict.Status;
import dev.kleene.verdict.Step;
import dev.kleene.verdict.Verdict;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Grades what was handed in, allowing for what an export, a spreadsheet or a conversion may have
 * done to it. {@code grade}, the hooks and {@code check} all grade a file's answer here.
 */
public final class AnswerGrader {

  private static final String LOST_SYMBOL =
      "Your answer has a ? where a symbol such as ε may have been lost when the file was saved.";

  /** There are a dozen guesses at the lost symbols, and each is read in full. */
  private static final int LONGEST_GUESS = 20_000;

  /** What the encoding of its file may have done to an answer. */
  enum Loss {
    NONE,
    /** Its question marks are operators if they can be read so. */
    UNLIKELY,
    POSSIBLE
  }

  /** All that the costly part of the outcome depends on, so that equal cases are graded once. */
  record Case(String exercise, String text, String restored, Loss loss) {
    /** {@code damaged} says whether other cells of its file show that symbols were lost. */
    static Case of(Answer answer, boolean damaged) {
      return new Case(
          answer.exercise().problemId(), answer.text(), answer.restored(), loss(answer, damaged));
    }

    /** A text that no export has touched. */
    static Case typed(Exercise exercise, String text) {
      return new Case(exercise.problemId(), text, "", Loss.NONE);
    }

    /** Written out, since a record's own is slow in code that is compiled only once. */
    @Override
    public boolean equals(Object other) {
      return other instanceof Case that
          && text.equals(that.text)
          && exercise.equals(that.exercise)
          && restored.equals(that.restored)
          && loss == that.loss;
    }

    @Override
    public int hashCode() {
      return 31 * text.hashCode() + exercise.hashCode();
    }

    private static Loss loss(Answer answer, boolean damaged) {
      String text = answer.text();
      if (answer.unicode() || (text.indexOf('?') < 0 && isAscii(text))) {
        return Loss.NONE;
      }
      return damaged
              || answer.exercise().policy().notation() == Notation.TEXTBOOK
              || LostSymbols.areShownBy(answer)
          ? Loss.POSSIBLE
          : Loss.UNLIKELY;
    }
  }

  private final Grader grader;
  private final Grader forGuesses;

  public AnswerGrader(Exercise exercise, Referee referee) {
    this.grader = new Grader(exercise, referee);
    // It needs no cross-check, since a guess only ever leads to a review.
    this.forGuesses = new Grader(exercise, Referee.none());
  }

  public GradedAnswer grade(Answer answer) {
    return allowingFor(answer, examine(Case.of(answer, false)));
  }

  /** The result of its {@link Case}, with what is known of this answer alone. */
  static GradedAnswer allowingFor(Answer answer, GradedAnswer examined) {
    Caveat caveat = answer.caveat();
    GradedAnswer result =
        examined.from(
            answer.source(),
            caveat == null ? "" : caveat.unread(),
            caveat == null && answer.attempt().submitted());
    if (answer.exercise().isManual() && answer.isUnreadFile()) {
      return result.with(Verdict.byHand());
    } else if (caveat != null && needsReview(caveat, result.verdict())) {
      return result.toReview(caveat.reason(), result.asItStands());
    } else if (!answer.attempt().submitted()) {
      return answer.isBlank()
          ? GradedAnswer.missing(answer.exercise())
          : result.toReview("This attempt was never submitted.", result.asItStands());
    }
    return result;
  }

  private static boolean needsReview(Caveat caveat, Verdict verdict) {
    return switch (caveat.effect()) {
      case REVIEW -> true;
      case REVIEW_UNLESS_CORRECT -> verdict.status() != Status.CORRECT;
      case REVIEW_UNLESS_READ -> isUnreadable(verdict);
    };
  }

  private static boolean isUnreadable(Verdict verdict) {
    return verdict.status() == Status.INVALID
        || verdict.steps().stream().anyMatch(step -> step.outcome() == Step.Outcome.INVALID);
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  /** The result has no source yet. All the readings that are tried share one budget. */
  GradedAnswer examine(Case given) {
    return MemoryPermits.shared().run(Budget.STEPS, budget -> examine(given, budget));
  }

  private GradedAnswer examine(Case given, Budget budget) {
    GradedAnswer result = graded(grader, given.text, budget);
    if (result.status() != Status.CORRECT && mayBeRestored(given)) {
      GradedAnswer restored = graded(grader, given.restored, budget);
      if (result.status() != Status.REVIEW || restored.status() == Status.CORRECT) {
        result = GradedAnswer.MERIT.compare(restored, result) > 0 ? restored : result;
      }
    }
    boolean settled = result.status() == Status.CORRECT || result.status() == Status.REVIEW;
    return settled || given.loss == Loss.NONE
        ? result
        : allowingForEncoding(result, given.loss, budget);
  }

  /** Where _ is a symbol, to take it for a mark of italics would change the language. */
  private boolean mayBeRestored(Case given) {
    return !given.restored.isEmpty()
        && !(grader.exercise().alphabet().contains('_')
            && underscores(given.restored) != underscores(given.text));
  }

  private static long underscores(String text) {
    return text.chars().filter(c -> c == '_').count();
  }

  private GradedAnswer allowingForEncoding(GradedAnswer result, Loss loss, Budget budget) {
    String advice =
        " Its file is not in Unicode, or does not show that it is: export it again, or save it as CSV UTF-8.";
    boolean stumbles = stumblesOn(c -> c == '?', result);
    for (String guess :
        stumbles || loss == Loss.POSSIBLE
            ? LostSymbols.guesses(result.answer())
            : Set.<String>of()) {
      GradedAnswer guessed =
          guess.length() > LONGEST_GUESS ? null : graded(forGuesses, guess, budget);
      if (guessed == null || guessed.verdict().equals(Verdict.overBudget())) {
        return result.toReview(LOST_SYMBOL, "It is too large to try each symbol there." + advice);
      } else if (guessed.status() == Status.CORRECT
          || guessed.verdict().credit() > result.verdict().credit()) {
        return result.toReview(
            LOST_SYMBOL, "Read as " + guess + " it " + guessed.standing() + "." + advice);
      }
    }
    if (stumbles) {
      return result.toReview(LOST_SYMBOL, "It cannot be read at that ?." + advice);
    }
    return stumblesOn(c -> c >= 0x80, result)
        ? result.toReview(
            "Your answer has a character that may have changed when the file was saved.",
            "It cannot be read at that character." + advice)
        : result;
  }

  private static GradedAnswer graded(Grader grader, String text, Budget budget) {
    return GradedAnswer.of(grader.exercise(), text, grader.gradeWithin(text, budget));
  }

  /** Whether the answer cannot be read at such a character. */
  private static boolean stumblesOn(IntPredicate character, GradedAnswer result) {
    String text = result.answer();
    return isUnreadable(result.verdict())
        && result.verdict().marks().stream()
            .anyMatch(
                mark ->
                    IntStream.range(
                            Math.max(0, mark.start()),
                            Math.min(text.length(), Math.max(mark.end(), mark.start() + 1)))
                        .map(text::charAt)
                        .anyMatch(character));
  }
}
