package dev.kleene.format.diagram;

import dev.kleene.automata.Automaton;
import dev.kleene.automata.Transducer;
import dev.kleene.format.diagram.Diagram.State;
import dev.kleene.regex.Regex;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Writes JFLAP 7 files. A machine of any size can be written; a large one is set out in rows. */
public final class JflapWriter {
  /** JFLAP stacks labels above straight edges, so it needs more room than our own pictures. */
  private static final double SPREAD = 1.4;

  private static final double MARGIN = 90;
  private static final double EDGE = 40;
  private static final double GRID_PITCH = 130;

  private JflapWriter() {}

  public static String write(Automaton automaton) {
    return machine("fa", Sketch.of(automaton), places(Diagram.of(automaton)));
  }

  public static String write(Transducer machine) {
    return machine(
        machine instanceof Transducer.Moore ? "moore" : "mealy",
        Sketch.of(machine),
        places(Diagram.of(machine)));
  }

  /** With its states at these centres, all shifted if some would be off JFLAP's canvas. */
  public static String write(Sketch sketch, List<Point> centres) {
    List<Point> places = new ArrayList<>(centres);
    Sketch started = withOneStart(sketch);
    Box box = Box.around(centres);
    if (started.states().size() > places.size()) {
      places.add(new Point(box.left() - GRID_PITCH, box.centre().y()));
      box = Box.around(places);
    }
    Point shift = new Point(Math.max(0, EDGE - box.left()), Math.max(0, EDGE - box.top()));
    boolean moore = sketch.states().stream().anyMatch(state -> state.output().isPresent());
    boolean mealy = sketch.arcs().stream().anyMatch(arc -> arc.output() != null);
    return machine(
        mealy ? "mealy" : moore ? "moore" : "fa",
        started,
        places.stream().map(place -> place.plus(shift, 1)).toList());
  }

  /** JFLAP has one initial state, so a new one leads to several by ε-moves. */
  private static Sketch withOneStart(Sketch sketch) {
    if (sketch.states().stream().filter(State::start).count() < 2) {
      return sketch;
    }
    int added = sketch.states().size();
    List<State> states = new ArrayList<>();
    List<Sketch.Arc> arcs = new ArrayList<>(sketch.arcs());
    for (State old : sketch.states()) {
      states.add(new State(old.index(), old.name(), old.output(), false, old.accepting(), false));
      if (old.start()) {
        arcs.add(new Sketch.Arc(added, "", old.index(), null));
      }
    }
    states.add(new State(added, "start", true, false));
    return new Sketch(states, arcs);
  }

  /**
   * An expression in JFLAP's notation, with its powers written out. Empty if a symbol is one of
   * JFLAP's signs, ( ) + * ! or λ, or if it would take more than 100,000 characters.
   */
  public static Optional<String> write(Regex regex) {
    return JflapExpression.print(regex).map(text -> file("re", element(1, "expression", text)));
  }

  /** JFLAP opens a Moore machine only if its transitions repeat the outputs of their targets. */
  private static String machine(String type, Sketch sketch, List<Point> places) {
    StringBuilder out = new StringBuilder("\t<automaton>\n");
    for (State state : sketch.states()) {
      Point place = places.get(state.index());
      out.append("\t\t<state id=\"").append(state.index());
      out.append("\" name=\"").append(Xml.escape(state.name())).append("\">\n");
      out.append(element(3, "x", Math.round(place.x()) + ".0"));
      out.append(element(3, "y", Math.round(place.y()) + ".0"));
      out.append(state.start() ? element(3, "initial", "") : "");
      out.append(state.accepting() ? element(3, "final", "") : "");
      state.output().ifPresent(text -> out.append(element(3, "output", text)));
      out.append("\t\t</state>\n");
    }
    for (Sketch.Arc move : sketch.arcs()) {
      out.append("\t\t<transition>\n");
      out.append(element(3, "from", Integer.toString(move.from())));
      out.append(element(3, "to", Integer.toString(move.to())));
      out.append(element(3, "read", move.symbol()));
      Optional.ofNullable(move.output())
          .or(() -> sketch.states().get(move.to()).output())
          .ifPresent(text -> out.append(element(3, "transout", text)));
      out.append("\t\t</transition>\n");
    }
    return file(type, out.append("\t</automaton>\n").toString());
  }

  private static List<Point> places(Diagram diagram) {
    Point corner = new Point(MARGIN, MARGIN);
    if (!diagram.isDrawable()) {
      int size = diagram.states().size();
      int columns = (int) Math.ceil(Math.sqrt(size));
      return IntStream.range(0, size)
          .mapToObj(q -> corner.plus(new Point(q % columns, Math.floorDiv(q, columns)), GRID_PITCH))
          .toList();
    }
    List<Point> centres = Arrangement.centresFor(diagram);
    Box box = Box.around(centres);
    return centres.stream()
        .map(centre -> corner.plus(centre.minus(new Point(box.left(), box.top())), SPREAD))
        .toList();
  }

  private static String file(String type, String body) {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n<structure>\n"
        + element(1, "type", type)
        + body
        + "</structure>\n";
  }

  private static String element(int depth, String name, String text) {
    String rest = text.isEmpty() ? "/>" : ">" + Xml.escape(text) + "</" + name + ">";
    return "\t".repeat(depth) + "<" + name + rest + "\n";
  }
}
