package dev.kleene.regex;

import dev.kleene.automata.Alphabet;
import dev.kleene.reading.Lines;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PassedOver;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.Remarks;
import dev.kleene.reading.Wrapping;
import dev.kleene.regex.ParsedExpression.Ground;
import dev.kleene.regex.ParsedExpression.Rival;
import dev.kleene.text.Characters;
import dev.kleene.text.Diagnostic;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the expression among the lines of an answer. A line that is nothing else is the answer; if
 * there is none, it is the expression that a sentence leads up to. Whatever else could be the
 * answer becomes a rival, so that the marker never has to pick the better of two.
 */
final class AnswerLines {
  /** More lines than this are not weighed one by one. */
  private static final int MOST_LINES = 200;

  private static final int MOST_RIVALS = 8;

  /**
   * An expression within a line of words.
   *
   * @param isOffered whether its place shows it to be an answer, and no mere mention
   */
  private record Quoted(Span line, Span place, ParsedExpression parsed, boolean isOffered) {}

  private final ExpressionReader reader;
  private final PlainText plain;
  private final String text;
  private final Alphabet alphabet;
  private final List<Span> bare = new ArrayList<>();
  private final List<Quoted> quoted = new ArrayList<>();
  private final List<Span> remarks = new ArrayList<>();
  private final List<Span> unread = new ArrayList<>();
  private final List<Rival> rivals = new ArrayList<>();

  AnswerLines(ExpressionReader reader, PlainText plain) {
    this.reader = reader;
    this.plain = plain;
    this.text = plain.text();
    this.alphabet = reader.alphabet();
  }

  /** Nearly every answer is one expression with no blank in it. */
  static boolean mayHoldMore(String text) {
    Span span = Span.of(text).trimmed(text);
    for (int i = span.start(); i < span.end(); i++) {
      if (Characters.isBlank(text.charAt(i)) || text.charAt(i) == '=') {
        return true;
      }
    }
    return false;
  }

  ParsedExpression read() throws UnreadableException {
    List<Span> lines = Lines.of(plain);
    ParsedExpression whole = parsed(Span.of(text));
    if (whole != null && plain.isFlattened() && withoutLabel(lines.get(0)).equals(lines.get(0))) {
      return whole;
    } else if (lines.size() > MOST_LINES) {
      return reader.read(plain, Span.of(text));
    }
    for (Span line : lines) {
      if (whole == null && Remarks.isPunctuation(line.in(text), alphabet)) {
        remarks.add(line);
      } else if (whole != null || !tookRow(line)) {
        sort(line, lines.size() > 1, whole != null);
      }
    }
    ParsedExpression answer = bare.isEmpty() ? fromSentence() : fromBareLines();
    for (Quoted other : quoted) {
      boolean offered =
          other.isOffered || (qualifies(other) && other.place.end() == other.line.end());
      rivals.add(new Rival(other.parsed.syntax(), offered ? Ground.SECOND_ANSWER : Ground.REMARK));
      remarks.add(other.line);
    }
    rivals.sort(Comparator.comparing(rival -> rival.ground() != Ground.SECOND_ANSWER));
    return answer.among(
        rivals.subList(0, Math.min(rivals.size(), MOST_RIVALS)),
        PassedOver.of(plain, remarks, unread));
  }

  /** Of several cells that could be the answer none is taken: a bar between them may be a union. */
  private boolean tookRow(Span line) {
    List<Span> cells = AnswerRow.candidates(plain, line).orElse(null);
    if (cells == null) {
      return false;
    }
    ParsedExpression parsed = cells.size() == 1 ? parsed(cells.get(0)) : null;
    return (parsed != null && hasOperator(cells.get(0)))
        ? quoted.add(new Quoted(line, cells.get(0), parsed, true))
        : (cells.isEmpty() ? remarks : unread).add(line);
  }

