package dev.kleene.language;

import dev.kleene.automata.Alphabet;
import dev.kleene.reading.Matching;
import dev.kleene.reading.Spellings;
import dev.kleene.text.Characters;
import dev.kleene.text.English;
import dev.kleene.yaml.Fault;
import dev.kleene.yaml.Node;
import java.util.ArrayList;
import java.util.List;

/** Reads {@code alphabet}: a list of symbols, or one string of characters. */
public final class AlphabetReader {
  /** Signs that Kleene prints, and that must never be mistaken for symbols. */
  private static final String RESERVED = "ε∅Σ∪⁺⁰¹²³⁴⁵⁶⁷⁸⁹（）＊？＾｛｝";

  private static final int LONGEST_NAME = 40;

  private AlphabetReader() {}

  /** Whether {@code c} may be a symbol. */
  public static boolean admits(int c) {
    return !Characters.isBlank(c) && !Character.isISOControl(c) && RESERVED.indexOf(c) < 0;
  }

  public static Alphabet read(Node node) throws Fault {
    List<Node> symbols = new ArrayList<>();
    if (node instanceof Node.Scalar scalar) {
      if (Matching.matches(scalar.value(), "(?s).,.(,.)*|.*\\s.*")) {
        throw node.fault(
            "every character of this text would be a symbol",
            "Write a list, as in [a, b], or the symbols alone, as in \"ab\".");
      }
      scalar
          .value()
          .codePoints()
          .forEach(
              c -> symbols.add(new Node.Scalar(Character.toString(c), true, "", node.place())));
    } else if (node instanceof Node.Mapping) {
      throw node.fault("YAML reads braces as a mapping", "Write a list, as in [0, 1].");
    } else {
      symbols.addAll(node.items());
    }
    if (symbols.isEmpty() || symbols.size() > Alphabet.MAX_SIZE) {
      throw node.fault(
          "an alphabet has from 1 to " + Alphabet.MAX_SIZE + " symbols", "Write it as in [0, 1].");
    }
    List<String> names = new ArrayList<>();
    for (Node item : symbols) {
      String name = name(item);
      if (names.contains(name)) {
        throw item.fault("the symbol " + name + " is listed twice", "Remove one.");
      }
      names.add(name);
    }
    return Alphabet.named(names);
  }

  private static String name(Node item) throws Fault {
    if (item instanceof Node.Sequence) {
      throw item.fault("YAML reads this symbol as a list", "Put it in quotes, as in '[0,1]'.");
    }
    String name = item.text();
    int length = name.codePointCount(0, name.length());
    if (name.equals("ε") || (length != 1 && Spellings.isEpsilon(name))) {
      throw item.fault(
          (length == 0 ? "the empty word" : name) + " cannot be a symbol",
          "Leave it out: ε-moves need no declaring.");
    } else if (length > LONGEST_NAME) {
      throw item.fault("a symbol has at most " + English.count(LONGEST_NAME, "character"), "");
    }
    for (int c : name.codePoints().toArray()) {
      if (length == 1 && !admits(c)) {
        throw item.fault(
            Characters.show(c) + " cannot be a symbol", "Let another character stand for it.");
      } else if (length > 1 && (!admits(c) || c == '"' || c == ';')) {
        throw item.fault(
            Characters.show(c) + " cannot be part of a symbol",
            Characters.isBlank(c)
                ? "Put a comma between two symbols, or leave the blank out."
                : "Leave it out.");
      }
    }
    return name;
  }
}
