package dev.kleene.course;

import dev.kleene.catalog.Assignment;
import dev.kleene.kind.Exercise;
import dev.kleene.language.Referee;
import dev.kleene.solution.ExercisePrompt;
import dev.kleene.text.FailureLog;
import dev.kleene.text.FileNames;
import dev.kleene.text.FileStamps;
import dev.kleene.text.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One assignment, kept in step with its files. While they have a fault it stays as it last was,
 * since a total without one of its exercises would be a wrong mark.
 */
public final class AssignmentFolder {
  private final Path folder;
  private final Referee referee;
  private final Consumer<String> notices;
  private FileStamps stamps = FileStamps.NONE;
  private volatile @Nullable OfferedAssignment offered;
  private volatile List<String> faults = List.of();
  private List<String> reported = List.of();

  AssignmentFolder(Path folder, Referee referee, Consumer<String> notices) {
    this.folder = folder;
    this.referee = referee;
    this.notices = notices;
  }

  public String name() {
    return FileNames.of(folder);
  }

  /** Empty if it has had a fault ever since the server started. */
  public Optional<OfferedAssignment> offered() {
    return Optional.ofNullable(offered);
  }

  /** For staff alone, since a fault may quote a target. */
  public List<String> faults() {
    return faults;
  }

  /** For one thread at a time. */
  void refresh() {
    if (stamps.areCurrent()) {
      return;
    }
    List<String> remarks = new ArrayList<>();
    try {
      load(remarks);
      faults = List.of();
    } catch (InputException e) {
      faults = e.faults();
    } catch (RuntimeException | StackOverflowError e) {
      FailureLog.add("reading " + folder, e);
      faults = List.of(folder + ": an internal fault: " + e);
    }
    if (!faults.isEmpty()) {
      remarks.addAll(faults);
      remarks.add(
          folder
              + (offered == null
                  ? ": not offered until that is mended."
                  : ": offered as it last was until that is mended."));
    }
    if (!remarks.equals(reported)) {
      remarks.forEach(notices);
    }
    reported = remarks;
  }

  private void load(List<String> warnings) throws InputException {
    // First, so that a save during the read counts. A folder's own stamp shows a new file.
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      stamps = FileStamps.NONE.and(files.toList()).and(stamps.stamps().keySet());
    } catch (IOException e) {
      throw InputException.cannotBe("read", folder, e);
    } catch (UncheckedIOException e) {
      throw InputException.cannotBe("read", folder, Objects.requireNonNull(e.getCause()));
    }
    Assignment assignment = Assignment.load(folder);
    Set<String> found = new LinkedHashSet<>(assignment.warnings());
    for (Exercise exercise : assignment.exercises()) {
      ExercisePrompt prompt = new ExercisePrompt(exercise);
      stamps = stamps.and(exercise.origin().attachments()).and(prompt.namedFiles());
      found.addAll(exercise.origin().warnings());
      found.addAll(prompt.warnings());
    }
    warnings.addAll(found);
    offered = new OfferedAssignment(name(), assignment, referee);
  }
}
