package dev.kleene.format.tools;

import dev.kleene.reading.Matching;
import dev.kleene.text.Diagnostic;
import dev.kleene.text.English;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A digraph in Graphviz's DOT, read by the grammar of that language. */
final class DotSource {
  private static final int DEEPEST = 16;

  /** Compiled only when an answer needs them. */
  private static final class Patterns {
    static final Pattern OPENING =
        Pattern.compile(
            "(?:strict\\s++)?(?=\\p{L})\\b[Dd]igraph\\s*+(?:\"[^\"\\n]*+\"|[^\\s{]*+)\\s*+\\{");
    static final Pattern GAP =
        Pattern.compile("(?:[\\s\\h]++|(?://|#)[^\\n]*+|/\\*(?s:.*?)\\*/)*+");
    static final Pattern ID =
        Pattern.compile(
            "[\"“”]((?:[^\"“”\\\\]|\\\\.)*+)[\"“”]|(-?[\\w.\\P{ASCII}&&[^\\h“”]]++)",
            Pattern.DOTALL);
  }

  /** What the nodes and edges that are first named from here on will have. */
  private record Defaults(Map<String, String> node, Map<String, String> edge) {}

  private final String text;
  private final Matcher matcher;
  private final StateGraph graph = new StateGraph(Tool.DOT);
  private final Map<String, Map<String, String>> nodes = new LinkedHashMap<>();
  private int at;

  private DotSource(String text, int at) {
    this.text = text;
    this.matcher = Matching.matcher(text, Patterns.GAP);
    this.at = at;
  }

  static boolean isIn(String text) {
    return text.contains("igraph") && Matching.matcher(text, Patterns.OPENING).find();
  }

  static List<StateGraph> read(String text) throws UnreadableException {
    if (!isIn(text)) {
      return List.of();
    }
    List<StateGraph> graphs = new ArrayList<>();
    Matcher opening = Matching.matcher(text, Patterns.OPENING);
    for (int from = 0; opening.find(from); ) {
      DotSource source = new DotSource(text, opening.end());
      source.block(new Defaults(Map.of(), Map.of()), 0);
      source.nodes.forEach(source::describe);
      from = source.at;
      graphs.add(source.graph.withArrowsAsMarks().at(new Span(opening.start(), from)));
    }
    return graphs;
  }

  private void describe(String id, Map<String, String> attributes) {
    String shape = attributes.getOrDefault("shape", "");
    String label = attributes.getOrDefault("label", id);
    graph.caption(id, label.isBlank() ? id : label.replace("\\N", id));
    graph.mark(
        id,
        attributes.getOrDefault("root", "").equals("true"),
        shape.startsWith("double")
            || Matching.matches(attributes.getOrDefault("peripheries", ""), "[2-9]"));
    if (Matching.matches(shape, "point|none|plain(text)?")
        || isInvisible(attributes)
        || id.isBlank()) {
      graph.hide(id);
    }
  }

  private static boolean isInvisible(Map<String, String> attributes) {
    return attributes.getOrDefault("style", "").contains("invis");
  }

  /** The statements up to a closing brace. Returns the nodes that they name. */
  private Set<String> block(Defaults outer, int depth) throws UnreadableException {
    if (depth > DEEPEST) {
      throw Tool.DOT.beyond("is nested too deeply");
    }
    Defaults defaults = new Defaults(new HashMap<>(outer.node()), new HashMap<>(outer.edge()));
    Set<String> named = new LinkedHashSet<>();
    while (!take("}")) {
      int start = at;
      if (take(";") || take(",")) {
        continue;
      }
      String first = sees("{") ? "" : id("a node, an edge or }");
      if (sees("[") && Matching.matches(first, "(?i)node|edge|graph")) {
        Map<String, String> set = attributes();
        (first.equalsIgnoreCase("node") ? defaults.node() : defaults.edge())
            .putAll(first.equalsIgnoreCase("graph") ? Map.of() : set);
      } else if (take("=")) {
        id("a value");
      } else {
        at = start;
        named.addAll(nodesOrEdges(defaults, depth));
      }
    }
    return named;
  }

