package dev.kleene.batch;

import dev.kleene.kind.Exercise;
import dev.kleene.submission.Caveat;
import dev.kleene.submission.Source;
import dev.kleene.text.Numbers;
import dev.kleene.verdict.PartType;
import dev.kleene.verdict.Status;
import dev.kleene.verdict.Verdict;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How one student did on one exercise.
 *
 * @param answer the text that was graded; empty if there was none
 * @param verdict with the status and the feedback that an override gave it, if any
 * @param note for the instructor alone: what helps to settle a review
 * @param override the score that the instructor set, if any, before any late penalty
 * @param unread as in {@link Caveat}
 * @param inFull whether the text is all there is to judge, so that an equal text deserves the same
 */
public record GradedAnswer(
    Exercise exercise,
    String answer,
    Verdict verdict,
    Source source,
    String note,
    @Nullable BigDecimal override,
    String unread,
    boolean inFull,
    Lateness lateness,
    @Nullable Ruled ruled) {

  /** Worse first. An open review may turn out to earn anything short of full marks. */
  static final Comparator<GradedAnswer> MERIT =
      Comparator.<GradedAnswer, Boolean>comparing(result -> result.status() == Status.CORRECT)
          .thenComparing(result -> result.status() == Status.REVIEW)
          .thenComparingDouble(result -> result.verdict.credit())
          .thenComparing(result -> result.status() == Status.INCORRECT);

  /** A ruling, and the result that there would be with nothing of it but its time. */
  public record Ruled(Ruling ruling, GradedAnswer before) {}

  public GradedAnswer(
      Exercise exercise,
      String answer,
      Verdict verdict,
      Source source,
      String note,
      @Nullable BigDecimal override) {
    this(exercise, answer, verdict, source, note, override, "", true, Lateness.NONE, null);
  }

  static GradedAnswer of(Exercise exercise, String answer, Verdict verdict) {
    return new GradedAnswer(exercise, answer, verdict, Source.NONE, "", null);
  }

  public static GradedAnswer missing(Exercise exercise) {
    return of(exercise, "", Verdict.missing());
  }

  public Status status() {
    return verdict.status();
  }

  /** The points that count; empty while a review is open. Use this, not the verdict's own score. */
  public Optional<BigDecimal> score() {
    return lateness.penalty().signum() == 0
        ? earned()
        : earned().map(points -> points.subtract(lateness.costOf(points)));
  }

  /** The points before any late penalty. */
  public Optional<BigDecimal> earned() {
    return override != null ? Optional.of(override) : verdict.score(exercise.points());
  }

  /** The points that lateness cost. */
  public Optional<BigDecimal> latePenalty() {
    return earned().map(lateness::costOf);
  }

  /** For the student; empty unless the answer was late. */
  public String lateRemark() {
    return lateness.remark(earned());
  }

  /** All that the student is told, as one paragraph. */
  public String feedback() {
    return verdict.saying(PartType.CREDIT, lateRemark()).feedback();
  }

  /** The score so far of an answer under review, if anything was marked. */
  public Optional<BigDecimal> proposed() {
    return status() == Status.REVIEW && verdict.credit() > 0
        ? verdict.withStatus(Status.INCORRECT).score(exercise.points())
        : Optional.empty();
  }

  public Ruling ruling() {
    return ruled == null ? Ruling.NONE : ruled.ruling;
  }

  /**
   * As Kleene left it. Its answer is the student's own, even where this one's is a transcription.
   */
  public GradedAnswer unruled() {
    return ruled == null ? this : ruled.before;
  }

  /** Whether a person has set a score below Kleene's own. */
  public boolean isRuledLower() {
    return override != null
        && unruled().earned().filter(own -> own.compareTo(override) > 0).isPresent();
  }

  /** What a ruling is made on: the text, and whatever came with it that could not be read. */
  public String handedIn() {
    String text = unruled().answer;
    return unread.isEmpty() ? text : (text + "\n[" + unread + "]").strip();
  }

  /** False while either is under review. */
  boolean earnsAsMuchAs(GradedAnswer other) {
    return earned()
        .flatMap(own -> other.earned().filter(its -> its.compareTo(own) == 0))
        .isPresent();
  }

  /** Left to a person, who is told in {@code more} what Kleene made of it. */
  GradedAnswer toReview(String reason, String more) {
    Verdict open =
        verdict.withStatus(Status.REVIEW).withFeedback(reason + " A person will look at it.");
    return new GradedAnswer(
        exercise, answer, open, source, more, null, unread, inFull, lateness, ruled);
  }

  GradedAnswer with(Verdict other) {
    return reading(answer, other, note);
  }

  /** The same submission, graded as this text. */
  GradedAnswer reading(String text, Verdict other, String note) {
    return new GradedAnswer(
        exercise, text, other, source, note, override, unread, inFull, lateness, ruled);
  }

  GradedAnswer noting(String more) {
    return reading(answer, verdict, (note + " " + more).strip());
  }

  GradedAnswer scored(BigDecimal score, Verdict other) {
    return new GradedAnswer(
        exercise, answer, other, source, "", score, unread, inFull, lateness, ruled);
  }

  GradedAnswer from(Source place, String unread, boolean inFull) {
    return new GradedAnswer(
        exercise, answer, verdict, place, note, override, unread, inFull, lateness, ruled);
  }

  /** With more to it than its text, such as a rival answer. */
  GradedAnswer inPart() {
    return from(source, unread, false);
  }

  GradedAnswer at(Lateness time) {
    return new GradedAnswer(
        exercise, answer, verdict, source, note, override, unread, inFull, time, ruled);
  }

  GradedAnswer by(Ruled how) {
    return new GradedAnswer(
        exercise, answer, verdict, source, note, override, unread, inFull, lateness, how);
  }

  /** For the note of a review; empty if Kleene had nothing to grade. */
  String asItStands() {
    return answer.isBlank() || exercise.isManual() ? "" : "As it stands, it " + standing() + ".";
  }

  /** As in "is incorrect and earns 1.5 of 5". */
  String standing() {
    return earned()
        .map(
            score ->
                "is %s and earns %s of %s"
                    .formatted(
                        status().keyword(), Numbers.plain(score), Numbers.plain(exercise.points())))
        .orElse("needs a review");
  }
}
