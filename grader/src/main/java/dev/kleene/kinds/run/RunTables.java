package dev.kleene.kinds.run;

import dev.kleene.reading.Grid;
import dev.kleene.reading.Lines;
import dev.kleene.reading.Matching;
import dev.kleene.shortanswer.Claim;
import dev.kleene.shortanswer.Piece;
import dev.kleene.shortanswer.Piece.Role;
import dev.kleene.shortanswer.Question;
import dev.kleene.shortanswer.ReplySyntax.Stated;
import dev.kleene.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs in tables: a row or a column for each step of one word, or a row for each word. What a
 * column holds is seen from its cells.
 */
final class RunTables {
  private static final Pattern BLANK_LINE = Pattern.compile("\\n\\h*+\\r?\\n");

  private final RunText answer;
  private final String text;

  RunTables(RunText answer) {
    this.answer = answer;
    this.text = answer.text;
  }

  List<Stated> read() {
    List<Stated> stated = new ArrayList<>();
    List<List<Span>> rows = new ArrayList<>();
    for (Span line :
        answer.questions.nameStates() || answer.plain.alphabet().contains('|')
            ? List.<Span>of()
            : Lines.of(answer.plain)) {
      List<Span> cells = Grid.cells(text, line, false);
      if (!rows.isEmpty() && isAfterBlankLine(last(last(rows)), line)) {
        table(rows, stated);
        rows = new ArrayList<>();
      }
      if (cells.size() > 1 || (!rows.isEmpty() && text.startsWith("\t", line.start() - 1))) {
        rows.add(cells);
      } else if (!Grid.isRule(text, line)) {
        table(rows, stated);
        rows = new ArrayList<>();
      }
    }
    table(rows, stated);
    return stated;
  }

  /** As typed, since LaTeX's row ends leave blank lines of their own. */
  private boolean isAfterBlankLine(Span before, Span line) {
    return Matching.matcher(
            answer.plain.asTyped(new Span(before.start(), line.start() + 1)), BLANK_LINE)
        .find();
  }

  private void table(List<List<Span>> lines, List<Stated> stated) {
    List<List<Span>> rows =
        lines.stream()
            .filter(
                row -> !row.stream().allMatch(cell -> Matching.matches(cell.in(text), "[-:+]*+")))
            .toList();
    if (rows.size() > 1 && answer.ask != RunQuestions.Ask.OUTPUT) {
      Span place = rows.get(0).get(0).through(last(last(rows)));
      Optional<Stated> steps = steps(columns(rows), place).or(() -> steps(rows, place));
      if (steps.isPresent()) {
        stated.add(steps.get());
        return;
      }
    }
    rows.forEach(row -> wordRow(row).ifPresent(stated::add));
  }

  /** A row that lost its blank first cells with its indent is set to the right. */
  private List<List<Span>> columns(List<List<Span>> rows) {
    int width = rows.stream().mapToInt(List::size).max().orElse(0);
    List<List<Span>> columns = Stream.<List<Span>>generate(ArrayList::new).limit(width).toList();
    for (List<Span> row : rows) {
      int lineStart = text.lastIndexOf('\n', row.get(0).start()) + 1;
      int shift =
          Matching.matches(text.substring(lineStart, row.get(0).start()), "\\h*\\t\\h*")
              ? width - row.size()
              : 0;
      IntStream.range(0, row.size()).forEach(c -> columns.get(c + shift).add(row.get(c)));
    }
    return columns;
  }

  /**
   * One series of cells spells the word, and one holds the states, or two the ends of each move.
   */
  private Optional<Stated> steps(List<List<Span>> all, Span place) {
    List<List<Span>> series =
        all.stream().map(this::filled).filter(cells -> !cells.isEmpty()).toList();
    List<List<Span>> words = series.stream().filter(cells -> spelled(cells).isPresent()).toList();
    List<List<Span>> states =
        series.stream()
            .map(
                cells ->
                    answer.states.isPlace(cells.get(0).in(text))
                        ? cells
                        : cells.subList(1, cells.size()))
            .filter(
                cells ->
                    !cells.isEmpty()
                        && words.stream().noneMatch(word -> word.containsAll(cells))
                        && !counts(cells))
            .filter(
                cells ->
                    cells.stream().allMatch(cell -> Matching.matches(cell.in(text), RunText.STATE))
                        && 2
                                * cells.stream()
                                    .filter(cell -> answer.states.isPlace(cell.in(text)))
                                    .count()
                            > cells.size())
            .filter(
                cells ->
                    cells.stream()
                        .anyMatch(
                            cell ->
                                !answer.questions.alphabet().spells(cell.in(text))
                                    || answer.states.lookup().isNamed(cell.in(text))))
            .toList();
    if (words.isEmpty() || states.isEmpty()) {
      return Optional.empty();
    }
    String word = spelled(words.get(0)).orElseThrow();
    List<Span> visited =
        states.size() == 1
            ? states.get(0)
            : states.size() == 2 ? joined(states.get(0), states.get(1)) : List.of();
    int missing = word.codePointCount(0, word.length()) + 1 - visited.size();
    // One state for each symbol may be the state before it or the state after it.
    boolean isClear =
        missing == 0
            || (missing == 1
                && !answer.questions.ask(answer.questions.of(visited.get(0).in(text), word)));
    return Optional.of(
        isClear ? answer.run(place, new Question("", word), visited) : answer.sideWorking(place));
  }

