package dev.kleene.format;

import dev.kleene.automata.Alphabet;
import dev.kleene.reading.Lines;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.Spellings;
import dev.kleene.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Recognises a grammar, so that it can be refused as what it is. */
final class Grammars {
  private static final Pattern PRODUCTION =
      Pattern.compile(
          "(\\p{Lu}\\w{0,4}'?|<\\w++>)\\h*+(?:" + Spellings.ARROW + "|::=)\\h*+([^:→>=]++)");

  private Grammars() {}

  /**
   * Whether every line with an arrow is a production, and one has a right side that no move has: a
   * choice, no variable, or a symbol joined to a variable.
   */
  static boolean isGrammar(PlainText plain) {
    String text = plain.text();
    List<MatchResult> productions = new ArrayList<>();
    for (Span span : Lines.of(plain)) {
      String line = Lines.withoutMarker(text, span).in(text);
      Matcher production = Matching.matcher(line, PRODUCTION);
      if (production.matches()) {
        productions.add(production.toMatchResult());
      } else if (line.contains(">") || line.contains("→") || Keyword.ACCEPT.isIn(line)) {
        return false;
      }
    }
    Set<String> variables =
        productions.stream().map(each -> each.group(1)).collect(Collectors.toSet());
    return productions.stream()
        .flatMap(each -> Stream.of(Matching.split(each.group(2), "[|∣]")))
        .map(String::strip)
        .anyMatch(side -> isWordAndVariable(side, variables, plain.alphabet()));
  }

  private static boolean isWordAndVariable(String side, Set<String> variables, Alphabet alphabet) {
    String word = side;
    for (String variable : variables) {
      word = word.replace(variable, "");
    }
    return !word.isBlank() && (alphabet.spells(word) || Spellings.isEpsilon(word));
  }
}
