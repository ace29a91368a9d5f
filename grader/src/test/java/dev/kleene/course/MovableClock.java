package dev.kleene.course;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** Runs as time does, from wherever a test has set it. */
final class MovableClock extends Clock {
  private volatile Duration offset = Duration.ZERO;

  void set(Instant now) {
    offset = Duration.between(Instant.now(), now);
  }

  void advance(Duration time) {
    set(instant().plus(time));
  }

  @Override
  public Instant instant() {
    return Instant.now().plus(offset);
  }

  @Override
  public ZoneId getZone() {
    return ZoneOffset.UTC;
  }

  @Override
  public Clock withZone(ZoneId zone) {
    throw new UnsupportedOperationException();
  }
}
