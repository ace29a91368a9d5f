package dev.kleene.lms.gradebook;

import dev.kleene.submission.table.Heading;
import dev.kleene.submission.table.Row;
import dev.kleene.submission.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the columns of a gradebook that take a grade. */
final class GradeColumns {
  private static final int LONGEST_GRADE = 12;

  private static final Pattern CANVAS = Pattern.compile("(?<title>.*) \\(\\d+\\)");
  private static final Pattern BLACKBOARD =
      Pattern.compile(
          "(?<title>.*?) ?(?:\\[[^\\[\\]:]*: ?(?<computed>up to )?(?<maximum>\\d(?:[\\d.,'’]|\\h\\d)*+)[^\\[\\]]*\\])? ?\\|\\d+");
  private static final Pattern BRIGHTSPACE =
      Pattern.compile(
          "(?i)(?<title>.*) Points Grade(?: ?<.*?MaxPoints: ?(?<maximum>\\d(?:[\\d.,'’]|\\h\\d)*+).*>| ?<.*>)?");
  private static final Pattern MOODLE =
      Pattern.compile("(?i)(?:[^:]+: )?(?<title>.*) \\((?:Real|Punkte|Brut|Reale|Echt)\\)");
  private static final Pattern COMPUTED =
      Pattern.compile(
          "(?i)(?:weighted |course |category )?total|.* total|kurs gesamt|total du cours|total del curso");

  private final Table table;
  private final Map<String, Integer> byHeader = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Optional<Row> pointsPossible;
  private final int maximumColumn;
  private final int commentsColumn;

  /** For a column that does not show how it writes numbers. */
  private final Figures usualFigures;

  GradeColumns(Table table) {
    this.table = table;
    for (int column = 0; column < table.width(); column++) {
      byHeader.putIfAbsent(table.header(column), column);
    }
    this.pointsPossible =
        table.rows().stream().filter(row -> isPointsPossible(table, row)).findFirst();
    this.maximumColumn = table.column(Heading.MAXIMUM);
    this.commentsColumn = table.column(Heading.COMMENTS);
    this.usualFigures =
        Figures.in(
                table,
                IntStream.range(0, table.width())
                    .filter(each -> table.heading(each) == Heading.OTHER))
            .orElse(Figures.UNKNOWN);
  }

  /** Those of the table, going by how each platform heads them. */
  List<GradeColumn> recognized() {
    List<GradeColumn> columns = new ArrayList<>();
    int grade = table.column(Heading.GRADE);
    if (grade >= 0) {
      String stated =
          table.rows().stream()
              .map(row -> row.value(maximumColumn))
              .filter(cell -> !cell.isEmpty())
              .findFirst()
              .orElse("");
      return List.of(of(grade, "", stated, commentsColumn));
    }
    for (int column = 0; column < table.width(); column++) {
      recognized(column)
          .filter(each -> !COMPUTED.matcher(each.title()).matches())
          .ifPresent(columns::add);
    }
    return columns;
  }

  /** The column at this index, whether or not a platform's way of heading it is known. */
  GradeColumn at(int index) {
    return recognized().stream()
        .filter(column -> column.index() == index)
        .findFirst()
        .or(() -> recognized(index))
        .orElse(plain(index));
  }

  /** A column that is headed by its title alone, as in "HW1" and "HW1 feedback". */
  GradeColumn plain(int index) {
    String title = table.header(index);
    int comments = byHeader.getOrDefault(title + " feedback", -1);
    return of(index, title, pointsPossible(index), comments < 0 ? moodleFeedback(index) : comments);
  }

  /**
   * Canvas's row of maxima, which is no student. In any language it is near the top, with no id.
   */
  static boolean isPointsPossible(Table table, Row row) {
    return row.cells().stream().anyMatch(cell -> cell.strip().equalsIgnoreCase("Points Possible"))
        || (row.number() <= table.header().number() + 2
            && table.column(Heading.ID) >= 0
            && !table.where(CANVAS.asMatchPredicate()).isEmpty()
            && row.cells().stream().anyMatch(cell -> cell.matches("\\d.*"))
            && IntStream.range(1, table.width())
                .allMatch(
                    column -> !table.heading(column).identifies() || row.value(column).isEmpty()));
  }

  private GradeColumn of(int index, String title, @Nullable String stated, int comments) {
    return new GradeColumn(
        index,
        title,
        Objects.requireNonNullElse(stated, "").strip(),
        comments,
        Figures.in(table, IntStream.of(maximumColumn, index)).orElse(usualFigures));
  }

  /**
   * Moodle heads a grade "Title (Real)" and its comments "Title (Feedback)", in its own language.
   * Where there is no grade it writes a dash, and where there is no comment nothing.
   */
  private int moodleFeedback(int column) {
    String header = table.header(column);
    String stem = header.substring(0, header.lastIndexOf('(') + 1);
    List<Integer> others =
        stem.isEmpty()
            ? List.of()
            : table.where(each -> each.startsWith(stem) && !each.equals(header));
    int last = others.isEmpty() ? -1 : others.get(others.size() - 1);
    boolean comments =
        last >= 0
            && !CANVAS.matcher(table.header(last)).matches()
            && (table.header(last).endsWith("(Feedback)")
                || table.rows().stream()
                    .allMatch(
                        row ->
                            row.value(last).isEmpty() || row.value(last).length() > LONGEST_GRADE));
    return comments ? last : -1;
  }

  private Optional<GradeColumn> recognized(int column) {
    String header = table.header(column);
    Matcher found = BLACKBOARD.matcher(header);
    if (found.matches()) {
      // Blackboard offers the comment columns only in a download of one grade column.
      return found.group("computed") != null
          ? Optional.empty()
          : Optional.of(of(column, found.group("title"), found.group("maximum"), commentsColumn));
    } else if (found.usePattern(BRIGHTSPACE).matches()) {
      String note = found.group("title") + " feedback Text Grade";
      int comments =
          first(table.where(each -> each.regionMatches(true, 0, note, 0, note.length())));
      return Optional.of(of(column, found.group("title"), found.group("maximum"), comments));
    } else if (found.usePattern(MOODLE).matches()) {
      return Optional.of(of(column, found.group("title"), null, moodleFeedback(column)));
    } else if (found.usePattern(CANVAS).matches()) {
      return Optional.of(of(column, found.group("title"), pointsPossible(column), -1));
    }
    return Optional.empty();
  }

  private String pointsPossible(int column) {
    return pointsPossible.map(row -> row.value(column)).orElse("");
  }

  private static int first(List<Integer> columns) {
    return columns.isEmpty() ? -1 : columns.get(0);
  }
}
