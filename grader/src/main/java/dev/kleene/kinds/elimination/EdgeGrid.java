package dev.kleene.kinds.elimination;

import dev.kleene.kinds.elimination.EliminationItem.Arrow;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.Rows;
import dev.kleene.steps.Equations;
import dev.kleene.steps.Sentences;
import dev.kleene.steps.Working.Statement;
import dev.kleene.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/**
 * Reads tables of edges: a row for each edge, or a matrix with a row and a column for each state.
 * Which cells name states is seen from the cells themselves.
 */
final class EdgeGrid {
  private static final Pattern MARKS = Pattern.compile("^(?:->|→|\\*|\\h){1,4}");
  private final PlainText plain;
  private final String text;
  private final GraphNames names;
  private final EdgeSpellings spellings;
  private final Equations equations;
  private final Sentences sentences;
  private final List<Statement<EliminationItem>> edges = new ArrayList<>();

  /** The states above a matrix's columns, or none. */
  private List<String> columns = List.of();

  private int width;

  /** The state of the last heading, which a row may name once more. */
  private OptionalInt going = OptionalInt.empty();

  EdgeGrid(PlainText plain, GraphNames names, EdgeSpellings spellings, Equations equations) {
    this.plain = plain;
    this.text = plain.text();
    this.names = names;
    this.spellings = spellings;
    this.equations = equations;
    this.sentences = new Sentences(plain);
  }

  List<Statement<EliminationItem>> edges() {
    return edges;
  }

  void enter(String state) {
    going = names.state(state);
  }

  /** Whether the line is a header or a row. */
  boolean takes(Span line) {
    for (List<Span> cells : Rows.of(plain, line, width)) {
      boolean fits = width == 0 || cells.size() <= width || line.in(text).contains("\t");
      if (takesMatrixRow(cells, line)
          || takesHeader(cells, line)
          || (fits && columns.isEmpty() && takesRow(cells, line))) {
        return true;
      }
    }
    return false;
  }

  private boolean takesHeader(List<Span> cells, Span line) {
    List<String> labels = cells.stream().map(this::label).toList();
    List<String> states = labels.subList(names.isState(labels.get(0)) ? 0 : 1, labels.size());
    boolean drawn = Rows.isDrawn(line.in(text));
    if (states.size() > 1
        && states.stream().allMatch(names::isState)
        && states.stream().map(names::state).distinct().count() == states.size()
        && (drawn || !sentences.isOnlyWords(cells.get(0)) || line.in(text).contains(" | "))
        && (states.size() < labels.size() || width == 0 || !columns.isEmpty())
        && states.stream()
            .allMatch(state -> names.isExact(state) || !plain.alphabet().spells(state))) {
      columns = states;
      width = states.size() + 1;
      return true;
    }
    boolean worded =
        (drawn || line.in(text).contains(" | ") || Matching.matches(line.in(text), "\\S++"))
            && cells.stream()
                .noneMatch(
                    cell ->
                        names.isExact(label(cell))
                            || sentences.holdsExpression(cell)
                            || spellings.named(label(cell)).isPresent())
            && cells.stream().anyMatch(sentences::isOnlyWords)
            && spellings.heads(plain, line).isEmpty();
    if (worded) {
      columns = List.of();
      width = cells.size();
    }
    return worded;
  }

  private boolean takesMatrixRow(List<Span> cells, Span line) {
    if (columns.isEmpty()
        || cells.size() > width
        || (cells.size() < width && !line.in(text).contains("\t"))
        || !names.isState(label(cells.get(0)))
        || cells.stream().skip(1).anyMatch(this::isOnlyAState)) {
      return false;
    }
    for (int column = 1; column < cells.size(); column++) {
      add(
          new Arrow(label(cells.get(0)), columns.get(column - 1), Span.NOWHERE, false),
          line,
          List.of(cells.get(column)));
    }
    return true;
  }

  private boolean takesRow(List<Span> cells, Span line) {
    for (int lead = 0; lead < Math.min(2, cells.size() - 1); lead++) {
      Optional<Arrow> named = spellings.named(label(cells.get(lead)));
      if (named.isPresent()
          && (Rows.isDrawn(line.in(text)) || line.in(text).contains(" | ") || width > 0)) {
        add(named.get(), line, cells.subList(lead + 1, cells.size()));
        return true;
      }
    }
    List<Span> states = new ArrayList<>();
    List<Span> values = new ArrayList<>();
    for (Span cell : cells) {
      boolean leads = values.isEmpty() && states.size() < 2 && names.isExact(label(cell));
      (leads || isOnlyAState(cell) ? states : values).add(cell);
    }
    if (states.size() == 3) {
      states.stream()
          .filter(cell -> names.state(label(cell)).equals(going))
          .findFirst()
          .ifPresent(states::remove);
    }
    if (states.size() != 2
        || values.stream().noneMatch(sentences::holdsSymbols)
        || !(Rows.isDrawn(line.in(text)) || spellings.heads(plain, line).isEmpty())) {
      return false;
    }
    add(new Arrow(label(states.get(0)), label(states.get(1)), Span.NOWHERE, false), line, values);
    return true;
  }

  private void add(Arrow arrow, Span line, List<Span> cells) {
    List<Span> values =
        cells.stream().filter(cell -> !equations.isDash(cell) && !isOnlyAState(cell)).toList();
    equations
        .value(isLabelFirst(values) ? values.subList(0, 1) : values)
        .ifPresent(label -> edges.add(new Statement<>(line, arrow.labelled(label), label)));
  }

  /** Whether the row gives the label and then its parts, as in "xy*z | x | y | z". */
  private boolean isLabelFirst(List<Span> values) {
    return values.size() > 3
        && values.stream()
            .skip(1)
            .map(part -> part.in(text))
            .allMatch(
                part ->
                    Matching.matches(part, "[ε∅]")
                        || (values.get(0).in(text).contains(part)
                            && !values.get(0).in(text).equals(part)))
        && !values.get(values.size() - 1).in(text).equals("∅");
  }

  private boolean isOnlyAState(Span cell) {
    return names.isState(label(cell)) && !plain.alphabet().spells(label(cell));
  }

  /** Less the marks of a start state and an accepting one. */
  private String label(Span cell) {
    return Matching.matcher(cell.in(text), MARKS).replaceAll("");
  }
}
