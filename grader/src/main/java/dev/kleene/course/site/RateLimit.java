package dev.kleene.course.site;

import dev.kleene.course.store.Member;
import dev.kleene.web.Refusal;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;

/** A token bucket for each member, in this server's memory. */
final class RateLimit {
  private final Duration interval;
  private final Duration burst;

  /** When each bucket will be full again, which is all that there is to know of it. */
  private final Map<Long, Instant> fullAt = new HashMap<>();

  /** {@code atOnce} requests pass, and then one in each {@code interval}. */
  RateLimit(int atOnce, Duration interval) {
    this.interval = interval;
    this.burst = interval.multipliedBy(atOnce);
  }

  synchronized void pass(Member member, Instant now) {
    Instant earlier = fullAt.getOrDefault(member.id(), now);
    Instant later = (earlier.isAfter(now) ? earlier : now).plus(interval);
    if (later.isAfter(now.plus(burst))) {
      throw new Refusal(429, "You are sending too much at once. Wait a moment, and try again.");
    }
    fullAt.put(member.id(), later);
  }
}
