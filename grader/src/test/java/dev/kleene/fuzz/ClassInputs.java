package dev.kleene.fuzz;

import dev.kleene.testing.Classroom;
import dev.kleene.testing.Run;
import dev.kleene.text.English;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/**
 * The files that {@code grade} reads, each through the whole command. A long table is a large
 * class, whose pages may well take seconds, so it gets none.
 */
final class ClassInputs implements Subject {
  private static final Path CLASSES = Path.of("grader/src/test/resources/classes");
  private static final String CHANGED = "CHANGED";

  private interface Packing {
    byte[] of(String text) throws IOException;
  }

  /**
   * @param words the arguments: {@link #CHANGED}, flags, and paths among the made-up classes
   * @param name what the changed file is called
   */
  private record Command(String words, String name, String seed, Packing packing) {
    static Command changing(String file, String entry, String words) throws IOException {
      SampleText sample = new SampleText(CLASSES.resolve(file), entry);
      return new Command(
          words + " --no-html",
          sample.file().getFileName().toString(),
          sample.original(),
          sample::fileWith);
    }
  }

  private final List<Command> commands;

  private ClassInputs(List<Command> commands) {
    this.commands = commands;
  }

  /** One student's text, with labels in it. */
  static Subject uploads() throws IOException {
    List<Command> commands = new ArrayList<>();
    for (String file : filesIn("files/08-labels/subs", ".txt")) {
      String text = new SampleText(CLASSES.resolve(file), "").original();
      commands.add(
          new Command(
              "files/08-labels/hw CHANGED",
              "class.zip",
              text,
              changed -> Classroom.zip("ann.txt", changed, "bob/q2.txt", "0")));
    }
    return new ClassInputs(commands);
  }

  /** The names in an LMS's zip, one to a line. */
  static Subject fileNames() throws IOException {
    List<Command> commands = new ArrayList<>();
    for (String file : filesIn("lms", ".zip")) {
      String names = String.join("\n", Classroom.unzip(CLASSES.resolve(file)).keySet());
      commands.add(new Command("lms/ex-regex CHANGED", "class.zip", names, ClassInputs::zipOf));
    }
    return new ClassInputs(commands);
  }

  static Subject exports() throws IOException {
    List<Command> commands = new ArrayList<>();
    for (String file : filesIn("lms", ".csv")) {
      commands.add(
          Command.changing(
              file, "", file.contains("dfa") ? "lms/ex-dfa CHANGED" : "lms/ex-regex CHANGED"));
    }
    commands.add(Command.changing("files/04-same-id/quiz.csv", "", "files/hw CHANGED"));
    for (String entry : List.of("xl/worksheets/sheet1.xml", "xl/workbook.xml", "xl/styles.xml")) {
      commands.add(
          Command.changing(
              "files/05-excel-numbers/quiz.xlsx", entry, "files/05-excel-numbers/hw CHANGED"));
    }
    return new ClassInputs(commands);
  }

  /** Gradebooks to fill in, and rulings. */
  static Subject gradebooks() throws IOException {
    List<Command> commands = new ArrayList<>();
    for (String file : filesIn("lms", ".csv")) {
      if (file.contains("gradebook") || file.contains("worksheet")) {
        commands.add(
            Command.changing(file, "", "lms/ex-regex lms/canvas-assign.zip --gradebook CHANGED"));
      }
    }
    commands.add(
        Command.changing(
            "files/06-canvas-header/gradebook.csv",
            "",
            "files/hw files/06-canvas-header/quiz.csv --gradebook CHANGED"));
    commands.add(
        Command.changing(
            "files/01-stale-override/review.csv",
            "",
            "files/hw files/01-stale-override/first.csv --overrides CHANGED"));
    return new ClassInputs(commands);
  }

  @Override
  public List<Input> seeds() {
    List<Input> seeds = new ArrayList<>();
    commands.forEach(command -> seeds.add(new Input(seeds.size(), command.seed)));
    return seeds;
  }

  @Override
  public void check(Input input) throws IOException {
    Command command = input.pick(commands);
    Path folder = Files.createTempDirectory("kleene-fuzz");
    try {
      Path changed = Files.write(folder.resolve(command.name), command.packing.of(input.text()));
      List<Object> args =
          new ArrayList<>(List.of("grade", "--threads", 1, "--out", folder.resolve("out")));
      for (String word : command.words.split(" ", -1)) {
        args.add(
            word.equals(CHANGED) ? changed : word.startsWith("--") ? word : CLASSES.resolve(word));
      }
      Run run = Run.kleene(args.toArray());
      // Only what Kleene has no better words for is said in its own name.
      if (run.err().lines().anyMatch(line -> line.startsWith("kleene: "))
          || (run.status() != 0 && run.err().isBlank())) {
        throw new AssertionError(English.shorten(run.err(), 2_000));
      }
    } finally {
      PathUtils.deleteDirectory(folder);
    }
  }

  private static byte[] zipOf(String names) {
    return Classroom.zip(
        names
            .lines()
            .map(name -> English.shorten(name, 16_000)) // A zip allows 65,535 bytes.
            .distinct()
            .flatMap(name -> Stream.of(name, "R1"))
            .toArray());
  }

  private static List<String> filesIn(String folder, String ending) throws IOException {
    try (Stream<Path> files = Files.list(CLASSES.resolve(folder))) {
      return files
          .map(file -> CLASSES.relativize(file).toString())
          .filter(name -> name.endsWith(ending))
          .sorted()
          .toList();
    }
  }
}
