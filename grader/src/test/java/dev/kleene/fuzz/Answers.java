package dev.kleene.fuzz;

import dev.kleene.automata.Automaton;
import dev.kleene.automata.Budget;
import dev.kleene.catalog.Catalog;
import dev.kleene.format.MachineReader;
import dev.kleene.format.MachineWriter;
import dev.kleene.format.diagram.JflapWriter;
import dev.kleene.kind.Exercise;
import dev.kleene.kind.Grader;
import dev.kleene.language.Definition;
import dev.kleene.language.Description;
import dev.kleene.language.Referee;
import dev.kleene.report.VerdictText;
import dev.kleene.solution.Statements;
import dev.kleene.text.English;
import dev.kleene.text.InputException;
import dev.kleene.verdict.CrossCheck;
import dev.kleene.verdict.Status;
import dev.kleene.verdict.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;

/**
 * Answers to the exercises of the library and of the tests' cases. A disagreement with brics is a
 * fault too, and so are full marks for a wrong answer.
 */
final class Answers implements Subject {
  private static final Path RESOURCES = Path.of("grader/src/test/resources");
  private static final List<String> CASES =
      List.of("marking", "reading/expressions", "reading/machines", "reading/working");

  private record Sample(Exercise exercise, String answer) {}

  private final List<Grader> graders = new ArrayList<>();
  private final List<Input> seeds = new ArrayList<>();

  /** Starts from the known answers that are {@code wanted}. */
  Answers(BiPredicate<Exercise, String> wanted) throws IOException, InputException {
    for (Sample sample : samples()) {
      if (wanted.test(sample.exercise, sample.answer)) {
        if (graders.isEmpty()
            || !graders.get(graders.size() - 1).exercise().equals(sample.exercise)) {
          graders.add(new Grader(sample.exercise, Referee.brics()));
        }
        seeds.add(new Input(graders.size() - 1, sample.answer));
      }
    }
  }

  @Override
  public List<Input> seeds() {
    return seeds;
  }

  @Override
  public void check(Input input) {
    soundVerdict(input.pick(graders), input.text());
  }

  static Verdict soundVerdict(Grader grader, String answer) {
    Verdict verdict = grader.grade(answer);
    boolean sound =
        !verdict.feedback().startsWith("Kleene failed")
            && verdict.crossCheck() != CrossCheck.DISAGREED
            && verdict.credit() >= 0
            && (verdict.status() == Status.REVIEW
                || (verdict.credit() < 1) == (verdict.status() != Status.CORRECT))
            && verdict.marks().stream()
                .allMatch(mark -> mark.start() <= mark.end() && mark.end() <= answer.length());
    if (!sound || VerdictText.body(answer, verdict).isBlank()) {
      throw new AssertionError(
          grader.exercise().id() + ": " + English.shorten(verdict.toString(), 2_000));
    }
    return verdict;
  }

  private static List<Sample> samples() throws IOException, InputException {
    List<Sample> samples = new ArrayList<>();
    for (Exercise exercise : Catalog.load(Path.of("exercises"))) {
      if (!exercise.isManual()) {
        answersTo(exercise).forEach(answer -> samples.add(new Sample(exercise, answer)));
      }
    }
    for (String folder : CASES) {
      List<String> rows = Files.readAllLines(RESOURCES.resolve(folder).resolve("expected.tsv"));
      for (String row : rows.subList(1, rows.size())) {
        Path answer = RESOURCES.resolve(folder).resolve(row.split("\t", -1)[0]);
        Path exercise = Path.of(answer.toString().replaceFirst("\\.\\w+$", ".yaml"));
        samples.add(new Sample(Catalog.loadOne(exercise), Files.readString(answer)));
      }
    }
    return samples;
  }

  private static List<String> answersTo(Exercise exercise) throws IOException {
    String model = Statements.modelAnswer(exercise);
    List<String> answers =
        new ArrayList<>(
            List.of(model, model.replace("\n", "   "), exercise.problem().form().template()));
    exercise.tests().answers().forEach(test -> answers.add(test.answer()));
    Description key = exercise.problem().key().orElseThrow();
    if (key instanceof Description.OutputMachine machine) {
      answers.add(JflapWriter.write(machine.transducer()));
    } else if (key instanceof Definition.Expression expression && exercise.takesOneLine()) {
      JflapWriter.write(expression.regex()).ifPresent(answers::add);
    } else if (key instanceof Definition language && MachineReader.looksLikeMachine(model)) {
      Automaton minimal =
          Automaton.of(language.toDfa(exercise.alphabet(), Budget.standard()).minimize());
      answers.addAll(List.of(MachineWriter.table(minimal), JflapWriter.write(minimal)));
    }
    if (exercise.id().equals("ends-in-01")) {
      answers.addAll(lastCells("notation.tsv", "01\t"));
    } else if (Set.of("two-equal-blocks", "twice-as-many-after").contains(exercise.id())) {
      answers.addAll(lastCells("proofs.tsv", ""));
    }
    return answers;
  }

  private static List<String> lastCells(String table, String lead) throws IOException {
    return Files.readAllLines(RESOURCES.resolve(table)).stream()
        .map(row -> row.startsWith(lead) ? row.split("\t", -1) : new String[0])
        .filter(cells -> cells.length > 2)
        .map(cells -> cells[2].replace('⏎', '\n'))
        .toList();
  }
}
