package dev.kleene.kinds.run;

import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.Remarks;
import dev.kleene.reading.Spellings;
import dev.kleene.shortanswer.AskedWords;
import dev.kleene.shortanswer.Claim;
import dev.kleene.shortanswer.ClaimSyntax;
import dev.kleene.shortanswer.Piece;
import dev.kleene.shortanswer.ReplySyntax;
import dev.kleene.shortanswer.ReplySyntax.Fit;
import dev.kleene.shortanswer.ReplySyntax.Found;
import dev.kleene.shortanswer.ReplySyntax.Stated;
import dev.kleene.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The replies of a {@code run} exercise: states, sets of them, outputs or verdicts. */
final class RunSyntax implements ReplySyntax {
  /** What a state that the machine lacks would look like. */
  private static final Pattern NAME =
      Pattern.compile("\\p{L}{1,12}[_{}\\d₀-₉']*+|\\d{1,3}|[{\\[].*[}\\]]");

  private final AskedWords questions;
  private final RunQuestions.Ask ask;
  private final StateSets states;
  private final ClaimSyntax claims;

  /** All that the machine can write, run together. */
  private final String outputs;

  RunSyntax(AskedWords questions, RunQuestions.Ask ask, StateSets states, String outputs) {
    this.questions = questions;
    this.ask = ask;
    this.states = states;
    this.claims = new ClaimSyntax(questions.alphabet());
    this.outputs = outputs;
  }

  @Override
  public boolean isPart(Piece piece) {
    String text = piece.text();
    return switch (ask) {
      case VERDICT -> claims.isPart(piece);
      case OUTPUT ->
          Spellings.output(text).codePoints().allMatch(c -> outputs.indexOf(c) >= 0 || c == ' ');
      case STATES, FINAL_STATE -> states.isPlace(text) || states.inARow(text).size() > 1;
    };
  }

  @Override
  public boolean isWord(Piece piece) {
    if (ask == RunQuestions.Ask.VERDICT) {
      return claims.isWord(piece);
    }
    return !isPart(piece)
        && (claims.isWord(piece)
            || Matching.matches(piece.text(), "--|[%∈∉✓✔✗✘].*")
            || (ask == RunQuestions.Ask.OUTPUT && states.isState(piece.text())));
  }

  @Override
  public Optional<Found> find(List<Piece> whole, String answer) {
    if (ask == RunQuestions.Ask.VERDICT) {
      return claims.find(whole, answer);
    }
    List<Piece> line =
        IntStream.range(0, whole.size())
            .filter(at -> !isAside(whole, at, answer))
            .mapToObj(whole::get)
            .toList();
    int start = (int) line.stream().takeWhile(this::isWord).count();
    List<Piece> reply = line.stream().skip(start).takeWhile(piece -> !isWord(piece)).toList();
    List<Piece> after = line.subList(start + reply.size(), line.size());
    if (line.stream().noneMatch(this::isPart)) {
      return start == 0
              && !reply.isEmpty()
              && after.isEmpty()
              && reply.stream().allMatch(this::isSlip)
              && isLabelled(reply.get(0), answer)
          ? Optional.of(new Found(reply, Fit.PLAIN))
          : Optional.empty();
    }
    boolean explained =
        after.isEmpty() || after.get(0).explains(answer) || Claim.lengthAt(after, 0) > 0;
    boolean joined =
        line.subList(0, start).stream()
            .anyMatch(
                piece -> Remarks.joins(piece.text()) && !piece.text().equalsIgnoreCase("and"));
    if (joined
        || mixesInSymbols(reply)
        || (!explained && after.stream().anyMatch(this::isPart))
        || !reply.stream().allMatch(piece -> isPart(piece) || isSlip(piece))) {
      return Optional.of(new Found(line, Fit.UNCLEAR));
    }
    return Optional.of(new Found(reply, start == 0 && explained ? Fit.PLAIN : Fit.IN_SENTENCE));
  }

  @Override
  public boolean agree(List<Piece> some, List<Piece> other) {
    return ask == RunQuestions.Ask.VERDICT
        ? claims.agree(some, other)
        : some.size() == other.size()
            && IntStream.range(0, some.size())
                .allMatch(i -> states.areSame(some.get(i).text(), other.get(i).text()));
  }

  @Override
  public List<Stated> stated(PlainText plain) {
    RunText answer = new RunText(plain, questions, ask, states);
    List<Stated> found = new ArrayList<>(new RunTables(answer).read());
    if (ask != RunQuestions.Ask.OUTPUT) {
      List<DeltaEquations.Equation> equations = DeltaEquations.in(answer);
      Walks walks = new Walks(answer, equations);
      found.addAll(walks.read());
      found.addAll(
          DeltaEquations.replies(
              answer,
              equations.stream().filter(equation -> !answer.isTaken(equation.place())).toList()));
    }
    return found;
  }

  /** In "q0 (1) q1" the 1 is a symbol, though alone it would be short for q1. */
  private boolean mixesInSymbols(List<Piece> reply) {
    long symbols =
        reply.stream()
            .map(Piece::text)
            .filter(text -> questions.alphabet().spells(text) && !states.lookup().isNamed(text))
            .count();
    return ask != RunQuestions.Ask.OUTPUT
        && symbols > 0
        && reply.stream().anyMatch(piece -> Matching.matches(piece.text(), "q\\D?\\d.*"));
  }

  /** A wrong state or output, and no piece of some other notation. */
  private boolean isSlip(Piece piece) {
    return ask == RunQuestions.Ask.OUTPUT
        ? piece.text().codePoints().allMatch(Character::isLetterOrDigit)
        : Matching.matches(piece.text(), NAME)
            && !questions.alphabet().spells(piece.text())
            && !piece.text().startsWith("δ");
  }

  private static boolean isLabelled(Piece first, String answer) {
    return Matching.matches(
        answer.substring(Math.max(0, first.span().start() - 3), first.span().start()),
        "(?s).*[:=]\\h*+");
  }

  /** A word in brackets, as in "A (start), B", or the dash before a remark. */
  private boolean isAside(List<Piece> line, int at, String answer) {
    Span span = line.get(at).span();
    return Matching.matches(line.get(at).text(), "[-–—]")
        ? at > 0 && at + 1 < line.size() && isWord(line.get(at + 1))
        : isWord(line.get(at))
            && answer.startsWith("(", span.start() - 1)
            && answer.startsWith(")", span.end());
  }
}
