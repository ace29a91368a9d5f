package dev.kleene.course;

import dev.kleene.batch.GradedClass;
import dev.kleene.batch.Transcript;
import dev.kleene.course.store.Cohort;
import dev.kleene.course.store.Extensions;
import dev.kleene.course.store.Member;
import dev.kleene.course.store.Scope;
import dev.kleene.course.store.StoredAttempt;
import dev.kleene.course.store.StoredRuling;
import dev.kleene.course.store.Tables;
import dev.kleene.kind.Exercise;
import dev.kleene.submission.Unmatched;
import dev.kleene.verdict.CrossCheck;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the database holds of one assignment, for one student or a cohort. All marks are worked out
 * from this each time, so no stored total can be out of date.
 */
public record StoredWork(
    OfferedAssignment assignment,
    List<Member> members,
    List<StoredAttempt> attempts,
    List<StoredRuling> rulings,
    List<Extensions.Grant> grants) {
  private record Key(long member, String exercise) {}

  public static StoredWork of(Member member, OfferedAssignment assignment, Tables tables) {
    return read(Scope.of(member, assignment.name()), List.of(member), assignment, tables);
  }

  /** Of its students, and of anyone else who has handed something in. */
  public static StoredWork of(Cohort cohort, OfferedAssignment assignment, Tables tables) {
    StoredWork all = read(Scope.of(cohort, assignment.name()), List.of(), assignment, tables);
    Set<Long> active =
        Stream.concat(
                all.attempts.stream().map(StoredAttempt::member),
                all.rulings.stream().map(StoredRuling::member))
            .collect(Collectors.toSet());
    List<Member> members =
        tables.members().of(cohort).stream()
            .filter(each -> (each.isStudent() && each.listed()) || active.contains(each.id()))
            .sorted(Comparator.comparing(Member::account))
            .toList();
    return new StoredWork(assignment, members, all.attempts, all.rulings, all.grants);
  }

  private static StoredWork read(
      Scope scope, List<Member> members, OfferedAssignment assignment, Tables tables) {
    return new StoredWork(
        assignment,
        members,
        tables.attempts().in(scope),
        tables.rulings().in(scope),
        tables.extensions().of(scope.cohort(), scope.assignment()));
  }

  /** One for each member, in their order. */
  public List<Standing> standings() {
    Map<Key, List<StoredAttempt>> answered =
        attempts.stream()
            .collect(Collectors.groupingBy(each -> new Key(each.member(), each.exercise())));
    Map<Key, List<StoredRuling>> ruled =
        rulings.stream()
            .collect(Collectors.groupingBy(each -> new Key(each.member(), each.exercise())));
    List<Standing> standings = new ArrayList<>();
    for (Member member : members) {
      Terms terms = Terms.of(member, assignment.rules(), grants);
      List<ExerciseStanding> exercises = new ArrayList<>();
      for (Exercise exercise : assignment.exercises()) {
        Key key = new Key(member.id(), exercise.id());
        exercises.add(
            ExerciseStanding.of(
                assignment,
                exercise,
                terms,
                answered.getOrDefault(key, List.of()),
                ruled.getOrDefault(key, List.of())));
      }
      standings.add(new Standing(member, assignment, terms, List.copyOf(exercises)));
    }
    return standings;
  }

  /** As {@code grade} would have it, for the reports and the marking page. */
  public GradedClass graded() {
    List<Exercise> byId =
        assignment.exercises().stream().sorted(Comparator.comparing(Exercise::id)).toList();
    List<Transcript> transcripts =
        standings().stream()
            .map(
                standing ->
                    new Transcript(
                        standing.member().student(),
                        byId.stream().map(each -> standing.on(each).counting()).toList()))
            .toList();
    long disagreements =
        attempts.stream()
            .filter(each -> each.verdict().crossCheck() == CrossCheck.DISAGREED)
            .count();
    return new GradedClass(byId, transcripts, orphans(), (int) disagreements, assignment.rules());
  }

  /** The answers to exercises that have been removed or renamed. */
  public List<Unmatched> orphans() {
    Set<String> ids = assignment.exercises().stream().map(Exercise::id).collect(Collectors.toSet());
    Map<Long, Member> byId = membersById();
    return attempts.stream()
        .filter(each -> !ids.contains(each.exercise()))
        .map(
            each ->
                new Unmatched(
                    ExerciseStanding.sourceOf(each).toString(),
                    Objects.requireNonNull(byId.get(each.member())).account(),
                    each.exercise(),
                    "The assignment no longer has an exercise with this id.",
                    each.answer()))
        .toList();
  }

  Map<Long, Member> membersById() {
    return members.stream().collect(Collectors.toMap(Member::id, each -> each));
  }
}
