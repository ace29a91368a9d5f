package dev.kleene.web;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.language.Referee;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** A student solves an exercise in each kind of input, wrongly first and then rightly. */
class BrowserTest {
  @TempDir static Path folder;
  private static Browser browser;
  private static Server server;

  @BeforeAll
  static void start() throws Exception {
    browser = Browser.start();
    Course.writeTo(folder);
    for (String kind : List.of("regex", "dfa")) {
      Files.writeString(
          folder.resolve("hinted-" + kind + ".yaml"),
          "kind: " + kind + "\nfeedback: hints\n" + Course.ENDS_IN_01);
    }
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
  }

  @Test
  void anExpression() {
    open("regex");
    browser.type("Your expression", "(0+2)*1" + Keys.ENTER);
    browser.verdict("invalid");
    assertThat(browser.find("mark").getDomProperty("textContent")).isEqualTo("2");

    browser.type("Your expression", "(0");
    browser.press("∪");
    browser.driver().switchTo().activeElement().sendKeys("1)*1");
    assertThat(browser.find("#reading .math").getText()).matches("\\(0 ?∪ ?1\\)\\*1");
    assertThat(browser.check("incorrect")).contains("accepts \"1\"");
    browser.find("#word").sendKeys("10", Keys.ENTER);
    assertThat(browser.find("#outcome:not(:empty)").getText())
        .isEqualTo("Your expression rejects \"10\".");

    browser.driver().navigate().refresh();
    assertThat(browser.labelled("Your expression").getDomProperty("value")).isEqualTo("(0∪1)*1");
    browser.type("Your expression", "(0+1)*01" + Keys.ENTER);
    assertThat(browser.verdict("correct")).contains("5 of 5 points");
    browser.find(".eyebrow a").click();
    assertThat(browser.find("[data-exercise=regex] .solved").getText()).isEqualTo("Solved");
  }

  @Test
  void aPumpingArgument() {
    open("pumping");
    browser.type("The word, in terms of p", "0^p1^{p+3}");
    assertThat(browser.find("#reading .math").getText()).isEqualTo("word: 0^p 1^(p+3)");
    browser.type("The count i (0 pumps down)", "2");
    assertThat(browser.check("incorrect")).contains("With p = 4, take x = ε and y = 0.");
    browser.type("The word, in terms of p", "0^p 2^p");
    assertThat(browser.find("#reading .fault").getText()).contains("is not in the alphabet");
    browser.type("The word, in terms of p", "0^p 1^(p+1)");
    assertThat(browser.check("correct")).contains("Solved");
  }

  @Test
  void aDfa() {
    open("dfa");
    browser.type("Your answer, as text", Course.WRONG_DFA);
    assertThat(browser.check("incorrect")).contains("misses \"0101\"");
    assertThat(browser.find("#picture .state.now").getText()).isEqualTo("a");
    assertThat(litEdges()).containsExactlyInAnyOrder("01", "12", "20", "00");
    browser.labelled("Symbols read").sendKeys(Keys.LEFT, Keys.LEFT);
    assertThat(browser.find("#picture .state.now").getText()).isEqualTo("c");
    assertThat(litEdges()).containsExactlyInAnyOrder("01", "12");

    browser.type("Your answer, as text", Course.RIGHT_DFA + Keys.chord(Keys.CONTROL, Keys.ENTER));
    assertThat(browser.verdict("correct")).contains("Solved");
    assertThat(litEdges()).isEmpty();
  }

  @Test
  void hintsOpenOneAtATimeAndLightTheirStates() {
    open("hinted-dfa");
    browser.type("Your answer, as text", Course.WRONG_DFA.replace("accept: c", "accept: b, c"));
    assertThat(browser.check("incorrect"))
        .contains("State b is accepting")
        .doesNotContain("changes");
    assertThat(browser.find("#picture .state.pointed").getText()).isEqualTo("b");

    browser.press("Show a hint");
    assertThat(browser.all("[data-part=hint]")).hasSize(1);
    browser.press("Show another hint");
    assertThat(browser.all("[data-part=hint]").get(1).getText()).contains("the move from c on 0");
    assertThat(browser.find("#picture .state.pointed").getText()).isEqualTo("c");

    browser.labelled("Your answer, as text").sendKeys(" ");
    assertThat(browser.all("#picture .pointed")).isEmpty();
  }

  @Test
  void aHintsPlaceIsUnderlinedOnlyOnceItIsOpened() {
    open("hinted-regex");
    browser.type("Your expression", "(0+1)*010");
    assertThat(browser.check("incorrect")).contains("the words that end with \"010\"");
    assertThat(browser.all("mark")).isEmpty();
    browser.press("Show a hint");
    assertThat(browser.find("mark").getDomProperty("textContent")).isEqualTo("10");
  }

