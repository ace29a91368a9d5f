package dev.kleene.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kleene.automata.Budget;
import dev.kleene.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JobsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void eachJobRunsOnceOnNoMoreThreadsThanAllowed(int threads) {
    AtomicIntegerArray runs = new AtomicIntegerArray(1_000);
    Set<Thread> used = ConcurrentHashMap.newKeySet();
    Jobs.forEachIndex(
        threads,
        runs.length(),
        i -> {
          runs.incrementAndGet(i);
          used.add(Thread.currentThread());
        });
    assertThat(IntStream.range(0, runs.length()).map(runs::get)).containsOnly(1);
    assertThat(used).hasSizeBetween(1, threads);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theFaultIsThatOfTheEarliestJob(int threads) {
    assertThatThrownBy(() -> Jobs.run(threads, () -> {}, failing("first"), failing("second")))
        .isInstanceOf(InputException.class)
        .hasMessage("first");
  }

  @Test
  void anUncheckedFailureStopsTheRestAndKeepsItsType() {
    List<String> done = new ArrayList<>();
    Jobs.Job tooLarge = () -> Budget.of(0).spend(1);
    assertThatThrownBy(() -> Jobs.run(1, () -> done.add("a"), tooLarge, () -> done.add("b")))
        .isInstanceOf(Budget.ExceededException.class);
    assertThat(done).containsExactly("a");
  }

  private static Jobs.Job failing(String message) {
    return () -> {
      throw new InputException(message);
    };
  }
}
