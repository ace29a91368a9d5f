package dev.kleene.course;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kleene.cli.Main;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code kleene course} in a JVM of its own, with the launcher's flags and a 512 MB heap. */
public final class CourseProcess implements AutoCloseable {
  private final Process process;
  private final String ownersLink;

  /** {@code database} is null for SQLite. */
  public CourseProcess(Path folder, @Nullable String database) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1"));
    command.addAll(
        List.of(
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "course",
            folder.toString(),
            "--port",
            "0"));
    command.addAll(database == null ? List.of() : List.of("--database", database));
    this.process =
        new ProcessBuilder(command)
            .redirectError(ProcessBuilder.Redirect.appendTo(folder.resolve("errors.log").toFile()))
            .start();
    this.ownersLink =
        process
            .inputReader(UTF_8)
            .lines()
            .filter(line -> line.contains("/sign-in/"))
            .findFirst()
            .orElseThrow()
            .replaceFirst(".* ", "");
  }

  public URI address() {
    return URI.create(ownersLink).resolve("/");
  }

  public Visitor owner() throws Exception {
    return new Visitor(address()).signedIn(ownersLink);
  }

  /** With no chance to tidy up. */
  public void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    kill();
  }
}
