package dev.kleene.course.store;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Automaton.Move;
import dev.kleene.automata.Word;
import dev.kleene.text.Diagnostic;
import dev.kleene.text.Span;
import dev.kleene.verdict.CrossCheck;
import dev.kleene.verdict.DescribedAs;
import dev.kleene.verdict.FeedbackPart;
import dev.kleene.verdict.Focus;
import dev.kleene.verdict.PartType;
import dev.kleene.verdict.Status;
import dev.kleene.verdict.Step;
import dev.kleene.verdict.StepId;
import dev.kleene.verdict.Verdict;
import dev.kleene.verdict.Witnesses;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A verdict as the database holds it, so that a mark stays as it was given until staff regrade. The
 * records here are the stored format: a change to them needs a migration.
 */
final class VerdictCodec {
  private static final ObjectMapper JSON = new ObjectMapper();

  record Whole(
      String status,
      double credit,
      List<Said> parts,
      List<Said> moreHints,
      @Nullable Spelt extra,
      @Nullable Spelt missing,
      String readAs,
      String repair,
      String crossCheck,
      List<Marked> steps,
      List<List<Integer>> marks,
      long language,
      String describedAs,
      String description,
      boolean descriptionIsSecret,
      @Nullable Unread fault,
      @Nullable Spelt failingInput) {}

  record Said(
      String type,
      String text,
      List<List<Integer>> spans,
      List<Integer> states,
      List<List<Integer>> moves) {}

  record Spelt(List<String> alphabet, List<Integer> symbols) {}

  record Marked(String name, String phrase, String whenWrong, String outcome, String feedback) {}

  record Unread(
      String code,
      List<Integer> span,
      String problem,
      String hint,
      String place,
      boolean needsPerson) {}

  private VerdictCodec() {}

  static String write(Verdict verdict) {
    Diagnostic fault = verdict.fault();
    try {
      return JSON.writeValueAsString(
          new Whole(
              verdict.status().name(),
              verdict.credit(),
              each(verdict.parts(), VerdictCodec::said),
              each(verdict.moreHints(), VerdictCodec::said),
              spelt(verdict.witnesses().extra()),
              spelt(verdict.witnesses().missing()),
              verdict.readAs(),
              verdict.repair(),
              verdict.crossCheck().name(),
              each(
                  verdict.steps(),
                  step ->
                      new Marked(
                          step.name(),
                          step.id().phrase(),
                          step.id().whenWrong(),
                          step.outcome().name(),
                          step.feedback())),
              each(verdict.marks(), VerdictCodec::ends),
              verdict.language(),
              verdict.describedAs().yaml(),
              verdict.describedAs().phrase(),
              verdict.describedAs().secret(),
              fault == null
                  ? null
                  : new Unread(
                      fault.code(),
                      ends(fault.span()),
                      fault.problem(),
                      fault.hint(),
                      fault.place(),
                      fault.needsPerson()),
              spelt(verdict.failingInput())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Verdict read(String text) {
    try {
      Whole stored = JSON.readValue(text, Whole.class);
      Unread fault = stored.fault;
      return new Verdict(
          Status.valueOf(stored.status),
          stored.credit,
          each(stored.parts, VerdictCodec::part),
          each(stored.moreHints, VerdictCodec::part),
          new Witnesses(word(stored.extra), word(stored.missing)),
          stored.readAs,
          stored.repair,
          CrossCheck.valueOf(stored.crossCheck),
          each(
              stored.steps,
              step ->
                  new Step(
                      new StepId(step.name, step.phrase, step.whenWrong),
                      Step.Outcome.valueOf(step.outcome),
                      step.feedback)),
          each(stored.marks, VerdictCodec::span),
          stored.language,
          new DescribedAs(stored.describedAs, stored.description, stored.descriptionIsSecret),
          fault == null
              ? null
              : new Diagnostic(
                  fault.code,
                  span(fault.span),
                  fault.problem,
                  fault.hint,
                  fault.place,
                  fault.needsPerson),
          word(stored.failingInput));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Said said(FeedbackPart part) {
    Focus focus = part.focus();
    return new Said(
        part.type().name(),
        part.text(),
        each(focus.spans(), VerdictCodec::ends),
        focus.states(),
        each(focus.moves(), move -> List.of(move.from(), move.symbol(), move.to())));
  }

  private static FeedbackPart part(Said said) {
    return new FeedbackPart(
        PartType.valueOf(said.type),
        said.text,
        new Focus(
            each(said.spans, VerdictCodec::span),
            said.states,
            each(said.moves, move -> new Move(move.get(0), move.get(1), move.get(2)))));
  }

  private static @Nullable Spelt spelt(@Nullable Word word) {
    return word == null
        ? null
        : new Spelt(word.alphabet().names(), IntStream.of(word.symbols()).boxed().toList());
  }

  private static @Nullable Word word(@Nullable Spelt spelt) {
    return spelt == null
        ? null
        : Word.of(
            Alphabet.named(spelt.alphabet),
            spelt.symbols.stream().mapToInt(symbol -> symbol).toArray());
  }

  private static List<Integer> ends(Span span) {
    return List.of(span.start(), span.end());
  }

  private static Span span(List<Integer> ends) {
    return new Span(ends.get(0), ends.get(1));
  }

  private static <A, B> List<B> each(List<A> items, Function<A, B> change) {
    return items.stream().map(change).toList();
  }
}
