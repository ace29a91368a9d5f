package dev.kleene.report.csv;

import dev.kleene.automata.Word;
import dev.kleene.batch.GradedAnswer;
import dev.kleene.batch.GradedClass;
import dev.kleene.batch.RulingTable;
import dev.kleene.batch.Transcript;
import dev.kleene.report.ReportFolder;
import dev.kleene.submission.Unmatched;
import dev.kleene.text.InputException;
import dev.kleene.text.Numbers;
import dev.kleene.verdict.Step;
import dev.kleene.verdict.Verdict;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * feedback.csv, grades.csv, steps.csv, unmatched.csv and changes.csv. New columns go at the end.
 */
public final class CsvReports {
  public static final String CHANGES = "changes.csv";
  static final String GRADES = "grades.csv";

  private static final List<String> FEEDBACK =
      List.of(
          "student",
          "exercise",
          "status",
          "score",
          "points",
          "wrongly_accepted",
          "wrongly_rejected",
          "feedback",
          "answer",
          "read_as",
          "repair",
          "cross_check",
          "source");

  private static final List<String> STEPS =
      List.of("student", "exercise", "step", "status", "feedback");

  private final GradedClass graded;
  private final boolean named;
  private final boolean described;
  private final boolean timed;
  private final boolean transcribed;

  private CsvReports(GradedClass graded) {
    this.graded = graded;
    this.named = graded.hasNames();
    this.described = graded.exercises().stream().anyMatch(each -> each.policy().showsHints());
    this.timed = graded.assignment().deadline() != null;
    this.transcribed =
        graded.transcripts().stream()
            .flatMap(each -> each.results().stream())
            .anyMatch(result -> !result.ruling().transcription().isEmpty());
  }

  /** The files do not depend on the number of threads. */
  public static void write(GradedClass graded, ReportFolder folder, int threads)
      throws InputException {
    for (Map.Entry<String, ReportFolder.Bytes> report : of(graded, threads).entrySet()) {
      folder.writeBytes(report.getKey(), report.getValue());
    }
  }

  /** By the name of each file. */
  public static SortedMap<String, ReportFolder.Bytes> of(GradedClass graded, int threads) {
    CsvReports reports = new CsvReports(graded);
    StudentTables tables = new StudentTables(graded.transcripts(), threads);
    return new TreeMap<>(
        Map.of(
            "feedback.csv",
            tables.of(reports.feedbackHeaders(), reports::feedback),
            GRADES,
            tables.of(reports.gradeHeaders(), reports::grades),
            "steps.csv",
            tables.of(STEPS, CsvReports::steps),
            "unmatched.csv",
            reports::unmatched));
  }

  /** Writes changes.csv, unless there are none. */
  public static void write(List<EarlierScores.Change> changes, ReportFolder folder)
      throws InputException {
    if (!changes.isEmpty()) {
      folder.writeBytes(CHANGES, out -> changes(changes, out));
    }
  }

  private static void changes(List<EarlierScores.Change> changes, OutputStream out)
      throws IOException {
    CsvWriter csv = CsvWriter.report(out, List.of("student", "exercise", "before", "after"));
    for (EarlierScores.Change change : changes) {
      Stream.of(change.student(), change.exercise(), change.before(), change.after())
          .forEach(csv::text);
      csv.end();
    }
  }

  private List<String> feedbackHeaders() {
    List<String> headers = withName(FEEDBACK);
    headers.addAll(described ? List.of("described_as") : List.of());
    headers.addAll(timed ? List.of("submitted", "late_penalty") : List.of());
    headers.addAll(transcribed ? List.of(RulingTable.TRANSCRIPTION) : List.of());
    return headers;
  }

  private void feedback(List<Transcript> transcripts, CsvWriter csv) throws IOException {
    for (Transcript transcript : transcripts) {
      for (GradedAnswer result : transcript.results()) {
        Verdict verdict = result.verdict();
        csv.text(transcript.student().id());
        csv.text(result.exercise().id());
        csv.raw(verdict.status().keyword());
        csv.raw(score(result.score()));
        csv.raw(Numbers.plain(result.exercise().points()));
        csv.raw(word(verdict.witnesses().extra()));
        csv.raw(word(verdict.witnesses().missing()));
        csv.text(result.feedback());
        csv.verbatim(result.unruled().answer());
        csv.verbatim(verdict.readAs());
        csv.verbatim(verdict.repair());
        csv.raw(verdict.crossCheck().keyword());
        csv.text(result.source().toString());
        name(csv, transcript);
        if (described) {
          csv.verbatim(verdict.describedAs().yaml());
        }
        if (timed) {
          csv.text(result.lateness().submitted());
          csv.raw(score(result.latePenalty()));
        }
        if (transcribed) {
          csv.verbatim(result.ruling().transcription());
        }
        csv.end();
      }
    }
  }

  private List<String> gradeHeaders() {
    List<String> headers = new ArrayList<>(List.of("student"));
    graded.exercises().forEach(exercise -> headers.add(exercise.id()));
    headers.add("total");
    return withName(headers);
  }

  private void grades(List<Transcript> transcripts, CsvWriter csv) throws IOException {
    for (Transcript transcript : transcripts) {
      csv.text(transcript.student().id());
      for (GradedAnswer result : transcript.results()) {
        csv.raw(score(result.score()));
      }
      csv.raw(score(transcript.total()));
      name(csv, transcript);
      csv.end();
    }
  }

  private static void steps(List<Transcript> transcripts, CsvWriter csv) throws IOException {
    for (Transcript transcript : transcripts) {
      for (GradedAnswer result : transcript.results()) {
        for (Step step : result.verdict().steps()) {
          csv.text(transcript.student().id());
          csv.text(result.exercise().id());
          csv.text(step.name());
          csv.raw(step.outcome().keyword());
          csv.text(step.feedback());
          csv.end();
        }
      }
    }
  }

  private void unmatched(OutputStream out) throws IOException {
    CsvWriter csv =
        CsvWriter.report(out, List.of("source", "student", "exercise", "reason", "answer"));
    for (Unmatched each : graded.unmatched()) {
      csv.text(each.source());
      csv.text(each.student());
      csv.text(each.exercise());
      csv.text(each.reason());
      csv.verbatim(each.answer());
      csv.end();
    }
  }

  private List<String> withName(List<String> headers) {
    List<String> all = new ArrayList<>(headers);
    if (named) {
      all.add("name");
    }
    return all;
  }

  private void name(CsvWriter csv, Transcript transcript) {
    if (named) {
      csv.text(transcript.student().name());
    }
  }

  static String score(Optional<BigDecimal> score) {
    return score.isPresent() ? Numbers.plain(score.get()) : "";
  }

  /** In quotation marks, so that a spreadsheet keeps it as text. */
  private static String word(@Nullable Word word) {
    return word == null ? "" : word.isEmpty() ? "ε" : "\"" + word + '"';
  }
}
