package dev.kleene.format;

import dev.kleene.format.MachineToken.Kind;
import dev.kleene.reading.Grid;
import dev.kleene.reading.Grid.Divider;
import dev.kleene.reading.Matching;
import dev.kleene.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds where a table's rows are. {@link Grid} splits them, and their cells say what they mean. */
final class TableFinder {
  /** A table must show in this many lines, or tokens if it is flattened, before more are read. */
  private static final int SAMPLE_LINES = 40;

  private static final int SAMPLE_TOKENS = 400;

  /** Lines that may be looked at in vain. It keeps the search from taking quadratic time. */
  private static final int MOST_TRIED = 3_000;

  /** After so many, the search looks less far ahead. */
  private static final int MANY_TABLES = 20;

  // To try a line as a row. A long one may be tried from many places in it.
  private static final long STEPS_FOR_A_LINE = 300;
  private static final long STEPS_FOR_A_CHARACTER = 80;

  private static final int MOST_TABLES = 300;
  private static final int LONGEST_ROW = 4_000;
  private static final int MOST_CAPTIONS = 2;

  /** So many blank lines or rules end a table. */
  private static final int WIDEST_GAP = 100;

  private final Cursor in;
  private final Heads heads;
  private final String text;
  private int triesLeft = MOST_TRIED;
  private int tablesFound;

  TableFinder(Cursor in) {
    this.in = in;
    this.heads = new Heads(in);
    this.text = in.text().text();
  }

  /** The table that begins here, if one does. The place does not change. */
  @Nullable FoundTable find() {
    boolean begins =
        in.text().isFlattened()
            || in.peek(-1).endsLine()
            || in.peek(-1).is(":")
            || in.peek(-1).is(")")
            || in.peek(-1).is("=");
    if (triesLeft < 0
        || tablesFound == MOST_TABLES
        || !begins
        || in.peek().endsLine()
        || heads.seesStatement(true)) {
      return null;
    }
    int start = in.position();
    boolean worthTrying = mayBeTable(lines(MOST_CAPTIONS + 1));
    in.reset(start);
    int most = tablesFound < MANY_TABLES ? SAMPLE_LINES : SAMPLE_LINES / 4;
    List<Span> sample = worthTrying ? lines(most) : List.of();
    in.reset(start);
    FoundTable found = inLines(sample);
    if (mayGoOn(found, sample, most)) {
      found = inMoreLines(most);
      triesLeft -= found == null ? MOST_TRIED / 2 : 0;
    } else if (found == null
        && (in.text().isFlattened() || in.peek().is("|") || Heads.isDelta(in.peek().text()))) {
      found = flattened();
    }
    triesLeft -= found == null ? sample.size() : 0;
    tablesFound += found == null ? 0 : 1;
    in.reset(start);
    return found == null || isProse(found.table()) ? null : found;
  }

  private static boolean mayGoOn(@Nullable FoundTable found, List<Span> lines, int most) {
    return found != null
        && lines.size() == most
        && found.table().end() >= lines.get(most / 2).start();
  }

  /** All the lines that follow help to tell rows, but not each of many tables can look at all. */
  private @Nullable FoundTable inMoreLines(int seen) {
    int start = in.position();
    int most = tablesFound < MANY_TABLES ? Integer.MAX_VALUE : 4 * seen;
    List<Span> lines = lines(most);
    in.reset(start);
    FoundTable found = inLines(lines);
    return mayGoOn(found, lines, most) ? inMoreLines(most) : found;
  }

  private static boolean isProse(TypedTable table) {
    return table instanceof TableOfStates states && states.isProse();
  }

  /** Sentences that name no symbol are not worth a closer look. */
  private boolean mayBeTable(List<Span> lines) {
    payFor(lines);
    return lines.size() > 1
        && lines.stream()
            .anyMatch(
                line ->
                    !in.isRemark(line)
                        || Grid.dividers(text, line).size() > 1
                        || !in.row(line, Divider.BLANK).symbols(in).isEmpty());
  }

  private @Nullable FoundTable flattened() {
    FlattenedTables tables = new FlattenedTables(in, text, this::inLines);
    if (!tables.seesSymbols()) {
      return null;
    }
    String bullet = bullet();
    int start = in.position();
    FoundTable found = tables.find(upToStatement(SAMPLE_TOKENS), bullet);
    int length = in.position() - start;
    in.reset(start);
    triesLeft -= found == null ? 1 + length / 10 : 0;
    return found != null && length == SAMPLE_TOKENS
        ? tables.find(upToStatement(Integer.MAX_VALUE), bullet)
        : found;
  }

  private Span upToStatement(int most) {
    int start = in.position();
    do {
      in.next();
    } while (in.position() - start < most
        && !in.peek().endsLine()
        && !(in.peek().isSpaced() && heads.seesKeywordOrFunction()));
    return in.since(start);
  }

  /** This line and those after it, up to the next statement. */
  private List<Span> lines(int most) {
    List<Span> lines = new ArrayList<>();
    boolean semicolons =
        !in.text().isFlattened()
            && !in.peek(-1).text().equals(";")
            && (in.peek(1).text().equals(";")
                || (in.peek(3).text().equals(";")
                    && !in.peek(1).isSpaced()
                    && !in.peek(2).isSpaced()));
    String bullet = bullet();
    int skipped = 0;
    while (!in.peek().is(Kind.END) && lines.size() < most && skipped < WIDEST_GAP) {
      in.takeIf(!bullet.isEmpty() && in.peek().text().equals(bullet) && in.peek(1).isSpaced());
      if (heads.seesStatement(true)
          || heads.seesMoveWithLabelLast()
          || (lines.isEmpty() && seesMoveOnSymbols())) {
        break;
      }
      Span line = in.takeLine(semicolons);
      if (line.end() - line.start() > LONGEST_ROW) {
        break;
      } else if (!line.in(text).replace("|", "").isBlank() && !Grid.isRule(text, line)) {
        lines.add(line);
        skipped = 0;
      } else if (lines.isEmpty()) {
        break;
      } else {
        skipped++;
      }
    }
    return lines;
  }

