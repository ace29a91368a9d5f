package dev.kleene.course;

import static dev.kleene.course.CourseFiles.RIGHT;
import static dev.kleene.course.CourseFiles.WRONG;
import static dev.kleene.course.LoopbackLms.DL;
import static dev.kleene.course.LoopbackLms.LTI;
import static dev.kleene.course.RunningCourse.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kleene.course.LoopbackLms.Link;
import dev.kleene.course.LoopbackLms.Profile;
import dev.kleene.web.Browser;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.Keys;

/** From a launch in the LMS's frame to a score in its gradebook, with cookies blocked in frames. */
@ParameterizedClass
@EnumSource(Profile.class)
class CourseBrowserTest {
  @Parameter Profile profile;
  @TempDir Path folder;
  @AutoClose RunningCourse course;
  @AutoClose LoopbackLms lms;
  private Browser browser;

  @BeforeEach
  void start() throws Exception {
    browser =
        Browser.start(
            Map.of("profile.cookie_controls_mode", 1, "profile.block_third_party_cookies", true));
    course = new RunningCourse(folder, Storage.SQLITE);
    lms = new LoopbackLms(profile, course.clock);
    course
        .files
        .write("course.yaml", "lti:\n" + lms.registration())
        .write("hw1/assignment.yaml", CourseFiles.RULES + CourseFiles.DEADLINE);
    lms.connect(course.server().address());
  }

  @AfterEach
  void quit() {
    if (browser != null) {
      browser.driver().quit();
    }
  }

  @Test
  void anInstructorLinksAStudentHandsInAndTheScoreGoesBack() throws Exception {
    openFrame(new Link("teacher", "Instructor", "c1", ""));
    browser.find("[data-assignment=hw1]");
    look("choose");
    browser.find("[data-assignment=hw1]").click();
    browser.find("#linked");
    JsonNode reply = lms.deepLinks.get(0);
    assertThat(
            Stream.of("aud", LTI + "message_type", LTI + "deployment_id", DL + "data")
                .map(claim -> reply.get(claim).asText()))
        .containsExactly(lms.issuer(), "LtiDeepLinkingResponse", profile.deployment, "opaque");
    JsonNode item = reply.get(DL + "content_items").get(0);
    assertThat(item.at("/lineItem/scoreMaximum").asInt()).isEqualTo(10);

    launch(new Link("ann", "Learner", "c1", item.at("/custom/assignment").asText()));
    browser.find("a[href='exercises/q1']").click();
    browser.find("#input textarea").sendKeys(WRONG, Keys.ENTER);
    assertThat(browser.find("#confirmation[open]").getText()).contains("(0∪1)*1", "attempt 1 of 3");
    look("confirmation");
    browser.press("Go back");
    handIn(WRONG, "incorrect");
    handIn(RIGHT, "correct");
    await(
        () ->
            browser
                .driver()
                .executeScript(
                    "return terms.innerText.includes('Your mark: 4 / 4') && terms.innerText.includes('1 of 3')"),
        true);
    look("exercise");
    await(() -> lms.gradebook.grade("ann"), "4 / 10");
    browser.open(course.server().address().resolve("assignments/hw1/exercises/q3"));
    assertThat(handIn("By induction on the length of the word.", "review"))
        .contains("has been handed in")
        .doesNotContain("practice");
    visit("assignments/hw1/", "assignments/hw1/feedback", "");

    launch(Link.teacher("c1"));
    browser.find("input[name=student]").sendKeys("ann@example.edu");
    browser.find("input[name=attempts]").sendKeys("2", Keys.ENTER);
    assertThat(browser.find(".granted").getText()).contains("2 extra attempts");
    look("progress");
    browser.find("#mark").click();
    browser.find("a.button[href^=task]").click();
    browser.find("#score").sendKeys("1.5", Keys.ENTER);
    await(() -> lms.gradebook.grade("ann"), "5.5 / 10");
    String work = "classes/2/assignments/hw1/";
    visit("classes/2/", work + "report/", work + "regrade?of=all");
    assertThat(browser.complaints()).isEmpty();
  }

  private void openFrame(Link link) {
    browser.open(lms.framePage(link));
    browser.driver().switchTo().frame("tool");
  }

  private void launch(Link link) throws Exception {
    openFrame(link);
    browser.find("#open");
    assertThat(
            browser
                .driver()
                .executeScript(
                    "document.cookie = 'a=b; SameSite=None; Secure'; return document.cookie"))
        .as("cookies are blocked")
        .isEqualTo("");
    look("open");
    Set<String> before = browser.driver().getWindowHandles();
    browser.find("#open").click();
    await(() -> browser.driver().getWindowHandles().size(), before.size() + 1);
    browser
        .driver()
        .switchTo()
        .window(
            browser.driver().getWindowHandles().stream()
                .filter(each -> !before.contains(each))
                .findFirst()
                .orElseThrow());
  }

  private String handIn(String answer, String status) {
    browser.find("#input textarea").sendKeys(Keys.chord(Keys.CONTROL, "a"), answer);
    browser.find("#check").click();
    browser.find("#confirmation[open] #confirm").click();
    return browser.verdict(status);
  }

  private void visit(String... paths) throws Exception {
    for (String path : paths) {
      browser.open(course.server().address().resolve(path));
      look(path);
    }
  }

  /** The pages are the same for both profiles, so axe looks at them once. */
  private void look(String page) throws Exception {
    if (profile == Profile.CANVAS) {
      assertThat(browser.accessibilityViolations()).as(page).isEmpty();
    }
  }
}
