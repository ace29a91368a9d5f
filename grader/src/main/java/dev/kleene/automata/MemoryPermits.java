package dev.kleene.automata;

import java.util.concurrent.Semaphore;
import java.util.function.Function;

/**
 * Keeps concurrent budgets inside the heap. Any number of light answers run at once; one that turns
 * heavy must first take one of a few places. Waiting for a place changes no verdict.
 */
public final class MemoryPermits {
  private static final long BYTES_PER_PLACE = 256L << 20;
  private static final MemoryPermits SHARED = new MemoryPermits(placesInHeap(), true);

  private final Semaphore places;
  private final boolean waits;

  private MemoryPermits(int places, boolean waits) {
    this.places = new Semaphore(places, true);
    this.waits = waits;
  }

  /** The lane of this JVM's heap, in which heavy work waits its turn. */
  public static MemoryPermits shared() {
    return SHARED;
  }

  /** A lane that throws {@link FullException} rather than keep a caller waiting. */
  public static MemoryPermits refusing(int places) {
    return new MemoryPermits(places, false);
  }

  /** How many full budgets this JVM's heap holds at once. */
  public static int placesInHeap() {
    return (int) Math.max(1, Math.min(1024, Runtime.getRuntime().maxMemory() / BYTES_PER_PLACE));
  }

  /** Runs {@code work} with a budget of {@code steps}. */
  public <T> T run(long steps, Function<Budget, T> work) {
    Ticket ticket = new Ticket();
    try {
      return work.apply(Budget.of(steps, ticket));
    } finally {
      if (ticket.held) {
        places.release();
      }
    }
  }

  private final class Ticket implements Runnable {
    private boolean held;

    @Override
    public void run() {
      if (held) {
        return;
      } else if (waits) {
        places.acquireUninterruptibly();
      } else if (!places.tryAcquire()) {
        throw new FullException();
      }
      held = true;
    }
  }

  /** Every place is taken. The same work may succeed later. */
  public static final class FullException extends RuntimeException {
    FullException() {
      super("too many large answers are being graded at once", null, false, false);
    }
  }
}
