package dev.kleene.language.hint;

import dev.kleene.reading.Matching;
import dev.kleene.regex.Syntax;
import dev.kleene.text.English;
import dev.kleene.text.Span;
import dev.kleene.verdict.Focus;
import java.util.ArrayList;
import java.util.List;

/** Names the parts of an answer in the student's own text. Quotation marks are kept for words. */
record Quoting(String text, Syntax whole) {
  private static final int LONGEST_PART = 30;

  /** A part that begins or ends inside a LaTeX group is shown without the groups. */
  String part(Span span) {
    String typed = span.in(text);
    int open = typed.indexOf('{');
    int close = typed.indexOf('}');
    boolean isCut =
        (close >= 0 && (open < 0 || close < open))
            || typed.lastIndexOf('{') > typed.lastIndexOf('}');
    String shown = isCut ? Matching.replaceAll(typed, "(\\\\[A-Za-z]+)?\\{|}", "") : typed;
    return English.shorten(Matching.replaceAll(shown, "\\s+", " "), LONGEST_PART);
  }

  /** The span widened to whole operands, so that a quotation has no stray bracket. */
  Span rounded(Span span) {
    return contains(whole.span(), span) ? rounded(span, whole) : span;
  }

  private static Span rounded(Span span, Syntax node) {
    List<Syntax> touched =
        node.parts().stream()
            .filter(part -> part.span().start() < span.end() && span.start() < part.span().end())
            .toList();
    if (touched.isEmpty()) {
      return node.span();
    }
    Span all = touched.get(0).span().through(touched.get(touched.size() - 1).span());
    if (!contains(all, span)) {
      return node.span();
    }
    return touched.size() == 1 ? rounded(span, touched.get(0)) : all;
  }

  private static boolean contains(Span outer, Span inner) {
    return outer.start() <= inner.start() && inner.end() <= outer.end();
  }

  /** Advice for each edit, such as "change one symbol in the second 11". */
  List<Repair.Change> changes(List<Edit.Sort> sorts, List<Span> places) {
    List<Repair.Change> changes = new ArrayList<>();
    for (int i = 0; i < sorts.size(); i++) {
      Span place = places.get(i);
      boolean isRepeated =
          i > 0 && place.equals(places.get(i - 1)) && sorts.get(i) == sorts.get(i - 1);
      String advice = sorts.get(i).at(place(place));
      changes.add(new Repair.Change(isRepeated ? "once more, " + advice : advice, Focus.on(place)));
    }
    return List.copyOf(changes);
  }

  /** The text itself, and which one it is if the expression has it more than once. */
  private String place(Span span) {
    if (span.isEmpty() || (span.equals(whole.span()) && span.in(text).length() > LONGEST_PART)) {
      return "the whole expression";
    }
    String piece = span.in(text);
    int earlier = 0;
    for (int at = text.indexOf(piece); at < span.start(); at = text.indexOf(piece, at + 1)) {
      earlier++;
    }
    boolean isOnly = earlier == 0 && text.indexOf(piece, span.start() + 1) < 0;
    return (isOnly ? "" : "the " + English.ordinal(earlier + 1) + " ") + part(span);
  }
}
