package dev.kleene.format;

import dev.kleene.automata.Automaton;
import dev.kleene.automata.Automaton.Move;
import dev.kleene.format.Draft.Arrow;
import dev.kleene.format.Draft.Label;
import dev.kleene.format.Draft.Name;
import dev.kleene.format.MachineReader.Expecting;
import dev.kleene.format.diagram.Sketch;
import dev.kleene.format.tools.Tool;
import dev.kleene.reading.Matching;
import dev.kleene.text.English;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks a draft against the alphabet, and builds its machine. */
final class Assembler {
  private static final int MOST_MOVES = 200_000;

  /** An arrow whose states and label are understood. */
  private record Edge(String from, Label label, List<int[]> words, List<String> to) {}

  private final Draft draft;
  private final MoveLabels labels;
  private final States states;
  private final Automaton.Builder builder;
  private final Outputs outputs;
  private final Set<String> taken = new HashSet<>();
  private final Set<String> surelyStates;
  private final StartAndAccepting marks;
  private final Expecting expecting;
  private final Map<String, List<String>> labelsOfStates = new HashMap<>();
  private long moves;
  private int innerStates;

  Assembler(Draft draft, MoveLabels labels, Expecting expecting) {
    this.draft = draft;
    this.labels = labels;
    this.expecting = expecting;
    settleBlanks(draft);
    this.states = new States(draft, expecting);
    this.marks = new StartAndAccepting(draft, states, expecting == Expecting.SETS_AS_STATES);
    this.builder = new Automaton.Builder(labels.alphabet());
    this.outputs = new Outputs(draft, labels);
    this.surelyStates =
        Stream.concat(draft.acceptLines.stream(), draft.arrows.stream().map(Arrow::to))
            .flatMap(List::stream)
            .filter(name -> !draft.doubtful.contains(name))
            .map(Name::text)
            .collect(Collectors.toSet());
  }

  /** A move left blank is no move, unless it is left over from the form and says nothing at all. */
  private static void settleBlanks(Draft draft) {
    Set<String> named =
        draft.blanks.isEmpty() || !draft.hasMoves() ? null : draft.mentionedStates();
    Set<List<String>> filled = new HashSet<>();
    if (named != null) {
      draft.arrows.forEach(arrow -> filled.add(List.of(arrow.from().key(), arrow.label().text())));
    }
    for (Draft.Blank blank : draft.blanks) {
      Name from = blank.head().from();
      if (named != null
          && (!named.contains(from.key())
              || filled.contains(List.of(from.key(), blank.head().labels().get(0).text())))) {
        draft.remarks.add(blank.span());
      } else {
        draft.note("A move with nothing after its arrow was read as no move.");
        draft.arrow(from, blank.head().labels(), Draft.Target.NOWHERE);
      }
    }
  }

  Machine assemble() throws UnreadableException {
    List<Edge> edges = edges();
    marks.settleClaims();
    List<String> starts =
        marks.starts(checked(draft.starts), expecting != Expecting.ANYTHING || draft.hasOutputs());
    String start = starts.get(0);
    Set<Integer> described = addStatesAndMoves(edges, start);
    Automaton automaton = builder.build(builder.state(start));
    if (draft.hasOutputs()) {
      return new Machine.WithOutput(
          outputs.attachTo(automaton, name -> builder.state(states.one(name))),
          List.copyOf(draft.notes),
          draft.passedOver());
    }
    List<Integer> startStates = starts.stream().map(builder::state).toList();
    if (starts.size() > 1) {
      automaton = automaton.startingAtAny(startStates);
      draft.note(
          "For its %s, a state named %s was added, with an ε-move to each."
              .formatted(
                  English.count(starts.size(), "start state"), automaton.name(automaton.start())));
    }
    // A fault of the whole, such as a lost start state, may only follow from an unread line.
    draft.skipped.sort(
        Comparator.comparingInt(
            fault -> fault.span().isEmpty() ? Integer.MAX_VALUE : fault.span().start()));
    return new Machine.Finite(
        automaton,
        startStates,
        Collections.unmodifiableSet(described),
        Map.copyOf(draft.sets),
        List.copyOf(draft.notes),
        List.copyOf(draft.skipped),
        draft.passedOver());
  }

  /** As much as there is so far, with its states in the order that {@link #assemble} gives. */
  Sketch sketch() throws UnreadableException {
    List<Edge> edges = edges();
    marks.settleClaims();
    List<String> starts =
        checked(draft.starts).stream()
            .flatMap(name -> states.targets(List.of(name)).stream())
            .toList();
    addStatesAndMoves(edges, starts.isEmpty() ? null : starts.get(0));
    if (taken.isEmpty()) {
      return new Sketch(List.of(), List.of());
    }
    return outputs.sketch(builder.build(0), starts, name -> builder.state(states.one(name)));
  }

  String state(Name name) {
    return states.one(name);
  }

