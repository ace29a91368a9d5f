package dev.kleene.kinds.subsets;

import dev.kleene.automata.Budget;
import dev.kleene.construction.SubsetConstruction;
import dev.kleene.format.MachineReader;
import dev.kleene.format.MachineWriter;
import dev.kleene.kind.Form;
import dev.kleene.kind.MachineSort;
import dev.kleene.kind.Solution;
import dev.kleene.kind.Warnings;
import dev.kleene.language.Specification;
import dev.kleene.solution.AutomatonWorking;
import dev.kleene.steps.AutomatonStepProblem;
import java.util.Optional;

final class SubsetProblem extends AutomatonStepProblem {
  SubsetProblem(Specification spec) {
    super(spec, MachineReader.Expecting.SETS_AS_STATES);
  }

  @Override
  public String task() {
    return "Convert the automaton to a DFA by the subset construction.";
  }

  @Override
  public Form form() {
    return Form.of(Form.forSets("Name each state as a set.", alphabet()), Form.Layout.TABLE);
  }

  @Override
  public Optional<MachineSort> machineSort() {
    return Optional.of(MachineSort.DFA);
  }

  @Override
  protected Marking marking() {
    return SubsetMarking::mark;
  }

  @Override
  public Solution solve(Budget budget) {
    SubsetConstruction work = SubsetConstruction.of(spec().automaton(), budget);
    return new Solution(
        MachineWriter.lines(work.result()),
        page -> AutomatonWorking.subsets(page, spec().automaton(), work));
  }

  @Override
  public void lint(Warnings warnings) {
    super.lint(warnings);
    warnings.ifSubject(
        spec().automaton().isDeterministic(), "the automaton is already deterministic.");
  }
}
