package dev.kleene.batch;

import dev.kleene.catalog.Deadline;
import dev.kleene.verdict.Status;
import dev.kleene.verdict.Verdict;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An answer that was graded as it came, as on the course server. Each is settled by the rules of a
 * batch, and is a round of its own, so that no attempt lowers what another earned.
 *
 * @param time null if nothing was handed in, and there is only a ruling
 * @param transcribed the verdict on the ruling's transcription, if it has one
 */
public record GradedAttempt(
    GradedAnswer result, @Nullable Instant time, Ruling ruling, @Nullable Verdict transcribed) {
  /** Of attempts that earn the same, the least late counts, and one that could be read. */
  private static final Comparator<GradedAnswer> PREFERENCE =
      Comparator.comparing(GradedAnswer::lateness, Rounds::compare)
          .thenComparing(
              result -> result.status() == Status.INVALID || result.status() == Status.MISSING);

  /** With the deadline and the ruling applied. */
  public GradedAnswer settled(@Nullable Deadline deadline) {
    GradedAnswer dated =
        deadline == null || time == null
            ? result
            : result.at(
                ruling.handedIn().isEmpty()
                    ? Lateness.at(time, "", deadline)
                    : Lateness.ruled(ruling, deadline));
    return ruling.equals(Ruling.NONE)
        ? Settlement.timed(dated)
        : Settlement.ruled(
            dated,
            ruling,
            () ->
                GradedAnswer.of(
                    result.exercise(), ruling.transcription(), Objects.requireNonNull(transcribed)),
            false);
  }

  /**
   * The one that is worth most; or a review, while that could be worth more.
   *
   * @param settled one student's attempts at one exercise, oldest first; at least one
   */
  public static GradedAnswer counting(List<GradedAnswer> settled) {
    List<GradedAnswer> rounds = new ArrayList<>();
    Set<Long> daysAwaitingReview = new HashSet<>();
    for (int i = settled.size() - 1; i >= 0; i--) {
      GradedAnswer each = settled.get(i);
      // Nobody should have to mark every draft, so the last stands for the earlier ones.
      boolean superseded =
          isForPerson(each)
              && !Rounds.isClosed(each)
              && !daysAwaitingReview.add(each.lateness().days());
      if (!superseded || each.ruled() != null) {
        rounds.add(each);
      }
    }
    // One text may have two scores, if the key changed between them, and a batch expects one.
    BigDecimal most = secured(settled);
    rounds.removeIf(each -> each.score().filter(score -> score.compareTo(most) < 0).isPresent());
    rounds.sort(PREFERENCE);
    return rounds.get(Rounds.best(rounds));
  }

  /**
   * Where a person has lowered a mark, another attempt that Kleene thinks no better of must not win
   * it back unseen, as the same answer with one more space would. Such attempts go to review.
   */
  public static List<GradedAnswer> withLoweredMarksUpheld(List<GradedAnswer> settled) {
    List<GradedAnswer> lowered = settled.stream().filter(GradedAnswer::isRuledLower).toList();
    return settled.stream()
        .map(
            each ->
                lowered.stream().anyMatch(ruled -> undoes(each, ruled))
                    ? each.toReview(
                        "Your instructor changed the mark of another of your attempts.",
                        each.asItStands())
                    : each)
        .toList();
  }

  private static boolean undoes(GradedAnswer other, GradedAnswer lowered) {
    return other.override() == null
        && other.verdict().credit() <= lowered.unruled().verdict().credit()
        && other
            .score()
            .filter(score -> score.compareTo(lowered.score().orElseThrow()) > 0)
            .isPresent();
  }

  /** The most that these earn, whatever becomes of their open reviews. */
  public static BigDecimal secured(List<GradedAnswer> settled) {
    return settled.stream()
        .flatMap(each -> each.score().stream())
        .reduce(BigDecimal.ZERO, BigDecimal::max);
  }

  /** Whether Kleene made nothing of it, and left it to a person. */
  private static boolean isForPerson(GradedAnswer result) {
    GradedAnswer own = result.unruled();
    return own.status() == Status.REVIEW
        && (own.exercise().isManual() || own.verdict().fault() != null);
  }
}