  private boolean seesMoveOnSymbols() {
    return in.sees(
        () -> {
          Heads.Head head = heads.take();
          return head != null
                  && head.labels().stream().allMatch(label -> in.isOneStep(label.text()))
              ? head
              : null;
        });
  }

  /** A star or a dash before the headings is a bullet, and so is one before each row. */
  private String bullet() {
    String sign = in.peek().text();
    return (sign.equals("*") || sign.equals("-")) && in.peek(1).isSpaced() && !in.isOneStep(sign)
        ? sign
        : "";
  }

  /**
   * The symbols may be in the first line, or below a line or two of captions. A row such as "S | 0
   * | E" only seems to be headings, so a doubtful table of that sort gives way to any other shape.
   */
  private @Nullable FoundTable inLines(List<Span> lines) {
    if (lines.size() < 2) {
      return null;
    }
    payFor(lines);
    FoundTable across = underHeadings(lines, false);
    FoundTable captioned = null;
    for (int i = 1;
        !isConvincing(across)
            && !isConvincing(captioned)
            && i <= MOST_CAPTIONS
            && i + 1 < lines.size()
            && isCaption(lines.get(i - 1), lines.get(i));
        i++) {
      captioned = FoundTable.better(captioned, underHeadings(lines.subList(i, lines.size()), true));
    }
    if (isConvincing(across) || isConvincing(captioned)) {
      return isConvincing(across) ? across : captioned;
    }
    FoundTable other = ofOtherShape(lines, across == null);
    if (other != null && (across == null || other.table().misfits() == 0)) {
      return other;
    }
    return across != null || captioned == null || captioned.table().misfits() == 0
        ? across
        : captioned;
  }

  private void payFor(List<Span> lines) {
    for (Span line : lines) {
      in.text()
          .budget()
          .spendTime(STEPS_FOR_A_LINE + STEPS_FOR_A_CHARACTER * (line.end() - line.start()));
    }
  }

  private static boolean isConvincing(@Nullable FoundTable found) {
    return found != null && found.table() instanceof TableOfStates table && table.isConvincing();
  }

  /** Such as "Present state | Next state", over a row that has the symbols. */
  private boolean isCaption(Span line, Span below) {
    Divider divider = Grid.dividers(text, line).get(0);
    return divider != Divider.BLANK
        && divider != Divider.COMMA
        && Grid.dividers(text, below).size() > 1
        && !Matching.matches(line.in(text), "(?s).*[\\d→>*{].*");
  }

  private @Nullable FoundTable underHeadings(List<Span> lines, boolean captioned) {
    FoundTable best = null;
    for (Divider divider : Grid.dividers(text, lines.get(0))) {
      TableRow header = in.row(lines.get(0), divider);
      boolean isLabel = header.cells().size() == 1 && in.isRemark(header.span());
      if (isLabel || header.symbols(in).isEmpty() || isTitleOf(header, lines.get(1), divider)) {
        continue;
      }
      TableBody body =
          TableBody.of(in, header, lines.stream().skip(1).map(line -> in.row(line, divider)));
      TableOfStates table = new ColumnAlignment(in, divider, captioned).across(header, body.rows());
      FoundTable found = table == null || table.isProse() ? null : body.as(table);
      best = FoundTable.better(best, found);
      if (best != null
          && divider != Divider.GAP
          && (best.table().misfits() == 0
              || (divider.isDrawn() && body.rows().stream().allMatch(TableRow::placed)))) {
        break;
      }
    }
    return best;
  }

  /** A sentence may name the symbols too, just above the headings. */
  private boolean isTitleOf(TableRow header, Span below, Divider divider) {
    Divider own = Grid.dividers(text, below).get(0);
    if (!(header.placed() && divider.isDrawn())
        && own.isDrawn()
        && in.isRemark(header.span())
        && in.row(below, own).symbols(in).size() > header.symbols(in).size()) {
      return true;
    }
    TableRow next = in.row(below, divider);
    return !header.placed()
        && header.cells().size() > header.symbols(in).size() + 1
        && next.cell(0).marks().equals(Marks.NONE)
        && (!in.isOneStep(next.cell(0).text()) || next.cells().size() == next.symbols(in).size())
        && next.symbols(in).equals(header.symbols(in));
  }

  private @Nullable FoundTable ofOtherShape(List<Span> lines, boolean mayLackSymbols) {
    for (Divider divider : Grid.dividers(text, lines.get(0))) {
      TableRow header = in.row(lines.get(0), divider);
      TableBody body =
          TableBody.of(in, header, lines.stream().skip(1).map(line -> in.row(line, divider)));
      ColumnAlignment tables = new ColumnAlignment(in, divider, false);
      boolean ruled = divider.isDrawn();
      TypedTable table = tables.down(header, body.rows());
      if (table == null && (ruled || header.cells().size() == body.rows().get(0).cells().size())) {
        table = TableOfMoves.of(in, header, body.rows(), !ruled);
      }
      if (table == null && mayLackSymbols) {
        table = tables.overOtherSymbols(header, body.rows());
        table = table != null ? table : tables.withoutSymbols(header, body.rows());
      }
      if (table != null && !isProse(table)) {
        return body.as(table);
      }
    }
    return null;
  }
}
