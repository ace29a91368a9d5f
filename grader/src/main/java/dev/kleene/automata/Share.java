package dev.kleene.automata;

/** What the steps of a {@link Budget} are set aside for. No share can draw on another. */
public enum Share {
  /** From the text to what it says. Past it, the answer goes to review. */
  READING(8, 40_000_000),

  /** Comparing languages, and marking steps. Past it, {@link #SEARCH} may still find a word. */
  DECISION(8, 500_000),

  /** Tries that may be given up: the search on the fly, rival readings, simpler parses. */
  SEARCH(6, 500_000),

  /** Foreseen mistakes, repairs and partial credit, which must not depend on the hints. */
  CREDIT(4, 500_000),

  /** What only explains: hints, derivations, and the names of laws. */
  FEEDBACK(1, 500_000),

  /** The layout of a picture. */
  DRAWING(2, 500_000),

  /** The second engine, on which no mark may depend. */
  CROSS_CHECK(2, 10_000_000);

  private final int eighths;
  private final long lightSteps;

  /**
   * @param eighths its size, against that of the decision
   * @param lightSteps how much of this work needs a few megabytes at most
   */
  Share(int eighths, long lightSteps) {
    this.eighths = eighths;
    this.lightSteps = lightSteps;
  }

  long of(long stepsToDecide) {
    return this == DECISION ? stepsToDecide : stepsToDecide / DECISION.eighths * eighths;
  }

  long lightSteps() {
    return lightSteps;
  }
}
