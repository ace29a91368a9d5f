package dev.kleene.course;

import dev.kleene.catalog.Catalog;
import dev.kleene.language.Referee;
import dev.kleene.text.FileNames;
import dev.kleene.text.InputException;
import dev.kleene.text.NaturalOrder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The assignments of a course: one for each subfolder that has a YAML file in or below it. */
public final class CourseFolder {
  private static final long RECENT_NANOS = Duration.ofSeconds(1).toNanos();

  private final Path root;
  private final Referee referee;
  private final Consumer<String> notices;
  private final ReentrantLock scanning = new ReentrantLock();
  private volatile List<AssignmentFolder> folders = List.of();
  private volatile long scannedAt;

  public CourseFolder(Path root, Referee referee, Consumer<String> notices) throws InputException {
    this.root = root;
    this.referee = referee;
    this.notices = notices;
    try {
      scan();
    } catch (IOException e) {
      throw InputException.cannotBe("read", root, e);
    }
    if (folders.isEmpty()) {
      throw new InputException(
          root
              + ": has no assignment. Put the exercises of each in a subfolder, as in "
              + root.resolve("hw1")
              + ".");
    }
  }

  /** As their files were a second ago at most, or before a scan that is under way. */
  public List<AssignmentFolder> recent() {
    if (System.nanoTime() - scannedAt > RECENT_NANOS && scanning.tryLock()) {
      scanAndUnlock();
    }
    return folders;
  }

  /** As their files are now. */
  public List<AssignmentFolder> current() {
    scanning.lock();
    scanAndUnlock();
    return folders;
  }

  public Optional<AssignmentFolder> named(String name) {
    return recent().stream().filter(each -> each.name().equals(name)).findFirst();
  }

  private void scanAndUnlock() {
    try {
      scan();
    } catch (IOException | UncheckedIOException e) {
      scannedAt = System.nanoTime(); // They stay as they were while the folder cannot be listed.
    } finally {
      scanning.unlock();
    }
  }

  private void scan() throws IOException {
    Map<String, AssignmentFolder> known =
        folders.stream().collect(Collectors.toMap(AssignmentFolder::name, each -> each));
    List<AssignmentFolder> found = new ArrayList<>();
    try (Stream<Path> children = Files.list(root)) {
      for (Path child : children.filter(Files::isDirectory).toList()) {
        AssignmentFolder folder = known.get(FileNames.of(child));
        if (folder != null || isAssignment(child)) {
          found.add(folder != null ? folder : new AssignmentFolder(child, referee, notices));
        }
      }
    }
    found.sort(Comparator.comparing(AssignmentFolder::name, NaturalOrder::compare));
    found.forEach(AssignmentFolder::refresh);
    folders = List.copyOf(found);
    scannedAt = System.nanoTime();
  }

  /** One that cannot be read counts, so that its fault is told. */
  private static boolean isAssignment(Path folder) {
    if (FileNames.isLitter(FileNames.of(folder))) {
      return false;
    }
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return files.anyMatch(Catalog::isExerciseFile);
    } catch (IOException | UncheckedIOException e) {
      return true;
    }
  }
}
