package dev.kleene.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openqa.selenium.Keys.ENTER;
import static org.openqa.selenium.Keys.LEFT;
import static org.openqa.selenium.Keys.RIGHT;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kleene.language.Referee;
import dev.kleene.web.EditorPage.Hand;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Point;
import org.openqa.selenium.interactions.PointerInput;

/** Students draw their answers. */
class EditorBrowserTest {
  private static final String UNDO = Keys.chord(Keys.CONTROL, "z");

  @TempDir static Path folder;
  @TempDir static Path files;
  private static Browser browser;
  private static EditorPage page;
  private static Hand mouse;
  private static Server server;

  @BeforeAll
  static void start() throws Exception {
    browser = Browser.start();
    page = new EditorPage(browser);
    mouse = new Hand(page, PointerInput.Kind.MOUSE);
    Course.writeTo(folder);
    Files.writeString(
        folder.resolve("ends-in-1.yaml"), "kind: dfa\nalphabet: [0, 1]\ntarget: {ends-with: 1}\n");
    Files.writeString(
        folder.resolve("signs.yaml"),
        "kind: nfa\nalphabet: [',', ';', '\"', '#', '/', '-', '*', e, '$']\ntarget: {length: 1}\n");
    Files.writeString(
        folder.resolve("long.yaml"),
        "kind: dfa\nalphabet: [5, 10, none, '[0,1]']\ntarget: {length: 1}\n");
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
    page.emulate("Emulation.clearDeviceMetricsOverride", Map.of());
    page.emulate("Emulation.setTouchEmulationEnabled", Map.of("enabled", false));
    page.emulate("Emulation.setEmulatedMedia", Map.of());
    browser.open(server.address());
    page.script("localStorage.clear()");
    assertThat(browser.complaints()).isEmpty();
  }

  @Test
  void byMouseAlone() {
    open("ends-in-1");
    mouse.doubleClick(page.onStage(-100, 0));
    mouse.doubleClick(page.onStage(100, 0));
    assertThat(page.texts(".flaw")).containsExactly("no move on 0, 1", "no move on 0, 1");
    mouse.drag(page.state("q0"), page.state("q1"));
    mouse.label("1");
    Point rim = page.state("q1").moveBy(-28, 6);
    mouse.drag(rim, page.state("q0"));
    mouse.label("0");
    mouse.drag(page.state("q0").moveBy(0, 29), page.state("q0"));
    mouse.label("0");
    mouse.doubleClick(page.state("q1"));
    assertThat(page.texts(".flaw")).containsExactly("no move on 1");

    mouse.press("Check");
    assertThat(browser.verdict("incorrect")).contains("\"11\"");
    browser.find(".stage .edge.lit");
    mouse.press("11");
    page.await(() -> page.texts(".state.now").equals(List.of("q1")));

    mouse.press("Add move");
    mouse.click(page.state("q1"));
    mouse.label("1");
    mouse.press("Check");
    assertThat(browser.verdict("correct")).contains("Solved");
  }

  @Test
  void byTouchAloneOnAPhone() {
    page.emulate(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 390, "height", 844, "deviceScaleFactor", 1, "mobile", true));
    page.emulate("Emulation.setTouchEmulationEnabled", Map.of("enabled", true));
    open("ends-in-1");
    Hand finger = new Hand(page, PointerInput.Kind.TOUCH);
    finger.click(page.onStage(-80, 40));
    finger.click(page.onStage(80, 40));
    finger.drag(page.state("q0"), page.state("q1"));
    finger.label("1");
    finger.drag(page.state("q1"), page.state("q0"));
    finger.label("0");
    for (String symbol : List.of("0", "1")) {
      finger.click(page.state("q" + symbol));
      finger.press("Add move");
      finger.click(page.state("q" + symbol));
      finger.label(symbol);
    }
    finger.press("Accepting");

    String place = page.placeOf("q0");
    finger.drag(page.state("q0"), page.state("q0").moveBy(0, -60));
    assertThat(page.placeOf("q0")).isNotEqualTo(place);
    assertThat(page.script("return [scrollY, document.documentElement.scrollWidth]"))
        .isEqualTo(List.of(0L, 390L));
    assertThat(browser.accessibilityViolations()).isEmpty();
    finger.press("Check");
    assertThat(browser.verdict("correct")).contains("Solved");

