package dev.kleene.report.html;

import dev.kleene.batch.GradedAnswer;
import dev.kleene.batch.GradedClass;
import dev.kleene.batch.Transcript;
import dev.kleene.kind.Exercise;
import dev.kleene.kind.Grader;
import dev.kleene.language.Referee;
import dev.kleene.report.ReportFolder;
import dev.kleene.submission.Source;
import dev.kleene.submission.Student;
import dev.kleene.testing.Fixtures;
import dev.kleene.text.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** The pages of a class, read back as a browser would read them. */
record Pages(Path folder) {
  /** Students s0, s1, … give these answers to the exercise in this YAML. */
  static GradedClass graded(String yaml, String... answers) {
    Exercise exercise = Fixtures.exercise(yaml);
    Grader grader = new Grader(exercise, Referee.none());
    List<Transcript> transcripts =
        IntStream.range(0, answers.length)
            .mapToObj(
                i ->
                    new Transcript(
                        Student.of("s" + i),
                        List.of(
                            new GradedAnswer(
                                exercise,
                                answers[i],
                                grader.grade(answers[i]),
                                Source.NONE,
                                "",
                                null))))
            .toList();
    return new GradedClass(List.of(exercise), transcripts, List.of(), 0);
  }

  static Pages of(Path folder, GradedClass graded) throws InputException {
    try (ReportFolder reports = ReportFolder.open(folder)) {
      HtmlReports.write(graded, reports, 1);
      reports.commit();
    }
    return new Pages(folder);
  }

  static Pages of(Path folder, String yaml, String... answers) throws InputException {
    return of(folder, graded(yaml, answers));
  }

  Document index() throws IOException {
    return Jsoup.parse(folder.resolve(HtmlReports.INDEX));
  }

  Document student(String id) throws IOException {
    return Jsoup.parse(folder.resolve("students/" + ReportFolder.safeName(id) + ".html"));
  }
}
