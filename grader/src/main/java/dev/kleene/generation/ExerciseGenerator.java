package dev.kleene.generation;

import dev.kleene.automata.Alphabet;
import dev.kleene.text.InputException;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Function;

/**
 * Writes exercise files of one kind. The same request always gives the same bytes.
 *
 * @param least with {@code usual} and {@code most}, the sizes at which it can be done by hand
 * @param recipe one draw; empty if that is trivial or a slog
 */
public record ExerciseGenerator(
    String title,
    String prompt,
    int least,
    int usual,
    int most,
    Function<Draws, Optional<String>> recipe) {
  private static final int DRAWS = 200_000;

  /** Spreads out neighbouring seeds, whose first random numbers would be alike. */
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  /**
   * The YAML of a fresh exercise.
   *
   * @param states of the given machine, or the symbols of the given expression
   * @param symbols the alphabet
   */
  public String exercise(String kind, long seed, OptionalInt states, String symbols)
      throws InputException {

    int size = states.orElse(usual);
    if (size < least || size > most) {
      throw new InputException(
          "kleene generate: for the kind %s, --states goes from %s to %s."
              .formatted(kind, least, most));
    }
    Alphabet alphabet = Alphabet.of(symbols.replaceAll("[\\s,{}\\[\\]]", ""));
    if (!drawsOver(alphabet)) {
      throw new InputException(
          "kleene generate: --alphabet takes 2 to 4 letters or digits, as in ab.");
    }
    String problem =
        problem(kind, seed, size, alphabet)
            .orElseThrow(
                () ->
                    new InputException(
                        "kleene generate: found no good exercise of this size. Try fewer states or another seed."));
    return """
        # kleene generate %s --seed %s --states %s --alphabet %s
        title: %s, no. %s
        kind: %s
        prompt: %s
        alphabet: [%s]
        points: 5
        """
            .formatted(
                kind,
                seed,
                size,
                alphabet.characters(),
                title,
                seed,
                kind,
                prompt,
                String.join(", ", alphabet.names()))
        + problem;
  }

  public static boolean drawsOver(Alphabet alphabet) {
    return alphabet.characters().matches("[0-9a-zA-Z]{2,4}");
  }

  /** The YAML of {@code given}, and of any other key that is drawn; empty if no draw was good. */
  public Optional<String> problem(String kind, long seed, int size, Alphabet alphabet) {
    Draws draws = new Draws(new Random((seed * GOLDEN_RATIO) ^ kind.hashCode()), alphabet, size);
    for (int draw = 0; draw < DRAWS; draw++) {
      Optional<String> problem = recipe.apply(draws);
      if (problem.isPresent()) {
        return problem;
      }
    }
    return Optional.empty();
  }
}
