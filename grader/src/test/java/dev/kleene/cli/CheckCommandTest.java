package dev.kleene.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.language.Referee;
import dev.kleene.testing.Fixtures;
import dev.kleene.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  private Path exercise;

  @BeforeEach
  void writeExercise(@TempDir Path folder) throws IOException {
    exercise =
        Files.writeString(
            folder.resolve("q1.yaml"), "alphabet: 01\npoints: 2.50\ntarget: {ends-with: 01}");
  }

  @Test
  void jsonHasTheColumnsOfTheCsv() {
    Run run = Run.kleene("check", exercise, "(01)*", "--json");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out().strip())
        .isEqualTo(
            """
            {"exercise":"q1","status":"incorrect","score":0,"points":2.5,\
            "wrongly_accepted":"","wrongly_rejected":"001",\
            "feedback":"Your expression accepts the empty word ε, which is not in the language. \
            It misses \\"001\\".","feedback_parts":[{"type":"counterexample",\
            "text":"Your expression accepts the empty word ε, which is not in the language. \
            It misses \\"001\\"."}],"answer":"(01)*","read_as":"(01)*","repair":null,\
            "cross_check":"agreed"}\
            """);
  }

  @Test
  void anUnreadableAnswerGetsACaret() {
    assertThat(Run.kleene("check", exercise, "(0+1)*O1").out())
        .contains(
            "The letter O after \"(0+1)*\"", "Did you mean the digit 0?", "  (0+1)*O1\n        ^");
  }

  @Test
  void theExitStatusTellsTheOutcome() {
    assertThat(
            Run.with("Σ*01\r\n", Map.of(), Referee.brics(), "check", exercise, "--file", "-")
                .status())
        .isZero();
    assertThat(Run.kleene("check", exercise).status()).isEqualTo(2);
    assertThat(Run.kleene("check", exercise, "--file", "nowhere.txt"))
        .isEqualTo(new Run(2, "", "nowhere.txt: cannot be read: no such file or folder\n"));
    assertThat(Run.kleene("chek").err()).contains("Did you mean check?");
    Referee planted = target -> (answer, budget) -> Optional.of(Fixtures.binary("0", null));
    Run disputed = Run.with("", Map.of(), planted, "check", exercise, "Σ*01");
    assertThat(disputed.status()).isEqualTo(3);
    assertThat(disputed.out()).startsWith("review");
  }

  @Test
  void anAnswerIsNeverTakenForAFileOfArguments() {
    assertThat(Run.kleene("check", exercise, "@" + exercise).out())
        .contains("The character @ at the start");
  }
}
