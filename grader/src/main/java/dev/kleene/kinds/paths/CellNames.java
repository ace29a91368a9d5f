package dev.kleene.kinds.paths;

import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.StateLookup;
import dev.kleene.reading.StateNames;
import dev.kleene.steps.IndexedName;
import dev.kleene.text.Span;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the names in one answer say of i, j and k: R(1,3,2), R13^2, L_{AC}^{(2)}, "1,3", "k = 2".
 */
final class CellNames {
  /** A heading, wherever it stands. */
  static final Pattern LEVEL = Pattern.compile("(?<!\\p{L})[kK]\\h?=\\h?([-−]1|\\d{1,2})(?!\\d):?");

  private static final Pattern LEVELS =
      Pattern.compile(
          "(?i)(?:\\p{L}{2,9}\\h)?k\\h?=?\\h?((?:[-−]1|\\d{1,2})(?:\\h?(?:,|and|&)\\h?\\d{1,2}){0,9})\\D{0,30}");
  private static final Pattern NUMBER = Pattern.compile("[-−]?\\d{1,2}");
  private static final Pattern ONE_INDEX = Pattern.compile("([ij])\\h?=\\h?(\\S{1,20})");
  private static final Pattern VARIABLE = Pattern.compile("[ijknpq](?:[-+]1)?");
  private static final Pattern SMALL_NUMBER = Pattern.compile("\\d|1[0-2]");
  private static final Pattern EMPHASIS = Pattern.compile("^[*\"]{1,2}(.*?)[*\"]{1,2}:?$|:$");
  private static final String BY_PLACE = "#";
  private static final int LONGEST_HEAD = 60;

  private final PlainText plain;
  private final List<String> states;
  private final StateLookup lookup;

  CellNames(PlainText plain, List<String> states) {
    this.plain = plain;
    this.states = states;
    this.lookup = new StateLookup(states);
  }

  int states() {
    return states.size();
  }

  /** An index for the nth state, from 0, that no other way of counting shifts. */
  String nameOf(int state) {
    return BY_PLACE + state;
  }

  /** The number of the state that an index calls by its name. */
  OptionalInt named(String index) {
    if (index.startsWith(BY_PLACE) && Matching.matches(index, BY_PLACE + "\\d{1,2}")) {
      return OptionalInt.of(Integer.parseInt(index.substring(1)) + 1);
    }
    boolean isSymbol = plain.alphabet().spells(index) && !lookup.isNamed(index);
    OptionalInt state =
        isSymbol || Matching.matches(index, NUMBER) ? OptionalInt.empty() : lookup.one(index);
    return state.isPresent() ? OptionalInt.of(state.getAsInt() + 1) : state;
  }

  boolean isIndex(String text) {
    return Matching.matches(text, SMALL_NUMBER)
        ? Integer.parseInt(text) <= Math.max(9, states())
        : named(text).isPresent();
  }

  /** Empty if one of its indices is neither a state nor a variable. */
  Optional<Coordinates> of(IndexedName name) {
    return of(name.below(), name.above());
  }

  private Optional<Coordinates> of(List<String> below, String above) {
    List<String> indices = below.size() == 1 ? parted(below.get(0), above.isEmpty()) : below;
    if (indices.size() == 1 || indices.size() > (above.isEmpty() ? 3 : 2)) {
      return Optional.empty();
    }
    String k = indices.size() == 3 ? indices.get(2) : above;
    List<String> pair = indices.isEmpty() ? List.of("i", "j") : indices.subList(0, 2);
    boolean known =
        pair.stream().allMatch(index -> isWritten(index) || isVariable(index))
            && (k.isEmpty() || isVariable(k) || Matching.matches(k, NUMBER));
    if (!known) {
      return Optional.empty();
    }
    List<String> given =
        pair.stream().map(index -> !indices.isEmpty() && isWritten(index) ? index : "").toList();
    return Optional.of(
        new Coordinates(given.get(0), given.get(1), numbers(isVariable(k) ? "" : k)));
  }

  /** "13" is two indices, and "132" three unless k is given apart. */
  private List<String> parted(String all, boolean mayHoldK) {
    return mayHoldK && Matching.matches(all, "\\d{3}")
        ? all.chars().mapToObj(Character::toString).toList()
        : IndexedName.parted(all, index -> isIndex(index) || isVariable(index));
  }

  /**
   * What the head of a row or column says. A number alone says nothing yet: it may be i, j or k.
   */
  Optional<Coordinates> head(Span cell) {
    String text = label(cell);
    if (text.isEmpty() || text.length() > LONGEST_HEAD || isIndex(text)) {
      return Optional.empty();
    }
    List<IndexedName> names = IndexedName.in(plain, cell);
    Matcher levels = Matching.matcher(text, LEVELS);
    Matcher one = Matching.matcher(text, ONE_INDEX);
    if (names.size() == 1) {
      String rest = cell.in(plain.text()).replace(names.get(0).span().in(plain.text()), "");
      return Matching.matches(rest, "[*\"\\h:=]*+|\\h\\(?\\p{L}{4,}+\\.?\\)?")
          ? of(names.get(0))
          : Optional.empty();
    } else if (levels.matches()) {
      return Optional.of(new Coordinates("", "", numbers(levels.group(1))));
    } else if (one.matches() && isIndex(one.group(2))) {
      boolean row = one.group(1).equals("i");
      return Optional.of(
          new Coordinates(row ? one.group(2) : "", row ? "" : one.group(2), List.of()));
    }
    List<String> indices = IndexedName.indices(text);
    return Matching.matches(text, "\\d{3}")
        ? Optional.empty()
        : of(indices, "").filter(Coordinates::hasPair);
  }

  boolean namesPair(Span cell) {
    return head(cell).filter(Coordinates::hasPair).isPresent();
  }

  /** A head's text less its emphasis and quotes. */
  String label(Span cell) {
    return StateNames.plain(Matching.matcher(cell.in(plain.text()), EMPHASIS).replaceAll("$1"))
        .strip();
  }

  static List<Integer> numbers(String text) {
    return Matching.matcher(text, NUMBER)
        .results()
        .map(number -> Integer.parseInt(number.group().replace('−', '-')))
        .toList();
  }

  private boolean isWritten(String index) {
    return Matching.matches(index, "\\d{1,2}") || named(index).isPresent();
  }

  private static boolean isVariable(String index) {
    return Matching.matches(index, VARIABLE);
  }
}
