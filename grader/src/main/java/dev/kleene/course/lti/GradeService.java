package dev.kleene.course.lti;

import com.nimbusds.jose.util.JSONObjectUtils;
import com.nimbusds.jwt.JWTClaimsSet;
import dev.kleene.course.store.Secrets;
import dev.kleene.text.English;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Posts scores to one LMS. For one thread at a time. */
public final class GradeService implements AutoCloseable {
  static final String SCOPE = Claims.GRADES + "scope/score";

  /** The longest that one exchange may take. A call of {@link #post} makes at most two in turn. */
  public static final Duration PATIENCE = Duration.ofSeconds(15);

  private static final Duration ASSERTION_VALIDITY = Duration.ofMinutes(5);
  private static final int LONGEST_REASON = 300;

  /** What became of one score. */
  public sealed interface Outcome {}

  public record Accepted() implements Outcome {}

  /** The LMS will not take this one as things stand. Others may pass. */
  public record Refused(String reason) implements Outcome {}

  /** The LMS takes none at present. */
  public record Unavailable(String reason) implements Outcome {}

  public record Posting(String lineItem, Score score) {}

  private final Registration lms;
  private final ToolKey key;
  private final Clock clock;
  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(PATIENCE).build();
  private final ExecutorService requests = Executors.newCachedThreadPool();
  private String accessToken = "";
  private Instant renewal = Instant.MIN;

  public GradeService(Registration lms, ToolKey key, Clock clock) {
    this.lms = lms;
    this.key = key;
    this.clock = clock;
  }

  /** Posts them all at once, and returns an outcome for each. */
  public List<Outcome> post(List<Posting> postings) throws InterruptedException {
    try {
      if (!postings.isEmpty() && clock.instant().isAfter(renewal)) {
        fetchToken();
      }
    } catch (IOException e) {
      return Collections.nCopies(postings.size(), new Unavailable(String.valueOf(e.getMessage())));
    }
    List<Future<HttpResponse<String>>> replies = postings.stream().map(this::start).toList();
    long until = patienceEnds();
    List<Outcome> outcomes = new ArrayList<>();
    for (Future<HttpResponse<String>> reply : replies) {
      try {
        outcomes.add(outcome(await(reply, until)));
      } catch (IOException e) {
        outcomes.add(new Unavailable(String.valueOf(e.getMessage())));
      }
    }
    return outcomes;
  }

  /** Moodle's column has a query, and compares the content type as a whole. */
  private Future<HttpResponse<String>> start(Posting posting) {
    URI scores = URI.create(posting.lineItem.replaceFirst("/?(\\?|$)", "/scores$1"));
    return send(
        HttpRequest.newBuilder(scores).header("Authorization", "Bearer " + accessToken),
        "application/vnd.ims.lis.v1.score+json",
        posting.score.json());
  }

  private Outcome outcome(HttpResponse<String> reply) {
    int status = reply.statusCode();
    if (status / 100 == 2) {
      return new Accepted();
    } else if (status == 401) {
      renewal = Instant.MIN;
    }
    boolean throttled =
        status == 429
            || (status == 403
                && reply
                    .headers()
                    .firstValue("x-rate-limit-remaining")
                    .filter(left -> left.matches("-.*|0(\\.0*)?"))
                    .isPresent());
    return throttled || status == 408 || status >= 500
        ? new Unavailable(said(reply))
        : new Refused(said(reply));
  }

  private void fetchToken() throws IOException, InterruptedException {
    Instant now = clock.instant();
    String assertion =
        key.sign(
            new JWTClaimsSet.Builder()
                .issuer(lms.clientId())
                .subject(lms.clientId())
                .audience(lms.tokenAudience())
                .jwtID(Secrets.token()),
            now,
            ASSERTION_VALIDITY);
    String form =
        Registration.encoded(
            Map.of(
                "grant_type",
                "client_credentials",
                "client_assertion_type",
                "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
                "client_assertion",
                assertion,
                "scope",
                SCOPE));
    HttpResponse<String> reply =
        await(
            send(HttpRequest.newBuilder(lms.tokenUrl()), "application/x-www-form-urlencoded", form),
            patienceEnds());
    if (reply.statusCode() / 100 != 2) {
      throw new IOException("No access token was given. " + said(reply));
    }
    Claims granted = granted(reply.body());
    if (!granted.text("access_token").matches("[!-~]+")) {
      throw new IOException("The reply of " + lms.tokenUrl() + " holds no access token.");
    }
    accessToken = granted.text("access_token");
    String seconds = granted.text("expires_in");
    renewal = now.plusSeconds(seconds.matches("\\d{1,9}") ? Long.parseLong(seconds) / 2 : 60);
  }

  private static Claims granted(String json) {
    try {
      return new Claims(JSONObjectUtils.parse(json));
    } catch (ParseException e) {
      return new Claims(Map.of());
    }
  }

  private Future<HttpResponse<String>> send(HttpRequest.Builder request, String type, String body) {
    request
        .header("User-Agent", Registration.USER_AGENT)
        .header("Content-Type", type)
        .timeout(PATIENCE);
    HttpRequest post = request.POST(HttpRequest.BodyPublishers.ofString(body)).build();
    // On two cores, sendAsync would start a thread for each reply.
    return requests.submit(() -> http.send(post, HttpResponse.BodyHandlers.ofString()));
  }

  /** A request's own timeout ends with the headers, so this one covers the body. */
  private static HttpResponse<String> await(Future<HttpResponse<String>> reply, long until)
      throws IOException, InterruptedException {
    try {
      return reply.get(until - System.nanoTime(), TimeUnit.NANOSECONDS);
    } catch (ExecutionException | TimeoutException e) {
      reply.cancel(true);
      String cause = Objects.requireNonNullElse(e.getCause(), e).getMessage();
      throw new IOException(
          "The LMS cannot be reached" + (cause == null ? "." : ": " + cause + "."), e);
    }
  }

  private static long patienceEnds() {
    return System.nanoTime() + PATIENCE.toNanos();
  }

  @Override
  public void close() {
    requests.shutdownNow();
  }

  private static String said(HttpResponse<String> reply) {
    String body =
        reply.body().startsWith("<")
            ? ""
            : English.shorten(reply.body(), LONGEST_REASON).replaceAll("\\s+", " ").strip();
    return "The LMS answered " + reply.statusCode() + (body.isEmpty() ? "." : ": " + body);
  }
}
