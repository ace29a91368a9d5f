package dev.kleene.format;

import dev.kleene.automata.Alphabet;
import dev.kleene.format.Draft.Label;
import dev.kleene.format.Draft.Name;
import dev.kleene.format.Draft.Output;
import dev.kleene.format.Draft.Target;
import dev.kleene.format.MachineReader.Expecting;
import dev.kleene.format.tools.StateGraph;
import dev.kleene.format.tools.StateGraph.Edge;
import dev.kleene.format.tools.StateGraph.Vertex;
import dev.kleene.format.tools.Tool;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.Spellings;
import dev.kleene.reading.StateNames;
import dev.kleene.text.English;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Makes a draft of what another tool saved. */
final class GraphDraft {
  private final StateGraph graph;
  private final Draft draft;
  private final Expecting expecting;
  private final Map<String, Name> byId = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  private GraphDraft(StateGraph graph, PlainText text, Expecting expecting) {
    this.graph = graph;
    this.draft = new Draft(text);
    this.expecting = expecting;
  }

  static Draft of(StateGraph graph, PlainText text, Expecting expecting)
      throws UnreadableException {
    GraphDraft copy = new GraphDraft(graph, text, expecting);
    copy.draft.drawnWith(graph, text.inPlain(graph.place().start()));
    List<Vertex> vertices = graph.vertices();
    boolean moore =
        graph.tool().isDiagram()
            && !vertices.isEmpty()
            && vertices.stream().allMatch(copy::showsOutput);
    vertices.forEach(
        vertex ->
            copy.addState(
                vertex,
                moore
                    || (expecting == Expecting.OUTPUT
                        && graph.tool().isDiagram()
                        && vertex.caption().contains("/"))));
    for (Edge edge : graph.edges()) {
      Target to = new Target(List.of(copy.state(edge.to())), null);
      copy.draft.arrow(copy.state(edge.from()), copy.labels(edge), to);
    }
    return copy.draft;
  }

  private boolean showsOutput(Vertex vertex) {
    return Matching.matches(
            vertex.caption(), expecting == Expecting.OUTPUT ? "(?s).+[/\\n|].+" : "(?s).+/.+")
        && (expecting == Expecting.OUTPUT || !vertex.accepting());
  }

  private Name state(String id) {
    return Objects.requireNonNull(byId.get(id));
  }

  private void addState(Vertex vertex, boolean showsOutput) {
    String caption = vertex.caption();
    String output = vertex.output();
    if (showsOutput) {
      int cut =
          caption.contains("/")
              ? caption.indexOf('/')
              : Math.max(caption.lastIndexOf('\n'), caption.lastIndexOf('|'));
      output = caption.substring(cut + 1);
      caption = caption.substring(0, cut);
    }
    Name state = name(vertex.id(), Matching.replaceAll(caption.strip(), "[\\s\\p{Cntrl}]+", " "));
    byId.put(vertex.id(), state);
    draft.declared.add(state);
    graph.placeOf(vertex.id()).ifPresent(place -> draft.places.put(state.text(), place));
    new Marks(vertex.start(), vertex.accepting()).apply(state, draft);
    if (output != null) {
      draft.outputs.add(new Output(state, null, Spellings.output(output.strip())));
    }
  }

  /** Where states are sets, a caption such as "A = {1,2}" names the set. */
  private Name name(String id, String caption) {
    String written =
        caption.isEmpty()
            ? "q" + id
            : graph.tool().isDiagram() ? StateNames.plain(caption) : caption;
    if (expecting == Expecting.SETS_AS_STATES && graph.tool() != Tool.JFLAP) {
      Name set =
          new Name(
              Matching.replaceFirst(written, "^\\w{1,9} ?[=:]? ?(?=\\{.*}$)", ""),
              Span.NOWHERE,
              false);
      if (set.isSet() && taken.add(set.key())) {
        return set;
      }
    }
    String name = written;
    while (!taken.add(name)) {
      name += "#" + id;
    }
    if (!name.equals(written)) {
      draft.note(
          "Two states are named %s, so one is called %s here."
              .formatted(English.excerpt(written), English.excerpt(name)));
    }
    return new Name(name, Span.NOWHERE, true);
  }

  private List<Label> labels(Edge edge) throws UnreadableException {
    String text = edge.label();
    if (!graph.tool().isDiagram()) {
      String output = edge.output();
      return List.of(
          new Label(text, output == null ? null : Spellings.output(output.strip()), Span.NOWHERE));
    }
    String move =
        "from %s to %s"
            .formatted(
                English.excerpt(state(edge.from()).text()),
                English.excerpt(state(edge.to()).text()));
    if (text.isBlank()) {
      throw graph.tool().beyond("has no label on its arrow " + move);
    } else if (Matching.matches(text, "(?s).*\\\\\\p{L}{2}.*") && !Spellings.isEpsilon(text)) {
      throw graph
          .tool()
          .beyond(
              "has a command that Kleene does not know on its arrow "
                  + move
                  + ": "
                  + English.quoted(text));
    }
    Alphabet alphabet = draft.text.alphabet();
    String signs = expecting == Expecting.OUTPUT && !text.contains("/") ? "|:" : "/";
    int firstSign = outputSign(text, signs);
    boolean writes =
        firstSign > 0
            && firstSign < text.length() - 1
            && (expecting == Expecting.OUTPUT || !alphabet.contains('/'));
    List<Label> labels = new ArrayList<>();
    for (String part : writes ? Matching.split(text, "(?<!‘)[,;\\n]") : text.split("\n", -1)) {
      String label = writes ? part.strip() : Matching.replaceFirst(part, "(?<=.),\\h*$", "");
      int sign = writes ? outputSign(label, signs) : -1;
      if (!part.isBlank()) {
        labels.add(
            new Label(
                (sign < 0 ? label : label.substring(0, sign)).strip(),
                sign < 0 ? null : Spellings.output(label.substring(sign + 1).strip()),
                Span.NOWHERE));
      }
    }
    return Label.sharingOutputs(labels);
  }

  /** Where one of these signs first stands, or -1. At the very start it is the symbol read. */
  private static int outputSign(String label, String signs) {
    return IntStream.range(1, label.length())
        .filter(at -> signs.indexOf(label.charAt(at)) >= 0)
        .findFirst()
        .orElse(-1);
  }
}
