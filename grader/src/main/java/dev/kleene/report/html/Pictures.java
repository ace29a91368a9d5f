package dev.kleene.report.html;

import dev.kleene.format.diagram.Diagram;
import dev.kleene.format.diagram.LayoutCache;
import java.util.HashMap;
import java.util.Map;

/**
 * Draws each distinct machine once, until an allowance is spent. Layout takes time that grows with
 * about the square of the edges, so that is what a picture costs.
 */
final class Pictures {
  private static final int ALLOWANCE = 60_000;
  private static final int LEAST_COST = 50;

  private record Request(Diagram diagram, String title) {}

  private final Map<Request, String> drawn = new HashMap<>();
  private final LayoutCache layouts = new LayoutCache();
  private int spent;

  /** An svg element; empty if the diagram is too large, or the allowance is spent. */
  String svg(Diagram diagram, String title) {
    Request request = new Request(diagram, title);
    String svg = drawn.get(request);
    if (svg != null) {
      return svg;
    } else if (!diagram.isDrawable() || spent >= ALLOWANCE) {
      return "";
    }
    spent += Math.max(LEAST_COST, diagram.edges().size() * diagram.edges().size());
    svg = layouts.svg(diagram, title);
    drawn.put(request, svg);
    return svg;
  }
}
