package dev.kleene.course;

import dev.kleene.text.InputException;
import java.util.LinkedHashMap;
import java.util.Map;

/** A map that forgets the entry which was used longest ago. Thread-safe. */
final class RecentlyUsed<V> {
  private final int capacity;
  private final Map<String, V> entries = new LinkedHashMap<>(16, 0.75f, true);

  /** Makes a value, outside the lock. */
  interface Maker<V> {
    V make() throws InputException;
  }

  RecentlyUsed(int capacity) {
    this.capacity = capacity;
  }

  V get(String key, Maker<V> maker) throws InputException {
    V value;
    synchronized (entries) {
      value = entries.get(key);
    }
    if (value == null) {
      value = maker.make();
      synchronized (entries) {
        entries.put(key, value);
        if (entries.size() > capacity) {
          entries.remove(entries.keySet().iterator().next());
        }
      }
    }
    return value;
  }
}
