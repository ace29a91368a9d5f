package dev.kleene.web;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.kleene.kind.Kind;
import dev.kleene.language.Referee;
import dev.kleene.testing.Run;
import dev.kleene.web.Client.Reply;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ServerTest {
  private static final String CHECK = "api/exercises/regex/check";
  private static final String MARKUP = "<img src=x onerror=alert(1)>";

  @TempDir static Path folder;
  private static Server server;
  private static Client client;

  @BeforeAll
  static void start() throws Exception {
    Course.writeTo(folder);
    Path more = Files.createDirectory(folder.resolve("nfa-extras"));
    Files.writeString(
        more.resolve("secret.yaml"),
        """
        kind: dfa
        feedback: verdict
        alphabet: [x, y]
        target: {automaton: {start: hidden, accept: [covert], transitions: {hidden: {x: covert}}}}
        mistakes: [{language: {regex: yyyy}, say: Foreseen remark}]
        tests: [{answer: 'start: tested', expect: incorrect}]
        """);
    Files.writeString(
        more.resolve("odd.yaml"),
        """
        id: 'a+b 100%% ε?#'
        title: '%1$s'
        prompt: 'Is **0** in 0*1*? %1$s [link](javascript:alert(document.domain))'
        alphabet: [0, 1]
        given: {automaton: {start: '%1$s', accept: ['%1$s'], transitions: {'%1$s': {0: '%1$s'}}}}
        kind: state-elimination
        """
            .formatted(MARKUP));
    server = Server.start(folder, "127.0.0.1", 0, Referee.brics(), System.err::println);
    client = new Client(server);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @ParameterizedTest
  @CsvSource({"(0+1)*01, correct", "(0+1)*1, incorrect", "(0+ε, invalid", "'', missing"})
  void checkAnswersAsTheCommandDoesLessTheRepair(String answer, String status) throws Exception {
    Reply reply = client.check("regex", answer);
    ObjectNode expected =
        (ObjectNode)
            Client.MAPPER.readTree(
                Run.kleene("check", folder.resolve("regex.yaml"), answer, "--json").out());
    assertThat(expected.remove("repair")).isNotNull();
    assertThat(reply.status()).isEqualTo(200);
    assertThat(reply.field("status")).isEqualTo(status);
    assertThat(reply.json()).isEqualTo(expected);
    assertDescribed(reply.json(), "Result");
  }

  @ParameterizedTest
  @MethodSource("dev.kleene.testing.Fixtures#kinds")
  void everyKindHasAPageAndKeepsToTheDescription(Kind kind) throws Exception {
    Reply exercise = client.get("api/exercises/" + kind.keyword());
    assertThat(exercise.field("kind")).isEqualTo(kind.keyword());
    assertDescribed(exercise.json(), "Exercise");
    assertThat(client.get("api/exercises").json()).contains(exercise.json());
    String model = Run.kleene("solve", folder.resolve(kind.keyword() + ".yaml"), "--answer").out();
    Reply result = client.check(kind.keyword(), model);
    assertThat(result.field("status")).isEqualTo("correct");
    assertDescribed(result.json(), "Result");
    assertThat(page("exercises/" + kind.keyword()).select("h1").text()).isEqualTo(kind.keyword());
  }

  @Test
  void everyDescribedRouteExists() throws Exception {
    JsonNode paths = client.get("api/openapi.json").json().get("paths");
    assertThat(paths).hasSize(4);
    for (Map.Entry<String, JsonNode> path : paths.properties()) {
      String address = path.getKey().replace("{id}", "regex");
      Reply reply =
          path.getValue().has("post")
              ? client.post(address, Map.of("answer", "0"))
              : client.get(address);
      assertThat(reply.status()).as(address).isEqualTo(200);
    }
    assertDescribed(client.get("api/health").json(), "Health");
  }

  @Test
  void noRouteTellsASecretOrMoreThanTheFeedbackLevel() throws Exception {
    Map<String, String> wrong = Map.of("answer", "start: p; accept: q; p, y -> q", "word", "x");
    Reply onPage = client.post("exercises/secret/check", wrong);
    assertThat(onPage.field("status")).isEqualTo("incorrect");
    assertThat(onPage.json().get("counterexamples")).isEmpty();
    for (Reply reply :
        List.of(
            onPage,
            client.get("api/exercises/secret"),
            client.post("api/exercises/secret/check", wrong),
            client.post("exercises/secret/sketch", wrong),
            client.post("exercises/secret/preview", wrong))) {
      assertThat(reply.status()).isEqualTo(200);
      assertThat(reply.text())
          .doesNotContain(
              "hidden",
              "covert",
              "yyyy",
              "Foreseen",
              "tested",
              "wrongly_",
              "repair",
              "\\\"x\\\"",
              "\\\"y\\\"");
    }
    assertThat(client.get("exercises/secret").text())
        .contains("Your answer")
        .doesNotContain("covert", "yyyy", "Foreseen", "tested");
  }

  @Test
  void anExercisesTextStaysTextAndItsIdSurvivesTheLink() throws Exception {
    Document list = page("");
    assertThat(list.select("h2").eachText()).containsExactly("General", "NFA extras");
    Document page = page(list.selectFirst("a:contains(onerror)").attr("href"));
    assertThat(list.select("img")).isEmpty();
    assertThat(page.select("img, [onerror], [href^=javascript]")).isEmpty();
    assertThat(page.select("h1").text()).isEqualTo(MARKUP);
    assertThat(page.select(".problem strong").text()).isEqualTo("0");
    assertThat(page.select(".problem").text()).contains("0*1*? " + MARKUP);
    assertThat(
            Client.MAPPER
                .readTree(page.select("#answer").attr("data-plan"))
                .at("/states/0")
                .asText())
        .isEqualTo(MARKUP);
    Reply preview =
        client.post("exercises/dfa/preview", Map.of("answer", "start: \"" + MARKUP + "\""));
    assertThat(preview.field("svg")).contains("&lt;img").doesNotContain("<img");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "exercises/regex", "assets/exercise.js", "api/health", "nothing"})
  void everyReplyCarriesThePolicy(String path) throws Exception {
    assertThat(client.get(path).header("Content-Security-Policy"))
        .startsWith("default-src 'none'")
        .doesNotContain("unsafe");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "0*",
        "[]",
        "{}",
        "{\"answer\": 10}",
        "{\"answer\": null}",
        "{\"answer\": \"0",
        "{\"answer\": \"0\", \"answer\": \"1\"}",
        "{\"answer\": \"0\"} {}",
        "{\"x\": {\"answer\": \"0\"}}"
      })
  void aBadBodyIsA400(String body) throws Exception {
    assertError(client.send("POST", CHECK, BodyPublishers.ofString(body)), 400, "bad-request");
  }

  @Test
  void aBodyAsWindowsSavesItIsRead() throws Exception {
    String body = "{\"student\": [1], \"answer\": \"X = 0∪1\\r\\nX*01\"}\r\n";
    for (byte[] bytes : List.of(("\uFEFF" + body).getBytes(UTF_8), body.getBytes(UTF_16))) {
      assertThat(client.send("POST", CHECK, BodyPublishers.ofByteArray(bytes)).field("status"))
          .isEqualTo("correct");
    }
  }

  @Test
  void wrongAddressesAndMethodsAreNamed() throws Exception {
    assertError(client.check("absent", "0"), 404, "not-found");
    assertError(client.get("api/absent"), 404, "not-found");
    assertError(client.get(CHECK), 405, "method-not-allowed");
    assertThat(client.get(CHECK).header("Allow")).isEqualTo("POST");
    assertError(client.get("api/" + "a".repeat(10_000)), 414, "too-large");
    assertThat(client.get("exercises/absent").status()).isEqualTo(404);
    assertThat(page("exercises/absent").text()).contains("There is no exercise \"absent\"");
  }

  @ParameterizedTest
  @CsvSource({
    "localhost, 200",
    "127.0.0.1:80, 200",
    "[::1]:80, 200",
    "other.invalid, 403",
    "127.0.0.1.other.invalid, 403"
  })
  void onLoopbackOnlyItsOwnNamesAreAnswered(String host, int status) throws Exception {
    assertThat(exchange("GET /api/health HTTP/1.1\r\nHost: " + host))
        .startsWith("HTTP/1.1 " + status);
  }

  @Test
  void aLargeBodyIsRefusedBeforeItIsSent() throws Exception {
    assertThat(
            exchange(
                "POST /"
                    + CHECK
                    + " HTTP/1.1\r\nHost: localhost\r\nExpect: 100-continue\r\nContent-Length: "
                    + (LoadLimits.MAX_BODY + 1)))
        .startsWith("HTTP/1.1 413")
        .contains("too-large", "4 MB");
  }

  @Test
  void aBodyOfUnknownLengthIsCutOffAtTheLimit() throws Exception {
    var chunked =
        BodyPublishers.fromPublisher(BodyPublishers.ofByteArray(new byte[LoadLimits.MAX_BODY + 1]));
    assertError(client.send("POST", CHECK, chunked), 413, "too-large");
    assertThat(client.check("regex", "0".repeat(100_001)).field("feedback"))
        .contains("100,000 characters");
  }

  @Test
  void aPreviewReadsWhatItCanAndPlacesTheRest() throws Exception {
    assertThat(client.post("exercises/regex/preview", Map.of("answer", "0+1^+")).field("read_as"))
        .matches("0 ?∪ ?1⁺");
    assertThat(
            client
                .post("exercises/regex/preview", Map.of("answer", "012"))
                .json()
                .at("/faults/0/start")
                .asInt())
        .isEqualTo(2);
    Reply partial =
        client.post("exercises/dfa/preview", Map.of("answer", "start: a\na, 0 -> b\nb, 7 -> a"));
    assertThat(partial.field("svg")).startsWith("<svg");
    assertThat(partial.json().get("faults")).hasSize(1);
    Reply large =
        client.post("exercises/dfa/preview", Map.of("answer", "start: " + "q".repeat(81)));
    assertThat(large.json().get("svg").isNull()).isTrue();
    assertThat(large.field("read_as")).contains("q".repeat(81));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          regex | 1*                                       | 1 1  | Your expression accepts "11".
          regex | 1*                                       | 01   | Your expression rejects "01".
          regex | 1*                                       | ε    | Your expression accepts the empty word ε.
          regex | (0+1)*0(0+1)^{40}                        | 0    | Your expression rejects "0".
          regex | 1*                                       | 2    | has no 2.
          regex | (1                                       | 1    | Your answer cannot be read.
          nfa   | start: a; accept: b; a, ε -> b; b, 1 -> b | 1    | Your automaton accepts "1".
          mealy | start: a; a, 0/x -> a                    | 001  | writes "xx", and then has no move on 1.
          """)
  void aWordIsTriedOnTheStudentsOwnAnswer(String id, String answer, String word, String message)
      throws Exception {
    assertThat(
            client
                .post("exercises/" + id + "/run", Map.of("answer", answer, "word", word))
                .field("message"))
        .contains(message);
  }

  @Test
  void aMachineWithOutputGetsItsFailingInputAsACounterexample() throws Exception {
    Reply reply =
        client.post(
            "exercises/mealy/check", Map.of("answer", "start: a; a, 0/0 -> a; a, 1/0 -> a"));
    assertThat(reply.json().get("counterexamples")).hasToString("[\"1\"]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tikz | 0,0 100,0 | 0,1,30 | 200 | .. controls
          tikz | 0,0       | ''     | 400 | one place for each state
          svg  | 0,0 NaN,0 | ''     | 400 | 2 whole numbers
          png  | 0,0 100,0 | ''     | 400 | jflap, tikz or svg
          """)
  void aDrawingIsExportedAsItStands(
      String format, String places, String bends, int status, String text) throws Exception {
    Reply reply =
        client.post(
            "exercises/dfa/export",
            Map.of("answer", "a, 0 -> b", "format", format, "places", places, "bends", bends));
    assertThat(reply.status()).isEqualTo(status);
    assertThat(reply.text()).contains(text);
  }

  @Test
  void aMachineTooLargeForAPictureIsStillLaidOutForTheEditor() throws Exception {
    for (int size : List.of(40, 101)) {
      String moves =
          IntStream.range(0, size)
              .mapToObj(
                  q ->
                      "q%d, 0 -> q%d\nq%1$d, 1 -> q%d\n"
                          .formatted(q, 2 * q % size, (2 * q + 1) % size))
              .collect(Collectors.joining());
      JsonNode reply =
          client.post("exercises/dfa/sketch", Map.of("answer", moves, "places", "wanted")).json();
      assertThat(new HashSet<>(reply.findValues("place"))).hasSize(size == 40 ? 40 : 0);
      assertThat(reply.path("undrawn").asText().contains("up to 100 states")).isEqualTo(size > 100);
    }
  }

  private static Document page(String path) throws Exception {
    return Jsoup.parse(client.get(path).text());
  }

  /** For the headers that the JDK's client will not send. */
  private static String exchange(String head) throws Exception {
    try (Socket socket = new Socket(server.address().getHost(), server.address().getPort())) {
      socket.getOutputStream().write((head + "\r\nConnection: close\r\n\r\n").getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  private static void assertError(Reply reply, int status, String code) throws Exception {
    assertThat(reply.status()).isEqualTo(status);
    assertThat(reply.field("error")).isEqualTo(code);
    assertDescribed(reply.json(), "Error");
  }

  /** The description leaves room for later fields, but must have all of today's. */
  private static void assertDescribed(JsonNode value, String name) throws Exception {
    ObjectNode schema =
        (ObjectNode)
            client.get("api/openapi.json").json().requiredAt("/components/schemas/" + name);
    schema.put("additionalProperties", false);
    assertThat(
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(schema)
                .validate(value))
        .isEmpty();
  }
}
