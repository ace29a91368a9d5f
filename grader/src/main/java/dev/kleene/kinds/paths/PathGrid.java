package dev.kleene.kinds.paths;

import dev.kleene.kinds.paths.PathHeaders.Header;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.Rows;
import dev.kleene.steps.Equations;
import dev.kleene.steps.IndexedName;
import dev.kleene.steps.Sentences;
import dev.kleene.text.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads tables of cells, a row at a time. A value's i, j and k are gathered from the head of its
 * row, the head of its column and the last heading, so any of them may give any index.
 */
final class PathGrid {
  /** A value, and the text that says which cell it is for. */
  record Entry(Coordinates at, Span source, Span value) {}

  /** The blanks before a row. Without bars, only a head that cannot be an expression will do. */
  static final Pattern LOST_ROW_END =
      Pattern.compile(
          "(?<=\\|)\\h++(?=\\|\\h*+(?:[*\"]{0,2}(?:[Rr][_({\\[\\d₁-₉][^|=\\h]{1,16}|[({\\[]?\\h?[1-9]\\d?\\h?,?\\h?[1-9]\\d?\\h?[)}\\]]?)[*\"]{0,2}\\h*+\\||:?-{3}|result)|result)"
              + "|(?<![|\\h+=∪]) ++(?=(?:R_?\\d\\d|\\(?\\d,\\d\\)?|\\d\\t\\d|result)(?:\\h*+\\||\\t|  )|result\\h?=)");

  private static final Pattern BRACKETED = Pattern.compile("\\[{1,2}([^\\[\\]]++)]{1,2},?");
  private static final int NO_MATRIX = -1;

  private final PlainText plain;
  private final String text;
  private final CellNames names;
  private final PathHeaders headers;
  private final Equations equations;
  private final Sentences sentences;
  private final List<Entry> entries = new ArrayList<>();
  private Header header = Header.NONE;
  private Coordinates level = Coordinates.NONE;

  /** How many rows of a matrix without heads have followed the last heading. */
  private int matrixRows = NO_MATRIX;

  PathGrid(PlainText plain, CellNames names, Equations equations) {
    this.plain = plain;
    this.text = plain.text();
    this.names = names;
    this.headers = new PathHeaders(plain, names);
    this.equations = equations;
    this.sentences = new Sentences(plain);
  }

  List<Entry> entries() {
    return entries;
  }

  /** What the last heading said of k. */
  Coordinates level() {
    return level;
  }

  void enter(Coordinates heading) {
    level = heading;
    matrixRows = 0;
  }

  /** Whether the line is a header or a row. */
  boolean takes(Span line) {
    if (Matching.matches(line.in(text), "\\(?\\d,\\d\\)?")) {
      return true; // a row that was left blank
    }
    boolean inMatrix = matrixRows > 0 && matrixRows % names.states() != 0;
    List<List<Span>> ways = Rows.of(plain, line, header.width());
    boolean taken =
        (inMatrix && takesMatrixRow(line))
            || ways.stream()
                .anyMatch(
                    cells ->
                        cells.size() == header.width()
                            && !header.columns().isEmpty()
                            && takesRow(cells))
            || ways.stream()
                .anyMatch(
                    cells ->
                        starts(headers.indexed(cells, level).or(() -> headers.worded(cells, line))))
            || (matrixRows >= 0 && takesMatrixRow(line))
            || ways.stream().anyMatch(this::takesRow);
    List<Span> pieces = Rows.at(Rows.GAP, text, line);
    return taken || (pieces.size() > 2 && starts(headers.indexed(pieces, level)));
  }

  private boolean starts(Optional<Header> found) {
    found.ifPresent(
        next -> {
          header = next;
          level = next.level().or(level);
          matrixRows = NO_MATRIX;
        });
    return found.isPresent();
  }

  private boolean takesMatrixRow(Span whole) {
    int n = names.states();
    Matcher bracketed = Matching.matcher(text, BRACKETED).region(whole.start(), whole.end());
    Span line =
        bracketed.matches() ? new Span(bracketed.start(1), bracketed.end(1)).trimmed(text) : whole;
    List<Span> cells = Rows.of(plain, line, n).stream().findFirst().orElse(List.of());
    if (cells.size() != n
        || Matching.matches(line.in(text), "(?s)[^|\\t]*[=:].*")
        || !IndexedName.in(plain, cells.get(0)).isEmpty()
        || (matrixRows % n == 0
            && (names.namesPair(cells.get(0)) || names.isIndex(names.label(cells.get(0)))))
        || cells.stream().anyMatch(cell -> sentences.holdsWord(cell) || sentences.isOnlyWords(cell))
        || !sentences.holdsSymbols(line)) {
      return false;
    }
    for (int j = 0; j < n; j++) {
      add(
          new Coordinates(names.nameOf(matrixRows % n), names.nameOf(j), level.levels()),
          line,
          List.of(cells.get(j)));
    }
    matrixRows++;
    return true;
  }

