package dev.kleene.format.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The few dozen curves that a person might draw for one edge, cheapest first. Most edges take the
 * first, so a curve is worked out only once its oddness, which it costs at least, is in question.
 */
final class EdgeShapes {
  private static final double MISMATCH = 60; // of one of two opposite edges that is no gentle arc
  private static final List<Double> BENDS =
      List.of(14.0, 26.0, 38.0, 50.0, 64.0, 80.0, 100.0, 125.0, 160.0, 210.0);

  /** The sides of a state for a loop, in degrees, best first. */
  private static final List<Integer> LOOP_SIDES = List.of(90, 270, 0, 45, 135, 315, 225, 180);

  /** What a curve costs with only the states drawn. It is more than its oddness. */
  interface Cost {
    double of(Curve curve, double oddness);
  }

  /**
   * A curve with its {@link Cost}.
   *
   * @param outside the side of it that is outside its bend
   * @param meetings what it costs beside each other curve, as far as that has been worked out
   */
  record Shape(Curve curve, int outside, double cost, Map<Curve, Double> meetings) {}

  private record Plan(Supplier<Curve> curve, int outside, double oddness) {}

  /** A plan by its oddness or, once it has a shape, by its cost. Of two alike, the earlier wins. */
  private record Entry(double key, int plan, @Nullable Shape shape) implements Comparable<Entry> {
    @Override
    public int compareTo(Entry that) {
      return key == that.key ? Integer.compare(plan, that.plan) : Double.compare(key, that.key);
    }
  }

  private final List<Plan> plans;
  private final Cost cost;
  private final Queue<Entry> waiting = new PriorityQueue<>();
  private final List<Shape> ranked = new ArrayList<>();

  private EdgeShapes(List<Plan> plans, Cost cost) {
    this.plans = plans;
    this.cost = cost;
    plans.forEach(plan -> waiting.add(new Entry(plan.oddness, waiting.size(), null)));
  }

  static EdgeShapes loops(Oval state, boolean hanging, Cost cost) {
    List<Plan> plans = new ArrayList<>();
    for (int side : LOOP_SIDES) {
      double oddness = 4.0 * plans.size() + (side % 180 == 90 ? 0 : 8);
      plans.add(new Plan(() -> Curve.loop(state, hanging ? -side : side), 1, oddness));
    }
    return new EdgeShapes(plans, cost);
  }

  /** {@code paired} if there is an edge the other way too. */
  static EdgeShapes arcs(Oval from, Oval to, boolean paired, Cost cost) {
    double span = from.centre().distance(to.centre());
    int upper = from.centre().x() <= to.centre().x() ? 1 : -1;
    List<Plan> plans = new ArrayList<>();
    plans.add(new Plan(() -> Curve.arc(from, to, 0, 1.0 / 3), upper, paired ? MISMATCH : 0));
    if (paired) {
      plans.add(new Plan(() -> Curve.arc(from, to, 8 + span / 25, 0.3), 1, 0));
    }
    for (double bend : BENDS) {
      for (int side : List.of(1, -1)) {
        // Clockwise is the habit: forward arcs go over the top and backward ones underneath.
        double bulge = bend / span;
        double oddness =
            (paired ? MISMATCH : 6) + 0.05 * bend + 100 * bulge * bulge + (side > 0 ? 0 : 3);
        plans.add(new Plan(() -> Curve.arc(from, to, side * bend, 0.3), side, oddness));
        if (bend > 30) {
          plans.add(new Plan(() -> Curve.arc(from, to, side * bend, 0.12), side, oddness + 4));
          plans.add(new Plan(() -> Curve.arc(from, to, side * bend, 0), side, oddness + 8));
        }
      }
    }
    return new EdgeShapes(plans, cost);
  }

  /** Just the curve that a person chose, with its {@code bend} as in {@link Arrangement#bends}. */
  static EdgeShapes chosen(Oval from, Oval to, boolean isLoop, double bend, Cost cost) {
    Curve curve = isLoop ? Curve.loop(from, bend) : Curve.arc(from, to, bend, 0.3);
    boolean left = bend == 0 ? from.centre().x() <= to.centre().x() : bend > 0;
    return new EdgeShapes(List.of(new Plan(() -> curve, left || isLoop ? 1 : -1, 0)), cost);
  }

  Shape cheapest() {
    return Objects.requireNonNull(ranked(0, Double.POSITIVE_INFINITY));
  }

  /** The shape that has {@code rank} cheaper ones, if there is one that costs less than a limit. */
  @Nullable Shape ranked(int rank, double limit) {
    while (ranked.size() <= rank && !waiting.isEmpty() && waiting.element().key < limit) {
      Entry next = waiting.remove();
      if (next.shape != null) {
        ranked.add(next.shape);
      } else {
        Shape shape = shapeOf(plans.get(next.plan));
        waiting.add(new Entry(shape.cost, next.plan, shape));
      }
    }
    return rank < ranked.size() && ranked.get(rank).cost < limit ? ranked.get(rank) : null;
  }

  private Shape shapeOf(Plan plan) {
    Curve curve = plan.curve.get();
    return new Shape(curve, plan.outside, cost.of(curve, plan.oddness), new HashMap<>());
  }
}
