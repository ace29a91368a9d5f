package dev.kleene.report.html;

import dev.kleene.batch.GradedClass;
import dev.kleene.batch.Transcript;
import dev.kleene.document.HtmlTemplates;
import dev.kleene.report.ReportFolder;
import dev.kleene.submission.Student;
import dev.kleene.text.InputException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinTask;

/** Writes the pages. Each stands alone: no script, and nothing to fetch. */
public final class HtmlReports {
  public static final String INDEX = "index.html";

  /** Room for the most deeply nested answer that can be read. */
  private static final long STACK_BYTES = 16L << 20;

  private HtmlReports() {}

  /** The name of a student's page among the reports. */
  public static String pageOf(Student student) {
    return Person.of(student).page();
  }

  /** Writes index.html, and a page for each student under students/. */
  public static void write(GradedClass byId, ReportFolder folder) throws InputException {
    GradedClass graded = byId.inReadingOrder();
    List<Person> people =
        graded.transcripts().stream().map(each -> Person.of(each.student())).toList();
    // Laying out diagrams takes most of the time, and the two sorts of page share none of it.
    ForkJoinTask<ClassPage> pending = ForkJoinTask.adapt(() -> ClassPage.of(graded, people));
    Thread thread = new Thread(null, pending::quietlyInvoke, "class page", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();

    List<StatementHtml> problems = graded.exercises().stream().map(StatementHtml::new).toList();
    Pictures pictures = new Pictures();
    for (int i = 0; i < people.size(); i++) {
      Transcript transcript = graded.transcripts().get(i);
      StudentPage page =
          StudentPage.of(
              graded.assignment().title(), people.get(i), transcript, problems, pictures);
      folder.write(
          people.get(i).page(), out -> out.write(HtmlTemplates.render("report/student", page)));
    }
    ClassPage index = pending.join();
    folder.write(
        INDEX, out -> out.write(HtmlTemplates.render("report/index", Map.of("page", index))));
  }
}
