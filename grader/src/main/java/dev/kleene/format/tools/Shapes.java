package dev.kleene.format.tools;

import dev.kleene.reading.Matching;
import dev.kleene.text.English;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A drawing that has geometry alone, as Kleene and the FSM designer export it. Both write each text
 * straight after its shape, so no label is matched to an arrow by nearness.
 */
final class Shapes {
  /** How far from an outline an arrow may end, as a share of the radius. */
  private static final double SLACK = 0.15;

  private static final int MOST_SHAPES = 2_000;

  record Spot(double x, double y) {
    double distance(Spot that) {
      return Math.hypot(x - that.x, y - that.y);
    }
  }

  private record Outline(Spot centre, double rx, double ry, StringBuilder text) {
    /** 0 at the centre, and 1 on the outline. */
    double reach(Spot spot) {
      return Math.hypot((spot.x() - centre.x()) / rx, (spot.y() - centre.y()) / ry);
    }
  }

  private record Stroke(Spot tail, Spot head, boolean pointed, StringBuilder text) {}

  private final List<Outline> outlines = new ArrayList<>();
  private final List<Stroke> strokes = new ArrayList<>();
  private final StateGraph graph = new StateGraph(Tool.DRAWING);
  private boolean afterStroke;

  /** A state, or the second ring of the last one. */
  void outline(Spot centre, double rx, double ry) throws UnreadableException {
    checkSize();
    int last = outlines.size() - 1;
    if (last >= 0 && outlines.get(last).reach(centre) < SLACK) {
      graph.mark("" + last, false, true);
    } else {
      outlines.add(new Outline(centre, rx, ry, new StringBuilder()));
    }
    afterStroke = false;
  }

  /** A line or a curve. Unless it is {@code pointed}, an arrowhead must follow. */
  void stroke(Spot from, Spot to, boolean pointed) throws UnreadableException {
    checkSize();
    strokes.add(new Stroke(from, to, pointed, new StringBuilder()));
    afterStroke = true;
  }

  void arrowhead(Spot tip) throws UnreadableException {
    if (!afterStroke) {
      throw unclear();
    }
    Stroke last = strokes.remove(strokes.size() - 1);
    boolean reversed = tip.distance(last.tail()) < tip.distance(last.head());
    strokes.add(new Stroke(reversed ? last.head() : last.tail(), tip, true, last.text()));
  }

  /** A long name begins outside its state, but level with it. */
  void text(Spot at, String text) throws UnreadableException {
    Outline last = outlines.isEmpty() ? null : outlines.get(outlines.size() - 1);
    if (afterStroke) {
      strokes.get(strokes.size() - 1).text().append(text).append(' ');
    } else if (last != null && Math.abs(at.y() - last.centre().y()) < last.ry()) {
      last.text().append(text);
    } else {
      throw unclear();
    }
  }

  StateGraph graph() throws UnreadableException {
    for (int i = 0; i < outlines.size(); i++) {
      graph.caption("" + i, outlines.get(i).text().toString().strip());
    }
    for (Stroke stroke : strokes) {
      int from = touching(stroke.tail());
      int to = touching(stroke.head());
      if (to < 0 || !stroke.pointed()) {
        throw unclear();
      } else if (from < 0 && Matching.matches(stroke.text().toString(), "(?i)\\s*(start\\s*)?")) {
        graph.mark("" + to, true, false);
      } else if (from < 0) {
        throw unclear();
      } else {
        graph.edge("" + from, "" + to, stroke.text().toString().strip());
      }
    }
    return graph;
  }

  private int touching(Spot end) {
    return IntStream.range(0, outlines.size())
        .filter(i -> Math.abs(outlines.get(i).reach(end) - 1) < SLACK)
        .findFirst()
        .orElse(-1);
  }

  private void checkSize() throws UnreadableException {
    if (outlines.size() + strokes.size() == MOST_SHAPES) {
      throw Tool.DRAWING.beyond("has more than " + English.count(MOST_SHAPES, "shape"));
    }
  }

  static UnreadableException unclear() {
    return Tool.DRAWING.beyond("has lines or texts that Kleene cannot match to its states");
  }

  /** The numbers in a text, in order. */
  static double[] numbers(String text) {
    return Matching.matcher(text, Pattern.compile("-?\\d{1,9}(?:\\.\\d++)?"))
        .results()
        .mapToDouble(number -> Double.parseDouble(number.group()))
        .toArray();
  }

  /** The point whose x is the number at {@code index}, counted from the end if negative. */
  static Spot spot(String text, int index) throws UnreadableException {
    double[] numbers = numbers(text);
    int at = index < 0 ? numbers.length + index : index;
    if (at < 0 || at + 1 >= numbers.length) {
      throw unclear();
    }
    return new Spot(numbers[at], numbers[at + 1]);
  }
}
