package dev.kleene.construction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Automaton;
import dev.kleene.automata.Budget;
import dev.kleene.automata.Word;
import dev.kleene.construction.EpsilonRemoval.Convention;
import dev.kleene.regex.Regex;
import dev.kleene.testing.Brute;
import dev.kleene.testing.Generator;
import dev.kleene.text.UnreadableException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Every construction against the word-by-word oracle, on seeded random input. */
class ConstructionPropertiesTest {
  private static final Alphabet AB = Alphabet.of("ba");
  private static final List<String> WORDS = Brute.words(AB, 63);
  private final Generator random = new Generator(4);

  private Automaton anyAutomaton() {
    int size = 1 + random.below(5);
    Automaton automaton = random.below(3) == 0 ? random.dfa(AB, size) : random.nfa(AB, size, true);
    return automaton.startingAt(random.below(size));
  }

  private static List<String> language(Automaton automaton) {
    return WORDS.stream().filter(word -> Brute.accepts(automaton, word)).toList();
  }

  private static List<String> language(Regex regex) {
    return WORDS.stream().filter(word -> Brute.matches(regex, word)).toList();
  }

  @Test
  void expressionsKeepTheLanguage() {
    for (int run = 0; run < 150; run++) {
      Automaton automaton = anyAutomaton();
      Formula paths = PathConstruction.of(automaton, Budget.standard()).result();
      assertThat(language(paths.raw())).isEqualTo(language(automaton));
      assertThat(language(paths.simplified())).isEqualTo(language(automaton));
      List<Integer> first = List.of(random.below(automaton.size()));
      assertThat(language(StateElimination.of(automaton, first, Budget.standard()).result()))
          .isEqualTo(language(automaton));
    }
  }

  @Test
  void automataKeepTheLanguage() {
    for (int run = 0; run < 300; run++) {
      Automaton automaton = anyAutomaton();
      List<String> expected = language(automaton);
      for (Convention convention : Convention.values()) {
        Automaton nfa = EpsilonRemoval.of(automaton, convention, Budget.standard()).result();
        assertThat(nfa.hasEpsilonMoves()).isFalse();
        assertThat(language(nfa)).as("%s", convention).isEqualTo(expected);
      }
      Automaton dfa = SubsetConstruction.of(automaton, Budget.standard()).result();
      assertThat(dfa.isDeterministic()).isTrue();
      assertThat(language(dfa)).isEqualTo(expected);
    }
  }

  @Test
  void thompsonKeepsTheLanguageAndItsShape() {
    for (int run = 0; run < 200; run++) {
      Regex regex = random.regex(AB, 1 + random.below(5));
      Automaton nfa = Thompson.of(regex, AB, Budget.standard()).automaton();
      assertThat(language(nfa)).isEqualTo(language(regex));
      assertThat(nfa.accepting()).hasSize(1);
      assertThat(nfa.moves())
          .noneMatch(move -> move.to() == nfa.start() || nfa.accepts(move.from()));
    }
  }

  @Test
  void minimizationFindsTheFirstDistinguishingWords() {
    for (int run = 0; run < 200; run++) {
      Automaton dfa = random.dfa(AB, 1 + random.below(6));
      Minimization work = Minimization.of(dfa, Budget.standard());
      assertThat(language(work.result())).isEqualTo(language(dfa));
      assertThat(work.result().size()).isEqualTo(dfa.toDfa(Budget.standard()).minimize().size());
      List<Integer> states = work.classes().stream().flatMap(List::stream).toList();
      int p = random.oneOf(states);
      int q = random.oneOf(states);
      List<String> fromP = language(work.complete().startingAt(p));
      List<String> fromQ = language(work.complete().startingAt(q));
      assertThat(work.distinguishingWord(p, q).map(Word::toString))
          .isEqualTo(
              WORDS.stream().filter(w -> fromP.contains(w) != fromQ.contains(w)).findFirst());
      assertThat(work.areEquivalent(p, q)).isEqualTo(fromP.equals(fromQ));
    }
  }

  @Test
  void blowUpsAreRefused() throws UnreadableException {
    Automaton dense = random.dfa(Alphabet.of("abcd"), 60);
    assertThatThrownBy(() -> PathConstruction.of(dense, Budget.standard()))
        .isInstanceOf(Budget.ExceededException.class);
    assertThatThrownBy(() -> StateElimination.of(dense, Budget.standard()))
        .isInstanceOf(Budget.ExceededException.class);
    Regex tower = Lecture.regex(AB, "((a^{1000})^{1000})^{1000}");
    assertThatThrownBy(() -> Thompson.of(tower, AB, Budget.standard()))
        .isInstanceOf(Budget.ExceededException.class);
    Automaton nfa =
        Thompson.of(Lecture.regex(AB, "(a+b)*a(a+b)^{30}"), AB, Budget.standard()).automaton();
    assertThatThrownBy(() -> SubsetConstruction.of(nfa, Budget.standard()))
        .isInstanceOf(Budget.ExceededException.class);
  }
}
