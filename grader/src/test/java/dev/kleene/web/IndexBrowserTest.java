package dev.kleene.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.language.Referee;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

class IndexBrowserTest {
  private static final String SEARCH = "Search the exercises";

  private final Browser browser = Browser.start();

  @AfterEach
  void quit() {
    browser.driver().quit();
  }

  @Test
  void followsTheCourseAndCanBeSearched(@TempDir Path folder) throws Exception {
    write(folder, "advanced/a", "kind: nfa\ntitle: With ε-moves\n");
    write(folder, "basics/b", "title: Écrire une expression\nprompt: An unfair \"coin\" <b>\n");
    write(folder, "basics/c", "kind: dfa\ntitle: 以零一结尾\n");
    Files.writeString(folder.resolve("assignment.yaml"), "order: [basics/, advanced/]");
    try (Server server = Server.start(folder, "127.0.0.1", 0, Referee.none(), Assertions::fail)) {
      browser.open(server.address());
      assertThat(shown()).containsExactly("b", "c", "a");
      assertThat(found("NFA")).containsExactly("a");
      assertThat(found("eps")).containsExactly("a");
      assertThat(found("coin ecrire")).containsExactly("b");
      assertThat(found("结尾")).containsExactly("c");
      assertThat(found("ends")).as("the target is secret").isEmpty();
      assertThat(browser.find("#found").getText()).isEqualTo("No exercise matches.");

      assertThat(found("basics dfa")).containsExactly("c");
      assertThat(browser.all("h2")).filteredOn(WebElement::isDisplayed).hasSize(1);
      assertThat(browser.accessibilityViolations()).isEmpty();
      browser.labelled(SEARCH).sendKeys(Keys.ENTER);
      browser.find("a:focus").click();
      browser.find("#answer");
      browser.driver().navigate().back();
      browser.driver().navigate().refresh();
      assertThat(browser.find("#found").getText()).isEqualTo("1 of 3 exercises.");
      assertThat(browser.complaints()).isEmpty();
    }
  }

  private static void write(Path folder, String name, String keys) throws Exception {
    Path file = folder.resolve(name + ".yaml");
    Files.createDirectories(file.getParent());
    Files.writeString(file, keys + Course.ENDS_IN_01);
  }

  private List<String> found(String words) {
    browser.type(SEARCH, words);
    return shown();
  }

  private List<String> shown() {
    return browser.all("[data-exercise]").stream()
        .filter(WebElement::isDisplayed)
        .map(link -> link.getDomAttribute("data-exercise"))
        .toList();
  }
}
