package dev.kleene.format.tools;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Budget;
import dev.kleene.format.tools.TikzCommand.Part;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A TikZ picture: nodes and edges as in the automata library, or else bare {@link Shapes}. */
final class TikzSource {
  private static final String BEGIN = "\\begin{tikzpicture}";
  private static final String END = "\\end{tikzpicture}";

  /** Compiled only when an answer needs them. */
  private static final class Patterns {
    static final Pattern COMMENT = Pattern.compile("(?<!\\\\)%[^\\n]*+");
    static final Pattern LOOSE_STATE = Pattern.compile("\\\\node[^;\\n]{0,60}\\bstate\\b");
    static final Pattern STYLE =
        Pattern.compile(
            "\\\\tikzstyle\\h*+\\{([\\w ]{1,30})}\\h*+=\\h*+(?=\\[)|(?<![\\w ])\\h{0,200}+(\\w[\\w ]{0,30})/\\.style\\h*+=\\h*+(?=\\{)");
    static final Pattern SCALING =
        Pattern.compile("(?:\\\\resizebox\\{[^\\n]{1,200}\\{\\h*+\\s{0,4})++\\z");
    static final Pattern START = Pattern.compile("initial(?: [a-z ]+)?(?<! text)");
    static final Pattern ACCEPTING =
        Pattern.compile("accepting(?: [a-z ]+)?(?<! text)|double(?: distance.*)?|final");
  }

  private final Map<String, List<String>> styles;
  private final StateGraph graph = new StateGraph(Tool.TIKZ);
  private List<Part> parts = List.of();
  private int at;
  private int nameless;

  private TikzSource(Map<String, List<String>> styles) {
    this.styles = styles;
  }

  static boolean isIn(String text) {
    return text.contains(BEGIN)
        || (text.contains("\\node") && Matching.matcher(text, Patterns.LOOSE_STATE).find());
  }

  static List<StateGraph> read(String typed) throws UnreadableException {
    if (!isIn(typed)) {
      return List.of();
    }
    String text =
        Matching.matcher(typed, Patterns.COMMENT).replaceAll(c -> " ".repeat(c.group().length()));
    Map<String, List<String>> styles = styles(text);
    List<StateGraph> graphs = new ArrayList<>();
    for (Span place : pictures(text)) {
      String picture = place.in(text);
      if (picture.contains("\\foreach")) {
        throw Tool.TIKZ.beyond("is drawn by a \\foreach loop");
      }
      List<TikzCommand> commands = TikzCommand.in(picture);
      boolean bare = commands.stream().anyMatch(each -> each.has("circle") || each.has("ellipse"));
      graphs.add((bare ? shapes(commands) : new TikzSource(styles).nodes(commands)).at(place));
    }
    return graphs;
  }

  /** Each with the boxes that scale it. The commands may also be pasted with no environment. */
  private static List<Span> pictures(String text) {
    List<Span> pictures = new ArrayList<>();
    for (int from = 0; text.indexOf(BEGIN, from) >= 0; ) {
      int start = text.indexOf(BEGIN, from);
      int end = text.indexOf(END, start);
      Matcher scaling =
          Matching.matcher(text, Patterns.SCALING).region(Math.max(from, start - 300), start);
      from = end < 0 ? text.length() : end + END.length();
      pictures.add(new Span(scaling.find() ? scaling.start() : start, from));
    }
    if (pictures.isEmpty() && text.contains("\\node")) {
      int start = text.indexOf("\\node");
      int end = text.lastIndexOf(';') + 1;
      pictures.add(new Span(start, end > start ? end : text.length()));
    }
    return pictures;
  }

  private static Map<String, List<String>> styles(String text) throws UnreadableException {
    Map<String, List<String>> styles = new HashMap<>();
    Matcher style = Matching.matcher(text, Patterns.STYLE);
    for (int from = 0; style.find(from); ) {
      from = TikzCommand.closing(text, style.end());
      styles.put(
          Objects.requireNonNullElse(style.group(1), style.group(2)).strip(),
          TikzCommand.options(text.substring(style.end() + 1, from)));
    }
    return styles;
  }

  /** What a node's text shows. Each of its lines stays a line. */
  static String plain(String latex) {
    String text = latex.replace("\\$", "＄");
    text = Matching.replaceAll(text, "\\\\nodepart\\h*\\{\\w+}", "/");
    text = Matching.replaceAll(text, "\\\\(?:shortstack|substack|makecell)\\{(.*)}", "$1");
    text =
        Matching.replaceAll(text, "\\\\(?:tiny|scriptsize)|\\{}", "")
            .replace("\\mbox{{`}},\\mbox{{'}}", "‘,’")
            .replace("\\mbox{--{}}", "–")
            .replace("\\mbox{--}", "–")
            .replace("\\setminus", "∖");
    text = Matching.replaceAll(text, "\\^\\{(\\*)}|\\{(,)}", "$1$2").replace('~', ' ');
    text = PlainText.of(text, Alphabet.of("#"), Budget.unlimited()).text();
    return Matching.replaceAll(text, "\\\\([#%&])", "$1").replace('＄', '$').strip();
  }

