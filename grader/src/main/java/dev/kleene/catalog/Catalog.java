package dev.kleene.catalog;

import dev.kleene.kind.Exercise;
import dev.kleene.text.Decoded;
import dev.kleene.text.FileNames;
import dev.kleene.text.InputException;
import dev.kleene.text.NaturalOrder;
import dev.kleene.text.Unicode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The exercises in a file or below a folder, and the faults of the files that cannot be used.
 *
 * @param exercises in the natural order of their files' paths
 */
public record Catalog(List<Exercise> exercises, List<String> faults) {
  /** An exercise file, its folder below the root, and the one part that is wanted, if any. */
  public record Entry(Path file, String topic, String part) {
    public Entry(Path file, String topic) {
      this(file, topic, "");
    }

    /** The file's exercise, or its parts. */
    public List<Exercise> read() throws InputException {
      return new PartChoice(file, part).among(readAll());
    }

    private List<Exercise> readAll() throws InputException {
      if (AssignmentFile.isOne(file)) {
        throw new InputException(file + ": this describes an assignment, and is not an exercise.");
      }
      Decoded decoded = Decoded.read(file);
      try {
        return ExerciseReader.readAll(decoded.text(), file, topic);
      } catch (InputException e) {
        String cause =
            !isExerciseFile(file)
                ? " An exercise is a YAML file, and this may not be one."
                : decoded.unicode() || decoded.text().chars().allMatch(c -> c < 0x80)
                    ? ""
                    : " The file is not UTF-8, so a sign such as ε may be misread: save it as UTF-8.";
        List<String> faults = new ArrayList<>(e.faults());
        faults.set(0, faults.get(0) + cause);
        throw new InputException(faults);
      }
    }
  }

  /** All the exercises at {@code path} in their assignment's order, or every fault in them. */
  public static List<Exercise> load(Path path) throws InputException {
    return Assignment.load(path).exercises();
  }

  /** The one exercise in {@code file}, or the part that it names, as q1.yaml#b does. */
  public static Exercise loadOne(Path file) throws InputException {
    PartChoice choice = PartChoice.of(file);
    return choice.only(choice.load());
  }

  /** Keeps what can be used. Throws only if there is no exercise file at all. */
  public static Catalog scan(Path path) throws InputException {
    return of(entries(path));
  }

  public static Catalog of(List<Entry> entries) {
    List<Exercise> exercises = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    Map<String, Exercise> byId = new HashMap<>();
    for (Entry entry : entries) {
      try {
        for (Exercise exercise : entry.read()) {
          // Columns and file names are matched in any letter case, so ids must differ by more.
          Exercise first = byId.putIfAbsent(Unicode.lowerCase(exercise.id()), exercise);
          if (first == null) {
            exercises.add(exercise);
          } else {
            faults.add(
                exercise.origin().placeOf("id")
                    + ": "
                    + repeatedId(exercise, first.origin().file()));
          }
        }
      } catch (InputException e) {
        faults.addAll(e.faults());
      }
    }
    return new Catalog(List.copyOf(exercises), List.copyOf(faults));
  }

  /** What to say of an exercise that has the id of the one in {@code earlier}. */
  public static String repeatedId(Exercise exercise, Path earlier) {
    return "the id %s is repeated from %s. Rename one file, or give it another id."
        .formatted(exercise.id(), earlier);
  }

  /** The file itself, or the .yaml and .yml files below the folder, less any assignment.yaml. */
  public static List<Entry> entries(Path path) throws InputException {
    return entries(List.of(path));
  }

  /** Among other paths, as a shell's wildcard gives them, one may be an assignment.yaml. */
  public static List<Entry> entries(List<Path> paths) throws InputException {
    List<Entry> entries = new ArrayList<>();
    for (Path path : paths) {
      List<Entry> own =
          files(path).stream().filter(each -> !AssignmentFile.isOne(each.file)).toList();
      if (own.isEmpty() && Files.isDirectory(path)) {
        throw new InputException(
            path + ": holds no exercise. An exercise is a .yaml or .yml file.");
      }
      entries.addAll(own);
    }
    if (entries.isEmpty() && !paths.isEmpty()) {
      throw new InputException(
          paths.get(0) + ": this describes an assignment. Name the folder that holds it.");
    }
    return entries;
  }

  static List<Entry> files(Path path) throws InputException {
    List<Entry> entries = new ArrayList<>();
    PartChoice named = PartChoice.of(path);
    if (Files.isDirectory(path)) {
      collect(path, "", new HashSet<>(), entries);
    } else if (Files.exists(named.file())) {
      entries.add(new Entry(named.file(), "", named.part()));
    } else {
      throw new InputException(path + ": no such file or folder");
    }
    return entries;
  }

  public static boolean isExerciseFile(Path file) {
    String name = Unicode.lowerCase(FileNames.of(file));
    return name.endsWith(".yaml") || name.endsWith(".yml");
  }

  private static void collect(Path folder, String topic, Set<Path> seen, List<Entry> into)
      throws InputException {
    List<Path> children;
    try (Stream<Path> listing = Files.list(folder)) {
      children =
          seen.add(folder.toRealPath())
              ? listing.sorted(Comparator.comparing(FileNames::of, NaturalOrder::compare)).toList()
              : List.of();
    } catch (IOException e) {
      throw InputException.cannotBe("read", folder, e);
    } catch (UncheckedIOException e) {
      throw InputException.cannotBe("read", folder, Objects.requireNonNull(e.getCause()));
    }
    for (Path child : children) {
      String name = FileNames.of(child);
      if (FileNames.isLitter(name)) {
        continue;
      }
      if (Files.isDirectory(child)) {
        collect(child, topic.isEmpty() ? name : topic + "/" + name, seen, into);
      } else if (isExerciseFile(child)) {
        into.add(new Entry(child, topic));
      }
    }
  }
}
