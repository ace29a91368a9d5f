package dev.kleene.text;

import java.util.function.UnaryOperator;

/**
 * Something wrong with a user's text.
 *
 * @param code what sort of fault it is, in words between hyphens: "unclosed-bracket"
 * @param problem whole sentences that name the cause and the place
 * @param hint the likely fix, or empty
 * @param place the phrase of {@code problem} that says where, such as " (line 4)"; or empty
 * @param needsPerson whether the text may well be right, in a form that Kleene does not read
 */
public record Diagnostic(
    String code, Span span, String problem, String hint, String place, boolean needsPerson) {
  private static final int CONTEXT = 36;

  public Diagnostic(String code, Span span, String problem, String hint) {
    this(code, span, problem, hint, "", false);
  }

  /**
   * A fault whose place in {@code text} stands for the last " at %s" or " (%s)" of {@code
   * template}, as in "The bracket at %s is never closed." or "This (%s) is no move."
   */
  public static Diagnostic at(String code, String text, Span span, String template, String hint) {
    return at(code, new Places(text), span, template, hint);
  }

  /** The same, for a text that may have many faults. */
  public static Diagnostic at(String code, Places text, Span span, String template, String hint) {
    int slot = template.lastIndexOf("%s");
    String before = template.substring(0, slot);
    String after = template.substring(slot + 2);
    String line = text.line(span.start());
    String place;
    if (before.endsWith(" (")) {
      // Such a sentence quotes the text already.
      place = line.isEmpty() ? "" : " (" + line + ")";
      before = before.substring(0, before.length() - " (".length());
      after = after.substring(")".length());
    } else {
      place = " " + text.describe(span.start());
      before =
          before.substring(0, before.length() - (before.endsWith(" at ") ? 4 : 0)).stripTrailing();
    }
    return new Diagnostic(code, span, before + place + after, hint, place, false);
  }

  /** The same, for a text that is no slip but in a form that Kleene does not read. */
  public Diagnostic forPerson() {
    return new Diagnostic(code, span, problem, hint, place, true);
  }

  /** The problem less its place, which others with the same fault elsewhere share. */
  public String cause() {
    return English.capitalized(problem.replace(place, "").strip());
  }

  /** What all faults with this code share: "Unclosed bracket." */
  public String summary() {
    return English.capitalized(code.replace('-', ' ')) + ".";
  }

  /** With each of its sentences changed so. */
  public Diagnostic reworded(UnaryOperator<String> change) {
    return new Diagnostic(
        code, span, change.apply(problem), change.apply(hint), place, needsPerson);
  }

  public String message() {
    return hint.isEmpty() ? problem : problem + " " + hint;
  }

  /** Two lines: the text around {@code span}, and carets under it. */
  public static String caret(String text, Span span) {
    int start = Math.min(span.start(), text.length());
    int lineStart = text.lastIndexOf('\n', start - 1) + 1;
    int lineEnd = text.indexOf('\n', start) < 0 ? text.length() : text.indexOf('\n', start);
    int from = boundary(text, Math.max(lineStart, start - CONTEXT));
    int to = boundary(text, Math.min(lineEnd, start + CONTEXT));
    String before = (from > lineStart ? "…" : "") + text.substring(from, start);
    String line = before + text.substring(start, to) + (to < lineEnd ? "…" : "");
    int marked = width(text.substring(start, Math.max(start, Math.min(to, span.end()))));
    return Characters.printable(line.replace('\t', ' '))
        + "\n"
        + " ".repeat(width(before))
        + "^".repeat(Math.max(1, marked));
  }

  private static int boundary(String text, int offset) {
    boolean splitsPair = offset < text.length() && Character.isLowSurrogate(text.charAt(offset));
    return splitsPair && offset > 0 && Character.isHighSurrogate(text.charAt(offset - 1))
        ? offset - 1
        : offset;
  }

  /** Terminal cells: full-width forms and ideographs take two. */
  private static int width(String text) {
    return text.codePoints()
        .map(c -> (c >= 0xFF01 && c <= 0xFF60) || Character.isIdeographic(c) ? 2 : 1)
        .sum();
  }
}
