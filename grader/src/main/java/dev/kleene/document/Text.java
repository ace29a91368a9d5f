package dev.kleene.document;

import dev.kleene.text.Characters;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A line of text in several styles. It holds no markup: each renderer escapes it. */
public record Text(List<Run> runs) {
  public enum Style {
    PLAIN,
    EMPHASIS,
    STRONG,
    /** An expression, a word or a state's name. */
    MATH,
    /** What is typed. */
    CODE,
    /** A formula of a prompt. */
    TEX
  }

  /** {@code tex} is the source of a formula, whose {@code text} says the same in Unicode. */
  public record Run(Style style, String text, String tex) {
    public Run(Style style, String text) {
      this(style, text, "");
    }
  }

  /** Joins neighbours of one style, drops empty runs, and turns line breaks into spaces. */
  public Text {
    List<Run> joined = new ArrayList<>();
    StringBuilder open = new StringBuilder();
    Style style = Style.PLAIN;
    for (Run run : runs) {
      String text = Characters.printable(run.text()).replace('\n', ' ');
      if (run.style() == Style.TEX) {
        close(open, style, joined);
        joined.add(new Run(Style.TEX, text, run.tex()));
      } else if (!text.isEmpty()) {
        if (run.style() != style) {
          close(open, style, joined);
          style = run.style();
        }
        open.append(text);
      }
    }
    close(open, style, joined);
    runs = List.copyOf(joined);
  }

  private static void close(StringBuilder open, Style style, List<Run> joined) {
    if (!open.isEmpty()) {
      joined.add(new Run(style, open.toString()));
      open.setLength(0);
    }
  }

  public static Text plain(String text) {
    return new Text(List.of(new Run(Style.PLAIN, text)));
  }

  public static Text math(String text) {
    return new Text(List.of(new Run(Style.MATH, text)));
  }

  /**
   * Fills in a template, in which dollar signs enclose maths, backticks enclose code, and each %
   * stands for the next value. Values are never read as markup, so users' text belongs there.
   */
  public static Text of(String template, Object... values) {
    List<Run> runs = new ArrayList<>();
    Style style = Style.PLAIN;
    int next = 0;
    for (int i = 0; i < template.length(); i++) {
      char c = template.charAt(i);
      if (c == '$' || c == '`') {
        style = style != Style.PLAIN ? Style.PLAIN : c == '$' ? Style.MATH : Style.CODE;
      } else if (c != '%') {
        runs.add(new Run(style, String.valueOf(c)));
      } else if (values[next++] instanceof Text text) {
        runs.addAll(text.runs);
      } else {
        runs.add(new Run(style, String.valueOf(values[next - 1])));
      }
    }
    return new Text(runs);
  }

  /** Pieces of maths, with commas between them. */
  public static Text list(List<String> items) {
    List<Run> runs = new ArrayList<>();
    for (String item : items) {
      runs.add(new Run(Style.PLAIN, runs.isEmpty() ? "" : ", "));
      runs.add(new Run(Style.MATH, item));
    }
    return new Text(runs);
  }

  public String unstyled() {
    return runs.stream().map(Run::text).collect(Collectors.joining());
  }

  /** In characters. */
  int length() {
    return runs.stream().mapToInt(run -> run.text().codePointCount(0, run.text().length())).sum();
  }
}
