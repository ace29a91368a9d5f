package dev.kleene.authoring;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.automata.Budget;
import dev.kleene.automata.Dfa;
import dev.kleene.automata.Transducer;
import dev.kleene.automata.Word;
import dev.kleene.catalog.Catalog;
import dev.kleene.catalog.Kinds;
import dev.kleene.kind.Exercise;
import dev.kleene.language.Definition;
import dev.kleene.language.Description;
import dev.kleene.testing.Brute;
import dev.kleene.testing.Run;
import dev.kleene.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The exercises that we ship. */
class LibraryTest {
  private static final int WORDS = 10_000;
  private static final int WORDS_OF_THE_KEY = 100;

  private final List<Exercise> library;

  LibraryTest() throws InputException {
    library = Catalog.load(Path.of("exercises"));
  }

  @Test
  void coversEveryKindWithCheckedExercises() {
    assertThat(library)
        .hasSizeGreaterThanOrEqualTo(50)
        .extracting(Exercise::kind)
        .containsAll(Kinds.ALL);
    assertThat(library).extracting(Exercise::title).doesNotHaveDuplicates();
    for (Exercise exercise : library) {
      boolean hasWords =
          exercise.origin().places().keySet().containsAll(List.of("accepts", "rejects"));
      assertThat(hasWords || !exercise.tests().answers().isEmpty()).as(exercise.id()).isTrue();
    }
  }

  @Test
  void validatesWithNoWarningAndEveryModelAnswerEarnsFullMarks() {
    Run run = Run.kleene("validate", "--strict", "exercises");
    assertThat(run.out().lines()).noneMatch(line -> line.matches(".*:\\d+:\\d+: .*"));
    assertThat(run.status()).isZero();
    assertThat(run.out().lines().filter(line -> line.contains("model answer")))
        .hasSameSizeAs(library)
        .filteredOn(line -> !line.endsWith("earns full marks"))
        .hasSameSizeAs(library.stream().filter(Exercise::isManual).toList());
  }

  @Test
  void theReadmeNamesEveryFolderInTheCoursesOrder() throws IOException {
    assertThat(Files.readString(Path.of("exercises/README.md")))
        .containsSubsequence(
            library.stream()
                .map(exercise -> "(" + exercise.origin().topic() + ")")
                .distinct()
                .toList());
  }

  /** Students do not see a target, so its prompt must describe it. */
  @Test
  void everySecretKeyHasAPredicate() {
    List<String> described = new ArrayList<>(Prompts.LANGUAGES.keySet());
    described.addAll(Prompts.OUTPUTS.keySet());
    assertThat(library).extracting(Exercise::id).containsAll(described);
    assertThat(library)
        .filteredOn(exercise -> exercise.origin().places().containsKey("target"))
        .extracting(Exercise::id)
        .as("Write each new prompt as a predicate in Prompts")
        .isSubsetOf(described);
  }

  @TestFactory
  Stream<DynamicTest> eachLanguageIsWhatItsPromptSays() {
    return DynamicTest.stream(
        library.stream().filter(exercise -> Prompts.LANGUAGES.containsKey(exercise.id())),
        Exercise::id,
        exercise -> {
          Predicate<String> prompt = requireNonNull(Prompts.LANGUAGES.get(exercise.id()));
          Dfa key =
              ((Definition) exercise.problem().key().orElseThrow())
                  .toDfa(exercise.alphabet(), Budget.standard());
          assertThat(
                  probes(key)
                      .filter(word -> key.accepts(key.alphabet().word(word)) != prompt.test(word))
                      .limit(5))
              .isEmpty();
        });
  }

  @TestFactory
  Stream<DynamicTest> eachMachineWritesWhatItsPromptSays() {
    return DynamicTest.stream(
        library.stream().filter(exercise -> Prompts.OUTPUTS.containsKey(exercise.id())),
        Exercise::id,
        exercise -> {
          UnaryOperator<String> prompt = requireNonNull(Prompts.OUTPUTS.get(exercise.id()));
          Transducer key =
              ((Description.OutputMachine) exercise.problem().key().orElseThrow()).transducer();
          for (String word : Brute.words(exercise.alphabet(), WORDS)) {
            assertThat(key.translate(exercise.alphabet().word(word)))
                .as(word)
                .isEqualTo(prompt.apply(word));
          }
        });
  }

  /** All short words; and, for a sparse language, its own first words with each symbol changed. */
  private static Stream<String> probes(Dfa key) {
    boolean unary = key.alphabet().size() == 1;
    List<String> probes = new ArrayList<>(Brute.words(key.alphabet(), unary ? 100 : WORDS));
    for (Word word : key.firstWords(WORDS_OF_THE_KEY)) {
      for (int symbol = 0; symbol < key.alphabet().size(); symbol++) {
        probes.add(word.append(symbol).toString());
        for (int i = 0; i < word.length(); i++) {
          probes.add(
              word.factor(0, i)
                  .append(symbol)
                  .followedBy(word.factor(i + 1, word.length()))
                  .toString());
        }
      }
    }
    return probes.stream();
  }
}
