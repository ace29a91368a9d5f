package dev.kleene.regex;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parts that earlier lines have named. */
final class Names {
  private final Map<String, Syntax> parts = new HashMap<>();
  private int longest;

  void define(String name, Syntax part) {
    parts.put(name, part);
    longest = Math.max(longest, name.length());
  }

  boolean isEmpty() {
    return parts.isEmpty();
  }

  /** Takes the longest name at the cursor, if there is one. */
  @Nullable Syntax take(ExpressionCursor source) {
    int start = source.position();
    for (int end = Math.min(start + longest, source.range.end()); end > start; end--) {
      Syntax part = parts.get(source.text.substring(start, end));
      if (part != null) {
        source.moveTo(end);
        return part;
      }
    }
    return null;
  }
}
