package dev.kleene.fuzz;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.kleene.text.English;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/**
 * One input, checked on a thread of its own so that it can be watched.
 *
 * @param seconds the processor time of the whole process
 * @param fault empty if the outcome is sound
 * @param place the lines of Kleene at which a running thread was seen most often
 * @param ended false if it was given up. Java cannot stop a thread, so the process must end.
 */
record TimedCheck(double seconds, String fault, String place, boolean ended) {
  private static final double GIVE_UP_SECONDS = 10;
  private static final int MILLIS_BETWEEN_LOOKS = 100;
  private static final int FRAMES = 4;

  static TimedCheck of(Subject subject, Input input) throws InterruptedException {
    AtomicReference<String> fault = new AtomicReference<>("did not end");
    Thread worker = new Thread(() -> fault.set(faultOf(subject, input)));
    List<String> places = new ArrayList<>();
    double start = cpuSeconds();
    worker.start();
    while (worker.isAlive() && cpuSeconds() - start < GIVE_UP_SECONDS) {
      worker.join(MILLIS_BETWEEN_LOOKS);
      Thread.getAllStackTraces()
          .forEach(
              (thread, stack) -> {
                if (thread.getState() == Thread.State.RUNNABLE
                    && !thread.equals(Thread.currentThread())) {
                  places.add(placeOf(stack));
                }
              });
    }
    places.removeIf(String::isEmpty);
    return new TimedCheck(cpuSeconds() - start, fault.get(), commonest(places), !worker.isAlive());
  }

  private static String faultOf(Subject subject, Input input) {
    try {
      subject.check(input);
      return "";
    } catch (IOException | RuntimeException | Error e) {
      return English.shorten(e.toString(), 200);
    }
  }

  private static double cpuSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
  }

  private static String placeOf(StackTraceElement[] stack) {
    return Stream.of(stack)
        .filter(frame -> frame.getClassName().startsWith("dev.kleene."))
        .filter(frame -> frame.getFileName() != null && !frame.getClassName().contains("Matching"))
        .limit(FRAMES)
        .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
        .collect(joining(" "));
  }

  private static String commonest(List<String> places) {
    return places.stream().collect(groupingBy(place -> place, counting())).entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse("");
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.1f s, mostly at %s %s", seconds, place, fault).strip();
  }
}
