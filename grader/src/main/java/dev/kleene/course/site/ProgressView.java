package dev.kleene.course.site;

import dev.kleene.catalog.Assignment;
import dev.kleene.catalog.Deadline;
import dev.kleene.course.ExerciseStanding;
import dev.kleene.course.OfferedAssignment;
import dev.kleene.course.Regrade;
import dev.kleene.course.ScoreSender;
import dev.kleene.course.Standing;
import dev.kleene.course.StoredWork;
import dev.kleene.course.store.Cohort;
import dev.kleene.course.store.Extensions;
import dev.kleene.course.store.Member;
import dev.kleene.course.store.ScoreQueue.Cell;
import dev.kleene.kind.Exercise;
import dev.kleene.submission.Unmatched;
import dev.kleene.text.English;
import dev.kleene.text.NaturalOrder;
import dev.kleene.verdict.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * How a class stands on one assignment, for its staff.
 *
 * @param outdated for each exercise that has changed, how many answers an earlier version marked
 * @param warnings what staff should put right
 * @param columns of the gradebook, oldest first
 */
public record ProgressView(
    String className,
    Cohort cohort,
    OfferedAssignment assignment,
    List<Row> rows,
    List<Granted> grants,
    Map<String, Long> outdated,
    List<String> warnings,
    List<Column> columns) {
  /** How the LMS's gradebook stands to a student's total. Each is worse than those before it. */
  public enum Delivery {
    NOTHING(""),
    SENT("Sent"),
    WAITING("Waiting"),
    NO_COLUMN("No column"),
    DIFFERS("Out of date"),
    FAILED("Failed");

    public final String label;

    Delivery(String label) {
      this.label = label;
    }

    public boolean needsAttention() {
      return compareTo(WAITING) > 0;
    }
  }

  /** {@code error} is the LMS's reason, if the last try failed. */
  public record Row(Standing standing, Delivery delivery, String error) {}

  /** {@code whom} is the student's name, or says that nobody is known by that id. */
  public record Granted(Extensions.Grant grant, String whom, String due) {}

  /** One that a link to the assignment has, and how many people came by that link. */
  public record Column(String lineItem, String title, int people) {}

  static ProgressView of(
      String className, Cohort cohort, StoredWork work, List<Cell> cells, List<String> faults) {
    Map<Long, List<Cell>> byMember = cells.stream().collect(Collectors.groupingBy(Cell::member));
    List<Row> rows =
        work.standings().stream()
            .sorted(Comparator.comparing(each -> each.member().label(), NaturalOrder::compare))
            .map(each -> row(each, byMember.getOrDefault(each.member().id(), List.of())))
            .toList();
    return new ProgressView(
        className,
        cohort,
        work.assignment(),
        rows,
        work.grants().stream().map(each -> granted(each, work)).toList(),
        Regrade.outdated(work),
        warnings(work, rows, faults),
        columns(cells));
  }

  private static List<Column> columns(List<Cell> cells) {
    return cells.stream()
        .filter(cell -> !cell.lineItem().isEmpty())
        .collect(Collectors.groupingBy(Cell::lineItem, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(
            same ->
                new Column(
                    same.get(0).lineItem(), same.get(same.size() - 1).linkTitle(), same.size()))
        .toList();
  }

  /** Whether it may help to choose one column for everyone. */
  public boolean hasSplitColumns() {
    return columns.size() > 1 || (columns.size() == 1 && count(Delivery.NO_COLUMN) > 0);
  }

  private static Row row(Standing standing, List<Cell> cells) {
    List<Cell> columns = cells.stream().filter(cell -> !cell.lineItem().isEmpty()).toList();
    boolean isStranded =
        columns.isEmpty() && !standing.isEmpty() && !standing.member().cohort().isRoster();
    return columns.stream()
        .map(cell -> new Row(standing, delivery(standing, cell), cell.error()))
        .max(Comparator.comparing(Row::delivery))
        .orElseGet(() -> new Row(standing, isStranded ? Delivery.NO_COLUMN : Delivery.NOTHING, ""));
  }

  private static Delivery delivery(Standing standing, Cell cell) {
    if (!ScoreSender.isNews(standing, cell)) {
      return cell.sent().isEmpty() ? Delivery.NOTHING : Delivery.SENT;
    }
    return !cell.waiting()
        ? Delivery.DIFFERS
        : cell.error().isEmpty() ? Delivery.WAITING : Delivery.FAILED;
  }

  private static Granted granted(Extensions.Grant grant, StoredWork work) {
    Deadline deadline = work.assignment().rules().deadline();
    List<String> names =
        work.members().stream()
            .filter(each -> each.isCalled(grant.student()))
            .map(Member::label)
            .toList();
    return new Granted(
        grant,
        names.isEmpty() ? grant.student() + " (has not opened the course yet)" : English.and(names),
        grant.due() == null || deadline == null
            ? ""
            : Deadline.written(grant.due().atZone(deadline.zone())));
  }

  private static List<String> warnings(StoredWork work, List<Row> rows, List<String> faults) {
    List<String> warnings = new ArrayList<>();
    faults.forEach(
        fault ->
            warnings.add(
                "Students get the assignment as it last was, until this is mended. " + fault));
    List<String> gone = work.orphans().stream().map(Unmatched::exercise).distinct().toList();
    if (!gone.isEmpty()) {
      warnings.add(
          "The answers to "
              + English.and(gone)
              + " do not count, since no exercise has that id now. They are kept, and exported.");
    }
    List<String> replaced = Regrade.replaced(work);
    if (!replaced.isEmpty()) {
      warnings.add(
          "Some answers to "
              + English.and(replaced)
              + " were to another problem than is set now, since vary or the kind has changed. Their marks stand, and a regrade passes them over.");
    }
    List<String> lowered =
        rows.stream()
            .flatMap(
                row ->
                    row.standing.exercises().stream()
                        .filter(each -> each.counting().isRuledLower())
                        .map(each -> row.standing.member().label() + " on " + each.exercise().id()))
            .toList();
    if (!lowered.isEmpty()) {
      warnings.add(
          "A score set by hand stands, but Kleene would give more: " + English.and(lowered) + ".");
    }
    // The file serves every class, so its names may be those of another class's students.
    List<String> places =
        work.assignment().rules().extensions().stream()
            .filter(
                extension ->
                    work.members().stream().noneMatch(each -> each.isCalled(extension.student())))
            .map(Assignment.Extension::place)
            .toList();
    if (!places.isEmpty()) {
      warnings.add(
          "Nobody in this class so far has the id or email address of the extension at "
              + English.and(places)
              + ".");
    }
    return warnings;
  }

  public long started() {
    return rows.stream().filter(row -> !row.standing.isEmpty()).count();
  }

  public long openReviews() {
    return rows.stream()
        .flatMap(row -> row.standing.exercises().stream())
        .filter(ExerciseStanding::isPending)
        .count();
  }

  public long count(Delivery delivery) {
    return rows.stream().filter(row -> row.delivery == delivery).count();
  }

  /** Each reason that the LMS gave, with the students that it gave it for. */
  public Map<String, List<String>> failures() {
    return rows.stream()
        .filter(row -> row.delivery == Delivery.FAILED)
        .collect(
            Collectors.groupingBy(
                Row::error,
                LinkedHashMap::new,
                Collectors.mapping(row -> row.standing.member().label(), Collectors.toList())));
  }

  public long solved(Exercise exercise) {
    return rows.stream()
        .filter(row -> row.standing.on(exercise).counting().status() == Status.CORRECT)
        .count();
  }
}
