package dev.kleene.lms.gradebook;

import dev.kleene.batch.GradedAnswer;
import dev.kleene.batch.Transcript;
import dev.kleene.kind.Exercise;
import dev.kleene.submission.table.Cells;
import dev.kleene.submission.table.Heading;
import dev.kleene.submission.table.Row;
import dev.kleene.submission.table.Table;
import dev.kleene.text.Numbers;
import dev.kleene.text.Unicode;
import java.math.BigDecimal;
import java.nio.charset.CharsetEncoder;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jsoup.nodes.Entities;

/** One student's row of a gradebook, filled in. */
final class Filling {
  /** What became of a cell, where the instructor must be told. */
  enum Remark {
    REPLACED("The upload will replace a different grade for: "),
    WAITING("No grade until a review is settled: "),
    EXCUSED("Excused, and left so: "),
    LOCKED("No grade, since Moodle has locked or overridden it: "),
    PERHAPS_LOCKED(
        "Kleene cannot tell whether Moodle has locked the grade, and so will pass it over, for: ");

    final String lead;

    Remark(String lead) {
      this.lead = lead;
    }
  }

  private static final Set<String> NO =
      Set.of(
          "no nein non nee não nej nei ei nie ne nem nu hayır нет ні не όχι tidak không 否 いいえ 아니오 아니요 לא لا"
              .split(" ", -1));
  private static final Set<String> YES =
      Set.of(
          "yes ja oui sí si sì sim kyllä tak ano áno igen da evet да так ναι ya có 是 はい 예 כן نعم"
              .split(" ", -1));

  private static final Map<String, String> SPELLED =
      Map.of("ε", "eps", "∅", "{}", "∪", "|", "→", "->", "Σ", "Sigma", "δ", "delta", "…", "...");

  private final Table table;
  private final Row row;
  private final Map<Integer, String> changes = new HashMap<>();
  private final Set<Remark> remarks = EnumSet.noneOf(Remark.class);
  private boolean graded;

  Filling(Table table, Row row, List<ColumnToFill> entries, Transcript transcript) {
    this.table = table;
    this.row = row;
    String changeable = Unicode.lowerCase(row.value(table.column(Heading.CHANGEABLE)));
    for (ColumnToFill entry : entries) {
      List<GradedAnswer> results = entry.resultsOf(transcript);
      Optional<BigDecimal> score = new Transcript(transcript.student(), results).total();
      if (row.value(entry.column().index()).equalsIgnoreCase("EX")) {
        remarks.add(Remark.EXCUSED);
      } else if (NO.contains(changeable)) {
        remarks.add(Remark.LOCKED);
      } else if (score.isEmpty()) {
        remarks.add(Remark.WAITING);
      } else {
        grade(entry.column(), entry.scaled(score.get()));
        comment(entry.column(), results);
        if (!changeable.isEmpty() && !YES.contains(changeable)) {
          remarks.add(Remark.PERHAPS_LOCKED);
        }
      }
    }
  }

  /** The new cells, by column. */
  Map<Integer, String> changes() {
    return changes;
  }

  Set<Remark> remarks() {
    return remarks;
  }

  /** Whether any cell got a grade. */
  boolean isGraded() {
    return graded;
  }

  private void grade(GradeColumn column, BigDecimal score) {
    BigDecimal earlier = column.figures().read(row.value(column.index()));
    if (earlier != null && earlier.compareTo(score) != 0) {
      remarks.add(Remark.REPLACED);
    }
    changes.put(column.index(), column.figures().written(score));
    graded = true;
  }

  private void comment(GradeColumn column, List<GradedAnswer> results) {
    if (column.comments() < 0) {
      return;
    }
    boolean asHtml = !table.header(column.comments()).contains("Text Grade");
    List<String> parts = new ArrayList<>();
    for (GradedAnswer result : results) {
      Exercise exercise = result.exercise();
      String text =
          "%s (%s/%s): %s"
              .formatted(
                  exercise.title().isEmpty() ? exercise.id() : exercise.title(),
                  Numbers.plain(result.score().orElseThrow()),
                  Numbers.plain(exercise.points()),
                  result.feedback());
      parts.add(asHtml ? "<p>" + Entities.escape(text).replace("\n", "<br>") + "</p>" : text);
    }
    changes.put(
        column.comments(), Cells.guarded(encodable(String.join(asHtml ? "" : " ", parts), asHtml)));
    table.where("Feedback Format"::equalsIgnoreCase).forEach(format -> changes.put(format, "HTML"));
  }

  /** A code page would turn each ε into a question mark. */
  private String encodable(String text, boolean asHtml) {
    CharsetEncoder encoder = table.sheet().encoding().charset().newEncoder();
    StringBuilder out = new StringBuilder();
    text.codePoints()
        .mapToObj(Character::toString)
        .forEach(
            c ->
                out.append(
                    encoder.canEncode(c)
                        ? c
                        : asHtml
                            ? "&#" + c.codePointAt(0) + ";"
                            : SPELLED.getOrDefault(c, "U+%04X".formatted(c.codePointAt(0)))));
    return out.toString();
  }
}