  private void sort(Span whole, boolean oneOfSeveral, boolean allParses) {
    Span line = whole;
    boolean isSentence = Remarks.isProse(whole.in(text), alphabet);
    boolean spellsSentence =
        isSentence
            && oneOfSeveral
            && !hasOperator(whole)
            && whole.in(text).split(" ", -1).length > 2;
    if (!spellsSentence && (allParses || parsed(whole) != null || usesNames(whole))) {
      line = withoutLabel(whole);
      bare.add(line);
      remarks.add(new Span(whole.start(), line.start()));
      ParsedExpression labelled = line.equals(whole) ? null : parsed(whole);
      if (labelled != null) {
        rivals.add(new Rival(labelled.syntax(), Ground.LABEL));
      }
      return;
    } else if (!Remarks.withoutLabel(text, whole).equals(whole)) {
      line = Remarks.withoutLabel(text, whole);
      remarks.add(new Span(whole.start(), line.start()));
    }
    List<Span> stretches = Remarks.betweenWords(text, line, alphabet);
    List<Span> expressions = stretches.stream().filter(this::hasOperator).toList();
    if (line.isEmpty() || (stretches.equals(List.of(line)) && !isSentence)) {
      bare.addAll(stretches);
    } else if (!tookAlternatives(line, stretches) && !tookQuoted(line, stretches)) {
      boolean isRemark = Remarks.isRemark(line.in(text), alphabet);
      (expressions.isEmpty() && isRemark ? remarks : isRemark ? unread : bare).add(line);
    }
  }

  /** Whether the line makes sense after the parts that earlier lines have named. */
  private boolean usesNames(Span line) {
    return bare.stream().anyMatch(earlier -> earlier.in(text).contains("="))
        && reader.canRead(withoutAsides(), bare.get(0).through(line));
  }

  private PlainText withoutAsides() {
    return plain.blanking(
        Stream.of(remarks, unread, quoted.stream().map(Quoted::line).toList())
            .flatMap(List::stream)
            .toList());
  }

  /** "X or Y" is one answer if both have one language, whether "or" is a choice or a union. */
  private boolean tookAlternatives(Span line, List<Span> stretches) {
    List<Span> places = stretches.stream().map(each -> withoutPunctuation(each, line)).toList();
    Optional<ParsedExpression> first = Alternatives.first(reader, plain, places, line);
    return first.isPresent() && quoted.add(new Quoted(line, places.get(0), first.get(), true));
  }

  /** An expression before a remark, after a colon, or alone among the words of a sentence. */
  private boolean tookQuoted(Span line, List<Span> stretches) {
    // Any remark comes after the first thing that looks like an expression.
    int first =
        stretches.stream()
            .filter(this::hasOperator)
            .mapToInt(Span::start)
            .findFirst()
            .orElse(line.start());
    Span explained =
        new Span(
            line.start(), Remarks.withoutRemark(text, new Span(first, line.end()), alphabet).end());
    int colon = text.lastIndexOf(": ", explained.end() - 1);
    Span place = explained;
    if (parsed(place) == null
        && colon > line.start()
        && Remarks.isProse(text.substring(line.start(), colon), alphabet)) {
      place = new Span(colon + 1, explained.end()).trimmed(text);
    } else if (parsed(place) == null) {
      List<Span> inside =
          stretches.stream()
              .filter(stretch -> stretch.start() < explained.end() && !isPlainNumber(stretch))
              .toList();
      // In "it is a (a+b)*" the first a may be a word.
      if (inside.size() != 1
          || Matching.matches(
              inside.get(0).in(text), "(?s)\\p{L} [(\\p{L}\\d].*|.*[)*\\p{L}\\d] \\p{L}")) {
        return false;
      }
      place = new Span(inside.get(0).start(), Math.min(inside.get(0).end(), explained.end()));
    }
    place =
        place.equals(explained) && explained.end() == line.end()
            ? place
            : withoutPunctuation(place, line);
    ParsedExpression parsed = parsed(place);
    return parsed != null
        && (hasOperator(place) || place.start() == line.start())
        && quoted.add(new Quoted(line, place, parsed, false));
  }

  private ParsedExpression fromSentence() throws UnreadableException {
    List<Quoted> ledUpTo =
        quoted.stream()
            .filter(each -> each.place.start() > each.line.start() && !qualifies(each))
            .toList();
    if (ledUpTo.isEmpty() && (quoted.size() != 1 || qualifies(quoted.get(0)))) {
      throw notFound();
    }
    Quoted chosen = ledUpTo.isEmpty() ? quoted.get(0) : ledUpTo.get(ledUpTo.size() - 1);
    quoted.remove(chosen);
    remarks.add(new Span(chosen.line.start(), chosen.place.start()));
    remarks.add(new Span(chosen.place.end(), chosen.line.end()));
    remarks.removeIf(span -> Matching.matches(span.in(text), "[\\s.,|]*+"));
    return chosen.parsed;
  }

