package dev.kleene.shortanswer;

import dev.kleene.automata.Budget;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PassedOver;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.Remarks;
import dev.kleene.shortanswer.Labels.Label;
import dev.kleene.shortanswer.Piece.Role;
import dev.kleene.shortanswer.QuestionSheet.Replies;
import dev.kleene.shortanswer.ReplySyntax.Fit;
import dev.kleene.shortanswer.ReplySyntax.Found;
import dev.kleene.text.English;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The reading of one answer to a {@link QuestionSheet}: its replies, and what stands around them.
 */
final class ReplyReading {
  /** The syntax is asked about each piece a dozen times. */
  private static final long STEPS_FOR_A_PIECE = 1_500;

  private static final Pattern RULE = Pattern.compile("-{3,}");
  private static final Pattern MARKS = Pattern.compile("\\P{Alnum}*+");
  private static final Pattern CAPTION =
      Pattern.compile("\\P{Alnum}*+(?:\\p{L}++\\h?[:=]\\P{Alnum}*+)?");
  private static final int LONGEST_MARGIN = 200;

  private final AskedWords questions;
  private final ReplySyntax syntax;
  private final String answer;
  private final Map<Question, List<Piece>> given = new LinkedHashMap<>();

  /** Replies that count only where a question has no other. */
  private final Map<Question, List<Piece>> fallbacks = new LinkedHashMap<>();

  private final Set<Question> unasked = new LinkedHashSet<>();
  private final List<Span> remarks = new ArrayList<>();

  /** It may hold a reply, if one is absent. */
  private final List<Span> sideWorking = new ArrayList<>();

  private final List<Span> unread = new ArrayList<>();

  ReplyReading(AskedWords questions, ReplySyntax syntax, String answer) {
    this.questions = questions;
    this.syntax = syntax;
    this.answer = answer;
  }

  Replies replies(Budget budget) throws UnreadableException {
    PlainText plain = PlainText.of(answer, questions.alphabet().without(",:=;{[\""), budget);
    List<Label> stated = new ArrayList<>();
    BitSet taken = new BitSet();
    for (ReplySyntax.Stated each : syntax.stated(plain)) {
      taken.set(each.place().start(), each.place().end());
      if (each.question() != null) {
        stated.add(new Label(each.place(), each.question(), each.opening(), false));
      } else if (each.opening().isEmpty()) {
        sideWorking.add(each.place());
      }
    }
    List<Piece> pieces =
        Piece.scan(plain, true).stream()
            .filter(
                piece -> !Matching.matches(piece.text(), RULE) && !taken.get(piece.span().start()))
            .toList();
    plain.budget().spendTime(STEPS_FOR_A_PIECE * pieces.size());
    List<Label> labels = Labels.in(pieces, answer, questions, syntax, stated);
    if (labels.isEmpty() && questions.nameStates()) {
      table(lines(pieces));
    } else if (!(labels.stream().allMatch(Label::isMention) && tookInOrder(lines(pieces)))) {
      sections(labels, pieces);
    }
    fallbacks.forEach(
        (question, reply) ->
            (given.putIfAbsent(question, reply) == null ? unread : remarks).add(Piece.span(reply)));
    if (given.isEmpty() && unasked.isEmpty() && !sideWorking.isEmpty()) {
      Span first = Collections.min(sideWorking, Comparator.comparingInt(Span::start));
      throw new UnreadableException(
          Piece.diagnostic(
                  "reply-to-no-question",
                  first,
                  answer,
                  "does not say which word it is about",
                  questions.hint())
              .forPerson());
    }
    return result(budget);
  }

  private Replies result(Budget budget) {
    (given.size() == questions.size() ? remarks : unread).addAll(sideWorking);
    return new Replies(
        answer,
        given,
        unasked.isEmpty()
            ? ""
            : "The exercise does not ask about "
                + English.or(unasked.stream().map(Question::phrase).toList())
                + ".",
        PassedOver.of(PlainText.verbatim(answer, questions.alphabet(), budget), remarks, unread));
  }

