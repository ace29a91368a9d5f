package dev.kleene.format.diagram;

import dev.kleene.format.diagram.Diagram.Edge;
import dev.kleene.format.diagram.Drawing.Arrow;
import dev.kleene.format.diagram.Drawing.Node;
import dev.kleene.format.diagram.EdgeShapes.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Bends the arrows between placed states and finds room for their labels.
 *
 * <p>Each edge has a few dozen curves that a person might draw, and each curve a few places for its
 * label. Every flaw has a cost. Edges take their cheapest choice in turn, and then choose again in
 * view of all the others: coordinate descent, O(edges²) a round.
 */
final class Router {
  /** The cost of anything lying on a label or a state: more than all other flaws together. */
  static final double CLASH = 1_000_000;

  private static final double CROSSING = 45;
  private static final double CROWDING = 14;
  private static final double ADRIFT = 80; // of a label that is far from its own edge
  private static final int ROUNDS = 4;
  private static final double LABEL_GAP = 3;
  private static final List<Double> LABEL_STOPS = List.of(0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8);

  private record Options(Edge edge, Lettering label, EdgeShapes shapes) {
    /** Plain edges choose first, then loops, then the arcs that must go round them. */
    double turn() {
      return edge.isLoop() ? CROWDING : shapes.cheapest().cost();
    }
  }

  private record Choice(Arrow arrow, double cost) {}

  private final Map<Integer, Oval> outlines = new HashMap<>();
  private final List<Node> nodes;
  private final List<Edge> edges;
  private final Map<List<Integer>, Double> bends;
  private final List<Curve> startArrows;
  private final List<Arrow> arrows = new ArrayList<>();
  private double cost;

  /** {@code bends} leaves some edges no choice, as in {@link Arrangement#bends}. */
  Router(List<Node> nodes, List<Edge> edges, Map<List<Integer>, Double> bends) {
    this.bends = bends;
    this.nodes = nodes;
    this.edges = edges;
    this.startArrows = Drawing.startArrows(nodes);
    nodes.forEach(node -> outlines.put(node.state().index(), node.outline()));
    route();
  }

  /** In the order of the edges. */
  List<Arrow> arrows() {
    return arrows.stream()
        .sorted(Comparator.comparingInt(arrow -> edges.indexOf(arrow.edge())))
        .toList();
  }

  double cost() {
    return cost;
  }

  private void route() {
    List<Options> queue =
        edges.stream()
            .map(edge -> new Options(edge, Lettering.label(edge.label()), shapes(edge)))
            .sorted(Comparator.comparingDouble(Options::turn))
            .toList();
    queue.forEach(options -> arrows.add(cheapest(options).arrow()));
    boolean changed = true;
    for (int round = 1; round < ROUNDS && changed; round++) {
      changed = false;
      cost = 0;
      for (Options options : queue) {
        Arrow before = arrows.remove(0);
        Choice choice = cheapest(options);
        arrows.add(choice.arrow());
        cost += choice.cost();
        changed |= !choice.arrow().equals(before);
      }
    }
  }

  private Choice cheapest(Options options) {
    Choice best = null;
    double least = Double.POSITIVE_INFINITY;
    int rank = 0;
    for (Shape shape = options.shapes().cheapest();
        shape != null;
        shape = options.shapes().ranked(++rank, least)) {
      double curveCost = shape.cost() + amongArrows(shape, least);
      for (double stop : options.edge().isLoop() ? List.of(0.5) : LABEL_STOPS) {
        for (int side : options.edge().isLoop() ? List.of(1) : List.of(1, -1)) {
          double total = curveCost + 30 * Math.abs(stop - 0.5) + (side == shape.outside() ? 0 : 5);
          if (total >= least) {
            continue;
          }
          Box box =
              options.edge().isLoop()
                  ? beyond(shape.curve(), options.label())
                  : beside(shape.curve(), stop, side, options.label());
          total += labelCost(box, shape.curve());
          if (total < least) {
            least = total;
            best =
                new Choice(new Arrow(options.edge(), shape.curve(), options.label(), box), total);
          }
        }
      }
    }
    return Objects.requireNonNull(best);
  }

