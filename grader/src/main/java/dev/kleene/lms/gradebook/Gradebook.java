package dev.kleene.lms.gradebook;

import dev.kleene.batch.GradedClass;
import dev.kleene.batch.Transcript;
import dev.kleene.kind.Exercise;
import dev.kleene.lms.gradebook.Filling.Remark;
import dev.kleene.report.ReportFolder;
import dev.kleene.report.csv.CsvWriter;
import dev.kleene.submission.ClassList;
import dev.kleene.submission.HandIn;
import dev.kleene.submission.Source;
import dev.kleene.submission.Student;
import dev.kleene.submission.Unmatched;
import dev.kleene.submission.archive.Item;
import dev.kleene.submission.table.Heading;
import dev.kleene.submission.table.Row;
import dev.kleene.submission.table.Sheet;
import dev.kleene.submission.table.Table;
import dev.kleene.submission.table.Times;
import dev.kleene.text.English;
import dev.kleene.text.FileNames;
import dev.kleene.text.InputException;
import dev.kleene.text.ReportList;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A gradebook from Canvas, Moodle, Blackboard or Brightspace. Its copy differs only in the bytes of
 * the cells of students who have a grade, since on some platforms a blank erases what was there.
 */
public final class Gradebook {
  private final Item file;
  private final byte[] bytes;
  private final Table table;
  private final Enrolment enrolment;
  private final List<ColumnToFill> entries;

  /** What the instructor must be told. */
  public record Outcome(Path copy, List<Unmatched> unmatched, List<String> notes) {}

  private Gradebook(Item file, byte[] bytes, Table table, List<ColumnToFill> entries) {
    this.bytes = bytes;
    this.file = file;
    this.table = table;
    this.enrolment = new Enrolment(table);
    this.entries = entries;
  }

  /**
   * Reads the file and settles which columns to fill, so that a fault shows before any grading.
   *
   * @param column the column for the total, if the user named one
   * @param scales whether to scale scores to a maximum that the file states
   * @param exercises those that the submissions answer
   * @param all those that the user named
   */
  public static Gradebook read(
      Path path,
      @Nullable String column,
      boolean scales,
      List<Exercise> exercises,
      List<Exercise> all)
      throws InputException {
    Item file = Item.of(path, FileNames.of(path));
    byte[] bytes;
    try {
      bytes = file.whole(Sheet.MEGABYTES);
    } catch (IOException e) {
      throw InputException.cannotBe("read", path, e);
    }
    Table table = new Table(Sheet.read(file.holding(bytes)).get(0), cell -> false);
    Set<String> answered = exercises.stream().map(Exercise::id).collect(Collectors.toSet());
    List<Exercise> absent = all.stream().filter(each -> !answered.contains(each.id())).toList();
    if (table.isWorksheet() && table.column(Heading.SCALE) >= 0) {
      throw new InputException(
          path
              + ": this assignment is graded on a scale, which takes no points. Set its grade type to Point.");
    }
    Gradebook gradebook =
        new Gradebook(
            file, bytes, table, ColumnToFill.choose(table, column, scales, exercises, absent));
    if (gradebook.enrolment.rows().isEmpty()) {
      throw new InputException(path + ": lists no students. " + table.listing());
    }
    return gradebook;
  }

  /** Whether an earlier run left a filled-in copy in this folder of reports. */
  public static boolean wasFilledInto(Path folder) throws InputException {
    try {
      return ReportList.in(folder).stream().anyMatch(name -> name.startsWith("gradebook."));
    } catch (IOException e) {
      throw InputException.cannotBe("read", folder, e);
    }
  }

  /**
   * Whether it is Moodle's grading worksheet, whose rows are the participants of one assignment.
   */
  public boolean isWorksheet() {
    return table.isWorksheet();
  }

  /** The rows of these students, and who else it lists. */
  public ClassList classList(List<Student> students) {
    RowMatching matching = RowMatching.of(students, enrolment);
    // A worksheet's other time, when a grade last changed, has no such heading.
    int timeColumn = table.isWorksheet() ? table.column(Heading.TIME) : -1;
    Times times = Times.in(table, timeColumn);
    Map<String, List<ClassList.Member>> rows = new HashMap<>();
    List<Heading> kinds = List.of();
    for (Row row : enrolment.rows()) {
      Student student = matching.rows().get(row);
      if (student != null) {
        kinds = kinds.isEmpty() ? enrolment.kindsOfId(student, row) : kinds;
        rows.computeIfAbsent(student.id(), unused -> new ArrayList<>(1))
            .add(
                new ClassList.Member(
                    enrolment.studentIn(row, kinds), HandIn.in(times, row.value(timeColumn))));
      }
    }
    Set<String> taken =
        students.stream().map(Student::id).collect(Collectors.toCollection(HashSet::new));
    List<Student> absent = new ArrayList<>();
    for (Row row : matching.unclaimed()) {
      Student listed = enrolment.studentIn(row, kinds);
      String id =
          !listed.id().isEmpty() && taken.add(listed.id())
              ? listed.id()
              : (listed.id() + " (row " + row.number() + ")").strip();
      absent.add(new Student(id, listed.name(), listed.handles()));
    }
    return new ClassList(rows, absent);
  }

