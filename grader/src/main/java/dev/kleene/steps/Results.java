package dev.kleene.steps;

import dev.kleene.reading.Grid;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.Remarks;
import dev.kleene.regex.ExpressionReader;
import dev.kleene.steps.Working.Statement;
import dev.kleene.text.English;
import dev.kleene.text.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the expression that some working ends in, under any label or none. */
public final class Results {
  private static final Pattern HEAD =
      Pattern.compile(
          "(?<![\\p{L}\\\\])(?:(?i:(?:the )?(?:final |resulting )?(?:result|answer|regex|regular expression|expression))|RE|R\\.E\\.|R|L(?:\\([\\w{}]{1,9}\\))?)"
              + "(?:"
              + Equations.ASSIGNS
              + "|\\h{0,40}is(?::|(?=\\h)))");

  /** How many of the last lines may hold a result that has no label. */
  private static final int MOST_CLOSING = 40;

  private final PlainText plain;
  private final String text;
  private final ExpressionReader reader;
  private final Leftovers leftovers;
  private final Sentences sentences;
  private final Equations equations;
  private final List<Span> values = new ArrayList<>();
  private final List<Span> strays;

  /** Where the last step is written, or -1. */
  private final int lastStep;

  private final boolean hasHeads;

  /** {@code steps} are the places of all the other values that were read. */
  public Results(
      PlainText plain,
      ExpressionReader reader,
      Leftovers leftovers,
      Working<?> working,
      Collection<Span> steps) {
    this.plain = plain;
    this.text = plain.text();
    this.reader = reader;
    this.leftovers = leftovers;
    this.sentences = new Sentences(plain);
    this.equations = new Equations(plain, leftovers);
    this.strays = new ArrayList<>(working.strays());
    this.lastStep = steps.stream().mapToInt(Span::start).max().orElse(-1);
    this.hasHeads = !working.statements().isEmpty() || !working.results().isEmpty();
    List<Statement<String>> written = working.results().stream().filter(this::hasValue).toList();
    for (Statement<String> result : written) {
      if (isSuperseded(result, written.get(written.size() - 1))) {
        leftovers.sideWorking(result.head().through(result.body()));
      } else {
        afterWords(result.body())
            .or(() -> equations.value(result.body()))
            .ifPresent(
                value -> {
                  values.add(value);
                  offered(new Span(value.end(), result.body().end()).trimmed(text))
                      .ifPresent(values::add);
                });
      }
    }
    strays.sort(Comparator.comparingInt(Span::start));
  }

  /** The heads of results in a line: "result =", "So the answer is". */
  public static List<Span> heads(String text, Span line) {
    return Matching.matcher(text, HEAD)
        .region(line.start(), line.end())
        .useTransparentBounds(true)
        .results()
        .map(head -> new Span(head.start(), head.end()))
        .toList();
  }

  /** One name for all the heads that can only mean the result, and their own for the others. */
  static String name(String head) {
    return Matching.matches(head, "(?i).*(result\\b|answer|final).*")
        ? "result"
        : Matching.replaceAll(head, "\\W", "");
  }

  /**
   * Every value that is given for the result. All other strays go to the leftovers.
   *
   * @param needed whether one must be sought in a sentence, because no step implies the result
   */
  public List<Span> values(boolean needed) {
    int from = values.isEmpty() ? lastStep : values.get(values.size() - 1).start();
    List<Span> closing =
        strays.stream()
            .skip(Math.max(0, strays.size() - MOST_CLOSING))
            .filter(stray -> stray.start() > from)
            .toList();
    if (values.isEmpty()) {
      unlabelled(closing, needed);
    } else {
      closing.forEach(this::takeIfAnotherAnswer);
    }
    strays.forEach(leftovers::stray);
    return values;
  }

  /** "The expression is found as follows" is a sentence. */
  private boolean hasValue(Statement<String> result) {
    Span body = result.body().trimmed(text);
    boolean isSentence = sentences.isOnlyWords(body) && !beginsWithSymbols(body);
    if (isSentence) {
      strays.add(result.head().through(body));
    }
    return !body.isEmpty() && !isSentence;
  }

  private boolean beginsWithSymbols(Span span) {
    return sentences.holdsSymbols(
        new Span(span.start(), span.start() + sentences.firstPiece(span).length()));
  }

  /** "R =" and "expression:" also name the parts and stages of a result. */
  private boolean isSuperseded(Statement<String> result, Statement<String> last) {
    return !result.equals(last)
        && !result.name().equals("result")
        && (result.head().start() < lastStep || !result.name().equals(last.name()));
  }

