package dev.kleene.format;

import dev.kleene.reading.Grid.Divider;
import dev.kleene.reading.Matching;
import dev.kleene.text.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lines a row of headings up with the rows below it. A heading's cell may span several columns, or
 * be left out, or fall apart at its blanks, so the few possible alignments are tried in turn, and
 * the cells decide.
 */
record ColumnAlignment(Cursor in, Divider divider, boolean captioned) {
  private static final Pattern NO_CAPTION = Pattern.compile(".*\\d.*|[{\\[].*");

  /** A column of marks, one of names and one of sets. */
  private static final int MOST_BEFORE_SYMBOLS = 3;

  /** The table with symbols across, and else null. */
  @Nullable TableOfStates across(TableRow header, List<TableRow> body) {
    List<ColumnHeading> headings = headings(header);
    List<TableRow> rows = withoutSubheadings(body).stream().map(TableRow::fromHead).toList();
    if (headings.stream().noneMatch(ColumnHeading::isSymbol)) {
      return null;
    }
    boolean firm = isFirm(headings, rows);
    Set<String> names = new HashSet<>();
    rows.forEach(row -> row.cells().forEach(cell -> names.addAll(cell.members())));
    Set<String> heads = rows.stream().map(row -> row.cell(0).key()).collect(Collectors.toSet());
    // Where most rows are as wide as the headings, a wider one is a slip and no further column.
    boolean lined =
        divider.keepsPlaces()
            && 2 * rows.stream().filter(row -> row.cells().size() == headings.size()).count()
                > rows.size();
    TableOfStates best = null;
    for (List<ColumnHeading> aligned : alignments(headings, header.folded())) {
      if (isRowOfStates(aligned, headings, heads, names)
          || (lined && aligned.size() > headings.size())) {
        continue;
      }
      TableOfStates table = new TableOfStates(in, aligned, rows);
      boolean sure = firm || table.isConvincing();
      if (table.isUnderstood() && table.isCertain() && sure) {
        return table;
      }
      boolean meant =
          isDelta(header.cell(0))
              || 2 * table.misfits() < rows.size()
              || ((divider.isDrawn() || (headings.size() > 1 && ColumnHeading.cover(aligned, in)))
                  && (hasStart(rows) || table.misfits() < rows.size()));
      if (table.isUnderstood()
          && firm
          && meant
          && (best == null || table.misfits() < best.misfits())) {
        best = table;
      }
    }
    return best;
  }

  /** The table with a column for each state and a row for each symbol, and else null. */
  @Nullable TableOfStates down(TableRow header, List<TableRow> body) {
    List<TableRow> rows = body.stream().map(TableRow::fromHead).toList();
    int width = rows.get(0).cells().size();
    List<TableCell> states = withoutEmptyEnds(header.cells());
    List<ColumnHeading> headings = new ArrayList<>(List.of(ColumnHeading.NONE));
    rows.forEach(row -> headings.add(ColumnHeading.read(in, row.cell(0))));
    if (width < 2
        || (states.size() != width && states.size() != width - 1)
        || !headings.get(1).isSymbol()
        || !(ColumnHeading.cover(headings, in) || divider.keepsPlaces())
        || rows.stream().anyMatch(row -> row.fitted(width) == null || !row.tail(width).isEmpty())) {
      return null;
    }
    List<TableRow> turned = new ArrayList<>();
    for (int column = 1; column < width; column++) {
      List<TableCell> cells = new ArrayList<>(List.of(states.get(states.size() - width + column)));
      for (TableRow row : rows) {
        cells.add(row.cell(column));
      }
      Span span = cells.get(0).span().through(rows.get(rows.size() - 1).span());
      turned.add(new TableRow(span, cells, true, false));
    }
    TableOfStates table = new TableOfStates(in, headings, turned);
    return table.isUnderstood()
            && table.isCertain()
            && (width > 2 || divider.keepsPlaces() || states.get(states.size() - 1).marks().start())
        ? table
        : null;
  }

