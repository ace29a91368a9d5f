package dev.kleene.submission.table;

import dev.kleene.text.Unicode;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One row of a sheet. */
public final class Row {
  private final int number;
  private final String[] cells;
  private final @Nullable BitSet converted;

  Row(int number, String[] cells) {
    this(number, cells, null);
  }

  Row(int number, String[] cells, @Nullable BitSet converted) {
    this.converted = converted;
    this.number = number;
    this.cells = cells;
  }

  /** As a spreadsheet counts: from 1, empty rows included. */
  public int number() {
    return number;
  }

  public int size() {
    return cells.length;
  }

  /** Empty for a column that is absent (-1) or past the end of the row. */
  public String cell(int column) {
    return column >= 0 && column < cells.length ? cells[column] : "";
  }

  /** The cell as a name or a number: without blanks around it or a guarding apostrophe. */
  public String value(int column) {
    String value = Cells.unguarded(cell(column).replace('\u00A0', ' ').strip());
    for (int i = 0; i < value.length(); i++) {
      if (value.charAt(i) >= 0x300) {
        return Unicode.normalized(value, Normalizer.Form.NFC); // As a Mac may write é in two parts.
      }
    }
    return value;
  }

  /** Whether a workbook holds a number or a date here, and so not the text that was typed. */
  public boolean isNumber(int column) {
    return converted != null && converted.get(column);
  }

  public List<String> cells() {
    return List.of(cells);
  }

  public boolean hasLetterOrDigit() {
    for (String cell : cells) {
      for (int i = 0; i < cell.length(); i++) {
        if (Character.isLetterOrDigit(cell.codePointAt(i))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the cells from this column on are all blank. */
  public boolean isBlankFrom(int column) {
    for (int i = column; i < cells.length; i++) {
      if (!cells[i].isBlank()) {
        return false;
      }
    }
    return true;
  }
}
