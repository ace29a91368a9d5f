package dev.kleene.lms.gradebook;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A column of a gradebook that takes a grade.
 *
 * @param title the assignment's name, less what the platform adds
 * @param stated its maximum as the file writes it, or empty
 * @param comments the column for the comments on this grade, or -1
 */
record GradeColumn(int index, String title, String stated, int comments, Figures figures) {
  /** Null if the file states none, or none that can be read. */
  @Nullable BigDecimal maximum() {
    return figures.read(stated);
  }
}
