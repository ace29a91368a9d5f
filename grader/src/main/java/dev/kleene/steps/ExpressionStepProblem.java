package dev.kleene.steps;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Budget;
import dev.kleene.automata.Share;
import dev.kleene.format.Machine;
import dev.kleene.format.diagram.Diagram;
import dev.kleene.kind.AnswerReader;
import dev.kleene.kind.ExpressionAnswers;
import dev.kleene.kind.Marker;
import dev.kleene.language.Referee;
import dev.kleene.language.Specification;
import dev.kleene.reading.PassedOver;
import dev.kleene.reading.PlainText;
import dev.kleene.regex.ExpressionReader;
import dev.kleene.regex.Notation;
import dev.kleene.regex.Regex;
import dev.kleene.text.Diagnostic;
import dev.kleene.text.English;
import dev.kleene.text.UnreadableException;
import dev.kleene.verdict.PartType;
import dev.kleene.verdict.Status;
import dev.kleene.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A problem whose working is made of expressions. A student keeps to one notation throughout, so
 * the other notation is tried on the whole answer: a single step that it would rescue proves
 * nothing.
 */
public abstract class ExpressionStepProblem<A extends ExpressionWork> extends StepProblem<A> {
  private static final int MOST_CAUSES = 3;

  protected ExpressionStepProblem(Specification spec) {
    super(spec);
  }

  /** Cuts an answer into steps, and knows nothing of the right ones. */
  protected abstract AnswerReader<A> stepReader();

  /** Writes the steps on the marker's sheet. */
  protected abstract void mark(A answer, ExpressionStepMarker marker) throws UnreadableException;

  @Override
  public final AnswerReader<A> reader() {
    return new Reader<>(stepReader(), new ExpressionAnswers(spec().expressionReader()));
  }

  private record Reader<A extends ExpressionWork>(AnswerReader<A> steps, ExpressionAnswers oneBlank)
      implements AnswerReader<A> {
    @Override
    public A read(String answer, Budget budget) throws UnreadableException {
      return steps.read(answer, budget);
    }

    @Override
    public boolean isBlankForm(String answer, Budget budget) {
      return steps.isBlankForm(answer, budget);
    }

    @Override
    public PassedOver passedOver(A answer) {
      return answer.caveats().passedOver();
    }

    @Override
    public Optional<Machine> understand(String text, Budget budget) throws UnreadableException {
      return oneBlank.understand(text, budget);
    }

    @Override
    public Optional<Diagram> graphAfter(String working, Budget budget) throws UnreadableException {
      return steps.graphAfter(working, budget);
    }
  }

  @Override
  public final Marker<A> marker(Referee referee) {
    return (answer, budget) ->
        allowingFor(answer.caveats().doubts(), inEitherNotation(answer, referee, budget));
  }

  private static Verdict allowingFor(List<String> doubts, Verdict verdict) {
    return doubts.isEmpty() || verdict.status() == Status.CORRECT
        ? verdict
        : forPerson(verdict, "Kleene is not sure how to read your working", doubts);
  }

  /** The credit stays, as a proposal. */
  private static Verdict forPerson(Verdict verdict, String why, List<String> causes) {
    Verdict led =
        verdict.status() == Status.REVIEW
            ? verdict
            : verdict
                .withStatus(Status.REVIEW)
                .withFeedback(why + ", so a person will look at it.");
    return led.saying(PartType.CAUSE, causes.stream().limit(MOST_CAUSES).toList());
  }

  private Verdict inEitherNotation(A answer, Referee referee, Budget budget)
      throws UnreadableException {
    Notation own = spec().policy().notation();
    Verdict asRead = in(own, answer, referee, budget);
    if (asRead.status() != Status.INCORRECT
        || answer.plain().text().chars().noneMatch(c -> "+＋.[{".indexOf(c) >= 0)) {
      return asRead;
    }
    Verdict other;
    try {
      other =
          in(own.other(), answer, referee, budget.share(Share.SEARCH).another(budget.limit() / 4));
    } catch (Budget.ExceededException e) {
      return asRead;
    }
    if (other.credit() <= asRead.credit() || slips(other) >= slips(asRead)) {
      return asRead;
    }
    String doubt =
        "More of your steps are right in %s notation than in this exercise's %s notation. To be safe in both, write | for union and ^+ for one or more."
            .formatted(English.keyword(own.other()), English.keyword(own));
    Verdict settled =
        switch (spec().policy().otherNotation()) {
          case ACCEPT -> other;
          case REJECT -> asRead;
          case REVIEW ->
              asRead
                  .withStatus(Status.REVIEW)
                  .withFeedback("Your working can be read in two ways, so a person will decide.");
        };
    return settled.saying(PartType.NOTE, doubt);
  }

  private static long slips(Verdict verdict) {
    return verdict.steps().stream().filter(step -> step.outcome().isSlip()).count();
  }

  private Verdict in(Notation notation, A answer, Referee referee, Budget budget)
      throws UnreadableException {
    ExpressionStepMarker marker =
        new ExpressionStepMarker(
            answer.plain(), spec(), new ExpressionReader(alphabet(), notation), referee, budget);
    List<String> conflicts = new ArrayList<>();
    for (Caveats.Repeat repeat : answer.caveats().repeats()) {
      if (differs(repeat, answer.plain().alphabet(), marker)) {
        Diagnostic fault = conflict(repeat, answer.plain());
        marker.refuse(repeat.later(), fault);
        conflicts.add(fault.message());
      }
    }
    mark(answer, marker);
    Verdict verdict = marker.sheet.verdict();
    return conflicts.isEmpty()
        ? verdict
        : forPerson(verdict, "Your working offers two answers", conflicts);
  }

  private static boolean differs(
      Caveats.Repeat repeat, Alphabet symbols, ExpressionStepMarker marker) {
    try {
      Regex earlier = marker.read(repeat.earlier()).regex();
      Regex later = marker.read(repeat.later()).regex();
      return !earlier
          .toDfa(symbols, marker.budget)
          .minimize(marker.budget)
          .equals(later.toDfa(symbols, marker.budget).minimize(marker.budget));
    } catch (UnreadableException e) {
      return false; // an earlier one is no value, and a later one is invalid in any case
    }
  }

  private static Diagnostic conflict(Caveats.Repeat repeat, PlainText plain) {
    return plain.fault(
        "several-answers",
        repeat.later(),
        English.capitalized(repeat.step())
            + " is given as "
            + English.quoted(plain.asTyped(repeat.earlier()))
            + " and as "
            + English.quoted(plain.asTyped(repeat.later()))
            + " (%s), which differ.",
        "Keep one.");
  }
}
