package dev.kleene.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * A course with a database of schema version 1, as the server left it, must open whole in every
 * later release. The files in src/test/resources/course-1 are never changed.
 */
class FirstDatabaseTest {
  private static final Path FROZEN = Path.of("grader/src/test/resources/course-1");
  private static final String ROSTER = "classes/1/assignments/hw1/";
  private static final String LMS = "classes/2/assignments/hw1/";

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Storage.class)
  void itsLinksAnswersRulingsVariantsAndScoresAreAllThere(Storage storage) throws Exception {
    try (RunningCourse course = restored(storage)) {
      Visitor ann =
          course
              .stranger()
              .signedIn("sign-in/" + Files.readString(FROZEN.resolve("ann-token.txt")));
      Visitor owner = course.owner();
      assertThat(owner.get("api/assignments/hw1/submissions.csv").text())
          .isEqualToNormalizingNewlines(Files.readString(FROZEN.resolve("submissions.csv")));
      assertThat(ann.score("hw1")).isEqualTo("5.5");
      assertThat(ann.attempts("hw1/q1").findValuesAsText("status"))
          .containsExactly("invalid", "incorrect", "correct");
      assertThat(ann.attempts("hw1/q1").get(1).get("wrongly_accepted").asText()).isEqualTo("1");
      assertThat(ann.get("assignments/hw1/feedback").text()).contains("The base case is missing.");
      assertThat(ann.get("api/assignments/hw1/exercises/q4").field("given"))
          .isEqualTo(Files.readString(FROZEN.resolve("ann-given.txt")));
      assertThat(owner.get(ROSTER).page().text())
          .contains("Bob Öz: due 2030-10-07 12:00. 1 extra attempt.")
          .doesNotContain("changed after");
      assertThat(owner.get(ROSTER + "regrade?of=all").page().text())
          .contains("no mark would change");
      assertThat(owner.get(LMS).page().text()).contains("1 sent, 1 waiting");
      assertThat(ann.handIn("hw1/q1", "0").status()).isEqualTo(200);
      assertThat(ann.handIn("hw1/q1", "1").status()).isEqualTo(409);
    }
  }

  @ParameterizedTest
  @EnumSource(Storage.class)
  void aDatabaseOfALaterReleaseIsRefused(Storage storage) throws Exception {
    try (RunningCourse course = restored(storage)) {
      execute(course, "INSERT INTO schema_version VALUES (1000)");
      assertThatThrownBy(course::start).hasMessageContaining("version 1000", "Use a newer Kleene.");
    }
  }

  private RunningCourse restored(Storage storage) throws Exception {
    RunningCourse course = new RunningCourse(folder, storage);
    try (Stream<Path> files = Files.list(FROZEN.resolve("hw1"))) {
      for (Path file : files.toList()) {
        course.files.write("hw1/" + file.getFileName(), Files.readString(file));
      }
    }
    if (storage == Storage.SQLITE) {
      Files.copy(
          FROZEN.resolve("course.db"),
          Files.createDirectories(folder.resolve(".kleene")).resolve("course.db"));
    } else {
      execute(course, Files.readString(FROZEN.resolve("postgresql.sql")));
    }
    return course;
  }

  private static void execute(RunningCourse course, String sql) throws SQLException {
    try (Connection connection = course.connect();
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }
}
