package dev.kleene.kinds.manual;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Budget;
import dev.kleene.document.Page;
import dev.kleene.document.Text;
import dev.kleene.kind.AnswerReader;
import dev.kleene.kind.Criterion;
import dev.kleene.kind.Form;
import dev.kleene.kind.Marker;
import dev.kleene.kind.Problem;
import dev.kleene.kind.Solution;
import dev.kleene.kind.Warnings;
import dev.kleene.language.Description;
import dev.kleene.language.Referee;
import dev.kleene.text.Numbers;
import dev.kleene.verdict.Verdict;
import java.util.List;
import java.util.Optional;

/** Reads nothing into an answer, and leaves each to a person. */
record ManualProblem(
    Alphabet alphabet,
    Optional<Description> given,
    Optional<Description> key,
    List<Criterion> rubric)
    implements Problem<String> {

  @Override
  public String task() {
    return "Hand in your answer to this question.";
  }

  @Override
  public Form form() {
    return Form.of("", Form.Layout.TEXT);
  }

  @Override
  public AnswerReader<String> reader() {
    return (answer, budget) -> answer;
  }

  @Override
  public Marker<String> marker(Referee referee) {
    return (answer, budget) -> Verdict.byHand();
  }

  /** There is no model answer, so the key to a sheet shows the rubric. */
  @Override
  public Solution solve(Budget budget) {
    return new Solution("", this::showRubric);
  }

  private void showRubric(Page page) {
    page.say("This exercise is marked by hand.");
    if (!rubric.isEmpty()) {
      page.table(
          List.of("For", "Points"),
          rubric.stream()
              .map(
                  each ->
                      List.of(Text.plain(each.name()), Text.plain(Numbers.plain(each.points()))))
              .toList());
    }
  }

  @Override
  public void lint(Warnings warnings) {}
}
