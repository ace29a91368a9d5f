package dev.kleene.format;

import dev.kleene.format.Draft.Claim;
import dev.kleene.format.Draft.Label;
import dev.kleene.format.Draft.Name;
import dev.kleene.format.Draft.Output;
import dev.kleene.format.TableColumns.Role;
import dev.kleene.reading.Matching;
import dev.kleene.reading.Spellings;
import dev.kleene.text.English;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A table with a row for each state. A cell is never guessed into a column. */
final class TableOfStates implements TypedTable {
  // For the trial of one alignment.
  private static final long STEPS_FOR_A_COLUMN = 500;
  private static final long STEPS_FOR_A_ROW = 200;

  private final Cursor in;
  private final List<TableRow> rows;
  private final int width;
  private final Set<String> heads;
  private final TableColumns columns;

  /** For each row, its cells in their columns; null if it does not fit. */
  private final List<@Nullable TableRow> fitted = new ArrayList<>();

  private final int misfits;

  TableOfStates(Cursor in, List<ColumnHeading> headings, List<TableRow> written) {
    this.in = in;
    in.text()
        .budget()
        .spendTime(STEPS_FOR_A_COLUMN * headings.size() + STEPS_FOR_A_ROW * written.size());
    this.rows =
        splitsStates(written) ? written.stream().map(TableRow::namedWithOutputs).toList() : written;
    this.width = headings.size();
    this.heads = rows.stream().map(row -> row.cell(0).key()).collect(Collectors.toSet());
    List<TableRow> sized = new ArrayList<>();
    for (TableRow row : rows) {
      TableRow cells = row.fitted(width);
      boolean fits = cells != null && isMarkOrRemark(cells.tail(width));
      fitted.add(fits ? cells : null);
      if (cells != null && fits) {
        sized.add(cells);
      }
    }
    this.columns = new TableColumns(in, headings, sized);
    Set<String> seen = new HashSet<>();
    fitted.replaceAll(
        row -> row != null && seen.add(row.cell(columns.state()).key()) && fits(row) ? row : null);
    this.misfits = Collections.frequency(fitted, null);
  }

  /** Whether rows such as q/0 and q/1 are the copies of one state in a Moore machine. */
  private static boolean splitsStates(List<TableRow> rows) {
    List<TableCell> heads = rows.stream().map(row -> row.cell(0)).toList();
    return heads.stream().allMatch(head -> head.output() != null)
        && rows.stream().allMatch(row -> row.cell(1).output() != null)
        && heads.stream().map(TableCell::key).distinct().count() < heads.size();
  }

  private boolean isMarkOrRemark(Span tail) {
    return tail.isEmpty()
        || !marksIn(tail).equals(Marks.NONE)
        || (in.isRemark(tail) && !heads.contains(tail.in(in.text().text())));
  }

  private Marks marksIn(Span tail) {
    return TableColumns.marksIn(in.cell(tail));
  }

  private boolean fits(TableRow row) {
    return row.cell(columns.state()).state() != null
        && columns.columns().allMatch(c -> fits(row.cell(c), columns.roleOf(c), row.folded()));
  }

  /** Where rows were found by counting, a mark in a cell shows that the count is off. */
  private static boolean fits(TableCell cell, Role role, boolean folded) {
    return switch (role) {
      case MOVES ->
          cell.target() != null
              && !cell.isOnlyMarks()
              && !cell.marks().start()
              && !(folded && cell.text().startsWith("*"));
      case MOVE_OUTPUTS, STATE_OUTPUTS ->
          cell.names().size() == 1 ? cell.output() == null : cell.text().length() < 2;
      default -> true;
    };
  }

  @Override
  public List<TableRow> rows() {
    return rows;
  }

  @Override
  public int misfits() {
    return misfits;
  }

  /** Whether every column has a use. */
  boolean isUnderstood() {
    return !columns.has(Role.UNKNOWN);
  }

  boolean hasMoves() {
    return columns.has(Role.MOVES);
  }

  /** Whether all speaks for this reading of the columns. */
  boolean isCertain() {
    return misfits() == 0
        && (columns.leadToStates() || rows.size() == 1)
        && rows.stream().anyMatch(row -> row.cells().size() >= width);
  }

  /** Whether it is only sentences, below one that happens to name the symbols. */
  boolean isProse() {
    TableRow first = rows.get(0);
    boolean words =
        in.isRemark(first.span()) || (!first.placed() && first.cells().size() > 2 * width - 1);
    return words
        && first.cell(0).marks().equals(Marks.NONE)
        && (!columns.leadToStates() || (rows.size() == 1 && first.cells().size() == 1));
  }

  /** Whether no other reading need be tried. */
  boolean isConvincing() {
    return isCertain()
        && (columns.leadToStates()
            || columns.has(Role.MOVE_OUTPUTS)
            || rows.get(0).cell(0).marks().start())
        && ColumnHeading.cover(columns.columns().mapToObj(columns::heading).toList(), in);
  }

  /** For a table with no symbols: whether it is more than a grid of unknown things. */
  boolean describesStates(boolean mayHoldWords) {
    return isCertain()
        && !hasMoves()
        && columns
            .columns(Role.WORKING)
            .allMatch(
                column ->
                    rows.stream()
                        .map(row -> row.cell(column))
                        .allMatch(
                            cell -> cell.isSet() || (mayHoldWords && in.isRemark(cell.span()))));
  }

