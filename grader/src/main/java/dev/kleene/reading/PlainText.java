package dev.kleene.reading;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Budget;
import dev.kleene.automata.Share;
import dev.kleene.text.Diagnostic;
import dev.kleene.text.Places;
import dev.kleene.text.Span;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A student's text with its markup off and its comments blanked out, which knows where each
 * character was typed. Readers work on {@link #text}; whatever they tell the student goes back
 * through {@link #inTyped}. It carries the answer's budget for reading, so it is not thread-safe.
 */
public final class PlainText {
  /** For the few passes that every reader makes over the whole text. */
  private static final int STEPS_FOR_A_CHARACTER = 10;

  /** What all versions of one text have in common. */
  private static final class Source {
    final String typed;
    final Budget budget;
    final boolean flattened;
    @Nullable Places places;

    Source(String typed, Budget budget) {
      this.typed = typed;
      this.budget = budget.share(Share.READING);
      this.budget.spend((long) STEPS_FOR_A_CHARACTER * typed.length());
      this.flattened = Lines.isFlattened(typed);
    }
  }

  private final Source source;
  private final String text;
  private final Alphabet alphabet;
  private final boolean flattened;

  /** Character i was typed from origins[2i] to origins[2i + 1]. Null if each is in its place. */
  private final int @Nullable [] origins;

  private PlainText(
      Source source, String text, Alphabet alphabet, boolean flattened, int @Nullable [] origins) {
    this.source = source;
    this.text = text;
    this.alphabet = alphabet;
    this.flattened = flattened;
    this.origins = origins;
  }

  /** A symbol of the alphabet is never taken for markup. Linear time. */
  public static PlainText of(String typed, Alphabet alphabet, Budget budget) {
    if (!alphabet.hasLongSymbols() && !Markup.mayBeIn(typed)) {
      return verbatim(typed, alphabet, budget);
    }
    Source source = new Source(typed, budget);
    Markup markup = new Markup(typed, alphabet);
    String text = markup.text.toString();
    PlainText plain =
        new PlainText(
            source, text, alphabet, source.flattened || Lines.isFlattened(text), markup.origins);
    return plain.blanking(Comments.in(plain));
  }

  /** For a text that a program wrote. */
  public static PlainText verbatim(String typed, Alphabet alphabet, Budget budget) {
    Source source = new Source(typed, budget);
    return new PlainText(source, typed, alphabet, source.flattened, null);
  }

  /** With its markup and its comments back. */
  public PlainText verbatim(Alphabet symbols) {
    return new PlainText(source, typed(), symbols, source.flattened, null);
  }

  public String typed() {
    return source.typed;
  }

  public String text() {
    return text;
  }

  public Alphabet alphabet() {
    return alphabet;
  }

  /**
   * A reader charges here whatever it may do more than once to one part of the text, except to try
   * a pattern: {@link Matching} charges for that.
   */
  public Budget budget() {
    return source.budget;
  }

  /** Whether all is on one line, as when an LMS has turned the line ends into blanks. */
  public boolean isFlattened() {
    return flattened;
  }

  /** Where a span of the plain text was typed. */
  public Span inTyped(Span span) {
    if (origins == null) {
      return span;
    }
    int start =
        span.start() < text.length() ? origins[2 * span.start()] : typed().stripTrailing().length();
    return new Span(start, span.isEmpty() ? start : origins[2 * span.end() - 1]);
  }

  /** The offset in the plain text of what was typed at {@code offset}. */
  public int inPlain(int offset) {
    if (origins == null) {
      return offset;
    }
    int low = 0;
    for (int high = text.length(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (origins[2 * middle] < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The student's own characters for a span of the plain text. */
  public String asTyped(Span span) {
    return inTyped(span).in(typed());
  }

  /** What stands between the quotes at either end of a span, where nothing is markup. */
  public String betweenQuotes(Span span) {
    String quoted = asTyped(span);
    return quoted.substring(1, quoted.length() - 1);
  }

  /** As {@link Diagnostic#at}, for a span of the plain text. */
  public Diagnostic fault(String code, Span span, String template, String hint) {
    return Diagnostic.at(code, places(), inTyped(span), template, hint);
  }

  /** Those of what was typed. */
  public Places places() {
    if (source.places == null) {
      source.places = new Places(typed());
    }
    return source.places;
  }

  /** With spaces in place of these spans, so that every place stays where it was. */
  public PlainText blanking(List<Span> spans) {
    budget().spend(text.length());
    char[] blanked = text.toCharArray();
    spans.forEach(span -> Arrays.fill(blanked, span.start(), span.end(), ' '));
    return with(new String(blanked));
  }

  /** With another text of the same length. */
  public PlainText with(String edited) {
    return new PlainText(source, edited, alphabet, flattened, origins);
  }

  /** With more symbols, which stand for what the caller has found in the text. */
  public PlainText over(Alphabet wider) {
    return new PlainText(source, text, wider, flattened, origins);
  }

  /** The same, once the line ends are back. */
  PlainText unflattened(String edited) {
    return new PlainText(source, edited, alphabet, false, origins);
  }
}
