package dev.kleene.shortanswer;

import dev.kleene.reading.Matching;
import dev.kleene.shortanswer.Piece.Role;
import dev.kleene.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds where an answer puts its questions: "0011:", "C, 1 =", a line's first word, or a mention.
 */
final class Labels {
  /**
   * A question's reply follows its label, and runs up to the next.
   *
   * @param opening the part of the reply that lies within {@code place}
   * @param isMention whether the word only stands in a sentence, which may be about something else
   */
  record Label(Span place, Question question, List<Piece> opening, boolean isMention) {}

  private static final Pattern DELTA = Pattern.compile("(?i)\\^?(δ|delta|d)(\\p{M}|\\^|'|_?hat)?");

  private final AskedWords questions;
  private final ReplySyntax syntax;
  private final String answer;
  private final List<Label> found;

  private Labels(AskedWords questions, ReplySyntax syntax, String answer, List<Label> stated) {
    this.questions = questions;
    this.syntax = syntax;
    this.answer = answer;
    this.found = new ArrayList<>(stated);
  }

  /** With the {@code stated} ones, in their order. */
  static List<Label> in(
      List<Piece> pieces,
      String answer,
      AskedWords questions,
      ReplySyntax syntax,
      List<Label> stated) {
    Labels labels = new Labels(questions, syntax, answer, stated);
    labels.atColons(pieces);
    if (!questions.nameStates()) {
      labels.atLines(pieces);
    }
    labels.found.sort(Comparator.comparingInt(label -> label.place.start()));
    return labels.found;
  }

  /** Each colon or equals sign that follows a word ends a label. */
  private void atColons(List<Piece> pieces) {
    int floor = 0;
    for (int colon = 1; colon < pieces.size(); colon++) {
      Piece word = pieces.get(colon - 1);
      if (!pieces.get(colon).is(Role.COLON)
          || !word.is(Role.TEXT)
          || !isLabel(pieces, colon, floor)) {
        continue;
      }
      int start = colon - 1;
      String state = "";
      if (start - 2 >= floor
          && pieces.get(start - 1).text().equals(",")
          && pieces.get(start - 2).is(Role.TEXT)) {
        boolean bracketed = answer.startsWith(")", word.span().end());
        boolean startsLine = start == 2 || pieces.get(start - 3).is(Role.BREAK);
        if (questions.nameStates() || bracketed || startsLine) {
          start -= 2;
          state = questions.state(pieces.get(start).text());
          start -=
              bracketed && start > floor && Matching.matches(pieces.get(start - 1).text(), DELTA)
                  ? 1
                  : 0;
        }
      }
      Span place = pieces.get(start).span().through(pieces.get(colon).span());
      found.add(
          new Label(place, new Question(state, questions.word(word.text())), List.of(), false));
      floor = colon + 1;
    }
  }

  /** Not "Step 1:", "Name:" or the "w =" of "w = 01:", but a mistyped word among other labels. */
  private boolean isLabel(List<Piece> pieces, int colon, int floor) {
    Piece word = pieces.get(colon - 1);
    if (questions.spell(word.text())) {
      return questions.askAbout(word.text())
          || colon < 2
          || !pieces.get(colon - 2).is(Role.TEXT)
          || !syntax.isWord(pieces.get(colon - 2));
    }
    boolean isCaption = colon + 2 < pieces.size() && pieces.get(colon + 2).is(Role.COLON);
    return floor > 0
        && pieces.get(colon - 2).is(Role.BREAK)
        && !isCaption
        && questions.isMistyped(word.text());
  }

  private void atLines(List<Piece> pieces) {
    NavigableSet<Integer> breaks =
        pieces.stream()
            .filter(piece -> piece.is(Role.BREAK))
            .map(piece -> piece.span().start())
            .collect(Collectors.toCollection(TreeSet::new));
    Set<Question> labelled = found.stream().map(Label::question).collect(Collectors.toSet());
    NavigableSet<Integer> ends =
        found.stream()
            .map(label -> label.place.end())
            .collect(Collectors.toCollection(TreeSet::new));
    boolean awaited = false;
    for (List<Piece> line : Piece.lines(pieces)) {
      int lineStart = Objects.requireNonNullElse(breaks.lower(line.get(0).span().start()), 0);
      Piece last = line.get(line.size() - 1);
      boolean hasLabel = !ends.subSet(lineStart, false, last.span().end(), true).isEmpty();
      if (!hasLabel) {
        atLine(line.stream().filter(piece -> piece.is(Role.TEXT)).toList(), labelled, awaited);
      }
      awaited = ends.contains(last.span().end());
    }
  }

  /** {@code awaited}: the line before ends with a label, so this one may be its reply. */
  private void atLine(List<Piece> line, Set<Question> labelled, boolean awaited) {
    List<Piece> asked = line.stream().filter(piece -> questions.askAbout(piece.text())).toList();
    if (asked.isEmpty()) {
      return;
    }
    Piece word = asked.get(0);
    Question question = new Question("", questions.word(word.text()));
    boolean allParts = line.stream().allMatch(syntax::isPart);
    List<Piece> before = line.subList(0, line.indexOf(word));
    if (before.isEmpty()) {
      boolean isReply =
          questions.size() == 1 && (line.size() == 1 ? allParts : questions.isState(word.text()));
      if (!isReply
          && !(allParts && labelled.contains(question))
          && !(awaited && syntax.isPart(word))) {
        found.add(new Label(word.span(), question, List.of(), false));
      }
    } else if (!allParts
        && (before.stream().anyMatch(syntax::isWord) || before.stream().noneMatch(syntax::isPart))
        && !(syntax.isPart(before.get(0)) && (awaited || questions.size() == 1))) {
      found.add(new Label(word.span(), question, List.of(), true));
    }
  }
}
