package dev.kleene.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kleene.api.ExerciseException;
import dev.kleene.api.Kleene;
import dev.kleene.automata.Alphabet;
import dev.kleene.catalog.Catalog;
import dev.kleene.document.Document;
import dev.kleene.document.Format;
import dev.kleene.document.prompt.Prompt;
import dev.kleene.kind.Grader;
import dev.kleene.language.Referee;
import dev.kleene.sets.SetLanguage;
import dev.kleene.testing.Classroom;
import dev.kleene.testing.Fixtures;
import dev.kleene.text.InputException;
import dev.kleene.text.UnreadableException;
import dev.kleene.verdict.Status;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Inputs on which the fuzzer found a fault, cut down to what matters. */
class FindingsTest {
  static Stream<Arguments> answers() {
    return Stream.of(
        Arguments.of("conversions/paths-two-accepting", "| i,j \tk=0", Status.MISSING),
        // A title that begins with a word left no remark before that word.
        Arguments.of("classes/04-a-class-with-no-hope", "00 accept i =", Status.REVIEW),
        // A pattern with a choice in a greedy loop overflowed the stack.
        Arguments.of(
            "conversions/minimize-by-pairs",
            "  | A | B\n" + "->".repeat(20_000) + "B | X |",
            Status.INCORRECT));
  }

  @ParameterizedTest
  @MethodSource("answers")
  void getsItsVerdict(String exercise, String answer, Status status) throws InputException {
    Grader grader =
        new Grader(Catalog.loadOne(Path.of("exercises/" + exercise + ".yaml")), Referee.brics());
    assertThat(Answers.soundVerdict(grader, answer).status()).isEqualTo(status);
  }

  /** Each ε adds nothing to the word, so the limit on factors never ended the rescanning. */
  @Test
  void aSetOfManyEpsilonsIsTooLong() {
    assertThatThrownBy(() -> SetLanguage.read("ε".repeat(5_000), Alphabet.of("ab"), warning -> {}))
        .isInstanceOf(UnreadableException.class)
        .hasMessageContaining("long");
  }

  /** A group in a greedy loop takes a frame of the stack for each round. */
  @Test
  void aHeaderWithAnEndlessNumberIsRead(@TempDir Path folder) {
    Classroom room = new Classroom(folder);
    String number = "1" + ",0".repeat(30_000);
    Path answers = room.file("a.csv", "student,q1,\"" + number + "\"\nal,R1,\n");
    Path gradebook =
        room.file("g.csv", "Username,\"HW [Total Pts: " + number + " Score] |44\"\nal,\n");
    assertThat(room.grade(answers, "--gradebook", gradebook)).containsExactly("al q1 correct");
    assertThat(room.text("gradebook.csv")).endsWith("al,5\n");
  }

  @Test
  void aBoldDigitAfterABarIsAFaultWithItsPlace() {
    assertThatThrownBy(() -> Kleene.parseExercise("alphabet: ab\nprompt: |𝟎\n", Path.of("x.yaml")))
        .isInstanceOf(ExerciseException.class)
        .hasMessageContainingAll("x.yaml:2:9", "cannot read the number");
  }

  /** Each value copied the rest of its line, to look for a comment. */
  @Test
  void aLineOfManyValuesIsRead() {
    String yaml =
        "alphabet: ab\ntarget: {regex: a*}\naccepts: [" + "a, ".repeat(20_000) + "a] # all\n";
    assertThat(Fixtures.grader(yaml).grade("a*").status()).isEqualTo(Status.CORRECT);
  }

  /** Each dollar looked thousands of characters ahead for the end of its paragraph. */
  @Test
  void aParagraphOfManyFormulasIsRead() {
    Prompt prompt =
        Prompt.read(
            "a word $w^R$ ".repeat(3_000) + "for $5\n\nor 6$",
            Path.of("x.yaml"),
            Alphabet.of("ab"));
    String html = Format.HTML.render(new Document("Sheet", prompt.blocks()));
    assertThat(html.split("<math", -1)).hasSize(3_001);
    assertThat(html).contains("for $5", "or 6$");
  }
}
