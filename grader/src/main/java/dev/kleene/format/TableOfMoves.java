package dev.kleene.format;

import dev.kleene.format.Draft.Label;
import dev.kleene.format.Draft.Name;
import dev.kleene.format.Draft.Target;
import dev.kleene.reading.Matching;
import dev.kleene.text.UnreadableException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table with a row for each move: a state, a symbol, a target and perhaps an output.
 *
 * @param state the column of the states that moves leave
 * @param output the column of the outputs, or -1
 */
record TableOfMoves(
    Cursor in, List<TableRow> rows, int width, int state, int input, int target, int output)
    implements TypedTable {
  private static final int WIDEST = 4;

  /** With the first row as its headings if that is no move. Null if no column holds the symbols. */
  static @Nullable TableOfMoves of(
      Cursor in, TableRow first, List<TableRow> below, boolean needsHeadings) {
    TableRow sample = below.get(0).fromHead();
    int width = sample.cells().size();
    if (width < 3 || width > (in.expectsOutput() ? WIDEST : 3)) {
      return null;
    }
    List<TableRow> body = below.stream().map(row -> aligned(row, width)).toList();
    TableRow header = aligned(first, width);
    Set<String> heads = keys(body, 0);
    // Where states are numbers, several columns look like symbols: the usual place comes first.
    for (int input : namesLast(header) ? new int[] {2, 1, 0} : new int[] {1, 2, 0}) {
      int state = input == 0 ? 1 : 0;
      boolean headed = labels(in, header.cell(input)).isEmpty();
      long symbols = body.stream().filter(row -> !labels(in, row.cell(input)).isEmpty()).count();
      if (2 * symbols <= body.size()
          || (needsHeadings && (!headed || header.cell(0).isIn(heads)))) {
        continue;
      }
      List<TableRow> rows =
          headed ? body : Stream.concat(Stream.of(header), body.stream()).toList();
      Set<String> states = keys(rows, state);
      List<Integer> rest =
          IntStream.range(0, width)
              .filter(column -> column != state && column != input)
              .boxed()
              .sorted(
                  Comparator.comparing(
                          (Integer column) -> Keyword.OUTPUT.isIn(header.cell(column).text()))
                      .thenComparing(
                          column -> rows.stream().noneMatch(row -> row.cell(column).isIn(states))))
              .toList();
      TableOfMoves table =
          new TableOfMoves(
              in, rows, width, state, input, rest.get(0), rest.size() > 1 ? rest.get(1) : -1);
      boolean losesRow =
          headed
              && header.cell(state).isIn(states)
              && header.cell(rest.get(0)).isIn(states)
              && header.cell(state).text().length() > 1;
      boolean ofSymbols =
          rows.stream()
                  .map(row -> row.cell(rest.get(0)))
                  .allMatch(cell -> in.isOneStep(cell.text()) && !cell.isIn(states))
              && states.stream().noneMatch(in::isOneStep);
      if (!losesRow && !ofSymbols && (!needsHeadings || table.misfits() == 0)) {
        return table;
      }
    }
    return null;
  }

  /** Whether the headings are "from, to, label" or the like. */
  private static boolean namesLast(TableRow header) {
    return Matching.matches(header.cell(2).text(), "(?i)inputs?|symbols?|labels?|on|reads?|Σ");
  }

  /** A row that goes on with the state above it begins with an empty cell. */
  private static TableRow aligned(TableRow row, int width) {
    TableRow fromHead = row.fromHead();
    boolean continues = row.cell(0).isEmpty() && fromHead.cells().size() == width - 1;
    return continues
        ? row.with(Stream.concat(Stream.of(TableCell.EMPTY), fromHead.cells().stream()).toList())
        : fromHead;
  }

  private static Set<String> keys(List<TableRow> rows, int column) {
    return rows.stream()
        .map(row -> row.cell(column))
        .filter(TableCell::leads)
        .map(TableCell::key)
        .collect(Collectors.toSet());
  }

  /** What the cell reads, or nothing if it holds more than symbols. */
  private static List<Label> labels(Cursor whole, TableCell cell) {
    Cursor in = whole.within(cell.span());
    List<Label> labels = in.labels();
    return in.peek().endsLine() && labels.stream().allMatch(label -> in.isOneStep(label.text()))
        ? labels
        : List.of();
  }

  /** A symbol outside the alphabet is kept, to be named as the fault. */
  private List<Label> labels(TableRow row) {
    TableCell cell = row.cell(input);
    List<Label> labels = labels(in, cell);
    return labels.isEmpty() ? List.of(new Label(cell.text(), null, cell.span())) : labels;
  }

  private boolean fits(TableRow row) {
    boolean continues = row.cell(state).isEmpty() && !row.equals(rows.get(0));
    return (continues || row.cell(state).state() != null)
        && (row.cells().size() >= width || row.placed())
        && !row.cell(input).isEmpty()
        && row.cell(target).target() != null
        && !row.cell(target).marks().start()
        && row.tail(width).isEmpty();
  }

  @Override
  public int misfits() {
    return (int) rows.stream().filter(row -> !fits(row)).count();
  }

  @Override
  public void copyTo(Draft draft) throws UnreadableException {
    boolean mostly = mostlyMisfits();
    Name from = null;
    for (TableRow row : rows) {
      TableCell head = row.cell(state);
      from = head.isEmpty() ? from : head.state();
      if (from == null || !fits(row)) {
        TypedTable.refuse(
            row,
            mostly,
            "has a row for each move",
            "Give its state, its symbol and its target.",
            draft);
        continue;
      } else if (draft.rows.isEmpty()) {
        draft.guessStart(from);
      }
      draft.rows.add(from);
      TableOfStates.copyHead(from, head, draft);
      Target to = Objects.requireNonNull(row.cell(target).target());
      if (!Matching.matches(row.cell(input).text(), "[-–—]") || !to.names().isEmpty()) {
        draft.arrow(from, labels(row), to);
      }
      if (row.cell(target).marks().accepting()) {
        draft.marked.addAll(to.names());
      }
      draft.aside(row.cell(target).remark());
      for (Label label : output < 0 ? List.<Label>of() : labels(row)) {
        TableOfStates.copyOutput(from, label, row.cell(output), draft);
      }
    }
  }
}
