package dev.kleene.format;

import dev.kleene.format.Draft.Label;
import dev.kleene.format.Draft.Name;
import dev.kleene.format.Draft.Target;
import dev.kleene.format.MachineReader.Expecting;
import dev.kleene.format.MachineToken.Kind;
import dev.kleene.reading.Grid.Divider;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.Remarks;
import dev.kleene.reading.Spellings;
import dev.kleene.reading.StateNames;
import dev.kleene.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A place in the tokens, and the phrases that lines and tables share. A method that finds no such
 * phrase returns null, false or an empty list, and leaves the place as it was.
 */
final class Cursor {
  private static final int LONGEST_REMARK = 600;
  private static final int GLIMPSE = 40;
  private static final long STEPS_FOR_A_LOOK = 6;
  private static final int STEPS_FOR_A_NAME = 40;
  private static final int STEPS_FOR_A_CELL = 300;
  private static final int STEPS_TO_JUDGE_A_CHARACTER = 35;

  private record Cut(Span line, Divider divider) {}

  private final PlainText text;
  private final List<MachineToken> tokens;
  private final Predicate<String> isOneStep;
  private final Expecting expecting;

  /** The keys of the states, as far as they are known. */
  private final Set<String> states;

  /** For each token, the one that ends its line. */
  private final int[] lineEnds;

  /** The same, where a semicolon only parts cells. */
  private final int[] rowEnds;

  // Each of these is read once, however many layouts are tried.
  private final Map<Span, TableCell> cells = new HashMap<>();
  private final Map<Span, List<Label>> headings = new HashMap<>();
  private final Map<Cut, TableRow> rows = new HashMap<>();
  private final Map<Integer, LabelParser.Run> runs = new HashMap<>();
  private final Map<Span, Boolean> remarks = new HashMap<>();

  private @Nullable Map<String, Long> frequencies;
  private int at;

  Cursor(PlainText text, Predicate<String> isOneStep, Expecting expecting) {
    this(
        text,
        Tokenizer.tokenize(text, Span.of(text.text()), isOneStep),
        isOneStep,
        expecting,
        Set.of());
  }

  private Cursor(
      PlainText text,
      List<MachineToken> tokens,
      Predicate<String> isOneStep,
      Expecting expecting,
      Set<String> states) {
    this.text = text;
    this.tokens = tokens;
    this.isOneStep = isOneStep;
    this.expecting = expecting;
    this.states = states;
    this.lineEnds = new int[tokens.size()];
    this.rowEnds = new int[tokens.size()];
    for (int i = tokens.size() - 1; i >= 0; i--) {
      MachineToken token = tokens.get(i);
      lineEnds[i] = token.endsLine() ? i : lineEnds[i + 1];
      rowEnds[i] = token.endsLine() && !token.text().equals(";") ? i : rowEnds[i + 1];
    }
  }

  /** At the start of a cell or a remark, beyond which it sees nothing. */
  Cursor within(Span span) {
    text.budget().spend(STEPS_FOR_A_CELL);
    return new Cursor(
        text, Tokenizer.tokenize(text, span, isOneStep), isOneStep, expecting, states);
  }

  /** At the start again, with these states known. */
  Cursor knowing(Set<String> keys) {
    return new Cursor(text, tokens, isOneStep, expecting, keys);
  }

  TableCell cell(Span span) {
    return cells.computeIfAbsent(span, unused -> TableCell.read(this, span));
  }

  /** The symbols that a cell would name as a heading. */
  List<Label> heading(Span cell) {
    return headings.computeIfAbsent(cell, unused -> ColumnHeading.labels(within(cell)));
  }

  TableRow row(Span line, Divider divider) {
    return rows.computeIfAbsent(
        new Cut(line, divider), unused -> TableRow.read(this, line, divider));
  }

  PlainText text() {
    return text;
  }

  boolean expectsSets() {
    return expecting == Expecting.SETS_AS_STATES;
  }

  boolean isState(String name) {
    return !states.isEmpty() && states.contains(StateNames.key(name));
  }

  /** Whether a word stands more than once in the text, as the name of a state does. */
  boolean recurs(String word) {
    if (frequencies == null) {
      frequencies =
          tokens.stream().collect(Collectors.groupingBy(MachineToken::text, Collectors.counting()));
    }
    return frequencies.getOrDefault(word, 0L) > 1;
  }

  /** Whether it is mostly words. A long span is judged by its beginning. */
  boolean isRemark(Span span) {
    int end = Math.min(span.end(), span.start() + LONGEST_REMARK);
    return end - span.start() > 1
        && remarks.computeIfAbsent(
            new Span(span.start(), end),
            words -> {
              text.budget().spend((long) STEPS_TO_JUDGE_A_CHARACTER * (end - span.start()));
              return Remarks.isRemark(words.in(text.text()), text.alphabet());
            });
  }

