package dev.kleene.kinds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.catalog.Catalog;
import dev.kleene.kind.Exercise;
import dev.kleene.kind.Grader;
import dev.kleene.language.Referee;
import dev.kleene.solution.Statements;
import dev.kleene.text.InputException;
import dev.kleene.verdict.Status;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An LMS may turn line ends into blanks, and a student may have a box of one line. */
class OneLineAnswersTest {
  @ParameterizedTest
  @ValueSource(strings = {" ", "   ", "; "})
  void theModelAnswerOfEveryKindIsStillRight(String lineEnd) throws InputException {
    for (Exercise exercise : Catalog.load(Path.of("grader/src/test/resources/solutions"))) {
      if (!exercise.isManual()) {
        String answer = Statements.modelAnswer(exercise).strip().replace("\n", lineEnd);
        assertThat(new Grader(exercise, Referee.none()).grade(answer).status())
            .as(answer)
            .isEqualTo(Status.CORRECT);
      }
    }
  }
}
