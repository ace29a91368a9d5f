package dev.kleene.yaml;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Automaton;
import dev.kleene.automata.SymbolRun;
import dev.kleene.automata.Word;
import dev.kleene.reading.Spellings;
import dev.kleene.regex.Advice;
import dev.kleene.text.Characters;
import dev.kleene.text.English;
import dev.kleene.text.Place;
import dev.kleene.text.Spelling;
import dev.kleene.text.Unicode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A YAML value with its place. Every scalar is text, as it was typed, until someone asks more. */
public sealed interface Node {
  String QUOTE_IT = "Put it in quotes, as in '…'.";

  Place place();

  /**
   * Text.
   *
   * @param quoted whether it is in quotes or a block, so that YAML took all of it
   * @param comment what YAML dropped after it on its line, from the # on
   */
  record Scalar(String value, boolean quoted, String comment, Place place) implements Node {}

  record Sequence(List<Node> children, Place place) implements Node {}

  record Mapping(List<Entry> entries, Place place) implements Node {}

  record Entry(Scalar key, Node value) {}

  default Fault fault(String problem, String hint) {
    return new Fault(place(), problem, hint);
  }

  /** Whether nothing was written after the key. */
  default boolean isAbsent() {
    return this instanceof Scalar scalar && !scalar.quoted() && scalar.value().isEmpty();
  }

  default String text() throws Fault {
    if (this instanceof Scalar scalar) {
      return scalar.value();
    }
    throw fault(
        "text belongs here, but YAML reads this as "
            + (this instanceof Sequence ? "a list" : "a mapping"),
        QUOTE_IT);
  }

  /** Text over an alphabet, where a # may well be meant as a symbol. */
  default String text(Alphabet alphabet) throws Fault {
    if (this instanceof Scalar scalar
        && !scalar.comment().isEmpty()
        && (alphabet.contains('#') || scalar.comment().matches("#[^\\s#].*"))) {
      throw fault(
          "YAML drops \"" + English.shorten(scalar.comment(), 20) + "\" here as a comment",
          QUOTE_IT);
    }
    return text();
  }

  /** A list's items. One value stands for a list of one. */
  default List<Node> items() {
    return this instanceof Sequence list ? list.children() : isAbsent() ? List.of() : List.of(this);
  }

  default Node nonEmpty() throws Fault {
    if (items().isEmpty()) {
      throw fault("this is empty", "Give at least one item.");
    }
    return this;
  }

  default List<String> texts() throws Fault {
    List<String> texts = new ArrayList<>();
    for (Node item : items()) {
      texts.add(item.text());
    }
    return texts;
  }

  default List<Entry> pairs(String example) throws Fault {
    if (this instanceof Mapping mapping) {
      return mapping.entries();
    } else if (isAbsent()) {
      return List.of();
    }
    throw fault("keys and values belong here", "Write it as in " + example + ".");
  }

  default int number(int min, int max) throws Fault {
    String text = text().strip();
    if (!text.matches("[0-9]{1,9}")
        || Integer.parseInt(text) < min
        || Integer.parseInt(text) > max) {
      throw fault(
          "\"" + text + "\" is not a whole number from " + min + " to " + English.number(max), "");
    }
    return Integer.parseInt(text);
  }

  default BigDecimal decimal(int max) throws Fault {
    String text = text().strip();
    if (!text.matches("[0-9]{1,9}(\\.[0-9]{0,6})?|\\.[0-9]{1,6}")
        || new BigDecimal(text).compareTo(BigDecimal.valueOf(max)) > 0) {
      throw fault(
          "\"" + text + "\" is not a number from 0 to " + English.number(max),
          "Write it as in 1 or 0.5.");
    }
    return new BigDecimal(text);
  }

  default boolean flag() throws Fault {
    return switch (Unicode.lowerCase(text())) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw fault("\"" + text() + "\" is neither true nor false", "");
    };
  }

  /** One of {@code choices}, typed in any letter case. */
  default String oneOf(List<String> choices) throws Fault {
    String typed = keyword(text());
    if (!choices.contains(typed)) {
      throw fault("\"" + text() + "\" is not a choice here", Spelling.suggest(typed, choices));
    }
    return typed;
  }

  default <E extends Enum<E>> E oneOf(E[] constants) throws Fault {
    List<String> choices = Arrays.stream(constants).map(English::keyword).toList();
    return constants[choices.indexOf(oneOf(choices))];
  }

  default Word word(Alphabet alphabet) throws Fault {
    String word = text(alphabet);
    if (alphabet.spells(word)) {
      return alphabet.word(word);
    } else if (Spellings.isEpsilon(word)) {
      return Word.of(alphabet);
    }
    if (alphabet.hasLongSymbols()) {
      throw fault(
          English.quoted(word) + " is not a word over " + alphabet,
          SymbolRun.advice(alphabet, word));
    }
    int foreign = word.codePoints().filter(c -> !alphabet.contains(c)).findFirst().orElseThrow();
    String hint =
        foreign == ',' ? "Write a list as in [a, b]." : Advice.lookalike(foreign, alphabet);
    throw fault(
        Characters.show(foreign)
            + (word.length() > 1 ? " in " + English.word(word) : "")
            + " is not in the alphabet "
            + alphabet,
        !hint.isEmpty()
            ? hint
            : foreign == '?'
                ? "If it was ε, save the file as UTF-8 or write eps."
                : "Correct it, or add it to the alphabet.");
  }

  default List<Word> words(Alphabet alphabet) throws Fault {
    List<Word> words = new ArrayList<>();
    for (Node item : items()) {
      words.add(item.word(alphabet));
    }
    return List.copyOf(words);
  }

  /** Distinct states of {@code automaton}, by name. */
  default List<Integer> states(Automaton automaton) throws Fault {
    List<Integer> states = new ArrayList<>();
    for (Node item : items()) {
      int state = automaton.states().indexOf(item.text());
      if (state < 0) {
        throw item.fault(
            "there is no state " + item.text(), Spelling.suggest(item.text(), automaton.states()));
      } else if (states.contains(state)) {
        throw item.fault("the state " + item.text() + " is listed twice", "Remove one.");
      }
      states.add(state);
    }
    return List.copyOf(states);
  }

  static String keyword(String typed) {
    return Unicode.lowerCase(typed.strip());
  }
}
