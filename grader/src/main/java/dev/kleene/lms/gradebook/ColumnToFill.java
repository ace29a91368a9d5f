package dev.kleene.lms.gradebook;

import dev.kleene.batch.GradedAnswer;
import dev.kleene.batch.Transcript;
import dev.kleene.kind.Exercise;
import dev.kleene.submission.table.Heading;
import dev.kleene.submission.table.Table;
import dev.kleene.text.English;
import dev.kleene.text.InputException;
import dev.kleene.text.Numbers;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A column to fill, and the exercises whose sum goes in it.
 *
 * @param absent the exercises that may belong in it too, but which nobody answered
 */
record ColumnToFill(
    GradeColumn column, List<Exercise> exercises, List<Exercise> absent, boolean scales) {
  /**
   * The column that the user named; else a column for each exercise, if every one has its own; else
   * the only column there is. Anything else would be a guess.
   */
  static List<ColumnToFill> choose(
      Table table,
      @Nullable String name,
      boolean scales,
      List<Exercise> exercises,
      List<Exercise> absent)
      throws InputException {
    String place = table.sheet().place();
    if (name != null) {
      int index = table.find("--gradebook-column", name);
      if (index < 0 || table.heading(index).identifies()) {
        throw new InputException(
            place
                + ": --gradebook-column "
                + name
                + " fits no column of grades. "
                + table.listing());
      }
      return List.of(
          new ColumnToFill(new GradeColumns(table).at(index), exercises, absent, scales));
    }
    List<GradeColumn> columns = candidates(table, exercises);
    List<ColumnToFill> own = new ArrayList<>();
    for (Exercise exercise : exercises) {
      List<GradeColumn> named =
          columns.stream().filter(column -> isNamedFor(column, exercise)).toList();
      if (named.size() == 1 && own.stream().noneMatch(entry -> entry.column.equals(named.get(0)))) {
        own.add(new ColumnToFill(named.get(0), List.of(exercise), List.of(), scales));
      }
    }
    if (own.size() == exercises.size()) {
      return own;
    } else if (columns.size() == 1 && own.isEmpty()) {
      return List.of(new ColumnToFill(columns.get(0), exercises, absent, scales));
    } else if (columns.isEmpty()) {
      throw new InputException(
          place
              + ": no column of grades is recognized. Name one with --gradebook-column. "
              + table.listing());
    }
    List<String> lines =
        new ArrayList<>(
            List.of(
                place
                    + ": it is not certain which column takes the total. Run again with one of:"));
    columns.forEach(
        column ->
            lines.add(
                "  --gradebook-column '"
                    + table.header(column.index()).replace("'", "'\\''")
                    + "'"));
    throw new InputException(lines);
  }

  /** Where no platform's headings show, a column needs an exercise's name or a feedback column. */
  private static List<GradeColumn> candidates(Table table, List<Exercise> exercises) {
    GradeColumns all = new GradeColumns(table);
    List<GradeColumn> columns = all.recognized();
    return columns.isEmpty()
        ? IntStream.range(0, table.width())
            .filter(index -> table.heading(index) == Heading.OTHER)
            .mapToObj(all::plain)
            .filter(
                column ->
                    column.comments() >= 0
                        || exercises.stream().anyMatch(each -> isNamedFor(column, each)))
            .toList()
        : columns;
  }

  List<GradedAnswer> resultsOf(Transcript transcript) {
    return transcript.results().stream()
        .filter(
            result ->
                exercises.stream()
                    .anyMatch(exercise -> exercise.id().equals(result.exercise().id())))
        .toList();
  }

  BigDecimal scaled(BigDecimal score) {
    BigDecimal maximum = otherMaximum();
    return maximum == null || !scales || countsAbsent(maximum)
        ? score
        : score.multiply(maximum).divide(points(exercises), 2, RoundingMode.HALF_UP);
  }

  /** What to say if the column's maximum is not the exercises' points. */
  Optional<String> scaleNote(Table table) {
    String name = English.capitalized(table.describe(column.index()));
    BigDecimal maximum = otherMaximum();
    if (maximum == null) {
      return column.maximum() == null && !column.stated().isEmpty()
          ? Optional.of(
              name
                  + " is out of \""
                  + column.stated()
                  + "\", which is no number that Kleene reads, so scores were not scaled.")
          : Optional.empty();
    }
    String facts =
        name
            + " is out of "
            + Numbers.plain(maximum)
            + " and Kleene's scores are out of "
            + Numbers.plain(points(exercises))
            + " ("
            + ids(exercises)
            + ")";
    String unanswered = "the submissions hold no answer to " + ids(absent);
    if (!scales) {
      return Optional.of(facts + ". They were not scaled.");
    } else if (countsAbsent(maximum)) {
      return Optional.of(
          facts
              + ". They were not scaled, since "
              + unanswered
              + ", whose points make up the difference. To scale them, grade only the exercises that were set.");
    }
    return Optional.of(
        facts
            + ", so they were scaled. To keep them as they are, add --no-scaling."
            + (absent.isEmpty()
                ? ""
                : " Note that "
                    + unanswered
                    + ": any points that this column has for that were shared out among the rest."));
  }

  /** Scaling would then hand out the points of an exercise that was never graded. */
  private boolean countsAbsent(BigDecimal maximum) {
    return maximum.compareTo(points(exercises).add(points(absent))) == 0;
  }

  private static String ids(List<Exercise> exercises) {
    return English.and(exercises.stream().map(Exercise::id).toList());
  }

  private @Nullable BigDecimal otherMaximum() {
    BigDecimal maximum = column.maximum();
    return maximum == null
            || maximum.signum() == 0
            || points(exercises).signum() == 0
            || maximum.compareTo(points(exercises)) == 0
        ? null
        : maximum;
  }

  private static BigDecimal points(List<Exercise> exercises) {
    return exercises.stream().map(Exercise::points).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static boolean isNamedFor(GradeColumn column, Exercise exercise) {
    String key = Heading.key(column.title());
    return !key.isEmpty()
        && (key.equals(Heading.key(exercise.id())) || key.equals(Heading.key(exercise.title())));
  }
}
