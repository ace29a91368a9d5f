package dev.kleene.format;

import dev.kleene.format.Draft.Name;
import dev.kleene.format.MachineReader.Expecting;
import dev.kleene.reading.Matching;
import dev.kleene.reading.StateNames;
import dev.kleene.text.English;
import dev.kleene.text.Span;
import dev.kleene.text.Unicode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides which state each mention means. The states that head a row or a move are known first, and
 * they settle whether {A,B} elsewhere is one state or two. States are returned by name.
 */
final class States {
  private static final String EMPTY_SET = "{}";

  private final Draft draft;
  private final Map<String, String> byKey = new LinkedHashMap<>();
  private final Map<String, String> headsByLowerCase = new HashMap<>();

  /** The key of the short name of each set that has one. */
  private final Map<String, String> shortNames = new HashMap<>();

  private final boolean namedAsSets;

  States(Draft draft, Expecting expecting) {
    this.draft = draft;
    shortNames(draft.sets);
    List<Name> heads = new ArrayList<>(draft.rows);
    draft.arrows.forEach(arrow -> heads.add(arrow.from()));
    List<Name> declared = declared(heads);
    heads.addAll(declared);
    declared.forEach(this::addHead);
    draft.rows.forEach(this::addHead);
    for (Name head : heads) {
      if (!byKey.containsKey(key(head)) && inOtherCase(head) == null) {
        addHead(head);
      }
    }
    namedAsSets =
        expecting == Expecting.SETS_AS_STATES
            || heads.stream().anyMatch(head -> !members(head).isEmpty());
  }

  /** A set and its short name are one state, unless the sets' members have such names too. */
  private void shortNames(Map<String, String> sets) {
    Set<String> members = new HashSet<>();
    sets.values().forEach(set -> members.addAll(new Name(set, Span.NOWHERE, false).members()));
    if (Collections.disjoint(members, sets.keySet())) {
      sets.forEach((name, set) -> shortNames.putIfAbsent(StateNames.key(set), name));
      shortNames.remove(EMPTY_SET);
    }
  }

  private void addHead(Name head) {
    headsByLowerCase.putIfAbsent(Unicode.lowerCase(key(head)), add(head));
  }

  /** The states of the "states:" line, where Q = {A,B} lists two unless a row is headed so. */
  private List<Name> declared(List<Name> heads) {
    if (draft.declared.size() == 1) {
      Name only = draft.declared.get(0);
      String key = key(only);
      Stream<Name> named = Stream.concat(heads.stream(), draft.starts.stream());
      if (!members(only).isEmpty() && named.noneMatch(name -> key(name).equals(key))) {
        return members(only);
      }
    }
    return draft.declared;
  }

  /** Every state so far, in the order of the "states:" line or else in the default order. */
  List<String> inOrder(@Nullable String start) {
    List<String> names = List.copyOf(byKey.values());
    return start != null && (draft.declared.isEmpty() || draft.tool() != null)
        ? StateNames.inDefaultOrder(names, start)
        : names;
  }

  /** Whether it is a state, or a set of states. */
  boolean isMentioned(Name name) {
    return isKnown(name) || (isSet(name) && members(name).stream().allMatch(this::isKnown));
  }

  boolean isKnown(Name name) {
    return find(name) != null;
  }

  /** The one state that a name means, which is added if it is new. */
  String one(Name name) {
    String known = find(name);
    return known != null ? known : add(name);
  }

  /** The states that a move leads to. The empty set is a state only if it has a row. */
  List<String> targets(List<Name> names) {
    if (names.size() > 1 && names.stream().allMatch(name -> !name.literal() && !isSet(name))) {
      String set = names.stream().map(Name::text).collect(Collectors.joining(",", "{", "}"));
      if (namedAsSets) {
        return List.of(one(new Name(set, names.get(0).span(), false)));
      }
    }
    return names.stream().flatMap(name -> expand(name, namedAsSets).stream()).toList();
  }

  /** The states of an "accept:" line. Alone there, ∅ means none and an unknown set is a list. */
  List<String> accepting(List<Name> line) {
    if (line.size() == 1 && key(line.get(0)).equals(EMPTY_SET)) {
      return List.of();
    }
    List<String> states = new ArrayList<>();
    for (Name name : line) {
      boolean lists = line.size() == 1 && members(name).stream().allMatch(this::isKnown);
      states.addAll(expand(name, namedAsSets && !lists));
    }
    return states;
  }

  private List<String> expand(Name name, boolean setIsState) {
    List<Name> members = members(name);
    boolean flat = !members.isEmpty() && members.stream().noneMatch(States::isSet);
    if (isKnown(name) || !isSet(name) || (setIsState && flat)) {
      return List.of(one(name));
    }
    return members.stream().map(this::one).toList();
  }

  private @Nullable String find(Name name) {
    String key = key(name);
    String known = byKey.get(key);
    if (known != null || name.literal() || key.equals(EMPTY_SET)) {
      return known;
    }
    List<Name> members = members(name);
    known = byKey.get(members.size() == 1 ? key(members.get(0)) : "{" + key + "}");
    return known != null ? known : inOtherCase(name);
  }

  /** Phones and word processors put a capital at the start of each line, so Q0 is q0. */
  private @Nullable String inOtherCase(Name name) {
    String key = key(name);
    boolean exact = name.literal() || key.length() == 1 || isSet(name);
    String known = exact ? null : headsByLowerCase.get(Unicode.lowerCase(key));
    if (known == null
        || !known.substring(1).equals(key.substring(1))
        || !Matching.matches(key, ".(\\d+|\\p{Ll}{2,}\\d*)")) {
      return null;
    }
    draft.note(
        English.excerpt(name.text())
            + " and "
            + English.excerpt(known)
            + " were read as one state.");
    return known;
  }

  private String add(Name name) {
    return byKey.computeIfAbsent(key(name), unused -> display(name));
  }

  private static String display(Name name) {
    if (name.literal()) {
      return name.text();
    }
    return StateNames.members(name.text())
        .map(members -> members.isEmpty() ? "∅" : "{" + String.join(",", members) + "}")
        .map(StateNames::plain)
        .orElseGet(() -> StateNames.plain(name.text()));
  }

  /** A literal name shares a key with the one spelling that is displayed as it is. */
  private String key(Name name) {
    Name spelled = new Name(name.text(), name.span(), false);
    boolean ordinary = !name.literal() || (!isSet(spelled) && display(spelled).equals(name.text()));
    String key = StateNames.key(name.text());
    return ordinary ? shortNames.getOrDefault(key, key) : '"' + name.text();
  }

  private static boolean isSet(Name name) {
    return name.isSet();
  }

  private static List<Name> members(Name name) {
    Optional<List<String>> members =
        name.literal() ? Optional.empty() : StateNames.members(name.text());
    return members.orElse(List.of()).stream()
        .map(text -> new Name(text, name.span(), false))
        .toList();
  }
}
