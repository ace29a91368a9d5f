package dev.kleene.format.diagram;

import dev.kleene.automata.Automaton;
import dev.kleene.automata.Automaton.Move;
import dev.kleene.automata.Budget;
import dev.kleene.automata.Share;
import dev.kleene.automata.Transducer;
import dev.kleene.construction.Gnfa;
import dev.kleene.reading.Matching;
import dev.kleene.text.Characters;
import dev.kleene.text.English;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What to draw: states, and at most one labelled edge from each state to each state. */
public record Diagram(List<State> states, List<Edge> edges) {
  public static final int MAX_STATES = 32;
  public static final int MAX_EDGES = 48;

  /** The most characters in a label or a state's name. */
  public static final int MAX_LABEL = 80;

  private static final long STEPS_FOR_TWO_EDGES = 20_000;

  /** So many consecutive characters are written as a range: 0–9. */
  private static final int SHORTEST_RANGE = 5;

  /** A state. Edges and pages know it by {@code index}, which stays when others are left out. */
  public record State(
      int index,
      String name,
      Optional<String> output,
      boolean start,
      boolean accepting,
      boolean emphasised) {

    public State(int index, String name, boolean start, boolean accepting) {
      this(index, name, Optional.empty(), start, accepting, false);
    }

    /** The name, and a Moore machine's output: q0/1. */
    public String caption() {
      return output.map(text -> withOutput(name, text)).orElse(name);
    }
  }

  public record Edge(int from, int to, String label, boolean emphasised) {
    public Edge(int from, int to, String label) {
      this(from, to, label, false);
    }

    boolean isLoop() {
      return from == to;
    }

    boolean hasOppositeIn(List<Edge> edges) {
      return edges.stream().anyMatch(edge -> edge.from == to && edge.to == from);
    }
  }

  /** Edges that join the same states in the same direction become one, with commas. */
  public Diagram {
    states = List.copyOf(states);
    Set<Integer> indexes = new HashSet<>(states.stream().map(State::index).toList());
    if (states.isEmpty() || indexes.size() < states.size()) {
      throw new IllegalArgumentException("a diagram needs states, each with its own index");
    }
    Map<List<Integer>, Edge> merged = new LinkedHashMap<>();
    for (Edge edge : edges) {
      List<Integer> ends = List.of(edge.from(), edge.to());
      if (!indexes.containsAll(ends)) {
        throw new IllegalArgumentException(edge + " joins a state that is not in the diagram");
      }
      merged.merge(ends, edge, (a, b) -> new Edge(a.from(), a.to(), a.label() + ", " + b.label()));
    }
    edges = List.copyOf(merged.values());
  }

  public static Diagram of(Automaton automaton) {
    return new Diagram(
        states(
            automaton,
            q -> new State(q, automaton.name(q), q == automaton.start(), automaton.accepts(q))),
        edges(automaton, moves -> symbols(automaton, moves)));
  }

  /** Outputs follow a slash: in the states of a Moore machine, on the edges of a Mealy machine. */
  public static Diagram of(Transducer machine) {
    Automaton automaton = machine.moves();
    IntFunction<Optional<String>> output =
        q ->
            machine instanceof Transducer.Moore moore
                ? Optional.of(moore.stateOutputs().get(q))
                : Optional.empty();
    return new Diagram(
        states(
            automaton,
            q ->
                new State(
                    q, automaton.name(q), output.apply(q), q == automaton.start(), false, false)),
        edges(
            automaton,
            moves ->
                machine instanceof Transducer.Mealy
                    ? translations(machine, moves)
                    : symbols(automaton, moves)));
  }

  /** Some states of a generalized NFA, and the edges among them with their labels as text. */
  public static Diagram of(Gnfa graph, List<Integer> states, Map<Gnfa.Edge, String> labels) {
    return new Diagram(
        states.stream()
            .map(q -> new State(q, graph.name(q), q == graph.start(), q == graph.end()))
            .toList(),
        labels.entrySet().stream()
            .map(each -> new Edge(each.getKey().from(), each.getKey().to(), each.getValue()))
            .toList());
  }

  /** With each label that is too long to draw cut short. */
  public Diagram withShortLabels() {
    return new Diagram(
        states,
        edges.stream()
            .map(
                e ->
                    isShort(e.label())
                        ? e
                        : new Edge(
                            e.from(),
                            e.to(),
                            English.shorten(e.label(), MAX_LABEL / 2),
                            e.emphasised()))
            .toList());
  }

  /** The same diagram with one state shaded, such as the next to be eliminated. */
  public Diagram emphasising(int index) {
    return emphasising(index, List.of());
  }

