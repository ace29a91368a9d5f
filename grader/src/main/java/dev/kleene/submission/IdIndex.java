package dev.kleene.submission;

import dev.kleene.text.Unicode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds things by a student's id: exactly if it can, and else whatever the letter case and the
 * zeros that a spreadsheet drops or adds, as in 0042 and 42.0. Each look-up takes constant time.
 */
public final class IdIndex<T> {
  private final Map<String, List<T>> exact = new HashMap<>();
  private final Map<String, List<T>> loose = new HashMap<>();

  public void add(String id, T value) {
    if (!id.isEmpty()) {
      exact.computeIfAbsent(id, unused -> new ArrayList<>(1)).add(value);
      loose.computeIfAbsent(loosely(id), unused -> new ArrayList<>(1)).add(value);
    }
  }

  public List<T> exactly(String id) {
    return exact.getOrDefault(id, List.of());
  }

  /** More than one is a collision, which the caller must not settle by choosing. */
  public List<T> find(String id) {
    List<T> found = exactly(id);
    return found.isEmpty() ? loose.getOrDefault(loosely(id), List.of()) : found;
  }

  static String loosely(String id) {
    int start = 0;
    while (start < id.length() - 1 && id.charAt(start) == '0') {
      start++;
    }
    return Unicode.lowerCase(
        id.substring(start, id.endsWith(".0") ? Math.max(start, id.length() - 2) : id.length()));
  }
}
