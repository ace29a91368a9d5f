package dev.kleene.format;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Automaton;
import dev.kleene.reading.Matching;
import dev.kleene.reading.Spellings;
import dev.kleene.regex.ExpressionReader;
import dev.kleene.regex.Notation;
import dev.kleene.regex.Regex;
import dev.kleene.text.Span;
import dev.kleene.text.Unicode;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the label of a move reads. A character of the alphabet is always that symbol. */
record MoveLabels(Alphabet alphabet) {

  private static final Pattern RANGE = Pattern.compile("\\[(.)-(.)]");
  private static final Pattern BARE_RANGE =
      Pattern.compile("(\\w) ?(?:[-–]|\\.{2,3}|…|, ?(?:…|\\.{3}) ?,) ?(\\w)");
  private static final Pattern RANGES = Pattern.compile("(\\w)-(\\w)");
  private static final Pattern COMPLEMENT = Pattern.compile("(?:[Σ∑] ?[-−–∖\\\\]|[¬≠]|not ) ?(.+)");
  private static final Set<String> OTHERS = Set.of("other", "others", "otherwise", "else");
  private static final int LONGEST_CLASS = 600;
  private static final Pattern PART =
      Pattern.compile("['‘].['’]|[^,|∣+∪;\\s]++|(?<=^|, )[|+;](?=,|$)");

  boolean isOneStep(String label) {
    return alphabet.isSymbol(label)
        || Spellings.isEpsilon(label, alphabet)
        || Spellings.isAnySymbol(label)
        || (isWrittenAsClass(label) && !symbolClass(label).isEmpty());
  }

  /** Not [a,b], which may name a state. */
  private static boolean isWrittenAsClass(String label) {
    return label.startsWith("[")
        ? label.startsWith("[^") || (label.contains("-") && !label.contains(","))
        : label.startsWith("Σ - ") || label.equals("\\d") || label.equals("\\w");
  }

  /** Whether the label stands for all the symbols that its state has no other move on. */
  static boolean isOthers(String label) {
    return OTHERS.contains(Unicode.lowerCase(label));
  }

  /** The symbols that none of these labels begins with. */
  List<int[]> others(List<String> labels) {
    Set<Integer> read = new HashSet<>();
    labels.stream()
        .filter(label -> !isOthers(label))
        .forEach(label -> words(label).forEach(word -> read.add(word[0])));
    return symbols(symbol -> !read.contains(symbol));
  }

  /** {@link #isOneStep} for an alphabet that is not yet known. */
  static boolean couldBeOneStep(String label) {
    return Spellings.isEpsilon(label)
        || (isOneCharacter(label)
            && Character.isLetterOrDigit(label.codePointAt(0))
            && !"δQ".contains(label));
  }

  /** The words that a label reads, with ε as one step; none if the label cannot be read. */
  List<int[]> words(String label) {
    List<int[]> whole = single(label);
    if (!whole.isEmpty()) {
      return whole;
    }
    List<int[]> words = new ArrayList<>();
    for (String part : alphabet.hasLongSymbols() ? longParts(label) : parts(label)) {
      List<int[]> ofPart = single(part);
      if (ofPart.isEmpty()) {
        return List.of();
      }
      words.addAll(ofPart);
    }
    return words;
  }

  /** Whether JFLAP reads the label as {@link #words} does. */
  boolean isAsInJflap(String label) {
    return alphabet.spells(label) || Matching.matches(label, RANGE);
  }

  private List<int[]> single(String label) {
    if (Spellings.isEpsilon(label, alphabet)) {
      return List.of(new int[] {Automaton.EPSILON});
    }
    boolean isClass =
        (Matching.matches(label, RANGE) && !alphabet.isSymbol(label)) || !alphabet.spells(label);
    return isClass ? symbolClass(label) : List.of(alphabet.word(label).symbols());
  }

