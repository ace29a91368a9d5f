package dev.kleene.course;

import static dev.kleene.course.LoopbackLms.AGS;
import static dev.kleene.course.LoopbackLms.DL;
import static dev.kleene.course.LoopbackLms.LTI;
import static dev.kleene.course.RunningCourse.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kleene.course.LoopbackLms.Link;
import dev.kleene.course.LoopbackLms.Message;
import dev.kleene.course.LoopbackLms.Profile;
import dev.kleene.course.Visitor.Reply;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LaunchTest {
  @AutoClose RunningCourse course;
  @AutoClose LoopbackLms lms;
  @AutoClose LoopbackLms other;

  @BeforeAll
  void start(@TempDir Path folder) throws Exception {
    course = new RunningCourse(folder, Storage.SQLITE);
    lms = new LoopbackLms(Profile.CANVAS, course.clock);
    other = new LoopbackLms(Profile.MOODLE, course.clock);
    course.files.write(
        "course.yaml",
        "lti:\n" + lms.registration().replace("}", ", courses: [c1]}") + other.registration());
    lms.connect(course.server().address());
    other.connect(course.server().address());
  }

  private static Arguments spoilt(String cause, Consumer<Message> change) {
    return Arguments.of(cause, change);
  }

  private static Arguments without(String claim, String cause) {
    return spoilt(cause, message -> message.claims.remove(claim));
  }

  private static Arguments with(String claim, String value, String cause) {
    return spoilt(cause, message -> message.claims.put(claim, value));
  }

  private static Consumer<Message> shifted(String claim, long seconds) {
    return message -> message.claims.put(claim, message.claims.get("iat").asLong() + seconds);
  }

  Stream<Arguments> faults() {
    return Stream.of(
        spoilt("not the state", message -> message.form.remove("state")),
        spoilt("not begun in this browser", message -> message.form.put("state", "0".repeat(64))),
        spoilt("no id_token", message -> message.form.put("id_token", "")),
        spoilt(
            "did not sign you in: login_required <i>",
            message ->
                message.form.putAll(Map.of("error", "login_required", "error_description", "<i>"))),
        spoilt("not a signed token", message -> message.form.put("id_token", "a.b.c")),
        spoilt("not a signed token", message -> message.header.put("alg", "none")),
        spoilt("not signed with RS256", message -> message.header.put("alg", "HS256")),
        spoilt("does not name its key", message -> message.header.remove("kid")),
        spoilt("key is not among", message -> message.header.put("kid", "unknown")),
        spoilt("signature is wrong", message -> message.key = Jws.OTHER_KEY),
        spoilt(
            "signature is wrong",
            message -> {
              message.key = Jws.OTHER_KEY;
              message.header.set(
                  "jwk", Visitor.JSON.valueToTree(Jws.publicJwk(Jws.OTHER_KEY, "k1")));
            }),
        with("iss", "https://canvas.instructure.com/", "no LMS with the issuer"),
        without("iss", "no LMS with the issuer"),
        with("aud", "another-tool", "no LMS with the issuer"),
        without("aud", "no LMS with the issuer"),
        spoilt(
            "includes another tool",
            message ->
                message.claims.putArray("aud").add(Profile.CANVAS.clientId).add("another-tool")),
        with("azp", "another-tool", "issued to another tool"),
        spoilt("has expired", shifted("exp", -120)),
        spoilt("has expired", shifted("iat", -7200)),
        spoilt("in the future", shifted("iat", 600)),
        spoilt("in the future", shifted("nbf", 600)),
        without("exp", "lacks the claim exp"),
        without("iat", "lacks the claim iat"),
        with("exp", "soon", "not a signed token that can be read"),
        with("nonce", "another", "nonce is not the one"),
        without("nonce", "nonce is not the one"),
        spoilt(
            "nonce is not the one",
            message ->
                message
                    .claims
                    .put("iss", other.issuer())
                    .put("aud", Profile.MOODLE.clientId)
                    .remove("azp")),
        with(LTI + "version", "1.1", "version is not 1.3.0"),
        without(LTI + "version", "version is not 1.3.0"),
        with(LTI + "message_type", "LtiSubmissionReviewRequest", "is not one that Kleene takes"),
        without(LTI + "message_type", "is not one that Kleene takes"),
        with(LTI + "deployment_id", "1", "not among the deployments"),
        without(LTI + "deployment_id", "not among the deployments"),
        spoilt(
            "\"c9\", is not among the courses",
            message -> message.claims.putObject(LTI + "context").put("id", "c9")),
        without(LTI + "context", "not among the courses"),
        without(LTI + "roles", "lacks the claim roles"),
        without("sub", "who you are"),
        without(LTI + "target_link_uri", "lacks the claim target_link_uri"),
        without(LTI + "resource_link", "resource_link"),
        without(LTI + "custom", "names no assignment"),
        spoilt(
            "no assignment",
            message -> message.claims.putObject(LTI + "custom").put("assignment", "../hw1")),
        spoilt(
            "no assignment",
            message -> message.claims.putObject(LTI + "custom").put("assignment", ".kleene")),
        spoilt(
            "not https",
            message ->
                message
                    .claims
                    .putObject(AGS + "claim/endpoint")
                    .put("lineitem", "ftp://localhost/5")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void aBadLaunchGetsAClearPageAndSignsNobodyIn(String cause, Consumer<Message> change)
      throws Exception {
    Visitor browser = course.stranger();
    Message message = lms.begin(browser, Link.student("eve"));
    change.accept(message);
    assertRefused(lms.post(browser, message), browser, cause);
  }

  private void assertRefused(Reply reply, Visitor browser, String cause) throws Exception {
    assertThat(reply.status()).isBetween(400, 499);
    assertThat(reply.page().select("#message").text()).contains(cause);
    assertThat(browser.get("").status()).isEqualTo(401);
  }

  @Test
  void aLaunchWorksOnceAndOnlyInTheBrowserThatBeganIt() throws Exception {
    Visitor browser = course.stranger();
    Reply login =
        browser.get("lti/login?" + Visitor.encoded(lms.loginFields(Link.student("ann").hint())));
    Message message =
        lms.message(LoopbackLms.fields(URI.create(login.header("Location")).getRawQuery()));
    Visitor victim = course.stranger();
    assertRefused(lms.post(victim, message), victim, "not begun in this browser");
    String cookie = login.header("Set-Cookie").replaceFirst(";.*", "");
    Map<String, String> withSecret = new HashMap<>(message.signed());
    withSecret.put("secret", cookie.replaceFirst(".*=", ""));
    assertRefused(
        victim.submitFrom(lms.url(""), "lti/launch", withSecret),
        victim,
        "only from its own pages");

    assertThat(browser.follow(lms.post(browser, message)).page().select("h1").text())
        .isEqualTo("Homework 1");
    assertRefused(
        victim.submitFrom(lms.url(""), "lti/launch", message.signed(), "Cookie", cookie),
        victim,
        "used already");
  }

  @Test
  void aLoginIsOnlyForARegisteredLms() throws Exception {
    Visitor browser = course.stranger();
    assertRefused(
        browser.get("lti/login?iss=https://lms.example.edu&login_hint=1"),
        browser,
        "no LMS with the issuer");
    assertRefused(
        browser.get("lti/login?iss=https://canvas.instructure.com&login_hint=1&client_id=9"),
        browser,
        "client-id");
    assertRefused(browser.get("lti/login"), browser, "for an LMS to call");
    assertRefused(
        browser.submit(
            "lti/open", Map.of("ticket", course.files.links().get("ann").replaceFirst(".*/", ""))),
        browser,
        "too old");
  }

  @Test
  void aNewKeyOfTheLmsIsFetched() throws Exception {
    other.launch(course.stranger(), Link.student("ann"));
    other.keys.add(Jws.publicJwk(Jws.OTHER_KEY, "k2"));
    Visitor browser = course.stranger();
    Message message = other.begin(browser, Link.student("ann"));
    message.header.put("kid", "k2");
    message.key = Jws.OTHER_KEY;
    await(() -> other.post(browser, message).status(), 303);
  }

  @ParameterizedTest
  @CsvSource({
    "membership#Instructor, true",
    "membership/Instructor#TeachingAssistant, true",
    "Instructor, true",
    "membership#Learner, false",
    "membership/Learner#Instructor, false",
    "membership#Mentor, false",
    "institution/person#Instructor, false",
    "system/person#Administrator, false",
    "unknown#Role, false"
  })
  void onlyARoleInTheCourseMakesStaff(String role, boolean isStaff) throws Exception {
    Visitor browser = course.stranger();
    Message message = lms.begin(browser, Link.student("kim"));
    message.claims.remove(List.of("name", "email"));
    message.claims.putArray(LTI + "roles").add(role.contains("#") ? LoopbackLms.ROLE + role : role);
    assertThat(browser.follow(lms.post(browser, message)).status()).isEqualTo(200);
    assertThat(browser.get("api/assignments/hw1/submissions.csv").status())
        .isEqualTo(isStaff ? 200 : 403);
  }

  @Test
  void deepLinkingIsForStaffAndSignsNobodyIn() throws Exception {
    Visitor browser = course.stranger();
    assertRefused(
        lms.launch(browser, new Link("ann", "Learner", "c1", "")),
        browser,
        "Only the course's staff");
    Message message = lms.begin(browser, new Link("teacher", "Instructor", "c1", ""));
    ((ObjectNode) message.claims.get(DL + "deep_linking_settings"))
        .put("deep_link_return_url", "javascript:alert(1)");
    assertRefused(lms.post(browser, message), browser, "deep_link_return_url");
    Reply choice = lms.launch(browser, new Link("teacher", "Instructor", "c1", ""));
    assertThat(choice.page().select("[data-assignment]").eachAttr("data-assignment"))
        .containsExactly("hw1", "hw2");
    assertThat(browser.get("").status()).isEqualTo(401);
  }
}
