package dev.kleene.cli;

import dev.kleene.language.Referee;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/**
 * Runs each form of {@code check}, and grades the sample class, in silence. The launcher has Java
 * archive the classes that this loads, so that later runs need hardly open the jar.
 */
public final class CdsWarmup {
  private static final List<String> EXERCISES =
      List.of("regex/ends-in-01", "regex/no-000", "automata/even-0s-even-1s");
  private static final List<String> ANSWERS =
      List.of("(0+1)*1", "Σ*01", "(ε|0)?1^2", "(0", "start: p; accept: p; p, 0 -> p");

  private CdsWarmup() {}

  /** Takes the project's root, and a scratch folder for the reports. */
  public static void main(String[] args) {
    String root = args[0];
    Main.session();
    PrintWriter silence = new PrintWriter(Writer.nullWriter());
    Session session =
        new Session(
            InputStream.nullInputStream(), silence, silence, Map.of(), false, Referee.brics());
    for (String name : EXERCISES) {
      String exercise = root + "/exercises/" + name + ".yaml";
      for (String answer : ANSWERS) {
        Cli.run(session, "check", exercise, answer);
        Cli.run(session, "check", exercise, answer, "--json");
      }
      Cli.run(session, "check", exercise, "--file", "-");
    }
    String sample = root + "/submissions-sample";
    // The second run reads the reports of the first.
    for (int run = 0; run < 2; run++) {
      Cli.run(session, "grade", root + "/exercises", sample, "--no-cross-check", "--out", args[1]);
    }
  }
}
