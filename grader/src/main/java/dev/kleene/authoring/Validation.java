package dev.kleene.authoring;

import dev.kleene.catalog.AssignmentFile;
import dev.kleene.catalog.Catalog;
import dev.kleene.kind.Exercise;
import dev.kleene.kind.Warnings;
import dev.kleene.language.Referee;
import dev.kleene.solution.ExercisePrompt;
import dev.kleene.text.English;
import dev.kleene.text.InputException;
import dev.kleene.text.Unicode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Checks exercise files, and tells what each key really means. */
public final class Validation {
  /**
   * What was found in one exercise, or in a file that cannot be loaded. Faults and warnings start
   * with their place.
   *
   * @param summary a headline and then facts about the key; empty if the file cannot be loaded
   */
  public record Report(List<String> summary, List<String> faults, List<String> warnings) {}

  /** How much was checked and found in all. */
  public record Totals(int exercises, int faults, int warnings) {
    public String sentence() {
      return "Checked %s: %s, %s."
          .formatted(
              English.count(exercises, "exercise"),
              English.count(faults, "fault"),
              English.count(warnings, "warning"));
    }
  }

  private final Referee referee;
  private final Map<String, Path> earlierIds = new HashMap<>();

  private Validation(Referee referee) {
    this.referee = referee;
  }

  /**
   * Hands over a report on each exercise as soon as it is made.
   *
   * @throws InputException before any report, if a path does not exist or holds no exercise
   */
  public static Totals run(List<Path> paths, Referee referee, Consumer<Report> reports)
      throws InputException {
    List<List<Catalog.Entry>> groups = new ArrayList<>();
    for (Path path : paths) {
      groups.add(AssignmentFile.isOne(path) ? List.of() : Catalog.entries(path));
    }
    Validation validation = new Validation(referee);
    Set<Path> seen = new HashSet<>();
    int exercises = 0;
    int faults = 0;
    int warnings = 0;
    for (List<Catalog.Entry> group : groups) {
      Map<String, Path> ids = new HashMap<>();
      for (Catalog.Entry entry : group) {
        if (seen.add(entry.file().toAbsolutePath().normalize().resolve(entry.part()))) {
          for (Report report : validation.check(entry, ids)) {
            exercises++;
            faults += report.faults.size();
            warnings += report.warnings.size();
            reports.accept(report);
          }
        }
      }
    }
    for (Path path : paths) {
      for (Path file : AssignmentFile.below(path)) {
        if (seen.add(file.toAbsolutePath().normalize())) {
          Report report = checkAssignment(file);
          faults += report.faults.size();
          warnings += report.warnings.size();
          reports.accept(report);
        }
      }
    }
    return new Totals(exercises, faults, warnings);
  }

  private static Report checkAssignment(Path path) {
    try {
      AssignmentFile file = AssignmentFile.read(path);
      Catalog catalog = Catalog.scan(AssignmentFile.folderOf(path));
      if (catalog.faults().isEmpty()) { // Else what it lists may be what is broken.
        file.requireKnown(catalog.exercises());
      }
      return new Report(
          Summary.of(file, file.arrange(catalog.exercises(), exercise -> exercise)),
          List.of(),
          file.settings().warnings());
    } catch (InputException e) {
      return new Report(List.of(), e.faults(), List.of());
    }
  }

  /** {@code ids} are those so far in the same folder. */
  private List<Report> check(Catalog.Entry entry, Map<String, Path> ids) {
    try {
      Set<String> told = new HashSet<>();
      return entry.read().stream().map(exercise -> check(exercise, ids, told)).toList();
    } catch (InputException e) {
      return List.of(new Report(List.of(), e.faults(), List.of()));
    }
  }

  /** {@code told} are the warnings of the file's earlier parts, which share its outer keys. */
  private Report check(Exercise exercise, Map<String, Path> ids, Set<String> told) {
    List<String> faults = new ArrayList<>();
    List<String> warnings = new ArrayList<>(Warnings.about(exercise));
    warnings.addAll(new ExercisePrompt(exercise).warnings());
    warnings.removeIf(told::contains);
    told.addAll(warnings);
    // A folder with a repeated id cannot be graded. Two folders can, each by itself.
    String id = Unicode.lowerCase(exercise.id());
    Path twin = ids.putIfAbsent(id, exercise.origin().file());
    Path distantTwin = earlierIds.putIfAbsent(id, exercise.origin().file());
    if (twin != null) {
      faults.add(exercise.origin().placeOf("id") + ": " + Catalog.repeatedId(exercise, twin));
    } else if (distantTwin != null) {
      warnings.add(exercise.origin().warning("id", Catalog.repeatedId(exercise, distantTwin)));
    }
    SelfTest trial = SelfTest.of(exercise, referee);
    faults.addAll(trial.faults());
    List<String> summary = new ArrayList<>(Summary.of(exercise));
    summary.addAll(trial.summary());
    return new Report(summary, faults, warnings);
  }
}
