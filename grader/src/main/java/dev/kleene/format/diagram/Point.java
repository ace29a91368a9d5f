package dev.kleene.format.diagram;

import java.math.BigDecimal;

/** A point or a vector, in pixels, with y downwards. */
public record Point(double x, double y) {
  /** The unit vector at this angle, anticlockwise from the right. */
  static Point towards(double degrees) {
    double angle = Math.toRadians(degrees);
    return new Point(StrictMath.cos(angle), -StrictMath.sin(angle));
  }

  /** A coordinate to a tenth of a pixel, in no locale. */
  static String format(double value) {
    return BigDecimal.valueOf(Math.round(value * 10), 1).stripTrailingZeros().toPlainString();
  }

  Point plus(Point direction, double times) {
    return new Point(x + direction.x * times, y + direction.y * times);
  }

  Point minus(Point that) {
    return new Point(x - that.x, y - that.y);
  }

  /** The point this fraction of the way to {@code that}. */
  Point part(Point that, double fraction) {
    return plus(that.minus(this), fraction);
  }

  double dot(Point that) {
    return x * that.x + y * that.y;
  }

  double distance(Point that) {
    Point between = minus(that);
    return Math.sqrt(between.dot(between));
  }

  /** The unit vector from here to {@code that}. */
  Point direction(Point that) {
    double length = distance(that);
    return length == 0 ? new Point(1, 0) : new Point((that.x - x) / length, (that.y - y) / length);
  }

  /** This vector after a quarter turn to the left. */
  Point left() {
    return new Point(y, -x);
  }

  /** The nearest point of the segment from {@code a} to {@code b}. */
  Point nearest(Point a, Point b) {
    Point along = b.minus(a);
    double square = along.dot(along);
    return square == 0 ? a : a.plus(along, Math.max(0, Math.min(1, minus(a).dot(along) / square)));
  }

  /** Positive if this point is left of the line from {@code a} to {@code b}. */
  double side(Point a, Point b) {
    return (x - a.x) * (b.y - a.y) - (y - a.y) * (b.x - a.x);
  }

  /** As SVG and TikZ write it: x,y. */
  String format() {
    return format(x) + "," + format(y);
  }
}
