package dev.kleene.format;

import dev.kleene.reading.Grid;
import dev.kleene.reading.Grid.Divider;
import dev.kleene.reading.Matching;
import dev.kleene.reading.Spellings;
import dev.kleene.text.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A row of cells.
 *
 * @param placed whether its dividers show which cells are empty
 * @param folded whether its ends were lost, and were found by counting
 */
record TableRow(Span span, List<TableCell> cells, boolean placed, boolean folded) {
  /** Where blanks part the cells, these join: "q0, q1", "q1 / 0", "→ q0" and "q0 (start)". */
  private static final class Joins {
    static final Pattern ARROW = Pattern.compile(Spellings.ARROW);
    static final Pattern BEFORE =
        Pattern.compile("(?s)[,/=∪].*|\\(\\p{L}[^,]*\\)|\\((?=.*\\p{L}{4}).*\\)");
    static final Pattern MARGIN = Pattern.compile("\\h(?:←|<-{1,2})\\h?\\p{L}{3}");
    static final Pattern MARKS = Pattern.compile("(?:[*∗★⋆←↔>\\s]|" + Spellings.ARROW + ")++");
  }

  /** A line that lacks the table's divider is split at its blanks. */
  static TableRow read(Cursor in, Span line, Divider divider) {
    List<Span> spans = Grid.cells(in.text().text(), line, divider);
    boolean placed = divider.keepsPlaces() && spans.size() > 1;
    if (divider == Divider.BLANK || spans.size() < 2) {
      spans = phrases(in.text().text(), line, false);
    }
    return of(
        in,
        line.trimmed(in.text().text()),
        placed ? withMarginApart(in.text().text(), spans) : spans,
        placed,
        false);
  }

  /** In "q0 | q1 | q2 ← start" the note speaks of the row, and not of its last cell. */
  private static List<Span> withMarginApart(String text, List<Span> cells) {
    Span last = cells.get(cells.size() - 1);
    Matcher note = Matching.matcher(text, Joins.MARGIN).region(last.start(), last.end());
    if (!note.find()) {
      return cells;
    }
    List<Span> parted = new ArrayList<>(cells.subList(0, cells.size() - 1));
    parted.add(new Span(last.start(), note.start()).trimmed(text));
    parted.add(new Span(note.start(), last.end()).trimmed(text));
    return parted;
  }

  static TableRow of(Cursor in, Span line, List<Span> cells, boolean placed, boolean folded) {
    return new TableRow(line, cells.stream().map(in::cell).toList(), placed, folded);
  }

  /** The cells between blanks. In {@code manyRows}, a mark anywhere may begin a row. */
  static List<Span> phrases(String text, Span range, boolean manyRows) {
    List<Span> phrases = new ArrayList<>();
    for (Span piece : Grid.cells(text, range, Divider.BLANK)) {
      int last = phrases.size() - 1;
      if (Grid.isRule(text, piece)) {
        continue;
      }
      String before = last < 0 ? "" : phrases.get(last).in(text);
      if (!before.isEmpty()
          && before.length() < 600
          && (",/=∪".indexOf(before.charAt(before.length() - 1)) >= 0
              || Matching.matches(before, Joins.ARROW)
              || ((manyRows || last == 0) && Matching.matches(before, Joins.MARKS))
              || Matching.matches(piece.in(text), Joins.BEFORE))) {
        phrases.set(last, phrases.get(last).through(piece));
      } else {
        phrases.add(piece);
      }
    }
    return phrases;
  }

  /** From its first name on. A column of marks before that name joins it. */
  TableRow fromHead() {
    Marks marks = Marks.NONE;
    int head = 0;
    while (head < cells.size() - 1 && (cell(head).isEmpty() || cell(head).isOnlyMarks())) {
      marks = marks.and(cell(head++).marks());
    }
    if (head == 0 && !cells.isEmpty()) {
      return this;
    }
    List<TableCell> rest = new ArrayList<>(List.of(cell(head).marked(marks)));
    rest.addAll(cells.subList(Math.min(head + 1, cells.size()), cells.size()));
    return with(rest);
  }

  /** With just this many cells and perhaps a tail, or null if some would have to be guessed. */
  @Nullable TableRow fitted(int width) {
    List<TableCell> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    if (filled.size() == width) {
      return with(filled); // also when several tabs line the cells up
    }
    return placed || cells.size() >= width || (cells.size() == 1 && !folded) ? this : null;
  }

  /** What follows the first {@code width} cells. */
  Span tail(int width) {
    List<TableCell> extra = cells.stream().skip(width).filter(cell -> !cell.isEmpty()).toList();
    return extra.isEmpty()
        ? Span.NOWHERE
        : extra.get(0).span().through(extra.get(extra.size() - 1).span());
  }

  /** The symbols that its cells would name as headings. */
  Set<String> symbols(Cursor in) {
    Set<String> symbols = new HashSet<>();
    for (TableCell cell : cells) {
      if (!cell.isEmpty()) {
        in.heading(cell.span()).forEach(label -> symbols.add(label.text()));
      }
    }
    return symbols;
  }

  TableCell cell(int column) {
    return column < cells.size() ? cells.get(column) : TableCell.EMPTY;
  }

  TableRow namedWithOutputs() {
    return with(
        IntStream.range(0, cells.size()).mapToObj(i -> cell(i).namedWithOutput(i == 0)).toList());
  }

  TableRow with(List<TableCell> others) {
    return new TableRow(span, others, placed, folded);
  }
}
