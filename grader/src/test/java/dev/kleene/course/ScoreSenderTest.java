package dev.kleene.course;

import static dev.kleene.course.CourseFiles.RIGHT;
import static dev.kleene.course.CourseFiles.WRONG;
import static dev.kleene.course.LoopbackLms.AGS;
import static dev.kleene.course.RunningCourse.await;
import static dev.kleene.course.RunningCourse.rule;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kleene.course.LoopbackLms.Link;
import dev.kleene.course.LoopbackLms.Profile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("settings")
class ScoreSenderTest {
  /** The LMS's course is the second class, after the roster's. */
  private static final String CLASS = "classes/2/assignments/hw1/";

  private static final String EVEN =
      "start: a\naccept: a\na, 0 -> b\na, 1 -> a\nb, 0 -> a\nb, 1 -> b";

  @Parameter(0)
  Storage storage;

  @Parameter(1)
  Profile profile;

  @TempDir Path folder;
  @AutoClose RunningCourse course;
  @AutoClose LoopbackLms lms;

  static List<Arguments> settings() {
    return List.of(
        Arguments.of(Storage.SQLITE, Profile.MOODLE),
        Arguments.of(
            Storage.POSTGRESQL.isAvailable() ? Storage.POSTGRESQL : Storage.SQLITE,
            Profile.CANVAS));
  }

  @BeforeEach
  void start() throws Exception {
    course = new RunningCourse(folder, storage);
    lms = new LoopbackLms(profile, course.clock);
    course.files.write("course.yaml", "lti:\n" + lms.registration());
    lms.connect(course.server().address());
  }

  private Visitor launched(Link link) throws Exception {
    Visitor browser = course.stranger();
    assertThat(lms.launch(browser, link).status()).isEqualTo(303);
    return browser;
  }

  @Test
  void totalsArriveInOrderFromTwoServers() throws Exception {
    Visitor first = launched(Link.student("u1"));
    Visitor teacher = launched(Link.teacher("c1"));
    launched(Link.student("idle"));
    Visitor second = first.at(course.start().address());
    first.handIn("hw1/q1", WRONG);
    await(() -> lms.gradebook.grade("u1"), "0 / 10");
    second.handIn("hw1/q1", RIGHT);
    first.handIn("hw1/q2", EVEN);
    await(() -> lms.gradebook.grade("u1"), "8 / 10");
    second.handIn("hw1/q3", "A proof.");
    await(() -> last("u1").get("gradingProgress").asText(), "PendingManual");
    assertThat(lms.gradebook.grade("u1"))
        .isEqualTo(profile == Profile.CANVAS ? "8 / 10" : "cleared");
    rule(teacher, CLASS, "u1", 2, Map.of("score", "1.5"));
    await(() -> lms.gradebook.grade("u1"), "9.5 / 10");
    assertThat(last("u1").findValue("new_submission").asBoolean()).isFalse();
    assertThat(lms.gradebook.accepted("u1").get(0).findValue("new_submission").asBoolean())
        .isTrue();
    assertThat(lms.gradebook.accepted("u1").stream().map(each -> each.get("scoreGiven").asDouble()))
        .isSorted();
    assertThat(lms.gradebook.outOfOrder()).isZero();
    assertThat(lms.gradebook.grade("idle")).isEqualTo("none");
  }

  private JsonNode last(String user) {
    List<JsonNode> scores = lms.gradebook.accepted(user);
    return scores.get(scores.size() - 1);
  }

  @Test
  void failuresAreShownToStaffAndHoldUpNobodyElse() throws Exception {
    Visitor teacher = launched(Link.teacher("c1"));
    Visitor dropped = launched(Link.student("u1"));
    Visitor enrolled = launched(Link.student("u2"));
    lms.gradebook.setEnrolled("u1", false);
    lms.isDown = true;
    dropped.handIn("hw1/q1", RIGHT);
    enrolled.handIn("hw1/q1", RIGHT);
    await(() -> teacher.get(CLASS).page().text().contains("The LMS answered 503."), true);
    lms.isDown = false;
    await(() -> lms.gradebook.grade("u2"), "4 / 10");
    String refusal =
        profile == Profile.CANVAS ? "422: {\"message\": \"User not found in course\"}" : "400";
    await(
        () ->
            teacher
                .get(CLASS)
                .page()
                .text()
                .contains("for U1 <b>, and Kleene keeps trying. The LMS answered " + refusal),
        true);
    lms.gradebook.setEnrolled("u1", true);
    lms.accessTokens.clear();
    teacher.submit(CLASS + "scores", Map.of());
    await(() -> lms.gradebook.grade("u1"), "4 / 10");
    await(() -> teacher.get(CLASS).page().text().contains("2 sent, 0 waiting"), true);
    assertThat(course.notices).anyMatch(notice -> notice.contains("are waiting"));
  }

  @Test
  void staffCanMoveEveryonesScoresToALinkThatReplacedTheOld() throws Exception {
    Visitor student = course.stranger();
    LoopbackLms.Message old = lms.begin(student, Link.student("u1"));
    old.claims.withObjectProperty(AGS + "claim/endpoint").put("lineitem", lms.url("/deleted"));
    lms.post(student, old);
    student.handIn("hw1/q1", RIGHT);
    Visitor teacher = launched(Link.teacher("c1"));
    List<String> columns = teacher.get(CLASS).page().select("[name=column]").eachAttr("value");
    assertThat(columns).hasSize(2);
    assertThat(teacher.submit(CLASS + "scores", Map.of("column", lms.url("/other"))).status())
        .isEqualTo(404);
    teacher.submit(CLASS + "scores", Map.of("column", columns.get(1)));
    await(() -> lms.gradebook.grade("u1"), "4 / 10");
    await(() -> teacher.get(CLASS).page().text().contains("1 sent, 0 waiting"), true);
    assertThat(lms.gradebook.grade("teacher")).isEqualTo("none");
  }

  @Test
  void changedPointsReachTheLmsOnTheInstructorsWord() throws Exception {
    Visitor teacher = launched(Link.teacher("c1"));
    launched(Link.student("u1")).handIn("hw1/q1", RIGHT);
    await(() -> teacher.get(CLASS).page().text().contains("1 sent"), true);
    course.edit("hw1/q1.yaml", CourseFiles.Q1.replace("points: 4", "points: 14"));
    assertThat(teacher.get(CLASS).page().text()).contains("the LMS is out of date for 1 student");
    assertThat(lms.gradebook.grade("u1")).isEqualTo("4 / 10");
    teacher.submit(CLASS + "scores", Map.of());
    await(() -> lms.gradebook.grade("u1"), "14 / 20");
  }
}
