package dev.kleene.fuzz;

import dev.kleene.format.MachineReader;
import dev.kleene.regex.Notation;
import dev.kleene.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Jazzer's entry point, and the names of its targets. */
public final class Fuzzer {
  private static Subject subject;

  private Fuzzer() {}

  public static void fuzzerInitialize(String[] args) throws IOException, InputException {
    subject = subject(args[0]);
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    subject.check(Input.of(input));
  }

  /** Takes a target and a folder, and writes valid inputs there for the fuzzer to start from. */
  public static void main(String[] args) throws IOException, InputException {
    Path corpus = Files.createDirectories(Path.of(args[1]));
    List<Input> seeds = subject(args[0]).seeds();
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(corpus.resolve("seed-" + i), seeds.get(i).bytes());
    }
  }

  static Subject subject(String target) throws IOException, InputException {
    return switch (target) {
      case "expression" -> expressions(true);
      case "pcre" -> expressions(false);
      case "automaton" -> typed("dfa", "nfa", "mealy", "moore");
      case "jflap" -> new Answers((exercise, answer) -> MachineReader.isJflap(answer));
      case "tools" ->
          new Answers(
              (exercise, answer) ->
                  MachineReader.isToolFile(answer) && !MachineReader.isJflap(answer));
      case "grammar" -> typed("regular-grammar");
      case "steps" -> typed("path-construction", "state-elimination", "simplification");
      case "constructions" ->
          typed("subset-construction", "epsilon-removal", "minimization", "thompson");
      case "words" -> typed("words", "run");
      case "equations", "product", "nerode", "pumping", "fooling-set" -> typed(target);
      case "document" -> new Documents();
      case "upload" -> ClassInputs.uploads();
      case "names" -> ClassInputs.fileNames();
      case "export" -> ClassInputs.exports();
      case "gradebook" -> ClassInputs.gradebooks();
      case "course" -> InstructorTexts.courses();
      case "exercise" -> InstructorTexts.exercises(false);
      case "parts" -> InstructorTexts.exercises(true);
      case "set" -> InstructorTexts.sets();
      case "prompt" -> InstructorTexts.prompts();
      case "assignment" -> InstructorTexts.assignments();
      default -> throw new IllegalArgumentException("there is no target called " + target);
    };
  }

  private static Subject expressions(boolean textbook) throws IOException, InputException {
    return new Answers(
        (exercise, answer) ->
            exercise.takesOneLine()
                && (exercise.policy().notation() == Notation.TEXTBOOK) == textbook
                && !MachineReader.isToolFile(answer));
  }

  private static Subject typed(String... kinds) throws IOException, InputException {
    return new Answers(
        (exercise, answer) ->
            List.of(kinds).contains(exercise.kind().keyword())
                && !MachineReader.isToolFile(answer));
  }
}
