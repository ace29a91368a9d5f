package dev.kleene.language;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Automaton.Move;
import dev.kleene.automata.Budget;
import dev.kleene.automata.Word;
import dev.kleene.regex.Measures;
import dev.kleene.regex.Regex;
import dk.brics.automaton.Automaton;
import dk.brics.automaton.SpecialOperations;
import dk.brics.automaton.State;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Builds brics automata from syntax trees and people's own moves, with none of our algorithms.
 * Symbol i is the character {@code FIRST + i}, so that brics sorts words in the alphabet's order.
 */
record BricsBuilder(Alphabet alphabet, Budget budget) {
  private static final char FIRST = 'A';

  /** brics recurses over an expression, and writes its powers out. */
  private static final int MAX_NODES = 10_000;

  /** Beyond this, each further arrow costs it more than the last. */
  private static final int MAX_ARROWS = 100_000;

  private static final int STEPS_TO_COPY_AN_ARROW = 200;
  private static final int STEPS_TO_FOLLOW_A_MOVE = 10;
  private static final int STEPS_TO_MINIMIZE_A_MOVE = 100;

  private Automaton of(Definition definition) {
    if (definition instanceof Definition.Expression expression) {
      payToBuild(expression.regex());
      return of(expression.regex());
    } else if (definition instanceof Definition.Machine machine) {
      return of(machine.automaton());
    } else if (definition instanceof Definition.Block block) {
      return of(block.meaning());
    } else if (definition instanceof Definition.All all) {
      return all.parts().stream()
          .map(this::minimal)
          .reduce((a, b) -> Automaton.minimize(a.intersection(b)))
          .orElseThrow();
    } else if (definition instanceof Definition.Any any) {
      return any.parts().stream()
          .map(this::minimal)
          .reduce((a, b) -> Automaton.minimize(a.union(b)))
          .orElseThrow();
    } else if (definition instanceof Definition.Not not) {
      return complement(deterministic(not.part()));
    } else if (definition instanceof Definition.Rules rules) {
      return of(rules.grammar().toAutomaton());
    } else if (definition instanceof Definition.Concat concat) {
      return Automaton.concatenate(concat.parts().stream().map(this::minimal).toList());
    }
    Automaton part = minimal(((Definition.Unary) definition).part());
    if (definition instanceof Definition.Star) {
      return part.repeat();
    } else if (definition instanceof Definition.Prefixes) {
      return prefixes(part);
    }
    return definition instanceof Definition.Suffixes
        ? reversed(prefixes(reversed(part)))
        : reversed(part);
  }

  private void payToBuild(Regex regex) {
    double arrows =
        Measures.expandedSize(regex) > MAX_NODES ? Double.MAX_VALUE : BricsCost.of(regex).work();
    if (arrows > MAX_ARROWS) {
      throw new Budget.ExceededException();
    }
    budget.spend((long) (STEPS_TO_COPY_AN_ARROW * arrows));
  }

  private static Automaton reversed(Automaton automaton) {
    automaton.expandSingleton();
    SpecialOperations.reverse(automaton);
    return automaton;
  }

  private static Automaton prefixes(Automaton automaton) {
    automaton.expandSingleton();
    automaton.getLiveStates().forEach(state -> state.setAccept(true));
    return automaton;
  }

  Automaton minimal(Definition definition) {
    Automaton dfa = deterministic(definition);
    budget.spend((long) STEPS_TO_MINIMIZE_A_MOVE * dfa.getNumberOfStates() * alphabet.size());
    return Automaton.minimize(dfa);
  }

  Automaton deterministic(Definition definition) {
    Automaton automaton = of(definition);
    return automaton.isDeterministic()
        ? automaton
        : new BricsNfa(alphabet.size(), budget).determinized(automaton);
  }

  /** Within Σ*: brics would complement over all 65,536 characters. */
  private Automaton complement(Automaton automaton) {
    return symbols(alphabet.characters()).repeat().minus(automaton);
  }

