package dev.kleene.cli;

import dev.kleene.text.Characters;
import dev.kleene.text.English;
import dev.kleene.text.InputException;
import dev.kleene.web.Server;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    description = "Serve a practice page and a JSON API.",
    footer = {
      "%nIt runs until you press Ctrl+C, and stores nothing. A changed exercise shows on reload, and a broken one is reported here.",
      "%nExample:%n  kleene serve exercises"
    })
final class ServeCommand implements Command {
  private static final int LAST_PORT = 65_535;

  @Parameters(
      index = "0",
      paramLabel = "EXERCISES",
      description = "An exercise file, or a folder of them.")
  Path exercises;

  @Mixin ListenOptions listen = new ListenOptions();

  @Override
  public int run(Session session) throws InputException {
    checkPort("serve", listen.port);
    try (Server server =
        Server.start(
            exercises,
            listen.host,
            listen.port,
            session.referee(),
            notice -> tell(session, notice))) {
      session
          .out()
          .println(
              "Serving "
                  + English.count(server.exerciseCount(), "exercise")
                  + " at "
                  + server.address());
      session.out().flush();
      tell(
          session,
          (server.isLocal() ? "" : "Anyone who can reach this machine can connect, with no login. ")
              + "Press Ctrl+C to stop.");
      server.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return OK;
  }

  static void checkPort(String command, int port) throws InputException {
    if (port < 0 || port > LAST_PORT) {
      throw new InputException(
          "kleene %s: --port must be from 0 to %d, not %d.".formatted(command, LAST_PORT, port));
    }
  }

  static void tell(Session session, String notice) {
    session.err().println(Characters.printable(notice));
    session.err().flush();
  }
}
