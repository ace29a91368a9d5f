package dev.kleene.batch;

import dev.kleene.catalog.Assignment;
import dev.kleene.catalog.Deadline;
import dev.kleene.submission.Answer;
import dev.kleene.submission.ClassList;
import dev.kleene.submission.HandIn;
import dev.kleene.submission.Student;
import dev.kleene.submission.StudentIndex;
import dev.kleene.submission.Submissions;
import dev.kleene.submission.Submissions.Work;
import dev.kleene.text.English;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Each student's deadline, and where the time of each of their answers is found. */
final class Deadlines {
  private final @Nullable Deadline common;
  private final ClassList classList;
  private final Map<String, Deadline> extended = new HashMap<>();
  private final List<String> notes = new ArrayList<>();

  Deadlines(Assignment assignment, Submissions submissions) {
    this.common = assignment.deadline();
    this.classList = submissions.classList();
    if (common != null && !assignment.extensions().isEmpty()) {
      StudentIndex students = submissions.students();
      for (Assignment.Extension extension : assignment.extensions()) {
        extend(extension, common.extendedTo(extension.due()), students.find(extension.student()));
      }
    }
  }

  /** A group has the longest extension that any member has. */
  private void extend(Assignment.Extension extension, Deadline deadline, List<String> fits) {
    if (fits.size() == 1) {
      extended.merge(fits.get(0), deadline, (a, b) -> a.due().isAfter(b.due()) ? a : b);
    } else {
      notes.add(
          "%s: warning: the extension for %s is not used, since it fits %s."
              .formatted(
                  extension.place(),
                  extension.student(),
                  fits.isEmpty()
                      ? "nobody in the submissions or the gradebook"
                      : English.and(fits)));
    }
  }

  List<String> notes() {
    return notes;
  }

  boolean exist() {
    return common != null;
  }

  Lateness of(Work work, Answer answer) {
    return common == null ? Lateness.NONE : of(work.student(), handIn(work, answer));
  }

  /** By the time that a person has given. */
  Lateness ruled(Student student, Ruling ruling) {
    return common == null
        ? Lateness.NONE
        : Lateness.ruled(ruling, extended.getOrDefault(student.id(), common));
  }

  private Lateness of(Student student, HandIn handIn) {
    return common == null
        ? Lateness.NONE
        : Lateness.of(handIn, extended.getOrDefault(student.id(), common));
  }

  /** A file has no time of its own, but a row that names an upload has, and so has a worksheet. */
  private HandIn handIn(Work work, Answer answer) {
    if (!answer.attempt().handIn().isUnknown() || answer.source().row() > 0) {
      return answer.attempt().handIn();
    } else if (!work.handIn().isUnknown()) {
      return work.handIn();
    }
    Stream<HandIn> uploads =
        work.answers().stream()
            .filter(
                other ->
                    other.namesUpload() && other.exercise().id().equals(answer.exercise().id()))
            .map(other -> other.attempt().handIn());
    Stream<HandIn> rows = classList.rowsOf(work.student()).stream().map(ClassList.Member::handIn);
    List<HandIn> known =
        Stream.concat(uploads, rows).filter(each -> !each.isUnknown()).distinct().toList();
    return known.size() == 1 ? known.get(0) : HandIn.UNKNOWN;
  }
}
