package dev.kleene.kind;

import dev.kleene.automata.Budget;
import dev.kleene.automata.Transducer;
import dev.kleene.format.Machine;
import dev.kleene.format.MachineReader;
import dev.kleene.format.SketchedText;
import dev.kleene.reading.PassedOver;
import dev.kleene.regex.ExpressionReader;
import dev.kleene.regex.Notation;
import dev.kleene.text.UnreadableException;
import dev.kleene.verdict.PartType;
import dev.kleene.verdict.Status;
import dev.kleene.verdict.Verdict;
import java.util.Map;
import java.util.Optional;

/** Reads an answer that should be a machine. An expression is read too, to be refused as such. */
public record MachineAnswers(MachineReader reader, Notation notation)
    implements AnswerReader<Machine> {

  @Override
  public Machine read(String answer, Budget budget) throws UnreadableException {
    try {
      return reader.readLeniently(answer, budget);
    } catch (UnreadableException fault) {
      if (MachineReader.looksLikeMachine(answer)) {
        throw fault;
      }
      try {
        return new ExpressionAnswers(new ExpressionReader(reader.alphabet(), notation))
            .read(answer, budget);
      } catch (UnreadableException noExpressionEither) {
        throw fault;
      }
    }
  }

  @Override
  public PassedOver passedOver(Machine answer) {
    return answer.passedOver();
  }

  @Override
  public boolean isBlankForm(String answer, Budget budget) {
    return MachineReader.isBlankForm(answer);
  }

  @Override
  public Optional<Machine> understand(String text, Budget budget) throws UnreadableException {
    return Optional.of(read(text, budget));
  }

  @Override
  public Optional<SketchedText> sketch(String text, Budget budget) throws UnreadableException {
    return Optional.of(
        reader.sketch(MachineReader.plain(text, reader.alphabet(), budget), Map.of()));
  }

  /** For an answer that is not {@code wanted}, such as "a DFA". */
  public static Verdict wrongSort(Machine answer, String wanted) {
    String sort =
        answer instanceof Machine.Finite ? "an automaton without output" : "a regular expression";
    if (answer instanceof Machine.WithOutput machine) {
      sort =
          machine.transducer() instanceof Transducer.Moore ? "a Moore machine" : "a Mealy machine";
    }
    return Verdict.of(
        Status.INVALID, "Your answer is " + sort + ", but this exercise asks for " + wanted + ".");
  }

  /** Adds how the answer was understood: its {@code lines}, and the reader's notes. */
  public static Verdict withReading(Verdict verdict, Machine answer, String lines) {
    return verdict.withReadAsOneLine(lines).saying(PartType.NOTE, answer.notes());
  }
}
