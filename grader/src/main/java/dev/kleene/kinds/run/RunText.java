package dev.kleene.kinds.run;

import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.shortanswer.AskedWords;
import dev.kleene.shortanswer.Piece;
import dev.kleene.shortanswer.Piece.Role;
import dev.kleene.shortanswer.Question;
import dev.kleene.shortanswer.ReplySyntax.Stated;
import dev.kleene.text.Span;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;

/**
 * One answer while its notations are read: what they share, and which of its text they have taken.
 */
final class RunText {
  /** A state or a set of states. */
  static final String STATE =
      "(?:\\{(?:[^{}\\n]|\\{\\w{1,8}}){0,400}+}|\\[[^\\[\\]\\n]{0,400}+]|∅|(?:[\\p{L}\\p{N}_']|(?<=_)\\{\\w{1,8}}){1,40}+)";

  final PlainText plain;
  final String text;
  final AskedWords questions;
  final RunQuestions.Ask ask;
  final StateSets states;
  private final BitSet taken = new BitSet();

  RunText(PlainText plain, AskedWords questions, RunQuestions.Ask ask, StateSets states) {
    this.plain = plain;
    this.text = plain.text();
    this.questions = questions;
    this.ask = ask;
    this.states = states;
  }

  boolean isTaken(Span span) {
    return taken.get(span.start());
  }

  /** The word that is typed here, if it is one. */
  Optional<String> word(Span span) {
    return Optional.of(questions.word(Matching.replaceAll(span.in(text), "[\\h\"“”'·]", "")))
        .filter(questions.alphabet()::spells);
  }

  /**
   * The question that a run of this word from this state answers. A wrong start is a wrong step.
   */
  Optional<Question> question(Span from, String word) {
    boolean anyStart = ask == RunQuestions.Ask.STATES && !questions.nameStates();
    return Optional.of(
            anyStart
                ? new Question("", word)
                : new Question(questions.of(states.origin(from.in(text)), "").state(), word))
        .filter(questions::ask);
  }

  /**
   * Takes the text at {@code place} for a run through these states. If the last of them ends the
   * place, it is left to be read with whatever follows it.
   */
  Stated run(Span place, Question question, List<Span> visited) {
    taken.set(place.start(), place.end());
    Span last = visited.get(visited.size() - 1);
    boolean leavesLast = last.end() == place.end() && last.start() > place.start();
    int end = visited.size() - (leavesLast ? 1 : 0);
    int start =
        ask == RunQuestions.Ask.STATES
            ? 0
            : ask == RunQuestions.Ask.FINAL_STATE ? visited.size() - 1 : end;
    return new Stated(
        plain.inTyped(leavesLast ? new Span(place.start(), last.start()).trimmed(text) : place),
        question,
        visited.subList(start, end).stream().map(this::piece).toList());
  }

  /** Takes the text at {@code place} for this reply. */
  Stated reply(Span place, Question question, List<Piece> reply) {
    taken.set(place.start(), place.end());
    return new Stated(plain.inTyped(place), question, reply);
  }

  Stated sideWorking(Span place) {
    taken.set(place.start(), place.end());
    return new Stated(plain.inTyped(place), null, List.of());
  }

  Piece piece(Span span) {
    return new Piece(Role.TEXT, span.in(text), plain.inTyped(span));
  }

  static Span group(MatchResult match, int group) {
    return new Span(match.start(group), match.end(group));
  }
}
