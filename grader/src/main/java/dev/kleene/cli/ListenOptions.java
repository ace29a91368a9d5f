package dev.kleene.cli;

import picocli.CommandLine.Option;

/** Where a server listens. */
final class ListenOptions {
  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port (default: 8080); 0 takes any free one.")
  int port = 8080;

  @Option(
      names = "--host",
      paramLabel = "H",
      description =
          "The address to listen on (default: 127.0.0.1); 0.0.0.0 lets other machines in.")
  String host = "127.0.0.1";
}
