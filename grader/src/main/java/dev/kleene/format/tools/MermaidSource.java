package dev.kleene.format.tools;

import dev.kleene.reading.Matching;
import dev.kleene.text.English;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A state diagram or a flowchart in Mermaid. */
final class MermaidSource {
  private static final String ENTRY = "[*]";
  private static final int LONGEST_LINE = 2_000;

  /** Compiled only when an answer needs them. */
  private static final class Patterns {
    static final String ID_CHARACTER = "[\\p{L}\\p{N}_'∅]";
    static final String ID = ID_CHARACTER + "++";
    static final Pattern OPENING =
        Pattern.compile(
            "(?m)(?:```\\h*+[Mm]ermaid\\s++(?:%%[^\\n]*+\\s++)*+)?(?=\\p{L})\\b(?:(stateDiagram(?:-v2)?)|(?:graph|flowchart)\\h++(?:LR|RL|TD|TB|BT)|flowchart$)(?![\\w-])");
    static final Pattern LINE =
        Pattern.compile("(?:[^\\n;\"&#]|\"[^\"\\n]*+\"|[&#]#?\\w++;|[\"&#])++");
    static final Pattern LAYOUT =
        Pattern.compile(
            "%%.*|(?:direction|linkStyle|subgraph|accTitle|accDescr|classDef)\\b.*|end");
    static final Pattern SET_NOTE =
        Pattern.compile("note (?:left|right) of (" + ID + ")\\h*+:\\h*+(\\{[^{}]*+})");
    static final Pattern CLASS = Pattern.compile("class\\h++(.+)\\h(\\w++)");
    static final Pattern TRANSITION =
        Pattern.compile(
            "([^\\s:]+?)(?::::(\\w++))?\\h*+-->\\h*+([^\\s:]++)(?::::(\\w++))?\\h*+(?::(.*))?");
    static final Pattern END =
        Pattern.compile(
            "(?<!" + ID_CHARACTER + ")" + ID_CHARACTER + "{1,200}+(?=\\h*+-->)|(?<=-->\\h?)" + ID);
    static final Pattern NAMING = Pattern.compile("state\\h++\"(.*)\"\\h++as\\h++(\\S++)");
    static final Pattern DESCRIPTION = Pattern.compile("(" + ID + ")\\h*+(?::::(\\w++)|:(.*))?");
    static final Pattern NODE =
        Pattern.compile(
            "\\h*+("
                + ID
                + "|\\[\\*])(?:\\h?([(\\[{>]{1,3}?)(?![(\\[])(?:\\h*+\"([^\"]*+)\"\\h*+|([^()\\[\\]]*?))[)\\]}]++(?![)\\]]))?(?::::(\\w++))?\\h*+");
    static final Pattern LINK =
        Pattern.compile(
            "(<)?(?:(?:-{2,}+>|={2,}+>|-\\.++->)\\h*+(?:\\|([^|]*+)\\|)?|(?:--|==|-\\.)(.+?)(?:-{2,}+>|={2,}+>|\\.->))");
  }

  private final StateGraph graph = new StateGraph(Tool.MERMAID);

  /** The nodes that are drawn as one circle. */
  private final Set<String> circles = new HashSet<>();

  /** A node as it was written, for each shape that is shown. */
  private final Map<String, String> shapes = new LinkedHashMap<>();

  /** The set that a note gives for a state. */
  private final Map<String, String> notedSets = new LinkedHashMap<>();

  /** The names at the ends of arrows, which a line such as "ID: 1234" does not describe. */
  private final Set<String> joined = new HashSet<>();

  private MermaidSource() {}

  static boolean isIn(String text) {
    return Stream.of("stateDiagram", "graph ", "flowchart").anyMatch(text::contains)
        && text.contains(">")
        && Matching.matcher(text, Patterns.OPENING).find();
  }

  static List<StateGraph> read(String typed) throws UnreadableException {
    if (!isIn(typed)) {
      return List.of();
    }
    String text = typed.strip().contains("\n") ? typed : typed.replace("   ", "  \n");
    List<MatchResult> openings = Matching.matcher(text, Patterns.OPENING).results().toList();
    List<StateGraph> graphs = new ArrayList<>();
    for (int i = 0; i < openings.size(); i++) {
      int next = i + 1 < openings.size() ? openings.get(i + 1).start() : text.length();
      graphs.add(new MermaidSource().lines(text, openings.get(i), next));
    }
    return graphs;
  }

  /** With no fence to end it, a diagram ends at the last line that is Mermaid's. */
  private StateGraph lines(String text, MatchResult opening, int limit) throws UnreadableException {
    int fence = text.substring(0, limit).indexOf("```", opening.end());
    Matcher lines =
        Matching.matcher(text, Patterns.LINE).region(opening.end(), fence < 0 ? limit : fence);
    Matching.matcher(text, Patterns.END)
        .region(opening.end(), limit)
        .results()
        .forEach(found -> joined.add(found.group()));
    List<String> pending = new ArrayList<>();
    int end = opening.end();
    while (lines.find()) {
      String line = lines.group().strip();
      if (line.isEmpty()) {
        continue;
      }
      boolean understood =
          line.length() < LONGEST_LINE
              && (setting(line) || (opening.group(1) != null ? ofStates(line) : ofFlowchart(line)));
      if (understood) {
        pending.forEach(graph::notUnderstood);
        pending.clear();
        end = lines.end();
      } else {
        pending.add(line);
      }
    }
    if (fence >= 0) {
      pending.forEach(graph::notUnderstood);
      end = fence + "```".length();
    }
    if (Set.copyOf(notedSets.values()).size() == joined.size()) {
      notedSets.forEach(graph::caption);
    }
    graph.withArrowsAsMarks();
    // People take ((q)) for a double circle where the other states have another shape.
    circles.removeIf(id -> !graph.has(id));
    if (circles.size() < graph.vertices().size()) {
      circles.stream().sorted().forEach(id -> graph.styled(id + "((" + id + "))"));
    }
    if (circles.isEmpty() && shapes.size() > 1) {
      shapes.values().forEach(graph::styled);
    }
    return graph.at(new Span(opening.start(), end));
  }

