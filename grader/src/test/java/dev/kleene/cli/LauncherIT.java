package dev.kleene.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.kleene.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherIT {
  /** The shell makes the bytes of ε and Σ, whatever the locale of this JVM. */
  private static final String CHECK = "\"$@\" check q.yaml \"$(printf '\\316\\243*0+\\316\\265')\"";

  private Path folder;

  @BeforeEach
  void writeExercise(@TempDir Path root) throws IOException {
    folder = Files.createDirectory(root.resolve("a course"));
    Files.writeString(folder.resolve("q.yaml"), "alphabet: 01\ntarget: {not: {ends-with: 1}}");
  }

  @Test
  void runsThroughALinkFromAnyFolderInAnyLocale() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Shell.LAUNCHER);
    assertThat(Shell.in(folder, Map.of("LC_ALL", "C"), "sh", "-c", CHECK, "sh", link))
        .isEqualTo(new Run(0, "correct: 1 of 1 point\nCorrect.\nRead as: Σ*0 ∪ ε\n", ""));
    Files.delete(link);
  }

  @Test
  void theJarAloneDoesTheSameJob() throws IOException {
    Path jar = Files.copy(Shell.JAR, folder.resolve("copy.jar"));
    Map<String, String> plain = Map.of("LC_ALL", "C");
    assertThat(Shell.in(folder, plain, "sh", "-c", CHECK, "sh", Shell.JAVA, "-jar", jar).out())
        .endsWith("Read as: Σ*0 ∪ ε\n");
    assertThat(
            Shell.in(folder, plain, Shell.JAVA, "-jar", jar, "convert", "q.yaml", "--to", "svg")
                .out())
        .contains("<svg");
  }

  @Test
  void honoursJavaOptionsEvenAnotherCollector() throws IOException {
    Run run =
        Shell.in(
            folder, Map.of("JAVA_OPTS", "-XX:+UseG1GC -showversion"), Shell.LAUNCHER, "--version");
    assertThat(run.out()).matches("Kleene \\d.*\n");
    assertThat(run.err()).contains("Runtime Environment");
  }

  /** With -Xshare:on, Java fails where it would otherwise start slowly and say nothing. */
  @Test
  void theArchiveOfClassesServesFromAnyFolder() throws IOException {
    assumeTrue(
        Path.of("").toUri().toASCIIString().indexOf('%') < 0,
        "Java 17 archives no class of a jar whose path needs escaping in a URL.");
    Path log = folder.resolve("classes.log");
    Map<String, String> strict = Map.of("JAVA_OPTS", "-Xshare:on -Xlog:class+load:classes.log");
    assertThat(Shell.in(folder, strict, Shell.LAUNCHER, "--version").status()).isZero();
    assertThat(Files.readString(log)).contains("dev.kleene.cli.Main source: shared objects file");
  }

  @Test
  void saysInOneLineWhatToInstall() throws IOException {
    Run run = Shell.in(folder, Map.of("JAVA_HOME", folder.toString()), Shell.LAUNCHER, "--version");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains("Java is missing", "17");
  }

  @Test
  void theJarCarriesTheLicenceNotices() throws IOException {
    try (ZipFile jar = new ZipFile(Shell.JAR.toFile())) {
      List<String> names = jar.stream().map(ZipEntry::getName).toList();
      assertThat(names)
          .contains("META-INF/licenses/README.txt")
          .anyMatch(name -> name.matches("META-INF/licenses/commons-csv.*NOTICE.*"));
    }
  }
}
