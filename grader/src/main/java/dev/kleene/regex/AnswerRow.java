package dev.kleene.regex;

import dev.kleene.reading.Grid;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.Remarks;
import dev.kleene.text.Span;
import java.util.List;
import java.util.Optional;

/** The row of a table that numbers or describes an expression. */
final class AnswerRow {
  private AnswerRow() {}

  /** The cells that may hold the answer. Absent if nothing shows that the line is such a row. */
  static Optional<List<Span>> candidates(PlainText plain, Span line) {
    String text = plain.text();
    String row = line.in(text);
    if (!row.startsWith("|") || !row.endsWith("|") || plain.alphabet().contains('|')) {
      return Optional.empty();
    } else if (Grid.isRule(text, line) && row.contains("--") && !plain.alphabet().contains('-')) {
      return Optional.of(List.of());
    }
    List<Span> cells =
        Grid.cells(text, line, true).stream().filter(cell -> !cell.isEmpty()).toList();
    List<Span> rest = cells.stream().filter(cell -> !isWords(plain, cell)).toList();
    if (rest.size() > 1 && isNumber(plain, rest.get(0), rest.size() < cells.size())) {
      rest = rest.subList(1, rest.size());
    }
    return rest.size() < cells.size() ? Optional.of(rest) : Optional.empty();
  }

  /** One that the alphabet spells could be an operand, unless words stand between the two. */
  private static boolean isNumber(PlainText plain, Span cell, boolean described) {
    String typed = cell.in(plain.text());
    boolean beforeWords =
        described
            && Matching.matches(plain.text().substring(cell.end()), "(?s)\\h*+\\|\\h*+\\p{L}{3}.*");
    return Matching.matches(typed, "\\d{1,3}\\.?")
        && (beforeWords || !plain.alphabet().spells(typed.replace(".", "")));
  }

  private static boolean isWords(PlainText plain, Span cell) {
    String typed = cell.in(plain.text());
    return Remarks.isProse(typed, plain.alphabet())
        && !Remarks.joins(typed.split(" ", -1)[0])
        && !Matching.matches(typed, "(?s).*[*∗+∣∪].*");
  }
}
