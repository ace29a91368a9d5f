package dev.kleene.verdict;

import dev.kleene.automata.Difference;
import dev.kleene.automata.Word;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The shortest counterexample on each side, first in the alphabet's order; null where there is
 * none.
 *
 * @param extra wrongly accepted
 * @param missing wrongly rejected
 */
public record Witnesses(@Nullable Word extra, @Nullable Word missing) {
  public static final Witnesses NONE = new Witnesses(null, null);

  public static Witnesses of(Difference difference) {
    return new Witnesses(
        difference.shortestExtra().orElse(null), difference.shortestMissing().orElse(null));
  }

  /** Written out, since a record's own costs a short run a sixth of its time on the first call. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Witnesses that
        && Objects.equals(extra, that.extra)
        && Objects.equals(missing, that.missing);
  }

  /** A factor of 31, which words use within themselves, would make many pairs collide. */
  @Override
  public int hashCode() {
    return 0x9E3779B9 * Objects.hashCode(extra) + Objects.hashCode(missing);
  }

  public boolean isEmpty() {
    return extra == null && missing == null;
  }

  /** For a student, about a subject such as "Your expression". Empty if there is no witness. */
  public String describe(String subject) {
    if (extra == null) {
      return missing == null
          ? ""
          : subject + " misses " + missing.phrase() + ", which is in the language.";
    }
    return subject
        + " accepts "
        + extra.phrase()
        + ", which is not in the language."
        + (missing == null ? "" : " It misses " + missing.phrase() + ".");
  }

  /** Those that there are, the extra one first. */
  public List<Word> words() {
    return Stream.of(extra, missing).filter(Objects::nonNull).toList();
  }
}
