package dev.kleene.submission;

import dev.kleene.submission.table.Row;
import dev.kleene.submission.table.Table;
import java.util.regex.Pattern;

/** Lists the rows and columns of a table that are not graded, each with its reason. */
record LeftOut(Table table, TableLayout layout, Intake intake) {
  private static final Pattern FIGURES = Pattern.compile("[\\d.,:%\\s-]*");

  void list(Topics topics, Roster roster) {
    for (Row row : table.above()) {
      intake.skip(
          new Unmatched(
              new Source(table.sheet().label(), row.number()).toString(),
              "",
              "",
              "The row stands above the header.",
              String.join(" ", row.cells()).strip()));
    }
    for (Topic topic : topics.all()) {
      int column = topic.question.column();
      if (topic.exercise() == null
          && layout.shape() == TableLayout.Shape.WIDE
          && !topic.isPerRow()
          && (topic.isAnswered() || !table.header(column).isEmpty())) {
        intake.skip(Unmatched.of(place(column), reason(topic, intake.names())));
        if (!topic.mapped && topic.looksLikeAnExercise()) {
          intake.suggestMapping(
              place(column)
                  + " was not graded. To grade it, add "
                  + topics.flag(topic, "EXERCISE")
                  + ".");
        }
      }
    }
    boolean oneColumn = layout.shape() != TableLayout.Shape.WIDE && !layout.questions().isEmpty();
    for (int column : layout.otherColumns(table)) {
      if (roster.reads(column) || column == Variants.columnOf(table, layout)) {
        continue;
      }
      if (layout.platform().isLms() && hasText(column)) {
        intake.skip(
            Unmatched.of(
                place(column),
                "It is not where this platform puts answers, and it names no exercise."));
      } else if (!layout.platform().isLms()
          && oneColumn
          && (!table.header(column).isEmpty() || hasText(column))) {
        intake.skip(
            Unmatched.of(
                place(column),
                "Answers are read from "
                    + table.describe(layout.questions().get(0).column())
                    + " alone."));
      }
    }
  }

  static String reason(Topic topic, ExerciseNames names) {
    if (topic.mapped) {
      return "It is left out by --map.";
    }
    return topic.wording().isEmpty()
        ? "Nothing says which exercise it answers."
        : "No exercise has this id, title or prompt." + names.suggestion(topic.wording());
  }

  /** An export's other columns are mostly marks and counts. */
  private boolean hasText(int column) {
    return table.rows().stream().anyMatch(row -> !FIGURES.matcher(row.cell(column)).matches());
  }

  private String place(int column) {
    return table.sheet().label() + " " + table.describe(column);
  }
}
