package dev.kleene.report.csv;

import dev.kleene.submission.table.Cells;
import dev.kleene.submission.table.Sheet;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;

/** Writes rows by RFC 4180, with the guards that spreadsheets need. */
public final class CsvWriter {
  private final Writer out;
  private final boolean quotesAll;
  private final CSVFormat plain;
  private final CSVFormat quoted;
  private final StringBuilder row = new StringBuilder();
  private boolean started;

  private CsvWriter(Writer out, Sheet.Form form) {
    this.quotesAll = form.quotesAll();
    this.out = out;
    this.plain = CSVFormat.RFC4180.builder().setDelimiter(form.delimiter()).setQuote(null).get();
    this.quoted = plain.builder().setQuote('"').setQuoteMode(QuoteMode.ALL).get();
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
    try {
      // Many CSV readers stop at a NUL.
      (quotesAll || needsQuotes(cell) ? quoted : plain)
          .print(cell.replace('\0', '\uFFFD'), row, !started);
    } catch (IOException e) {
      throw new AssertionError("a StringBuilder cannot fail", e);
    }
    started = true;
  }

  public void end() throws IOException {
    out.append(row.append("\r\n"));
    row.setLength(0);
    started = false;
  }

  /**
   * The library's own rule would quote the # that ends each row for Brightspace, and would not
   * quote the semicolons and tabs at which a spreadsheet may split a cell.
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
