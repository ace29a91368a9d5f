package dev.kleene.regex;

import dev.kleene.text.Span;
import java.util.List;

/**
 * An expression with the place where each part of it was typed.
 *
 * @param span includes the brackets around the part, if it has any
 * @param parts one for each of {@code regex.parts()}
 * @param size the nodes in the tree; named parts count each time that they are used
 * @param height the nodes on the longest path down, which bounds every recursion over the tree
 */
public record Syntax(Regex regex, Span span, List<Syntax> parts, int size, int height) {
  static Syntax of(Regex regex, Span span, Syntax... parts) {
    long size = 1;
    int height = 0;
    for (Syntax part : parts) {
      size += part.size;
      height = Math.max(height, part.height);
    }
    return new Syntax(
        regex, span, List.of(parts), (int) Math.min(size, Integer.MAX_VALUE), height + 1);
  }

  Syntax at(Span elsewhere) {
    return new Syntax(regex, elsewhere, parts, size, height);
  }
}
