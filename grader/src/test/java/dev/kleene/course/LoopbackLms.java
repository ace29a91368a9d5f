package dev.kleene.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Entities;

/**
 * The platform's side of LTI 1.3, on loopback. It is written from the specifications, and is no
 * LMS.
 */
public final class LoopbackLms implements AutoCloseable {
  static final String LTI = "https://purl.imsglobal.org/spec/lti/claim/";
  static final String AGS = "https://purl.imsglobal.org/spec/lti-ags/";
  static final String DL = "https://purl.imsglobal.org/spec/lti-dl/claim/";
  static final String ROLE = "http://purl.imsglobal.org/vocab/lis/v2/";

  /** The two differ as their documentation and source say. */
  public enum Profile {
    CANVAS(
        "10000000000007",
        "7:8865aa05b4b79b64a91a86042e43af5ea8ae79eb",
        "deployment_id",
        "/line_items/5"),
    MOODLE("Xk3fQ9aZ", "1", "lti_deployment_id", "/lineitems/5/lineitem?type_id=2");

    final String clientId;
    final String deployment;
    final String deploymentField;
    final String lineItem;

    Profile(String clientId, String deployment, String deploymentField, String lineItem) {
      this.clientId = clientId;
      this.deployment = deployment;
      this.deploymentField = deploymentField;
      this.lineItem = lineItem;
    }
  }

  /** A launch that is to be made. An empty assignment asks for Deep Linking. */
  public record Link(String user, String role, String course, String assignment) {
    public static Link student(String user) {
      return new Link(user, "Learner", "c1", "hw1");
    }

    static Link teacher(String course) {
      return new Link("teacher", "Instructor", course, "hw1");
    }

    String hint() {
      return String.join(" ", user, role, course, assignment);
    }
  }

  /** What a launch is about to post, for a test to spoil. */
  static final class Message {
    final ObjectNode header = Visitor.JSON.createObjectNode().put("alg", "RS256").put("kid", "k1");
    final Map<String, String> form = new HashMap<>();
    ObjectNode claims;
    KeyPair key = Jws.KEY;

    Map<String, String> signed() throws GeneralSecurityException {
      form.putIfAbsent("id_token", Jws.sign(header, claims, key));
      return form;
    }
  }

  public final LmsGradebook gradebook;
  final Profile profile;
  final List<Map<String, Object>> keys =
      new CopyOnWriteArrayList<>(List.of(Jws.publicJwk(Jws.KEY, "k1")));
  final List<JsonNode> deepLinks = new CopyOnWriteArrayList<>();
  final Set<String> accessTokens = ConcurrentHashMap.newKeySet();
  volatile boolean isDown;
  private final Set<String> assertions = ConcurrentHashMap.newKeySet();
  private final Clock clock;
  private final HttpServer server;
  private volatile URI tool;

