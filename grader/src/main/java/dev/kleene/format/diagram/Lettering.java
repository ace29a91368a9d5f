package dev.kleene.format.diagram;

import dev.kleene.reading.Matching;
import dev.kleene.text.Characters;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A name or label set as in a textbook: letters in italics, the 0 of q0 lowered, a long text on
 * several lines. Its size is an estimate that covers both Times and Computer Modern.
 */
record Lettering(List<List<Run>> lines, double width) {
  static final double FONT_SIZE = 16;
  static final double SUBSCRIPT_SIZE = 11.5;
  static final double LINE_HEIGHT = 17;

  private static final int LINE_LENGTH = 26;
  private static final Pattern LABEL_RUN = Pattern.compile("(?<letters>[A-Za-z]+)|[^A-Za-z]+");
  private static final Pattern NAME_RUN =
      Pattern.compile(
          "(?<letters>[A-Za-z]+)|(?<=(?<![A-Za-z0-9])[A-Za-z])[0-9]+(?![A-Za-z0-9])(?<index>)|[^A-Za-z]+");

  enum Style {
    UPRIGHT,
    ITALIC,
    SUBSCRIPT
  }

  record Run(String text, Style style) {
    double width() {
      double size = style == Style.SUBSCRIPT ? SUBSCRIPT_SIZE : FONT_SIZE;
      return size * text.codePoints().mapToDouble(Lettering::ems).sum();
    }
  }

  static Lettering name(String text) {
    return of(text, NAME_RUN);
  }

  static Lettering label(String text) {
    return of(text, LABEL_RUN);
  }

  /** The text with each character that would not be seen, but the space, as its code point. */
  static String visible(String text) {
    StringBuilder out = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      boolean nonCharacter = (c & 0xFFFE) == 0xFFFE;
      out.append(c == ' ' ? " " : Characters.show(nonCharacter ? 0xFFFD : c));
    }
    return out.toString();
  }

  double height() {
    return lines.size() * LINE_HEIGHT;
  }

  Box around(Point centre) {
    return Box.around(centre, width, height());
  }

  /** The middle of a line's baseline, when the whole is centred on {@code centre}. */
  Point baseline(int line, Point centre) {
    return new Point(centre.x(), centre.y() - height() / 2 + line * LINE_HEIGHT + 13);
  }

  private static Lettering of(String text, Pattern runs) {
    List<List<Run>> lines = wrap(visible(text)).stream().map(line -> split(line, runs)).toList();
    return new Lettering(
        lines,
        lines.stream()
            .mapToDouble(line -> line.stream().mapToDouble(Run::width).sum())
            .max()
            .orElse(0));
  }

  private static List<Run> split(String line, Pattern pattern) {
    List<Run> runs = new ArrayList<>();
    Matcher run = Matching.matcher(line, pattern);
    while (run.find()) {
      Style style = run.start("letters") >= 0 ? Style.ITALIC : Style.UPRIGHT;
      boolean index = run.groupCount() > 1 && run.start("index") >= 0;
      runs.add(new Run(run.group(), index ? Style.SUBSCRIPT : style));
    }
    return runs;
  }

  /** Lines of about equal length, broken after a union or a comma where there is one nearby. */
  private static List<String> wrap(String text) {
    int[] characters = text.codePoints().toArray();
    List<String> lines = new ArrayList<>();
    int start = 0;
    for (int left = (characters.length + LINE_LENGTH - 1) / LINE_LENGTH; left > 1; left--) {
      int even = start + (characters.length - start) / left;
      int end = even;
      for (int at = even - LINE_LENGTH / 4; at <= even + LINE_LENGTH / 4; at++) {
        if (breakCost(characters, at, even) < breakCost(characters, end, even)) {
          end = at;
        }
      }
      lines.add(new String(characters, start, end - start).strip());
      start = end;
    }
    lines.add(new String(characters, start, characters.length - start).strip());
    return lines;
  }

  private static int breakCost(int[] characters, int at, int even) {
    int distance = Math.abs(at - even);
    if ("+|∪, ".indexOf(characters[at - 1]) >= 0) {
      return distance;
    } else if ("*⁺?),".indexOf(characters[at]) >= 0 || characters[at - 1] == '(') {
      return distance + 2 * LINE_LENGTH;
    }
    return distance + (characters[at] == '(' ? LINE_LENGTH / 4 : LINE_LENGTH);
  }

  private static double ems(int c) {
    if (" ,.:;|!'‘’".indexOf(c) >= 0) {
      return 0.3;
    } else if ("()[]ijlt".indexOf(c) >= 0) {
      return 0.39;
    } else if ("mMW@%".indexOf(c) >= 0) {
      return 1;
    } else if ("+=<>-#&w∪∅Σ".indexOf(c) >= 0 || (c >= 'A' && c <= 'Z')) {
      return 0.8;
    } else if (c < 0x80 || c == 'ε' || c == '–') {
      return 0.53;
    }
    return c < 0x2100 ? 0.75 : 1.2;
  }
}
