package dev.kleene.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kleene.kind.Exercise;
import dev.kleene.kind.Grader;
import dev.kleene.kind.Variation;
import dev.kleene.language.Referee;
import dev.kleene.solution.Statements;
import dev.kleene.testing.Fixtures;
import dev.kleene.testing.Run;
import dev.kleene.text.InputException;
import dev.kleene.verdict.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class VariedTest {
  static Stream<String> kinds() {
    return Kinds.keywords(kind -> kind.generator().isPresent()).stream();
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void aVariantIsMarkedAsTheSameExerciseWrittenOut(String kind) throws InputException {
    String keys = "kind: " + kind + "\npoints: 3\n";
    Variation variation = Fixtures.exercise(keys + "alphabet: [0, 1]\nvary:\n").variation();
    Set<String> drawn = new HashSet<>();
    for (long seed = 0; seed < 60; seed += 20) {
      Exercise variant = variation.draw(seed);
      drawn.add(variant.variant());
      String answer = Statements.modelAnswer(Fixtures.exercise(keys + variant.variant()));
      assertThat(
              new Grader(variation.with(variant.variant()), Referee.brics()).grade(answer).status())
          .isEqualTo(Status.CORRECT);
    }
    assertThat(drawn).hasSizeGreaterThan(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "vary: {states: 99} | from 2 to 8",
        "vary: {state: 3} | Did you mean states",
        "vary: 3 | as in {states",
        "vary:;target: {regex: a} | x.yaml:2:1: target cannot stand beside vary",
        "vary:;alphabet: [10, 25] | 2 to 4 letters or digits",
        "vary:;kind: manual;points: 1 | has nothing to draw"
      })
  void aFaultIsNamed(String yaml, String message) {
    assertThatThrownBy(() -> ExerciseReader.read(yaml.replace(';', '\n'), Path.of("x.yaml"), ""))
        .hasMessageContaining(message);
  }

  @Test
  void anAnswerWhoseVariantIsNotKnownIsLeftToAPerson(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("q.yaml"), "vary: {states: 3}\n");
    Files.writeString(
        folder.resolve("class.csv"),
        """
        student,exercise,answer,variant
        ann,q,a*,"alphabet: [a, b]
        given: {regex: 'a*'}"
        bob,q,a*,"alphabet: [a, b]
        given: {regex: 'b*'}"
        cy,q,a*,
        dee,q,a*,given: [
        """);
    Run.kleene(
        "grade",
        folder.resolve("q.yaml"),
        folder.resolve("class.csv"),
        "--out",
        folder.resolve("out"));
    assertThat(Files.readString(folder.resolve("out/feedback.csv")))
        .contains("ann,q,correct", "bob,q,incorrect", "cy,q,review", "dee,q,review");
    assertThat(Files.readAllLines(folder.resolve("out/unmatched.csv"))).hasSize(1);
  }
}
