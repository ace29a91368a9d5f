package dev.kleene.report.html;

import dev.kleene.batch.GradedClass;
import dev.kleene.batch.Jobs;
import dev.kleene.batch.Transcript;
import dev.kleene.document.HtmlTemplates;
import dev.kleene.report.ReportFolder;
import dev.kleene.submission.Student;
import dev.kleene.text.InputException;
import java.util.List;

/** Writes the pages. Each stands alone: no script, and nothing to fetch. */
public final class HtmlReports {
  public static final String INDEX = "index.html";

  private HtmlReports() {}

  /** The name of a student's page among the reports. */
  public static String pageOf(Student student) {
    return Person.of(student).page();
  }

  /**
   * Writes index.html, and a page for each student under students/. The two sorts share no work, so
   * a second thread can take one of them.
   */
  public static void write(GradedClass byId, ReportFolder folder, int threads)
      throws InputException {
    GradedClass graded = byId.inReadingOrder();
    List<Person> people =
        graded.transcripts().stream().map(each -> Person.of(each.student())).toList();
    Jobs.run(
        threads,
        () -> writeStudentPages(graded, people, folder),
        () -> write(INDEX, ClassPage.of(graded, people).html(null), folder));
  }

  private static void writeStudentPages(
      GradedClass graded, List<Person> people, ReportFolder folder) throws InputException {
    List<StatementHtml> problems = graded.exercises().stream().map(StatementHtml::new).toList();
    Pictures pictures = new Pictures();
    for (int i = 0; i < people.size(); i++) {
      Transcript transcript = graded.transcripts().get(i);
      StudentPage page =
          StudentPage.of(
              graded.assignment().title(), people.get(i), transcript, problems, pictures);
      write(people.get(i).page(), HtmlTemplates.render("report/student", page), folder);
    }
  }

  private static void write(String name, String html, ReportFolder folder) throws InputException {
    folder.write(name, out -> out.write(html));
  }
}
