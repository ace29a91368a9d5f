package dev.kleene.automata;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The product of an answer and a target, whose states tell which of the two accepts. The answer is
 * right exactly when they agree in every state.
 *
 * <p>The verdict and its words are read off the product as it is. It is minimized only for what
 * speaks of whole languages, and then once.
 */
public final class Difference {
  private static final int AGREE = 0;
  private static final int EXTRA = 1;
  private static final int MISSING = 2;

  private final ColouredTable product;
  private @Nullable ColouredTable minimal;

  private Difference(ColouredTable product) {
    this.product = product;
  }

  public static Difference between(Dfa answer, Dfa target, Budget budget) {
    return new Difference(answer.table.product(target.table, Difference::side, budget));
  }

  private static int side(int answer, int target) {
    return answer == target ? AGREE : answer > target ? EXTRA : MISSING;
  }

  public boolean isEmpty() {
    return product.firstState(EXTRA) < 0 && product.firstState(MISSING) < 0;
  }

  /** The first shortest word that only the answer accepts. */
  public Optional<Word> shortestExtra() {
    return Optional.ofNullable(product.shortestWordTo(EXTRA));
  }

  /** The first shortest word that only the target accepts. */
  public Optional<Word> shortestMissing() {
    return Optional.ofNullable(product.shortestWordTo(MISSING));
  }

  /** All the words that only the answer accepts. */
  public Dfa extra() {
    return new Dfa(minimal().recoloured(side -> side == EXTRA ? 1 : 0));
  }

  /** All the words that only the target accepts. */
  public Dfa missing() {
    return new Dfa(minimal().recoloured(side -> side == MISSING ? 1 : 0));
  }

  /** A hash that all answers with one language share, given one target. */
  public long fingerprint() {
    return minimal().fingerprint();
  }

  private ColouredTable minimal() {
    if (minimal == null) {
      minimal = product.minimize();
    }
    return minimal;
  }
}
