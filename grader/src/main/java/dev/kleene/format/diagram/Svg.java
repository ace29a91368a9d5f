package dev.kleene.format.diagram;

import dev.kleene.format.diagram.Diagram.State;
import dev.kleene.format.diagram.Drawing.Arrow;
import dev.kleene.format.diagram.Drawing.Node;
import dev.kleene.format.diagram.Lettering.Run;
import dev.kleene.format.diagram.Lettering.Style;
import dev.kleene.text.English;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Writes SVG with presentation attributes alone and no ids, so that a page with a strict content
 * security policy can hold many pictures and restyle them.
 */
final class Svg {
  private static final String FONTS = "'Times New Roman', 'Liberation Serif', Times, serif";
  private static final String INK = " fill=\"currentColor\" stroke=\"none\"";
  private static final int SUBSCRIPT_DROP = 3;

  private final StringBuilder out = new StringBuilder();

  private Svg() {}

  static String write(Diagram diagram, Drawing drawing, String title) {
    return new Svg().picture(drawing, title, describe(diagram));
  }

  private String picture(Drawing drawing, String title, String description) {
    Box box = drawing.bounds();
    String width = Point.format(Math.ceil(box.width()));
    String height = Point.format(Math.ceil(box.height()));
    out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"diagram\" role=\"img\"");
    attribute(
        "viewBox",
        String.join(" ", Point.format(box.left()), Point.format(box.top()), width, height));
    attribute("width", width);
    attribute("height", height);
    out.append(
        " fill=\"none\" stroke=\"currentColor\" stroke-width=\"1.2\" text-anchor=\"middle\"");
    attribute("font-family", FONTS);
    attribute("font-size", Point.format(Lettering.FONT_SIZE));
    out.append(">\n<title>").append(Xml.escape(Lettering.visible(title))).append("</title>\n");
    out.append("<desc>").append(Xml.escape(Lettering.visible(description))).append("</desc>\n");
    for (Curve start : Drawing.startArrows(drawing.nodes())) {
      out.append("<g class=\"start-arrow\">");
      line(start);
      out.append("</g>\n");
    }
    drawing.arrows().forEach(this::edge);
    drawing.nodes().forEach(this::state);
    return out.append("</svg>\n").toString();
  }

  private void edge(Arrow arrow) {
    out.append(
        arrow.edge().emphasised()
            ? "<g class=\"edge emphasised\" stroke-width=\"2.4\""
            : "<g class=\"edge\"");
    attribute("data-from", Integer.toString(arrow.edge().from()));
    attribute("data-to", Integer.toString(arrow.edge().to()));
    out.append('>');
    line(arrow.curve());
    text(arrow.label(), arrow.labelBox().centre());
    out.append("</g>\n");
  }

  private void state(Node node) {
    State state = node.state();
    out.append("<g");
    attribute(
        "class",
        "state"
            + (state.start() ? " start" : "")
            + (state.accepting() ? " accepting" : "")
            + (state.emphasised() ? " emphasised" : ""));
    attribute("data-state", Integer.toString(state.index()));
    out.append('>');
    ellipse(
        node.outline(),
        state.emphasised()
            ? " fill=\"currentColor\" fill-opacity=\"0.15\" stroke-width=\"2.2\""
            : "");
    if (state.accepting()) {
      ellipse(node.outline().grown(-Oval.RING), " class=\"ring\"");
    }
    text(node.caption(), node.outline().centre());
    out.append("</g>\n");
  }

  private void ellipse(Oval oval, String attributes) {
    out.append("<ellipse");
    attribute("cx", Point.format(oval.centre().x()));
    attribute("cy", Point.format(oval.centre().y()));
    attribute("rx", Point.format(oval.rx()));
    attribute("ry", Point.format(oval.ry()));
    out.append(attributes).append("/>");
  }

  private void line(Curve curve) {
    List<Point> shaft = curve.shaft().controls();
    out.append("<path");
    attribute("d", "M" + shaft.get(0).format() + " C" + points(shaft.subList(1, 4)));
    out.append("/><polygon");
    attribute("points", points(curve.head()));
    out.append(INK).append("/>");
  }

  private void text(Lettering lettering, Point centre) {
    for (int line = 0; line < lettering.lines().size(); line++) {
      Point baseline = lettering.baseline(line, centre);
      out.append("<text");
      attribute("x", Point.format(baseline.x()));
      attribute("y", Point.format(baseline.y()));
      out.append(INK).append('>');
      int lowered = 0;
      for (Run run : lettering.lines().get(line)) {
        int drop = run.style() == Style.SUBSCRIPT ? SUBSCRIPT_DROP : 0;
        run(run, drop - lowered);
        lowered = drop;
      }
      out.append("</text>");
    }
  }

  /** Uses dy for subscripts, since not every browser knows baseline-shift. */
  private void run(Run run, int dy) {
    out.append("<tspan");
    if (dy != 0) {
      attribute("dy", Integer.toString(dy));
    }
    if (run.style() == Style.ITALIC) {
      attribute("font-style", "italic");
    } else if (run.style() == Style.SUBSCRIPT) {
      attribute("font-size", Point.format(Lettering.SUBSCRIPT_SIZE));
    }
    out.append('>').append(Xml.escape(run.text())).append("</tspan>");
  }

  private void attribute(String name, String value) {
    out.append(' ').append(name).append("=\"").append(value).append('"');
  }

  private static String points(List<Point> points) {
    return String.join(" ", points.stream().map(Point::format).toList());
  }

  /** The whole machine in words, for a reader who cannot see it. */
  private static String describe(Diagram diagram) {
    Map<Integer, String> names = new HashMap<>();
    StringJoiner text = new StringJoiner(". ", "", ".");
    text.add(English.count(diagram.states().size(), "state"));
    for (State state : diagram.states()) {
      names.put(state.index(), state.name());
      if (state.start()) {
        text.add(state.name() + " is the start");
      }
      if (state.accepting()) {
        text.add(state.name() + " accepts");
      }
      if (state.emphasised()) {
        text.add(state.name() + " is shaded");
      }
      state
          .output()
          .ifPresent(
              output ->
                  text.add(state.name() + " writes " + (output.isEmpty() ? "nothing" : output)));
    }
    diagram
        .edges()
        .forEach(
            edge ->
                text.add(
                    "From "
                        + names.get(edge.from())
                        + " to "
                        + names.get(edge.to())
                        + " on "
                        + edge.label()));
    return text.toString();
  }
}
