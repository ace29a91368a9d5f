package dev.kleene.format;

import dev.kleene.automata.Automaton;
import dev.kleene.automata.Automaton.Move;
import dev.kleene.automata.Transducer;
import dev.kleene.format.Draft.Label;
import dev.kleene.format.Draft.Name;
import dev.kleene.format.Draft.Output;
import dev.kleene.format.diagram.Diagram;
import dev.kleene.format.diagram.Sketch;
import dev.kleene.text.Diagnostic;
import dev.kleene.text.English;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Makes a Moore or Mealy machine of a draft's moves and outputs, or says why they are neither. */
final class Outputs {

  private record Written(Move move, Label label, int symbols) {}

  private final Draft draft;
  private final MoveLabels labels;
  private final List<Written> written = new ArrayList<>();

  Outputs(Draft draft, MoveLabels labels) {
    this.draft = draft;
    this.labels = labels;
  }

  /** Records a move, which ends the path of a label that is {@code symbols} long. */
  void saw(Move move, Label label, int symbols) {
    written.add(new Written(move, label, symbols));
  }

  Transducer attachTo(Automaton moves, ToIntFunction<Name> states) throws UnreadableException {
    draft.requireWhole();
    for (Written each : written) {
      Move move = each.move();
      if (each.symbols() > 1 || move.symbol() == Automaton.EPSILON) {
        throw fault(
            "not-one-symbol",
            each.label().span(),
            "A move into "
                + name(moves, move.to())
                + " reads "
                + (each.symbols() > 1 ? "several symbols" : "no symbol"),
            "Each move of a machine with output reads exactly one.");
      } else if (moves.targets(move.from(), move.symbol()).size() > 1) {
        throw fault(
            "several-moves",
            each.label().span(),
            "There is more than one " + describe(moves, move),
            "A machine with output has at most one.");
      }
    }
    return draft.isMealy() ? mealy(moves, states) : moore(moves, states);
  }

  /** With whatever outputs there are. A move that was given two is there twice. */
  Sketch sketch(Automaton moves, List<String> starts, ToIntFunction<Name> states)
      throws UnreadableException {
    Map<Integer, String> ofStates = ofStates(moves, states);
    Map<Move, Set<String>> ofMoves = new HashMap<>();
    ofMoves(moves, states)
        .forEach((move, output) -> ofMoves.put(move, new LinkedHashSet<>(Set.of(output))));
    for (Written each : written) {
      String output = each.label().output();
      if (output != null) {
        ofMoves.computeIfAbsent(each.move(), unused -> new LinkedHashSet<>()).add(output);
      }
    }
    List<Sketch.Arc> arcs = new ArrayList<>();
    for (Move move : moves.moves()) {
      Set<String> outputs = ofMoves.getOrDefault(move, Set.of());
      outputs.forEach(output -> arcs.add(Sketch.Arc.of(moves, move, output)));
      if (outputs.isEmpty()) {
        arcs.add(Sketch.Arc.of(moves, move, null));
      }
    }
    Set<String> started = Set.copyOf(starts);
    return new Sketch(
        IntStream.range(0, moves.size())
            .mapToObj(
                q ->
                    new Diagram.State(
                        q,
                        moves.name(q),
                        Optional.ofNullable(ofStates.get(q)),
                        started.contains(moves.name(q)),
                        moves.accepts(q),
                        false))
            .toList(),
        arcs);
  }

  private Map<Integer, String> ofStates(Automaton moves, ToIntFunction<Name> states)
      throws UnreadableException {
    Map<Integer, String> given = new HashMap<>();
    for (Output output : draft.outputs) {
      if (output.label() == null) {
        int state = states.applyAsInt(output.state());
        put(given, state, output.text(), output.state().span(), "State " + name(moves, state));
      }
    }
    return given;
  }

  /** Those that stand apart from their moves, as in λ(q0, a) = 1. */
  private Map<Move, String> ofMoves(Automaton moves, ToIntFunction<Name> states)
      throws UnreadableException {
    Map<Move, String> given = new HashMap<>();
    for (Output output : draft.outputs) {
      Label label = output.label();
      if (label != null) {
        int state = states.applyAsInt(output.state());
        for (int[] word : labels.words(label.text())) {
          for (int to : moves.targets(state, word[0])) {
            Move move = new Move(state, word[0], to);
            put(given, move, output.text(), label.span(), "The " + describe(moves, move));
          }
        }
      }
    }
    return given;
  }

  private Transducer moore(Automaton moves, ToIntFunction<Name> states) throws UnreadableException {
    Map<Integer, String> given = ofStates(moves, states);
    List<String> outputs = new ArrayList<>();
    for (int state = 0; state < moves.size(); state++) {
      String output = given.get(state);
      if (output == null) {
        String name = name(moves, state);
        Diagnostic missing =
            new Diagnostic(
                "missing-output",
                Span.NOWHERE,
                "State " + name + " has no output.",
                "Add a line such as \"output " + name + " = 1\".");
        throw new UnreadableException(draft.unread.isEmpty() ? missing : missing.forPerson());
      }
      outputs.add(output);
    }
    return new Transducer.Moore(moves, outputs);
  }

  private Transducer mealy(Automaton moves, ToIntFunction<Name> states) throws UnreadableException {
    for (Output output : draft.outputs) {
      if (output.label() == null) {
        int state = states.applyAsInt(output.state());
        throw fault(
            "outputs-of-both-sorts",
            output.state().span(),
            "Moves have outputs, and so has state " + name(moves, state),
            "A Moore machine has outputs on its states only, and a Mealy machine on its moves only.");
      }
    }
    Map<Move, String> given = ofMoves(moves, states);
    for (Written each : written) {
      String output = each.label().output();
      String move = "The " + describe(moves, each.move());
      if (output != null) {
        put(given, each.move(), output, each.label().span(), move);
      } else if (!given.containsKey(each.move())) {
        throw fault(
            "missing-output",
            each.label().span(),
            move + " has no output",
            "Write it as in \"q0, a/1 -> q1\".");
      }
    }
    return new Transducer.Mealy(moves, given);
  }

  private <K> void put(Map<K, String> given, K key, String output, Span span, String subject)
      throws UnreadableException {
    if (!given.computeIfAbsent(key, unused -> output).equals(output)) {
      throw fault("several-outputs", span, subject + " has two different outputs", "Keep one.");
    }
  }

  private static String describe(Automaton moves, Move move) {
    return "move from " + name(moves, move.from()) + " on " + moves.label(move.symbol());
  }

  private static String name(Automaton moves, int state) {
    return English.excerpt(moves.name(state));
  }

  private UnreadableException fault(String code, Span span, String problem, String hint) {
    return new UnreadableException(draft.diagnostic(code, span, problem + " (%s).", hint));
  }
}
