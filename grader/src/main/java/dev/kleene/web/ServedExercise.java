package dev.kleene.web;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.kleene.automata.Budget;
import dev.kleene.document.Block;
import dev.kleene.document.Document;
import dev.kleene.document.Format;
import dev.kleene.document.HtmlTemplates;
import dev.kleene.kind.AnswerReader;
import dev.kleene.kind.Exercise;
import dev.kleene.kind.Grader;
import dev.kleene.language.Referee;
import dev.kleene.solution.Statements;
import dev.kleene.text.English;
import dev.kleene.text.InputException;
import dev.kleene.text.Json;
import dev.kleene.text.Numbers;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One version of an exercise, with its grader and all that students may see of it. */
public final class ServedExercise {
  private final Grader grader;
  private final List<Block> problem;
  private final String description;
  private volatile @Nullable String problemHtml;

  private ServedExercise(Exercise exercise, Referee referee) {
    this.grader = new Grader(exercise, referee);
    this.problem = Statements.problem(exercise);
    this.description = Json.object(json -> describe(json, exercise, problem));
  }

  public static ServedExercise of(Exercise exercise, Referee referee) throws InputException {
    try {
      return new ServedExercise(exercise, referee);
    } catch (Budget.ExceededException e) {
      throw new InputException(
          exercise.origin().placeOf("given") + ": this is too large to show on a page.");
    }
  }

  public Exercise exercise() {
    return grader.exercise();
  }

  public Grader grader() {
    return grader;
  }

  /** Previews and runs get this and not the exercise, so they cannot reveal the target. */
  public AnswerReader<?> reader() {
    return exercise().problem().reader();
  }

  /** The JSON object of the API. */
  public String description() {
    return description;
  }

  /** The problem is drawn on the first visit. */
  public String page(ConcurrencyLimit drawings, PageSetting setting) {
    String html = problemHtml;
    return Pages.exercise(
        exercise(), problem, html != null ? html : drawings.pass(this::draw), setting);
  }

  /** Looks again, since a whole class may have queued for the same page. */
  private String draw() {
    String html = problemHtml;
    if (html == null) {
      html = HtmlTemplates.render("solution/blocks", problem);
      problemHtml = html;
    }
    return html;
  }

  private static void describe(JsonGenerator json, Exercise exercise, List<Block> problem)
      throws IOException {
    json.writeStringField("id", exercise.id());
    json.writeStringField("title", exercise.title());
    json.writeStringField("topic", exercise.origin().topic());
    json.writeStringField("kind", exercise.kind().keyword());
    json.writeFieldName("points");
    json.writeNumber(Numbers.plain(exercise.points()));
    json.writeStringField("prompt", exercise.prompt());
    Json.strings(json, "alphabet", exercise.alphabet().names());
    json.writeStringField("notation", English.keyword(exercise.policy().notation()));
    json.writeStringField("feedback", English.keyword(exercise.policy().feedback()));
    json.writeStringField("given", exercise.typedGiven().orElse(null));
    json.writeStringField("problem", Format.TEXT.render(new Document(exercise.title(), problem)));
    json.writeStringField("template", exercise.problem().form().template());
  }
}
