package dev.kleene.format;

import dev.kleene.text.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The lines below some headings that are rows, which shows in the states that they name. */
final class TableBody {
  private static final int MOST_STRAYS = 2;

  /** For the trial of one layout, here and in {@link ColumnAlignment}. */
  private static final int STEPS_FOR_A_CELL = 200;

  private final Cursor in;
  private final TableRow header;
  private final Set<String> symbols;
  private final List<TableRow> rows = new ArrayList<>();
  private final List<Span> remarks = new ArrayList<>();

  /** The first names of all the lines. */
  private final Set<String> heads;

  /** The states in the rows so far. */
  private final Set<String> named = new HashSet<>();

  private final Set<Integer> sizes = new HashSet<>();

  private TableBody(Cursor in, TableRow header, List<TableRow> lines) {
    this.in = in;
    this.header = header;
    this.symbols = header.symbols(in);
    this.heads =
        lines.stream().map(row -> row.fromHead().cell(0).key()).collect(Collectors.toSet());
  }

  /** The rows up to the first line that is none, unless the table goes on straight after that. */
  static TableBody of(Cursor in, TableRow header, Stream<TableRow> below) {
    List<TableRow> lines = below.toList();
    in.text()
        .budget()
        .spend(STEPS_FOR_A_CELL * lines.stream().mapToLong(row -> row.cells().size() + 1).sum());
    TableBody body = new TableBody(in, header, lines);
    Set<String> done = new HashSet<>();
    List<TableRow> strays = new ArrayList<>();
    for (TableRow row : lines) {
      String head = row.fromHead().cell(0).key();
      boolean adjoins = strays.isEmpty();
      if (body.rows.isEmpty() || (body.isRow(row, adjoins) && (adjoins || !done.contains(head)))) {
        strays.forEach(body::addStray);
        strays.clear();
        body.add(row);
        done.add(head);
      } else if (strays.size() == MOST_STRAYS || row.folded() || body.beginsAnother(row)) {
        break;
      } else {
        strays.add(row);
      }
    }
    return body;
  }

  List<TableRow> rows() {
    return rows;
  }

  @Nullable FoundTable as(@Nullable TypedTable table) {
    return table == null ? null : new FoundTable(table, remarks);
  }

  private void add(TableRow row) {
    sizes.add(row.fromHead().cells().size());
    rows.add(row);
    for (TableCell cell : row.cells()) {
      named.addAll(cell.members());
      named.addAll(cell.leads() ? List.of(cell.key()) : List.of());
    }
  }

  /** Between two rows stands a remark, or a row with a slip. */
  private void addStray(TableRow line) {
    if (line.placed() || !in.isRemark(line.span())) {
      rows.add(line);
    } else {
      remarks.add(line.span());
    }
  }

  private boolean beginsAnother(TableRow row) {
    return hasSameSymbols(row)
        || (row.placed() && row.cells().stream().anyMatch(cell -> in.isRemark(cell.span())));
  }

  private boolean hasSameSymbols(TableRow row) {
    return !symbols.isEmpty() && row.symbols(in).equals(symbols);
  }

  private boolean isRow(TableRow line, boolean adjoins) {
    TableRow row = line.fromHead();
    TableCell head = row.cell(0);
    int size = row.cells().size();
    boolean known = head.isIn(named) || !head.marks().equals(Marks.NONE);
    boolean sameSize = sizes.contains(size);
    long states = row.cells().stream().skip(1).filter(this::isTarget).count();
    boolean corner = Heads.isDelta(head.text()) || head.text().equals(header.cell(0).text());
    if (!known && (corner || states == 0) && hasSameSymbols(row)) {
      return false;
    } else if (rows.get(0).placed() && !line.placed() && !sameSize && !head.isIn(named)) {
      return false; // a bullet below the table is no mark of acceptance
    } else if (rows.size() == 1
        && in.expectsOutput()
        && ColumnAlignment.isSubheadings(rows.get(0))
        && size > 2) {
      return true;
    }
    boolean words =
        !line.placed()
            && line.cells().stream().anyMatch(cell -> cell.text().length() > 1)
            && in.isRemark(line.span());
    if (words) { // but states may have words for names
      long others =
          row.cells().stream()
              .skip(1)
              .filter(cell -> !isTarget(cell) && !in.isOneStep(cell.text()))
              .count();
      return known
          ? size == 1 || states > (sameSize ? 0 : 1)
          : sameSize && states > 0 && others <= (in.expectsOutput() ? states : 0);
    }
    boolean ofTurned = Keyword.OUTPUT.isIn(head.text()) || Keyword.ACCEPT.isIn(head.text());
    boolean fits =
        states > 0
            ? sameSize || !in.isRemark(line.span())
            : sameSize && (ofTurned || !in.isRemark(head.span()));
    return known || (adjoins && fits && line.placed() == rows.get(0).placed());
  }

  /** Whether the cell names a state, or says that there is no move. */
  private boolean isTarget(TableCell cell) {
    return !cell.isEmpty()
        && cell.target() != null
        && (!cell.leads() || cell.isIn(named) || cell.isIn(heads));
  }
}
