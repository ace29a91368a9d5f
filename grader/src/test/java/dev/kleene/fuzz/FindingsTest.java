package dev.kleene.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.catalog.Catalog;
import dev.kleene.kind.Grader;
import dev.kleene.language.Referee;
import dev.kleene.text.InputException;
import dev.kleene.verdict.Status;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Inputs on which the fuzzer found a fault, cut down to what matters. */
class FindingsTest {
  static Stream<Arguments> answers() {
    return Stream.of(
        Arguments.of("conversions/paths-two-accepting", "| i,j \tk=0", Status.MISSING));
  }

  @ParameterizedTest
  @MethodSource("answers")
  void getsItsVerdict(String exercise, String answer, Status status) throws InputException {
    Grader grader =
        new Grader(Catalog.loadOne(Path.of("exercises/" + exercise + ".yaml")), Referee.brics());
    assertThat(Answers.soundVerdict(grader, answer).status()).isEqualTo(status);
  }
}