  /** Σ, a range, a complement, a symbol in quotes, or a class as expressions have it. */
  private List<int[]> symbolClass(String label) {
    Matcher range = Matching.matcher(label, (label.startsWith("[") ? RANGE : BARE_RANGE));
    Matcher complement = Matching.matcher(label, COMPLEMENT);
    if (Spellings.isAnySymbol(label) || label.equals("any")) {
      return symbols(symbol -> true);
    } else if (alphabet.hasLongSymbols() && !complement.matches()) {
      return List.of(); // a range or a class is one of characters
    } else if (range.matches()) {
      return symbols(symbol -> holds(range, alphabet.codePoint(symbol)));
    } else if (label.length() > LONGEST_CLASS) {
      return List.of();
    } else if (Matching.matches(label, "\\[(?:\\w-\\w)++]")) {
      return symbols(
          symbol ->
              Matching.matcher(label, RANGES)
                  .results()
                  .anyMatch(each -> holds(each, alphabet.codePoint(symbol))));
    } else if (complement.matches()) {
      return words(complement.group(1)).isEmpty()
          ? List.of()
          : others(List.of(complement.group(1)));
    } else if (Matching.matches(label, "['‘\"].['’\"]|␣")) {
      int shown = label.length() == 1 ? ' ' : label.charAt(1);
      return symbols(symbol -> alphabet.codePoint(symbol) == shown);
    }
    return Matching.matches(label, "\\[.+]|\\\\[dwDW]") ? ofExpression(label) : List.of();
  }

  private List<int[]> ofExpression(String label) {
    String listed = alphabet.contains(',') ? label : Matching.replaceAll(label, ", ?", "");
    try {
      Regex regex = new ExpressionReader(alphabet, Notation.POSIX).readStrictly(listed).regex();
      String characters =
          regex instanceof Regex.AnyOf any
              ? any.characters()
              : regex instanceof Regex.Symbol one ? Character.toString(one.codePoint()) : "";
      return symbols(symbol -> characters.contains(alphabet.name(symbol)));
    } catch (UnreadableException noClass) {
      return List.of(); // the caller names the label as the fault
    }
  }

  private List<int[]> symbols(IntPredicate wanted) {
    return IntStream.range(0, alphabet.size())
        .filter(wanted)
        .mapToObj(symbol -> new int[] {symbol})
        .toList();
  }

  private static boolean holds(MatchResult range, int c) {
    return range.group(1).codePointAt(0) <= c && c <= range.group(2).codePointAt(0);
  }

  /** A long symbol may hold a comma, and a blank parts the symbols of one word. */
  private List<String> longParts(String label) {
    String list =
        Matching.matches(label, "\\{.+}") ? label.substring(1, label.length() - 1) : label;
    List<String> parts = alphabet.split(list, ",|∣+∪").stream().map(String::strip).toList();
    return parts.contains("") ? List.of(label) : parts;
  }

  private static List<String> parts(String label) {
    boolean braced = label.length() > 2 && label.startsWith("{") && label.endsWith("}");
    String list = (braced ? label.substring(1, label.length() - 1) : label).strip();
    return isOneCharacter(list)
        ? List.of(list)
        : Matching.matcher(list, PART)
            .results()
            .map(MatchResult::group)
            .filter(part -> !part.equals("or"))
            .toList();
  }

  private static boolean isOneCharacter(String text) {
    return text.codePointCount(0, text.length()) == 1;
  }

  /** The symbols that a draft declares, and then those that it uses. */
  static Alphabet infer(Draft draft) throws UnreadableException {
    Stream<String> used = draft.arrows.stream().map(arrow -> arrow.label().text()).distinct();
    return alphabetOf(
        IntStream.concat(characters(draft.symbols.stream()), characters(used).sorted()));
  }

  private static IntStream characters(Stream<String> labels) {
    return labels
        .flatMap(label -> parts(label).stream())
        .filter(part -> !Spellings.isEpsilon(part) && !Spellings.isAnySymbol(part))
        .flatMapToInt(MoveLabels::characters)
        .distinct();
  }

  private static IntStream characters(String part) {
    Matcher range = Matching.matcher(part, (part.startsWith("[") ? RANGE : BARE_RANGE));
    return range.matches()
        ? IntStream.rangeClosed(range.group(1).codePointAt(0), range.group(2).codePointAt(0))
            .limit(Alphabet.MAX_SIZE + 1)
        : part.codePoints();
  }

  static Alphabet alphabetOf(IntStream characters) throws UnreadableException {
    int[] distinct = characters.distinct().toArray();
    if (distinct.length > Alphabet.MAX_SIZE) {
      throw new UnreadableException(
          "too-large",
          Span.NOWHERE,
          "The machine has more than " + Alphabet.MAX_SIZE + " symbols.",
          "");
    }
    return Alphabet.of(new String(distinct, 0, distinct.length));
  }
}
