package dev.kleene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.testing.Run;
import dev.kleene.text.ReportList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The README's command leaves a clone as it was. Git ignores the pages that it writes. */
class SampleReportsTest {
  private static final Path COMMITTED = Path.of("reports");

  @Test
  void theCommittedFilesAreWhatTheReadmesCommandWrites(@TempDir Path fresh) throws IOException {
    Run run =
        Run.kleene("grade", "exercises", "submissions-sample", "--out", fresh, "--threads", 3);
    List<String> pinned =
        List.of("feedback.csv", "grades.csv", "review.csv", "steps.csv", "unmatched.csv");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(ReportList.in(fresh))
        .isEqualTo(ReportList.in(COMMITTED))
        .filteredOn(name -> !name.endsWith(".html"))
        .containsExactlyInAnyOrderElementsOf(pinned);
    for (String name : pinned) {
      assertThat(Files.readString(fresh.resolve(name)))
          .as("%s; if the change is meant, run ./kleene grade exercises submissions-sample", name)
          .isEqualTo(Files.readString(COMMITTED.resolve(name)));
    }
  }
}
