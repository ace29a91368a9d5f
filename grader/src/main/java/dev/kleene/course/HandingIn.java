package dev.kleene.course;

import dev.kleene.course.store.Database;
import dev.kleene.course.store.Member;
import dev.kleene.course.store.Scope;
import dev.kleene.course.store.Secrets;
import dev.kleene.course.store.StoredAttempt;
import dev.kleene.course.store.StoredAttempts;
import dev.kleene.course.store.Tables;
import dev.kleene.kind.Exercise;
import dev.kleene.kind.Grader;
import dev.kleene.kind.Variation;
import dev.kleene.submission.Answer;
import dev.kleene.text.InputException;
import dev.kleene.verdict.Status;
import dev.kleene.verdict.Verdict;
import dev.kleene.web.AnswerAsRead;
import dev.kleene.web.LoadLimits;
import dev.kleene.web.Refusal;
import dev.kleene.web.ServedExercise;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/**
 * Takes a student's answers. Each is graded first and then stored under the student's lock, and one
 * that finds no attempt left is refused without its verdict.
 */
public record HandingIn(Database database, LoadLimits limits, Clock clock) {
  /**
   * An answer keeps the time at which it came, so it waits out a rush in place of being sent again.
   */
  private static final Duration PATIENCE = Duration.ofSeconds(45);

  private static final long PAUSE_MILLIS = 200;

  /** The exercise as this member has it. One that varies is drawn at the first look. */
  public ServedExercise problem(Member member, OfferedAssignment assignment, Exercise exercise) {
    Variation variation = exercise.variation();
    if (variation == null) {
      return assignment.served(exercise);
    }
    String earlier =
        database
            .read(tables -> tables.variants().of(member, assignment.name(), exercise.id()))
            .orElse("");
    return assignment.served(
        assignment
            .variant(exercise, earlier)
            .or(
                () -> {
                  String fresh = limits.answers().pass(() -> draw(variation));
                  return assignment.variant(
                      exercise,
                      database.write(
                          tables ->
                              tables
                                  .variants()
                                  .offer(
                                      member, assignment.name(), exercise.id(), earlier, fresh)));
                })
            .orElseThrow());
  }

  private static String draw(Variation variation) {
    try {
      return variation.draw(Secrets.seed()).variant();
    } catch (InputException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }

  /** Returns once the answer is stored. A blank is not, and gets its verdict all the same. */
  public Verdict handIn(
      Member student, OfferedAssignment assignment, ServedExercise problem, String answer) {
    Instant now = clock.instant().truncatedTo(ChronoUnit.SECONDS); // As the export writes it.
    Exercise exercise = problem.exercise();
    Verdict verdict = grade(problem.grader(), answer);
    if (verdict.status() == Status.MISSING) {
      return verdict;
    }
    OfferedAssignment.Version version = assignment.version(exercise);
    database.change(
        tables -> {
          tables.members().lock(student);
          int number = admit(student, assignment, exercise, now, tables);
          tables.attempts().addVersion(version.digest(), version.source());
          tables
              .attempts()
              .add(
                  assignment.name(),
                  new StoredAttempt(
                      student.id(),
                      exercise.id(),
                      number,
                      now,
                      Answer.cut(answer),
                      exercise.variant(),
                      wasRead(verdict),
                      version.digest(),
                      verdict));
          tables.scores().touch(Scope.of(student, assignment.name()));
        });
    return verdict;
  }

  /** The number that the answer would get. */
  private static int admit(
      Member student, OfferedAssignment assignment, Exercise exercise, Instant now, Tables tables) {
    StoredAttempts.Count count = tables.attempts().count(student, assignment.name(), exercise.id());
    Optional<Refusal> obstacle =
        Terms.of(
                student,
                assignment.rules(),
                tables.extensions().of(student.cohort(), assignment.name()))
            .obstacle(count.used(), now);
    if (obstacle.isPresent()) {
      throw obstacle.get();
    }
    return count.stored() + 1;
  }

  /** How the answer is read; empty if to hand it in would use no attempt. Nothing is stored. */
  public Optional<AnswerAsRead> lookOver(ServedExercise problem, String answer) {
    return Optional.of(grade(problem.grader(), answer))
        .filter(verdict -> verdict.status() != Status.MISSING && wasRead(verdict))
        .map(verdict -> AnswerAsRead.of(problem, answer, verdict, limits));
  }

  /** If nothing of it was marked, the student has learnt nothing of the target from it. */
  private static boolean wasRead(Verdict verdict) {
    boolean unread =
        verdict.status() == Status.INVALID
            || (verdict.status() == Status.REVIEW && verdict.fault() != null);
    return !unread || verdict.credit() > 0 || !verdict.witnesses().isEmpty();
  }

  private Verdict grade(Grader grader, String answer) {
    long began = System.nanoTime();
    while (true) {
      try {
        return limits.grade(grader, answer);
      } catch (Refusal busy) {
        if (System.nanoTime() - began > PATIENCE.toNanos()) {
          throw busy;
        }
        try {
          Thread.sleep(PAUSE_MILLIS);
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
          throw busy;
        }
      }
    }
  }
}
