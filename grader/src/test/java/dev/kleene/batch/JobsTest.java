package dev.kleene.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kleene.automata.Budget;
import dev.kleene.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JobsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void resultsComeInOrderFromNoMoreThreadsThanAllowed(int threads) {
    List<Integer> numbers = IntStream.range(0, 1_000).boxed().toList();
    Set<Thread> used = ConcurrentHashMap.newKeySet();
    List<Integer> results =
        Jobs.map(
            threads,
            numbers,
            number -> {
              used.add(Thread.currentThread());
              return number;
            });
    assertThat(results).isEqualTo(numbers);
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
    Jobs.Task tooLarge = () -> Budget.of(0).spend(1);
    assertThatThrownBy(() -> Jobs.run(1, () -> done.add("a"), tooLarge, () -> done.add("b")))
        .isInstanceOf(Budget.ExceededException.class);
    assertThat(done).containsExactly("a");
  }

  private static Jobs.Task failing(String message) {
    return () -> {
      throw new InputException(message);
    };
  }
}
