package dev.kleene.report.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kleene.batch.Jobs;
import dev.kleene.batch.Transcript;
import dev.kleene.report.ReportFolder;
import dev.kleene.submission.table.Sheet;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes the reports that go student by student. Blocks of students are formatted on several
 * threads, and written in order, so many at a time that a large report is never all in memory.
 */
record StudentTables(List<Transcript> transcripts, int threads) {
  private static final int STUDENTS_IN_A_BLOCK = 16;
  private static final int BLOCKS_AT_ONCE = 64;

  /** The rows of some students. */
  interface Rows {
    void write(List<Transcript> transcripts, CsvWriter csv) throws IOException;
  }

  ReportFolder.Bytes of(List<String> headers, Rows rows) {
    return out -> {
      StringWriter header = new StringWriter();
      CsvWriter.report(header, headers);
      out.write(header.toString().getBytes(UTF_8));
      for (List<List<Transcript>> blocks :
          cut(cut(transcripts, STUDENTS_IN_A_BLOCK), BLOCKS_AT_ONCE)) {
        for (byte[] block : Jobs.map(threads, blocks, some -> formatted(some, rows))) {
          out.write(block);
        }
      }
    };
  }

  private static byte[] formatted(List<Transcript> some, Rows rows) {
    StringWriter text = new StringWriter();
    try {
      rows.write(some, new CsvWriter(text, Sheet.Form.CSV));
    } catch (IOException e) {
      throw new AssertionError("a StringWriter cannot fail", e);
    }
    return text.toString().getBytes(UTF_8);
  }

  private static <T> List<List<T>> cut(List<T> items, int size) {
    List<List<T>> pieces = new ArrayList<>();
    for (int from = 0; from < items.size(); from += size) {
      pieces.add(items.subList(from, Math.min(items.size(), from + size)));
    }
    return pieces;
  }
}
