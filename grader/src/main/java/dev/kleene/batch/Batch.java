package dev.kleene.batch;

import dev.kleene.batch.AnswerGrader.Case;
import dev.kleene.catalog.Assignment;
import dev.kleene.kind.Exercise;
import dev.kleene.language.Referee;
import dev.kleene.submission.Answer;
import dev.kleene.submission.HandIn;
import dev.kleene.submission.Student;
import dev.kleene.submission.Submissions;
import dev.kleene.submission.Submissions.Work;
import dev.kleene.verdict.CrossCheck;
import dev.kleene.verdict.Status;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Grades a class: first finds the distinct answers that may count, then grades each of them once,
 * however often the class is settled with other rulings. Not for several threads at once.
 */
public final class Batch {
  private static final int STUDENTS_IN_A_BLOCK = 256;

  private final Assignment assignment;
  private final Submissions submissions;
  private final Counting counting;
  private final Deadlines deadlines;
  private final Referee referee;
  private final int threads;
  private final Map<String, AnswerGrader> graders = new HashMap<>();
  private final Map<String, Integer> positions = new HashMap<>();
  private final Map<Case, Integer> numbers;
  private final List<Case> cases = new ArrayList<>();
  private final List<GradedAnswer> graded = new ArrayList<>();
  private final Set<String> damagedFiles = new HashSet<>();

  /** Told of each distinct answer that is done, from any thread. */
  public interface Progress {
    void advance();
  }

  /** The results do not depend on the number of threads. */
  public Batch(
      Assignment assignment,
      Submissions submissions,
      Counting counting,
      Referee referee,
      int threads) {
    this.assignment = assignment;
    this.submissions = submissions;
    this.counting = counting;
    this.deadlines = new Deadlines(assignment, submissions);
    this.referee = referee;
    this.threads = threads;
    this.numbers =
        new HashMap<>(
            2 * submissions.works().stream().mapToInt(work -> work.answers().size()).sum());
    for (Exercise exercise : submissions.exercises()) {
      positions.put(exercise.id(), positions.size());
      graders.put(exercise.id(), new AnswerGrader(exercise, referee));
    }
    submissions.works().forEach(this::findDamage);
    submissions.works().forEach(this::enter);
  }

  private void findDamage(Work work) {
    boolean nameLost =
        work.student().name().indexOf('?') >= 0 || work.student().id().indexOf('?') >= 0;
    for (Answer answer : work.answers()) {
      if (nameLost || LostSymbols.areShownBy(answer)) {
        damagedFiles.add(answer.source().file());
      }
    }
  }

  private void enter(Work work) {
    for (Answer answer : work.answers()) {
      Exercise own = answer.exercise();
      if (own.variation() != null) {
        graders.computeIfAbsent(own.problemId(), unused -> new AnswerGrader(own, referee));
      }
    }
    List<List<Answer>> lists = byExercise(work);
    for (int i = 0; i < lists.size(); i++) {
      List<Answer> answers = lists.get(i);
      for (List<Answer> round : rounds(work, answers)) {
        for (Answer answer : Shortlist.of(round, counting).finalists()) {
          enter(caseOf(answer));
        }
      }
      if (!work.strays().isEmpty() && answers.stream().allMatch(Answer::isBlank)) {
        strays(work, submissions.exercises().get(i)).forEach(answer -> enter(caseOf(answer)));
      }
    }
  }

  private void enter(Case given) {
    if (numbers.putIfAbsent(given, cases.size()) == null) {
      cases.add(given);
    }
  }

  private static List<Answer> strays(Work work, Exercise exercise) {
    return work.strays().stream().map(stray -> stray.takenFor(exercise)).toList();
  }

  /** How many answers have to be graded. */
  public int distinctAnswers() {
    return cases.size();
  }

  public GradedClass grade(Overrides overrides, Progress progress, Consumer<String> warn) {
    overrides.transcriptions(submissions).forEach(this::enter);
    graded.addAll(
        Workers.grade(cases.subList(graded.size(), cases.size()), graders, threads, progress));
    List<Transcript> transcripts = new ArrayList<>(submissions.works().size());
    Settlement settlement = new Settlement(overrides, deadlines, this::examined);
    settlement.unmatched().addAll(submissions.unmatched());
    for (Settled block :
        Jobs.map(
            threads,
            Jobs.blocks(everyone(overrides), STUDENTS_IN_A_BLOCK),
            works -> settle(works, overrides))) {
      transcripts.addAll(block.transcripts);
      settlement.addAll(block.settlement);
    }
    int disagreements = 0;
    for (GradedAnswer result : graded) {
      disagreements += result.verdict().crossCheck() == CrossCheck.DISAGREED ? 1 : 0;
    }
    deadlines.notes().forEach(warn);
    settlement.notes().forEach(warn);
    return new GradedClass(
        submissions.exercises(), transcripts, settlement.unmatched(), disagreements, assignment);
  }

