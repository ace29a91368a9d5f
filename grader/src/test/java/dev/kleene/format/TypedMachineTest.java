package dev.kleene.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Automaton;
import dev.kleene.automata.Budget;
import dev.kleene.automata.Transducer;
import dev.kleene.format.MachineReader.Expecting;
import dev.kleene.reading.StateNames;
import dev.kleene.testing.Generator;
import dev.kleene.testing.Transducers;
import dev.kleene.text.UnreadableException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedMachineTest {
  private static final Alphabet BITS = Alphabet.of("01");
  private static final MachineReader READER = new MachineReader(BITS);
  private static final String ENDS_IN_01 = "→q0 *[q2] q0.0.q0 q0.0.q1 q0.1.q0 q1.1.q2";

  /** The automaton in a form that owes nothing to the writer. */
  static String describe(Automaton automaton) {
    return "→%s *%s %s"
        .formatted(
            automaton.name(automaton.start()),
            automaton.accepting().stream().map(automaton::name).sorted().toList(),
            automaton.moves().stream()
                .map(
                    m ->
                        automaton.name(m.from())
                            + "."
                            + automaton.label(m.symbol())
                            + "."
                            + automaton.name(m.to()))
                .sorted()
                .collect(Collectors.joining(" ")));
  }

  private static String read(String text) throws UnreadableException {
    return describe(((Machine.Finite) READER.read(text)).automaton());
  }

  private static List<String> flattenings(String text) {
    return List.of(
        text,
        text.replace("\n", "\r\n"),
        text.replace("\n", "; "),
        text.replace("\n", "   "),
        text.replace("\n", " "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "start: q0\naccept: q2\nq0, 0 -> q0, q1\nq0, 1 -> q0\nq1, 1 -> q2",
        "q0,0->q0,q1\nq0,1->q0\nq1,1->q2\nstart:q0\naccept:q2",
        "Start state: q0\nFinal states: {q2}\nq0 -0,1-> q0\nq0 --0--> q1\nq1 –1→ q2",
        "start = q0\nF = {q2}\nδ(q0, 0) = {q0, q1}\nδ(q0,1)={q0}\ndelta(q1, 1) = q2\nδ(q1, 0) = ∅",
        "start: q0\naccept: q2\nq0, 0,1 -> q0\nq0, 0 → q1\n(q1, 1) => q2.",
        "M = (Q, Σ, δ, q0, F)\nQ = {q0, q1, q2}\nΣ = {0, 1}\nq0 = q0\nF = {q2}\nq0, Σ -> q0\nq0, 0 -> q1\nq1, 1 -> q2",
        "* start: q0\n* accept: q2\n* q0, 0 -> q0, q1\n* q0, 1 -> q0\n* q1, 1 -> q2",
        "- start: q₀\n- accept: q_2\n- q_{0}, 0 -> q0 q1\n- q0, 1 -> q0\n- q1, 1 -> q2",
        "start: q0\naccept: q2\nTransitions:\nq0 0 -> q0\nq0 0 -> q1\nq0 1 -> q0\nq1 1 -> q2",
        "start: q0\naccept: q2\nδ = {(q0, 0, q0), (q0, 0, q1),\n(q0, 1, q0), (q1, 1, q2)}",
        "start: q0\naccept: q2\n$\\delta(q_0, 0) = \\{q_0, q_1\\}$\n$q_0, 1 \\to q_0$\nq1, 1 -&gt; q2",
        "start: q0\naccept: q2\nq0: 0 -> {q0,q1}, 1 -> q0\nq1: 1 -> q2",
        "State on 0 x=1\n→q0 {q0,q1} q0\nq1 - q2\n*q2 - -",
        "0 1\n→q0 {q0,q1} {q0}\nq1 ∅ {q2}\n*q2 ∅ ∅",
        "δ     0       1\n->q0  q0, q1  q0\nq1    -       q2\n* q2  -       -",
        "State 1 0 ε\n→ q0 q0 {q0, q1} {}\nq1 q2 - -\nq2* - - -",
        "| δ | 0 | 1 |\n|---|:---:|---|\n| →q0 | q0, q1 | q0 |\n| q1 | | q2 |\n| *q2 | | |",
        "State/Input | 0 | 1\n------+---+---\n→q0 | {q0,q1} | q0\nq1 | - | q2\n*q2 | - | -",
        "start: q0\naccept: q2\nδ 0 1\nq0 {q0,q1} q0\nq1 - q2",
        "δ 0 1\nq0 {q0,q1} q0\nq1 - q2\nstart: q0\naccept: q2",
        "* δ 0 1\n* →q0 {q0,q1} q0\n* q1 - q2\n* *q2 - -",
      })
  void everySpellingReadsTheSameHoweverItIsFlattened(String text) throws UnreadableException {
    for (String form : flattenings(text)) {
      assertThat(read(form)).as(form).isEqualTo(ENDS_IN_01);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\t0\t1\n→q0\tq0,q1\tq0\nq1\t\tq2\n*q2\t\t",
        "\t0\t1   →q0\tq0,q1\tq0   q1\t\tq2   *q2\t\t",
        "0\t1\n→q0\tq0,q1\tq0\nq1\t\tq2\n*q2",
        "\t\t0\t1\n→\tq0\tq0,q1\tq0\n\tq1\t\tq2\n*\tq2\t\t",
        "state 0 1 accepting?\nq0 (start) q0,q1 q0 no\nq1 - q2 no\nq2 - - yes",
        "```\n# ends in 01\nstart q0\naccept q2\nq0 0 q0\nq0, 0, q1 // guess\nq0 1 q0\nq1 1 q2\n```",
        "1. start: q0\n2. accept: q2\n3. q0 -> q0 on 0, 1\n4. q0 -> q1: 0\n5. q1 -> q2 on 1",
        "→q0, 0 -> q0, q1\nq0, 1 -> q0\nq1, 1 -> q2\n*q2",
        "My NFA:\nstart:\nq0\naccept:\nq2\nq0, 0 -> q0,\nq1\nq0, 1, q0\nq1, 1 -> q2",
        "start: q0, accept: q2, q0, 0 -> q0, q1, q0, 1 -> q0, q1, 1 -> q2",
      })
  void spellingsThatNeedTheirLayout(String text) throws UnreadableException {
    assertThat(read(text)).isEqualTo(ENDS_IN_01);
  }

  @Test
  void statesMayBeNamedLikeSymbolsKeywordsOrPairs() throws UnreadableException {
    for (String form : flattenings("start: 0\naccept: 1\n0, 0 -> 0, 1\n0, 1 -> 0\n1, 0,1 -> 1")) {
      assertThat(read(form)).as(form).isEqualTo("→0 *[1] 0.0.0 0.0.1 0.1.0 1.0.1 1.1.1");
    }
    for (String form : flattenings("0 1\n→0 0 1\n*1 1 0")) {
      assertThat(read(form)).as(form).isEqualTo("→0 *[1] 0.0.0 0.1.1 1.0.1 1.1.0");
    }
    for (String form :
        flattenings("start: start\naccept: accept\nstart, 0 -> accept\naccept, 1 -> even-odd")) {
      assertThat(read(form))
          .as(form)
          .isEqualTo("→start *[accept] accept.1.even-odd start.0.accept");
    }
    assertThat(read("start: (a,x); accept: (b,x); (a,x), 0 -> (b, x)"))
        .isEqualTo("→(a,x) *[(b,x)] (a,x).0.(b,x)");
    assertThat(read("start: a accept: a, 0 -> b")).isEqualTo("→a *[] a.0.b");
    assertThat(read("start: S; accept: F; S, eps -> F; F -λ-> Q; Q, e -> S"))
        .isEqualTo("→S *[F] F.ε.Q Q.ε.S S.ε.F");
  }

  @Test
  void rowHeadsDecideWhetherASetIsOneState() throws UnreadableException {
    assertThat(read("0 1\n→{A} {B,A} ∅\n*{A, B} [A,B] A\n{} {} {}"))
        .isEqualTo("→{A} *[{A,B}] {A,B}.0.{A,B} {A,B}.1.{A} {A}.0.{A,B} {A}.1.∅ ∅.0.∅ ∅.1.∅");
    assertThat(read("start: {A}; accept: {{A,B},{B}}; {A}, 0 -> {A,B}; {A}, 1 -> {B}"))
        .isEqualTo("→{A} *[{A,B}, {B}] {A}.0.{A,B} {A}.1.{B}");
    String oneRow = "0 1\n→A {A,B} A";
    assertThat(read(oneRow)).isEqualTo("→A *[] A.0.A A.0.B A.1.A");
    Machine.Finite subsets =
        (Machine.Finite) new MachineReader(BITS, Expecting.SETS_AS_STATES).read(oneRow);
    assertThat(subsets.automaton().states()).containsExactly("A", "{A,B}");
    assertThat(subsets.described()).containsExactly(0);
    assertThat(StateNames.members("[B, A]")).contains(List.of("B", "A"));
    assertThat(StateNames.members("q0")).isEmpty();
  }

  @Test
  void saysWhatWasReadAsMeant() throws UnreadableException {
    assertThat(READER.read("start: q0\naccept: q0\nQ0, 0 -> q0").notes())
        .containsExactly("q0 and Q0 were read as one state.");
    assertThat(read("start: q0\naccept: q0\nQ0, 0 -> q1\nq0, 1 -> q0\nQ1, 0 -> q0"))
        .isEqualTo("→Q0 *[Q0] Q0.0.Q1 Q0.1.Q0 Q1.0.Q0");
    assertThat(READER.read("start: a; accept: c; a, 0 -> b").notes())
        .containsExactly("No move mentions the accepting state c.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          accept: a; a, 0 -> a                  ¦ has no start state
          start: a, b; a, 0/1 -> b              ¦ more than one start state: a and b
          start: a; a, 2 -> a                   ¦ reads "2", which is not in the alphabet {0, 1}
          start: a; a -> b                      ¦ "a -> b" is not a move
          start: a; a, 0 -> a c7                ¦ "c7" is not a state
          start: a # first a, 0 -> a            ¦ is not a move
          δ 0 1; →a b; *b a b                   ¦ The row "→a b" does not fit
          δ 0 1; →a a a; b a b; a b b           ¦ which already has a row for a
          δ 0 1 →a b *b a b                     ¦ Not understood: "→a b *b"
          S -> 0S | 1                           ¦ It is a grammar
          δ a b; →p p p                         ¦ reads "a"
          start: a; a, 0/1 -> a; a, 1 -> a      ¦ The move from a on 1 has no output
          start: a; a, 0/1 -> a; a, 0/1 -> b    ¦ more than one move from a on 0
          start: a; a, 0/1 -> a; a, 0/0 -> a    ¦ has two different outputs
          start: a; a, 0 -> b; output a = 1     ¦ State b has no output
          start: a; a, ε -> a; output a = 1     ¦ reads no symbol
          """)
  void faultsNameTheirCause(String text, String cause) {
    assertThatThrownBy(() -> READER.read(text))
        .isInstanceOf(UnreadableException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aLenientReadingLosesOnlyTheUnreadableLine() throws UnreadableException {
    for (String form :
        flattenings("start: q0\naccept: q2\nq0, 0 -> q0, q1\nq1, 0 ?? q1\nq0, 1 -> q0\nq1, 1 -> q2")
            .subList(0, 3)) {
      Machine.Finite machine = (Machine.Finite) READER.readLeniently(form, Budget.standard());
      assertThat(describe(machine.automaton())).isEqualTo(ENDS_IN_01);
      assertThat(machine.skipped())
          .map(fault -> fault.span().in(form))
          .containsExactly("q1, 0 ?? q1");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "start: a\na, 0/x -> a\na, 1/y -> b\nb, 0,1/x -> a",
        "start: a\na -0/x-> a\na, 1 -> b/y\nδ(b, 0) = (a, x)\nb, 1 -> a, x",
        "start: a\na, 0 -> a\na, 1 -> b\nb, 0,1 -> a\nλ(a, 0) = x\nλ(a, 1) = y\nλ(b, 0) = x\nλ(b, 1) = x",
        "δ 0 1\n→a a/x b/y\nb a, x (a,x)",
        "start: a\na, 0 -> a\na, 1 -> b\nb, 0,1 -> a\noutput a = x\noutput b = y",
        "start: a\noutputs: a = x, b = y\na, 0 -> a\na, 1 -> b\nb, 0,1 -> a",
        "start: a\nλ(a) = x\noutput(b) = y\na, 0 -> a\na, 1 -> b\nb, 0,1 -> a",
        "state 0 1 output\n→a a b x\nb a a y",
        "δ λ 0 1\n→a x a b\nb y a a",
        "0 1\n→a/x a b\nb/y a a",
      })
  void machinesWithOutput(String text) throws UnreadableException {
    for (String form : flattenings(text)) {
      Machine machine = new MachineReader(BITS, Expecting.OUTPUT).read(form);
      assertThat(Transducers.written(((Machine.WithOutput) machine).transducer(), "011101"))
          .as(form)
          .isEqualTo("xyxyxy");
    }
  }

  @Test
  void whatIsWrittenReadsBack() throws UnreadableException {
    Generator generator = new Generator(4);
    List<String> names =
        List.of(
            "q0",
            "Q0",
            "q_0",
            "0",
            "1",
            "a",
            "e",
            "F",
            "S",
            "start",
            "accept",
            "output",
            "none",
            "∅",
            "{a}",
            "{a,e}",
            "{e,a}",
            "q1,p1",
            "two words",
            "it's",
            "a\"b",
            "δ",
            "d",
            "q");
    for (int i = 0; i < 500; i++) {
      Alphabet alphabet = generator.alphabet();
      int size = 1 + generator.below(4);
      Automaton shape =
          i % 2 == 0 ? generator.dfa(alphabet, size) : generator.nfa(alphabet, size, true);
      int first = generator.below(names.size());
      List<String> states =
          IntStream.range(first, first + size).mapToObj(n -> names.get(n % names.size())).toList();
      Automaton automaton =
          new Automaton(alphabet, states, generator.below(size), shape.accepting(), shape.moves());
      for (String text : List.of(MachineWriter.lines(automaton), MachineWriter.table(automaton))) {
        assertThatCode(() -> new MachineReader(alphabet).read(text))
            .as(text)
            .doesNotThrowAnyException();
        Automaton back = ((Machine.Finite) new MachineReader(alphabet).read(text)).automaton();
        assertThat(describe(back)).as(text).isEqualTo(describe(automaton));
        assertThat(back.states()).as(text).containsExactlyInAnyOrderElementsOf(states);
      }
    }
  }

  @Test
  void machinesWithOutputReadBack() throws UnreadableException {
    Generator generator = new Generator(5);
    for (int i = 0; i < 100; i++) {
      Transducer machine =
          Transducers.random(generator, generator.alphabet(), 1 + generator.below(4), i % 2 == 0);
      if (machine.moves().moves().isEmpty() && machine instanceof Transducer.Mealy) {
        continue; // no output is written anywhere, so it is a plain automaton
      }
      for (String text : List.of(MachineWriter.lines(machine), MachineWriter.table(machine))) {
        MachineReader reader = new MachineReader(machine.moves().alphabet(), Expecting.OUTPUT);
        assertThatCode(() -> reader.read(text)).as(text).doesNotThrowAnyException();
        Machine back = reader.read(text);
        assertThat(MachineWriter.lines(((Machine.WithOutput) back).transducer()))
            .isEqualTo(MachineWriter.lines(machine));
      }
    }
  }

  @Test
  void infersTheAlphabet() throws UnreadableException {
    assertThat(MachineReader.inferAlphabet("start: p; p, b,a -> r; r, ε -> p").characters())
        .isEqualTo("ab");
    assertThat(MachineReader.inferAlphabet("δ 0 1 2\n→A A - -").characters()).isEqualTo("012");
    assertThat(MachineReader.inferAlphabet("alphabet: b, a; start: p; p, a -> p").characters())
        .isEqualTo("ba");
  }

  @Test
  void tellsAutomataFromExpressions() {
    assertThat(List.of("q0,0->q1", "0 1\n→A A A", "δ(A,0)=A", "start: A", "<?xml "))
        .allMatch(MachineReader::looksLikeMachine);
    assertThat(List.of("(0+1)*01", "R = d(a+b)*", "0<sup>*</sup>", "[a-d]+"))
        .noneMatch(MachineReader::looksLikeMachine);
  }

  @Test
  void damagedTextIsReadOrRefusedButNeverCrashes() {
    Generator generator = new Generator(6);
    List<String> parts =
        List.of(
            "start:",
            "accept:",
            "output",
            "states:",
            "a",
            "b",
            "0",
            "1",
            "ε",
            "δ",
            "λ",
            "(",
            ")",
            "{",
            "}",
            "{a,b}",
            "∅",
            ",",
            "->",
            "-",
            "*",
            "|",
            "/",
            "=",
            ":",
            "\t",
            "\n",
            "\n",
            "\"",
            "\"\"",
            "a, 0 -> b",
            "δ 0 1\n",
            "→a a b\n");
    int read = 0;
    for (int i = 0; i < 4000; i++) {
      String text =
          IntStream.range(0, 1 + generator.below(12))
              .mapToObj(n -> generator.oneOf(parts))
              .collect(Collectors.joining(i % 2 == 0 ? " " : ""));
      try {
        new MachineReader(BITS, generator.oneOf(List.of(Expecting.values())))
            .readLeniently(text, Budget.standard());
        read++;
      } catch (UnreadableException e) {
        assertThat(e.diagnostic().span().end()).isBetween(0, text.length());
      }
    }
    assertThat(read).isPositive();
  }
}
