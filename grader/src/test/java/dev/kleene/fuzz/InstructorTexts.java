package dev.kleene.fuzz;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Budget;
import dev.kleene.automata.Word;
import dev.kleene.catalog.AssignmentFile;
import dev.kleene.catalog.Catalog;
import dev.kleene.catalog.ExerciseReader;
import dev.kleene.course.CourseFile;
import dev.kleene.document.Document;
import dev.kleene.document.Format;
import dev.kleene.document.prompt.Prompt;
import dev.kleene.kind.Exercise;
import dev.kleene.kind.Grader;
import dev.kleene.language.Referee;
import dev.kleene.sets.SetLanguage;
import dev.kleene.text.InputException;
import dev.kleene.text.Unicode;
import dev.kleene.text.UnreadableException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What instructors write: exercises, their parts, sets and prompts, assignment.yaml and
 * course.yaml.
 */
final class InstructorTexts {
  private static final Path RESOURCES = Path.of("grader/src/test/resources");
  private static final List<Alphabet> ALPHABETS =
      List.of(Alphabet.of("ab"), Alphabet.of("01"), Alphabet.of("abc$#"));

  private interface Check {
    void run(Input input) throws IOException;
  }

  private interface SettingsReader {
    void read(Path file) throws InputException;
  }

  private record Texts(List<Input> seeds, Check checker) implements Subject {
    @Override
    public void check(Input input) throws IOException {
      checker.run(input);
    }
  }

  private InstructorTexts() {}

  static Subject exercises(boolean withParts) throws IOException {
    return new Texts(
        seeds(library().stream().filter(yaml -> yaml.contains("\nparts:") == withParts)),
        input -> checkExercise(input.text()));
  }

  static Subject sets() throws IOException {
    Stream<String> sets =
        Pattern.compile("set: ['\"](.*)['\"]")
            .matcher(String.join("\n", library()))
            .results()
            .map(set -> set.group(1));
    return new Texts(
        sets.flatMap(set -> IntStream.range(0, ALPHABETS.size()).mapToObj(i -> new Input(i, set)))
            .toList(),
        input -> checkSet(input.text(), input.pick(ALPHABETS)));
  }

  static Subject prompts() throws IOException, InputException {
    List<Exercise> exercises = new ArrayList<>(Catalog.load(Path.of("exercises")));
    exercises.addAll(Catalog.load(RESOURCES.resolve("prompts")));
    Path file = emptyFolder().resolve("x.yaml");
    return new Texts(
        seeds(exercises.stream().map(Exercise::prompt)),
        input -> checkPrompt(input.text(), file, input.pick(ALPHABETS)));
  }

  static Subject assignments() throws IOException {
    String sample = Files.readString(RESOURCES.resolve("assignment-1/assignment.yaml"));
    return settings(
        "assignment.yaml",
        Stream.concat(examples("assignment.yaml\"", "docs/assignments.md"), Stream.of(sample)),
        AssignmentFile::read);
  }

  static Subject courses() throws IOException {
    return settings(
        "course.yaml",
        examples("```yaml", "docs/lti.md"),
        file -> CourseFile.in(file.resolveSibling("")));
  }

  private static Subject settings(String name, Stream<String> examples, SettingsReader reader)
      throws IOException {
    Path file = emptyFolder().resolve(name);
    file.toFile().deleteOnExit();
    return new Texts(
        seeds(examples),
        input -> {
          Files.write(file, input.text().getBytes(StandardCharsets.UTF_8));
          try {
            reader.read(file);
          } catch (InputException e) {
            requirePlaces(e, file);
          }
        });
  }

  /** The blocks of code whose first line ends in {@code opening}. */
  private static Stream<String> examples(String opening, String page) throws IOException {
    return Pattern.compile("(?s)" + Pattern.quote(opening) + "\n(.*?)```")
        .matcher(Files.readString(Path.of(page)))
        .results()
        .map(example -> example.group(1));
  }

  static void checkExercise(String yaml) {
    // A file key would have the fuzzer read files of this machine.
    if (Unicode.lowerCase(yaml).contains("file")) {
      return;
    }
    Path file = Path.of("x.yaml");
    try {
      for (Exercise exercise : ExerciseReader.readAll(yaml, file, "")) {
        Answers.soundVerdict(new Grader(exercise, Referee.brics()), "ε");
      }
    } catch (InputException e) {
      requirePlaces(e, file);
    }
  }

  /** The words that a set lists must be the ones that it holds. */
  static void checkSet(String text, Alphabet alphabet) {
    try {
      SetLanguage set = SetLanguage.read(text, alphabet, warning -> {});
      Budget budget = Budget.of(Budget.STEPS / 100);
      for (Word word : set.firstWords(3, budget)) {
        if (!set.contains(word, budget)) {
          throw new AssertionError(set.shown() + " lists " + word + ", and does not hold it");
        }
      }
    } catch (UnreadableException e) {
      if (e.diagnostic().span().end() > text.length()) {
        throw new AssertionError("the fault lies outside the text", e);
      }
    } catch (Budget.ExceededException e) {
      // Loaders turn this into a message.
    }
  }

  static void checkPrompt(String markdown, Path file, Alphabet alphabet) {
    Document sheet = new Document("Sheet", Prompt.read(markdown, file, alphabet).blocks());
    for (Format format : Format.values()) {
      if (format.render(sheet).contains("<script") && format == Format.HTML) {
        throw new AssertionError("the prompt's text became markup");
      }
    }
  }

  private static void requirePlaces(InputException e, Path file) {
    String placed = "(?s)" + Pattern.quote(file.toString()) + ":\\d+:\\d+: .+";
    if (e.faults().isEmpty() || !e.faults().stream().allMatch(fault -> fault.matches(placed))) {
      throw new AssertionError("a fault has no place", e);
    }
  }

  private static List<Input> seeds(Stream<String> texts) {
    return texts.distinct().map(text -> new Input(0, text)).toList();
  }

  private static List<String> library() throws IOException {
    List<String> files = new ArrayList<>();
    try (Stream<Path> paths = Files.walk(Path.of("exercises"))) {
      for (Path path : paths.filter(Catalog::isExerciseFile).sorted().toList()) {
        files.add(Files.readString(path));
      }
    }
    return files;
  }

  private static Path emptyFolder() throws IOException {
    Path folder = Files.createTempDirectory("kleene-fuzz");
    folder.toFile().deleteOnExit();
    return folder;
  }
}
