package dev.kleene.batch;

import dev.kleene.batch.AnswerGrader.Case;
import dev.kleene.kind.Exercise;
import dev.kleene.submission.Answer;
import dev.kleene.submission.Student;
import dev.kleene.submission.StudentIndex;
import dev.kleene.submission.Submissions;
import dev.kleene.submission.table.Row;
import dev.kleene.text.InputException;
import dev.kleene.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The rulings in the instructor's files. Each outlasts every regrade of the answer that it was made
 * on.
 */
public final class Overrides {
  public static final Overrides NONE = new Overrides(Map.of());

  private static final int MOST_SUGGESTIONS = 20;

  private final Map<List<String>, List<Recorded>> rulings;

  /** A ruling, and the row that holds it. */
  record Recorded(Ruling ruling, Exercise exercise, RulingTable table, Row row) {
    private Optional<Case> transcription(Exercise problem) {
      return Optional.of(ruling.transcription())
          .filter(text -> !text.isEmpty())
          .map(text -> Case.typed(problem, text));
    }

    boolean namesAnswer() {
      return table.namesAnswer(row);
    }

    boolean isAbout(GradedAnswer result) {
      return table.isAbout(row, result);
    }

    /** The answer that it was made on, as the row has it. */
    String answer() {
      return row.value(table.answer());
    }

    /** Whether no one answer can have both, or they say the same in two files. */
    private boolean agreesWith(Recorded other) {
      return (namesAnswer() && other.namesAnswer() && !answer().equals(other.answer()))
          || (ruling.saysTheSameAs(other.ruling) && !file().equals(other.file()));
    }

    private String file() {
      return table.table().sheet().place();
    }
  }

  private Overrides(Map<List<String>, List<Recorded>> rulings) {
    this.rulings = rulings;
  }

  /** Reads the files, and fails with every row that does not fit this class. */
  public static Overrides read(List<Path> files, Submissions submissions) throws InputException {
    if (files.isEmpty()) {
      return NONE;
    }
    StudentIndex students = submissions.students();
    Map<List<String>, List<Recorded>> rulings = new HashMap<>();
    List<String> faults = new ArrayList<>();
    for (Path file : new LinkedHashSet<>(files)) {
      RulingTable form = RulingTable.read(file);
      for (Row row : form.table().rows()) {
        try {
          if (form.isFilled(row)) {
            String student =
                student(
                    row.value(form.student()),
                    students,
                    faults.size() < MOST_SUGGESTIONS ? submissions.works() : List.of());
            Exercise exercise = exercise(row.value(form.exercise()), submissions.exercises());
            Recorded ruling = new Recorded(form.ruling(row, exercise), exercise, form, row);
            add(
                ruling,
                rulings.computeIfAbsent(
                    List.of(student, exercise.id()), unused -> new ArrayList<>(1)),
                student + " and " + exercise.id());
          }
        } catch (InputException e) {
          faults.add(file + ":" + row.number() + ": " + e.getMessage());
        }
      }
    }
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    return new Overrides(rulings);
  }

  private static void add(Recorded ruling, List<Recorded> earlier, String whose)
      throws InputException {
    for (Recorded other : earlier) {
      if (!ruling.agreesWith(other)) {
        throw new InputException(
            "row "
                + other.row.number()
                + (other.file().equals(ruling.file()) ? "" : " of " + other.file())
                + " is also for "
                + whose
                + ". Keep one.");
      }
    }
    earlier.add(ruling);
  }

  /** Whether there is a ruling for the student and the exercise of these ids. */
  public boolean covers(String student, String exercise) {
    return rulings.containsKey(List.of(student, exercise));
  }

  /** Whether one of the rulings is about this very answer. */
  public boolean holdsFor(Student student, GradedAnswer result) {
    return on(student, result.exercise()).stream().anyMatch(each -> each.isAbout(result));
  }

  /** In the order of the files and their rows. */
  List<Recorded> on(Student student, Exercise exercise) {
    return rulings.isEmpty()
        ? List.of()
        : rulings.getOrDefault(List.of(student.id(), exercise.id()), List.of());
  }

  /** The texts that people have given Kleene to grade. */
  List<Case> transcriptions(Submissions submissions) {
    List<Case> cases = new ArrayList<>();
    rulings
        .values()
        .forEach(
            made -> made.forEach(each -> each.transcription(each.exercise).ifPresent(cases::add)));
    for (Submissions.Work work :
        cases.isEmpty() ? List.<Submissions.Work>of() : submissions.works()) {
      for (Answer answer : work.answers()) {
        // A student's own variant is another problem than the exercise that the row names.
        on(work.student(), answer.exercise())
            .forEach(each -> each.transcription(answer.exercise()).ifPresent(cases::add));
      }
    }
    return cases;
  }

  /** A spreadsheet may have turned 0042 into 42; that is taken if only one student fits. */
  private static String student(
      String typed, StudentIndex students, List<Submissions.Work> toSuggest) throws InputException {
    List<String> alike = students.find(typed);
    if (alike.size() != 1) {
      throw new InputException(
          typed.isEmpty()
              ? "the student is left blank."
              : "no student "
                  + typed
                  + " is in the submissions."
                  + Spelling.nearest(
                          typed,
                          alike.isEmpty()
                              ? toSuggest.stream().map(work -> work.student().id()).toList()
                              : alike)
                      .map(id -> " Did you mean " + id + "?")
                      .orElse(
                          " For a student who handed in on paper, add the --gradebook that lists them."));
    }
    return alike.get(0);
  }

  private static Exercise exercise(String typed, List<Exercise> exercises) throws InputException {
    for (Exercise exercise : exercises) {
      if (exercise.id().equalsIgnoreCase(typed)) {
        return exercise;
      }
    }
    throw new InputException(
        (typed.isEmpty()
                ? "the exercise is left blank. "
                : "no exercise " + typed + " is in the submissions. ")
            + Spelling.suggest(typed, exercises.stream().map(Exercise::id).toList()));
  }

  /** How many answers have a ruling. */
  public int size() {
    return rulings.size();
  }
}