  /** The table whose symbols are all outside the alphabet, and else null. */
  @Nullable TableOfStates overOtherSymbols(TableRow header, List<TableRow> body) {
    List<ColumnHeading> headings = new ArrayList<>(headings(header));
    List<TableRow> rows = body.stream().map(TableRow::fromHead).toList();
    int width = rows.get(0).cells().size();
    if (headings.size() == width - 1) {
      headings.add(0, ColumnHeading.NONE);
    }
    if (headings.size() < 2 || !headings.stream().skip(1).allMatch(ColumnHeading::isLetter)) {
      return null;
    }
    Set<String> heads = rows.stream().map(row -> row.cell(0).key()).collect(Collectors.toSet());
    if (headings.get(0).cell().isIn(heads) && !isDelta(header.cell(0))) {
      return null; // a row of states with short names
    }
    headings.replaceAll(ColumnHeading::asSymbol);
    headings.set(0, ColumnHeading.NONE);
    TableOfStates table = new TableOfStates(in, headings, rows);
    boolean announced = divider.keepsPlaces() || isDelta(header.cell(0)) || hasStart(rows);
    return announced && table.isCertain() && table.hasMoves() ? table : null;
  }

  /** The table of outputs, closures, sets or meanings, with no symbols; else null. */
  @Nullable TableOfStates withoutSymbols(TableRow header, List<TableRow> body) {
    List<ColumnHeading> headings = headings(header).stream().map(ColumnHeading::asCaption).toList();
    if (headings.size() < 2
        || headings.stream()
            .anyMatch(heading -> Matching.matches(heading.cell().text(), NO_CAPTION))
        || !(header.placed() || headings.size() == 2)) {
      return null;
    }
    TableOfStates table =
        new TableOfStates(in, headings, body.stream().map(TableRow::fromHead).toList());
    boolean ruled = divider.isDrawn();
    boolean ofStates =
        ruled
            ? table.rows().stream().allMatch(row -> row.cells().stream().anyMatch(this::recurs))
            : table.rows().stream()
                .allMatch(
                    row ->
                        row.cells().size() == headings.size()
                            && recurs(row.cell(0))
                            && !in.isRemark(row.span()));
    return ofStates && table.isUnderstood() && table.describesStates(ruled) ? table : null;
  }

  private boolean recurs(TableCell cell) {
    return cell.names().stream()
        .anyMatch(name -> name.literal() || in.recurs(name.text()) || in.isState(name.text()));
  }

  private List<ColumnHeading> headings(TableRow header) {
    return withoutEmptyEnds(header.cells()).stream()
        .map(cell -> cell.isEmpty() ? ColumnHeading.NONE : ColumnHeading.read(in, cell))
        .toList();
  }

  private static List<TableCell> withoutEmptyEnds(List<TableCell> cells) {
    int start = 0;
    int end = cells.size();
    while (start < end && cells.get(start).isEmpty()) {
      start++;
    }
    while (start < end && cells.get(end - 1).isEmpty()) {
      end--;
    }
    return cells.subList(start, end);
  }

  /** Below a symbol that spans two columns, a second row says "next" and "output". */
  private List<TableRow> withoutSubheadings(List<TableRow> body) {
    if (!in.expectsOutput() || body.size() < 2) {
      return body;
    }
    List<TableRow> rest = body.subList(1, body.size());
    String last =
        withoutEmptyEnds(body.get(0).cells()).stream()
            .reduce((a, b) -> b)
            .orElse(TableCell.EMPTY)
            .text();
    boolean data =
        rest.stream()
            .flatMap(row -> row.cells().stream())
            .anyMatch(cell -> cell.text().equals(last));
    return isSubheadings(body.get(0)) && !data ? rest : body;
  }

  /** Whether the row has the same two words again and again. */
  static boolean isSubheadings(TableRow row) {
    List<String> words = withoutEmptyEnds(row.cells()).stream().map(TableCell::text).toList();
    int size = words.size();
    return size > 1
        && words.stream().allMatch(word -> Matching.matches(word, "\\p{L}[\\p{L} .']*"))
        && !words.get(size - 1).equals(words.get(size - 2))
        && (size < 4
            ? size == 2
            : words.subList(size - 2, size).equals(words.subList(size - 4, size - 2)));
  }

  /** Whether this is surely meant as a table, so that rows which do not fit are slips. */
  private boolean isFirm(List<ColumnHeading> headings, List<TableRow> rows) {
    if (divider.isDrawn() || isDelta(headings.get(0).cell())) {
      return true;
    }
    long words = headings.stream().filter(h -> !h.isSymbol() && !h.isBlank()).count();
    boolean declares =
        Matching.matches(headings.get(0).cell().text(), "\\p{L}+")
            && Stream.of(Keyword.START, Keyword.ACCEPT, Keyword.ALPHABET)
                .anyMatch(headings.get(0)::says);
    return hasStart(rows)
        ? words <= 2 || rows.get(0).cell(0).marks().start()
        : words <= 1 && !declares && ColumnHeading.cover(headings, in);
  }

