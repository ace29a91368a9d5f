package dev.kleene.submission.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * Follows the cells of a CSV file through its bytes, for the two jobs that the parser cannot do: to
 * cut a huge cell before it is in memory, and to change a cell and leave every other byte. In all
 * the encodings that are read, a delimiter, a quotation mark and a line end are each one code unit
 * that is part of no other character.
 */
final class CellBounds {
  private static final int BUFFER = 1 << 16;

  private final char delimiter;
  private final int width;
  private final boolean bigEndian;
  private State state = State.START;

  private enum State {
    START,
    PLAIN,
    QUOTED,
    AFTER_QUOTE
  }

  /** {@code wide} is the file's UTF-16 or UTF-32, or null if its code units are bytes. */
  CellBounds(char delimiter, @Nullable Charset wide) {
    byte[] unit = wide == null ? new byte[] {1} : "a".getBytes(wide);
    this.delimiter = delimiter;
    this.width = unit.length;
    this.bigEndian = unit[0] == 0;
  }

  /** All of {@code in}, less what each cell has beyond {@code longest} code units. */
  byte[] cut(InputStream in, int longest, Limit limit) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    byte[] buffer = new byte[BUFFER];
    long read = 0;
    int length = 0;
    State cutIn = null;
    for (int size = in.readNBytes(buffer, 0, BUFFER);
        size > 0;
        size = in.readNBytes(buffer, 0, BUFFER)) {
      int kept = 0;
      for (int at = read == 0 ? markLength(buffer) : 0; at + width <= size; at += width) {
        int unit = unit(buffer, at);
        // Not between two quotation marks, nor inside a character of UTF-8.
        if (cutIn == null
            && length >= longest
            && state != State.AFTER_QUOTE
            && ((unit & 0xC0) != 0x80 || length > longest + 3)) {
          out.write(buffer, kept, at - kept);
          cutIn = state;
        }
        if (!ends(unit)) {
          length += cutIn == null ? 1 : 0;
          continue;
        } else if (cutIn != null) {
          close(cutIn, out);
          kept = at;
          cutIn = null;
        }
        length = 0;
      }
      out.write(buffer, kept, cutIn == null ? size - kept : 0);
      read += size;
      limit.check(read, out.size());
    }
    if (cutIn != null && state != State.QUOTED) {
      close(cutIn, out);
    }
    return out.toByteArray();
  }

  /** Fails once too many bytes have been read or kept. */
  interface Limit {
    void check(long read, int kept) throws IOException;
  }

  private void close(State cutIn, ByteArrayOutputStream out) {
    if (cutIn == State.QUOTED) {
      byte[] quote = new byte[width];
      quote[bigEndian ? width - 1 : 0] = '"';
      out.writeBytes(quote);
    }
  }

  /**
   * {@code bytes} with some cells replaced. A row that is too short for one is made longer.
   *
   * @param cells by the row's number and then by column, each as it is to stand in the file
   */
  byte[] replace(byte[] bytes, Map<Integer, SortedMap<Integer, byte[]>> cells, byte[] separator) {
    ByteArrayOutputStream out = new ByteArrayOutputStream(bytes.length);
    int start = markLength(bytes);
    int copied = 0;
    int row = 1;
    int column = 0;
    for (int at = start; at <= bytes.length; at += width) {
      boolean last = at + width > bytes.length;
      int unit = last ? '\n' : unit(bytes, at);
      if (!ends(unit)) {
        continue;
      }
      SortedMap<Integer, byte[]> changes = cells.getOrDefault(row, Collections.emptySortedMap());
      byte[] cell = changes.get(column);
      out.write(bytes, copied, (cell == null ? at : start) - copied);
      out.writeBytes(cell == null ? new byte[0] : cell);
      copied = at;
      column++;
      if (unit != delimiter) {
        for (; !changes.isEmpty() && column <= changes.lastKey(); column++) {
          out.writeBytes(separator);
          out.writeBytes(changes.getOrDefault(column, new byte[0]));
        }
        at +=
            unit == '\r' && at + 2 * width <= bytes.length && unit(bytes, at + width) == '\n'
                ? width
                : 0;
        row++;
        column = 0;
      }
      start = at + width;
    }
    out.write(bytes, copied, bytes.length - copied);
    return out.toByteArray();
  }

  /** Takes the next code unit, and says whether it is the delimiter or line end after a cell. */
  private boolean ends(int unit) {
    if (state == State.QUOTED) {
      state = unit == '"' ? State.AFTER_QUOTE : state;
    } else if (unit == delimiter || unit == '\n' || unit == '\r') {
      state = State.START;
      return true;
    } else if (unit == '"' && state != State.PLAIN) {
      state = State.QUOTED;
    } else if (state != State.START || (unit != ' ' && unit != '\t')) {
      state = State.PLAIN;
    }
    return false;
  }

  private int unit(byte[] bytes, int at) {
    return width == 1 ? bytes[at] & 0xFF : wideUnit(bytes, at);
  }

  private int wideUnit(byte[] bytes, int at) {
    int unit = 0;
    for (int i = 0; i < width; i++) {
      unit = unit << 8 | (bytes[at + (bigEndian ? i : width - 1 - i)] & 0xFF);
    }
    return unit;
  }

  private int markLength(byte[] bytes) {
    if (width > 1) {
      return bytes.length >= width && unit(bytes, 0) == 0xFEFF ? width : 0;
    }
    return bytes.length >= 3 && new String(bytes, 0, 3, UTF_8).equals("\uFEFF") ? 3 : 0;
  }
}
