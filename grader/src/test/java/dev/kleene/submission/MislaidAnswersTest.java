package dev.kleene.submission;

import static dev.kleene.testing.Classroom.zip;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.testing.Classroom;
import dev.kleene.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which an answer could go to the wrong student or exercise, or become a zero. */
class MislaidAnswersTest {
  private static final String MOODLE = "Email address,Status,Started,Question 1,Response 1\n";
  private static final String CANVAS = "name,id,attempt,901: q1,5,902: q2,3\n";

  private final Classroom room;

  MislaidAnswersTest(@TempDir Path folder) {
    room = new Classroom(folder);
  }

  private List<String> files(Object... entries) {
    return room.grade(room.file("class.zip", zip(entries)));
  }

  private List<String> table(String text) {
    return room.grade(room.file("a.csv", text));
  }

  @Test
  void ofVeryManyAnswersTheFirstAreGradedAndAPersonSeesTheRest() {
    String wrong =
        IntStream.range(1, 30).mapToObj(n -> "q1: " + "1".repeat(n) + "\n").collect(joining());
    assertThat(files("ann.txt", wrong + "q1: R1\nq2: R2", "bob.txt", "q1: R1\n".repeat(30)))
        .containsExactly("ann q1 review", "ann q2 correct", "bob q1 correct");
    assertThat(room.report("unmatched.csv", "student", "reason", "answer"))
        .contains("ann Too many other answers to q1 come before it. " + Classroom.RIGHT_1);
  }

  @Test
  void aNameLongerThanAnyDiskAllowsKeepsBothEnds() {
    assertThat(files("ann/q1" + " ".repeat(60_000) + "final.txt", "R1", "bob/q1.txt", "WRONG"))
        .containsExactly("ann q1 correct", "bob q1 incorrect");
    assertThat(room.report("feedback.csv", "source").get(0))
        .endsWith(" final.txt")
        .hasSizeLessThan(500);
  }

  @Test
  void aNamelessFileThatWouldEarnPointsIsReviewed() {
    assertThat(
            files(
                "ann/q1.txt",
                "R1",
                "ann/mine.txt",
                "R2",
                "bob/q2.txt",
                "R2",
                "bob/notes.txt",
                "WRONG",
                "cy/q1-q2.txt",
                "R1"))
        .containsExactly("ann q1 correct", "ann q2 review", "bob q2 correct", "cy q1 review");
    assertThat(room.text("review.csv")).contains("it is correct and earns 3 of 3", "ann/mine.txt");
  }

  @Test
  void soAreLinesWithNoLabelThatCanBeTrusted() {
    assertThat(
            files(
                "ann/hw.txt",
                "R1\nR2",
                "bob/hw.txt",
                "Q1 R1\nQ2 WRONG",
                "cy/hw.txt",
                "q1: 0\nq2: 0"))
        .containsExactly(
            "ann q1 review",
            "ann q2 review",
            "bob q1 review",
            "cy q1 incorrect",
            "cy q2 incorrect");
  }

  @Test
  void aHookWithOneExerciseTakesAFileOfAnyName() {
    room.file("root/q7.txt", "R1");
    assertThat(
            Run.kleene("hook", "junit", room.path("exercises/q1.yaml"), "--root", room.path("root"))
                .status())
        .isZero();
  }

  @Test
  void aNameThatTheWholeClassUsedIsPointedOut() {
    Path all =
        room.file(
            "a.zip",
            zip("ann/q1.txt", "R1", "ann/few.txt", "R2", "bob/q1.txt", "R1", "bob/few.txt", "R2"));
    assertThat(room.run(all).err()).contains("Most students", "--map");
    assertThat(room.grade(all, "--map", "few=q2")).contains("ann q2 correct", "bob q2 correct");
  }

  @Test
  void aSpreadsheetMayAddATotalAndSpoilAHeader() {
    assertThat(table("name,id,901: q1,5,902: q2,n/a\nAnn,17,R1,0,R2,0\nTotal,,,0,,0\n"))
        .containsExactly("17 q1 correct", "17 q2 correct");
    assertThat(room.report("grades.csv", "student")).containsExactly("17");
  }

