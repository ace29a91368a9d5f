package dev.kleene.regex;

import dev.kleene.automata.Alphabet;
import dev.kleene.regex.Regex.AnyOf;
import dev.kleene.regex.Regex.Concat;
import dev.kleene.regex.Regex.Repeat;
import dev.kleene.regex.Regex.Star;
import dev.kleene.regex.Regex.Symbol;
import dev.kleene.regex.Regex.Union;
import java.util.List;

/**
 * Writes expressions with the fewest brackets, so that {@link ExpressionReader} reads them back. A
 * sign whose character is also a symbol is written in its full-width form; in pcre the symbol is
 * escaped instead.
 */
public final class Printer {
  private enum Binding {
    UNION,
    CONCAT,
    POSTFIX
  }

  private final Alphabet alphabet;
  private final String union;
  private final boolean pcre;

  private Printer(Alphabet alphabet, String union, boolean pcre) {
    this.alphabet = alphabet;
    this.union = union;
    this.pcre = pcre;
  }

  /** With ∪ and ⁺, which mean the same in both notations. */
  public static Printer unambiguous(Alphabet alphabet) {
    return new Printer(alphabet, "∪", false);
  }

  /** The same, in a form that an exercise in {@code notation} reads back. */
  public static Printer unambiguous(Alphabet alphabet, Notation notation) {
    return new Printer(alphabet, "∪", notation == Notation.PCRE);
  }

  /** With the union sign that a course in {@code notation} writes. */
  public static Printer of(Alphabet alphabet, Notation notation) {
    char union = notation == Notation.TEXTBOOK ? '+' : '|';
    boolean pcre = notation == Notation.PCRE;
    return new Printer(
        alphabet, alphabet.contains(union) && !pcre ? "∪" : String.valueOf(union), pcre);
  }

  /** With |, which means the same in both notations and is on every keyboard. */
  public static Printer typable(Alphabet alphabet) {
    return of(alphabet, Notation.POSIX);
  }

  public String print(Regex regex) {
    StringBuilder out = new StringBuilder(64);
    print(regex, Binding.UNION, out);
    return out.toString();
  }

  private void print(Regex regex, Binding context, StringBuilder out) {
    if (regex instanceof Symbol symbol) {
      symbol(symbol.codePoint(), out);
    } else if (regex instanceof Concat concat) {
      join(concat.parts(), alphabet.separator(), Binding.CONCAT, context, out);
    } else if (regex instanceof Union alternatives) {
      join(alternatives.parts(), union, Binding.UNION, context, out);
    } else if (regex instanceof Star star) {
      body(star.body(), out);
      sign('*', out);
    } else if (regex instanceof Repeat repeat) {
      body(repeat.body(), out);
      count(repeat, out);
    } else if (regex instanceof AnyOf any && any.characters().equals(alphabet.characters())) {
      out.append('Σ');
    } else if (regex instanceof AnyOf any) {
      print(
          Regex.union(any.characters().codePoints().<Regex>mapToObj(Symbol::new).toList()),
          context,
          out);
    } else {
      out.append(regex instanceof Regex.Epsilon ? 'ε' : '∅');
    }
  }

  private void join(
      List<Regex> parts, String between, Binding own, Binding context, StringBuilder out) {
    boolean bracketed = context.compareTo(own) > 0;
    if (bracketed) {
      sign('(', out);
    }
    for (int i = 0; i < parts.size(); i++) {
      if (i > 0 && !between.isEmpty()) {
        out.append(between);
      }
      print(parts.get(i), own, out);
    }
    if (bracketed) {
      sign(')', out);
    }
  }

  /** (R²)³ needs its brackets, and (R*)* is clearer with them. */
  private void body(Regex body, StringBuilder out) {
    if (body instanceof Star || body instanceof Repeat) {
      join(List.of(body), "", Binding.UNION, Binding.POSTFIX, out);
    } else {
      print(body, Binding.POSTFIX, out);
    }
  }

  private void count(Repeat repeat, StringBuilder out) {
    if (repeat.isPlus()) {
      out.append(pcre && union.equals("|") ? '+' : '⁺');
    } else if (repeat.isOptional()) {
      sign('?', out);
    } else if (repeat.min() == repeat.max() && !pcre) {
      Integer.toString(repeat.min())
          .chars()
          .forEach(digit -> out.append(Powers.SUPERSCRIPTS.charAt(digit - '0')));
    } else {
      if (!pcre) {
        sign('^', out);
      }
      sign('{', out);
      out.append(repeat.min());
      if (repeat.max() != repeat.min()) {
        out.append(',')
            .append(repeat.max() == Repeat.UNBOUNDED ? "" : Integer.toString(repeat.max()));
      }
      sign('}', out);
    }
  }

  /** The variables of a law are no symbols of the alphabet. */
  private void symbol(int codePoint, StringBuilder out) {
    if (pcre && PcreLexer.isOperator(codePoint)) {
      out.append('\\');
    }
    int symbol = alphabet.hasLongSymbols() ? alphabet.indexOf(codePoint) : -1;
    if (symbol < 0) {
      out.appendCodePoint(codePoint);
    } else {
      out.append(alphabet.name(symbol));
    }
  }

  private void sign(char ascii, StringBuilder out) {
    out.append(alphabet.contains(ascii) && !pcre ? (char) (ascii - '!' + '！') : ascii);
  }
}
