package dev.kleene.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kleene.batch.GradedAnswer;
import dev.kleene.batch.Transcript;
import dev.kleene.document.HtmlTemplates;
import dev.kleene.format.MachineReader;
import dev.kleene.marking.MarkingQueue;
import dev.kleene.marking.MarkingStore;
import dev.kleene.marking.MarkingTask;
import dev.kleene.marking.StudentAnswer;
import dev.kleene.report.SuspectKey;
import dev.kleene.report.html.PageWording;
import dev.kleene.submission.Student;
import dev.kleene.text.English;
import dev.kleene.text.Numbers;
import java.math.BigDecimal;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The pages on which a person marks. They are for staff, and withhold nothing. */
public final class MarkingPages {
  private MarkingPages() {}

  static String overview(MarkingStore store, String root) {
    MarkingQueue queue = store.queue();
    String title = queue.graded().assignment().title();
    return HtmlTemplates.render(
        "marking/overview",
        Map.of(
            "title",
            title.isEmpty() ? "Marking" : title,
            "queue",
            queue,
            "suspects",
            SuspectKey.in(queue.graded()),
            "notices",
            store.notices(),
            "root",
            root,
            "parent",
            store.parentPage().orElse("")));
  }

  static String student(List<StudentAnswer> answers, String root) {
    return HtmlTemplates.render("marking/student", Map.of("answers", answers, "root", root));
  }

  static String task(TaskView view, String root) {
    return HtmlTemplates.render("marking/task", Map.of("view", view, "root", root));
  }

  static String reading(AnswerReading reading) {
    return HtmlTemplates.render("marking/reading", reading);
  }

  public static String linkTo(String task) {
    return "task?id=" + task;
  }

  public static String linkTo(Student student) {
    return "student?id=" + URLEncoder.encode(student.id(), UTF_8);
  }

  public static String nameOf(StudentAnswer answer) {
    return PageWording.line(answer.student().label());
  }

  /** The student, or how many there are. */
  public static String whose(MarkingTask task) {
    long students = task.answers().stream().map(StudentAnswer::student).distinct().count();
    return students == 1 ? nameOf(task.shown()) : English.count(students, "student");
  }

  public static String subjectOf(MarkingTask task) {
    return task.basis() == MarkingTask.Basis.TIME ? "Time of handing in" : task.exercise().title();
  }

  /** Enough of the answer to know it by. */
  public static String glimpseOf(MarkingTask task) {
    GradedAnswer own = task.shown().result().unruled();
    if (task.basis() == MarkingTask.Basis.TIME) {
      return PageWording.line(own.lateness().shown());
    }
    String file = own.source().file();
    return own.answer().isBlank() || MachineReader.isJflap(own.answer())
        ? PageWording.line(file.substring(file.lastIndexOf('/') + 1))
        : PageWording.line(own.answer().replaceAll("\\s+", " "));
  }

  /** The scores before any late penalty, as in "1 to 2 / 5"; empty while it is open. */
  public static String outcomeOf(MarkingTask task) {
    List<BigDecimal> scores =
        task.answers().stream().flatMap(each -> each.result().earned().stream()).sorted().toList();
    if (task.isOpen()) {
      return "";
    } else if (task.basis() == MarkingTask.Basis.TIME) {
      return "Settled";
    }
    return Stream.of(scores.get(0), scores.get(scores.size() - 1))
            .map(Numbers::plain)
            .distinct()
            .collect(Collectors.joining(" to "))
        + " / "
        + Numbers.plain(task.exercise().points());
  }

  public static String totalOf(List<StudentAnswer> answers) {
    Transcript transcript =
        new Transcript(
            answers.get(0).student(), answers.stream().map(StudentAnswer::result).toList());
    return transcript.isEmpty()
        ? "Nothing handed in"
        : transcript.total().map(Numbers::points).orElse("To review");
  }
}