  private record Settled(List<Transcript> transcripts, Settlement settlement) {}

  private Settled settle(List<Work> works, Overrides overrides) {
    List<GradedAnswer> missing =
        submissions.exercises().stream().map(GradedAnswer::missing).toList();
    Settlement settlement = new Settlement(overrides, deadlines, this::examined);
    List<Transcript> transcripts = new ArrayList<>(works.size());
    for (Work work : works) {
      RoundResult ofRound =
          new RoundResult(
              work.student(), counting, answer -> resultOf(work, answer), settlement.unmatched());
      List<GradedAnswer> results = new ArrayList<>(missing.size());
      for (List<Answer> answers : byExercise(work)) {
        results.add(
            settlement.of(
                work.student(), resultsOf(work, answers, missing.get(results.size()), ofRound)));
      }
      transcripts.add(new Transcript(work.student(), results));
    }
    return new Settled(transcripts, settlement);
  }

  /** What a transcription would get. Any thread may call this, at any time. */
  public GradedAnswer tryOut(Exercise exercise, String text) {
    return Workers.grade(List.of(Case.typed(exercise, text)), graders, 1, () -> {}).get(0);
  }

  /** A student whom only the gradebook lists joins the class with their first ruling. */
  private List<Work> everyone(Overrides overrides) {
    List<Work> works = new ArrayList<>(submissions.works());
    for (Student student : submissions.classList().absent()) {
      if (submissions.exercises().stream()
          .anyMatch(each -> overrides.covers(student.id(), each.id()))) {
        works.add(new Work(student, List.of(), List.of(), HandIn.UNKNOWN, null));
      }
    }
    works.sort(Comparator.comparing(work -> work.student().id()));
    return works;
  }

  private List<List<Answer>> rounds(Work work, List<Answer> answers) {
    if (answers.isEmpty()) {
      return List.of();
    }
    return deadlines.exist()
        ? Rounds.of(answers, counting, answer -> deadlines.of(work, answer))
        : List.of(answers);
  }

  /** One for each round, and never none. */
  private List<GradedAnswer> resultsOf(
      Work work, List<Answer> answers, GradedAnswer missing, RoundResult ofRound) {
    List<GradedAnswer> results = new ArrayList<>(1);
    for (List<Answer> round : rounds(work, answers)) {
      results.add(ofRound.of(round));
    }
    if (results.isEmpty()) {
      results.add(missing);
    }
    if (!work.strays().isEmpty()
        && results.get(0).status() == Status.MISSING
        && answers.stream().allMatch(Answer::isBlank)) {
      mislaid(work, missing.exercise()).ifPresent(found -> results.set(0, found));
    }
    return results;
  }

  private List<List<Answer>> byExercise(Work work) {
    List<List<Answer>> lists = new ArrayList<>(Collections.nCopies(positions.size(), List.of()));
    for (Answer answer : work.answers()) {
      int position = Objects.requireNonNull(positions.get(answer.exercise().id()));
      if (lists.get(position).isEmpty()) {
        lists.set(position, new ArrayList<>(1));
      }
      lists.get(position).add(answer);
    }
    lists.replaceAll(Answer::together);
    return lists;
  }

  /**
   * A missing answer is no zero while a text that names no exercise would earn something for it.
   */
  private Optional<GradedAnswer> mislaid(Work work, Exercise exercise) {
    return strays(work, exercise).stream()
        .map(stray -> resultOf(work, stray))
        .filter(result -> result.status() == Status.REVIEW || result.verdict().credit() > 0)
        .max(GradedAnswer.MERIT)
        .map(
            result ->
                result
                    .inPart()
                    .toReview(
                        "You handed in something that may answer this exercise, but does not name it.",
                        result.answer().isEmpty()
                            ? "It is " + result.source() + ", which Kleene cannot read."
                            : "Taken as the answer, it " + result.standing() + "."));
  }

  private GradedAnswer resultOf(Work work, Answer answer) {
    GradedAnswer result = AnswerGrader.allowingFor(answer, examined(caseOf(answer)));
    if (answer.exercise().variation() != null
        && answer.exercise().variant().isEmpty()
        && !answer.isBlank()) {
      result =
          result.toReview(
              "This exercise differs from student to student, and the export does not say which problem was yours.",
              "The course server's export says it, in the column variant. Against the sample problem, it "
                  + result.standing()
                  + ".");
    }
    return deadlines.exist() ? result.at(deadlines.of(work, answer)) : result;
  }

  private GradedAnswer examined(Case given) {
    return graded.get(Objects.requireNonNull(numbers.get(given)));
  }

  private Case caseOf(Answer answer) {
    return Case.of(answer, damagedFiles.contains(answer.source().file()));
  }
}
