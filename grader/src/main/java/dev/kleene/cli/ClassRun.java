package dev.kleene.cli;

import dev.kleene.batch.Batch;
import dev.kleene.batch.GradedAnswer;
import dev.kleene.batch.GradedClass;
import dev.kleene.batch.Overrides;
import dev.kleene.catalog.Assignment;
import dev.kleene.kind.Exercise;
import dev.kleene.language.Referee;
import dev.kleene.lms.gradebook.FeedbackZip;
import dev.kleene.lms.gradebook.Gradebook;
import dev.kleene.report.ReportFolder;
import dev.kleene.report.csv.CsvReports;
import dev.kleene.report.csv.EarlierScores;
import dev.kleene.report.csv.ReviewFile;
import dev.kleene.report.html.HtmlReports;
import dev.kleene.submission.Submissions;
import dev.kleene.text.InputException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A class, read once, which may then be graded with other rulings and written again and again. */
final class ClassRun {
  private static final int MOST_THREADS = 1024;
  private static final int BAR_WIDTH = 72;

  private final ClassOptions options;
  private final Submissions submissions;
  private final @Nullable Gradebook gradebook;
  private final Batch batch;
  private final EarlierScores earlier;
  private final List<String> notes = new ArrayList<>();

  /** The class under some rulings, and what the instructor should know of those. */
  record Graded(GradedClass results, int rulings, List<String> notes) {}

  /**
   * What is in the folder after a run.
   *
   * @param changes since before the command began
   * @param uploads the files for the LMS
   */
  record Written(
      GradedClass results,
      int rulings,
      List<EarlierScores.Change> changes,
      List<Path> uploads,
      List<String> notes) {}

  ClassRun(ClassOptions options, Referee referee) throws InputException {
    this.options = options;
    Assignment assignment = Assignment.load(options.exercisesPath);
    Submissions read =
        Submissions.read(options.submissionPaths, assignment.exercises(), options.forReading());
    this.gradebook =
        options.gradebookFile == null
            ? null
            : Gradebook.read(
                options.gradebookFile,
                options.gradebookColumn,
                !options.noScaling,
                read.exercises(),
                assignment.exercises());
    this.submissions =
        gradebook == null
            ? read
            : read.with(
                gradebook.classList(read.works().stream().map(Submissions.Work::student).toList()));
    this.batch =
        new Batch(
            assignment,
            submissions,
            options.counting,
            options.noCrossCheck ? Referee.none() : referee,
            Math.min(options.threads, MOST_THREADS));
    notes.addAll(assignment.warnings());
    notes.addAll(submissions.notes());
    this.earlier = EarlierScores.in(options.out, notes::add);
    if (gradebook == null && Gradebook.wasFilledInto(options.out)) {
      notes.add(
          "The last run filled in a gradebook, and this one has no --gradebook, so that copy is removed as out of date.");
    }
  }

  Submissions submissions() {
    return submissions;
  }

  GradedAnswer tryOut(Exercise exercise, String text) {
    return batch.tryOut(exercise, text);
  }

  Graded grade(Overrides overrides, Batch.Progress progress) {
    List<String> doubts = new ArrayList<>();
    return new Graded(batch.grade(overrides, progress, doubts::add), overrides.size(), doubts);
  }

  /** Grades, with a progress bar if a person is watching, and writes every report. */
  Written gradeAndWrite(Session session, List<Path> overridesFiles) throws InputException {
    Overrides overrides = Overrides.read(overridesFiles, submissions);
    try (ReportFolder folder = ReportFolder.open(options.out)) {
      ReviewFile review =
          new ReviewFile(
              folder, submissions, overridesFiles.size() > options.otherOverrides().size());
      review.unused(overrides).ifPresent(notes::add);
      Graded graded =
          session.interactive()
              ? gradeWithBar(overrides, session.err())
              : grade(overrides, () -> {});
      review.write(graded.results, folder);
      return write(graded, folder);
    }
  }

  /** Adds every report but review.csv, and commits the folder. It may run beside {@link #grade}. */
  Written write(Graded graded, ReportFolder folder) throws InputException {
    GradedClass results = graded.results;
    List<String> all = new ArrayList<>(notes);
    all.addAll(graded.notes);
    List<Path> uploads = new ArrayList<>();
    if (gradebook != null) {
      Gradebook.Outcome outcome = gradebook.fill(results.inReadingOrder(), folder);
      results = results.withUnmatched(outcome.unmatched());
      all.addAll(outcome.notes());
      uploads.add(outcome.copy());
    }
    List<EarlierScores.Change> changes = earlier.changesIn(results);
    CsvReports.write(results, folder, options.threads);
    CsvReports.write(changes, folder);
    if (!options.noHtml) {
      HtmlReports.write(results, folder, options.threads);
      if (new FeedbackZip(submissions, gradebook != null && gradebook.isWorksheet())
          .write(results, folder, all::add)) {
        uploads.add(folder.path(FeedbackZip.NAME));
      }
    }
    folder.requireSpared(options.inputs());
    folder.commit();
    return new Written(results, graded.rulings, changes, uploads, all);
  }

  private Graded gradeWithBar(Overrides overrides, PrintWriter terminal) {
    try (ProgressBar bar = progressBar(terminal, batch.distinctAnswers())) {
      return grade(overrides, bar::step);
    } finally {
      terminal.append("\r" + " ".repeat(BAR_WIDTH) + "\r").flush();
    }
  }

  private static ProgressBar progressBar(PrintWriter terminal, int size) {
    return new ProgressBarBuilder()
        .setTaskName("Grading")
        .setInitialMax(size)
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(100)
        .setConsumer(
            new DelegatingProgressBarConsumer(
                line -> terminal.append("\r" + line).flush(), BAR_WIDTH))
        .build();
  }
}
