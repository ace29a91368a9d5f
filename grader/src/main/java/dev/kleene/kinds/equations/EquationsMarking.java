package dev.kleene.kinds.equations;

import dev.kleene.automata.Automaton;
import dev.kleene.automata.Dfa;
import dev.kleene.kinds.equations.ParsedEquations.Equation;
import dev.kleene.language.Comparison;
import dev.kleene.language.Definition;
import dev.kleene.language.Target;
import dev.kleene.steps.Cause;
import dev.kleene.steps.ExpressionStepMarker;
import dev.kleene.steps.ExpressionStepMarker.Diagnosis;
import dev.kleene.steps.ExpressionStepMarker.Written;
import dev.kleene.steps.Paths;
import dev.kleene.steps.Role;
import dev.kleene.steps.StepSheet;
import dev.kleene.text.English;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import dev.kleene.verdict.Step.Outcome;
import dev.kleene.verdict.StepId;
import dev.kleene.verdict.Witnesses;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The kind {@code equations}: a step for each state's first equation, the derived ones, the result.
 */
final class EquationsMarking {
  /** What the equations of the states earn before any of them is solved. */
  private static final double FOR_SETTING_UP = 0.5;

  private final EquationsAnswer answer;
  private final Unknowns unknowns;
  private final Automaton given;
  private final ExpressionStepMarker marker;
  private final RightSides sides;
  private final ParsedEquations parsed;

  private final Map<Convention, List<Dfa>> truths = new EnumMap<>(Convention.class);
  private final Convention convention;
  private final List<Dfa> truth;

  /** The student's own system as it stands, and each solution that it has had since a slip. */
  private final List<Dfa> system;

  private final List<List<Dfa>> ownSolutions = new ArrayList<>();

  EquationsMarking(EquationsAnswer answer, Unknowns unknowns, ExpressionStepMarker marker) {
    this.answer = answer;
    this.unknowns = unknowns;
    this.given = unknowns.automaton;
    this.marker = marker;
    this.sides = new RightSides(given.alphabet(), marker.budget);
    this.parsed = new ParsedEquations(answer, unknowns, marker);
    this.convention = likeliestConvention();
    this.truth = truth(convention);
    this.system = new ArrayList<>(truth);
  }

  /** Those that lie on the way from the start to acceptance. The others need no equation. */
  static IntStream usefulStates(Automaton given) {
    return given.reachable().stream()
        .filter(state -> given.acceptsAny(given.startingAt(state).reachable()));
  }

  /**
   * An unknown has one meaning throughout: that in which most equations hold, or have their shape.
   */
  private Convention likeliestConvention() {
    List<Equation> setUp =
        parsed.firsts.values().stream().map(parsed.readable::get).filter(Objects::nonNull).toList();
    ToLongFunction<Convention> fit =
        each -> {
          long holding = setUp.stream().filter(equation -> holds(equation, truth(each))).count();
          long shaped =
              setUp.stream()
                  .filter(equation -> sides.isLinear(equation.right(), each == Convention.INCOMING))
                  .count();
          return each == Convention.NOT_EMPTY && holding < setUp.size() ? -1 : 2 * holding + shaped;
        };
    return Stream.of(Convention.values())
        .min(Comparator.comparingLong(fit).reversed())
        .orElseThrow();
  }

  private List<Dfa> truth(Convention meaning) {
    return truths.computeIfAbsent(
        meaning, each -> each.languages(given, marker.algebra, marker.budget));
  }

  private boolean holds(Equation equation, List<Dfa> values) {
    return sides
        .value(equation.right(), values)
        .toDfa(marker.budget)
        .minimize(marker.budget)
        .equals(values.get(equation.state()));
  }

  void mark() {
    List<Integer> due = usefulStates(given).boxed().toList();
    int right = 0;
    for (int state = 0; state < given.size(); state++) {
      right += markFirst(state, due.contains(state)) && due.contains(state) ? 1 : 0;
    }
    // A system that is mostly wrong is not this automaton's, and nothing follows from it.
    boolean carries = right > 0 && 2 * right >= due.size();
    if (carries && !system.equals(truth)) {
      noteSolution();
    }
    int afterSetUp = ownSolutions.size();
    Set<Integer> solved = markDerived(carries);
    boolean slipped = ownSolutions.size() > afterSetUp;
    boolean follows = markResult();
    double progress =
        follows && !slipped
            ? 1
            : Math.min(1, (solved.size() + (follows ? 1 : 0)) / Math.max(1.0, due.size() - 1));
    marker.sheet.measureWork(
        (int) Math.round(100 * (FOR_SETTING_UP + (1 - FOR_SETTING_UP) * progress)), 100);
  }

  private boolean markFirst(int state, boolean isDue) {
    String name = unknowns.names().get(state);
    StepSheet.Line step =
        marker.sheet.step(
            StepId.called(name, "the equation for " + name), isDue ? Role.ROUTINE : Role.OPTIONAL);
    EquationsAnswer.Typed typed = parsed.firsts.get(state);
    Optional<Span> idle =
        answer.equations().stream()
            .filter(each -> each.state() == state)
            .map(each -> answer.placeOf(each.right()))
            .findFirst();
    if (typed != null) {
      return markEquation(typed, step, false) == Outcome.CORRECT;
    } else if (isDue && idle.isPresent()) {
      step.breaksRule("It says nothing about the moves of " + given.name(state) + ".", idle.get());
    } else if (isDue) {
      step.missing("");
    }
    return false;
  }

