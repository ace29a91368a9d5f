package dev.kleene.kind;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Automaton;
import dev.kleene.format.MachineWriter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How an answer is entered. It holds nothing that students are not shown anyway.
 *
 * @param template the form as text. Each comment is one sentence, so that its end can be found when
 *     an LMS has lost the line ends.
 * @param blanks for {@link Layout#CELLS}
 * @param states the names that the page may offer
 * @param start the start state, if it is known beforehand
 * @param order the states that must be taken first
 */
public record Form(
    String template,
    Layout layout,
    List<Blank> blanks,
    List<String> states,
    @Nullable String start,
    List<String> order) {
  /** Which input the practice page builds. */
  public enum Layout {
    LINE,
    TEXT,
    CELLS,
    TABLE,
    PAIRS,
    ELIMINATION,
    CHAIN
  }

  /**
   * One blank of a fixed form.
   *
   * @param group its heading, which is also its column if the blanks make a grid
   * @param row its row in that grid; else empty
   * @param name the step that it holds, if the kind has steps
   * @param prefix how its line of the answer begins
   * @param choices all that it may hold; none for free text
   * @param uses the names of the steps that it is worked out from, whatever the given is. They need
   *     not have blanks.
   */
  public record Blank(
      String group,
      String row,
      String name,
      String label,
      String prefix,
      List<String> choices,
      List<String> uses) {
    public Blank(
        String group, String row, String name, String label, String prefix, List<String> choices) {
      this(group, row, name, label, prefix, choices, List.of());
    }
  }

  public static Form of(String template, Layout layout) {
    return new Form(template, layout, List.of(), List.of(), null, List.of());
  }

  public static Form of(String template, List<Blank> blanks) {
    return new Form(template, Layout.CELLS, blanks, List.of(), null, List.of());
  }

  /** For any NFA. It has one state's lines, since the number of states is part of the answer. */
  public static Form forNfa(Alphabet alphabet) {
    return of(
        "# One line for each move.\n# A move may read ε, or lead to several states.\nstart: \naccept: \n"
            + moves(List.of("q0"), alphabet, ""),
        Layout.TEXT);
  }

  /** The template for a DFA whose states are named as sets. */
  public static String forSets(String advice, Alphabet alphabet) {
    return "# %s\n# Write one line for each state and symbol, such as {X,Y}, %s -> {Z}.\nstart: \naccept: \n"
        .formatted(advice, alphabet.name(0));
  }

  /** The lines of an automaton that loops, less their targets. The writer knows what to quote. */
  public static String moves(List<String> states, Alphabet alphabet, String afterSymbol) {
    Automaton.Builder loops = new Automaton.Builder(alphabet);
    for (String name : states) {
      int state = loops.state(name);
      IntStream.range(0, alphabet.size()).forEach(symbol -> loops.move(state, symbol, state));
    }
    return MachineWriter.lines(loops.build(0))
        .lines()
        .filter(line -> line.contains(" -> "))
        .map(line -> line.substring(0, line.lastIndexOf(" -> ")) + afterSymbol + " -> \n")
        .collect(Collectors.joining());
  }
}
