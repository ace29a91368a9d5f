package dev.kleene.bench;

import java.util.Arrays;

/** Wall-clock medians. */
final class Stopwatch {
  private Stopwatch() {}

  static double medianSeconds(int runs, Runnable work) {
    double[] seconds = new double[runs];
    for (int run = 0; run < runs; run++) {
      long start = System.nanoTime();
      work.run();
      seconds[run] = (System.nanoTime() - start) / 1e9;
    }
    return median(seconds);
  }

  static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
