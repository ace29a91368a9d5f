package dev.kleene.kinds;

import static dev.kleene.kinds.Marked.flaws;
import static dev.kleene.kinds.Marked.grade;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.testing.Fixtures;
import dev.kleene.verdict.CrossCheck;
import dev.kleene.verdict.Status;
import dev.kleene.verdict.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PathMarkingTest {
  private static final String A = "paths-one-accepting";
  private static final String B = "paths-two-accepting";

  /** The classroom tables, as lectures print them. */
  private static final String TABLE_A =
      """
      | i,j | k=0 and 1 | k=2 |
      |---|---|---|
      | 1,1 | ε | ε |
      | 1,2 | 0+1 | (0+1)1* |
      | 1,3 | ∅ | (0+1)1*0 |
      | 2,1 | ∅ | ∅ |
      | 2,2 | ε+1 | 1* |
      | 2,3 | 0 | 1*0 |
      | 3,1 | ∅ | ∅ |
      | 3,2 | 1 | 1⁺ |
      | 3,3 | ε+0 | ε+0+11*0 |
      result = (0+1)1*0(0+11*0)*
      """;

  private static final String TABLE_B =
      """
      \tk=0\tk=1\tk=2
      R11\tε\tε\t(00)*
      R12\t0\t0\t0(00)*
      R13\t1\t1\t0*1
      R21\t0\t0\t0(00)*
      R22\tε\tε+00\t(00)*
      R23\t1\t1+01\t0*1
      R31\t∅\t∅\t(0+1)(00)*0
      R32\t0+1\t0+1\t(0+1)(00)*
      R33\tε\tε\tε+(0+1)0*1
      result\t0*1((0+1)0*1)*(ε+(0+1)(00)*)+0(00)*
      """;

  private static final String TWO_CELLS =
      """
      kind: path-construction
      alphabet: 01
      given: {automaton: {start: 1, accept: 2, transitions: {1: {0: 2}, 2: {1: 2}}}}
      ask: ['R(1,2,1)', 'R(1,2,2)', result]
      """;

  @Test
  void theClassroomTablesEarnFullMarks() {
    for (Verdict verdict :
        List.of(
            grade(A, TABLE_A),
            grade(B, TABLE_B),
            grade(A, TABLE_A.replace("\n", "   ")),
            grade(B, TABLE_B.replace("\t", "    ")))) {
      assertThat(verdict.feedback()).isEqualTo("Correct: all 28 steps are right.");
      assertThat(verdict.credit()).isEqualTo(1);
      assertThat(verdict.crossCheck()).isEqualTo(CrossCheck.AGREED);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "R(1,2,1) = 0\nR(1,2,2) = 01*\nresult = 01*",
        "R(1,2,1)=0; R(1,2,2)=01*; Result: 01*",
        "R(1,2,1) = 0 R(1,2,2) = 01* result = 01*",
        "R12^1 = 0,   R12^2 = 01*,   R = 01*.",
        "$R_{12}^{(1)} = 0$\n$R^{(2)}_{1,2} = 01^*$\nThe final answer is $01^*$",
        "\\(R_{12}^{1} = 0\\)\nR_{12}^2 &= 01^* \\\\\nresult =\n01*",
        "* R₁₂⁽¹⁾ = 0\n* R₁₂² = 01*\n* result = R(1,2,2)",
        "R121 = 0\nr122 = 01*",
        "# my work\nk = 1\nR12 = 0\nk=2:\nR12 = 01*\n01*",
        "1. R(1,2,1) = R(1,2,0) + R(1,1,0)R(1,1,0)*R(1,2,0) = 0 + εε*0 = 0\nR(1,2,2) = 0 + 0(ε+1)*(ε+1)\n  = 01*\nresult = R(1,2,2) = 01*",
        "| i | j | 1 | 2 |\n|:-|:-|:-|:-|\n| 1 | 2 | `0|∅` | 0 \\| 0(1|1)⁺ |\n| result | 01* |",
      })
  void readsTheWaysThatWorkingIsWritten(String answer) {
    assertThat(Fixtures.grader(TWO_CELLS).grade(answer).feedback())
        .isEqualTo("Correct: all 3 steps are right.");
  }

  @Test
  void aLostStarCostsOneStepAndIsNamed() {
    Verdict verdict = grade(A, TABLE_A.replace("(0+1)1*0", "(0+1)(ε+1)0"));
    assertThat(flaws(verdict)).containsExactly("R(1,3,2) incorrect", "result carried");
    assertThat(verdict.credit()).isEqualTo(27.0 / 28);
    assertThat(verdict.witnesses().missing()).hasToString("0110");
    assertThat(verdict.feedback())
        .isEqualTo(
            "The first wrong step is R(1,3,2). Your R(1,3,2) misses \"0110\", which goes 1 → 2 → 2 → 2 → 3."
                + " It looks as if the star on R(2,2,1) is missing. 26 of 28 steps are right."
                + " 1 more follows rightly from your earlier steps and earns credit.");
  }

  @Test
  void recognisesTheOtherClassicSlips() {
    assertSlip(
        B,
        TABLE_B.replace("R32\t0+1\t0+1", "R32\t0+1\t0+1+10"),
        "R(3,2,1)",
        "R(1,3,0) stands where R(3,1,0) belongs");
    assertSlip(B, TABLE_B.replace("R22\tε", "R22\t∅"), "R(2,2,0)", "stays at 2");
    assertSlip(B, TABLE_B.replace("R22\tε", "R22\t∅"), "R(2,2,0)", "always includes ε");
    assertSlip(
        B, TABLE_B.replace("1+01", "01"), "R(2,3,1)", "the first term, R(2,3,0), was dropped");
    assertSlip(
        B, TABLE_B.replace("(ε+(0+1)(00)*)+0(00)*", ""), "result", "forgot the accepting state 2");
    assertSlip(B, TABLE_B.replace("(ε+(0+1)(00)*)+0(00)*", ""), "result", "Your result misses");
    assertSlip(
        B,
        TABLE_B.replace("R13\t1\t1", "R13\t1\t1+01"),
        "R(1,3,1)",
        "goes 1 → 2 → 3, through 2, which is above k = 1");
  }

  private static void assertSlip(String id, String answer, String step, String diagnosis) {
    Verdict verdict = grade(id, answer);
    assertThat(flaws(verdict)).containsExactly(step + " incorrect");
    assertThat(verdict.feedback()).contains(diagnosis);
  }

  @Test
  void anUnreadableOrBlankCellCostsThatStepAlone() {
    Verdict verdict = grade(B, TABLE_B.replace("ε+00", "ε+(00").replace("R12\t0", "R12\t"));
    assertThat(flaws(verdict)).containsExactly("R(1,2,0) missing", "R(2,2,1) invalid");
    assertThat(verdict.feedback())
        .startsWith(
            "Step R(2,2,1) cannot be read. The bracket after \"R22 ε ε+\" on line 6 is never closed.");
    assertThat(flaws(grade(A, TABLE_A.replace("| 2,3 | 0 |", "| 2,3 | (0 |"))))
        .containsExactly("R(2,3,0) invalid", "R(2,3,1) invalid");
  }

  @Test
  void carriedStepsEarnOnlyWithinTheFollowThrough() {
    String answer = "R(1,2,1) = 1\nR(1,2,2) = 11*\nresult = 11*";
    assertThat(Fixtures.grader(TWO_CELLS).grade(answer).credit()).isEqualTo(2.0 / 3);
    assertThat(Fixtures.grader(TWO_CELLS + "follow-through: 0").grade(answer).credit()).isZero();
  }

  @Test
  void aCellThatIsNotMarkedCannotExcuseOneThatIs() {
    Verdict verdict =
        Fixtures.grader(TWO_CELLS)
            .grade("R(1,2,0) = 1\nR(1,2,1) = 1\nR(1,2,2) = 11*\nresult = 11*");
    assertThat(flaws(verdict)).first().isEqualTo("R(1,2,1) incorrect");
  }

  @ParameterizedTest
  @ValueSource(strings = {"∅", "ε"})
  void fillingTheTableWithOneThingEarnsNothing(String filler) {
    StringBuilder answer = new StringBuilder();
    for (int cell = 0; cell < 27; cell++) {
      answer.append(
          "R(%d,%d,%d) = %s\n".formatted(cell % 3 + 1, cell / 3 % 3 + 1, cell / 9, filler));
    }
    assertThat(grade(A, answer + "result = " + filler).credit()).isZero();
  }

  @Test
  void aBareResultEarnsOneStep() {
    assertThat(grade(A, "(0+1)⁺0").credit()).isEqualTo(1.0 / 28);
    assertThat(grade(A, "I do not know").status()).isEqualTo(Status.INVALID);
  }

  @Test
  void workingInTheOtherNotationIsJudgedAsAWhole() {
    String posix = "R(1,2,1) = 0\nR(1,2,2) = 0|01+ε\nresult = 0|01+ε";
    assertThat(Fixtures.grader(TWO_CELLS).grade(posix).status()).isEqualTo(Status.REVIEW);
    assertThat(Fixtures.grader(TWO_CELLS + "other-notation: accept").grade(posix).status())
        .isEqualTo(Status.CORRECT);
    assertThat(Fixtures.grader(TWO_CELLS + "other-notation: reject").grade(posix).status())
        .isEqualTo(Status.INCORRECT);
  }

  @Test
  void atTheVerdictLevelAStepSaysOnlyThatItIsWrong() {
    Verdict verdict =
        Fixtures.grader(TWO_CELLS + "feedback: verdict")
            .grade("R(1,2,1) = 0\nR(1,2,2) = 01\nresult = 01*");
    assertThat(verdict.feedback())
        .isEqualTo("The first wrong step is R(1,2,2). 2 of 3 steps are right.");
    assertThat(verdict.steps().get(1).feedback()).isEmpty();
  }
}
