package dev.kleene.reading;

import dev.kleene.text.English;
import dev.kleene.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a reader left aside, each piece as the student typed it.
 *
 * @param remarks names, titles, sentences and side working, which cost nothing
 * @param unread what looks like part of the answer, and was not understood. No mark may be lost to
 *     it without a person's word.
 */
public record PassedOver(List<String> remarks, List<String> unread) {
  public static final PassedOver NOTHING = new PassedOver(List.of(), List.of());

  private static final int MOST_QUOTED = 3;

  /** For spans of the plain text. */
  public static PassedOver of(PlainText plain, List<Span> remarks, List<Span> unread) {
    return new PassedOver(typed(plain, remarks), typed(plain, unread));
  }

  public PassedOver and(PassedOver more) {
    return new PassedOver(
        Stream.concat(remarks.stream(), more.remarks.stream()).toList(),
        Stream.concat(unread.stream(), more.unread.stream()).toList());
  }

  /** A sentence on each sort that there is. */
  public String mention() {
    if (unread.isEmpty() && remarks.isEmpty()) {
      return "";
    }
    return (sentence("Not understood: ", unread) + " " + sentence("Passed over: ", remarks))
        .strip();
  }

  private static List<String> typed(PlainText plain, List<Span> spans) {
    return spans.stream()
        .sorted(Comparator.comparingInt(Span::start))
        .map(span -> plain.asTyped(span.trimmed(plain.text())))
        .filter(text -> !text.isEmpty())
        .distinct()
        .toList();
  }

  private static String sentence(String lead, List<String> pieces) {
    List<String> shown =
        new ArrayList<>(pieces.stream().limit(MOST_QUOTED).map(English::quoted).toList());
    if (pieces.size() > MOST_QUOTED) {
      shown.add(English.number(pieces.size() - MOST_QUOTED) + " more");
    }
    return pieces.isEmpty() ? "" : lead + English.and(shown) + ".";
  }
}
