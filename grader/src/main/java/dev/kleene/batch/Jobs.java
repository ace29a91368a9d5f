package dev.kleene.batch;

import dev.kleene.text.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntConsumer;

/**
 * Runs independent jobs on a given number of threads, starting them in order. A failure is thrown
 * only once every job that was started has ended.
 */
public final class Jobs {
  /** Expressions nest 500 deep, and the second engine recurses further still. */
  private static final long STACK_BYTES = 64L << 20;

  /** A job that reads or writes files. */
  public interface Task {
    void run() throws InputException;
  }

  private Jobs() {}

  /** If several tasks fail, the fault is that of the earliest, whatever the number of threads. */
  public static void run(int threads, Task... tasks) throws InputException {
    for (Optional<InputException> fault : map(threads, List.of(tasks), Jobs::faultOf)) {
      if (fault.isPresent()) {
        throw fault.get();
      }
    }
  }

  private static Optional<InputException> faultOf(Task task) {
    try {
      task.run();
      return Optional.empty();
    } catch (InputException e) {
      return Optional.of(e);
    }
  }

  /** The result for each item, in the items' order. */
  public static <T, R> List<R> map(int threads, List<T> items, Function<T, R> job) {
    List<R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
    forEachIndex(threads, items.size(), i -> results.set(i, job.apply(items.get(i))));
    return results;
  }

  /** The items in runs of {@code size}, for jobs that would be too small one by one. */
  public static <T> List<List<T>> blocks(List<T> items, int size) {
    List<List<T>> blocks = new ArrayList<>();
    for (int from = 0; from < items.size(); from += size) {
      blocks.add(items.subList(from, Math.min(items.size(), from + size)));
    }
    return blocks;
  }

  /** The job for each number from 0 up to {@code count}. */
  public static void forEachIndex(int threads, int count, IntConsumer job) {
    AtomicInteger next = new AtomicInteger();
    Runnable work =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
              job.accept(i);
            }
          } finally {
            next.set(count);
          }
        };
    CompletableFuture<?>[] running = new CompletableFuture<?>[Math.min(threads, count)];
    Arrays.setAll(running, unused -> CompletableFuture.runAsync(work, Jobs::start));
    try {
      CompletableFuture.allOf(running).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private static void start(Runnable work) {
    Thread thread = new Thread(null, work, "kleene-worker", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
  }
}
