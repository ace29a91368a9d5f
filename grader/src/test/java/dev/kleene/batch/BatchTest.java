package dev.kleene.batch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.testing.Classroom;
import dev.kleene.testing.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchTest {
  private static final String HEADER = "student,exercise,answer\n";
  private static final String IN_DOUBT = "[01]*01";

  private final Classroom room;

  BatchTest(@TempDir Path folder) {
    room = new Classroom(folder);
  }

  @ParameterizedTest
  @CsvSource({"last,1*,2 4", "first,0*,2 3", "best,(0+1)*01,3 4"})
  void attemptsGoByNumberNotByRow(String counting, String answer, String rowsLeft) {
    room.grade(
        room.file("a.csv", "student,attempt,q1\nann,2,R1\nann,10,1*\nann,1,0*\n"),
        "--attempt",
        counting);
    assertThat(room.report("feedback.csv", "answer")).containsExactly(answer);
    assertThat(
            room.report("unmatched.csv", "source").stream()
                .map(row -> row.replace("a.csv row ", "")))
        .containsExactlyInAnyOrder(rowsLeft.split(" ", -1));
    assertThat(room.report("unmatched.csv", "reason"))
        .allMatch(reason -> reason.startsWith("Superseded"));
  }

  @Test
  void aLargeClassLosesNoAttemptAndNoWarningBetweenThreads() {
    List<String> ids = IntStream.range(0, 700).mapToObj(i -> "s" + (1_000 + i)).toList();
    StringBuilder answers = new StringBuilder("student,attempt,q1\n");
    ids.forEach(id -> answers.append(id + ",1,0\n" + id + ",2,R1\n"));
    Path lower = room.file("lower.csv", "student,exercise,score\ns1000,q1,0\ns1699,q1,0\n");
    Run run =
        room.run(room.file("a.csv", answers.toString()), "--overrides", lower, "--threads", 3);
    assertThat(room.report("unmatched.csv", "student")).isEqualTo(ids);
    assertThat(run.err()).containsSubsequence("would now give more", "s1000 on q1", "s1699 on q1");
  }

  @Test
  void aBlankReplacesNoAnswer() {
    assertThat(room.grade(room.file("a.csv", "student,q1,q2\nann,R1,WRONG\nann,,R2\n")))
        .containsExactly("ann q1 correct", "ann q2 correct");
  }

  @Test
  void theBestAttemptHidesNoReview() {
    Path file =
        room.file(
            "a.csv",
            HEADER + "ann,q1," + IN_DOUBT + "\nann,q1,0\nbob,q1," + IN_DOUBT + "\nbob,q1,R1\n");
    assertThat(room.grade(file, "--attempt", "best"))
        .containsExactly("ann q1 review", "bob q1 correct");
  }

  @Test
  void answersInNoOrderGoToReviewUnlessTheyAreEqual() {
    Path a = room.file("one/a.csv", HEADER + "ann,q1,R1\nbob,q1,R1\n");
    Path b = room.file("two/a.csv", HEADER + "ann,q1,0\nbob,q1,R1\n");
    assertThat(room.grade(a, b)).containsExactly("ann q1 review", "bob q1 correct");
    assertThat(room.text("review.csv"))
        .contains("one/a.csv row 2 is correct", "two/a.csv row 2 is incorrect");
  }

  @ParameterizedTest
  @CsvSource({
    "0*(1+?)0*, review, invalid",
    "0*(?+1)0*, review, invalid",
    "0*?0*10*, review, incorrect",
    "00*?0*10*+?, review, invalid",
    "?+11, review, invalid",
    "0*1?0*, correct, correct",
    "11?, incorrect, incorrect",
    "(11?, invalid, invalid"
  })
  void aQuestionMarkMayBeALostSymbolUnlessTheFileIsUnicode(
      String answer, String inAscii, String inUnicode) {
    String csv = HEADER + "ann,q2," + answer + "\n";
    assertThat(room.grade(room.file("a.csv", csv))).containsExactly("ann q2 " + inAscii);
    assertThat(room.grade(room.file("a.csv", "\uFEFF" + csv)))
        .containsExactly("ann q2 " + inUnicode);
  }

  @Test
  void overridesSettleReviewsAndAppeals() {
    Path file = room.file("a.csv", HEADER + "0042,q1," + IN_DOUBT + "\nbob,q1,0\ncy,q1,R1\n");
    Path overrides =
        room.file(
            "o.csv",
            "Student;Exercise;Score;Comment\n42;q1;5;Fine.\nbob;Q1;2,5;\ncy;q1;;Neat.\nnobody;q1;;\n");
    room.grade(file, "--overrides", overrides);
    assertThat(room.report("feedback.csv", "student", "status", "score"))
        .containsExactly("0042 correct 5", "bob incorrect 2.5", "cy correct 5");
    assertThat(room.report("feedback.csv", "feedback"))
        .contains("Your instructor set this score. Fine.", "Correct. Neat.");
    assertThat(room.report("review.csv", "student")).isEmpty();
  }

  @Test
  void everyFaultyOverrideIsLocated() {
    Path file = room.file("a.csv", HEADER + "anna,q1,0\n");
    Path overrides =
        room.file(
            "o.csv",
            "student,exercise,score\nanne,q1,1\nanna,q9,1\nanna,q1,6\nanna,q1,x\nanna,q1,1\nanna,q1,2\n");
    assertThat(room.refusal(file, "--overrides", overrides))
        .contains(
            "o.csv:2: no student anne is in the submissions. Did you mean anna?",
            "o.csv:3: no exercise q9",
            "o.csv:4: the score for q1 must be a number from 0 to 5, not 6.",
            "o.csv:5: the score",
            "o.csv:7: row 6 is also for anna");
  }

  @Test
  void whatWasFilledIntoTheReviewFileOutlastsEveryRerun() {
    Path file = room.file("a.csv", HEADER + "0042,q1," + IN_DOUBT + "\nbob,q1," + IN_DOUBT + "\n");
    room.grade(file);
    Path review =
        room.file(
            "out/review.csv",
            room.text("review.csv")
                .replace("'0042,q1,,", "'0042,q1,4,Nearly")
                .replace("source", "source,marker")
                .replace("row 2", "row 2,Kim"));
    for (int rerun = 0; rerun < 2; rerun++) {
      assertThat(room.grade(file, "--overrides", review))
          .containsExactly("0042 q1 incorrect", "bob q1 review");
    }
    assertThat(room.run(file).err()).contains("holds 1 score that this run did not use");
    assertThat(room.report("review.csv", "student", "score", "comment", "marker"))
        .containsExactly("'0042 4 Nearly Kim", "bob   ");
  }

  @Test
  void aWellFormedQuestionMarkInPosixIsAnOperatorUnlessTheFileShowsDamage() {
    room.file("exercises/q2.yaml", "{notation: posix, alphabet: '01', target: {regex: '0|1'}}");
    assertThat(room.grade(room.file("a.csv", HEADER + "ann,q2,0?1\n")))
        .containsExactly("ann q2 incorrect");
    assertThat(room.grade(room.file("a.csv", HEADER + "ann,q2,0?1\nbob,q2,(?|1)\n")))
        .containsExactly("ann q2 review", "bob q2 review");
  }

  @Test
  void aVeryLongAnswerThatMayHaveLostASymbolIsNotGuessedAt() {
    String csv = HEADER + "ann,q2," + "11+".repeat(7_000) + "11?\n";
    assertThat(room.grade(room.file("a.csv", csv))).containsExactly("ann q2 review");
  }
}
