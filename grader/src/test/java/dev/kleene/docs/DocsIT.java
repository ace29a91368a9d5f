package dev.kleene.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.testing.Run;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Follows each page from top to bottom, in a folder of its own that has {@code kleene} and copies
 * of the project's exercises and sample class.
 *
 * <ul>
 *   <li>A block that opens as <code>```csv title="hw/answers.csv"</code> is saved under that name.
 *   <li>A {@code yaml} block with a line that starts {@code alphabet:} must validate.
 *   <li>A block that opens as <code>```text answers="q1.yaml"</code> must get full marks there.
 *   <li>In a {@code console} block, the shell runs each {@code $ } line that starts with {@code
 *       kleene}, {@code ./kleene} or a plain file tool, but never {@code serve} or {@code review}.
 *       What it prints on both streams must be the lines below it, where … stands for any text, or
 *       on a line of its own for any lines. With no line below it, it must exit with 0 or 1.
 *   <li>Other blocks, such as {@code sh}, are not run.
 * </ul>
 */
class DocsIT {
  private static final Pattern RUNNABLE =
      Pattern.compile(
          "(?s)(?!.*kleene (?:serve|review))(\\./kleene|kleene|cat|cd|cp|cut|echo|grep|head|ls|mkdir|printf)\\b.*");
  private static final Pattern LINK = Pattern.compile("\\]\\(([\\w./-]*)(?:#([\\w-]+))?\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)");

  @TempDir Path home;
  private final SoftAssertions softly = new SoftAssertions();

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(Path.of("README.md"), Path.of("exercises/README.md")), docs.sorted())
          .filter(page -> page.toString().endsWith(".md") && Files.exists(page))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theExamplesHold(Path page) throws IOException, InterruptedException {
    furnish();
    Path folder = home;
    for (Fence fence : Fence.in(Files.readString(page))) {
      save(fence, folder);
      check(fence, folder);
      for (Fence.Command command : fence.commands()) {
        if (RUNNABLE.matcher(command.line()).matches()) {
          folder = run(command, folder, page);
        }
      }
    }
    softly.assertAll();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theLinksLeadToFilesAndHeadings(Path page) throws IOException {
    String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`]*`", "");
    for (MatchResult link : LINK.matcher(prose).results().toList()) {
      Path file = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(file).as("%s", page).exists();
      if (link.group(2) != null) {
        assertThat(anchors(file)).as("%s links to %s", page, file).contains(link.group(2));
      }
    }
  }

  /** As GitHub makes them from the headings. */
  private static List<String> anchors(Path page) throws IOException {
    return HEADING
        .matcher(Files.readString(page))
        .results()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(title -> title.replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private void furnish() throws IOException {
    for (String folder : List.of("exercises", "submissions-sample")) {
      try (Stream<Path> files = Files.walk(Path.of(folder))) {
        for (Path file : files.toList()) {
          Files.copy(file, home.resolve(file));
        }
      }
    }
    Path launcher =
        Files.writeString(
            home.resolve("kleene"),
            "#!/bin/sh\nexec \"$JAVA\" -XX:TieredStopAtLevel=1 dev.kleene.cli.Main \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
  }

  private void save(Fence fence, Path folder) throws IOException {
    if (fence.fileName().isEmpty() && !fence.isExercise()) {
      return;
    }
    Path file = folder.resolve(fence.fileName().orElse(".example.yaml"));
    Files.createDirectories(file.getParent());
    Files.writeString(file, fence.text());
    if (fence.isExercise()) {
      Run run = Run.kleene("validate", file);
      softly.assertThat(run.status()).as("%s%n%s", fence.text(), run.out()).isZero();
    }
  }

  private void check(Fence answer, Path folder) {
    answer
        .answeredExercise()
        .map(exercise -> Run.kleene("check", folder.resolve(exercise), "--", answer.text()))
        .ifPresent(
            run -> softly.assertThat(run.status()).as("%s%n%s", answer.text(), run).isZero());
  }

  /** Returns the folder that the shell is left in. */
  private Path run(Fence.Command command, Path folder, Path page)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", "trap 'pwd > \"$HOME/.folder\"' EXIT\n" + command.line())
            .directory(folder.toFile())
            .redirectErrorStream(true);
    builder.environment().put("HOME", home.toString());
    builder.environment().put("PATH", home + File.pathSeparator + System.getenv("PATH"));
    builder.environment().put("JAVA", System.getProperty("java.home") + "/bin/java");
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    builder.environment().put("KLEENE", Path.of("").toAbsolutePath().toString());
    builder.environment().put("LC_ALL", "C.UTF-8");
    Process shell = builder.start();
    shell.getOutputStream().close();
    String printed = new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    int status = shell.waitFor();
    List<String> shown = tidy(String.join("\n", command.shown()));
    boolean holds = shown.isEmpty() ? status <= 1 : matches(shown, tidy(printed));
    if (!holds) {
      softly.fail(
          "%s: $ %s%nThe page shows:%n%s%nIt exits with %s and prints:%n%s",
          page, command.line(), String.join("\n", shown), status, printed);
    }
    return Path.of(Files.readString(home.resolve(".folder")).strip());
  }

  /** Less what a reader cannot see. */
  private static List<String> tidy(String text) {
    return text.replace("\uFEFF", "").stripTrailing().lines().map(String::stripTrailing).toList();
  }

  private static boolean matches(List<String> shown, List<String> printed) {
    List<String> patterns = new ArrayList<>();
    for (String line : shown) {
      patterns.add(
          line.strip().equals("…")
              ? "(?s:.*)(?<![^\n])"
              : Stream.of(line.split("…", -1))
                  .map(Pattern::quote)
                  .collect(Collectors.joining(".*", "", "\n")));
    }
    return (String.join("\n", printed) + "\n").matches(String.join("", patterns));
  }
}
