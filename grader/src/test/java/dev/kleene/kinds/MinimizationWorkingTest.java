package dev.kleene.kinds;

import static dev.kleene.kinds.Shares.assertShare;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Budget;
import dev.kleene.generation.GivenYaml;
import dev.kleene.kind.Grader;
import dev.kleene.solution.Statements;
import dev.kleene.testing.Fixtures;
import dev.kleene.testing.Generator;
import dev.kleene.text.UnreadableException;
import dev.kleene.verdict.Status;
import dev.kleene.verdict.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MinimizationWorkingTest {
  /** Aho, Sethi and Ullman's DFA for (a+b)*abb. Only A and C are equivalent. */
  private static final String GIVEN =
      """
      kind: minimization
      alphabet: ab
      given: {automaton: {start: A, accept: E, transitions: {
        A: {a: B, b: C}, B: {a: B, b: D}, C: {a: B, b: C}, D: {a: B, b: E}, E: {a: B, b: C}}}}
      """;

  private static final String ROUNDS = GIVEN + "ask: [rounds]\n";
  private static final String PAIRS = GIVEN + "ask: [pairs]\n";
  private static final String DFA =
      "⏎start: AC⏎accept: E⏎AC,a->B⏎AC,b->AC⏎B,a->B⏎B,b->D⏎D,a->B⏎D,b->E⏎E,a->B⏎E,b->AC";
  private static final String MERGED =
      "⏎start: ABC⏎accept: E⏎ABC,a->ABC⏎ABC,b->D⏎D,a->ABC⏎D,b->E⏎E,a,b->ABC";

  private static Verdict grade(String yaml, String answer) {
    return Fixtures.grader(yaml).grade(answer.replace('⏎', '\n'));
  }

  private static void assertRead(String asking, String working) {
    String table = "⏎⏎δ a b⏎->{A,C} {B} {A,C}⏎{B} {B} {D}⏎{D} {B} {E}⏎*{E} {B} {A,C}";
    for (String dfa : List.of(DFA, table)) {
      assertThat(grade(asking, working + dfa).feedback())
          .matches("Correct: all \\d steps are right\\.");
      assertThat(grade(GIVEN, working + dfa).feedback())
          .isEqualTo("Correct: all 3 steps are right.");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "round 0: {A,B,C,D} {E}⏎round 1: {A,B,C} {D} {E}⏎round 2: {A,C} {B} {D} {E}",
        "Π0 = {{A,B,C,D},{E}}⏎Π1 = {{A,B,C},{D},{E}}⏎Π2 = {{A,C},{B},{D},{E}}⏎Π3 = Π2",
        "P₀ = {E}, {A, B, C, D}⏎P₁ = {E}, {D}, {A, B, C}⏎P₂ = {E}, {D}, {B}, {A, C}⏎P₃ = {E}, {D}, {B}, {A, C} (no change)",
        "0-equivalence: [A,B,C,D] [E]⏎1-equivalence: [A,B,C] [D] [E]⏎2-equivalence: [A,C] [B] [D] [E]",
        "(ABCD)(E)⏎(ABC)(D)(E)⏎(AC)(B)(D)(E)",
        "Step 1: A B C D | E⏎Step 2: A B C | D | E⏎Step 3: A C | B | D | E⏎Step 4: no change",
        "| 0 | {A,B,C,D} {E} |⏎| 1 | {A,B,C} {D} {E} |⏎| 2 | {A,C} {B} {D} {E} |",
        "$\\Pi_0 = \\{\\{A,B,C,D\\},\\{E\\}\\}$⏎$\\Pi_1 = \\{\\{A,B,C\\},\\{D\\},\\{E\\}\\}$⏎$\\Pi_2 = \\{\\{A,C\\},\\{B\\},\\{D\\},\\{E\\}\\}$",
        "Runde 0: {A,B,C,D}, {E}⏎Runde 1: {A,B,C}, {D}, {E}⏎Runde 2: {A,C}, {B}, {D}, {E}",
      })
  void readsRounds(String working) {
    assertRead(ROUNDS, working);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "|   | A | B | C | D |⏎|---|---|---|---|---|⏎| B | X |⏎| C |   | X |⏎| D | X | X | X |⏎| E | X | X | X | X |",
        "B  x⏎C     x⏎D  x  x  x⏎E  x  x  x  x⏎   A  B  C  D",
        "   B  C  D  E⏎A  ✗     ✗  ✗⏎B     ✗  ✗  ✗⏎C        ✗  ✗⏎D           ✗",
        "\tA\tB\tC\tD⏎B\tbb⏎C\t≡\tbb⏎D\tb\tb\tb⏎E\tε\tε\tε\tε",
        "A B C D⏎B 2⏎C - 2⏎D 1 1 1⏎E 0 0 0 0",
        "  A B C D E⏎A 0 1 0 1 1⏎B 1 0 1 1 1⏎C 0 1 0 1 1⏎D 1 1 1 0 1⏎E 1 1 1 1 0",
        "A⏎X B⏎- X C⏎X X X D⏎X X X X E",
        "B | X |⏎C | ✓ | X |⏎D | X | X | X |⏎E | X | X | X | X |⏎  | A | B | C | D |",
        "\\begin{tabular}{c|cccc}⏎B & $\\times$ \\\\⏎C & & $\\times$ \\\\⏎D & $\\times$ & $\\times$ & $\\times$ \\\\⏎E & $\\times$ & $\\times$ & $\\times$ & $\\times$ \\\\ \\hline⏎ & A & B & C & D⏎\\end{tabular}",
        "marked: (A,B), (B,C), (A,D), (B,D), (C,D),⏎(A,E), (B,E), (C,E), (D,E)⏎unmarked: (A,C)",
        "Pass 0: (A,E) (B,E) (C,E) (D,E)⏎Pass 1: (A,D) (B,D) (C,D)⏎Pass 2: (A,B) (B,C)",
      })
  void readsTablesOfPairs(String working) {
    assertRead(PAIRS, working);
  }

  @Test
  void aWrongRoundIsOneSlipWithAWordAndTheRestIsCarried() {
    String answer =
        "round 0: {A,B,C,D} {E}⏎round 1: {A,B,C} {D} {E}⏎round 2: {A,B,C} {D} {E}" + MERGED;
    assertShare(
        ROUNDS,
        answer,
        "5/6",
        "round-2 incorrect, classes carried, language carried, size carried");
    assertThat(grade(ROUNDS, answer).feedback())
        .contains("A and B cannot share a class: \"bb\" is accepted from B alone.");
    assertShare(
        ROUNDS,
        answer.replace("ABC", "X").replace("⏎D,", "⏎Y,").replace("->D", "->Y"),
        "4/5",
        "round-2 incorrect, language carried, size carried");
  }

  @Test
  void aWrongEntryIsOneSlipWithAWordAndTheRestIsCarried() {
    String answer = "marked: (A,D) (C,D) (A,E) (B,E) (C,E) (D,E) (A,B) (B,C)" + DFA;
    assertShare(PAIRS, answer, "6/7", "pairs:D incorrect");
    assertThat(grade(PAIRS, answer).feedback())
        .contains("The pair of B and D must be marked: \"b\" is accepted from D alone.");
    assertThat(Marked.flaws(grade(PAIRS, "unmarked: (C,D) (A,B) (B,C) (A,C)" + DFA)))
        .containsExactly("pairs:B carried", "pairs:C carried", "pairs:D incorrect");
    assertThat(grade(GIVEN, answer).feedback())
        .startsWith("Correct")
        .contains("the table's row for D is wrong");
    assertThat(grade(GIVEN + "feedback: verdict", answer).feedback()).doesNotContain("accepted");
  }

  @Test
  void eitherHalfEarnsWithoutTheOther() {
    assertShare(
        ROUNDS,
        "round 0: {A,B,C,D} {E}⏎round 1: {A,B,C} {D} {E}⏎round 2: {A,C} {B} {D} {E}",
        "3/5",
        "language missing, size missing");
    assertThat(Marked.flaws(grade(ROUNDS, DFA)))
        .containsExactly("round-0 missing", "round-1 missing", "round-2 missing");
    assertThat(grade(PAIRS, DFA).credit()).isBetween(0.3, 0.5);
  }

  @Test
  void workingThatIsNotUnderstoodGoesToAPerson() {
    assertThat(grade(ROUNDS, "round 0: {A,B,C,D} {E}⏎round 1: {A..C} {D} {E}" + DFA).status())
        .isEqualTo(Status.REVIEW);
    assertThat(grade(ROUNDS, "unmarked: (A,C)" + DFA).status()).isEqualTo(Status.REVIEW);
  }

  @Test
  void classesMaySplitOneAtATimeAndTheTrapMayBeLeftOut() {
    String yaml =
        "kind: minimization\nalphabet: ab\nask: rounds\ngiven: {automaton: {start: p, accept: [r, s, t], transitions: {p: {a: q}, q: {a: r}, r: {a: s, b: t}}}}";
    String dfa = "⏎start: p; accept: r, st; p,a->q; q,a->r; r,a,b->st";
    for (String rounds :
        List.of(
            "P0 = {p,q} {r,s,t}⏎P1 = {p} {q} {r} {s,t}",
            "P0 = {p,q} {r,s,t}⏎P1 = {p} {q} {r,s,t}⏎P2 = {p} {q} {r} {s,t}",
            "P0 = {p,q,X} {r,s,t}⏎P1 = {p,X} {q} {r} {s,t}⏎P2 = {p} {X} {q} {r} {s,t}")) {
      assertThat(grade(yaml, rounds + dfa).feedback()).as(rounds).startsWith("Correct");
    }
  }

  @Test
  void modelAnswersAreRightForAnyDfa() {
    Generator random = new Generator(15);
    for (int round = 0; round < 120; round++) {
      String given = GivenYaml.of(random.dfa(Alphabet.of("01"), 2 + round % 7));
      Grader grader =
          Fixtures.grader(
              "kind: minimization\nalphabet: 01\nask: [rounds, pairs]\n"
                  + (round % 2 == 0 ? given : given.replaceAll("q(\\d)", "$1")));
      String model = Statements.modelAnswer(grader.exercise());
      assertThat(grader.grade(model).feedback())
          .as(given + model)
          .matches("Correct: all \\d+ steps are right\\.");
    }
  }

  @Test
  void aPreviewShowsTheAutomatonWithoutTheWorking() throws UnreadableException {
    String answer = ("round 0: {A,B,C,D} {E}" + DFA).replace('⏎', '\n');
    assertThat(
            Fixtures.exercise(ROUNDS)
                .problem()
                .reader()
                .understand(answer, Budget.standard())
                .orElseThrow()
                .skipped())
        .isEmpty();
  }
}
