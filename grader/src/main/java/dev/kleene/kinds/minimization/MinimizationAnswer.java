package dev.kleene.kinds.minimization;

import dev.kleene.automata.Budget;
import dev.kleene.format.Machine;
import dev.kleene.format.MachineReader;
import dev.kleene.format.SketchedText;
import dev.kleene.kind.AnswerReader;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PassedOver;
import dev.kleene.reading.PlainText;
import dev.kleene.steps.AutomatonWork;
import dev.kleene.text.Diagnostic;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The working in an answer, and its automaton.
 *
 * @param automaton null only if there is working to mark without it
 * @param fault what kept the automaton from being read, if there is anything but working
 */
record MinimizationAnswer(
    ShownWorking working, @Nullable AutomatonWork automaton, @Nullable Diagnostic fault) {
  record Reader(AutomatonWork.Reader automata, GivenStates states, Set<Ask> asked)
      implements AnswerReader<MinimizationAnswer> {
    @Override
    public MinimizationAnswer read(String answer, Budget budget) throws UnreadableException {
      ShownWorking working = working(answer, budget);
      try {
        return new MinimizationAnswer(working, automata.read(working.rest()), null);
      } catch (UnreadableException e) {
        if (asked.isEmpty()
            || (working.isEmpty() && working.unread().isEmpty())
            || e.diagnostic().needsPerson()) {
          throw e;
        }
        String rest = working.rest().text();
        return new MinimizationAnswer(
            working,
            null,
            rest.isBlank() || automata.isBlankForm(rest, budget) ? null : e.diagnostic());
      }
    }

    private ShownWorking working(String answer, Budget budget) throws UnreadableException {
      PlainText plain = MachineReader.plain(answer, states.given.alphabet(), budget);
      return MachineReader.isJflap(answer)
          ? new ShownWorking(List.of(), Map.of(), Map.of(), List.of(), plain, plain)
          : ShownWorkingReader.read(plain, states);
    }

    /**
     * Working of the other sort than was asked for is another method, which a person must judge.
     */
    @Override
    public PassedOver passedOver(MinimizationAnswer answer) {
      ShownWorking working = answer.working;
      List<Span> aside = new ArrayList<>(working.unread());
      if (!asked.stream().allMatch(working::has)) {
        Stream.of(Ask.values())
            .filter(sort -> !asked.contains(sort) && working.has(sort))
            .forEach(sort -> aside.addAll(working.places().getOrDefault(sort, List.of())));
      }
      PassedOver own =
          asked.isEmpty()
              ? PassedOver.of(working.whole(), aside, List.of())
              : PassedOver.of(working.whole(), List.of(), aside);
      return answer.automaton == null ? own : own.and(automata.passedOver(answer.automaton));
    }

    @Override
    public boolean isBlankForm(String answer, Budget budget) {
      return automata.isBlankForm(
          asked.isEmpty() ? answer : Matching.replaceAll(answer, "(?:un)?marked:|round \\d:", ""),
          budget);
    }

    @Override
    public Optional<SketchedText> sketch(String text, Budget budget) throws UnreadableException {
      return Optional.of(automata.sketch(working(text, budget).rest()));
    }

    @Override
    public Optional<Machine> understand(String text, Budget budget) throws UnreadableException {
      MinimizationAnswer answer = read(text, budget);
      if (answer.fault != null) {
        throw new UnreadableException(answer.fault);
      }
      return Optional.ofNullable(answer.automaton).map(AutomatonWork::machine);
    }
  }
}
