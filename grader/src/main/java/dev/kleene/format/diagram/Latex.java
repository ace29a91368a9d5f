package dev.kleene.format.diagram;

import dev.kleene.reading.Matching;
import dev.kleene.text.Unicode;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Turns any text into ASCII that pdflatex sets with no package. A character that it cannot set is
 * shown as its code point: [U+4E2D].
 */
public final class Latex {
  private static final Map<Integer, String> MATHS =
      table(
          """
          α \\alpha β \\beta γ \\gamma δ \\delta ε \\varepsilon ϵ \\epsilon ζ \\zeta η \\eta
          θ \\theta ι \\iota κ \\kappa λ \\lambda μ \\mu ν \\nu ξ \\xi ο o π \\pi ρ \\rho
          σ \\sigma ς \\varsigma τ \\tau υ \\upsilon φ \\varphi ϕ \\phi χ \\chi ψ \\psi ω \\omega
          Γ \\Gamma Δ \\Delta Θ \\Theta Λ \\Lambda Ξ \\Xi Π \\Pi Σ \\Sigma Υ \\Upsilon Φ \\Phi
          Ψ \\Psi Ω \\Omega Α A Β B Ε E Ζ Z Η H Ι I Κ K Μ M Ν N Ο O Ρ P Τ T Χ X ɛ \\varepsilon
          ∅ \\emptyset ∪ \\cup ∩ \\cap ∈ \\in ∉ \\notin ⊆ \\subseteq ⊂ \\subset ⊇ \\supseteq
          ⊃ \\supset ∖ \\setminus → \\rightarrow ← \\leftarrow ↔ \\leftrightarrow ↦ \\mapsto
          ⇒ \\Rightarrow ⇐ \\Leftarrow ⇔ \\Leftrightarrow ↑ \\uparrow ↓ \\downarrow ≤ \\leq
          ≥ \\geq ≠ \\neq ≡ \\equiv ≢ \\not\\equiv ≈ \\approx ∼ \\sim × \\times ÷ \\div · \\cdot
          ⋅ \\cdot ∘ \\circ • \\bullet − - ± \\pm ∗ \\ast ⋆ \\star ∞ \\infty ∀ \\forall ∃ \\exists
          ¬ \\neg ∧ \\wedge ∨ \\vee ⊕ \\oplus ⊢ \\vdash ⊥ \\bot ⊤ \\top ∑ \\Sigma ⟨ \\langle
          ⟩ \\rangle ⌊ \\lfloor ⌋ \\rfloor ⌈ \\lceil ⌉ \\rceil ∣ \\mid ⋯ \\cdots ✓ \\surd
          ✗ \\times ℕ \\mathbf{N} ℤ \\mathbf{Z} ℓ \\ell ° {}^{\\circ}
          """);

  /** Characters that text mode has a command for, and that a formula borrows from it. */
  private static final Map<Integer, String> TEXT =
      table(
          """
          # \\# $ \\$ % \\% & \\& _ \\_ { \\{ } \\} \\ \\textbackslash{} ~ \\textasciitilde{}
          ^ \\textasciicircum{} < \\textless{} > \\textgreater{} | \\textbar{} " \\texttt{\\char34}
          ` \\`{} [ {[} ] {]} * {*} – --{} — ---{} ‘ {`} ’ {'} “ {``} ” {''} … \\ldots{} ß \\ss{}
          æ \\ae{} Æ \\AE{} œ \\oe{} Œ \\OE{} ø \\o{} Ø \\O{} ł \\l{} Ł \\L{} ı \\i{} § \\S{}
          ¡ {!`} ¿ {?`} £ \\pounds{} ␣ \\textvisiblespace{}
          """);

  private static final Map<Integer, String> ASCII_IN_MATHS =
      table("# \\# % \\% & \\& { \\{ } \\} \\ \\backslash < < > > | | [ [ ] ]");

  private static final Map<Integer, String> ACCENTS =
      table(
          "\u0300 ` \u0301 ' \u0302 ^ \u0303 ~ \u0304 = \u0306 u \u0307 . \u0308 \" \u030A r"
              + " \u030B H \u030C v \u0327 c \u0323 d");

  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴿᵀ′";
  private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ᵢⱼₖₘₙ";
  private static final char HAT = '\u0302';

  private Latex() {}

