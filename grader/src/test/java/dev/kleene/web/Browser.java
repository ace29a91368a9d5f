package dev.kleene.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.ExpectedConditions;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Headless Chromium, as installed: both paths are given, so Selenium downloads nothing. */
public record Browser(ChromeDriver driver) {
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final String ABSENT =
      "The browser tests need chromium and chromedriver on the PATH.";

  /** Selenium warns of every browser that it has no DevTools binding for. These tests need none. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  /** Skips the calling tests if there is no browser, unless KLEENE_REQUIRE_BROWSER is 1. */
  public static Browser start() {
    return start(Map.of());
  }

  /** With these of Chromium's preferences. */
  public static Browser start(Map<String, Object> preferences) {
    Optional<File> chromium =
        onPath("chromium").or(() -> onPath("chromium-browser")).or(() -> onPath("google-chrome"));
    Optional<File> chromedriver = onPath("chromedriver");
    boolean found = chromium.isPresent() && chromedriver.isPresent();
    if (!found && "1".equals(System.getenv("KLEENE_REQUIRE_BROWSER"))) {
      throw new AssertionError(ABSENT);
    } else if (!found) {
      System.err.println("NOTICE: " + ABSENT + " They are skipped.");
    }
    assumeTrue(found, ABSENT);
    SELENIUM.setLevel(Level.SEVERE);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium.orElseThrow())
            .addArguments(
                "--headless",
                "--window-size=1280,1400",
                "--disable-gpu",
                "--disable-quic",
                "--disable-dev-shm-usage",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption("prefs", preferences);
    options.setCapability(ChromeOptions.LOGGING_PREFS, Map.of(LogType.BROWSER, "WARNING"));
    return new Browser(
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver.orElseThrow())
                .build(),
            options));
  }

  public void open(URI address) {
    driver.get(address.toString());
  }

  /** Waits until there is such an element. */
  public WebElement find(String css) {
    return new WebDriverWait(driver, PATIENCE, Duration.ofMillis(50))
        .until(ExpectedConditions.presenceOfElementLocated(By.cssSelector(css)));
  }

  public List<WebElement> all(String css) {
    return driver.findElements(By.cssSelector(css));
  }

  /** The control that a screen reader calls {@code label}. */
  public WebElement labelled(String label) {
    return find("[aria-label='" + label + "']");
  }

  public void press(String text) {
    driver.findElement(By.xpath("//button[.='" + text + "']")).click();
  }

  public void type(String label, CharSequence text) {
    labelled(label).sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
  }

  /** What a screen reader says of a control, after its name. */
  public String noteOn(String label) {
    return find("#" + labelled(label).getDomAttribute("aria-describedby")).getText();
  }

  /** Checks the answer, and returns the verdict once it has this status. */
  public String check(String status) {
    press("Check");
    return verdict(status);
  }

  public String verdict(String status) {
    return find(".verdict[data-status=" + status + "]:not(.outdated)").getText();
  }

  /**
   * Script errors, failed loads and breaches of the content security policy since the last call.
   */
  public List<String> complaints() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  /** What axe finds wrong with the page as it is now, each as a rule and its elements. */
  public List<String> accessibilityViolations() {
    try (InputStream axe =
        Objects.requireNonNull(Browser.class.getResourceAsStream("/axe.min.js"))) {
      driver.executeScript(new String(axe.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Object found =
        driver.executeAsyncScript(
            "axe.run({resultTypes: ['violations']}).then(r => arguments[0](r.violations.map(v => v.id + ': ' + v.nodes.map(n => n.target))))");
    return ((List<?>) Objects.requireNonNull(found)).stream().map(String::valueOf).toList();
  }

  private static Optional<File> onPath(String program) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .map(folder -> Path.of(folder, program))
        .filter(Files::isExecutable)
        .map(Path::toFile)
        .findFirst();
  }
}
