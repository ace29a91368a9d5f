package dev.kleene.kind;

/** The sort of machine that an answer is to be. The task says so, and it is no secret. */
public enum MachineSort {
  DFA,
  NFA,
  NFA_WITH_ONE_START,
  NFA_WITHOUT_EPSILON,
  MOORE,
  MEALY
}
