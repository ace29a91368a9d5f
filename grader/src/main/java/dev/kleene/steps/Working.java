package dev.kleene.steps;

import dev.kleene.reading.Grid;
import dev.kleene.reading.Lines;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Working cut into statements, each a head such as "R(1,3,2) =" and the text up to the next. Heads
 * are found anywhere, so working that has lost its line breaks still reads.
 *
 * @param <H> what a head names
 */
public final class Working<H> {
  /**
   * What opens a statement.
   *
   * @param name null for the result
   * @param assigns whether a value follows, as it does not after "eliminate q1"
   */
  public record Head<H>(Span span, @Nullable H name, boolean assigns) {}

  /** A head that assigns nothing has an empty body. */
  public record Statement<H>(Span head, H name, Span body) {}

  /** How one kind of working is written. It is shown the lines in their order. */
  public interface Syntax<H> {
    /** Claims a whole line, such as the row of a table. */
    boolean takes(Span line);

    /** Of two that overlap, the one that begins first counts, and then the one listed first. */
    List<Head<H>> heads(Span line);

    /** Whether a head is only an operand in the {@code side} so far of an open statement. */
    boolean isOperand(Head<H> open, String side, H name);
  }

  private static final int LONGEST_BRACKETS = 300;

  private final String text;
  private final Syntax<H> syntax;
  private final Equations equations;
  private final List<Statement<H>> statements = new ArrayList<>();
  private final List<Statement<String>> results = new ArrayList<>();
  private final List<Span> strays = new ArrayList<>();
  private @Nullable Head<H> open;
  private int openEnd;

  public Working(PlainText plain, Syntax<H> syntax, Equations equations) {
    this.text = plain.text();
    this.syntax = syntax;
    this.equations = equations;
    for (Span line : Lines.of(plain)) {
      if (Grid.isRule(text, line) || syntax.takes(line)) {
        close(openEnd);
      } else {
        cellsOrWhole(line).forEach(this::read);
      }
    }
    close(openEnd);
    if (!plain.isFlattened()) {
      shareValues();
    }
  }

  public List<Statement<H>> statements() {
    return statements;
  }

  /** The statements of the result, each named by the words of its head. */
  List<Statement<String>> results() {
    return results;
  }

  /** The lines, and parts of lines, that belong to no statement. */
  public List<Span> strays() {
    return strays;
  }

  /** A table may only lay statements out, one in each cell. */
  private List<Span> cellsOrWhole(Span line) {
    String row = line.in(text);
    return row.startsWith("|") && row.endsWith("|") && row.contains("=")
        ? Grid.cells(text, line, true).stream().filter(cell -> !cell.isEmpty()).toList()
        : List.of(line);
  }

  private void read(Span whole) {
    Span line = Lines.withoutMarker(text, whole);
    List<Head<H>> heads = new ArrayList<>(syntax.heads(line));
    Results.heads(text, line).forEach(span -> heads.add(new Head<>(span, null, true)));
    heads.sort(Comparator.comparingInt(head -> head.span.start()));
    if (open != null && !runsOn(open, whole, line, heads)) {
      close(openEnd);
    }
    int done = line.start();
    int asideEnd = -1;
    for (Head<H> head : heads) {
      if (open != null && done <= asideEnd && asideEnd < head.span.start()) {
        close(asideEnd);
        done = asideEnd + 1;
      }
      if (head.span.start() < done || (open != null && isWithin(open, head, line))) {
        continue;
      }
      if (open == null) {
        Span before = new Span(done, head.span.start());
        stray(before);
        asideEnd = Math.max(asideEnd, endOfAside(before, line));
      } else {
        int bodyStart = open.span.end();
        int bodyEnd = head.span.start();
        close(equations.beforeLeadIn(new Span(bodyStart, bodyEnd)));
      }
      open = head;
      done = head.span.end();
      if (!head.assigns) {
        close(done);
      }
    }
    if (open != null && done <= asideEnd) {
      close(asideEnd);
      done = asideEnd + 1;
    }
    openEnd = line.end();
    if (open == null) {
      stray(new Span(done, line.end()));
    }
  }

  /**
   * The bracket that closes one left open in these words, as in "row 2 (R(2,1,0) = a):"; or -1. It
   * ends the statement inside it.
   */
  private int endOfAside(Span words, Span line) {
    for (int at = Math.max(words.start(), words.end() - LONGEST_BRACKETS); at < words.end(); at++) {
      int end = Sentences.endOfBrackets(text, at, Math.min(line.end(), at + LONGEST_BRACKETS));
      if (end > words.end() && (end == line.end() || " \t.,:".indexOf(text.charAt(end)) >= 0)) {
        return end - 1;
      }
    }
    return -1;
  }

  private boolean runsOn(Head<H> open, Span whole, Span line, List<Head<H>> heads) {
    boolean opensStatement =
        !heads.isEmpty()
            && (heads.get(0).span.start() == line.start()
                || "=≡+∪·".indexOf(text.charAt(whole.start())) < 0);
    return !opensStatement && equations.continues(new Span(open.span.end(), openEnd), whole);
  }

  /** Whether the head is an operand of the open statement, or stands in a reason in brackets. */
  private boolean isWithin(Head<H> open, Head<H> head, Span line) {
    String body = text.substring(open.span.end(), head.span.start());
    for (int at = Math.max(0, body.length() - LONGEST_BRACKETS); at < body.length(); at++) {
      int bracket = open.span.end() + at;
      if (body.startsWith(" (", at)
          && Sentences.endOfBrackets(
                  text, bracket + 1, Math.min(line.end(), bracket + LONGEST_BRACKETS))
              > head.span.end()) {
        return true;
      }
    }
    return head.name != null
        && syntax.isOperand(open, body.substring(body.lastIndexOf('=') + 1).strip(), head.name);
  }

  private void close(int end) {
    if (open == null) {
      return;
    }
    Span body = new Span(open.span.end(), Math.max(end, open.span.end()));
    if (open.name == null) {
      results.add(new Statement<>(open.span, Results.name(open.span.in(text)), body));
    } else {
      statements.add(new Statement<>(open.span, open.name, body));
    }
    open = null;
  }

  private void stray(Span span) {
    if (!span.trimmed(text).isEmpty()) {
      strays.add(span.trimmed(text));
    }
  }

  /** In "R(2,1,0) = R(3,1,0) = ∅" both have the value. With line ends lost, the first is blank. */
  private void shareValues() {
    for (int i = statements.size() - 2; i >= 0; i--) {
      Statement<H> first = statements.get(i);
      Statement<H> next = statements.get(i + 1);
      if (Matching.matches(text.substring(first.head.end(), next.head.start()), "\\h*+")) {
        statements.set(i, new Statement<>(first.head, first.name, next.body));
      }
    }
  }
}
