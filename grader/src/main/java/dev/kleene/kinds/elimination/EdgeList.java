package dev.kleene.kinds.elimination;

import dev.kleene.construction.Gnfa;
import dev.kleene.construction.Gnfa.Edge;
import dev.kleene.kinds.elimination.EliminationItem.Arrow;
import dev.kleene.kinds.elimination.EliminationItem.Heading;
import dev.kleene.kinds.elimination.RoundInference.Listed;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.StateNames;
import dev.kleene.regex.ExpressionReader;
import dev.kleene.regex.Regex;
import dev.kleene.steps.Equations;
import dev.kleene.steps.Leftovers;
import dev.kleene.steps.Working.Statement;
import dev.kleene.text.English;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The edges of an answer in their order, each with its states found and with the headings before
 * it.
 */
final class EdgeList {
  /** {@code source} is all that was written for it. */
  record WrittenEdge(Listed listed, Span source, Span label, boolean isLoose) {}

  private static final Pattern WORD = Pattern.compile("\\p{L}{3}|\\p{IsHan}");
  private static final Pattern ANOTHER_STATE =
      Pattern.compile("\\h?(?:,|&|and\\b)\\h?(\\S{1,40}?)[.,:]?(?=\\s|$)");

  private final PlainText plain;
  private final String text;
  private final ExpressionReader reader;
  private final Gnfa graph;
  private final GraphNames names;
  private final Leftovers leftovers;
  private final List<WrittenEdge> edges = new ArrayList<>();
  private final List<Integer> headed = new ArrayList<>();
  private final Map<Edge, String> lastLabels = new HashMap<>();

  /** The names of the student's own for the added states. */
  private final Map<String, Integer> added = new HashMap<>();

  /** Whether the last heading named a state that cannot be eliminated. */
  private boolean underNoRound;

  EdgeList(
      PlainText plain,
      ExpressionReader reader,
      Gnfa graph,
      GraphNames names,
      Leftovers leftovers,
      List<Statement<EliminationItem>> written) {
    this.plain = plain;
    this.text = plain.text();
    this.reader = reader;
    this.graph = graph;
    this.names = names;
    this.leftovers = leftovers;
    List<Statement<EliminationItem>> statements =
        written.stream().flatMap(each -> withLabel(each).stream()).toList();
    nameAddedStates(statements);
    List<Integer> pending = new ArrayList<>();
    int previousEnd = 0;
    for (int at = 0; at < statements.size(); at++) {
      Statement<EliminationItem> statement = statements.get(at);
      if (statement.name() instanceof Arrow arrow) {
        String before =
            text.substring(
                Math.min(previousEnd, statement.head().start()), statement.head().start());
        add(arrow, statement.head().through(statement.body()), before, pending);
        previousEnd = Math.max(arrow.label().end(), statement.head().end());
      } else {
        heading(statements.subList(at, statements.size())).ifPresent(pending::add);
      }
    }
  }

  List<WrittenEdge> edges() {
    return edges;
  }

  /** The states that headings eliminate, in their order. */
  List<Integer> headed() {
    return headed;
  }

  /** Nothing for a line that was left blank, a formula, or a move of the automaton. */
  private Optional<Statement<EliminationItem>> withLabel(Statement<EliminationItem> statement) {
    if (!(statement.name() instanceof Arrow arrow)) {
      return Optional.of(statement).filter(heading -> !heading.name().equals(new Heading("")));
    }
    Optional<Span> label =
        new Equations(plain, leftovers)
            .value(arrow.label().isEmpty() ? statement.body() : arrow.label());
    Span source = statement.head().through(statement.body());
    if (label.isPresent() && !reader.canRead(plain, label.get())) {
      String value = label.get().in(text);
      if (names.isExact(value) || StateNames.members(value).isPresent()) {
        leftovers.remark(source);
        return Optional.empty();
      } else if (arrow.isLoose() || !names.isState(arrow.from()) || !names.isState(arrow.to())) {
        leftovers.stray(source);
        return Optional.empty();
      }
    }
    return label.map(
        value -> new Statement<>(statement.head(), arrow.labelled(value), statement.body()));
  }

