package dev.kleene.web;

import dev.kleene.format.diagram.Diagram;
import dev.kleene.language.Referee;
import dev.kleene.marking.MarkingStore;
import dev.kleene.text.InputException;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import io.javalin.util.JavalinException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.ServerConnector;

/** A running server of practice pages, of the marking page, or of a course. */
public final class Server implements AutoCloseable {
  /** A class that connects all at once must not overflow the system's usual queue of 50. */
  private static final int WAITING_CONNECTIONS = 1024;

  private final Javalin javalin;
  private final InetAddress address;
  private final IntSupplier exerciseCount;

  /**
   * What a server offers.
   *
   * @param command the one that starts it, for messages
   * @param home what its first page is called
   * @param publicHosts the names that a proxy on this machine may pass on
   * @param hostAdvice how to have it answer to other names
   */
  public record Site(
      String command,
      String home,
      List<String> publicHosts,
      String hostAdvice,
      Consumer<RoutesConfig> routes,
      IntSupplier exerciseCount) {}

  private Server(InetAddress address, String host, int port, Site site, Consumer<String> notices) {
    this.address = address;
    this.exerciseCount = site.exerciseCount;
    this.javalin =
        Javalin.create(
            config -> {
              configure(config, address, port);
              config.routes.before(
                  new HostCheck(
                      address.isLoopbackAddress(),
                      Stream.concat(Stream.of(host), site.publicHosts.stream()).toList(),
                      site.hostAdvice));
              new Errors(site.home, notices).register(config);
              site.routes.accept(config.routes);
            });
  }

  /**
   * Returns once the server is listening.
   *
   * @param port 0 for any free port
   * @param notices is told, from any thread, what the instructor should know: a broken file, say
   */
  public static Server start(
      Path exercises, String host, int port, Referee referee, Consumer<String> notices)
      throws InputException {
    return start(
        new ExerciseCache(exercises, referee, notices),
        host,
        port,
        LoadLimits.forThisMachine(),
        notices);
  }

  static Server start(
      ExerciseCache cache, String host, int port, LoadLimits limits, Consumer<String> notices)
      throws InputException {
    Consumer<RoutesConfig> routes =
        config -> {
          new ApiRoutes(cache, limits).register(config);
          new PageRoutes(cache, limits).register(config);
        };
    return listen(
        new Site(
            "serve",
            "All exercises",
            List.of(),
            "To serve exercises to other machines, start kleene serve with --host.",
            routes,
            () -> cache.recent().size()),
        host,
        port,
        notices);
  }

  /** The marking page has no login, so it is only ever on loopback. */
  public static Server forMarking(MarkingStore store, int port, Consumer<String> notices)
      throws InputException {
    MarkingRoutes routes =
        new MarkingRoutes(request -> store, SameOrigin.DIRECT, LoadLimits.forThisMachine());
    return listen(
        new Site(
            "review",
            "Overview",
            List.of(),
            "It has no login.",
            config -> routes.register(config, "/"),
            () -> store.queue().graded().exercises().size()),
        "127.0.0.1",
        port,
        notices);
  }

  /** Returns once the server is listening. */
  public static Server listen(Site site, String host, int port, Consumer<String> notices)
      throws InputException {
    try {
      Server server = new Server(InetAddress.getByName(host), host, port, site, notices);
      server.javalin.start();
      ForkJoinPool.commonPool().execute(Server::loadLayoutLibrary);
      return server;
    } catch (UnknownHostException e) {
      throw new InputException(
          "kleene %s: there is no host %s. Give --host a name or an address of this machine."
              .formatted(site.command, host));
    } catch (JavalinException e) {
      throw new InputException(
          "kleene %s: cannot listen on port %d of %s: %s. Choose another --port (0 takes any free one)."
              .formatted(site.command, port, host, rootCause(e)));
    }
  }

  /** Where a browser on this machine finds the first page. */
  public URI address() {
    InetAddress shown = address.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : address;
    String host = shown.getHostAddress();
    return URI.create(
        "http://"
            + (shown instanceof Inet6Address ? "[" + host + "]" : host)
            + ":"
            + javalin.port()
            + "/");
  }

  /** Whether only this machine can connect. */
  public boolean isLocal() {
    return address.isLoopbackAddress();
  }

  public int exerciseCount() {
    return exerciseCount.getAsInt();
  }

  /** Each as in "GET /exercises/{id}". */
  public List<String> routes() {
    return javalin.unsafe.internalRouter.allHttpHandlers().stream()
        .map(parsed -> parsed.endpoint)
        .filter(endpoint -> endpoint.method.isHttpMethod())
        .map(endpoint -> endpoint.method.name() + " " + endpoint.path)
        .toList();
  }

  /** Waits until the server is closed. */
  public void join() throws InterruptedException {
    javalin.jettyServer().server().join();
  }

  @Override
  public void close() {
    javalin.stop();
  }

  private static void configure(JavalinConfig config, InetAddress address, int port) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.http.prefer405over404 = true;
    // Links are relative, so that a proxy may add a prefix; a trailing slash would misdirect them.
    config.router.ignoreTrailingSlashes = false;
    config.staticFiles.add(
        files -> {
          files.hostedPath = "/assets";
          files.directory = "/web";
        });
    config.jetty.addConnector(
        (server, http) -> {
          ServerConnector connector = new ServerConnector(server, new HttpConnectionFactory(http));
          connector.setHost(address.getHostAddress());
          connector.setPort(port);
          connector.setAcceptQueueSize(WAITING_CONNECTIONS);
          return connector;
        });
  }

  /** Spares the first visitor the second or so that this takes. */
  private static void loadLayoutLibrary() {
    new Diagram(List.of(new Diagram.State(0, "q", true, true)), List.of()).svg("");
  }

  private static String rootCause(Throwable failure) {
    return failure.getCause() != null
        ? rootCause(failure.getCause())
        : Objects.requireNonNullElse(failure.getMessage(), "the system refused");
  }
}
