package dev.kleene.language;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Automaton;
import dev.kleene.automata.Word;
import dev.kleene.language.Definition.Block;
import dev.kleene.language.Definition.Direct;
import dev.kleene.language.Definition.Expression;
import dev.kleene.language.Definition.Machine;
import dev.kleene.reading.Matching;
import dev.kleene.regex.Regex;
import dev.kleene.text.English;
import java.util.List;
import java.util.Optional;

/** What a building block asks of a word. */
public sealed interface WordCondition {
  /** Decided on the word itself, with no automaton. */
  boolean holdsFor(Word word);

  /** The expression or automaton that it stands for. */
  Direct meaning(Alphabet alphabet);

  /** Completes "the words that …". */
  String phrase();

  /** Completes "the words that …" for the other words. */
  default String denial() {
    return "do not " + phrase();
  }

  /** Its key and value in an exercise file. */
  String yaml();

  default Block over(Alphabet alphabet) {
    return new Block(this, meaning(alphabet));
  }

  /** Where in a word a pattern must stand. */
  enum Position {
    CONTAINS("contain", true, true),
    STARTS_WITH("start with", false, true),
    ENDS_WITH("end with", true, false),
    WORDS("are", false, false);

    private final String verb;
    private final boolean anythingBefore;
    private final boolean anythingAfter;

    Position(String verb, boolean anythingBefore, boolean anythingAfter) {
      this.verb = verb;
      this.anythingBefore = anythingBefore;
      this.anythingAfter = anythingAfter;
    }
  }

  /** One of {@code words} stands at this position. */
  record Occurrence(Position position, List<Word> words) implements WordCondition {
    @Override
    public boolean holdsFor(Word word) {
      for (Word pattern : words) {
        int last = word.length() - pattern.length();
        int to = position.anythingBefore ? last : 0;
        for (int at = position.anythingAfter ? 0 : last; at <= to; at++) {
          if (word.hasAt(at, pattern)) {
            return true;
          }
        }
      }
      return false;
    }

    @Override
    public Direct meaning(Alphabet alphabet) {
      return new Expression(
          Regex.concat(
              position.anythingBefore ? Regex.anything(alphabet) : Regex.epsilon(),
              Regex.union(words.stream().map(Regex::word).toList()),
              position.anythingAfter ? Regex.anything(alphabet) : Regex.epsilon()));
    }

    @Override
    public String phrase() {
      return position.verb + " " + listed(words);
    }

    @Override
    public String denial() {
      return position == Position.WORDS ? "are not " + listed(words) : WordCondition.super.denial();
    }

    @Override
    public String yaml() {
      return English.keyword(position) + ": " + quoted(words);
    }
  }

  record Length(CountCondition length) implements WordCondition {
    @Override
    public boolean holdsFor(Word word) {
      return length.holdsFor(word.length());
    }

    @Override
    public Direct meaning(Alphabet alphabet) {
      return new Machine(length.counting(Word.eachSymbol(alphabet), alphabet));
    }

    @Override
    public String phrase() {
      return "have " + length.symbols();
    }

    @Override
    public String yaml() {
      return "length: {" + length.yaml() + "}";
    }
  }

  /** On the occurrences of all the {@code patterns} together, overlaps included. */
  record Count(List<Word> patterns, CountCondition count) implements WordCondition {
    public Count {
      patterns = patterns.stream().distinct().toList();
    }

    @Override
    public boolean holdsFor(Word word) {
      int found = 0;
      for (Word pattern : patterns) {
        for (int at = 0; at < word.length(); at++) {
          found += word.hasAt(at, pattern) ? 1 : 0;
        }
      }
      return count.holdsFor(found);
    }

    @Override
    public Direct meaning(Alphabet alphabet) {
      return new Machine(count.counting(patterns, alphabet));
    }

    @Override
    public String phrase() {
      return "contain " + listed(patterns) + " " + count.times();
    }

    @Override
    public String yaml() {
      return "count: {of: " + quoted(patterns) + ", " + count.yaml() + "}";
    }
  }

  /** The word is a numeral, in which each symbol has the value that {@code digits} gives it. */
  record MultipleOf(int modulus, List<Integer> digits) implements WordCondition {
    /** The symbols' values, if they are the digits of the base that is the alphabet's size. */
    public static Optional<List<Integer>> faceValues(Alphabet alphabet) {
      List<Integer> digits =
          alphabet.names().stream()
              .map(
                  name ->
                      name.length() == 1
                          ? Character.digit(name.charAt(0), 36)
                          : Matching.matches(name, "[1-9]\\d\\d?") ? Integer.parseInt(name) : -1)
              .toList();
      long inBase = digits.stream().filter(d -> d >= 0 && d < digits.size()).distinct().count();
      return inBase == digits.size() ? Optional.of(digits) : Optional.empty();
    }

    @Override
    public boolean holdsFor(Word word) {
      int remainder = 0;
      for (int i = 0; i < word.length(); i++) {
        remainder = next(remainder, word.symbol(i));
      }
      return remainder == 0;
    }

    /** The state is the remainder of the numeral so far. */
    @Override
    public Direct meaning(Alphabet alphabet) {
      Automaton.Builder dfa = new Automaton.Builder(alphabet);
      for (int remainder = 0; remainder < modulus; remainder++) {
        dfa.state("r" + remainder);
        for (int symbol = 0; symbol < digits.size(); symbol++) {
          dfa.move(remainder, symbol, next(remainder, symbol));
        }
      }
      dfa.accept(0);
      return new Machine(dfa.build(0));
    }

    private int next(int remainder, int symbol) {
      return (remainder * digits.size() + digits.get(symbol)) % modulus;
    }

    @Override
    public String phrase() {
      return "are " + multiples();
    }

    @Override
    public String denial() {
      return "are not " + multiples();
    }

    private String multiples() {
      return "multiples of " + modulus + " in base " + digits.size();
    }

    @Override
    public String yaml() {
      return "multiple-of: " + modulus;
    }
  }

  private static String listed(List<Word> words) {
    return words.isEmpty() ? "in ∅" : English.or(words.stream().map(Word::phrase).toList());
  }

  private static String quoted(List<Word> words) {
    List<String> items =
        words.stream().map(word -> "'" + word.toString().replace("'", "''") + "'").toList();
    return items.size() == 1 ? items.get(0) : "[" + String.join(", ", items) + "]";
  }

  /** Membership in a set that is plainly regular, and has this automaton. */
  record InSet(String shown, Automaton automaton) implements WordCondition {
    @Override
    public boolean holdsFor(Word word) {
      return automaton.acceptsAny(automaton.run(automaton.start(), word).get(word.length()));
    }

    @Override
    public Direct meaning(Alphabet alphabet) {
      return new Definition.Machine(automaton);
    }

    @Override
    public String phrase() {
      return "are in " + shown;
    }

    @Override
    public String denial() {
      return "are not in " + shown;
    }

    @Override
    public String yaml() {
      return "set: '" + shown.replace("'", "''") + "'";
    }
  }
}
