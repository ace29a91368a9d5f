package dev.kleene.construction;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** R(i,j,k), with states numbered from 1. */
public record PathCell(int i, int j, int k) implements Comparable<PathCell> {
  private static final Comparator<PathCell> ORDER =
      Comparator.comparingInt(PathCell::k)
          .thenComparingInt(PathCell::i)
          .thenComparingInt(PathCell::j);

  public String name() {
    return "R(" + i + "," + j + "," + k + ")";
  }

  /** The cells that the recurrence makes this one of, each once and in the table's order. */
  public List<PathCell> operands() {
    return k == 0
        ? List.of()
        : Stream.of(i, k)
            .flatMap(from -> Stream.of(j, k).map(to -> new PathCell(from, to, k - 1)))
            .distinct()
            .sorted()
            .toList();
  }

  @Override
  public int compareTo(PathCell that) {
    return ORDER.compare(this, that);
  }
}
