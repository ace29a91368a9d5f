package dev.kleene.bench;

import static dev.kleene.bench.WorstAnswer.NEAR_THE_LIMIT;
import static dev.kleene.bench.WorstAnswer.ORDINARY;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kleene.automata.Budget;
import dev.kleene.kind.Grader;
import dev.kleene.language.Referee;
import dev.kleene.text.English;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * The cost of the {@link WorstAnswers}, in processor time. All are graded in this process, and the
 * costliest of each kind also by the command, against the same command on an ordinary answer.
 */
public final class WorstBench {
  private static final int MOST_CHECKS = 15;
  private static final List<Integer> LENGTHS = List.of(ORDINARY, 10 * ORDINARY, NEAR_THE_LIMIT);
  private static final Path USUAL_EXERCISE = Path.of("exercises/regex/ends-in-01.yaml");
  private static final String USUAL_ANSWER = "(0+1)*1";
  private static final Pattern TIME = Pattern.compile("(\\d+)m([\\d.,]+)s");

  private record Cost(WorstAnswer family, int length, double seconds, long steps) {}

  private final Path folder;
  private final String launcher;

  private WorstBench(Path folder, String launcher) {
    this.folder = folder;
    this.launcher = launcher;
  }

  /** Takes a scratch folder and the launcher. */
  public static void main(String[] args) throws IOException {
    new WorstBench(Files.createDirectories(Path.of(args[0])), args[1]).run();
  }

  private void run() throws IOException {
    List<Double> checks = new ArrayList<>();
    System.out.println(
        "| Kind | 1 KB | 10 KB | 95 KB | The worst at 95 KB | In process | Million steps |");
    System.out.println("|---|---|---|---|---|---|---|");
    Map<String, List<WorstAnswer>> rows = new TreeMap<>();
    for (WorstAnswer family : WorstAnswers.all()) {
      String name =
          family.explodes() ? "DFA explodes" : "`" + family.exercise().kind().keyword() + "`";
      rows.computeIfAbsent(name, unused -> new ArrayList<>()).add(family);
    }
    List<String> tooCostly = new ArrayList<>();
    for (Map.Entry<String, List<WorstAnswer>> row : rows.entrySet()) {
      List<Cost> worst = LENGTHS.stream().map(length -> costliest(row.getValue(), length)).toList();
      double check = ordinaryCheck(); // for each row, since the machine's speed drifts
      checks.add(check);
      System.out.print("| " + row.getKey());
      for (Cost cost : worst) {
        double ratio =
            command(cost.family.yaml(), cost.family.ofLength().apply(cost.length)) / check;
        System.out.printf(Locale.ROOT, " | %.1f", ratio);
        if (ratio > MOST_CHECKS && !cost.family.explodes()) {
          tooCostly.add(row.getKey() + ", " + cost.family.name());
        }
      }
      Cost longest = worst.get(worst.size() - 1);
      System.out.printf(
          Locale.ROOT,
          " | %s | %.2f s | %.0f |%n",
          English.capitalized(longest.family.name()),
          longest.seconds,
          longest.steps / 1e6);
    }
    System.out.printf(
        Locale.ROOT,
        "%nAn ordinary check takes %.2f to %.2f s.%n",
        Collections.min(checks),
        Collections.max(checks));
    if (!tooCostly.isEmpty()) {
      throw new AssertionError("more than " + MOST_CHECKS + " ordinary checks: " + tooCostly);
    }
  }

  private double ordinaryCheck() throws IOException {
    double[] times = new double[5];
    for (int i = 0; i < times.length; i++) {
      times[i] = command(Files.readString(USUAL_EXERCISE), USUAL_ANSWER);
    }
    Arrays.sort(times);
    return times[times.length / 2];
  }

  private static Cost costliest(List<WorstAnswer> families, int length) {
    return families.stream()
        .map(family -> inProcess(family, length))
        .max(Comparator.comparingDouble(Cost::seconds))
        .orElseThrow();
  }

  private static Cost inProcess(WorstAnswer family, int length) {
    Grader grader = new Grader(family.exercise(), Referee.brics());
    String answer = family.ofLength().apply(length);
    Budget budget = Budget.standard();
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    grader.gradeWithin(answer, budget);
    long end = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    return new Cost(family, length, (end - start) / 1e9, WorstAnswer.spent(budget));
  }

  /**
   * The last line that the shell's {@code times} prints has its children's user and system time.
   */
  private double command(String yaml, String answer) throws IOException {
    Path exercise = Files.writeString(folder.resolve("exercise.yaml"), yaml);
    Path file = Files.writeString(folder.resolve("answer.txt"), answer);
    Process shell =
        new ProcessBuilder(
                "bash",
                "-c",
                "\"$@\" >/dev/null; times",
                "bash",
                launcher,
                "check",
                exercise.toString(),
                "--file",
                file.toString())
            .redirectErrorStream(true)
            .start();
    List<String> lines = new String(shell.getInputStream().readAllBytes(), UTF_8).lines().toList();
    if (lines.size() != 2) {
      throw new AssertionError("the check failed: " + lines);
    }
    return TIME.matcher(lines.get(1))
        .results()
        .mapToDouble(
            time ->
                60 * Integer.parseInt(time.group(1))
                    + Double.parseDouble(time.group(2).replace(',', '.')))
        .sum();
  }
}
