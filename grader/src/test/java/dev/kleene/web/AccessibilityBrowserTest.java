package dev.kleene.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.catalog.Catalog;
import dev.kleene.catalog.Kinds;
import dev.kleene.kind.Exercise;
import dev.kleene.kind.Form;
import dev.kleene.kind.Kind;
import dev.kleene.language.Referee;
import dev.kleene.solution.Statements;
import dev.kleene.testing.Run;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Axe on every sort of page: light on a wide screen, and dark on a phone's. */
class AccessibilityBrowserTest {
  private static final Path LIBRARY = Path.of("exercises");

  private static Browser browser;

  /** The library's first exercise of each kind. */
  private static List<Exercise> examples;

  private final List<String> violations = new ArrayList<>();

  @BeforeAll
  static void start() throws Exception {
    browser = Browser.start();
    List<Exercise> library = Catalog.load(LIBRARY);
    examples = Kinds.ALL.stream().map(kind -> first(kind, library)).toList();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.driver().quit();
    }
  }

  @AfterEach
  void axeFindsNothing() {
    assertThat(violations).isEmpty();
  }

  @Test
  void thePracticePages() throws Exception {
    try (Server server = Server.start(LIBRARY, "127.0.0.1", 0, Referee.none(), Assertions::fail)) {
      visit(server.address());
      visit(server.address().resolve("exercises/absent"));
      for (Exercise exercise : examples) {
        visit(server.address().resolve("exercises/" + exercise.id()));
        answer(exercise);
        inspect(exercise.id() + " with a verdict");
      }
    }
  }

  @Test
  void theMarkingPagesAndTheReports(@TempDir Path out) {
    try (Reviewing review = new Reviewing(List.of(LIBRARY, "submissions-sample", "--out", out))) {
      visit(review.address());
      List<URI> pages =
          Stream.of("a.button", "details a[href^=task]", "a[href^=student]")
              .map(link -> review.address().resolve(browser.find(link).getDomAttribute("href")))
              .toList();
      pages.forEach(this::visit);
    }
    visit(out.resolve("index.html").toUri());
    visit(out.resolve("students/ben.novak.html").toUri());
    visit(out.resolve("students/dev.raman.html").toUri());
  }

  @Test
  void aHandoutAndItsSolutions(@TempDir Path folder) throws IOException {
    List<Path> files = examples.stream().map(each -> each.origin().file()).distinct().toList();
    for (List<String> command : List.of(List.of("handout"), List.of("handout", "--solutions"))) {
      Run run = Run.kleene(Stream.concat(command.stream(), files.stream()).toArray());
      assertThat(run.out()).contains("<svg");
      visit(
          Files.writeString(folder.resolve(String.join("", command) + ".html"), run.out()).toUri());
    }
  }

  private static Exercise first(Kind kind, List<Exercise> library) {
    return library.stream().filter(each -> each.kind().equals(kind)).findFirst().orElseThrow();
  }

  /** A text gets the model answer less its last line, and each blank of a form one symbol. */
  private static void answer(Exercise exercise) {
    String text =
        exercise.isManual()
            ? "By induction."
            : exercise.problem().form().layout() == Form.Layout.TEXT
                ? Statements.modelAnswer(exercise).strip().replaceFirst("\n.*$", "")
                : exercise.alphabet().name(0);
    browser
        .driver()
        .executeScript(
            """
            document.querySelector("#input [type=radio]")?.click();
            for (const box of document.querySelectorAll("#input textarea")) {
              box.value = arguments[0];
              box.dispatchEvent(new Event("input", { bubbles: true }));
            }
            document.querySelector("#answer").requestSubmit();
            """,
            text);
    browser.find(".verdict:not(.outdated, [data-status=failed])");
    if (exercise.kind().guide().sort().hasDiagram()) {
      browser.find(".work svg, #reading .fault");
    }
  }

  private void visit(URI address) {
    browser.open(address);
    inspect(address.toString());
  }

  /** Axe passes over what is folded away, so everything is unfolded. */
  private void inspect(String page) {
    browser
        .driver()
        .executeScript("document.querySelectorAll('details').forEach(d => d.open = true)");
    inspect(page, "dark", 390);
    inspect(page, "light", 1280);
  }

  private void inspect(String page, String scheme, int width) {
    browser
        .driver()
        .executeCdpCommand(
            "Emulation.setEmulatedMedia",
            Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    browser
        .driver()
        .executeCdpCommand(
            "Emulation.setDeviceMetricsOverride",
            Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    browser
        .accessibilityViolations()
        .forEach(found -> violations.add(page + ", " + scheme + ": " + found));
  }
}
