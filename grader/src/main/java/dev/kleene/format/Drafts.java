package dev.kleene.format;

import dev.kleene.format.Draft.Arrow;
import dev.kleene.format.Draft.Name;
import dev.kleene.reading.PlainText;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The parts of an answer: its tables, its diagrams and the runs of lines between them. They may add
 * up to one machine, or repeat it, or be several.
 */
final class Drafts {
  /**
   * @param whole whether it is a table or a diagram, which has all the moves of its states
   * @param alternative whether it is offered in place of what went before
   */
  private record Part(Draft draft, boolean whole, boolean alternative) {}

  private static final int MOST_PARTS = 200;

  private final PlainText text;
  private final List<Part> parts = new ArrayList<>();
  private int startLines;

  Drafts(PlainText text) {
    this.text = text;
    begin(false, false);
  }

  /** The part that lines are added to. */
  Draft current() {
    return parts.get(parts.size() - 1).draft();
  }

  /** A start line after some moves may begin another machine. */
  void start(List<Name> names) {
    if (current().hasMoves()) {
      begin(false, false);
    }
    startLines++;
    current().starts.addAll(names);
  }

  void beginAlternative() {
    begin(false, true);
  }

  void addTable(FoundTable found, Span span) throws UnreadableException {
    begin(true, false);
    found.table().copyTo(current());
    current().statements.add(span);
    current().hasTable = true;
    found
        .strays()
        .forEach(line -> current().asides.add(new Draft.Aside(line, Draft.Aside.Place.LINE)));
    begin(false, false);
  }

  /** Puts a diagram before the first part whose moves come after it in the text. */
  void addDiagram(Draft diagram) {
    int at = 0;
    while (at < parts.size() && parts.get(at).draft().offset() < diagram.offset()) {
      at++;
    }
    parts.add(at, new Part(diagram, true, false));
  }

  private void begin(boolean whole, boolean alternative) {
    if (parts.size() < MOST_PARTS) {
      parts.add(new Part(new Draft(text), whole, alternative));
    }
  }

  boolean hasAsides() {
    return parts.stream().anyMatch(part -> !part.draft().asides.isEmpty());
  }

  Set<String> mentionedStates() {
    Set<String> states = new HashSet<>();
    parts.forEach(part -> states.addAll(part.draft().mentionedStates()));
    return states;
  }

  /**
   * In a document, "Therefore, F = {q1}" only has the shape of a move. Nothing leads to its state,
   * so no word's fate depends on it.
   */
  void dropProse(Cursor in, MoveLabels labels) {
    Draft all = merged();
    if (all.asides.size() <= Draft.MOST_PLAIN_REMARKS) {
      return;
    }
    Set<String> named =
        Stream.of(
                all.declared.stream(),
                all.rows.stream(),
                all.starts.stream(),
                all.marked.stream(),
                all.acceptLines.stream().flatMap(List::stream),
                all.claims.stream().flatMap(claim -> claim.names().stream()),
                all.arrows.stream().flatMap(arrow -> arrow.to().stream()))
            .flatMap(names -> names)
            .flatMap(name -> name.members().stream())
            .collect(Collectors.toSet());
    Predicate<Arrow> isForeign =
        arrow ->
            !named.containsAll(arrow.from().members())
                && labels.words(arrow.label().text()).isEmpty();
    Set<String> words =
        all.arrows.stream()
            .filter(arrow -> isForeign.test(arrow) && in.isRemark(arrow.from().span()))
            .map(arrow -> arrow.from().key())
            .collect(Collectors.toSet());
    Predicate<Arrow> isProse = isForeign.or(arrow -> words.contains(arrow.from().key()));
    if (all.arrows.stream().allMatch(isProse)) {
      return;
    }
    for (Part part : parts) {
      Draft draft = part.draft();
      if (!part.whole()) {
        draft.arrows.stream()
            .filter(isProse)
            .forEach(arrow -> draft.unread.add(arrow.from().span().through(arrow.label().span())));
        draft.arrows.removeIf(isProse);
      }
    }
  }

  /** All the parts as one, whether they agree or not. */
  Draft merged() {
    Draft all = new Draft(text);
    parts.forEach(part -> all.absorb(part.draft()));
    return all;
  }

