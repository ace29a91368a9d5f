package dev.kleene.course;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.course.site.CourseServer;
import dev.kleene.language.Referee;
import dev.kleene.text.InputException;
import java.net.URI;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** {@link CourseFiles} on a server in this JVM, whose clock the test sets. */
final class RunningCourse implements AutoCloseable {
  /** The roster's class is the first. */
  static final String PROGRESS = "classes/1/assignments/hw1/";

  private static final Duration PATIENCE = Duration.ofSeconds(60);

  final CourseFiles files;
  final MovableClock clock = new MovableClock();
  final List<String> notices = new CopyOnWriteArrayList<>();
  final @Nullable String database;
  private final List<CourseServer> servers = new ArrayList<>();

  RunningCourse(Path folder, Storage storage) throws Exception {
    this.database = storage.fresh();
    this.files = CourseFiles.in(folder);
    clock.set(CourseFiles.EARLY);
  }

  /** One more server, on the same folder and database. */
  CourseServer start() throws InputException {
    return start(null);
  }

  CourseServer start(@Nullable URI url) throws InputException {
    Path folder = files.folder();
    CourseServer server =
        CourseServer.start(
            new CourseServer.Settings(
                folder, "127.0.0.1", 0, url, database, folder.resolve("roster.csv")),
            Referee.brics(),
            clock,
            notices::add);
    servers.add(server);
    return server;
  }

  /** The last that was started, or else a first. */
  CourseServer server() throws InputException {
    return servers.isEmpty() ? start() : servers.get(servers.size() - 1);
  }

  Visitor stranger() throws InputException {
    return new Visitor(server().server().address());
  }

  Visitor student(String id) throws Exception {
    return stranger().signedIn(files.links().get(id));
  }

  Visitor owner() throws Exception {
    return stranger().signedIn(server().ownersLink());
  }

  Connection connect() throws SQLException {
    return DriverManager.getConnection(
        database != null ? database : "jdbc:sqlite:" + files.folder().resolve(".kleene/course.db"));
  }

  /** Saves a file, and has the server notice. */
  void edit(String name, String text) throws Exception {
    files.write(name, text);
    owner().open("");
  }

  /**
   * Rules on the student's counting answer to the exercise at this place, through the marking page.
   */
  static void rule(
      Visitor staff, String progress, String student, int exercise, Map<String, String> ruling)
      throws Exception {
    String task =
        staff
            .get(progress + "marking/student?id=" + student)
            .page()
            .select(".rows a")
            .get(exercise)
            .attr("href")
            .replace("task?id=", "");
    Map<String, String> body = new HashMap<>(ruling);
    body.putAll(Map.of("task", task, "answers", task));
    Visitor.Reply reply = staff.post(progress + "marking/rulings", body);
    assertThat(reply.status()).as(reply.text()).isEqualTo(200);
  }

  /** Waits for what another thread is to bring about. */
  static <T> void await(Callable<T> actual, T expected) throws Exception {
    Instant end = Instant.now().plus(PATIENCE);
    T last = actual.call();
    while (!expected.equals(last) && Instant.now().isBefore(end)) {
      Thread.sleep(50);
      last = actual.call();
    }
    assertThat(last).isEqualTo(expected);
  }

  @Override
  public void close() {
    servers.forEach(CourseServer::close);
    servers.clear();
  }
}
