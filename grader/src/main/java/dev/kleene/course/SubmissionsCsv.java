package dev.kleene.course;

import dev.kleene.course.store.Member;
import dev.kleene.course.store.StoredAttempt;
import dev.kleene.report.csv.CsvWriter;
import dev.kleene.submission.Variants;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Every stored answer, as a table that {@code grade} reads. */
public final class SubmissionsCsv {
  private SubmissionsCsv() {}

  /** {@code cohorts} are the work of each on one assignment. */
  public static void write(List<StoredWork> cohorts, OutputStream out) throws IOException {
    List<Member> everyone = cohorts.stream().flatMap(each -> each.members().stream()).toList();
    // An LMS's ids mean nothing to people.
    boolean named = everyone.stream().anyMatch(each -> !each.cohort().isRoster());
    boolean mailed = everyone.stream().anyMatch(each -> !each.email().isEmpty());
    boolean varied =
        cohorts.stream()
            .flatMap(each -> each.attempts().stream())
            .anyMatch(each -> !each.variant().isEmpty());
    Map<String, Long> uses =
        everyone.stream().collect(Collectors.groupingBy(Member::account, Collectors.counting()));
    List<String> headers = new ArrayList<>(List.of("student", "exercise", "answer", "submitted"));
    headers.addAll(named ? List.of("name") : List.of());
    headers.addAll(mailed ? List.of("email") : List.of());
    headers.addAll(varied ? List.of(Variants.HEADER) : List.of());
    CsvWriter csv = CsvWriter.report(out, headers);
    for (StoredWork work : cohorts) {
      Map<Long, Member> members = work.membersById();
      for (StoredAttempt attempt : work.attempts()) {
        Member member = Objects.requireNonNull(members.get(attempt.member()));
        boolean isShared = uses.getOrDefault(member.account(), 1L) > 1;
        csv.text(member.account() + (isShared ? " (class " + member.cohort().id() + ")" : ""));
        csv.text(attempt.exercise());
        csv.verbatim(attempt.answer());
        csv.raw(attempt.submitted().toString());
        if (named) {
          csv.text(member.name());
        }
        if (mailed) {
          csv.text(member.email());
        }
        if (varied) {
          csv.text(attempt.variant());
        }
        csv.end();
      }
    }
  }
}
