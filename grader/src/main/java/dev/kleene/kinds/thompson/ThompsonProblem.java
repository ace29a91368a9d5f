package dev.kleene.kinds.thompson;

import dev.kleene.automata.Budget;
import dev.kleene.construction.Thompson;
import dev.kleene.document.Page;
import dev.kleene.format.MachineReader;
import dev.kleene.format.MachineWriter;
import dev.kleene.kind.Form;
import dev.kleene.kind.MachineSort;
import dev.kleene.kind.Solution;
import dev.kleene.language.Specification;
import dev.kleene.solution.AutomatonWorking;
import dev.kleene.steps.AutomatonStepProblem;
import java.util.Optional;

final class ThompsonProblem extends AutomatonStepProblem {
  private final Thompson.Convention convention;

  ThompsonProblem(Specification spec, Thompson.Convention convention) {
    super(spec, MachineReader.Expecting.ONE_START);
    this.convention = convention;
  }

  @Override
  public String task() {
    return "Convert the expression to an ε-NFA by Thompson's construction.";
  }

  @Override
  public void state(Page page) {
    if (convention == Thompson.Convention.SIPSER) {
      page.say("Several states may accept, as in Sipser's construction.");
    }
  }

  @Override
  public Form form() {
    return Form.forNfa(alphabet());
  }

  @Override
  public Optional<MachineSort> machineSort() {
    return Optional.of(MachineSort.NFA_WITH_ONE_START);
  }

  @Override
  protected Marking marking() {
    Outline outline = new Outline(spec().expression(), alphabet());
    return (answer, budget) -> ThompsonMarking.mark(answer, outline, convention, budget);
  }

  @Override
  public Solution solve(Budget budget) {
    Thompson work = Thompson.of(spec().expression(), alphabet(), convention, budget);
    return new Solution(
        MachineWriter.lines(work.automaton()), page -> AutomatonWorking.thompson(page, work));
  }
}
