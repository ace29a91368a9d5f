package dev.kleene.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.report.csv.CsvWriter;
import dev.kleene.submission.table.Sheet;
import dev.kleene.testing.Generator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;

class CsvWriterTest {
  private static final List<String> PIECES =
      List.of("a", "ε", "𝜀", ",", ";", "\t", "\"", "\n", "\r", " ", "#", "\\");

  private final Generator random = new Generator(22);

  @Test
  void commonsCsvReadsBackWhateverIsWritten() throws IOException {
    List<List<String>> rows =
        Stream.generate(() -> Stream.generate(this::cell).limit(3).toList()).limit(500).toList();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    CsvWriter csv = CsvWriter.report(file, List.of("x", "y", "z"));
    for (List<String> row : rows) {
      row.forEach(csv::raw);
      csv.end();
    }
    CSVFormat trimming = CSVFormat.RFC4180.builder().setIgnoreSurroundingSpaces(true).get();
    assertThat(
            CSVParser.parse(file.toString(UTF_8), trimming).stream().skip(1).map(CSVRecord::toList))
        .containsExactlyElementsOf(rows);
  }

  @Test
  void aCellTakesTheFormOfItsFile() {
    assertThat(CsvWriter.cell("#", Sheet.Form.CSV)).isEqualTo("#");
    assertThat(CsvWriter.cell("a\0", Sheet.Form.CSV)).isEqualTo("\"a\uFFFD\"");
    assertThat(CsvWriter.cell("", new Sheet.Form(';', true, false))).isEqualTo("\"\"");
  }

  private String cell() {
    return Stream.generate(() -> random.oneOf(PIECES))
        .limit(random.below(4))
        .collect(Collectors.joining());
  }
}
