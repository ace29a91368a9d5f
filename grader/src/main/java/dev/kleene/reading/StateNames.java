package dev.kleene.reading;

import dev.kleene.text.Characters;
import dev.kleene.text.Unicode;
import java.math.BigInteger;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** When two spellings name one state, and what a state that is named as a set holds. */
public final class StateNames {

  private static final Pattern SUBSCRIPT = Pattern.compile("_\\{(\\w+)}|_(\\d)");
  private static final Pattern NUMBERED = Pattern.compile("\\D*+(\\d{1,30})\\D*+");
  private static final int DEEPEST = 8;

  private StateNames() {}

  /** The members of {A,B}, [A,B], A,B or ∅, as written; nothing for any other name. */
  public static Optional<List<String>> members(String name) {
    if (Spellings.isEmptySet(name)) {
      return Optional.of(List.of());
    }
    List<String> parts = split(name, false);
    if (parts.size() > 1) {
      return Optional.of(parts);
    }
    boolean bracketed =
        (name.startsWith("{") && name.endsWith("}"))
            || (name.startsWith("[") && name.endsWith("]"));
    return bracketed
        ? Optional.of(split(name.substring(1, name.length() - 1), true))
        : Optional.empty();
  }

  /** What all spellings of a name share: q_0 and q₀ give q0; {B, A} and [A,B] give {A,B}. */
  public static String key(String name) {
    return isSimple(name) ? name : key(name, 0);
  }

  private static boolean isSimple(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) >= 0x80 || !Character.isLetterOrDigit(name.charAt(i))) {
        return false;
      }
    }
    return !Spellings.isEmptySet(name);
  }

  private static String key(String name, int depth) {
    Optional<List<String>> members = depth < DEEPEST ? members(name) : Optional.empty();
    if (members.isEmpty()) {
      return plain(name);
    }
    return members.get().stream()
        .map(member -> key(member, depth + 1))
        .distinct()
        .sorted()
        .collect(Collectors.joining(",", "{", "}"));
  }

  /** A name without its subscript markup. */
  public static String plain(String name) {
    String flat = Unicode.normalized(name, Normalizer.Form.NFKC);
    return flat.indexOf('_') < 0 ? flat : Matching.matcher(flat, SUBSCRIPT).replaceAll("$1$2");
  }

  /** By the numbers in the names if each has its own; else the start first, then as given. */
  public static List<String> inDefaultOrder(List<String> names, String start) {
    List<String> ordered = new ArrayList<>(names);
    if (names.stream().flatMap(name -> number(name).stream()).distinct().count() == names.size()) {
      ordered.sort(Comparator.comparing(name -> number(name).orElseThrow()));
    } else {
      ordered.remove(start);
      ordered.add(0, start);
    }
    return ordered;
  }

  private static Optional<BigInteger> number(String name) {
    Matcher matcher = Matching.matcher(plain(name), NUMBERED);
    return matcher.matches() ? Optional.of(new BigInteger(matcher.group(1))) : Optional.empty();
  }

  /** Splits at the commas, and perhaps the blanks, that are outside all brackets. */
  private static List<String> split(String text, boolean atBlanks) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : ',';
      depth += "{[(".indexOf(c) >= 0 ? 1 : "}])".indexOf(c) >= 0 ? -1 : 0;
      if (i == text.length() || (depth == 0 && (c == ',' || (atBlanks && Characters.isBlank(c))))) {
        String part = text.substring(start, i).strip();
        if (!part.isEmpty()) {
          parts.add(part);
        }
        start = i + 1;
      }
    }
    return List.copyOf(parts);
  }
}
