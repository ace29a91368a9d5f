package dev.kleene.kinds.run;

import dev.kleene.reading.Matching;
import dev.kleene.reading.Spellings;
import dev.kleene.shortanswer.Question;
import dev.kleene.shortanswer.ReplySyntax.Stated;
import dev.kleene.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs that spell their own word: moves that follow one another, and configurations. */
final class Walks {
  private record Move(Span place, Span from, String symbol, Span to) {}

  private static final String STATE = "(?<![\\p{L}\\p{N}_])(" + RunText.STATE + ")";
  private static final String ARROW = "(?:" + Spellings.ARROW + "|⊢)";

  /** p -a→ q, p →a q, p →(a) q, p (a)→ q, p,a → q and p → a → q. The target may begin the next. */
  private static final Pattern MOVE =
      Pattern.compile(
          STATE
              + "\\)?\\s*+(?:[-–—]{1,3}\\h?\\(?([^\\s>→–—()-])\\)?\\h?"
              + ARROW
              + "|"
              + ARROW
              + "[\\^_]?(?:[({\\[]([^\\s])[)}\\]]|([^\\s])(?=\\h))"
              + "|[(,]\\h?([^\\s])\\)?\\h?"
              + ARROW
              + "|"
              + ARROW
              + "\\h?([^\\s])\\h?"
              + ARROW
              + ")\\h*+\\(?(?=("
              + RunText.STATE
              + "))");

  private static final int TARGET = 7;

  /** "Read a: p → q" */
  private static final Pattern SYMBOL_FIRST =
      Pattern.compile(
          "(?<!\\S)['\"]?(\\S)['\"]?:\\h*+"
              + STATE
              + "\\h*+"
              + ARROW
              + "\\h*+("
              + RunText.STATE
              + ")(?!\\h*+"
              + ARROW
              + ")");

  private static final Pattern CONFIGURATION =
      Pattern.compile(
          "(?<![\\p{L}\\p{M}^*'}])[(\\[⟨<]\\h?("
              + RunText.STATE
              + ")\\h?,\\h?([^(),=\\n\\]⟩>]{0,5000}+)[)\\]⟩>](?!\\h?[=:])");
  private static final Pattern YIELDS =
      Pattern.compile("(?:[^\\p{L}\\p{N}]|(?<=[_{⊢])\\p{L}){0,40}+");

  private final RunText answer;
  private final String text;
  private final List<Move> moves = new ArrayList<>();

  /** An equation about one symbol is a move too, unless it is itself asked for. */
  Walks(RunText answer, List<DeltaEquations.Equation> equations) {
    this.answer = answer;
    this.text = answer.text;
    Matching.matcher(text, MOVE).results().forEach(this::addMove);
    Matching.matcher(text, SYMBOL_FIRST)
        .results()
        .filter(
            move ->
                answer.questions.alphabet().spells(move.group(1))
                    && !answer.questions.askAbout(move.group(1)))
        .forEach(
            move ->
                moves.add(
                    new Move(
                        RunText.group(move, 0),
                        RunText.group(move, 2),
                        move.group(1),
                        RunText.group(move, 3))));
    for (DeltaEquations.Equation each : equations) {
      boolean isAsked =
          answer.questions.ask(answer.questions.of(each.from().in(text), each.word()));
      if (each.word().length() == 1 && !each.value().isEmpty() && !isAsked) {
        moves.add(new Move(each.place(), each.from(), each.word(), each.value()));
      }
    }
    moves.removeIf(move -> answer.isTaken(move.place));
    moves.sort(Comparator.comparingInt(move -> move.place.start()));
  }

  List<Stated> read() {
    List<Stated> runs = new ArrayList<>();
    for (int start = 0; start < moves.size(); ) {
      int end = endOfRun(start);
      if (end > start) {
        List<Move> walk = moves.subList(start, end);
        Move first = walk.get(0);
        List<Span> visited =
            Stream.concat(Stream.of(first.from), walk.stream().map(Move::to)).toList();
        runs.add(
            answer.run(
                first.place.through(moves.get(end - 1).place),
                answer.question(first.from, word(walk)).orElseThrow(),
                visited));
      }
      start = Math.max(end, endOfChain(start));
    }
    configurations(runs);
    return runs;
  }

