package dev.kleene.format;

import dev.kleene.format.diagram.Point;
import dev.kleene.format.diagram.Sketch;
import java.util.List;
import java.util.Map;

/**
 * A text in two parts: its machine, and all else, which an editor must put back when it writes the
 * machine anew.
 *
 * @param places of the states, by their names, as far as a JFLAP file has them
 * @param others in the order of the text
 * @param inLines false if the machine stands in a table, a diagram's source or a tool's file
 */
public record SketchedText(
    Sketch sketch, Map<String, Point> places, List<OtherText> others, boolean inLines) {
  /**
   * A comment, a remark, working or a half-typed line.
   *
   * @param anchor the line of the machine that it stands above, or ends if it is {@code trailing}
   */
  public record OtherText(String text, Anchor anchor, boolean trailing) {}

  /** A line of a machine. The state and the symbol are empty where it has none. */
  public record Anchor(Line line, String state, String symbol) {
    static Anchor of(Line line) {
      return new Anchor(line, "", "");
    }
  }

  /** The sorts of line, between the two ends of the text. */
  public enum Line {
    TOP,
    START,
    ACCEPT,
    STATES,
    MOVE,
    OUTPUT,
    BOTTOM
  }
}
