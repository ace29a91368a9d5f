package dev.kleene.submission;

import dev.kleene.submission.archive.Item;
import dev.kleene.submission.table.Cells;
import dev.kleene.submission.table.Heading;
import dev.kleene.submission.table.Row;
import dev.kleene.submission.table.Sheet;
import dev.kleene.submission.table.Table;
import dev.kleene.text.English;
import dev.kleene.text.InputException;
import dev.kleene.text.Unicode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A list of the class, with the columns student and name, and perhaps email and role. */
public final class RosterFile {
  private static final Pattern STAFF =
      Pattern.compile("staff|instructor|teacher|ta|teachingassistant|tutor");
  private static final Pattern STUDENT = Pattern.compile("|student|learner");

  public record Listed(Student student, boolean isStaff) {}

  private RosterFile() {}

  /** Fails with every row that could give one person another's place. */
  public static List<Listed> read(Path file) throws InputException {
    Table table = new Table(Sheet.read(Item.of(file, "")).get(0), "role"::equalsIgnoreCase);
    if (table.column(Heading.STUDENT) < 0) {
      throw new InputException(
          table.place(table.header())
              + "a roster needs the columns student and name. "
              + table.listing());
    }
    Roster roster =
        new Roster(
            table,
            new TableLayout(ExportOrigin.PLAIN, TableLayout.Shape.LONG, List.of()),
            List.of(table.column(Heading.STUDENT)));
    int role = table.where("role"::equalsIgnoreCase).stream().findFirst().orElse(-1);
    Map<String, Listed> listed = new LinkedHashMap<>();
    List<String> faults = new ArrayList<>();
    for (Row row : table.rows()) {
      if (table.repeatsHeader(row)
          || !row.hasLetterOrDigit()
          || TableReader.SUMMARY.matcher(row.value(0)).matches()) {
        continue;
      }
      Student student = roster.studentOf(row);
      String standing = Heading.key(row.value(role));
      if (student == null) {
        faults.add(table.place(row) + "the student is left blank.");
        continue;
      } else if (!STAFF.matcher(standing).matches() && !STUDENT.matcher(standing).matches()) {
        faults.add(
            table.place(row)
                + "the role must be student or staff, not "
                + English.quoted(row.value(role))
                + ".");
      }
      Listed person = new Listed(student, STAFF.matcher(standing).matches());
      Listed earlier = listed.putIfAbsent(Unicode.lowerCase(student.id()), person);
      if (Cells.isRounded(student.id())) {
        faults.add(
            table.place(row)
                + "a spreadsheet has rounded the id to "
                + student.id()
                + ". Format the column as text.");
      } else if (earlier != null && !earlier.equals(person)) {
        faults.add(
            table.place(row)
                + "an earlier row has the student "
                + student.id()
                + " too. Give each their own id.");
      }
    }
    if (listed.isEmpty() && faults.isEmpty()) {
      faults.add(file + ": lists no student.");
    }
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    return List.copyOf(listed.values());
  }
}