  /** The cost of a curve's length, and of what it touches before any edge is drawn. */
  private double amongStates(Edge edge, Curve curve, double oddness) {
    double cost = oddness + 0.04 * curve.length();
    for (Node node : nodes) {
      int index = node.state().index();
      if (index != edge.from() && index != edge.to() && curve.meets(node.outline().grown(14))) {
        cost += curve.meets(node.outline().grown(5)) ? CLASH : 2 * CROWDING;
      }
    }
    for (Curve start : startArrows) {
      cost += 3 * between(curve, start);
    }
    return cost;
  }

  private EdgeShapes shapes(Edge edge) {
    Oval from = outline(edge.from());
    EdgeShapes.Cost cost = (curve, oddness) -> amongStates(edge, curve, oddness);
    Double bend = bends.get(List.of(edge.from(), edge.to()));
    if (bend != null) {
      return EdgeShapes.chosen(from, outline(edge.to()), edge.isLoop(), bend, cost);
    }
    return edge.isLoop()
        ? EdgeShapes.loops(from, isAtBottom(from), cost)
        : EdgeShapes.arcs(from, outline(edge.to()), edge.hasOppositeIn(edges), cost);
  }

  /** It stops adding once the shape cannot cost less than {@code limit} in all. */
  private double amongArrows(Shape shape, double limit) {
    Curve curve = shape.curve();
    Box reach = curve.bounds().grown(12);
    double cost = 0;
    for (int i = 0; i < arrows.size() && shape.cost() + cost < limit; i++) {
      Arrow arrow = arrows.get(i);
      if (reach.meets(arrow.curve().bounds())) {
        cost += shape.meetings().computeIfAbsent(arrow.curve(), other -> between(curve, other));
      }
      cost += onLabel(curve, arrow.labelBox());
    }
    return cost;
  }

  private static double between(Curve a, Curve b) {
    int near = a.pointsNear(b, 4) + b.pointsNear(a, 4);
    int crowdedHeads =
        (a.tip().distance(b.tip()) < 10 ? 2 : 0)
            + (a.tip().distance(b.tail()) < 8 ? 1 : 0)
            + (a.tail().distance(b.tip()) < 8 ? 1 : 0);
    return CROSSING * a.crossings(b) + CROWDING * (crowdedHeads + near * near / 6.0);
  }

  /** A label that is near another edge may be read as that edge's. */
  private static double onLabel(Curve curve, Box label) {
    if (!curve.meets(label.grown(9))) {
      return 0;
    } else if (curve.meets(label.grown(1.5))
        || label.nearest(curve.tip()).distance(curve.tip()) < 6) {
      return CLASH;
    }
    return curve.meets(label.grown(5)) ? 4 * CROWDING : CROWDING;
  }

  private double labelCost(Box box, Curve own) {
    double cost = own.meets(box.grown(1)) ? CLASH : own.meets(box.grown(8)) ? 0 : ADRIFT;
    for (Node node : nodes) {
      if (node.outline().meets(box.grown(6))) {
        cost += node.outline().meets(box.grown(2)) ? CLASH : CROWDING;
      }
    }
    for (Curve start : startArrows) {
      cost += onLabel(start, box);
    }
    for (Arrow arrow : arrows) {
      cost += onLabel(arrow.curve(), box);
      if (arrow.labelBox().meets(box.grown(8))) {
        cost += arrow.labelBox().meets(box.grown(2)) ? CLASH : CROWDING;
      }
    }
    return cost;
  }

  private static Box beside(Curve curve, double stop, int side, Lettering label) {
    Point point = curve.at(stop);
    Point normal = curve.normal(stop);
    return label.around(point.plus(normal, side * (label.around(point).reach(normal) + LABEL_GAP)));
  }

  /** The label of a loop, which touches it with the middle of a side or with a corner. */
  private static Box beyond(Curve loop, Lettering label) {
    Point out = loop.normal(0.5);
    Point half = new Point(Math.rint(out.x()) * label.width(), Math.rint(out.y()) * label.height());
    return label.around(loop.at(0.5).plus(out, LABEL_GAP).plus(half, 0.5));
  }

  /** Whether the state is the lowest of several in its column, so that its loop should hang. */
  private boolean isAtBottom(Oval state) {
    Point centre = state.centre();
    List<Point> column =
        outlines.values().stream().map(Oval::centre).filter(p -> p.x() == centre.x()).toList();
    return column.size() > 1 && column.stream().allMatch(p -> p.y() <= centre.y());
  }

  private Oval outline(int index) {
    return Objects.requireNonNull(outlines.get(index));
  }
}