  /** Writes the filled-in copy among the reports. */
  public Outcome fill(GradedClass graded, ReportFolder folder) throws InputException {
    String name = file.extension().equals("xls") ? "gradebook.xls" : "gradebook.csv";

    Map<String, Transcript> transcripts = new HashMap<>();
    graded.transcripts().forEach(each -> transcripts.put(each.student().id(), each));
    RowMatching matching =
        RowMatching.of(graded.transcripts().stream().map(Transcript::student).toList(), enrolment);
    List<Unmatched> unmatched = new ArrayList<>();
    for (RowMatching.Refusal refusal : matching.refused()) {
      unmatched.add(new Unmatched(file.label(), refusal.student().id(), "", refusal.reason(), ""));
    }
    Map<Row, Filling> filled = new LinkedHashMap<>();
    List<Row> absent = new ArrayList<>();
    for (Row row : enrolment.rows()) {
      Student student = matching.rows().get(row);
      Transcript transcript = student == null ? null : transcripts.get(student.id());
      if (transcript == null || transcript.isEmpty()) {
        absent.add(row);
        String reason =
            (transcript == null
                    ? "No submission matches this row of the gradebook"
                    : "The student handed in nothing that could be graded")
                + ", so the row is left as it was.";
        String source = new Source(file.label(), row.number()).toString();
        unmatched.add(new Unmatched(source, enrolment.describe(row), "", reason, ""));
      } else {
        filled.put(row, new Filling(table, row, entries, transcript));
      }
    }
    if (table.sheet().form().workbook()) {
      folder.writeBytes(name, out -> writeAsCsv(out, filled));
    } else {
      folder.write(name, edited(filled));
    }
    return new Outcome(
        folder.path(name), unmatched, notes(folder.path(name), matching, filled, absent));
  }

  private List<String> notes(
      Path copy, RowMatching matching, Map<Row, Filling> filled, List<Row> absent) {
    List<String> notes = new ArrayList<>();
    notes.add(
        "Filled in %s. It has grades for %s in %s."
            .formatted(
                copy,
                English.count(
                    filled.values().stream().filter(Filling::isGraded).count(), "student"),
                English.and(
                    entries.stream()
                        .map(entry -> table.describe(entry.column().index()))
                        .toList())));
    list(
        notes,
        "Graded, but not matched to a row of the gradebook: ",
        matching.refused().stream().map(refusal -> describe(refusal.student())));
    list(
        notes,
        "Matched to the gradebook by name alone: ",
        matching.byName().stream().map(Gradebook::describe));
    table.sheet().doubt().ifPresent(notes::add);
    entries.forEach(entry -> entry.scaleNote(table).ifPresent(notes::add));
    for (Remark remark : Remark.values()) {
      list(
          notes,
          remark.lead,
          filled.entrySet().stream()
              .filter(each -> each.getValue().remarks().contains(remark))
              .map(each -> enrolment.describe(each.getKey())));
    }
    list(notes, "In the gradebook, with no submission: ", absent.stream().map(enrolment::describe));
    return notes;
  }

  private static String describe(Student student) {
    return student.id().contains(student.name())
        ? student.id()
        : student.id() + " (" + student.name() + ")";
  }

  private byte[] edited(Map<Row, Filling> filled) {
    Map<Integer, Map<Integer, String>> cells = new HashMap<>();
    filled.forEach(
        (row, filling) -> {
          Map<Integer, String> changes = new HashMap<>(filling.changes());
          changes.replaceAll((column, cell) -> CsvWriter.cell(cell, table.sheet().form()));
          cells.put(row.number(), changes);
        });
    return table.sheet().edited(bytes, cells);
  }

  private void writeAsCsv(OutputStream out, Map<Row, Filling> filled) throws IOException {
    CsvWriter csv = CsvWriter.report(out, table.header().cells());
    for (Row row : table.rows()) {
      Map<Integer, String> changes = filled.containsKey(row) ? filled.get(row).changes() : Map.of();
      for (int column = 0; column < Math.max(table.width(), row.size()); column++) {
        csv.raw(changes.getOrDefault(column, row.cell(column)));
      }
      csv.end();
    }
  }

  private static void list(List<String> notes, String lead, Stream<String> names) {
    // In a list, "Lee, Ann" would read as two people.
    List<String> students =
        names.map(name -> name.replaceFirst("^([^,(]+), ([^,(]+)$", "$2 $1")).toList();
    if (!students.isEmpty()) {
      notes.add(lead + English.and(students) + ".");
    }
  }
}
