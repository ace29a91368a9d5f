package dev.kleene.format.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** An arrow's line: a cubic Bézier curve, with a polyline along it for finding what it touches. */
final class Curve {
  private static final int SEGMENTS = 12;
  private static final int SEGMENTS_IN_A_PIECE = 3;
  private static final double HEAD_LENGTH = 9;
  private static final double HEAD_HALF_WIDTH = 3.4;
  private static final double START_LENGTH = 28;
  private static final double LOOP_REACH = 40;

  private final List<Point> controls;
  private final Point[] polyline = new Point[SEGMENTS + 1];
  private final Box bounds;

  /** The bounds of each run of segments. Most of what is inside {@link #bounds} is in none. */
  private final Box[] pieces = new Box[SEGMENTS / SEGMENTS_IN_A_PIECE];

  private Curve(List<Point> controls) {
    this.controls = controls;
    for (int i = 0; i <= SEGMENTS; i++) {
      polyline[i] = at((double) i / SEGMENTS);
    }
    List<Point> points = Arrays.asList(polyline);
    for (int piece = 0; piece < pieces.length; piece++) {
      int first = piece * SEGMENTS_IN_A_PIECE;
      pieces[piece] = Box.around(points.subList(first, first + SEGMENTS_IN_A_PIECE + 1));
    }
    this.bounds = Box.around(points);
  }

  /** The arrow from nowhere into a start state. */
  static Curve into(Oval state) {
    Point tip = state.rim(new Point(-1, 0));
    Point tail = new Point(tip.x() - START_LENGTH, tip.y());
    return new Curve(List.of(tail, tail.part(tip, 1.0 / 3), tail.part(tip, 2.0 / 3), tip));
  }

  /**
   * An arc from outline to outline.
   *
   * @param bend how far its middle is to the left of the straight line
   * @param shoulder how far along the line its control points are; less makes a squarer arch
   */
  static Curve arc(Oval from, Oval to, double bend, double shoulder) {
    Point a = from.centre();
    Point b = to.centre();
    Point left = a.direction(b).left();
    double lift = bend * 4 / 3;
    List<Point> whole =
        List.of(a, a.part(b, shoulder).plus(left, lift), b.part(a, shoulder).plus(left, lift), b);
    return new Curve(between(whole, exit(whole, from, 0), exit(whole, to, 1)));
  }

  /** A clockwise loop on the side of the state that faces {@code degrees}. */
  static Curve loop(Oval state, double degrees) {
    Point out = Point.towards(degrees);
    Point side = out.left();
    Point top = state.rim(out);
    List<Point> whole =
        List.of(
            top.plus(out, -7).plus(side, 5),
            top.plus(out, LOOP_REACH).plus(side, 30),
            top.plus(out, LOOP_REACH).plus(side, -30),
            top.plus(out, -7).plus(side, -5));
    return new Curve(between(whole, exit(whole, state, 0), exit(whole, state, 1)));
  }

  /** The start, the two control points and the tip. */
  List<Point> controls() {
    return controls;
  }

  Box bounds() {
    return bounds;
  }

  Point at(double t) {
    return blossom(controls, t, t, t);
  }

  /** The unit vector to the left of the way of travel. */
  Point normal(double t) {
    return blossom(controls, t, t, 0).direction(blossom(controls, t, t, 1)).left();
  }

  double length() {
    double length = 0;
    for (int i = 0; i < SEGMENTS; i++) {
      length += polyline[i].distance(polyline[i + 1]);
    }
    return length;
  }

  boolean isStraight() {
    return controls.stream().allMatch(point -> point.distance(point.nearest(tail(), tip())) < 0.05);
  }

  /** The corners of the arrowhead. */
  List<Point> head() {
    Point back = tip().direction(at(exit(controls, new Oval(tip(), HEAD_LENGTH, HEAD_LENGTH), 1)));
    Point base = tip().plus(back, HEAD_LENGTH);
    return List.of(
        tip(),
        base.plus(back.left(), HEAD_HALF_WIDTH),
        tip().plus(back, HEAD_LENGTH * 0.8),
        base.plus(back.left(), -HEAD_HALF_WIDTH));
  }

