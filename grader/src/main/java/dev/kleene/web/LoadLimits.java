package dev.kleene.web;

import dev.kleene.automata.Budget;
import dev.kleene.automata.MemoryPermits;
import dev.kleene.kind.Grader;
import dev.kleene.reading.Matching;
import dev.kleene.verdict.Verdict;
import io.javalin.http.Context;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.Function;

/**
 * How much work the server takes on at once. Load decides only whether an answer is graded now,
 * never its verdict.
 *
 * @param answers every answer that is being read or graded
 * @param heavy those of them that turn out to need much time or memory
 * @param largeBodies the requests too large for every thread to hold one
 * @param drawings diagrams being laid out, which are paid for beforehand and cannot be stopped
 */
public record LoadLimits(
    ConcurrencyLimit answers,
    MemoryPermits heavy,
    ConcurrencyLimit largeBodies,
    ConcurrencyLimit drawings) {
  /** The largest JFLAP file, with room for JSON's escapes. */
  static final int MAX_BODY = 2 * Grader.MAX_FILE;

  static final int SMALL_BODY = 64 << 10;

  private static final Duration PATIENCE = Duration.ofSeconds(2);
  private static final int LIGHT_PLACES_PER_HEAVY = 8;
  private static final int LARGE_BODIES = 2;

  /** Heavy answers get at most half of the cores and half of the heap, and always one place. */
  public static LoadLimits forThisMachine() {
    int cores = Runtime.getRuntime().availableProcessors();
    int heavy = Math.max(1, Math.min(cores, MemoryPermits.placesInHeap()) / 2);
    int light = Math.min(2 * cores, LIGHT_PLACES_PER_HEAVY * heavy);
    return new LoadLimits(
        new ConcurrencyLimit(light + heavy, PATIENCE),
        MemoryPermits.refusing(heavy),
        new ConcurrencyLimit(LARGE_BODIES, Duration.ZERO),
        new ConcurrencyLimit(heavy, PATIENCE));
  }

  /** Reads the posted object, and sends the JSON that {@code reply} makes of it. */
  public void exchange(Context context, Function<JsonBody, String> reply) {
    refuseAbove(context.req().getContentLengthLong());
    byte[] head = read(context, SMALL_BODY + 1);
    JsonBody.reply(
        context,
        head.length <= SMALL_BODY
            ? reply.apply(JsonBody.parse(head))
            : largeBodies.pass(() -> reply.apply(JsonBody.parse(whole(head, context)))));
  }

  public Verdict grade(Grader grader, String answer) {
    return answers.pass(() -> grader.grade(answer, heavy));
  }

  /** For other work on an answer, under the same rules as grading. */
  public <T> T work(Function<Budget, T> work) {
    return answers.pass(
        () ->
            heavy.run(Budget.STEPS, budget -> Matching.charging(budget, () -> work.apply(budget))));
  }

  private static byte[] whole(byte[] head, Context context) {
    byte[] rest = read(context, MAX_BODY + 1 - head.length);
    refuseAbove(head.length + (long) rest.length);
    byte[] whole = Arrays.copyOf(head, head.length + rest.length);
    System.arraycopy(rest, 0, whole, head.length, rest.length);
    return whole;
  }

  private static byte[] read(Context context, int most) {
    try {
      return context.req().getInputStream().readNBytes(most);
    } catch (IOException e) {
      throw new Refusal(400, "The body did not arrive in full.");
    }
  }

  private static void refuseAbove(long bytes) {
    if (bytes > MAX_BODY) {
      throw new Refusal(
          413, "The request is larger than the limit of " + (MAX_BODY >> 20) + " MB.");
    }
  }
}
