package dev.kleene.yaml;

import dev.kleene.text.Characters;
import dev.kleene.text.Place;
import dev.kleene.yaml.Node.Entry;
import dev.kleene.yaml.Node.Scalar;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * SnakeYAML's events as {@link Node}s. Its own trees would turn 010 into 8, hide a repeated key and
 * swallow the ! of an expression as a tag.
 */
public final class YamlParser {
  private static final int MAX_DEPTH = 50;
  private static final int MAX_NODES = 1_000_000;

  /** A node, and the nodes that it holds with its aliases written out. */
  private record Anchored(Node node, int weight) {}

  private final List<String> lines;
  private final Parser parser;
  private final Findings findings;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int nodes;

  private YamlParser(String text, Findings findings) {
    this.lines = List.of(text.split("\n", -1));
    this.parser = new ParserImpl(new StreamReader(text), new LoaderOptions());
    this.findings = findings;
  }

  public static Node parse(String text, Findings findings) throws Fault {
    // Pasted text is often indented with no-break spaces, or still in its Markdown fence.
    String unfenced = text.replaceFirst("(?s)\\A(\\s*+)```[^\\n]*+(\\n.*\\n)```\\s*+\\z", "$1$2");
    YamlParser yaml = new YamlParser(unfenced.replace('\u00A0', ' '), findings);
    try {
      return yaml.document();
    } catch (MarkedYAMLException e) {
      throw yaml.explain(e);
    } catch (ReaderException e) {
      throw new Fault(
          Place.of(text, Math.max(0, text.indexOf(e.getCodePoint()))),
          "the character " + Characters.show(e.getCodePoint()) + " cannot stand in a YAML file",
          "Save the file as plain text.");
    } catch (NumberFormatException e) {
      // SnakeYAML takes a digit such as 𝟎 after | or > for an indent, and then cannot parse it.
      Matcher digit = Pattern.compile("[|>][+-]?[\\p{Nd}&&\\D]").matcher(text);
      throw new Fault(
          Place.of(text, digit.find() ? digit.start() : 0),
          "YAML cannot read the number here",
          "If it is text, put it in single quotes.");
    } catch (YAMLException e) {
      throw new Fault(new Place(1, 1), "this is not YAML that can be read: " + e.getMessage(), "");
    }
  }

  /** Whether it has nothing but comments, which {@link #parse} refuses. */
  public static boolean isEmpty(String text) {
    return text.lines().map(String::strip).allMatch(line -> line.isEmpty() || line.startsWith("#"));
  }

  private Node document() throws Fault {
    parser.getEvent();
    if (parser.getEvent().is(Event.ID.StreamEnd)) {
      throw new Fault(new Place(1, 1), "the file is empty", "Start from: kleene new regex");
    }
    Node root = node(0);
    parser.getEvent();
    while (!parser.getEvent().is(Event.ID.StreamEnd)) {
      Node second = node(0);
      parser.getEvent();
      if (!second.isAbsent()) {
        throw second.fault("a second YAML document begins here", "Keep one exercise in a file.");
      }
    }
    return root;
  }

  private Node node(int depth) throws Fault {
    Event event = parser.getEvent();
    Place place = place(event.getStartMark());
    int before = nodes++;
    if (depth > MAX_DEPTH || nodes > MAX_NODES) {
      throw new Fault(place, "the file is past the limit of 50 levels or 1,000,000 values", "");
    }
    String anchor = ((NodeEvent) event).getAnchor();
    if (event instanceof AliasEvent) {
      Anchored target = anchors.get(anchor);
      if (target == null) {
        throw misread(place, '*');
      }
      nodes += target.weight;
      return target.node;
    }
    Node node =
        event instanceof ScalarEvent scalar
            ? scalar(scalar, place)
            : event.is(Event.ID.SequenceStart) ? sequence(depth, place) : mapping(depth, place);
    if (anchor != null) {
      anchors.put(anchor, new Anchored(node, nodes - before));
    }
    return node;
  }

  private Node scalar(ScalarEvent event, Place place) throws Fault {
    if (event.getTag() != null && !event.getTag().endsWith(":str")) {
      throw misread(place, '!');
    } else if (event.getAnchor() != null
        && lines.stream().noneMatch(line -> line.contains("*" + event.getAnchor()))) {
      throw misread(place, '&');
    }
    String comment = event.isPlain() ? commentAfter(event.getEndMark()) : "";
    return new Scalar(event.getValue(), !event.isPlain(), comment, place);
  }

