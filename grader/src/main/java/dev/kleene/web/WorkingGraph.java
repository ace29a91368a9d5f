package dev.kleene.web;

import dev.kleene.automata.Budget;
import dev.kleene.format.diagram.Diagram;
import dev.kleene.kind.AnswerReader;
import dev.kleene.text.Json;
import dev.kleene.text.UnreadableException;

/** The graph that a student's working has made so far: the type Graph of elimination/graph.js. */
record WorkingGraph(Diagram diagram, boolean isPaidFor) {
  static WorkingGraph of(AnswerReader<?> reader, String working, Budget budget) {
    try {
      Diagram graph =
          reader
              .graphAfter(working, budget)
              .orElseThrow(() -> new Refusal(404, "This exercise has no graph to work on."));
      return new WorkingGraph(graph, graph.withShortLabels().payForLayout(budget));
    } catch (UnreadableException e) {
      throw new Refusal(400, e.diagnostic().message());
    } catch (Budget.ExceededException e) {
      throw new Refusal(413, "The working is too large to draw.");
    }
  }

  /** The picture cuts long labels short, and is left out if too large. The edges are all whole. */
  Json.Fields drawn(ConcurrencyLimit drawings) {
    Diagram picture = diagram.withShortLabels();
    String svg = isPaidFor ? drawings.pass(() -> picture.svg("Your graph")) : null;
    return json -> {
      json.writeStringField("svg", svg);
      Json.objects(json, "edges", diagram.edges().stream().map(WorkingGraph::edge).toList());
    };
  }

  private static Json.Fields edge(Diagram.Edge edge) {
    return json -> {
      json.writeNumberField("from", edge.from());
      json.writeNumberField("to", edge.to());
      json.writeStringField("label", edge.label());
    };
  }
}
