package dev.kleene.format.tools;

import dev.kleene.format.diagram.Point;
import dev.kleene.reading.Matching;
import dev.kleene.text.English;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A machine as a tool saved it. Nodes go by id, since captions may repeat or be empty. */
public final class StateGraph {
  private static final int MOST_EDGES = 200_000;

  /** A state, with its output if the file keeps that apart from the caption. */
  public record Vertex(
      String id, String caption, boolean start, boolean accepting, @Nullable String output) {}

  /** An empty label is ε, except in a diagram, where it is no label. */
  public record Edge(String from, String to, String label, @Nullable String output) {}

  private final Tool tool;
  private final Map<String, Vertex> vertices = new LinkedHashMap<>();
  private final List<Edge> edges = new ArrayList<>();
  private final Map<String, Point> places = new HashMap<>();
  private final Set<String> hidden = new HashSet<>();
  private final List<String> symbols = new ArrayList<>();
  private final List<String> unread = new ArrayList<>();
  private final List<String> styling = new ArrayList<>();
  private Span place = Span.NOWHERE;
  private boolean mealy;

  StateGraph(Tool tool) {
    this.tool = tool;
  }

  public Tool tool() {
    return tool;
  }

  public List<Vertex> vertices() {
    return List.copyOf(vertices.values());
  }

  public List<Edge> edges() {
    return List.copyOf(edges);
  }

  /** The alphabet, if the file has one. */
  public List<String> symbols() {
    return List.copyOf(symbols);
  }

  /** Where it stands in the text. */
  public Span place() {
    return place;
  }

  /** Where the node with this id was drawn, if the file says so. */
  public Optional<Point> placeOf(String id) {
    return Optional.ofNullable(places.get(id));
  }

  public boolean isMealy() {
    return mealy;
  }

  /** What was not understood. If no state accepts, a colour may have been meant to say so. */
  public List<String> unread(boolean someAccepts) {
    return someAccepts
        ? List.copyOf(unread)
        : Stream.concat(unread.stream(), styling.stream()).toList();
  }

  boolean has(String id) {
    return vertices.containsKey(id);
  }

  /** The node with this id, which is added if it is new. */
  Vertex vertex(String id) {
    return vertices.computeIfAbsent(id, unused -> new Vertex(id, id, false, false, null));
  }

  void caption(String id, String caption) {
    Vertex old = vertex(id);
    vertices.put(id, new Vertex(id, caption, old.start(), old.accepting(), old.output()));
  }

  /** Adds marks, and takes none away. */
  void mark(String id, boolean start, boolean accepting) {
    Vertex old = vertex(id);
    vertices.put(
        id,
        new Vertex(
            id, old.caption(), old.start() || start, old.accepting() || accepting, old.output()));
  }

  void output(String id, String output) {
    Vertex old = vertex(id);
    vertices.put(id, new Vertex(id, old.caption(), old.start(), old.accepting(), output));
  }

  void drawnAt(String id, Point point) {
    places.put(id, point);
  }

  /** Says that a node is not drawn as a state is. */
  void hide(String id) {
    hidden.add(vertex(id).id());
  }

  void edge(String from, String to, String label) throws UnreadableException {
    edge(from, to, label, null);
  }

  void edge(String from, String to, String label, @Nullable String output)
      throws UnreadableException {
    if (edges.size() == MOST_EDGES) {
      throw new UnreadableException(
          "too-large",
          Span.NOWHERE,
          "The automaton has more than the limit of " + English.count(MOST_EDGES, "move") + ".",
          "");
    }
    edges.add(new Edge(vertex(from).id(), vertex(to).id(), label, output));
    mealy |= output != null;
  }

  void symbol(String symbol) {
    symbols.add(symbol);
  }

  void markMealy() {
    mealy = true;
  }

  void notUnderstood(String source) {
    unread.add(source.strip());
  }

  void styled(String source) {
    styling.add(source.strip());
  }

  StateGraph at(Span span) {
    place = span;
    return this;
  }

  /**
   * A diagram shows its start by a bare arrow from a node that is no state, and may show an
   * accepting state by one to such a node. Those nodes and arrows become marks.
   */
  StateGraph withArrowsAsMarks() {
    Set<String> labelled = new HashSet<>();
    Set<String> entered = new HashSet<>();
    Set<String> left = new HashSet<>();
    for (Edge edge : edges) {
      left.add(edge.from());
      entered.add(edge.to());
      if (!Matching.matches(edge.label(), "(?i)\\s*|start|initial")) {
        labelled.addAll(List.of(edge.from(), edge.to()));
      }
    }
    Set<String> sources = new HashSet<>();
    Set<String> sinks = new HashSet<>();
    for (Vertex vertex : vertices.values()) {
      String id = vertex.id();
      if (labelled.contains(id) || vertex.start()) {
        continue;
      }
      boolean isSign =
          hidden.contains(id)
              || Matching.matches(vertex.caption(), "(?i)start|end|final|accept\\w*");
      if (left.contains(id) && !entered.contains(id) && (isSign || !vertex.accepting())) {
        sources.add(id);
      } else if (!left.contains(id) && isSign) {
        sinks.add(id);
      }
    }
    for (Edge edge : edges) {
      mark(edge.to(), sources.contains(edge.from()), false);
      mark(edge.from(), false, sinks.contains(edge.to()));
    }
    sinks.removeIf(id -> vertex(id).start());
    edges.removeIf(edge -> sources.contains(edge.from()) || sinks.contains(edge.to()));
    vertices.keySet().removeIf(id -> sources.contains(id) || sinks.contains(id));
    return this;
  }
}
