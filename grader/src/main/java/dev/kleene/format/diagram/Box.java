package dev.kleene.format.diagram;

import java.util.List;

/** An upright rectangle. */
record Box(double left, double top, double right, double bottom) {
  static Box around(Point centre, double width, double height) {
    return new Box(
        centre.x() - width / 2,
        centre.y() - height / 2,
        centre.x() + width / 2,
        centre.y() + height / 2);
  }

  static Box around(List<Point> points) {
    double left = Double.POSITIVE_INFINITY;
    double top = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    double bottom = Double.NEGATIVE_INFINITY;
    for (Point point : points) {
      left = Math.min(left, point.x());
      top = Math.min(top, point.y());
      right = Math.max(right, point.x());
      bottom = Math.max(bottom, point.y());
    }
    return new Box(left, top, right, bottom);
  }

  double width() {
    return right - left;
  }

  double height() {
    return bottom - top;
  }

  Point centre() {
    return new Point((left + right) / 2, (top + bottom) / 2);
  }

  Box grown(double margin) {
    return new Box(left - margin, top - margin, right + margin, bottom + margin);
  }

  Box union(Box that) {
    return new Box(
        Math.min(left, that.left),
        Math.min(top, that.top),
        Math.max(right, that.right),
        Math.max(bottom, that.bottom));
  }

  boolean meets(Box that) {
    return left <= that.right && that.left <= right && top <= that.bottom && that.top <= bottom;
  }

  /** Whether the segment from {@code a} to {@code b} touches this box, by separating axes. */
  boolean meets(Point a, Point b) {
    if ((a.x() < left && b.x() < left)
        || (a.x() > right && b.x() > right)
        || (a.y() < top && b.y() < top)
        || (a.y() > bottom && b.y() > bottom)) {
      return false;
    }
    return Math.abs(centre().side(a, b)) <= reach(b.minus(a).left());
  }

  /** How far the box extends from its centre along a unit vector. */
  double reach(Point direction) {
    return (Math.abs(direction.x()) * width() + Math.abs(direction.y()) * height()) / 2;
  }

  Point nearest(Point point) {
    return new Point(
        Math.max(left, Math.min(right, point.x())), Math.max(top, Math.min(bottom, point.y())));
  }
}
