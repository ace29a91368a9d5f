package dev.kleene.automata;

import dev.kleene.text.English;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A sequence of an alphabet's symbols. Words sort by length, and then in the alphabet's order. */
public final class Word implements Comparable<Word> {
  private final Alphabet alphabet;
  private final int[] symbols;

  private Word(Alphabet alphabet, int[] symbols) {
    this.alphabet = alphabet;
    this.symbols = symbols;
  }

  public static Word of(Alphabet alphabet, int... symbols) {
    return new Word(alphabet, symbols.clone());
  }

  /** The words of one symbol, in the alphabet's order. */
  public static List<Word> eachSymbol(Alphabet alphabet) {
    return IntStream.range(0, alphabet.size()).mapToObj(symbol -> of(alphabet, symbol)).toList();
  }

  /** For a search that finds the last symbol first. */
  static Word backwards(Alphabet alphabet, IntList lastFirst) {
    int[] symbols = new int[lastFirst.size()];
    for (int i = 0; i < symbols.length; i++) {
      symbols[i] = lastFirst.get(symbols.length - 1 - i);
    }
    return new Word(alphabet, symbols);
  }

  public Alphabet alphabet() {
    return alphabet;
  }

  public int length() {
    return symbols.length;
  }

  public boolean isEmpty() {
    return symbols.length == 0;
  }

  public int symbol(int index) {
    return symbols[index];
  }

  public int[] symbols() {
    return symbols.clone();
  }

  /** The symbols from index {@code from} up to {@code to}. */
  public Word factor(int from, int to) {
    return new Word(alphabet, Arrays.copyOfRange(symbols, from, to));
  }

  public Word append(int symbol) {
    int[] longer = Arrays.copyOf(symbols, symbols.length + 1);
    longer[symbols.length] = symbol;
    return new Word(alphabet, longer);
  }

  public Word followedBy(Word rest) {
    int[] longer = Arrays.copyOf(symbols, length() + rest.length());
    System.arraycopy(rest.symbols, 0, longer, length(), rest.length());
    return new Word(alphabet, longer);
  }

  public Word reversed() {
    int[] turned = new int[symbols.length];
    Arrays.setAll(turned, i -> symbols[symbols.length - 1 - i]);
    return new Word(alphabet, turned);
  }

  /** Whether {@code factor} stands here from {@code index} on. False if it does not fit there. */
  public boolean hasAt(int index, Word factor) {
    int end = index + factor.length();
    return index >= 0
        && end <= length()
        && Arrays.equals(symbols, index, end, factor.symbols, 0, factor.length());
  }

  public boolean endsWith(Word suffix) {
    return hasAt(length() - suffix.length(), suffix);
  }

  /** As in a table or a list, where the empty word is ε. */
  public String shown() {
    return isEmpty() ? "ε" : toString();
  }

  /** As in a sentence: quoted, cut if long, and spelled out if empty. */
  public String phrase() {
    return English.word(toString(), length());
  }

  @Override
  public int compareTo(Word that) {
    return length() != that.length()
        ? length() - that.length()
        : Arrays.compare(symbols, that.symbols);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Word that
        && Arrays.equals(symbols, that.symbols)
        && alphabet.equals(that.alphabet);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(symbols);
  }

  /** As {@link Alphabet#word} reads it, and as results hold it. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int symbol : symbols) {
      if (alphabet.hasLongSymbols()) {
        text.append(text.isEmpty() ? "" : alphabet.separator()).append(alphabet.name(symbol));
      } else {
        text.appendCodePoint(alphabet.codePoint(symbol));
      }
    }
    return text.toString();
  }
}