  private boolean takesRow(List<Span> whole) {
    List<Span> cells = withoutLevel(whole);
    String keys = keys(cells);
    int lead = Math.max(1, keys.length());
    Optional<Coordinates> head =
        cells.size() < lead ? Optional.empty() : head(cells.subList(0, lead), keys);
    Span row = whole.get(0).through(whole.get(whole.size() - 1));
    if (head.isEmpty() || (cells.size() > header.width() && header.width() > 0 && isBounded(row))) {
      return false;
    }
    List<Span> values = cells.subList(lead, cells.size());
    Map<Coordinates, List<Span>> chains = new LinkedHashMap<>();
    Coordinates at = head.get();
    for (int column = 0; column < values.size(); column++) {
      Span value = values.get(column);
      if (header.columns().isEmpty() && beginsAnother(value, at.or(level))) {
        at = names.head(value).orElseThrow();
      } else {
        Coordinates cell = at.or(column(column, values.size(), keys)).or(level);
        chains.computeIfAbsent(cell, key -> new ArrayList<>()).add(value);
      }
    }
    if (!chains.keySet().stream().allMatch(Coordinates::isCell)) {
      return false;
    }
    chains.forEach((cell, chain) -> add(cell, row, chain));
    matrixRows = NO_MATRIX;
    return true;
  }

  /** Whether the header has its corner, so that no row may be wider. */
  private boolean isBounded(Span row) {
    return !header.columns().isEmpty() || !row.in(text).contains("\t");
  }

  /** In "k = 1 | R12 | …" the first cell is a heading, which later rows leave blank. */
  private List<Span> withoutLevel(List<Span> cells) {
    Optional<Coordinates> first = names.head(cells.get(0)).filter(Coordinates::isLevel);
    if (!header.columns().isEmpty()
        || cells.size() < 3
        || !names.namesPair(cells.get(1))
        || (first.isEmpty() && !cells.get(0).isEmpty())) {
      return cells;
    }
    level = first.orElse(level);
    return cells.subList(1, cells.size());
  }

  /** Where no header says so, the row's own cells show how many are indices. */
  private String keys(List<Span> cells) {
    if (header.columns().isEmpty()
        && names.head(cells.get(0)).filter(Coordinates::isCell).isPresent()) {
      return "";
    }
    if (!header.keys().isEmpty()
        || !header.columns().isEmpty()
        || !level.hasLevel()
        || !names.isIndex(names.label(cells.get(0)))) {
      return header.keys();
    }
    return header.width() == 0 && cells.size() == names.states() + 1 ? "i" : "ij";
  }

  private Optional<Coordinates> head(List<Span> cells, String keys) {
    Optional<Coordinates> named = cells.size() == 1 ? names.head(cells.get(0)) : Optional.empty();
    if (named.isPresent() || keys.isEmpty()) {
      return named.filter(at -> !keys.isEmpty() || at.hasPair());
    }
    Coordinates head = Coordinates.NONE;
    for (int c = 0; c < keys.length(); c++) {
      String label = names.label(cells.get(c));
      char key = keys.charAt(c);
      if (key == 'k' ? !Matching.matches(label, "-?\\d{1,2}") : !names.isIndex(label)) {
        return Optional.empty();
      }
      head =
          head.or(
              key == 'k'
                  ? Coordinates.ofLevel(Integer.parseInt(label))
                  : new Coordinates(key == 'i' ? label : "", key == 'j' ? label : "", List.of()));
    }
    return Optional.of(head);
  }

  /** With no heads, columns stand for each j, or each k from 0, or else for stages of one value. */
  private Coordinates column(int column, int count, String keys) {
    if (!header.columns().isEmpty()) {
      return header.columns().get(column);
    } else if (keys.equals("i")) {
      return new Coordinates("", names.nameOf(column), List.of());
    }
    return header.width() == 0 && (!level.hasLevel() || count > 2)
        ? Coordinates.ofLevel(column)
        : Coordinates.NONE;
  }

  /**
   * A name in the midst of a row opens another entry, unless it is an earlier cell and so a value.
   */
  private boolean beginsAnother(Span cell, Coordinates open) {
    return open.hasLevel()
        && !IndexedName.in(plain, cell).isEmpty()
        && names.head(cell).filter(at -> at.hasPair() && at.or(open).k() >= open.k()).isPresent();
  }

  private void add(Coordinates at, Span source, List<Span> chain) {
    equations.value(chain).ifPresent(value -> entries.add(new Entry(at, source, value)));
  }
}
