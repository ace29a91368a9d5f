package dev.kleene.language.hint;

import dev.kleene.automata.Automaton;
import dev.kleene.automata.Budget;
import dev.kleene.automata.Dfa;
import dev.kleene.automata.Difference;
import dev.kleene.automata.Share;
import dev.kleene.automata.Word;
import dev.kleene.language.Comparison;
import dev.kleene.language.Mistake;
import dev.kleene.language.Specification;
import dev.kleene.language.credit.Credit;
import dev.kleene.language.credit.CreditFormula;
import dev.kleene.language.credit.RepairSize;
import dev.kleene.language.describe.Diagnosis;
import dev.kleene.language.describe.LanguageDescriber;
import dev.kleene.regex.ParsedExpression;
import dev.kleene.verdict.FeedbackPart;
import dev.kleene.verdict.PartType;
import dev.kleene.verdict.Status;
import dev.kleene.verdict.Verdict;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Adds to an incorrect verdict what its exercise asks for: a foreseen mistake's message, hints, a
 * repair and credit. Each part is left out if its allowance runs out; none changes the status.
 * Thread-safe.
 */
public final class HintsAndCredit {
  private static final long SCREENING_STEPS = 400_000;
  private static final long PROVING_STEPS = 400_000;
  private static final long EXPLAINING_STEPS = 400_000;

  /** A large target is allowed the cost of building it this many times over, for proofs. */
  private static final int PROOFS = 16;

  /** How many words on each side of the target, and of the answer's errors, screen repairs. */
  private static final int TARGET_WORDS = 12;

  private static final int WRONG_WORDS = 3;

  private final Specification spec;
  private final CreditFormula formula;
  private final @Nullable LanguageDescriber describer;
  private final boolean seeksRepair;
  private final List<Word> targetWords;

  public HintsAndCredit(Specification spec) {
    this(spec, spec.policy().showsHints());
  }

  /** For answers whose fault is explained already. It still finds the repair and the credit. */
  public static HintsAndCredit withoutHints(Specification spec) {
    return new HintsAndCredit(spec, false);
  }

  private HintsAndCredit(Specification spec, boolean givesHints) {
    Dfa target = spec.key().dfa();
    this.spec = spec;
    this.formula = new CreditFormula(spec);
    this.describer = givesHints ? new LanguageDescriber(spec.key()) : null;
    this.seeksRepair = spec.policy().showsHints() || spec.policy().partialCredit();
    this.targetWords = seeksRepair ? inTurn(target, target.complement(), TARGET_WORDS) : List.of();
  }

  /** For the expression that was read from {@code text}. Only an incorrect verdict is changed. */
  public Verdict onExpression(
      Verdict verdict,
      Comparison comparison,
      String text,
      ParsedExpression reading,
      Budget budget) {
    return advise(verdict, comparison, new WrongExpression(spec, text, reading), budget);
  }

  /**
   * For an automaton. Only an incorrect verdict is changed.
   *
   * @param hasForm whether an automaton meets the rules of its kind and of {@code require}, apart
   *     from {@code minimal}
   * @param isMinimal asked only of a repair that has the right language and form, and only if the
   *     exercise requires it
   */
  public Verdict onAutomaton(
      Verdict verdict,
      Comparison comparison,
      Automaton automaton,
      boolean wantsDfa,
      Predicate<Automaton> hasForm,
      Predicate<Automaton> isMinimal,
      Budget budget) {
    Predicate<Automaton> isFitRepair = spec.require().minimal() ? hasForm.and(isMinimal) : hasForm;
    WrongAnswer attempt =
        new WrongAutomaton(
            spec.key().dfa(), spec.require(), wantsDfa, automaton, hasForm, isFitRepair);
    return advise(verdict, comparison, attempt, budget);
  }

  /** For a grammar, of which only the language is known here. */
  public Verdict onGrammar(Verdict verdict, Comparison comparison, boolean hasForm, Budget budget) {
    String advice =
        "Write down which words each variable should derive, and hold each of its rules to that.";
    return advise(
        verdict,
        comparison,
        new WrongAnswer.Opaque("Your grammar", "generates", advice, hasForm),
        budget);
  }

  private Verdict advise(
      Verdict verdict, Comparison comparison, WrongAnswer attempt, Budget budget) {
    if (verdict.status() != Status.INCORRECT || (!seeksRepair && spec.mistakes().isEmpty())) {
      return verdict;
    } else if (comparison.isDifferent()) {
      return onWrongLanguage(verdict, comparison, attempt, budget);
    } else if (!spec.policy().partialCredit()) {
      return verdict;
    }
    return award(verdict, comparison.isEqual() ? formula.forWrongForm() : CreditFormula.UNMEASURED);
  }

