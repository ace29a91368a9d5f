package dev.kleene.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A process to be timed from its start to its end. What it prints goes to {@code log}. */
record TimedCommand(Path log, List<String> words, String javaOptions, int expectedStatus) {
  /** Words may be strings or paths. */
  static TimedCommand of(Path folder, Object... words) {
    return new TimedCommand(folder.resolve("log"), List.of(), "", 0).with(words);
  }

  TimedCommand with(Object... more) {
    List<String> all = Stream.concat(words.stream(), Stream.of(more).map(String::valueOf)).toList();
    return new TimedCommand(log, all, javaOptions, expectedStatus);
  }

  TimedCommand withJavaOptions(String options) {
    return new TimedCommand(log, words, options, expectedStatus);
  }

  TimedCommand expecting(int status) {
    return new TimedCommand(log, words, javaOptions, status);
  }

  double medianSeconds(int runs) {
    return Stopwatch.medianSeconds(runs, this::run);
  }

  /** The commands take turns, so that a machine whose speed drifts is fair to all of them. */
  static double[] medianSecondsInTurn(int runs, TimedCommand... commands) {
    double[][] seconds = new double[commands.length][runs];
    for (int run = 0; run < runs; run++) {
      for (int i = 0; i < commands.length; i++) {
        seconds[i][run] = commands[i].medianSeconds(1);
      }
    }
    return Stream.of(seconds).mapToDouble(Stopwatch::median).toArray();
  }

  private void run() {
    ProcessBuilder process =
        new ProcessBuilder(words).redirectErrorStream(true).redirectOutput(log.toFile());
    process.environment().put("JAVA_OPTS", javaOptions);
    try {
      if (process.start().onExit().join().exitValue() != expectedStatus) {
        throw new AssertionError(words + " failed: " + Files.readString(log));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
