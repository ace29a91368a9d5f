package dev.kleene.steps;

import dev.kleene.automata.Budget;
import dev.kleene.format.Machine;
import dev.kleene.format.MachineReader;
import dev.kleene.format.SketchedText;
import dev.kleene.kind.AnswerReader;
import dev.kleene.reading.PassedOver;
import dev.kleene.reading.PlainText;
import dev.kleene.text.UnreadableException;
import java.util.Optional;

/** An automaton as far as it could be read, and the working that stood around it. */
public record AutomatonWork(SideWork sideWork, Machine machine) {
  public record Reader(MachineReader machines) implements AnswerReader<AutomatonWork> {
    @Override
    public AutomatonWork read(String answer, Budget budget) throws UnreadableException {
      return read(MachineReader.plain(answer, machines.alphabet(), budget));
    }

    /** For a text from which a kind has taken its own working. */
    public AutomatonWork read(PlainText plain) throws UnreadableException {
      SideWork sideWork = sideWork(plain);
      Machine machine = machines.readLeniently(sideWork.automaton(), sideWork.names());
      return new AutomatonWork(
          machine instanceof Machine.Finite finite ? sideWork.with(finite.sets()) : sideWork,
          machine);
    }

    public SketchedText sketch(PlainText plain) throws UnreadableException {
      SideWork sideWork = sideWork(plain);
      return machines.sketch(sideWork.automaton(), sideWork.names());
    }

    private SideWork sideWork(PlainText plain) {
      return SideWork.in(plain, machines.expecting() == MachineReader.Expecting.SETS_AS_STATES);
    }

    @Override
    public PassedOver passedOver(AutomatonWork work) {
      return work.sideWork().passedOver().and(work.machine().passedOver());
    }

    @Override
    public boolean isBlankForm(String answer, Budget budget) {
      return MachineReader.isBlankForm(answer);
    }

    @Override
    public Optional<SketchedText> sketch(String text, Budget budget) throws UnreadableException {
      return Optional.of(sketch(MachineReader.plain(text, machines.alphabet(), budget)));
    }

    @Override
    public Optional<Machine> understand(String text, Budget budget) throws UnreadableException {
      return Optional.of(read(text, budget).machine());
    }
  }
}
