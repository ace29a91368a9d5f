package dev.kleene.steps;

import dev.kleene.automata.Automaton;
import dev.kleene.automata.Budget;
import dev.kleene.format.Machine;
import dev.kleene.format.MachineWriter;
import dev.kleene.language.Comparison;
import dev.kleene.language.Definition;
import dev.kleene.language.Specification;
import dev.kleene.language.Target;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.text.Diagnostic;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import dev.kleene.verdict.CrossCheck;
import dev.kleene.verdict.Step.Outcome;
import dev.kleene.verdict.StepId;
import dev.kleene.verdict.Verdict;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An automaton handed in as working: what could be read of it, and how its language compares. */
public record SubmittedAutomaton(
    Specification spec, SideWork sideWork, Machine.Finite machine, Comparison comparison) {
  public static final StepId START =
      new StepId("start", "the start state", "Your start state is not right.");
  public static final StepId ACCEPTING =
      new StepId("accepting", "the accepting states", "Your accepting states are not right.");
  public static final StepId LANGUAGE =
      new StepId("language", "the language", "Your automaton does not have the right language.");

  private static final Pattern ROW_HEAD =
      Pattern.compile(
          "(?:[\\h|*→]|->|(?:δ|delta|d)'?\\(){0,12}([{\\[][^}\\]]{0,500}[}\\]]|\\([^(),]{1,40},[^(),]{1,40}\\)|[\\p{L}\\p{N}_∅]{1,40})");

  public static SubmittedAutomaton of(
      AutomatonWork work, Specification spec, Target target, Budget budget)
      throws UnreadableException {
    Machine machine = work.machine();
    if (!(machine instanceof Machine.Finite finite)) {
      throw new UnreadableException(
          "wrong-sort-of-answer",
          Span.NOWHERE,
          "It is "
              + (machine instanceof Machine.Expression
                  ? "an expression."
                  : "a machine with output."),
          "This exercise asks for a finite automaton.");
    }
    Comparison comparison = target.compare(new Definition.Machine(finite.automaton()), budget);
    if (!comparison.isEqual()
        && !comparison.isDifferent()
        && comparison.crossCheck() != CrossCheck.DISAGREED) {
      throw new Budget.ExceededException();
    }
    return new SubmittedAutomaton(spec, work.sideWork(), finite, comparison);
  }

  /** The step that is the row of a state or a set. */
  public static StepId row(String name) {
    return StepId.called(name, "the row for " + name);
  }

  public Automaton automaton() {
    return machine.automaton();
  }

  /** A sheet with no step on it yet. */
  public StepSheet newSheet() {
    StepSheet sheet = new StepSheet(spec.policy());
    machine.notes().forEach(sheet::note);
    sheet.readAs(MachineWriter.lines(automaton()).strip());
    sheet.crossChecked(comparison.crossCheck());
    return sheet;
  }

  /** The name that an unreadable line begins with, or nothing. */
  public String head(Diagnostic fault) {
    PlainText plain = sideWork.automaton();
    String text = plain.text();
    int at = plain.inPlain(fault.span().start());
    int start = Math.max(text.lastIndexOf('\n', at - 1), text.lastIndexOf(';', at - 1)) + 1;
    Matcher head = Matching.matcher(text, ROW_HEAD).region(start, text.length());
    return !fault.span().isEmpty() && head.lookingAt() ? head.group(1) : "";
  }

  /** If the language is wrong, an unreadable line is the likely cause. */
  public void markLanguage(StepSheet sheet, Role role) {
    StepSheet.Line step = sheet.step(LANGUAGE, role);
    if (!comparison.isDifferent()) {
      step.correct();
    } else if (!machine.skipped().isEmpty()) {
      step.invalid(machine.skipped().get(0));
    } else {
      step.incorrect(comparison.witnesses().describe("It"));
    }
  }

  /** The counterexamples are those of the whole automaton, if it could be read. */
  public Verdict verdict(StepSheet sheet) {
    machine.skipped().forEach(sheet::noteIfFree);
    Verdict verdict = sheet.verdict();
    return sheet.count(Outcome.INVALID) > 0
        ? verdict
        : verdict.withWitnesses(comparison.witnesses());
  }
}