  /**
   * The first shortest word that one DFA accepts and the other does not. brics decides whether
   * there is one. It would build their whole product to name it, so the two are walked only that
   * far.
   */
  @Nullable Word shortestOutside(Automaton dfa, Automaton other) {
    if (dfa.subsetOf(other)) {
      return null;
    }
    record Pair(State inside, @Nullable State outside) {}
    Pair start = new Pair(dfa.getInitialState(), other.getInitialState());
    Map<Pair, Word> words = new HashMap<>(Map.of(start, Word.of(alphabet)));
    Deque<Pair> pending = new ArrayDeque<>(List.of(start));
    while (true) {
      Pair pair = pending.remove();
      Word word = Objects.requireNonNull(words.get(pair));
      if (pair.inside.isAccept() && (pair.outside == null || !pair.outside.isAccept())) {
        return word;
      }
      for (int symbol = 0; symbol < alphabet.size(); symbol++) {
        char c = (char) (FIRST + symbol);
        State inside = pair.inside.step(c);
        if (inside != null) {
          Pair next = new Pair(inside, pair.outside == null ? null : pair.outside.step(c));
          if (words.putIfAbsent(next, word.append(symbol)) == null) {
            pending.add(next);
          }
        }
      }
    }
  }

  private Automaton of(Regex regex) {
    if (regex instanceof Regex.Symbol symbol) {
      return Automaton.makeChar(character(symbol.codePoint()));
    } else if (regex instanceof Regex.AnyOf any) {
      return symbols(any.characters());
    } else if (regex instanceof Regex.Star star) {
      return of(star.body()).repeat();
    } else if (regex instanceof Regex.Repeat repeat) {
      Automaton body = of(repeat.body());
      return repeat.max() == Regex.Repeat.UNBOUNDED
          ? body.repeat(repeat.min())
          : body.repeat(repeat.min(), repeat.max());
    } else if (regex.parts().isEmpty()) {
      return regex instanceof Regex.Epsilon ? Automaton.makeEmptyString() : Automaton.makeEmpty();
    }
    // A state for each symbol of a+b+c would multiply the subsets by the size of the alphabet.
    StringBuilder singles = new StringBuilder();
    List<Automaton> parts = new ArrayList<>();
    for (Regex part : regex.parts()) {
      if (regex instanceof Regex.Union && part instanceof Regex.Symbol symbol) {
        singles.appendCodePoint(symbol.codePoint());
      } else {
        parts.add(of(part));
      }
    }
    if (!singles.isEmpty()) {
      parts.add(symbols(singles.toString()));
    }
    return regex instanceof Regex.Concat ? Automaton.concatenate(parts) : Automaton.union(parts);
  }

  /** Each state that a symbol leads to gets the arrows of all that ε-moves reach from it. */
  private Automaton of(dev.kleene.automata.Automaton machine) {
    return new BricsNfa(alphabet.size(), budget)
        .determinized(
            machine.start(),
            (from, state) -> {
              for (int via : silentlyReached(machine, from)) {
                state.acceptIf(machine.accepts(via));
                for (Move move : machine.movesFrom(via)) {
                  if (move.symbol() != dev.kleene.automata.Automaton.EPSILON) {
                    char symbol = (char) (FIRST + move.symbol());
                    state.addArrow(symbol, symbol, move.to());
                  }
                }
              }
            });
  }

  /**
   * brics has no ε-moves, and its own way of removing them takes minutes on a chain of a few
   * hundred. This search is written apart from the engine's closure, so that they cannot share a
   * fault.
   */
  private Set<Integer> silentlyReached(dev.kleene.automata.Automaton machine, int from) {
    Set<Integer> seen = new HashSet<>(List.of(from));
    Deque<Integer> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      for (Move move : machine.movesFrom(pending.pop())) {
        budget.spend(STEPS_TO_FOLLOW_A_MOVE);
        if (move.symbol() == dev.kleene.automata.Automaton.EPSILON && seen.add(move.to())) {
          pending.push(move.to());
        }
      }
    }
    return seen;
  }

  private Automaton symbols(String characters) {
    StringBuilder set = new StringBuilder();
    characters.codePoints().distinct().forEach(c -> set.append(character(c)));
    return Automaton.makeCharSet(set.toString());
  }

  private char character(int codePoint) {
    return (char) (FIRST + alphabet.indexOf(codePoint));
  }
}
