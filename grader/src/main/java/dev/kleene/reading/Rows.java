package dev.kleene.reading;

import dev.kleene.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The ways in which a line may be a table's row, where cells hold expressions or sets. A bar may
 * then be a union and a comma part of a pair, so the reader takes the way that fits its table.
 */
public final class Rows {
  private static final Pattern BAR = Pattern.compile("\\h\\|\\h");
  private static final Pattern CUT = Pattern.compile("(?s)[=+∪·].*|.*(?:[=∪·]|\\h\\+)");

  /** Blanks that no operator spans. */
  public static final Pattern GAP = Pattern.compile("(?<![+|∪·.,(=→\\h])\\h++(?![+|∪·.)*=→])");

  private Rows() {}

  /**
   * Each has two cells or more. Those of this {@code width} come first, and only a known width lets
   * single blanks part cells.
   */
  public static List<List<Span>> of(PlainText plain, Span line, int width) {
    String text = plain.text();
    String row = line.in(text);
    boolean spaced = row.contains(" | ");
    List<List<Span>> ways = new ArrayList<>();
    ways.add(Grid.cells(text, line, spaced));
    ways.add(Grid.cells(text, line, !spaced));
    if (!row.startsWith("|") && !row.contains("\t")) {
      ways.add(at(BAR, text, line));
      if (!plain.alphabet().contains(',')) {
        ways.add(Grid.cells(text, line, Grid.Divider.COMMA));
      }
      List<Span> pieces = at(GAP, text, line);
      if (pieces.size() == width) {
        ways.add(pieces);
      }
    }
    return ways.stream()
        .filter(cells -> cells.size() > 1 && (row.startsWith("|") || !cutsExpression(text, cells)))
        .distinct()
        .sorted(Comparator.comparing(cells -> cells.size() != width))
        .toList();
  }

  /** Whether bars at its edge or tabs leave no doubt that it is a row. */
  public static boolean isDrawn(String line) {
    return line.startsWith("|") || line.contains("\t");
  }

  /** The parts between the separators that stand outside brackets. */
  public static List<Span> at(Pattern separator, String text, Span line) {
    List<Span> cells = new ArrayList<>();
    int start = line.start();
    int seen = start;
    int depth = 0;

    for (Matcher found = Matching.matcher(text, separator).region(start, line.end());
        found.find(); ) {
      for (; seen < found.start(); seen++) {
        char c = text.charAt(seen);
        depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      }
      if (depth <= 0) {
        cells.add(new Span(start, found.start()).trimmed(text));
        start = found.end();
      }
    }
    cells.add(new Span(start, line.end()).trimmed(text));
    return cells;
  }

  /** Wide blanks around a sign only space an equation out. */
  private static boolean cutsExpression(String text, List<Span> cells) {
    return cells.stream().anyMatch(cell -> Matching.matches(cell.in(text), CUT));
  }
}
