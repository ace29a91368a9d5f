package dev.kleene.kinds.equations;

import dev.kleene.automata.Budget;
import dev.kleene.kind.AnswerReader;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.Remarks;
import dev.kleene.regex.ExpressionReader;
import dev.kleene.regex.Notation;
import dev.kleene.steps.Caveats;
import dev.kleene.steps.Equations;
import dev.kleene.steps.ExpressionWork;
import dev.kleene.steps.Leftovers;
import dev.kleene.steps.OtherMethods;
import dev.kleene.steps.Results;
import dev.kleene.steps.Working;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The equations and the result that a student wrote.
 *
 * @param plain with one character for each unknown
 * @param equations one for each side of a chain, in their order
 * @param result null if none is named as such
 */
record EquationsAnswer(
    PlainText plain, List<Typed> equations, @Nullable Span result, Caveats caveats)
    implements ExpressionWork {
  private static final Pattern EQUALS = Pattern.compile("\\h{0,40}+" + Equations.EQUALS + "(?!>)");

  /** The number that ends an equation's line, and the dots or dashes that may lead up to it. */
  private static final Pattern TAG =
      Pattern.compile(
          "(?m)(?<=\\S)(\\h{0,80}+[-–—.…_]{0,80}+[>→]?\\h{0,80}+)(?i:eqn?\\.?\\h?)?[(\\[](\\d{1,2}|[ivx]{1,4})[)\\]](?=\\h{0,80}+$|;|\\h{3})");

  private static final int LONGEST_NAME = 40;

  record Typed(int state, Span right) {}

  record Reader(Unknowns unknowns, Notation notation, String template)
      implements AnswerReader<EquationsAnswer> {
    @Override
    public EquationsAnswer read(String answer, Budget budget) throws UnreadableException {
      return of(answer, unknowns, notation, budget);
    }

    @Override
    public boolean isBlankForm(String answer, Budget budget) {
      return Matching.replaceAll(answer, "[\\s;]", "")
          .equals(Matching.replaceAll(template, "[\\s;]", ""));
    }
  }

  private static EquationsAnswer of(
      String answer, Unknowns unknowns, Notation notation, Budget budget)
      throws UnreadableException {
    PlainText typed = PlainText.of(answer, unknowns.automaton.alphabet(), budget);
    PlainText plain = unknowns.markedIn(withoutTags(typed));
    Leftovers leftovers = new Leftovers(plain);
    Equations chains = new Equations(plain, leftovers);
    Working<Integer> working = new Working<>(plain, new Heads(plain, unknowns), chains);
    List<Typed> equations = new ArrayList<>();
    for (Working.Statement<Integer> statement : working.statements()) {
      chains
          .sides(statement.body())
          .forEach(side -> equations.add(new Typed(statement.name(), side)));
    }
    if (working.statements().isEmpty()) {
      OtherMethods.check(typed, unknowns.automaton.states(), OtherMethods.ARDEN_NAME);
    }
    Predicate<Span> isClosed =
        side -> side.in(plain.text()).chars().allMatch(c -> unknowns.stateOf(c) < 0);
    List<Span> sides = equations.stream().map(Typed::right).toList();
    boolean implied = !sides.isEmpty() && isClosed.test(sides.get(sides.size() - 1));
    List<Span> results =
        new Results(
                plain, new ExpressionReader(unknowns.extended, notation), leftovers, working, sides)
            .values(!implied);
    List<Span> closed = results.stream().filter(isClosed).toList();
    Span result =
        !closed.isEmpty()
            ? leftovers.last("the result", closed)
            : results.isEmpty() ? null : results.get(results.size() - 1);
    boolean everyState =
        EquationsMarking.usefulStates(unknowns.automaton)
            .allMatch(state -> equations.stream().anyMatch(each -> each.state == state));
    return new EquationsAnswer(
        plain,
        List.copyOf(equations),
        result,
        leftovers.caveats(everyState && (implied || result != null)));
  }

  /** Where a side was typed, with the whole name of any unknown that ends it. */
  Span placeOf(Span side) {
    int end = side.end();
    while (end < plain.text().length()
        && plain.text().charAt(end) == Unknowns.padding(plain)
        && !Matching.matches(plain.asTyped(new Span(end, end + 1)), "[\\s\\h#/].*")
        && end < side.end() + LONGEST_NAME) {
      end++;
    }
    return plain.inTyped(new Span(side.start(), end));
  }

  /** "(1)" may be a symbol in brackets. It is a tag if it is set apart, or if the tags count up. */
  private static PlainText withoutTags(PlainText plain) {
    List<MatchResult> found =
        Matching.matcher(plain.text(), TAG)
            .results()
            .filter(
                tag ->
                    !tag.group(1).isEmpty()
                        && "+∪|=".indexOf(plain.text().charAt(tag.start() - 1)) < 0)
            .toList();
    boolean countUp = found.stream().anyMatch(tag -> !plain.alphabet().spells(tag.group(2)));
    return plain.blanking(
        found.stream()
            .filter(tag -> countUp || tag.group(1).length() > 1)
            .map(tag -> new Span(tag.start(), tag.end()))
            .toList());
  }

  /** An unknown before an equals sign begins an equation, unless it ends a side of a chain. */
  private record Heads(PlainText plain, Unknowns unknowns) implements Working.Syntax<Integer> {
    @Override
    public boolean takes(Span line) {
      return false;
    }

    @Override
    public List<Working.Head<Integer>> heads(Span line) {
      String text = plain.text();
      List<Working.Head<Integer>> heads = new ArrayList<>();
      Matcher equals = Matching.matcher(text, EQUALS);
      for (int at = line.start(); at < line.end(); at++) {
        int state = unknowns.stateOf(text.charAt(at));
        if (state >= 0
            && equals.region(at + 1, line.end()).lookingAt()
            && opens(new Span(line.start(), at))) {
          heads.add(new Working.Head<>(new Span(at, equals.end()), state, true));
        }
      }
      return heads;
    }

    private boolean opens(Span before) {
      String text = plain.text();
      Span lead = before.trimmed(text);
      if (lead.isEmpty() || Matching.matches(lead.in(text), "\\(?\\d{1,2}[.)]|[-*•]")) {
        return true;
      }
      char last = text.charAt(lead.end() - 1);
      boolean apart = lead.end() < before.end();
      boolean endsOperand = plain.alphabet().uses(last) || ")]*⁺".indexOf(last) >= 0 || last > 0x7F;
      boolean endsWord =
          lead.end() - lead.start() > 1
              && Remarks.isProse(
                  text.substring(
                      Math.max(lead.start(), text.lastIndexOf(' ', lead.end() - 1)), lead.end()),
                  plain.alphabet());
      return ",:⇒⟹→>∴".indexOf(last) >= 0
          || (apart
              && (endsWord
                  || unknowns.stateOf(last) >= 0
                  || last == '.'
                  || (endsOperand && "∪·≡".indexOf(last) < 0 && plain.isFlattened())));
    }

    @Override
    public boolean isOperand(Working.Head<Integer> open, String side, Integer name) {
      return false;
    }
  }
}
