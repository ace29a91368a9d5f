package dev.kleene.regex;

import dev.kleene.automata.Alphabet;
import dev.kleene.reading.Matching;
import dev.kleene.reading.Spellings;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Reads an expression that comes with no alphabet. Every letter and digit is then a symbol, even e,
 * u and U. The signs for ε, ∅ and Σ never are, and neither are their names.
 */
public final class Letters {
  /** Stands for the symbols that Σ has and the expression does not name. */
  private static final char UNNAMED = '\uE000';

  private static final Pattern NAME =
      Pattern.compile(
          "\\\\?(?i:("
              + String.join("|", Spellings.EPSILON_WORDS)
              + ")|(emptyset))|(?<=[^\\s+|(]\\s)[Uu](?=\\s[^\\s+|)*])");
  private static final Pattern MARKUP =
      Pattern.compile("\\\\[A-Za-z]+|</?\\w+>|&\\w+;|\\^\\{?[\\d,]+");
  private static final Pattern RANGE =
      Pattern.compile("([0-9])-([0-9])|([a-z])-([a-z])|([A-Z])-([A-Z])");

  private Letters() {}

  /**
   * The text with signs in place of eps, lambda, emptyset, and a U between spaces. Every other
   * character stays in its place, so that a message about the one suits the other.
   */
  public static String withSigns(String text) {
    return Matching.matcher(text, NAME)
        .replaceAll(
            name ->
                (name.group(1) != null ? "ε" : name.group(2) != null ? "∅" : "∪")
                    + " ".repeat(name.group().length() - 1));
  }

  /** The symbols of a text {@link #withSigns}, in Unicode order. */
  public static String in(String text, Notation notation) throws UnreadableException {
    // A first reading, over every candidate, tells the symbols from names and repeat counts.
    Set<Integer> candidates = new TreeSet<>(Set.of((int) UNNAMED));
    Matching.matcher(text, MARKUP)
        .replaceAll("")
        .codePoints()
        .filter(c -> Character.isLetterOrDigit(c) && (c < 0x80 || !Lexer.isSign(c)))
        .forEach(candidates::add);
    Matching.matcher(text, RANGE)
        .results()
        .forEach(
            range ->
                IntStream.range(range.group().charAt(0), range.group().charAt(2))
                    .forEach(candidates::add));
    if (candidates.size() > Alphabet.MAX_SIZE) {
      throw new UnreadableException(
          "too-large", Span.of(text), "It has more different letters than an alphabet may.", "");
    }
    Set<Integer> used = new TreeSet<>();
    try {
      collect(read(text, candidates, notation), used);
    } catch (UnreadableException e) {
      candidates.remove((int) UNNAMED); // a message may list the alphabet, so ask again without it
      collect(read(text, candidates, notation), used);
    }
    return spelled(used);
  }

  private static Regex read(String text, Set<Integer> symbols, Notation notation)
      throws UnreadableException {
    return new ExpressionReader(Alphabet.of(spelled(symbols)), notation).read(text).regex();
  }

  private static void collect(Regex regex, Set<Integer> used) {
    if (regex instanceof Regex.Symbol symbol) {
      used.add(symbol.codePoint());
    } else if (regex instanceof Regex.AnyOf any && any.characters().indexOf(UNNAMED) < 0) {
      any.characters().codePoints().forEach(used::add);
    }
    regex.parts().forEach(part -> collect(part, used));
  }

  private static String spelled(Set<Integer> characters) {
    return characters.stream().map(Character::toString).collect(Collectors.joining());
  }
}
