package dev.kleene.kinds.nonregular;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Budget;
import dev.kleene.document.Page;
import dev.kleene.kind.ExerciseKeys;
import dev.kleene.kind.Form;
import dev.kleene.kind.Problem;
import dev.kleene.kind.Solution;
import dev.kleene.kind.Warnings;
import dev.kleene.language.Description;
import dev.kleene.sets.SetLanguage;
import dev.kleene.text.UnreadableException;
import dev.kleene.verdict.PartType;
import dev.kleene.verdict.Policy;
import dev.kleene.verdict.Verdict;
import dev.kleene.yaml.Fault;
import java.util.List;
import java.util.Optional;

/**
 * What the two kinds share: a set, and a form with two blanks.
 *
 * @param <A> the two facts, as they were read
 */
abstract class ProofProblem<A> implements Problem<A> {
  static final String NOT_SHOWN = "Your argument does not show that the language is not regular.";

  final SetLanguage language;
  final Policy policy;
  private final ExerciseKeys.Subject subject;
  private final List<String> testAnswers;

  ProofProblem(ExerciseKeys keys) throws Fault {
    this.subject = keys.subject();
    if (!(subject.key() instanceof Description.SetBuilder builder)) {
      throw keys.keyPlace(subject)
          .fault(
              "a proof that a language is not regular needs a set",
              "Write it as in set: 'a^i b^j : i < j'.");
    }
    this.language = builder.set();
    this.policy = keys.policy();
    this.testAnswers = keys.testAnswers();
  }

  /** An argument that is right, if the search finds one. */
  abstract Optional<A> search(Budget budget);

  /** What to tell an author if it finds none. */
  abstract String whyNone(Budget budget);

  abstract String typed(A argument);

  abstract void explain(A argument, Page page);

  abstract boolean isRight(A argument, Budget budget);

  @Override
  public Alphabet alphabet() {
    return language.alphabet();
  }

  @Override
  public Optional<Description> given() {
    return subject.given();
  }

  @Override
  public Optional<Description> key() {
    return Optional.of(subject.definedKey());
  }

  @Override
  public Solution solve(Budget budget) {
    return model(budget)
        .map(argument -> new Solution(typed(argument) + "\n", page -> explain(argument, page)))
        .orElseGet(
            () -> new Solution("", page -> page.say("Kleene finds no argument of this sort.")));
  }

  /** The author's own comes first. */
  final Optional<A> model(Budget budget) {
    for (String answer : testAnswers) {
      try {
        A argument = reader().read(answer, Budget.standard());
        if (isRight(argument, budget)) {
          return Optional.of(argument);
        }
      } catch (UnreadableException e) {
        // A test may well be of an answer that cannot be read.
      }
    }
    return language.isPlainlyRegular() ? Optional.empty() : search(budget);
  }

  @Override
  public void lint(Warnings warnings) {
    Budget budget = Budget.standard();
    try {
      if (language.isPlainlyRegular() || language.isFinite(budget)) {
        warnings.ifKey(true, "this language is regular, so no answer can be right.");
      } else if (model(budget).isEmpty()) {
        warnings.ifKey(true, whyNone(budget) + " If you have one, add it under tests.");
      }
    } catch (Budget.ExceededException e) {
      warnings.ifKey(true, "this set is too large to reason about, so answers may go to review.");
    }
  }

  /** Each blank is a label and its caption. */
  static Form form(String first, String firstCaption, String second, String secondCaption) {
    return Form.of(
        first + ":\n" + second + ":\n",
        List.of(
            new Form.Blank("", "", first, firstCaption, first + ": ", List.of()),
            new Form.Blank("", "", second, secondCaption, second + ": ", List.of())));
  }

  /** The first of the two facts is the idea of the proof, and earns half if it is sound. */
  static Verdict withHalfCredit(Verdict verdict, Policy policy, String reason) {
    String why = policy.showsCounterexamples() ? ", since " + reason : "";
    return policy.partialCredit()
        ? verdict.withCredit(0.5).saying(PartType.CREDIT, "You earn half of the points" + why + ".")
        : verdict;
  }
}