  /** Returns the states whose unknowns the working has rightly solved for. */
  private Set<Integer> markDerived(boolean carries) {
    Set<Integer> solved = new HashSet<>();
    Map<Integer, Integer> counts = new HashMap<>();
    for (EquationsAnswer.Typed typed : answer.equations()) {
      if (typed.equals(parsed.firsts.get(typed.state()))
          || !(parsed.readable.containsKey(typed) || parsed.faults.containsKey(typed))
          || isTheResult(parsed.readable.get(typed))) {
        continue;
      }
      String name = unknowns.names().get(typed.state());
      StepId id =
          StepId.called(
              name + ":" + (1 + counts.merge(typed.state(), 1, Integer::sum)),
              "the line "
                  + English.quoted(
                      name + " = " + answer.placeOf(typed.right()).in(answer.plain().typed())));
      Outcome outcome = markEquation(typed, marker.sheet.step(id, Role.OPTIONAL), true);
      Equation equation = parsed.readable.get(typed);
      Equation first = parsed.readable.get(parsed.firsts.get(typed.state()));
      if (outcome == Outcome.INCORRECT && carries) {
        noteSolution();
      } else if (equation != null
          && !outcome.isSlip()
          && !unknowns.mentions(equation.written().regex(), typed.state())
          && (first == null || !first.right().equals(equation.right()))) {
        solved.add(typed.state());
      }
    }
    return solved;
  }

  /** The last step is marked once, as the result, and vouches for nothing. */
  private boolean isTheResult(@Nullable Equation equation) {
    return equation != null
        && List.copyOf(convention.resultStates(given)).equals(List.of(equation.state()))
        && unknowns.isClosed(equation.written().regex());
  }

  private Outcome markEquation(
      EquationsAnswer.Typed typed, StepSheet.Line step, boolean isDerived) {
    Equation equation = parsed.readable.get(typed);
    if (equation == null) {
      step.invalid(Objects.requireNonNull(parsed.faults.get(typed)));
      return Outcome.INVALID;
    }
    Comparison comparison =
        marker.compare(
            new Definition.Machine(sides.value(equation.right(), truth)),
            marker.target(Automaton.of(truth.get(equation.state()))));
    Outcome outcome = Outcome.CORRECT;
    if (!comparison.isDifferent()) {
      step.correct();
    } else if (isDerived && ownSolutions.stream().anyMatch(values -> holds(equation, values))) {
      step.carried();
      outcome = Outcome.CARRIED;
    } else {
      step.incorrect(
          explain(equation, comparison.witnesses()),
          comparison.witnesses(),
          equation.written().place());
      outcome = Outcome.INCORRECT;
    }
    if (sides.isLinear(equation.right(), convention == Convention.INCOMING)) {
      system.set(equation.state(), equation.right());
    }
    return outcome;
  }

  private void noteSolution() {
    ownSolutions.add(sides.solution(system, convention == Convention.INCOMING));
  }

  private String explain(Equation equation, Witnesses words) {
    String state = given.name(equation.state());
    Convention other =
        convention == Convention.INCOMING ? Convention.OUTGOING : Convention.INCOMING;
    return holds(equation, truth(other))
        ? "It holds of %s, but your other equations are about %s. Keep to one of the two."
            .formatted(other.meaning(state), convention.meaning("each state"))
        : convention.explain(words, state);
  }

  /** Returns whether it is right, or follows rightly. */
  private boolean markResult() {
    Target target = marker.target(given);
    try {
      Span typed = answer.result();
      Optional<Written> written =
          typed != null ? Optional.of(parsed.closed(parsed.written(typed))) : implied();
      if (written.isEmpty()) {
        marker.step(StepId.RESULT, target.dfa()).missing("End with a line \"result = …\".");
        return false;
      } else if (!unknowns.isClosed(written.get().regex())) {
        marker
            .step(StepId.RESULT, target.dfa())
            .breaksRule(
                "It still holds an unknown, so it is no regular expression yet.",
                written.get().place());
        return false;
      }
      Dfa language = marker.algebra.of(written.get().regex());
      boolean follows = ownSolutions.stream().map(this::result).anyMatch(language::equals);
      marker.mark(
          StepId.RESULT,
          written.get(),
          target,
          () -> follows ? language : target.dfa(),
          (words, wrong) ->
              new Diagnosis(Paths.explainResult(given, words, given::name), Cause.UNKNOWN));
      return follows || language.equals(target.dfa());
    } catch (UnreadableException e) {
      marker.step(StepId.RESULT, target.dfa()).invalid(e.diagnostic());
      return false;
    }
  }

  private Dfa result(List<Dfa> values) {
    return convention.resultStates(given).stream()
        .map(values::get)
        .reduce(marker.algebra.empty, marker.algebra::union);
  }

  /** The solved equation of the one state that the result is about. */
  private Optional<Written> implied() {
    Collection<Integer> states = convention.resultStates(given);
    return states.size() == 1 ? parsed.solvedFor(states.iterator().next()) : Optional.empty();
  }
}
