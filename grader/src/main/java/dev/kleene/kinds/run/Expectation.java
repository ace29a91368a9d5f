package dev.kleene.kinds.run;

import dev.kleene.automata.Transducer;
import dev.kleene.automata.Word;
import dev.kleene.language.RunExplanation;
import dev.kleene.reading.Matching;
import dev.kleene.reading.Spellings;
import dev.kleene.shortanswer.Claim;
import dev.kleene.shortanswer.Piece;
import dev.kleene.text.English;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The right reply to one question of a {@code run} exercise. */
sealed interface Expectation {
  String model();

  /** What is wrong with a reply, as a clause. Its pieces come from {@code answer}. */
  Optional<String> fault(List<Piece> reply, String answer) throws UnreadableException;

  /** A reply less a closing "accepted" or "rejected", which was not asked for. */
  private static List<Piece> withoutVerdict(List<Piece> reply, StateSets states) {
    for (int start = Math.max(1, reply.size() - 3); start < reply.size(); start++) {
      List<Piece> tail = reply.subList(start, reply.size());
      if (Claim.of(tail).isPresent() && !states.isState(tail.get(0).text())) {
        return reply.subList(0, start);
      }
    }
    return reply;
  }

  /** Every state visited. The first may be left out, and so may those after the run is stuck. */
  record States(Trace trace) implements Expectation {
    @Override
    public String model() {
      return IntStream.rangeClosed(0, trace.length())
          .mapToObj(step -> Piece.write(trace.written(step)))
          .collect(Collectors.joining(", "));
    }

    @Override
    public Optional<String> fault(List<Piece> reply, String answer) {
      List<Piece> visited = visited(withoutVerdict(reply, trace.states));
      boolean mayOmitStart = visited.size() == trace.length();
      if (mayOmitStart && faultFrom(1, visited).isEmpty()) {
        return Optional.empty();
      }
      boolean omitsStart =
          mayOmitStart && !trace.states.means(visited.get(0).text(), trace.after(0));
      return faultFrom(omitsStart ? 1 : 0, visited);
    }

    /** Reads ACA as three states. */
    private List<Piece> visited(List<Piece> reply) {
      if (reply.size() == 1 && trace.states.isDeterministic()) {
        Piece all = reply.get(0);
        return trace.states.inARow(all.text()).stream()
            .map(state -> new Piece(all.role(), state, all.span()))
            .toList();
      }
      return reply;
    }

    private Optional<String> faultFrom(int first, List<Piece> visited) {
      for (int step = first; step <= trace.length(); step++) {
        if (step - first == visited.size()) {
          return trace.after(step).isEmpty()
              ? Optional.empty()
              : Optional.of("step " + step + " is missing: " + trace.describeStep(step));
        }
        Piece piece = visited.get(step - first);
        if (!trace.states.means(piece.text(), trace.after(step))) {
          String theirs = RunExplanation.shown(piece.text());
          return Optional.of(
              step == 0
                  ? "the run starts in "
                      + RunExplanation.shown(trace.written(0))
                      + ", not in "
                      + theirs
                  : "the first wrong step is step "
                      + step
                      + ": "
                      + trace.describeStep(step)
                      + ", not to "
                      + theirs);
        }
      }
      return visited.size() + first > trace.length() + 1
          ? Optional.of(
              "your run goes on after the word's " + English.count(trace.length(), "symbol"))
          : Optional.empty();
    }
  }

  /** The last state, perhaps at the end of a run with arrows. A set may lack its braces. */
  record FinalState(Trace trace) implements Expectation {
    @Override
    public String model() {
      return Piece.write(trace.written(trace.length()));
    }

    @Override
    public Optional<String> fault(List<Piece> reply, String answer) {
      List<Piece> all = withoutVerdict(reply, trace.states);
      boolean isRun =
          all.size() == trace.length() + 1
              && Matching.matches(Piece.span(all).in(answer), "(?s).*(?:[>→]|\\\\to|arrow).*");
      List<Piece> pieces = isRun ? all.subList(all.size() - 1, all.size()) : all;
      String listed = pieces.stream().map(Piece::text).collect(Collectors.joining(","));
      String theirs = pieces.size() == 1 ? listed : "{" + listed + "}";
      int end = trace.length();
      if (trace.states.means(theirs, trace.after(end))) {
        return Optional.empty();
      }
      return Optional.of(
          "the run ends in %s, not in %s%s"
              .formatted(
                  RunExplanation.shown(trace.written(end)),
                  RunExplanation.shown(theirs),
                  end < 2 ? "" : " (at the last step, " + trace.describeStep(end) + ")"));
    }
  }

  record Acceptance(Trace trace) implements Expectation {
    @Override
    public String model() {
      return trace.isAccepted() ? "accept" : "reject";
    }

    @Override
    public Optional<String> fault(List<Piece> reply, String answer) throws UnreadableException {
      if (Claim.read(reply, answer, "Write accept or reject.").isIn() == trace.isAccepted()) {
        return Optional.empty();
      }
      String end =
          trace.after(trace.length()).isEmpty()
              ? "gets stuck"
              : "ends in " + RunExplanation.shown(trace.written(trace.length()));
      return Optional.of(
          "the run " + end + ", so the word is " + (trace.isAccepted() ? "accepted" : "rejected"));
    }
  }

  /**
   * All that is written.
   *
   * @param outputs what is written before the first symbol, and then on each
   * @param events completes "the machine writes 1 …" for each of them
   */
  record Output(List<String> outputs, List<String> events) implements Expectation {
    static Output of(Transducer machine, int from, Word word) {
      Transducer started = machine.startingAt(from);
      List<String> outputs = new ArrayList<>(List.of(started.firstOutput()));
      List<String> events =
          new ArrayList<>(
              List.of(
                  "in "
                      + RunExplanation.name(machine.moves(), from)
                      + ", before it reads anything"));
      started
          .path(word)
          .forEach(
              move -> {
                outputs.add(started.output(move));
                events.add(
                    "at step %s, from %s on %s"
                        .formatted(
                            events.size(),
                            RunExplanation.name(machine.moves(), move.from()),
                            machine.moves().label(move.symbol())));
              });
      return new Output(outputs, events);
    }

    @Override
    public String model() {
      String all = String.join("", outputs);
      return all.isEmpty() ? "ε" : Piece.write(all);
    }

    @Override
    public Optional<String> fault(List<Piece> reply, String answer) {
      String theirs =
          unspaced(
              reply.stream()
                  .map(piece -> Spellings.output(piece.text()))
                  .collect(Collectors.joining()));
      int matched = 0;
      for (int step = 0; step < outputs.size(); step++) {
        String due = unspaced(outputs.get(step));
        if (!theirs.startsWith(due, matched)) {
          return Optional.of(
              "your output first goes wrong where the machine writes "
                  + RunExplanation.shown(due)
                  + ": "
                  + events.get(step));
        }
        matched += due.length();
      }
      return matched < theirs.length()
          ? Optional.of("your output goes on after the machine's has ended")
          : Optional.empty();
    }

    private static String unspaced(String text) {
      return text.replace(" ", "");
    }
  }
}
