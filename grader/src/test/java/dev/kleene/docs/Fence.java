package dev.kleene.docs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.parser.Parser;

/**
 * A fenced block of a Markdown page.
 *
 * @param info what follows the opening fence: the language, and words that readers do not see
 */
record Fence(String info, String text) {
  private static final Pattern ALPHABET = Pattern.compile("(?m)^alphabet:");

  /** A command, and the lines that the page shows below it. */
  record Command(String line, List<String> shown) {}

  static List<Fence> in(String markdown) {
    List<Fence> fences = new ArrayList<>();
    Parser.builder()
        .build()
        .parse(markdown)
        .accept(
            new AbstractVisitor() {
              @Override
              public void visit(FencedCodeBlock block) {
                fences.add(new Fence(block.getInfo(), block.getLiteral()));
              }
            });
    return fences;
  }

  Optional<String> fileName() {
    return attribute("title");
  }

  /** The exercise file to which this block is a right answer. */
  Optional<String> answeredExercise() {
    return attribute("answers");
  }

  private Optional<String> attribute(String name) {
    return Pattern.compile(name + "=\"([^\"]+)\"")
        .matcher(info)
        .results()
        .map(value -> value.group(1))
        .findFirst();
  }

  boolean isExercise() {
    return info.startsWith("yaml") && ALPHABET.matcher(text).find();
  }

  /** A command goes on past a backslash, and past a line that leaves a single quote open. */
  List<Command> commands() {
    List<Command> commands = new ArrayList<>();
    List<String> lines = info.startsWith("console") ? text.lines().toList() : List.of();
    int next = 0;
    while (next < lines.size()) {
      StringBuilder line = new StringBuilder(lines.get(next++));
      if (line.indexOf("$ ") == 0) {
        while (next < lines.size() && isOpen(line.toString())) {
          line.append('\n').append(lines.get(next++));
        }
        commands.add(new Command(line.substring(2), new ArrayList<>()));
      } else if (!commands.isEmpty()) {
        commands.get(commands.size() - 1).shown.add(line.toString());
      }
    }
    return commands;
  }

  private static boolean isOpen(String command) {
    return command.endsWith("\\") || command.replaceAll("'[^']*'|\"[^\"]*\"", "").contains("'");
  }
}
