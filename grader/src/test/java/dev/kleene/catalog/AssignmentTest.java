package dev.kleene.catalog;

import static dev.kleene.testing.Run.kleene;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kleene.document.Format;
import dev.kleene.kind.Exercise;
import dev.kleene.testing.Classroom;
import dev.kleene.testing.Run;
import dev.kleene.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssignmentTest {
  /** A released format: these files are never edited. */
  private static final Path FROZEN = Path.of("grader/src/test/resources/assignment-1");

  private final Classroom room;

  AssignmentTest(@TempDir Path folder) {
    room = new Classroom(folder);
  }

  private static List<String> ids(Path path) throws InputException {
    return Catalog.load(path).stream().map(Exercise::id).toList();
  }

  @Test
  void theFrozenExampleKeepsItsMeaning() throws InputException {
    Assignment assignment = Assignment.load(FROZEN);
    assertThat(assignment.title()).isEqualTo("Homework 2");
    assertThat(assignment.attempts()).hasValue(5);
    assertThat(ids(FROZEN)).containsExactly("q1a", "q1b", "q10", "q2");

    assertThat(
            kleene("grade", FROZEN, FROZEN.resolve("answers.csv"), "--out", room.path("out")).err())
        .isEmpty();
    assertThat(
            room.report("feedback.csv", "exercise", "status", "score", "late_penalty", "submitted"))
        .containsExactly(
            "q10 missing 0 0 ",
            "q1a correct 10 0 2026-10-07T23:00:00+02:00",
            "q1b correct 7 3 2026-10-10T12:00:00+02:00",
            "q2 missing 0 0 2026-10-11T00:00:00+02:00",
            "q10 review   2026-10-05T12:00:00+02:00",
            "q1a correct 10 0 2026-10-06T00:14:00+02:00",
            "q1b correct 9 1 2026-10-06T00:15:00+02:00",
            "q2 correct 8 2 2026-10-07T00:00:00+02:00");
    assertThat(room.text("grades.csv")).contains("student,q10,q1a,q1b,q2,total");
    assertThat(room.text("index.html"))
        .containsSubsequence("Homework 2", ">q1a<", ">q1b<", ">q10<", ">q2<");
  }

  @Test
  void everyCommandCopesWithItAndWithAManualExercise() throws Exception {
    Run validated = kleene("validate", "--strict", FROZEN);
    assertThat(validated.status()).as(validated.out()).isZero();
    assertThat(validated.out())
        .contains("Checked 4 exercises", "34 points", "closes 2026-10-10 23:59");
    assertThat(kleene("validate", FROZEN.resolve("assignment.yaml")).status()).isZero();
    for (Format format : Format.values()) {
      assertThat(kleene("handout", FROZEN, "--format", format).out())
          .containsSubsequence("Homework 2", "23:59", "q1a", "q1b", "q10", "q2")
          .doesNotContain("Idea", "ann@");
      assertThat(kleene("handout", FROZEN, "--solutions", "--format", format).out())
          .contains("Idea");
    }
    assertThat(
            kleene(
                    "handout",
                    FROZEN.resolve("assignment.yaml"),
                    FROZEN.resolve("q2.yaml"),
                    FROZEN.resolve("q10.yaml"))
                .out())
        .containsSubsequence("Homework 2", "q10", "q2");
    Path manual = FROZEN.resolve("q10.yaml");
    assertThat(kleene("solve", manual).out())
        .contains("marked by hand", "Proof")
        .doesNotContain("alphabet");
    assertThat(kleene("solve", manual, "--answer").err()).contains("no model answer");
    assertThat(kleene("check", manual, "x".repeat(200_000)).out()).startsWith("review");
    assertThat(kleene("solve", FROZEN.resolve("assignment.yaml")).err())
        .contains("is not an exercise");
    assertThat(dev.kleene.api.Kleene.loadExercises(FROZEN))
        .containsOnlyKeys("q1a", "q1b", "q2", "q10");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[week/, Intro/]          | d c b week a q1 q2",
        "[week/, q2, week/extra/] | c b week q2 d a q1",
        "[week/, intro/, c]       | d b week a c q1 q2",
        "[week]                   | week a q1 q2 d c b"
      })
  void anOrderMayNameFoldersAndTheClosestMentionCounts(String order, String ids)
      throws InputException {
    for (String name : List.of("intro/a", "week/b", "week/c", "week/week", "week/extra/d")) {
      room.file("exercises/" + name + ".yaml", "{kind: manual, points: 1}");
    }
    room.file("exercises/week/assignment.yaml", "order: [d, c]");
    room.file("exercises/assignment.yaml", "order: " + order);
    assertThat(ids(room.path("exercises"))).containsExactly(ids.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "week  | there is no exercise week. For the folder, write week/.",
        "weak/ | there is no exercise in a folder weak/. Did you mean week/?"
      })
  void aMisspeltFolderIsAFault(String name, String message) {
    room.file("exercises/week/a.yaml", "{kind: manual, points: 1}");
    room.file("exercises/assignment.yaml", "order: [" + name + "]");
    assertThatThrownBy(() -> Assignment.load(room.path("exercises")))
        .hasMessageContainingAll("assignment.yaml:1:9", message);
  }

  @Test
  void theDefaultOrderIsNaturalAndEachFolderMayHaveItsOwn() throws InputException {
    for (String name : List.of("q10", "week10/a", "week2/b", "week2/c")) {
      room.file("exercises/" + name + ".yaml", "{kind: manual, points: 1}");
    }
    assertThat(ids(room.path("exercises"))).containsExactly("q1", "q2", "q10", "b", "c", "a");
    room.file(
        "exercises/week2/assignment.yaml", "{order: C, due: 2026-01-01 10:00, time-zone: UTC}");
    assertThat(ids(room.path("exercises"))).containsExactly("q1", "q2", "q10", "c", "b", "a");
    for (String other : List.of("exercises", "exercises/week2/b.yaml")) {
      Assignment loaded = Assignment.load(room.path(other));
      assertThat(loaded.deadline()).isNull();
      assertThat(loaded.warnings()).singleElement().asString().contains("is used only if");
    }
  }

  @Test
  void aFileOfThatNameThatIsAnExerciseStaysOneEvenIfItIsBroken() throws InputException {
    room.file("exercises/assignment.yaml", "title: A\nalphabet: ab\ntarget: {regex: a}");
    assertThat(ids(room.path("exercises"))).containsExactly("assignment", "q1", "q2");
    room.file("exercises/assignment.yaml", "title: A\nalphabet: [a\ntarget: {regex: a}");
    assertThat(Catalog.scan(room.path("exercises")).faults()).hasSize(1);
    room.file("exercises/assignment.yaml", "# target: nothing yet\n");
    assertThat(ids(room.path("exercises"))).containsExactly("q1", "q2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          due: 2026-10-05 23:59                         | 1:6: due needs time-zone
          time-zone: Berlin                             | Did you mean Europe/Berlin?
          late: {per-day: 10%}                          | late needs due
          extensions: {a: 2026-10-05 23:59}             | extensions needs due
          {time-zone: UTC, due: 2026-10-05}             | not a date with a time of day
          {time-zone: UTC, due: 05/10/2026 23:59}       | not a date with a time of day
          {time-zone: UTC, due: 2026-02-30 23:59}       | no such time
          DUE late: {per-day: 0.1}}                     | not a percentage
          DUE late: {per-day: 101%}}                    | not a percentage
          DUE late: {grace: 15}}                        | not a length of time
          DUE late: {perday: 1%}}                       | Did you mean per-day?
          DUE late: {closes: 2026-10-04 10:00}}         | closes is before due
          DUE extensions: {a: 2025-10-07 10:00}}        | ends before due
          order: [q1, q3]                               | 1:13: there is no exercise q3
          order: [q1, Q1]                               | listed twice
          attempts: 0                                   | not a whole number
          deadline: tomorrow                            | unknown key deadline
          version: 2                                    | Use a newer Kleene
          """)
  void aFaultNamesItsCauseAndPlace(String yaml, String message) {
    room.file(
        "exercises/assignment.yaml",
        yaml.replace("DUE", "{time-zone: UTC, due: 2026-10-05 23:59,"));
    assertThatThrownBy(() -> Assignment.load(room.path("exercises")))
        .hasMessageContainingAll("assignment.yaml:1:", message);
    assertThat(kleene("validate", room.path("exercises")).status()).isEqualTo(1);
  }

  @Test
  void theManualNamesEveryKeyThatACommandUses() throws IOException {
    assertThat(Files.readString(Path.of("docs/assignments.md")))
        .contains(
            Stream.of(AssignmentReader.KEYS, AssignmentReader.LATE_KEYS)
                .flatMap(List::stream)
                .map(key -> "`" + key + "`")
                .toList());
  }
}
