package dev.kleene.kinds.elimination;

import dev.kleene.construction.Gnfa;
import dev.kleene.reading.Matching;
import dev.kleene.reading.StateLookup;
import dev.kleene.reading.StateNames;
import dev.kleene.text.Unicode;
import java.util.BitSet;
import java.util.Comparator;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The states of a graph by the names that a student has for them, the two added ones included. */
final class GraphNames {
  private static final String USUAL_NAME =
      "(?:[\\p{L}\\p{N}'′_]|(?<=_)\\{\\w{1,8}}){1,40}+|\\{[^{}=]{0,80}}|∅";
  private static final Pattern IS_USUAL = Pattern.compile(USUAL_NAME);
  private static final Pattern MARKUP = Pattern.compile("[_{}'′]");
  private static final Set<String> STARTS =
      Set.of("s", "start", "qs", "qstart", "qi", "qinit", "init", "i");
  private static final Set<String> ENDS =
      Set.of("f", "final", "end", "accept", "qf", "qfinal", "qaccept", "qa", "qend", "qacc", "t");

  private final Gnfa graph;
  private final StateLookup lookup;
  private final String pattern;
  private final Pattern anyName;

  GraphNames(Gnfa graph) {
    this.graph = graph;
    this.lookup = new StateLookup(graph.names());
    // Names such as "odd one" or "q-1" are found only by looking for them.
    this.pattern =
        Stream.concat(
                graph.names().stream()
                    .filter(Matching.whole(IS_USUAL).negate())
                    .sorted(Comparator.comparing(String::length).reversed())
                    .map(Pattern::quote),
                Stream.of(USUAL_NAME))
            .collect(Collectors.joining("|"));
    this.anyName = Pattern.compile(pattern);
  }

  /** Matches what may be a name, as a group of this name. */
  String group(String name) {
    return "(?<![\\p{L}\\p{N}_])\"?(?<" + name + ">" + pattern + ")\"?";
  }

  OptionalInt state(String typed) {
    OptionalInt state = lookup.one(typed.replace('′', '\''));
    String bare = Matching.matcher(Unicode.lowerCase(typed), MARKUP).replaceAll("");
    if (state.isEmpty() && (STARTS.contains(bare) || ENDS.contains(bare))) {
      return OptionalInt.of(STARTS.contains(bare) ? graph.start() : graph.end());
    }
    return state;
  }

  boolean isState(String typed) {
    return state(typed).isPresent();
  }

  /** Whether it is a state's own name, and not only its number or another case. */
  boolean isExact(String typed) {
    return lookup.isNamed(StateNames.plain(typed));
  }

  /** The states of the automaton that a text calls by their own names. */
  BitSet mentionedIn(String text) {
    BitSet states = new BitSet();
    Matching.matcher(text, anyName)
        .results()
        .map(MatchResult::group)
        .filter(this::isExact)
        .forEach(name -> state(name).ifPresent(states::set));
    states.clear(graph.start(), graph.end() + 1);
    return states;
  }
}
