package dev.kleene.web;

import dev.kleene.catalog.AssignmentFile;
import dev.kleene.catalog.Catalog;
import dev.kleene.catalog.Catalog.Entry;
import dev.kleene.kind.Exercise;
import dev.kleene.language.Referee;
import dev.kleene.solution.ExercisePrompt;
import dev.kleene.text.Decoded;
import dev.kleene.text.English;
import dev.kleene.text.FileStamps;
import dev.kleene.text.InputException;
import dev.kleene.text.Unicode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * The exercises on offer, kept in step with their files. Only a file that has changed is read
 * again. A broken one is left out, and each fault is reported once, when it appears.
 */
final class ExerciseCache {
  private static final long RECENT_NANOS = Duration.ofSeconds(1).toNanos();

  private static final Pattern FILE_KEY = Pattern.compile("(?i)(?=\\p{L})\\bfile['\"]?\\s*:");

  /**
   * One reading of an exercise file.
   *
   * @param stamps how it, its attachments and its pictures looked at the time; none if those are
   *     not known
   */
  private record Reading(FileStamps stamps, List<ServedExercise> served, List<String> remarks) {}

  private final Path root;
  private final Referee referee;
  private final Consumer<String> notices;

  /** Guards the next two fields. */
  private final ReentrantLock scanning = new ReentrantLock();

  private Map<Entry, Reading> readings = Map.of();
  private List<String> reported = List.of();
  private volatile Map<String, ServedExercise> offers = Map.of();
  private volatile long scannedAt;

  /** Throws only if there is no exercise file at all. */
  ExerciseCache(Path root, Referee referee, Consumer<String> notices) throws InputException {
    this.root = root;
    this.referee = referee;
    this.notices = notices;
    take(Catalog.entries(root), List.of(), System.nanoTime());
  }

  /** The exercises as their files are now, in their assignment's order. */
  Collection<ServedExercise> current() {
    long asked = System.nanoTime();
    scanning.lock();
    try {
      // Those who waited together share the one scan that began after they asked.
      if (scannedAt - asked <= 0) {
        scan();
      }
    } finally {
      scanning.unlock();
    }
    return offers.values();
  }

  /** The exercises as they were a second ago at most, or before a scan that is under way. */
  Collection<ServedExercise> recent() {
    if (System.nanoTime() - scannedAt > RECENT_NANOS && scanning.tryLock()) {
      try {
        scan();
      } finally {
        scanning.unlock();
      }
    }
    return offers.values();
  }

  ServedExercise current(String id) {
    current();
    return find(id);
  }

  ServedExercise recent(String id) {
    recent();
    return find(id);
  }

  private ServedExercise find(String id) {
    ServedExercise served = offers.get(key(id));
    if (served == null) {
      throw new Refusal(
          404,
          "There is no exercise \""
              + English.shorten(id, 80)
              + "\". If its file has a fault, the server's terminal says what it is.");
    }
    return served;
  }

  private void scan() {
    long began = System.nanoTime();
    try {
      take(Catalog.entries(root), List.of(), began);
    } catch (InputException e) {
      take(List.of(), e.faults(), began);
    }
  }

  private void take(List<Entry> entries, List<String> faults, long began) {
    List<String> remarks = new ArrayList<>(faults);
    Map<Entry, Reading> fresh = new HashMap<>();
    Map<String, ServedExercise> byId = new LinkedHashMap<>();
    for (Entry entry : entries) {
      Reading known = readings.get(entry);
      Reading reading = known != null && known.stamps.areCurrent() ? known : read(entry);
      fresh.put(entry, reading);
      remarks.addAll(reading.remarks);
      for (ServedExercise served : reading.served) {
        Exercise exercise = served.exercise();
        ServedExercise first = byId.putIfAbsent(key(exercise.id()), served);
        if (first != null) {
          remarks.add(
              exercise.origin().placeOf("id")
                  + ": "
                  + Catalog.repeatedId(exercise, first.exercise().origin().file()));
        }
      }
    }
    Map<String, ServedExercise> arranged = arranged(byId.values(), remarks);
    remarks.stream().filter(remark -> !reported.contains(remark)).forEach(notices);
    reported = remarks;
    readings = fresh;
    offers = arranged;
    scannedAt = began;
  }

  /** A faulty assignment.yaml costs only its order. */
  private Map<String, ServedExercise> arranged(
      Collection<ServedExercise> served, List<String> remarks) {
    List<ServedExercise> ordered = List.copyOf(served);
    try {
      for (Path file : ordered.isEmpty() ? List.<Path>of() : AssignmentFile.below(root)) {
        ordered = AssignmentFile.read(file).arrange(ordered, ServedExercise::exercise);
      }
    } catch (InputException e) {
      remarks.addAll(e.faults());
    }
    Map<String, ServedExercise> byId = new LinkedHashMap<>();
    ordered.forEach(each -> byId.put(key(each.exercise().id()), each));
    return byId;
  }

  private Reading read(Entry entry) {
    // First, so that a save during the read counts.
    FileStamps stamps = FileStamps.NONE.and(List.of(entry.file()));
    try {
      List<ServedExercise> served = new ArrayList<>();
      Set<String> warnings = new LinkedHashSet<>();
      for (Exercise exercise : entry.read()) {
        ExercisePrompt prompt = new ExercisePrompt(exercise);
        stamps = stamps.and(exercise.origin().attachments()).and(prompt.namedFiles());
        served.add(ServedExercise.of(exercise, referee));
        warnings.addAll(exercise.origin().warnings());
        warnings.addAll(prompt.warnings());
      }
      return new Reading(stamps, List.copyOf(served), List.copyOf(warnings));
    } catch (InputException e) {
      return new Reading(
          standsAlone(entry.file()) ? stamps : FileStamps.NONE, List.of(), e.faults());
    } catch (RuntimeException | StackOverflowError e) {
      // A fault of ours must cost only this exercise.
      return new Reading(stamps, List.of(), List.of(entry.file() + ": " + Errors.report(e)));
    }
  }

  /**
   * A broken exercise does not list its attachments, so one that may have any is always retried.
   */
  private static boolean standsAlone(Path file) {
    try {
      return !FILE_KEY.matcher(Decoded.read(file).text()).find();
    } catch (InputException e) {
      return false;
    }
  }

  private static String key(String id) {
    return Unicode.lowerCase(id);
  }
}
