package dev.kleene.course.site;

import dev.kleene.course.CourseFile;
import dev.kleene.course.CourseFolder;
import dev.kleene.course.GraderWarmup;
import dev.kleene.course.PrivateFolder;
import dev.kleene.course.ScoreSender;
import dev.kleene.course.SignInLinks;
import dev.kleene.course.lti.ToolKey;
import dev.kleene.course.store.Database;
import dev.kleene.language.Referee;
import dev.kleene.submission.RosterFile;
import dev.kleene.text.InputException;
import dev.kleene.web.Server;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A running course server. All that it knows is in its folder and its database. */
public final class CourseServer implements AutoCloseable {
  private final Server server;
  private final CourseSite site;
  private final String ownersLink;
  private final List<ScoreSender> senders;

  /**
   * What the command line says.
   *
   * @param url where browsers and the LMS find the server; null if they connect to it directly
   * @param database a PostgreSQL address; null for SQLite
   */
  public record Settings(
      Path folder,
      String host,
      int port,
      @Nullable URI url,
      @Nullable String database,
      @Nullable Path roster) {}

  private CourseServer(Server server, CourseSite site, List<RosterFile.Listed> roster)
      throws InputException {
    this.server = server;
    this.site = site;
    Instant now = site.clock().instant();
    this.ownersLink =
        site.database()
            .alone(
                tables -> {
                  if (!roster.isEmpty()) {
                    site.links().enrol(roster, tables, now);
                  }
                  return site.links().forOwner(tables, now);
                });
    site.database().change(tables -> tables.scores().releaseAll());
    this.senders =
        site.file().registrations().stream()
            .map(
                lms ->
                    ScoreSender.start(
                        lms,
                        site.key(),
                        site.database(),
                        site.course(),
                        site.clock(),
                        site.notices()))
            .toList();
  }

  /**
   * Returns once it is listening. {@code notices} is told, from any thread, what its owner should
   * know.
   */
  public static CourseServer start(
      Settings settings, Referee referee, Clock clock, Consumer<String> notices)
      throws InputException {
    CourseFolder course = new CourseFolder(settings.folder, referee, notices);
    CourseFile file = CourseFile.in(settings.folder);
    List<RosterFile.Listed> roster =
        settings.roster == null ? List.of() : RosterFile.read(settings.roster);
    PrivateFolder own = PrivateFolder.in(settings.folder);
    Database database =
        settings.database == null
            ? Database.inFile(own.file("course.db", () -> ""))
            : Database.onServer(settings.database);
    Server server = null;
    try {
      ToolKey key = database.alone(tables -> keyIn(own));
      CompletableFuture<URI> address =
          new CompletableFuture<>(); // With port 0, it is not known yet.
      CourseSite site =
          new CourseSite(file, course, own, database, key, address::join, clock, notices);
      server = Server.listen(site.describe(settings.url), settings.host, settings.port, notices);
      address.complete(settings.url == null ? server.address() : settings.url);
      return new CourseServer(server, site, roster);
    } catch (InputException | RuntimeException e) {
      if (server != null) {
        server.close();
      }
      database.close();
      throw e;
    }
  }

  private static ToolKey keyIn(PrivateFolder own) throws InputException {
    String name = "lti-key.json";
    return ToolKey.parse(own.text(name, ToolKey::generate))
        .orElseThrow(
            () ->
                new InputException(
                    own.path(name)
                        + ": this is not a private key. Restore it, or delete it to get a new one."));
  }

  /** Where it listens, which may be behind a proxy. */
  public Server server() {
    return server;
  }

  /** Where browsers find it. */
  public URI address() {
    return site.address().get();
  }

  /** In the background. */
  public void warmUp() {
    GraderWarmup.start(site.course());
  }

  public String ownersLink() {
    return ownersLink;
  }

  public Path linksFile() {
    return site.own().path(SignInLinks.FILE);
  }

  public long assignments() {
    return site.course().recent().stream().filter(each -> each.offered().isPresent()).count();
  }

  @Override
  public void close() {
    server.close();
    senders.forEach(ScoreSender::close);
    site.database().close();
  }
}
