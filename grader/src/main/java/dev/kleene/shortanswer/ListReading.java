package dev.kleene.shortanswer;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Budget;
import dev.kleene.reading.Grid;
import dev.kleene.reading.Lines;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PassedOver;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.Remarks;
import dev.kleene.reading.Rows;
import dev.kleene.reading.Spellings;
import dev.kleene.shortanswer.ListSyntax.Heading;
import dev.kleene.shortanswer.Piece.Role;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads lists of words, a line at a time: "in: 01, 10", "0, 1 are not in L", and remarks on them.
 */
public final class ListReading {
  /** A line, and the words that end it. */
  private record Titled(List<Piece> line, List<Piece> words) {}

  private final String answer;
  private final Alphabet alphabet;
  private final ListSyntax syntax;
  private final Budget budget;
  private final Optional<Claim> unheaded;
  private final WordLists lists = WordLists.empty();
  private final List<Piece> unclaimed = new ArrayList<>();

  /** Words in sentences that say neither in nor out. They count only if there are no others. */
  private final List<Titled> afterTitles = new ArrayList<>();

  private final List<Span> remarks = new ArrayList<>();
  private final List<Span> unread = new ArrayList<>();
  private Optional<Claim> heading = Optional.empty();

  /** What a table's header says of each column. */
  private List<Claim> columns = List.of();

  /** Words before any heading count as {@code unheaded}, if given. */
  public ListReading(String answer, Alphabet alphabet, Optional<Claim> unheaded, Budget budget)
      throws UnreadableException {
    this.answer = answer;
    this.alphabet = alphabet;
    this.syntax = new ListSyntax(alphabet);
    this.unheaded = unheaded;
    this.budget = budget;
    PlainText plain = syntax.plain(answer, budget);
    for (Span line :
        Lines.of(plain.with(Matching.replaceAll(plain.text(), "\\n(?=\\h*+=\\h)", " ")))) {
      if (isPartLabel(plain.text(), line)) {
        remarks.add(plain.inTyped(line));
      } else if (!Grid.isRule(plain.text(), line)
          || line.in(plain.text()).chars().anyMatch(alphabet::contains)) {
        line(plain, line);
      }
    }
    settleTitles();
    if (!unclaimed.isEmpty()) {
      throw Piece.fault(
          "unclaimed-word",
          unclaimed.subList(0, 1),
          answer,
          "is not said to be in the language or out of it",
          "Write two lines, \"in: …\" and \"out: …\".");
    }
  }

  public WordLists lists() {
    return lists;
  }

  public PassedOver passedOver() {
    return PassedOver.of(PlainText.verbatim(answer, alphabet, budget), remarks, unread);
  }

  /** "(a)" alone, before all the words. */
  private boolean isPartLabel(String text, Span line) {
    return lists.isEmpty()
        && heading.isEmpty()
        && !alphabet.contains(')')
        && line.in(text).endsWith(")")
        && Remarks.withoutLabel(text, line).isEmpty()
        && !text.substring(line.end()).isBlank();
  }

  private void line(PlainText plain, Span line) throws UnreadableException {
    List<List<Piece>> cells =
        Rows.isDrawn(line.in(plain.text())) && !alphabet.contains('|')
            ? Grid.cells(plain.text(), line, false).stream().map(cell -> scan(plain, cell)).toList()
            : List.of();
    List<Claim> header =
        cells.stream()
            .flatMap(
                cell ->
                    cell.stream().anyMatch(syntax::isWord)
                        ? Stream.empty()
                        : syntax.claimOf(cell).stream())
            .toList();
    if (header.size() == 2 && cells.size() == 2 && header.get(0) != header.get(1)) {
      columns = header;
    } else if (!cells.isEmpty() && cells.size() <= columns.size()) {
      int shift =
          plain.text().startsWith("\t", line.start() - 1) ? columns.size() - cells.size() : 0;
      for (int column = 0; column < cells.size(); column++) {
        heading = Optional.of(columns.get(column + shift));
        read(cells.get(column));
      }
    } else {
      read(scan(plain, line));
    }
  }

  private static List<Piece> scan(PlainText plain, Span span) {
    return Piece.scan(plain, span, false).stream().filter(piece -> !piece.is(Role.BREAK)).toList();
  }

  private void read(List<Piece> line) throws UnreadableException {
    List<Piece> pending = new ArrayList<>();
    for (int at = 0; at < line.size(); ) {
      Piece piece = line.get(at);
      Optional<Heading> next = syntax.heading(line, at);
      boolean isMembership = piece.text().equals("∈") && at > 0 && line.get(at - 1).is(Role.TEXT);
      int ending =
          (syntax.isWord(piece) && !isMembership) || (pending.isEmpty() && unclaimed.isEmpty())
              ? 0
              : Claim.lengthAt(line, at);
      if (next.isPresent()) {
        add(pending);
        heading = Optional.of(next.get().claim());
        at = next.get().end();
      } else if (ending > 0
          && (heading.isEmpty()
              || Claim.of(line.subList(at, at + ending)).equals(heading)
              || !Claim.inSentence(line.subList(at, at + ending)).isEmpty()
              || Matching.matches(piece.text(), "[∈∉]"))) {
        pending.addAll(unclaimed);
        unclaimed.clear();
        add(pending, Claim.of(line.subList(at, at + ending)).orElseThrow());
        at += ending;
      } else if (syntax.isWord(piece) && !syntax.isTitle(line, at)) {
        pending.add(piece);
        at++;
      } else if (!piece.is(Role.TEXT)
          || syntax.isFiller(piece)
          || (Matching.matches(piece.text(), "[-–—]") && Claim.lengthAt(line, at + 1) > 0)) {
        at++;
      } else {
        at = remark(line, at);
      }
    }
    add(pending);
  }