  @Test
  void aJflapFile() throws Exception {
    String jflap =
        """
        <?xml version="1.0"?><structure><type>fa</type>
        <state id="0" name="p"><initial/></state><state id="1" name="r"><final/></state>
        <transition><from>0</from><to>0</to><read>0</read></transition>
        <transition><from>0</from><to>0</to><read>1</read></transition>
        <transition><from>0</from><to>1</to><read>01</read></transition></structure>
        """;
    open("nfa");
    browser
        .find("[type=file]")
        .sendKeys(Files.writeString(folder.resolve("mine.jff"), jflap, UTF_16).toString());
    assertThat(browser.find("#picture .accepting").getText()).isEqualTo("r");
    assertThat(browser.check("correct")).contains("Solved");
  }

  @Test
  void aPathTable() {
    open("path-construction");
    assertThat(browser.find(".problem").getText()).contains("numbered");
    browser.type(
        "R(1,1,0)",
        String.join(Keys.ENTER, "1+ε", "0", "∅", "0+1+ε", "1*", "10", "∅", "0+1+", "10(0+1)*"));
    browser.type("R(2,2,1)", "0+7");
    assertThat(browser.check("incorrect")).contains("R(1,2,1)");
    assertThat(browser.noteOn("R(1,1,1)")).isEqualTo("Right.");
    assertThat(browser.noteOn("R(1,2,1)")).startsWith("Wrong.").contains("\"0\"");
    assertThat(browser.noteOn("R(2,2,1)"))
        .startsWith("Unreadable.")
        .contains("7")
        .doesNotContain("line");
    assertThat(browser.noteOn("Result")).startsWith("Carried.");
    assertThat(browser.find("mark").getDomProperty("textContent")).isEqualTo("10");

    browser.press("Go to the first mistake");
    browser.driver().switchTo().activeElement().sendKeys(Keys.chord(Keys.CONTROL, "a"), "1*0");
    browser.type("R(2,2,1)", "0+1+ε");
    browser.type("Result", "1*0(0+1)*");
    assertThat(browser.check("correct")).contains("all 9 steps");
    browser.press("Type as text");
    assertThat(browser.labelled("Your answer, as text").getDomProperty("value"))
        .contains("R(1,2,1) = 1*0\n");
  }

  @Test
  void aSubsetTable() {
    open("subset-construction");
    browser.type(
        "Row 1, set",
        String.join(Keys.ENTER, "A", "A,B", "A", "B, A", "{A,B}", "C", "{A,C}", "A,B", "A"));
    browser.labelled("Row 3 accepts").click();
    browser.check("incorrect");
    assertThat(browser.noteOn("Row 2, set")).startsWith("Wrong.").contains("must also hold A");
    browser.type("Row 2, on 1", "A,C");
    browser.check("correct");
    assertThat(browser.noteOn("Row 3, set")).isEqualTo("Right.");
  }

  @Test
  void aTableWithoutEpsilonMoves() {
    open("epsilon-removal");
    browser.type("A, on 0", String.join(Keys.ENTER, "A,B", "∅", "∅", "B"));

    browser.labelled("A accepts").click();
    browser.labelled("B accepts").click();
    browser.check("incorrect");
    assertThat(browser.noteOn("A, on 1")).startsWith("Wrong.");
    browser.type("A, on 1", "B");
    assertThat(browser.check("correct")).contains("Solved");
  }

  @Test
  void aChain() {
    open("simplification");
    browser.type("Step 2", "0*0*");
    browser.press("Add a step");
    browser.type("Step 3", "0");
    browser.check("incorrect");
    assertThat(browser.noteOn("Step 2")).startsWith("Right.");
    assertThat(browser.noteOn("Step 3")).startsWith("Wrong.");
    browser.type("Step 3", "0*");
    assertThat(browser.check("correct")).contains("Solved");
  }

  @Test
  void questionsAboutWords() {
    open("run");
    browser.all("[value=accepted]").forEach(WebElement::click);
    assertThat(browser.check("incorrect")).contains("empty word");
    browser.find("[aria-label='ε'] [value=rejected]").click();
    browser.check("correct");

    open("words");
    browser.type("2 words in the language", "01, 101" + Keys.ENTER + "ε");
    assertThat(browser.check("correct")).contains("Solved");
  }

  private static void open(String id) {
    browser.open(server.address().resolve("exercises/" + id));
  }

  private static List<String> litEdges() {
    return browser.all("#picture .edge.lit").stream()
        .map(edge -> edge.getDomAttribute("data-from") + edge.getDomAttribute("data-to"))
        .toList();
  }
}
