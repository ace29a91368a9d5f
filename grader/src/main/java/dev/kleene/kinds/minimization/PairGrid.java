package dev.kleene.kinds.minimization;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Automaton;
import dev.kleene.reading.Grid;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.Spellings;
import dev.kleene.text.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table of pairs: square or triangular, with the states' names above, below or on the diagonal.
 *
 * @param lines how many lines it takes
 * @param marked whether each of its pairs is marked
 * @param crossed whether a cross or a tick shows that it is no table of moves
 */
record PairGrid(int lines, Map<StatePair, Boolean> marked, boolean crossed) {
  private static final Pattern TOKEN = Pattern.compile("[^\\s|]++");
  private static final Pattern CROSS = Pattern.compile("[xX×✗✘✕☒≠≢](?:_?\\(?\\w{1,8}\\)?)?");
  private static final Pattern TICK = Pattern.compile("[✓✔√]");
  private static final Pattern UNMARKED =
      Pattern.compile("(?i)|[-–—=≡~∼≈.·_o○◯\\\\/]++|eq\\w*|same");
  private static final Pattern OTHER_MARK = Pattern.compile("[*•●■+]|\\d{1,3}");
  private static final Pattern MARKS = Pattern.compile("^(?:->|[→*])++\\h*|[*:]$");

  /** A line may be looked at from each of the lines above it. */
  private static final long STEPS_FOR_A_CELL = 250;

  private record Cell(String text, int column) {}

  /** {@code ruled} rows have a cell in every column. In the others, a blank cell is only a gap. */
  private record Row(List<Cell> cells, boolean ruled) {}

  private record Entry(StatePair pair, String text) {}

  /** The table that begins at the first of these lines. */
  static Optional<PairGrid> at(PlainText plain, List<Span> lines, GivenStates states) {
    String text = plain.text();
    List<Row> rows = new ArrayList<>();
    List<Integer> ends = new ArrayList<>();
    int most = states.given.size() + 2;
    for (int i = 0; i < lines.size() && rows.size() < most; i++) {
      if (i == 0 || !Grid.isRule(text, lines.get(i))) {
        rows.add(row(plain, lines.get(i)));
        ends.add(i + 1);
        if (rows.size() == 1
            && name(rows.get(0), states).isEmpty()
            && header(rows.get(0), states).isEmpty()) {
          return Optional.empty();
        }
      }
    }
    Reader reader = new Reader(rows, ends, states);
    return Stream.of(reader.headerAbove(), reader.headerBelow(), reader.staircase())
        .flatMap(Optional::stream)
        .max(Comparator.comparingInt(grid -> grid.marked.size()));
  }

  private static Row row(PlainText plain, Span line) {
    String text = plain.text();
    int margin = text.lastIndexOf('\n', line.start()) + 1;
    String typed = line.in(text);
    boolean ruled = typed.contains("\t") || typed.chars().filter(c -> c == '|').count() > 1;
    List<Span> cells = ruled ? Grid.cells(text, line, false) : List.of();
    if (cells.size() < 2) {
      ruled = false;
      cells =
          Matching.matcher(text, TOKEN)
              .region(line.start(), line.end())
              .results()
              .map(token -> new Span(token.start(), token.end()))
              .toList();
    }
    plain.budget().spendTime(STEPS_FOR_A_CELL * (1 + cells.size()) + (line.start() - margin) / 4);
    return new Row(
        cells.stream().map(cell -> new Cell(cell.in(text), cell.start() - margin)).toList(), ruled);
  }

  private static OptionalInt name(Row row, GivenStates states) {
    return row.cells.isEmpty() ? OptionalInt.empty() : state(row.cells.get(0), states);
  }

  private static OptionalInt state(Cell cell, GivenStates states) {
    return states.one(Matching.matcher(cell.text, MARKS).replaceAll(""));
  }

  /** The cells of a row that names different states, after any corner. */
  private static List<Cell> header(Row row, GivenStates states) {
    List<Cell> cells =
        row.cells.stream()
            .skip(name(row, states).isPresent() ? 0 : 1)
            .filter(cell -> !cell.text.isEmpty())
            .toList();
    long named =
        cells.stream().flatMapToInt(cell -> state(cell, states).stream()).distinct().count();
    return named == cells.size() ? cells : List.of();
  }

  private record Reader(List<Row> rows, List<Integer> ends, GivenStates states) {
    Optional<PairGrid> headerAbove() {
      return grid(header(rows.get(0), states), body(1), 1);
    }

    /** The header may pass for one more row, so each line is tried. */
    Optional<PairGrid> headerBelow() {
      List<Row> body = body(0);
      return IntStream.of(body.size(), body.size() - 1)
          .filter(
              size ->
                  size > 0 && size < rows.size() && header(rows.get(size), states).size() == size)
          .mapToObj(size -> grid(header(rows.get(size), states), body.subList(0, size), 1))
          .flatMap(Optional::stream)
          .findFirst();
    }

