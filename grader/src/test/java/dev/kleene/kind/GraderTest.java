package dev.kleene.kind;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.language.Referee;
import dev.kleene.testing.Fixtures;
import dev.kleene.verdict.Status;
import dev.kleene.verdict.Verdict;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The points for an expression, whichever way it is handed in. */
class GraderTest {
  private static final String ENDS_IN_01 = "alphabet: 01\ntarget: {ends-with: 01}\n";

  private static Verdict grade(String keys, String answer) {
    return Fixtures.grader(ENDS_IN_01 + keys).grade(answer);
  }

  private static String saved(String expression) {
    return "<structure><type>re</type><expression>" + expression + "</expression></structure>";
  }

  @ParameterizedTest
  @CsvSource({"(0+1)*01, correct, 5", "(0+1)*1, incorrect, 0", "(0, invalid, 0", "' ', missing, 0"})
  void onlyARightAnswerEarnsThePoints(String answer, String status, BigDecimal score) {
    Verdict verdict = grade("", answer);
    assertThat(verdict.status().keyword()).isEqualTo(status);
    assertThat(verdict.score(BigDecimal.valueOf(5))).contains(score);
  }

  @Test
  void fullMarksAreNotRounded() {
    BigDecimal points = new BigDecimal("0.125");
    assertThat(Verdict.correct().score(points)).contains(points);
  }

  @Test
  void anExpressionSavedByJflapReadsWithOrWithoutEscapes() {
    assertThat(grade("notation: posix", saved("(0+1)*01")).status()).isEqualTo(Status.CORRECT);
    assertThat(grade("notation: posix", saved("(0&#43;1)*01")).status()).isEqualTo(Status.CORRECT);
  }

  @Test
  void aJflapFileMayBeLongerThanTypedText() {
    String typed = "(0+1)*01";
    assertThat(statusOfPadded(typed, 100_000)).isEqualTo(Status.CORRECT);
    assertThat(statusOfPadded(saved(typed), 2 << 20)).isEqualTo(Status.CORRECT);
    assertThat(statusOfPadded(saved(typed), (2 << 20) + 1)).isEqualTo(Status.INVALID);
  }

  private static Status statusOfPadded(String answer, int length) {
    return grade("", answer + " ".repeat(length - answer.length())).status();
  }

  /** Taken as meant, the language is right and only the form costs. As read, both do. */
  @Test
  void creditFollowsTheReadingThatTheExerciseTakes() {
    String keys =
        "notation: posix\npartial-credit: true\nrequire: {max-length: 5}\nother-notation: ";
    assertThat(grade(keys + "accept", "(0+1)*01").credit()).isEqualTo(0.5);
    assertThat(grade(keys + "reject", "(0+1)*01").credit()).isLessThan(0.5);
  }

  @Test
  void aFaultOfOursGoesToReviewAndItsTraceToAFileThatIsNamed() throws IOException {
    Referee failing =
        target ->
            (answer, budget) -> {
              throw new IllegalStateException("planted in GraderTest");
            };
    Grader grader = new Grader(Fixtures.exercise(ENDS_IN_01), failing);
    PrintStream before = System.err;
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    try {
      System.setErr(new PrintStream(said, true, UTF_8));
      assertThat(grader.grade("0").status()).isEqualTo(Status.REVIEW);
    } finally {
      System.setErr(before);
    }

    Path log = Path.of(said.toString(UTF_8).strip().replaceFirst(".* is in ", ""));
    assertThat(Files.readString(log))
        .contains(
            "grading an answer to test", "planted in GraderTest", "at dev.kleene.language.Target");
    Files.delete(log);
  }
}
