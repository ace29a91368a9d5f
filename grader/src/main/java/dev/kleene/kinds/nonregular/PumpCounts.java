package dev.kleene.kinds.nonregular;

import dev.kleene.reading.Matching;
import dev.kleene.text.English;
import dev.kleene.text.Span;
import dev.kleene.text.Unicode;
import dev.kleene.text.UnreadableException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds how often a proof pumps: "pump: 0, 2", "i = 2", "xy²z", "xz" or "pump down". */
final class PumpCounts {
  static final String LABEL = "pump";

  private static final int LARGEST = 1000;
  private static final String ALONE = "(?<![\\p{L}\\p{N}^_|])";

  /** Numbers that are not the start of a sum, a product or a range. */
  private static final String LIST =
      "[\\[{(]?\\h*+(\\d++(?:(?:\\h*+(?:,\\h*+(?:and|or)?|and|or)|\\h)\\h*+(?:\\p{L}\\h*+=\\h*+)?\\d++){0,20}+)"
          + "(?![\\p{L}(]|\\.\\d|\\h*+(?:[\\d+*/^!·×]|-(?!>|\\h\\p{L}{2})|[pmn]\\b|,?\\h*+(?:…|\\.\\.)))";

  private static final Pattern LABELLED =
      Pattern.compile(
          "(?i)^(?:(?:pump|take|choose|let|use|with|up|down|to|it)\\b[\\h,]*+|\\(?\\p{L}\\h*+[=∈]\\h*+){0,6}"
              + LIST);
  private static final Pattern BARE =
      Pattern.compile("(?:^|(?<=[\\p{L})}]),\\h*+|(?i:pump)\\h*+=?\\h*+)" + LIST + "[\\]})]?\\.?$");
  private static final Pattern PUMPED =
      Pattern.compile(
          ALONE
              + "(?:x\\h?\\(?y\\)?|u\\h?v)(?:\\^\\h?(?:\\{([^{}]{1,30})}|\\(([^()]{1,30})\\)|(\\d++|\\p{L}))"
              + "|([⁰¹²³⁴-ⁿ\\p{Lm}]++))\\h?[zw]");
  private static final Pattern WRITTEN_OUT =
      Pattern.compile(ALONE + "(?:x(y*+)z|u(v*+)w)(?!\\p{L}|,?\\h*+(?:…|\\.\\.)|,\\h*+(?:xy|uv))");
  private static final Pattern TIMES =
      Pattern.compile(
          "(?i)(?:^|pump\\w{0,8}+(?:\\h(?:it|y|v|up)){0,2}\\h)(twice|(\\d{1,9}+|zero|two|three) times)");
  private static final Pattern DIRECTION =
      Pattern.compile(
          "(?i)(?:^|pump\\w{0,8}+(?:\\h(?:it|y|v|s|w))?[\\h-]|(?<=(?<![\\p{L}\\d_])(?:or|and)\\h))(down|up)\\b|(?:remov|delet)\\w{1,8}+ [yv]\\b");
  private static final Pattern NUMBER = Pattern.compile("\\d++");
  private static final Pattern NEGATIVE = Pattern.compile("^(?:\\p{L}\\h*+=\\h*+)?[-−]\\d");
  private static final Pattern MORE =
      Pattern.compile("(?i)^\\h*+(?:,|,?\\h*+(?:or|and)\\b)\\h*+(?:up|down|\\p{L}\\b)");

  private final ProofText text;
  private final String parameter;
  private final SortedSet<Integer> counts = new TreeSet<>();

  /** The places at which a count is given that is no number. */
  private final List<Span> varying = new ArrayList<>();

  private PumpCounts(ProofText text, String parameter) {
    this.text = text;
    this.parameter = parameter;
  }

  /** In rising order; none if the proof names none. {@code parameter} is the pumping length. */
  static List<Integer> in(ProofText text, String parameter) throws UnreadableException {
    PumpCounts found = new PumpCounts(text, parameter);
    for (Span value : text.valuesOf(LABEL)) {
      found.labelled(value);
    }
    if (text.valuesOf(LABEL).isEmpty()) {
      found.inProse(text.lines());
    }
    if (found.counts.isEmpty() && !found.varying.isEmpty()) {
      throw found.notFixed(found.varying.get(0));
    }
    found.varying.forEach(text::doubt);
    return List.copyOf(found.counts);
  }

