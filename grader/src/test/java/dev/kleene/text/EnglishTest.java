package dev.kleene.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EnglishTest {
  @ParameterizedTest
  @ValueSource(longs = {0, 999, 1_000, 1_001, 12_050, 100_000, 1_000_007, Long.MAX_VALUE})
  void groupsDigitsAsJavaDoes(long n) {
    assertThat(English.number(n)).isEqualTo(String.format(Locale.ROOT, "%,d", n));
  }
}
