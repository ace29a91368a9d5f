package dev.kleene.submission.table;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.regex.Pattern;

/**
 * Reads and orders the times of one column, however the platform and the locale wrote them. Whether
 * 3/4/2026 is in March is decided by the rest of the column; failing that, both readings stand, and
 * two times have an order only if they agree. Nothing is parsed until a time is needed.
 */
public final class Times {
  /** For times that start with the year or name the month. */
  public static final Times UNAMBIGUOUS = new Times(List.of());

  private static final Pattern YEAR =
      Pattern.compile("(?<!\\d)20\\d\\d(?!\\d)|\\d[/.]\\d\\d?[/.]\\d\\d ");

  private final List<String> column;
  private final List<Boolean> readings = new ArrayList<>();

  // A time is compared with that of each other attempt, but parsed once.
  private final Map<String, OptionalLong> ifDayFirst = new HashMap<>();
  private final Map<String, OptionalLong> ifMonthFirst = new HashMap<>();

  public Times(List<String> column) {
    this.column = column;
  }

  /** The times in a column of a table; none if it is -1. */
  public static Times in(Table table, int column) {
    return new Times(
        column < 0 ? List.of() : table.rows().stream().map(row -> row.value(column)).toList());
  }

  /**
   * The earliest and the latest instant of each reading of a time, in order; none if it cannot be
   * read. {@code zone} is for a time that states none.
   */
  public List<Instant> instants(String time, ZoneId zone) {
    return readings().stream()
        .flatMap(dayFirst -> WrittenTime.of(time, dayFirst).stream())
        .flatMap(read -> read.instants(zone).stream())
        .distinct()
        .sorted()
        .toList();
  }

  /** Whether this is a date with a time of day. The month may be named in any language. */
  static boolean looksLikeOne(String cell) {
    return cell.length() < 80
        && cell.indexOf(':') > 0
        && WrittenTime.CLOCK.matcher(cell).find()
        && YEAR.matcher(cell).find();
  }

  /** The sign of {@code time} less {@code otherTime}; 0 if they are equal or in doubt. */
  public int order(String time, Times other, String otherTime) {
    int agreed = 0;
    for (boolean dayFirst : readings()) {
      for (boolean otherDayFirst : equals(other) ? List.of(dayFirst) : other.readings()) {
        OptionalLong a = millis(time, dayFirst);
        OptionalLong b = other.millis(otherTime, otherDayFirst);
        int order = a.isEmpty() || b.isEmpty() ? 0 : Long.compare(a.getAsLong(), b.getAsLong());
        if (order == 0 || order == -agreed) {
          return 0;
        }
        agreed = order;
      }
    }
    return agreed;
  }

  /** The values of "day first" that read the most of the column. */
  private synchronized List<Boolean> readings() {
    if (readings.isEmpty()) {
      int lead = 0;
      for (String time : column) {
        OptionalLong dayFirst = ifDayFirst.computeIfAbsent(time, unused -> parsed(time, true));
        OptionalLong monthFirst = ifMonthFirst.computeIfAbsent(time, unused -> parsed(time, false));
        lead += Boolean.compare(dayFirst.isPresent(), monthFirst.isPresent());
      }
      readings.addAll(lead == 0 ? List.of(true, false) : List.of(lead > 0));
    }
    return readings;
  }

  /** Only after {@link #readings}. */
  private OptionalLong millis(String time, boolean dayFirst) {
    OptionalLong known = (dayFirst ? ifDayFirst : ifMonthFirst).get(time);
    return known != null ? known : parsed(time, dayFirst);
  }

  private static OptionalLong parsed(String time, boolean dayFirst) {
    return WrittenTime.of(time, dayFirst).stream().mapToLong(WrittenTime::millis).findFirst();
  }
}
