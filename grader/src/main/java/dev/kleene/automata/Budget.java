package dev.kleene.automata;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The work allowed for one answer. It counts steps and states, never seconds, so that a verdict is
 * the same on every machine. Not thread-safe: one budget serves one answer on one thread.
 *
 * <p>The budget is divided beforehand into {@link Share shares}, so that work which may be left out
 * cannot use up what the verdict needs. An object of this class is one share, or a part of one. It
 * starts as the share for the decision.
 */
public final class Budget {
  /** For the decision. A step is about one table cell filled or one NFA node visited. */
  public static final long STEPS = 200_000_000;

  static final int MAX_NFA_NODES = 500_000;
  static final int MAX_SUBSET_MEMBERS = 1 << 23;
  private static final int MAX_STATES = 300_000;
  private static final int MAX_CELLS = 6_500_000;

  private final long limit;
  private final Share purpose;
  private final @Nullable Budget parent;
  private final Whole whole;
  private long spent;
  private long lightSteps;

  /** What all parts of one budget have in common. A share is made when it is first used. */
  private record Whole(long stepsToDecide, Runnable onHeavy, Map<Share, Budget> shares) {
    Budget share(Share share) {
      Budget budget = shares.get(share);
      if (budget == null) {
        budget = new Budget(share.of(stepsToDecide), share, null, this);
        shares.put(share, budget);
      }
      return budget;
    }
  }

  private Budget(long limit, Share purpose, @Nullable Budget parent, Whole whole) {
    this.limit = limit;
    this.purpose = purpose;
    this.parent = parent;
    this.whole = whole;
    this.lightSteps = purpose.lightSteps();
  }

  /**
   * The full budget, for work that runs alone. Concurrent work goes through {@link MemoryPermits}.
   */
  public static Budget standard() {
    return of(STEPS);
  }

  /** For a text that is no student's answer, or for work that is bounded in another way. */
  public static Budget unlimited() {
    return of(Long.MAX_VALUE);
  }

  /** With so many steps for the decision, and the other shares in proportion. */
  public static Budget of(long steps) {
    return of(steps, () -> {});
  }

  static Budget of(long steps, Runnable onHeavy) {
    return new Whole(steps, onHeavy, new EnumMap<>(Share.class)).share(Share.DECISION);
  }

  /** What is left of this answer's share for a purpose, whichever part of the budget asks. */
  public Budget share(Share share) {
    return whole.share(share);
  }

  /** At most so many of these steps. What it spends is gone from this budget too. */
  public Budget another(long steps) {
    return new Budget(steps, purpose, this, whole);
  }

  /** Takes {@code steps} from the budget, and throws {@link ExceededException} once it is gone. */
  public void spend(long steps) {
    take(steps);
    if (spent > lightSteps) {
      lightSteps = Long.MAX_VALUE;
      expectHeavyWork();
    }
  }

  /** The same for work that keeps no memory, and so never makes an answer heavy. */
  public void spendTime(long steps) {
    take(steps);
    lightSteps += Math.min(steps, Long.MAX_VALUE - lightSteps);
  }

  /** For work that is done already, and whose result stands even if it took all that was left. */
  public void settle(long steps) {
    try {
      spendTime(steps);
    } catch (ExceededException e) {
      // The next to ask will find nothing left.
    }
  }

  /** A part that asks for too much costs its parent only what the part had left. */
  private void take(long steps) {
    long granted = Math.min(steps, limit - spent);
    spent += granted;
    if (parent != null) {
      parent.take(granted);
    }
    if (granted < steps) {
      throw new ExceededException();
    }
  }

  public long spent() {
    return spent;
  }

  public long limit() {
    return limit;
  }

  /** Announces work whose memory is not counted in steps, such as a library's. */
  public void expectHeavyWork() {
    whole.onHeavy.run();
  }

  /** The result of work that may be left out; none if its budget runs out. */
  public static <T> Optional<T> ifAffordable(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (ExceededException e) {
      return Optional.empty();
    }
  }

  /** The most states that a table over {@code width} symbols may have. */
  public static int maxStates(int width) {
    return Math.min(MAX_STATES, MAX_CELLS / Math.max(1, width));
  }

  /** Throws {@link ExceededException} unless a size is within its limit. */
  static void admit(int size, int limit) {
    if (size > limit) {
      throw new ExceededException();
    }
  }

  /** The budget ran out. Nothing partial is ever returned in its place. */
  public static final class ExceededException extends RuntimeException {
    public ExceededException() {
      super("the work budget ran out", null, false, false);
    }
  }
}
