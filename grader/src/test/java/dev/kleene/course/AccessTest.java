package dev.kleene.course;

import static dev.kleene.course.CourseFiles.RIGHT;
import static dev.kleene.course.CourseFiles.WRONG;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.course.LoopbackLms.Link;
import dev.kleene.course.LoopbackLms.Profile;
import dev.kleene.course.Visitor.Reply;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Every route against every role. The work is Ann's, a student of the LMS's course c1. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AccessTest {
  private static final String ANNS_ANSWER = "(0+1)*11011";

  /**
   * Nobody, Ann, a classmate, a student who has not launched hw1, staff of c1, staff of c2, the
   * owner.
   */
  private static final String TABLE =
      """
      GET /api/health | 200 200 200 200 200 200 200
      GET /lti/jwks | 200 200 200 200 200 200 200
      GET /lti/login | 400 400 400 400 400 400 400
      POST /lti/login | 400 400 400 400 400 400 400
      POST /lti/launch | 400 400 400 400 400 400 400
      POST /lti/open | 401 401 401 401 401 401 401
      GET /sign-in/{token} | 401 401 401 401 401 401 401
      GET / | 401 200 200 200 303 303 303
      GET /api/assignments | 401 200 200 200 200 200 200
      GET /assignments/{assignment}/ | 401 200 200 404 200 200 200
      GET /assignments/{assignment}/feedback | 401 200 200 404 200 200 200
      GET EXERCISE | 401 200 200 404 200 200 200
      GET EXERCISE/history | 401 200 200 404 200 200 200
      POST EXERCISE/preview | 401 200 200 404 200 200 200
      POST EXERCISE/graph | 401 404 404 404 404 404 404
      POST EXERCISE/sketch | 401 404 404 404 404 404 404
      POST EXERCISE/export | 401 404 404 404 404 404 404
      POST EXERCISE/run | 401 200 200 404 200 200 200
      POST EXERCISE/confirmation | 401 200 200 404 200 200 200
      POST EXERCISE/check | 401 200 200 404 200 200 200
      GET /apiEXERCISE | 401 200 200 404 200 200 200
      GET /apiEXERCISE/attempts | 401 200 200 404 200 200 200
      POST /apiEXERCISE/attempts | 401 200 200 404 403 403 403
      GET /api/assignments/{assignment}/submissions.csv | 401 403 403 403 200 200 200
      GET /classes/ | 401 403 403 403 303 303 200
      GET /classes/{class}/ | 401 403 403 403 200 403 200
      POST /classes/{class}/links | 401 403 403 403 404 403 404
      GET WORK | 401 403 403 403 200 403 200
      GET WORKstudent | 401 403 403 403 200 403 200
      POST WORKextensions | 401 403 403 403 303 403 303
      POST WORKscores | 401 403 403 403 303 403 303
      GET WORKregrade | 401 403 403 403 200 403 200
      POST WORKregrade | 401 403 403 403 409 403 409
      GET WORKreport/ | 401 403 403 403 200 403 200
      GET WORKreport/{table} | 401 403 403 403 200 403 200
      GET WORKreport/students/{page} | 401 403 403 403 200 403 200
      GET WORKmarking/ | 401 403 403 403 200 403 200
      GET WORKmarking/student | 401 403 403 403 200 403 200
      GET WORKmarking/task | 401 403 403 403 200 403 200
      GET WORKmarking/file | 401 403 403 403 404 403 404
      POST WORKmarking/trial | 401 403 403 403 200 403 200
      POST WORKmarking/rulings | 401 403 403 403 200 403 200
      POST /sign-out | 401 200 200 200 200 200 200
      """
          .replace("EXERCISE", "/assignments/{assignment}/exercises/{exercise}")
          .replace("WORK", "/classes/{class}/assignments/{assignment}/");

  private static final int ANN = 1;
  private static final int LAST_STUDENT = 3;
  private static final int OTHER_STAFF = 5;

  @AutoClose RunningCourse course;
  @AutoClose LoopbackLms lms;
  private final List<Visitor> roles = new ArrayList<>();
  private final Map<String, String> ids = new HashMap<>();

  @BeforeAll
  void start(@TempDir Path folder) throws Exception {
    course = new RunningCourse(folder, Storage.SQLITE);
    lms = new LoopbackLms(Profile.CANVAS, course.clock);
    course.files.write("course.yaml", "lti:\n" + lms.registration());
    lms.connect(course.server().address());
    roles.add(course.stranger());
    for (Link link :
        List.of(
            Link.student("ann"),
            Link.student("bob"),
            new Link("cy", "Learner", "c1", "hw2"),
            Link.teacher("c1"),
            Link.teacher("c2"))) {
      roles.add(course.stranger());
      lms.launch(roles.get(roles.size() - 1), link);
    }
    roles.add(course.owner());
    roles.get(ANN).handIn("hw1/q1", ANNS_ANSWER);
  }

  @Test
  void theTableHasEveryRoute() throws Exception {
    assertThat(TABLE.lines().map(line -> line.replaceFirst(" \\|.*", "")))
        .containsExactlyInAnyOrderElementsOf(course.server().server().routes());
  }

  @Test
  void eachRoleGetsWhatTheTableSaysAndNoMore() throws Exception {
    for (String line : TABLE.lines().toList()) {
      findAnnsWork();
      String[] route = line.split(" ", -1);
      List<String> statuses = new ArrayList<>();
      for (int role = 0; role < roles.size(); role++) {
        Visitor visitor = roles.get(role);
        if (route[0].equals("POST") && role > 0 && !route[1].startsWith("/lti/")) {
          assertThat(send(visitor, route, lms.url("")).status())
              .as("%s from another origin", line)
              .isEqualTo(403);
        }
        Reply reply = send(visitor, route, visitor.origin());
        statuses.add(String.valueOf(reply.status()));
        if (role <= LAST_STUDENT) {
          assertThat(reply.text())
              .as(line)
              .doesNotContain(
                  CourseFiles.TARGET,
                  CourseFiles.TARGET.replace('+', '∪'),
                  RIGHT,
                  "repair",
                  "q1.yaml");
        }
        if (role != ANN && (role <= LAST_STUDENT || role == OTHER_STAFF)) {
          // A random key or token may spell anything.
          assertThat(reply.text().replaceAll("[\\w-]{40,}", ""))
              .as(line)
              .doesNotContain("11011", "ANN", "ann@");
        }
        if (reply.header("Content-Type").contains("html")) {
          assertThat(reply.text()).as("a name stays text").doesNotContain("ANN <b>", "TEACHER <b>");
        }
      }
      assertThat(route[0] + " " + route[1] + " | " + String.join(" ", statuses)).isEqualTo(line);
    }
    assertThat(course.notices).isEmpty();
  }

  /** The id of her task changes with each answer of hers. */
  private void findAnnsWork() throws Exception {
    Visitor owner = course.owner();
    String work = "classes/2/assignments/hw1/";
    ids.put(
        "student", owner.get(work).page().select("tbody a").attr("href").replaceFirst(".*=", ""));
    ids.put(
        "task",
        course
            .owner()
            .get(work + "marking/student?id=ann")
            .page()
            .select(".rows a")
            .attr("href")
            .replaceFirst(".*=", ""));
  }

  private Reply send(Visitor visitor, String[] route, String origin) throws Exception {
    String path = route[1];
    for (Map.Entry<String, String> each :
        Map.of(
                "{assignment}",
                "hw1",
                "{exercise}",
                "q1",
                "{class}",
                "2",
                "{table}",
                "feedback.csv",
                "{page}",
                "ann.html",
                "{token}",
                "0")
            .entrySet()) {
      path = path.replace(each.getKey(), each.getValue());
    }
    String id =
        path.endsWith("marking/student")
            ? "ann"
            : ids.get(path.endsWith("student") ? "student" : "task");
    Map<String, String> json =
        Map.of(
            "answer",
            WRONG,
            "word",
            "0",
            "task",
            ids.get("task"),
            "answers",
            ids.get("task"),
            "transcription",
            "0",
            "comment",
            "Nearly.");
    return visitor.send(
        route[0],
        path + "?id=" + id + "&answer=" + id + "&student=ann&attempts=1",
        route[0].equals("POST") ? Visitor.JSON.writeValueAsString(json) : "",
        route[0].equals("POST")
            ? new String[] {"Origin", origin, "Content-Type", "application/json"}
            : new String[0]);
  }
}