    page.script("scrollTo(0, 0)");
    finger.drag(page.onStage(0, 140), page.onStage(0, 20));
    page.await(() -> page.script("return scrollY > 0").equals(true));
  }

  @Test
  void byKeyboardAloneWithEachStepAnnounced() {
    open("ends-in-1");
    for (int tabs = 0;
        !"Diagram editor".equals(browser.driver().switchTo().activeElement().getAccessibleName());
        tabs++) {
      assertThat(tabs).isLessThan(15);
      page.keys(Keys.TAB);
    }
    page.keys("n");
    assertThat(page.said()).isEqualTo("Added q0, the start state.");
    page.keys("m", ENTER, "0", ENTER);
    assertThat(page.said()).isEqualTo("The loop at q0, on 0. q0 has no move on 1.");
    page.keys("n", "a");
    assertThat(page.said()).isEqualTo("q1 is accepting.");
    page.keys("m", ENTER, "1", ENTER, "m", LEFT);
    assertThat(page.said()).isEqualTo("To q0.");
    page.keys(ENTER, "7", ENTER);
    assertThat(browser.find(".prompt-box .fault:not(:empty)").getText())
        .contains("“7” is not a label");
    assertThat(browser.accessibilityViolations()).isEmpty();
    page.keys(Keys.BACK_SPACE, "0", ENTER, LEFT, "m", RIGHT, ENTER, "Σ", ENTER);
    page.await(() -> page.said().endsWith("q0 has a choice on 0."));
    assertThat(page.texts(".edge.flawed")).containsExactlyInAnyOrder("0", "0, 1");
    page.keys(Keys.UP, ENTER, "1", ENTER, RIGHT, ENTER, "odd", ENTER, "d");
    assertThat(page.said())
        .isEqualTo(
            "2 states. State q0, start. On 0 to q0. On 1 to odd. State odd, accepting. On 0 to q0. On 1 to odd.");
    page.keys(Keys.chord(Keys.CONTROL, ENTER));
    assertThat(browser.verdict("correct")).contains("Solved");
  }

  @Test
  void theTextAndTheDrawingStayInStepAndLoseNothing() {
    open("dfa");
    page.write("# mine\nstart: a\naccept: b\na, 0 -> b  # seen zero\nb, 7 -> a\nb, 1\n");
    assertThat(page.texts(".state")).containsExactly("a", "b");
    mouse.drag(page.state("b"), page.state("b").moveBy(60, 90));
    String place = page.placeOf("b");
    mouse.click(page.state("a"));
    page.keys(ENTER, "two words", ENTER);
    String renamed =
        "# mine\nstart: \"two words\"\naccept: b\nstates: \"two words\", b\n\"two words\", 0 -> b  # seen zero\nb, 7 -> a\nb, 1\n";
    assertThat(page.text()).isEqualTo(renamed);

    page.write("start: x");
    page.write(renamed);
    assertThat(page.placeOf("b")).isEqualTo(place);
    browser.driver().navigate().refresh();
    page.awaitDrawing();
    assertThat(page.text()).isEqualTo(renamed);
    assertThat(page.placeOf("b")).isEqualTo(place);

    mouse.click(page.state("b"));
    page.keys(Keys.DELETE);
    page.await(() -> page.said().contains("an unfinished line of the text still names it"));
    assertThat(page.text()).contains("# seen zero", "b, 7 -> a");
  }

  @Test
  void undoAndRedoCoverTypingDrawingAndLayout() {
    open("dfa");
    String table = "    0  1\n->a  b  a\n*b  b  a\n";
    page.write(table);
    String place = page.placeOf("b");
    mouse.drag(page.state("b"), page.state("b").moveBy(60, 90));
    String moved = page.placeOf("b");
    browser.press("Lay out");
    page.await(() -> page.placeOf("b").equals(place));
    assertThat(page.text()).isEqualTo(table);
    browser.press("Delete");
    assertThat(page.said()).startsWith("Deleted b and its moves. The text is now written as lines");
    assertThat(page.text()).isEqualTo("start: a\naccept: none\nstates: a\na, 1 -> a\n");

    page.keys(UNDO, UNDO);
    assertThat(page.said()).isEqualTo("Undid the layout.");
    assertThat(page.text()).isEqualTo(table);
    assertThat(page.placeOf("b")).isEqualTo(moved);
    page.keys(UNDO, UNDO);
    assertThat(page.texts(".state")).isEmpty();
    browser.press("Redo");
    assertThat(page.text()).isEqualTo(table);
  }

  @Test
  void aTextThatIsNotReadIsNotOverwritten() {
    open("dfa");
    page.write("start: a\n");
    page.script("window.realFetch = fetch; window.fetch = () => Promise.reject(new TypeError())");
    browser.press("Add state");
    assertThat(page.text()).contains("states: a, b");
    browser.type(EditorPage.TEXT, "start: p\n");
    assertThat(browser.find(".banner:not(:empty)").getText()).contains("cannot be reached");
    browser.press("Add state");
    assertThat(page.text()).isEqualTo("start: p\n");

    page.script("window.fetch = realFetch");
    page.awaitDrawing();
    assertThat(page.texts(".state")).containsExactly("p");
  }

  @Test
  void aJflapFileKeepsItsPlacesBothWays() throws Exception {
    String jflap =
        """
        <structure><type>fa</type>
        <state id="0" name="p"><x>70.0</x><y>210.0</y><initial/></state>
        <state id="1" name="r"><x>300.0</x><y>95.0</y><final/></state>
        <transition><from>0</from><to>1</to><read></read></transition></structure>
        """;
    open("nfa");
    browser
        .find("[type=file]")
        .sendKeys(Files.writeString(files.resolve("mine.jff"), jflap).toString());
    page.await(() -> page.text().equals("start: p\naccept: r\nstates: p, r\np, ε -> r\n"));
    assertThat(page.placeOf("r")).isEqualTo("translate(300 95)");
    assertThat(page.texts(".flaw")).isEmpty();

    mouse.click(page.state("r"));
    page.keys(Keys.chord(Keys.SHIFT, RIGHT));
    page.emulate(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", files.toString()));
    browser.press("Save for JFLAP");
    page.await(() -> Files.exists(files.resolve("nfa.jff")));
    assertThat(files.resolve("nfa.jff"))
        .content()
        .containsIgnoringWhitespaces("name=\"r\"><x>315.0</x><y>95.0</y><final/>");

    page.script("navigator.clipboard.writeText = async (text) => { window.copied = text; }");
    browser.press("Copy as TikZ");
    page.await(() -> page.script("return window.copied").toString().contains("(315,95) ellipse"));
    browser.press("Copy as SVG");
    page.await(
        () -> page.script("return window.copied").toString().contains("cx=\"315\" cy=\"95\""));

    // A draft from before there was an editor.
    browser.open(server.address());
    page.script(
        "localStorage.setItem('kleene:/nfa', JSON.stringify({shape: 'nfa text', form: {text: '', file: {name: 'old.jff', text: arguments[0]}}}))",
        jflap);
    open("nfa");
    assertThat(page.placeOf("p")).isEqualTo("translate(70 210)");
    assertThat(page.text()).contains("p, ε -> r");
  }

  @Test
  void machinesWithOutputAndStatesThatAreSets() {
    open("mealy");
    browser.labelled("Diagram editor").sendKeys("n");
    page.keys("m", ENTER, "0/0, 1/1", ENTER);
    browser.check("correct");

    page.emulate(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", "dark"))));
    open("moore");
    browser.press("Add state");
    page.keys(Keys.ESCAPE);
    assertThat(page.texts(".flaw text")).containsExactly("no move on 0, 1", "no output");
    page.keys(
        "o", "0", ENTER, "n", "1", ENTER, "m", ENTER, "1", ENTER, "m", LEFT, ENTER, "0", ENTER);
    page.keys(LEFT, "m", ENTER, "0", ENTER, "m", RIGHT, ENTER, "1", ENTER);
    browser.check("correct");
    browser.find(".editor summary").click();
    assertThat(browser.accessibilityViolations()).isEmpty();

    open("subset-construction");
    browser.press("Draw");
    page.awaitDrawing();
    browser.press("Add state");
    page.keys("A, B", ENTER);
    assertThat(page.text()).contains("start: {A,B}\n");
    assertThat(browser.accessibilityViolations()).isEmpty();
    browser.press("Use the form");
    assertThat(browser.all(".editor")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"signs", "long", "moore", "mealy", "minimization", "product"})
  void whateverIsDrawnIsReadAsItLooks(String id) throws Exception {
    open(id);
    JsonNode plan = Client.MAPPER.readTree(browser.find("#answer").getDomAttribute("data-plan"));
    Random random = new Random(id.hashCode());
    List<RandomDrawing> drawings =
        Stream.generate(() -> RandomDrawing.of(plan, random)).limit(40).toList();
    List<?> texts =
        (List<?>)
            page.script(
                """
                const [{write}, {rulesOf}] = await Promise.all(["text", "rules"].map((name) => import(`../assets/editor/${name}.js`)));
                return JSON.parse(arguments[0]).map((machine) => write(machine, [], rulesOf(JSON.parse(arguments[1]))));
                """,
                Client.MAPPER.writeValueAsString(drawings),
                plan.toString());
    for (int i = 0; i < drawings.size(); i++) {
      String text = texts.get(i).toString();
      JsonNode read =
          new Client(server).post("exercises/" + id + "/sketch", Map.of("answer", text)).json();
      assertThat(RandomDrawing.read(read)).as(text).isEqualTo(drawings.get(i));
      assertThat(read.get("others")).as(text).isEmpty();
    }
  }

  private static void open(String id) {
    browser.open(server.address().resolve("exercises/" + id));
    browser.find("#picture > *");
    page.await(() -> browser.all(".editor.unread").isEmpty());
  }
}
