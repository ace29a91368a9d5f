package dev.kleene.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.language.Referee;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.PointerInput;
import org.openqa.selenium.interactions.Sequence;

/** Conversions on their pictures: state elimination, tables that grow, and the path grid. */
class ConversionsBrowserTest {
  @TempDir static Path folder;
  private static Browser browser;
  private static Server server;

  @BeforeAll
  static void start() throws Exception {
    browser = Browser.start();
    Course.writeTo(folder);
    String elimination = Files.readString(folder.resolve("state-elimination.yaml"));
    Files.writeString(folder.resolve("ordered.yaml"), elimination + "order: [q2, q1]\n");
    String ring =
        IntStream.range(0, 25)
            .mapToObj(q -> "q%d: {0: q%d, 1: q%d}".formatted(q, (q + 1) % 25, q))
            .collect(Collectors.joining(", "));
    Files.writeString(
        folder.resolve("large.yaml"),
        "kind: state-elimination\nalphabet: [0, 1]\ngiven: {automaton: {start: q0, accept: q0, transitions: {%s}}}"
            .formatted(ring));
    server = Server.start(folder, "127.0.0.1", 0, Referee.brics(), System.err::println);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.driver().quit();
    }
    if (server != null) {
      server.close();
    }
  }

  @AfterEach
  void theConsoleStaysQuiet() {
    assertThat(browser.complaints()).isEmpty();
    browser.driver().executeScript("localStorage.clear()");
  }

  @Test
  void anEliminationByMouse() {
    open("state-elimination");
    state(1, "q1").click();
    assertThat(state(2, "S").getDomAttribute("aria-description")).isEmpty();
    assertThat(browser.all(".round textarea")).as("which edges change is not told").isEmpty();
    state(1, "S").click();
    state(1, "q2").click();
    keys("0");
    awaitEdges(2, "S", "To q2 on 0.");

    state(2, "q2").click();
    new Actions(browser.driver()).dragAndDrop(state(2, "S"), state(2, "F")).perform();
    keys("0(0+1)*");
    browser.type("Result", "1*0(0+1)*");
    browser.check("incorrect");
    assertThat(browser.noteOn("New label from S to q2")).startsWith("Wrong.");
    assertThat(browser.find(round(2) + ".edge[data-status=incorrect]").getText()).contains("0 ✗");
    assertThat(browser.find(round(3) + ".edge[data-status=carried]").getText()).contains("↳");
    assertThat(browser.accessibilityViolations()).isEmpty();

    browser.type("New label from S to q2", "1*0");
    assertThat(browser.all(round(2) + ".edge[data-status]")).isEmpty();
    awaitEdges(3, "S", "To F on 0(0+1)*.");
    awaitEdges(2, "S", "To q2 on 1*0.");
    browser.find(round(3) + ".edge text").click();
    keys(Keys.HOME, "1*");
    assertThat(browser.check("correct")).contains("Solved");

    browser.press("Take back");
    browser.driver().switchTo().alert().accept();
    assertThat(titles()).containsExactly("1. Choose a state");
  }

  @Test
  void anEliminationByKeyboard() {
    open("state-elimination");
    state(1, "S");
    browser.find("#clear").sendKeys(Keys.TAB);
    keys(Keys.RIGHT, Keys.ENTER);
    assertThat(said(1)).startsWith("q1 goes.");
    keys(Keys.END, Keys.ENTER);
    assertThat(said(1)).isEqualTo("No edge leaves F.");
    keys(Keys.LEFT, Keys.ENTER, Keys.ESCAPE, Keys.HOME, Keys.SPACE);
    assertThat(said(1)).startsWith("From S.");
    keys(Keys.RIGHT, Keys.RIGHT, Keys.ENTER, "1*0", Keys.ENTER);
    awaitEdges(2, "S", "To q2 on 1*0.");
    keys(Keys.TAB, Keys.TAB, Keys.TAB, Keys.RIGHT, Keys.ENTER);
    keys(Keys.HOME, Keys.ENTER, Keys.END, Keys.ENTER, "1*0(0+1)*");
    browser.find(":focus").sendKeys(Keys.chord(Keys.CONTROL, Keys.ENTER));
    assertThat(browser.verdict("correct")).contains("Solved");
  }

  @Test
  void anEliminationInAFixedOrderByTouch() {
    open("ordered");
    tap(1, "q1");
    assertThat(said(1)).isEqualTo("This exercise asks you to eliminate q2 next.");
    List.of("q2", "q1", "F").forEach(name -> tap(1, name));
    keys("0(0+1)*");
    awaitEdges(2, "F", "From q1 on 0(0+1)*.");
    List.of("q1", "S", "F").forEach(name -> tap(2, name));
    keys("1*0(0+1)*");
    assertThat(browser.check("correct")).contains("Solved");
  }

  @Test
  void aGraphTooLargeToDrawIsWorkedOnAsAList() {
    open("large");
    state(1, "q1").click();
    assertThat(browser.find(round(1) + ".listing").getText()).contains("too large", "q1 → q2: 0");
    state(1, "q0").click();
    state(1, "q2").click();
    keys("01*0");
    awaitEdges(2, "q2", "From q0 on 01*0. Loop on 1. To q3 on 0.");
    assertThat(browser.accessibilityViolations()).isEmpty();
  }

  @Test
  void anEliminationGoesOnWhileTheServerIsOutOfReach() {
    open("state-elimination");
    state(1, "q1");
    browser.driver().executeScript("window.reach = fetch; fetch = () => Promise.reject()");
    state(1, "q1").click();
    assertThat(browser.find(round(2) + ".listing").getText()).contains("cannot be reached");
    state(2, "q2").click();
    state(3, "F");
    browser.driver().executeScript("fetch = reach");
    state(2, "S").click();
    state(2, "F").click();
    keys("0");
    awaitEdges(3, "S", "To F on 0.");
    assertThat(browser.all(".listing")).isEmpty();
  }

  /** As it was saved when each round and edge had drop-down lists, some of them left unset. */
  @Test
  void anOlderDraftOfAnEliminationLosesNoLabel() {
    openWithDraft(
        "state-elimination",
        """
        {"shape": "state-elimination elimination", "form": {"result": "1*0(0+1)*", "rounds": [
          {"state": "q1", "edges": [{"from": "S", "to": "", "label": "1*0"},
                                    {"from": "", "to": "", "label": ""}]},
          {"state": "", "edges": [{"from": "S", "to": "F", "label": "1*0(0+1)*"}]}]}}
        """);
    browser.press("Check");
    assertThat(browser.all(".round textarea:invalid")).hasSize(2);
    state(1, "S").click();
    state(1, "q2").click();
    awaitEdges(2, "S", "To q2 on 1*0.");
    state(2, "q2").click();
    assertThat(browser.check("correct")).contains("Solved");
    browser.driver().navigate().refresh();
    assertThat(titles()).containsExactly("1. Eliminate q1", "2. Eliminate q2", "What is left");
  }

  @Test
  void halfFilledTablesAreDrawn() {
    open("subset-construction");
    browser.type("Row 1, set", String.join(Keys.ENTER, "A", "{A,B", "", "A,C"));
    awaitStates("{A}", "{A,B}", "{A,C}");
    assertThat(browser.all("#picture .edge")).hasSize(1);
    browser.find("#word").sendKeys("0", Keys.ENTER);
    assertThat(browser.find("#picture .state.now:not(.start)").getText()).isEqualTo("{A,B}");

    open("epsilon-removal");
    awaitStates("A", "B");
    assertThat(browser.all("#picture .edge, #picture .accepting")).isEmpty();
  }

  @Test
  void aProductTable() {
    open("product");
    browser.type("Row 1, pair", String.join(Keys.ENTER, "p,p", "(q,q", "(p,"));
    awaitStates("(p,p)", "(q,q)", "p");
    browser.type("Row 1, on 1", "∅,∅");
    browser.type("Row 2, pair", String.join(Keys.ENTER, "q, q", "∅,∅", "p,p"));
    browser.type("Row 3, pair", String.join(Keys.ENTER, "(∅,∅)", "∅,∅"));
    browser.type("Row 3, on 1", "∅,∅");
    browser.all("[type=checkbox]").forEach(WebElement::click);
    browser.check("incorrect");
    assertThat(browser.noteOn("Row 2, pair")).startsWith("Wrong.");
    browser.type("Row 2, on 1", "∅,∅");
    assertThat(browser.check("correct")).contains("Solved");
  }

  @Test
  void aProductsDraftFromBeforeItHadATableOpensAsText() {
    openWithDraft(
        "product", "{\"shape\": \"product text\", \"form\": {\"text\": \"start: (p,p)\"}}");
    assertThat(browser.labelled("Your answer, as text").getDomProperty("value"))
        .isEqualTo("start: (p,p)");
  }

  @Test
  void thePathGridLightsWhatTheRecurrenceUses() {
    open("path-construction");
    browser.type("R(1,2,0)", "0");
    assertThat(browser.all(".used")).isEmpty();
    browser.labelled("R(1,2,1)").click();
    assertThat(browser.all(".used label"))
        .extracting(WebElement::getText)
        .containsExactly("R(1,1,0)", "R(1,2,0)");
    assertThat(browser.find(".uses [role=status]").getDomProperty("textContent"))
        .isEqualTo("R(1,2,1) uses R(1,1,0) blank. R(1,2,0) 0. ");
    browser.labelled("R(2,2,1)").click();
    assertThat(browser.all(".used")).hasSize(4);
    assertThat(browser.accessibilityViolations()).isEmpty();
    browser.labelled("Result").click();
    assertThat(browser.all(".used")).as("which cells make the result is marked").isEmpty();
  }

  private static void open(String id) {
    browser.open(server.address().resolve("exercises/" + id));
  }

  private static void openWithDraft(String id, String saved) {
    browser.open(server.address());
    browser.driver().executeScript("localStorage.setItem(...arguments)", "kleene:/" + id, saved);
    open(id);
  }

  private static String round(int number) {
    return ".round:nth-child(" + number + ") ";
  }

  private static WebElement state(int round, String name) {
    WebElement state = browser.find(round(round) + "[role=button][aria-label='" + name + "']");
    // Selenium would scroll it only as far as the tools that stick to the bottom.
    browser.driver().executeScript("arguments[0].scrollIntoView({block: 'nearest'})", state);
    return state;
  }

  /** Waits until a screen reader would say this of the state. */
  private static void awaitEdges(int round, String name, String said) {
    browser.find(round(round) + "[aria-label='" + name + "'][aria-description='" + said + "']");
  }

  private static void awaitStates(String... names) {
    browser.find("#picture .state[data-state='" + (names.length - 1) + "']");
    assertThat(browser.all("#picture .state"))
        .extracting(WebElement::getText)
        .containsExactlyInAnyOrder(names);
  }

  private static String said(int round) {
    return browser.find(round(round) + "[role=status]").getText();
  }

  private static List<String> titles() {
    return browser.all(".round h3").stream().map(WebElement::getText).toList();
  }

  private static void keys(CharSequence... keys) {
    new Actions(browser.driver()).sendKeys(keys).perform();
  }

  private static void tap(int round, String name) {
    PointerInput finger = new PointerInput(PointerInput.Kind.TOUCH, "finger");
    PointerInput.Origin state = PointerInput.Origin.fromElement(state(round, name));
    browser
        .driver()
        .perform(
            List.of(
                new Sequence(finger, 0)
                    .addAction(finger.createPointerMove(Duration.ZERO, state, 0, 0))
                    .addAction(finger.createPointerDown(0))
                    .addAction(finger.createPointerUp(0))));
  }
}
