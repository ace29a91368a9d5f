package dev.kleene.course.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.catalog.Catalog;
import dev.kleene.kind.Exercise;
import dev.kleene.kind.Grader;
import dev.kleene.language.Referee;
import dev.kleene.solution.Statements;
import dev.kleene.text.InputException;
import dev.kleene.verdict.Status;
import dev.kleene.verdict.Verdict;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Test;

class VerdictCodecTest {
  /**
   * Answers that are cut short, changed, or meant for another exercise, so that every field is
   * used.
   */
  @Test
  void everyVerdictOfTheLibraryComesBackAsItWas() throws InputException {
    Set<Status> seen = EnumSet.noneOf(Status.class);
    Map<String, String> lastOfKind = new HashMap<>();
    for (Exercise exercise : Catalog.load(Path.of("exercises"))) {
      Grader grader = new Grader(exercise, Referee.none());
      String right = exercise.isManual() ? "A proof." : Statements.modelAnswer(exercise);
      String other =
          Objects.requireNonNullElse(lastOfKind.put(exercise.kind().keyword(), right), "(");
      for (String answer :
          List.of(
              right.substring(0, right.length() * 3 / 4),
              right.replaceFirst("(?s)(.*)[1b]", "$10"),
              other)) {
        Verdict verdict = grader.grade(answer);
        seen.add(verdict.status());
        assertThat(VerdictCodec.read(VerdictCodec.write(verdict))).isEqualTo(verdict);
      }
    }
    assertThat(seen).contains(Status.CORRECT, Status.INCORRECT, Status.INVALID, Status.REVIEW);
  }
}