  /** Also with the edges of some moves drawn thick. */
  public Diagram emphasising(int index, List<Move> moves) {
    return new Diagram(
        states.stream()
            .map(
                s ->
                    new State(
                        s.index(),
                        s.name(),
                        s.output(),
                        s.start(),
                        s.accepting(),
                        s.index() == index))
            .toList(),
        edges.stream()
            .map(
                e ->
                    new Edge(
                        e.from(),
                        e.to(),
                        e.label(),
                        moves.stream().anyMatch(m -> m.from() == e.from() && m.to() == e.to())))
            .toList());
  }

  /**
   * Without the rejecting states that no edge leaves, and the edges into them. The start state
   * stays, and so does all of a machine with no accepting state, such as one with output.
   */
  public Diagram withoutTrap() {
    if (states.stream().noneMatch(State::accepting)) {
      return this;
    }
    Set<Integer> kept = new HashSet<>();
    states.stream().filter(s -> s.start() || s.accepting()).forEach(s -> kept.add(s.index()));
    edges.stream().filter(edge -> !edge.isLoop()).forEach(edge -> kept.add(edge.from()));
    return new Diagram(
        states.stream().filter(state -> kept.contains(state.index())).toList(),
        edges.stream().filter(edge -> kept.contains(edge.to())).toList());
  }

  /** Whether a picture would be readable. If not, show a {@link TransitionTable}. */
  public boolean isDrawable() {
    return states.size() <= MAX_STATES
        && edges.size() <= MAX_EDGES
        && states.stream().allMatch(state -> isShort(state.caption()))
        && edges.stream().allMatch(edge -> isShort(edge.label()));
  }

  /** Whether it can be drawn within the budget. Each edge is routed around all the others. */
  public boolean payForLayout(Budget budget) {
    if (!isDrawable()) {
      return false;
    }
    try {
      budget.share(Share.DRAWING).spendTime(STEPS_FOR_TWO_EDGES * edges.size() * edges.size());
      return true;
    } catch (Budget.ExceededException e) {
      return false;
    }
  }

  /**
   * An {@code <svg>} element, to inline in a page or save as a file.
   *
   * @param title what a screen reader calls the picture
   * @throws IllegalStateException unless {@link #isDrawable}
   */
  public String svg(String title) {
    return Svg.write(this, Layout.of(this), title);
  }

  /**
   * A picture that shrinks to fit the page, and needs only the package tikz.
   *
   * @throws IllegalStateException unless {@link #isDrawable}
   */
  public String tikz() {
    return Tikz.write(Layout.of(this));
  }

  /** A Graphviz file, for a diagram of any size. */
  public String dot() {
    return Dot.write(this);
  }

  static String withOutput(String text, String output) {
    return text + "/" + (output.isEmpty() ? "ε" : output);
  }

  private static boolean isShort(String text) {
    return text.codePointCount(0, text.length()) <= MAX_LABEL;
  }

  private static List<State> states(Automaton automaton, IntFunction<State> state) {
    return IntStream.range(0, automaton.size()).mapToObj(state).toList();
  }

  private static List<Edge> edges(Automaton automaton, Function<List<Move>, String> label) {
    Map<List<Integer>, List<Move>> parallel = new LinkedHashMap<>();
    for (Move move : automaton.moves()) {
      parallel
          .computeIfAbsent(List.of(move.from(), move.to()), ends -> new ArrayList<>())
          .add(move);
    }
    return parallel.values().stream()
        .map(moves -> new Edge(moves.get(0).from(), moves.get(0).to(), label.apply(moves)))
        .toList();
  }

  private static String translations(Transducer machine, List<Move> moves) {
    return String.join(
        ", ",
        moves.stream()
            .map(
                move ->
                    withOutput(symbol(machine.moves().label(move.symbol())), machine.output(move)))
            .toList());
  }

  private static String symbols(Automaton automaton, List<Move> moves) {
    return listed(moves.stream().map(move -> automaton.label(move.symbol())).toList());
  }

  /** The label of an edge with these symbols. */
  static String listed(List<String> names) {
    List<String> parts = new ArrayList<>();
    int first = 0;
    while (first < names.size()) {
      int end = first + 1;
      while (end < names.size() && follows(names.get(end - 1), names.get(end))) {
        end++;
      }
      if (end - first >= SHORTEST_RANGE) {
        parts.add(names.get(first) + "–" + names.get(end - 1));
      } else {
        names.subList(first, end).forEach(name -> parts.add(symbol(name)));
      }
      first = end;
    }
    return String.join(", ", parts);
  }

  private static boolean follows(String before, String after) {
    return before.length() + after.length() == 2
        && after.charAt(0) == before.charAt(0) + 1
        && Matching.matches(before + after, "[0-9]+|[a-z]+|[A-Z]+");
  }

  /** A symbol that could be taken for the list's own comma, or for nothing, is made plain. */
  private static String symbol(String name) {
    return switch (name) {
      case "," -> "‘,’";
      case " " -> "␣";
      default ->
          name.codePointCount(0, name.length()) > 1 ? name : Characters.show(name.codePointAt(0));
    };
  }
}
