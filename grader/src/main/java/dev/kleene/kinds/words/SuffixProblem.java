package dev.kleene.kinds.words;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Budget;
import dev.kleene.automata.Dfa;
import dev.kleene.automata.Word;
import dev.kleene.document.Page;
import dev.kleene.kind.AnswerReader;
import dev.kleene.kind.ExerciseKeys;
import dev.kleene.kind.Form;
import dev.kleene.kind.Marker;
import dev.kleene.kind.Problem;
import dev.kleene.kind.Solution;
import dev.kleene.kind.Warnings;
import dev.kleene.language.Description;
import dev.kleene.language.Referee;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PassedOver;
import dev.kleene.reading.PlainText;
import dev.kleene.shortanswer.Claim;
import dev.kleene.shortanswer.ItemScore;
import dev.kleene.shortanswer.ListReading;
import dev.kleene.shortanswer.WordLists;
import dev.kleene.solution.LanguageSamples;
import dev.kleene.text.Diagnostic;
import dev.kleene.text.English;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import dev.kleene.verdict.Policy;
import dev.kleene.yaml.Fault;
import dev.kleene.yaml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Asks for a suffix that tells two words apart: with it, just one of them is in the language.
 *
 * @param shortest secret; empty if there is none
 */
record SuffixProblem(
    ExerciseKeys.Subject subject,
    WordsKey language,
    Policy policy,
    Word first,
    Word second,
    Optional<Word> shortest)
    implements Problem<SuffixProblem.Reply> {
  private static final String BLANK = "suffix:";
  private static final int WORDS_TRIED = 40;
  private static final Pattern NONE =
      Pattern.compile(
          "(?is)\\W*+(?:\\w{1,10}\\h*+[:=]\\W*+)?(?:none\\b|no(?:\\W*+$|\\h++(?:such|suffix|word|string|disting))|∅|there (?:is|are|exists?) no|(?:they|the words|these)?\\h*+(?:are|is)?\\h*+(?:equivalent|indistinguishable|not distinguishable)).*");

  /** No suffixes is the claim that there is none. */
  record Reply(List<Word> suffixes, PassedOver passedOver) {}

  static SuffixProblem read(ExerciseKeys.Subject subject, WordsKey language, ExerciseKeys keys)
      throws Fault {
    Node list = keys.fields().required("words");
    List<Word> words = list.words(subject.alphabet());
    if (words.size() != 2 || words.get(0).equals(words.get(1))) {
      throw list.fault("ask: suffix needs two different words", "Write them as in [ab, ba].");
    }
    for (String key : List.of("in", "out")) {
      if (keys.fields().get(key) != null) {
        throw keys.fields()
            .required(key)
            .fault(key + " does not apply when ask is suffix", "Remove it.");
      }
    }
    Optional<Word> shortest = shortest(language, words.get(0), words.get(1));
    if (shortest.isEmpty() && language instanceof WordsKey.Counted) {
      throw list.fault(
          "Kleene finds no suffix for these words, and cannot prove that there is none",
          "Choose others, or set kind to manual.");
    }
    return new SuffixProblem(
        subject, language, keys.policy(), words.get(0), words.get(1), shortest);
  }

  /** Exact for a regular language. For any other, it tries the ends of the first words. */
  private static Optional<Word> shortest(WordsKey language, Word first, Word second) {
    Budget budget = Budget.standard();
    if (language instanceof WordsKey.Regular regular) {
      Dfa dfa = regular.dfa();
      return dfa.distinguishingWord(dfa.run(Dfa.START, first), dfa.run(Dfa.START, second), budget);
    }
    return language.firstWords(true, WORDS_TRIED).stream()
        .flatMap(
            word ->
                Stream.of(first, second)
                    .filter(head -> word.hasAt(0, head))
                    .map(head -> word.factor(head.length(), word.length())))
        .sorted()
        .filter(
            suffix ->
                language.contains(first.followedBy(suffix), budget)
                    != language.contains(second.followedBy(suffix), budget))
        .findFirst();
  }

  @Override
  public Alphabet alphabet() {
    return subject.alphabet();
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
  public String task() {
    return "Tell two words apart by a suffix.";
  }

  @Override
  public void state(Page page) {
    page.say(
        "Give one suffix that puts exactly one of $%$ and $%$ in the language. If there is no such suffix, write `none`.",
        first.shown(), second.shown());
  }

  @Override
  public Form form() {
    return Form.of(
        BLANK + "\n",
        List.of(new Form.Blank("", "", BLANK, "A suffix, or none", BLANK + " ", List.of())));
  }

  @Override
  public AnswerReader<Reply> reader() {
    return new Reader(alphabet());
  }

  private record Reader(Alphabet alphabet) implements AnswerReader<Reply> {
    @Override
    public Reply read(String answer, Budget budget) throws UnreadableException {
      if (Matching.matches(PlainText.of(answer, alphabet, budget).text(), NONE)
          && !alphabet.spells(answer.strip())) {
        return new Reply(List.of(), PassedOver.NOTHING);
      }
      ListReading reading = new ListReading(answer, alphabet, Optional.of(Claim.IN), budget);
      if (reading.lists().in().isEmpty()) {
        throw new UnreadableException(
            new Diagnostic(
                    "no-suffix", Span.NOWHERE, "It names no suffix, and does not say \"none\".", "")
                .forPerson());
      }
      return new Reply(List.copyOf(reading.lists().in()), reading.passedOver());
    }

    @Override
    public PassedOver passedOver(Reply answer) {
      return answer.passedOver;
    }

    @Override
    public boolean isBlankForm(String answer, Budget budget) {
      return answer.strip().equals(BLANK);
    }
  }

  @Override
  public Marker<Reply> marker(Referee referee) {
    return (reply, budget) -> {
      List<String> faults = new ArrayList<>();
      if (reply.suffixes.isEmpty()) {
        shortest.ifPresent(
            suffix -> faults.add("Some suffix tells them apart: " + effect(suffix, budget) + "."));
        return new ItemScore(0, 1, faults).verdict(policy).withReadAs("none");
      }
      // A reason repeats the two words with the suffix on.
      Word named = reply.suffixes.get(0);
      List<Word> offered =
          reply.suffixes.stream()
              .filter(
                  word ->
                      word.equals(named)
                          || !List.of(first.followedBy(named), second.followedBy(named))
                              .contains(word))
              .toList();
      offered.stream()
          .filter(
              suffix ->
                  language.contains(first.followedBy(suffix), budget)
                      == language.contains(second.followedBy(suffix), budget))
          .forEach(
              suffix ->
                  faults.add(
                      English.capitalized(suffix.phrase())
                          + " does not tell them apart: "
                          + effect(suffix, budget)
                          + "."));
      return new ItemScore(0, 1, faults).verdict(policy).withReadAs(WordLists.write(offered, ", "));
    };
  }

  private String effect(Word suffix, Budget budget) {
    Word one = first.followedBy(suffix);
    Word other = second.followedBy(suffix);
    boolean isIn = language.contains(one, budget);
    if (isIn == language.contains(other, budget)) {
      return one.phrase()
          + " and "
          + other.phrase()
          + " are both "
          + (isIn ? "in" : "outside")
          + " the language";
    }
    return (isIn ? one : other).phrase()
        + " is in the language, and "
        + (isIn ? other : one).phrase()
        + " is not";
  }

  @Override
  public Solution solve(Budget budget) {
    return new Solution(
        BLANK
            + " "
            + shortest.map(suffix -> WordLists.write(List.of(suffix), "")).orElse("none")
            + "\n",
        page -> {
          page.heading("The suffix");
          shortest.ifPresentOrElse(
              suffix -> page.say("Take $%$: %.", suffix.shown(), effect(suffix, budget)),
              () -> page.say("There is none: both words lead to one state of the minimal DFA."));
          if (language instanceof WordsKey.Regular regular) {
            LanguageSamples.minimalDfa(page, regular.dfa());
          }
        });
  }

  @Override
  public void lint(Warnings warnings) {
    if (language instanceof WordsKey.Regular regular) {
      warnings.ifTrivial(regular.dfa());
    }
  }
}
