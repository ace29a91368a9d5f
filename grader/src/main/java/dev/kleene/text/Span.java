package dev.kleene.text;

/** A half-open range of {@code char} offsets into a user's text. */
public record Span(int start, int end) {
  /** The place of a fault that lies in a text as a whole. */
  public static final Span NOWHERE = new Span(0, 0);

  /** The whole of {@code text}. */
  public static Span of(String text) {
    return new Span(0, text.length());
  }

  /** From the start of this span to the end of {@code last}. */
  public Span through(Span last) {
    return new Span(start, last.end);
  }

  /** Written out, since a record's own is slow in a short run. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Span that && start == that.start && end == that.end;
  }

  @Override
  public int hashCode() {
    return 31 * start + end;
  }

  public boolean isEmpty() {
    return start >= end;
  }

  public String in(String text) {
    return text.substring(start, end);
  }

  /** This span less the blanks at either end. */
  public Span trimmed(String text) {
    int from = start;
    int to = end;
    while (from < to && Characters.isBlank(text.charAt(from))) {
      from++;
    }
    while (from < to && Characters.isBlank(text.charAt(to - 1))) {
      to--;
    }
    return new Span(from, to);
  }
}
