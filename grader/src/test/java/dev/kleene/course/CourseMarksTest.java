package dev.kleene.course;

import static dev.kleene.course.CourseFiles.RIGHT;
import static dev.kleene.course.CourseFiles.WRONG;
import static dev.kleene.course.RunningCourse.PROGRESS;
import static dev.kleene.course.RunningCourse.rule;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.catalog.Catalog;
import dev.kleene.course.Visitor.Reply;
import dev.kleene.solution.Statements;
import dev.kleene.testing.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** What becomes of stored answers under deadlines, rulings and changed files. */
@ParameterizedClass
@MethodSource("dev.kleene.course.Storage#available")
class CourseMarksTest {
  @Parameter Storage storage;
  @TempDir Path folder;
  @AutoClose RunningCourse course;

  @BeforeEach
  void write() throws Exception {
    course = new RunningCourse(folder, storage);
  }

  @Test
  void latenessAndExtensionsFollowTheAssignmentsRules() throws Exception {
    course.files.write(
        "hw1/assignment.yaml",
        CourseFiles.RULES + CourseFiles.DEADLINE + "extensions: {BOB: 2030-10-06 12:00}\n");
    Visitor ann = course.student("ann");
    Visitor bob = course.student("bob");
    course.clock.set(Instant.parse("2030-10-06T10:30:00Z"));
    ann.handIn("hw1/q1", RIGHT);
    bob.handIn("hw1/q1", RIGHT);
    assertThat(List.of(ann.score("hw1"), bob.score("hw1"))).containsExactly("2", "3");
    assertThat(ann.attempts("hw1/q1").get(0).get("late_penalty").asText()).isEqualTo("2");

    course.clock.set(Instant.parse("2030-10-08T10:00:01Z"));
    assertThat(ann.handIn("hw1/q3", "A proof.").field("error")).isEqualTo("closed");
    assertThat(bob.handIn("hw1/q1", RIGHT + "+∅").status()).isEqualTo(200);
    assertThat(bob.score("hw1")).isEqualTo("3");

    Visitor owner = course.owner();
    assertThat(
            owner
                .submit(
                    PROGRESS + "extensions", Map.of("student", "anne", "due", "2030-10-07T12:00"))
                .page()
                .text())
        .contains("Nobody in this class");
    assertThat(
            owner
                .submit(
                    PROGRESS + "extensions", Map.of("student", "ann", "due", "2030-10-01T12:00"))
                .status())
        .isEqualTo(400);
    owner.submit(PROGRESS + "extensions", Map.of("student", "ann", "due", "2030-10-07T12:00"));
    owner.submit(PROGRESS + "extensions", Map.of("student", "Ann Lee", "attempts", "1"));
    assertThat(ann.score("hw1")).isEqualTo("4");
    assertThat(ann.get("assignments/hw1/").page().text())
        .contains("You have an extension. Due 2030-10-07 12:00", "3 of 4 attempts left")
        .doesNotContainIgnoringCase("bob");
    owner.submit(PROGRESS + "extensions", Map.of("student", "ann", "action", "withdraw"));
    assertThat(ann.score("hw1")).isEqualTo("2");
  }

  @Test
  void aChangedKeyRegradesOnlyOnTheInstructorsWord() throws Exception {
    Visitor ann = course.student("ann");
    Visitor bob = course.student("bob");
    Visitor owner = course.owner();
    ann.handIn("hw1/q1", RIGHT);
    bob.handIn("hw1/q1", WRONG);
    course.edit("hw1/q1.yaml", CourseFiles.Q1.replace(CourseFiles.TARGET, "(0*1)(0*1)*"));
    assertThat(owner.get(PROGRESS).page().text()).contains("q1 changed after marking 2 answers");
    Reply preview = owner.get(PROGRESS + "regrade");
    assertThat(preview.page().select("tbody tr").eachText())
        .containsExactly("Ann Lee Ends in 01 4 / 4 0 / 4 (lower)", "Bob Öz Ends in 01 0 / 4 4 / 4");
    assertThat(List.of(ann.score("hw1"), bob.score("hw1"))).containsExactly("4", "0");

    bob.handIn("hw1/q1", "(1+0)*1");
    Reply stale = owner.submit(PROGRESS + "regrade", preview.form());
    assertThat(stale.status()).isEqualTo(409);
    assertThat(ann.score("hw1")).isEqualTo("4");
    assertThat(owner.follow(owner.submit(PROGRESS + "regrade", stale.form())).page().text())
        .doesNotContain("changed after");
    assertThat(List.of(ann.score("hw1"), bob.score("hw1"))).containsExactly("0", "4");
  }

