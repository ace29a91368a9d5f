package dev.kleene.report.csv;

import dev.kleene.batch.Decision;
import dev.kleene.batch.GradedAnswer;
import dev.kleene.batch.GradedClass;
import dev.kleene.batch.Lateness;
import dev.kleene.batch.Overrides;
import dev.kleene.batch.Ruling;
import dev.kleene.batch.RulingTable;
import dev.kleene.batch.Transcript;
import dev.kleene.report.ReportFolder;
import dev.kleene.submission.IdIndex;
import dev.kleene.submission.Source;
import dev.kleene.submission.Student;
import dev.kleene.submission.StudentIndex;
import dev.kleene.submission.Submissions;
import dev.kleene.submission.table.Cells;
import dev.kleene.submission.table.Row;
import dev.kleene.text.English;
import dev.kleene.text.InputException;
import dev.kleene.text.Numbers;
import dev.kleene.verdict.Status;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * review.csv: the open reviews, as an overrides file that is ready to fill in. The instructor
 * writes in it, so the rows that have been filled in are carried into the next one, with any
 * columns that were added.
 */
public final class ReviewFile {
  public static final String NAME = "review.csv";

  private static final List<String> HEADERS =
      List.of(
          "student",
          "exercise",
          "score",
          "comment",
          "points",
          "reason",
          "answer",
          "source",
          "proposed");
  private static final Set<String> VERBATIM =
      Set.of("answer", RulingTable.TRANSCRIPTION, RulingTable.HANDED_IN);

  private final List<String> headers = new ArrayList<>(HEADERS);
  private final Set<Kept> kept = new LinkedHashSet<>();
  private final Map<List<String>, List<Kept>> keptByPair = new HashMap<>();
  private final Path file;

  /**
   * A row that someone has written in.
   *
   * @param pair the ids of its student and exercise, as this class spells them
   */
  private record Kept(
      List<String> cells, List<String> pair, boolean filled, Predicate<GradedAnswer> isAbout) {}

  /**
   * Reads what is there now; fails rather than lose what it cannot read.
   *
   * @param named whether the user gave this very file as overrides
   */
  public ReviewFile(ReportFolder folder, Submissions submissions, boolean named)
      throws InputException {
    this.file = folder.path(NAME);
    if (!Files.isRegularFile(file) || file.toFile().length() == 0) {
      return;
    }
    RulingTable form;
    try {
      form = RulingTable.read(file);
    } catch (InputException e) {
      throw new InputException(
          e.getMessage()
              + "\nIt may hold your work, so Kleene will not replace it. Mend it, or move it away.");
    }
    List<Integer> columns =
        new ArrayList<>(List.of(form.student(), form.exercise(), form.score(), form.comment()));
    for (String header : HEADERS.subList(columns.size(), HEADERS.size())) {
      columns.add(form.table().where(header::equalsIgnoreCase).stream().findFirst().orElse(-1));
    }
    if (named || !columns.subList(0, HEADERS.indexOf("proposed")).contains(-1)) {
      folder.adopt(NAME);
    }
    int width =
        form.table().rows().stream().mapToInt(Row::size).reduce(form.table().width(), Math::max);
    for (int column = 0; column < width; column++) {
      if (!columns.contains(column)) {
        columns.add(column);
        headers.add(form.table().header(column));
      }
    }
    keep(form, columns, submissions);
  }

  private void keep(RulingTable form, List<Integer> columns, Submissions submissions) {
    StudentIndex students = null; // made only for a file that someone has written in
    IdIndex<String> exercises = new IdIndex<>();
    submissions.exercises().forEach(exercise -> exercises.add(exercise.id(), exercise.id()));
    for (Row row : form.table().rows()) {
      // A table in a transcription needs the indent of its first line.
      List<String> cells =
          columns.stream()
              .map(
                  column ->
                      column == form.transcription()
                          ? Cells.unguarded(row.cell(column))
                          : row.value(column))
              .toList();
      if (form.isFilled(row) || hasOwnCells(cells)) {
        students = students == null ? submissions.students() : students;
        Kept each =
            new Kept(
                cells,
                List.of(id(cells.get(0), students::find), id(cells.get(1), exercises::find)),
                form.isFilled(row),
                result -> form.isAbout(row, result));
        keep(each);
      }
    }
  }

  private void keep(Kept row) {
    kept.add(row);
    keptByPair.computeIfAbsent(row.pair, unused -> new ArrayList<>(1)).add(row);
  }

