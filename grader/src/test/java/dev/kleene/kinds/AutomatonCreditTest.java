package dev.kleene.kinds;

import static dev.kleene.kinds.Shares.assertShare;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.kind.Grader;
import dev.kleene.language.Referee;
import dev.kleene.testing.Fixtures;
import dev.kleene.verdict.Status;
import dev.kleene.verdict.Verdict;
import dev.kleene.verdict.Witnesses;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The share that each slip in a converted automaton leaves, by the rules of docs/steps.md. */
class AutomatonCreditTest {
  private static String converting(String kind, String accept, String transitions) {
    return "kind: %s\nalphabet: ab\ngiven: {automaton: {start: p, accept: [%s], transitions: {%s}}}"
        .formatted(kind, accept, transitions);
  }

  @Test
  void aSetThatStartsWithQIsNotTakenForOneState() {
    String yaml = converting("subset-construction", "r", "p: {a: [q, r]}, q: {a: q}, r: {a: r}");
    assertShare(yaml, "start: p; accept: qr; p,a->qr; qr,a->qr", "4/4", "");
  }

  @Test
  void leavingOutTheTrapLosesNoFollowThrough() {
    String yaml =
        converting(
            "minimization",
            "t",
            "p: {a: q, b: r}, q: {a: s}, r: {a: s}, s: {a: t}, t: {a: d}, d: {a: d}");
    String merged = "start: p; accept: t; p,a,b->{q,r,s}; {q,r,s},a->t";
    for (String trap : List.of("", "; t,a->d; d,a->d")) {
      assertShare(yaml, merged + trap, "2/3", "classes incorrect, language carried, size carried");
    }
  }

  /** The rows are {p}, {p,q} and {p,r}. The answers share the first, and the second's move on a. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          accept: pr; pq,b->pr; pr,a->pq; pr,b->p           ¦ 5/5 ¦ ''
          accept: pr; pq,b->pr; pr,a->pq; pr,b->pq          ¦ 4/5 ¦ {p,r} incorrect
          accept: pr; pq,b->pr; pr,a->pq; pr,b->p; pr,ε->p  ¦ 4/5 ¦ {p,r} incorrect
          accept: pr; pq,b->pr; pr,a->p; pr,a->q; pr,b->p   ¦ 4/5 ¦ {p,r} incorrect
          accept: pr; pq,b->pr; pr,7->p                     ¦ 4/5 ¦ {p,r} invalid
          accept: pr; pq,b->pr; pr,a->pq; pr,b->p; pr,7->p  ¦ 5/5 ¦ ''
          accept: pr; pq,b->pr; pr,a->pq; pr,b->q           ¦ 4/6 ¦ {p,r} incorrect, {q} missing
          pq,b->p              ¦ 4/5 ¦ {p,q} incorrect, {p,r} carried, accepting carried
          accept: r; pq,b->r   ¦ 5/6 ¦ {p,q} incorrect, {p,r} carried, {r} carried, accepting carried
          """)
  void subsets(String rest, String share, String flaws) {
    String yaml = converting("subset-construction", "r", "p: {a: [p, q], b: p}, q: {b: r}");
    assertShare(yaml, "start: p; p,a->pq; p,b->p; pq,a->pq; " + rest, share, flaws);
  }

  @Test
  void setsMayRunTheirNamesTogetherAndTheEmptyOneMayBeCalledDead() {
    String yaml = converting("subset-construction", "p10", "p: {a: [p1, p10]}");
    for (String set : List.of("p1p10", "p10_p1")) {
      String answer = "start: p; accept: X; p,a->X; p,b->dead; X,a,b->dead".replace("X", set);
      assertShare(yaml, answer, "4/4", "");
    }
  }

  @Test
  void rowsThatASlipCutsOffEarnOnlyBesideARightRow() {
    String yaml = converting("subset-construction", "s", "p: {a: q}, q: {a: r}, r: {a: s}");
    assertShare(
        yaml,
        "start: {p}; {p},a->{q}; {q},a->{r}; {r},a->{r}",
        "5/6",
        "{r} incorrect, {s} carried, accepting carried");
    assertShare(
        yaml,
        "start: {p}; {p},a->{p}",
        "0/6",
        "{p} incorrect, row-1 carried, row-2 carried, row-3 carried, accepting carried");
  }

  @Test
  void forgettingTheClosureIsOneSlip() {
    String yaml =
        converting(
            "subset-construction",
            "t",
            "p: {a: [q, r], b: [p, t]}, q: {a: [q, r]}, r: {ε: s}, s: {b: t}, t: {b: t}");
    Verdict verdict =
        Fixtures.grader(yaml)
            .grade("start: p; accept: pt; p,a->qr; p,b->pt; qr,a->qr; pt,a->qr; pt,b->pt");
    assertThat(verdict.feedback()).contains("2 more repeat a slip");
    assertThat(verdict.credit()).isGreaterThan(0.5);
  }

  /** The answer takes no notice of the ε-move from r, which the rows for p and q both need. */
  @Test
  void overlookingOneEpsilonMoveIsOneSlip() {
    assertShare(
        converting(
            "epsilon-removal", "t", "p: {a: q, ε: q}, q: {b: t, ε: r}, r: {b: q, ε: s}, s: {a: t}"),
        "start: p; accept: t; p,a->q; p,b->q,t; q,b->q,t",
        "1.5/3",
        "p incorrect, q incorrect");
  }

