package dev.kleene.lms.gradebook;

import dev.kleene.submission.IdIndex;
import dev.kleene.submission.Student;
import dev.kleene.submission.table.Cells;
import dev.kleene.submission.table.Heading;
import dev.kleene.submission.table.Row;
import dev.kleene.submission.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds a student's row in a gradebook. An identifier is compared only with its own kind, since one
 * student's number on the platform may be another's at the registry. A name is the last resort.
 */
final class Enrolment {
  private static final List<Heading> KINDS =
      List.of(Heading.PARTICIPANT, Heading.ID, Heading.NUMBER, Heading.USERNAME, Heading.EMAIL);

  private final Map<Heading, Integer> columns = new EnumMap<>(Heading.class);
  private final Map<Heading, IdIndex<Row>> index = new EnumMap<>(Heading.class);
  private final int groupColumn;
  private final List<Row> rows = new ArrayList<>();
  private final List<Integer> nameColumns = new ArrayList<>();

  enum Basis {
    IDENTIFIER,
    /** An identifier, but for its letter case or its leading zeros. */
    SPELLING,
    NAME,
    /** The work is a group's, and the rows are its members. */
    GROUP
  }

  /** The rows that may be a student's, and what says so. */
  record Match(List<Row> rows, Basis basis) {
    boolean isCertain() {
      return rows.size() == 1 || basis == Basis.GROUP;
    }
  }

  Enrolment(Table table) {
    this.groupColumn = table.column(Heading.GROUP);
    KINDS.stream()
        .filter(kind -> table.column(kind) >= 0)
        .forEach(kind -> columns.put(kind, table.column(kind)));

    for (Heading heading :
        List.of(Heading.STUDENT, Heading.NAME, Heading.FIRST_NAME, Heading.LAST_NAME)) {
      if (table.column(heading) >= 0 && (nameColumns.isEmpty() || heading == Heading.LAST_NAME)) {
        nameColumns.add(table.column(heading));
      }
    }
    for (Row row : table.rows()) {
      if (!GradeColumns.isPointsPossible(table, row) && !describe(row).isEmpty()) {
        rows.add(row);
        columns.forEach((kind, column) -> add(kind, key(kind, row.value(column)), row));
        add(Heading.NAME, nameKey(name(row)), row);
        if (table.isWorksheet()) {
          add(Heading.GROUP, groupKey(row.value(table.column(Heading.GROUP))), row);
        }
      }
    }
  }

  /** The rows that are about a student. */
  List<Row> rows() {
    return rows;
  }

  /** The name in a row, or else an identifier. */
  String describe(Row row) {
    String name = name(row);
    return !name.isEmpty()
        ? name
        : columns.values().stream()
            .map(row::value)
            .filter(cell -> !cell.isEmpty())
            .findFirst()
            .orElse("");
  }

  /**
   * The student in a row. The id is the first identifier there, by {@code preferred} and then by
   * kind.
   */
  Student studentIn(Row row, List<Heading> preferred) {
    Map<Heading, String> handles = new EnumMap<>(Heading.class);
    columns.forEach((kind, column) -> handles.put(kind, key(kind, row.value(column))));
    handles.values().removeIf(String::isEmpty);
    String id =
        Stream.concat(preferred.stream(), KINDS.stream())
            .map(handles::get)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(name(row));
    return new Student(id, id.equals(name(row)) ? "" : name(row), handles);
  }

  /** The kinds of identifier in this row that the student's id is. */
  List<Heading> kindsOfId(Student student, Row row) {
    return KINDS.stream().filter(kind -> lookUp(kind, student.id(), false).contains(row)).toList();
  }

