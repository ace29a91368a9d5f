package dev.kleene.kinds.elimination;

import dev.kleene.automata.Budget;
import dev.kleene.construction.Gnfa;
import dev.kleene.construction.Gnfa.Edge;
import dev.kleene.kind.AnswerReader;
import dev.kleene.kinds.elimination.EdgeList.WrittenEdge;
import dev.kleene.kinds.elimination.EliminationAnswer.Round;
import dev.kleene.kinds.elimination.RoundInference.Cut;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.regex.ExpressionReader;
import dev.kleene.steps.Equations;
import dev.kleene.steps.Leftovers;
import dev.kleene.steps.OtherMethods;
import dev.kleene.steps.Results;
import dev.kleene.steps.Working;
import dev.kleene.steps.Working.Statement;
import dev.kleene.text.English;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads the rounds of a state elimination. It knows the given graph, and nothing that follows from
 * it.
 */
final class EliminationReader implements AnswerReader<EliminationAnswer> {
  private final ExpressionReader reader;
  private final Gnfa graph;
  private final GraphNames names;
  private final EdgeSpellings spellings;
  private final Arrows given;

  EliminationReader(ExpressionReader reader, Gnfa graph) {
    this.reader = reader;
    this.graph = graph;
    this.names = new GraphNames(graph);
    this.spellings = new EdgeSpellings(names);
    this.given = Arrows.usefulOf(graph);
  }

  @Override
  public EliminationAnswer read(String answer, Budget budget) throws UnreadableException {
    PlainText plain = PlainText.of(answer, reader.alphabet(), budget);
    Leftovers leftovers = new Leftovers(plain);
    Equations equations = new Equations(plain, leftovers);
    EdgeGrid grid = new EdgeGrid(plain, names, spellings, equations);
    Working<EliminationItem> working =
        new Working<>(plain, new EliminationSyntax(plain, spellings, grid), equations);
    List<Statement<EliminationItem>> statements = new ArrayList<>(working.statements());
    statements.addAll(grid.edges());
    statements.sort(Comparator.comparingInt(statement -> statement.head().start()));
    EdgeList list = new EdgeList(plain, reader, graph, names, leftovers, statements);
    if (list.edges().stream().allMatch(edge -> edge.listed().restates())) {
      OtherMethods.check(plain, graph.names().subList(0, graph.start()), "state elimination");
    }
    List<Round> rounds = rounds(list, plain, leftovers);
    Round initial = rounds.remove(0);
    Arrows left = given;
    boolean complete = true;
    for (Round round : rounds) {
      complete &= round.edges().keySet().containsAll(left.bypassing(round.state()));
      left = left.without(round.state());
    }
    Span implied =
        rounds.isEmpty() || !left.inner().isEmpty()
            ? null
            : rounds.get(rounds.size() - 1).edges().get(new Edge(graph.start(), graph.end()));
    List<Span> results =
        new Results(
                plain,
                reader,
                leftovers,
                working,
                list.edges().stream().map(WrittenEdge::label).toList())
            .values(implied == null);
    Span result = results.isEmpty() ? implied : leftovers.last("the result", results);
    complete &=
        result != null
            && !rounds.isEmpty()
            && left.inner().stream().allMatch(this::isEnd)
            && left.inner().size() <= 2;
    return new EliminationAnswer(
        initial.edges(), rounds, result, plain, leftovers.caveats(complete));
  }

  private boolean isEnd(int state) {
    return graph.edges().containsKey(new Edge(graph.start(), state))
        || graph.edges().containsKey(new Edge(state, graph.end()));
  }

  /** The first holds the edges that come before any state goes. */
  private List<Round> rounds(EdgeList list, PlainText plain, Leftovers leftovers) {
    List<WrittenEdge> edges = list.edges();
    RoundInference.Reading reading =
        RoundInference.of(edges.stream().map(WrittenEdge::listed).toList(), list.headed(), given);
    if (!reading.isSure()) {
      leftovers.doubt(
          "It is not clear which state goes when. Above the edges of each round, write \"eliminate\" and the state.");
    }
    Map<Integer, List<WrittenEdge>> byState = new LinkedHashMap<>();
    List<WrittenEdge> current = new ArrayList<>();
    byState.put(graph.start(), current);
    for (int at = 0; at < edges.size(); at++) {
      List<Integer> going = new ArrayList<>(edges.get(at).listed().headings());
      for (Cut cut : reading.cuts()) {
        if (cut.start() == at) {
          going.add(cut.state());
        }
      }
      for (int state : going) {
        current = byState.computeIfAbsent(state, key -> new ArrayList<>());
      }
      current.add(edges.get(at));
    }
    list.headed().forEach(state -> byState.putIfAbsent(state, List.of()));
    List<Round> rounds = new ArrayList<>();
    byState.forEach(
        (state, written) -> rounds.add(new Round(state, labels(state, written, plain, leftovers))));
    return rounds;
  }

  private Map<Edge, Span> labels(
      int state, List<WrittenEdge> written, PlainText plain, Leftovers leftovers) {
    Map<Edge, List<WrittenEdge>> byEdge = new LinkedHashMap<>();
    written.forEach(
        each -> byEdge.computeIfAbsent(each.listed().edge(), key -> new ArrayList<>()).add(each));
    Map<Edge, Span> labels = new LinkedHashMap<>();
    byEdge.forEach(
        (edge, values) -> {
          boolean isQuoted = state != graph.start() && (edge.from() == state || edge.to() == state);
          // Moves between the same two states may be listed one by one.
          boolean areMoves =
              state == graph.start()
                  && values.size() > 1
                  && values.stream().allMatch(value -> value.listed().restates());
          if (!isQuoted && !areMoves) {
            labels.put(edge, label(graph.name(edge), values, plain, leftovers));
          }
        });
    return labels;
  }

  /** The old label and the new way are often written on their own, before their union. */
  private static Span label(
      String step, List<WrittenEdge> values, PlainText plain, Leftovers leftovers) {
    List<WrittenEdge> firm = values.stream().filter(value -> !value.isLoose()).toList();
    List<WrittenEdge> counted = firm.isEmpty() ? values : firm;
    WrittenEdge last = counted.get(counted.size() - 1);
    if (last.isLoose()) {
      leftovers.doubt(
          English.quoted(plain.asTyped(last.label()))
              + " was taken for the whole label of "
              + step
              + ".");
    }
    String whole = terms(last.label().in(plain.text()));
    List<Span> rivals = new ArrayList<>();
    for (WrittenEdge value : values) {
      String part = terms(value.label().in(plain.text()));
      if (value.equals(last)
          || ((firm.isEmpty() || !value.isLoose())
              && !value.listed().restates()
              && !whole.contains(part))) {
        rivals.add(value.label());
      } else if (!part.equals(whole)) {
        leftovers.remark(value.source());
      }
    }
    return leftovers.last(step, rivals);
  }

  private static String terms(String label) {
    return "+" + Matching.replaceAll(Matching.replaceAll(label, "\\s", ""), "[|∣∪]", "+") + "+";
  }
}
