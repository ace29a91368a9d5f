package dev.kleene.course;

import dev.kleene.catalog.Assignment;
import dev.kleene.kind.Exercise;
import dev.kleene.kind.Origin;
import dev.kleene.kind.Variation;
import dev.kleene.language.Referee;
import dev.kleene.text.Decoded;
import dev.kleene.text.Digest;
import dev.kleene.text.FileNames;
import dev.kleene.text.InputException;
import dev.kleene.web.ServedExercise;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** One assignment as its files were at one time, ready to be shown and graded. Thread-safe. */
public final class OfferedAssignment {
  /** A served variant has a grader and a drawn diagram, and a plain one is small. */
  private static final int SERVED_VARIANTS = 512;

  private static final int PLAIN_VARIANTS = 8192;

  private final String name;
  private final Assignment assignment;
  private final Referee referee;
  private final Map<String, ServedExercise> served = new HashMap<>();
  private final Map<String, Version> versions = new HashMap<>();
  private final RecentlyUsed<ServedExercise> servedVariants = new RecentlyUsed<>(SERVED_VARIANTS);
  private final RecentlyUsed<Exercise> variants = new RecentlyUsed<>(PLAIN_VARIANTS);

  /** The text of an exercise's file and of those that it names, and the digest of that. */
  record Version(String digest, String source) {
    static Version of(Origin origin) throws InputException {
      StringBuilder source = new StringBuilder(Decoded.read(origin.file()).text());
      for (Path attachment : origin.attachments()) {
        source
            .append("\n--- ")
            .append(FileNames.of(attachment))
            .append('\n')
            .append(Decoded.read(attachment).text());
      }
      return new Version(Digest.of(source.toString()), source.toString());
    }
  }

  OfferedAssignment(String name, Assignment assignment, Referee referee) throws InputException {
    this.name = name;
    this.assignment = assignment;
    this.referee = referee;
    for (Exercise exercise : assignment.exercises()) {
      served.put(exercise.id(), ServedExercise.of(exercise, referee));
      versions.put(exercise.id(), Version.of(exercise.origin()));
    }
  }

  /** That of its folder. */
  public String name() {
    return name;
  }

  public String title() {
    return assignment.title().isEmpty() ? name : assignment.title();
  }

  public Assignment rules() {
    return assignment;
  }

  public List<Exercise> exercises() {
    return assignment.exercises();
  }

  public BigDecimal points() {
    return exercises().stream().map(Exercise::points).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  public Optional<Exercise> exercise(String id) {
    return exercises().stream().filter(each -> each.id().equalsIgnoreCase(id)).findFirst();
  }

  Version version(Exercise exercise) {
    return Objects.requireNonNull(versions.get(exercise.id()));
  }

  /**
   * The exercise as one student had it; empty if it has changed so that their draw does not fit.
   */
  Optional<Exercise> variant(Exercise exercise, String drawn) {
    Variation variation = exercise.variation();
    if (variation == null || drawn.isEmpty()) {
      return variation == null && drawn.isEmpty() ? Optional.of(exercise) : Optional.empty();
    }
    try {
      return Optional.of(variants.get(exercise.id() + "\n" + drawn, () -> variation.with(drawn)));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** For one of its exercises, or a variant of one. */
  public ServedExercise served(Exercise exercise) {
    try {
      return exercise.variant().isEmpty()
          ? Objects.requireNonNull(served.get(exercise.id()))
          : servedVariants.get(exercise.problemId(), () -> ServedExercise.of(exercise, referee));
    } catch (InputException e) {
      throw new IllegalStateException("what is drawn is small enough to show", e);
    }
  }
}