  /** The expression in "… is given by 0*1". */
  private Optional<Span> afterWords(Span whole) {
    Span body = whole.trimmed(text);
    List<Span> stretches = sentences.betweenWords(body);
    if (stretches.isEmpty()
        || stretches.get(0).start() == body.start()
        || beginsWithSymbols(body)
        || Remarks.joins(sentences.firstPiece(body))) {
      return Optional.empty();
    }
    List<Span> found = expressionsIn(body);
    if (found.size() != 1 || found.get(0).end() < body.end() - 1 || !sentences.holdsWord(body)) {
      return Optional.empty();
    }
    leftovers.remark(new Span(body.start(), found.get(0).start()));
    return Optional.of(found.get(0));
  }

  private void unlabelled(List<Span> closing, boolean needed) {
    List<Span> holding =
        closing.stream()
            .filter(
                stray -> isLabelledOrBare(stray) || (needed && sentences.holdsExpression(stray)))
            .filter(stray -> !expressionsIn(stray).isEmpty())
            .toList();
    if (!holding.isEmpty()) {
      Span line = holding.get(holding.size() - 1);
      List<Span> found = expressionsIn(line);
      Span value = isBare(line) ? found.get(0) : found.get(found.size() - 1);
      if (holding.size() > 1 || !isLabelledOrBare(line)) {
        leftovers.doubt(
            English.quoted(plain.asTyped(value))
                + " was taken for your result. To be sure, end with a line \"result = …\".");
      }
      take(line, value);
      holding.stream()
          .filter(other -> !other.equals(line) && isBare(other) && isBare(line))
          .forEach(this::takeIfAnotherAnswer);
      takeIfAlternative(line, found);
    } else if (!hasHeads && lastStep < 0 && !closing.isEmpty()) {
      // With nothing else to mark, say why this is no expression.
      Span last = closing.get(closing.size() - 1);
      if (!leftovers.looksLikeWorking(last)
          || (closing.size() == 1 && isBare(last) && sentences.holdsSymbols(last))) {
        take(last, last);
      }
    }
  }

  /** In "X or Y" each is an answer. */
  private void takeIfAlternative(Span line, List<Span> found) {
    if (found.size() > 1
        && Stream.of(Matching.split(line.in(text), "\\h++")).anyMatch(Remarks::joins)) {
      found.stream().filter(value -> !values.contains(value)).forEach(values::add);
    }
  }

  private void takeIfAnotherAnswer(Span stray) {
    offered(stray).ifPresent(value -> take(stray, value));
  }

  /**
   * An expression offers a result too if it stands alone or after "or", or ends a sentence such as
   * "This simplifies to …" and is no part of the result.
   */
  private Optional<Span> offered(Span words) {
    List<Span> found = expressionsIn(words);
    if (found.size() != 1 || found.get(0).end() < words.end() - 1 || words.in(text).contains("=")) {
      return Optional.empty();
    }
    String value = Matching.replaceAll(found.get(0).in(text), "\\s|\\.$", "");
    boolean isNew =
        Sentences.hasOperator(value)
            && values.stream()
                .noneMatch(
                    result -> Matching.replaceAll(result.in(text), "\\s", "").contains(value));
    return isNew || isBare(words) || Remarks.joins(sentences.firstPiece(words))
        ? Optional.of(found.get(0))
        : Optional.empty();
  }

  private void take(Span line, Span value) {
    strays.remove(line);
    values.add(value);
    leftovers.remark(new Span(line.start(), value.start()).trimmed(text));
    leftovers.remark(new Span(value.end(), line.end()));
  }

  private boolean isBare(Span line) {
    List<Span> stretches = sentences.betweenWords(line);
    return !stretches.isEmpty()
        && stretches.get(0).start() == line.start()
        && stretches.get(0).end() >= firstReason(line);
  }

  private int firstReason(Span line) {
    List<Span> reasons = sentences.reasons(line);
    return reasons.isEmpty()
        ? line.end()
        : new Span(line.start(), reasons.get(0).start()).trimmed(text).end();
  }

  /** An expression alone, or after a word or two and a colon, as in "Ergebnis: 0*1". */
  private boolean isLabelledOrBare(Span line) {
    return isBare(line)
        || (Matching.matches(line.in(text), "(?s)\\p{L}[\\p{L}\\h]{2,30}[:：=].*")
            && sentences.holdsExpression(line));
  }

  /** What can be read in a sentence. Of a chain, it is the last side. */
  private List<Span> expressionsIn(Span line) {
    Equations quiet = new Equations(plain, new Leftovers(plain));
    boolean isRow = Matching.matches(line.in(text), "\\|.*\\|") && !plain.alphabet().contains('|');
    return (isRow ? Grid.cells(text, line, true) : List.of(line))
        .stream()
            .flatMap(cell -> sentences.betweenWords(cell).stream())
            .flatMap(stretch -> quiet.value(stretch).stream())
            .filter(
                value ->
                    value.end() >= line.end() - 1
                        || value.start() == line.start()
                        || Sentences.hasOperator(value.in(text)))
            .filter(value -> reader.canRead(plain, value))
            .toList();
  }
}
