package dev.kleene.bench;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Automaton;
import dev.kleene.generation.GivenYaml;
import dev.kleene.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/**
 * Commands as instructors run them, through the launcher: with hints, the cross-check and pages.
 */
public final class ClassBench {
  private static final int RUNS = 3;

  private ClassBench() {}

  /** Takes a scratch folder. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    System.out.println("| Command | Time |");
    System.out.println("|---|---|");
    for (int students : List.of(300, 3_000)) {
      Path room = folder.resolve("mixed-" + students);
      String name =
          String.format(
              Locale.ROOT,
              "`grade`, %,d students with %,d answers",
              students,
              MixedClass.write(room, students));
      TimedCommand grade = grade(room, room.resolve("exercises"));
      row(name, grade);
      row("The same with `--no-html`", grade.with("--no-html"));
    }

    Path minimization = exercise(folder, "minimization", 200);
    row("`grade`, ten wrong minimizations of 200 states", tenWrongAnswers(folder, minimization));

    TimedCommand solve =
        TimedCommand.of(folder, "./kleene", "solve", exercise(folder, "state-elimination", 20));
    row("`solve`, a state elimination of 20 states", solve);
    row("The same with `--format html`", solve.with("--format", "html"));
  }

  private static void row(String name, TimedCommand command) {
    System.out.printf(Locale.ROOT, "| %s | %.1f s |%n", name, command.medianSeconds(RUNS));
  }

  private static TimedCommand grade(Path room, Path exercises) {
    return TimedCommand.of(room, "./kleene", "grade", exercises, room.resolve("class.csv"))
        .with("--out", room.resolve("out"));
  }

  /** Its DFA goes round a cycle on a and anywhere on b, and every third state accepts. */
  private static Path exercise(Path folder, String kind, int states) throws IOException {
    Random random = new Random(22);
    Automaton.Builder dfa = new Automaton.Builder(Alphabet.of("ab"));
    for (int state = 0; state < states; state++) {
      dfa.state("q" + state);
      dfa.move(state, 0, (state + 1) % states);
      dfa.move(state, 1, random.nextInt(states));
      if (state % 3 == 0) {
        dfa.accept(state);
      }
    }
    return Files.writeString(
        folder.resolve(kind + ".yaml"),
        "kind: " + kind + "\nalphabet: ab\nfeedback: hints\n" + GivenYaml.of(dfa.build(0)));
  }

  /** Each is the model answer with another move on a sent back to the start. */
  private static TimedCommand tenWrongAnswers(Path folder, Path exercise) throws IOException {
    String model = Run.kleene("solve", exercise, "--answer").out();
    Path file = folder.resolve("class.csv");
    try (CSVPrinter table = new CSVPrinter(Files.newBufferedWriter(file), CSVFormat.RFC4180)) {
      table.printRecord("student", "minimization");
      for (int state = 1; state <= 10; state++) {
        table.printRecord("s" + state, model.replace("a -> {q" + state + "}", "a -> {q0}"));
      }
    }
    return grade(folder, exercise);
  }
}
