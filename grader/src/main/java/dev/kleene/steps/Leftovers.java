package dev.kleene.steps;

import dev.kleene.reading.Matching;
import dev.kleene.reading.PassedOver;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.Remarks;
import dev.kleene.reading.Spellings;
import dev.kleene.text.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gathers what the reading of some working does not turn into steps, and what it is unsure of. */
public final class Leftovers {
  private static final Pattern FILLER =
      Pattern.compile(
          "(?i)(?:[^\\p{L}\\p{N}∅]|so|then|and|(?:step )?\\d{1,3}[.):]|step \\d{1,3}){0,40}+");
  private static final Pattern PICTURE =
      Pattern.compile("!\\[|<img\\b|\\\\includegraphics|\\\\(?:draw|path|node)\\b");
  private static final Pattern RELATION = Pattern.compile("[=|\\t]|" + Spellings.ARROW);

  private final PlainText plain;
  private final Sentences sentences;
  private final List<Span> remarks = new ArrayList<>();
  private final List<Span> sideWorking = new ArrayList<>();
  private final List<Span> unread = new ArrayList<>();
  private final List<Caveats.Repeat> repeats = new ArrayList<>();
  private final Set<String> doubts = new LinkedHashSet<>();

  public Leftovers(PlainText plain) {
    this.plain = plain;
    this.sentences = new Sentences(plain);
  }

  /** Text that belongs to no step: side working if it may hold one, and else a remark. */
  public void stray(Span span) {
    add(looksLikeWorking(span) ? sideWorking : remarks, span);
  }

  public boolean looksLikeWorking(Span span) {
    String text = span.in(plain.text());
    return Matching.matcher(text, PICTURE).find()
        || sentences.holdsExpression(span)
        || (!Remarks.isRemark(text, plain.alphabet())
            && Matching.matcher(text, RELATION).find()
            && sentences.holdsSymbols(span));
  }

  /** It cannot have cost a step. */
  public void remark(Span span) {
    add(remarks, span);
  }

  /** It may hold a step, if one is absent. */
  public void sideWorking(Span span) {
    add(sideWorking, span);
  }

  /** It is part of a step, and was not understood. */
  public void unread(Span span) {
    add(unread, span);
  }

  /** A sentence on something that had to be guessed. */
  public void doubt(String sentence) {
    doubts.add(sentence);
  }

  /** The last of the values given for one step. The others must turn out to mean the same. */
  public Span last(String step, List<Span> values) {
    Span last = Collections.max(values, Comparator.comparingInt(Span::start));
    values.stream()
        .filter(value -> !value.in(plain.text()).equals(last.in(plain.text())))
        .forEach(other -> repeats.add(new Caveats.Repeat(step, other, last)));
    return last;
  }

  /** If the working is {@code complete}, no step can be in its side working. */
  public Caveats caveats(boolean complete) {
    List<Span> none = List.of();
    return new Caveats(
        PassedOver.of(
            plain,
            both(remarks, complete ? sideWorking : none),
            both(unread, complete ? none : sideWorking)),
        List.copyOf(repeats),
        List.copyOf(doubts));
  }

  private void add(List<Span> sort, Span span) {
    Span trimmed = span.trimmed(plain.text());
    String text = trimmed.in(plain.text());
    if (!Matching.matches(text, FILLER) || (sort == unread && !text.isEmpty())) {
      boolean afterStop = ".,;:".indexOf(text.charAt(0)) >= 0;
      sort.add(afterStop ? new Span(trimmed.start() + 1, trimmed.end()) : trimmed);
    }
  }

  private static List<Span> both(List<Span> some, List<Span> more) {
    return Stream.concat(some.stream(), more.stream()).toList();
  }
}
