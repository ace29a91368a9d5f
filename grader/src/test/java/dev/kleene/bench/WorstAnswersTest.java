package dev.kleene.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.automata.Budget;
import dev.kleene.automata.Share;
import dev.kleene.kind.Grader;
import dev.kleene.language.Referee;
import dev.kleene.testing.Fixtures;
import dev.kleene.verdict.Status;
import dev.kleene.verdict.Verdict;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The benchmark times these answers. This counts their steps. */
class WorstAnswersTest {
  private static final int SHORT = 8_000;

  @Test
  void everyKindHasOne() {
    assertThat(WorstAnswers.all().stream().map(family -> family.exercise().kind()))
        .containsAll(Fixtures.kinds());
  }

  @TestFactory
  Stream<DynamicTest> readingIsLinearOrRunsOut() {
    return WorstAnswers.all().stream()
        .filter(family -> !family.explodes())
        .map(
            family ->
                DynamicTest.dynamicTest(
                    family.exercise().kind().keyword() + ", " + family.name(),
                    () -> check(family)));
  }

  /** Three times the text would take nine times the steps if reading it were quadratic. */
  private static void check(WorstAnswer family) {
    Grader grader = new Grader(family.exercise(), Referee.none());
    Budget shorter = Budget.standard().share(Share.READING);
    Budget longer = Budget.standard().share(Share.READING);
    grader.gradeWithin(family.ofLength().apply(SHORT), shorter.share(Share.DECISION));
    Verdict verdict =
        grader.gradeWithin(family.ofLength().apply(3 * SHORT), longer.share(Share.DECISION));
    assertThat(verdict.feedback()).doesNotStartWith("Kleene failed");
    if (longer.spent() < longer.limit()) {
      assertThat(longer.spent()).isLessThan(6 * shorter.spent());
    } else {
      assertThat(verdict).isEqualTo(Verdict.overBudget());
    }
  }

  @Test
  void aWorkingOfManyLargeAutomataUsesUpItsBudget() {
    Grader grader = Fixtures.grader("kind: simplification\nalphabet: 01\ngiven: {regex: (0+1)**}");
    String step = "(0+1)*+(0+1)*1(0+1)^{9}\n";
    assertThat(grader.gradeWithin(step + "(0+1)*", Budget.of(2_000_000)).status())
        .isNotEqualTo(Status.REVIEW);
    assertThat(grader.gradeWithin(step.repeat(50) + "(0+1)*", Budget.of(2_000_000)))
        .isEqualTo(Verdict.overBudget());
  }
}
