package dev.kleene.course;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Budget;
import dev.kleene.kind.Exercise;
import dev.kleene.kind.Grader;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Grades made-up answers and throws the verdicts away, so that Java has loaded and compiled the
 * graders before the first student comes. A restart may well be just before a deadline.
 */
public final class GraderWarmup {
  private static final Duration LONGEST = Duration.ofSeconds(5);
  private static final int ROUNDS = 40;

  private GraderWarmup() {}

  public static void start(CourseFolder course) {
    List<Grader> graders =
        course.recent().stream()
            .flatMap(folder -> folder.offered().stream())
            .flatMap(
                each ->
                    each.exercises().stream()
                        .filter(exercise -> !exercise.isManual())
                        .map(exercise -> each.served(exercise).grader()))
            .toList();
    Thread thread = new Thread(() -> run(graders), "kleene-warmup");
    thread.setDaemon(true);
    thread.start();
  }

  private static void run(List<Grader> graders) {
    long began = System.nanoTime();
    Random random = new Random(0);
    Map<Grader, String> models = new HashMap<>();
    for (int i = 0;
        i < ROUNDS * graders.size() && System.nanoTime() - began < LONGEST.toNanos();
        i++) {
      Grader grader = graders.get(i % graders.size());
      Exercise exercise = grader.exercise();
      String model =
          models.computeIfAbsent(
              grader,
              unused ->
                  Budget.ifAffordable(() -> exercise.problem().solve(Budget.standard()).answer())
                      .orElse(""));
      grader.grade(withSlip(model, exercise.alphabet(), random));
    }
  }

  /** With one use of the alphabet's first symbol changed into its last. */
  private static String withSlip(String answer, Alphabet alphabet, Random random) {
    String symbol = alphabet.name(0);
    int at = answer.indexOf(symbol, random.nextInt(answer.length() + 1));
    return at < 0
        ? answer
        : answer.substring(0, at)
            + alphabet.name(alphabet.size() - 1)
            + answer.substring(at + symbol.length());
  }
}
