package dev.kleene.kinds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Budget;
import dev.kleene.kind.Grader;
import dev.kleene.language.Comparison;
import dev.kleene.language.Definition;
import dev.kleene.language.Language;
import dev.kleene.language.Referee;
import dev.kleene.language.Target;
import dev.kleene.regex.Regex;
import dev.kleene.testing.Fixtures;
import dev.kleene.testing.Generator;
import dev.kleene.verdict.CrossCheck;
import dev.kleene.verdict.Status;
import dev.kleene.verdict.Verdict;
import dev.kleene.verdict.Witnesses;
import java.math.BigDecimal;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RegexGradingTest {
  private static final String ENDS_IN_01 = "alphabet: 01\ntarget: {ends-with: 01}\n";

  private static Verdict grade(String keys, String answer) {
    return Fixtures.grader(ENDS_IN_01 + keys).grade(answer);
  }

  @Test
  void bricsFindsTheSameVerdictsAndTheSameShortestWords() {
    Generator random = new Generator(5);
    int agreed = 0;
    for (int round = 0; round < 3000; round++) {
      Alphabet alphabet = random.alphabet();
      Regex regex = random.regex(alphabet, 1 + random.below(9));
      Definition key =
          round % 5 == 0
              ? new Definition.Machine(random.nfa(alphabet, 4, true))
              : new Definition.Expression(regex);
      Target target = new Target(Language.of(key, alphabet, Budget.standard()), Referee.brics());
      Comparison comparison =
          target.compare(
              new Definition.Expression(random.mutate(regex, alphabet)), Budget.standard());
      assertThat(comparison.crossCheck()).as("round " + round).isNotEqualTo(CrossCheck.DISAGREED);
      agreed += comparison.crossCheck() == CrossCheck.AGREED ? 1 : 0;
    }
    assertThat(agreed).isGreaterThan(2990);
  }

  @Test
  void feedbackNamesAWordOnEachSideAndSpellsOutTheEmptyOne() {
    Verdict verdict = grade("", "(01)*");
    assertThat(verdict.feedback())
        .isEqualTo(
            "Your expression accepts the empty word ε, which is not in the language. It misses \"001\".");
    assertThat(verdict.witnesses()).isEqualTo(Fixtures.binary("", "001"));
    assertThat(grade("", "0*01").feedback())
        .isEqualTo("Your expression misses \"101\", which is in the language.");
    assertThat(grade("feedback: verdict", "0*01").feedback())
        .isEqualTo("Your expression does not have the right language.");
  }

  @Test
  void theAlphabetsOrderChoosesAmongShortestWords() {
    assertThat(
            Fixtures.grader("alphabet: [b, a]\ntarget: {length: 2}")
                .grade("∅")
                .witnesses()
                .missing())
        .hasToString("bb");
  }

  @Test
  void anAnswerThatIsRightInTheOtherNotationFollowsThePolicy() {
    Verdict doubtful = grade("notation: posix", "(0+1)*01");
    assertThat(doubtful.status()).isEqualTo(Status.REVIEW);
    assertThat(doubtful.score(BigDecimal.ONE)).isEmpty();
    assertThat(doubtful.feedback()).contains("(0⁺1)*01", "(0∪1)*01", "write (0|1)*01");
    assertThat(grade("notation: posix\nother-notation: accept", "(0+1)*01").status())
        .isEqualTo(Status.CORRECT);
    assertThat(grade("notation: posix\nother-notation: reject", "(0+1)*01").status())
        .isEqualTo(Status.INCORRECT);
    assertThat(grade("notation: posix", "(0+1)*1").status()).isEqualTo(Status.INCORRECT);
    assertThat(grade("notation: posix", "(0|1)*0+1.").feedback()).contains("full stop");
  }

  @Test
  void aDotThatCannotBeConcatenationIsAnySymbol() {
    assertThat(grade("other-notation: reject", ".*0+1").status()).isEqualTo(Status.CORRECT);
    assertThat(grade("other-notation: reject", ".*(0+1)01+01").status()).isEqualTo(Status.CORRECT);
  }

  @Test
  void theRightLanguageInTheWrongFormIsIncorrectAndIsToldSo() {
    assertThat(grade("require: {max-length: 6}", "((0 + 1)^*) 01").status())
        .isEqualTo(Status.CORRECT);
    Verdict verdict =
        grade("require: {max-length: 5, operators: [union, concatenation]}", "(0+1)*01");
    assertThat(verdict.status()).isEqualTo(Status.INCORRECT);
    assertThat(verdict.score(BigDecimal.TEN)).contains(BigDecimal.ZERO);
    assertThat(verdict.feedback())
        .contains(
            "has the right language",
            "It has 6 symbols and operators, and the limit is 5",
            "It uses star");
  }

  @Test
  void pastTheBudgetACounterexampleStillSettlesTheVerdict() {
    Verdict wrong = grade("", "(0+1)*1(0+1)^{40}");
    assertThat(wrong.status()).isEqualTo(Status.INCORRECT);
    assertThat(wrong.witnesses()).isEqualTo(Fixtures.binary("1" + "0".repeat(40), "01"));
    assertThat(wrong.crossCheck()).isEqualTo(CrossCheck.SKIPPED);
    assertThat(grade("", "1 + ((0^{1000})^{1000})^{1000}").witnesses())
        .isEqualTo(Fixtures.binary("1", "01"));
    assertThat(grade("", "(0+1)*01 + (0+1)*1(0+1)^{40}01").status()).isEqualTo(Status.REVIEW);
  }

  @Test
  void aPowerCutShortForTheSearchMakesNoFalseCounterexample() {
    // Right, but with its powers capped it would seem to accept 1 followed by 729 zeros.
    Grader grader = Fixtures.grader("alphabet: 01\ntarget: {regex: '1(0^{1000})*'}");
    assertThat(grader.grade("1(0^{1000})* + 1((0^{1000})^{1000})^{1000}").status())
        .isEqualTo(Status.REVIEW);
  }

  @Test
  void bricsIsNotAskedAboutWhatIsCheapForUsButCostlyForIt() {
    for (String answer : new String[] {"(".repeat(400) + "01" + ")*1".repeat(400), "(0*)^{1000}"}) {
      assertThat(grade("", answer).status()).isEqualTo(Status.INCORRECT);
      assertThat(grade("", answer).crossCheck()).isEqualTo(CrossCheck.SKIPPED);
    }
    assertThat(grade("", "(0+1)^{2,500}").crossCheck()).isEqualTo(CrossCheck.AGREED);
  }

  @Test
  void aDisagreementAboutTheVerdictOrAWordGoesToReview() {
    Referee planted = target -> (answer, budget) -> Optional.of(Fixtures.binary("0", null));
    for (String answer : new String[] {"(0+1)*01", "(0+1)*1"}) {
      Verdict verdict = new Grader(Fixtures.exercise(ENDS_IN_01), planted).grade(answer);
      assertThat(verdict.status()).isEqualTo(Status.REVIEW);
      assertThat(verdict.crossCheck()).isEqualTo(CrossCheck.DISAGREED);
    }
  }

  @Test
  void aFaultOfOursGoesToReviewAndCostsNoMarks() {
    Referee broken =
        target -> (answer, budget) -> Optional.of(Optional.<Witnesses>empty().orElseThrow());
    assertThat(new Grader(Fixtures.exercise(ENDS_IN_01), broken).grade("0").status())
        .isEqualTo(Status.REVIEW);
  }

  @Test
  void blankIsMissingAndBinaryIsInvalid() {
    assertThat(grade("", " \u00A0\n").status()).isEqualTo(Status.MISSING);
    assertThat(grade("", "PK\3\4\0\0").feedback()).contains("not text");
  }

  @Test
  void lessThanFullCreditNeverRoundsToFullMarks() {
    Verdict wrong = Verdict.incorrect("");
    assertThat(wrong.withCredit(0.999).score(BigDecimal.ONE)).contains(new BigDecimal("0.99"));
    assertThat(wrong.withCredit(2.0 / 3).score(BigDecimal.TEN)).contains(new BigDecimal("6.67"));
  }
}