  private void addMove(MatchResult move) {
    int group =
        IntStream.range(2, TARGET)
            .filter(each -> move.group(each) != null)
            .findFirst()
            .orElseThrow();
    String symbol = move.group(group);
    boolean isState = group == TARGET - 1 && answer.states.lookup().isNamed(symbol);
    if (answer.questions.alphabet().spells(symbol) && !isState) {
      moves.add(
          new Move(
              new Span(move.start(), move.end(TARGET)),
              RunText.group(move, 1),
              symbol,
              RunText.group(move, TARGET)));
    }
  }

  /**
   * Past the longest walk from here that spells a word which is asked about, or else {@code start}.
   */
  private int endOfRun(int start) {
    int longest = answer.questions.words().stream().mapToInt(String::length).max().orElse(0);
    int best = start;
    for (int end = endOfChain(start); end - start <= longest; end = endOfChain(end)) {
      if (answer.question(moves.get(start).from, word(moves.subList(start, end))).isPresent()) {
        best = end;
      }
      if (end == moves.size()
          || (best == end && end == endOfChain(start) && end > start + 1)
          || !follows(moves.get(end - 1), moves.get(end))) {
        break;
      }
    }
    return best;
  }

  /** Past the moves that share their states, as in p -a→ q -b→ r. */
  private int endOfChain(int start) {
    int end = start + 1;
    while (end < moves.size() && moves.get(end).from.equals(moves.get(end - 1).to)) {
      end++;
    }
    return end;
  }

  /** Whether a move begins where the one before ended, with no question between them. */
  private boolean follows(Move move, Move next) {
    String between =
        text.substring(Math.min(move.place.end(), next.place.start()), next.place.start());
    String unnumbered =
        Matching.replaceAll(between, "(?i)(?:step|read\\p{L}*)\\h\\S++|\\d++[.)]", "");
    return answer.states.areSame(move.to.in(text), next.from.in(text))
        && !between.contains("=")
        && Stream.of(Matching.split(unnumbered, "[\\s:\"]++"))
            .noneMatch(piece -> !piece.isEmpty() && answer.questions.askAbout(piece));
  }

  private static String word(List<Move> walk) {
    return walk.stream().map(Move::symbol).collect(Collectors.joining());
  }

  /** (A, 01) ⊢ (C, 1) ⊢ (D, ε). One that is repeated to open a new line counts once. */
  private void configurations(List<Stated> runs) {
    List<MatchResult> all =
        Matching.matcher(text, CONFIGURATION)
            .results()
            .filter(each -> !answer.isTaken(RunText.group(each, 0)) && left(each) >= 0)
            .toList();
    for (int start = 0, end; start < all.size(); start = end) {
      MatchResult first = all.get(start);
      List<Span> visited = new ArrayList<>(List.of(RunText.group(first, 1)));
      for (end = start + 1;
          end < all.size()
              && Matching.matcher(text, YIELDS)
                  .region(/* start= */ all.get(end - 1).end(), /* end= */ all.get(end).start())
                  .matches();
          end++) {
        int read = left(all.get(end - 1)) - left(all.get(end));
        if (read == 1) {
          visited.add(RunText.group(all.get(end), 1));
        } else if (read != 0 || !all.get(end).group(1).equals(all.get(end - 1).group(1))) {
          break;
        }
      }
      MatchResult last = all.get(end - 1);
      boolean goesOn =
          Matching.matches(
              text.substring(last.end(), Math.min(text.length(), last.end() + 8)),
              "(?s)\\s*+(?:⊢|\\|-).*");
      Optional<Question> question =
          answer.question(
              RunText.group(first, 1), answer.word(RunText.group(first, 2)).orElseThrow());
      if (question.isPresent()
          && !goesOn
          && (left(last) == 0 || (answer.ask == RunQuestions.Ask.STATES && visited.size() > 1))) {
        runs.add(answer.run(new Span(first.start(), last.end()), question.get(), visited));
      }
    }
  }

  /** The number of symbols that a configuration has yet to read, or -1. */
  private int left(MatchResult configuration) {
    return answer
        .word(RunText.group(configuration, 2))
        .map(rest -> rest.codePointCount(0, rest.length()))
        .orElse(-1);
  }
}
