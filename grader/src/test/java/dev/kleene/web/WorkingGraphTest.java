package dev.kleene.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kleene.language.Referee;
import dev.kleene.web.Client.Reply;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The route that draws a state elimination so far. */
class WorkingGraphTest {
  private static final List<String> NAMES = List.of("S", "odd <one>", "{A,B}", "S'", "F");
  private static final String AUTOMATON =
      "{automaton: {start: S, accept: ['{A,B}'], transitions: {S: {a: odd <one>}, odd <one>: {a: '{A,B}', b: '{A,B}'}, '{A,B}': {b: S}}}}";

  @TempDir static Path folder;
  private static Server server;

  @BeforeAll
  static void start() throws Exception {
    for (String key : List.of("given", "target")) {
      Files.writeString(
          folder.resolve(key + ".yaml"),
          "kind: state-elimination\nalphabet: [a, b]\n" + key + ": " + AUTOMATON);
    }
    server = Server.start(folder, "127.0.0.1", 0, Referee.none(), System.err::println);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void startsFromTheGivenWithItsAddedStates() throws Exception {
    assertThat(edges(""))
        .containsExactly(
            "S' → S: ε",
            "S → odd <one>: a",
            "odd <one> → {A,B}: a+b",
            "{A,B} → S: b",
            "{A,B} → F: ε");
    assertThat(graph("given", "").field("svg")).contains("&lt;").doesNotContain("<one>");
  }

  @Test
  void addsNoEdgeThatTheStudentDidNotWrite() throws Exception {
    assertThat(edges("eliminate odd <one>\n"))
        .containsExactly("S' → S: ε", "{A,B} → S: b", "{A,B} → F: ε");
  }

  @Test
  void keepsLabelsThatAreWrongOrHalfTypedThroughLaterRounds() throws Exception {
    assertThat(
            edges(
                "eliminate odd <one>\n(S,{A,B}) = a(\n({A,B},F) = bb\neliminate S\n(S',{A,B}) = b+"))
        .containsExactly("S' → {A,B}: b+", "{A,B} → F: bb");
  }

  @Test
  void cutsALongLabelShortOnlyInThePicture() throws Exception {
    String label = "ab".repeat(60);
    String working = "eliminate S\n(S',odd <one>) = " + label;
    assertThat(edges(working)).contains("S' → odd <one>: " + label);
    assertThat(graph("given", working).field("svg")).contains("ab".repeat(20) + "…");
  }

  @Test
  void neverDrawsAnAutomatonThatIsNotGiven() throws Exception {
    Reply reply = graph("target", "");
    assertThat(reply.status()).isEqualTo(404);
    assertThat(reply.text()).contains("has no graph").doesNotContain("odd");
  }

  private static Reply graph(String id, String working) throws Exception {
    return new Client(server).post("exercises/" + id + "/graph", Map.of("answer", working));
  }

  private static List<String> edges(String working) throws Exception {
    List<String> edges = new ArrayList<>();
    for (JsonNode edge : graph("given", working).json().required("edges")) {
      edges.add(
          "%s → %s: %s"
              .formatted(
                  NAMES.get(edge.required("from").asInt()),
                  NAMES.get(edge.required("to").asInt()),
                  edge.required("label").asText()));
    }
    return edges;
  }
}
