package dev.kleene.cli;

import dev.kleene.course.lti.Registration;
import dev.kleene.course.site.CourseServer;
import dev.kleene.text.English;
import dev.kleene.text.InputException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    description = "Run a course: students sign in and hand in, and scores go to the LMS.",
    footer = {
      "%nEach subfolder of FOLDER is an assignment. The data is kept in FOLDER/.kleene. It prints the instructor's sign-in link, and runs until you press Ctrl+C.",
      "%nExample:%n  kleene course theory --roster class.csv"
    })
final class CourseCommand implements Command {
  @Parameters(
      index = "0",
      paramLabel = "FOLDER",
      description = "The course: its assignments, and perhaps a course.yaml.")
  Path folder;

  @Mixin ListenOptions listen = new ListenOptions();

  @Option(
      names = "--url",
      paramLabel = "PUBLIC_URL",
      description = "Where browsers and the LMS find the server, as in https://kleene.example.edu.")
  @Nullable String url;

  @Option(
      names = "--database",
      paramLabel = "JDBC_URL",
      description = "A PostgreSQL database, in place of FOLDER/.kleene/course.db.")
  @Nullable String database;

  @Option(
      names = "--roster",
      paramLabel = "CSV",
      description =
          "A table with the columns student and name. Each gets a link in FOLDER/.kleene/links.csv.")
  @Nullable Path roster;

  @Override
  public int run(Session session) throws InputException {
    ServeCommand.checkPort("course", listen.port);
    Consumer<String> terminal = notice -> ServeCommand.tell(session, notice);
    CourseServer.Settings settings =
        new CourseServer.Settings(
            folder,
            listen.host,
            listen.port,
            url == null ? null : publicUrl(url),
            database,
            roster);
    try (CourseServer course =
        CourseServer.start(settings, session.referee(), Clock.systemUTC(), terminal)) {
      Runtime.getRuntime().addShutdownHook(new Thread(course::close));
      session
          .out()
          .println(
              "Serving "
                  + English.count(course.assignments(), "assignment")
                  + " at "
                  + course.address());
      session.out().println("Instructor's sign-in link: " + course.ownersLink());
      if (roster != null) {
        session.out().println("Students' links: " + course.linksFile());
      }
      session.out().flush();
      if (url != null) {
        terminal.accept("Listening at " + course.server().address());
      } else if (!course.server().isLocal()) {
        terminal.accept(
            "Give --url the address under which others reach this machine, since the links are made from it.");
      }
      if (Registration.secureUrl(course.address().toString()).isEmpty()) {
        terminal.accept(
            "Without https, anyone on the network can read the links and sign in with them.");
      }
      terminal.accept("Press Ctrl+C to stop.");
      course.warmUp();
      course.server().join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return OK;
  }

  /** With a final slash, and without a port that a browser would leave out of its Origin. */
  private static URI publicUrl(String typed) throws InputException {
    if (typed.matches("https?://[^/?#@\\s]+(/[\\w./~%-]*)?")) {
      try {
        URI url =
            new URI(
                typed.replaceFirst("^(https://[^/]+):443(?=/|$)|^(http://[^/]+):80(?=/|$)", "$1$2")
                    + (typed.endsWith("/") ? "" : "/"));
        if (url.getHost() != null) {
          return url;
        }
      } catch (URISyntaxException e) {
        throw new InputException("kleene course: --url cannot be read: " + e.getMessage() + ".");
      }
    }
    throw new InputException(
        "kleene course: --url must be an address such as https://kleene.example.edu, not "
            + typed
            + ".");
  }
}