  /** From here to the end of the line. */
  Span restOfLine() {
    return at == lineEnds[at]
        ? Span.NOWHERE
        : peek().span().through(tokens.get(lineEnds[at] - 1).span());
  }

  /** The first few characters of that. */
  String startOfRest() {
    Span rest = restOfLine();
    return text.text().substring(rest.start(), Math.min(rest.end(), rest.start() + GLIMPSE));
  }

  /** The rest of the line with the blanks around it, which may part cells. */
  Span takeLine(boolean throughSemicolons) {
    int start = peek().span().start() - (peek(-1).endsLine() ? peek().gap().length() : 0);
    at = throughSemicolons ? rowEnds[at] : lineEnds[at];
    return new Span(start, next().span().start());
  }

  /** To the first token that begins at or after this offset. */
  void skipTo(int offset) {
    while (!peek().is(Kind.END) && peek().span().start() < offset) {
      at++;
    }
  }

  boolean expectsOutput() {
    return expecting == Expecting.OUTPUT;
  }

  /** Whether a label is a symbol, ε or the like, rather than some other word. */
  boolean isOneStep(String label) {
    text.budget().spendTime(STEPS_FOR_A_NAME + label.length());
    return isOneStep.test(label);
  }

  int position() {
    return at;
  }

  void reset(int position) {
    at = Math.min(position, tokens.size() - 1);
  }

  MachineToken peek() {
    return peek(0);
  }

  /** Beyond either end of the text is its end. */
  MachineToken peek(int ahead) {
    text.budget().spendTime(STEPS_FOR_A_LOOK);
    return tokens.get(at + ahead < 0 ? tokens.size() - 1 : Math.min(at + ahead, tokens.size() - 1));
  }

  MachineToken next() {
    MachineToken token = peek();
    at = Math.min(at + 1, tokens.size() - 1);
    return token;
  }

  /** From the token at {@code position} through the last one taken. */
  Span since(int position) {
    return tokens.get(position).span().through(tokens.get(Math.max(position, at - 1)).span());
  }

  boolean take(String sign) {
    return takeIf(peek().is(sign));
  }

  boolean take(Kind kind) {
    return takeIf(peek().is(kind));
  }

  boolean takeWord(Set<String> words) {
    return takeIf(peek().isWord(words));
  }

  boolean takeIf(boolean condition) {
    if (condition) {
      next();
    }
    return condition;
  }

  /** Runs {@code phrase}, and goes back if it finds nothing. */
  <T> @Nullable T attempt(Supplier<@Nullable T> phrase) {
    int start = at;
    T found = phrase.get();
    if (found == null) {
      at = start;
    }
    return found;
  }

  /** Whether {@code phrase} is here. The place does not change. */
  boolean sees(Supplier<@Nullable Object> phrase) {
    int start = at;
    boolean found = phrase.get() != null;
    at = start;
    return found;
  }

  /** q0, {A,B}, "any text", or a product's (A,B). */
  @Nullable Name name() {
    if (peek().isName()) {
      MachineToken token = next();
      Name name = new Name(token.text(), token.span(), token.is(Kind.QUOTED));
      text.budget().spendTime(STEPS_FOR_A_NAME + STEPS_FOR_A_LOOK * name.key().length());
      return name;
    }
    return attempt(this::tuple);
  }

  private @Nullable Name tuple() {
    int start = at;
    List<String> parts = new ArrayList<>();
    while (take(parts.isEmpty() ? "(" : ",") && peek().isName()) {
      parts.add(next().text());
    }
    return parts.size() > 1 && take(")")
        ? new Name("(" + String.join(",", parts) + ")", since(start), false)
        : null;
  }

  @Nullable Label label() {
    return new LabelParser(this).label();
  }

  List<Label> labels() {
    return new LabelParser(this).labels(runs);
  }

  /** A state that a move leads to, perhaps with an output: q1, q1/0 or (q1, 0). */
  @Nullable Target target() {
    Target pair = expectsOutput() ? attempt(this::stateAndOutput) : null;
    if (pair != null) {
      return pair;
    }
    Name name = name();
    return name == null ? null : new Target(List.of(name), outputAfterSlash());
  }

  private @Nullable Target stateAndOutput() {
    Name name = take("(") ? name() : null;
    String output = name != null && take(",") ? output() : null;
    return name != null && output != null && take(")") ? new Target(List.of(name), output) : null;
  }

  @Nullable String outputAfterSlash() {
    return attempt(() -> take("/") ? output() : null);
  }

  /** An output, which is empty if written as ε. */
  @Nullable String output() {
    if (peek().endsLine() || peek().is(Kind.ARROW)) {
      return null;
    }
    MachineToken token = next();
    return token.is(Kind.QUOTED) ? token.text() : Spellings.output(token.text());
  }
}
