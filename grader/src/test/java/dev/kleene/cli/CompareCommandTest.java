package dev.kleene.cli;

import static dev.kleene.testing.Run.kleene;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.language.Referee;
import dev.kleene.testing.Run;
import dev.kleene.verdict.Witnesses;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "(PQ)*P, P(QP)*", "(P+Q)*, (P*Q*)*", "λ+RR*, R*", "eps+ss*p∅*+p, ε+s*p", "U+V, V+U",
    "a U b, a|b", "a^10, aaaaaaaaaa", "R = ab, ab", "\\varepsilon \\cup a, a?", "ε, ∅*"
  })
  void provesIdentities(String first, String second) {
    Run run = kleene("compare", first, second);
    assertThat(run.out()).startsWith("Equal.").contains("brics");
    assertThat(run.status()).isZero();
  }

  @Test
  void refutesWithAWordEachWay() {
    assertThat(kleene("compare", "∅R", "R").out())
        .contains("Every word of A is in B.", "In B but not in A: \"R\"");
    Run run = kleene("compare", "(PQ)*", "P*Q*");
    assertThat(run.out()).contains("In A but not in B: \"PQPQ\"", "In B but not in A: \"P\"");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void aliasesAreLettersUnlessTheAlphabetIsKnown() {
    Run open = kleene("compare", "e+0", "0?");
    assertThat(open.status()).isEqualTo(1);
    assertThat(open.err()).contains("e is read as a letter");
    assertThat(kleene("compare", "eU0", "0?", "--alphabet", "{0, 1}").status()).isZero();
  }

  @Test
  void followsTheNotation() {
    assertThat(kleene("compare", "a+b", "aa*b").status()).isEqualTo(1);
    assertThat(kleene("compare", "[a-c]+b{2}", "(a|b|c)(a|b|c)*bb", "--notation", "posix").status())
        .isZero();
  }

  @Test
  void takesFilesAndExercises() throws IOException {
    Path file =
        Files.writeString(folder.resolve("m.txt"), "\uFEFFstart: p\r\naccept: p\r\np, a -> p\r\n");
    Path exercise =
        Files.writeString(folder.resolve("e.yaml"), "alphabet: ba\ntarget: {not: {contains: b}}");
    assertThat(kleene("compare", file, "a*").status()).isZero();
    assertThat(kleene("compare", exercise, file).status()).isZero();
    assertThat(kleene("compare", exercise, "a*", "--alphabet", "abc").status()).isZero();
    assertThat(kleene("compare", file, "(a+c)*").out()).contains("In B but not in A: \"c\"");
  }

  @Test
  void warnsOfACodePageAndRefusesAnEmptyFile() throws IOException {
    Path greek = Files.write(folder.resolve("greek.txt"), new byte[] {(byte) 0xE5, '+', 'a'});
    assertThat(kleene("compare", greek, "a?").err()).contains("Save it as UTF-8");
    assertThat(kleene("compare", Files.createFile(folder.resolve("none.txt")), "a").err())
        .contains("none.txt: this is empty");
  }

  @Test
  void aDisagreementHasItsOwnStatus() {
    Referee contrary =
        target -> (answer, budget) -> Optional.of(new Witnesses(target.alphabet().word("a"), null));
    assertThat(Run.with("", Map.of(), contrary, "compare", "a", "a").status()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"(a+b; never closed", "gone.jff; no such file", "a#; {a}", "a#; give --alphabet"})
  void namesWhatCannotBeRead(String argument, String message) {
    Run run = kleene("compare", argument, "a");
    assertThat(run.err()).contains(message);
    assertThat(run.status()).isEqualTo(2);
  }
}
