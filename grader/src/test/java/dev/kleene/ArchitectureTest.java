package dev.kleene;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.kleene.catalog.Kinds;
import dev.kleene.text.Unicode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** Each package may use only those before it. */
  private static final List<String> ORDER =
      Stream.of(
              "text",
              "automata",
              "arithmetic",
              "reading",
              "sets",
              "regex",
              "construction",
              "format",
              "document",
              "yaml",
              "verdict",
              "language",
              "generation",
              "kind",
              "solution",
              "steps",
              "shortanswer",
              "kinds",
              "catalog",
              "convert",
              "submission",
              "batch",
              "report",
              "marking",
              "authoring",
              "lms",
              "api",
              "web",
              "course",
              "cli")
          .map(name -> "dev.kleene." + name + "..")
          .toList();

  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.kleene");

  @Test
  void packagesDependOnlyOnEarlierOnes() {
    classes().should().resideInAnyPackage(ORDER.toArray(String[]::new)).check(SOURCE);
    for (int i = 1; i < ORDER.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(ORDER.subList(0, i).toArray(String[]::new))
          .should()
          .dependOnClassesThat()
          .resideInAPackage(ORDER.get(i))
          .check(SOURCE);
    }
  }

  @Test
  void theEngineUsesNoLibrary() {
    classes()
        .that()
        .resideInAPackage("dev.kleene.automata..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "dev.kleene.automata..", "dev.kleene.text..", "java..", "org.jspecify..")
        .check(SOURCE);
  }

  @Test
  void bricsNeverSeesOurAutomata() {
    noClasses()
        .that()
        .haveSimpleNameStartingWith("Brics")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("dev\\.kleene\\.automata\\.(Dfa|Nfa|Difference)")
        .check(SOURCE);
  }

  @Test
  void gradingTouchesNoFile() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "dev.kleene.kinds..",
            "dev.kleene.steps..",
            "dev.kleene.shortanswer..",
            "dev.kleene.verdict..",
            "dev.kleene.reading..",
            "dev.kleene.language.hint..",
            "dev.kleene.language.credit..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio.file..", "java.io..")
        .check(SOURCE);
  }

  @Test
  void onlyUnicodeCallsJavasQuadraticFolding() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(Unicode.class)
        .should()
        .callMethod(String.class, "toLowerCase", Locale.class)
        .orShould()
        .callMethod(String.class, "toUpperCase", Locale.class)
        .orShould()
        .callMethod(Normalizer.class, "normalize", CharSequence.class, Normalizer.Form.class)
        .check(SOURCE);
  }

  @Test
  void noKindUsesAnother() {
    slices().matching("dev.kleene.kinds.(*)..").should().notDependOnEachOther().check(SOURCE);
  }

  @Test
  void onlyTheListKnowsTheKinds() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.kleene.kinds..")
        .and()
        .doNotBelongToAnyOf(Kinds.class)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.kleene.kinds..")
        .check(SOURCE);
  }

  @Test
  void aKindShowsOnlyItselfAndIsInTheList() {
    assertThat(
            SOURCE.stream()
                .filter(
                    type ->
                        type.getPackageName().startsWith("dev.kleene.kinds.")
                            && type.isTopLevelClass()
                            && type.getModifiers().contains(JavaModifier.PUBLIC))
                .map(JavaClass::getName))
        .hasSameElementsAs(Kinds.ALL.stream().map(kind -> kind.getClass().getName()).toList());
  }

  /** A keyword may be shown anywhere, but a comparison with one would be a switch on the kinds. */
  @Test
  void nothingOutsideTheKindsComparesAKeyword() throws IOException {
    Pattern comparison =
        Pattern.compile(
            "kind(\\(\\))?\\.keyword\\(\\)\\s*\\.\\s*(equals|matches|contains|startsWith)\\(|switch \\(\\S*kind");
    try (Stream<Path> files = Files.walk(Path.of("grader/src/main"))) {
      for (Path file : files.filter(each -> each.toString().matches(".*\\.(java|jte)")).toList()) {
        assertThat(comparison.matcher(Files.readString(file)).find()).as("%s", file).isFalse();
      }
    }
  }

  @Test
  void noTwoInternalClassesShareAName() {
    assertThat(
            SOURCE.stream()
                .filter(
                    type ->
                        type.isTopLevelClass() && !type.getPackageName().equals("dev.kleene.api"))
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }
}
