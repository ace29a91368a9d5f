package dev.kleene.course;

import static dev.kleene.course.CourseFiles.RIGHT;
import static dev.kleene.course.RunningCourse.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.course.LoopbackLms.Link;
import dev.kleene.course.LoopbackLms.Profile;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A server in a JVM of its own is killed while answers stream in and the LMS is down. */
class CrashTest {
  private static final int STUDENTS = 8;
  private static final int EXERCISES = 20;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Storage.class)
  void noAcknowledgedAttemptAndNoScoreIsLost(Storage storage) throws Exception {
    String database = storage.fresh();
    CourseFiles files = new CourseFiles(folder);
    for (int i = 0; i < EXERCISES; i++) {
      files.write("hw1/q" + i + ".yaml", "alphabet: [0, 1]\ntarget: {ends-with: '01'}\n");
    }
    try (LoopbackLms lms = new LoopbackLms(Profile.MOODLE, Clock.systemUTC())) {
      files.write("course.yaml", "lti:\n" + lms.registration());
      Set<String> acknowledged = ConcurrentHashMap.newKeySet();
      try (CourseProcess server = new CourseProcess(folder, database)) {
        lms.connect(server.address());
        ExecutorService threads = Executors.newFixedThreadPool(STUDENTS);
        List<Future<Integer>> streams = new ArrayList<>();
        for (int i = 0; i < STUDENTS; i++) {
          Visitor browser = new Visitor(server.address());
          String user = "u" + i;
          lms.launch(browser, Link.student(user));
          streams.add(threads.submit(() -> handInUntilItDies(browser, user, acknowledged)));
        }
        await(() -> lms.gradebook.grade("u0").equals("none"), false);
        lms.isDown = true;
        int soFar = acknowledged.size();
        await(() -> acknowledged.size() > soFar + 3 * STUDENTS, true);
        server.kill();
        for (Future<Integer> stream : streams) {
          assertThat(stream.get()).as("the answers that were sent before the kill").isPositive();
        }
        threads.shutdown();
      }
      try (CourseProcess server = new CourseProcess(folder, database)) {
        lms.connect(server.address());
        List<Map<String, String>> rows =
            CourseFiles.rows(server.owner().get("api/assignments/hw1/submissions.csv").text());
        assertThat(
                rows.stream()
                    .map(
                        row ->
                            row.get("student")
                                + " "
                                + row.get("exercise")
                                + " "
                                + row.get("answer")))
            .containsAll(acknowledged)
            .doesNotHaveDuplicates();
        lms.isDown = false;
        for (int i = 0; i < STUDENTS; i++) {
          String user = "u" + i;
          long right =
              rows.stream()
                  .filter(row -> row.get("student").equals(user) && row.get("answer").equals(RIGHT))
                  .count();
          await(() -> lms.gradebook.grade(user), right + " / " + EXERCISES);
        }
        assertThat(lms.gradebook.outOfOrder()).isZero();
      }
    }
  }

  /** Every third answer is right, while there are exercises left. */
  private static int handInUntilItDies(Visitor browser, String user, Set<String> acknowledged)
      throws Exception {
    for (int sent = 0; ; sent++) {
      String exercise = "q" + sent / 3 % EXERCISES;
      String answer =
          sent % 3 == 0 && sent < 3 * EXERCISES ? RIGHT : "(1)" + Integer.toBinaryString(sent);
      try {
        if (browser.handIn("hw1/" + exercise, answer).status() == 200) {
          acknowledged.add(user + " " + exercise + " " + answer);
        }
      } catch (IOException killed) {
        return sent;
      }
      Thread.sleep(50);
    }
  }
}
