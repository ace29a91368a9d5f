package dev.kleene.steps;

import dev.kleene.automata.Automaton;
import dev.kleene.automata.Automaton.Move;
import dev.kleene.automata.Word;
import dev.kleene.verdict.Witnesses;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/**
 * The paths from one state to another that stop on the way only at certain states. This is what a
 * cell or an edge <em>means</em>, and so the key that owes nothing to the recurrence.
 *
 * @param mayStay whether the path of no moves counts, as it does on the diagonal of R(i,j,k)
 */
public record Paths(Automaton automaton, int from, int to, IntPredicate through, boolean mayStay) {
  private static final int LONGEST_SHOWN = 40;

  /** An automaton for the words that these paths spell, with fresh copies of the two ends. */
  public Automaton language() {
    int source = automaton.size();
    int sink = source + 1;
    List<Move> moves = new ArrayList<>();
    for (Move move : automaton.moves()) {
      for (int tail : copies(move.from(), from, source)) {
        copies(move.to(), to, sink).forEach(head -> moves.add(new Move(tail, move.symbol(), head)));
      }
    }
    List<Integer> accepting = mayStay && from == to ? List.of(source, sink) : List.of(sink);
    return new Automaton(
        automaton.alphabet(), Collections.nCopies(sink + 1, ""), source, accepting, moves);
  }

  private List<Integer> copies(int state, int end, int copy) {
    if (state == end) {
      return through.test(state) ? List.of(state, copy) : List.of(copy);
    }
    return through.test(state) ? List.of(state) : List.of();
  }

  /** The same ends, with no limit on the way between them. */
  private Paths unrestricted() {
    return new Paths(automaton, from, to, state -> true, mayStay);
  }

  /** The states along a shortest of these paths that spells {@code word}. Breadth-first search. */
  Optional<List<Integer>> spelling(Word word) {
    record Visit(int state, int read, boolean moved) {}
    int[] symbols = word.symbols();
    Visit start = new Visit(from, 0, false);
    Map<Visit, Visit> cameFrom = new HashMap<>();
    Deque<Visit> queue = new ArrayDeque<>(List.of(start));
    while (!queue.isEmpty()) {
      Visit visit = queue.remove();
      if (visit.state == to && visit.read == symbols.length && (visit.moved || mayStay)) {
        Deque<Integer> states = new ArrayDeque<>();
        for (Visit at = visit; at != null; at = cameFrom.get(at)) {
          states.push(at.state);
        }
        return Optional.of(List.copyOf(states));
      }
      for (Move move :
          visit.moved && !through.test(visit.state)
              ? List.<Move>of()
              : automaton.movesFrom(visit.state)) {
        boolean silent = move.symbol() == Automaton.EPSILON;
        if (silent || (visit.read < symbols.length && move.symbol() == symbols[visit.read])) {
          Visit next = new Visit(move.to(), visit.read + (silent ? 0 : 1), true);
          if (cameFrom.putIfAbsent(next, visit) == null) {
            queue.add(next);
          }
        }
      }
    }
    return Optional.empty();
  }

  /** A sentence on each counterexample; {@code barred} says what rules out a state on the way. */
  public String explain(Witnesses words, String step, IntFunction<String> names, String barred) {
    Word missing = words.missing();
    Word extra = words.extra();
    return ((missing == null ? "" : whyIncluded(missing, step, names))
            + (extra == null ? "" : " " + whyExcluded(extra, step, names, barred)))
        .strip();
  }

  /** Why {@code step} must include a word that it misses. */
  String whyIncluded(Word word, String step, IntFunction<String> names) {
    List<Integer> path = spelling(word).orElseThrow();
    return ("Your " + step + " misses " + word.phrase() + ", which")
        + (path.size() == 1 ? " stays at " + names.apply(from) : " goes " + arrows(path, names))
        + ".";
  }

  private String whyExcluded(Word word, String step, IntFunction<String> names, String barred) {
    String claim = "Your " + step + " includes " + word.phrase() + ", but ";
    Optional<List<Integer>> detour = unrestricted().spelling(word);
    if (detour.isEmpty()) {
      return claim + "no path from " + names.apply(from) + " to " + names.apply(to) + " reads it.";
    }
    List<Integer> path = detour.get();
    int stop =
        path.subList(1, path.size() - 1).stream()
            .filter(state -> !through.test(state))
            .findFirst()
            .orElseThrow();
    return claim
        + "that goes "
        + arrows(path, names)
        + ", through "
        + names.apply(stop)
        + ", which "
        + barred
        + ".";
  }

  public static String arrows(List<Integer> path, IntFunction<String> names) {
    String shown =
        String.join(" → ", path.stream().limit(LONGEST_SHOWN).map(names::apply).toList());
    return path.size() > LONGEST_SHOWN ? shown + " → …" : shown;
  }

  /** Explains a wrong final expression by the runs of the automaton that it should describe. */
  public static String explainResult(
      Automaton automaton, Witnesses words, IntFunction<String> names) {
    Word missing = words.missing();
    Word extra = words.extra();
    String included = "";
    if (missing != null) {
      included =
          automaton.accepting().stream()
              .map(end -> new Paths(automaton, automaton.start(), end, state -> true, true))
              .filter(paths -> paths.spelling(missing).isPresent())
              .findFirst()
              .orElseThrow()
              .whyIncluded(missing, "result", names);
    }
    return extra == null
        ? included
        : (included + " Your result includes " + extra.phrase() + ", which the automaton rejects.")
            .strip();
  }
}