  /** With no labels, there must be one question, or a reply for each in its turn. */
  private boolean tookInOrder(List<List<Piece>> lines) throws UnreadableException {
    if (questions.size() == 1) {
      if (lines.stream()
              .noneMatch(
                  line ->
                      syntax
                          .find(line, answer)
                          .filter(found -> found.fit() == Fit.PLAIN)
                          .isPresent())
          && lines.stream()
              .flatMap(List::stream)
              .anyMatch(piece -> questions.askAbout(piece.text()) && !syntax.isPart(piece))) {
        return false;
      }
      section(questions.all().get(0), lines, lines.size() == 1, false);
      return true;
    }
    List<List<Piece>> replies =
        lines.stream()
            .filter(
                line ->
                    syntax.find(line, answer).filter(found -> found.fit() == Fit.PLAIN).isPresent())
            .toList();
    if (replies.size() != questions.size()) {
      return false;
    }
    for (int i = 0; i < replies.size(); i++) {
      section(questions.all().get(i), List.of(replies.get(i)), true, false);
    }
    lines.stream().filter(Predicate.not(Set.copyOf(replies)::contains)).forEach(this::aside);
    return true;
  }

  private void sections(List<Label> labels, List<Piece> pieces) throws UnreadableException {
    int at = 0;
    Question open = null; // (A, 01) = (C, 1) = D replies to its first question
    for (int i = -1; i < labels.size(); i++) {
      int from = i < 0 ? 0 : labels.get(i).place().end();
      int to = i + 1 < labels.size() ? labels.get(i + 1).place().start() : answer.length() + 1;
      List<Piece> own = new ArrayList<>(i < 0 ? List.of() : labels.get(i).opening());
      for (; at < pieces.size() && pieces.get(at).span().start() < to; at++) {
        if (pieces.get(at).span().start() >= from) {
          own.add(pieces.get(at));
        }
      }
      if (i < 0) {
        lines(own).forEach(this::aside);
      } else if (own.isEmpty() && answer.startsWith("=", from - 1)) {
        open = open == null ? labels.get(i).question() : open;
      } else {
        boolean onItsLine =
            !lines(own.stream().takeWhile(piece -> !piece.is(Role.BREAK)).toList()).isEmpty();
        section(
            open == null ? labels.get(i).question() : open,
            lines(own),
            onItsLine,
            labels.get(i).isMention());
        open = null;
      }
    }
  }

