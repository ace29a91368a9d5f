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

  /** Three times the text would take nine times the steps if reading it were quadratic. */
  @TestFactory
  Stream<DynamicTest> readingIsLinearAndEndsInAVerdict() {
    return WorstAnswers.all().stream()
        .filter(family -> !family.explodes())
        .map(
            family ->
                DynamicTest.dynamicTest(
                    family.exercise().kind().keyword() + ", " + family.name(),
                    () ->
                        assertThat(stepsToRead(family, 3 * SHORT))
                            .isLessThan(6 * stepsToRead(family, SHORT))));
  }

  private static long stepsToRead(WorstAnswer family, int length) {
    Budget budget = Budget.standard();
    Verdict verdict =
        new Grader(family.exercise(), Referee.none())
            .gradeWithin(family.ofLength().apply(length), budget);
    Budget reading = budget.share(Share.READING);
    assertThat(verdict.feedback()).doesNotStartWith("Kleene failed");
    assertThat(reading.spent()).isPositive().isLessThan(reading.limit() / 2);
    return reading.spent();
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