  /** Empty unless each move begins where the one before ended. */
  private List<Span> joined(List<Span> before, List<Span> after) {
    boolean connected =
        IntStream.range(1, Math.min(before.size(), after.size() + 1))
            .allMatch(
                i -> answer.states.areSame(before.get(i).in(text), after.get(i - 1).in(text)));
    return connected ? Stream.concat(Stream.of(before.get(0)), after.stream()).toList() : List.of();
  }

  /** The word that is asked about, given by its symbols, its prefixes or what is left of it. */
  private Optional<String> spelled(List<Span> cells) {
    List<String> words =
        cells.stream()
            .map(answer::word)
            .flatMap(Optional::stream)
            .filter(word -> !word.isEmpty())
            .toList();
    if (words.size() < 2
        || cells.stream().skip(1).filter(cell -> answer.word(cell).isEmpty()).count() > 1) {
      return Optional.empty();
    }
    IntStream each = IntStream.range(0, words.size());
    String whole =
        words.get(0).length() > 1
            ? words.get(0)
            : last(words).length() > 1 ? last(words) : String.join("", words);
    boolean fits =
        whole.length() == words.size()
            && each.allMatch(
                i ->
                    List.of(
                            whole.substring(i, i + 1),
                            whole.substring(i),
                            whole.substring(0, i + 1))
                        .contains(words.get(i)));
    boolean listsWords =
        answer.questions.size() > 1
            && words.size() == Set.copyOf(words).size()
            && words.stream().allMatch(answer.questions::askAbout);
    return Optional.of(whole)
        .filter(word -> fits && !listsWords && answer.questions.words().contains(word));
  }

  /** Whether the cells number the steps. */
  private boolean counts(List<Span> cells) {
    return cells.size() > 2
        && !answer.states.lookup().isNamed(last(cells).in(text))
        && IntStream.of(0, 1)
            .anyMatch(
                first ->
                    IntStream.range(0, cells.size())
                        .allMatch(i -> cells.get(i).in(text).equals(Integer.toString(first + i))));
  }

  /** In "0011 | A, C, A, B, A | A | accepted" one cell is the reply that was asked for. */
  private Optional<Stated> wordRow(List<Span> row) {
    List<Span> cells = row.stream().filter(cell -> !cell.isEmpty()).toList();
    Optional<String> word =
        cells.size() < 3
            ? Optional.empty()
            : answer.word(cells.get(0)).filter(answer.questions.words()::contains);
    if (word.isEmpty()) {
      return Optional.empty();
    }
    List<Span> rest = cells.subList(1, cells.size());
    List<Span> runs =
        rest.stream()
            .filter(
                cell ->
                    Matching.matches(
                        Matching.replaceAll(cell.in(text), RunText.STATE, "s"), "s(?:\\W++s)++"))
            .toList();
    List<Span> others = rest.stream().filter(cell -> !runs.contains(cell)).toList();
    List<Span> fitting =
        switch (answer.ask) {
          case STATES -> runs;
          case FINAL_STATE ->
              others.stream().filter(cell -> answer.states.isPlace(cell.in(text))).toList();
          case VERDICT ->
              others.stream()
                  .filter(cell -> Claim.of(List.of(answer.piece(cell))).isPresent())
                  .toList();
          case OUTPUT -> List.of();
        };
    if (fitting.size() != 1 || cells.stream().anyMatch(cell -> cell.in(text).contains("⊢"))) {
      return Optional.empty();
    }
    Span reply = fitting.get(0);
    List<Piece> pieces =
        Piece.scan(answer.plain, reply, true).stream()
            .filter(piece -> piece.is(Role.TEXT))
            .toList();
    return Optional.of(
        answer.reply(cells.get(0).through(last(cells)), new Question("", word.get()), pieces));
  }

  private List<Span> filled(List<Span> cells) {
    return cells.stream().filter(cell -> !Matching.matches(cell.in(text), "[-–—]?")).toList();
  }

  private static <T> T last(List<T> list) {
    return list.get(list.size() - 1);
  }
}