  private UnreadableException notFound() {
    try {
      reader.read(plain, Span.of(text));
    } catch (UnreadableException fault) {
      if (quoted.isEmpty() && unread.isEmpty()) {
        return fault;
      }
    }
    return new UnreadableException(
        new Diagnostic(
                "expression-among-words",
                Span.NOWHERE,
                "It has expressions among words, and does not show which is the answer.",
                "Put the answer on a line of its own.")
            .forPerson());
  }

  /** Lines that make sense one by one may be one expression that was wrapped, or several. */
  private ParsedExpression fromBareLines() throws UnreadableException {

    Span all = bare.get(0).through(bare.get(bare.size() - 1));
    List<Span> sides = bare.stream().flatMap(this::sides).toList();
    List<ParsedExpression> each =
        sides.stream().map(this::parsed).takeWhile(Objects::nonNull).toList();
    boolean several =
        sides.size() > 1 && each.size() == sides.size() && sides.stream().noneMatch(this::isCutOff);
    ParsedExpression answer;
    try {
      answer = reader.read(withoutAsides(), all);
    } catch (UnreadableException fault) {
      if (!several || !fault.diagnostic().code().equals(Advice.FOREIGN_SYMBOL)) {
        throw fault;
      }
      answer = each.get(each.size() - 1); // the last side of a chain
    }
    for (ParsedExpression one : several ? each : List.<ParsedExpression>of()) {
      rivals.add(new Rival(one.syntax(), Ground.SECOND_ANSWER));
    }
    return answer;
  }

  /** The expressions of a chain "R = a = b", or else the line itself. */
  private Stream<Span> sides(Span line) {
    List<Span> sides = new ArrayList<>();
    int start = line.start();
    boolean isChain = parsed(line) == null && !alphabet.contains('=');
    for (int at = start; isChain && at <= line.end(); at++) {
      if (at == line.end() || text.charAt(at) == '=') {
        sides.add(new Span(start, at).trimmed(text));
        start = at + 1;
      }
    }
    boolean named = sides.size() > 1 && parsed(sides.get(0)) == null;
    return sides.isEmpty() ? Stream.of(line) : sides.stream().skip(named ? 1 : 0);
  }

  /** Whether a line breaks off at an operator, or defines a part for the lines after it. */
  private boolean isCutOff(Span line) {
    return Matching.matches(line.in(text), "(?s)[|+].*|.*(?:\\||\\s\\+)|(?:Σ|Sigma)\\h*=.*");
  }

  /** For a line that parses with its label too: in "1. 0 . 1" the first dot is like the others. */
  private Span withoutLabel(Span line) {
    Span rest = Remarks.withoutLabel(text, line);
    boolean joinsByDots =
        text.startsWith(". ", rest.start() - 2) && Matching.matches(rest.in(text), "(?s).*\\..+");
    return rest.equals(line) || joinsByDots || parsed(rest) == null ? line : rest;
  }

  private boolean qualifies(Quoted each) {
    return Remarks.qualifies(text.substring(each.line.start(), each.place.start()));
  }

  private boolean hasOperator(Span span) {
    return span.in(text).chars().anyMatch(c -> "*∗+|∣∪?⁺^[Σ".indexOf(c) >= 0)
        && span.in(text).codePoints().anyMatch(c -> alphabet.uses(c) || c == 'Σ' || c == '\\');
  }

  /** The 3 of "Question 3" is no part of the answer. */
  private boolean isPlainNumber(Span stretch) {
    return Matching.matches(stretch.in(text), "\\d{1,2}[.:,]?")
        && !alphabet.spells(Matching.replaceAll(stretch.in(text), "\\D", ""));
  }

  /** A dot at the end of a sentence is its full stop. */
  private Span withoutPunctuation(Span place, Span line) {
    boolean stops =
        text.startsWith(",", place.end() - 1)
            || (place.end() == line.end() && text.startsWith(".", place.end() - 1));
    return stops ? Wrapping.withoutStop(text, place, alphabet) : place;
  }

  private @Nullable ParsedExpression parsed(Span span) {
    try {
      return span.isEmpty() ? null : reader.read(plain, span);
    } catch (UnreadableException e) {
      return null;
    }
  }
}
