package dev.kleene.web;

import dev.kleene.format.diagram.Diagram;
import dev.kleene.kind.AnswerReader;
import dev.kleene.kind.Exercise;
import dev.kleene.kind.Guide;
import dev.kleene.text.Characters;
import dev.kleene.text.Diagnostic;
import dev.kleene.text.UnreadableException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A whole answer as its reader takes it, for a student to look over. It holds nothing of the
 * target.
 *
 * @param text the expression or machine that was read, or else the answer as it would be handed in
 * @param svg empty unless it is a machine that can be drawn
 * @param remarks on what was passed over, or could not be read
 */
public record AnswerAsRead(String text, String svg, List<String> remarks) {
  /** Empty if it is blank, or cannot be read at all. */
  public static Optional<AnswerAsRead> of(ServedExercise served, String answer, LoadLimits limits) {
    Exercise exercise = served.exercise();
    if (Characters.isBlank(answer)) {
      return Optional.empty();
    }
    return limits
        .work(budget -> passedOver(served.reader(), answer))
        .map(
            mention -> {
              Guide.AnswerSort sort = exercise.kind().guide().sort();
              boolean isWorking = sort.hasExpressions() && !exercise.takesOneLine();
              Preview preview =
                  limits.work(
                      budget ->
                          Preview.of(
                              served.reader(), exercise.alphabet(), isWorking ? "" : answer));
              Diagram diagram = preview.diagram();
              return new AnswerAsRead(
                  isWorking || preview.readAs().isEmpty()
                      ? answer.strip()
                      : preview.readAs().strip(),
                  diagram != null && diagram.isDrawable()
                      ? limits.drawings().pass(() -> diagram.svg("Your machine, as it was read"))
                      : "",
                  Stream.of(
                          Stream.of(mention),
                          preview.notes().stream(),
                          preview.faults().stream()
                              .filter(each -> diagram != null)
                              .map(Diagnostic::message))
                      .flatMap(each -> each)
                      .filter(each -> !each.isEmpty())
                      .distinct()
                      .toList());
            });
  }

  private static <A> Optional<String> passedOver(AnswerReader<A> reader, String answer) {
    try {
      return reader.isBlankForm(answer)
          ? Optional.empty()
          : Optional.of(reader.passedOver(reader.read(answer)).mention());
    } catch (UnreadableException e) {
      return Optional.empty();
    }
  }
}
