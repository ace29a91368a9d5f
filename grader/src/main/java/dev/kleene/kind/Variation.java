package dev.kleene.kind;

import dev.kleene.text.InputException;

/** How an exercise with {@code vary} gives each student a problem of their own. */
public interface Variation {
  /** What was drawn for this exercise, as YAML; empty for the sample that stands for them all. */
  String drawn();

  /** The exercise with a fresh problem, whose {@link #drawn} can be stored. */
  Exercise draw(long seed) throws InputException;

  /** The exercise with a problem that was drawn earlier. */
  Exercise with(String drawn) throws InputException;
}
