package dev.kleene.kind;

import dev.kleene.automata.Budget;
import dev.kleene.format.Machine;
import dev.kleene.format.MachineReader;
import dev.kleene.reading.PassedOver;
import dev.kleene.regex.ExpressionReader;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.Optional;

/** Reads an answer that should be an expression. A JFLAP file is read as whatever it holds. */
public record ExpressionAnswers(ExpressionReader reader) implements AnswerReader<Machine> {
  @Override
  public Machine read(String answer, Budget budget) throws UnreadableException {
    if (MachineReader.isJflap(answer)) {
      return new MachineReader(reader.alphabet()).read(answer, budget);
    }
    try {
      return new Machine.Expression(reader.read(answer, budget), answer, Span.of(answer));
    } catch (UnreadableException e) {
      if (MachineReader.isGrammar(answer, reader.alphabet(), budget)) {
        throw MachineReader.grammarInstead("a regular expression");
      }
      throw MachineReader.looksLikeMachine(answer) ? automatonInstead() : e;
    }
  }

  @Override
  public Optional<Machine> understand(String text, Budget budget) throws UnreadableException {
    return Optional.of(read(text, budget));
  }

  @Override
  public PassedOver passedOver(Machine answer) {
    return answer instanceof Machine.Expression expression
        ? expression.parsed().passedOver()
        : PassedOver.NOTHING;
  }

  public static UnreadableException automatonInstead() {
    return new UnreadableException(
        "wrong-sort-of-answer",
        Span.NOWHERE,
        "It is an automaton, but this exercise asks for a regular expression.",
        "");
  }
}