  public LoopbackLms(Profile profile, Clock clock) throws IOException {
    this.profile = profile;
    this.clock = clock;
    this.gradebook = new LmsGradebook(profile);
    this.server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 64);
    server.createContext("/", this::handle);
    server.start();
  }

  /** As localhost, it is another site than the tool at 127.0.0.1, as an LMS is. */
  String url(String path) {
    return "http://localhost:" + server.getAddress().getPort() + path;
  }

  String issuer() {
    return profile == Profile.CANVAS ? "https://canvas.instructure.com" : url("");
  }

  /** Its entry under lti in course.yaml. */
  public String registration() {
    return "  - {issuer: '%s', client-id: %s, deployments: ['%s'], auth-url: '%s', token-url: '%s', jwks-url: '%s'}\n"
        .formatted(
            issuer(),
            profile.clientId,
            profile.deployment,
            url("/auth"),
            url("/token"),
            url("/keys"));
  }

  public void connect(URI tool) {
    this.tool = tool;
  }

  /** The address of a page that shows the tool in a frame. */
  URI framePage(Link link) {
    return URI.create(url("/course?" + Visitor.encoded(Map.of("link", link.hint()))));
  }

  /** A whole launch in a window of its own, up to the tool's reply. */
  public Visitor.Reply launch(Visitor browser, Link link) throws Exception {
    return post(browser, begin(browser, link));
  }

  Message begin(Visitor browser, Link link) throws Exception {
    Visitor.Reply login = browser.submitFrom(url(""), "lti/login", loginFields(link.hint()));
    assertThat(login.status()).as(login.text()).isEqualTo(302);
    assertThat(login.header("Location")).startsWith(url("/auth?"));
    return message(fields(URI.create(login.header("Location")).getRawQuery()));
  }

  Visitor.Reply post(Visitor browser, Message message) throws Exception {
    return browser.submitFrom(url(""), "lti/launch", message.signed());
  }

  Map<String, String> loginFields(String hint) {
    return Map.of(
        "iss",
        issuer(),
        "login_hint",
        hint,
        "lti_message_hint",
        "{\"cmid\": 4}",
        "client_id",
        profile.clientId,
        "target_link_uri",
        tool + "lti/launch",
        profile.deploymentField,
        profile.deployment);
  }

  Message message(Map<String, String> request) {
    assertThat(request)
        .containsAllEntriesOf(
            Map.of(
                "scope",
                "openid",
                "response_type",
                "id_token",
                "response_mode",
                "form_post",
                "prompt",
                "none",
                "client_id",
                profile.clientId,
                "redirect_uri",
                tool + "lti/launch",
                "lti_message_hint",
                "{\"cmid\": 4}"));
    String[] hint = request.get("login_hint").split(" ", -1);
    long now = clock.instant().getEpochSecond();
    Message message = new Message();
    message.form.put("state", request.get("state"));
    ObjectNode claims = Visitor.JSON.createObjectNode();
    message.claims = claims;
    claims
        .put("iss", issuer())
        .put("aud", profile.clientId)
        .put("sub", hint[0])
        .put("nonce", request.get("nonce"));
    claims
        .put("iat", now)
        .put("exp", now + 60)
        .put("name", hint[0].toUpperCase(Locale.ROOT) + " <b>")
        .put("email", hint[0] + "@example.edu");
    claims.put(LTI + "version", "1.3.0").put(LTI + "deployment_id", profile.deployment);
    claims.putObject(LTI + "context").put("id", hint[2]).put("title", "Theory " + hint[2]);
    claims.putArray(LTI + "roles").add(ROLE + "membership#" + hint[1]);
    if (profile == Profile.CANVAS) {
      // Canvas lists what a user is anywhere in the school.
      claims
          .put("azp", profile.clientId)
          .withArrayProperty(LTI + "roles")
          .add(ROLE + "institution/person#Instructor");
    }
    if (hint[3].isEmpty()) {
      claims.put(LTI + "message_type", "LtiDeepLinkingRequest");
      claims
          .putObject(DL + "deep_linking_settings")
          .put("deep_link_return_url", url("/return"))
          .put("data", "opaque")
          .putArray("accept_types")
          .add("ltiResourceLink");
    } else {
      claims
          .put(LTI + "message_type", "LtiResourceLinkRequest")
          .put(LTI + "target_link_uri", tool + "lti/launch");
      claims.putObject(LTI + "resource_link").put("id", "link-" + hint[3]);
      claims.putObject(LTI + "custom").put("assignment", hint[3]);
      claims
          .putObject(AGS + "claim/endpoint")
          .put("lineitem", url(profile.lineItem))
          .putArray("scope")
          .add(AGS + "scope/score");
    }
    return message;
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      try {
        answer(exchange);
      } catch (Exception | AssertionError e) {
        reply(exchange, 400, "text/plain", e.toString());
      }
    }
  }

  private void answer(HttpExchange exchange) throws Exception {
    String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
    String query = exchange.getRequestURI().getRawQuery();
    switch (isDown ? "down" : exchange.getRequestURI().getPath()) {
      case "down" -> reply(exchange, 503, "text/html", "<h1>Maintenance</h1>");
      case "/favicon.ico" -> reply(exchange, 200, "image/x-icon", "");
      case "/keys" ->
          reply(
              exchange,
              200,
              "application/json",
              Visitor.JSON.writeValueAsString(Map.of("keys", keys)));
      case "/course" ->
          reply(
              exchange,
              200,
              "text/html",
              "<iframe name=tool width=900 height=500></iframe>"
                  + posting(tool + "lti/login", "tool", loginFields(fields(query).get("link"))));
      case "/auth" ->
          reply(
              exchange,
              200,
              "text/html",
              posting(tool + "lti/launch", "_self", message(fields(query)).signed()));
      case "/token" -> reply(exchange, 200, "application/json", accessToken(fields(body)));
      case "/return" -> {
        deepLinks.add(fromTool(fields(body).get("JWT")));
        reply(exchange, 200, "text/html", "<p id=linked>The link was added.");
      }
      default -> {
        String expected =
            profile == Profile.CANVAS
                ? "/line_items/5/scores"
                : "/lineitems/5/lineitem/scores?type_id=2";
        assertThat(exchange.getRequestURI()).hasToString(expected);
        assertThat(exchange.getRequestHeaders().getFirst("User-Agent")).startsWith("Kleene");
        boolean allowed =
            accessTokens.contains(
                exchange.getRequestHeaders().getFirst("Authorization").replace("Bearer ", ""));
        int status =
            allowed
                ? gradebook.post(
                    exchange.getRequestHeaders().getFirst("Content-Type"),
                    Visitor.JSON.readTree(body))
                : 401;
        reply(
            exchange,
            status,
            "application/json",
            status == 422 ? "{\"message\": \"User not found in course\"}" : "{}");
      }
    }
  }

  private String accessToken(Map<String, String> form) throws Exception {
    assertThat(form)
        .containsEntry("grant_type", "client_credentials")
        .containsEntry(
            "client_assertion_type", "urn:ietf:params:oauth:client-assertion-type:jwt-bearer")
        .containsEntry("scope", AGS + "scope/score");
    JsonNode claims = fromTool(form.get("client_assertion"));
    assertThat(List.of(claims.get("sub").asText(), claims.get("aud").asText()))
        .containsExactly(profile.clientId, url("/token"));
    assertThat(assertions.add(claims.get("jti").asText())).isTrue();
    String token = UUID.randomUUID().toString();
    accessTokens.add(token);
    return "{\"access_token\": \""
        + token
        + "\", \"token_type\": \"Bearer\", \"expires_in\": 3600}";
  }

  private JsonNode fromTool(String token) throws Exception {
    JsonNode claims = Jws.verified(token, new Visitor(tool).get("lti/jwks").json());
    assertThat(claims.get("iss").asText()).isEqualTo(profile.clientId);
    assertThat(clock.instant().getEpochSecond())
        .isBetween(claims.get("iat").asLong(), claims.get("exp").asLong());
    return claims;
  }

  private static String posting(String action, String target, Map<String, String> fields) {
    return fields.entrySet().stream()
        .map(
            each ->
                "<input type=hidden name=\""
                    + each.getKey()
                    + "\" value=\""
                    + Entities.escape(each.getValue())
                    + "\">")
        .collect(
            Collectors.joining(
                "",
                "<form method=post action='" + action + "' target=" + target + ">",
                "</form><script>document.forms[0].submit()</script>"));
  }

  static Map<String, String> fields(String encoded) {
    return Stream.of(encoded.split("&", -1))
        .map(pair -> pair.split("=", 2))
        .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8)));
  }

  private static void reply(HttpExchange exchange, int status, String type, String body)
      throws IOException {
    byte[] bytes = body.getBytes(UTF_8);
    exchange.getResponseHeaders().set("Content-Type", type);
    exchange.sendResponseHeaders(status, bytes.length == 0 ? -1 : bytes.length);
    exchange.getResponseBody().write(bytes);
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
