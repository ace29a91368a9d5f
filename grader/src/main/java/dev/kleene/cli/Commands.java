package dev.kleene.cli;

import dev.kleene.text.Characters;
import dev.kleene.text.InputException;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** The commands by name, under picocli. Only the one that runs is loaded and reflected on. */
final class Commands {
  static final List<String> NAMES =
      List.of(
          "grade",
          "review",
          "check",
          "compare",
          "convert",
          "solve",
          "new",
          "validate",
          "handout",
          "generate",
          "hook",
          "bundle",
          "serve",
          "course",
          "completion");

  static {
    // Or else picocli looks for Groovy, and a class that is not in the archive opens the jar.
    System.setProperty("picocli.disable.closures", "true");
  }

  private Commands() {}

  static int run(Session session, String name, String[] args) throws InputException {
    CommandLine line = commandLine(name);
    line.setCommandName("kleene " + name);
    try {
      if (line.parseArgs(args).isUsageHelpRequested()) {
        line.usage(session.out(), Ansi.OFF);
        return Command.OK;
      }
    } catch (ParameterException e) {
      session
          .err()
          .println("kleene " + name + ": " + Characters.printable(String.valueOf(e.getMessage())));
      CommandLine.UnmatchedArgumentException.printSuggestions(e, session.err());
      session.err().println("See: kleene " + name + " --help");
      return Command.UNUSABLE;
    }
    return line.<Command>getCommand().run(session);
  }

  static void printUsage(PrintWriter out) {
    whole().usage(out, Ansi.OFF);
  }

  /** Every command under one root, for help and for shell completion. */
  static CommandLine whole() {
    CommandSpec spec = CommandSpec.create().name("kleene").mixinStandardHelpOptions(true);
    spec.usageMessage()
        .description("An autograder for regular expressions and finite automata.")
        .footer(
            "%nExample:%n  kleene grade exercises submissions-sample%n%nEach command has its own --help.");
    CommandLine root = new CommandLine(spec);
    NAMES.forEach(name -> root.addSubcommand(name, commandLine(name)));
    return root;
  }

  private static CommandLine commandLine(String name) {
    CommandLine line = new CommandLine(create(name));
    line.getCommandSpec()
        .addOption(
            OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
    line.getCommandSpec().usageMessage().sortOptions(false);
    // An answer may begin with @, and must never be taken for the name of a file of arguments.
    return line.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
  }

  private static Command create(String name) {
    return switch (name) {
      case "grade" -> new GradeCommand();
      case "review" -> new ReviewCommand();
      case "check" -> new CheckCommand();
      case "compare" -> new CompareCommand();
      case "convert" -> new ConvertCommand();
      case "solve" -> new SolveCommand();
      case "new" -> new NewCommand();
      case "validate" -> new ValidateCommand();
      case "handout" -> new HandoutCommand();
      case "generate" -> new GenerateCommand();
      case "hook" -> new HookCommand();
      case "bundle" -> new BundleCommand();
      case "serve" -> new ServeCommand();
      case "course" -> new CourseCommand();
      case "completion" -> new CompletionCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }
}
