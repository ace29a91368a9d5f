package dev.kleene.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Automaton;
import dev.kleene.automata.Budget;
import dev.kleene.format.MachineReader.Expecting;
import dev.kleene.format.diagram.Diagram;
import dev.kleene.format.diagram.JflapWriter;
import dev.kleene.format.diagram.Point;
import dev.kleene.format.diagram.Sketch;
import dev.kleene.kind.AnswerReader;
import dev.kleene.testing.Fixtures;
import dev.kleene.text.UnreadableException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A text as the editor needs it: a machine however unfinished, and all that is not the machine. */
class SketchTest {
  private static final Alphabet BITS = Alphabet.of("01");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          states: p, q                                | p q |
          accept: q                                   | *q |
          start: p, q; p, ε -> q                      | →p →q | 0--1
          p, 0 -> q; output q = x                     | p q/x | 0-0-1
          start: p; p, 0/x -> q; p, 0/y -> q; q, 1 -> p | →p q | 0-0/x-1 0-0/y-1 1-1-0
          start: p; p, 0 -> p; λ(p, 0) = x            | →p | 0-0/x-0
          """)
  void anUnfinishedMachineIsRead(String text, String states, String moves) throws Exception {
    Sketch sketch = sketch(text).sketch();
    assertThat(sketch.states())
        .map(state -> (state.start() ? "→" : "") + (state.accepting() ? "*" : "") + state.caption())
        .containsExactly(states.split(" "));
    assertThat(sketch.arcs())
        .map(
            arc ->
                arc.from()
                    + "-"
                    + arc.symbol()
                    + (arc.output() == null ? "" : "/" + arc.output())
                    + "-"
                    + arc.to())
        .containsExactly(moves == null ? new String[0] : moves.split(" "));
  }

  /** Runs and hints name states by their order, so that must agree too. */
  @Test
  void itIsTheMachineThatIsGraded() throws Exception {
    Path cases = Path.of("grader/src/test/resources/reading/machines");
    int compared = 0;
    for (String row : Files.readAllLines(cases.resolve("expected.tsv"))) {
      String[] cells = row.split("\t", -1);
      if (cells[1].equals("correct")) {
        String exercise = Files.readString(cases.resolve(cells[0].replaceFirst("\\w+$", "yaml")));
        AnswerReader<?> reader = Fixtures.grader(exercise).exercise().problem().reader();
        String text = Files.readString(cases.resolve(cells[0]));
        if (reader.understand(text, Budget.standard()).orElseThrow()
                instanceof Machine.Finite finite
            && finite.starts().size() == 1) {
          Automaton graded = finite.automaton();
          Sketch sketch = reader.sketch(text, Budget.standard()).orElseThrow().sketch();
          assertThat(sketch.diagram()).as(cells[0]).isEqualTo(Diagram.of(graded));
          compared++;
        }
      }
    }
    assertThat(compared).isGreaterThan(5);
  }

  @Test
  void allElseKeepsItsPlace() throws Exception {
    SketchedText read =
        sketch(
            """
            Name: Ada Byron
            start: p
            alphabet: 0, 1
            accept: q  # odd so far
            # the second state
            - q, 1 -> p
            q, 7 -> p
            q, 0 ->
            p, 0 -> q; p,
            Thanks for reading
            """);
    assertThat(read.inLines()).isTrue();
    assertThat(read.others())
        .map(
            other ->
                other.anchor().line()
                    + other.anchor().state()
                    + (other.trailing() ? " + " : " ^ ")
                    + other.text())
        .containsExactly(
            "TOP ^ Name: Ada Byron",
            "ACCEPT ^ alphabet: 0, 1",
            "ACCEPT + # odd so far",
            "MOVEq ^ # the second state",
            "MOVEp ^ q, 7 -> p",
            "MOVEp ^ q, 0 ->",
            "MOVEp ^ p,",
            "BOTTOM ^ Thanks for reading");
  }

  @Test
  void workingWithinAMoveBecomesACommentAndItsShortNameALine() throws Exception {
    String exercise =
        "kind: subset-construction\nalphabet: [a]\ngiven: {automaton: {start: s, accept: t, transitions: {s: {a: [s, t]}}}}";
    String text = "P = {s}\nstart: P\nε-closure(move(P,a)) = {s,t} = R\n";
    assertThat(
            Fixtures.grader(exercise)
                .exercise()
                .problem()
                .reader()
                .sketch(text, Budget.standard())
                .orElseThrow()
                .others())
        .map(SketchedText.OtherText::text)
        .containsExactly("P = {s}", "# ε-closure(move(P,a)) = {s,t} = R", "R = {s,t}");
  }

  @Test
  void aTableLeavesItsCommentsAndNotItsFrame() throws Exception {
    SketchedText read =
        sketch(
            "\\begin{tabular}{c|cc}\n & 0 & 1 \\\\ \\hline\n→p & p & q \\\\\n*q & q & p\n\\end{tabular}\n# by parity");
    assertThat(read.inLines()).isFalse();
    assertThat(read.sketch().arcs()).hasSize(4);
    assertThat(read.others()).map(SketchedText.OtherText::text).containsExactly("# by parity");
  }

  @Test
  void twoMachinesAreNotDrawnAsOne() {
    assertThatThrownBy(
            () -> sketch("start: p\naccept: p\np, 0 -> p\nor\nstart: r\naccept: r\nr, 1 -> r"))
        .hasMessageContaining("more than one machine");
  }

  @Test
  void aJflapFileKeepsItsPlacesAndTheMovesThatCannotBeRead() throws Exception {
    SketchedText read =
        sketch(
            """
            <structure><type>fa</type>
            <state id="0" name="p"><x>61.5</x><y>80.0</y><initial/></state>
            <state id="1" name="r"><x>NaN</x><y>1</y></state>
            <transition><from>0</from><to>1</to><read>z</read></transition></structure>
            """);
    assertThat(read.places()).isEqualTo(Map.of("p", new Point(61.5, 80)));
    assertThat(read.others())
        .map(SketchedText.OtherText::text)
        .containsExactly("\"p\", \"z\" -> \"r\"");
  }

  @Test
  void severalStartsAreSavedAsOneAndNoStateIsOffJflapsCanvas() throws Exception {
    Sketch drawn = sketch("start: p, q").sketch();
    SketchedText saved =
        sketch(JflapWriter.write(drawn, List.of(new Point(0, -10), new Point(0, 90))));
    assertThat(saved.sketch().states())
        .filteredOn(Diagram.State::start)
        .map(Diagram.State::name)
        .containsExactly("start");
    assertThat(saved.sketch().arcs()).map(Sketch.Arc::symbol).containsExactly("", "");
    assertThat(saved.places())
        .isEqualTo(
            Map.of("start", new Point(40, 90), "p", new Point(170, 40), "q", new Point(170, 140)));
  }

  private static SketchedText sketch(String text) throws UnreadableException {
    return new MachineReader(BITS, Expecting.ANYTHING)
        .sketch(MachineReader.plain(text, BITS, Budget.standard()), Map.of());
  }
}
