package dev.kleene.report.html;

import dev.kleene.batch.GradedClass;
import dev.kleene.batch.Transcript;
import dev.kleene.document.HtmlTemplates;
import java.util.List;

/** The pages of {@link HtmlReports} one at a time, for a server that keeps no folder of them. */
public final class ServedReports {
  private ServedReports() {}

  /** {@code marking} is the address of the marking page, which stands in for review.csv. */
  public static String classPage(GradedClass byId, String marking) {
    GradedClass graded = byId.inReadingOrder();
    List<Person> people =
        graded.transcripts().stream().map(each -> Person.of(each.student())).toList();
    return ClassPage.of(graded, people).html(marking);
  }

  public static String studentPage(String title, Transcript transcript) {
    List<StatementHtml> problems =
        transcript.results().stream().map(each -> new StatementHtml(each.exercise())).toList();
    return HtmlTemplates.render(
        "report/student",
        StudentPage.of(
            title, Person.of(transcript.student()), transcript, problems, new Pictures()));
  }
}
