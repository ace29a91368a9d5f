package dev.kleene.automata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class BudgetTest {
  @Test
  void aPartIsChargedToItsParentAndCannotOutspendIt() {
    Budget budget = Budget.of(100);
    budget.another(70).another(70).spend(60);
    assertThat(budget.spent()).isEqualTo(60);
    assertThatThrownBy(() -> budget.another(70).spend(41))
        .isInstanceOf(Budget.ExceededException.class);
    assertThat(budget.spent()).isEqualTo(100);
  }

  @Test
  void aPartThatRunsOutCostsOnlyItsAllowance() {
    Budget budget = Budget.of(100);
    assertThatThrownBy(() -> budget.another(30).spend(1_000))
        .isInstanceOf(Budget.ExceededException.class);
    assertThat(budget.spent()).isEqualTo(30);
  }

  @Test
  void everyPartFindsTheSameShareAndNoShareDrawsOnAnother() {
    Budget budget = Budget.of(800);
    budget.another(1).share(Share.FEEDBACK).settle(1_000);
    assertThatThrownBy(() -> budget.share(Share.FEEDBACK).another(50).spend(1))
        .isInstanceOf(Budget.ExceededException.class);
    assertThat(budget.spent()).isZero();
    assertThat(budget.share(Share.CREDIT).spent()).isZero();
  }

  @Test
  void timeAloneNeverMakesAnAnswerHeavy() {
    int[] announced = {0};
    Budget budget = Budget.of(Budget.STEPS, () -> announced[0]++);
    budget.spendTime(10_000_000);
    budget.spend(400_000);
    assertThat(announced[0]).isZero();
    budget.spend(400_000);
    assertThat(announced[0]).isOne();
  }
}
