package dev.kleene.reading;

import dev.kleene.automata.Budget;

/** A text that charges for each character read, which bounds the work of any pattern on it. */
record ChargedText(String text, Budget budget) implements CharSequence {
  private static final long STEPS_FOR_A_READ = 3;

  @Override
  public int length() {
    return text.length();
  }

  @Override
  public char charAt(int index) {
    budget.spendTime(STEPS_FOR_A_READ);
    return text.charAt(index);
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return text.substring(start, end);
  }

  @Override
  public String toString() {
    return text;
  }
}
