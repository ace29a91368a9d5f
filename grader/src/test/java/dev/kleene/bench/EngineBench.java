package dev.kleene.bench;

import dev.kleene.verdict.Witnesses;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * The engines side by side on one thread; an argument picks a workload by a part of its name. It
 * fails if any two disagree on any answer.
 */
public final class EngineBench {
  private static final int RUNS = 3;
  private static final long WARM_UP_NANOS = 5_000_000_000L;

  private EngineBench() {}

  public static void main(String[] args) {
    System.out.println(
        "| Workload | Answers | Kleene | brics | Lucene | Against the faster peer |");
    System.out.println("|---|---|---|---|---|---|");
    for (Workload workload :
        List.of(
            Workload.nearMisses(100_000),
            Workload.twelfthFromTheEnd(),
            Workload.pathResults(20, 20),
            Workload.letters(4_000))) {
      if (args.length > 0 && !workload.name().contains(args[0])) {
        continue;
      }
      List<Witnesses> ours = new ArrayList<>();
      double kleene = time(Engine.KLEENE, workload, ours);
      double brics = timePeer(Engine.BRICS, workload, ours);
      double lucene = timePeer(Engine.LUCENE, workload, ours);
      System.out.printf(
          Locale.ROOT,
          "| %s | %,d | %.3f s | %.2f s | %.2f s | %.1f× |%n",
          workload.name(),
          workload.size(),
          kleene,
          brics,
          lucene,
          Math.min(brics, lucene) / kleene);
    }
  }

  private static double timePeer(Engine peer, Workload workload, List<Witnesses> ours) {
    List<Witnesses> theirs = new ArrayList<>();
    double seconds = time(peer, workload, theirs);
    for (int i = 0; i < ours.size(); i++) {
      if (!peer.agrees(theirs.get(i), ours.get(i))) {
        throw new AssertionError(peer + " disagrees on answer " + i + " of " + workload.name());
      }
    }
    return seconds;
  }

  /** Each engine first has five seconds of the same work, for the JIT compiler. */
  static double time(Engine engine, Workload workload, List<Witnesses> results) {
    List<Function<String, Witnesses>> graders = new ArrayList<>();
    List<List<String>> answers = new ArrayList<>();
    for (Workload.Question question : workload.questions()) {
      graders.add(engine.against(engine.spell(question.target()), workload.alphabet()));
      answers.add(question.answers().stream().map(engine::spell).toList());
    }
    long warm = System.nanoTime() + WARM_UP_NANOS;
    for (int n = 0; System.nanoTime() < warm; n++) {
      List<String> some = answers.get(n % answers.size());
      results.add(
          graders.get(n % graders.size()).apply(some.get(n / graders.size() % some.size())));
    }
    return Stopwatch.medianSeconds(
        RUNS,
        () -> {
          results.clear();
          for (int i = 0; i < graders.size(); i++) {
            answers.get(i).stream().map(graders.get(i)).forEach(results::add);
          }
        });
  }
}
