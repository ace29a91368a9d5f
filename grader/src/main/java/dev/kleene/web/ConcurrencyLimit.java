package dev.kleene.web;

import dev.kleene.automata.MemoryPermits;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Lets a few requests work at once, in order of arrival, and turns away those that wait long. */
public final class ConcurrencyLimit {
  private final Semaphore places;
  private final Duration patience;

  ConcurrencyLimit(int places, Duration patience) {
    this.places = new Semaphore(places, true);
    this.patience = patience;
  }

  /** Refuses as busy if no place comes free, or if the work turns heavy and its lane is full. */
  public <T> T pass(Supplier<T> work) {
    try {
      if (!places.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS)) {
        throw Refusal.busy();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Refusal.busy();
    }
    try {
      return work.get();
    } catch (MemoryPermits.FullException e) {
      throw Refusal.busy();
    } finally {
      places.release();
    }
  }
}
