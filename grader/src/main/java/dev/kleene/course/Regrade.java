package dev.kleene.course;

import dev.kleene.course.store.Cohort;
import dev.kleene.course.store.Member;
import dev.kleene.course.store.Scope;
import dev.kleene.course.store.StoredAttempt;
import dev.kleene.course.store.StoredRuling;
import dev.kleene.course.store.Tables;
import dev.kleene.kind.Exercise;
import dev.kleene.text.Digest;
import dev.kleene.verdict.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Stored answers graded against the exercises as they are now. Nothing changes until {@link
 * #apply}.
 */
public final class Regrade {
  private final StoredWork before;
  private final boolean everything;
  private final Map<List<String>, Verdict> verdicts = new HashMap<>();
  private final List<StoredAttempt> attempts = new ArrayList<>();
  private final List<StoredRuling> rulings = new ArrayList<>();
  private final List<Change> changes = new ArrayList<>();
  private final List<String> heldBack = new ArrayList<>();

  /** A mark that would change, each as in "3 / 5". */
  public record Change(
      Member student, Exercise exercise, String before, String after, boolean falls) {}

  /** Takes the answers that an earlier version marked, or with {@code everything} them all. */
  public Regrade(StoredWork before, boolean everything) {
    this.before = before;
    this.everything = everything;
    StoredWork after =
        new StoredWork(
            before.assignment(),
            before.members(),
            before.attempts().stream().map(this::regraded).toList(),
            before.rulings().stream().map(this::regraded).toList(),
            before.grants());
    Iterator<Standing> later = after.standings().iterator();
    before.standings().forEach(standing -> compare(standing, later.next()));
  }

  /** The exercises that have changed since they marked an answer, with how many they marked. */
  public static Map<String, Long> outdated(StoredWork work) {
    OfferedAssignment assignment = work.assignment();
    return work.attempts().stream()
        .filter(
            each ->
                problem(assignment, each.exercise(), each.variant())
                    .filter(now -> !assignment.version(now).digest().equals(each.markedVersion()))
                    .isPresent())
        .collect(
            Collectors.groupingBy(StoredAttempt::exercise, TreeMap::new, Collectors.counting()));
  }

  /**
   * The exercises with answers to a problem that they no longer set, which no regrade can reach.
   */
  public static List<String> replaced(StoredWork work) {
    return work.attempts().stream()
        .filter(each -> problem(work.assignment(), each.exercise(), each.variant()).isEmpty())
        .map(StoredAttempt::exercise)
        .filter(id -> work.assignment().exercise(id).isPresent())
        .distinct()
        .toList();
  }

  /** Empty if the exercise is gone, or is no longer the problem that the student had. */
  private static Optional<Exercise> problem(
      OfferedAssignment assignment, String id, String variant) {
    return assignment
        .exercise(id)
        .filter(each -> each.id().equals(id))
        .flatMap(each -> assignment.variant(each, variant));
  }

  private StoredAttempt regraded(StoredAttempt attempt) {
    Optional<StoredAttempt> fresh =
        stale(attempt.exercise(), attempt.variant(), attempt.markedVersion())
            .map(now -> attempt.remarked(digest(now), verdict(now, attempt.answer())));
    fresh.ifPresent(attempts::add);
    return fresh.orElse(attempt);
  }

  private StoredRuling regraded(StoredRuling ruling) {
    if (ruling.transcribed() == null) {
      return ruling;
    }
    String variant =
        before.attempts().stream()
            .filter(
                each ->
                    each.member() == ruling.member()
                        && each.exercise().equals(ruling.exercise())
                        && ruling.isAbout(each.answer()))
            .map(StoredAttempt::variant)
            .findFirst()
            .orElse("");
    Optional<StoredRuling> fresh =
        stale(ruling.exercise(), variant, ruling.markedVersion())
            .map(
                now -> ruling.remarked(digest(now), verdict(now, ruling.ruling().transcription())));
    fresh.ifPresent(rulings::add);
    return fresh.orElse(ruling);
  }

  private Optional<Exercise> stale(String id, String variant, String markedVersion) {
    return problem(before.assignment(), id, variant)
        .filter(now -> everything || !digest(now).equals(markedVersion));
  }

  private String digest(Exercise exercise) {
    return before.assignment().version(exercise).digest();
  }

  private Verdict verdict(Exercise exercise, String text) {
    return verdicts.computeIfAbsent(
        List.of(exercise.problemId(), text),
        unused -> before.assignment().served(exercise).grader().grade(text));
  }

  private void compare(Standing was, Standing is) {
    for (ExerciseStanding old : was.exercises()) {
      ExerciseStanding fresh = is.on(old.exercise());
      if (fresh.counting().isRuledLower() && !old.counting().isRuledLower()) {
        heldBack.add(was.member().label() + " on " + old.exercise().id());
      }
      if (!old.score().equals(fresh.score())) {
        changes.add(
            new Change(
                was.member(),
                old.exercise(),
                old.score(),
                fresh.score(),
                fresh.secured().compareTo(old.secured()) < 0));
      }
    }
  }

  public int answers() {
    return attempts.size();
  }

  /** Whose scores were set by hand, and would now be lower than Kleene's. */
  public List<String> heldBack() {
    return Collections.unmodifiableList(heldBack);
  }

  public List<Change> changes() {
    return Collections.unmodifiableList(changes);
  }

  /** Equal for two regrades that have the same exercises and change the same marks alike. */
  public String signature() {
    return Digest.of(
        Stream.concat(
                before.assignment().exercises().stream().map(this::digest),
                changes.stream()
                    .map(
                        each ->
                            each.student.id()
                                + " "
                                + each.exercise.id()
                                + " "
                                + each.before
                                + " "
                                + each.after))
            .collect(Collectors.joining("\n")));
  }

  public void apply(Cohort cohort, Tables tables) {
    OfferedAssignment assignment = before.assignment();
    assignment.exercises().stream()
        .map(assignment::version)
        .forEach(version -> tables.attempts().addVersion(version.digest(), version.source()));
    attempts.forEach(each -> tables.attempts().remark(assignment.name(), each));
    rulings.forEach(each -> tables.rulings().remark(assignment.name(), each));
    tables.scores().touch(Scope.of(cohort, assignment.name()));
  }
}
