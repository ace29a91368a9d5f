package dev.kleene.web;

import dev.kleene.format.diagram.Arrangement;
import dev.kleene.format.diagram.Diagram;
import dev.kleene.format.diagram.JflapWriter;
import dev.kleene.format.diagram.Point;
import dev.kleene.format.diagram.Sketch;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes a student's drawing for another program, with everything where the editor has it. */
final class DrawingExport {
  /** Finding room for labels is quadratic in this. */
  private static final int MOST_EDGES = 400;

  private static final String NUMBER = "-?\\d{1,7}";

  private DrawingExport() {}

  /**
   * The body has the {@code format}, and two lists with spaces between their entries: {@code
   * places} has "x,y" for each state, and {@code bends} has "from,to,bend" for any edges.
   */
  static String write(Sketch sketch, JsonBody body) {
    List<Point> centres =
        entries(body, "places", 2).stream().map(xy -> new Point(xy.get(0), xy.get(1))).toList();
    if (centres.isEmpty() || centres.size() != sketch.states().size()) {
      throw new Refusal(400, "The body needs one place for each state, and at least one state.");
    }
    return switch (body.string("format")) {
      case "jflap" -> JflapWriter.write(sketch, centres);
      case "tikz" -> arranged(sketch, centres, body).tikz();
      case "svg" -> arranged(sketch, centres, body).svg("State diagram");
      default -> throw new Refusal(400, "The format must be jflap, tikz or svg.");
    };
  }

  private static Arrangement arranged(Sketch sketch, List<Point> centres, JsonBody body) {
    Diagram diagram = sketch.diagram();
    if (diagram.edges().size() > MOST_EDGES) {
      throw new Refusal(413, "A picture can have up to " + MOST_EDGES + " arrows.");
    }
    Map<List<Integer>, Double> bends = new HashMap<>();
    entries(body, "bends", 3).forEach(bend -> bends.put(bend.subList(0, 2), (double) bend.get(2)));
    return new Arrangement(diagram, centres, bends);
  }

  private static List<List<Integer>> entries(JsonBody body, String name, int size) {
    List<String> entries =
        Stream.of(body.string(name).split(" ", -1)).filter(entry -> !entry.isEmpty()).toList();
    if (!entries.stream().allMatch(e -> e.matches(NUMBER + ("," + NUMBER).repeat(size - 1)))) {
      throw new Refusal(
          400, "Each entry of \"%s\" must be %d whole numbers with commas.".formatted(name, size));
    }
    return entries.stream()
        .map(entry -> Stream.of(entry.split(",", -1)).map(Integer::valueOf).toList())
        .toList();
  }
}