  private boolean setting(String line) {
    Matcher classes = Matching.matcher(line, Patterns.CLASS);
    if (classes.matches()) {
      for (String id : classes.group(1).split(",", -1)) {
        classify(id.strip(), classes.group(2), line);
      }
    } else if (line.startsWith("style ") || line.startsWith("note ")) {
      Matcher note = Matching.matcher(line, Patterns.SET_NOTE);
      if (note.lookingAt() && joined.contains(note.group(1))) {
        notedSets.put(note.group(1), note.group(2));
      }
      graph.styled(line);
    } else {
      return Matching.matches(line, Patterns.LAYOUT);
    }
    return true;
  }

  private void classify(String id, @Nullable String name, String line) {
    if (name != null && Matching.matches(name, "(?i)(?:accept|final).*")) {
      graph.mark(id, false, true);
    } else if (name != null) {
      graph.styled(line);
    }
  }

  private boolean ofStates(String line) throws UnreadableException {
    Matcher move = Matching.matcher(line, Patterns.TRANSITION);
    Matcher naming = Matching.matcher(line, Patterns.NAMING);
    Matcher description = Matching.matcher(line, Patterns.DESCRIPTION);
    if (move.matches()) {
      edge(move.group(1), move.group(3), move.group(5));
      classify(move.group(1), move.group(2), line);
      classify(move.group(3), move.group(4), line);
    } else if (naming.matches()) {
      graph.caption(naming.group(2), shown(naming.group(1)));
    } else if (description.matches() && joined.contains(description.group(1))) {
      String id = description.group(1);
      String shown = description.group(3) == null ? "" : shown(description.group(3));
      // A description takes the place of the name, but only a set or an output says more.
      if (shown.contains("/") || shown.contains("{")) {
        graph.caption(id, shown);
      }
      classify(id, description.group(2), line);
      graph.styled(line);
    } else {
      return false;
    }
    return true;
  }

  /** Nodes joined by links, or by ampersands. Nothing is added unless all the line is read. */
  private boolean ofFlowchart(String line) throws UnreadableException {
    List<List<MatchResult>> ends = new ArrayList<>(List.of(new ArrayList<>()));
    List<MatchResult> links = new ArrayList<>();
    Matcher node = Matching.matcher(line, Patterns.NODE);
    Matcher link = Matching.matcher(line, Patterns.LINK);
    for (int at = 0; at < line.length(); ) {
      if (!node.region(at, line.length()).lookingAt()) {
        return false;
      }
      ends.get(links.size()).add(node.toMatchResult());
      at = node.end();
      if (line.startsWith("&", at)) {
        at++;
      } else if (link.region(at, line.length()).lookingAt() && link.end() < line.length()) {
        links.add(link.toMatchResult());
        ends.add(new ArrayList<>());
        at = link.end();
      } else if (at < line.length() || (links.isEmpty() && Matching.matches(line, "\\p{L}{2,}"))) {
        return false;
      }
    }
    ends.stream().flatMap(List::stream).forEach(each -> shape(each, line));
    for (int i = 0; i < links.size(); i++) {
      MatchResult each = links.get(i);
      String label = each.group(2) != null ? each.group(2) : each.group(3);
      for (MatchResult from : ends.get(i)) {
        for (MatchResult to : ends.get(i + 1)) {
          edge(from.group(1), to.group(1), label);
          if (each.group(1) != null) {
            edge(to.group(1), from.group(1), label);
          }
        }
      }
    }
    return true;
  }

  private void shape(MatchResult node, String line) {
    String id = node.group(1);
    if (node.group(2) != null) {
      String caption = shown(Objects.requireNonNullElse(node.group(3), node.group(4)));
      graph.caption(id, caption.isEmpty() ? id : caption);
      graph.mark(id, false, node.group(2).equals("((("));
      if (caption.isEmpty() && !node.group(2).equals("(((")) {
        graph.hide(id);
      } else {
        shapes.putIfAbsent(node.group(2), node.group().strip());
        if (node.group(2).equals("((")) {
          circles.add(id);
        }
      }
    }
    classify(id, node.group(5), line);
  }

  private void edge(String from, String to, @Nullable String label) throws UnreadableException {
    if (from.equals(ENTRY) || to.equals(ENTRY)) {
      if (label == null
          || Matching.matches(
              label, "(?i)\\s*(?:start|initial|accept\\w*|final|\\{\\p{L}[\\p{N}_][^{}]*})?\\s*")) {
        graph.mark(from.equals(ENTRY) ? to : from, from.equals(ENTRY), to.equals(ENTRY));
      } else {
        throw Tool.MERMAID.beyond(
            "has the label " + English.quoted(label.strip()) + " on an arrow of [*]");
      }
    } else {
      graph.edge(from, to, label == null ? "" : shown(label));
    }
  }

  private static String shown(String text) {
    String unquoted = Matching.replaceFirst(text.strip(), "^\"(.*)\"$", "$1");
    return Entities.decoded(
            Matching.replaceAll(
                Matching.replaceAll(unquoted, "(?i)<br\\h*/?>", "\n"), "</?[a-z]{1,4}>", ""))
        .strip();
  }
}
