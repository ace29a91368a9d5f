package dev.kleene.kinds.equations;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Automaton;
import dev.kleene.construction.Arden;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.Spellings;
import dev.kleene.regex.Printer;
import dev.kleene.regex.Regex;
import dev.kleene.text.Characters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One unknown for each state. Each is read as one more symbol, a character for private use, so that
 * a right side is an ordinary expression over the {@link #extended} alphabet.
 */
final class Unknowns {
  private static final char FIRST = '\uE100';
  private static final String USUAL_LETTERS = "XLRYZ";

  /** A name before an equals sign that is a letter with an index: X_A, L(q1), S2. */
  private static final Pattern INDEXED =
      Pattern.compile("(?<![\\p{L}\\p{N}])(\\p{L})(?:[_(]\\S{1,40}|\\p{N}{1,3})\\h{0,9}=");

  private static final Pattern SIGN_WORD =
      Pattern.compile(
          "(?i)"
              + String.join("|", Spellings.EPSILON_WORDS)
              + "|"
              + String.join("|", Spellings.EMPTY_SET_WORDS)
              + "|[eu]|[^\\p{ASCII}]");

  final Automaton automaton;
  final Alphabet extended;
  private final Alphabet alphabet;
  private final List<String> names;

  Unknowns(Automaton automaton) {
    this.automaton = automaton;
    this.alphabet = automaton.alphabet();
    List<String> symbols = new ArrayList<>(alphabet.names());
    IntStream.range(0, automaton.size())
        .forEach(state -> symbols.add(Character.toString(FIRST + state)));
    this.extended = Alphabet.named(symbols);
    String letter =
        USUAL_LETTERS
            .chars()
            .filter(c -> !alphabet.uses(c))
            .mapToObj(Character::toString)
            .findFirst()
            .orElse("Ξ");
    boolean ownWillDo =
        automaton.states().stream()
            .allMatch(
                name ->
                    Matching.matches(name, "\\p{L}[\\p{L}\\d]*+")
                        && !alphabet.spells(name)
                        && !Spellings.isEpsilon(name));
    this.names =
        ownWillDo
            ? automaton.states()
            : automaton.states().stream()
                .map(
                    name ->
                        letter + (Matching.matches(name, "\\w") ? "_" + name : "_{" + name + "}"))
                .toList();
  }

  /** As the form and the solution write them. */
  List<String> names() {
    return names;
  }

  /** The state whose unknown this character is, or -1. */
  int stateOf(int character) {
    return character >= FIRST && character < FIRST + names.size() ? character - FIRST : -1;
  }

  /** The unknown's index in the extended alphabet. */
  int symbol(int state) {
    return alphabet.size() + state;
  }

  boolean mentions(Regex regex, int state) {
    return leaves(regex).anyMatch(leaf -> stateOf(leaf) == state);
  }

  /** Whether it has no unknown. */
  boolean isClosed(Regex regex) {
    return leaves(regex).allMatch(leaf -> stateOf(leaf) < 0);
  }

  /** Whether it has unknowns, and no symbol or ε. */
  boolean areAlone(Regex regex) {
    return !isClosed(regex)
        && leaves(regex).allMatch(leaf -> stateOf(leaf) >= 0 || leaf instanceof Regex.Empty);
  }

  private int stateOf(Regex leaf) {
    return leaf instanceof Regex.Symbol symbol ? stateOf(symbol.codePoint()) : -1;
  }

  private static Stream<Regex> leaves(Regex regex) {
    return regex.parts().isEmpty()
        ? Stream.of(regex)
        : regex.parts().stream().flatMap(Unknowns::leaves);
  }

  Regex rightSide(Arden.Equation equation) {
    List<Regex> terms = new ArrayList<>();
    equation
        .coefficients()
        .forEach(
            (state, factor) -> {
              Regex unknown = new Regex.Symbol(FIRST + state);
              terms.add(factor instanceof Regex.Epsilon ? unknown : Regex.concat(factor, unknown));
            });
    if (!(equation.constant() instanceof Regex.Empty)) {
      terms.add(equation.constant());
    }
    return Regex.union(terms);
  }

  String show(int state, Regex right, Printer printer) {
    return names.get(state) + " = " + named(printer.print(right));
  }

  /** With each unknown's name in place of its character, and spaces where names would run on. */
  String named(String text) {
    StringBuilder out = new StringBuilder();
    boolean afterName = false;
    for (char c : text.replace(extended.toString(), alphabet.toString()).toCharArray()) {
      String name = stateOf(c) < 0 ? null : names.get(stateOf(c));
      boolean isLong = name != null && name.length() > 1;
      boolean touches =
          (afterName && (name != null || Character.isLetterOrDigit(c)))
              || (isLong && !out.isEmpty() && Character.isLetter(out.charAt(out.length() - 1)));
      out.append(touches ? " " : "").append(name == null ? String.valueOf(c) : name);
      afterName = isLong;
    }
    return out.toString();
  }

  /** The same with Σ standing for the true symbols alone. */
  Regex withTrueSigma(Regex regex) {
    if (regex instanceof Regex.AnyOf any) {
      int[] kept = any.characters().codePoints().filter(c -> stateOf(c) < 0).toArray();
      return kept.length == 0 ? Regex.empty() : new Regex.AnyOf(new String(kept, 0, kept.length));
    }
    return regex.withParts(regex.parts().stream().map(this::withTrueSigma).toList());
  }

  /** The text with a character for each unknown, except within the words of a sentence. */
  PlainText markedIn(PlainText plain) {
    String text = plain.text();
    Map<String, Integer> spellings = spellings(text);
    List<String> longestFirst =
        spellings.keySet().stream()
            .sorted(Comparator.comparingInt(String::length).reversed())
            .toList();
    Map<Character, List<String>> byInitial =
        longestFirst.stream().collect(Collectors.groupingBy(name -> name.charAt(0)));
    StringBuilder marked = new StringBuilder(text);
    Matcher sign = Matching.matcher(text, SIGN_WORD);
    for (int start = 0; start < text.length(); ) {
      Map<Integer, String> found = new LinkedHashMap<>();
      boolean isProse = false;
      int at = start;
      while (at < text.length()
          && (Character.isLetterOrDigit(text.charAt(at)) || alphabet.longSymbolAt(text, at) > 0)) {
        int here = at;
        String name =
            byInitial.getOrDefault(text.charAt(at), List.of()).stream()
                .filter(each -> text.startsWith(each, here))
                .findFirst()
                .orElse("");
        int symbol =
            Math.max(alphabet.longSymbolAt(text, at), alphabet.contains(text.charAt(at)) ? 1 : 0);
        int word = sign.region(at, text.length()).lookingAt() ? sign.end() - at : 0;
        if (name.length() > symbol && name.length() >= word) {
          found.put(at, name);
        }
        int length = Math.max(name.length(), Math.max(symbol, word));
        isProse |=
            length == 0
                && Character.isLetter(text.charAt(at))
                && (isLetterAt(text, at - 1) || isLetterAt(text, at + 1))
                && Character.isLowerCase(text.charAt(at));
        at += Math.max(1, length);
      }
      if (!isProse) {
        found.forEach(
            (place, name) ->
                marked.replace(
                    place,
                    place + name.length(),
                    (char) (FIRST + spellings.getOrDefault(name, 0))
                        + String.valueOf(padding(plain)).repeat(name.length() - 1)));
      }
      start = Math.max(at, start + 1);
    }
    return plain.with(marked.toString()).over(extended);
  }

  /** What fills the rest of a name's place. On one line, three spaces would pass for a line end. */
  static char padding(PlainText plain) {
    return plain.isFlattened() ? '\u00A0' : ' ';
  }

  private static boolean isLetterAt(String text, int at) {
    return at >= 0 && at < text.length() && Character.isLetter(text.charAt(at));
  }

  /** A state's own name, or a letter with that name or its number as an index. */
  private Map<String, Integer> spellings(String text) {
    Set<String> letters = new LinkedHashSet<>();
    Matching.matcher(text, INDEXED)
        .results()
        .map(head -> head.group(1))
        .filter(letter -> !alphabet.spells(letter))
        .distinct()
        .limit(USUAL_LETTERS.length())
        .forEach(letters::add);
    Map<String, Integer> spellings = new HashMap<>();
    for (int state = 0; state < names.size(); state++) {
      for (String name : forms(names.get(state))) {
        spellings.putIfAbsent(name, state);
      }
    }
    for (int state = 0; state < names.size(); state++) {
      String name = automaton.name(state);
      Set<String> more =
          new HashSet<>(Matching.matches(name, "\\p{L}.*") ? forms(name) : List.of());
      for (String letter : letters) {
        for (String index : forms(name)) {
          more.addAll(
              List.of(
                  letter + "_" + index, letter + "_{" + index + "}", letter + "(" + index + ")"));
        }
        more.addAll(
            Matching.matches(name, "\\p{L}?\\d+")
                ? forms(letter + Matching.replaceAll(name, "\\D", ""))
                : List.of());
        more.addAll(Matching.matches(name, "\\p{L}\\d+") ? List.of(letter + name) : List.of());
      }
      for (String spelling : more) {
        if (!alphabet.spells(spelling)) {
          spellings.putIfAbsent(spelling, state);
        }
      }
    }
    return spellings;
  }

  /** q1, q_1, q_{1} and q₁. */
  private static List<String> forms(String name) {
    Matcher numbered = Matching.matcher(name, Pattern.compile("(\\p{L}+)_?\\{?(\\d{1,9})}?"));
    if (!numbered.matches()) {
      return List.of(name);
    }
    String letters = numbered.group(1);
    String number = numbered.group(2);
    return List.of(
        name,
        letters + number,
        letters + "_" + number,
        letters + "_{" + number + "}",
        letters + Characters.lowered(number));
  }
}
