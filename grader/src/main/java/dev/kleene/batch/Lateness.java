package dev.kleene.batch;

import dev.kleene.catalog.Deadline;
import dev.kleene.submission.HandIn;
import dev.kleene.text.English;
import dev.kleene.text.Numbers;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * When an answer came, held against its student's deadline.
 *
 * @param time null unless it is known exactly
 * @param written the time as the export has it; may be empty
 * @param days begun since it was due, if it is {@link State#LATE}
 * @param penalty the share of the score earned that it loses
 * @param doubt why the time is not known, in a sentence fit for the student; else empty
 */
public record Lateness(
    State state,
    @Nullable ZonedDateTime time,
    String written,
    long days,
    BigDecimal penalty,
    String doubt) {
  public static final Lateness NONE = of(State.UNTIMED, "", "");

  /** In the order in which a student's attempts are considered. */
  public enum State {
    /** There is no deadline, or the time is not known and could not change the score. */
    UNTIMED,
    ON_TIME,
    LATE,
    /** A person must say when it came. */
    UNKNOWN,
    /** It came too late to count. */
    CLOSED
  }

  /** A time that may be read in several ways is known if they all cost the same. */
  static Lateness of(HandIn handIn, Deadline deadline) {
    if (handIn.flag() == HandIn.Flag.ON_TIME) {
      return of(State.ON_TIME, "", "");
    } else if (handIn.flag() == HandIn.Flag.LATE) {
      return unknown("late", "The export says that this was late, but not when it came.", deadline);
    }
    String written = handIn.written();
    List<Instant> instants = handIn.instants(deadline.zone());
    if (instants.isEmpty()) {
      return unknown(
          written,
          written.isEmpty()
              ? "The export does not say when this was handed in."
              : "The time of handing in, " + English.quoted(written) + ", cannot be read.",
          deadline);
    }
    Lateness first = at(instants.get(0), written, deadline);
    Lateness last = at(instants.get(instants.size() - 1), written, deadline);
    if (instants.size() == 1) {
      return first;
    } else if (first.state == last.state && first.penalty.compareTo(last.penalty) == 0) {
      return new Lateness(first.state, null, written, first.days, first.penalty, "");
    }
    return unknown(
        written,
        "The time of handing in, %s, may be as early as %s or as late as %s."
            .formatted(English.quoted(written), first.shown(), last.shown()),
        deadline);
  }

  /** By the time that a person has given. */
  static Lateness ruled(Ruling ruling, Deadline deadline) {
    return ruling.saysOnTime()
        ? of(State.ON_TIME, "", "")
        : of(HandIn.at(ruling.handedIn()), deadline);
  }

  static Lateness of(State state, String written, String doubt) {
    return new Lateness(state, null, written, 0, BigDecimal.ZERO, doubt);
  }

  static Lateness at(Instant time, String written, Deadline deadline) {
    ZonedDateTime local = time.atZone(deadline.zone());
    if (deadline.isClosedAt(time)) {
      return new Lateness(State.CLOSED, local, written, 0, BigDecimal.ZERO, "");
    }
    long days = deadline.daysLate(time);
    return new Lateness(
        days == 0 ? State.ON_TIME : State.LATE, local, written, days, deadline.penalty(days), "");
  }

  private static Lateness unknown(String written, String doubt, Deadline deadline) {
    return of(deadline.affectsScores() ? State.UNKNOWN : State.UNTIMED, written, doubt);
  }

  /** For a score that already has the penalty taken off. */
  Lateness withoutPenalty() {
    return new Lateness(state, time, written, days, BigDecimal.ZERO, doubt);
  }

  /** For people. */
  public String shown() {
    return time == null ? written : Deadline.written(time);
  }

  /** For programs: by ISO 8601, if the time is known. */
  public String submitted() {
    return time == null ? written : DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time.withNano(0));
  }

  /** In points, to two decimals. */
  BigDecimal costOf(BigDecimal earned) {
    return penalty.signum() == 0
        ? BigDecimal.ZERO
        : penalty.compareTo(BigDecimal.ONE) == 0
            ? earned
            : earned.multiply(penalty).setScale(2, RoundingMode.HALF_UP).min(earned);
  }

  /** What the student is told of a late answer; else empty. */
  String remark(Optional<BigDecimal> earned) {
    if (state != State.LATE) {
      return "";
    }
    String fact = "Handed in " + shown() + ", " + English.count(days, "day") + " late";
    if (penalty.signum() == 0 || earned.filter(points -> points.signum() == 0).isPresent()) {
      return fact + ".";
    }
    return fact
        + ", which costs "
        + Numbers.percent(penalty)
        + earned
            .map(
                points ->
                    ": "
                        + Numbers.plain(costOf(points))
                        + " of the "
                        + Numbers.points(points)
                        + " earned.")
            .orElse(" of the score.");
  }
}