  Match find(Student student) {
    // Moodle names a group's folder like a student's, but the number in it is not a participant's.
    String name = student.name().isEmpty() ? student.id() : student.name();
    List<Row> members = indexed(Heading.GROUP).exactly(groupKey(name));
    if (!members.isEmpty()) {
      boolean oneGroup =
          members.stream().map(row -> row.value(groupColumn)).distinct().count() == 1;
      return new Match(members, oneGroup ? Basis.GROUP : Basis.NAME);
    }
    for (Basis basis : List.of(Basis.IDENTIFIER, Basis.SPELLING)) {
      List<Row> found = byIdentifier(student, basis == Basis.IDENTIFIER);
      if (!found.isEmpty()) {
        return new Match(found, basis);
      }
    }
    List<Row> namesakes = indexed(Heading.NAME).exactly(nameKey(name));
    return new Match(
        namesakes.stream().filter(row -> !contradicts(row, student)).toList(), Basis.NAME);
  }

  private List<Row> byIdentifier(Student student, boolean exactly) {
    for (Heading kind : KINDS) {
      List<Row> found =
          lookUp(kind, student.handles().getOrDefault(kind, ""), exactly).stream()
              .filter(row -> kind != Heading.PARTICIPANT || mayBeParticipant(row, student))
              .toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    Set<Row> found = new LinkedHashSet<>();
    if (!student.handles().containsValue(student.id())) {
      // An id from a plain form may be of any kind.
      for (Heading kind : KINDS) {
        if (kind != Heading.PARTICIPANT || student.id().matches("(?i)(participant )?\\d+")) {
          found.addAll(lookUp(kind, student.id(), exactly));
        }
      }
    }
    // Many logins are the e-mail address.
    found.addAll(
        lookUp(Heading.USERNAME, student.handles().getOrDefault(Heading.EMAIL, ""), exactly));
    found.addAll(
        lookUp(Heading.EMAIL, student.handles().getOrDefault(Heading.USERNAME, ""), exactly));
    return List.copyOf(found);
  }

  /** Another name shows that the number is a group's, or is from another assignment. */
  private boolean mayBeParticipant(Row row, Student student) {
    return student.name().isEmpty()
        || name(row).isEmpty()
        || Heading.key(row.value(columns.getOrDefault(Heading.PARTICIPANT, -1)))
            .startsWith(Heading.key(student.name()))
        || Student.mayBeSameName(student.name(), name(row));
  }

  /** Whether an identifier shows that the row is a namesake's. */
  private boolean contradicts(Row row, Student student) {
    return student.handles().keySet().stream()
        .filter(kind -> !key(kind, student.handles().getOrDefault(kind, "")).isEmpty())
        .anyMatch(kind -> !key(kind, row.value(columns.getOrDefault(kind, -1))).isEmpty());
  }

  private List<Row> lookUp(Heading kind, String value, boolean exactly) {
    return exactly ? indexed(kind).exactly(key(kind, value)) : indexed(kind).find(key(kind, value));
  }

  private IdIndex<Row> indexed(Heading kind) {
    return index.computeIfAbsent(kind, unused -> new IdIndex<>());
  }

  private void add(Heading kind, String key, Row row) {
    indexed(kind).add(key, row);
  }

  private String name(Row row) {
    return String.join(" ", nameColumns.stream().map(row::value).toList()).strip();
  }

  /** Empty for an id that a spreadsheet rounded, which may be anybody's. */
  private static String key(Heading kind, String value) {
    return Cells.isRounded(value) ? "" : Student.handle(kind, value);
  }

  /** As Moodle writes a group's name into a folder's. All other punctuation tells groups apart. */
  private static String groupKey(String name) {
    return name.replace('_', ' ')
        .replaceAll("[&<>\"`|':\\\\/]", "")
        .replaceAll("\\s+", " ")
        .strip();
  }

  /** The same for "Lee, Ann" and "Ann Lee". */
  private static String nameKey(String name) {
    List<String> parts = Arrays.asList(name.split(",", 2));
    return Heading.key(parts.size() == 2 ? parts.get(1) + parts.get(0) : name);
  }
}
