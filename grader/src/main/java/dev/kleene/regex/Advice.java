package dev.kleene.regex;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.SymbolRun;
import dev.kleene.reading.Matching;
import dev.kleene.text.Characters;
import dev.kleene.text.English;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Guesses what a character that is neither a symbol nor a sign was meant to be. */
public final class Advice {
  public static final String FOREIGN_SYMBOL = "symbol-outside-the-alphabet";

  private static final Pattern WORD = Pattern.compile("\\p{L}{2,}");
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\d]+");
  private static final Pattern PROSE =
      Pattern.compile("\\p{L}{2}[,:]? \\p{L}{1,40}+ \\p{L}|\\p{L}{3} \\p{L}{3}");
  private static final String[] LOOKALIKES = {"0OoО", "1lI", "aаα", "bЬ", "cс", "xх", "yу"};

  private Advice() {}

  /** "Did you mean the digit 0?", if a symbol looks like {@code c}; else empty. */
  public static String lookalike(int c, Alphabet alphabet) {
    for (String family : LOOKALIKES) {
      for (int i = 0; i < family.length(); i++) {
        char other = family.charAt(i);
        if (family.indexOf(c) >= 0 && alphabet.contains(other)) {
          return "Did you mean the "
              + (Character.isDigit(other) ? "digit " : "letter ")
              + other
              + "?";
        }
      }
    }
    if (alphabet.contains(Character.toLowerCase(c))) {
      return "Write it in lower case: " + Character.toString(Character.toLowerCase(c)) + ".";
    } else if (alphabet.contains(Character.toUpperCase(c))) {
      return "Write it in upper case: " + Character.toString(Character.toUpperCase(c)) + ".";
    }
    return "";
  }

  static UnreadableException unknownCharacter(ExpressionCursor source) {
    int c = source.peek();
    Span span = source.here();
    if (c == 'ⁿ' || c == 'ᵏ' || c == 'ᵐ' || c == 'ⁱ') {
      return Powers.notANumber(source, source.position());
    } else if (Character.isLetter(c)
        && isProse(source)
        && SymbolRun.advice(source.alphabet, source.rest().toString()).isEmpty()) {
      return source.fault(
          "prose",
          span,
          "The text at %s reads as words, not as an expression.",
          "Give only the expression, built from the symbols "
              + English.and(source.alphabet.names())
              + ".");
    }
    Matcher name = Matching.matcher(source.rest(), NAME);
    if (source.alphabet.hasLongSymbols() && name.lookingAt()) {
      int start = source.position();
      String advice = SymbolRun.advice(source.alphabet, name.group());
      return source.fault(
          FOREIGN_SYMBOL,
          source.plain.inTyped(new Span(start, start + name.end())),
          English.quoted(name.group()) + " at %s is not in the alphabet " + source.alphabet + ".",
          advice.isEmpty() ? hint(source) : advice);
    }
    String shown = (Character.isLetter(c) ? "The letter " : "The character ") + Characters.show(c);
    return source.fault(
        FOREIGN_SYMBOL,
        span,
        (Characters.isDigit(c) ? "The symbol " + Characters.show(c) : shown)
            + " at %s is not in the alphabet "
            + source.alphabet
            + ".",
        hint(source));
  }

  static UnreadableException unknownEscape(ExpressionCursor source, int start) {
    Span span = source.through(start);
    return Characters.isDigit(source.peek())
        ? source.fault(
            "back-reference",
            span,
            "The back-reference at %s is not allowed: back-references are not regular.",
            "Write out the cases with union instead.")
        : source.fault(
            "unknown-command", span, "The backslash at %s has no meaning here.", "Leave it out.");
  }

  private static boolean isProse(ExpressionCursor source) {
    String text = source.range.in(source.text);
    long foreignWords =
        Matching.matcher(text, WORD)
            .results()
            .filter(word -> !source.alphabet.spells(word.group()))
            .limit(2)
            .count();
    return foreignWords >= 2 && Matching.matcher(text, PROSE).find();
  }

  private static String hint(ExpressionCursor source) {
    Matcher word = Matching.matcher(source.rest(), WORD);
    String typed = word.lookingAt() ? word.group() : "";
    if (typed.equalsIgnoreCase("or")
        || (typed.isEmpty()
            && "vV".indexOf(source.peek()) >= 0
            && lookalike(source.peek(), source.alphabet).isEmpty())) {
      return "For \"or\", write the union sign ∪ or |.";
    } else if (List.of("null", "mpty", "nil").contains(typed)) {
      return "Write ε for the empty word, or ∅ for the empty language.";
    }
    return switch (source.peek()) {
      case '&', '∩', '∧' -> "Regular expressions have no intersection.";
      case '~', '¬', '\'', '’' -> "Regular expressions have no complement.";
      case '-', '−', '–' -> "Regular expressions have no difference.";
      case '/' -> "For a union, write ∪ or |.";
      case '=' -> "Give one expression. To name a part of it, put X = … on a line of its own.";
      case '…' -> "For \"and so on\", write a star.";
      case 'E' -> "Write ε or eps for the empty word, and Σ for any symbol.";
      case 0xFFFD -> "A character was lost when the text was saved. You can type eps for ε.";
      default -> lookalike(source.peek(), source.alphabet);
    };
  }
}
