package dev.kleene.reading;

import dev.kleene.text.Unicode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the states of a given automaton by the names that a student types for them. */
public final class StateLookup {
  private static final int MOST_WORDS = 8;
  private static final Pattern NOWHERE =
      Pattern.compile(
          "(?i)[-–—]|none|stuck|undefined|q?_?(trap|dead|sink|empty|err(or)?|reject|null|phi)");
  private static final Pattern NUMBERED = Pattern.compile("q\\d+");
  private static final Pattern QUOTE_OR_BLANK = Pattern.compile("[\"\\s]");

  private final List<String> keys;
  private final Map<String, Integer> byName = new HashMap<>();
  private final Map<String, Integer> byKey = new HashMap<>();

  /** Empty where several states fit. */
  private final Map<String, OptionalInt> byLooseKey = new HashMap<>();

  private final int mostWords;

  public StateLookup(List<String> names) {
    this.keys = names.stream().map(StateLookup::key).toList();
    this.mostWords = names.stream().anyMatch(name -> name.contains(" ")) ? MOST_WORDS : 1;
    for (int state = 0; state < names.size(); state++) {
      byName.putIfAbsent(names.get(state), state);
      byKey.putIfAbsent(keys.get(state), state);
      byLooseKey.merge(
          loose(keys.get(state)), OptionalInt.of(state), (one, other) -> OptionalInt.empty());
    }
  }

  /** By its name; else in another letter case, or by its number alone, if only one state fits. */
  public OptionalInt one(String typed) {
    Integer named = byName.get(typed);
    if (named != null) {
      return OptionalInt.of(named);
    }
    String key = key(typed);
    Integer keyed = byKey.get(key);
    return keyed != null
        ? OptionalInt.of(keyed)
        : byLooseKey.getOrDefault(loose(key), OptionalInt.empty());
  }

  public boolean isNamed(String typed) {
    return byName.containsKey(typed);
  }

  /** q1 and 1 are one state, but qr is not r: it may be the set of q and r. */
  private static String loose(String key) {
    String lower = Unicode.lowerCase(key);
    return Matching.matches(lower, NUMBERED) ? lower.substring(1) : lower;
  }

  private static String key(String name) {
    String bare = Matching.matcher(name, QUOTE_OR_BLANK).replaceAll("");
    return StateNames.key(bare.isEmpty() ? name : bare);
  }

  /** The set that {A,B}, [A,B], AB or A names. A word such as "trap" names the empty one. */
  public Optional<BitSet> set(String typed) {
    BitSet set = new BitSet();
    OptionalInt itself = one(typed);
    if (itself.isPresent()) {
      set.set(itself.getAsInt());
      return Optional.of(set);
    } else if (Matching.matches(typed, NOWHERE)) {
      return Optional.of(set);
    }
    for (String member : rejoined(StateNames.members(typed).orElse(List.of(typed)))) {
      OptionalInt state = one(member);
      List<Integer> states = state.isPresent() ? List.of(state.getAsInt()) : sequence(member);
      if (states.isEmpty() || Set.copyOf(states).size() < states.size()) {
        return Optional.empty();
      }
      states.forEach(set::set);
    }
    return Optional.of(set);
  }

  /** Blanks part the members of a set, so a name such as "odd one" must be put together again. */
  private List<String> rejoined(List<String> words) {
    List<String> members = new ArrayList<>();
    for (int start = 0; start < words.size(); ) {
      int end = Math.min(words.size(), start + mostWords);
      while (end > start + 1 && !isNamed(String.join(" ", words.subList(start, end)))) {
        end--;
      }
      members.add(String.join(" ", words.subList(start, end)));
      start = end;
    }
    return members;
  }

  /**
   * The states in a name such as q0q1 or q0_q1, longest name first; none if it is not such a one.
   */
  public List<Integer> sequence(String typed) {
    String name = key(typed);
    List<Integer> states = new ArrayList<>();
    for (int at = 0; at < name.length(); ) {
      int best = -1;
      for (int state = 0; state < keys.size(); state++) {
        boolean longer = best < 0 || keys.get(state).length() > keys.get(best).length();
        best = name.startsWith(keys.get(state), at) && longer ? state : best;
      }
      if (best < 0 && "_-".indexOf(name.charAt(at)) < 0) {
        return List.of();
      }
      if (best >= 0) {
        states.add(best);
      }
      at += best < 0 ? 1 : keys.get(best).length();
    }
    return states;
  }
}
