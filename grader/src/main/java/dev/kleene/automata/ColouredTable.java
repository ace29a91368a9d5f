package dev.kleene.automata;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A complete deterministic transition table whose states have small numbers for colours.
 *
 * <p>Invariant: states are numbered in the order that a breadth-first search from state 0 meets
 * them, trying symbols in order. So all are reachable, an earlier state has an earlier shortest
 * word, and equivalent minimal tables are identical. The arrays are never changed or handed out.
 */
final class ColouredTable {
  final Alphabet alphabet;
  final int width;
  final int[] next;
  final int[] colours;

  ColouredTable(Alphabet alphabet, int[] next, int[] colours) {
    this.alphabet = alphabet;
    this.width = alphabet.size();
    this.next = next;
    this.colours = colours;
  }

  int size() {
    return colours.length;
  }

  int step(int state, int symbol) {
    return next[state * width + symbol];
  }

  ColouredTable recoloured(IntUnaryOperator recolour) {
    return new ColouredTable(alphabet, next, Arrays.stream(colours).map(recolour).toArray());
  }

  /** The reachable part of the product, each pair coloured by {@code mix} of its two colours. */
  ColouredTable product(ColouredTable that, IntBinaryOperator mix, Budget budget) {
    if (!alphabet.equals(that.alphabet)) {
      throw new IllegalArgumentException(alphabet + " is not " + that.alphabet);
    }
    int maxStates = Budget.maxStates(width);
    LongIndex pairs = new LongIndex();
    pairs.intern(LongIndex.pair(0, 0));
    IntList moves = new IntList(Math.max(next.length, that.next.length));
    for (int pair = 0; pair < pairs.size(); pair++) {
      budget.spend(width);
      int left = pairs.first(pair);
      int right = pairs.second(pair);
      for (int symbol = 0; symbol < width; symbol++) {
        moves.add(pairs.intern(LongIndex.pair(step(left, symbol), that.step(right, symbol))));
      }
      Budget.admit(pairs.size(), maxStates);
    }
    int[] mixed = new int[pairs.size()];
    for (int pair = 0; pair < mixed.length; pair++) {
      mixed[pair] = mix.applyAsInt(colours[pairs.first(pair)], that.colours[pairs.second(pair)]);
    }
    return new ColouredTable(alphabet, moves.toArray(), mixed);
  }

  /** The smallest table that gives every word the same colour. */
  ColouredTable minimize() {
    Partition blocks = Hopcroft.equivalentStates(this);
    if (blocks.count() == size()) {
      return this;
    }
    // Numbering blocks by their first states keeps the invariant.
    int[] numbers = new int[blocks.count()];
    Arrays.fill(numbers, -1);
    int[] firstStates = new int[blocks.count()];
    for (int state = 0, count = 0; state < size(); state++) {
      if (numbers[blocks.blockOf(state)] < 0) {
        numbers[blocks.blockOf(state)] = count;
        firstStates[count++] = state;
      }
    }
    int[] moves = new int[firstStates.length * width];
    int[] kept = new int[firstStates.length];
    for (int number = 0; number < kept.length; number++) {
      kept[number] = colours[firstStates[number]];
      for (int symbol = 0; symbol < width; symbol++) {
        moves[number * width + symbol] = numbers[blocks.blockOf(step(firstStates[number], symbol))];
      }
    }
    return new ColouredTable(alphabet, moves, kept);
  }

  /** The first state of {@code colour}, or -1. */
  int firstState(int colour) {
    for (int state = 0; state < size(); state++) {
      if (colours[state] == colour) {
        return state;
      }
    }
    return -1;
  }

  /** The first shortest word that ends in a state of {@code colour}, by breadth-first search. */
  @Nullable Word shortestWordTo(int colour) {
    int goal = firstState(colour);
    if (goal < 0) {
      return null;
    }
    // By the invariant the search is a scan: the first cell that holds a state is the way to it.
    int[] arrival = new int[goal + 1];
    for (int cell = 0, met = 1; met <= goal; cell++) {
      if (next[cell] == met) {
        arrival[met++] = cell;
      }
    }
    IntList backwards = new IntList(8);
    for (int state = goal; state != 0; state = arrival[state] / width) {
      backwards.add(arrival[state] % width);
    }
    return Word.backwards(alphabet, backwards);
  }

  /** A 64-bit hash of the moves and the colours. */
  long fingerprint() {
    long hash = size();
    for (int target : next) {
      hash = LongIndex.mix(hash ^ target);
    }
    for (int colour : colours) {
      hash = LongIndex.mix(hash ^ colour);
    }
    return hash;
  }
}
