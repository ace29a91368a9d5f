package dev.kleene.report.csv;

import dev.kleene.batch.GradedClass;
import dev.kleene.batch.Transcript;
import dev.kleene.kind.Exercise;
import dev.kleene.submission.IdIndex;
import dev.kleene.submission.archive.Item;
import dev.kleene.submission.table.Row;
import dev.kleene.submission.table.Sheet;
import dev.kleene.submission.table.Table;
import dev.kleene.text.InputException;
import dev.kleene.text.Numbers;
import dev.kleene.text.ReportList;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The scores that a folder of reports held before this run, to tell which a regrade changes. */
public final class EarlierScores {
  private static final EarlierScores NONE = new EarlierScores(List.of(), List.of());

  private final List<String> exercises;
  private final List<Row> rows;

  /** Each score is as grades.csv writes it: empty under review, or if that run did not have it. */
  public record Change(String student, String exercise, String before, String after) {}

  private EarlierScores(List<String> exercises, List<Row> rows) {
    this.exercises = exercises;
    this.rows = rows;
  }

  /** A grades.csv that is no longer as Kleene wrote it costs only the comparison. */
  public static EarlierScores in(Path folder, Consumer<String> warn) {
    Path file = folder.resolve(CsvReports.GRADES);
    try {
      if (!Files.isRegularFile(file) || !ReportList.in(folder).contains(CsvReports.GRADES)) {
        return NONE;
      }
      Table table = new Table(Sheet.read(Item.of(file, "")).get(0), cell -> true);
      List<String> headers =
          IntStream.range(0, table.width()).mapToObj(table.header()::value).toList();
      int total = headers.lastIndexOf("total");
      if (total > 0 && headers.get(0).equals("student")) {
        return new EarlierScores(headers.subList(1, total), table.rows());
      }
      warn.accept(file + " has lost its columns, so this run is not compared with it.");
    } catch (IOException | InputException e) {
      warn.accept(file + " cannot be read, so this run is not compared with it.");
    }
    return NONE;
  }

  /** By student and exercise. None if the folder held another class, or another homework. */
  public List<Change> changesIn(GradedClass graded) {
    List<String> now = graded.exercises().stream().map(Exercise::id).toList();
    if (Collections.disjoint(now, exercises)) {
      return List.of();
    }
    List<Column> columns =
        Stream.concat(now.stream(), exercises.stream())
            .distinct()
            .sorted()
            .map(id -> new Column(id, exercises.indexOf(id), now.indexOf(id)))
            .toList();
    Map<String, Row> earlier = byStudent(graded.transcripts());
    int students = earlier.size();
    List<Change> changes = new ArrayList<>();
    for (Transcript transcript : graded.transcripts()) {
      String student = transcript.student().id();
      compare(student, earlier.remove(student), transcript, columns, changes);
    }
    if (earlier.size() == students) {
      return List.of();
    }
    earlier.forEach((student, row) -> compare(student, row, null, columns, changes));
    changes.sort(Comparator.comparing(Change::student));
    return changes;
  }

  /** An exercise, and its index in the earlier run and in this one; -1 where it is absent. */
  private record Column(String exercise, int was, int is) {}

  private static void compare(
      String student,
      @Nullable Row row,
      @Nullable Transcript transcript,
      List<Column> columns,
      List<Change> changes) {
    for (Column column : columns) {
      String before = row == null || column.was < 0 ? "" : row.value(column.was + 1);
      String after =
          transcript == null || column.is < 0
              ? ""
              : CsvReports.score(transcript.results().get(column.is).score());
      if (!before.equals(after) && !plain(before).equals(after)) {
        changes.add(new Change(student, column.exercise, before, after));
      }
    }
  }

  /** A spreadsheet may have saved the file since, and turned 0042 into 42. */
  private Map<String, Row> byStudent(List<Transcript> transcripts) {
    IdIndex<String> index = new IdIndex<>();
    transcripts.forEach(each -> index.add(each.student().id(), each.student().id()));
    Map<String, Row> byStudent = new HashMap<>();
    for (Row row : rows) {
      List<String> found = index.find(row.value(0));
      byStudent.put(found.size() == 1 ? found.get(0) : row.value(0), row);
    }
    return byStudent;
  }

  /** As Kleene writes the number that a spreadsheet saved as 2,50. */
  private static String plain(String score) {
    return score.matches("\\d+[.,]\\d+")
        ? Numbers.plain(new BigDecimal(score.replace(',', '.')))
        : score;
  }
}
