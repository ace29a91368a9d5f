package dev.kleene.solution;

import dev.kleene.automata.Automaton;
import dev.kleene.construction.Formula;
import dev.kleene.construction.Gnfa;
import dev.kleene.construction.PathCell;
import dev.kleene.construction.PathConstruction;
import dev.kleene.construction.PathTable;
import dev.kleene.construction.StateElimination;
import dev.kleene.document.Page;
import dev.kleene.document.Text;
import dev.kleene.format.diagram.Diagram;
import dev.kleene.format.diagram.TransitionTable;
import dev.kleene.regex.Regex;
import dev.kleene.regex.laws.Law;
import dev.kleene.regex.laws.Simplifier.Step;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes out the constructions that end in an expression. */
public final class ExpressionWorking {
  private ExpressionWorking() {}

  /** As in "1 = q0" and "2 = q1"; empty if the states' names are their numbers already. */
  public static List<String> numbering(Automaton automaton) {
    boolean named =
        IntStream.range(0, automaton.size())
            .allMatch(q -> automaton.name(q).equals(Integer.toString(q + 1)));
    return IntStream.range(0, named ? 0 : automaton.size())
        .mapToObj(q -> (q + 1) + " = " + automaton.name(q))
        .toList();
  }

  public static void sayNumbering(Page page, Automaton automaton) {
    List<String> numbering = numbering(automaton);
    if (!numbering.isEmpty()) {
      page.say("The states are numbered %.", Text.list(numbering));
    }
  }

  public static void pathTable(Page page, Automaton automaton, PathTable table) {
    int n = automaton.size();
    page.heading("The recurrence");
    page.say(
        "$R(i,j,k)$ describes the words that lead from state $i$ to state $j$ and pass through no"
            + " state above $k$ on the way. Such a path either avoids state $k$, or goes to it,"
            + " returns to it any number of times, and goes on:");
    page.display("R(i,j,k) = R(i,j,k−1)" + page.union() + "R(i,k,k−1) R(k,k,k−1)* R(k,j,k−1)");
    for (int k = 0; k <= table.lastK(); k++) {
      List<List<Text>> rows = new ArrayList<>();
      for (int i = 1; i <= n; i++) {
        for (int j = 1; j <= n; j++) {
          String name = new PathCell(i, j, k).name();
          Formula cell = table.cell(i, j, k);
          rows.add(k == 0 ? page.row(name, page.print(cell.simplified())) : row(page, name, cell));
        }
      }
      page.heading("The table for $k = %$", k);
      if (k == 0) {
        page.say("A path is one arrow, or no arrow at all when $i = j$, which gives $ε$.");
        page.table(List.of("Cell", "Expression"), rows);
      } else {
        page.table(List.of("Cell", "By the recurrence", "Simplified"), rows);
      }
    }
  }

  public static void paths(Page page, Automaton automaton, PathConstruction work) {
    pathTable(page, automaton, work.table());
    page.heading("The expression");
    if (automaton.accepting().isEmpty()) {
      page.say("No state accepts, so the language is empty:");
    } else {
      String ends =
          automaton.accepting().stream()
              .map(f -> new PathCell(automaton.start() + 1, f + 1, automaton.size()).name())
              .collect(Collectors.joining(page.union()));
      page.say(
          "A word is accepted when it leads from the start state to an accepting one, through any states. That is $%$:",
          ends);
    }
    String raw = page.print(work.result().raw());
    String simplified = page.print(work.result().simplified());
    if (!raw.equals(simplified)) {
      page.display(raw);
      page.say("This simplifies to");
    }
    page.display(simplified);
  }

  public static void elimination(Page page, StateElimination work) {
    Gnfa gnfa = work.initial();
    List<StateElimination.Step> steps = work.steps();
    String start = gnfa.name(gnfa.start());
    String end = gnfa.name(gnfa.end());
    page.heading("A new start state and a new final state");
    page.say(
        "Add $%$, with an $ε$-edge to the old start state, and $%$, with an $ε$-edge from each"
            + " accepting state. Merge parallel edges by union. A missing edge stands for $∅$.",
        start, end);
    picture(page, gnfa, steps.get(0).state());
    page.say(
        "Now remove the old states, in the order %. When state $k$ goes, each path through it"
            + " becomes part of a direct edge:",
        Text.list(steps.stream().map(step -> gnfa.name(step.state())).toList()));
    page.display("new(i,j) = old(i,j)" + page.union() + "old(i,k) old(k,k)* old(k,j)");
    for (int i = 0; i < steps.size(); i++) {
      StateElimination.Step step = steps.get(i);
      page.heading("Eliminate $%$", gnfa.name(step.state()));
      if (step.changes().isEmpty()) {
        page.say("No path passes through this state, so no edge changes.");
      } else {
        page.table(
            List.of("Edge", "By the rule", "Simplified"),
            step.changes().stream()
                .map(change -> row(page, gnfa.name(change.edge()), change.label()))
                .toList());
      }
      picture(page, step.after(), i + 1 < steps.size() ? steps.get(i + 1).state() : -1);
    }
    page.heading("The expression");
    page.say("The label from $%$ to $%$ describes the language:", start, end);
    page.display(page.print(work.result()));
  }

  /** {@code last} follows the steps if it is not where they end. */
  public static void simplification(Page page, Regex given, List<Step> steps, Regex last) {
    page.heading("Simplification");
    Regex reached = steps.isEmpty() ? given : steps.get(steps.size() - 1).result();
    if (steps.isEmpty() && last.equals(given)) {
      page.say("No law shortens $%$.", page.print(given));
      return;
    }
    List<List<Text>> rows = new ArrayList<>();
    rows.add(List.of(Text.plain(""), Text.math(page.print(given)), Text.plain("given")));
    for (Step step : steps) {
      Law law = step.law();
      Text identity = Text.math(law.identity(page.notation()));
      rows.add(
          link(
              page,
              rows.size(),
              step.result(),
              law.condition().isEmpty()
                  ? identity
                  : Text.of("% if $%$", identity, law.condition())));
    }
    if (!last.equals(reached)) {
      rows.add(link(page, rows.size(), last, Text.plain("both have the same minimal DFA")));
    }
    page.say(
        "Each line has the language of the line before it. In the laws, $P$, $Q$ and $R$ stand for any expressions.");
    page.table(List.of("Step", "Expression", "Why"), rows);
  }

  private static List<Text> link(Page page, int number, Regex result, Text reason) {
    return List.of(Text.of("%", number), Text.math(page.print(result)), reason);
  }

  private static List<Text> row(Page page, String name, Formula formula) {
    return page.row(name, page.print(formula.raw()), page.print(formula.simplified()));
  }

  /** The state that goes {@code next} is shaded. */
  private static void picture(Page page, Gnfa gnfa, int next) {
    Map<Gnfa.Edge, String> labels = new LinkedHashMap<>();
    gnfa.edges().forEach((edge, label) -> labels.put(edge, page.print(label)));
    Diagram diagram = Diagram.of(gnfa, gnfa.states(), labels).emphasising(next);
    String title =
        next < 0 ? "After the last elimination" : "Before " + gnfa.name(next) + " is eliminated";
    page.figure(diagram, title, TransitionTable.of(diagram), false);
  }
}
