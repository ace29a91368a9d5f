package dev.kleene.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** One person's browser, as far as cookies, forms and redirects go. */
public final class Visitor {
  static final ObjectMapper JSON = new ObjectMapper();
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final CookieManager cookies;
  private final URI site;

  public record Reply(HttpResponse<String> response) {
    public int status() {
      return response.statusCode();
    }

    public String text() {
      return response.body();
    }

    String header(String name) {
      return String.join("\n", response.headers().allValues(name));
    }

    public JsonNode json() throws IOException {
      return JSON.readTree(text());
    }

    String field(String name) throws IOException {
      return json().required(name).asText();
    }

    Document page() {
      return Jsoup.parse(text());
    }

    /** The hidden fields of its page. */
    Map<String, String> form() {
      return page().select("input[type=hidden]").stream()
          .collect(
              Collectors.toMap(
                  each -> each.attr("name"), each -> each.attr("value"), (first, second) -> first));
    }
  }

  public Visitor(URI site) {
    this(site, new CookieManager());
  }

  private Visitor(URI site, CookieManager cookies) {
    this.site = site;
    this.cookies = cookies;
  }

  /** The same browser, at another server of the same course. */
  public Visitor at(URI other) {
    return new Visitor(other, cookies);
  }

  public Visitor signedIn(String link) throws Exception {
    assertThat(get(link).status()).isEqualTo(303);
    return this;
  }

  String origin() {
    return site.getScheme() + "://" + site.getAuthority();
  }

  public Reply get(String path, String... headers) throws Exception {
    return send("GET", path, "", headers);
  }

  /** As {@link #get}, to where the redirects end. */
  Reply open(String path) throws Exception {
    return follow(get(path));
  }

  Reply follow(Reply reply) throws Exception {
    return reply.status() / 100 == 3
        ? open(reply.response.uri().resolve(reply.header("Location")).toString())
        : reply;
  }

  Reply post(String path, Map<String, String> json) throws Exception {
    return send(
        "POST",
        path,
        JSON.writeValueAsString(json),
        "Origin",
        origin(),
        "Content-Type",
        "application/json");
  }

  /** A form of the site's own. */
  Reply submit(String path, Map<String, String> fields) throws Exception {
    return submitFrom(origin(), path, fields);
  }

  Reply submitFrom(String origin, String path, Map<String, String> fields, String... more)
      throws Exception {
    Stream<String> headers =
        Stream.of(
            "Origin",
            origin,
            "Content-Type",
            "application/x-www-form-urlencoded",
            "Accept",
            "text/html");
    return send(
        "POST",
        path,
        encoded(fields),
        Stream.concat(headers, Stream.of(more)).toArray(String[]::new));
  }

  /** {@code exercise} is as in "hw1/q1". */
  public Reply handIn(String exercise, String answer) throws Exception {
    return post(attemptsAt(exercise), Map.of("answer", answer));
  }

  JsonNode attempts(String exercise) throws Exception {
    return get(attemptsAt(exercise)).json();
  }

  static String attemptsAt(String exercise) {
    return "api/assignments/" + exercise.replace("/", "/exercises/") + "/attempts";
  }

  /** Their total on the assignment. */
  public String score(String assignment) throws Exception {
    return get("api/assignments")
        .json()
        .valueStream()
        .filter(each -> each.get("id").asText().equals(assignment))
        .findFirst()
        .orElseThrow()
        .get("score")
        .asText();
  }

  Reply send(String method, String path, String body, String... headers) throws Exception {
    URI address = site.resolve(path);
    HttpRequest.Builder request =
        HttpRequest.newBuilder(address).method(method, BodyPublishers.ofString(body));
    for (int i = 0; i < headers.length; i += 2) {
      request.header(headers[i], headers[i + 1]);
    }
    String held =
        cookies.getCookieStore().get(address).stream()
            .map(each -> each.getName() + "=" + each.getValue())
            .collect(Collectors.joining("; "));
    if (!held.isEmpty()) {
      request.header("Cookie", held);
    }
    HttpResponse<String> response =
        HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
    cookies.put(address, response.headers().map());
    return new Reply(response);
  }

  static String encoded(Map<String, String> fields) {
    return fields.entrySet().stream()
        .map(each -> each.getKey() + "=" + URLEncoder.encode(each.getValue(), UTF_8))
        .collect(Collectors.joining("&"));
  }
}
