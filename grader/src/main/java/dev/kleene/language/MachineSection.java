package dev.kleene.language;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Automaton;
import dev.kleene.automata.Automaton.Move;
import dev.kleene.automata.Transducer;
import dev.kleene.reading.Matching;
import dev.kleene.reading.Spellings;
import dev.kleene.reading.StateNames;
import dev.kleene.text.Spelling;
import dev.kleene.yaml.Fault;
import dev.kleene.yaml.Fields;
import dev.kleene.yaml.Findings;
import dev.kleene.yaml.Node;
import dev.kleene.yaml.Node.Entry;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the value of {@code automaton}, {@code moore} or {@code mealy}. */
final class MachineSection {
  static final List<String> AUTOMATON_KEYS = List.of("start", "accept", "states", "transitions");
  static final List<String> MOORE_KEYS = List.of("start", "outputs", "states", "transitions");
  static final List<String> MEALY_KEYS = List.of("start", "states", "transitions");

  private record Arrow(String from, int symbol, String output, String to, Node label) {}

  private final Fields fields;
  private final Findings findings;
  private final Alphabet alphabet;
  private final Map<String, List<Node>> mentions = new LinkedHashMap<>();
  private final List<String> rows = new ArrayList<>();
  private final List<Arrow> arrows = new ArrayList<>();
  private final Automaton.Builder builder;

  private MachineSection(Node node, List<String> keys, Alphabet alphabet, Findings findings)
      throws Fault {
    this.fields = new Fields(node, keys, findings);
    this.findings = findings;
    this.alphabet = alphabet;
    this.builder = new Automaton.Builder(alphabet);
  }

  static Definition.Machine automaton(Node node, Alphabet alphabet, Findings findings)
      throws Fault {
    MachineSection section = new MachineSection(node, AUTOMATON_KEYS, alphabet, findings);
    List<Integer> starts = section.readMoves(false);
    for (Node state : section.fields.required("accept").items()) {
      section.builder.accept(section.existing(state, "accepting"));
    }
    List<Integer> rows =
        section.fields.get("states") != null
            ? List.of()
            : section.rows.stream().map(section.builder::state).toList();
    return new Definition.Machine(section.finish(starts), rows);
  }

  static Transducer moore(Node node, Alphabet alphabet, Findings findings) throws Fault {
    MachineSection section = new MachineSection(node, MOORE_KEYS, alphabet, findings);
    List<Integer> start = section.readMoves(false);
    section.requireDeterministic();
    Node table = section.fields.required("outputs");
    Map<Integer, String> outputs = new HashMap<>();
    for (Entry entry : table.pairs("{q0: 0, q1: 1}")) {
      outputs.put(
          section.existing(entry.key(), "output's"),
          Spellings.output(entry.value().text().strip()));
    }
    Automaton moves = section.finish(start);
    List<String> inOrder = new ArrayList<>();
    for (int state = 0; state < moves.size(); state++) {
      if (!outputs.containsKey(state)) {
        findings.add(
            table.fault(
                "the state " + moves.name(state) + " has no output", "Give each state one."));
      }
      inOrder.add(outputs.getOrDefault(state, ""));
    }
    return new Transducer.Moore(moves, inOrder);
  }

  static Transducer mealy(Node node, Alphabet alphabet, Findings findings) throws Fault {
    MachineSection section = new MachineSection(node, MEALY_KEYS, alphabet, findings);
    List<Integer> start = section.readMoves(true);
    section.requireDeterministic();
    Map<Move, String> outputs = new HashMap<>();
    for (Arrow arrow : section.arrows) {
      Move move =
          new Move(
              section.builder.state(arrow.from), arrow.symbol, section.builder.state(arrow.to));
      outputs.put(move, arrow.output);
    }
    return new Transducer.Mealy(section.finish(start), outputs);
  }

  /**
   * Reads the states and the moves, and returns the start states. A machine with output keeps the
   * order of its rows; an automaton has the order that constructions number it in.
   */
  private List<Integer> readMoves(boolean withOutput) throws Fault {
    Node transitions = fields.get("transitions");
    for (Entry row : transitions == null ? List.<Entry>of() : transitions.pairs("q0: {0: q1}")) {
      String from = findings.attempt(() -> mention(row.key()), "");
      rows.add(from);
      for (Entry cell :
          findings.attempt(() -> row.value().pairs("{0: q1, 1: [q0, q1]}"), List.<Entry>of())) {
        try {
          readCell(from, cell, withOutput);
        } catch (Fault fault) {
          findings.add(fault);
        }
      }
    }
    Node start = fields.required("start");
    if (start.items().isEmpty()) {
      throw start.fault("a machine needs a start state", "");
    }
    Node startName = start.items().get(0);
    Node listed = fields.get("states");
    if (listed == null && mentions.isEmpty()) {
      for (Node state : start.items()) {
        mention(state);
      }
    }
    List<String> order =
        listed != null
            ? listedStates(listed)
            : fields.get("accept") == null
                ? Stream.concat(rows.stream(), mentions.keySet().stream()).distinct().toList()
                : StateNames.inDefaultOrder(List.copyOf(mentions.keySet()), startName.text());
    order.forEach(builder::state);
    arrows.forEach(
        arrow -> builder.move(builder.state(arrow.from), arrow.symbol, builder.state(arrow.to)));
    Set<Integer> starts = new LinkedHashSet<>();
    for (Node state : start.items()) {
      starts.add(existing(state, "start"));
    }
    return List.copyOf(starts);
  }

