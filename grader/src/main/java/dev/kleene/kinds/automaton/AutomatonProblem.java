package dev.kleene.kinds.automaton;

import dev.kleene.automata.Automaton;
import dev.kleene.automata.Budget;
import dev.kleene.automata.Dfa;
import dev.kleene.document.Page;
import dev.kleene.format.Machine;
import dev.kleene.format.MachineReader;
import dev.kleene.format.MachineWriter;
import dev.kleene.kind.AnswerReader;
import dev.kleene.kind.Form;
import dev.kleene.kind.LanguageProblem;
import dev.kleene.kind.MachineAnswers;
import dev.kleene.kind.MachineSort;
import dev.kleene.kind.Marker;
import dev.kleene.kind.Solution;
import dev.kleene.kind.Warnings;
import dev.kleene.language.LowerBounds;
import dev.kleene.language.MachineRules;
import dev.kleene.language.Referee;
import dev.kleene.language.Specification;
import dev.kleene.solution.LanguageSamples;
import dev.kleene.text.English;
import java.util.List;
import java.util.Optional;

record AutomatonProblem(Specification spec, boolean deterministic)
    implements LanguageProblem<Machine> {
  /** "a DFA" or "an NFA". */
  String wanted() {
    return deterministic ? "a DFA" : "an NFA";
  }

  /** Every rule but {@code minimal}, which makes sense only once the language is right. */
  boolean hasForm(Automaton automaton) {
    return (!deterministic || automaton.isDeterministic())
        && !(spec.require().noEpsilon() && automaton.hasEpsilonMoves())
        && MachineRules.broken(automaton, spec.require()).isEmpty();
  }

  boolean isMinimal(Automaton dfa) {
    return MachineRules.notMinimal(dfa, spec.key().dfa()).isEmpty();
  }

  @Override
  public String task() {
    return "Give " + wanted() + " for the language.";
  }

  @Override
  public Form form() {
    return deterministic
        ? Form.of(
            "# One line for each state and symbol.\nstart: \naccept: \n"
                + Form.moves(List.of("q0"), alphabet(), ""),
            Form.Layout.TEXT)
        : Form.forNfa(alphabet());
  }

  @Override
  public Optional<MachineSort> machineSort() {
    return Optional.of(
        deterministic
            ? MachineSort.DFA
            : spec.require().noEpsilon() ? MachineSort.NFA_WITHOUT_EPSILON : MachineSort.NFA);
  }

  @Override
  public AnswerReader<Machine> reader() {
    return new MachineAnswers(new MachineReader(alphabet()), spec.policy().notation());
  }

  @Override
  public Marker<Machine> marker(Referee referee) {
    return new AutomatonMarker(this, referee);
  }

  @Override
  public Solution solve(Budget budget) {
    Automaton automaton = ModelAutomaton.of(this);
    return new Solution(MachineWriter.lines(automaton), page -> explain(page, automaton));
  }

  @Override
  public void lint(Warnings warnings) {
    warnings.ifTrivial(spec.key().dfa());
    warnings.ifImpossible(LowerBounds.forAutomaton(spec, deterministic));
    warnings.ifIdleMistakes(spec);
  }

  private void explain(Page page, Automaton automaton) {
    String title = English.capitalized(wanted());
    page.heading(title);
    page.machine(automaton, title);
    Dfa minimal = spec.key().dfa();
    page.say(
        "This automaton has %. The minimal DFA has %%.",
        English.count(automaton.size(), "state"),
        English.number(minimal.size()),
        minimal.liveStates().cardinality() < minimal.size() ? ", counting its trap state" : "");
    LanguageSamples.examples(page, minimal);
  }
}
