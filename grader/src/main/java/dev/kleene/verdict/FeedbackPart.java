package dev.kleene.verdict;

import java.util.Objects;

/** One or more whole sentences of a verdict's feedback, which serve one purpose. */
public record FeedbackPart(PartType type, String text, Focus focus) {
  public FeedbackPart(PartType type, String text) {
    this(type, text, Focus.NOTHING);
  }

  /** Written out for speed, as in {@link Witnesses#equals}. */
  @Override
  public boolean equals(Object other) {
    return other instanceof FeedbackPart that
        && type == that.type
        && text.equals(that.text)
        && Objects.equals(focus, that.focus);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }
}
