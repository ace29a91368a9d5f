package dev.kleene.report.html;

import dev.kleene.batch.Transcript;
import dev.kleene.text.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * The page that is handed back. It is made from one transcript, so it can hold nothing of others.
 *
 * @param title the assignment's; may be empty
 * @param earned by the answers that have a score
 * @param pending whether a review is open
 */
public record StudentPage(
    String title,
    Person person,
    String earned,
    String points,
    boolean pending,
    List<ExerciseFeedback> work) {

  static StudentPage of(
      String title,
      Person person,
      Transcript transcript,
      List<StatementHtml> problems,
      Pictures pictures) {
    List<ExerciseFeedback> work = new ArrayList<>();
    BigDecimal earned = BigDecimal.ZERO;
    BigDecimal points = BigDecimal.ZERO;
    for (var result : transcript.results()) {
      StatementHtml problem =
          result.exercise().variant().isEmpty()
              ? problems.get(work.size())
              : new StatementHtml(result.exercise());
      work.add(ExerciseFeedback.of(work.size() + 1, problem, result, pictures));
      earned = earned.add(result.score().orElse(BigDecimal.ZERO));
      points = points.add(result.exercise().points());
    }
    return new StudentPage(
        title,
        person,
        Numbers.plain(earned),
        Numbers.plain(points),
        transcript.total().isEmpty(),
        work);
  }

  public List<ExerciseFeedback> answered() {
    return work.stream().filter(each -> !each.blank()).toList();
  }

  /** As markup; empty if the exercise above it on the page has shown the same. */
  public String stemOf(ExerciseFeedback exercise) {
    String above = "";
    for (ExerciseFeedback each : work.subList(0, exercise.number() - 1)) {
      above = each.blank() == exercise.blank() ? each.problem().stem() : above;
    }
    return above.equals(exercise.problem().stem()) ? "" : exercise.problem().stem();
  }

  public List<ExerciseFeedback> unanswered() {
    return work.stream().filter(ExerciseFeedback::blank).toList();
  }
}
