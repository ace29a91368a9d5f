package dev.kleene.fuzz;

import dev.kleene.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds slow inputs, which Jazzer's short ones are not. It times {@link Stretch stretches} of the
 * corpus without Jazzer's probes, and spends a third of its tries on varying the slowest so far.
 */
public final class Stretcher {
  /** Nearly as long as an answer may be. */
  private static final int USUAL_LENGTH = 95_000;

  /** A little more than the whole share for reading takes. */
  private static final double MOST_SECONDS = 2.5;

  private static final int SLOWEST_KEPT = 8;

  private record Timed(Stretch stretch, double seconds) {}

  private final Random random = new Random();
  private final List<Timed> slowest = new ArrayList<>();
  private final List<Path> corpus;

  private Stretcher(List<Path> corpus) {
    this.corpus = corpus;
  }

  /**
   * Takes a target, its corpus, the seconds to go on for, and perhaps a length. Findings go beside
   * the corpus.
   */
  public static void main(String[] args) throws IOException, InputException, InterruptedException {
    Subject subject = Fuzzer.subject(args[0]);
    Stretcher stretcher;
    try (Stream<Path> files = Files.list(Path.of(args[1]))) {
      stretcher = new Stretcher(files.toList());
    }
    long end = System.nanoTime() + Duration.ofSeconds(Integer.parseInt(args[2])).toNanos();
    int length = args.length > 3 ? Integer.parseInt(args[3]) : USUAL_LENGTH;
    int findings = 0;
    Set<Integer> tried = new HashSet<>();
    for (boolean ended = true; ended && System.nanoTime() < end; ) {
      Stretch stretch = stretcher.next(length);
      Input input = stretch.input(length);
      if (!tried.add(input.hashCode())) {
        continue;
      }
      TimedCheck check = TimedCheck.of(subject, input);
      if (!check.fault().isEmpty()
          || check.seconds() > MOST_SECONDS * Math.max(1, length / 500_000)) {
        Path kept = Files.write(Path.of(args[1] + "-long-" + input.hashCode()), input.bytes());
        System.out.println(kept + ": " + check);
        findings++;
      }
      stretcher.remember(new Timed(stretch, check.seconds()));
      ended = check.ended();
    }
    System.out.printf(
        Locale.ROOT,
        "%s: %d long inputs, the slowest %.1f s%n",
        args[0],
        tried.size(),
        stretcher.slowest.get(0).seconds);
    System.exit(findings == 0 ? 0 : 1);
  }

  private Stretch next(int length) throws IOException {
    return slowest.size() == SLOWEST_KEPT && random.nextInt(3) == 0
        ? any(slowest).stretch.varied(random)
        : Stretch.of(Input.of(Files.readAllBytes(any(corpus))), length, random);
  }

  private void remember(Timed timed) {
    slowest.add(timed);
    slowest.sort(Comparator.comparingDouble(Timed::seconds).reversed());
    slowest.subList(Math.min(SLOWEST_KEPT, slowest.size()), slowest.size()).clear();
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
