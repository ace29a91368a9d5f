package dev.kleene.reading;

import dev.kleene.text.Characters;
import dev.kleene.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Splits the rows of a table into cells. */
public final class Grid {
  private static final Pattern RULE = Pattern.compile("[|:+=\\-–—\\h]{3,}");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]{2,}\"");
  private static final Pattern EARLY_BAR = Pattern.compile("(?s)[^|\\h]{0,12}\\h\\|\\h.*");
  private static final int LONGEST_GROUP = 600;

  /** What parts one cell from the next. */
  public enum Divider {
    TAB,
    BAR,
    SEMICOLON,
    COMMA,
    /** Two blanks or more. */
    GAP,
    /** Any blank, or a bar. */
    BLANK;

    /** Whether it has no other use in a line, as a comma or a blank has. */
    public boolean isDrawn() {
      return this == TAB || this == BAR;
    }

    /** Whether it can show that a cell is empty. */
    public boolean keepsPlaces() {
      return this != GAP && this != BLANK;
    }
  }

  private Grid() {}

  /** Whether the line only rules off the rows. */
  public static boolean isRule(String text, Span line) {
    return Matching.matcher(text, RULE).region(line.start(), line.end()).matches();
  }

  /**
   * At tabs; else at bars that are not in brackets; else at gaps. For cells that hold expressions.
   *
   * @param spaced whether a bar with no blank beside it is a union
   */
  public static List<Span> cells(String text, Span line, boolean spaced) {
    String row = line.in(text);
    boolean tabs = row.contains("\t");
    boolean bars = !tabs && (row.startsWith("|") || Matching.matches(row, EARLY_BAR));
    List<Span> cells = new ArrayList<>();
    int start = line.start() + (bars && row.startsWith("|") ? 1 : 0);
    int depth = 0;
    boolean filled = false;
    BitSet closesAfter = beforeUnopenedBrackets(row);
    for (int i = start; i < line.end(); i++) {
      char c = text.charAt(i);

      depth = Math.max(0, depth + (c == '(' ? 1 : c == ')' ? -1 : 0));
      boolean bar = c == '|' && (depth == 0 || !closesAfter.get(i - line.start()));

      bar &=
          !spaced
              || i + 1 == line.end()
              || text.startsWith(" ", i - 1)
              || text.startsWith(" ", i + 1);
      boolean gap = filled && text.startsWith("  ", i);
      filled |= !Characters.isBlank(c);
      if (tabs ? c == '\t' : bars ? bar : gap) {
        cells.add(new Span(start, i).trimmed(text));
        start = i + 1;
        depth = 0;
        filled = false;
      }
    }
    if (start < line.end()) {
      cells.add(new Span(start, line.end()).trimmed(text));
    }
    return cells;
  }

  /**
   * At this divider, outside quotes and closed brackets. For cells that hold names. What stands
   * before an opening bar or after a closing one is no cell.
   */
  public static List<Span> cells(String text, Span line, Divider divider) {
    Span row = divider == Divider.TAB ? line : line.trimmed(text);
    List<Span> cells = new ArrayList<>();
    int start = row.start();
    int[] groups = groupLengths(text, row);
    for (int i = start; i < row.end(); i += groups[i - row.start()] + 1) {
      if (divides(divider, text, i)) {
        cells.add(new Span(start, i).trimmed(text));
        start = i + 1;
      }
    }
    if (start < row.end() || divider != Divider.BAR) {
      cells.add(new Span(start, row.end()).trimmed(text));
    }
    if (divider == Divider.BAR && !cells.isEmpty() && cells.get(0).isEmpty()) {
      cells.remove(0);
    } else if (divider == Divider.COMMA || divider == Divider.SEMICOLON) {
      cells.replaceAll(cell -> unquoted(text, cell));
    } else if (!divider.keepsPlaces()) {
      cells.removeIf(Span::isEmpty);
    }
    return cells;
  }

  /** The dividers that part this line, the most telling first. */
  public static List<Divider> dividers(String text, Span line) {
    return Stream.of(Divider.values())
        .filter(divider -> cells(text, line, divider).size() > 1 || divider == Divider.BLANK)
        .toList();
  }

  /** The rows of a table whose line ends are lost: {@code first} cells, then {@code width} each. */
  public static <T> List<List<T>> folded(List<T> cells, int first, int width) {
    List<List<T>> rows = new ArrayList<>();
    for (int start = 0, end = first; start < cells.size(); start = end, end += width) {
      rows.add(cells.subList(start, Math.min(end, cells.size())));
    }
    return rows;
  }

  private static boolean divides(Divider divider, String text, int at) {
    char c = text.charAt(at);
    return switch (divider) {
      case TAB -> c == '\t';
      case BAR -> c == '|';
      case SEMICOLON -> c == ';';
      case COMMA -> c == ',';
      case GAP -> c == '\t' || text.startsWith("  ", at);
      case BLANK -> c == '|' || Characters.isBlank(c);
    };
  }

  /**
   * For each offset in the row, how far it is to what closes the quote or bracket there; or else 0.
   * No bracket spans a bar.
   */
  private static int[] groupLengths(String text, Span row) {
    int[] lengths = new int[row.end() - row.start()];
    Deque<Integer> brackets = new ArrayDeque<>();
    int quote = -1;
    for (int i = 0; i < lengths.length; i++) {
      int open = -1;
      switch (text.charAt(row.start() + i)) {
        case '{', '[', '(' -> brackets.push(i);
        case '}', ']', ')' -> open = brackets.isEmpty() ? -1 : brackets.pop();
        case '|', '\t' -> brackets.clear();
        case '"' -> {
          open = quote;
          quote = i;
        }
        default -> {}
      }
      if (open >= 0 && i - open < LONGEST_GROUP) {
        lengths[open] = i - open;
      }
    }
    return lengths;
  }

  /** A spreadsheet quotes a cell that holds a comma. */
  private static Span unquoted(String text, Span cell) {
    return Matching.matcher(text, QUOTED).region(cell.start(), cell.end()).matches()
        ? new Span(cell.start() + 1, cell.end() - 1)
        : cell;
  }

  /**
   * The offsets after which a bracket closes that did not open after them. One that is never closed
   * must cost its own cell, not swallow the rest of the row.
   */
  private static BitSet beforeUnopenedBrackets(String row) {
    BitSet offsets = new BitSet();
    int unopened = 0;
    for (int i = row.length() - 1; i >= 0; i--) {
      unopened = Math.max(0, unopened + (row.charAt(i) == ')' ? 1 : row.charAt(i) == '(' ? -1 : 0));
      if (unopened > 0) {
        offsets.set(i);
      }
    }
    return offsets;
  }
}