  private void labelled(Span value) throws UnreadableException {
    if (!text.find(NEGATIVE, List.of(value)).isEmpty()) {
      throw text.slip(
          "negative-count", value, "The count at %s is negative.", "To pump down, write 0.");
    }
    List<MatchResult> list = text.find(LABELLED, List.of(value));
    if (list.isEmpty()) {
      if (!inProse(List.of(value))) {
        throw notFixed(value);
      }
    } else {
      add(list.get(0).group(1), list.get(0));
      text.find(MORE, List.of(new Span(list.get(0).end(), value.end())))
          .forEach(more -> text.doubt(spanOf(more)));
    }
  }

  /** Numbers count before "up" and "down". Returns whether any count was found. */
  private boolean inProse(List<Span> lines) throws UnreadableException {
    Set<String> letters = new TreeSet<>();
    for (MatchResult pumped : text.find(PUMPED, lines)) {
      String exponent = Unicode.normalized(firstGroup(pumped), Normalizer.Form.NFKC).strip();
      if (Matching.matches(exponent, NUMBER)) {
        add(exponent, pumped);
      } else if (Matching.matches(exponent, "\\p{L}") && !exponent.equals(parameter)) {
        letters.add(exponent);
      } else {
        varying.add(spanOf(pumped));
      }
    }
    String letter = letters.isEmpty() ? "i" : "[" + String.join("", letters) + "]";
    Pattern assignment =
        Pattern.compile(
            ALONE + letter + "\\h*+(?::?=|be\\b(?!\\h\\p{L}{2}))\\h*+(?:" + LIST + ")?");
    for (MatchResult assigned : text.find(assignment, lines)) {
      if (assigned.group(1) == null) {
        varying.add(spanOf(assigned));
      } else {
        add(assigned.group(1), assigned);
      }
    }
    for (MatchResult bare : text.find(BARE, lines)) {
      if (counts.isEmpty() && bare.group(1).length() < String.valueOf(LARGEST).length()) {
        add(bare.group(1), bare);
      }
    }
    for (MatchResult word : text.find(WRITTEN_OUT, lines)) {
      if (firstGroup(word).length() != 1) {
        add(String.valueOf(firstGroup(word).length()), word);
      }
    }
    if (counts.isEmpty() || counts.equals(Set.of(1))) {
      inWords(lines);
    }
    if (counts.size() > 1) {
      counts.remove(1); // xyz is the word itself
    }
    return !counts.isEmpty();
  }

  private void inWords(List<Span> lines) throws UnreadableException {
    List<MatchResult> times = text.find(TIMES, lines);
    for (MatchResult each : times) {
      String number = Unicode.lowerCase(Objects.toString(each.group(2), "two"));
      add(Map.of("zero", "0", "two", "2", "three", "3").getOrDefault(number, number), each);
    }
    for (MatchResult direction : text.find(DIRECTION, lines)) {
      boolean isUp = "up".equalsIgnoreCase(direction.group(1));
      if (!isUp || times.isEmpty()) {
        add(isUp ? "2" : "0", direction);
      }
    }
  }

  private void add(String numbers, MatchResult place) throws UnreadableException {
    for (MatchResult number : Matching.matcher(numbers, NUMBER).results().toList()) {
      if (number.group().length() > 9 || Integer.parseInt(number.group()) > LARGEST) {
        throw text.forPerson(
            "too-large",
            spanOf(place),
            "The count at %s is above " + English.number(LARGEST) + ".");
      }
      counts.add(Integer.parseInt(number.group()));
    }
    text.use(spanOf(place));
  }

  private UnreadableException notFixed(Span place) {
    return text.forPerson(
        "not-linear", place, "The count at %s is not a fixed number, such as 0 or 2.");
  }

  private static String firstGroup(MatchResult match) {
    return IntStream.rangeClosed(1, match.groupCount())
        .mapToObj(match::group)
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow();
  }

  private static Span spanOf(MatchResult match) {
    return new Span(match.start(), match.end());
  }
}
