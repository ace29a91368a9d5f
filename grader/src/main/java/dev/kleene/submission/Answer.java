package dev.kleene.submission;

import dev.kleene.kind.Exercise;
import dev.kleene.kind.Grader;
import dev.kleene.regex.ExpressionLimits;
import dev.kleene.text.Characters;
import dev.kleene.text.English;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a student gave for an exercise in one attempt.
 *
 * @param text blank if the student gave nothing that can be graded
 * @param restored the text as it was before the export flattened it, if that differs; a guess
 * @param unicode whether its file proves that it could hold an ε
 */
public record Answer(
    Exercise exercise,
    String text,
    String restored,
    boolean unicode,
    Source source,
    Attempt attempt,
    @Nullable Caveat caveat) {

  public Answer {
    text = cut(text);
    restored = cut(restored);
  }

  /** {@code text} is all or part of what {@code file} holds. */
  static Answer ofText(
      Exercise exercise, String text, AnswerFile file, Source source, Attempt attempt) {
    Caveat picture = Damage.inRichText(text);
    return new Answer(
        exercise,
        text,
        picture == null ? "" : Damage.withoutPictures(text),
        file.content().unicode(),
        source,
        attempt,
        picture == null ? null : picture.about(file.checksum()));
  }

  /** Stands for a file that cannot be read, so that its owner is not told that nothing came. */
  static Answer unread(Exercise exercise, Source source, Attempt attempt, Caveat caveat) {
    return new Answer(exercise, "", "", true, source, attempt, caveat);
  }

  /**
   * One student's answers to one exercise, with a doubt on each text that came with a file which
   * cannot be read: the text may say no more than "see the PDF".
   */
  public static List<Answer> together(List<Answer> answers) {
    if (answers.size() < 2) {
      return answers;
    }
    List<Answer> files = answers.stream().filter(Answer::isUnreadFile).toList();
    return files.isEmpty()
        ? answers
        : answers.stream().map(answer -> answer.beside(files)).toList();
  }

  private Answer beside(List<Answer> files) {
    for (Answer file : files) {
      if (!isBlank() && caveat == null && file.caveat != null && Attempt.order(this, file) == 0) {
        return with(Caveat.doubt(file.caveat.reason()).about(file.caveat.unread()));
      }
    }
    return this;
  }

  Answer with(Caveat other) {
    return new Answer(exercise, text, restored, unicode, source, attempt, other);
  }

  public boolean isUnreadFile() {
    return caveat != null && caveat.effect() == Caveat.Effect.REVIEW && !caveat.unread().isEmpty();
  }

  /** Whether it is a table's cell that tells of a file which the table does not hold. */
  public boolean namesUpload() {
    return source.row() > 0 && caveat != null && !caveat.unread().isEmpty();
  }

  /** A text that is far past its limit is kept only just past it, so that many fit in memory. */
  public static String cut(String text) {
    return text.length() <= ExpressionLimits.CHARACTERS
        ? text
        : English.shorten(
            text, text.contains("<structure") ? Grader.MAX_FILE : ExpressionLimits.CHARACTERS);
  }

  public boolean isBlank() {
    return Characters.isBlank(text);
  }
}
