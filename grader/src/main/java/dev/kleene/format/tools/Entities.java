package dev.kleene.format.tools;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Budget;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The character references of HTML, which DOT and Mermaid allow in their labels. */
final class Entities {
  private static final Pattern REFERENCE =
      Pattern.compile("&?#(\\d{1,5});|&#[xX](\\p{XDigit}{1,4});|[&#](\\w{2,8});");

  private Entities() {}

  /** Dollars around a label are LaTeX's, as in $q_0$. */
  static String decoded(String label) {
    String text = Matching.matches(label, "\\$.+\\$") ? TikzSource.plain(label) : label;
    return Matching.matcher(text, REFERENCE)
        .replaceAll(found -> Matcher.quoteReplacement(character(found)));
  }

  private static String character(MatchResult reference) {
    if (reference.group(3) == null) {
      boolean decimal = reference.group(1) != null;
      return Character.toString(
          Integer.parseInt(reference.group(decimal ? 1 : 2), decimal ? 10 : 16));
    }
    return switch (reference.group(3)) {
      case "amp" -> "&";
      case "lt" -> "<";
      case "quot" -> "\"";
      default ->
          PlainText.of("&" + reference.group(3) + ";", Alphabet.of(""), Budget.unlimited()).text();
    };
  }
}
