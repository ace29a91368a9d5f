package dev.kleene.document.prompt;

import dev.kleene.automata.Alphabet;
import dev.kleene.document.tex.Tex;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What may be a formula in a prompt. Its delimiters have other uses: a dollar may be a price, an
 * anchor or a symbol, and \( is how Markdown escapes a bracket. So a span without a command must
 * also look like mathematics.
 *
 * @param opening empty for an environment, whose \begin is part of the source
 * @param end in the prompt, past the closing delimiter
 */
record TexSpan(String opening, String source, int end) {
  private static final int LONGEST = 5_000;

  private static final Pattern ENVIRONMENT =
      Pattern.compile("\\\\begin\\{((?:align|equation|gather|eqnarray|multline|displaymath)\\*?)}");

  private static final Pattern COMMAND = Pattern.compile("\\\\([A-Za-z]{2,}|.)");

  /** A formula ends with its paragraph or its table's row at the latest. */
  private static final Pattern LIMIT = Pattern.compile("\n[ \t]*\n|\\|[ \t]*\n[ \t]*\\|");

  /** As in "5, or 6" between the dollars of two prices. */
  private static final Pattern AMOUNT =
      Pattern.compile("(?s)[0-9][0-9.,]*\\s+(\\p{L}{2,}[\\s,]|\\|\\s).*");

  /** The span that opens at {@code at}. */
  static Optional<TexSpan> at(String text, int at) {
    Matcher environment = ENVIRONMENT.matcher(text).region(at, text.length());
    if (environment.lookingAt()) {
      String closing = "\\end{" + environment.group(1) + "}";
      int end = closing(text, at, closing, true);
      return end < 0
          ? Optional.empty()
          : Optional.of(new TexSpan("", text.substring(at, end) + closing, end + closing.length()));
    }
    for (List<String> pair :
        List.of(
            List.of("$$", "$$"), List.of("$", "$"), List.of("\\(", "\\)"), List.of("\\[", "\\]"))) {
      if (text.startsWith(pair.get(0), at)) {
        int from = at + pair.get(0).length();
        int end = closing(text, from, pair.get(1), true);
        boolean balanced = end >= 0;
        end = balanced ? end : closing(text, from, pair.get(1), false);
        if (end < 0) {
          return Optional.empty();
        }
        TexSpan span =
            new TexSpan(pair.get(0), text.substring(from, end), end + pair.get(1).length());
        return Optional.of(span)
            .filter(unused -> (balanced || span.hasCommand()) && span.fits(text, at));
      }
    }
    return Optional.empty();
  }

  /** If braces are {@code counted}, the dollars within \text{…} close nothing. */
  private static int closing(String text, int from, String closing, boolean counted) {
    int last = Math.min(text.length(), from + LONGEST);
    Matcher limit = LIMIT.matcher(text);
    IntPredicate isLimit =
        i -> i < last && "\n|".indexOf(text.charAt(i)) >= 0 && limit.region(i, last).lookingAt();
    int depth = 0;
    for (int i = from; i < last && !isLimit.test(i); i++) {
      char c = text.charAt(i);
      if (depth == 0 && text.startsWith(closing, i)) {
        return i;
      } else if (c == '\\') {
        i += isLimit.test(i + 1) ? 0 : 1;
      } else if (c == '`' && depth == 0) {
        break;
      } else if (counted && (c == '{' || c == '}')) {
        depth += c == '{' ? 1 : -1;
        if (depth < 0) {
          break;
        }
      }
    }
    return -1;
  }

  boolean isDisplayed() {
    return !opening.equals("$") && !opening.equals("\\(");
  }

  /** Whether it has what only TeX has. An expression's \d, \* and \$ are no such thing. */
  boolean hasCommand() {
    return COMMAND
        .matcher(source)
        .results()
        .map(found -> found.group(1))
        .anyMatch(
            name -> Tex.knows(name) ? name.length() > 1 || name.equals("{") : name.length() > 2);
  }

  /** Between Markdown's escaped brackets, an escaped brace proves nothing. */
  boolean provesTex() {
    return hasCommand() && (opening.startsWith("$") || source.matches("(?s).*\\\\[A-Za-z]{2}.*"));
  }

  /** {@code usesTex} tells whether any span of the prompt {@link #provesTex}. */
  boolean isFormula(Alphabet alphabet, boolean usesTex) {
    if (opening.startsWith("\\")) {
      return source.matches("(?s).*([\\p{L}\\d)}][_^][^\\\\]|\\s=\\s).*") || usesTex;
    } else if (!alphabet.contains('$')) {
      return true;
    }
    boolean spellsSymbols =
        source.codePoints().allMatch(c -> alphabet.contains(c) || "()+|*?.,{}[] ε".indexOf(c) >= 0);
    return hasCommand() || (usesTex && !spellsSymbols);
  }

  /** Whether the dollars stand as those of a formula do. */
  private boolean fits(String text, int at) {
    if (source.isBlank()) {
      return false;
    } else if (!opening.startsWith("$")) {
      return true;
    }
    char before = at == 0 ? '\n' : text.charAt(at - 1);
    char after = end == text.length() ? '\n' : text.charAt(end);
    if (isDisplayed()) {
      return before == '\n' || after == '\n' || hasCommand() || source.matches("(?s).*[_^=].*");
    }
    char first = source.charAt(0);
    char last = source.charAt(source.length() - 1);
    if (source.length() > 1 && isClosingMark(first) && !source.matches("(?s)\\*[\\p{L}\\\\].*")) {
      return false; // but *q is an accepting state
    } else if (Character.isWhitespace(last)) {
      // Unless a space or a stop follows it, that dollar opens the next formula.
      return hasCommand() && (Character.isWhitespace(after) || isClosingMark(after));
    } else if (hasCommand()) {
      return true;
    }
    boolean opens =
        !Character.isWhitespace(first) && (isOpening(before) || first == '_' || first == '^');
    boolean closes =
        !Character.isDigit(after) && !(Character.isLetter(after) && "/:,|(=-".indexOf(last) >= 0);
    return opens && closes && !AMOUNT.matcher(source).matches();
  }

  private static boolean isOpening(char before) {
    return !Character.isLetterOrDigit(before) && before != ')' && before != ']';
  }

  private static boolean isClosingMark(char c) {
    return ")],.;'\"’”*".indexOf(c) >= 0;
  }
}