  /** Returns the states that were given a row or a move. */
  private Set<Integer> addStatesAndMoves(List<Edge> edges, @Nullable String start)
      throws UnreadableException {
    List<List<Name>> acceptLines = new ArrayList<>();
    for (List<Name> line : draft.acceptLines) {
      acceptLines.add(checked(line));
    }
    List<String> accepting = marks.accepting(acceptLines, start);
    draft.outputs.forEach(output -> states.one(output.state()));
    taken.addAll(states.inOrder(start));
    states.inOrder(start).forEach(builder::state);
    accepting.forEach(state -> builder.accept(builder.state(state)));
    Set<Integer> described = new TreeSet<>();
    draft.rows.forEach(row -> described.add(builder.state(states.one(row))));
    for (Edge edge : edges) {
      described.add(builder.state(edge.from()));
      for (String to : edge.to()) {
        edge.words().forEach(word -> addPath(edge, word, to));
      }
    }
    return described;
  }

  private List<Edge> edges() throws UnreadableException {

    List<Edge> edges = new ArrayList<>();
    for (Arrow arrow : draft.arrows) {
      List<int[]> words = words(arrow);
      if (!words.isEmpty()) {
        List<String> to = states.targets(checked(arrow.to()));
        edges.add(new Edge(states.one(arrow.from()), arrow.label(), words, to));
        moves += Math.max(1, to.size()) * words.stream().mapToLong(word -> word.length).sum();
      }
      if (moves > MOST_MOVES) {
        throw new UnreadableException(
            "too-large",
            draft.text.inTyped(arrow.label().span()),
            "The automaton has more than the limit of " + English.count(MOST_MOVES, "move") + ".",
            "");
      }
    }
    return edges;
  }

  /** The names, less any stray word that only follows a list. */
  private List<Name> checked(List<Name> names) throws UnreadableException {
    List<Name> checked = new ArrayList<>();
    for (Name name : names) {
      if (!draft.doubtful.contains(name)
          || states.isKnown(name)
          || surelyStates.contains(name.text())) {
        checked.add(name);
      } else {
        draft.fault(
            "unknown-state",
            name.span(),
            draft.quote(name.span()) + " (%s) is not a state of this automaton.",
            "Put a comma between states, and each move on its own line, as in \"q0, a -> q1, q2\".");
      }
    }
    return checked;
  }

  private List<int[]> words(Arrow arrow) throws UnreadableException {
    Label label = arrow.label();
    boolean others = MoveLabels.isOthers(label.text()) && !labels.alphabet().spells(label.text());
    if (others) {
      return labels.others(labelsFrom(arrow.from()));
    }
    List<int[]> words = labels.words(label.text());
    String move = "The move from " + English.excerpt(arrow.from().text());
    String quoted =
        label.span().isEmpty() || draft.quote(label.span()).startsWith("\"\"")
            ? English.quoted(label.text())
            : draft.quote(label.span());
    if (words.isEmpty()) {
      boolean expression =
          label.text().length() > 1 && Matching.matches(label.text(), "(?s).*[*()].*");
      draft.fault(
          "symbol-outside-the-alphabet",
          label.span(),
          "%s reads %s (%%s), which is %s."
              .formatted(
                  move,
                  quoted,
                  expression ? "an expression" : "not in the alphabet " + labels.alphabet()),
          "Label each move with one symbol of the alphabet.");
    } else if (words.stream().anyMatch(word -> word.length > 1)) {
      draft.note(
          move
              + " on "
              + quoted
              + " was read as one symbol after another, through states in between."
              + " For a choice of symbols, give each its own move.");
    } else if (draft.tool() == Tool.JFLAP && !labels.isAsInJflap(label.text())) {
      List<String> symbols =
          words.stream()
              .map(word -> word[0] == Automaton.EPSILON ? "ε" : labels.alphabet().name(word[0]))
              .toList();
      draft.note(
          "The label "
              + quoted
              + " was read as you meant it, as a move on "
              + English.or(symbols)
              + ". JFLAP itself takes it letter by letter: "
              + (symbols.contains("ε")
                  ? "leave the label empty for ε."
                  : "draw one arrow for each symbol."));
    }
    return words;
  }

  private List<String> labelsFrom(Name state) {
    if (labelsOfStates.isEmpty()) {
      for (Arrow arrow : draft.arrows) {
        labelsOfStates
            .computeIfAbsent(states.one(arrow.from()), unused -> new ArrayList<>())
            .add(arrow.label().text());
      }
    }
    return labelsOfStates.getOrDefault(states.one(state), List.of());
  }

  /** A word of several symbols passes through new states, named q0.1, q0.2 and so on. */
  private void addPath(Edge edge, int[] word, String to) {
    int from = builder.state(edge.from());
    for (int symbol : Arrays.copyOf(word, word.length - 1)) {
      String name;
      do {
        name = English.excerpt(edge.from()) + "." + ++innerStates;
      } while (taken.contains(name));
      builder.move(from, symbol, builder.state(name));
      from = builder.state(name);
    }
    Move last = new Move(from, word[word.length - 1], builder.state(to));
    builder.move(last.from(), last.symbol(), last.to());
    outputs.saw(last, edge.label(), word.length);
  }
}
