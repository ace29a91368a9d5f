package dev.kleene.steps;

import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.Spellings;
import dev.kleene.reading.StateLookup;
import dev.kleene.reading.StateNames;
import dev.kleene.text.Diagnostic;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Recognises the sound ways from an automaton to an expression, for an answer that takes another.
 */
public final class OtherMethods {
  public static final String ARDEN_NAME = "Arden's method of equations";

  private static final Pattern UNKNOWN =
      Pattern.compile(
          "(?<![\\p{L}\\p{N}_,(])(\\p{L}[\\p{L}\\p{N}_{}()']{0,12})\\h{0,9}=(?=([^=\\n]{1,400}+))");
  private static final Pattern ARDEN = Pattern.compile("(?i)(?=\\p{L})\\barden");
  private static final Pattern ELIMINATES =
      Pattern.compile("(?i)(?<!\\p{L})(?:eliminat|rip(?:ping)?\\b|GNFA)");
  private static final int MOST_EQUATIONS = 100;

  private OtherMethods() {}

  /**
   * For an answer in which no step of the method that is {@code asked} for was found.
   *
   * @throws UnreadableException for a person, if it follows another method
   */
  public static void check(PlainText plain, List<String> states, String asked)
      throws UnreadableException {
    Span all = Span.of(plain.text());
    String method = "";
    if (solvesEquations(plain, states)) {
      method = ARDEN_NAME;
    } else if (IndexedName.in(plain, all).stream()
            .filter(name -> name.below().size() == 3 || !name.above().isEmpty())
            .count()
        > 2) {
      method = "the path construction";
    } else if (Matching.matcher(plain.text(), ELIMINATES).find()
        && Matching.matcher(plain.text(), Pattern.compile(Spellings.ARROW + "|,\\h?\\w+\\)\\h?="))
            .find()) {
      method = "state elimination";
    }
    if (!method.isEmpty() && !method.equals(asked)) {
      throw new UnreadableException(
          new Diagnostic(
                  "another-method",
                  Span.NOWHERE,
                  "It follows " + method + ", but the exercise asks for " + asked + ".",
                  "")
              .forPerson());
    }
  }

  /** Whether there are unknowns for the states, as in "q1 = q0 a + q1 b" or "X_A = 0 X_B + ε". */
  private static boolean solvesEquations(PlainText plain, List<String> states) {
    StateLookup lookup = new StateLookup(states);
    List<MatchResult> equations =
        Matching.matcher(StateNames.plain(plain.text()), UNKNOWN)
            .results()
            .filter(
                equation ->
                    !plain.alphabet().spells(equation.group(1))
                        && isUnknown(equation.group(1), lookup))
            .limit(MOST_EQUATIONS)
            .toList();
    long recursive =
        equations.stream()
            .filter(
                equation ->
                    equations.stream()
                        .anyMatch(other -> equation.group(2).contains(other.group(1))))
            .filter(equation -> equation.group(2).codePoints().anyMatch(plain.alphabet()::contains))
            .count();
    return recursive
        >= (states.size() == 1 || Matching.matcher(plain.text(), ARDEN).find() ? 1 : 2);
  }

  private static boolean isUnknown(String name, StateLookup lookup) {
    return lookup.one(name).isPresent()
        || Matching.matches(name, "\\p{L}\\d{1,2}|[A-Z&&[^LR]]")
        || (name.length() > 1
            && lookup.one(Matching.replaceAll(name.substring(1), "[_(){}]", "")).isPresent());
  }
}
