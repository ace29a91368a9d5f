package dev.kleene.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.testing.Classroom;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuspectKeyTest {
  /** A and a are one wrong language, b is another, r is right, and a dash is no answer. */
  private static final Map<Character, String> ANSWERS =
      Map.of('A', "11*", 'a', "1*1", 'b', "0*", 'r', Classroom.RIGHT_1, 'x', "(0", '-', "");

  @ParameterizedTest
  @CsvSource({
    "Aaa, 3 of the 3",
    "rbaAa, 3 of the 5",
    "aAarb, 3 of the 5",
    "arabAxa, 4 of the 7",
    "a---aA-b-, 3 of the 4",
    "Aa, ''",
    "rrbaaa, ''",
    "aaabbb, ''",
    "rbrbaaa, ''",
    "rrrra, ''",
    "xxxxa, ''"
  })
  void needsThreeWhoAreMostOfThoseWhoAnswered(String answers, String said, @TempDir Path folder) {
    StringBuilder table = new StringBuilder("student,q1\n");
    for (int i = 0; i < answers.length(); i++) {
      table.append("s" + i + "," + ANSWERS.get(answers.charAt(i)) + "\n");
    }
    Classroom room = new Classroom(folder);
    String out = room.run(room.file("a.csv", table.toString())).out();
    if (said.isEmpty()) {
      assertThat(out).contains("Graded").doesNotContain("Check the key");
    } else {
      assertThat(out).contains("Check the key of q1", said, "accepts \"1\"");
    }
  }
}
