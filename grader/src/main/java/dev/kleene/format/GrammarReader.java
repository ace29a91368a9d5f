package dev.kleene.format;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Budget;
import dev.kleene.format.tools.JflapGrammar;
import dev.kleene.reading.PlainText;
import dev.kleene.text.Diagnostic;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.Collections;

/** The one way in for a typed grammar or a JFLAP grammar file. */
public record GrammarReader(Alphabet alphabet) {
  public TypedGrammar read(String text, Budget budget) throws UnreadableException {
    if (!MachineReader.isToolFile(text)) {
      return read(MachineReader.plain(text, alphabet, budget));
    } else if (!JflapGrammar.isIn(text)) {
      throw wrongSort();
    }
    try {
      TypedGrammar read = read(PlainText.verbatim(JflapGrammar.typed(text), alphabet, budget));
      return new TypedGrammar(
          read.grammar(),
          Collections.nCopies(read.places().size(), Span.NOWHERE),
          read.notes(),
          read.passedOver(),
          read.startStated());
    } catch (UnreadableException e) {
      Diagnostic fault = e.diagnostic();
      Diagnostic unplaced = new Diagnostic(fault.code(), Span.NOWHERE, fault.cause(), fault.hint());
      throw new UnreadableException(fault.needsPerson() ? unplaced.forPerson() : unplaced);
    }
  }

  private TypedGrammar read(PlainText plain) throws UnreadableException {
    RuleLines lines = RuleLines.of(plain);
    if (lines.rules().isEmpty()) {
      Diagnostic none =
          new Diagnostic(
              "no-rules",
              Span.NOWHERE,
              "It holds no rule of a grammar.",
              "Write rules as in S -> " + alphabet.name(0) + " S | ε.");
      throw MachineReader.looksLikeMachine(plain.typed()) && lines.hasMoves()
          ? wrongSort()
          : new UnreadableException(lines.unread().size() > 1 ? none.forPerson() : none);
    }
    return new RuleParser(plain, lines).parse();
  }

  private static UnreadableException wrongSort() {
    return new UnreadableException(
        "wrong-sort-of-answer",
        Span.NOWHERE,
        "It is an automaton or an expression, but this exercise asks for a grammar.",
        "");
  }
}
