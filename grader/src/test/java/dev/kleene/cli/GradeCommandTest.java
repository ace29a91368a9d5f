package dev.kleene.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.language.Referee;
import dev.kleene.testing.Classroom;
import dev.kleene.testing.Fixtures;
import dev.kleene.testing.Run;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GradeCommandTest {
  private static final String HEADER = "student,exercise,answer\n";

  private final Classroom room;

  GradeCommandTest(@TempDir Path folder) {
    room = new Classroom(folder);
  }

  @Test
  void writesTheReports() {
    Run run = room.run(room.file("a.csv", HEADER + "bob,q1,0*\nann,q2,R2\nann,q1,R1\nann,q3,1\n"));
    assertThat(room.text("feedback.csv").lines())
        .startsWith(
            "\uFEFFstudent,exercise,status,score,points,wrongly_accepted,wrongly_rejected,feedback,answer,read_as,repair,cross_check,source",
            "ann,q1,correct,5,5,,,Correct.,(0+1)*01,(0∪1)*01,,agreed,a.csv row 4")
        .endsWith("bob,q2,missing,0,3,,,No answer was given.,,,,skipped,");
    assertThat(room.report("feedback.csv", "wrongly_accepted", "wrongly_rejected").get(2))
        .isEqualTo("ε \"01\"");
    assertThat(room.text("grades.csv"))
        .isEqualTo("\uFEFFstudent,q1,q2,total\r\nann,5,3,8\r\nbob,0,0,0\r\n");
    assertThat(room.report("unmatched.csv", "source", "student", "exercise", "answer"))
        .containsExactly("a.csv row 5 ann q3 '1");
    assertThat(run.out())
        .startsWith(
            """
            exercise  correct  incorrect  invalid  missing  review      mean
            q1              1          1        0        0       0  2.50 / 5
            q2              1          0        0        1       0  1.50 / 3
            """)
        .contains("Unmatched: 1");
  }

  @Test
  void writesARowForEachStep() {
    room.file(
        "exercises/chain.yaml",
        "{kind: simplification, alphabet: '01', given: {regex: '(0*)*+0'}}");
    room.grade(room.file("a.csv", HEADER + "ann,chain,\"(0*)*+0\n0*+0\n1*\"\n"));
    assertThat(room.report("steps.csv", "student", "exercise", "step", "status"))
        .startsWith("ann chain 1 correct", "ann chain 2 correct", "ann chain 3 incorrect");
  }

  @Test
  void givesTheSameBytesAtAnyThreadCount() {
    Random random = new Random(1);
    StringBuilder csv = new StringBuilder(HEADER);
    for (int row = 0; row < 600; row++) {
      csv.append("s" + random.nextInt(200) + ",q" + (1 + random.nextInt(2)) + ",");
      random.ints(6, 0, 9).forEach(c -> csv.append("0011*+()?".charAt(c)));
      csv.append('\n');
    }
    Path file = room.file("a.csv", csv.toString());
    List<String> names = List.of("feedback.csv", "grades.csv", "unmatched.csv", "review.csv");
    room.grade(file, "--threads", 1);
    List<String> alone = names.stream().map(room::text).toList();
    room.grade(file, "--threads", 7);
    assertThat(names.stream().map(room::text)).isEqualTo(alone);
  }

  @Test
  void reportsEachStudentOfALargeClassOnceAndInOrder() {
    List<String> ids = IntStream.range(0, 1_100).mapToObj(i -> "s" + (10_000 + i)).toList();
    String rows = String.join("", ids.stream().map(id -> id + ",q1,R1\n").toList());
    assertThat(room.grade(room.file("a.csv", HEADER + rows), "--threads", 3))
        .isEqualTo(ids.stream().map(id -> id + " q1 correct").toList());
    assertThat(room.report("grades.csv", "student")).isEqualTo(ids);
  }

  @Test
  void gradesEqualAnswersOnceAndExitsWithThreeWhenTheEnginesDisagree() {
    AtomicInteger asked = new AtomicInteger();
    Referee contrary =
        target ->
            (answer, budget) -> {
              asked.incrementAndGet();
              return Optional.of(Fixtures.binary("0", null));
            };
    Path file = room.file("a.csv", HEADER + "ann,q1,R1\nbob,q1,R1\ncy,q1,R1\n");
    Run run =
        Run.with(
            "",
            Map.of(),
            contrary,
            "grade",
            room.path("exercises"),
            file,
            "--no-html",
            "--out",
            room.path("out"));
    assertThat(run.status()).isEqualTo(3);
    assertThat(asked).hasValue(1);
    assertThat(room.report("feedback.csv", "status", "score", "cross_check"))
        .containsOnly("review  disagreed");
    assertThat(room.report("grades.csv", "student", "total"))
        .containsExactly("ann ", "bob ", "cy ");
    room.grade(file, "--no-cross-check");
    assertThat(room.report("feedback.csv", "status", "cross_check"))
        .containsOnly("correct skipped");
  }

  @Test
  void noHardAnswerStopsTheBatch() {
    String rows =
        String.join(
            "\n",
            "a,q1,(0+1)*1(0+1)^{40}",
            "b,q1," + "(".repeat(20_000) + "0" + ")".repeat(20_000),
            "c,q1," + "0+".repeat(40_000) + "1",
            "d,q1," + "0".repeat(90_000),
            "e,q1," + "(".repeat(499) + "0" + ")*1".repeat(499),
            "f,q1,R1");
    assertThat(room.grade(room.file("a.csv", HEADER + rows)))
        .containsExactly(
            "a q1 incorrect",
            "b q1 invalid",
            "c q1 incorrect",
            "d q1 incorrect",
            "e q1 incorrect",
            "f q1 correct");
  }

  @Test
  void guardsCellsFromSpreadsheetsAndReadsItsOwnReportBack() {
    room.grade(room.file("a.csv", HEADER + "=cmd(),q1,+0\n0042,q1,0011\nann,q1,(01)\n"));
    List<String> expected = List.of("0042 '0011", "'=cmd() '+0", "ann '(01)");
    assertThat(room.report("feedback.csv", "student", "answer")).isEqualTo(expected);
    assertThat(room.grade(room.file("again.csv", room.text("feedback.csv"))))
        .startsWith("0042 q1 incorrect");
    assertThat(room.report("feedback.csv", "student", "answer")).isEqualTo(expected);
  }

  @Test
  void aFailedRunLeavesTheEarlierReportsAndItsInput() {
    room.grade(room.file("a.csv", HEADER + "ann,q1,R1\n"));
    String before = room.text("feedback.csv");
    assertThat(room.refusal(room.file("b.csv", HEADER + "ann,q1,0\nbob,q1,\"0\ncy,q1,1\n")))
        .contains("b.csv:3: row 3");
    assertThat(room.refusal(room.path("out/feedback.csv")))
        .contains("a report would take its place");
    assertThat(room.text("feedback.csv")).isEqualTo(before);
  }

  @Test
  void namesWhatCannotBeUsed() {
    Path good = room.file("a.csv", HEADER + "ann,q1,R1\n");
    assertThat(room.refusal(room.path("nowhere.csv")))
        .contains("nowhere.csv: cannot be read: no such file");
    assertThat(room.refusal(room.file("empty.csv", ""))).contains("empty.csv: is empty");
    assertThat(room.refusal(room.file("bad.zip", "not a zip")))
        .contains("bad.zip: cannot be read: it is damaged");
    assertThat(room.refusal(room.file("old.xls", new byte[] {1, 0, 0, 0, 7})))
        .contains("Save it as CSV");
    assertThat(room.refusal(room.file("who.csv", "x,q1\n1,0\n"))).contains("--student-column");
    assertThat(room.refusal(good, "--map", "a=q11")).contains("no exercise q11. Did you mean q1?");
    assertThat(room.refusal(good, "--map", "nothing=q1"))
        .contains("no column, question or file is called nothing");
    assertThat(room.refusal(good, "--threads", 0)).contains("at least 1");
    room.file("out", "a file");
    assertThat(room.refusal(good)).contains("out: cannot be written: a file is in the way");
  }

  @Test
  void showsProgressOnlyOnATerminal() {
    Path file = room.file("a.csv", HEADER + "ann,q1,R1\nbob,q1,0\n");
    StringWriter terminal = new StringWriter();
    Session session =
        new Session(
            InputStream.nullInputStream(),
            new PrintWriter(new StringWriter()),
            new PrintWriter(terminal),
            Map.of(),
            true,
            Referee.none());
    Cli.run(
        session,
        "grade",
        room.path("exercises").toString(),
        file.toString(),
        "--no-html",
        "--out",
        room.path("out").toString());
    assertThat(terminal.toString()).contains("Grading", "2/2");
    assertThat(room.run(file).err()).isEmpty();
  }
}