    /** Each row ends in its state's name, which heads the column below it. */
    Optional<PairGrid> staircase() {
      List<Cell> header = new ArrayList<>();
      List<Row> body = new ArrayList<>();
      for (Row row : rows) {
        List<Cell> cells = new ArrayList<>(row.cells);
        while (!cells.isEmpty() && cells.get(cells.size() - 1).text.isEmpty()) {
          cells.remove(cells.size() - 1);
        }
        if (cells.isEmpty()
            || cells.size() > header.size() + 1
            || state(cells.get(cells.size() - 1), states).isEmpty()) {
          break;
        }
        Cell name = cells.remove(cells.size() - 1);
        if (header.stream().anyMatch(earlier -> earlier.text.equals(name.text))
            || !cells.stream().allMatch(this::isMark)) {
          break;
        }
        header.add(name);
        cells.add(0, name);
        body.add(new Row(cells, row.ruled));
      }
      return body.size() > 2 ? grid(header, body, 0) : Optional.empty();
    }

    private List<Row> body(int from) {
      Set<Integer> seen = new HashSet<>();
      return rows.stream()
          .skip(from)
          .takeWhile(
              row ->
                  name(row, states).stream().anyMatch(seen::add)
                      && row.cells.stream().skip(1).allMatch(this::isMark))
          .toList();
    }

    private boolean isMark(Cell cell) {
      Alphabet alphabet = states.given.alphabet();
      String word = cell.text.replace("\"", "");
      return Stream.of(CROSS, TICK, UNMARKED, OTHER_MARK)
              .anyMatch(mark -> Matching.matches(cell.text, mark))
          || alphabet.spells(word)
          || Spellings.isEpsilon(word, alphabet);
    }

    private Optional<PairGrid> grid(List<Cell> header, List<Row> body, int headerLines) {
      List<Entry> entries = new ArrayList<>();
      for (Row row : body) {
        List<String> marks = marks(row, header);
        if (marks.size() > header.size()) {
          return Optional.empty();
        }
        for (int column = 0; column < header.size(); column++) {
          StatePair pair =
              StatePair.of(
                  name(row, states).orElseThrow(), state(header.get(column), states).orElseThrow());
          if (pair.first() != pair.second()) {
            entries.add(new Entry(pair, column < marks.size() ? marks.get(column) : ""));
          }
        }
      }
      if (entries.isEmpty()) {
        return Optional.empty();
      }
      Map<StatePair, Boolean> marked = new HashMap<>();
      Predicate<String> isBlank = meansUnmarked(entries);
      entries.forEach(
          entry -> marked.merge(entry.pair, !isBlank.test(entry.text), Boolean::logicalOr));
      return Optional.of(
          new PairGrid(
              ends.get(body.size() + headerLines - 1),
              marked,
              has(entries, CROSS) || has(entries, TICK)));
    }

    /** Marks that stand under the names go by their places, and any others by their order. */
    private static List<String> marks(Row row, List<Cell> header) {
      List<Cell> cells = row.cells.subList(1, row.cells.size());
      List<String> placed = new ArrayList<>(Collections.nCopies(header.size(), ""));
      for (Cell cell : row.ruled ? List.<Cell>of() : cells) {
        IntStream.range(0, header.size())
            .filter(
                i ->
                    cell.column < header.get(i).column + header.get(i).text.length()
                        && header.get(i).column < cell.column + cell.text.length())
            .findFirst()
            .ifPresent(i -> placed.set(i, cell.text));
      }
      boolean aligned =
          !row.ruled && !header.isEmpty() && header.get(0).column > row.cells.get(0).column;
      if (aligned && placed.stream().filter(mark -> !mark.isEmpty()).count() == cells.size()) {
        return placed;
      }
      List<String> marks = new ArrayList<>(cells.stream().map(Cell::text).toList());
      while (marks.size() > header.size() && marks.get(marks.size() - 1).isEmpty()) {
        marks.remove(marks.size() - 1);
      }
      return marks;
    }

    /**
     * Beside crosses a tick means equivalent. So does 0, unless it is a round's number or a word.
     */
    private Predicate<String> meansUnmarked(List<Entry> entries) {
      Automaton given = states.given;
      boolean crosses = has(entries, CROSS);
      boolean zeroMarks =
          entries.stream()
              .anyMatch(
                  entry ->
                      Spellings.isEpsilon(entry.text, given.alphabet())
                          || (entry.text.equals("0")
                              && given.accepts(entry.pair.first())
                                  != given.accepts(entry.pair.second())));
      return text ->
          Matching.matches(text, UNMARKED)
              || (crosses && Matching.matches(text, TICK))
              || (!zeroMarks && text.equals("0"));
    }

    private static boolean has(List<Entry> entries, Pattern mark) {
      return entries.stream().anyMatch(entry -> Matching.matches(entry.text, mark));
    }
  }
}
