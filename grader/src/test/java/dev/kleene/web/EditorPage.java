package dev.kleene.web;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.openqa.selenium.By;
import org.openqa.selenium.Point;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.PointerInput;
import org.openqa.selenium.support.ui.WebDriverWait;

/** An exercise's page with its editor, worked as a student would. Points are in the window. */
record EditorPage(Browser browser) {
  static final String TEXT = "Your answer, as text";

  /** A mouse or a finger. */
  record Hand(EditorPage page, PointerInput.Kind kind) {
    void click(Point point) {
      at(point).click().perform();
    }

    void doubleClick(Point point) {
      at(point).click().click().perform();
    }

    void drag(Point from, Point to) {
      Actions actions = at(from).clickAndHold();
      Point half = new Point((from.x + to.x) / 2, (from.y + to.y) / 2);
      actions.moveToLocation(half.x, half.y).moveToLocation(to.x, to.y).release().perform();
    }

    void press(String button) {
      WebElement element =
          page.browser.driver().findElement(By.xpath("//button[.='" + button + "']"));
      page.script("arguments[0].scrollIntoView({block: 'nearest'})", element);
      click(page.middle(element));
    }

    /** With the buttons of the box that asks for it. */
    void label(String symbol) {
      page.browser.find(".prompt-box");
      press(symbol);
      press("Done");
    }

    private Actions at(Point point) {
      return new Actions(page.browser.driver(), Duration.ofMillis(20))
          .setActivePointer(kind, kind.name())
          .moveToLocation(point.x, point.y);
    }
  }

  /** Sends keys to whatever has the focus. */
  void keys(CharSequence... keys) {
    for (CharSequence each : keys) {
      browser.driver().switchTo().activeElement().sendKeys(each);
    }
  }

  String text() {
    return Objects.requireNonNull(browser.labelled(TEXT).getDomProperty("value"));
  }

  /** Replaces the text, and waits until the server has read it. */
  void write(String text) {
    browser.type(TEXT, text);
    awaitDrawing();
  }

  void awaitDrawing() {
    browser.find(".editor:not(.unread)");
  }

  void await(BooleanSupplier condition) {
    new WebDriverWait(browser.driver(), Duration.ofSeconds(60), Duration.ofMillis(50))
        .until(unused -> condition.getAsBoolean());
  }

  /** What was last announced. */
  String said() {
    return browser.find(".said").getText();
  }

  List<String> texts(String css) {
    return browser.all(".stage " + css).stream()
        .map(each -> each.getDomProperty("textContent"))
        .toList();
  }

  Point onStage(int x, int y) {
    return middle(browser.labelled("Diagram editor")).moveBy(x, y);
  }

  Point state(String name) {
    return middle(group(name).findElement(By.cssSelector("ellipse:not(.ring)")));
  }

  /** In the drawing's own coordinates. */
  String placeOf(String name) {
    return Objects.requireNonNull(group(name).getDomAttribute("transform"));
  }

  Point middle(WebElement element) {
    List<?> xy =
        (List<?>)
            script(
                "const box = arguments[0].getBoundingClientRect(); return [box.x + box.width / 2, box.y + box.height / 2]",
                element);
    return new Point(((Number) xy.get(0)).intValue(), ((Number) xy.get(1)).intValue());
  }

  Object script(String script, Object... arguments) {
    return Objects.requireNonNullElse(browser.driver().executeScript(script, arguments), "");
  }

  void emulate(String command, Map<String, Object> settings) {
    browser.driver().executeCdpCommand(command, settings);
  }

  private WebElement group(String name) {
    return browser.all(".stage .state").get(texts(".state").indexOf(name));
  }
}
