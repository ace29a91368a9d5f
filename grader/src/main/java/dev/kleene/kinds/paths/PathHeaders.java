package dev.kleene.kinds.paths;

import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.Rows;
import dev.kleene.steps.Sentences;
import dev.kleene.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Recognises the header of a table of cells, by the indices that its own cells give. */
final class PathHeaders {
  /**
   * @param keys the index that each leading cell of a row gives; empty if one cell gives its head
   * @param columns the heads of the other cells; empty if they are only words
   * @param width 0 if there is no header
   * @param level what its corner says of k
   */
  record Header(String keys, List<Coordinates> columns, int width, Coordinates level) {
    static final Header NONE = new Header("", List.of(), 0, Coordinates.NONE);
  }

  private final PlainText plain;
  private final String text;
  private final CellNames names;
  private final Sentences sentences;

  PathHeaders(PlainText plain, CellNames names) {
    this.plain = plain;
    this.text = plain.text();
    this.names = names;
    this.sentences = new Sentences(plain);
  }

  /** A header of words, or of the letters i, j and k. */
  Optional<Header> worded(List<Span> cells, Span line) {
    List<String> labels = cells.stream().map(names::label).toList();
    boolean worded =
        (Rows.isDrawn(line.in(text)) || labels.containsAll(List.of("i", "j")))
            && cells.stream()
                .noneMatch(
                    cell ->
                        names.namesPair(cell)
                            || sentences.holdsExpression(cell)
                            || cell.in(text).contains("="))
            && labels.stream().filter(label -> Matching.matches(label, ".*\\p{L}.*")).count() > 1;
    if (!worded) {
      return Optional.empty();
    }
    String keys =
        labels.stream()
            .takeWhile(label -> Matching.matches(label, "[ijk]"))
            .collect(Collectors.joining());
    return Optional.of(
        new Header(keys.length() > 1 ? keys : "", List.of(), cells.size(), Coordinates.NONE));
  }

  /** A corner of one or two cells, or none, and then heads that give k, j, or i and j. */
  Optional<Header> indexed(List<Span> cells, Coordinates level) {
    for (int corner = 0; corner <= 2 && corner < cells.size(); corner++) {
      List<Span> before = cells.subList(0, corner);
      if (before.stream()
          .anyMatch(cell -> names.isIndex(names.label(cell)) || names.namesPair(cell))) {
        return Optional.empty();
      }
      List<Span> rest = cells.subList(corner, cells.size());
      Coordinates cornerLevel =
          before.stream()
              .flatMap(cell -> names.head(cell).stream())
              .filter(Coordinates::isLevel)
              .findAny()
              .orElse(Coordinates.NONE);
      List<Coordinates> columns =
          numbered(rest, level.or(cornerLevel).hasLevel() && corner < 2)
              .orElseGet(() -> named(rest));
      if (!columns.isEmpty()) {

        Coordinates first = columns.get(0);
        String keys = first.hasPair() ? "k" : !first.j().isEmpty() ? "i" : corner == 2 ? "ij" : "";
        return Optional.of(
            new Header(keys, columns, columns.size() + Math.max(1, keys.length()), cornerLevel));
      }
    }
    return Optional.empty();
  }

  /** Heads that are bare numbers or states: each j under a heading, or else each k in turn. */
  private Optional<List<Coordinates>> numbered(List<Span> cells, boolean underHeading) {
    List<String> labels = cells.stream().map(names::label).toList();
    boolean rising =
        labels.stream().allMatch(label -> Matching.matches(label, "-?\\d{1,2}"))
            && IntStream.range(1, labels.size())
                .allMatch(
                    c ->
                        Integer.parseInt(labels.get(c)) == Integer.parseInt(labels.get(c - 1)) + 1);
    boolean allStates =
        labels.size() == names.states()
            && Set.copyOf(labels).size() == labels.size()
            && labels.stream()
                .allMatch(label -> rising ? names.isIndex(label) : names.named(label).isPresent());
    if (allStates && (underHeading || !rising)) {
      return Optional.of(labels.stream().map(j -> new Coordinates("", j, List.of())).toList());
    }
    return rising && labels.size() > 1
        ? Optional.of(labels.stream().map(k -> Coordinates.ofLevel(Integer.parseInt(k))).toList())
        : Optional.empty();
  }

  /**
   * Heads such as "k = 1" or "R12". One of words, such as "simplified", goes on with the one
   * before.
   */
  private List<Coordinates> named(List<Span> cells) {
    List<Coordinates> columns = new ArrayList<>();
    for (Span cell : cells) {
      Optional<Coordinates> head =
          names.head(cell).filter(at -> !at.isCell() && !at.equals(Coordinates.NONE));
      if (head.isPresent()) {
        columns.add(head.get());
      } else if (!columns.isEmpty() && (cell.isEmpty() || sentences.isOnlyWords(cell))) {
        columns.add(columns.get(columns.size() - 1));
      } else {
        return List.of();
      }
    }
    long distinct = columns.stream().distinct().count();
    boolean ofValues = cells.stream().allMatch(cell -> plain.alphabet().spells(cell.in(text)));
    return ofValues || (distinct < 2 && cells.size() > 1) ? List.of() : columns;
  }
}