  /** Without its ε-move nothing leads to q, so its row is optional. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          start: p; accept: p,r; p,a->r; r,b->r            ¦ 3/3 ¦ ''
          start: p; accept: p,r; p,a->r; r,b->r; r,7->r    ¦ 3/3 ¦ ''
          start: p; accept: p,q,r; p,a->r; q,a->r; r,b->r  ¦ 4/4 ¦ ''
          start: p; accept: p,r; p,a->r; q,a->r; r,b->r    ¦ 3/4 ¦ q incorrect
          start: p; accept: p; p,a->r; r,b->r              ¦ 2/3 ¦ accepting incorrect
          start: r; accept: p,r; p,a->r; r,b->r            ¦ 3/4 ¦ start incorrect
          start: p; accept: p,r; p,a->r; r,b->r; z,a->z    ¦ 3/4 ¦ states incorrect
          start: p; accept: p,r; p,a->r; r,b->r; r,ε->r    ¦ 2/3 ¦ r incorrect
          start: p; accept: p,r; p,a->r; r,7->r            ¦ 2/3 ¦ r invalid
          start: p; accept: p,r; p,a->r                    ¦ 2/3 ¦ r missing
          start: p; accept: p,r; r,b->r                    ¦ 0/3 ¦ p missing
          start: p; accept: p,r; p,7->r; r,b->p            ¦ 0/3 ¦ p invalid, r incorrect
          """)
  void epsilonRemoval(String answer, String share, String flaws) {
    String yaml = converting("epsilon-removal", "q, r", "p: {ε: q}, q: {a: r}, r: {b: r}");
    assertShare(yaml, answer, share, flaws);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          a⁺   ¦ s,ε->t; t,a->u; u,ε->t; u,ε->f          ¦ 6/6 ¦ ''
          a⁺   ¦ s,a->t; t,a->t; t,ε->f                  ¦ 5/6 ¦ fragment:a⁺ incorrect
          ab   ¦ s,b->t; t,a->f                          ¦ 0/6 ¦ fragment:ab incorrect, labelled-moves incorrect, language carried
          a^2  ¦ s,a->t; t,a->f                          ¦ 6/6 ¦ ''
          Σa   ¦ s,a,b->t; t,a->f                        ¦ 7/7 ¦ ''
          a?   ¦ s,a->f; s,ε->f                          ¦ 6/6 ¦ ''
          abba ¦ s,a->t; t,b->u; u,b->f                  ¦ 5/6 ¦ labelled-moves incorrect, language carried
          abba ¦ s,a->t; t,ε->u; u,b->f                  ¦ 0/6 ¦ fragment:abba incorrect, labelled-moves incorrect, language carried
          abba ¦ s,a->t; t,b->u; u,7->v; v,a->f          ¦ 5/6 ¦ language invalid, labelled-moves carried
          """)
  void thompson(String regex, String moves, String share, String flaws) {
    String yaml = "kind: thompson\nalphabet: ab\ngiven: {regex: '" + regex + "'}";
    assertShare(yaml, "start: s; accept: f; " + moves, share, flaws);
  }

  /** Only q and r are equivalent, and nothing leads to u. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          accept: t; p,a,b->{q,r}; {q,r},a->s; s,a->t ¦ 3/3 ¦ ''
          accept: t; p,a,b->{q,r}; {q,r},a->s; s,b->t ¦ 2/3 ¦ language incorrect
          accept: t; p,a,b->{q,r}; {q,r},a->s; s,a->t; p,ε->p ¦ 2/3 ¦ size incorrect
          accept: t; p,a,b->{q,u}; {q,u},a->s; s,a->t¦ 2/3 ¦ classes incorrect
          accept: t; p,a->{q}; p,b->r; {q},a->s; r,a->s; s,a->t ¦ 0/3 ¦ classes incorrect, size carried
          accept: t; p,a,b->{q,r,s}; {q,r,s},a->t ¦ 2/3 ¦ classes incorrect, language carried, size carried
          accept: t; p,a,b->{q,r,s}; {q,r,s},b->t ¦ 0/3 ¦ classes incorrect, language incorrect, size incorrect
          accept: t, p; p,a,b->{q,r,s}; {q,r,s},a->t ¦ 0/3 ¦ classes incorrect, language incorrect, size incorrect
          """)
  void minimization(String rest, String share, String flaws) {
    String moves = "p: {a: q, b: r}, q: {a: s}, r: {a: s}, s: {a: t}, u: {a: p}";
    assertShare(converting("minimization", "t", moves), "start: p; " + rest, share, flaws);
  }

  @Test
  void partingOnlyTheAcceptingStatesFromTheOthersIsNoSingleSlip() {
    assertShare(
        converting("minimization", "r", "p: {a: q}, q: {a: r}"),
        "start: {p,q}; accept: {r}; {p,q},a->{r}",
        "0/3",
        "classes incorrect, language incorrect, size incorrect");
  }

  @Test
  void aMinimalDfaMayDropTheGivenTrapOrKeepIt() {
    String yaml = converting("minimization", "q, r", "p: {a: q, b: r}, q: {a: d}, d: {a: d}");
    String answer = "start: p; accept: {q,r}; p,a,b->{q,r}";
    assertShare(yaml, answer, "3/3", "");
    assertShare(yaml, answer + "; {q,r},a->d; d,a->d", "3/3", "");
    assertShare(yaml + "\nrequire: complete", answer + "; {q,r},a,b->d; d,a,b->d", "3/3", "");
  }

  @Test
  void aDisagreementBetweenTheEnginesSendsEveryKindToReview() {
    Referee planted =
        target ->
            (answer, budget) -> Optional.of(new Witnesses(target.alphabet().word("bbb"), null));
    for (String kind : List.of("subset-construction", "epsilon-removal", "minimization")) {
      Grader grader = new Grader(Fixtures.exercise(converting(kind, "q", "p: {a: q}")), planted);
      assertThat(grader.grade("start: p; accept: q; p,a->q").status()).isEqualTo(Status.REVIEW);
    }
  }
}
