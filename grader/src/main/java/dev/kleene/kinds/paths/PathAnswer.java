package dev.kleene.kinds.paths;

import dev.kleene.automata.Automaton;
import dev.kleene.construction.PathCell;
import dev.kleene.kinds.paths.PathGrid.Entry;
import dev.kleene.reading.Lines;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.regex.ExpressionReader;
import dev.kleene.regex.Regex;
import dev.kleene.steps.Caveats;
import dev.kleene.steps.Equations;
import dev.kleene.steps.ExpressionStepMarker;
import dev.kleene.steps.ExpressionStepMarker.Written;
import dev.kleene.steps.ExpressionWork;
import dev.kleene.steps.IndexedName;
import dev.kleene.steps.Leftovers;
import dev.kleene.steps.OtherMethods;
import dev.kleene.steps.Results;
import dev.kleene.steps.Working;
import dev.kleene.steps.Working.Statement;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The cells and the result that a student wrote, as lines, as tables, or both. */
final class PathAnswer implements ExpressionWork {
  private final PlainText plain;
  private final CellNames names;
  private final Numbering numbering;
  private final Map<PathCell, Span> cells = new HashMap<>();
  private final @Nullable Span result;
  private final Caveats caveats;

  /** Of the {@code automaton} it knows only the states. */
  PathAnswer(PlainText answer, ExpressionReader reader, Automaton automaton, AskedCells asked)
      throws UnreadableException {
    this.plain = Lines.withRowEnds(answer, PathGrid.LOST_ROW_END);
    this.names = new CellNames(plain, automaton.states());
    Leftovers leftovers = new Leftovers(plain);
    Equations equations = new Equations(plain, leftovers);
    PathGrid grid = new PathGrid(plain, names, equations);
    PathSyntax syntax = new PathSyntax(plain, names, grid);
    Working<Coordinates> working = new Working<>(plain, syntax, equations);
    List<Entry> entries = new ArrayList<>(grid.entries());
    entries.addAll(entries(working, equations, leftovers));
    if (entries.isEmpty()) {
      OtherMethods.check(plain, automaton.states(), "the path construction");
    }
    this.numbering =
        Numbering.of(
            entries.stream().map(Entry::at).toList(),
            names,
            asked.cells().stream().anyMatch(cell -> cell.k() == 0));
    List<PathCell> lastCells =
        automaton.accepting().stream()
            .map(f -> new PathCell(automaton.start() + 1, f + 1, automaton.size()))
            .toList();
    byCell(entries, leftovers)
        .forEach(
            (cell, values) -> {
              boolean marked =
                  asked.cells().contains(cell) || (asked.result() && lastCells.contains(cell));
              cells.put(
                  cell, choose(cell.name(), values, marked ? leftovers : new Leftovers(plain)));
            });
    boolean implied = !asked.result() || (lastCells.size() == 1 && has(lastCells.get(0)));
    List<Span> results = new ArrayList<>();
    if (asked.result()) {
      results.addAll(
          new Results(plain, reader, leftovers, working, cells.values()).values(!implied));
      syntax.resultCells().forEach(cell -> equations.value(cell).ifPresent(results::add));
    } else {
      working.strays().forEach(leftovers::stray);
    }
    this.result = results.isEmpty() ? null : choose("the result", results, leftovers);
    if (!numbering.isSure()) {
      leftovers.doubt(
          "It is not clear where your k begins. Here states count from 1, and k = 0 allows no state in between.");
    }
    this.caveats =
        leftovers.caveats(
            (implied || result != null) && asked.cells().stream().allMatch(this::has));
  }

  private List<Entry> entries(
      Working<Coordinates> working, Equations equations, Leftovers leftovers) {
    List<Entry> entries = new ArrayList<>();
    for (Statement<Coordinates> statement : working.statements()) {
      Span whole = statement.head().through(statement.body());
      if (statement.name().isCell()) {
        equations
            .value(statement.body())
            .ifPresent(value -> entries.add(new Entry(statement.name(), whole, value)));
      } else if (statement.name().hasPair()) {
        leftovers.sideWorking(whole); // nothing says which k it is for
      }
    }
    return entries;
  }

  private Map<PathCell, List<Span>> byCell(List<Entry> entries, Leftovers leftovers) {
    Map<PathCell, List<Span>> values = new TreeMap<>();
    for (Entry entry : entries) {
      List<PathCell> named = numbering.cells(entry.at());
      named.forEach(
          cell -> values.computeIfAbsent(cell, key -> new ArrayList<>()).add(entry.value()));
      if (named.isEmpty()) {
        leftovers.sideWorking(entry.source());
      }
    }
    return values;
  }

  /** A formula in other cells counts only if no expression is given too. */
  private Span choose(String step, List<Span> values, Leftovers leftovers) {
    List<Span> evaluated = values.stream().filter(value -> mentions(value).isEmpty()).toList();
    return leftovers.last(step, evaluated.isEmpty() ? values : evaluated);
  }

  @Override
  public PlainText plain() {
    return plain;
  }

  @Override
  public Caveats caveats() {
    return caveats;
  }

  boolean has(PathCell cell) {
    return cells.containsKey(cell);
  }

  Optional<Written> cell(PathCell cell, ExpressionStepMarker marker) throws UnreadableException {
    return read(cells.get(cell), cell.k(), marker);
  }

  /** The result as it was written, or else the last cell of the one accepting state. */
  Optional<Written> result(List<PathCell> lastCells, ExpressionStepMarker marker)
      throws UnreadableException {
    if (result == null && lastCells.size() == 1) {
      return cell(lastCells.get(0), marker);
    }
    return read(result, names.states() + 1, marker);
  }

  /** An expression, or a union of cells that were written for a k below {@code level}. */
  private Optional<Written> read(@Nullable Span value, int level, ExpressionStepMarker marker)
      throws UnreadableException {
    if (value == null) {
      return Optional.empty();
    }
    List<IndexedName> mentions = mentions(value);
    if (mentions.isEmpty()) {
      return Optional.of(marker.read(value));
    }
    List<PathCell> named =
        mentions.stream()
            .flatMap(name -> numbering.cells(names.of(name).orElseThrow()).stream())
            .toList();
    String between =
        Matching.replaceAll(
            value.in(plain.blanking(mentions.stream().map(IndexedName::span).toList()).text()),
            "[\\s.]",
            "");
    // A cell may repeat one earlier cell. Only the result may join several, or sizes would soar.
    if (!Matching.matches(between, "[+∪|∣U]{0,20}")
        || between.length() != named.size() - 1
        || named.size() != mentions.size()
        || (named.size() > 1 && level <= names.states())
        || !named.stream().allMatch(cell -> cell.k() < level && has(cell))) {
      throw new UnreadableException(
          plain.fault(
              "unevaluated-cell",
              value,
              "The expression at %s still names other cells.",
              "Put in their values, and end with = and the expression."));
    }
    List<Regex> parts = new ArrayList<>();
    for (PathCell cell : named) {
      parts.add(cell(cell, marker).orElseThrow().regex());
    }
    return Optional.of(new Written(Regex.union(parts), plain.inTyped(value)));
  }

  private List<IndexedName> mentions(Span value) {
    return IndexedName.in(plain, value).stream()
        .filter(name -> !plain.alphabet().contains(plain.text().charAt(name.span().start())))
        .filter(name -> names.of(name).filter(Coordinates::isCell).isPresent())
        .toList();
  }
}