  @Test
  void oneTextWithTwoVerdictsHasOneMarkEverywhere() throws Exception {
    Visitor ann = course.student("ann");
    String check = "assignments/hw1/exercises/q1/check";
    assertThat(ann.post(check, Map.of("answer", RIGHT)).field("status")).isEqualTo("correct");
    course.edit("hw1/q1.yaml", CourseFiles.Q1.replace(CourseFiles.TARGET, "0"));
    assertThat(ann.post(check, Map.of("answer", RIGHT)).field("status")).isEqualTo("incorrect");
    assertThat(ann.score("hw1")).isEqualTo("4");
    assertThat(course.owner().get(PROGRESS + "report/grades.csv").text()).contains("ann,4,0,0,4,");
  }

  @Test
  void aBrokenFileLeavesTheAssignmentAsItWas() throws Exception {
    Visitor ann = course.student("ann");
    course.edit("hw1/q1.yaml", CourseFiles.Q1.replace("'}", "('}"));
    assertThat(ann.handIn("hw1/q1", RIGHT).field("status")).isEqualTo("correct");
    assertThat(course.owner().get(PROGRESS).page().text()).contains("q1.yaml:6");
    course.close();
    Visitor again = course.student("ann");
    assertThat(again.get("assignments/hw1/").text())
        .contains("has a fault")
        .doesNotContain("q1.yaml");
    assertThat(again.handIn("hw2/q1", RIGHT).status()).isEqualTo(200);
    course.edit("hw1/q1.yaml", CourseFiles.Q1);
    assertThat(again.score("hw1")).isEqualTo("4");
  }

  @Test
  void aRulingHoldsForItsAnswerAndNeverHidesABetterOne() throws Exception {
    Visitor ann = course.student("ann");
    Visitor tia = course.student("tia");
    ann.handIn("hw1/q3", "A first draft.");
    ann.handIn("hw1/q3", "By induction.");
    rule(tia, PROGRESS, "ann", 2, Map.of("score", "1.5", "comment", "The base case is missing."));
    assertThat(ann.score("hw1")).isEqualTo("1.5");
    assertThat(tia.get(PROGRESS).page().select("#mark").text())
        .as("the draft needs no mark")
        .isEqualTo("Marking");
    assertThat(ann.get("assignments/hw1/feedback").text()).contains("The base case is missing.");
    ann.handIn("hw1/q3", "By induction, from the empty word.");
    assertThat(ann.get("").page().text()).contains("1.5 / 10 so far");
    rule(tia, PROGRESS, "ann", 2, Map.of("score", "1"));
    assertThat(ann.score("hw1")).isEqualTo("1.5");

    ann.handIn("hw1/q1", WRONG);
    rule(tia, PROGRESS, "ann", 0, Map.of("score", "2"));
    ann.handIn("hw1/q1", "0");
    assertThat(ann.score("hw1")).isEqualTo("3.5");
    ann.handIn("hw1/q1", RIGHT);
    assertThat(ann.score("hw1")).isEqualTo("5.5");

    rule(tia, PROGRESS, "bob", 0, Map.of("transcription", RIGHT));
    rule(tia, PROGRESS, "bob", 1, Map.of("score", "3"));
    assertThat(course.student("bob").score("hw1")).as("work on paper").isEqualTo("7");
  }