  /** For running text, a table's cell or a command's argument. Line breaks become spaces. */
  public static String text(String text) {
    return convert(text, false);
  }

  /** For use between dollar signs, which it does not add. A star is raised. */
  public static String math(String text) {
    return convert(text, true);
  }

  private static String convert(String text, boolean maths) {
    int[] characters = Unicode.normalized(text, Normalizer.Form.NFC).codePoints().toArray();
    StringBuilder out = new StringBuilder();
    int at = 0;
    while (at < characters.length) {
      int c = characters[at];
      int end = at + 1;
      char script = script(c, maths);
      if (script != ' ') {
        while (end < characters.length && script(characters[end], maths) == script) {
          end++;
        }
        // An empty base keeps TeX from finding two superscripts on one.
        boolean bare = !maths || at == 0 || script(characters[at - 1], true) != ' ';
        String group = (bare ? "{}" : "") + script + "{" + scripted(characters, at, end) + "}";
        out.append(maths ? group : "\\ensuremath{" + group + "}");
      } else if (end < characters.length && characters[end] == HAT) {
        out.append("\\ensuremath{\\hat{").append(inMaths(c)).append("}}");
        end++;
      } else {
        out.append(maths ? inMaths(c) : inText(c));
        if (!maths && end < characters.length && characters[end] == c && "-',".indexOf(c) >= 0) {
          out.append("{}"); // or the pair would be set as one dash or quotation mark
        }
      }
      at = end;
    }
    return out.toString();
  }

  /** ^ or _ for a character that is raised or lowered, and a space for the rest. */
  private static char script(int c, boolean maths) {
    if (SUPERSCRIPTS.indexOf(c) >= 0 || (maths && "*＊'".indexOf(c) >= 0)) {
      return '^';
    }
    return SUBSCRIPTS.indexOf(c) >= 0 ? '_' : ' ';
  }

  private static String scripted(int[] characters, int from, int to) {
    return Unicode.normalized(new String(characters, from, to - from), Normalizer.Form.NFKC)
        .replace('−', '-')
        .replace('′', '\'')
        .replace("'", "\\prime ");
  }

  private static String inMaths(int c) {
    String command = MATHS.getOrDefault(c, ASCII_IN_MATHS.getOrDefault(c, ""));
    if (!command.isEmpty()) {
      return Matching.matches(command, ".*\\\\[A-Za-z]+") ? command + " " : command;
    } else if (c > ' ' && c < 0x7F && c != '\'' && !TEXT.containsKey(c)) {
      return Character.toString(c);
    }
    return isSpace(c) ? "\\ " : "\\mbox{" + inText(c) + "}";
  }

  private static String inText(int c) {
    String command = TEXT.get(c);
    if (command != null) {
      return command;
    } else if (c > ' ' && c < 0x7F) {
      return Character.toString(c);
    } else if (isSpace(c)) {
      return " ";
    } else if (MATHS.containsKey(c)) {
      return "\\ensuremath{" + MATHS.get(c) + "}";
    }
    return decomposed(c).orElseGet(() -> String.format(Locale.ROOT, "\\texttt{[U+%04X]}", c));
  }

  /** A letter with an accent, or a variant such as a full-width sign, from its parts. */
  private static Optional<String> decomposed(int c) {
    String parts = Unicode.normalized(Character.toString(c), Normalizer.Form.NFKD);
    int base = parts.codePointAt(0);
    if (parts.length() == 1 && base != c) {
      return Optional.of(inText(base));
    } else if (parts.length() == 2 && base < 0x7F && Character.isLetter(base)) {
      String letter = base == 'i' && parts.charAt(1) < '\u0320' ? "\\i" : Character.toString(base);
      return Optional.ofNullable(ACCENTS.get(parts.codePointAt(1)))
          .map(accent -> "\\" + accent + "{" + letter + "}");
    }
    return Optional.empty();
  }

  private static boolean isSpace(int c) {
    return Character.isSpaceChar(c) || c == '\t' || c == '\n' || c == '\r';
  }

  /** Reads characters and their commands, in turn. */
  private static Map<Integer, String> table(String pairs) {
    String[] words = pairs.strip().replace('\n', ' ').split(" ", -1);
    Map<Integer, String> table = new HashMap<>();
    for (int i = 0; i < words.length; i += 2) {
      table.put(words[i].codePointAt(0), words[i + 1]);
    }
    return Map.copyOf(table);
  }
}
