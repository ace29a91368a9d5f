package dev.kleene.format.diagram;

import dev.kleene.format.diagram.Diagram.Edge;
import dev.kleene.format.diagram.Diagram.State;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A diagram with everything in its place. */
record Drawing(List<Node> nodes, List<Arrow> arrows) {
  private static final double MARGIN = 6;

  record Node(State state, Lettering caption, Oval outline) {}

  record Arrow(Edge edge, Curve curve, Lettering label, Box labelBox) {}

  /** All that is drawn, with a margin. */
  Box bounds() {
    return Stream.of(
            nodes.stream().map(node -> node.outline().bounds()),
            startArrows(nodes).stream().map(Curve::bounds),
            arrows.stream().map(arrow -> arrow.curve().bounds().union(arrow.labelBox())))
        .flatMap(boxes -> boxes)
        .reduce(Box::union)
        .orElseThrow()
        .grown(MARGIN);
  }

  /** The same picture of a diagram that differs only in what it emphasises. */
  Drawing showing(Diagram diagram) {
    List<Node> shownNodes = new ArrayList<>();
    for (Node node : nodes) {
      shownNodes.add(new Node(diagram.states().get(shownNodes.size()), node.caption, node.outline));
    }
    List<Arrow> shownArrows = new ArrayList<>();
    for (Arrow arrow : arrows) {
      Edge edge = diagram.edges().get(shownArrows.size());
      shownArrows.add(new Arrow(edge, arrow.curve, arrow.label, arrow.labelBox));
    }
    return new Drawing(shownNodes, shownArrows);
  }

  static List<Curve> startArrows(List<Node> nodes) {
    return nodes.stream()
        .filter(node -> node.state().start())
        .map(node -> Curve.into(node.outline()))
        .toList();
  }
}
