package dev.kleene.lms.gradebook;

import dev.kleene.submission.Student;
import dev.kleene.submission.table.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Which row of a gradebook is whose. A row is nobody's if two students fit it.
 *
 * @param refused those who have no row, in the order of the class
 * @param byName those whose row nothing but a name points to
 * @param unclaimed the rows that fit nobody at all
 */
record RowMatching(
    Map<Row, Student> rows, List<Refusal> refused, List<Student> byName, Set<Row> unclaimed) {
  record Refusal(Student student, String reason) {}

  static RowMatching of(List<Student> students, Enrolment enrolment) {
    List<Enrolment.Match> matches = exactFirst(students.stream().map(enrolment::find).toList());
    Map<Row, Integer> claims = new HashMap<>();
    matches.stream()
        .filter(Enrolment.Match::isCertain)
        .forEach(match -> match.rows().forEach(row -> claims.merge(row, 1, Integer::sum)));
    RowMatching matching =
        new RowMatching(
            new HashMap<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new LinkedHashSet<>(enrolment.rows()));
    for (int i = 0; i < students.size(); i++) {
      Student student = students.get(i);
      Enrolment.Match match = matches.get(i);
      match.rows().forEach(matching.unclaimed::remove);
      String obstacle = obstacle(match, claims);
      if (obstacle.isEmpty()) {
        match.rows().forEach(row -> matching.rows.put(row, student));
        if (match.basis() == Enrolment.Basis.NAME) {
          matching.byName.add(student);
        }
      } else {
        matching.refused.add(new Refusal(student, obstacle));
      }
    }
    return matching;
  }

  /** The row of 42 is not also that of 0042, if the class has both. */
  private static List<Enrolment.Match> exactFirst(List<Enrolment.Match> matches) {
    Set<Row> taken = new HashSet<>();
    matches.stream()
        .filter(match -> match.basis() == Enrolment.Basis.IDENTIFIER && match.isCertain())
        .forEach(match -> taken.addAll(match.rows()));
    return matches.stream()
        .map(
            match ->
                match.basis() == Enrolment.Basis.SPELLING && taken.containsAll(match.rows())
                    ? new Enrolment.Match(List.of(), match.basis())
                    : match)
        .toList();
  }

  private static String obstacle(Enrolment.Match match, Map<Row, Integer> claims) {
    if (match.rows().isEmpty()) {
      return "The student is not in the gradebook.";
    } else if (!match.isCertain()) {
      return "More than one row of the gradebook fits the student.";
    }
    return match.rows().stream()
        .filter(row -> claims.getOrDefault(row, 0) > 1)
        .map(row -> "Row " + row.number() + " of the gradebook fits more than one student.")
        .findFirst()
        .orElse("");
  }
}
