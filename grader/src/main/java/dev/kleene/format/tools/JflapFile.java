package dev.kleene.format.tools;

import dev.kleene.format.diagram.Point;
import dev.kleene.reading.Matching;
import dev.kleene.text.English;
import dev.kleene.text.Span;
import dev.kleene.text.Unicode;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** A file of JFLAP 4 to 7, or of JFLAP 8 with its own schema. States go by id, as names repeat. */
public final class JflapFile {
  private static final Set<String> WRAPPERS = Set.of("editor_panel", "transition_graph");
  private static final Set<String> READABLE = Set.of("fa", "re", "moore", "mealy");
  private static final Pattern COORDINATE = Pattern.compile("-?\\d{1,5}(?:\\.\\d{1,20})?");

  private final XmlElement structure;
  private final String type;

  /** JFLAP 8 keeps the places of the states outside the machine. */
  private final List<XmlElement> points;

  private final StateGraph graph = new StateGraph(Tool.JFLAP);

  private JflapFile(XmlElement structure, String type, List<XmlElement> points) {
    this.points = points;
    this.structure = structure;
    this.type = type;
  }

  public static JflapFile parse(String text) throws UnreadableException {
    if (text.length() > ToolFiles.MOST_CHARACTERS) {
      throw fault("too-large", "The JFLAP file is larger than the limit of 2 MB.", "");
    }
    XmlElement structure = XmlElement.parse(text);
    if (!structure.name().equals("structure")) {
      throw ToolFiles.notRead("This is XML, but not a JFLAP file.");
    }
    List<XmlElement> points = new ArrayList<>();
    while (WRAPPERS.contains(structure.attribute("type"))
        && structure.child("structure").isPresent()) {
      structure
          .child("state_point_map")
          .ifPresent(map -> points.addAll(map.children("state_point")));
      structure = structure.child("structure").orElseThrow();
    }
    String written =
        Unicode.lowerCase((structure.attribute("type") + structure.text("type")).strip());
    String type =
        switch (written) {
          case "fsa" -> "fa";
          case "regex" -> "re";
          default -> written.replace("_machine", "");
        };
    if (!READABLE.contains(type)) {
      throw Tool.JFLAP.holds(describe(type));
    }
    return new JflapFile(structure, type, points);
  }

  private static String describe(String type) {
    return switch (type) {
      case "pda" -> "a pushdown automaton";
      case "turing", "turingbb", "tm", "multi_tm" -> "a Turing machine";
      case "grammar" -> "a grammar";
      case "lsystem" -> "an L-system";
      case "" -> "a structure with no type";
      default -> "a structure of type \"" + English.excerpt(type) + '"';
    };
  }

  public boolean isExpression() {
    return type.equals("re");
  }

  /** JFLAP saves the expression for the empty word as no text at all. */
  public String expression() throws UnreadableException {
    XmlElement expression =
        structure
            .tree()
            .filter(element -> Set.of("expression", "exp").contains(element.name()))
            .findFirst()
            .orElseThrow(
                () ->
                    fault(
                        "damaged-file",
                        "The JFLAP file holds no expression.",
                        "Save it again from JFLAP."));
    return expression.text().isBlank() ? "ε" : expression.text().strip();
  }

  /** With {@code setsInLabels}, a label names its state, as JFLAP's own conversions have it. */
  public StateGraph machine(boolean setsInLabels) throws UnreadableException {
    if (type.equals("mealy")) {
      graph.markMealy();
    }
    if (structure.attribute("type").isEmpty()) {
      readClassic(structure.child("automaton").orElse(structure), setsInLabels);
    } else {
      readVersion8();
    }
    return graph;
  }

  private void readClassic(XmlElement automaton, boolean setsInLabels) throws UnreadableException {
    for (XmlElement state : automaton.children("state")) {
      String label = Matching.replaceAll(state.text("label").strip(), "^\\{|}$", "");
      boolean isSet = setsInLabels && Matching.matches(label, "\\w{1,20}(?:, ?\\w{1,20}){0,200}");
      String id =
          declare(state.attribute("id"), isSet ? "{" + label + "}" : state.attribute("name"));
      graph.mark(id, state.child("initial").isPresent(), state.child("final").isPresent());
      place(id, state);
      if (type.equals("moore")) {
        graph.output(id, state.text("output"));
      }
    }
    for (XmlElement move : automaton.children("transition")) {
      graph.edge(
          known(move.text("from")),
          known(move.text("to")),
          move.text("read"),
          type.equals("mealy") ? move.text("transout") : null);
    }
  }

  private void readVersion8() throws UnreadableException {
    for (XmlElement state : part("state_set", "state")) {
      declare(state.text("id"), state.text("name"));
    }
    for (XmlElement entry : points) {
      entry.child("point").ifPresent(point -> place(entry.text("state").strip(), point));
    }
    for (XmlElement state : part("start_state", "state")) {
      if (state.child("id").isPresent()) {
        graph.mark(known(state.text("id")), true, false);
      }
    }
    for (XmlElement state : part("final_states", "state")) {
      graph.mark(known(state.text("id")), false, true);
    }
    Map<List<String>, String> ofMoves = new HashMap<>();
    for (XmlElement function : part("output_set", "output_func")) {
      if (type.equals("moore")) {
        graph.output(end(function, "state"), function.text("output"));
      } else {
        ofMoves.put(
            List.of(end(function, "state"), function.text("input")), function.text("output"));
      }
    }
    for (XmlElement move : part("transition_set", "fsa_trans")) {
      String from = end(move, "from");
      String input = move.text("input");
      graph.edge(from, end(move, "to"), input, ofMoves.get(List.of(from, input)));
    }
  }

  /** A place has no bearing on the mark, so one that is no number is only left out. */
  private void place(String id, XmlElement point) {
    String x = point.text("x").strip();
    String y = point.text("y").strip();
    if (Matching.matches(x, COORDINATE) && Matching.matches(y, COORDINATE)) {
      graph.drawnAt(id, new Point(Double.parseDouble(x), Double.parseDouble(y)));
    }
  }

  private List<XmlElement> part(String partType, String item) {
    return structure.children("structure").stream()
        .filter(part -> part.attribute("type").equals(partType))
        .flatMap(part -> part.children(item).stream())
        .toList();
  }

  private String declare(String rawId, String name) throws UnreadableException {
    String id = rawId.strip();
    if (graph.has(id)) {
      throw fault(
          "damaged-file",
          "Two states of the JFLAP file have the id " + English.quoted(id) + ".",
          "Save it again from JFLAP.");
    }
    graph.caption(id, name);
    return id;
  }

  private String end(XmlElement element, String role) throws UnreadableException {
    return known(element.child(role).map(state -> state.text("id")).orElse(""));
  }

  private String known(String id) throws UnreadableException {
    if (!graph.has(id.strip())) {
      throw fault(
          "damaged-file",
          "The JFLAP file refers to a state with the id "
              + English.quoted(id.strip())
              + ", but has no such state.",
          "Save it again from JFLAP.");
    }
    return id.strip();
  }

  private static UnreadableException fault(String code, String problem, String hint) {
    return new UnreadableException(code, Span.NOWHERE, problem, hint);
  }
}
