package dev.kleene.kinds.elimination;

import dev.kleene.automata.Budget;
import dev.kleene.construction.Gnfa;
import dev.kleene.construction.Gnfa.Edge;
import dev.kleene.format.diagram.Diagram;
import dev.kleene.kind.AnswerReader;
import dev.kleene.kinds.elimination.EliminationAnswer.Round;
import dev.kleene.regex.Regex;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The reader for a graph that students are shown, which also draws what their working leaves of it.
 * It never applies the recurrence: an edge that they did not write keeps its label, or stays
 * absent.
 */
record DrawingReader(EliminationReader reader, Gnfa given, Function<Regex, String> printer)
    implements AnswerReader<EliminationAnswer> {
  @Override
  public EliminationAnswer read(String answer, Budget budget) throws UnreadableException {
    return reader.read(answer, budget);
  }

  @Override
  public Optional<Diagram> graphAfter(String working, Budget budget) throws UnreadableException {
    EliminationAnswer answer = read(working, budget);
    List<Integer> left = new ArrayList<>(given.states());
    SortedMap<Edge, String> labels = new TreeMap<>(given.edges().comparator());
    given.edges().forEach((edge, label) -> labels.put(edge, printer.apply(label)));
    List<Map<Edge, Span>> written = new ArrayList<>(List.of(answer.initial()));
    for (Round round : answer.rounds()) {
      left.remove(Integer.valueOf(round.state()));
      written.add(round.edges());
    }
    for (Map<Edge, Span> edges : written) {
      edges.forEach((edge, place) -> labels.put(edge, place.in(answer.plain().text())));
    }
    labels.keySet().removeIf(edge -> !left.contains(edge.from()) || !left.contains(edge.to()));
    return Optional.of(Diagram.of(given, left, labels));
  }
}
