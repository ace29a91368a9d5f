package dev.kleene.kinds;

import static dev.kleene.kinds.Shares.assertShare;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kleene.automata.Budget;
import dev.kleene.kind.Problem;
import dev.kleene.language.Referee;
import dev.kleene.testing.Fixtures;
import dev.kleene.text.UnreadableException;
import dev.kleene.verdict.Status;
import dev.kleene.verdict.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The share that each slip in working with expressions leaves, by the rules of docs/steps.md. */
class WorkingCreditTest {
  /** Its language is (ad)*abc*. */
  private static final String ELIMINATION =
      """
      kind: state-elimination
      alphabet: abcd
      given: {automaton: {start: p, accept: r, transitions: {p: {a: q}, q: {b: r, d: p}, r: {c: r}}}}
      """;

  private static final String PATHS =
      """
      kind: path-construction
      alphabet: 01
      given: {automaton: {start: 1, accept: [1, 2], transitions: {1: {0: 2}, 2: {1: 2}}}}
      ask: ['R(1,2,0)', 'R(1,2,2)', result]
      """;

  /** The answers all begin by eliminating q, which makes (p,p) = ad and (p,r) = ab. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          (p,r) = ab; result = (ad)*abc*                           ¦ 3/3 ¦ ''
          eliminate q; (p,r) = ab; result = (ad)*abc*              ¦ 3/3 ¦ ''
          (p,r) = ab; eliminate S; (p,r) = a; result = (ad)*abc*   ¦ 3/3 ¦ ''
          (p,r) = ab; eliminate z; (p,r) = a; result = (ad)*abc*   ¦ 3/3 ¦ ''
          (p,r) = ab; eliminate r; (p,end) = abc*; (ad)*abc*       ¦ 4/4 ¦ ''
          (p,r) = ab                                               ¦ 2/3 ¦ result missing
          (p,r) = ab; (p,z) = a; result = (S,F) = (ad)*abc*        ¦ 3/3 ¦ ''
          p --ab--> r                                              ¦ 2/3 ¦ result missing
          (p,r) = ab; I got no further                             ¦ 2/3 ¦ result missing
          (p,r) = ab; result = (ad                                 ¦ 2/3 ¦ result invalid
          (p,r) = (ab; result = (ad)*abc*                          ¦ 2/3 ¦ q:(p,r) invalid
          (p,r) = ab; (r,r) = c; result = ab                       ¦ 2/3 ¦ result incorrect
          (p,r) = ab; (r,r) = d; result = (ad)*abd*                ¦ 3/4 ¦ q:(r,r) incorrect, result carried
          (p,r) = ab; (r,r) = (c; result = (ad)*abc*               ¦ 3/4 ¦ q:(r,r) invalid
          """)
  void elimination(String rest, String share, String flaws) {
    assertShare(ELIMINATION, "eliminate q; (p,p) = ad; " + rest, share, flaws);
  }

  @Test
  void anEdgeThatASlipLeavesUnchangedIsCarried() {
    assertShare(
        ELIMINATION,
        "(p,q) = a; (q,p) = ∅; eliminate q; (p,r) = ab; result = abc*",
        "3/4",
        "given:(q,p) incorrect, q:(p,p) carried, result carried");
  }

  @Test
  void namingAStateWithNoEdgesUnderItCarriesNothing() {
    Verdict verdict =
        Fixtures.grader(ELIMINATION).grade("(q,p) = ∅; (q,r) = ∅; eliminate q; result = a");
    assertThat(verdict.credit()).isZero();
  }

  @Test
  void namingEveryStateIsNoWorking() {
    assertShare(
        "kind: state-elimination\nalphabet: a\n"
            + "given: {automaton: {start: p, accept: q, transitions: {p: {a: q}}}}",
        "eliminate p; eliminate q; result = a",
        "1/2",
        "p:(S,q) missing");
  }

  @Test
  void whatIsLeftUndoneIsCountedInTheOrderAskedFor() {
    assertShare(
        ELIMINATION + "order: [r]",
        "result = (ad)*abc*",
        "1/4",
        "r:(q,F) missing, q:(p,p) missing, q:(p,F) missing");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          k = 0⏎R12 = 0⏎k = 2⏎R12 = 0\\;1*⏎result = ε|01*                    ¦ 3/3 ¦ ''
          R120 = 0⏎# once; R120 = 1⏎R122 = 01*; result = ε|01*               ¦ 3/3 ¦ ''
          R120 = 0; R112 = ε; R122 = 01*; result = R(1,1,2) + R(1,2,2)       ¦ 3/3 ¦ ''
          R120 = 0; R112 = ε; R122 = 01*; result = R112 + R122 = ε|01*       ¦ 3/3 ¦ ''
          R120 = 0; R122 = 01*                                               ¦ 2/3 ¦ result missing
          R120 = 0; R122 = 01*; that is all I have                           ¦ 2/3 ¦ result missing
          R120 = 0; R122 = 01*; result = R(1,1,2) + R(1,2,2)                 ¦ 2/3 ¦ result invalid
          R120 = 0; R122 = R(1,2,0); result = ε|01*                          ¦ 2/3 ¦ R(1,2,2) incorrect
          R120 = 0; R122 = R(1,2,0) + R(1,2,0); result = ε|01*               ¦ 2/3 ¦ R(1,2,2) invalid
          R120 = 0; R122 = R(1,2,2); result = ε|01*                          ¦ 2/3 ¦ R(1,2,2) invalid
          R120 = R122 = 01* result = ε|01*                                   ¦ 2/3 ¦ R(1,2,0) missing
          R120 = 1; R122 = 00; result = ε|00 ¦ 1/3 ¦ R(1,2,0) incorrect, R(1,2,2) incorrect, result carried
          """)
  void paths(String answer, String share, String flaws) {
    assertShare(PATHS, answer, share, flaws);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          |1,2|0|0(1|(1)1)*|     ¦ 3/3 ¦ ''
          |1,2|`0|0`|01*|        ¦ 3/3 ¦ ''
          |1,2|0\\|0|01*|        ¦ 3/3 ¦ ''
          | 1,2 | 0|0 | 0|01*|   ¦ 3/3 ¦ ''
          |1,2 |0|0| 01* |       ¦ 3/3 ¦ ''
          |1,2|(0|0(1)*|         ¦ 2/3 ¦ R(1,2,0) invalid
          """)
  void aBarInATableIsAUnionOnlyWhereItCannotPartTwoCells(String row, String share, String flaws) {
    assertShare(PATHS, "| i,j | k=0 | k=2 |⏎" + row + "⏎result = ε|01*", share, flaws);
  }

  @Test
  void aCommentThatLostItsLineEndSwallowsNoStep() {
    for (String comment : List.of("# my work. ", "# my work; ", "# my work ", "# R120 = 1. ")) {
      assertShare(PATHS, comment + "R120 = 0 R122 = 01* result = ε|01*", "3/3", "");
    }
  }

  @Test
  void aBlankFormIsMissing() {
    assertThat(Fixtures.grader(PATHS).grade("R(1,2,0) =\nR(1,2,2) =\nresult =").status())
        .isEqualTo(Status.MISSING);
  }

  /** In posix notation 0+0 is 00⁺ and 01+ε is 01⁺, so each notation makes one step right. */
  @Test
  void theOtherNotationCastsNoDoubtUnlessItEarnsMore() {
    assertShare(
        PATHS,
        "R120 = 0+0; R122 = 0|01+ε; result = 1",
        "1/3",
        "R(1,2,2) incorrect, result incorrect");
  }

