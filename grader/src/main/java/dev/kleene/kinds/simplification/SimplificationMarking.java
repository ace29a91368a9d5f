package dev.kleene.kinds.simplification;

import dev.kleene.automata.Budget;
import dev.kleene.automata.Share;
import dev.kleene.automata.Word;
import dev.kleene.language.Comparison;
import dev.kleene.language.Definition;
import dev.kleene.language.ExpressionRules;
import dev.kleene.language.Requirements;
import dev.kleene.language.Specification;
import dev.kleene.language.Target;
import dev.kleene.regex.Measures;
import dev.kleene.regex.Regex;
import dev.kleene.regex.laws.Law;
import dev.kleene.steps.ExpressionStepMarker;
import dev.kleene.steps.ExpressionStepMarker.Written;
import dev.kleene.steps.Role;
import dev.kleene.steps.StepSheet;
import dev.kleene.text.English;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import dev.kleene.verdict.StepId;
import dev.kleene.verdict.Witnesses;
import java.util.ArrayList;
import java.util.List;

/** The kind {@code simplification}. Step n is the nth expression of the chain. */
final class SimplificationMarking {
  private static final long LAW_SEARCH_STEPS = 500_000;
  private static final int MOST_UNREADABLE = 200;

  private final ExpressionStepMarker marker;
  private final Specification spec;
  private final Regex given;
  private final Target truth;
  private Regex previous;
  private boolean onTrack = true;

  /** The least length so far, and how much of the way down to it was gone by sound steps. */
  private int shortest;

  private int gained;

  /** The longest part of that way which one unsound step went. */
  private int skipped;

  private SimplificationMarking(ExpressionStepMarker marker, Specification spec) {
    this.marker = marker;
    this.spec = spec;
    this.given = spec.expression();
    this.truth = marker.target(new Definition.Expression(given));
    this.previous = given;
    this.shortest = Measures.length(given);
  }

  static void mark(Chain written, ExpressionStepMarker marker, Specification spec)
      throws UnreadableException {

    List<Span> chain = written.expressions();
    if (chain.isEmpty()) {
      throw new UnreadableException(
          "no-expression",
          Span.NOWHERE,
          "It holds no expression.",
          "Write one expression on each line, starting with the given one.");
    }
    SimplificationMarking marking = new SimplificationMarking(marker, spec);
    boolean implied = written.omitsGiven();
    if (chain.size() == 1 && !implied && !marking.isGiven(chain.get(0))) {
      List<Span> parts = written.atBlanks(chain.get(0));
      chain = marking.isGiven(parts.get(0)) ? parts : chain;
    }
    if (implied) {
      marker.sheet.step(step(1), Role.ROUTINE).correct("This is the given expression.");
    }
    List<UnreadableException> faults = new ArrayList<>();
    for (int i = 0; i < chain.size(); i++) {
      StepId name = step(marker.sheet.size() + 1);
      try {
        marking.markStep(
            name, marker.read(chain.get(i)), i == 0 && !implied, i == chain.size() - 1);
      } catch (UnreadableException e) {
        marker.sheet.step(name, Role.WORK).invalid(e.diagnostic());
        faults.add(e);
        if (faults.size() > MOST_UNREADABLE) {
          throw faults.get(0); // this is some other text, and no working
        }
      }
    }
    marking.measureWork();
  }

  private static StepId step(int number) {
    return StepId.called(Integer.toString(number), "expression " + number);
  }

  private boolean isGiven(Span place) {
    try {
      return Law.isRearrangement(marker.read(place).regex(), given);
    } catch (UnreadableException e) {
      return false;
    }
  }

  private void markStep(StepId name, Written written, boolean first, boolean last) {
    Regex regex = written.regex();
    marker.sheet.readAs(marker.show(regex));
    Comparison withGiven = marker.compare(regex, truth);
    Comparison link =
        onTrack || withGiven.isEqual()
            ? withGiven
            : marker.compare(regex, marker.target(new Definition.Expression(previous)));
    List<String> unmet = last ? unmet(regex) : List.of();
    int length = Math.min(shortest, Measures.length(regex));
    StepSheet.Line step = marker.sheet.step(name, Role.routineIf(length == shortest));
    boolean sound = false;
    if (link.isDifferent()) {
      step.incorrect(explain(link.witnesses(), first), link.witnesses(), written.place());
    } else if (first && !Law.isRearrangement(regex, given)) {
      step.breaksRule(
          "The chain must start at the given expression, "
              + English.shorten(marker.show(given), 200)
              + ".",
          written.place());
    } else if (!unmet.isEmpty()) {
      sound = true;
      step.breaksRule(
          (withGiven.isEqual()
                  ? "It has the right language, but it is not finished. "
                  : "It is not finished. ")
              + String.join(" ", unmet),
          written.place());
    } else if (withGiven.isEqual()) {
      sound = true;
      step.correct(first ? "This is the given expression." : law(regex));
    } else {
      sound = true;
      step.carried();
    }
    gained += sound ? shortest - length : 0;
    skipped = Math.max(skipped, sound ? 0 : shortest - length);
    shortest = length;
    previous = regex;
    onTrack = withGiven.isEqual();
  }

  private static String explain(Witnesses words, boolean first) {
    String before = first ? "the given expression" : "the expression before it";
    Word extra = words.extra();
    Word missing = words.missing();
    return ((extra == null
                ? ""
                : "It accepts " + extra.phrase() + ", which " + before + " does not.")
            + (missing == null
                ? ""
                : " It loses " + missing.phrase() + ", which " + before + " accepts."))
        .strip();
  }

  /** With no {@code require}, the goal is any expression shorter than the given one. */
  private List<String> unmet(Regex last) {
    List<String> broken = ExpressionRules.broken(last, spec.require());
    if (broken.isEmpty() && Law.isRearrangement(last, given)) {
      return List.of("It is still the given expression.");
    }
    return spec.require().equals(Requirements.NONE)
            && Measures.length(last) >= Measures.length(given)
        ? List.of("It must be shorter than the given expression.")
        : broken;
  }

  private String law(Regex next) {
    try {
      return !onTrack
          ? ""
          : Law.isRearrangement(previous, next)
              ? "This only rearranges the expression before it."
              : Law.between(
                      previous, next, marker.budget.share(Share.FEEDBACK).another(LAW_SEARCH_STEPS))
                  .map(law -> "By the law " + law.statement(spec.policy().notation()) + ".")
                  .orElse("This keeps the language.");
    } catch (Budget.ExceededException e) {
      return "This keeps the language.";
    }
  }

  /**
   * The student chooses how many steps there are, so the work is measured in length. One slip is
   * left out of it, as far as the sound steps went: a wrong leap to the end is no way to finish.
   */
  private void measureWork() {
    int length = Measures.length(given);
    int goal = Math.min(shortest, spec.require().maxLength().orElse(length - 1));
    marker.sheet.measureWork(gained, length - goal - Math.min(skipped, gained));
  }
}
