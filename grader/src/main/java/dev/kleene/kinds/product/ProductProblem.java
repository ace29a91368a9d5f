package dev.kleene.kinds.product;

import dev.kleene.automata.Automaton;
import dev.kleene.automata.Budget;
import dev.kleene.construction.Product;
import dev.kleene.document.Page;
import dev.kleene.format.MachineReader;
import dev.kleene.format.MachineWriter;
import dev.kleene.kind.AnswerReader;
import dev.kleene.kind.Form;
import dev.kleene.kind.MachineSort;
import dev.kleene.kind.Marker;
import dev.kleene.kind.Solution;
import dev.kleene.language.Referee;
import dev.kleene.language.Specification;
import dev.kleene.language.Target;
import dev.kleene.steps.AutomatonWork;
import dev.kleene.steps.StepProblem;
import dev.kleene.steps.SubmittedAutomaton;
import dev.kleene.text.UnreadableException;
import dev.kleene.verdict.Verdict;
import java.util.Optional;

final class ProductProblem extends StepProblem<ProductAnswer> {
  private final Product product;

  ProductProblem(Specification spec, Product product) {
    super(spec);
    this.product = product;
  }

  @Override
  public String task() {
    return "Build an automaton for the language by the product construction.";
  }

  @Override
  public Form form() {
    return Form.of(
        "# Name each state as a pair.\n# Write one line for each pair and symbol, such as (X,Y), %s -> (Z,Y).\nstart: \naccept: \n"
            .formatted(alphabet().name(0)),
        Form.Layout.PAIRS);
  }

  @Override
  public Optional<MachineSort> machineSort() {
    return Optional.of(
        product.first().automaton().isDeterministic()
                && product.second().automaton().isDeterministic()
            ? MachineSort.DFA
            : MachineSort.NFA_WITH_ONE_START);
  }

  @Override
  public AnswerReader<ProductAnswer> reader() {
    return new ProductAnswer.Reader(
        new AutomatonWork.Reader(new MachineReader(alphabet(), MachineReader.Expecting.ONE_START)),
        new PairNames(product));
  }

  @Override
  public Marker<ProductAnswer> marker(Referee referee) {
    Target target = new Target(spec().key(), referee);
    return (answer, budget) -> {
      SubmittedAutomaton submitted = SubmittedAutomaton.of(answer.work(), spec(), target, budget);
      try {
        return submitted.verdict(
            ProductMarking.mark(
                product, new PairTable(product, submitted, answer.shortNames(), budget), budget));
      } catch (UnreadableException e) {
        // Its status tells whether the language is right, so on a course it must cost an attempt.
        return Verdict.unreadable(e.diagnostic()).withWitnesses(submitted.comparison().witnesses());
      }
    };
  }

  @Override
  public Solution solve(Budget budget) {
    Automaton result = product.result(budget);
    return new Solution(MachineWriter.lines(result), page -> explain(page, result));
  }

  private void explain(Page page, Automaton result) {
    page.heading("The pairs");
    page.say(
        "A pair holds a state of $M₁$ and a state of $M₂$. The start is $%$, and on each symbol both move as they do alone. Only the pairs that can be reached need a row.%",
        product.name(product.start()),
        result.states().stream().anyMatch(name -> name.contains("∅"))
            ? " An automaton that has no move goes to ∅, and stays there."
            : "");
    page.say(
        "A pair accepts if its first state % % its second state %.",
        verb(product.first()), product.needsBoth() ? "and" : "or", verb(product.second()));
    page.machine(result, "The product automaton");
  }

  private static String verb(Product.Factor factor) {
    return factor.negated() ? "rejects" : "accepts";
  }
}
