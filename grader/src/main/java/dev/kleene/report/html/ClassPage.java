package dev.kleene.report.html;

import dev.kleene.batch.GradedAnswer;
import dev.kleene.batch.GradedClass;
import dev.kleene.batch.Transcript;
import dev.kleene.document.HtmlTemplates;
import dev.kleene.submission.Unmatched;
import dev.kleene.text.Numbers;
import dev.kleene.verdict.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The instructor's page. Its lists are cut short where the CSV files hold the whole. */
public record ClassPage(
    String title,
    Truncated<ListedAnswer> late,
    Truncated<ListedAnswer> reviews,
    Truncated<ListedAnswer> overrides,
    Truncated<Unmatched> unmatched,
    int disagreements,
    List<Section> sections,
    Truncated<Row> roster,
    String points) {
  private static final int MOST_ROWS = 200;
  private static final int MOST_STUDENTS = 5_000;

  public record Row(Person person, Transcript transcript) {
    public String total() {
      return transcript.total().map(Numbers::plain).orElse("?");
    }

    public List<String> cells() {
      return transcript.results().stream().map(Row::cell).toList();
    }

    private static String cell(GradedAnswer result) {
      String score = result.score().map(Numbers::plain).orElse("?");
      if (result.override() != null) {
        return score + "*";
      }
      return result.status() == Status.MISSING ? "–" : score;
    }
  }

  static ClassPage of(GradedClass graded, List<Person> people) {
    List<ListedAnswer> reviews = new ArrayList<>();
    List<ListedAnswer> overrides = new ArrayList<>();
    List<ListedAnswer> late = new ArrayList<>();
    List<Section> sections = new ArrayList<>();

    for (int exercise = 0; exercise < graded.exercises().size(); exercise++) {
      List<ListedAnswer> entries = new ArrayList<>();
      for (GradedAnswer result : graded.results(exercise)) {
        entries.add(new ListedAnswer(people.get(entries.size()), exercise + 1, result));
      }
      entries.stream()
          .filter(each -> each.result().status() == Status.REVIEW)
          .forEach(reviews::add);
      entries.stream().filter(each -> each.result().override() != null).forEach(overrides::add);
      entries.stream().filter(ListedAnswer::isLate).forEach(late::add);
      sections.add(Section.of(exercise + 1, graded.exercises().get(exercise), entries));
    }
    List<Row> rows =
        IntStream.range(0, people.size())
            .mapToObj(i -> new Row(people.get(i), graded.transcripts().get(i)))
            .toList();
    return new ClassPage(
        graded.assignment().title().isEmpty() ? "Class report" : graded.assignment().title(),
        Truncated.of(late, MOST_ROWS),
        Truncated.of(reviews, MOST_ROWS),
        Truncated.of(overrides, MOST_ROWS),
        Truncated.of(graded.unmatched(), MOST_ROWS),
        graded.disagreements(),
        sections,
        Truncated.of(rows, MOST_STUDENTS),
        Numbers.plain(graded.points()));
  }

  /** {@code marking} is the address of the marking page; null if rulings go into review.csv. */
  String html(@Nullable String marking) {
    return HtmlTemplates.render(
        "report/index",
        marking == null ? Map.of("page", this) : Map.of("page", this, "marking", marking));
  }

  /** The exercises whose key may be at fault. */
  public List<Section> suspects() {
    return sections.stream().filter(Section::isSuspect).toList();
  }

  public boolean needsNothing() {
    return reviews.isEmpty() && unmatched.isEmpty() && disagreements == 0 && suspects().isEmpty();
  }
}
