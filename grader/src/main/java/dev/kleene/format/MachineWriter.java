package dev.kleene.format;

import dev.kleene.automata.Automaton;
import dev.kleene.automata.Automaton.Move;
import dev.kleene.automata.Transducer;
import dev.kleene.reading.Matching;
import dev.kleene.reading.Spellings;
import dev.kleene.reading.StateNames;
import dev.kleene.text.Columns;
import dev.kleene.text.Unicode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes machines as text that {@link MachineReader} reads back. Each line ends in a line feed. */
public final class MachineWriter {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_']*+");
  private static final Pattern SET = Pattern.compile("∅|\\{[\\p{L}\\p{N}_',{}∅]+}");
  private static final Pattern PAIR =
      Pattern.compile("\\((?:" + WORD + "|∅),(?:" + WORD + "|∅)\\)");
  private static final Pattern RESERVED =
      Pattern.compile(
          "(?iu)and|or|none|nothing|is|are|on|states?|out(puts?)?|final|accept(ing)?|δ");

  private final Automaton automaton;
  private final @Nullable Transducer transducer;
  private final List<String> names;

  private MachineWriter(Automaton automaton, @Nullable Transducer transducer) {
    this.automaton = automaton;
    this.transducer = transducer;
    boolean setsDiffer =
        automaton.states().stream().map(StateNames::key).distinct().count() == automaton.size();
    boolean bare = setsDiffer && automaton.isDeterministic();
    this.names = automaton.states().stream().map(name -> name(name, bare)).toList();
  }

  /** A line for the start, one for the accepting states, and one for each state and symbol. */
  public static String lines(Automaton automaton) {
    return new MachineWriter(automaton, null).lines();
  }

  public static String lines(Transducer transducer) {
    return new MachineWriter(transducer.moves(), transducer).lines();
  }

  /** The textbook's transition table, with its columns lined up. */
  public static String table(Automaton automaton) {
    return new MachineWriter(automaton, null).table();
  }

  public static String table(Transducer transducer) {
    return new MachineWriter(transducer.moves(), transducer).table();
  }

  private String lines() {
    List<String> lines = new ArrayList<>();
    if (needsStatesLine()) {
      lines.add("states: " + String.join(", ", names));
    }
    lines.add("start: " + names.get(automaton.start()));
    if (transducer == null) {
      String accepting = list(List.copyOf(automaton.accepting()), ", ");
      lines.add(
          "accept: " + (accepting.isEmpty() ? "none" : accepting.equals("∅") ? "{∅}" : accepting));
    }
    for (int state = 0; state < automaton.size(); state++) {
      for (int symbol : automaton.movesFrom(state).stream().map(Move::symbol).distinct().toList()) {
        List<Integer> targets = automaton.targets(state, symbol);
        String label = label(symbol) + moveOutput(state, symbol, targets);
        lines.add(names.get(state) + ", " + label + " -> " + list(targets, ", "));
      }
    }
    if (transducer instanceof Transducer.Moore moore) {
      for (int state = 0; state < automaton.size(); state++) {
        lines.add("output " + names.get(state) + " = " + output(moore.stateOutputs().get(state)));
      }
    }
    return String.join("\n", lines) + "\n";
  }

  /** Whether the other lines alone would lose a state, or the order of the states. */
  private boolean needsStatesLine() {
    Set<String> mentioned = new LinkedHashSet<>();
    automaton.moves().forEach(move -> mentioned.add(automaton.name(move.from())));
    boolean onlyPlainSinks =
        automaton.states().stream()
            .allMatch(name -> mentioned.contains(name) || Matching.matches(name, "[a-z]\\d+|\\w"));
    automaton.moves().forEach(move -> mentioned.add(automaton.name(move.to())));
    String start = automaton.name(automaton.start());
    mentioned.add(start);
    long spellings = automaton.states().stream().map(Unicode::lowerCase).distinct().count();
    return !onlyPlainSinks
        || spellings < automaton.size()
        || !StateNames.inDefaultOrder(List.copyOf(mentioned), start).equals(automaton.states());
  }

  private String table() {
    List<Integer> symbols =
        new ArrayList<>(IntStream.range(0, automaton.alphabet().size()).boxed().toList());
    if (automaton.hasEpsilonMoves() || symbols.isEmpty()) {
      symbols.add(Automaton.EPSILON);
    }
    List<String> header = new ArrayList<>(List.of("δ"));
    symbols.forEach(symbol -> header.add(label(symbol)));
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (int state = 0; state < automaton.size(); state++) {
      String marks =
          (state == automaton.start() ? "→" : "")
              + (transducer == null && automaton.accepts(state) ? "*" : "");
      List<String> row =
          new ArrayList<>(List.of(" ".repeat(2 - marks.length()) + marks + names.get(state)));
      for (int symbol : symbols) {
        row.add(cell(state, symbol));
      }
      if (transducer instanceof Transducer.Moore moore) {
        row.add(output(moore.stateOutputs().get(state)));
      }
      rows.add(row);
    }
    if (transducer instanceof Transducer.Moore) {
      header.add("output");
    }
    return Columns.linedUp(rows, false);
  }

  private String cell(int state, int symbol) {
    List<Integer> targets = automaton.targets(state, symbol);
    String list = list(targets, ",");
    if (targets.size() > 1) {
      return list.contains("\"") ? list : "{" + list + "}";
    }
    return targets.isEmpty() ? "-" : list + moveOutput(state, symbol, targets);
  }

  private String list(List<Integer> states, String separator) {
    return states.stream().map(names::get).collect(Collectors.joining(separator));
  }

  private String moveOutput(int state, int symbol, List<Integer> targets) {
    return transducer instanceof Transducer.Mealy mealy
        ? "/" + output(mealy.output(new Move(state, symbol, targets.get(0))))
        : "";
  }

  private String label(int symbol) {
    String label = automaton.label(symbol);
    return Matching.matches(label, WORD) || Matching.matches(label, "\\[[\\w,]++]")
        ? label
        : quoted(label);
  }

  private static String output(String output) {
    boolean plain = Matching.matches(output, WORD) && Spellings.output(output).equals(output);
    return output.isEmpty() ? "ε" : plain ? output : quoted(output);
  }

  /** In an NFA a bare set would look like several targets, so there it is quoted. */
  private String name(String name, boolean setsAreBare) {
    boolean word =
        Matching.matches(name, WORD)
            && !Matching.matches(name, RESERVED)
            && !Spellings.isEmptySet(name);
    boolean bare =
        word
            || (setsAreBare && Matching.matches(name, SET))
            || (transducer == null && Matching.matches(name, PAIR));
    return bare && StateNames.plain(name).equals(name) ? name : quoted(name);
  }

  static String quoted(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }
}
