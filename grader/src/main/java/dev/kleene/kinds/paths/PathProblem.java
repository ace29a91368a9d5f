package dev.kleene.kinds.paths;

import dev.kleene.automata.Automaton;
import dev.kleene.automata.Budget;
import dev.kleene.construction.PathCell;
import dev.kleene.construction.PathConstruction;
import dev.kleene.construction.PathTable;
import dev.kleene.document.Page;
import dev.kleene.document.Text;
import dev.kleene.kind.AnswerReader;
import dev.kleene.kind.Form;
import dev.kleene.kind.Solution;
import dev.kleene.language.Specification;
import dev.kleene.reading.PlainText;
import dev.kleene.regex.ExpressionReader;
import dev.kleene.solution.ExpressionWorking;
import dev.kleene.steps.ExpressionStepMarker;
import dev.kleene.steps.ExpressionStepProblem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

final class PathProblem extends ExpressionStepProblem<PathAnswer> {
  private final Automaton automaton;
  private final AskedCells asked;

  PathProblem(Specification spec, AskedCells asked) {
    super(spec);
    this.automaton = spec.automaton();
    this.asked = asked;
  }

  @Override
  public String task() {
    return "Apply the path construction to the automaton.";
  }

  @Override
  public void state(Page page) {
    ExpressionWorking.sayNumbering(page, automaton);
  }

  @Override
  public Form form() {
    List<Form.Blank> blanks = new ArrayList<>();
    for (PathCell cell : asked.cells()) {
      blanks.add(
          new Form.Blank(
              "k = " + cell.k(),
              cell.i() + "," + cell.j(),
              cell.name(),
              cell.name(),
              cell.name() + " = ",
              List.of(),
              cell.operands().stream().map(PathCell::name).toList()));
    }
    if (asked.result()) {
      // Which cells make the result is marked, so it names none.
      blanks.add(new Form.Blank("", "", "result", "Result", "result = ", List.of()));
    }
    String numbering =
        Text.plain(String.join(", ", ExpressionWorking.numbering(automaton))).unstyled();
    return Form.of(
        (numbering.isEmpty() ? "" : "# The states are numbered " + numbering + ".\n")
            + blanks.stream().map(blank -> blank.prefix() + "\n").collect(Collectors.joining()),
        blanks);
  }

  @Override
  protected AnswerReader<PathAnswer> stepReader() {
    ExpressionReader reader = spec().expressionReader();
    return (answer, budget) ->
        new PathAnswer(PlainText.of(answer, alphabet(), budget), reader, automaton, asked);
  }

  @Override
  protected void mark(PathAnswer answer, ExpressionStepMarker marker) {
    PathMarking.mark(answer, marker, automaton, asked);
  }

  @Override
  public Solution solve(Budget budget) {
    if (!asked.result()) {
      PathTable table = PathTable.upTo(Collections.max(asked.cells()).k(), automaton, budget);
      return Solution.of(lines(table), page -> ExpressionWorking.pathTable(page, automaton, table));
    }
    PathConstruction work = PathConstruction.of(automaton, budget);
    String result = "result = " + spec().print(work.result().simplified());
    return Solution.of(
        Stream.concat(lines(work.table()), Stream.of(result)),
        page -> ExpressionWorking.paths(page, automaton, work));
  }

  private Stream<String> lines(PathTable table) {
    return asked.cells().stream()
        .map(
            cell ->
                cell.name()
                    + " = "
                    + spec().print(table.cell(cell.i(), cell.j(), cell.k()).simplified()));
  }
}
