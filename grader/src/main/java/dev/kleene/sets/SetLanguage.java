package dev.kleene.sets;

import dev.kleene.arithmetic.Assumptions;
import dev.kleene.arithmetic.Condition;
import dev.kleene.arithmetic.Linear;
import dev.kleene.arithmetic.SolutionSet;
import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Automaton;
import dev.kleene.automata.Budget;
import dev.kleene.automata.Word;
import dev.kleene.reading.PlainText;
import dev.kleene.text.Diagnostic;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A language such as {aⁱbʲ : i &lt; j}: a form, and a condition on the numbers in it. Immutable.
 */
public final class SetLanguage {
  /** Marks the set's own variables, so that they differ from those of any word. */
  private static final String OWN = "set's ";

  private final Alphabet alphabet;
  private final List<Factor> form;
  private final Condition condition;
  private final String writtenCondition;

  /** The condition must keep every exponent from being negative. */
  SetLanguage(Alphabet alphabet, List<Factor> form, Condition condition, String writtenCondition) {
    this.alphabet = alphabet;
    this.form = List.copyOf(form);
    this.condition = condition;
    this.writtenCondition = writtenCondition;
  }

  /**
   * Reads "a^i b^j : i &lt; j". What lies outside linear arithmetic is a fault that {@linkplain
   * Diagnostic#needsPerson needs a person}.
   *
   * @param warnings takes what is allowed but may be a slip
   */
  public static SetLanguage read(String text, Alphabet alphabet, Consumer<String> warnings)
      throws UnreadableException {
    return new SetParser(PlainText.verbatim(text, alphabet, Budget.unlimited())).set(warnings);
  }

  public Alphabet alphabet() {
    return alphabet;
  }

  List<Factor> form() {
    return form;
  }

  Condition condition() {
    return condition;
  }

  public boolean contains(Word word, Budget budget) {
    return contains(PowerWord.of(word), budget);
  }

  /** For a word with no variable. */
  public boolean contains(PowerWord word, Budget budget) {
    return membership(word, Condition.always(), budget).disjuncts().stream()
        .anyMatch(match -> !SolutionSet.of(match, budget).isEmpty());
  }

  /**
   * When the word is in the language, as a condition on its variables. It is exact wherever {@code
   * known} holds, which must keep the word's exponents from being negative.
   */
  public Condition membership(PowerWord word, Condition known, Budget budget) {
    Function<String, Linear> renaming = name -> Linear.of(OWN + name);
    List<Factor> renamed = new ArrayList<>();
    for (Factor factor : form) {
      renamed.add(
          factor instanceof Segment segment
              ? segment.withLength(segment.length().substituted(renaming))
              : factor);
    }
    Set<String> free = new HashSet<>(known.variables());
    word.segments().forEach(segment -> free.addAll(segment.length().variables()));
    List<Condition> ways = new ArrayList<>();
    for (Assumptions start : Assumptions.NONE.and(known).stream().toList()) {
      for (Alignment.Match match : Alignment.of(word, renamed, start, budget)) {
        budget.spend(SolutionSet.STEPS_FOR_AN_OPERATION);
        Condition way =
            Condition.all(
                match.assumed().condition(),
                condition.substituted(
                    name -> match.measures().getOrDefault(name, renaming.apply(name))));
        List<String> bound = way.variables().stream().filter(v -> !free.contains(v)).toList();
        ways.add(Condition.exists(bound, way));
      }
    }
    return Condition.any(ways);
  }

  /** The words of the same form, whatever the condition says. */
  public SetLanguage withoutCondition() {
    List<Condition> natural =
        form.stream().map(factor -> Condition.atMost(Linear.ZERO, factor.length())).toList();
    return new SetLanguage(alphabet, form, Condition.all(natural), "");
  }

  /**
   * Whether each variable stands in one exponent at most, and each comparison is about one
   * variable, or about those of one exponent. Such a set is regular. Another may be too.
   */
  public boolean isPlainlyRegular() {
    List<String> used = form.stream().flatMap(each -> each.length().variables().stream()).toList();
    return used.size() == Set.copyOf(used).size()
        && condition.atoms().allMatch(this::isAboutOneNumber);
  }

  private boolean isAboutOneNumber(Condition.Atom atom) {
    return atom instanceof Condition.Divisible
        || atom.variables().size() == 1
        || form.stream().anyMatch(each -> each.length().variables().containsAll(atom.variables()));
  }

  /** For a set that {@link #isPlainlyRegular}. */
  public Automaton automaton(Budget budget) {
    return CountingAutomaton.of(this, budget);
  }

  /** The first {@code limit} words in shortlex order, or all if there are fewer. */
  public List<Word> firstWords(int limit, Budget budget) {
    return new WordsByLength(this, budget).inside(limit);
  }

  /** The same of the complement. The budget runs out if there are fewer. */
  public List<Word> firstWordsOutside(int limit, Budget budget) {
    return new WordsByLength(this, budget).outside(limit);
  }

  public boolean isFinite(Budget budget) {
    return new WordsByLength(this, budget).areFinite();
  }

  /** Words with one variable that lie along the edges of the language, the simplest first. */
  public List<PowerWord> borderWords(String variable, Budget budget) {
    return new BorderWords(this, variable, budget).find();
  }

  /** What stands before the colon, as in print. */
  public String shownForm() {
    return FactorPrinter.shown(form);
  }

  /** What stands after it; may be empty. */
  public String shownCondition() {
    return writtenCondition;
  }

  /** As in print: {aⁱbʲ : i &lt; j}. */
  public String shown() {
    return "{" + shownForm() + (writtenCondition.isEmpty() ? "" : " : " + writtenCondition) + "}";
  }
}
