package dev.kleene.kinds.transducer;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Automaton;
import dev.kleene.automata.Budget;
import dev.kleene.automata.Transducer;
import dev.kleene.construction.OutputMachines;
import dev.kleene.construction.Reshaping;
import dev.kleene.document.Page;
import dev.kleene.format.Machine;
import dev.kleene.format.MachineReader;
import dev.kleene.format.MachineWriter;
import dev.kleene.kind.AnswerReader;
import dev.kleene.kind.Form;
import dev.kleene.kind.MachineAnswers;
import dev.kleene.kind.MachineSort;
import dev.kleene.kind.Marker;
import dev.kleene.kind.Problem;
import dev.kleene.kind.Solution;
import dev.kleene.kind.Warnings;
import dev.kleene.language.Description;
import dev.kleene.language.LowerBounds;
import dev.kleene.language.Referee;
import dev.kleene.language.Requirements;
import dev.kleene.verdict.Policy;
import java.util.List;
import java.util.Optional;

/** Asks for a Moore machine, or else a Mealy machine, that writes what {@code target} does. */
record TransducerProblem(
    boolean moore,
    Transducer target,
    Optional<Description> given,
    Policy policy,
    Requirements require)
    implements Problem<Machine> {
  /** A Mealy machine has no first output, so a conversion from or to one ignores it. */
  boolean countsFirstOutput() {
    return moore && target instanceof Transducer.Moore && !isGivenAs(Transducer.Mealy.class);
  }

  private boolean isGivenAs(Class<? extends Transducer> sort) {
    return given.orElse(null) instanceof Description.OutputMachine machine
        && sort.isInstance(machine.transducer());
  }

  @Override
  public Alphabet alphabet() {
    return target.moves().alphabet();
  }

  @Override
  public String task() {
    return moore ? "Give a Moore machine." : "Give a Mealy machine.";
  }

  @Override
  public Optional<Description> key() {
    return Optional.of(new Description.OutputMachine(target));
  }

  @Override
  public Form form() {
    String moves = Form.moves(List.of("q0"), alphabet(), moore ? "" : "/");
    return Form.of(
        moore
            ? "# One line for each state and symbol, and one for each state's output.\nstart: \n"
                + moves
                + "output q0 = \n"
            : "# One line for each state and symbol.\n# The output follows the slash.\nstart: \n"
                + moves,
        Form.Layout.TEXT);
  }

  @Override
  public Optional<MachineSort> machineSort() {
    return Optional.of(moore ? MachineSort.MOORE : MachineSort.MEALY);
  }

  @Override
  public AnswerReader<Machine> reader() {
    return new MachineAnswers(
        new MachineReader(alphabet(), MachineReader.Expecting.OUTPUT), policy.notation());
  }

  @Override
  public Marker<Machine> marker(Referee referee) {
    return new TransducerMarker(this);
  }

  /** The instructor's own machine if it meets the rules, else the smallest. */
  @Override
  public Solution solve(Budget budget) {
    Transducer own = moore ? target.toMoore() : target.toMealy();
    boolean fits =
        !require.minimal() && own.moves().size() <= require.maxStates().orElse(Integer.MAX_VALUE);
    Transducer machine =
        fits
            ? own
            : moore && !countsFirstOutput()
                ? OutputMachines.minimalAfterFirstOutput(target.toMoore(), budget)
                : OutputMachines.minimal(own, budget);
    return new Solution(MachineWriter.lines(machine), page -> explain(page, machine));
  }

  @Override
  public void lint(Warnings warnings) {
    // In a conversion the first output may be free, which can save a state.
    Transducer sameOutputs = moore && given.isEmpty() ? target : target.toMealy();
    Automaton minimal = OutputMachines.minimal(sameOutputs, Budget.standard()).moves();
    warnings.ifImpossible(LowerBounds.forStates(require, "machine", minimal.size()));
    if (require.complete() && !Reshaping.isComplete(minimal)) {
      warnings.ifImpossible(
          List.of("the key lacks a move, so a complete machine would differ from it"));
    }
  }

  private void explain(Page page, Transducer machine) {

    String title = moore ? "A Moore machine" : "A Mealy machine";
    page.heading(title);
    if (isGivenAs(moore ? Transducer.Mealy.class : Transducer.Moore.class)) {
      page.say(
          moore
              ? "Split each state into one copy for each output on the moves into it, and let the copy write that output. The start state's first output does not count."
              : "Let each move write the output of the state that it enters. The start state's first output is lost.");
    }
    page.say(
        moore
            ? "A state's output follows its name, after a slash."
            : "A move's output follows a slash.");
    page.machine(machine, title);
  }
}