  /** Takes the place of the rows about that answer, and keeps what their other columns hold. */
  public void enter(Decision decision) {
    GradedAnswer answer = decision.answer().unruled();
    List<String> pair = List.of(decision.student().id(), answer.exercise().id());
    List<String> cells = new ArrayList<>(rowFor(decision.student(), answer));
    List<Kept> rows = keptByPair.getOrDefault(pair, new ArrayList<>());
    for (Kept earlier : rows.stream().filter(row -> row.isAbout.test(answer)).toList()) {
      rows.remove(earlier);
      kept.remove(earlier);
      for (int column = HEADERS.size(); column < earlier.cells.size(); column++) {
        set(cells, column, earlier.cells.get(column));
      }
    }
    Ruling ruling = decision.ruling();
    set(cells, "score", ruling.writtenScore());
    set(cells, "comment", ruling.comment());
    set(cells, RulingTable.TRANSCRIPTION, ruling.transcription());
    set(cells, RulingTable.HANDED_IN, ruling.handedIn());
    set(cells, RulingTable.RUBRIC, ruling.rubric());
    if (answer.source().equals(Source.NONE)) {
      set(cells, "source", RulingTable.NO_SOURCE);
    }
    boolean filled = !ruling.equals(Ruling.NONE);
    if (filled || hasOwnCells(cells)) {
      keep(new Kept(cells, pair, filled, result -> result.handedIn().equals(answer.handedIn())));
    }
  }

  /** Whether anything stands in a column that someone has added. */
  private static boolean hasOwnCells(List<String> cells) {
    return !String.join("", cells.subList(HEADERS.size(), cells.size())).isEmpty();
  }

  private void set(List<String> cells, String header, String value) {
    if (!value.isEmpty() || headers.stream().anyMatch(header::equalsIgnoreCase)) {
      set(cells, column(header), value);
    }
  }

  private static void set(List<String> cells, int column, String value) {
    cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
    cells.set(column, value);
  }

  /** It is added at the end if the file does not have it yet. */
  private int column(String header) {
    for (int column = 0; column < headers.size(); column++) {
      if (headers.get(column).equalsIgnoreCase(header)) {
        return column;
      }
    }
    headers.add(header);
    return headers.size() - 1;
  }

  private static String id(String typed, Function<String, List<String>> find) {
    List<String> found = find.apply(typed);
    return found.size() == 1 ? found.get(0) : typed;
  }

  /** A warning, if the file holds scores that this run was not told to use. */
  public Optional<String> unused(Overrides overrides) {
    long count =
        kept.stream()
            .filter(row -> row.filled && !overrides.covers(row.pair.get(0), row.pair.get(1)))
            .count();
    return count == 0
        ? Optional.empty()
        : Optional.of(
            file
                + " holds "
                + English.count(count, "score")
                + " that this run did not use. To use what it holds, add --overrides "
                + file
                + ".");
  }

  public void write(GradedClass graded, ReportFolder folder) throws InputException {
    folder.writeBytes(NAME, out -> write(graded, out));
  }

  private void write(GradedClass graded, OutputStream out) throws IOException {
    if (graded.transcripts().stream()
        .flatMap(each -> each.results().stream())
        .anyMatch(result -> result.lateness().state() == Lateness.State.UNKNOWN)) {
      column(RulingTable.HANDED_IN);
    }
    CsvWriter csv = CsvWriter.report(out, headers);
    for (Kept row : kept) {
      write(csv, row.cells);
    }
    for (Transcript transcript : graded.transcripts()) {
      String student = transcript.student().id();
      for (GradedAnswer result : transcript.results()) {
        if (result.status() == Status.REVIEW && !hasRow(student, result)) {
          write(csv, rowFor(transcript.student(), result));
        }
      }
    }
  }

  private static List<String> rowFor(Student student, GradedAnswer result) {
    return List.of(
        student.id(),
        result.exercise().id(),
        "",
        "",
        Numbers.plain(result.exercise().points()),
        (result.verdict().feedback() + " " + result.note()).strip(),
        result.handedIn(),
        result.source().toString(),
        result.proposed().map(Numbers::plain).orElse(""));
  }

  /** A row about an earlier answer does not stand in for the one that is open now. */
  private boolean hasRow(String student, GradedAnswer result) {
    return keptByPair.getOrDefault(List.of(student, result.exercise().id()), List.of()).stream()
        .anyMatch(each -> each.isAbout.test(result));
  }

  /** This file goes through a spreadsheet and comes back, so an id such as 0042 is guarded too. */
  private void write(CsvWriter csv, List<String> row) throws IOException {
    for (int column = 0; column < headers.size(); column++) {
      String cell = column < row.size() ? row.get(column) : "";
      if (VERBATIM.contains(headers.get(column))
          || (column < 2 && !cell.matches("[1-9]\\d{0,10}"))) {
        csv.verbatim(cell);
      } else {
        csv.text(cell);
      }
    }
    csv.end();
  }
}
