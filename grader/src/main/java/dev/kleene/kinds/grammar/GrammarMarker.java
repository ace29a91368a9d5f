package dev.kleene.kinds.grammar;

import dev.kleene.automata.Budget;
import dev.kleene.automata.Grammar;
import dev.kleene.automata.Share;
import dev.kleene.automata.Word;
import dev.kleene.format.TypedGrammar;
import dev.kleene.kind.Marker;
import dev.kleene.language.Comparison;
import dev.kleene.language.Definition;
import dev.kleene.language.Target;
import dev.kleene.language.hint.HintsAndCredit;
import dev.kleene.text.English;
import dev.kleene.text.Span;
import dev.kleene.verdict.PartType;
import dev.kleene.verdict.Policy;
import dev.kleene.verdict.Status;
import dev.kleene.verdict.Verdict;
import dev.kleene.verdict.Witnesses;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** First the form, without which a grammar has no automaton, and then the language. */
record GrammarMarker(GrammarProblem problem, Target target, HintsAndCredit hints)
    implements Marker<TypedGrammar> {
  private static final String SUBJECT = "Your grammar";

  private static final long DERIVING_STEPS = 400_000;

  @Override
  public Verdict mark(TypedGrammar answer, Budget budget) {
    Verdict verdict =
        answer
            .irregularity()
            .map(
                fault ->
                    Verdict.incorrect(SUBJECT + " is not a regular grammar.")
                        .saying(PartType.CAUSE, fault.reason())
                        .withMarks(placed(fault.places())))
            .orElseGet(() -> markRegular(answer, budget));
    return verdict
        .withReadAsOneLine(answer.grammar().lines())
        .saying(PartType.NOTE, answer.notes());
  }

  private Verdict markRegular(TypedGrammar answer, Budget budget) {
    Grammar grammar = answer.grammar();
    Policy policy = problem.spec().policy();
    Comparison comparison = target.compare(new Definition.Rules(grammar), budget);
    Verdict verdict = comparison.verdict(SUBJECT, policy);
    if (comparison.isDifferent() && isRightFromS(answer, budget)) {
      return Verdict.of(
              Status.REVIEW,
              "Your grammar has the right language only if its start is S, so a person will look at it.")
          .saying(
              PartType.CAUSE,
              "The start is the first left side, and yours is "
                  + English.excerpt(grammar.variables().get(Grammar.START))
                  + ".");
    } else if (comparison.isDifferent() && policy.showsCounterexamples()) {
      verdict =
          verdict
              .saying(PartType.CAUSE, derivations(grammar, comparison.witnesses(), budget))
              .saying(PartType.CAUSE, answer.doubts());
    }
    OptionalInt stray = problem.side().map(answer::firstNot).orElse(OptionalInt.empty());
    if (stray.isPresent() && (comparison.isEqual() || comparison.isDifferent())) {
      String wanted = GrammarProblem.adjective(problem.side().orElseThrow());
      if (comparison.isEqual()) {
        verdict =
            verdict
                .withStatus(Status.INCORRECT)
                .withCredit(0)
                .withFeedback(SUBJECT + " has the right language, but not the form asked for.");
      }
      verdict =
          verdict
              .saying(
                  PartType.CAUSE,
                  "The rule " + answer.show(stray.getAsInt()) + " is not " + wanted + ".")
              .withMarks(placed(List.of(answer.places().get(stray.getAsInt()))));
    }
    return hints.onGrammar(verdict, comparison, stray.isEmpty(), budget);
  }

  /** Many take S for the start wherever its rules stand. */
  private boolean isRightFromS(TypedGrammar answer, Budget budget) {
    int usual = answer.grammar().variables().indexOf("S");
    return usual > Grammar.START
        && !answer.startStated()
        && target
            .compare(new Definition.Rules(answer.grammar().startingAt(usual)), budget)
            .isEqual();
  }

  private static List<String> derivations(Grammar grammar, Witnesses witnesses, Budget budget) {
    List<String> sentences = new ArrayList<>();
    try {
      for (Word word : witnesses.words()) {
        sentences.add(
            Derivation.toward(word, grammar, budget.share(Share.FEEDBACK).another(DERIVING_STEPS))
                .explanation());
      }
    } catch (Budget.ExceededException e) {
      // The counterexample stands without its derivation.
    }
    sentences.removeIf(String::isEmpty);
    return sentences;
  }

  private static List<Span> placed(List<Span> places) {
    return places.stream().filter(place -> !place.isEmpty()).toList();
  }
}
