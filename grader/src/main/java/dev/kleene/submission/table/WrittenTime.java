package dev.kleene.submission.table;

import dev.kleene.text.Unicode;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One reading of a time in an export.
 *
 * @param local the start of the day, if there is no time of day
 * @param zone an offset, a region or an abbreviation, as it was written; empty if there is none
 */
record WrittenTime(LocalDateTime local, boolean hasClock, String zone) {
  static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(?<!\\d)(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)?\\h*(?:([ap])\\.?\\h?m\\b\\.?)?"
              + "\\h*(?:(?:gmt|utc)?([+-])(\\d\\d?):?(\\d\\d)?(?![\\d/.-]))?");
  private static final Pattern SERIAL = Pattern.compile("\\d{5}([.,]\\d+)?");
  private static final Pattern EPOCH = Pattern.compile("\\d{10}(\\d{3})?");
  private static final Pattern PART = Pattern.compile("\\d{1,4}|[\\p{L}\\p{M}]{3,}");
  private static final Pattern NAMED_ZONE =
      Pattern.compile("[\\h(\\[]*(Z|UTC|MSK|MES?Z|[A-Z]{1,4}T|[A-Z][a-z]+/[\\w/-]+)\\b");
  private static final Pattern AFTERNOON = Pattern.compile("下午|午後|오후|μ\\.μ\\.");
  private static final Pattern MORNING = Pattern.compile("上午|午前|오전|π\\.μ\\.");
  private static final LocalDateTime SERIAL_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);
  private static final int SECONDS_A_DAY = 86_400;

  static Optional<WrittenTime> of(String time, boolean dayFirst) {
    String text = time.strip();
    if (SERIAL.matcher(text).matches()) {
      double days = Double.parseDouble(text.replace(',', '.'));
      return Optional.of(
          new WrittenTime(
              SERIAL_ZERO.plusSeconds(Math.round(days * SECONDS_A_DAY)), text.length() > 5, ""));
    } else if (EPOCH.matcher(text).matches()) {
      Instant instant =
          Instant.ofEpochMilli(Long.parseLong(text) * (text.length() == 10 ? 1000 : 1));
      return Optional.of(
          new WrittenTime(LocalDateTime.ofInstant(instant, ZoneOffset.UTC), true, "Z"));
    }
    try {
      Matcher clock = CLOCK.matcher(text);
      if (!clock.find()) {
        return Optional.of(
            new WrittenTime(date(Unicode.lowerCase(text), dayFirst).atStartOfDay(), false, ""));
      }
      String rest = text.substring(clock.end());
      String date = Unicode.lowerCase(text.substring(0, clock.start()) + " " + rest);
      return Optional.of(
          new WrittenTime(
              date(date, dayFirst).atTime(ofDay(clock, text)), true, zone(clock, rest)));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  /** For ordering times that come from one place: only an offset counts as a zone. */
  long millis() {
    return local.toInstant(isOffset() ? ZoneOffset.of(zone) : ZoneOffset.UTC).toEpochMilli();
  }

  /**
   * The first and the last instant that it may be: a date is a whole day, and an hour comes twice
   * when summer time ends. None if it names a zone that is not certain.
   */
  List<Instant> instants(ZoneId usual) {
    return zoneOr(usual)
        .map(
            id ->
                List.of(
                    local.atZone(id).withEarlierOffsetAtOverlap().toInstant(),
                    (hasClock ? local : local.plusDays(1).minusSeconds(1))
                        .atZone(id)
                        .withLaterOffsetAtOverlap()
                        .toInstant()))
        .orElse(List.of());
  }

  /**
   * CST is in Chicago and in Shanghai, so an abbreviation is read only if it is the usual zone's.
   */
  private Optional<ZoneId> zoneOr(ZoneId usual) {
    if (zone.isEmpty()) {
      return Optional.of(usual);
    } else if (isOffset()
        || Set.of("Z", "UTC", "GMT").contains(zone)
        || (zone.contains("/") && ZoneId.getAvailableZoneIds().contains(zone))) {
      return Optional.of(ZoneId.of(zone));
    }
    DateTimeFormatter abbreviation = DateTimeFormatter.ofPattern("z", Locale.US);
    return Stream.of(local.atZone(usual), local.atZone(usual).withLaterOffsetAtOverlap())
        .filter(time -> abbreviation.format(time).equals(zone))
        .<ZoneId>map(ZonedDateTime::getOffset)
        .findFirst();
  }

  private boolean isOffset() {
    return zone.startsWith("+") || zone.startsWith("-");
  }

  private static String zone(Matcher clock, String rest) {
    if (clock.group(6) != null) {
      int sign = clock.group(6).equals("-") ? -1 : 1;
      return ZoneOffset.ofHoursMinutes(sign * number(clock, 7), sign * number(clock, 8)).getId();
    }
    Matcher named = NAMED_ZONE.matcher(rest);
    return named.lookingAt() ? named.group(1) : "";
  }

  private static LocalTime ofDay(Matcher clock, String text) {
    int hour = number(clock, 1);
    if ("p".equalsIgnoreCase(clock.group(5)) || AFTERNOON.matcher(text).find()) {
      hour = hour % 12 + 12;
    } else if (clock.group(5) != null || MORNING.matcher(text).find()) {
      hour %= 12;
    }
    int millis =
        clock.group(4) == null ? 0 : Integer.parseInt((clock.group(4) + "00").substring(0, 3));
    return LocalTime.of(hour, number(clock, 2), number(clock, 3), millis * 1_000_000);
  }

  private static int number(Matcher clock, int group) {
    return clock.group(group) == null ? 0 : Integer.parseInt(clock.group(group));
  }

  private static LocalDate date(String text, boolean dayFirst) {
    List<Integer> numbers = new ArrayList<>();
    int month = 0;
    for (Matcher part = PART.matcher(text); part.find(); ) {
      if (Character.isDigit(part.group().charAt(0))) {
        numbers.add(Integer.parseInt(part.group()));
      } else {
        // The last name wins: the Spanish "mar., 3 feb." starts with a Tuesday.
        month = Months.NUMBERS.getOrDefault(part.group(), month);
      }
    }
    if (month > 0 && numbers.size() == 2) {
      int day = numbers.get(0) > 31 ? 1 : 0;
      return LocalDate.of(year(numbers.get(1 - day)), month, numbers.get(day));
    } else if (numbers.size() != 3) {
      throw new DateTimeException(text);
    } else if (numbers.get(0) > 31) {
      return LocalDate.of(numbers.get(0), numbers.get(1), numbers.get(2));
    }
    int day = dayFirst || text.indexOf('.') >= 0 ? 0 : 1;
    return LocalDate.of(year(numbers.get(2)), numbers.get(1 - day), numbers.get(day));
  }

  private static int year(int written) {
    return written < 100 ? 2000 + written : written;
  }

  /** Loaded when a date first has a word in it. */
  private static final class Months {
    static final Map<String, Integer> NUMBERS = numbers();

    private static Map<String, Integer> numbers() {
      Map<String, Integer> numbers = new HashMap<>();
      for (String tag :
          "en de fr es pt it nl sv da nb fi pl cs tr ru uk el ca ro hu id".split(" ", -1)) {
        Locale locale = Locale.forLanguageTag(tag);
        for (Month month : Month.values()) {
          for (TextStyle style :
              List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT)) {
            String name = Unicode.lowerCase(month.getDisplayName(style, locale));
            numbers.putIfAbsent(
                name.substring(name.lastIndexOf(' ') + 1).replace(".", ""), month.getValue());
          }
        }
      }
      return numbers;
    }
  }
}
