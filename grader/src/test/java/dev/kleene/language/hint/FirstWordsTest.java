package dev.kleene.language.hint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Budget;
import dev.kleene.automata.Dfa;
import dev.kleene.regex.Regex;
import dev.kleene.testing.Brute;
import dev.kleene.testing.Generator;
import org.junit.jupiter.api.Test;

class FirstWordsTest {
  private static final Alphabet BINARY = Alphabet.of("01");

  @Test
  void turnsAwayOnlyWhatMissesAWordByBruteForce() {
    Generator random = new Generator(31);
    int turnedAway = 0;
    for (int round = 0; round < 2_000; round++) {
      Regex key = random.regex(BINARY, 1 + random.below(8));
      Regex answer = random.mutate(key, BINARY);
      Dfa language = key.toDfa(BINARY, Budget.standard());
      FirstWords words = new FirstWords(language);
      assertThat(words.areNotAllIn(key, Budget.standard())).as("%s", key).isFalse();
      if (words.areNotAllIn(answer, Budget.standard())) {
        turnedAway++;
        assertThat(language.firstWords(12))
            .as("%s against %s", answer, key)
            .anyMatch(word -> !Brute.matches(answer, word.toString()));
      }
    }
    assertThat(turnedAway).isGreaterThan(1_000);
  }

  @Test
  void givesUpOnDeeplyNestedStarsAtLittleCost() {
    Regex zero = new Regex.Symbol('0');
    Regex nested = zero;
    for (int depth = 0; depth < 200; depth++) {
      nested = new Regex.Star(nested);
    }
    Budget budget = Budget.standard();
    FirstWords words = new FirstWords(Regex.anything(BINARY).toDfa(BINARY, Budget.standard()));
    assertThat(words.areNotAllIn(new Regex.Star(zero), budget)).isTrue();
    assertThat(words.areNotAllIn(nested, budget)).isFalse();
    assertThat(budget.spent()).isLessThan(3_000);
  }
}