  private Node sequence(int depth, Place place) throws Fault {
    List<Node> items = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.SequenceEnd)) {
      items.add(node(depth + 1));
    }
    parser.getEvent();
    return new Node.Sequence(items, place);
  }

  private Node mapping(int depth, Place place) throws Fault {
    List<Entry> entries = new ArrayList<>();
    Map<String, Scalar> seen = new HashMap<>();
    while (!parser.checkEvent(Event.ID.MappingEnd)) {
      Node first = node(depth + 1);
      Node value = node(depth + 1);
      if (!(first instanceof Scalar key)) {
        findings.add(first.fault("YAML does not read this key as text", Node.QUOTE_IT));
      } else if (seen.putIfAbsent(key.value(), key) != null) {
        findings.add(repeated(key, Objects.requireNonNull(seen.get(key.value()))));
      } else {
        entries.add(new Entry(key, value));
      }
    }
    parser.getEvent();
    return new Node.Mapping(entries, place);
  }

  static Fault repeated(Scalar key, Scalar first) {
    return key.fault(
        "the key " + key.value() + " is repeated from line " + first.place().line(),
        "Keep one, and put several values in a list.");
  }

  /** Most syntax errors in an exercise are an expression or a sentence that needed quotes. */
  private Fault explain(MarkedYAMLException e) {
    Place place = place(e.getProblemMark() != null ? e.getProblemMark() : e.getContextMark());
    String line = place.line() <= lines.size() ? lines.get(place.line() - 1) : "";
    String problem = String.valueOf(e.getProblem());
    Matcher value =
        Pattern.compile(
                "(?=\\p{L})\\b(?:regex|answer|title|prompt|say|contains|starts-with|ends-with): +([\\[{*&!|>%@`,?#-])")
            .matcher(line);
    if (problem.contains("escape")) {
      return new Fault(
          place,
          "in double quotes, YAML takes a backslash as an escape",
          "Put it in single quotes.");
    } else if (problem.contains("\\t(TAB)")) {
      return new Fault(place, "YAML allows no tab here", "Indent with spaces.");
    } else if (line.matches("[^']*+(?<=: )'[^']*+'\\p{L}.*")) {
      return new Fault(
          place,
          "an apostrophe ends the quotes here",
          "Inside single quotes, write it twice: a''s.");
    } else if (value.find()) {
      return misread(new Place(place.line(), value.start(1) + 1), line.charAt(value.start(1)));
    } else if (problem.contains("mapping values are not allowed")) {
      return new Fault(
          place,
          "YAML takes this colon as the end of a key",
          "If it is text, put it in quotes. If it is a key, check its indentation.");
    } else if (e.getContextMark() != null
        && problem.matches("(?s).*(end of stream|expected ',' or).*")) {
      return new Fault(
          place(e.getContextMark()),
          "YAML cannot find the end of what opens here",
          "Close it, and if an item holds one of [ ] { } , : # ? put it in quotes.");
    }
    return new Fault(
        place,
        "this is not valid YAML (" + problem + ")",
        "Check the indentation, and if it is text, put it in quotes.");
  }

  private static Fault misread(Place place, char first) {
    return new Fault(
        place,
        "YAML does not read a value that starts with " + first + " as text, so put it in quotes",
        "");
  }

  /** One line may hold thousands of values, so the rest of it is copied only if it is a comment. */
  private String commentAfter(Mark mark) {
    int[] seen = mark.getBuffer();
    int next = mark.getPointer();
    while (next < seen.length && (seen[next] == ' ' || seen[next] == '\t')) {
      next++;
    }
    String rest = next < seen.length && seen[next] != '#' ? "" : after(mark).strip();
    return rest.startsWith("#") ? rest : "";
  }

  private String after(Mark mark) {
    String line = mark.getLine() < lines.size() ? lines.get(mark.getLine()) : "";
    boolean inside = mark.getColumn() < line.codePointCount(0, line.length());
    return inside ? line.substring(line.offsetByCodePoints(0, mark.getColumn())) : "";
  }

  private static Place place(Mark mark) {
    return new Place(mark.getLine() + 1, mark.getColumn() + 1);
  }
}
