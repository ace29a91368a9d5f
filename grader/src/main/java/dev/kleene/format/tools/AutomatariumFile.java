package dev.kleene.format.tools;

import dev.kleene.reading.Matching;
import dev.kleene.text.UnreadableException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Automatarium's project file, in which the label "ab" means a or b. */
final class AutomatariumFile {
  private static final Pattern PART = Pattern.compile("\\[.-.]|\\S");

  /** The order of its ranges. */
  private static final String RANGED =
      "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

  private AutomatariumFile() {}

  static StateGraph read(JsonValue file) throws UnreadableException {
    JsonValue config = file.get("config");
    String type = file.has("projectType") ? file.text("projectType") : config.text("type");
    if (!type.equals("FSA")) {
      throw Tool.AUTOMATARIUM.holds(
          type.equals("PDA") ? "a pushdown automaton" : "a Turing machine");
    }
    StateGraph graph = new StateGraph(Tool.AUTOMATARIUM);
    for (JsonValue state : file.get("states").items()) {
      String id = state.text("id");
      String name = state.text("name");
      graph.caption(id, name.isBlank() ? config.text("statePrefix") + id : name);
      graph.mark(id, id.equals(file.text("initialState")), state.isTrue("isFinal"));
    }
    for (JsonValue move : file.get("transitions").items()) {
      for (String label : labels(move.text("read"))) {
        graph.edge(move.text("from"), move.text("to"), label);
      }
    }
    return graph;
  }

  /** !a, !(a&b) and ![a-z] are any symbol but those. */
  private static List<String> labels(String read) {
    if (read.length() > 1 && read.startsWith("!")) {
      String excluded = read.substring(1);
      boolean several = excluded.startsWith("(") && excluded.endsWith(")");
      String listed =
          several ? excluded.substring(1, excluded.length() - 1).replace("&", "") : excluded;
      return List.of("Σ - {" + String.join(",", labels(listed.replace("!", ""))) + "}");
    }
    return read.isBlank()
        ? List.of("")
        : Matching.matcher(read, PART).results().map(part -> ranges(part.group())).toList();
  }

  /** A range may run on from the digits into the letters, which Unicode does not order so. */
  private static String ranges(String part) {
    int first = part.length() == 5 ? RANGED.indexOf(part.charAt(1)) : -1;
    int last = part.length() == 5 ? RANGED.indexOf(part.charAt(3)) : -1;
    if (first < 0 || last < first) {
      return part;
    }
    return Stream.of(Matching.split(RANGED.substring(first, last + 1), "(?<=[9z])"))
        .filter(run -> !run.isEmpty())
        .map(run -> run.charAt(0) + "-" + run.charAt(run.length() - 1))
        .collect(Collectors.joining("", "[", "]"));
  }
}
