package dev.kleene.kinds.minimization;

import dev.kleene.automata.Automaton;
import dev.kleene.automata.Budget;
import dev.kleene.construction.Minimization;
import dev.kleene.document.Page;
import dev.kleene.format.MachineReader;
import dev.kleene.format.MachineWriter;
import dev.kleene.kind.AnswerReader;
import dev.kleene.kind.Form;
import dev.kleene.kind.MachineSort;
import dev.kleene.kind.Marker;
import dev.kleene.kind.Solution;
import dev.kleene.kind.Warnings;
import dev.kleene.language.MachineRules;
import dev.kleene.language.Referee;
import dev.kleene.language.Specification;
import dev.kleene.language.Target;
import dev.kleene.solution.AutomatonWorking;
import dev.kleene.steps.AutomatonWork;
import dev.kleene.steps.StepProblem;
import dev.kleene.steps.StepSheet;
import dev.kleene.steps.SubmittedAutomaton;
import dev.kleene.verdict.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

final class MinimizationProblem extends StepProblem<MinimizationAnswer> {
  private final Set<Ask> asked;

  MinimizationProblem(Specification spec, Set<Ask> asked) {
    super(spec);
    this.asked = asked;
  }

  @Override
  public String task() {
    return "Minimize the DFA.";
  }

  @Override
  public void state(Page page) {
    if (asked.contains(Ask.ROUNDS)) {
      page.say(
          "Show the classes after each round. Round 0 parts the accepting states from the others.");
    }
    if (asked.contains(Ask.PAIRS)) {
      page.say("Show the table of pairs, with each pair marked that some word tells apart.");
    }
  }

  /** How many rounds there are is part of the answer, so the form has two. */
  @Override
  public Form form() {
    String rounds =
        "# Write the classes of each round as sets, and add a line for each further round.\nround 0: \nround 1: \n";
    String pairs =
        "# List each pair of states as (X,Y), or put a table in place of these two lines.\nmarked: \nunmarked: \n";
    return Form.of(
        (asked.contains(Ask.ROUNDS) ? rounds : "")
            + (asked.contains(Ask.PAIRS) ? pairs : "")
            + Form.forSets("Name each state as the set of the states that it merges.", alphabet()),
        Form.Layout.TEXT);
  }

  @Override
  public Optional<MachineSort> machineSort() {
    return Optional.of(MachineSort.DFA);
  }

  @Override
  public AnswerReader<MinimizationAnswer> reader() {
    MachineReader machines =
        new MachineReader(alphabet(), MachineReader.Expecting.SETS_AS_STATES, spec().automaton());
    return new MinimizationAnswer.Reader(
        new AutomatonWork.Reader(machines), new GivenStates(spec().automaton()), asked);
  }

  @Override
  public Marker<MinimizationAnswer> marker(Referee referee) {
    Target target = new Target(spec().key(), referee);
    Equivalence truth = new Equivalence(spec().automaton());
    return (answer, budget) -> {
      AutomatonWork work = answer.automaton();
      if (work == null) {
        StepSheet sheet = new StepSheet(spec().policy());
        markWorking(answer.working(), truth, sheet, budget);
        MinimizationMarking.markAbsent(sheet, answer.fault());
        return sheet.verdict();
      }
      SubmittedAutomaton submitted = SubmittedAutomaton.of(work, spec(), target, budget);
      StepSheet sheet = submitted.newSheet();
      List<Blocks> worked = markWorking(answer.working(), truth, sheet, budget);
      new MinimizationMarking(truth, submitted, sheet, budget).mark(worked);
      return submitted.verdict(sheet);
    };
  }

  /** Returns the classes that the working ends in, as far as it was asked for. */
  private List<Blocks> markWorking(
      ShownWorking working, Equivalence truth, StepSheet sheet, Budget budget) {
    List<Blocks> worked = new ArrayList<>();
    for (Ask sort : Ask.values()) {
      if (asked.contains(sort)) {
        mark(sort, working, truth, sheet, budget).ifPresent(worked::add);
      } else if (working.has(sort)) {
        StepSheet unpaid = new StepSheet(spec().policy());
        mark(sort, working, truth, unpaid, budget);
        unpaid.steps().stream()
            .filter(step -> step.outcome() == Step.Outcome.INCORRECT)
            .findFirst()
            .ifPresent(step -> sheet.note(pointOut(step)));
      }
    }
    return worked;
  }

  private static Optional<Blocks> mark(
      Ask sort, ShownWorking working, Equivalence truth, StepSheet sheet, Budget budget) {
    return sort == Ask.ROUNDS
        ? new RoundsMarking(truth, budget).mark(working.rounds(), sheet)
        : new PairsMarking(truth, working.pairs()).mark(sheet);
  }

  private static String pointOut(Step step) {
    return "Your working was not asked for and costs nothing, but %s is wrong. %s"
        .formatted(step.id().phrase(), step.feedback())
        .strip();
  }

  @Override
  public Solution solve(Budget budget) {
    Minimization work = Minimization.of(spec().automaton(), budget);
    return new Solution(
        (asked.contains(Ask.ROUNDS) ? rounds(work) : "")
            + (asked.contains(Ask.PAIRS) ? pairs(work) : "")
            + MachineWriter.lines(work.result()),
        page -> AutomatonWorking.minimization(page, work));
  }

  private static String rounds(Minimization work) {
    List<List<List<Integer>>> rounds = work.rounds();
    return IntStream.range(0, rounds.size())
        .mapToObj(
            number ->
                rounds.get(number).stream()
                    .map(members -> Page.set(work.complete(), members))
                    .collect(Collectors.joining(" ", "round " + number + ": ", "\n")))
        .collect(Collectors.joining());
  }

  private static String pairs(Minimization work) {
    Automaton dfa = work.complete();
    StringJoiner marked = new StringJoiner(", ", "marked: ", "\n").setEmptyValue("marked: none\n");
    StringJoiner unmarked =
        new StringJoiner(", ", "unmarked: ", "\n").setEmptyValue("unmarked: none\n");
    int[] states = dfa.reachable().stream().toArray();
    for (int second : states) {
      for (int first : IntStream.of(states).takeWhile(state -> state < second).toArray()) {
        (work.areEquivalent(first, second) ? unmarked : marked)
            .add("(" + dfa.name(first) + "," + dfa.name(second) + ")");
      }
    }
    return marked.toString() + unmarked;
  }

  @Override
  public void lint(Warnings warnings) {
    super.lint(warnings);
    warnings.ifSubject(
        MachineRules.notMinimal(spec().automaton(), spec().key().dfa()).isEmpty(),
        "the DFA is already minimal.");
  }
}
