package dev.kleene.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the sample class's pages must show. The committed CSV files say what is true. */
final class SampleClassTest {
  private static final Pattern SENTENCE_END = Pattern.compile("(?<=\\.) ");

  @TempDir static Path out;

  private final Pages pages = new Pages(out);

  @BeforeAll
  static void gradeTheClass() {
    assertThat(grade(out, "--threads=3").status()).isZero();
  }

  @Test
  void theClassPageLeadsWithWhatNeedsAPerson() throws IOException {
    assertThat(pages.index().expectFirst("section").text())
        .startsWith("To review")
        .contains("gus.moreau Ends in 01 [01]*01", "dev.raman bonus-question");
  }

  @Test
  void theClassPageHasEveryTotal() throws IOException {
    Map<String, String> shown =
        pages.index().select(".roster tbody tr").stream()
            .collect(
                Collectors.toMap(
                    row -> row.expectFirst("a").text(),
                    row -> row.expectFirst("td:last-child").text()));

    assertThat(shown).hasSize(8);
    for (CSVRecord row : committed("grades.csv")) {
      String total = row.get("total");
      assertThat(shown).containsEntry(row.get("student"), total.isEmpty() ? "?" : total);
    }
  }

  @Test
  void spellingsOfOneWrongLanguageShareAGroup() throws IOException {
    Element largest = exercise("No three 0s in a row").expectFirst(".group");

    assertThat(largest.select(".tally code").eachText()).contains("(1+01+001)*", "((ε+0+00)1)*");
    assertThat(largest.select("a").eachText())
        .containsExactly("ben.novak", "eli.haddad", "hana.sato");
    assertThat(largest.expectFirst("summary").text()).contains("misses 0", "foreseen", "3 / 5");
    assertThat(largest.select("svg.diagram .state")).hasSize(3);
  }

  @Test
  void theHeatMapCountsFirstSlips() throws IOException {
    assertThat(exercise("Path construction").select(".heat a").eachAttr("aria-label"))
        .contains("3 at R(1,2,2)", "1 at R(1,1,0)", "1 at R(1,3,1)");
  }

  @Test
  void aStudentsPageHasTheirFeedbackAndNothingSecret() throws IOException {
    List<CSVRecord> rows = committed("feedback.csv");
    for (CSVRecord row : rows) {
      String student = row.get("student");
      String page = pages.student(student).text();
      if (List.of("incorrect", "invalid", "review").contains(row.get("status"))) {
        assertThat(page).as(student).contains(SENTENCE_END.split(row.get("feedback"), -1));
      }
      if (!row.get("repair").isEmpty()) {
        assertThat(page).as(student).doesNotContain(row.get("repair"));
      }
      assertThat(rows.stream().map(other -> other.get("student")).distinct().filter(page::contains))
          .containsExactly(student);
    }
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    Document index = pages.index();
    for (String link : new TreeSet<>(index.select("a").eachAttr("href"))) {
      String[] parts = link.split("#", 2);
      assertThat(out.resolve(parts[0])).exists();
      if (parts.length > 1) {
        Document page = parts[0].isEmpty() ? index : Jsoup.parse(out.resolve(parts[0]));
        assertThat(page.select("#" + parts[1])).as(link).hasSize(1);
      }
    }
    assertThat(index.html()).doesNotContain(Path.of("").toAbsolutePath() + "/", out.toString());
  }

  @Test
  void oneThreadWritesTheSamePagesAndNoHtmlRemovesThem(@TempDir Path again) {
    grade(again, "--threads=1");
    for (String page : List.of(HtmlReports.INDEX, "students/ben.novak.html")) {
      assertThat(again.resolve(page)).hasSameBinaryContentAs(out.resolve(page));
    }

    Run.kleene("grade", "exercises", "submissions-sample/quiz.csv", "--out", again, "--no-html");
    assertThat(again.resolve(HtmlReports.INDEX)).doesNotExist();
    assertThat(again.resolve("students")).doesNotExist();
  }

  private static Run grade(Path folder, String flag) {
    return Run.kleene("grade", "exercises", "submissions-sample", "--out", folder, flag);
  }

  private Element exercise(String title) throws IOException {
    return pages.index().expectFirst("section:has(h2:contains(" + title + "))");
  }

  private static List<CSVRecord> committed(String name) throws IOException {
    String text = Files.readString(Path.of("reports", name)).replace("\uFEFF", "");
    try (CSVParser table = CSVParser.parse(text, CSVFormat.RFC4180.builder().setHeader().get())) {
      return table.getRecords();
    }
  }
}
