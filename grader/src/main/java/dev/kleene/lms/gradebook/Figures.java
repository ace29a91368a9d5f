package dev.kleene.lms.gradebook;

import dev.kleene.submission.table.Row;
import dev.kleene.submission.table.Table;
import dev.kleene.text.Numbers;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes a gradebook's numbers in its own locale.
 *
 * @param decimalMark a point or a comma; or 0 if no number in the file shows which
 */
record Figures(char decimalMark) {
  static final Figures UNKNOWN = new Figures('\0');

  private static final int ROWS_SEEN = 50;
  private static final Pattern SPACES = Pattern.compile("[\\h'’]");
  private static final Pattern DECIMAL =
      Pattern.compile("\\d{1,9}(?:[.,\\h'’]\\d{3}){0,3}[.,]\\d\\d?");
  private static final Pattern NUMBER =
      Pattern.compile(
          "(\\d{1,9}|\\d{1,3}(?:([.,])\\d{2,3})(?:\\2\\d{2,3}){0,3})(?:(?!\\2)[.,](\\d{1,9}))?");
  private static final Pattern ONE_MARK = Pattern.compile("(\\d{1,9})([.,])(\\d{1,9})");

  /** As the first of these columns that shows it writes them. */
  static Optional<Figures> in(Table table, IntStream columns) {
    List<Row> rows = table.rows().subList(0, Math.min(ROWS_SEEN, table.rows().size()));
    return columns
        .boxed()
        .flatMap(each -> rows.stream().map(row -> row.value(each)))
        .filter(DECIMAL.asMatchPredicate())
        .map(
            cell ->
                new Figures(cell.charAt(Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(',')))))
        .findFirst();
  }

  /** Null if it is no number. */
  @Nullable BigDecimal read(@Nullable String cell) {
    String text = cell == null ? "" : SPACES.matcher(cell).replaceAll("");
    Matcher found = ONE_MARK.matcher(text);
    if (found.matches()) {
      return new BigDecimal(found.group(1) + (marksThousands(found) ? "" : ".") + found.group(3));
    } else if (!found.usePattern(NUMBER).matches()) {
      return null;
    }
    return new BigDecimal(
        found.group(1).replaceAll("\\D", "")
            + (found.group(3) == null ? "" : "." + found.group(3)));
  }

  /** With nothing else to go by, 1,000 is a thousand: no platform pads to three decimals. */
  private boolean marksThousands(Matcher number) {
    if (number.group(3).length() != 3
        || number.group(1).length() > 3
        || number.group(1).startsWith("0")) {
      return false;
    }
    return decimalMark == 0
        ? number.group(3).endsWith("0")
        : number.group(2).charAt(0) != decimalMark;
  }

  String written(BigDecimal number) {
    return decimalMark == ',' ? Numbers.plain(number).replace('.', ',') : Numbers.plain(number);
  }
}
