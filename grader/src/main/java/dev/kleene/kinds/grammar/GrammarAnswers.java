package dev.kleene.kinds.grammar;

import dev.kleene.automata.Automaton;
import dev.kleene.automata.Budget;
import dev.kleene.format.GrammarReader;
import dev.kleene.format.Machine;
import dev.kleene.format.TypedGrammar;
import dev.kleene.kind.AnswerReader;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PassedOver;
import dev.kleene.text.UnreadableException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads an answer that should be a grammar, and shows a regular one as its automaton. */
record GrammarAnswers(GrammarReader reader, String template) implements AnswerReader<TypedGrammar> {
  @Override
  public TypedGrammar read(String answer, Budget budget) throws UnreadableException {
    return reader.read(answer, budget);
  }

  @Override
  public PassedOver passedOver(TypedGrammar answer) {
    return answer.passedOver();
  }

  @Override
  public boolean isBlankForm(String answer, Budget budget) {
    return Matching.replaceAll(template, "\\s", "").endsWith(Matching.replaceAll(answer, "\\s", ""))
        && answer.contains("->");
  }

  @Override
  public Optional<Machine> understand(String text, Budget budget) throws UnreadableException {
    TypedGrammar typed = read(text, budget);
    Optional<TypedGrammar.Irregularity> fault = typed.irregularity();
    if (fault.isPresent()) {
      throw new UnreadableException(
          "grammar-not-regular", fault.get().places().get(0), fault.get().reason(), "");
    }
    List<String> notes = Stream.concat(typed.notes().stream(), typed.doubts().stream()).toList();
    Automaton nfa = typed.grammar().toAutomaton();
    return Optional.of(
        new Machine.Finite(
            nfa, List.of(nfa.start()), Set.of(), Map.of(), notes, List.of(), typed.passedOver()));
  }
}
