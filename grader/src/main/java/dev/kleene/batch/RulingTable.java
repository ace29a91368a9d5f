package dev.kleene.batch;

import dev.kleene.kind.Exercise;
import dev.kleene.submission.archive.Item;
import dev.kleene.submission.table.Cells;
import dev.kleene.submission.table.Heading;
import dev.kleene.submission.table.Row;
import dev.kleene.submission.table.Sheet;
import dev.kleene.submission.table.Table;
import dev.kleene.text.InputException;
import dev.kleene.text.Unicode;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table in the form of review.csv, and where its columns are. Those after score may be -1. */
public record RulingTable(
    Table table,
    int student,
    int exercise,
    int score,
    int comment,
    int answer,
    int source,
    int transcription,
    int handedIn,
    int rubric,
    int latePenalty) {
  public static final String TRANSCRIPTION = "transcription";
  public static final String HANDED_IN = "handed_in";
  public static final String RUBRIC = "rubric_points";

  /** The source in a ruling on work on paper, which does not hold for a file that comes later. */
  public static final String NO_SOURCE = "nothing was handed in";

  /** A spreadsheet keeps 32,767 characters of a cell. */
  private static final int SURELY_KEPT = 32_000;

  public static RulingTable read(Path file) throws InputException {
    Table table = new Table(Sheet.read(Item.of(file, "")).get(0), "comment"::equalsIgnoreCase);
    RulingTable form =
        new RulingTable(
            table,
            table.column(Heading.STUDENT),
            table.column(Heading.EXERCISE),
            column(table, "score"),
            column(table, "comments?"),
            column(table, "answer"),
            column(table, "source"),
            column(table, TRANSCRIPTION),
            column(table, HANDED_IN),
            column(table, RUBRIC),
            column(table, "late_penalty"));
    if (form.student < 0 || form.exercise < 0 || form.score < 0) {
      throw new InputException(
          table.place(table.header())
              + "overrides need the columns student, exercise, score and, if you like, comment. "
              + table.listing());
    }
    return form;
  }

  public boolean isFilled(Row row) {
    return IntStream.of(score, comment, transcription, handedIn)
            .anyMatch(column -> !row.value(column).isEmpty())
        && !table.repeatsHeader(row);
  }

  Ruling ruling(Row row, Exercise about) throws InputException {
    return Ruling.of(
        about,
        row.value(score),
        comment(row),
        Cells.unguarded(row.cell(transcription)).stripTrailing(),
        row.value(handedIn),
        row.value(rubric));
  }

  /** Whether its scores have any late penalty taken off already, as in a copy of feedback.csv. */
  boolean isNet() {
    return latePenalty >= 0;
  }

  /**
   * Whether the row was made on this answer, as far as it says. It has been through a spreadsheet,
   * which may have changed its spaces, its length, and what its code page lacks.
   */
  public boolean isAbout(Row row, GradedAnswer result) {
    if (!namesAnswer(row)) {
      return true;
    } else if (row.value(source).equals(NO_SOURCE)) {
      return result.handedIn().isEmpty();
    }
    String ruled = plain(row.value(answer));
    return Stream.of(result.handedIn(), result.unruled().answer())
        .map(RulingTable::plain)
        .anyMatch(now -> isSame(ruled, now, row));
  }

  /** A row that was added by hand has neither an answer nor a source. */
  boolean namesAnswer(Row row) {
    return answer >= 0 && !(row.value(answer).isEmpty() && row.value(source).isEmpty());
  }

  /** A comment that was typed with commas and no quotes runs on past the last column. */
  private String comment(Row row) {
    boolean runsOn = comment == table.width() - 1 && !row.isBlankFrom(comment + 1);
    return runsOn
        ? String.join(", ", row.cells().subList(comment, row.size()))
        : row.value(comment);
  }

  private boolean isSame(String ruled, String now, Row row) {
    boolean cut = row.cell(answer).length() >= SURELY_KEPT && ruled.length() < now.length();
    if (ruled.length() != now.length() && !cut) {
      return false;
    }
    for (int i = 0; i < ruled.length(); i++) {
      char was = ruled.charAt(i);
      boolean lost =
          !table.sheet().unicode()
              && now.charAt(i) >= 0x80
              && (was == '?' || (was == 'e' && now.charAt(i) == 'ε'));
      if (was != now.charAt(i) && !lost) {
        return false;
      }
    }
    return true;
  }

  private static String plain(String text) {
    return Unicode.normalized(text.replace('\0', '\uFFFD'), Normalizer.Form.NFC)
        .replaceAll("[\\s\\h]+", " ")
        .strip();
  }

  private static int column(Table table, String header) {
    return table.where(each -> each.matches("(?i)" + header)).stream().findFirst().orElse(-1);
  }
}
