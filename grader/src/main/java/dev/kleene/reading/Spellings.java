package dev.kleene.reading;

import dev.kleene.automata.Alphabet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one table of the ways in which people write ε, ∅, Σ and arrows. */
public final class Spellings {
  /** The words for ε and for ∅, in any letter case. None comes after one that it begins with. */
  public static final List<String> EPSILON_WORDS =
      List.of("varepsilon", "epsilon", "lambda", "eps");

  public static final List<String> EMPTY_SET_WORDS = List.of("emptyset", "phi");

  /** A pattern for any arrow to the right. */
  public static final String ARROW = "(?:[-–—−=]{1,40}+[>→]|[→⟶↦⇒⟹➔➜➝➞\uF0E0])";

  private static final String EPSILON = "εϵɛƐєЄԑ∈∊ℇλΛ𝜀𝜖";

  /** These stand for ε only where the alphabet is known not to hold them. */
  private static final String EPSILON_BY_DEFAULT = "e!€ξ";

  private static final String EMPTY_SET = "∅Øø⌀⊘⦰ΦφϕɸФф";
  private static final String ANY_SYMBOL = "Σ∑Ʃ";

  private Spellings() {}

  /** For a character of an expression that is no symbol. There E may be Σ as well as ε. */
  public static boolean isEpsilon(int c) {
    return EPSILON.indexOf(c) >= 0 || EPSILON_BY_DEFAULT.indexOf(c) >= 0;
  }

  /** For a whole label or word, which is always itself if the alphabet spells it. */
  public static boolean isEpsilon(String text, Alphabet alphabet) {
    return text.isEmpty()
        || (!alphabet.spells(text)
            && (isEpsilon(text) || text.equals("E") || isOneOf(EPSILON_BY_DEFAULT, text)));
  }

  /** For a text whose symbols are not known: only what can hardly be meant as itself. */
  public static boolean isEpsilon(String text) {
    return text.isEmpty() || isSpelled(text, EPSILON, EPSILON_WORDS);
  }

  /** A machine's output as it is stored: empty if it spells ε. */
  public static String output(String text) {
    return isEpsilon(text) ? "" : text;
  }

  public static boolean isEmptySet(int c) {
    return EMPTY_SET.indexOf(c) >= 0;
  }

  public static boolean isEmptySet(String text) {
    return isSpelled(text, EMPTY_SET, EMPTY_SET_WORDS);
  }

  public static boolean isAnySymbol(int c) {
    return ANY_SYMBOL.indexOf(c) >= 0;
  }

  public static boolean isAnySymbol(String text) {
    return isSpelled(text, ANY_SYMBOL, List.of());
  }

  /**
   * What a LaTeX command or an HTML entity of this name writes: the first of these characters that
   * is no symbol. Null for any other name.
   */
  static @Nullable String ofCommand(String name) {
    return switch (name) {
      case "epsilon", "varepsilon", "eps", "vareps", "e" -> "ε";
      case "lambda", "Lambda" -> "λε";
      case "emptyset", "varnothing", "empty", "phi", "varphi", "Phi", "O" -> "∅";
      case "Sigma", "sum" -> "Σ";
      case "delta" -> "δ";
      case "Delta" -> "Δ";
      case "cup", "bigcup", "union", "vee", "lor" -> "∪";
      case "mid", "vert" -> "∣│";
      case "cdot", "circ", "bullet", "middot" -> "·⋅";
      case "ast", "star", "lowast" -> "*＊";
      case "to", "rightarrow", "longrightarrow", "mapsto", "rarr" -> "→⟶";
      case "Rightarrow", "Longrightarrow", "implies" -> "⇒";
      case "leftarrow", "gets" -> "←";
      case "leftrightarrow" -> "↔";
      case "equiv" -> "≡";
      case "vdash" -> "⊢";
      case "in" -> "∈";
      case "notin" -> "∉";
      case "times" -> "×";
      case "checkmark" -> "✓";
      case "prime" -> "′";
      case "lbrace" -> "{｛";
      case "rbrace" -> "}｝";
      case "ldots", "dots", "cdots" -> "…";
      case "gt" -> ">";
      case "lt" -> "<";
      case "le", "leq", "leqslant" -> "≤";
      case "ge", "geq", "geqslant" -> "≥";
      case "ne", "neq" -> "≠";
      case "cap" -> "∩";
      case "ell" -> "ℓ";
      case "lfloor" -> "⌊";
      case "rfloor" -> "⌋";
      case "lceil" -> "⌈";
      case "rceil" -> "⌉";
      default -> null;
    };
  }

  private static boolean isSpelled(String text, String signs, List<String> words) {
    for (String word : words) {
      if (word.equalsIgnoreCase(text)) {
        return true;
      }
    }
    String command = text.startsWith("\\") ? ofCommand(text.substring(1)) : null;
    return isOneOf(signs, command == null ? text : command.substring(0, 1));
  }

  private static boolean isOneOf(String characters, String text) {
    return text.codePointCount(0, text.length()) == 1
        && characters.indexOf(text.codePointAt(0)) >= 0;
  }
}