  /** The reply is on the label's line, and on the later lines that are plainly more of it. */
  private void section(
      Question question, List<List<Piece>> lines, boolean onItsLine, boolean isMention)
      throws UnreadableException {
    List<Optional<Found>> found = lines.stream().map(line -> syntax.find(line, answer)).toList();
    IntPredicate isPlain = i -> found.get(i).filter(each -> each.fit() == Fit.PLAIN).isPresent();
    int first =
        onItsLine
                && found.get(0).isPresent()
                && !(isMention && IntStream.range(1, lines.size()).anyMatch(isPlain))
            ? 0
            : IntStream.concat(
                    IntStream.range(0, lines.size()).filter(isPlain),
                    IntStream.range(0, lines.size()).filter(i -> found.get(i).isPresent()))
                .findFirst()
                .orElse(-1);
    if (first < 0 && onItsLine && !isMention && questions.ask(question)) {
      fallbacks.putIfAbsent(question, lines.get(0));
      lines.stream().skip(1).forEach(this::aside);
      return;
    }
    List<Piece> reply = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (i == first || (i > first && isPlain.test(i))) {
        reply.addAll(found.get(i).orElseThrow().reply());
        around(found.get(i).orElseThrow().reply(), lines.get(i));
      } else {
        aside(lines.get(i));
      }
    }
    if (first < 0) {
      return;
    }
    Fit fit = found.get(first).orElseThrow().fit();
    if (!questions.ask(question)) {
      unasked.add(question);
    } else if (fit == Fit.UNCLEAR
        || (fit == Fit.IN_SENTENCE
            && (isMention || first > 0 || !onItsLine)
            && !(syntax.isPart(reply.get(reply.size() - 1))
                && syntax.isWord(reply.get(reply.size() - 1))))) {
      unclear(question, reply, fit == Fit.UNCLEAR && !isMention);
    } else {
      put(question, reply);
    }
  }

  private void unclear(Question question, List<Piece> reply, boolean isFirm)
      throws UnreadableException {
    if (isFirm) {
      unread.add(Piece.span(reply));
      put(question, reply);
    } else {
      fallbacks.putIfAbsent(question, reply);
    }
  }

  private void put(Question question, List<Piece> reply) throws UnreadableException {
    List<Piece> earlier = given.putIfAbsent(question, reply);
    if (earlier != null && !syntax.agree(earlier, reply)) {
      throw Piece.fault(
          "several-answers",
          reply,
          answer,
          "is a second answer for " + question.phrase(),
          "Keep one.");
    }
  }

  /**
   * The words of a line before and after its reply. A verdict that was not asked for is no remark.
   */
  private void around(List<Piece> reply, List<Piece> line) {
    Span place = Piece.span(reply);
    Stream.of(
            line.stream().filter(piece -> piece.span().end() <= place.start()).toList(),
            line.stream().filter(piece -> piece.span().start() >= place.end()).toList())
        .filter(rest -> rest.stream().anyMatch(syntax::isWord) && Claim.of(rest).isEmpty())
        .forEach(rest -> remarks.add(Piece.span(rest)));
  }

  private void aside(List<Piece> line) {
    if (line.size() == 1 && questions.askAbout(line.get(0).text()) && !syntax.isPart(line.get(0))) {
      return; // the word alone, before a run that spells it
    }
    long words = line.stream().filter(syntax::isWord).count();
    boolean isRemark =
        words == line.size()
            ? line.stream().noneMatch(syntax::isPart)
            : Remarks.isRemark(wholeLine(Piece.span(line)).in(answer), questions.alphabet())
                && line.stream().filter(syntax::isPart).count() < 2;
    (isRemark ? remarks : sideWorking).add(wholeLine(Piece.span(line)));
  }

  /** With the caption and the marks that its pieces lack, unless a reply shares the line. */
  private Span wholeLine(Span span) {
    int from = Math.max(0, span.start() - LONGEST_MARGIN);
    String before = answer.substring(from, span.start());
    String after =
        answer.substring(span.end(), Math.min(answer.length(), span.end() + LONGEST_MARGIN));
    Span line =
        new Span(
            from + before.lastIndexOf('\n') + 1,
            span.end() + (after.contains("\n") ? after.indexOf('\n') : after.length()));
    boolean alone =
        Math.max(span.start() - line.start(), line.end() - span.end()) < LONGEST_MARGIN
            && Matching.matcher(answer, MARKS).region(span.end(), line.end()).matches()
            && Matching.matcher(answer, CAPTION).region(line.start(), span.start()).matches();
    return alone ? line : span;
  }

  private void table(List<List<Piece>> lines) throws UnreadableException {
    DeltaTable table = new DeltaTable(questions, answer);
    List<Piece> cells = new ArrayList<>();
    for (List<Piece> line : lines) {
      if (syntax.isWord(line.get(0)) && !table.hasHeader(line)) {
        aside(line);
      } else {
        cells.addAll(line);
      }
    }
    for (Map.Entry<Question, Piece> cell : table.read(cells)) {
      put(cell.getKey(), List.of(cell.getValue()));
    }
  }

  /** The text pieces of each line that has some, less captions such as "output =". */
  private static List<List<Piece>> lines(List<Piece> pieces) {
    return Piece.lines(pieces).stream()
        .map(
            line ->
                IntStream.range(0, line.size())
                    .filter(i -> i + 1 == line.size() || !line.get(i + 1).is(Role.COLON))
                    .mapToObj(line::get)
                    .filter(piece -> piece.is(Role.TEXT))
                    .toList())
        .filter(line -> !line.isEmpty())
        .toList();
  }
}
