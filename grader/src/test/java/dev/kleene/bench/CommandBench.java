package dev.kleene.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Whole commands through the launcher, JVM start included, against {@link PlainBrics}. */
public final class CommandBench {
  private static final int RUNS = 3;
  private static final int RUNS_IN_TURN = 7;
  private static final int SHORT_RUNS = 21;

  private final Path folder;
  private final String plainClassPath;

  private CommandBench(Path folder, String plainClassPath) {
    this.folder = folder;
    this.plainClassPath = plainClassPath;
  }

  /** Takes a scratch folder, and a class path with just {@link PlainBrics} and brics on it. */
  public static void main(String[] args) throws IOException {
    new CommandBench(Path.of(args[0]), args[1]).run();
  }

  private void run() throws IOException {
    System.out.println("| Command | Kleene | Plain brics | Ratio |");
    System.out.println("|---|---|---|---|");
    write(Workload.nearMisses(100_000));
    TimedCommand grade =
        TimedCommand.of(folder, "./kleene", "grade", path("exercises"), path("class.csv"))
            .with("--out", path("out"), "--no-html");
    TimedCommand unchecked = grade.with("--no-cross-check");
    TimedCommand clear = TimedCommand.of(folder, "rm", "-rf", path("out"));
    // The second run in a folder also compares its scores with those of the first.
    double[] seconds =
        TimedCommand.medianSecondsInTurn(
            RUNS_IN_TURN, plain("plain.csv"), clear, grade, clear, unchecked, unchecked);
    requireSameVerdicts();
    row("`grade --no-cross-check`, 100,000 answers", seconds[4], seconds[0]);
    row("The same again, as a regrade", seconds[5], seconds[0]);
    row("`grade`, 100,000 answers", seconds[2], seconds[0]);

    Files.writeString(folder.resolve("one.csv"), "s,(0|1)*01,(0|1)*1\n");
    TimedCommand check =
        TimedCommand.of(folder, "./kleene", "check", path("exercises/q0.yaml"), "(0+1)*1");
    seconds = TimedCommand.medianSecondsInTurn(SHORT_RUNS, plain("one.csv"), check.expecting(1));
    row("`check`, one answer", seconds[1], seconds[0]);

    TimedCommand inOneGigabyte = unchecked.withJavaOptions("-Xmx1g");
    double tenth = inOneGigabyte.medianSeconds(RUNS);
    write(Workload.nearMisses(1_000_000));
    double million = inOneGigabyte.medianSeconds(RUNS);
    System.out.printf(
        Locale.ROOT,
        "%nIn `-Xmx1g` and without the cross-check, a million answers take %.1f s. That is %.1f"
            + " times as long as%n100,000 in the same heap.%n",
        million,
        million / tenth);
  }

  private static void row(String name, double kleene, double plain) {
    System.out.printf(
        Locale.ROOT, "| %s | %.2f s | %.2f s | %.2f |%n", name, kleene, plain, kleene / plain);
  }

  /** Rows go by student and then exercise, as Kleene's reports do. */
  private void write(Workload workload) throws IOException {
    Files.createDirectories(folder.resolve("exercises"));
    List<Workload.Question> questions = workload.questions();
    for (int q = 0; q < questions.size(); q++) {
      Files.writeString(
          folder.resolve("exercises/q" + q + ".yaml"),
          "alphabet: '01'\ntarget: {regex: '" + questions.get(q).target() + "'}\n");
    }
    try (Writer ours = Files.newBufferedWriter(folder.resolve("class.csv"));
        Writer theirs = Files.newBufferedWriter(folder.resolve("plain.csv"))) {
      ours.write("student,exercise,answer\n");
      for (int row = 0; row < workload.size(); row++) {
        Workload.Question question = questions.get(row % questions.size());
        String student = "s" + (1_000_000 + row / questions.size());
        String answer = question.answers().get(row / questions.size());
        ours.write(student + ",q" + row % questions.size() + "," + answer + "\n");
        theirs.write(
            student
                + ","
                + Engine.BRICS.spell(question.target())
                + ","
                + Engine.BRICS.spell(answer)
                + "\n");
      }
    }
  }

  /** An answer that Kleene sends to review for its notation is wrong as brics was given it. */
  private void requireSameVerdicts() throws IOException {
    List<Boolean> ours =
        Files.readAllLines(folder.resolve("out/feedback.csv")).stream()
            .skip(1)
            .map(row -> row.contains(",correct,"))
            .toList();
    List<Boolean> theirs =
        Files.readAllLines(folder.resolve("plain.out")).stream()
            .map(row -> row.contains(",true,"))
            .toList();
    if (!ours.equals(theirs)) {
      throw new AssertionError("the verdicts differ; see " + folder);
    }
  }

  private TimedCommand plain(String input) {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    return TimedCommand.of(folder, java, "-cp", plainClassPath, PlainBrics.class.getName())
        .with(path(input), path("plain.out"));
  }

  private String path(String name) {
    return folder.resolve(name).toString();
  }
}
