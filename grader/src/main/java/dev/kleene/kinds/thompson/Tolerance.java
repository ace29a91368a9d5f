package dev.kleene.kinds.thompson;

import java.util.function.IntPredicate;

/**
 * What one search for fragments puts up with.
 *
 * @param weight the greatest weight of defects in a fragment
 * @param where the states at which they may be
 * @param strays the most moves of no fragment that may touch the inside of one
 * @param exhaustive whether all the fragments are kept, and not only the cheapest
 */
record Tolerance(int weight, IntPredicate where, int strays, boolean exhaustive) {
  static final Tolerance NONE = new Tolerance(0, state -> false, 0, false);
  static final Tolerance NONE_EXHAUSTIVE = new Tolerance(0, state -> false, 0, true);

  static Tolerance oneDefect(IntPredicate where) {
    return new Tolerance(1, where, 0, false);
  }

  static Tolerance upTo(int weight) {
    return new Tolerance(weight, state -> true, weight, false);
  }

  boolean allows(Fragment fragment) {
    for (Defect defect : fragment.defects()) {
      if (!where.test(defect.state())) {
        return false;
      }
    }
    return fragment.weight() <= weight;
  }
}
