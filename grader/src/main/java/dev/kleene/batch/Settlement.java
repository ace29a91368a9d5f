package dev.kleene.batch;

import dev.kleene.batch.AnswerGrader.Case;
import dev.kleene.batch.Overrides.Recorded;
import dev.kleene.submission.Student;
import dev.kleene.submission.Unmatched;
import dev.kleene.text.English;
import dev.kleene.text.Numbers;
import dev.kleene.verdict.PartType;
import dev.kleene.verdict.Status;
import dev.kleene.verdict.Verdict;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Applies the deadline and the rulings to what Kleene made of some students' answers. */
final class Settlement {
  private final Overrides overrides;
  private final Deadlines deadlines;
  private final Function<Case, GradedAnswer> examined;
  private final List<Unmatched> unmatched = new ArrayList<>();
  private final List<String> stale = new ArrayList<>();
  private final List<String> lower = new ArrayList<>();
  private final List<String> unpenalized = new ArrayList<>();
  private final Set<String> undated = new LinkedHashSet<>();

  Settlement(Overrides overrides, Deadlines deadlines, Function<Case, GradedAnswer> examined) {
    this.overrides = overrides;
    this.deadlines = deadlines;
    this.examined = examined;
  }

  /** The attempts that do not count, to which a caller may add. */
  List<Unmatched> unmatched() {
    return unmatched;
  }

  /** Takes over what was found for the next students. */
  void addAll(Settlement next) {
    unmatched.addAll(next.unmatched);
    stale.addAll(next.stale);
    lower.addAll(next.lower);
    unpenalized.addAll(next.unpenalized);
    undated.addAll(next.undated);
  }

  /** The result that counts, out of one for each of the student's {@link Rounds}. */
  GradedAnswer of(Student student, List<GradedAnswer> rounds) {
    List<Recorded> made = overrides.on(student, rounds.get(0).exercise());
    if (made.isEmpty() && !deadlines.exist()) {
      return rounds.get(0);
    }
    List<GradedAnswer> results = new ArrayList<>();
    for (GradedAnswer round : rounds) {
      results.add(
          last(made, each -> each.namesAnswer() && each.isAbout(round))
              .map(ruling -> ruled(student, round, ruling))
              .orElseGet(() -> timed(round)));
    }
    int best = Rounds.best(results);
    GradedAnswer result = results.get(best);
    if (!made.isEmpty() && result.ruled() == null) {
      Optional<Recorded> general = last(made, each -> !each.namesAnswer());
      if (general.isPresent()) {
        result = ruled(student, rounds.get(best), general.get());
      } else if (results.stream().allMatch(each -> each.ruled() == null)) {
        stale.add(whose(student, result));
        result = reopened(made.get(made.size() - 1), result);
      }
    }
    for (int i = 0; i < results.size(); i++) {
      GradedAnswer each = results.get(i);
      if (i != best || (Rounds.isClosed(each) && result.override() == null)) {
        unmatched.add(
            new Unmatched(
                each.source().toString(),
                student.id(),
                each.exercise().id(),
                Rounds.reason(each, result),
                rounds.get(i).answer()));
      }
    }
    gatherDoubts(student, result);
    return result;
  }

  private static Optional<Recorded> last(List<Recorded> made, Predicate<Recorded> test) {
    return made.stream().filter(test).reduce((first, second) -> second);
  }

  private GradedAnswer ruled(Student student, GradedAnswer round, Recorded recorded) {
    Ruling ruling = recorded.ruling();
    return ruled(
        ruling.handedIn().isEmpty() ? round : round.at(deadlines.ruled(student, ruling)),
        ruling,
        () -> examined.apply(Case.typed(round.exercise(), ruling.transcription())),
        recorded.table().isNet());
  }

  /**
   * A score settles any doubt about the time too, since whoever set it has been told of that.
   *
   * @param dated with the ruling's time, if that has one
   * @param isNet whether the ruling's score has any late penalty taken off already
   */
  static GradedAnswer ruled(
      GradedAnswer dated, Ruling ruling, Supplier<GradedAnswer> transcribed, boolean isNet) {
    GradedAnswer result = dated;
    if (!ruling.transcription().isEmpty()) {
      GradedAnswer read = transcribed.get();
      result =
          result.reading(
              read.answer(),
              read.verdict()
                  .saying(
                      PartType.NOTE,
                      "Your instructor transcribed your answer, and that text was graded."),
              "");
    }
    if (ruling.score() == null) {
      result = timed(result);
    } else if (isNet) {
      result = result.at(result.lateness().withoutPenalty());
    }
    return ruling.mark(result).by(new GradedAnswer.Ruled(ruling, timed(dated)));
  }

  static GradedAnswer timed(GradedAnswer result) {
    Lateness lateness = result.lateness();
    if (result.status() == Status.MISSING) {
      return result.at(Lateness.NONE);
    } else if (lateness.state() == Lateness.State.CLOSED) {
      String reason =
          "Your answer came after the assignment closed ("
              + lateness.shown()
              + "), so it does not count.";
      return result.reading(
          result.answer(), Verdict.of(Status.MISSING, reason), result.asItStands());
    } else if (lateness.state() != Lateness.State.UNKNOWN) {
      return result;
    }
    String advice = "Give the time; a score that you set has no late penalty taken off.";
    return (result.status() == Status.REVIEW
            ? result.with(result.verdict().saying(PartType.NOTE, lateness.doubt()))
            : result.toReview(lateness.doubt(), result.asItStands()))
        .noting(advice);
  }

  private static GradedAnswer reopened(Recorded stale, GradedAnswer result) {
    if (stale.ruling().score() == null) {
      return result;
    }
    String before =
        "The score of "
            + stale.ruling().writtenScore()
            + " was set for another answer: "
            + English.shorten(stale.answer(), 200);
    return result.status() == Status.REVIEW
        ? result.noting(before)
        : result.toReview(
            "Your answer has changed since it was marked by hand.",
            "As it stands, it " + result.standing() + ". " + before);
  }

  private void gatherDoubts(Student student, GradedAnswer result) {
    BigDecimal set = result.override();
    if (result.isRuledLower()) {
      lower.add(
          "%s (%s, not %s)"
              .formatted(
                  whose(student, result),
                  Numbers.plain(result.unruled().earned().orElseThrow()),
                  result.ruling().writtenScore()));
    }
    if (set == null && !result.lateness().doubt().isEmpty()) {
      undated.add(student.id());
    } else if (result.lateness().state() == Lateness.State.UNKNOWN) {
      unpenalized.add(whose(student, result));
    }
  }

  private static String whose(Student student, GradedAnswer result) {
    return student.id() + " on " + result.exercise().id();
  }

  /** What the instructor should look at again. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (!stale.isEmpty()) {
      notes.add(
          "The answer has changed since its override was made, so that is not used, and a score is open for review again: "
              + English.and(stale)
              + ".");
    }
    if (!lower.isEmpty()) {
      notes.add("The override stands, but Kleene would now give more: " + English.and(lower) + ".");
    }
    if (!unpenalized.isEmpty()) {
      notes.add(
          "The time of handing in is not known, so the score that was set stands with no late penalty: "
              + English.and(unpenalized)
              + ".");
    }
    if (!undated.isEmpty()) {
      notes.add(
          "There is a deadline, but no sure time of handing in for "
              + English.and(undated)
              + ". A table needs a column such as submitted. Moodle's files take their times from its grading worksheet, given as --gradebook.");
    }
    return notes;
  }
}