  /**
   * A new name that arrows only leave is the added start state, and one they only enter the final.
   */
  private void nameAddedStates(List<Statement<EliminationItem>> statements) {
    List<Arrow> arrows =
        statements.stream()
            .map(Statement::name)
            .filter(Arrow.class::isInstance)
            .map(Arrow.class::cast)
            .toList();
    Set<Integer> going =
        statements.stream()
            .map(this::stateOf)
            .filter(state -> state >= 0)
            .collect(Collectors.toSet());
    Set<String> tails = unknown(arrows.stream().map(Arrow::from));
    Set<String> heads = unknown(arrows.stream().map(Arrow::to));
    if (!Collections.disjoint(tails, heads)) {
      return;
    }
    // Only when a neighbour of an added state goes do its edges change.
    if (going.isEmpty()
        || !Collections.disjoint(going, graph.targets(graph.start()))
        || arrows.stream()
            .anyMatch(
                arrow ->
                    state(arrow.from()) < 0
                        && isGiven(new Edge(graph.start(), state(arrow.to())), arrow.label()))) {
      nameAddedState(tails, graph.start(), "start");
    }
    if (going.isEmpty()
        || !Collections.disjoint(going, graph.sources(graph.end()))
        || arrows.stream()
            .anyMatch(
                arrow ->
                    state(arrow.to()) < 0
                        && isGiven(new Edge(state(arrow.from()), graph.end()), arrow.label()))) {
      nameAddedState(heads, graph.end(), "final");
    }
  }

  private void nameAddedState(Set<String> candidates, int state, String role) {
    if (candidates.size() == 1) {
      String name = candidates.iterator().next();
      added.put(name, state);
      leftovers.doubt(
          English.quoted(name)
              + " is no state of the automaton, and was taken for the added "
              + role
              + " state.");
    }
  }

  private Set<String> unknown(Stream<String> ends) {
    return ends.filter(name -> !names.isState(name))
        .map(StateNames::plain)
        .collect(Collectors.toSet());
  }

  /** The state of the first of these statements, unless it only tells of what is done elsewhere. */
  private OptionalInt heading(List<Statement<EliminationItem>> from) {
    Span head = from.get(0).head();
    int state = stateOf(from.get(0));
    underNoRound = false;
    boolean hasEdges = from.size() > 1 && from.get(1).name() instanceof Arrow;
    if (!headed.isEmpty() && headed.get(headed.size() - 1) == state) {
      return OptionalInt.empty();
    } else if (state < 0 || state >= graph.start() || headed.contains(state)) {
      underNoRound = hasEdges;
      if (hasEdges) {
        leftovers.sideWorking(head);
      } else {
        leftovers.remark(head);
      }
      return OptionalInt.empty();
    } else if (!hasEdges && isHeadedLater(state, from)) {
      leftovers.remark(head);
      return OptionalInt.empty();
    }
    Matcher another = Matching.matcher(text, ANOTHER_STATE).region(head.end(), text.length());
    if (another.lookingAt() && names.isExact(another.group(1))) {
      leftovers.doubt(
          English.quoted(plain.asTyped(new Span(head.start(), another.end(1))))
              + " eliminates several states at once.");
    }
    headed.add(state);
    return OptionalInt.of(state);
  }

  /** Whether a heading for this state has edges under it further on. */
  private boolean isHeadedLater(int state, List<Statement<EliminationItem>> from) {
    return IntStream.range(1, from.size() - 1)
        .anyMatch(at -> from.get(at + 1).name() instanceof Arrow && stateOf(from.get(at)) == state);
  }

  private int stateOf(Statement<EliminationItem> statement) {
    return statement.name() instanceof Heading heading ? state(heading.state()) : -1;
  }

  private int state(String name) {
    return names.state(name).orElseGet(() -> added.getOrDefault(StateNames.plain(name), -1));
  }

  private void add(Arrow arrow, Span source, String before, List<Integer> headings) {
    Edge edge = new Edge(state(arrow.from()), state(arrow.to()));
    if (underNoRound || edge.from() < 0 || edge.to() < 0) {
      leftovers.sideWorking(source);
      return;
    }
    String label = Matching.replaceAll(arrow.label().in(text), "\\s", "");
    boolean restates = label.equals(lastLabels.get(edge)) || isGiven(edge, arrow.label());
    lastLabels.put(edge, label);
    Listed listed =
        new Listed(
            edge,
            restates,
            Matching.matcher(before, WORD).find(),
            names.mentionedIn(before),
            List.copyOf(headings));
    headings.clear();
    edges.add(new WrittenEdge(listed, source, arrow.label(), arrow.isLoose()));
  }

  /** Whether the label lists only moves that the graph has between these states. */
  private boolean isGiven(Edge edge, Span label) {
    try {
      return alternatives(graph.label(edge.from(), edge.to()))
          .containsAll(alternatives(reader.read(plain, label).regex()));
    } catch (UnreadableException e) {
      return false;
    }
  }

  private static List<Regex> alternatives(Regex regex) {
    return regex instanceof Regex.Union union ? union.parts() : List.of(regex);
  }
}
