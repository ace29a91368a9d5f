package dev.kleene.submission;

import dev.kleene.submission.table.Heading;
import dev.kleene.submission.table.Row;
import dev.kleene.submission.table.Table;
import dev.kleene.text.InputException;
import dev.kleene.text.Unicode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Says which student each row of a table is about. A name alone is trusted only if it is unique.
 */
final class Roster {
  private static final List<Heading> HANDLES =
      List.of(Heading.PARTICIPANT, Heading.EMAIL, Heading.USERNAME, Heading.NUMBER, Heading.ID);

  private final Table table;
  private final int statusColumn;
  private final List<Integer> chosen;
  private final Map<Heading, Integer> handles = new EnumMap<>(Heading.class);
  private final List<Heading> preference = new ArrayList<>(HANDLES);
  private final List<Integer> nameColumns = new ArrayList<>();
  private final Set<String> sharedNames = new HashSet<>();

  /** {@code chosen} are the columns of {@code --student-column}, if any. */
  Roster(Table table, TableLayout layout, List<Integer> chosen) throws InputException {
    this.table = table;
    this.statusColumn = table.column(Heading.STATUS);
    Set<Integer> answers = new HashSet<>();
    layout.questions().forEach(question -> answers.add(question.column()));
    for (Heading heading : HANDLES) {
      filled(heading, answers).forEach(column -> handles.putIfAbsent(heading, column));
    }
    int student = table.column(Heading.STUDENT);
    if (layout.platform() == ExportOrigin.CANVAS || layout.platform() == ExportOrigin.NEW_QUIZZES) {
      preference.add(0, Heading.ID);
    } else if (table.columns(Heading.TIME).size() > 1
        || (student >= 0 && !holdsNames(student, layout))) {
      handles.remove(Heading.ID); // Microsoft Forms numbers its rows, and so may anyone.
    }
    filled(Heading.FIRST_NAME, answers).stream().limit(1).forEach(nameColumns::add);
    filled(Heading.LAST_NAME, answers).stream().limit(1).forEach(nameColumns::add);
    if (nameColumns.size() < 2) {
      filled(Heading.NAME, answers).stream().limit(1).forEach(nameColumns::add);
    }
    if (chosen.isEmpty() && student >= 0 && isSharedByTwo(student)) {
      nameColumns.clear();
      nameColumns.add(student);
      student = -1;
    }
    this.chosen = chosen.isEmpty() && student >= 0 ? List.of(student) : chosen;
    if (this.chosen.isEmpty()
        && handles.isEmpty()
        && nameColumns.isEmpty()
        && !table.rows().isEmpty()) {
      throw new InputException(
          table.sheet().place()
              + ": no column says who the student is. Name one with --student-column. "
              + table.listing());
    } else if (this.chosen.isEmpty()) {
      findSharedNames(layout);
    }
  }

  /** The names that stand in several rows, which may be attempts or may be several people. */
  Set<String> sharedNames() {
    return sharedNames;
  }

  /** Whether the user named this column as the one that says who a row is about. */
  boolean reads(int column) {
    return chosen.contains(column);
  }

  /** Null if the row names nobody. */
  @Nullable Student studentOf(Row row) {
    if (!row.hasLetterOrDigit()) {
      return null; // A rule or a fence around a pasted table.
    }
    String id = joined(row, chosen);
    String name = joined(row, nameColumns);
    if (handles.isEmpty() && !chosen.isEmpty()) {
      return id.isEmpty() ? null : new Student(id, name.equals(id) ? "" : name, Map.of());
    }
    Map<Heading, String> known = handlesOf(row);
    for (Heading heading : preference) {
      id = id.isEmpty() ? known.getOrDefault(heading, "") : id;
    }
    if (id.isEmpty()) {
      id = sharedNames.contains(name) ? name + " (row " + row.number() + ")" : name;
    }
    return id.isEmpty() ? null : new Student(id, name.equals(id) ? "" : name, known);
  }

  /** In Moodle's "all tries", the later rows of an attempt repeat only the name and the time. */
  boolean continues(Row row, Row previous, int timeColumn) {
    return !row.cell(timeColumn).isEmpty()
        && row.cell(timeColumn).equals(previous.cell(timeColumn))
        && previous.cell(statusColumn).isEmpty()
        && joined(row, nameColumns).equals(joined(previous, nameColumns))
        && row.cell(handles.getOrDefault(Heading.EMAIL, -1)).isEmpty()
        && handlesOf(previous).entrySet().containsAll(handlesOf(row).entrySet());
  }

  private Map<Heading, String> handlesOf(Row row) {
    Map<Heading, String> known = new EnumMap<>(Heading.class);
    handles.forEach(
        (heading, column) -> {
          String handle = Student.handle(heading, row.value(column));
          if (!handle.isEmpty()) {
            known.put(heading, handle);
          }
        });
    return known;
  }

  private List<Integer> filled(Heading heading, Set<Integer> answers) {
    return table.columns(heading).stream()
        .filter(column -> !answers.contains(column))
        .filter(
            column ->
                table.rows().stream()
                    .anyMatch(row -> !Student.handle(heading, row.value(column)).isEmpty()))
        .toList();
  }

  private boolean holdsNames(int column, TableLayout layout) {
    return layout.shape() != TableLayout.Shape.LONG
        && table.rows().stream().anyMatch(row -> row.value(column).indexOf(' ') > 0);
  }

  /** Whether rows that agree in this column differ in a better identifier. */
  private boolean isSharedByTwo(int column) {
    for (int handle : handles.values()) {
      Map<String, String> seen = new HashMap<>();
      for (Row row : table.rows()) {
        String value = Unicode.lowerCase(row.value(handle));
        if (!value.isEmpty()
            && !seen.computeIfAbsent(row.value(column), unused -> value).equals(value)) {
          return true;
        }
      }
    }
    return false;
  }

  private void findSharedNames(TableLayout layout) {
    int attempt = table.column(Heading.ATTEMPT);
    int time = table.column(Heading.TIME);
    int exercise = layout.shape() == TableLayout.Shape.LONG ? table.column(Heading.EXERCISE) : -1;
    Set<List<String>> seen = new HashSet<>();
    Row previous = table.header();
    for (Row row : table.rows()) {
      String name = handlesOf(row).isEmpty() ? joined(row, nameColumns) : "";
      boolean sameAttempt =
          layout.platform() == ExportOrigin.MOODLE && continues(row, previous, time);
      if (!name.isEmpty()
          && !sameAttempt
          && !seen.add(List.of(name, row.value(attempt), row.value(exercise)))) {
        sharedNames.add(name);
      }
      previous = row;
    }
  }

  private static String joined(Row row, List<Integer> columns) {
    String joined = "";
    for (int column : columns) {
      joined = joined.isEmpty() ? row.value(column) : (joined + " " + row.value(column)).strip();
    }
    return joined;
  }
}
