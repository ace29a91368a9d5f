package dev.kleene.format.diagram;

import java.util.List;
import java.util.Map;

/**
 * A diagram as someone has set it out.
 *
 * @param centres of the states, in their order
 * @param bends by the two ends of an edge: how far its middle is to the left of the straight line,
 *     or the angle in degrees that a loop faces. Any other edge is bent as seems best.
 */
public record Arrangement(Diagram diagram, List<Point> centres, Map<List<Integer>, Double> bends) {
  private static final double COLUMN_PITCH = 130;
  private static final double ROW_PITCH = 80;

  /** Tall columns are set apart until the whole is about as wide as a screen. */
  private static final double ASPECT = 1.8;

  /** The centres of Kleene's own picture, or plain columns if there is too much for one. */
  public static List<Point> centresFor(Diagram diagram) {
    if (diagram.isDrawable()) {
      return Layout.of(diagram).nodes().stream().map(node -> node.outline().centre()).toList();
    }
    List<Point> cells =
        Elk.place(Skeleton.of(diagram).breadthFirstTree()).stream()
            .map(cell -> new Point(cell.column(), cell.row() * ROW_PITCH))
            .toList();
    Box box = Box.around(cells);
    double pitch = Math.max(COLUMN_PITCH, Math.rint(ASPECT * box.height() / (box.width() + 1)));
    return cells.stream().map(cell -> new Point(cell.x() * pitch, cell.y())).toList();
  }

  public String svg(String title) {
    return Svg.write(diagram, Layout.of(this), title);
  }

  public String tikz() {
    return Tikz.write(Layout.of(this));
  }
}