  @Test
  void answersToExercisesThatAreNotBeingGradedStayOut() throws IOException {
    Files.delete(room.path("exercises/q2.yaml"));
    assertThat(files("ann/q1.txt", "R1", "bob/q2.txt", "R2", "cy/q3.pdf", "%PDF"))
        .containsExactly("ann q1 correct");
    assertThat(files("ann_q1.txt", "R1", "ann_few.txt", "R2", "bob_few.txt", "R2"))
        .containsExactly("ann q1 correct");
    assertThat(files("q1/ann.txt", "R1", "few/ann.txt", "R2", "few/bob.txt", "R2"))
        .containsExactly("ann q1 correct");
    assertThat(room.report("unmatched.csv", "source")).containsExactly("class.zip/few");
  }

  @Test
  void whatEveryFileNameHasIsNoStudent() {
    assertThat(files("HW1_q1_ann.txt", "R1", "Lee_HW1_Q01 (1).txt", "WRONG", "Lee_q2.txt", "R2"))
        .containsExactly("Lee q1 incorrect", "Lee q2 correct", "ann q1 correct");
    assertThat(files("cs3_q1_ann.txt", "R1", "cs3_q1_bob.txt", "WRONG"))
        .containsExactly("ann q1 correct", "bob q1 incorrect");
  }

  @Test
  void aSectionsFolderOfLooseFilesIsNoStudent() {
    assertThat(
            files(
                "a/al_q1.txt",
                "R1",
                "a/bo_q1.txt",
                "R1",
                "a/cy_q1.txt",
                "R1",
                "b/di.txt",
                "q1: R1",
                "b/ed.txt",
                "q1: R1",
                "b/fa.txt",
                "q1: R1",
                "gil/q1_v1.txt",
                "0",
                "gil/q1_v2.txt",
                "1",
                "gil/q1_v3.txt",
                "R1"))
        .containsExactly(
            "al q1 correct",
            "bo q1 correct",
            "cy q1 correct",
            "di q1 correct",
            "ed q1 correct",
            "fa q1 correct",
            "gil q1 review");
  }

