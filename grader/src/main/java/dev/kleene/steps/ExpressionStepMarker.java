package dev.kleene.steps;

import dev.kleene.automata.Automaton;
import dev.kleene.automata.Budget;
import dev.kleene.automata.Dfa;
import dev.kleene.language.Comparison;
import dev.kleene.language.Definition;
import dev.kleene.language.Language;
import dev.kleene.language.Referee;
import dev.kleene.language.Specification;
import dev.kleene.language.Target;
import dev.kleene.reading.PlainText;
import dev.kleene.regex.ExpressionReader;
import dev.kleene.regex.Printer;
import dev.kleene.regex.Regex;
import dev.kleene.text.Diagnostic;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import dev.kleene.verdict.CrossCheck;
import dev.kleene.verdict.StepId;
import dev.kleene.verdict.Witnesses;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** Everything that marking one answer made of expressions needs, and the marking of one step. */
public final class ExpressionStepMarker {
  /** An expression in the answer, and where it was typed. */
  public record Written(Regex regex, Span place) {}

  /** What is to be said of a wrong step, and what may be behind it. */
  public record Diagnosis(String feedback, Cause cause) {}

  /** Beside the work on its automata, which for most steps is the smaller part. */
  private static final int STEPS_FOR_A_STEP = 2_000;

  private final PlainText answer;
  public final StepSheet sheet;
  public final DfaAlgebra algebra;
  public final Budget budget;
  private final Specification spec;
  private final ExpressionReader reader;
  private final Referee referee;
  private final Map<Span, Diagnostic> refused = new HashMap<>();

  /** What can be had by copying: ∅, ε, the given labels and the right steps so far. */
  private final Set<Dfa> known = new HashSet<>();

  /** The wrong steps so far, which a carried step may be a copy of. */
  private final Set<Dfa> mistaken = new HashSet<>();

  ExpressionStepMarker(
      PlainText answer,
      Specification spec,
      ExpressionReader reader,
      Referee referee,
      Budget budget) {
    this.answer = answer;
    this.spec = spec;
    this.reader = reader;
    this.referee = referee;
    this.budget = budget;
    this.sheet = new StepSheet(spec.policy());
    this.algebra = new DfaAlgebra(spec.alphabet(), budget);
    given(algebra.empty);
    given(algebra.epsilon);
  }

  /** From now on, the step that is written at {@code place} is invalid. */
  void refuse(Span place, Diagnostic fault) {
    refused.put(place, fault);
  }

  public Written read(Span place) throws UnreadableException {
    Diagnostic fault = refused.get(place);
    if (fault != null) {
      throw new UnreadableException(fault);
    }
    return new Written(reader.read(answer, place).regex(), answer.inTyped(place));
  }

  public Target target(Definition definition) {
    return new Target(Language.of(definition, spec.alphabet(), budget), referee);
  }

  public Target target(Automaton automaton) {
    return target(new Definition.Machine(automaton));
  }

  /** One step cannot be left undecided, so past the budget the whole answer goes to review. */
  public Comparison compare(Regex regex, Target target) {
    return compare(new Definition.Expression(regex), target);
  }

  public Comparison compare(Definition.Direct written, Target target) {
    budget.spendTime(STEPS_FOR_A_STEP);
    Comparison comparison = target.compare(written, budget);
    sheet.crossChecked(comparison.crossCheck());
    if (comparison.difference() == null) {
      if (!comparison.isDifferent()) {
        throw new Budget.ExceededException();
      }
      // A table that outgrew its limit took far longer than the steps that were counted for it.
      budget.spend(budget.limit() / 2);
    }
    return comparison;
  }

  /** Declares a label that students can read off the exercise. */
  public void given(Dfa label) {
    known.add(label);
  }

  /** The next step, which is routine if what is {@code due} there can be had by copying. */
  public StepSheet.Line step(StepId id, Dfa due) {
    return sheet.step(id, Role.routineIf(known.contains(due)));
  }

  /**
   * Marks one step, and returns the language that later steps may build on.
   *
   * @param derived what follows from the student's own earlier steps
   * @param explain from the counterexamples and the language that was written
   */
  public Dfa mark(
      StepId id,
      Written written,
      Target truth,
      Supplier<Dfa> derived,
      BiFunction<Witnesses, Dfa, Diagnosis> explain) {
    sheet.readAs(id.name() + " = " + show(written.regex));
    Comparison comparison = compare(written.regex, truth);
    Dfa language;
    if (comparison.isEqual() || comparison.crossCheck() == CrossCheck.DISAGREED) {
      language = truth.dfa();
      step(id, language).correct();
      known.add(language);
    } else if (comparison.difference() == null) {
      // Too large to build on: later steps are held to what it should have been.
      step(id, truth.dfa())
          .incorrect(comparison.witnesses().describe("It"), comparison.witnesses(), written.place);
      return derived.get();
    } else {
      language = algebra.of(written.regex);
      Dfa due = derived.get();
      if (language.equals(due)) {
        sheet.step(id, Role.routineIf(known.contains(due) || mistaken.contains(due))).carried();
      } else {
        Diagnosis diagnosis = explain.apply(comparison.witnesses(), language);
        step(id, due)
            .causedBy(diagnosis.cause)
            .incorrect(diagnosis.feedback, comparison.witnesses(), written.place);
      }
      mistaken.add(language);
    }
    return language;
  }

  public String show(Regex regex) {
    return Printer.unambiguous(spec.alphabet()).print(regex);
  }
}
