package dev.kleene.format.tools;

import dev.kleene.reading.Matching;
import dev.kleene.text.Diagnostic;
import dev.kleene.text.English;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells which tool wrote a text, and has it read. */
public final class ToolFiles {
  /** The most characters that a file may have. */
  public static final int MOST_CHARACTERS = 2 << 20;

  private static final int MOST_DIAGRAMS = 20;

  /** Compiled only when an answer needs them. */
  private static final class Patterns {
    static final Pattern JSON =
        Pattern.compile(
            "(?:[^\\n{]*+\\n){0,9}\\s*+(?:```\\w*+\\s*+)?(?=\\{\\s*+\"[^\"\\n]{1,80}\"\\s*+:)");
    static final Pattern SHARED_LINK = Pattern.compile("#(%7B%22type%22\\S++)");
    static final Pattern OTHER_DIAGRAM =
        Pattern.compile("@startuml|\\\\xymatrix|\\\\begin\\{(?:tikzcd|picture|pspicture)}");
  }

  private ToolFiles() {}

  /** Whether the text is XML, and no other tool's drawing. A damaged JFLAP file is still one. */
  public static boolean isJflap(String text) {
    int start = Span.of(text).trimmed(text).start();
    return text.startsWith("<structure", start)
        || (text.startsWith("<?xml", start) && !text.contains("<svg") && !text.contains("<mxfile"))
        || (text.startsWith("<!", start) && text.contains("<structure"));
  }

  /** Whether the text is, or holds, the work of one of the tools. */
  public static boolean isIn(String text) {
    return isJflap(text)
        || text.contains("<svg")
        || text.contains("<mxfile")
        || jsonIn(text) != null
        || NoamFile.isIn(text)
        || PythonCall.isIn(text)
        || DotSource.isIn(text)
        || TikzSource.isIn(text)
        || MermaidSource.isIn(text);
  }

  /** Every machine in a text that is no JFLAP file, in order. What is around them is left. */
  public static List<StateGraph> read(String text) throws UnreadableException {
    String json = jsonIn(text);
    if (json != null) {
      Span place =
          text.endsWith(json)
              ? new Span(text.length() - json.length(), text.lastIndexOf('}') + 1)
              : Span.of(text);
      return List.of(fromJson(JsonValue.parse(json)).at(place));
    } else if (text.contains("<mxfile")) {
      throw notRead("It is a draw.io diagram.");
    } else if (NoamFile.isIn(text)) {
      return List.of(NoamFile.read(text));
    }
    List<StateGraph> graphs = new ArrayList<>(DotSource.read(text));
    graphs.addAll(TikzSource.read(text));
    graphs.addAll(MermaidSource.read(text));
    graphs.addAll(PythonCall.read(text));
    graphs.addAll(DesignerSvg.read(text));
    if (graphs.size() > MOST_DIAGRAMS) {
      throw notRead("It holds " + English.count(graphs.size(), "diagram") + ".");
    } else if (graphs.isEmpty() && (text.contains("@") || text.contains("\\"))) {
      Matcher other = Matching.matcher(text, Patterns.OTHER_DIAGRAM);
      if (other.find()) {
        throw notRead(
            other.group().startsWith("@")
                ? "It is a PlantUML diagram."
                : "It is a LaTeX diagram drawn with " + other.group() + ".");
      }
    }
    graphs.sort(Comparator.comparingInt(graph -> graph.place().start()));
    return graphs;
  }

  /** For an answer that may well be right. */
  public static UnreadableException notRead(String problem) {
    return new UnreadableException(
        new Diagnostic("unknown-format", Span.NOWHERE, problem, "").forPerson());
  }

  private static @Nullable String jsonIn(String text) {
    if (text.contains("#%7B")) {
      Matcher link = Matching.matcher(text, Patterns.SHARED_LINK);
      try {
        return link.find()
            ? URLDecoder.decode(link.group(1).replace("+", "%2B"), StandardCharsets.UTF_8)
            : null;
      } catch (IllegalArgumentException cutShort) {
        return link.group(1);
      }
    } else if (!text.contains("\"") || !text.contains("{")) {
      return null;
    }
    Matcher opening = Matching.matcher(text.replace('\uFEFF', ' '), Patterns.JSON);
    return opening.lookingAt() ? text.substring(opening.end()) : null;
  }

  private static StateGraph fromJson(JsonValue file) throws UnreadableException {
    if (file.has("nodes") && file.has("links")) {
      return DesignerJson.read(file);
    } else if (file.has("initialState") && (file.has("projectType") || file.has("config"))) {
      return AutomatariumFile.read(file);
    } else if (file.get("automaton").has("States")) {
      return FlaciFile.read(file);
    } else if (file.has("type") && (file.has("dfa") || file.has("nfa") || file.has("pda"))) {
      return SimulatorFile.read(file);
    } else if (file.has("transitions") && file.has("initial_state")) {
      return AutomataLibFields.read(file);
    }
    throw notRead("It is JSON, in a layout that Kleene does not know.");
  }
}
