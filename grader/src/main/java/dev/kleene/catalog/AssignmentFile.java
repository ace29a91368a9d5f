package dev.kleene.catalog;

import dev.kleene.kind.Exercise;
import dev.kleene.text.Decoded;
import dev.kleene.text.FileNames;
import dev.kleene.text.InputException;
import dev.kleene.text.Spelling;
import dev.kleene.text.Unicode;
import dev.kleene.yaml.Fault;
import dev.kleene.yaml.Findings;
import dev.kleene.yaml.Node;
import dev.kleene.yaml.YamlParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One assignment.yaml, checked.
 *
 * @param order the exercises that come first
 * @param settings all else that it says; it lists no exercises
 */
public record AssignmentFile(Path file, List<Listed> order, Assignment settings) {
  private static final Set<String> NAMES = Set.of("assignment.yaml", "assignment.yml");
  private static final Set<String> OF_AN_EXERCISE =
      Set.of("alphabet", "target", "given", "kind", "parts");

  /**
   * An exercise's id, the name of a file that gives several, or a folder, and where it stands. A
   * folder ends with a slash, since an exercise may have the name of the folder that holds it.
   */
  record Listed(String name, String place) {
    boolean isFolder() {
      return name.endsWith("/");
    }

    /** {@code folder} is a path from the assignment's own, and ends with a slash. */
    boolean holds(String folder) {
      return isFolder() && folder.regionMatches(true, 0, name, 0, name.length());
    }

    boolean isIdOf(Exercise exercise) {
      return name.equalsIgnoreCase(exercise.id());
    }

    boolean isFileOf(Exercise exercise) {
      String file = FileNames.of(exercise.origin().file());
      return name.equalsIgnoreCase(file)
          || name.equalsIgnoreCase(file.replaceFirst("\\.\\w+$", ""));
    }
  }

  /** Whether the file has the name, and is not an exercise. */
  public static boolean isOne(Path file) {
    if (!NAMES.contains(Unicode.lowerCase(FileNames.of(file)))) {
      return false;
    }
    try {
      return keysOf(Decoded.read(file).text(), file).noneMatch(OF_AN_EXERCISE::contains);
    } catch (InputException e) {
      return false; // The exercise loader will say why it cannot be read.
    }
  }

  /** A broken exercise must not pass for an assignment, so its keys are found by their look. */
  private static Stream<String> keysOf(String text, Path file) {
    try {
      return YamlParser.parse(text, new Findings(file)).pairs("").stream()
          .map(entry -> Node.keyword(entry.key().value()));
    } catch (Fault fault) {
      return Pattern.compile("([\\w-]+)['\"]?\\s*:")
          .matcher(text.replaceAll("(?m)^\\s*#.*", ""))
          .results()
          .map(key -> Node.keyword(key.group(1)));
    }
  }

  /** The file itself, or those in and below the folder; each after those further down. */
  public static List<Path> below(Path path) throws InputException {
    List<Path> files =
        Catalog.files(path).stream()
            .map(Catalog.Entry::file)
            .filter(AssignmentFile::isOne)
            .sorted(Comparator.comparingInt(file -> -file.getNameCount()))
            .toList();
    Set<Path> folders = new HashSet<>();
    for (Path file : files) {
      if (!folders.add(folderOf(file))) {
        throw new InputException(file + ": its folder has another assignment file. Keep one.");
      }
    }
    return files;
  }

  /** The one in the folder of a single exercise file, if it can be read and sets a deadline. */
  static Optional<Path> withDeadlineBeside(Path exercise) {
    for (String name : Files.isDirectory(exercise) ? Set.<String>of() : NAMES) {
      Path file = exercise.resolveSibling(name);
      try {
        if (isOne(file) && read(file).settings.deadline() != null) {
          return Optional.of(file);
        }
      } catch (InputException e) {
        return Optional.empty(); // It was not asked for, so its faults stop nothing.
      }
    }
    return Optional.empty();
  }

  public static AssignmentFile read(Path file) throws InputException {
    return AssignmentReader.read(Decoded.read(file).text(), file);
  }

  /** Fails if {@code order} names what is not among those of the exercises that are its own. */
  public void requireKnown(List<Exercise> exercises) throws InputException {
    List<Exercise> own = exercises.stream().filter(this::governs).toList();
    List<String> faults =
        order.stream()
            .filter(listed -> own.stream().noneMatch(exercise -> names(listed, exercise)))
            .map(listed -> unknown(listed, own))
            .toList();
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
  }

  private boolean names(Listed listed, Exercise exercise) {
    return listed.isIdOf(exercise)
        || listed.isFileOf(exercise)
        || listed.holds(subfolderOf(exercise));
  }

  private String unknown(Listed listed, List<Exercise> own) {
    List<String> folders =
        own.stream().map(this::subfolderOf).filter(name -> !name.isEmpty()).distinct().toList();
    List<String> known = listed.isFolder() ? folders : own.stream().map(Exercise::id).toList();
    Listed asFolder = new Listed(listed.name + "/", listed.place);
    String advice =
        folders.stream().anyMatch(asFolder::holds)
            ? "For the folder, write " + asFolder.name + "."
            : known.isEmpty() ? "" : Spelling.suggest(listed.name, known);
    return "%s: there is no exercise %s%s. %s"
        .formatted(listed.place, listed.isFolder() ? "in a folder " : "", listed.name, advice)
        .strip();
  }

  /** Its own exercises change places, those that it lists coming first. The others stay. */
  public <T> List<T> arrange(List<T> items, Function<T, Exercise> exerciseOf) {
    Iterator<T> sorted =
        items.stream()
            .filter(item -> governs(exerciseOf.apply(item)))
            .collect(
                Collectors.groupingBy(
                    item -> rank(exerciseOf.apply(item)), TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .flatMap(List::stream)
            .iterator();
    List<T> arranged = new ArrayList<>();
    items.forEach(item -> arranged.add(governs(exerciseOf.apply(item)) ? sorted.next() : item));
    return List.copyOf(arranged);
  }

  /** The closest mention counts: the id, then the file, then the innermost folder. */
  private int rank(Exercise exercise) {
    String subfolder = subfolderOf(exercise);
    return order.stream()
        .filter(listed -> listed.isIdOf(exercise))
        .findFirst()
        .or(() -> order.stream().filter(listed -> listed.isFileOf(exercise)).findFirst())
        .or(
            () ->
                order.stream()
                    .filter(listed -> listed.holds(subfolder))
                    .max(Comparator.comparingInt(listed -> listed.name.length())))
        .map(order::indexOf)
        .orElse(order.size());
  }

  /** As in "week2/extra/" on every system; empty for an exercise beside this file. */
  private String subfolderOf(Exercise exercise) {
    Path folder = folderOf(exercise.origin().file());
    return IntStream.range(folderOf(file).getNameCount(), folder.getNameCount())
        .mapToObj(depth -> folder.getName(depth) + "/")
        .collect(Collectors.joining());
  }

  private boolean governs(Exercise exercise) {
    return folderOf(exercise.origin().file()).startsWith(folderOf(file));
  }

  public static Path folderOf(Path file) {
    return Objects.requireNonNull(file.toAbsolutePath().normalize().getParent());
  }
}
