package dev.kleene.kinds.nerode;

import dev.kleene.automata.Automaton;
import dev.kleene.automata.Budget;
import dev.kleene.automata.Dfa;
import dev.kleene.automata.Word;
import dev.kleene.document.Page;
import dev.kleene.document.Text;
import dev.kleene.kind.Form;
import dev.kleene.kind.LanguageProblem;
import dev.kleene.kind.Marker;
import dev.kleene.kind.Solution;
import dev.kleene.language.Referee;
import dev.kleene.language.Specification;
import dev.kleene.shortanswer.ItemScore;
import dev.kleene.shortanswer.WordLists;
import dev.kleene.text.English;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

record NerodeProblem(Specification spec) implements LanguageProblem<NerodeReader.Representatives> {
  private static final int MOST_IN_A_TABLE = 12;

  @Override
  public String task() {
    return "Give one word from each Myhill–Nerode class of the language.";
  }

  @Override
  public Form form() {
    String prefix = NerodeReader.BLANK;
    return Form.of(
        prefix + "\n",
        List.of(
            new Form.Blank("", "", prefix, "One word from each class", prefix + " ", List.of())));
  }

  @Override
  public NerodeReader reader() {
    return new NerodeReader(alphabet());
  }

  @Override
  public Marker<NerodeReader.Representatives> marker(Referee referee) {
    return (answer, budget) ->
        score(answer.words(), budget)
            .verdict(spec.policy())
            .withReadAsOneLine(WordLists.write(answer.words(), ", "));
  }

  /** A second word of a class takes away what the first earned, so listing many does not pay. */
  private ItemScore score(List<Word> words, Budget budget) {
    Dfa dfa = spec.key().dfa();
    SortedMap<Integer, Word> firsts = new TreeMap<>();
    List<String> faults = new ArrayList<>();
    for (Word word : words) {
      Word earlier = firsts.putIfAbsent(dfa.run(Dfa.START, word), word);
      if (earlier != null) {
        faults.add(
            English.capitalized(earlier.phrase())
                + " and "
                + word.phrase()
                + " are in one class: no suffix tells them apart.");
      }
    }
    int right = firsts.size() < 2 ? 0 : Math.max(0, firsts.size() - faults.size());
    List<Integer> absent =
        IntStream.range(0, dfa.size()).filter(state -> !firsts.containsKey(state)).boxed().toList();
    if (!absent.isEmpty()) {
      faults.add(0, missingClass(absent.get(0), firsts, budget));
    }
    return new ItemScore(right, dfa.size(), faults);
  }

  /** It shows the suffix for the student's word that is hardest to tell from the missing one. */
  private String missingClass(int state, Map<Integer, Word> firsts, Budget budget) {
    Dfa dfa = spec.key().dfa();
    String lead =
        English.capitalized(dfa.shortestWordTo(state).phrase())
            + " is in a class that none of your words is in.";
    return firsts.entrySet().stream()
        .limit(MOST_IN_A_TABLE)
        .map(
            own ->
                Map.entry(
                    own.getValue(),
                    dfa.distinguishingWord(state, own.getKey(), budget).orElseThrow()))
        .max(Map.Entry.comparingByValue())
        .map(
            apart ->
                lead
                    + " For instance, adding "
                    + apart.getValue().phrase()
                    + " tells it from "
                    + apart.getKey().phrase()
                    + ".")
        .orElse(lead);
  }

  @Override
  public Solution solve(Budget budget) {
    Dfa dfa = spec.key().dfa();
    List<Word> words = IntStream.range(0, dfa.size()).mapToObj(dfa::shortestWordTo).toList();
    return new Solution(
        NerodeReader.BLANK
            + " "
            + WordLists.write(words, alphabet().contains(',') ? " " : ", ")
            + "\n",
        page -> explain(page, words, budget));
  }

  private void explain(Page page, List<Word> words, Budget budget) {
    Dfa dfa = spec.key().dfa();
    Automaton moves = Automaton.of(dfa);
    List<String> names = words.stream().map(word -> "[" + word.shown() + "]").toList();
    page.heading("The classes");
    page.say(
        "The classes are the states of the minimal DFA, with any trap. Here each is named after its shortest word. Every word leads to one of these %, so there are no more.",
        English.number(dfa.size()));
    page.picture(
        new Automaton(alphabet(), names, moves.start(), moves.accepting(), moves.moves()),
        "The minimal DFA");
    if (words.size() > 1 && words.size() <= MOST_IN_A_TABLE) {
      page.heading("Why no two are one class");
      List<List<Text>> rows = new ArrayList<>();
      for (int second = 1; second < words.size(); second++) {
        for (int first = 0; first < second; first++) {
          rows.add(
              page.row(
                  words.get(first).shown(),
                  words.get(second).shown(),
                  dfa.distinguishingWord(first, second, budget).orElseThrow().shown()));
        }
      }
      page.table(List.of("One word", "Another", "A suffix that tells them apart"), rows);
    }
  }
}
