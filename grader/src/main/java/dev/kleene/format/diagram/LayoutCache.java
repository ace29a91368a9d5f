package dev.kleene.format.diagram;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Draws many diagrams, for one thread. Those that differ only in emphasis are laid out once, and
 * those that differ in an edge or a label often share a {@link Skeleton}.
 */
public final class LayoutCache {
  private static final int NO_STATE = -1;

  private final Map<Diagram, Drawing> drawings = new HashMap<>();
  private final Map<Skeleton, List<GridPosition>> grids = new HashMap<>();

  /** As {@link Diagram#svg}. */
  public String svg(Diagram diagram, String title) {
    Drawing plain = drawings.computeIfAbsent(diagram.emphasising(NO_STATE), this::layOut);
    return Svg.write(diagram, plain.showing(diagram), title);
  }

  private Drawing layOut(Diagram diagram) {
    return Layout.of(diagram, skeleton -> grids.computeIfAbsent(skeleton, Elk::place));
  }
}