  @Override
  public void copyTo(Draft draft) throws UnreadableException {
    boolean ofMoves = hasMoves();
    Set<String> targets = targets();
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < rows.size(); i++) {
      TableRow row = Objects.requireNonNullElse(fitted.get(i), rows.get(i));
      TableCell head = row.cell(columns.state());
      Name state = head.state();
      boolean fresh = seen.add(head.key());
      if (state != null && i == 0 && ofMoves) {
        draft.guessStart(state);
      }
      if (state != null && fitted.get(i) != null) {
        copyRow(state, row, draft);
        draft.rows.addAll(ofMoves ? List.of(state) : List.of());
        continue;
      } else if (state != null && fresh && (i == 0 || targets.contains(head.key()))) {
        head.marks().apply(state, draft); // a lenient reading loses the cells alone
      }
      TypedTable.refuse(
          row,
          mostlyMisfits(),
          fresh || state == null
              ? "has " + English.count(width - 1 - columns.state(), "column") + " after the state"
              : "already has a row for " + English.excerpt(state.text()),
          "Give each state one row, put spaces between the cells, and fill every cell: - for no move, {q0,q1} for a set.",
          draft);
    }
    columns.columns(Role.FLAGS).forEach(column -> copyFlags(column, draft));
    columns.columns(Role.WORKING).forEach(c -> draft.hints.add(columns.heading(c).cell().span()));
  }

  private Set<String> targets() {
    Set<String> keys = new HashSet<>();
    rows.stream()
        .flatMap(row -> row.cells().stream().skip(1))
        .forEach(
            cell -> {
              keys.add(cell.key());
              keys.addAll(cell.members());
            });
    return keys;
  }

  private void copyRow(Name state, TableRow row, Draft draft) {
    for (int column = 0; column < width; column++) {
      TableCell cell = row.cell(column);
      List<Label> labels = columns.heading(column).labels();
      switch (columns.roleOf(column)) {
        case STATE -> copyHead(state, cell, draft);
        case MOVES -> {
          draft.arrow(state, labels, Objects.requireNonNull(cell.target()));
          draft.aside(cell.remark());
          draft.nameSet(cell.state(), cell.set());
        }
        case MOVE_OUTPUTS -> labels.forEach(label -> copyOutput(state, label, cell, draft));
        case STATE_OUTPUTS -> copyOutput(state, null, cell, draft);
        case MARKS -> TableColumns.marksIn(cell).apply(state, draft);
        case OTHER_NAMES -> {
          boolean isSet = !cell.isSet() && state.isSet();
          draft.nameSet(isSet ? cell.state() : state, isSet ? state : cell.state());
          cell.marks().apply(state, draft);
        }
        default -> {}
      }
    }
    Span tail = row.tail(width);
    marksIn(tail).apply(state, draft);
    if (!tail.isEmpty() && marksIn(tail).equals(Marks.NONE)) {
      draft.hints.add(tail);
    }
  }

  /** The marks and words beside the name of a row. */
  static void copyHead(Name state, TableCell cell, Draft draft) {
    cell.marks().apply(state, draft);
    draft.nameSet(state, cell.set());
    if (!cell.remark().isEmpty()) {
      draft.hints.add(cell.remark());
    }
    draft.noteEmphasis(state);
    String output = cell.output();
    if (output != null) {
      draft.outputs.add(new Output(state, null, output));
    }
  }

  static void copyOutput(Name state, @Nullable Label label, TableCell cell, Draft draft) {
    Name word = cell.state();
    if (word != null || !Matching.matches(cell.text(), "[-–—]?")) {
      String text = word == null ? cell.text() : word.text();
      draft.outputs.add(
          new Output(state, label, word != null && word.literal() ? text : Spellings.output(text)));
    }
  }

  /**
   * Under a heading that does not say what yes means, it is taken for acceptance as a last resort.
   */
  private void copyFlags(int column, Draft draft) {
    ColumnHeading heading = columns.heading(column);
    List<Name> flagged =
        fitted.stream()
            .filter(Objects::nonNull)
            .filter(row -> TableColumns.isYes(row.cell(column)) || row.cell(column).isOnlyMarks())
            .map(row -> Objects.requireNonNull(row.cell(columns.state()).state()))
            .toList();
    Span span = heading.cell().span();
    if (Keyword.isDenied(heading.cell().text())) {
      draft.hints.add(span);
    } else if (heading.says(Keyword.START)) {
      draft.starts.addAll(flagged);
    } else if (heading.says(Keyword.ACCEPT)
        || Matching.matches(heading.cell().text(), ".{0,2}F\\??")) {
      draft.marked.addAll(flagged);
    } else if (flagged.size() == rows.size() || heading.isBlank()) {
      draft.hints.add(heading.isBlank() ? rows.get(0).cell(column).span() : span);
    } else {
      draft.claims.add(
          Claim.guess(
              Keyword.ACCEPT,
              flagged,
              span,
              "The column " + draft.quote(span) + " was read as saying which states accept."));
    }
  }
}
