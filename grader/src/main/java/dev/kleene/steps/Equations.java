package dev.kleene.steps;

import dev.kleene.automata.Alphabet;
import dev.kleene.reading.Lines;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.Remarks;
import dev.kleene.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The sides of the equations in some working, less the reasons that are given for them. */
public final class Equations {
  /** What joins the sides of an equation. */
  public static final String EQUALS = "(?::=|[=≡＝≔])";

  /** What gives a value to the name before it. */
  public static final String ASSIGNS = "\\h{0,40}(?:" + EQUALS + "|[:：])";

  /**
   * A bullet, a number or the word that opens a sentence, where it follows the step before on its
   * line.
   */
  private static final Pattern LEAD_IN =
      Pattern.compile(
          "\\h(?:(?<number>\\d{1,3}\\.)|[-•–]|(?i:step \\d{1,3}[.):]?|so|then|and|thus|hence|therefore),?|(?<=[^+|∪·=\\h]\\h)(?:y|et|und)(?=\\h$))\\h{0,3}$");

  private static final Pattern SIGN = Pattern.compile("<?==?>|->|[→⇒⟹⇔]|" + EQUALS);
  private static final int LONGEST_TAIL = 24;

  private final String text;
  private final Alphabet alphabet;
  private final Sentences sentences;
  private final Leftovers leftovers;

  public Equations(PlainText plain, Leftovers leftovers) {
    this.text = plain.text();
    this.alphabet = plain.alphabet();
    this.sentences = new Sentences(plain);
    this.leftovers = leftovers;
  }

  /** The sides of a chain a = b = c, less the empty ones. Its reasons go to the leftovers. */
  public List<Span> sides(Span chain) {
    StringBuilder bare = new StringBuilder(chain.in(text));
    for (int start = 0; start < bare.length(); ) {
      int end = bare.indexOf("\n", start) < 0 ? bare.length() : bare.indexOf("\n", start);
      for (Span reason : sentences.reasons(shifted(new Span(start, end), chain.start()))) {
        leftovers.remark(reason);
        Span place = shifted(reason, -chain.start());
        bare.replace(place.start(), place.end(), " ".repeat(place.end() - place.start()));
      }
      start = end + 1;
    }
    return split(bare.toString()).stream().map(side -> shifted(side, chain.start())).toList();
  }

  /** What a chain comes to: its last side. Empty if it was left blank, or is only words. */
  public Optional<Span> value(Span chain) {
    if (sentences.isOnlyWords(chain) && !sentences.holdsSymbols(chain)) {
      leftovers.sideWorking(chain);
      return Optional.empty();
    }
    List<Span> sides = sides(chain);
    if (sides.isEmpty()) {
      return Optional.empty();
    }
    Span last = sides.get(sides.size() - 1);
    if (sentences.runsIntoWords(last)) {
      leftovers.unread(last);
    }
    return Optional.of(last);
  }

  /** What a row's cells come to, as with "unsimplified | simplified | why": the last expression. */
  public Optional<Span> value(List<Span> cells) {
    Optional<Span> value = Optional.empty();
    for (Span cell : cells) {
      if (value.isPresent()
          && (Remarks.isProse(cell.in(text), alphabet) || sentences.isLaw(cell))) {
        leftovers.remark(cell);
      } else if (!(isDash(cell) && value.isPresent())) {
        Optional<Span> earlier = value;
        value = value(cell).or(() -> earlier);
      }
    }
    return value;
  }

  /** Whether the cell of a table is only struck out. */
  public boolean isDash(Span cell) {
    return Matching.matches(cell.in(text), "[-–—/]{1,3}")
        && !alphabet.contains(text.charAt(cell.start()));
  }

  /** Where a step ends if the next follows on its line, led in by a bullet, a number or "so". */
  int beforeLeadIn(Span body) {
    Matcher leadIn =
        Matching.matcher(text, LEAD_IN)
            .region(Math.max(body.start(), body.end() - LONGEST_TAIL), body.end());
    if (!leadIn.find()) {
      return body.end();
    }
    boolean sure =
        leadIn.group("number") != null
            ? text.startsWith("1. ")
            : !alphabet.spells(leadIn.group().strip());
    return sure ? leadIn.start() : body.end();
  }

  /** Whether {@code line} goes on with the expression that ends at {@code previous}. */
  boolean continues(Span previous, Span line) {
    String before = previous.in(text).strip();
    boolean unfinished =
        before.isEmpty() || before.endsWith(" +") || before.endsWith("∪") || before.endsWith("=");
    char first = text.charAt(line.start());
    return "=≡".indexOf(first) >= 0
        || ((unfinished || "+∪·".indexOf(first) >= 0)
            && !Remarks.isRemark(line.in(text), alphabet)
            && !Lines.isBullet(first)
            && !text.startsWith("- ", line.start()));
  }

  private List<Span> split(String chain) {
    List<Span> sides = new ArrayList<>();
    Matcher sign = Matching.matcher(chain, SIGN);
    int start = 0;
    while (!alphabet.contains('=') && sign.find()) {
      if (sign.group().chars().noneMatch(alphabet::contains)) {
        sides.add(new Span(start, sign.start()));
        start = sign.end();
      }
    }
    sides.add(new Span(start, chain.length()));
    return sides.stream()
        .map(side -> withoutComma(chain, side))
        .filter(side -> !side.isEmpty())
        .toList();
  }

  private Span withoutComma(String chain, Span side) {
    Span span = side.trimmed(chain);
    while (!span.isEmpty() && chain.charAt(span.end() - 1) == ',' && !alphabet.contains(',')) {
      span = new Span(span.start(), span.end() - 1).trimmed(chain);
    }
    return span;
  }

  private static Span shifted(Span span, int by) {
    return new Span(span.start() + by, span.end() + by);
  }
}
