package dev.kleene.automata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kleene.regex.Regex;
import dev.kleene.testing.Brute;
import dev.kleene.testing.Generator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class EngineTest {
  private static final Alphabet BINARY = Alphabet.of("01");

  @Test
  void shortestCounterexamplesAgreeWithBruteForce() {
    Generator random = new Generator(1);
    int equal = 0;
    for (int round = 0; round < 3000; round++) {
      Alphabet alphabet = random.alphabet();
      Regex target = random.regex(alphabet, round % 50 == 0 ? 70 : 1 + random.below(9));
      Regex answer = random.mutate(target, alphabet);
      Budget budget = Budget.standard();
      Dfa key = target.toDfa(alphabet, budget).minimize();
      Nfa nfa = answer.toNfa(alphabet, budget);
      Difference difference = Difference.between(nfa.determinize(budget), key, budget);

      assertFirst(
          difference.shortestExtra(),
          alphabet,
          w -> Brute.matches(answer, w) && !Brute.matches(target, w));
      assertFirst(
          difference.shortestMissing(),
          alphabet,
          w -> !Brute.matches(answer, w) && Brute.matches(target, w));
      assertThat(nfa.shortestOutside(key, budget)).isEqualTo(difference.shortestExtra());
      assertThat(nfa.shortestMissedOf(key, budget)).isEqualTo(difference.shortestMissing());
      assertThat(difference.extra().shortestWord()).isEqualTo(difference.shortestExtra());
      assertThat(difference.missing().shortestWord()).isEqualTo(difference.shortestMissing());
      assertThat(difference.isEmpty())
          .isEqualTo(difference.shortestExtra().isEmpty() && difference.shortestMissing().isEmpty())
          .isEqualTo(nfa.determinize(budget).minimize().equals(key));
      equal += difference.isEmpty() ? 1 : 0;
    }
    assertThat(equal).isBetween(200, 2000);
  }

  @Test
  void twoWordsAreToldApartByTheFirstSuffixThatBruteForceFinds() {
    Generator random = new Generator(3);
    List<String> words = Brute.words(BINARY, 15);
    for (int round = 0; round < 300; round++) {
      Regex regex = random.regex(BINARY, 1 + random.below(9));
      Dfa dfa = regex.toDfa(BINARY, Budget.standard());
      String x = random.oneOf(words);
      String y = random.oneOf(words);
      assertFirst(
          dfa.distinguishingWord(
              dfa.run(Dfa.START, BINARY.word(x)),
              dfa.run(Dfa.START, BINARY.word(y)),
              Budget.standard()),
          BINARY,
          suffix -> Brute.matches(regex, x + suffix) != Brute.matches(regex, y + suffix));
    }
  }

  private static void assertFirst(
      Optional<Word> shortest, Alphabet alphabet, Predicate<String> wanted) {
    Optional<String> found = shortest.map(Word::toString);
    Optional<String> first =
        Brute.words(alphabet, alphabet.size() == 1 ? 12 : 64).stream().filter(wanted).findFirst();
    if (first.isPresent()) {
      assertThat(found).isEqualTo(first);
    } else {
      found.ifPresent(word -> assertThat(word).matches(wanted));
    }
  }

  @Test
  void automataKeepTheirLanguageAndMinimizeToOneStateForEachResidual() {
    Generator random = new Generator(2);
    List<String> words = Brute.words(BINARY, 127);
    for (int round = 0; round < 300; round++) {
      int size = 1 + random.below(5);
      Automaton automaton =
          round % 2 == 0 ? random.dfa(BINARY, size) : random.nfa(BINARY, size, true);
      Dfa minimal = automaton.toDfa(Budget.standard()).minimize();
      Dfa reversed = minimal.reverse(Budget.standard());
      for (String word : words) {
        boolean in = Brute.accepts(automaton, word);
        assertThat(minimal.accepts(minimal.alphabet().word(word))).isEqualTo(in);
        assertThat(minimal.complement().accepts(minimal.alphabet().word(word))).isEqualTo(!in);
        assertThat(reversed.accepts(BINARY.word(new StringBuilder(word).reverse().toString())))
            .isEqualTo(in);
      }
      if (automaton.isDeterministic()) {
        Set<List<Boolean>> residuals = new HashSet<>();
        for (String prefix : words.subList(0, 63)) {
          residuals.add(
              words.subList(0, 63).stream()
                  .map(w -> Brute.accepts(automaton, prefix + w))
                  .toList());
        }
        assertThat(minimal.size()).isEqualTo(residuals.size());
      }
    }
  }

  @Test
  void listsWordsAndKnowsWhenTheyEnd() {
    Generator random = new Generator(3);
    List<String> words = Brute.words(BINARY, 1023);
    for (int round = 0; round < 200; round++) {
      Automaton automaton = random.dfa(BINARY, 1 + random.below(5));
      Dfa dfa = automaton.toDfa(Budget.standard());
      List<String> in = words.stream().filter(word -> Brute.accepts(automaton, word)).toList();
      assertThat(dfa.firstWords(6).stream().filter(word -> word.length() < 10).map(Word::toString))
          .containsExactlyElementsOf(in.subList(0, Math.min(6, in.size())));
      // By pumping, an infinite language of at most 5 states has a word of length 5 to 9.
      assertThat(dfa.isFinite()).isEqualTo(in.stream().allMatch(word -> word.length() < 5));
      assertThat(dfa.isEmpty()).isEqualTo(in.isEmpty());
      assertThat(dfa.isUniversal()).isEqualTo(in.size() == words.size());
    }
  }

  @Test
  void theBudgetAdmitsOverAHundredThousandStatesAndNoExplosion() {
    assertThat(nthFromTheEnd(17).toDfa(BINARY, Budget.standard()).minimize().size())
        .isEqualTo(1 << 17);
    assertThatThrownBy(() -> nthFromTheEnd(41).toDfa(BINARY, Budget.standard()))
        .isInstanceOf(Budget.ExceededException.class);
    assertThatThrownBy(() -> nthFromTheEnd(8).toDfa(BINARY, Budget.of(100)))
        .isInstanceOf(Budget.ExceededException.class);
    assertThat(Budget.maxStates(64)).isGreaterThan(100_000);
  }

  @Test
  void aFullLaneRefusesOnlyHeavyWorkAndFreesItsPlace() {
    MemoryPermits lane = MemoryPermits.refusing(1);
    lane.run(
        Budget.STEPS,
        first -> {
          first.spend(1_000_000);
          first.another(Budget.STEPS).spend(1_000_000);
          assertThat(sizeIn(lane, 3)).isEqualTo(8);
          assertThatThrownBy(() -> sizeIn(lane, 17))
              .isInstanceOf(MemoryPermits.FullException.class);
          return first;
        });
    assertThat(sizeIn(lane, 17)).isEqualTo(1 << 17);
  }

  private static int sizeIn(MemoryPermits lane, int n) {
    return lane.run(Budget.STEPS, budget -> nthFromTheEnd(n).toDfa(BINARY, budget).size());
  }

  private static Regex nthFromTheEnd(int n) {
    return Regex.concat(
        Regex.anything(BINARY),
        Regex.word(BINARY.word("1")),
        new Regex.Repeat(new Regex.AnyOf("01"), n - 1, n - 1));
  }
}
