package dev.kleene.language.hint;

import dev.kleene.automata.Automaton;
import dev.kleene.automata.Automaton.Move;
import dev.kleene.automata.Budget;
import dev.kleene.automata.Dfa;
import dev.kleene.automata.Difference;
import dev.kleene.automata.Share;
import dev.kleene.automata.Word;
import dev.kleene.format.MachineWriter;
import dev.kleene.language.Requirements;
import dev.kleene.language.RunExplanation;
import dev.kleene.language.credit.RepairSize;
import dev.kleene.verdict.FeedbackPart;
import dev.kleene.verdict.PartType;
import dev.kleene.verdict.Witnesses;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A wrong DFA or NFA, to an exercise that asks for a DFA if {@code wantsDfa}. */
record WrongAutomaton(
    Dfa target,
    Requirements require,
    boolean wantsDfa,
    Automaton automaton,
    Predicate<Automaton> hasForm,
    Predicate<Automaton> isFitRepair)
    implements WrongAnswer {
  private static final int MOST_DFA_EDITS = 8;
  private static final int MOST_NFA_EDITS = 6;

  @Override
  public String subject() {
    return "Your automaton";
  }

  @Override
  public String verb() {
    return "accepts";
  }

  @Override
  public boolean meetsRequirements() {
    return hasForm.test(automaton);
  }

  boolean allowsEpsilon() {
    return !wantsDfa && !require.noEpsilon();
  }

  /** An NFA may let two words share a state, so its runs are shown instead. */
  @Override
  public Explanation explain(Witnesses witnesses, @Nullable Dfa language, Budget budget) {
    Word shortest = Collections.min(witnesses.words());
    Optional<DfaFault> fault =
        wantsDfa && automaton.isDeterministic()
            ? Budget.ifAffordable(() -> DfaFault.behind(shortest, automaton, target, budget))
            : Optional.empty();
    if (fault.isPresent()) {
      AutomatonWording wording = new AutomatonWording(automaton);
      return new Explanation(List.of(wording.cause(fault.get())), wording.advice(fault.get()));
    }
    List<FeedbackPart> runs =
        witnesses.words().stream()
            .flatMap(word -> RunExplanation.explain(automaton, word).stream())
            .map(run -> new FeedbackPart(PartType.CAUSE, run))
            .toList();
    return new Explanation(runs, advice(shortest));
  }

  private String advice(Word counterexample) {
    if (wantsDfa && !automaton.isDeterministic()) {
      return "First make it a DFA: leave each state one move for each symbol, and no ε-move.";
    }
    return (target.accepts(counterexample)
            ? "Draw the path that %s should take to an accepting state, and see which part of it is not there."
            : "Follow the path that accepts %s, and find the move or the accepting mark that should not allow it.")
        .formatted(counterexample.phrase());
  }

  /**
   * A DFA's smallest repair is found exactly. The search for NFAs may still beat it: by one new
   * label, or by a choice of moves where that is allowed. More edits than moves are no repair.
   */
  @Override
  public Optional<Repair> repair(List<Word> words, Budget screening, Budget proving) {
    int worthwhile = Math.max(1, automaton.moves().size());
    boolean isDfa = automaton.isDeterministic();
    Optional<EditedAutomaton> asDfa =
        isDfa
            ? Budget.ifAffordable(
                    () -> asDfa(Math.min(worthwhile, MOST_DFA_EDITS), screening, proving))
                .flatMap(found -> found)
            : Optional.empty();
    int most =
        Math.min(
            wantsDfa && isDfa ? 1 : MOST_NFA_EDITS,
            asDfa.map(found -> found.edits().size() - 1).orElse(worthwhile));
    Budget afresh = screening.share(Share.CREDIT).another(2 * screening.limit());
    return Budget.ifAffordable(() -> new NfaRepairSearch(this, words, afresh, proving).run(most))
        .flatMap(found -> found)
        .or(() -> asDfa)
        .map(found -> described(found, proving));
  }

  private Optional<EditedAutomaton> asDfa(int mostEdits, Budget screening, Budget proving) {
    return DfaRepairSearch.run(automaton, target, require, mostEdits, screening)
        .filter(found -> isFitRepair.test(found.toAutomaton()))
        .filter(found -> difference(found.toAutomaton(), proving).isEmpty());
  }

  Difference difference(Automaton candidate, Budget budget) {
    return Difference.between(candidate.toDfa(budget), target, budget);
  }

  /**
   * Several edits can carve a right automaton out of a large random one, so the moves that such a
   * repair leaves idle count against the answer.
   */
  private Repair described(EditedAutomaton edited, Budget proving) {
    Automaton repaired = edited.toAutomaton();
    int size = edited.edits().size();
    int weight = Math.min(automaton.moves().size(), target.size() * target.alphabet().size());
    RepairSize closeness = new RepairSize(size, weight);
    if (size > 1 && closeness.earnsCredit()) {
      int idle = Budget.ifAffordable(() -> idleMoves(repaired, proving)).orElse(weight);
      closeness = new RepairSize(size, weight - idle);
    }
    return new Repair(
        MachineWriter.lines(repaired).stripTrailing(),
        closeness,
        new AutomatonWording(automaton).changes(edited.edits()));
  }

  /** Those that nothing reaches, and in an NFA also those that it is right without. */
  private int idleMoves(Automaton right, Budget budget) {
    BitSet reachable = right.reachable();
    List<Move> needed = new ArrayList<>(right.moves());
    needed.removeIf(move -> !reachable.get(move.from()));
    for (Move move : right.isDeterministic() ? List.<Move>of() : List.copyOf(needed)) {
      needed.remove(move);
      Automaton without =
          new Automaton(right.alphabet(), right.states(), right.start(), right.accepting(), needed);
      if (!difference(without, budget).isEmpty()) {
        needed.add(move);
      }
    }
    return right.moves().size() - needed.size();
  }
}
