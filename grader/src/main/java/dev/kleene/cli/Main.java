package dev.kleene.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kleene.language.Referee;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** The jar's entry point. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(Cli.run(session(), asUtf8(args)));
  }

  static Session session() {
    return new Session(
        System.in,
        new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8),
        new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        System.getenv(),
        isTerminal(),
        Referee.brics());
  }

  /** Whether standard error is a terminal. Where the system does not say, the console decides. */
  @SuppressWarnings("SystemConsoleNull") // JDK 22 to 24 always have one; that only costs a bar
  private static boolean isTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      return System.console() != null;
    }
  }

  /**
   * In the C locale the JVM has already spoiled every ε among the arguments; Linux still has it.
   */
  private static String[] asUtf8(String[] args) {
    if (String.join("", args).indexOf('\uFFFD') < 0) {
      return args;
    }
    try {
      String[] all =
          new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), UTF_8).split("\0", -1);
      int end = all.length - 1;
      return end > args.length ? Arrays.copyOfRange(all, end - args.length, end) : args;
    } catch (IOException e) {
      return args;
    }
  }
}
