package dev.kleene.format.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The edges that decide where states go, each turned to point left to right, so that they form no
 * cycle. The other edges are drawn around them. States are positions in the diagram's list.
 */
record Skeleton(int size, int start, List<Link> links) {
  record Link(int from, int to) {}

  /** The graph of a diagram's edges, without loops. */
  static Skeleton of(Diagram diagram) {
    List<Integer> indexes = diagram.states().stream().map(Diagram.State::index).toList();
    int start =
        IntStream.range(0, indexes.size())
            .filter(q -> diagram.states().get(q).start())
            .findFirst()
            .orElse(0);
    return new Skeleton(
        indexes.size(),
        start,
        diagram.edges().stream()
            .filter(edge -> !edge.isLoop())
            .map(edge -> new Link(indexes.indexOf(edge.from()), indexes.indexOf(edge.to())))
            .toList());
  }

  /**
   * Ways to read this graph from left to right. Columns by distance from the start suit a DFA; the
   * longest chains suit Thompson's machines; with every edge kept, triangles open out.
   */
  List<Skeleton> readings() {
    int[] distance = distances();
    int[] breadthFirst = IntStream.range(0, size).map(q -> distance[q] * size + q).toArray();
    Skeleton byDistance = turned(breadthFirst);
    Skeleton byFlow = turned(depthFirstOrder());
    List<Link> steps =
        byDistance.links.stream()
            .filter(link -> distance[link.to] == distance[link.from] + 1)
            .toList();
    return List.of(
            byFlow.withoutShortcuts(),
            new Skeleton(size, start, steps),
            byFlow,
            byDistance.withoutShortcuts(),
            byDistance)
        .stream()
        .distinct()
        .toList();
  }

  /** One link into each state, from one that is a step nearer to the start. */
  Skeleton breadthFirstTree() {
    int[] distance = distances();
    Map<Integer, Link> into = new LinkedHashMap<>();
    links.stream()
        .filter(link -> distance[link.to] == distance[link.from] + 1)
        .forEach(link -> into.putIfAbsent(link.to, link));
    return new Skeleton(size, start, List.copyOf(into.values()));
  }

  private Skeleton turned(int[] rank) {
    Set<Link> turned = new LinkedHashSet<>();
    for (Link link : links) {
      turned.add(rank[link.from] < rank[link.to] ? link : new Link(link.to, link.from));
    }
    return new Skeleton(size, start, List.copyOf(turned));
  }

  /** The transitive reduction. */
  private Skeleton withoutShortcuts() {
    List<Link> kept = new ArrayList<>();
    for (Link link : links) {
      BitSet reached = new BitSet();
      successors(link.from).stream()
          .filter(q -> q != link.to)
          .forEach(q -> visit(q, reached, new ArrayList<>()));
      if (!reached.get(link.to)) {
        kept.add(link);
      }
    }
    return new Skeleton(size, start, kept);
  }

  /** Breadth-first distances. A state that cannot be reached goes after one that it leads to. */
  private int[] distances() {
    int[] distance = new int[size];
    Arrays.fill(distance, -1);
    spread(start, 0, distance);
    for (int round = 0; round < size; round++) {
      for (Link link : links) {
        if (distance[link.from] < 0 && distance[link.to] >= 0) {
          spread(link.from, distance[link.to] + 1, distance);
        }
      }
      if (distance[round] < 0 && successors(round).stream().allMatch(q -> distance[q] < 0)) {
        spread(round, start == round ? 0 : 1, distance);
      }
    }
    return distance;
  }

  private void spread(int root, int first, int[] distance) {
    distance[root] = first;
    Deque<Integer> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      int state = pending.remove();
      for (int next : successors(state)) {
        if (distance[next] < 0) {
          distance[next] = distance[state] + 1;
          pending.add(next);
        }
      }
    }
  }

  /** Ranks in reverse postorder, in which only the edges that close a cycle point backwards. */
  private int[] depthFirstOrder() {
    int[] rank = new int[size];
    BitSet seen = new BitSet();
    for (int root = start; root < size; root = seen.nextClearBit(0)) {
      List<Integer> finished = new ArrayList<>();
      visit(root, seen, finished);
      for (int i = 0; i < finished.size(); i++) {
        rank[finished.get(i)] = seen.cardinality() - i;
      }
    }
    return rank;
  }

  private void visit(int state, BitSet seen, List<Integer> finished) {
    if (!seen.get(state)) {
      seen.set(state);
      successors(state).forEach(next -> visit(next, seen, finished));
      finished.add(state);
    }
  }

  private List<Integer> successors(int state) {
    return links.stream().filter(link -> link.from == state).map(Link::to).toList();
  }
}
