package dev.kleene.kinds.simplification;

import dev.kleene.automata.Alphabet;
import dev.kleene.reading.Grid;
import dev.kleene.reading.Lines;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.Remarks;
import dev.kleene.reading.Rows;
import dev.kleene.regex.ExpressionReader;
import dev.kleene.steps.Caveats;
import dev.kleene.steps.Equations;
import dev.kleene.steps.ExpressionWork;
import dev.kleene.steps.Leftovers;
import dev.kleene.steps.Sentences;
import dev.kleene.text.English;
import dev.kleene.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The expressions of a simplification, found among their numbers, reasons and markup. */
final class Chain implements ExpressionWork {
  private static final Pattern LABEL =
      Pattern.compile(
          "(?i)(?<!\\p{L})(?:(?:(?:so|thus|hence|therefore),? )?(?:the )?(?:final |simplified )?(?:answer|result|given|expression)(?:\\h?:|\\his:?(?=\\h))|(?:so|thus|hence|therefore|then),?(?=\\h)|∴)");

  /** What a side may be called, or the proof be closed with. */
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)(?:[rle]_?\\{?\\d?}?'?|result|answer|given|[lr]\\.?h\\.?s|q\\.?e\\.?d)\\.?");

  private static final Pattern NUMBER = Pattern.compile("(?i)(?:step )?\\(?\\d{1,3}[.):]?");

  private final PlainText plain;
  private final String text;
  private final Alphabet alphabet;
  private final ExpressionReader reader;
  private final Sentences sentences;
  private final Leftovers leftovers;
  private final Equations equations;
  private final List<Span> expressions = new ArrayList<>();

  /** The lines with expressions in them that were not taken for steps. */
  private final List<Span> untaken = new ArrayList<>();

  private final Caveats caveats;
  private boolean omitsGiven;

  Chain(PlainText answer, ExpressionReader reader) {
    this.reader = reader;
    this.alphabet = reader.alphabet();
    this.plain = withoutLabels(Lines.withoutNumbers(answer));
    this.text = plain.text();
    this.sentences = new Sentences(plain);
    this.leftovers = new Leftovers(plain);
    this.equations = new Equations(plain, leftovers);
    for (Span line : Lines.of(plain)) {
      if (!Grid.isRule(text, line) || sentences.holdsSymbols(line)) {
        read(
            Rows.isDrawn(line.in(text)) && !alphabet.contains('|')
                ? stepOfRow(line)
                : withoutMarker(line));
      }
    }
    if (expressions.isEmpty() && !untaken.isEmpty()) {
      untaken.forEach(leftovers::unread);
      expressions.add(untaken.get(untaken.size() - 1));
    }
    // A step that is lost between two others costs nothing, since each is held to the given.
    this.caveats = leftovers.caveats(untaken.stream().allMatch(this::isBetweenSteps));
  }

  @Override
  public PlainText plain() {
    return plain;
  }

  @Override
  public Caveats caveats() {
    return caveats;
  }

  /** Whether the chain opens with =, and so goes on from the given expression. */
  boolean omitsGiven() {
    return omitsGiven;
  }

  List<Span> expressions() {
    return expressions;
  }

  /** The parts between blanks, for a chain whose line ends an LMS has turned into single spaces. */
  List<Span> atBlanks(Span whole) {
    return Rows.at(Rows.GAP, text, whole);
  }

  private static PlainText withoutLabels(PlainText plain) {
    return plain.blanking(
        Matching.matcher(plain.text(), LABEL)
            .results()
            .filter(found -> !plain.alphabet().spells(found.group()))
            .filter(found -> opensExpression(plain, found.end()))
            .map(found -> new Span(found.start(), found.end()))
            .toList());
  }

  private static boolean opensExpression(PlainText plain, int at) {
    Sentences sentences = new Sentences(plain);
    return !Remarks.isProse(
        sentences.firstPiece(new Span(at, plain.text().length())), plain.alphabet());
  }

  private Span withoutMarker(Span line) {
    Span bare =
        alphabet.contains(text.charAt(line.start())) ? line : Lines.withoutMarker(text, line);
    Span unlabelled = Remarks.withoutLabel(text, bare);
    if (!sentences.holdsSymbols(new Span(bare.start(), unlabelled.start()))
        && !unlabelled.isEmpty()) {
      return unlabelled;
    }
    return Matching.matches(bare.in(text), "(?s)[-•◦>]\\h.*")
            && !alphabet.contains(text.charAt(bare.start()))
        ? new Span(bare.start() + 2, bare.end()).trimmed(text)
        : bare;
  }

  /** The cells of a row that hold its step. The others number it or give its reason. */
  private Span stepOfRow(Span line) {
    List<Span> cells =
        Grid.cells(text, line, line.in(text).contains(" | ")).stream()
            .filter(cell -> !cell.isEmpty())
            .toList();
    Span step = Span.NOWHERE;
    for (int c = 0; c < cells.size(); c++) {
      Span cell = cells.get(c);
      boolean numbers =
          c == 0
              && cells.size() > 1
              && Matching.matches(cell.in(text), NUMBER)
              && !cells.get(1).in(text).startsWith("=")
              && !sentences.isOnlyWords(cells.get(1));
      boolean explains =
          sentences.isOnlyWords(cell)
              || sentences.isLaw(cell)
              || (!step.isEmpty() && !joins(step, cell));
      if (explains) {
        leftovers.remark(cell);
      } else if (!numbers && (sentences.holdsSymbols(cell) || cell.in(text).equals("="))) {
        step = step.isEmpty() ? cell : step.through(cell);
      }
    }
    return step;
  }

  private boolean joins(Span step, Span next) {
    return new Span(/* start= */ step.end(), /* end= */ next.start()).trimmed(text).isEmpty()
        && (text.startsWith("=", step.end() - 1) || text.startsWith("=", next.start()));
  }

  private void read(Span line) {
    if (line.isEmpty()
        || (!expressions.isEmpty() && Remarks.isPunctuation(line.in(text), alphabet))) {
      return;
    }
    if (sentences.isLaw(line)
        || isName(line.in(text))
        || Matching.matches(line.in(text), "[∎□■✓✔]")
        || isPartLabel(line)) {
      leftovers.remark(line);
    } else if (opensWithStep(line)) {
      take(line);
    } else if (sentences.holdsWord(line)
        || (Remarks.isRemark(line.in(text), alphabet) && sentences.isOnlyWords(line))) {
      readSentence(line);
    } else if (Remarks.isRemark(line.in(text), alphabet)
        && !Remarks.isProse(line.in(text), alphabet)
        && !reader.canRead(plain, line)) {
      leftovers.remark(line); // a date, an address or a part's label
    } else {
      take(line);
    }
  }

  /** No chain begins with "(a)" alone. */
  private boolean isPartLabel(Span line) {
    return expressions.isEmpty()
        && line.in(text).endsWith(")")
        && Remarks.withoutLabel(text, line).isEmpty()
        && !text.substring(line.end()).isBlank();
  }

  /** A sentence may open with "a" or "1" too, but that has no operator. */
  private boolean opensWithStep(Span line) {
    return sentences.betweenWords(line).stream()
            .limit(1)
            .filter(opening -> opening.start() == line.start())
            .anyMatch(
                opening ->
                    opening.in(text).contains("=")
                        || (sentences.holdsSymbols(opening)
                            && (Sentences.hasOperator(opening.in(text))
                                || sentences
                                    .firstPiece(new Span(opening.end(), line.end()))
                                    .startsWith("("))))
        || (isName(sentences.firstPiece(line)) && Matching.matches(line.in(text), "\\S++\\h*+=.*"));
  }

  /**
   * "Factor out x: x(y+z)" is a step. An expression elsewhere in a sentence may be a part or a law.
   */
  private void readSentence(Span line) {
    int colon = alphabet.contains(':') ? -1 : text.lastIndexOf(':', line.end() - 1);
    Span rest = new Span(Math.max(line.start(), colon + 1), line.end()).trimmed(text);
    List<Span> sides =
        colon < line.start() ? List.of() : new Equations(plain, new Leftovers(plain)).sides(rest);
    boolean isStep =
        !sides.isEmpty()
            && sides.stream().allMatch(side -> reader.canRead(plain, side))
            && Sentences.hasOperator(rest.in(text))
            && (sides.size() == 1 || expressions.isEmpty() || repeatsLast(sides.get(0)));
    if (isStep) {
      leftovers.remark(new Span(line.start(), colon));
      leftovers.doubt(English.quoted(plain.asTyped(rest)) + " was taken for a step of the chain.");
      take(rest);
    } else if (leftovers.looksLikeWorking(line)) {
      leftovers.sideWorking(line);
      untaken.add(line);
    } else {
      leftovers.remark(line);
    }
  }

  private void take(Span line) {
    omitsGiven |=
        expressions.isEmpty() && !alphabet.contains('=') && text.startsWith("=", line.start());
    for (Span side : equations.sides(line)) {
      if (sentences.isOnlyWords(side) && !sentences.holdsSymbols(side) && !isName(side.in(text))) {
        leftovers.remark(side);
      } else if (!isName(side.in(text))) {
        expressions.add(side);
        if (sentences.runsIntoWords(side)) {
          leftovers.unread(side);
        }
      }
    }
  }

  private boolean repeatsLast(Span side) {
    return side.in(text)
        .replace(" ", "")
        .equals(expressions.get(expressions.size() - 1).in(text).replace(" ", ""));
  }

  private boolean isBetweenSteps(Span line) {
    return (omitsGiven || expressions.get(0).start() < line.start())
        && line.start() < expressions.get(expressions.size() - 1).start();
  }

  private boolean isName(String side) {
    return Matching.matches(side, NAME) && !alphabet.spells(side) && !side.equals("e");
  }
}
