package dev.kleene;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.kleene.catalog.Kinds;
import dev.kleene.reading.Matching;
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

  /** The packages that try patterns on what students wrote. */
  private static final List<String> READERS =
      List.of(
          "reading",
          "sets",
          "regex",
          "format",
          "language",
          "kind",
          "steps",
          "shortanswer",
          "kinds");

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

  /** {@code String.split} is left to {@link #readersSplitOnlyAtOneCharacter}. */
  @Test
  void readersMatchOnlyThroughMatching() {
    noClasses()
        .that()
        .resideInAnyPackage(
            READERS.stream().map(name -> "dev.kleene." + name + "..").toArray(String[]::new))
        .and()
        .doNotBelongToAnyOf(Matching.class)
        .should()
        .accessTargetWhere(describe("a pattern is run", ArchitectureTest::runsPattern))
        .check(SOURCE);
  }

  private static boolean runsPattern(JavaAccess<?> access) {
    JavaClass owner = access.getTargetOwner();
    String name = access.getName();
    return (owner.isEquivalentTo(Pattern.class) && name.matches("match.*|split.*|as.*Predicate"))
        || (owner.isEquivalentTo(String.class) && name.matches("matches|replaceAll|replaceFirst"))
        || access.getTarget().getFullName().endsWith("Matcher.reset(java.lang.CharSequence)");
  }

  /** At one character Java uses no pattern. */
  @Test
  void readersSplitOnlyAtOneCharacter() throws IOException {
    Pattern atPattern = Pattern.compile("\\.split\\(\\s*+\"(?!\\\\?.\")");
    for (String reader : READERS) {
      assertNoSourceHas(atPattern, "grader/src/main/java/dev/kleene/" + reader);
    }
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
    assertNoSourceHas(comparison, "grader/src/main");
  }

  private static void assertNoSourceHas(Pattern pattern, String folder) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(folder))) {
      for (Path file : files.filter(each -> each.toString().matches(".*\\.(java|jte)")).toList()) {
        assertThat(pattern.matcher(Files.readString(file)).find()).as("%s", file).isFalse();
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
