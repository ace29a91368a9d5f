package dev.kleene.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kleene.automata.Budget;
import dev.kleene.automata.Share;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MatchingTest {
  private static final String TEXT = "a".repeat(1_000);

  @Test
  void aPatternThatWouldNeverEndUsesUpTheBudget() {
    assertThatThrownBy(
            () ->
                Matching.charging(
                    Budget.of(1_000_000), () -> Matching.matches(TEXT, ".*a.*a.*a.*a.*a.*a.*b")))
        .isInstanceOf(Budget.ExceededException.class);
  }

  /** A class that fails while it is loaded stays broken, for every later answer. */
  @Test
  void everyClassCanBeLoadedOnceTheBudgetIsGone() throws Exception {
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      path.add(Path.of(entry).toUri().toURL());
    }
    try (URLClassLoader fresh =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Callable<?> loading =
          (Callable<?>) fresh.loadClass(Loading.class.getName()).getConstructor().newInstance();
      assertThat((int) loading.call()).isGreaterThan(500);
    }
  }

  /** Loads the classes of the source on an empty budget, and counts them. */
  public static final class Loading implements Callable<Integer> {
    private static final Path CLASSES = Path.of("grader/target/classes");

    @Override
    public Integer call() throws Exception {
      List<String> files;
      try (Stream<Path> all = Files.walk(CLASSES.resolve("dev"))) {
        files =
            all.map(file -> CLASSES.relativize(file).toString())
                .filter(file -> file.endsWith(".class"))
                .toList();
      }
      for (String file : files) {
        String name = file.replaceFirst("\\.class$", "").replace(File.separatorChar, '.');
        Matching.charging(Budget.of(0), () -> Class.forName(name));
      }
      return files.size();
    }
  }

  @Test
  void theInnermostBudgetPaysAndOnlyMeanwhile() {
    Budget outer = Budget.standard();
    Budget inner = Budget.standard();
    Matching.charging(
        outer,
        () -> {
          Matching.charging(inner, () -> Matching.split(TEXT, "b+"));
          assertThat(outer.share(Share.READING).spent()).isZero();
          return Matching.split(TEXT, "b+");
        });
    assertThat(Matching.split(TEXT, "b+")).containsExactly(TEXT);
    assertThat(outer.share(Share.READING).spent())
        .isPositive()
        .isEqualTo(inner.share(Share.READING).spent());
  }
}
