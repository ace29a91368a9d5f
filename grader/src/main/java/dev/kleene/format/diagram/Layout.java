package dev.kleene.format.diagram;

import dev.kleene.format.diagram.Diagram.Edge;
import dev.kleene.format.diagram.Diagram.State;
import dev.kleene.format.diagram.Drawing.Node;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws a diagram on each grid that {@link Elk} and {@link Lattice} propose and keeps the tidiest
 * drawing. While something lies on top of something else, the grids are spread out and tried again.
 */
final class Layout {
  private static final double RADIUS = 20;
  private static final double LARGEST_CIRCLE = 30;
  private static final double COLUMN_GAP = 48;
  private static final double ROW_GAP = 56;
  private static final double LABEL_ROOM = 30;
  private static final List<Double> SPREADS = List.of(1.0, 1.3, 1.7, 2.2, 3.0, 4.0, 6.0);

  /** A drawing wider than this is shrunk on most pages. */
  private static final double PAGE_WIDTH = 760;

  private static final double BACKWARDS = 40;
  private static final double SLANT = 24;

  private record Trial(Drawing drawing, double cost) {}

  private final Diagram diagram;
  private final List<Integer> indexes;
  private final List<Lettering> captions;
  private final List<Oval> outlines;

  private Layout(Diagram diagram) {
    this.diagram = diagram;
    this.indexes = diagram.states().stream().map(State::index).toList();
    this.captions =
        diagram.states().stream().map(state -> Lettering.name(state.caption())).toList();
    this.outlines = outlines(captions);
  }

  static Drawing of(Diagram diagram) {
    return of(diagram, Elk::place);
  }

  /** {@code layered} gives what {@link Elk#place} does. */
  static Drawing of(Diagram diagram, Function<Skeleton, List<GridPosition>> layered) {
    if (!diagram.isDrawable()) {
      throw new IllegalStateException("the diagram is too large to draw; show its table");
    }
    Skeleton skeleton = Skeleton.of(diagram);
    int start = diagram.states().get(skeleton.start()).index();
    return new Layout(diagram)
        .tidiest(
            Stream.concat(
                    skeleton.readings().stream().map(layered),
                    Lattice.grids(diagram, start).stream())
                .distinct()
                .toList());
  }

  static Drawing of(Arrangement arranged) {
    List<Node> nodes = new Layout(arranged.diagram()).nodes(arranged.centres());
    Router router = new Router(nodes, arranged.diagram().edges(), arranged.bends());
    return new Drawing(nodes, router.arrows());
  }

  private List<Node> nodes(List<Point> centres) {
    return IntStream.range(0, centres.size())
        .mapToObj(
            q ->
                new Node(
                    diagram.states().get(q), captions.get(q), outlines.get(q).at(centres.get(q))))
        .toList();
  }

  private Drawing tidiest(List<List<GridPosition>> grids) {
    Trial best = null;
    for (double spread : SPREADS) {
      boolean settled = best != null && best.cost() < Router.CLASH;
      for (List<GridPosition> grid : grids) {
        if (best == null || disorder(grid) < best.cost()) {
          Trial trial = draw(grid, spread);
          best = best == null || trial.cost() < best.cost() ? trial : best;
        }
      }
      if (settled) {
        break; // one spread more than needed has been tried, since it may uncrowd the labels
      }
    }
    return Objects.requireNonNull(best).drawing();
  }

  private Trial draw(List<GridPosition> grid, double spread) {
    double[] x = columns(grid, spread);
    double pitch =
        2 * outlines.stream().mapToDouble(Oval::ry).max().orElseThrow() + ROW_GAP * spread;
    List<Node> nodes =
        nodes(
            grid.stream()
                .map(cell -> new Point(x[cell.column()], Math.rint(cell.row() * pitch)))
                .toList());
    Router router = new Router(nodes, diagram.edges(), Map.of());
    Drawing drawing = new Drawing(nodes, router.arrows());
    Box bounds = drawing.bounds();
    double size = 0.15 * bounds.height() + 0.1 * Math.max(0, bounds.width() - PAGE_WIDTH);
    return new Trial(drawing, router.cost() + size + disorder(grid));
  }

  /** The cost of edges that point left with none coming back, or that slant. */
  private double disorder(List<GridPosition> grid) {
    double cost = 0;
    for (Edge edge : diagram.edges()) {
      GridPosition from = grid.get(indexes.indexOf(edge.from()));
      GridPosition to = grid.get(indexes.indexOf(edge.to()));
      if (to.column() < from.column() && !edge.hasOppositeIn(diagram.edges())) {
        cost += BACKWARDS;
      }
      if (to.column() != from.column()) {
        cost += SLANT * Math.min(1.5, Math.abs(to.row() - from.row()));
      }
    }
    return cost;
  }

  /** The x of each column: clear of the one before, and far enough for each label to fit. */
  private double[] columns(List<GridPosition> grid, double spread) {
    int count = grid.stream().mapToInt(GridPosition::column).max().orElseThrow() + 1;
    double[] half = new double[count];
    for (int q = 0; q < grid.size(); q++) {
      half[grid.get(q).column()] = Math.max(half[grid.get(q).column()], outlines.get(q).rx());
    }
    double[] x = new double[count];
    for (int column = 1; column < count; column++) {
      x[column] = Math.ceil(x[column - 1] + half[column - 1] + COLUMN_GAP * spread + half[column]);
      for (Edge edge : diagram.edges()) {
        int from = grid.get(indexes.indexOf(edge.from())).column();
        int to = grid.get(indexes.indexOf(edge.to())).column();
        int first = Math.min(from, to);
        if (first < column && Math.max(from, to) == column) {
          double room = Lettering.label(edge.label()).width() + LABEL_ROOM * spread;
          x[column] = Math.max(x[column], Math.ceil(x[first] + half[first] + room + half[column]));
        }
      }
    }
    return x;
  }

  /** Circles of one size if every name fits one, and otherwise ellipses as wide as each needs. */
  private static List<Oval> outlines(List<Lettering> captions) {
    Point origin = new Point(0, 0);
    double widest = captions.stream().mapToDouble(Lettering::width).max().orElseThrow();
    double radius = Math.max(RADIUS, Math.ceil(widest / 2 + Oval.RING + 4));
    return IntStream.range(0, captions.size())
        .mapToObj(
            q ->
                radius <= LARGEST_CIRCLE
                    ? new Oval(origin, radius, radius)
                    : ellipse(captions.get(q)))
        .toList();
  }

  private static Oval ellipse(Lettering caption) {
    double ry = RADIUS + 2 + (caption.lines().size() - 1) * Lettering.LINE_HEIGHT * 0.75;
    double corner = (caption.height() / 2 - 1) / (ry - Oval.RING);
    double rx = caption.width() / 2 / Math.sqrt(1 - corner * corner) + Oval.RING + 3;
    return new Oval(new Point(0, 0), Math.ceil(Math.max(rx, ry)), Math.ceil(ry));
  }
}
