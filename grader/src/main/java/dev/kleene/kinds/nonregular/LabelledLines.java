package dev.kleene.kinds.nonregular;

import dev.kleene.reading.Lines;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.Remarks;
import dev.kleene.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The lines of an answer, cut again at labels such as "word:", which may stand anywhere. */
final class LabelledLines {
  private final List<Span> all = new ArrayList<>();
  private final Map<String, List<Span>> values = new HashMap<>();

  /**
   * @param prose the plain text, with blanks where no label can be
   * @param labels for each label, a pattern of its spellings
   */
  LabelledLines(PlainText plain, String prose, Map<String, String> labels) {
    Pattern anyLabel =
        Pattern.compile(
            "(?i)(?<![\\p{L}\\p{N}])(" + String.join("|", labels.values()) + ")\\h*+:(?!=)");
    // A label's value may stand on the next line, unless the whole form was left blank above it.
    String waiting = null;
    int blanks = 0;
    for (Span whole : Lines.of(plain)) {
      Span line = Remarks.withoutLabel(prose, Lines.withoutMarker(prose, whole));
      Matcher next = Matching.matcher(prose, anyLabel).region(line.start(), line.end());
      String label = waiting;
      for (int start = line.start(); start >= 0; ) {
        boolean found = next.find();
        Span piece = new Span(start, found ? next.start() : line.end()).trimmed(plain.text());
        if (!piece.isEmpty()) {
          all.add(piece);
        }
        if (!piece.isEmpty() && label != null) {
          values.computeIfAbsent(label, k -> new ArrayList<>()).add(piece);
        }
        blanks = piece.isEmpty() ? blanks + (start > line.start() ? 1 : 0) : 0;
        waiting = blanks == 1 ? label : null;
        label = found ? labelOf(next.group(1), labels) : null;
        start = found ? next.end() : -1;
      }
    }
  }

  /** Less their labels, and none blank. */
  List<Span> all() {
    return all;
  }

  List<Span> valuesOf(String label) {
    return values.getOrDefault(label, List.of());
  }

  Set<Span> labelled() {
    return values.values().stream().flatMap(List::stream).collect(Collectors.toSet());
  }

  private static String labelOf(String spelling, Map<String, String> labels) {
    return labels.entrySet().stream()
        .filter(label -> Matching.matches(spelling, Pattern.compile("(?i)" + label.getValue())))
        .findFirst()
        .orElseThrow()
        .getKey();
  }

  /** Blanks what stands between the colon or bar of a set and its closing brace. */
  static String withoutConditions(String text) {
    StringBuilder blanked = new StringBuilder(text);
    for (int at = 0, depth = 0, bar = -1; at < text.length(); at++) {
      char c = text.charAt(at);
      depth = c == '\n' ? 0 : Math.max(0, depth + (c == '{' ? 1 : c == '}' ? -1 : 0));
      if (depth == 1 && bar < 0 && ":|∣".indexOf(c) >= 0) {
        bar = at;
      } else if (depth == 0 && bar >= 0) {
        blanked.replace(bar, c == '}' ? at : bar, c == '}' ? " ".repeat(at - bar) : "");
        bar = -1;
      }
    }
    return blanked.toString();
  }
}
