package dev.kleene.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnicodeTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "Σ",
        "Σ*01",
        "L ⊆ Σ*",
        "ΟΔΥΣΣΕΥΣ ΛΑΕΡΤΙΑΔΗΣ",
        "ΚΩΣΤΗ\u0301Σ",
        "İnci Straße",
        "𐐀Σ",
        "Nguye\u0302\u0303n",
        "q₁ ﬁ ｶﾞ",
        "Ann@Example.edu"
      })
  void agreesWithJavaOnRealText(String text) {
    assertThat(Unicode.lowerCase(text)).isEqualTo(text.toLowerCase(Locale.ROOT));
    assertThat(Unicode.upperCase(text)).isEqualTo(text.toUpperCase(Locale.ROOT));
    for (Normalizer.Form form : Normalizer.Form.values()) {
      assertThat(Unicode.normalized(text, form)).isEqualTo(Normalizer.normalize(text, form));
    }
  }

  @Test
  void aLongRunLosesNothing() {
    assertThat(Unicode.lowerCase("Σ".repeat(95_000))).isEqualTo("σ".repeat(94_999) + "ς");
    String thirty = "\u0301\u0316".repeat(15);
    assertThat(Unicode.normalized("0" + thirty.repeat(3_000) + "e\u0301", Normalizer.Form.NFC))
        .isEqualTo("0" + ("\u0316".repeat(15) + "\u0301".repeat(15)).repeat(3_000) + "é");
  }
}
