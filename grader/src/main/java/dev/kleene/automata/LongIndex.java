package dev.kleene.automata;

import java.util.Arrays;

/** Numbers {@code long} keys 0, 1, 2, … as they are first seen. Open addressing, no boxing. */
final class LongIndex {
  private long[] keys = new long[64];
  private int[] slots = new int[128]; // a key's number plus one; 0 is free
  private int shift = Long.SIZE - 7; // leaves of a hash as many bits as number the slots
  private int size;

  int size() {
    return size;
  }

  long key(int number) {
    return keys[number];
  }

  /** The number of {@code key}, which is the old {@link #size} if the key is new. */
  int intern(long key) {
    int slot = slotOf(key);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    if (size == keys.length) {
      grow();
      slot = slotOf(key);
    }
    keys[size] = key;
    slots[slot] = ++size;
    return size - 1;
  }

  /** Whether {@code key} is new. */
  boolean add(long key) {
    int before = size;
    return intern(key) == before;
  }

  static long pair(int first, int second) {
    return ((long) first << 32) | second;
  }

  int first(int number) {
    return (int) (keys[number] >>> 32);
  }

  int second(int number) {
    return (int) keys[number];
  }

  /** SplitMix64's finalizer, after an offset that keeps zero from being a fixed point. */
  static long mix(long key) {
    long x = key + 0x9E3779B97F4A7C15L;
    x = (x ^ (x >>> 30)) * 0xBF58476D1CE4E5B9L;
    x = (x ^ (x >>> 27)) * 0x94D049BB133111EBL;
    return x ^ (x >>> 31);
  }

  private int slotOf(long key) {
    int mask = slots.length - 1;
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> shift);
    while (slots[slot] != 0 && keys[slots[slot] - 1] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    keys = Arrays.copyOf(keys, 2 * size);
    slots = new int[4 * size];
    shift--;
    for (int number = 0; number < size; number++) {
      slots[slotOf(keys[number])] = number + 1;
    }
  }
}