  /** Passes over what begins at {@code start} and is no word, and returns where to read on. */
  private int remark(List<Piece> line, int start) throws UnreadableException {
    Piece first = line.get(start);
    int end = start + 1;
    while (end < line.size()
        && !(syntax.heading(line, end).isPresent() && Claim.lengthAt(line, end) > 0)
        && !closesBracket(line, start, end)) {
      end++;
    }
    List<Piece> rest = line.subList(start, end);
    int words =
        IntStream.range(0, rest.size())
                .filter(
                    i ->
                        rest.get(i).is(Role.COLON)
                            || (rest.get(i).is(Role.TEXT)
                                && !syntax.isWord(rest.get(i))
                                && !syntax.isFiller(rest.get(i))))
                .max()
                .orElse(0)
            + 1;
    if (start == 0 && syntax.isTitle(line, 0)) {
      words =
          Math.min(
              words, (int) line.stream().takeWhile(piece -> !piece.is(Role.COLON)).count() + 1);
    } else if (syntax.isSlip(rest)
        && !(start == 0
            && rest.size() == 1
            && Remarks.isRemark(first.text(), alphabet)
            && Character.isUpperCase(first.text().charAt(0)))) {
      throw Piece.fault(
          "symbol-outside-the-alphabet",
          List.of(first),
          answer,
          "is not a word over the alphabet " + alphabet,
          "Write each word out in full, with commas between them, and ε for the empty word.");
    }
    int firstWord =
        IntStream.range(0, rest.size())
            .filter(i -> syntax.isWord(rest.get(i)))
            .findFirst()
            .orElse(-1);
    if (firstWord < 0 || (start > 0 && first.explains(answer))) {
      remarks.add(Piece.span(rest));
      if (start == 0 && !Claim.isHedged(rest) && syntax.claimOf(rest).isPresent()) {
        heading = syntax.claimOf(rest);
      }
    } else if (start > 0) {
      throw new UnreadableException(
          Piece.diagnostic(
                  "words-in-a-sentence",
                  Piece.span(rest),
                  answer,
                  "may hold more of your words",
                  "Put commas between the words, and remarks in brackets.")
              .forPerson());
    } else if (firstWord > 0
        && !Claim.inSentence(rest.subList(firstWord, rest.size())).isEmpty()
        && !Claim.isHedged(rest)
        && rest.subList(0, firstWord).stream().noneMatch(piece -> Remarks.joins(piece.text()))
        && syntax.isClaimed(rest, firstWord)) {
      remarks.add(Piece.span(rest.subList(0, firstWord)));
      return firstWord;
    } else {
      sentence(rest, Math.min(words, rest.size()));
    }
    return end;
  }

  /** A line that opens with other text, and whose own words, if any, begin at {@code words}. */
  private void sentence(List<Piece> line, int words) throws UnreadableException {
    List<Piece> lead = line.subList(0, words);
    List<Piece> rest = line.subList(words, line.size());
    boolean introduces = lead.get(lead.size() - 1).is(Role.COLON) || lead.size() > 2;
    if (rest.stream().noneMatch(syntax::isWord) || !introduces) {
      remarks.add(Piece.span(line));
    } else if (syntax.claimOf(lead).isPresent() && !Claim.isHedged(lead)) {
      heading = syntax.claimOf(lead);
      read(rest);
    } else {
      afterTitles.add(new Titled(line, rest));
    }
  }

  private void settleTitles() throws UnreadableException {
    boolean needed = lists.isEmpty() && unheaded.isPresent();
    for (Titled titled : List.copyOf(afterTitles)) {
      List<Piece> line = titled.line;
      List<Piece> words = titled.words;
      boolean isSure =
          afterTitles.size() == 1 && line.get(line.size() - words.size() - 1).is(Role.COLON);
      if (needed) {
        read(words);
      }
      if (!(needed && isSure)) {
        unread.add(Piece.span(line));
      }
    }
  }

  /** Whether the remark that opened with a bracket has closed before {@code end}. */
  private boolean closesBracket(List<Piece> line, int start, int end) {
    return answer.startsWith("(", line.get(start).span().start() - 1)
        && answer
            .substring(line.get(end - 1).span().end(), line.get(end).span().start())
            .contains(")");
  }

  private void add(List<Piece> words) {
    heading
        .or(() -> unheaded)
        .ifPresentOrElse(claim -> add(words, claim), () -> unclaimed.addAll(words));
    words.clear();
  }

  private void add(List<Piece> words, Claim claim) {
    words.forEach(
        word ->
            lists
                .of(claim)
                .add(alphabet.word(Spellings.isEpsilon(word.text(), alphabet) ? "" : word.text())));
    words.clear();
  }
}
