package dev.kleene.regex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SignTest {
  /** The lexer tries the words only after this test, and matches them with regionMatches. */
  @Test
  void aCharacterMayBeginAWordExactlyIfItMatchesAFirstLetter() {
    IntStream wrong =
        IntStream.rangeClosed(0, Character.MAX_VALUE)
            .filter(c -> Sign.mayBeginWord(c) != matchesAFirstLetter(Character.toString(c)));
    assertThat(wrong).isEmpty();
  }

  private static boolean matchesAFirstLetter(String character) {
    return Sign.WORDS.stream()
        .anyMatch(word -> character.regionMatches(true, 0, word.getKey(), 0, 1));
  }
}
