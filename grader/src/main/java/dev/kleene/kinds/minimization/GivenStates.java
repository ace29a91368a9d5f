package dev.kleene.kinds.minimization;

import dev.kleene.automata.Automaton;
import dev.kleene.reading.Matching;
import dev.kleene.reading.StateLookup;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads the names of the given DFA's states, and sets of them, in a student's working. */
final class GivenStates {
  /** A set in any brackets, with no brackets inside it. */
  static final String SET = "[{\\[(][^{}\\[\\]()\\n]{1,4000}+[}\\])]";

  private static final Pattern A_SET = Pattern.compile(SET);
  private static final Pattern BETWEEN_SETS = Pattern.compile("[\\h,|{}\\[\\]()∪]*+|\\h*+and\\h*+");
  private static final Pattern AFTER_SETS =
      Pattern.compile(
          "[\\h,.|}\\])]*+(?:\\([^{}()>→]*+\\)\\.?|[=≡][^{}>→]*+|[\\p{L}-–—]{2}[^{}>→]*+)?[\\h|]*+");

  /** In a label, this is a set that could not be read. A round's number may stand in braces. */
  private static final Pattern LOST_SET = Pattern.compile("[{\\[](?!\\d{1,3}})[^{}\\[\\]]++[}\\]]");

  final Automaton given;
  private final StateLookup lookup;
  private final boolean lacksMoves;

  /** What stands before some sets that end a line, and those sets. */
  record Listing(String label, List<BitSet> sets) {}

  GivenStates(Automaton given) {
    this.given = given;
    this.lookup = new StateLookup(given.states());
    this.lacksMoves = given.moves().size() < given.size() * given.alphabet().size();
  }

  /** Where the DFA lacks a move, ∅ or a word such as "trap" is one more state, the last. */
  OptionalInt one(String name) {
    OptionalInt state =
        name.startsWith("{") && !lookup.isNamed(name) ? OptionalInt.empty() : lookup.one(name);
    return state.isEmpty()
            && lacksMoves
            && Matching.matches(name, "[\\p{L}∅].*")
            && lookup.set(name).filter(BitSet::isEmpty).isPresent()
        ? OptionalInt.of(given.size())
        : state;
  }

  /** The sets that end the line, perhaps before a remark. */
  Optional<Listing> listing(String line) {
    List<BitSet> sets = new ArrayList<>();
    String label = "";
    int end = 0;
    for (MatchResult found : Matching.matcher(line, A_SET).results().toList()) {
      Optional<BitSet> set = members(found.group().substring(1, found.group().length() - 1));
      String gap = line.substring(end, found.start());
      if (set.isPresent() && (sets.isEmpty() || Matching.matches(gap, BETWEEN_SETS))) {
        label = sets.isEmpty() ? gap : label;
        sets.add(set.get());
        end = found.end();
      }
    }
    return !sets.isEmpty()
            && !Matching.matcher(label, LOST_SET).find()
            && Matching.matches(line.substring(end), AFTER_SETS)
        ? Optional.of(new Listing(label.strip(), sets))
        : Optional.empty();
  }

  /** In a DFA that lacks a move, one name that is none of its own is the student's for the trap. */
  Optional<BitSet> members(String list) {
    Optional<BitSet> plain = lookup.set("{" + list + "}");
    if (plain.isPresent() || !lacksMoves) {
      return plain.filter(set -> !set.isEmpty());
    }
    BitSet set = new BitSet();
    for (String name : Matching.split(list.strip(), "[,\\h]+")) {
      int state = lookup.one(name).orElse(given.size());
      if (set.get(state)
          || (state == given.size()
              && !Matching.matches(name, "∅|\\p{L}\\w{0,2}")
              && one(name).isEmpty())) {
        return Optional.empty();
      }
      set.set(state);
    }
    return Optional.of(set);
  }
}