  @Test
  void aLoweredMarkIsNotWonBackUnseen() throws Exception {
    Visitor ann = course.student("ann");
    Visitor owner = course.owner();
    ann.handIn("hw1/q1", RIGHT);
    rule(owner, PROGRESS, "ann", 0, Map.of("score", "0", "comment", "Copied."));
    ann.handIn("hw1/q1", RIGHT + " ");
    assertThat(ann.get("").page().text()).contains("0 / 10 so far");
    rule(owner, PROGRESS, "ann", 0, Map.of("score", "1"));
    assertThat(ann.get("").page().text()).contains("1 / 10").doesNotContain("so far");
  }

  @Test
  void aScoreSetByHandFollowsThePointsAndIsPointedOutWhenItFallsBehind() throws Exception {
    Visitor ann = course.student("ann");
    Visitor owner = course.owner();
    ann.handIn("hw1/q1", WRONG);
    rule(owner, PROGRESS, "ann", 0, Map.of("score", "3"));
    course.edit(
        "hw1/q1.yaml",
        CourseFiles.Q1.replace("points: 4", "points: 2").replace(CourseFiles.TARGET, WRONG));
    assertThat(ann.score("hw1")).isEqualTo("1.5");
    Reply preview = owner.get(PROGRESS + "regrade");
    assertThat(preview.page().text()).contains("would now give more than you did: Ann Lee on q1");
    assertThat(owner.follow(owner.submit(PROGRESS + "regrade", preview.form())).page().text())
        .contains("would give more: Ann Lee on q1");
    course.edit("hw1/q1.yaml", "vary:\n");
    assertThat(owner.get(PROGRESS).page().text()).contains("answers to q1 were to another problem");
  }

  @Test
  void gradeGivesTheExportTheSameMarksVariantsIncluded() throws Exception {
    course
        .files
        .write("hw1/assignment.yaml", CourseFiles.DEADLINE)
        .write("hw1/q3.yaml", "kind: state-elimination\npoints: 2\nvary: {states: 4}\n");
    Map<String, String> givens = new HashMap<>();
    for (String id : List.of("ann", "bob")) {
      Visitor student = course.student(id);
      givens.put(id, student.get("api/assignments/hw1/exercises/q3").field("given"));
      course
          .files
          .write(".own/" + id + ".txt", givens.get(id))
          .write(".own/q.yaml", "kind: state-elimination\nalphabet: ab\ngiven: {file: ann.txt}\n");
      String annsWorking = Statements.modelAnswer(Catalog.loadOne(folder.resolve(".own/q.yaml")));
      assertThat(student.handIn("hw1/q3", annsWorking).field("status"))
          .isEqualTo(givens.get(id).equals(givens.get("ann")) ? "correct" : "incorrect");
      student.handIn("hw1/q1", "=1");
      student.handIn("hw1/q1", id.equals("ann") ? RIGHT : "01");
      student.handIn("hw1/q2", "start: a\naccept: a\na, 0 -> b\na, 1 -> a\nb, 0 -> a\nb, 1 -> b");
      course.clock.advance(Duration.ofHours(30));
    }
    course.close();
    assertThat(course.student("ann").get("api/assignments/hw1/exercises/q3").field("given"))
        .isEqualTo(givens.get("ann"));
    Visitor owner = course.owner();
    String export = owner.get("api/assignments/hw1/submissions.csv").text();
    assertThat(export)
        .startsWith("\uFEFFstudent,exercise,answer,submitted,variant\r\n")
        .contains("'=1");
    course.files.write("export.csv", export);
    Run run =
        Run.kleene(
            "grade",
            folder.resolve("hw1"),
            folder.resolve("export.csv"),
            "--attempt",
            "best",
            "--no-html",
            "--out",
            folder.resolve(".out"));
    assertThat(run.status()).as(run.err()).isZero();
    List<Map<String, String>> served =
        CourseFiles.rows(owner.get(PROGRESS + "report/grades.csv").text());
    served.forEach(row -> row.remove("name"));
    assertThat(CourseFiles.rows(Files.readString(folder.resolve(".out/grades.csv"))))
        .isEqualTo(served);
    assertThat(served.get(0)).containsEntry("total", "10");
    assertThat(served.get(1)).containsEntry("q2", "3");
  }
}
