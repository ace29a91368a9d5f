package dev.kleene.batch;

import dev.kleene.submission.Answer;
import dev.kleene.verdict.Status;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One student's answers to one exercise, in rounds. Those that were on time are one round, in which
 * the usual rule says which counts. Each late attempt is a round of its own, so that it can never
 * take the place of an earlier one that earned more.
 */
final class Rounds {
  private Rounds() {}

  /** Earliest first. A blank or a draft joins the first round, where it gives way to any answer. */
  static List<List<Answer>> of(
      List<Answer> answers, Counting counting, Function<Answer, Lateness> lateness) {
    if (answers.size() == 1 || counting == Counting.FIRST) {
      return List.of(answers);
    }
    Map<Lateness, List<Answer>> rounds = new TreeMap<>(Rounds::compare);
    List<Answer> idle = new ArrayList<>();
    for (Answer answer : answers) {
      boolean given =
          answer.attempt().submitted() && (!answer.isBlank() || answer.caveat() != null);
      (given ? rounds.computeIfAbsent(lateness.apply(answer), unused -> new ArrayList<>()) : idle)
          .add(answer);
    }
    if (rounds.size() < 2) {
      return List.of(answers);
    }
    List<List<Answer>> ordered = new ArrayList<>(rounds.values());
    ordered.get(0).addAll(idle);
    return ordered;
  }

  static int compare(Lateness a, Lateness b) {
    return isInTime(a) && isInTime(b)
        ? 0
        : Comparator.comparing(Lateness::state)
            .thenComparingLong(Lateness::days)
            .thenComparing(Lateness::submitted)
            .compare(a, b);
  }

  private static boolean isInTime(Lateness lateness) {
    return lateness.state() == Lateness.State.UNTIMED || lateness.state() == Lateness.State.ON_TIME;
  }

  /**
   * The index of the result that counts: the one worth most, and the earliest of those. While a
   * review could still be worth more, it is that review.
   */
  static int best(List<GradedAnswer> results) {
    boolean allClosed = results.stream().allMatch(Rounds::isClosed);
    List<Integer> eligible =
        IntStream.range(0, results.size())
            .filter(i -> allClosed || !(isClosed(results.get(i)) || repeats(results, i)))
            .boxed()
            .toList();
    Optional<BigDecimal> most =
        eligible.stream()
            .flatMap(i -> results.get(i).score().stream())
            .max(Comparator.naturalOrder());
    return Stream.concat(
            eligible.stream()
                .filter(i -> results.get(i).score().isEmpty())
                .filter(i -> most.isEmpty() || ceiling(results.get(i)).compareTo(most.get()) > 0),
            eligible.stream()
                .filter(
                    i ->
                        results
                            .get(i)
                            .score()
                            .filter(own -> own.compareTo(most.orElseThrow()) == 0)
                            .isPresent()))
        .findFirst()
        .orElseThrow();
  }

  /** Why a result other than the best does not count. */
  static String reason(GradedAnswer loser, GradedAnswer best) {
    if (isClosed(loser)) {
      return "It came after the assignment closed: " + loser.lateness().shown() + ".";
    } else if (best.status() == Status.REVIEW) {
      return "It may count yet: the attempt in " + best.source() + " is under review.";
    }
    return "Superseded: with any late penalty, the attempt in "
        + best.source()
        + " earns at least as much.";
  }

  static boolean isClosed(GradedAnswer result) {
    return result.lateness().state() == Lateness.State.CLOSED;
  }

  /** The same answer, handed in again, is worth no more than the first time. */
  private static boolean repeats(List<GradedAnswer> results, int index) {
    GradedAnswer result = results.get(index);
    return results.subList(0, index).stream()
        .anyMatch(earlier -> !isClosed(earlier) && earlier.handedIn().equals(result.handedIn()));
  }

  private static BigDecimal ceiling(GradedAnswer open) {
    BigDecimal points = open.exercise().points();
    return points.subtract(open.lateness().costOf(points));
  }
}
