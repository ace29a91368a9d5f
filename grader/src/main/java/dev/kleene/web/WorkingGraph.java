package dev.kleene.web;

import dev.kleene.format.diagram.Diagram;
import dev.kleene.kind.AnswerReader;
import dev.kleene.text.Json;
import dev.kleene.text.UnreadableException;

/** The graph that a student's working has made so far: the type Graph of elimination/graph.js. */
record WorkingGraph(Diagram diagram) {
  static WorkingGraph of(AnswerReader<?> reader, String working) {
    try {
      return new WorkingGraph(
          reader
              .graphAfter(working)
              .orElseThrow(() -> new Refusal(404, "This exercise has no graph to work on.")));
    } catch (UnreadableException e) {
      throw new Refusal(400, e.diagnostic().message());
    }
  }

  /** The picture cuts long labels short, and is left out if too large. The edges are all whole. */
  Json.Fields drawn(ConcurrencyLimit drawings) {
    Diagram picture = diagram.withShortLabels();
    String svg = picture.isDrawable() ? drawings.pass(() -> picture.svg("Your graph")) : null;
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
