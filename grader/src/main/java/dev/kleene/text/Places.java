package dev.kleene.text;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The places in one text. Its lines are counted once, however many faults are named. */
public final class Places {
  private static final int CONTEXT = 12;

  private final String text;
  private final int[] lineStarts;
  private final boolean hasOneLine;

  public Places(String text) {
    this.text = text;
    IntStream.Builder starts = IntStream.builder().add(0);
    for (int i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) {
      starts.add(i + 1);
    }
    this.lineStarts = starts.build().toArray();
    this.hasOneLine = text.strip().indexOf('\n') < 0;
  }

  public Place of(int offset) {
    int line = lineAt(offset);
    return new Place(line + 1, text.codePointCount(lineStarts[line], offset) + 1);
  }

  /** Points with the text itself, as in {@code after "0*1"} or {@code at the start of line 2}. */
  public String describe(int offset) {
    String line = line(offset);
    String before = endOf(lineStarts[lineAt(offset)], offset).replace('\t', ' ');
    return before.isEmpty()
        ? "at the start" + (line.isEmpty() ? "" : " of " + line)
        : "after " + English.quoted(before) + (line.isEmpty() ? "" : " on " + line);
  }

  /** "line 2"; empty if the text has one line. */
  String line(int offset) {
    return hasOneLine ? "" : "line " + (lineAt(offset) + 1);
  }

  private int lineAt(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found : -found - 2;
  }

  /** The last few characters between two offsets, less the blanks at either end. */
  private String endOf(int from, int to) {
    int end = afterLastSign(from, to);
    int start = end;
    for (int count = 0; count < CONTEXT && start > from; count++) {
      start = text.offsetByCodePoints(start, -1);
    }
    String shown = text.substring(start, end);
    return afterLastSign(from, start) > from ? "…" + shown : shown.stripLeading();
  }

  private int afterLastSign(int from, int to) {
    int end = to;
    while (end > from && Character.isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    return end;
  }
}
