package dev.kleene.submission;

import dev.kleene.submission.table.Times;
import org.jspecify.annotations.Nullable;

/**
 * What is known of when an answer was given.
 *
 * @param series attempt numbers are compared only within one
 * @param number 0 if there is none
 * @param time as written; empty if there is none
 * @param times how to read the time
 * @param submitted false for a draft, or an attempt that is still open
 * @param handIn when it ended, for a deadline
 */
public record Attempt(
    String series,
    long number,
    String time,
    @Nullable Times times,
    boolean submitted,
    HandIn handIn) {
  static final Attempt UNKNOWN = numbered("", 0, HandIn.UNKNOWN);

  public static Attempt at(String time) {
    return new Attempt("", 0, time, Times.UNAMBIGUOUS, true, HandIn.at(time));
  }

  static Attempt numbered(String series, long number, HandIn handIn) {
    return new Attempt(series, number, "", null, true, handIn);
  }

  /**
   * Negative if {@code a} was given before {@code b}, positive if after, and 0 if nothing tells.
   * The order of rows decides only where attempt numbers and times are equal or absent.
   */
  public static int order(Answer a, Answer b) {
    Attempt x = a.attempt();
    Attempt y = b.attempt();
    if (x.number > 0 && y.number > 0 && x.number != y.number && x.series.equals(y.series)) {
      return Long.compare(x.number, y.number);
    } else if (!x.time.equals(y.time)) {
      return x.times == null || y.times == null ? 0 : x.times.order(x.time, y.times, y.time);
    }
    return a.source().file().equals(b.source().file())
        ? Integer.compare(a.source().row(), b.source().row())
        : 0;
  }
}