  private static boolean isDelta(TableCell cell) {
    return Heads.isDelta(cell.text());
  }

  private static boolean hasStart(List<TableRow> rows) {
    return rows.stream().anyMatch(row -> row.cell(0).marks().start());
  }

  /** "q0 0 q1" has a symbol between two words too. Only the corner q may also be a state. */
  private boolean isRowOfStates(
      List<ColumnHeading> aligned, List<ColumnHeading> all, Set<String> heads, Set<String> names) {
    return Stream.concat(aligned.stream(), all.stream())
        .filter(heading -> !heading.isSymbol() && heading.cell().leads())
        .anyMatch(
            heading -> {
              boolean corner = heading.cell().equals(all.get(0).cell());
              boolean usual =
                  Matching.matches(
                          heading.cell().text(),
                          corner ? "[qQdsSδ]|[sS]tates?" : "(?i)F|accept|final|start")
                      && ColumnHeading.cover(aligned, in);
              return !usual && heading.cell().isIn(corner ? heads : names);
            });
  }

  /** The likeliest first. */
  private List<List<ColumnHeading>> alignments(List<ColumnHeading> headings, boolean folded) {
    List<List<ColumnHeading>> alignments = new ArrayList<>();
    align(headings, folded, alignments);
    List<ColumnHeading> cornered = new ArrayList<>(headings);
    cornered.set(0, headings.get(0).asCaption());
    if (headings.get(0).isSymbol()
        && cornered.stream().anyMatch(ColumnHeading::isSymbol)
        && ColumnHeading.cover(cornered, in)) {
      align(cornered, folded, alignments); // a corner such as Σ or δ(q,a)
    }
    return alignments;
  }

  private void align(List<ColumnHeading> headings, boolean folded, List<List<ColumnHeading>> all) {
    int[] symbols =
        IntStream.range(0, headings.size()).filter(i -> headings.get(i).isSymbol()).toArray();
    int first = symbols[0];
    List<ColumnHeading> only = Arrays.stream(symbols).mapToObj(headings::get).toList();
    List<ColumnHeading> after = headings.subList(symbols[symbols.length - 1] + 1, headings.size());
    List<List<ColumnHeading>> tails = new ArrayList<>();
    if (divider != Divider.BLANK) {
      tails.add(headings.subList(first, headings.size()));
    }
    if (divider != Divider.BAR) {
      tails.add(joined(only, after));
    }
    if (divider == Divider.BLANK && after.size() > 1) {
      tails.add(joined(only, after.subList(0, 1)));
    }
    List<List<ColumnHeading>> spread = new ArrayList<>();
    if (in.expectsOutput() && !folded) {
      spread.add(only.stream().flatMap(heading -> Stream.of(heading, heading)).toList());
    }
    if ((in.expectsOutput() || captioned) && !folded && after.isEmpty()) {
      spread.add(joined(only, List.of(ColumnHeading.NONE)));
    }
    List<List<ColumnHeading>> leads = new ArrayList<>();
    int natural = divider == Divider.BLANK ? 1 : Math.max(1, first);
    for (int before :
        IntStream.concat(IntStream.of(natural), IntStream.rangeClosed(1, MOST_BEFORE_SYMBOLS))
            .distinct()
            .toArray()) {
      List<ColumnHeading> lead =
          new ArrayList<>(headings.subList(Math.max(0, first - before), first));
      if (before > Math.max(1, first) && (folded || (in.expectsOutput() && !captioned))) {
        continue;
      }
      lead.addAll(0, Collections.nCopies(before - lead.size(), ColumnHeading.NONE));
      leads.add(lead);
    }
    for (List<List<ColumnHeading>> group : List.of(tails, spread)) {
      leads.forEach(lead -> group.forEach(tail -> all.add(joined(lead, tail))));
    }
  }

  private static List<ColumnHeading> joined(List<ColumnHeading> left, List<ColumnHeading> right) {
    return Stream.concat(left.stream(), right.stream()).toList();
  }
}