  @Test
  void twoAnswersNeedNoReviewIfTheyEarnTheSame() {
    assertThat(files("ann/q1.txt", "R1", "ann/q1 (1).txt", "(1|0)*01", "ann/q1.txt~", "WRONG"))
        .containsExactly("ann q1 correct");
    assertThat(room.report("unmatched.csv", "source")).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Q1 - R1\nQ2 – R2",
        "Problem 1 (5 points): R1\nProblem 2 [3 pts]: R2",
        "Q1: Ends in 01\nR1\n-----\nQ2. " + Classroom.PROMPT_2 + "\n\nR2\n====="
      })
  void labelsAsStudentsWriteThem(String text) {
    assertThat(files("ann/hw.txt", text)).containsExactly("ann q1 correct", "ann q2 correct");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Q2)\nstart: e\naccept: e\ne, 0 -> e\n\nQ3) 1*",
        "Q2 -\nstart: q1\naccept: q1\nq1 - 0 -> q1"
      })
  void anAutomatonEndsAtALabelButNotAtAState(String text) {
    room.file("exercises/q2.yaml", "{kind: nfa, alphabet: '01', target: {regex: '0*'}}");
    assertThat(files("ann/hw.txt", text)).containsExactly("ann q2 correct");
  }

  @Test
  void anAddressIsOneStudentInAnyCase() {
    assertThat(table("student,q1\nAnn@x.edu,WRONG\nann@x.edu,R1\n"))
        .containsExactly("Ann@x.edu q1 correct");
  }

  @Test
  void namesakesWhoStartTogetherStayTwo() {
    assertThat(
            table(
                "Last name,First name,Username,Started,Question 1,Response 1\nLee,Ann,a1,2 March 2026 9:00,q1,R1\nLee,Ann,a2,2 March 2026 9:00,q1,0\n"))
        .containsExactly("a1 q1 correct", "a2 q1 incorrect");
  }

  @Test
  void aDamagedCellIsReviewedUnlessItIsRight() {
    room.file("exercises/q1.yaml", "{alphabet: ab, target: {regex: 'a*b'}}");
    StringBuilder rows = new StringBuilder(MOODLE);
    List<String> cells =
        List.of(
            "A*B",
            "#NAME?",
            "see file   Attachments: a.jff (1 KB)",
            "<img alt='a.png'>",
            "a*b   Attachments: a.png (1 KB)",
            "A*b");
    for (int i = 0; i < cells.size(); i++) {
      rows.append(i + "@x,Finished,,q1," + cells.get(i) + "\n");
    }
    assertThat(table(rows.toString()))
        .containsExactly(
            "0@x q1 review",
            "1@x q1 review",
            "2@x q1 review",
            "3@x q1 review",
            "4@x q1 correct",
            "5@x q1 invalid");
  }

  @Test
  void aLaterUploadOutranksAnEarlierText() {
    assertThat(table(CANVAS + "Ann,17,2,a.txt,0,,0\nAnn,17,1,WRONG,0,R2,0\n"))
        .containsExactly("17 q1 review", "17 q2 correct");
    assertThat(room.report("unmatched.csv", "source", "exercise", "reason"))
        .containsExactly(
            "a.csv row 3 q1 Superseded by a later attempt.",
            "a.csv row 2 q2 It is blank, so another attempt counts.");
  }

  @Test
  void aCanvasQuestionOutranksTheNameOfItsFile() {
    Path uploads = room.file("u.zip", zip("lee_ann17_question_902_5_q1.txt", "R2"));
    assertThat(room.grade(room.file("a.csv", CANVAS + "Ann,17,1,R1,0,q1.txt,0\n"), uploads))
        .containsExactly("17 q1 correct", "17 q2 correct");
    assertThat(room.refusal(room.file("u.zip", zip("lee_ann17_question_902_5_mine.txt", "R2"))))
        .contains("--map '902=EXERCISE'");
  }

  @Test
  void attemptsThatOnlyTheirRowsOrderArePointedOut() {
    Path file =
        room.file(
            "a.csv",
            "Username,Question 1,Answer 1,Possible Points 1\nal,q1,0,5\nal,q1,R1,5\nbo,q1,0,5\n");
    assertThat(room.run(file).err()).contains("neither numbers nor dates the attempts of al,");
  }

  @Test
  void oneIdWithTwoNamesIsTwoPeopleUnlessOneNameIsShortForTheOther() {
    Path file =
        room.file(
            "a.csv",
            "student,name,q1\n1,Ann Lee,0\n1,\"Lee, Ann\",R1\n2,Bo Roy,0\n2,Bob M. Roy,R1\n3,Cy Sun,R1\n3,Di Sun,0\n");
    assertThat(room.grade(file))
        .containsExactly(
            "1 q1 correct", "2 q1 correct", "3 (Cy Sun) q1 correct", "3 (Di Sun) q1 incorrect");
    assertThat(room.run(file).err()).contains("one student: 2 (Bo Roy / Bob M. Roy).");
    assertThat(room.grade(file, "--student-column", "student")).endsWith("3 q1 incorrect");
    assertThat(room.refusal(room.file("a.csv", "student,q1\n1.2E+11,R1\n1.2E+11,0\n")))
        .contains("row 3: a spreadsheet has rounded");
  }

  @Test
  void aDigitThatEndsANameIsNoPartOfACanvasId() {
    Path uploads = room.file("u.zip", zip("lee_ann217_question_902_5_a.txt", "R2"));
    assertThat(room.grade(room.file("a.csv", CANVAS + "Ann2 Lee,17,1,R1,0,a.txt,0\n"), uploads))
        .containsExactly("17 q1 correct", "17 q2 correct");
  }

  @Test
  void aColumnAddedToAnExportIsGradedOrListed() {
    assertThat(table(MOODLE.replace("\n", ",q2,extra\n") + "a@x,Finished,,q1,R1,R2,0*\n"))
        .containsExactly("a@x q1 correct", "a@x q2 correct");
    assertThat(room.report("unmatched.csv", "source")).containsExactly("a.csv column 7 \"extra\"");
  }

  @Test
  void aFenceAroundATableIsNoStudent() {
    table("```\nstudent,q1\nann,R1\n```\n");
    assertThat(room.report("grades.csv", "student")).containsExactly("ann");
  }

  @Test
  void aDashForATimeMarksAnOpenAttemptInAnyOrderOfColumns() {
    assertThat(
            table(
                "Finalizado,Email,Comenzado,Estado,Pregunta 1,Respuesta 1\n-,a@x,4/3/2026 9:00,Atrasados,q1,0\n3/3/2026 9:10,a@x,3/3/2026 9:00,Hecho,q1,R1\n"))
        .containsExactly("a@x q1 correct");
    assertThat(room.run(room.file("a.csv", MOODLE + "a@x,Hecho,,q1,R1\n")).err())
        .contains("takes to mean submitted: \"Hecho\"");
  }

  @Test
  void canvasIsKnownByItsOwnHeadersThoughEveryQuestionWasRenamed() {
    assertThat(table("name,id,sis_id,q1,5\nAnn,17,S1,R1,0\n")).containsExactly("17 q1 correct");
  }
}
