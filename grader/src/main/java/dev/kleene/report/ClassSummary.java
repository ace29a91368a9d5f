package dev.kleene.report;

import dev.kleene.batch.GradedAnswer;
import dev.kleene.batch.GradedClass;
import dev.kleene.kind.Exercise;
import dev.kleene.text.Columns;
import dev.kleene.text.English;
import dev.kleene.text.Numbers;
import dev.kleene.verdict.Status;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The table that ends a run: a row for each exercise. */
public final class ClassSummary {
  private ClassSummary() {}

  public static String of(GradedClass graded) {
    List<String> header = new ArrayList<>(List.of("exercise"));
    for (Status status : Status.values()) {
      header.add(status.keyword());
    }
    header.add("mean");
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (int i = 0; i < graded.exercises().size(); i++) {
      rows.add(row(graded.exercises().get(i), graded.results(i)));
    }
    return Columns.linedUp(rows, true);
  }

  private static List<String> row(Exercise exercise, List<GradedAnswer> results) {
    Map<Status, Integer> counts = new EnumMap<>(Status.class);
    List<BigDecimal> scores = new ArrayList<>(results.size());
    for (GradedAnswer result : results) {
      counts.merge(result.status(), 1, Integer::sum);
      Optional<BigDecimal> score = result.score();
      if (score.isPresent()) {
        scores.add(score.get());
      }
    }
    List<String> row = new ArrayList<>(List.of(exercise.id()));
    for (Status status : Status.values()) {
      row.add(English.number(counts.getOrDefault(status, 0)));
    }
    row.add(Numbers.mean(scores).orElse("-") + " / " + Numbers.plain(exercise.points()));
    return row;
  }
}
