package dev.kleene.submission;

import dev.kleene.kind.Exercise;
import dev.kleene.submission.TableLayout.Shape;
import dev.kleene.submission.table.Cells;
import dev.kleene.submission.table.Heading;
import dev.kleene.submission.table.Row;
import dev.kleene.submission.table.Sheet;
import dev.kleene.submission.table.Table;
import dev.kleene.text.Decoded;
import dev.kleene.text.English;
import dev.kleene.text.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the answers in a table of any layout. */
final class TableReader {

  static final Pattern SUMMARY =
      Pattern.compile(
          "(?iu)(?:overall |group )?average|totals?|points possible|gesamtdurchschnitt|moyenne globale|promedio general");
  private static final int ROWS_SAMPLED = 20;
  private static final Caveat SPLIT =
      Caveat.review(
          "Your row has more cells than the table has columns, so an answer may have been cut in two.");

  private final Intake intake;
  private final Table table;
  private final TableLayout layout;
  private final Roster roster;
  private final String label;
  private final Attempts attempts;
  private final Variants variants;
  private final int answerMatch;
  private final Set<Integer> numberColumns = new TreeSet<>();
  private final Map<String, Integer> roundedIds = new HashMap<>();

  /** Fails if the sheet is not a table of answers. */
  TableReader(Sheet sheet, Intake intake) throws InputException {
    this.intake = intake;
    this.table = new Table(sheet, cell -> intake.names().withId(cell).isPresent());
    this.label = sheet.label();
    List<Integer> chosen = new ArrayList<>();
    for (String name : intake.options().studentColumns()) {
      chosen.add(column("--student-column", name));
    }
    String answerColumn = intake.options().answerColumn();
    TableLayout found =
        TableLayout.of(
            table,
            column -> intake.wants(table.header(column), column),
            this::asks,
            answerColumn == null
                ? table.column(Heading.ANSWER)
                : column("--answer-column", answerColumn));
    this.layout =
        new TableLayout(
            found.platform(),
            found.shape(),
            found.questions().stream()
                .filter(question -> !chosen.contains(question.column()))
                .toList());
    this.roster = new Roster(table, layout, chosen);
    this.attempts = new Attempts(table, layout, roster);
    this.variants = new Variants(table, layout);
    this.answerMatch =
        layout.platform() == ExportOrigin.BRIGHTSPACE && answerColumn == null
            ? TableLayout.answerMatch(table)
            : -1;
  }

  /** Fails if it is not certain what the table's questions are. */
  void read() throws InputException {
    Topics topics = new Topics(table, layout, intake.names(), intake.mappings());
    intake.remember(topics);
    new LeftOut(table, layout, intake).list(topics, roster);
    for (Topic topic : topics.all()) {
      Exercise exercise = topic.exercise();
      if (exercise != null && layout.platform() == ExportOrigin.CANVAS) {
        intake.rememberCanvasQuestion(
            table.header(topic.question.column()).replaceFirst(":.*", ""), exercise);
      }
    }
    table.sheet().doubt().ifPresent(intake::note);
    boolean onlyRowsOrder =
        layout.platform().isLms() && layout.shape() == Shape.WIDE && !attempts.areDated();
    Set<String> seen = new HashSet<>();
    Set<String> repeated = new TreeSet<>();
    Matcher summary = SUMMARY.matcher("");
    Row previous = table.header();
    Student student = null;
    for (Row row : table.rows()) {
      if (table.heading(0).identifies() && summary.reset(row.cell(0)).matches()) {
        intake.skip(
            Unmatched.of(
                new Source(label, row.number()).toString(),
                "It is a total or an average, not a student."));
      } else if (!table.repeatsHeader(row)) {
        student = attempts.continues(row, previous) ? student : roster.studentOf(row);
        requireOwnId(row, student);
        read(row, student, attempts.of(row), topics);
        if (onlyRowsOrder && student != null && !seen.add(student.id())) {
          repeated.add(student.id());
        }
      }
      previous = row;
    }
    if (!repeated.isEmpty()) {
      intake.note(
          label
              + " neither numbers nor dates the attempts of "
              + English.and(repeated)
              + ", so "
              + (attempts.newestFirst() ? "higher" : "lower")
              + " rows are taken to be later. --attempt best does not depend on that.");
    }
    if (!attempts.unknownStatuses().isEmpty()) {
      intake.note(
          label
              + " has statuses that Kleene does not know, and takes to mean submitted: "
              + English.and(attempts.unknownStatuses())
              + ". If one means a draft, remove its rows.");
    }
    if (!numberColumns.isEmpty()) {
      intake.note(
          label
              + " holds answers as numbers, which may have lost zeros or commas, in "
              + English.and(numberColumns.stream().map(table::describe).toList())
              + ". Those that are not right as they stand go to review. Format the column as text before answers go into it.");
    }
    if (!roster.sharedNames().isEmpty()) {
      intake.note(
          label
              + " has nothing but a name to tell apart the rows of "
              + English.and(new TreeSet<>(roster.sharedNames()))
              + ", so each row is graded as a student. If they are attempts, name the column with --student-column.");
    }
  }

