package dev.kleene.bench;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.automata.Budget;
import dev.kleene.automata.Share;
import dev.kleene.kind.Exercise;
import dev.kleene.kind.Grader;
import dev.kleene.language.Referee;
import dev.kleene.solution.Statements;
import dev.kleene.testing.Fixtures;
import dev.kleene.verdict.Status;
import dev.kleene.verdict.Verdict;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What is charged to stop the worst answers must not stop a right one that is merely long. */
class LargeAnswersTest {
  private static final String EVEN = "kind: dfa\nalphabet: 01\ntarget: {regex: '((0+1)(0+1))*'}";

  static Stream<Named<String>> cycles() {
    return Stream.of(
        Named.of("moves", "start: q0\n" + accepting(3_200) + cycle(3_200, "q%d, 0,1 -> q%d\n")),
        Named.of(
            "a table",
            "start: q0\n" + accepting(4_400) + "δ 0 1\n" + cycle(4_400, "q%d q%d q%2$d\n")),
        Named.of(
            "Markdown",
            "start: q0\n"
                + accepting(3_200)
                + "| | 0 | 1 |\n|-|-|-|\n"
                + cycle(3_200, "| q%d | q%d | q%2$d |\n")),
        Named.of(
            "DOT",
            "digraph { s [shape=point]; s -> q0;\n"
                + cycle(6_000, "q%d -> q%d [label=\"0,1\"];\n")
                + lines(3_000, i -> "q" + 2 * i + " [shape=doublecircle];\n")
                + "}"),
        Named.of(
            "Mermaid",
            "stateDiagram-v2\n[*] --> q0\n"
                + cycle(6_000, "q%d --> q%d: 0,1\n")
                + lines(3_000, i -> "q" + 2 * i + " --> [*]\n")),
        Named.of(
            "TikZ",
            "\\begin{tikzpicture}\n"
                + lines(
                    3_000,
                    i ->
                        "\\node[state%s%s] (q%d) {$q_{%3$d}$};\n"
                            .formatted(i == 0 ? ",initial" : "", i % 2 == 0 ? ",accepting" : "", i))
                + cycle(3_000, "\\path[->] (q%d) edge node {0,1} (q%d);\n")
                + "\\end{tikzpicture}"));
  }

  static Stream<Named<String>> conversions() {
    return Stream.of(
        Named.of(
            "subsets",
            "kind: subset-construction\nalphabet: 01\ngiven: {automaton: {start: q0, accept: [q9], transitions: {q0: {0: q0, 1: [q0, q1]}, "
                + lines(8, i -> "q%d: {0: q%d, 1: q%2$d}, ".formatted(i + 1, i + 2))
                + "}}}"),
        Named.of("rounds", given("minimization", 40) + "ask: [rounds]"),
        Named.of("pairs", given("minimization", 40) + "ask: [pairs]"),
        Named.of(
            "a product",
            "kind: product\nalphabet: 01\ngiven: {all: [" + dfa(19) + ", " + dfa(20) + "]}"),
        Named.of("paths", given("path-construction", 7)),
        Named.of("an elimination", given("state-elimination", 14)),
        Named.of("equations", given("equations", 14)));
  }

  @ParameterizedTest
  @MethodSource("cycles")
  void aMachineIsReadWithRoomToSpare(String answer) {
    assertRight(Fixtures.exercise(EVEN), answer);
  }

  @ParameterizedTest
  @MethodSource("conversions")
  void soIsAModelWorking(String yaml) {
    Exercise exercise = Fixtures.exercise(yaml);
    assertRight(exercise, Statements.modelAnswer(exercise));
  }

  /** Also with its line ends lost, as in Moodle's export. */
  private static void assertRight(Exercise exercise, String answer) {
    for (String text : new String[] {answer, answer.replace("\n", "   ")}) {
      Budget budget = Budget.standard();
      Budget reading = budget.share(Share.READING);
      Verdict verdict = new Grader(exercise, Referee.none()).gradeWithin(text, budget);
      assertThat(verdict.status()).as(verdict.feedback()).isEqualTo(Status.CORRECT);
      assertThat(reading.spent()).isLessThan(reading.limit() * 3 / 4);
    }
  }

  private static String given(String kind, int states) {
    return "kind: " + kind + "\nalphabet: 01\ngiven: " + dfa(states) + "\n";
  }

  private static String dfa(int states) {
    return "{automaton: {start: q0, accept: [q1], transitions: {"
        + lines(states, i -> "q%d: {0: q%d, 1: q%d}, ".formatted(i, (i + 1) % states, i / 2))
        + "}}}";
  }

  private static String accepting(int states) {
    return "accept: q0" + lines(states / 2 - 1, i -> ",q" + 2 * (i + 1)) + "\n";
  }

  private static String cycle(int states, String move) {
    return lines(states, i -> move.formatted(i, (i + 1) % states));
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(joining());
  }
}