  /** The curve as far as the arrowhead, so that its stroke does not blunt the point. */
  Curve shaft() {
    double stop = HEAD_LENGTH * 0.7;
    return new Curve(between(controls, 0, exit(controls, new Oval(tip(), stop, stop), 1)));
  }

  Point tail() {
    return polyline[0];
  }

  Point tip() {
    return polyline[SEGMENTS];
  }

  boolean meets(Box box) {
    if (bounds.meets(box)) {
      for (int piece = 0; piece < pieces.length; piece++) {
        if (pieces[piece].meets(box) && meetsFrom(piece * SEGMENTS_IN_A_PIECE, box)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean meetsFrom(int first, Box box) {
    for (int i = first; i < first + SEGMENTS_IN_A_PIECE; i++) {
      if (box.meets(polyline[i], polyline[i + 1])) {
        return true;
      }
    }
    return false;
  }

  boolean meets(Oval oval) {
    if (bounds.meets(oval.bounds())) {
      for (int i = 0; i < SEGMENTS; i++) {
        if (oval.meets(polyline[i], polyline[i + 1])) {
          return true;
        }
      }
    }
    return false;
  }

  int crossings(Curve that) {
    int count = 0;
    for (int i = 0; i < SEGMENTS; i++) {
      Point a = polyline[i];
      Point b = polyline[i + 1];
      if (that.bounds.meets(a, b)) {
        for (int j = 0; j < SEGMENTS; j++) {
          Point c = that.polyline[j];
          Point d = that.polyline[j + 1];
          if ((c.side(a, b) > 0) != (d.side(a, b) > 0)
              && (a.side(c, d) > 0) != (b.side(c, d) > 0)) {
            count++;
          }
        }
      }
    }
    return count;
  }

  /** How many of the polyline's points are within {@code distance} of the other curve. */
  int pointsNear(Curve that, double distance) {
    int count = 0;
    for (Point point : polyline) {
      count += that.meets(Box.around(point, 2 * distance, 2 * distance)) ? 1 : 0;
    }
    return count;
  }

  /** Where the curve leaves the oval that holds its end {@code end} (0 or 1), by bisection. */
  private static double exit(List<Point> controls, Oval oval, double end) {
    double inside = end;
    double outside = oval.contains(blossom(controls, 0.5, 0.5, 0.5)) ? 1 - end : 0.5;
    for (int i = 0; i < 14; i++) {
      double t = (inside + outside) / 2;
      if (oval.contains(blossom(controls, t, t, t))) {
        inside = t;
      } else {
        outside = t;
      }
    }
    return outside;
  }

  private static List<Point> between(List<Point> controls, double from, double to) {
    List<Point> part = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      part.add(blossom(controls, i > 0 ? to : from, i > 1 ? to : from, i > 2 ? to : from));
    }
    return List.copyOf(part);
  }

  private static Point blossom(List<Point> p, double u, double v, double w) {
    Point a = p.get(0);
    Point b = p.get(1);
    Point c = p.get(2);
    Point d = p.get(3);
    return new Point(
        blossom(a.x(), b.x(), c.x(), d.x(), u, v, w), blossom(a.y(), b.y(), c.y(), d.y(), u, v, w));
  }

  /**
   * De Casteljau's algorithm with a parameter for each round. It is layout's inner loop, so it
   * takes one coordinate at a time and makes no points.
   */
  private static double blossom(
      double a, double b, double c, double d, double u, double v, double w) {
    double middle = part(b, c, u);
    return part(part(part(a, b, u), middle, v), part(middle, part(c, d, u), v), w);
  }

  private static double part(double from, double to, double fraction) {
    return from + (to - from) * fraction;
  }
}
