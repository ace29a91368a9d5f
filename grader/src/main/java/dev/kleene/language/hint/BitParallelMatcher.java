package dev.kleene.language.hint;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Automaton;
import dev.kleene.automata.Budget;
import dev.kleene.regex.Regex;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Short words laid end to end in the bits of a long, one bit for each place between symbols. One
 * walk of an expression's tree, or of an automaton's moves, matches them all at once, as in the
 * shift-and algorithm.
 */
final class BitParallelMatcher {
  static final int LONGEST_WORD = Long.SIZE - 1;

  private final Alphabet alphabet;
  private final Budget budget;
  private final long[] before; // for each symbol, the places just before it
  private long starts;
  private int used;

  BitParallelMatcher(Alphabet alphabet, Budget budget) {
    this(alphabet, budget, new long[alphabet.size()]);
  }

  private BitParallelMatcher(Alphabet alphabet, Budget budget, long[] before) {
    this.alphabet = alphabet;
    this.budget = budget;
    this.before = before;
  }

  /** A matcher of the same words, to which neither may add, that charges another budget. */
  BitParallelMatcher chargedTo(Budget other) {
    BitParallelMatcher same = new BitParallelMatcher(alphabet, other, before);
    same.starts = starts;
    return same;
  }

  boolean hasRoomFor(int[] word) {
    return used + word.length <= LONGEST_WORD;
  }

  /** Lays down a word, and returns the place at its end. */
  long add(int[] word) {
    starts |= 1L << used;
    for (int symbol : word) {
      before[symbol] |= 1L << used++;
    }
    return 1L << used++;
  }

  long starts() {
    return starts;
  }

  /** The places where a match that begins at one of {@code from} can end. */
  long ends(Regex regex, long from) {
    return ends(regex, from, null, regex);
  }

  /** The same, with {@code filler} in place of the very node {@code hole}, wherever it is used. */
  long ends(Regex node, long from, @Nullable Regex hole, Regex filler) {
    Regex regex = node == hole ? filler : node;
    if (regex instanceof Regex.Symbol symbol) {
      return (from & before[alphabet.indexOf(symbol.codePoint())]) << 1;
    } else if (regex instanceof Regex.Concat concat) {
      List<Regex> parts = concat.parts();
      budget.spend(1 + parts.size() / 4);
      long at = from;
      for (int i = 0; i < parts.size() && at != 0; i++) {
        at = ends(parts.get(i), at, hole, filler);
      }
      return at;
    } else if (regex instanceof Regex.Star star) {
      return closure(star.body(), from, Regex.Repeat.UNBOUNDED, hole, filler);
    } else if (regex instanceof Regex.Union union) {
      List<Regex> parts = union.parts();
      budget.spend(1 + parts.size() / 4);
      long ends = 0;
      for (int i = 0; i < parts.size(); i++) {
        ends |= ends(parts.get(i), from, hole, filler);
      }
      return ends;
    } else if (regex instanceof Regex.Repeat repeat) {
      long at = from;
      for (int copy = 0; copy < repeat.min() && at != 0; copy++) {
        budget.spend(1);
        at = ends(repeat.body(), at, hole, filler);
      }
      return closure(repeat.body(), at, repeat.max() - repeat.min(), hole, filler);
    } else if (regex instanceof Regex.AnyOf any) {
      return (from & beforeAny(any.characters())) << 1;
    }
    return regex instanceof Regex.Epsilon ? from : 0;
  }

  /** For each state of an automaton, the places at which some path of a word is in it. */
  long[] places(EditedAutomaton automaton) {
    List<Automaton.Move> moves = automaton.moves();
    long[] places = new long[automaton.size()];
    places[automaton.start()] = starts;
    for (long fresh = starts; fresh != 0; ) {
      budget.spend(1 + moves.size() / 8);
      fresh = 0;
      for (int i = 0; i < moves.size(); i++) {
        Automaton.Move move = moves.get(i);
        long from = places[move.from()];
        long reached =
            move.symbol() == Automaton.EPSILON ? from : (from & before[move.symbol()]) << 1;
        fresh |= reached & ~places[move.to()];
        places[move.to()] |= reached;
      }
    }
    return places;
  }

  private long closure(Regex body, long from, int most, @Nullable Regex hole, Regex filler) {
    long reached = from;
    long fresh = from;
    for (int copy = 0; copy < most && fresh != 0; copy++) {
      fresh = ends(body, fresh, hole, filler) & ~reached;
      reached |= fresh;
    }
    budget.spend(1);
    return reached;
  }

  private long beforeAny(String characters) {
    budget.spend(characters.length() / 8);
    long places = 0;
    for (int i = 0; i < characters.length(); ) {
      int c = characters.codePointAt(i);
      places |= before[alphabet.indexOf(c)];
      i += Character.charCount(c);
    }
    return places;
  }
}
