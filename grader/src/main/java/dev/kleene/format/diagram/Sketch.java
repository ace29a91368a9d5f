package dev.kleene.format.diagram;

import dev.kleene.automata.Automaton;
import dev.kleene.automata.Transducer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A machine that need not be finished. It may have any number of start states, and outputs on only
 * some of its states or moves.
 */
public record Sketch(List<Diagram.State> states, List<Arc> arcs) {
  /** The most that the editor draws. */
  public static final int MAX_STATES = 100;

  public static final int MAX_ARCS = 2000;

  /** A move. Its symbol is empty for ε. */
  public record Arc(int from, String symbol, int to, @Nullable String output) {
    public static Arc of(Automaton automaton, Automaton.Move move, @Nullable String output) {
      String symbol = move.symbol() == Automaton.EPSILON ? "" : automaton.label(move.symbol());
      return new Arc(move.from(), symbol, move.to(), output);
    }
  }

  static Sketch of(Automaton automaton) {
    return of(Diagram.of(automaton), automaton, move -> null);
  }

  static Sketch of(Transducer machine) {
    return of(
        Diagram.of(machine),
        machine.moves(),
        move -> machine instanceof Transducer.Mealy ? machine.output(move) : null);
  }

  private static Sketch of(
      Diagram diagram, Automaton automaton, Function<Automaton.Move, @Nullable String> output) {
    return new Sketch(
        diagram.states(),
        automaton.moves().stream()
            .map(move -> Arc.of(automaton, move, output.apply(move)))
            .toList());
  }

  public boolean fitsEditor() {
    return states.size() <= MAX_STATES && arcs.size() <= MAX_ARCS;
  }

  /** For a sketch that has a state. */
  public Diagram diagram() {
    Map<List<Integer>, List<Arc>> parallel = new LinkedHashMap<>();
    for (Arc arc : arcs) {
      parallel.computeIfAbsent(List.of(arc.from, arc.to), ends -> new ArrayList<>()).add(arc);
    }
    return new Diagram(
        states,
        parallel.values().stream()
            .map(same -> new Diagram.Edge(same.get(0).from, same.get(0).to, label(same)))
            .toList());
  }

  private static String label(List<Arc> arcs) {
    List<String> symbols =
        arcs.stream().map(arc -> arc.symbol.isEmpty() ? "ε" : arc.symbol).toList();
    if (arcs.stream().allMatch(arc -> arc.output == null)) {
      return Diagram.listed(symbols);
    }
    return String.join(
        ", ",
        IntStream.range(0, arcs.size())
            .mapToObj(
                i -> {
                  String symbol = Diagram.listed(List.of(symbols.get(i)));
                  return Optional.ofNullable(arcs.get(i).output)
                      .map(output -> Diagram.withOutput(symbol, output))
                      .orElse(symbol);
                })
            .toList());
  }
}
