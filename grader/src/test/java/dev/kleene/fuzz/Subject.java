package dev.kleene.fuzz;

import java.io.IOException;
import java.util.List;

/** A reader under test. */
interface Subject {
  /** Valid inputs, from which the fuzzer reaches deep into a parser at once. */
  List<Input> seeds() throws IOException;

  /** Throws if the outcome is anything but a sound result or a located message. */
  void check(Input input) throws IOException;
}
