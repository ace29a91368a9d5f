package dev.kleene.reading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.automata.Budget;
import dev.kleene.format.Machine;
import dev.kleene.kind.Grader;
import dev.kleene.testing.Fixtures;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import dev.kleene.verdict.FeedbackPart;
import dev.kleene.verdict.PartType;
import dev.kleene.verdict.Status;
import dev.kleene.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What one kind of answer may hold, every kind may. */
class SharedReadingTest {
  private static final String NFA =
      "given: {automaton: {start: q1, accept: q2, transitions: {q1: {a: [q1, q2]}, q2: {b: q1}}}}⏎";

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
    kind: dfa⏎target: {regex: a*}   ~ ┌─────┬───┐⏎│ δ   │ a │⏎├─────┼───┤⏎│ →*p │ p │⏎└─────┴───┘
    kind: dfa⏎target: {regex: a*}   ~ | δ | a |⏎|---|---|⏎| →\\*p | p |
    kind: dfa⏎target: {regex: a*}   ~ **start:** p⏎**accept:** p⏎<p>p, a &rarr; p</p>
    kind: nfa⏎target: {regex: a*}   ~ start: p; accept: q; p, EPS -> q; q, a -> q; q, b -> \\varnothing
    target: {regex: a*}             ~ a* // any number
    kind: words⏎target: {regex: a*}⏎in: 2 ~ $\\varepsilon$, `aa`  # the shortest
    kind: mealy⏎target: {mealy: {start: p, transitions: {p: {a/x: p, b/eps: p}}}} ~ start: p; p, a/x -> p; p, b/eps -> p
    kind: mealy⏎target: {mealy: {start: p, transitions: {p: {a/€: p, b/ε: p}}}} ~ start: p; p, a/€ -> p; p, b/λ -> p
    NFA kind: run⏎words: [a]⏎ask: final-state ~ a: q1q2
    NFA kind: run⏎words: [b]⏎ask: final-state ~ b: trap
    NFA kind: path-construction⏎ask: R(1,2,0), R(2,1,0) ~ │ i,j │ k=0 │⏎├─────┼─────┤⏎│ 1,2 │ a │⏎│ 2,1 │ b │
    NFA kind: path-construction⏎ask: R(1,2,0) ~ R(1,2,0) = a  # one move
    """)
  void earnsFullMarks(String keys, String answer) {
    Verdict verdict = grader(keys).grade(answer.replace('⏎', '\n'));
    assertThat(verdict.status()).as(verdict.feedback()).isEqualTo(Status.CORRECT);
  }

  @Test
  void aPreviewReadsWhatTheGraderDoes() throws UnreadableException {
    String answer =
        "D0 = {q1}\nD1 = {q1,q2}\nstart: D0\naccept: D1\nD0, a -> D1\nD1, a -> D1\nD1, b -> D0";
    Grader grader = grader("NFA kind: subset-construction");
    Machine shown =
        grader.exercise().problem().reader().understand(answer, Budget.standard()).orElseThrow();

    assertThat(grader.grade(answer).status()).isEqualTo(Status.CORRECT);
    assertThat(shown.skipped()).isEmpty();
    assertThat(((Machine.Finite) shown).automaton().states()).containsExactly("D0", "D1");
  }

  @Test
  void aStateCalledStartIsNotTheStartStep() {
    Verdict verdict =
        grader(
                "kind: epsilon-removal⏎given: {automaton: {start: start, accept: q, transitions: {start: {ε: q}, q: {a: q}}}}")
            .grade("start: \"start\"; accept: \"start\", q; \"start\", b -> q; q, a -> q");
    assertThat(verdict.feedback()).startsWith("The first wrong step is the row for start.");
  }

  @Test
  void aFaultIsMarkedWhereItWasTyped() {
    String answer = "$\\mathtt{a} \\cup \\varepsilon \\cup c$";
    Verdict verdict = grader("target: {regex: a}").grade(answer);

    assertThat(verdict.marks()).containsExactly(new Span(answer.length() - 2, answer.length() - 1));
    assertThat(verdict.feedback()).contains("The letter c after \"…epsilon \\cup\"");
    assertThat(verdict.fault().code()).isEqualTo("symbol-outside-the-alphabet");
  }

  @Test
  void feedbackIsMadeOfTypedParts() {
    Verdict verdict =
        grader("target: {regex: (a+b)*ab}⏎feedback: hints⏎partial-credit: true").grade("(a+b)*b");
    assertThat(verdict.parts().stream().map(FeedbackPart::type).distinct())
        .containsExactly(
            PartType.VERDICT,
            PartType.COUNTEREXAMPLE,
            PartType.CAUSE,
            PartType.HINT,
            PartType.CREDIT);
  }

  private static Grader grader(String keys) {
    return Fixtures.grader("alphabet: ab\n" + keys.replace("NFA ", NFA).replace('⏎', '\n'));
  }
}