  private Verdict onWrongLanguage(
      Verdict wrong, Comparison comparison, WrongAnswer attempt, Budget budget) {
    Difference difference = comparison.difference();
    Optional<Dfa> language =
        difference == null
            ? Optional.empty()
            : Budget.ifAffordable(() -> language(difference, budget.share(Share.CREDIT)));
    Optional<Mistake> mistake = language.flatMap(this::foreseen);
    Optional<Repair> repair =
        seeksRepair
            ? Budget.ifAffordable(() -> repair(attempt, comparison, budget)).flatMap(found -> found)
            : Optional.empty();
    Verdict verdict =
        wrong
            .saying(PartType.CAUSE, mistake.map(HintsAndCredit::message).orElse(""))
            .withRepair(repair.map(Repair::text).orElse(""));
    if (describer != null) {
      Budget describing = forExplaining(budget);
      String subject = attempt.subject() + " " + attempt.verb();
      Diagnosis diagnosis =
          language
              .flatMap(
                  dfa -> Budget.ifAffordable(() -> describer.describe(dfa, subject, describing)))
              .orElse(Diagnosis.NONE);
      // The instructor's own words for a mistake take the place of ours.
      verdict =
          withExtent(verdict, difference, attempt, budget)
              .withDescribedAs(diagnosis.describedAs())
              .saying(PartType.CAUSE, mistake.isPresent() ? "" : diagnosis.sentences());
      verdict = explained(verdict, attempt, language.orElse(null), repair, budget);
    }
    Optional<Double> stated = mistake.map(Mistake::credit);
    if (stated.isPresent()) {
      return verdict.withCredit(stated.get()).saying(PartType.CREDIT, reasonFor(stated.get()));
    } else if (!spec.policy().partialCredit()) {
      return verdict;
    } else if (difference == null || language.isEmpty()) {
      return award(verdict, CreditFormula.UNMEASURED);
    }
    RepairSize closeness = repair.map(Repair::closeness).orElse(null);
    Supplier<Credit> measure =
        () -> {
          Credit credit =
              formula.forWrongLanguage(
                  language.get(), difference, closeness, budget.share(Share.CREDIT));
          return attempt.meetsRequirements() ? credit : formula.inWrongForm(credit);
        };
    return award(verdict, Budget.ifAffordable(measure).orElse(CreditFormula.UNMEASURED));
  }

  /** Opens with how wrong the answer is, unless a broken rule of form has opened already. */
  private static Verdict withExtent(
      Verdict wrong, @Nullable Difference difference, WrongAnswer attempt, Budget budget) {
    if (wrong.parts().get(0).type() == PartType.VERDICT) {
      return wrong;
    }
    String extent =
        Optional.ofNullable(difference)
            .flatMap(
                known ->
                    Budget.ifAffordable(
                        () -> ErrorExtent.describe(known, budget.share(Share.FEEDBACK))))
            .orElse(ErrorExtent.UNKNOWN);
    return wrong
        .withFeedback(attempt.subject() + " " + extent)
        .saying(PartType.COUNTEREXAMPLE, wrong.witnesses().describe("It"))
        .saying(
            wrong.parts().stream().filter(part -> part.type() != PartType.COUNTEREXAMPLE).toList());
  }

  private static Verdict explained(
      Verdict wrong,
      WrongAnswer attempt,
      @Nullable Dfa language,
      Optional<Repair> repair,
      Budget budget) {
    WrongAnswer.Explanation explanation =
        attempt.explain(wrong.witnesses(), language, forExplaining(budget));
    long told = wrong.parts().stream().filter(part -> part.type() == PartType.CAUSE).count();
    List<FeedbackPart> hints = new ArrayList<>(repair.map(Repair::hints).orElse(List.of()));
    // With much to change, a way of thinking helps more than the first of many edits.
    if (repair.isEmpty() || repair.get().closeness().size() > RepairSize.LARGEST_SLIP) {
      hints.add(0, new FeedbackPart(PartType.HINT, explanation.advice()));
    }
    return wrong
        .saying(explanation.causes().stream().limit(told == 0 ? 2 : 1).toList())
        .hinting(hints);
  }

  /** The answer's minimal DFA: the target, with the extra words and without the missing ones. */
  private Dfa language(Difference difference, Budget budget) {
    return spec.key()
        .dfa()
        .union(difference.extra(), budget)
        .intersection(difference.missing().complement(), budget)
        .minimize();
  }

  private Optional<Mistake> foreseen(Dfa language) {
    return spec.mistakes().stream()
        .filter(mistake -> mistake.language().dfa().equals(language))
        .findFirst();
  }

  /** The instructor's words, closed as a sentence because more may follow. */
  private static String message(Mistake mistake) {
    String say = mistake.say().strip();
    boolean isOpen = !say.isEmpty() && Character.isLetter(say.codePointBefore(say.length()));
    return isOpen ? say + "." : say;
  }

  private String reasonFor(double stated) {
    if (stated == 0) {
      return spec.policy().partialCredit() ? "Your instructor gives no credit for this." : "";
    }
    String percent =
        BigDecimal.valueOf(stated).movePointRight(2).stripTrailingZeros().toPlainString();
    return "Your instructor gives " + percent + "% of the points for this answer.";
  }

  private Optional<Repair> repair(WrongAnswer attempt, Comparison comparison, Budget budget) {
    Difference difference = comparison.difference();
    Set<Word> words = new LinkedHashSet<>(comparison.witnesses().words());
    if (difference != null) {
      words.addAll(inTurn(difference.extra(), difference.missing(), WRONG_WORDS));
    }
    words.addAll(targetWords);
    long proving = Math.min(PROVING_STEPS + PROOFS * spec.key().cost(), budget.limit() / 4);
    Budget share = budget.share(Share.CREDIT);
    return attempt.repair(
        List.copyOf(words), share.another(SCREENING_STEPS), share.another(proving));
  }

  /** The first words of two languages, one from each in turn. */
  private static List<Word> inTurn(Dfa one, Dfa other, int limit) {
    List<List<Word>> both = List.of(one.firstWords(limit), other.firstWords(limit));
    List<Word> words = new ArrayList<>();
    for (int i = 0; i < limit; i++) {
      for (List<Word> side : both) {
        if (i < side.size()) {
          words.add(side.get(i));
        }
      }
    }
    return List.copyOf(words);
  }

  private static Verdict award(Verdict verdict, Credit credit) {
    return verdict.withCredit(credit.share()).saying(PartType.CREDIT, credit.reason());
  }

  private static Budget forExplaining(Budget budget) {
    return budget.share(Share.FEEDBACK).another(EXPLAINING_STEPS);
  }
}