  /**
   * One draft for each machine. Parts go together until one contradicts those before it.
   *
   * @param isGiven whether a draft is the question copied out, to which no moves are added
   */
  List<Draft> machines(MoveLabels labels, Predicate<Draft> isGiven) {
    if (parts.stream().filter(part -> part.draft().hasMoves()).count() < 2) {
      return List.of(merged());
    }
    List<Draft> machines = new ArrayList<>();
    Draft machine = new Draft(text);
    Draft waiting = new Draft(text); // lines with no moves, which may belong to the next machine
    boolean whole = false;
    boolean alternative = false;
    for (Part part : parts) {
      Draft draft = part.draft();
      alternative |= part.alternative();
      if (!draft.hasMoves()
          && waiting.starts.isEmpty()
          && (draft.starts.isEmpty() || machine.starts.isEmpty())
          && !alternative) {
        machine.absorb(draft);
        continue;
      }
      waiting.absorb(draft);
      if (!draft.hasMoves()) {
        continue;
      }
      boolean strict = whole || part.whole() || startLines > 1;
      if (machine.hasMoves()
          && (alternative
              || isGiven.test(machine)
              || differInMarks(machine, waiting)
              || (strict && differInMoves(machine, waiting, whole && part.whole(), labels)))) {
        machines.add(machine);
        machine = new Draft(text);
      }
      machine.absorb(waiting);
      waiting = new Draft(text);
      whole = part.whole();
      alternative = false;
    }
    machine.absorb(waiting);
    machines.add(machine);
    return machines;
  }

  /** Two that are each complete are compared as machines, so neither fills the other's gaps. */
  private static boolean differInMarks(Draft one, Draft other) {
    boolean started = !one.starts.isEmpty() && !other.starts.isEmpty();
    return (started && one.isFinished() && other.isFinished())
        || (started && !members(one.starts).equals(members(other.starts)));
  }

  private static boolean differInMoves(
      Draft one, Draft other, boolean bothWhole, MoveLabels labels) {
    Map<List<String>, Set<String>> moves = moves(one, labels);
    Map<List<String>, Set<String>> others = moves(other, labels);
    Set<String> states = moves.keySet().stream().map(key -> key.get(0)).collect(Collectors.toSet());
    boolean shared = others.keySet().stream().anyMatch(moves::containsKey);
    boolean apart = others.keySet().stream().noneMatch(key -> states.contains(key.get(0)));
    if (one.isFinished() && other.isFinished() && (shared || (apart && !leadsInto(one, other)))) {
      return bothWhole
          || !accepting(one).equals(accepting(other))
          || contradict(moves, others, false);
    }
    return contradict(moves, others, bothWhole);
  }

  private static boolean leadsInto(Draft one, Draft other) {
    Set<String> named = one.mentionedStates();
    return other.arrows.stream().anyMatch(arrow -> named.contains(arrow.from().key()));
  }

  private static boolean contradict(
      Map<List<String>, Set<String>> one,
      Map<List<String>, Set<String>> other,
      boolean evenIfEmpty) {
    return one.entrySet().stream()
        .anyMatch(
            move -> {
              Set<String> targets = other.getOrDefault(move.getKey(), move.getValue());
              return !targets.equals(move.getValue())
                  && (evenIfEmpty || !(targets.isEmpty() || move.getValue().isEmpty()));
            });
  }

  /** For each state and symbol, its targets. A set counts as its members. */
  static Map<List<String>, Set<String>> moves(Draft draft, MoveLabels labels) {
    Map<List<String>, Set<String>> moves = new HashMap<>();
    for (Arrow arrow : draft.arrows) {
      for (int[] word : labels.words(arrow.label().text())) {
        moves
            .computeIfAbsent(
                List.of(String.join(",", arrow.from().members()), Arrays.toString(word)),
                unused -> new HashSet<>())
            .addAll(members(arrow.to()));
      }
    }
    return moves;
  }

  private static Set<String> accepting(Draft draft) {
    return members(
        Stream.concat(draft.marked.stream(), draft.acceptLines.stream().flatMap(List::stream))
            .toList());
  }

  private static Set<String> members(List<Name> names) {
    return names.stream().flatMap(name -> name.members().stream()).collect(Collectors.toSet());
  }
}
