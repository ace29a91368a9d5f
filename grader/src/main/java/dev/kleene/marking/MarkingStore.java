package dev.kleene.marking;

import dev.kleene.batch.Decision;
import dev.kleene.batch.GradedAnswer;
import dev.kleene.kind.Exercise;
import dev.kleene.submission.Answer;
import dev.kleene.submission.Source;
import dev.kleene.submission.Student;
import dev.kleene.text.InputException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * All that the marking page needs of one assignment's answers and rulings, wherever those are kept.
 * Many threads call it at once.
 */
public interface MarkingStore {
  /** As of the last ruling that was saved. */
  MarkingQueue queue();

  /** Stores all of them before it returns, or else none. */
  void save(List<Decision> decisions) throws InputException;

  /** What Kleene would make of a transcription. Nothing is stored. */
  GradedAnswer tryOut(Exercise exercise, String text);

  /** Every attempt and every file of the student's that may answer the exercise. */
  List<Answer> handedIn(Student student, Exercise exercise);

  /** The content of the file that is the source of one of those. */
  byte[] file(Source source) throws IOException;

  /** The page that the marking pages lie below, as a relative link, if they are part of a site. */
  default Optional<String> parentPage() {
    return Optional.empty();
  }

  /** What the marker should know of the class as a whole, in sentences. */
  List<String> notices();
}
