package dev.kleene.lms.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.kleene.document.Document;
import dev.kleene.document.Format;
import dev.kleene.document.HtmlTemplates;
import dev.kleene.kind.Exercise;
import dev.kleene.lms.hook.Platform;
import dev.kleene.solution.Statements;
import dev.kleene.text.InputException;
import dev.kleene.text.Unicode;
import java.io.IOException;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jsoup.Jsoup;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;

/** A PrairieLearn question for each exercise, ready to be listed in an assessment. */
final class Questions {
  private Questions() {}

  static Tree of(List<Exercise> exercises) throws InputException, IOException {
    Tree questions = new Tree();
    Set<String> taken = new HashSet<>();
    for (Exercise exercise : exercises) {
      String folder =
          Unicode.normalized(exercise.id(), Normalizer.Form.NFD)
              .replaceAll("\\p{M}", "")
              .replaceAll("[^A-Za-z0-9_-]", "-");
      if (!taken.add(Unicode.lowerCase(folder))) {
        throw new InputException(
            exercise.origin().placeOf("id")
                + ": in PrairieLearn this exercise and another would both be called "
                + folder
                + ". Give it an id of ASCII letters, digits and dashes.");
      }
      questions.folder(folder, question(exercise, folder));
    }
    return questions;
  }

  private static Tree question(Exercise exercise, String folder)
      throws InputException, IOException {
    List<Exercise> alone = List.of(exercise);
    ExerciseFiles files = ExerciseFiles.of(alone);
    // PrairieLearn knows a question by its UUID, so a new bundle must give it the same one.
    UUID uuid = UUID.nameUUIDFromBytes(("kleene/" + folder).getBytes(UTF_8));
    String title = new String(JsonStringEncoder.getInstance().quoteAsString(exercise.title()));
    return new Tree()
        .text(
            "info.json",
            BundleTemplates.fill(
                "prairielearn/info.json", Map.of("UUID", uuid.toString(), "TITLE", title)))
        .text("question.html", page(exercise))
        .folder("tests/exercises", files.tree())
        .script(
            "tests/grade.sh",
            BundleTemplates.entry(Platform.PRAIRIELEARN, "grade.sh", alone, files.names()));
  }

  private static String page(Exercise exercise) {
    String whole = Format.HTML.render(new Document(exercise.title(), Statements.problem(exercise)));
    org.jsoup.nodes.Document parsed = Jsoup.parse(whole);
    parsed.outputSettings().prettyPrint(false);
    Element problem = parsed.expectFirst("main");
    problem.select("h1").remove();
    problem.select("table").addClass("table table-sm w-auto");
    problem.select("svg, img").attr("style", "max-width: 100%; height: auto");
    if (problem.selectFirst("math") != null) {
      problem.prependElement("style").appendChild(new DataNode(HtmlTemplates.PROMPT_STYLE));
    }
    String input =
        exercise.takesOneLine()
            ? "<pl-string-input answers-name=\"answer\" display=\"block\"></pl-string-input>"
            : "<pl-file-editor file-name=\"answer.txt\">"
                + Entities.escape(exercise.problem().form().template())
                + "</pl-file-editor>";
    // The page is a Mustache template, and a set of sets has two braces in a row.
    return BundleTemplates.fill(
            "prairielearn/question.html", Map.of("PROBLEM", problem.html().strip(), "INPUT", input))
        .replaceAll("\\{(?=\\{)", "&#123;");
  }
}
