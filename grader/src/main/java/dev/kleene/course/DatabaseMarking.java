package dev.kleene.course;

import dev.kleene.batch.Decision;
import dev.kleene.batch.GradedAnswer;
import dev.kleene.course.store.Cohort;
import dev.kleene.course.store.Database;
import dev.kleene.course.store.Member;
import dev.kleene.course.store.Scope;
import dev.kleene.course.store.StoredRuling;
import dev.kleene.kind.Exercise;
import dev.kleene.marking.MarkingQueue;
import dev.kleene.marking.MarkingStore;
import dev.kleene.submission.Answer;
import dev.kleene.submission.Attempt;
import dev.kleene.submission.Source;
import dev.kleene.submission.Student;
import dev.kleene.text.Digest;
import dev.kleene.text.InputException;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One cohort's answers to one assignment, as one member of staff marks them in one request. */
public final class DatabaseMarking implements MarkingStore {
  private final Database database;
  private final Cohort cohort;
  private final OfferedAssignment assignment;
  private final Member marker;
  private final Clock clock;
  private @Nullable StoredWork work;

  public DatabaseMarking(
      Database database, Cohort cohort, OfferedAssignment assignment, Member marker, Clock clock) {
    this.database = database;
    this.cohort = cohort;
    this.assignment = assignment;
    this.marker = marker;
    this.clock = clock;
  }

  private StoredWork work() {
    if (work == null) {
      work = database.read(tables -> StoredWork.of(cohort, assignment, tables));
    }
    return work;
  }

  @Override
  public MarkingQueue queue() {
    return new MarkingQueue(work().graded(), List.of());
  }

  @Override
  public void save(List<Decision> decisions) throws InputException {
    Map<Member, List<StoredRuling>> made = new TreeMap<>(Comparator.comparingLong(Member::id));
    for (Decision decision : decisions) {
      Member student = member(decision.student());
      made.computeIfAbsent(student, unused -> new ArrayList<>()).add(stored(student, decision));
    }
    database.change(
        tables ->
            made.forEach(
                (student, rulings) -> {
                  tables.members().lock(student);
                  rulings.forEach(
                      each ->
                          tables.rulings().put(assignment.name(), each, marker, clock.instant()));
                  tables.scores().touch(Scope.of(student, assignment.name()));
                }));
    work = null;
  }

  private StoredRuling stored(Member student, Decision decision) throws InputException {
    Exercise exercise = decision.answer().exercise();
    String transcription = decision.ruling().transcription();
    if (!transcription.isEmpty() && exercise.variation() != null && exercise.variant().isEmpty()) {
      throw new InputException(
          "This exercise varies, and the student has no problem of their own to grade a transcription against. Set a score.");
    }
    return new StoredRuling(
        student.id(),
        exercise.id(),
        Digest.inFull(decision.answer().unruled().answer()),
        decision.ruling(),
        exercise.points(),
        transcription.isEmpty() ? null : tryOut(exercise, transcription).verdict(),
        assignment.version(exercise).digest());
  }

  @Override
  public GradedAnswer tryOut(Exercise exercise, String text) {
    return new GradedAnswer(
        exercise, text, assignment.served(exercise).grader().grade(text), Source.NONE, "", null);
  }

  @Override
  public List<Answer> handedIn(Student student, Exercise exercise) {
    long member = member(student).id();
    return work().attempts().stream()
        .filter(each -> each.member() == member && each.exercise().equals(exercise.id()))
        .map(
            each ->
                new Answer(
                    exercise,
                    each.answer(),
                    "",
                    true,
                    ExerciseStanding.sourceOf(each),
                    Attempt.at(each.submitted().toString()),
                    null))
        .toList();
  }

  @Override
  public byte[] file(Source source) throws IOException {
    throw new NoSuchFileException(source.file()); // Every answer is a text.
  }

  @Override
  public Optional<String> parentPage() {
    return Optional.of("../");
  }

  @Override
  public List<String> notices() {
    return Regrade.outdated(work()).keySet().stream()
        .map(
            id ->
                id
                    + " has changed since some of its answers were marked. Regrade before you rule on those.")
        .toList();
  }

  private Member member(Student student) {
    return work().members().stream()
        .filter(each -> each.account().equals(student.id()))
        .findFirst()
        .orElseThrow();
  }
}