  private void readCell(String from, Entry cell, boolean withOutput) throws Fault {
    if (cell.value().isAbsent()) {
      throw cell.key()
          .fault(
              "the move on " + cell.key().value() + " has no target",
              "Name one, or leave the move out. For two symbols, write '0,1': q1.");
    }
    List<String> targets = new ArrayList<>();
    for (Node target : cell.value().items()) {
      targets.add(mention(target));
    }
    String label = cell.key().value();
    int slash =
        withOutput
            ? label.indexOf('/', Math.max(1, alphabet.longSymbolAt(label, 0)))
            : label.length();
    if (slash < 0) {
      throw cell.key()
          .fault(
              "this move has no output",
              "Write the symbol, a slash and the output: " + label + "/1.");
    }
    String output = withOutput ? Spellings.output(label.substring(slash + 1).strip()) : "";
    String input = label.substring(0, slash).strip();
    for (String part : input.length() > 1 ? alphabet.split(input, ",") : List.of(input)) {
      int symbol = symbol(new Node.Scalar(part.strip(), true, "", cell.key().place()));
      targets.forEach(to -> arrows.add(new Arrow(from, symbol, output, to, cell.key())));
    }
  }

  private int symbol(Node label) throws Fault {
    int[] word = label.word(alphabet).symbols();
    if (word.length > 1) {
      throw label.fault(
          "a move reads one symbol, not \"" + label.text() + "\"",
          "For either of two symbols, write '0,1'.");
    }
    return word.length == 0 ? Automaton.EPSILON : word[0];
  }

  private String mention(Node state) throws Fault {
    String name = state.text().strip();
    if (name.isEmpty()) {
      throw state.fault("a state needs a name", "");
    } else if (name.contains(",") && !Matching.matches(name, "[{\\[(].*")) {
      throw state.fault(
          "\"" + name + "\" reads as one state", "Write several as a list: [" + name + "].");
    }
    mentions.computeIfAbsent(name, unused -> new ArrayList<>()).add(state);
    return name;
  }

  private List<String> listedStates(Node listed) throws Fault {
    List<String> order = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Node item : listed.nonEmpty().items()) {
      if (seen.add(mention(item))) {
        order.add(item.text().strip());
      } else {
        findings.add(item.fault("the state " + item.text() + " is listed twice", "Remove one."));
      }
    }
    mentions.forEach(
        (name, places) -> {
          if (!seen.contains(name)) {
            findings.add(
                places
                    .get(0)
                    .fault(
                        "the state " + name + " is not in states", Spelling.suggest(name, order)));
          }
        });
    return order;
  }

  private int existing(Node state, String role) throws Fault {
    String name = state.text().strip();
    if (!mentions.containsKey(name)) {
      String hint =
          name.contains(",")
              ? "Write several as a list: [" + name + "]."
              : Spelling.suggest(name, mentions.keySet());
      findings.add(state.fault("the " + role + " state " + name + " does not exist", hint));
      return builder.state(name);
    }
    return builder.state(mention(state));
  }

  private void requireDeterministic() throws Fault {
    Node start = fields.required("start");
    if (start.items().size() > 1) {
      throw start.fault("a machine with output has one start state", "");
    }
    Set<String> seen = new HashSet<>();
    for (Arrow arrow : arrows) {
      if (arrow.symbol == Automaton.EPSILON || !seen.add(arrow.symbol + " " + arrow.from)) {
        findings.add(
            arrow.label.fault(
                "a machine with output must be deterministic",
                "Give " + arrow.from + " one move for each symbol, and no ε-move."));
      }
    }
  }

  private Automaton finish(List<Integer> starts) {
    Automaton written = builder.build(starts.get(0));
    Automaton automaton = starts.size() == 1 ? written : written.startingAtAny(starts);
    BitSet reachable = automaton.reachable();
    mentions.forEach(
        (name, places) -> {
          Fault remark = remarkOn(name, places, reachable.get(builder.state(name)));
          if (remark != null) {
            findings.warn(remark);
          }
        });
    return automaton;
  }

  private @Nullable Fault remarkOn(String name, List<Node> places, boolean reachable) {
    if (places.size() == 1) {
      List<String> others =
          mentions.keySet().stream().filter(other -> !other.equals(name)).limit(1000).toList();
      String hint =
          Spelling.nearest(name, others)
              .map(near -> "Is it a typo for " + near + "?")
              .orElse("Is it a typo?");
      return places.get(0).fault("the state " + name + " is named only once", hint);
    }
    return reachable
        ? null
        : places.get(0).fault("the state " + name + " is unreachable from the start", "");
  }
}
