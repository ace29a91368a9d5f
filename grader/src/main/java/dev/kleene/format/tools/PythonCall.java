package dev.kleene.format.tools;

import dev.kleene.reading.Matching;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A call of automata-lib's DFA or NFA whose arguments are literals. No code is run. */
final class PythonCall {
  private static final class Patterns {
    static final Pattern CALL =
        Pattern.compile("(?=\\p{L})\\b[DN]FA(?=\\(\\s*+[a-z_]{6,14}\\s*+=)");
    static final Pattern TOKEN =
        Pattern.compile(
            "(?:\\s|#[^\\n]*+)*+(?:'([^'\\\\\\n]*+)'|\"([^\"\\\\\\n]*+)\"|(\\w++|\\S))");
  }

  private final Matcher token;
  private String sign = "";
  private int end;

  private PythonCall(String text, int from) {
    this.token = Matching.matcher(text, Patterns.TOKEN).region(from, text.length());
  }

  static boolean isIn(String text) {
    return text.contains("initial_state") && Matching.matcher(text, Patterns.CALL).find();
  }

  /** The program around a call says nothing of the machine, so each takes all the text. */
  static List<StateGraph> read(String text) throws UnreadableException {
    if (!isIn(text)) {
      return List.of();
    }
    List<StateGraph> graphs = new ArrayList<>();
    Matcher calls = Matching.matcher(text, Patterns.CALL);
    for (int from = 0; calls.find(from); ) {
      PythonCall call = new PythonCall(text, calls.end());
      call.look();
      graphs.add(AutomataLibFields.read(call.value(0)).at(Span.of(text)));
      from = call.end;
    }
    return graphs;
  }

  /** A string has no sign, and the end of the text has a line feed. */
  private void look() {
    sign = !token.lookingAt() ? "\n" : token.group(3) == null ? "" : token.group(3);
  }

  private void skip() {
    end = token.end();
    token.region(end, token.regionEnd());
    look();
  }

  private JsonValue value(int depth) throws UnreadableException {
    if (sign.equals("set") || sign.equals("frozenset")) {
      skip();
      return collection(depth).items().stream().findFirst().orElse(JsonValue.NONE);
    } else if (!sign.isEmpty() && !Matching.matches(sign, "\\w+")) {
      return collection(depth);
    }
    boolean isName = !Matching.matches(sign, "\\d*|True|False");
    String text =
        sign.isEmpty() ? Objects.requireNonNullElse(token.group(1), token.group(2)) : sign;
    skip();
    if (isName && !sign.equals("=")) {
      throw notLiteral();
    }
    return JsonValue.of(text);
  }

  /** A set, list, tuple, dictionary or list of arguments. */
  private JsonValue collection(int depth) throws UnreadableException {
    int bracket = List.of("(", "[", "{").indexOf(sign);
    if (bracket < 0 || depth > JsonValue.DEEPEST) {
      throw notLiteral();
    }
    String closer = List.of(")", "]", "}").get(bracket);
    List<JsonValue> items = new ArrayList<>();
    Map<String, JsonValue> fields = new LinkedHashMap<>();
    skip();
    while (!sign.equals(closer)) {
      JsonValue first = value(depth + 1);
      if (sign.equals(":") || sign.equals("=")) {
        skip();
        fields.put(first.text(), value(depth + 1));
      } else {
        items.add(first);
      }
      if (sign.equals(",")) {
        skip();
      } else if (!sign.equals(closer)) {
        throw notLiteral();
      }
    }
    skip();
    return new JsonValue("", items, fields);
  }

  private static UnreadableException notLiteral() {
    return Tool.AUTOMATA_LIB.beyond("is not written out in plain strings, sets and dictionaries");
  }
}
