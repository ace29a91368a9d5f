package dev.kleene.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;

/**
 * An ordered set of symbols. The order numbers the symbols and sorts the words.
 *
 * <p>Each symbol has a name, which people type, and one code point, which expressions' trees hold.
 * For a <em>long</em> symbol, one of several characters, that is a code point for private use.
 */
public final class Alphabet {
  public static final int MAX_SIZE = 256;

  private static final int FIRST_LONG = 0x100000;

  private final List<String> names;
  private final int[] characters;
  private final int[] asciiIndex = new int[128];
  private final boolean hasLongSymbols;

  private Alphabet(List<String> names) {
    if (names.size() > MAX_SIZE) {
      throw new IllegalArgumentException("an alphabet has at most " + MAX_SIZE + " symbols");
    }
    this.names = names;
    this.characters = new int[names.size()];
    Arrays.fill(asciiIndex, -1);
    boolean anyLong = false;
    for (int symbol = 0; symbol < characters.length; symbol++) {
      anyLong |= isLong(symbol);
      characters[symbol] = isLong(symbol) ? FIRST_LONG + symbol : name(symbol).codePointAt(0);
      if (characters[symbol] < asciiIndex.length) {
        asciiIndex[characters[symbol]] = symbol;
      }
    }
    this.hasLongSymbols = anyLong;
  }

  /** The distinct characters of {@code characters}, in order of first appearance. */
  public static Alphabet of(String characters) {
    return named(characters.codePoints().mapToObj(Character::toString).toList());
  }

  /** The distinct names, in order of first appearance. None is empty or holds a blank. */
  public static Alphabet named(Collection<String> names) {
    return new Alphabet(List.copyOf(new LinkedHashSet<>(names)));
  }

  public int size() {
    return characters.length;
  }

  public boolean hasLongSymbols() {
    return hasLongSymbols;
  }

  public static boolean isCodeOfLongSymbol(int codePoint) {
    return codePoint >= FIRST_LONG;
  }

  boolean isLong(int symbol) {
    return name(symbol).offsetByCodePoints(0, 1) < name(symbol).length();
  }

  /** The symbol that has this {@link #codePoint}, or -1. */
  public int indexOf(int codePoint) {
    if (codePoint >= 0 && codePoint < asciiIndex.length) {
      return asciiIndex[codePoint];
    }
    for (int symbol = 0; symbol < characters.length; symbol++) {
      if (characters[symbol] == codePoint) {
        return symbol;
      }
    }
    return -1;
  }

  /** Whether this character is a symbol by itself. */
  public boolean contains(int codePoint) {
    return indexOf(codePoint) >= 0;
  }

  /** Whether this character is a symbol, or part of one. */
  public boolean uses(int character) {
    return contains(character)
        || (hasLongSymbols && names.stream().anyMatch(name -> name.indexOf(character) >= 0));
  }

  /** The length of the longest long symbol that stands at {@code at}, or 0. */
  public int longSymbolAt(String text, int at) {
    int longest = 0;
    for (int symbol = 0; hasLongSymbols && symbol < size(); symbol++) {
      if (text.startsWith(name(symbol), at) && isLong(symbol)) {
        longest = Math.max(longest, name(symbol).length());
      }
    }
    return longest;
  }

  /** What stands between any of these {@code separators}, unless a long symbol holds one. */
  public List<String> split(String list, String separators) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int at = 0; at < list.length(); at += Math.max(1, longSymbolAt(list, at))) {
      if (separators.indexOf(list.charAt(at)) >= 0 && longSymbolAt(list, at) == 0) {
        parts.add(list.substring(start, at));
        start = at + 1;
      }
    }
    parts.add(list.substring(start));
    return parts;
  }

  /** Whether {@code text} is the name of one symbol. */
  public boolean isSymbol(String text) {
    return hasLongSymbols
        ? names.contains(text)
        : text.codePointCount(0, text.length()) == 1 && contains(text.codePointAt(0));
  }

  /** Whether {@code text} is one word: symbols alone, and blanks if some symbols are long. */
  public boolean spells(String text) {
    if (hasLongSymbols) {
      return SymbolRun.all(this, text) != null;
    }
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      if (!contains(text.codePointAt(i))) {
        return false;
      }
    }
    return true;
  }

  public int codePoint(int symbol) {
    return characters[symbol];
  }

  public String name(int symbol) {
    return names.get(symbol);
  }

  public List<String> names() {
    return names;
  }

  /** The {@link #codePoint} of each symbol, in order. */
  public String characters() {
    return new String(characters, 0, characters.length);
  }

  /** Less the symbols that are one of these characters. */
  public Alphabet without(String signs) {
    return named(
        names.stream().filter(name -> name.length() > 1 || !signs.contains(name)).toList());
  }

  /** What stands between two symbols of a word. */
  public String separator() {
    return hasLongSymbols ? " " : "";
  }

  /** The word in a text that this alphabet {@link #spells}. */
  public Word word(String text) {
    if (!spells(text)) {
      throw new IllegalArgumentException(text + " is not a word over " + this);
    }
    return Word.of(
        this,
        hasLongSymbols
            ? Objects.requireNonNull(SymbolRun.all(this, text))
            : text.codePoints().map(this::indexOf).toArray());
  }

  @Override
  public boolean equals(Object other) {
    return other == this || (other instanceof Alphabet that && names.equals(that.names));
  }

  @Override
  public int hashCode() {
    return names.hashCode();
  }

  /** As in a textbook: {0, 1}. */
  @Override
  public String toString() {
    return "{" + String.join(", ", names) + "}";
  }
}
