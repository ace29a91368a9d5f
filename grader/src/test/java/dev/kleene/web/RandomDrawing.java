package dev.kleene.web;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A machine as the editor holds it, with names that the reader might take for something else. */
record RandomDrawing(List<State> states, Set<Move> moves) {
  private static final List<String> NAMES =
      List.of(
          ("q0|Q0|q_0|q₀|A|a|e|F|Q|0|1|10|007|even|start|final|none|on|in|or|other|eps|ε|δ|Σ|∅|{}|{A}|{A,B}|{B,A}|{q1,q2}"
                  + "|(A,B)|(B,A)|(A,∅)|[A,B]|A,B|q'|->|*q|#1|a;b|a\"b|$x$|\\alpha|<b>|q/1|a=b|1.|状态|two words|start: x")
              .split("\\|", -1));
  private static final List<String> OUTPUTS =
      List.of("0", "10", "", "yes", "a b", "eps", "/", "\"");

  record State(int id, String name, boolean start, boolean accepting, @Nullable String output) {}

  record Move(int from, String symbol, int to, @Nullable String output) {}

  static RandomDrawing of(JsonNode plan, Random random) {
    boolean moore = plan.get("machine").asText().equals("moore");
    boolean mealy = plan.get("machine").asText().equals("mealy");
    List<String> names = new ArrayList<>(NAMES);
    Collections.shuffle(names, random);
    List<State> states = new ArrayList<>();
    int size = 1 + random.nextInt(5);
    for (int id = 0; id < size; id++) {
      String output = moore && random.nextInt(5) > 0 ? output(random) : null;
      boolean accepting = !moore && !mealy && random.nextBoolean();
      states.add(new State(id, names.get(id), random.nextBoolean(), accepting, output));
    }
    JsonNode alphabet = plan.get("alphabet");
    Set<Move> moves = new LinkedHashSet<>();
    for (int left = random.nextInt(8); left > 0; left--) {
      String symbol = alphabet.path(random.nextInt(alphabet.size() + 1)).asText(); // or else ε
      moves.add(
          new Move(
              random.nextInt(size), symbol, random.nextInt(size), mealy ? output(random) : null));
    }
    return new RandomDrawing(states, moves);
  }

  /** From a reply of the route "sketch". */
  static RandomDrawing read(JsonNode reply) {
    List<State> states = new ArrayList<>();
    for (JsonNode state : reply.path("states")) {
      states.add(
          new State(
              states.size(),
              state.get("name").asText(),
              state.get("start").asBoolean(),
              state.get("accepting").asBoolean(),
              state.get("output").textValue()));
    }
    Set<Move> moves = new LinkedHashSet<>();
    reply.path("moves").forEach(move -> moves.add(Client.MAPPER.convertValue(move, Move.class)));
    return new RandomDrawing(states, moves);
  }

  private static String output(Random random) {
    return OUTPUTS.get(random.nextInt(OUTPUTS.size()));
  }
}
