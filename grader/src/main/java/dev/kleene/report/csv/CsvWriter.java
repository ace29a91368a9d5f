package dev.kleene.report.csv;

import dev.kleene.submission.table.Cells;
import dev.kleene.submission.table.Sheet;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Writes rows by RFC 4180, with the guards that spreadsheets need. */
public final class CsvWriter {
  private final Writer out;
  private final Sheet.Form form;
  private final StringBuilder row = new StringBuilder();
  private boolean started;

  CsvWriter(Writer out, Sheet.Form form) {
    this.out = out;
    this.form = form;
  }

  /** One cell, as it is to stand in a file of this form. */
  public static String cell(String text, Sheet.Form form) {
    CsvWriter csv = new CsvWriter(Writer.nullWriter(), form);
    csv.raw(text);
    return csv.row.toString();
  }

  /** Starts a file in the form of Kleene's own reports. */
  public static CsvWriter report(Writer out, List<String> headers) throws IOException {
    out.write('\uFEFF');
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
    if (started) {
      row.append(form.delimiter());
    }
    String safe = cell.replace('\0', '\uFFFD'); // Many CSV readers stop at a NUL.
    if (form.quotesAll() || needsQuotes(cell)) {
      row.append('"').append(safe.replace("\"", "\"\"")).append('"');
    } else {
      row.append(safe);
    }
    started = true;
  }

  public void end() throws IOException {
    out.append(row.append("\r\n"));
    row.setLength(0);
    started = false;
  }

  /**
   * Also for the semicolons and tabs at which a spreadsheet may split a cell, but not for the #
   * that ends each row for Brightspace.
   */
  private static boolean needsQuotes(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c < ' ' || c == ',' || c == '"' || c == ';') {
        return true;
      }
    }
    return cell.startsWith(" ") || cell.endsWith(" ");
  }
}
