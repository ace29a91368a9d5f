package dev.kleene.kind;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.automata.Budget;
import dev.kleene.automata.Share;
import dev.kleene.format.diagram.Diagram;
import dev.kleene.solution.Statements;
import dev.kleene.testing.Fixtures;
import dev.kleene.verdict.CrossCheck;
import dev.kleene.verdict.Status;
import dev.kleene.verdict.Verdict;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What becomes of an answer when one share of its budget is gone. */
class BudgetSharesTest {
  private static final Grader REGEX =
      Fixtures.grader(
          "alphabet: 01\ntarget: {ends-with: 01}\nfeedback: hints\npartial-credit: true");
  private static final Grader NFA = Fixtures.grader("kind: nfa\nalphabet: 01\ntarget: {regex: 0*}");
  private static final String WRONG = "(0+1)*1";

  private static Budget without(Share share) {
    Budget budget = Budget.standard();
    budget.share(share).settle(Long.MAX_VALUE);
    return budget;
  }

  @ParameterizedTest
  @EnumSource(names = {"READING", "DECISION", "SEARCH", "CREDIT", "FEEDBACK", "CROSS_CHECK"})
  void aWrongAnswerWithHintsIsChargedTo(Share share) {
    Budget budget = Budget.standard();
    REGEX.gradeWithin(WRONG, budget);
    assertThat(budget.share(share).spent()).isPositive();
  }

  @ParameterizedTest
  @EnumSource(names = {"FEEDBACK", "DRAWING", "CROSS_CHECK"})
  void noMarkDependsOn(Share share) {
    Verdict usual = REGEX.grade(WRONG);
    Verdict verdict = REGEX.gradeWithin(WRONG, without(share));
    assertThat(verdict.status()).isEqualTo(Status.INCORRECT);
    assertThat(verdict.credit()).isPositive().isEqualTo(usual.credit());
    assertThat(verdict.crossCheck())
        .isEqualTo(share == Share.CROSS_CHECK ? CrossCheck.SKIPPED : CrossCheck.AGREED);
  }

  @Test
  void anAnswerThatCannotBeReadWithinTheBudgetGoesToReview() {
    assertThat(REGEX.gradeWithin(WRONG, without(Share.READING))).isEqualTo(Verdict.overBudget());
  }

  @Test
  void aPictureIsLeftOutIfItCannotBePaidFor() {
    Diagram loop =
        new Diagram(
            List.of(new Diagram.State(0, "q", true, true)), List.of(new Diagram.Edge(0, 0, "a")));
    assertThat(loop.payForLayout(Budget.standard())).isTrue();
    assertThat(loop.payForLayout(without(Share.DRAWING))).isFalse();
  }

  @Test
  void bricsBearsALongChainOfEpsilonMoves() {
    Budget budget = Budget.standard();
    Verdict verdict = NFA.gradeWithin(chain(2_000, "q%d, ε -> q%d\n") + "q0, 0 -> q0", budget);
    assertThat(verdict.status()).isEqualTo(Status.CORRECT);
    assertThat(verdict.crossCheck()).isEqualTo(CrossCheck.AGREED);
    assertThat(budget.share(Share.CROSS_CHECK).spent()).isLessThan(100_000);
  }

  /** Its subsets have up to 300 members with 300 arrows each, though ours cost little. */
  @Test
  void bricsIsStoppedInTheMiddleOfItsSubsetConstruction() {
    Budget budget = Budget.standard();
    Verdict verdict = NFA.gradeWithin(chain(300, "q%d, ε, 0 -> q%d\n"), budget);
    assertThat(verdict.status()).isEqualTo(Status.INCORRECT);
    assertThat(verdict.crossCheck()).isEqualTo(CrossCheck.SKIPPED);
    Budget share = budget.share(Share.CROSS_CHECK);
    assertThat(share.spent()).isEqualTo(share.limit());
  }

  @Test
  void ourOwnThompsonAutomatonOfTwoHundredStatesIsCrossChecked() {
    Grader grader =
        Fixtures.grader(
            "kind: thompson\nalphabet: 01\ngiven: {regex: '" + "(0+1)*0*".repeat(18) + "'}");
    String answer = Statements.modelAnswer(grader.exercise());
    assertThat(answer).contains("q200");
    Verdict verdict = grader.grade(answer);
    assertThat(verdict.status()).isEqualTo(Status.CORRECT);
    assertThat(verdict.crossCheck()).isEqualTo(CrossCheck.AGREED);
  }

  private static String chain(int length, String move) {
    return IntStream.range(0, length)
        .mapToObj(i -> move.formatted(i, i + 1))
        .collect(Collectors.joining("", "start: q0\naccept: q" + length + "\n", ""));
  }
}
