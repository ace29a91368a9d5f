package dev.kleene.kinds.epsilon;

import dev.kleene.automata.Automaton;
import dev.kleene.automata.Budget;
import dev.kleene.construction.EpsilonRemoval;
import dev.kleene.format.MachineReader;
import dev.kleene.format.MachineWriter;
import dev.kleene.kind.Form;
import dev.kleene.kind.MachineSort;
import dev.kleene.kind.Solution;
import dev.kleene.kind.Warnings;
import dev.kleene.language.Specification;
import dev.kleene.solution.AutomatonWorking;
import dev.kleene.steps.AutomatonStepProblem;
import java.util.List;
import java.util.Optional;

final class EpsilonRemovalProblem extends AutomatonStepProblem {
  EpsilonRemovalProblem(Specification spec) {
    super(spec, MachineReader.Expecting.ANYTHING);
  }

  @Override
  public String task() {
    return "Remove the ε-moves from the automaton.";
  }

  @Override
  public Form form() {
    String head =
        "# Keep the states.\n# List each move's targets, or write ∅ if it has none.\nstart: \naccept: \n";
    if (spec().given() == null) {
      return Form.of(head + Form.moves(List.of("q0"), alphabet(), ""), Form.Layout.TEXT);
    }
    Automaton given = spec().automaton();
    return new Form(
        head + Form.moves(given.states(), alphabet(), ""),
        Form.Layout.TABLE,
        List.of(),
        given.states(),
        given.name(given.start()),
        List.of());
  }

  @Override
  public Optional<MachineSort> machineSort() {
    return Optional.of(MachineSort.NFA_WITHOUT_EPSILON);
  }

  @Override
  protected Marking marking() {
    return EpsilonRemovalMarking::mark;
  }

  @Override
  public Solution solve(Budget budget) {
    EpsilonRemoval work =
        EpsilonRemoval.of(spec().automaton(), EpsilonRemoval.Convention.BOTH_SIDES, budget);
    return new Solution(
        MachineWriter.lines(work.result()),
        page -> AutomatonWorking.epsilonRemoval(page, spec().automaton(), work));
  }

  @Override
  public void lint(Warnings warnings) {
    super.lint(warnings);
    warnings.ifSubject(
        !spec().automaton().hasEpsilonMoves(), "the automaton has no ε-move to remove.");
  }
}
