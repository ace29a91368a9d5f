package dev.kleene.kinds.equations;

import dev.kleene.automata.Automaton;
import dev.kleene.automata.Dfa;
import dev.kleene.automata.Word;
import dev.kleene.regex.Printer;
import dev.kleene.regex.Regex;
import dev.kleene.steps.ExpressionStepMarker;
import dev.kleene.steps.ExpressionStepMarker.Written;
import dev.kleene.text.Diagnostic;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The equations of an answer in one notation, less those that say nothing. */
final class ParsedEquations {
  /** With its right side as a language over symbols and unknowns. */
  record Equation(int state, Written written, Dfa right) {}

  final Map<EquationsAnswer.Typed, Equation> readable = new LinkedHashMap<>();
  final Map<EquationsAnswer.Typed, Diagnostic> faults = new HashMap<>();

  /** The first equation of each state. */
  final Map<Integer, EquationsAnswer.Typed> firsts = new HashMap<>();

  private final EquationsAnswer answer;
  private final Unknowns unknowns;
  private final Automaton given;
  private final ExpressionStepMarker marker;

  ParsedEquations(EquationsAnswer answer, Unknowns unknowns, ExpressionStepMarker marker) {
    this.answer = answer;
    this.unknowns = unknowns;
    this.given = unknowns.automaton;
    this.marker = marker;
    answer.equations().forEach(this::read);
  }

  private void read(EquationsAnswer.Typed typed) {
    try {
      Written written = written(typed.right());
      Equation equation =
          new Equation(
              typed.state(),
              written,
              written.regex().toDfa(unknowns.extended, marker.budget).minimize(marker.budget));
      marker.sheet.readAs(
          unknowns.show(typed.state(), written.regex(), Printer.unambiguous(given.alphabet())));
      if (!saysNothing(equation)) {
        readable.put(typed, equation);
        firsts.putIfAbsent(typed.state(), typed);
      }
    } catch (UnreadableException e) {
      faults.put(typed, e.diagnostic());
      firsts.putIfAbsent(typed.state(), typed);
    }
  }

  Written written(Span place) throws UnreadableException {
    try {
      Written written = marker.read(place);
      return new Written(unknowns.withTrueSigma(written.regex()), answer.placeOf(place));
    } catch (UnreadableException e) {
      throw new UnreadableException(e.diagnostic().reworded(unknowns::named));
    }
  }

  /** A = A + … holds of any language that is large enough, and A = B takes an ε-move to be news. */
  private boolean saysNothing(Equation equation) {
    int state = equation.state;
    Regex right = equation.written.regex();
    boolean holdsItself =
        equation.right.accepts(Word.of(unknowns.extended, unknowns.symbol(state)));
    if (unknowns.areAlone(right)) {
      return !given.hasEpsilonMoves()
          || (unknowns.mentions(right, state)
              && !given.targets(state, Automaton.EPSILON).contains(state));
    }
    return holdsItself && !given.hasEpsilonMoves();
  }

  Optional<Written> solvedFor(int state) {
    return readable.values().stream()
        .filter(equation -> equation.state == state && unknowns.isClosed(equation.written.regex()))
        .reduce((earlier, later) -> later)
        .map(Equation::written);
  }

  /** In "result = B + C", each unknown stands for what it was solved to. */
  Written closed(Written written) {
    return new Written(closed(written.regex()), written.place());
  }

  private Regex closed(Regex regex) {
    marker.budget.spend(readable.size() + 1L);
    return regex instanceof Regex.Symbol symbol
        ? solvedFor(unknowns.stateOf(symbol.codePoint())).map(Written::regex).orElse(regex)
        : regex.withParts(regex.parts().stream().map(this::closed).toList());
  }
}
