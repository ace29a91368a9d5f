package dev.kleene.submission;

import dev.kleene.kind.Exercise;
import dev.kleene.kind.Variation;
import dev.kleene.submission.table.Row;
import dev.kleene.submission.table.Table;
import dev.kleene.text.InputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The column in which the course server exports what was drawn for each student. */
public final class Variants {
  public static final String HEADER = "variant";

  private final int column;
  private final Map<List<String>, Optional<Exercise>> known = new HashMap<>();

  Variants(Table table, TableLayout layout) {
    this.column = columnOf(table, layout);
  }

  /** -1 if there is none. In a table with a column for each question, it would be a question. */
  static int columnOf(Table table, TableLayout layout) {
    return layout.shape() != TableLayout.Shape.LONG
        ? -1
        : table.where(HEADER::equalsIgnoreCase).stream().findFirst().orElse(-1);
  }

  /** The row's own variant; or the exercise as it is, if the row has none that can be read. */
  Exercise of(Exercise exercise, Row row) {
    Variation variation = exercise.variation();
    if (variation == null || row.value(column).isEmpty()) {
      return exercise;
    }
    String drawn = row.value(column).replace("\r\n", "\n");
    return known
        .computeIfAbsent(List.of(exercise.id(), drawn), unused -> read(variation, drawn))
        .orElse(exercise);
  }

  private static Optional<Exercise> read(Variation variation, String drawn) {
    try {
      return Optional.of(variation.with(drawn));
    } catch (InputException e) {
      return Optional.empty(); // Its answer goes to review, as one with no variant does.
    }
  }
}