  private Set<String> nodesOrEdges(Defaults defaults, int depth) throws UnreadableException {
    int start = at;
    List<Set<String>> ends = new ArrayList<>();
    do {
      ends.add(end(defaults, depth));
    } while (take("->"));
    Map<String, String> own = attributes();
    if (ends.size() == 1) {
      for (String id : ends.get(0)) {
        Map<String, String> node = Objects.requireNonNull(nodes.get(id));
        node.putAll(own);
        // Graphviz gives a default only to a new node, which this may have been taken for.
        String shape = defaults.node().getOrDefault("shape", "");
        if (own.isEmpty() && shape.startsWith("double") && !shape.equals(node.get("shape"))) {
          graph.notUnderstood(text.substring(start, at));
        }
      }
      if (Stream.of("color", "fillcolor", "penwidth", "shape").anyMatch(own::containsKey)
          && !Matching.matches(own.getOrDefault("shape", ""), "point|none|plain(text)?|circle")) {
        graph.styled(text.substring(start, at));
      }
    }
    Map<String, String> edge = new HashMap<>(defaults.edge());
    edge.putAll(own);
    for (int i = 1; i < ends.size() && !isInvisible(edge); i++) {
      join(ends.get(i - 1), ends.get(i), edge);
    }
    return ends.stream().flatMap(Set::stream).collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private void join(Set<String> tails, Set<String> heads, Map<String, String> edge)
      throws UnreadableException {
    String label =
        Stream.of("label", "xlabel", "taillabel", "headlabel")
            .map(key -> edge.getOrDefault(key, ""))
            .filter(each -> !each.isBlank())
            .findFirst()
            .orElse("");
    String direction = edge.getOrDefault("dir", "");
    for (String tail : tails) {
      for (String head : heads) {
        if (!direction.equals("back")) {
          graph.edge(tail, head, label);
        }
        if (direction.equals("back") || direction.equals("both")) {
          graph.edge(head, tail, label);
        }
      }
    }
  }

  /** A list of nodes, or a subgraph. */
  private Set<String> end(Defaults defaults, int depth) throws UnreadableException {
    if (take("subgraph") && !sees("{")) {
      id("a name");
    }
    if (take("{")) {
      return block(defaults, depth + 1);
    }
    Set<String> ids = new LinkedHashSet<>();
    do {
      String id = id("a node");
      nodes.computeIfAbsent(graph.vertex(id).id(), unused -> new HashMap<>(defaults.node()));
      ids.add(id);
      while (take(":")) {
        id("a port");
      }
    } while (take(",") && !sees("}"));
    return ids;
  }

  private Map<String, String> attributes() throws UnreadableException {
    Map<String, String> attributes = new HashMap<>();
    while (take("[")) {
      while (!take("]")) {
        if (!take(",") && !take(";")) {
          String key = id("an attribute or ]");
          if (!take("=")) {
            throw expected("= and a value, in quotes if it is a list");
          }
          attributes.put(key, shown(id("a value")));
        }
      }
    }
    return attributes;
  }

  private String id(String wanted) throws UnreadableException {
    if (sees("<")) {
      return html();
    } else if (!matcher.usePattern(Patterns.ID).region(at, text.length()).lookingAt()) {
      throw expected(wanted);
    }
    at = matcher.end();
    return Objects.requireNonNullElse(matcher.group(1), matcher.group(2));
  }

  private String html() throws UnreadableException {
    int depth = 0;
    for (int i = at; i < text.length(); i++) {
      depth += text.charAt(i) == '<' ? 1 : text.charAt(i) == '>' ? -1 : 0;
      if (depth == 0) {
        String inner = text.substring(at + 1, i);
        at = i + 1;
        return Matching.replaceAll(
            Matching.replaceAll(inner, "(?i)<br[^<>]*+>", "\n"), "<[^<>]*+>", "");
      }
    }
    throw expected("an HTML label that ends in >");
  }

  /** A value with its escapes and entities read. */
  private static String shown(String value) {
    String unescaped =
        Matching.matcher(value, Pattern.compile("\\\\([nlr](?![a-z]{2})|[\"\\\\])"))
            .replaceAll(
                escape ->
                    Character.isLetter(escape.group(1).charAt(0))
                        ? "\n"
                        : Matcher.quoteReplacement(escape.group(1)));
    return Entities.decoded(unescaped).strip();
  }

  private boolean sees(String sign) {
    at =
        matcher.usePattern(Patterns.GAP).region(at, text.length()).lookingAt() ? matcher.end() : at;
    return text.startsWith(sign, at);
  }

  private boolean take(String sign) {
    boolean seen = sees(sign);
    at += seen ? sign.length() : 0;
    return seen;
  }

  private UnreadableException expected(String wanted) {
    String rest = text.substring(at).lines().findFirst().orElse("").strip();
    return new UnreadableException(
        Diagnostic.at(
            "damaged-file",
            text,
            new Span(at, at + rest.length()),
            "The Graphviz diagram "
                + (rest.isEmpty() ? "ends" : "has " + English.quoted(rest))
                + " (%s) where it needs "
                + wanted
                + ".",
            ""));
  }
}
