package dev.kleene.web;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Automaton;
import dev.kleene.automata.Automaton.Move;
import dev.kleene.automata.Budget;
import dev.kleene.automata.SymbolRun;
import dev.kleene.automata.Transducer;
import dev.kleene.automata.Word;
import dev.kleene.format.Machine;
import dev.kleene.format.diagram.Sketch;
import dev.kleene.kind.AnswerReader;
import dev.kleene.language.Definition;
import dev.kleene.language.Description;
import dev.kleene.language.RunExplanation;
import dev.kleene.reading.Spellings;
import dev.kleene.text.Characters;
import dev.kleene.text.English;
import dev.kleene.text.Json;
import dev.kleene.text.UnreadableException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * What a student's own answer does with one word.
 *
 * @param frames one before the word and one after each symbol; none if there is no diagram
 */
record WordRun(String message, List<Frame> frames) implements Json.Fields {
  private static final int LONGEST_WORD = 1000;
  private static final int LONGEST_OUTPUT = 200;
  private static final int STEPS_FOR_A_MOVE = 10;

  /** Where the machine is after {@code symbol}, and the moves that took it there. */
  record Frame(String symbol, String name, BitSet states, List<Move> moves) implements Json.Fields {
    @Override
    public void write(JsonGenerator json) throws IOException {
      json.writeStringField("symbol", symbol);
      json.writeStringField("name", name);
      Json.strings(json, "states", states.stream().mapToObj(Integer::toString).toList());
      Json.strings(
          json,
          "edges",
          moves.stream().map(move -> move.from() + " " + move.to()).distinct().toList());
    }
  }

  static WordRun of(
      AnswerReader<?> reader, Alphabet alphabet, String answer, String typed, Budget budget) {
    String word = word(typed, alphabet);
    OptionalInt foreign = word.codePoints().filter(c -> !alphabet.contains(c)).findFirst();
    if (alphabet.hasLongSymbols() && !alphabet.spells(word)) {
      return saying(
          (English.quoted(word)
                  + " is not a word over "
                  + alphabet
                  + ". "
                  + SymbolRun.advice(alphabet, word))
              .strip());
    } else if (!alphabet.hasLongSymbols() && foreign.isPresent()) {
      return saying(
          "The alphabet " + alphabet + " has no " + Characters.show(foreign.getAsInt()) + ".");
    } else if (alphabet.word(word).length() > LONGEST_WORD) {
      return saying("Try a word of at most " + English.count(LONGEST_WORD, "symbol") + ".");
    } else if (Characters.isBlank(answer)) {
      return saying("Write your answer first.");
    }
    try {
      Optional<Machine> read = reader.understand(answer, budget);
      return read.isEmpty()
          ? saying("This answer is no expression or machine to run.")
          : run(Description.of(read.get().whole()), alphabet, alphabet.word(word), budget);
    } catch (UnreadableException e) {
      return saying("Your answer cannot be read. " + e.diagnostic().message());
    } catch (Budget.ExceededException e) {
      return saying("Your answer is too large to run on this word.");
    }
  }

  @Override
  public void write(JsonGenerator json) throws IOException {
    json.writeStringField("message", message);
    Json.objects(json, "frames", frames);
  }

  private static WordRun saying(String message) {
    return new WordRun(message, List.of());
  }

  /** Quotes and ε stand for nothing unless they are symbols, and spaces only part long symbols. */
  private static String word(String typed, Alphabet alphabet) {
    StringBuilder word = new StringBuilder();
    typed
        .codePoints()
        .filter(c -> alphabet.contains(c) || "\"“”".indexOf(c) < 0)
        .filter(c -> alphabet.hasLongSymbols() || !Characters.isBlank(c))
        .forEach(word::appendCodePoint);
    return Spellings.isEpsilon(word.toString().strip(), alphabet) ? "" : word.toString();
  }

  private static WordRun run(Description answer, Alphabet alphabet, Word word, Budget budget) {
    if (answer instanceof Description.OutputMachine machine) {
      Automaton moves = machine.transducer().moves();
      List<Frame> frames = frames(moves, word, budget);
      return new WordRun(output(machine.transducer(), word), frames);
    }
    boolean accepts =
        ((Definition.Direct) answer)
            .toNfa(alphabet, budget)
            .shortestMissedOf(only(word, alphabet).toDfa(budget), budget)
            .isEmpty();
    String verdict = (accepts ? " accepts " : " rejects ") + word.phrase() + ".";
    if (answer instanceof Definition.Machine machine) {
      List<Frame> frames = frames(machine.automaton(), word, budget);
      String path =
          RunExplanation.explain(machine.automaton(), word).map(run -> " " + run).orElse("");
      return new WordRun("Your automaton" + verdict + path, frames);
    }
    return saying("Your expression" + verdict);
  }

  private static String output(Transducer machine, Word word) {
    List<Move> path = machine.path(word);
    int[] symbols = word.symbols();
    StringBuilder written = new StringBuilder(machine.firstOutput());
    path.stream()
        .takeWhile(move -> written.length() <= 2 * LONGEST_OUTPUT)
        .forEach(move -> written.append(machine.output(move)));
    return "On %s your machine writes %s%s."
        .formatted(
            word.phrase(),
            written.isEmpty()
                ? "nothing"
                : '"' + English.shorten(written.toString(), LONGEST_OUTPUT) + '"',
            path.size() < symbols.length
                ? ", and then has no move on " + machine.moves().label(symbols[path.size()])
                : "");
  }

  /** The automaton of one word, against which membership needs no subset construction. */
  private static Automaton only(Word word, Alphabet alphabet) {
    int[] symbols = word.symbols();
    return new Automaton(
        alphabet,
        IntStream.rangeClosed(0, symbols.length).mapToObj(Integer::toString).toList(),
        0,
        List.of(symbols.length),
        IntStream.range(0, symbols.length).mapToObj(i -> new Move(i, symbols[i], i + 1)).toList());
  }

  private static List<Frame> frames(Automaton automaton, Word word, Budget budget) {
    budget.spend(STEPS_FOR_A_MOVE * (word.length() + 1L) * automaton.moves().size());
    // One state may have been added before several start states.
    if (automaton.size() > Sketch.MAX_STATES + 1) {
      return List.of();
    }
    List<BitSet> sets = automaton.run(automaton.start(), word);
    List<Frame> frames = new ArrayList<>(List.of(frame(automaton, "", sets.get(0), List.of())));
    for (int i = 0; i < word.length(); i++) {
      int symbol = word.symbol(i);
      frames.add(
          frame(
              automaton,
              automaton.label(symbol),
              sets.get(i + 1),
              leaving(automaton, sets.get(i), symbol)));
    }
    return frames;
  }

  private static Frame frame(
      Automaton automaton, String symbol, BitSet states, List<Move> reading) {
    List<Move> moves = new ArrayList<>(reading);
    moves.addAll(leaving(automaton, states, Automaton.EPSILON));
    String name =
        states.cardinality() == 1 ? automaton.name(states.nextSetBit(0)) : automaton.name(states);
    return new Frame(symbol, name, states, moves);
  }

  private static List<Move> leaving(Automaton automaton, BitSet states, int symbol) {
    return automaton.moves().stream()
        .filter(move -> move.symbol() == symbol && states.get(move.from()))
        .toList();
  }
}