  @Test
  void aStepTooLargeToDecideNeedsACounterexampleToCountAsWrong() throws UnreadableException {
    Problem<?> problem = Fixtures.exercise(PATHS).problem();
    String rest = "; R122 = 01*; result = ε|01*";
    assertThat(Marked.flaws(mark(problem, "R120 = Σ*1Σ^{20}" + rest, Budget.of(10_000_000))))
        .containsExactly("R(1,2,0) incorrect");
    assertThatThrownBy(() -> mark(problem, "R120 = 0|Σ*1Σ^{20}∅" + rest, Budget.of(100_000)))
        .isInstanceOf(Budget.ExceededException.class);
  }

  /** In the first example one step of two is right, and the work goes 2 of the 6 from 8 to 2. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          a*a*a*a* ¦ require: {max-length: 2} ¦ a*a*a*a* = a*a*a*       ¦ 1/6 ¦ 2 incorrect
          a*a*a*a* ¦ require: {max-length: 2} ¦ a*a*a*a* = a*a*         ¦ 1/3 ¦ 2 incorrect
          a*a*     ¦ ''                       ¦ 1. a*a*⏎2. a*           ¦ 2/2 ¦ ''
          a*a*     ¦ ''                       ¦ a*a* = (a+a)*           ¦ 0/2 ¦ 2 incorrect
          a+b      ¦ require: {max-length: 3} ¦ a+b = b+a               ¦ 0/2 ¦ 2 incorrect
          """)
  void simplification(String given, String rules, String answer, String share, String flaws) {
    String yaml = "kind: simplification\nalphabet: ab\ngiven: {regex: '" + given + "'}\n" + rules;
    assertShare(yaml, answer, share, flaws);
  }

  private static <A> Verdict mark(Problem<A> problem, String answer, Budget budget)
      throws UnreadableException {
    return problem.marker(Referee.none()).mark(problem.reader().read(answer, budget), budget);
  }
}
