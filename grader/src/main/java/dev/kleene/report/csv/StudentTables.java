package dev.kleene.report.csv;

import dev.kleene.batch.Jobs;
import dev.kleene.batch.Transcript;
import dev.kleene.report.ReportFolder;
import dev.kleene.submission.table.Sheet;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes the reports that go student by student. Blocks of students are formatted on several
 * threads. Each is written once those before it are, so a large report is not kept in memory.
 */
record StudentTables(List<Transcript> transcripts, int threads) {
  private static final int STUDENTS_IN_A_BLOCK = 32;

  /** The rows of some students. */
  interface Rows {
    void write(List<Transcript> transcripts, CsvWriter csv) throws IOException;
  }

  ReportFolder.Bytes of(List<String> headers, Rows rows) {
    return out -> {
      CsvWriter.report(out, headers);
      InOrder file = new InOrder(out);
      List<List<Transcript>> blocks = Jobs.blocks(transcripts, STUDENTS_IN_A_BLOCK);
      try {
        Jobs.forEachIndex(threads, blocks.size(), i -> file.add(i, formatted(blocks.get(i), rows)));
      } catch (UncheckedIOException e) {
        throw e.getCause();
      }
    };
  }

  private static ByteArrayOutputStream formatted(List<Transcript> some, Rows rows) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      rows.write(some, new CsvWriter(bytes, Sheet.Form.CSV));
    } catch (IOException e) {
      throw new AssertionError("writing to memory cannot fail", e);
    }
    return bytes;
  }

  /** Takes numbered blocks in any order, and writes them from 0 up. */
  private static final class InOrder {
    private final OutputStream out;
    private final Map<Integer, ByteArrayOutputStream> waiting = new HashMap<>();
    private int next;

    InOrder(OutputStream out) {
      this.out = out;
    }

    synchronized void add(int number, ByteArrayOutputStream block) {
      waiting.put(number, block);
      try {
        for (var due = waiting.remove(next); due != null; due = waiting.remove(++next)) {
          due.writeTo(out);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
