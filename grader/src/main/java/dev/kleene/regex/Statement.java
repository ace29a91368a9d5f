package dev.kleene.regex;

import dev.kleene.automata.Alphabet;
import dev.kleene.reading.Lines;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.Spellings;
import dev.kleene.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One line of an answer: an expression, perhaps after {@code X =}. The last is the answer itself,
 * and those before it name its parts.
 *
 * @param name empty if the line has none
 */
record Statement(Span name, Span body) {
  /** Compiled only when an answer has an equals sign or a colon. */
  private static final class Heading {
    static final Pattern PATTERN =
        Pattern.compile(
            "\\s{0,8}(?:(?i:let|where|and)\\s)?"
                + "((?i:(?:the |my |final )?(?:answer|regex|regular expression))"
                + "|\\\\?\\p{L}(?:[\\p{L}\\p{N}_'′]|(?<=_)\\{\\w{1,8}\\}){0,15}(?:\\(\\w{1,4}\\))?)"
                + "\\h{0,8}(:=|[=:≔≡＝]|(?<=\\h)is:?(?=\\h))");
  }

  static List<Statement> split(PlainText plain, Span range) {
    String text = plain.text();
    List<Statement> statements = new ArrayList<>();
    int previousEnd = range.start();
    for (Span whole : mayHaveSeveral(text, range) ? Lines.of(plain, range) : List.<Span>of()) {
      for (int start = whole.start(); start < whole.end(); start = previousEnd + 1) {
        boolean wraps = !statements.isEmpty() && !text.substring(previousEnd, start).contains(";");
        previousEnd = partEnd(text, start, whole.end(), plain.alphabet());
        Statement line = of(text, new Span(start, previousEnd).trimmed(text), plain.alphabet());
        int last = statements.size() - 1;
        if (wraps
            && !line.isNamed()
            && statements.get(last).runsOnInto(line, plain, range, last + 1)) {
          statements.set(
              last,
              new Statement(
                  statements.get(last).name, statements.get(last).body.through(line.body)));
        } else if (line.isNamed() || !line.body.isEmpty()) {
          statements.add(line);
        }
      }
    }
    return statements.isEmpty() ? List.of(new Statement(Span.NOWHERE, range)) : statements;
  }

  boolean isNamed() {
    return !name.isEmpty();
  }

  /** Whether the line only restates the alphabet, as in Σ = {0,1}. */
  boolean namesAlphabet(String text) {
    return Spellings.isAnySymbol(name.in(text)) || name.in(text).equals("Sigma");
  }

  private static boolean mayHaveSeveral(String text, Span range) {
    for (int i = range.start(); i < range.end(); i++) {
      char c = text.charAt(i);
      if (c == '='
          || c == ':'
          || c == ';'
          || c == '≔'
          || c == '≡'
          || c == '＝'
          || (c == 'i' && text.startsWith(" is ", i - 1))) {
        return true;
      }
    }
    return false;
  }

  /** Within a line, a statement ends at a comma before another name. */
  private static int partEnd(String text, int start, int limit, Alphabet alphabet) {
    for (int i = start; i < limit && !alphabet.contains(','); i++) {
      if (text.charAt(i) == ',' && of(text, new Span(i + 1, limit), alphabet).isNamed()) {
        return i;
      }
    }
    return limit;
  }

  private static Statement of(String text, Span line, Alphabet alphabet) {
    Matcher heading = Matching.matcher(text, Heading.PATTERN).region(line.start(), line.end());
    if (heading.lookingAt() && !alphabet.contains(text.charAt(heading.end() - 1))) {
      Span body = new Span(heading.end(), line.end()).trimmed(text);
      return new Statement(new Span(heading.start(1), heading.end(1)), body);
    }
    return new Statement(Span.NOWHERE, line);
  }

  /** Whether the line break before {@code next} only wraps this statement. */
  private boolean runsOnInto(Statement next, PlainText plain, Span range, int statementsSoFar) {
    String text = plain.text();
    if (!isNamed() || body.isEmpty()) {
      return true;
    }
    char last = text.charAt(body.end() - 1);
    char first = text.charAt(next.body.start());
    if ("∪|·([{".indexOf(last) >= 0
        || "+∪|·*)]}".indexOf(first) >= 0
        || text.startsWith(" +", body.end() - 2)) {
      return true;
    } else if (statementsSoFar > 1 || namesAlphabet(text)) {
      return false;
    }
    // A lone name that is never used is a leading "R =", not a definition.
    plain.budget().spend(text.length() - next.body.start());
    int use = text.indexOf(name.in(text), next.body.start());
    return use < 0 || use >= range.end();
  }
}
