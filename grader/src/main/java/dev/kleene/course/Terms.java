package dev.kleene.course;

import dev.kleene.catalog.Assignment;
import dev.kleene.catalog.Deadline;
import dev.kleene.course.store.Extensions;
import dev.kleene.course.store.Member;
import dev.kleene.text.English;
import dev.kleene.text.Numbers;
import dev.kleene.web.Refusal;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The deadline and the attempts that one student has.
 *
 * @param attempts at each exercise; empty if there is no limit
 */
public record Terms(@Nullable Deadline deadline, OptionalInt attempts, boolean isExtended) {
  /** The last extension that was granted on the server goes before any in assignment.yaml. */
  static Terms of(Member member, Assignment rules, List<Extensions.Grant> grants) {
    Deadline common = rules.deadline();
    Optional<Extensions.Grant> grant =
        grants.stream()
            .filter(each -> member.isCalled(each.student()))
            .reduce((first, second) -> second);
    Optional<Instant> due =
        grant
            .map(Extensions.Grant::due)
            .or(
                () ->
                    rules.extensions().stream()
                        .filter(each -> member.isCalled(each.student()))
                        .map(each -> each.due().toInstant())
                        .max(Comparator.naturalOrder()))
            .filter(time -> common != null && time.isAfter(common.due().toInstant()));
    int extra = grant.map(Extensions.Grant::extraAttempts).orElse(0);
    return new Terms(
        common == null
            ? null
            : due.map(time -> common.extendedTo(time.atZone(common.zone()))).orElse(common),
        rules.attempts().stream().map(usual -> usual + extra).findFirst(),
        due.isPresent());
  }

  /** Why nothing more can be handed in, for a student who has used so many attempts. */
  public Optional<Refusal> obstacle(int used, Instant now) {
    if (deadline != null && deadline.closes() != null && deadline.isClosedAt(now)) {
      return Optional.of(
          new Refusal(
              409,
              "closed",
              "This assignment closed at "
                  + Deadline.written(deadline.closes())
                  + " ("
                  + deadline.zone()
                  + ")."));
    }
    return attempts.isPresent() && used >= attempts.getAsInt()
        ? Optional.of(
            new Refusal(
                409,
                "no-attempts-left",
                "You have used "
                    + (attempts.getAsInt() == 1
                        ? "your one attempt"
                        : "all " + attempts.getAsInt() + " attempts")
                    + " at this exercise."))
        : Optional.empty();
  }

  /** As in "3 of 5 attempts left". */
  public String attemptsLeft(int used, Instant now) {
    if (deadline != null && deadline.isClosedAt(now)) {
      return "Closed";
    } else if (attempts.isEmpty()) {
      return used == 0 ? "No limit on attempts" : English.count(used, "attempt") + " made";
    }
    int left = attempts.getAsInt() - used;
    return left <= 0
        ? "No attempts left"
        : left + " of " + English.count(attempts.getAsInt(), "attempt") + " left";
  }

  /** A sentence for the student; empty if an answer that is handed in now loses nothing. */
  public String costOfHandingIn(Instant now) {
    BigDecimal penalty =
        deadline == null ? BigDecimal.ZERO : deadline.penalty(deadline.daysLate(now));
    return penalty.signum() == 0
        ? ""
        : "An answer is late now, and loses " + Numbers.percent(penalty) + " of what it earns.";
  }

  /** In the assignment's time zone, or else in UTC. */
  public ZonedDateTime local(Instant time) {
    return time.atZone(deadline == null ? ZoneId.of("UTC") : deadline.zone());
  }
}
