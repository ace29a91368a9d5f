package dev.kleene.kinds.simplification;

import dev.kleene.automata.Budget;
import dev.kleene.kind.AnswerReader;
import dev.kleene.kind.Form;
import dev.kleene.kind.Solution;
import dev.kleene.kind.Warnings;
import dev.kleene.language.ExpressionRules;
import dev.kleene.language.LowerBounds;
import dev.kleene.language.Requirements;
import dev.kleene.language.Specification;
import dev.kleene.reading.PlainText;
import dev.kleene.regex.Regex;
import dev.kleene.regex.laws.Simplifier;
import dev.kleene.solution.ExpressionWorking;
import dev.kleene.solution.ModelExpression;
import dev.kleene.steps.ExpressionStepMarker;
import dev.kleene.steps.ExpressionStepProblem;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.List;

final class SimplificationProblem extends ExpressionStepProblem<Chain> {
  SimplificationProblem(Specification spec) {
    super(spec);
  }

  @Override
  public String task() {
    return "Simplify the expression, step by step.";
  }

  @Override
  public Form form() {
    return Form.of(
        "# Start from the given expression, and write one expression a line.\n"
            + (spec().given() == null ? "" : spec().print(spec().expression()) + "\n"),
        Form.Layout.CHAIN);
  }

  @Override
  protected AnswerReader<Chain> stepReader() {
    return (answer, budget) ->
        new Chain(PlainText.of(answer, alphabet(), budget), spec().expressionReader());
  }

  @Override
  protected void mark(Chain answer, ExpressionStepMarker marker) throws UnreadableException {
    SimplificationMarking.mark(answer, marker, spec());
  }

  @Override
  public Solution solve(Budget budget) {
    Regex given = spec().expression();
    List<Simplifier.Step> steps = new Simplifier(budget).steps(given);
    List<Regex> chain = new ArrayList<>(List.of(given));
    steps.forEach(step -> chain.add(step.result()));
    Regex reached = chain.get(steps.size());
    Regex last = new ModelExpression(spec()).improving(reached);
    if (!last.equals(reached)) {
      chain.add(last);
    }
    return Solution.of(
        chain.stream().map(spec()::print),
        page -> ExpressionWorking.simplification(page, given, steps, last));
  }

  /** Showing that an expression matches everything is a classic, so no language is trivial. */
  @Override
  public void lint(Warnings warnings) {
    Requirements require = spec().require();
    warnings.ifSubject(
        require.equals(Requirements.NONE),
        "there is no require, so an expression that is one symbol shorter earns full marks. Add require: {max-length: N}.");
    warnings.ifSubject(
        !require.equals(Requirements.NONE)
            && ExpressionRules.broken(spec().expression(), require).isEmpty(),
        "the given expression already meets require, so it need not be simplified.");
    warnings.ifImpossible(LowerBounds.forExpression(spec()));
  }
}