  private void read(Row row, @Nullable Student student, Attempt attempt, Topics topics) {
    Source source = new Source(label, row.number());
    if (student == null) {
      intake.skip(
          new Unmatched(
              source.toString(),
              "",
              "",
              "The row names no student.",
              Answer.cut(String.join(" | ", row.cells()))));
      return;
    }
    List<Answer> answers = intake.answersOf(student);
    if (table.isWorksheet()) {
      intake.date(student, attempt.handIn());
    }
    boolean overflows = !row.isBlankFrom(table.width());
    for (int i = 0; i < layout.questions().size(); i++) {
      Topic topic = topics.of(i, row);
      int column = topic.question.column();
      // In a table that was typed by hand, only an answer in the last column can be rejoined.
      boolean rejoins = overflows && layout.questions().size() == 1 && column == table.width() - 1;
      String cell = rejoins ? rest(row, column) : row.cell(column);
      String match = row.cell(answerMatch);
      cell = answerMatch >= 0 && cell.isBlank() ? match : cell;
      String text = layout.platform().typed(cell);
      String restored = layout.platform().restored(text);
      Exercise exercise = topic.exercise();
      if (exercise != null) {
        Caveat caveat = overflows && !rejoins ? SPLIT : caveat(cell, text, match, exercise);
        if (caveat == null && row.isNumber(column)) {
          numberColumns.add(column);
          caveat = Damage.ofNumber(text);
        }
        answers.add(
            new Answer(
                variants.of(exercise, row),
                text,
                restored,
                table.sheet().unicode(),
                source,
                attempt,
                caveat));
      } else if (layout.shape() == Shape.BOX && !topic.mapped) {
        readBox(student, cell, text, restored, source, attempt);
      } else if (topic.isPerRow() && (!text.isBlank() || layout.platform() == ExportOrigin.PLAIN)) {
        intake.skip(
            new Unmatched(
                source.toString(),
                student.id(),
                English.shorten(topic.wording(), 60),
                LeftOut.reason(topic, intake.names()),
                Answer.cut(text)));
      }
    }
  }

  private void readBox(
      Student student, String cell, String text, String restored, Source source, Attempt attempt) {
    boolean unicode = table.sheet().unicode();
    String lines = restored.isEmpty() ? text : restored;
    Exercise only = intake.names().only().orElse(null);
    if (text.isBlank() && table.isWorksheet()) {
      return; // The student may have uploaded a file instead.
    } else if (only != null && Sections.of(lines, intake.names()).isEmpty()) {
      Caveat caveat = Damage.in(cell, text, layout.platform(), only);
      intake
          .answersOf(student)
          .add(new Answer(only, text, restored, unicode, source, attempt, caveat));
    } else {
      UploadReader reader = new UploadReader(intake.names());
      reader.readTyped(new Decoded(lines, unicode), source, attempt);
      intake.add(student, reader.finish());
    }
  }

  private @Nullable Caveat caveat(String cell, String text, String match, Exercise exercise) {
    if (!match.isBlank() && !match.equals(cell)) {
      // One of the two may be the instructor's own key.
      intake.note(
          label
              + " has different texts under Answer and Answer Match. Name the students' with --answer-column.");
      return Caveat.review("The export does not show for certain which text is your answer.");
    }
    return Damage.in(cell, text, layout.platform(), exercise);
  }

  /** Rounding gives many students one id. With no name to go by, their rows would be merged. */
  private void requireOwnId(Row row, @Nullable Student student) throws InputException {
    if (student != null && student.name().isEmpty() && Cells.isRounded(student.id())) {
      Integer earlier = roundedIds.putIfAbsent(student.id(), row.number());
      if (earlier != null) {
        throw new InputException(
            table.place(row)
                + "a spreadsheet has rounded the id to "
                + student.id()
                + ", as in row "
                + earlier
                + ", so nothing tells these students apart. Export the file again, and do not save it from a spreadsheet.");
      }
    }
  }

  private boolean asks(int column) {
    return table.rows().stream()
        .limit(ROWS_SAMPLED)
        .anyMatch(
            row ->
                row.value(column).indexOf(' ') > 0
                    && !intake.names().askedBy(row.value(column)).isEmpty());
  }

  private String rest(Row row, int column) {
    int end = row.size();
    while (end > column && row.cell(end - 1).isBlank()) {
      end--;
    }
    return String.join(
        String.valueOf(table.sheet().form().delimiter()), row.cells().subList(column, end));
  }

  private int column(String flag, String name) throws InputException {
    int column = table.find(flag, name);
    if (column < 0) {
      throw new InputException(
          table.sheet().place() + ": " + flag + " " + name + " fits no column. " + table.listing());
    }
    return column;
  }
}
