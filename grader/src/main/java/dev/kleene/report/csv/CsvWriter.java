package dev.kleene.report.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kleene.submission.table.Cells;
import dev.kleene.submission.table.Sheet;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;

/**
 * Writes rows by RFC 4180 in UTF-8, with the guards that spreadsheets need. It works on a cell's
 * bytes, since all that needs quoting is ASCII, which is part of no other character.
 */
public final class CsvWriter {
  private final OutputStream out;
  private final Sheet.Form form;
  private byte[] row = new byte[256];
  private int length;
  private boolean started;

  CsvWriter(OutputStream out, Sheet.Form form) {
    this.out = out;
    this.form = form;
  }

  /** One cell, as it is to stand in a file of this form. */
  public static String cell(String text, Sheet.Form form) {
    CsvWriter csv = new CsvWriter(OutputStream.nullOutputStream(), form);
    csv.raw(text);
    return new String(csv.row, 0, csv.length, UTF_8);
  }

  /** Starts a file in the form of Kleene's own reports. */
  public static CsvWriter report(OutputStream out, List<String> headers) throws IOException {
    out.write("\uFEFF".getBytes(UTF_8));
    CsvWriter csv = new CsvWriter(out, Sheet.Form.CSV);
    headers.forEach(csv::text);
    csv.end();
    return csv;
  }

  /** A cell that no spreadsheet will run. */
  public void text(String cell) {
    raw(Cells.guarded(cell));
  }

  /** A cell that no spreadsheet will run or turn into a number. */
  public void verbatim(String cell) {
    raw(Cells.verbatim(cell));
  }

  /** A cell just as it is. */
  public void raw(String cell) {
    byte[] bytes = cell.getBytes(UTF_8);
    makeRoom(1 + bytes.length);
    if (started) {
      row[length++] = (byte) form.delimiter();
    }
    started = true;
    if (form.quotesAll() || needsQuotes(bytes)) {
      // Many CSV readers stop at a NUL.
      quote(cell.indexOf(0) < 0 ? bytes : cell.replace('\0', '\uFFFD').getBytes(UTF_8));
    } else {
      System.arraycopy(bytes, 0, row, length, bytes.length);
      length += bytes.length;
    }
  }

  public void end() throws IOException {
    makeRoom(2);
    row[length++] = '\r';
    row[length++] = '\n';
    out.write(row, 0, length);
    length = 0;
    started = false;
  }

  private void quote(byte[] cell) {
    makeRoom(2 * cell.length + 2);
    byte[] into = row;
    int at = length;
    into[at++] = '"';
    for (byte b : cell) {
      if (b == '"') {
        into[at++] = b;
      }
      into[at++] = b;
    }
    into[at++] = '"';
    length = at;
  }

  private void makeRoom(int more) {
    if (length + more > row.length) {
      row = Arrays.copyOf(row, 2 * (length + more));
    }
  }

  /**
   * Also for the semicolons and tabs at which a spreadsheet may split a cell, but not for the #
   * that ends each row for Brightspace.
   */
  private static boolean needsQuotes(byte[] cell) {
    for (byte b : cell) {
      if ((b & 0xFF) < ' ' || b == ',' || b == '"' || b == ';') {
        return true;
      }
    }
    return cell.length > 0 && (cell[0] == ' ' || cell[cell.length - 1] == ' ');
  }
}
