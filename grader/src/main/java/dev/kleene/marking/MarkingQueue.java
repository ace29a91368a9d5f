package dev.kleene.marking;

import dev.kleene.batch.GradedAnswer;
import dev.kleene.batch.GradedClass;
import dev.kleene.marking.MarkingTask.Basis;
import dev.kleene.submission.Source;
import dev.kleene.submission.Student;
import dev.kleene.text.Digest;
import dev.kleene.verdict.Status;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A graded class as tasks. They are formed from what Kleene made of each answer and not from the
 * rulings, so a task that is done keeps its place and can be done again. Immutable.
 */
public final class MarkingQueue {
  private final GradedClass graded;
  private final Map<String, List<StudentAnswer>> byStudent = new LinkedHashMap<>();
  private final Map<String, MarkingTask> byId = new HashMap<>();
  private final List<MarkingTask> reviews = new ArrayList<>();
  private final List<MarkingTask> mistakes = new ArrayList<>();

  /** {@code absent} may be given marks, though they handed in nothing that Kleene has. */
  public MarkingQueue(GradedClass results, List<Student> absent) {
    this.graded = results.inReadingOrder();
    graded.transcripts().forEach(each -> enrol(each.student(), each.results()));
    List<GradedAnswer> nothing = graded.exercises().stream().map(GradedAnswer::missing).toList();
    absent.stream()
        .filter(each -> !byStudent.containsKey(each.id()))
        .forEach(each -> enrol(each, nothing));
    reviews.addAll(
        tasks(
            byStudent.values().stream()
                .flatMap(List::stream)
                .filter(each -> each.lacksTime() || !each.result().ruling().handedIn().isEmpty()),
            MarkingQueue::ofTime));
    for (int i = 0; i < graded.exercises().size(); i++) {
      addTasks(i);
    }
  }

  private void enrol(Student student, List<GradedAnswer> results) {
    List<StudentAnswer> answers =
        results.stream().map(each -> StudentAnswer.of(student, each)).toList();
    byStudent.put(student.id(), answers);
    answers.forEach(
        each -> byId.put(each.id(), new MarkingTask(each.id(), Basis.NOTHING, List.of(each))));
  }

  /** An answer waits for its time, so that no score is set in ignorance of a penalty. */
  private void addTasks(int exercise) {
    Map<Status, List<StudentAnswer>> byStatus =
        byStudent.values().stream()
            .map(answers -> answers.get(exercise))
            .filter(each -> !each.lacksTime())
            .collect(Collectors.groupingBy(MarkingQueue::statusOf));
    Function<Status, Stream<StudentAnswer>> with =
        status -> byStatus.getOrDefault(status, List.of()).stream();
    Comparator<MarkingTask> largestFirst = Comparator.comparingInt(task -> -task.answers().size());
    tasks(with.apply(Status.REVIEW), MarkingQueue::ofAnswer).stream()
        .sorted(largestFirst)
        .forEach(reviews::add);
    tasks(Stream.of(Status.INCORRECT, Status.INVALID).flatMap(with), MarkingQueue::ofAnswer)
        .stream()
        .filter(task -> task.answers().size() > 1)
        .sorted(largestFirst)
        .forEach(mistakes::add);
  }

  /** A transcription that Kleene cannot decide makes a review of any answer. */
  private static Status statusOf(StudentAnswer answer) {
    return answer.isOpen() ? Status.REVIEW : answer.result().unruled().status();
  }

  private record Key(Basis basis, String shared) {}

  /** Each row of a table has its own time, and a student's files have one. */
  private static Key ofTime(StudentAnswer answer) {
    Source source = answer.result().source();
    return new Key(Basis.TIME, answer.student().id() + "\0" + (source.row() > 0 ? source : ""));
  }

  /** Equal texts may hide different pictures, and a review's language may be that of a part. */
  private static Key ofAnswer(StudentAnswer answer) {
    GradedAnswer own = answer.result().unruled();
    String sort = own.exercise().problemId() + "\0" + statusOf(answer) + "\0";
    if (!own.inFull() || own.answer().isBlank()) {
      return new Key(Basis.NOTHING, answer.id());
    }
    return statusOf(answer) == Status.INCORRECT && own.verdict().language() != 0
        ? new Key(Basis.LANGUAGE, sort + own.verdict().language())
        : new Key(Basis.TEXT, sort + own.answer().strip());
  }

  private List<MarkingTask> tasks(
      Stream<StudentAnswer> answers, Function<StudentAnswer, Key> keyOf) {
    List<MarkingTask> tasks = new ArrayList<>();
    answers
        .collect(Collectors.groupingBy(keyOf, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (key, alike) ->
                tasks.add(
                    new MarkingTask(
                        Digest.of(key.basis + "\0" + key.shared), key.basis, List.copyOf(alike))));
    tasks.forEach(task -> byId.put(task.id(), task));
    return tasks;
  }

  /** With its exercises in reading order. */
  public GradedClass graded() {
    return graded;
  }

  /** What needs a person, done or not: times first, and then exercise by exercise. */
  public List<MarkingTask> reviews() {
    return Collections.unmodifiableList(reviews);
  }

  /** The wrong and unreadable answers that several students share. They already have scores. */
  public List<MarkingTask> mistakes() {
    return Collections.unmodifiableList(mistakes);
  }

  /** Each student's answers, in reading order. */
  public Collection<List<StudentAnswer>> students() {
    return Collections.unmodifiableCollection(byStudent.values());
  }

  public Optional<List<StudentAnswer>> answersOf(String student) {
    return Optional.ofNullable(byStudent.get(student));
  }

  /** An answer's id is also that of the task which holds it alone. */
  public Optional<MarkingTask> task(String id) {
    return Optional.ofNullable(byId.get(id));
  }

  /** The first open review from this task on, going round to the beginning. */
  public Optional<MarkingTask> openFrom(String id) {
    int start = Math.max(0, reviews.stream().map(MarkingTask::id).toList().indexOf(id));
    return IntStream.range(0, reviews.size())
        .mapToObj(i -> reviews.get((start + i) % reviews.size()))
        .filter(MarkingTask::isOpen)
        .findFirst();
  }
}
