package dev.kleene.kinds.elimination;

import dev.kleene.automata.Budget;
import dev.kleene.construction.Gnfa;
import dev.kleene.construction.StateElimination;
import dev.kleene.document.Page;
import dev.kleene.document.Text;
import dev.kleene.kind.AnswerReader;
import dev.kleene.kind.Form;
import dev.kleene.kind.Solution;
import dev.kleene.language.Specification;
import dev.kleene.solution.ExpressionWorking;
import dev.kleene.steps.ExpressionStepMarker;
import dev.kleene.steps.ExpressionStepProblem;
import java.util.List;
import java.util.stream.Stream;

final class EliminationProblem extends ExpressionStepProblem<EliminationAnswer> {
  private final Gnfa graph;

  /** The states that must go first, in this order. */
  private final List<Integer> order;

  EliminationProblem(Specification spec, List<Integer> order) {
    super(spec);
    this.graph = Gnfa.of(spec.automaton());
    this.order = order;
  }

  @Override
  public String task() {
    return "Convert the automaton to a regular expression by state elimination.";
  }

  @Override
  public void state(Page page) {
    if (!order.isEmpty()) {
      page.say(
          "Eliminate the states in the order %.",
          Text.list(order.stream().map(graph::name).toList()));
    }
  }

  /** Which edges change is part of the answer, so they get no lines. */
  @Override
  public Form form() {
    boolean shown = spec().given() != null;
    StringBuilder text =
        new StringBuilder(
            "# %s is the added start state and %s the added final state.\n"
                .formatted(graph.name(graph.start()), graph.name(graph.end())));
    text.append(
        "# Below each eliminate, write the edges that change, as (from,to) = expression.\n");
    int rounds = shown ? graph.inner().size() : Math.max(1, order.size());
    for (int i = 0; i < rounds; i++) {
      text.append("eliminate ")
          .append(i < order.size() ? graph.name(order.get(i)) : "")
          .append("\n\n");
    }
    return new Form(
        text + "result = \n",
        shown ? Form.Layout.ELIMINATION : Form.Layout.TEXT,
        List.of(),
        shown ? graph.names() : List.of(),
        null,
        order.stream().map(graph::name).toList());
  }

  @Override
  protected AnswerReader<EliminationAnswer> stepReader() {
    EliminationReader reader = new EliminationReader(spec().expressionReader(), graph);
    return spec().given() == null ? reader : new DrawingReader(reader, graph, spec()::print);
  }

  @Override
  protected void mark(EliminationAnswer answer, ExpressionStepMarker marker) {
    EliminationMarking.mark(answer, marker, spec().automaton(), order);
  }

  @Override
  public Solution solve(Budget budget) {
    StateElimination work = StateElimination.of(spec().automaton(), order, budget);
    return Solution.of(
        Stream.concat(
            work.steps().stream().flatMap(this::lines),
            Stream.of("result = " + spec().print(work.result()))),
        page -> ExpressionWorking.elimination(page, work));
  }

  private Stream<String> lines(StateElimination.Step step) {
    return Stream.concat(
        Stream.of("eliminate " + graph.name(step.state())),
        step.changes().stream()
            .map(
                change ->
                    graph.name(change.edge()) + " = " + spec().print(change.label().simplified())));
  }
}
