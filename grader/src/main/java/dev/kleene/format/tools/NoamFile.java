package dev.kleene.format.tools;

import dev.kleene.reading.Matching;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of noam and its FSM simulator: sections such as #states, and moves such as p:x>q,r. */
final class NoamFile {
  private NoamFile() {}

  static boolean isIn(String text) {
    return text.contains("#initial") && text.contains("#transitions");
  }

  static StateGraph read(String text) throws UnreadableException {
    StateGraph graph = new StateGraph(Tool.NOAM);
    String section = "";
    Pattern move = Pattern.compile("([^:]+):(.+)>([^>]+)");
    for (String item : Matching.split(text.replace("```", " ").strip(), "[\\s;]+")) {
      if (Matching.matches(item, "#(states|initial|accepting|alphabet|transitions)")) {
        section = item;
        continue;
      }
      Matcher parts = Matching.matcher(item, move);
      if (section.equals("#transitions") && item.length() < 1_000 && parts.matches()) {
        for (String target : parts.group(3).split(",", -1)) {
          graph.edge(parts.group(1), target, parts.group(2).equals("$") ? "" : parts.group(2));
        }
      } else if (section.equals("#alphabet")) {
        graph.symbol(item);
      } else if (section.equals("#transitions") && !item.isEmpty()) {
        graph.notUnderstood(item);
      } else if (!section.isEmpty() && !item.isEmpty()) {
        graph.mark(item, section.equals("#initial"), section.equals("#accepting"));
      }
    }
    return graph.at(new Span(text.lastIndexOf('\n', text.indexOf('#')) + 1, text.length()));
  }
}