  private static StateGraph shapes(List<TikzCommand> commands) throws UnreadableException {
    Shapes shapes = new Shapes();
    for (TikzCommand command : commands) {
      String points = String.join(" ", command.inside('('));
      Shapes.Spot first = Shapes.spot(points, 0);
      double[] numbers = Shapes.numbers(points);
      if (command.has("circle") || command.has("ellipse")) {
        Shapes.Spot radii = Shapes.spot(points, -2);
        shapes.outline(first, command.has("circle") ? radii.y() : radii.x(), radii.y());
      } else if (command.has("node")) {
        shapes.text(first, plain(String.join("", command.inside('{'))));
      } else if (command.has("fill")) {
        shapes.arrowhead(first);
      } else if (command.has("arc") && numbers.length == 5) {
        double from = Math.toRadians(numbers[2]);
        double to = Math.toRadians(numbers[3]);
        Shapes.Spot end =
            new Shapes.Spot(
                first.x() + numbers[4] * (Math.cos(to) - Math.cos(from)),
                first.y() + numbers[4] * (Math.sin(to) - Math.sin(from)));
        shapes.stroke(first, end, false);
      } else {
        shapes.stroke(first, Shapes.spot(points, -2), command.inside('[').contains("->"));
      }
    }
    return shapes.graph();
  }

  private StateGraph nodes(List<TikzCommand> commands) throws UnreadableException {
    for (TikzCommand command : commands) {
      parts = command.parts();
      at = 0;
      path(command);
    }
    return graph.withArrowsAsMarks();
  }

  /** An edge leaves the pen where it was, and any other line takes it along. */
  private void path(TikzCommand command) throws UnreadableException {
    List<String> ofPath = new ArrayList<>();
    String pen = null;
    while (at < parts.size()) {
      Part part = parts.get(at++);
      if (part.is("node") || part.is("coordinate")) {
        pen = state(node(), command);
      } else if (part.bracket() == '[') {
        ofPath.addAll(TikzCommand.options(part.text()));
      } else if (part.bracket() == '(') {
        pen = end(part.text());
      } else if (pen != null
          && Stream.of("edge", "to", "--", "..", "-|", "|-").anyMatch(part::is)) {
        String target = line(pen, ofPath, command);
        pen = part.is("edge") ? pen : target;
      } else if (at > 1) {
        graph.notUnderstood(command.source());
        return;
      }
    }
  }

  private record Written(String id, List<String> options, String text) {}

  /** What follows the word "node", in any order, up to its text. */
  private Written node() {
    String id = "";
    List<String> options = new ArrayList<>();
    while (at < parts.size()) {
      Part part = parts.get(at++);
      if (part.bracket() == '{') {
        return new Written(id, options, plain(part.text()));
      } else if (part.bracket() == '[') {
        for (String option : TikzCommand.options(part.text())) {
          options.add(option);
          options.addAll(styles.getOrDefault(option, List.of()));
        }
      } else if (part.bracket() == '(' && !parts.get(at - 2).is("at")) {
        id = part.text();
      }
    }
    return new Written(id, options, "");
  }

  private String state(Written node, TikzCommand command) {
    String id = node.id().isEmpty() ? "#" + ++nameless : node.id();
    boolean start = node.options().stream().anyMatch(Matching.whole(Patterns.START));
    boolean accepting = node.options().stream().anyMatch(Matching.whole(Patterns.ACCEPTING));
    graph.caption(id, node.text().isEmpty() ? id : node.text());
    graph.mark(id, start, accepting);
    if (!accepting
        && node.options().stream().noneMatch(o -> Matching.matches(o, "state.*|circle|draw"))) {
      graph.hide(id);
    }
    if (node.id().isEmpty() && !node.text().isEmpty() && !start && !accepting) {
      graph.notUnderstood(command.source());
    } else if (node.options().stream().anyMatch(o -> Matching.matches(o, "fill=.*|.*thick"))) {
      graph.styled(command.source());
    }
    return id;
  }

  /** The node that a coordinate names, with or without an anchor; else a new hidden one. */
  private String end(String coordinate) {
    String id =
        graph.has(coordinate) ? coordinate : Matching.replaceFirst(coordinate, "\\.[\\w ]+$", "");
    if (!graph.has(id) && !Matching.matches(id, "[\\w'{} -]+")) {
      id = "#" + ++nameless;
      graph.hide(id);
    }
    return id;
  }

  /** Takes a line up to its target, which it returns. */
  private String line(String from, List<String> ofPath, TikzCommand command)
      throws UnreadableException {
    List<String> options = new ArrayList<>(ofPath);
    List<String> labels = new ArrayList<>();
    String to = null;
    boolean controls = false;
    while (at < parts.size() && (to == null || parts.get(at).is("node"))) {
      Part part = parts.get(at++);
      controls = part.is("controls") || (controls && !part.is(".."));
      if (part.is("node")) {
        labels.add(node().text());
      } else if (part.bracket() == '[') {
        options.addAll(TikzCommand.options(part.text()));
      } else if (part.bracket() == '(' && !controls) {
        to = part.text().isEmpty() ? from : end(part.text());
      }
    }
    if (to == null) {
      graph.notUnderstood(command.source());
      return from;
    }
    options.stream()
        .filter(option -> option.startsWith("\"") && option.lastIndexOf('"') > 0)
        .map(option -> option.substring(1, option.lastIndexOf('"')))
        .forEach(quoted -> labels.add(plain(Matching.replaceFirst(quoted, "^\\{(.*)}$", "$1"))));
    String label = String.join("\n", labels).strip();
    String tips =
        options.stream().filter(o -> Matching.matches(o, "<?->?")).reduce((a, b) -> b).orElse("->");
    if (!tips.equals("<-")) {
      graph.edge(from, to, label);
    }
    if (tips.startsWith("<")) {
      graph.edge(to, from, label);
    }
    return to;
  }
}
