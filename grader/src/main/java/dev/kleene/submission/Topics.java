package dev.kleene.submission;

import dev.kleene.kind.Exercise;
import dev.kleene.submission.Mappings.Mapping;
import dev.kleene.submission.TableLayout.Question;
import dev.kleene.submission.richtext.Html;
import dev.kleene.submission.table.Row;
import dev.kleene.submission.table.Table;
import dev.kleene.text.English;
import dev.kleene.text.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Matches what a table asks to the exercises: by flag, id, title or prompt, never by position. */
final class Topics {
  private static final int MOST_FLAGS_SHOWN = 40;
  private static final int SHORT_BEGINNING = 40;

  private final String place;
  private final TableLayout layout;
  private final ExerciseNames names;
  private final List<String> headers = new ArrayList<>();
  private final List<Topic> topics = new ArrayList<>();
  private final List<Map<String, Topic>> byWording = new ArrayList<>();

  Topics(Table table, TableLayout layout, ExerciseNames names, Mappings mappings)
      throws InputException {
    this.place = table.sheet().place();
    this.layout = layout;
    this.names = names;
    for (int column = 0; column < table.width(); column++) {
      headers.add(table.header(column));
    }
    for (int i = 0; i < layout.questions().size(); i++) {
      byWording.add(new HashMap<>());
      int column = layout.questions().get(i).column();
      for (Row row : table.rows()) {
        if (!table.repeatsHeader(row)) {
          of(i, row).sample(row.cell(column));
        }
      }
    }
    for (Mapping mapping : mappings.all()) {
      for (Topic topic : namedBy(mapping)) {
        mappings.use(mapping);
        topic.mapped = true;
        topic.candidates = mapping.exercise() == null ? List.of() : List.of(mapping.exercise());
      }
    }
    List<Topic> mapped = where(topic -> topic.mapped);
    where(topic -> !topic.mapped).forEach(topic -> match(topic, mapped));
    requireCertain();
  }

  /** What the question at this index of the layout asked in this row. */
  Topic of(int index, Row row) {
    Question question = layout.questions().get(index);
    List<Integer> columns = question.wordingColumns();
    String key = columns.isEmpty() ? "" : row.cell(columns.get(0));
    for (int i = 1; i < columns.size(); i++) {
      key += "\n" + row.cell(columns.get(i));
    }
    Topic topic = byWording.get(index).get(key);
    if (topic == null) {
      List<String> wordings = new ArrayList<>(List.of(question.wording()));
      columns.forEach(column -> wordings.add(row.value(column)));
      wordings.replaceAll(wording -> Html.ofCell(wording).replaceAll("[\\s\\h]+", " ").strip());
      wordings.removeIf(wording -> wording.isEmpty() || wording.equals("-"));
      topic = new Topic(question, wordings);
      byWording.get(index).put(key, topic);
      topics.add(topic);
    }
    return topic;
  }

  List<Topic> all() {
    return topics;
  }

  /**
   * Stops the run if a question was left out that may well be one of the exercises that nobody
   * answered. In a plain form, or once the user has mapped a column, it is only listed.
   */
  void requireNoneOverlooked(List<Exercise> unanswered) throws InputException {
    List<Topic> left =
        where(
            topic ->
                !topic.mapped
                    && topic.exercise() == null
                    && (topic.isAnswered() || !topic.isPerRow()));
    boolean nothingGraded = unanswered.size() == names.all().size();
    boolean suspect =
        layout.platform() != ExportOrigin.PLAIN
            && !unanswered.isEmpty()
            && where(topic -> topic.mapped).isEmpty()
            && (left.stream().anyMatch(Topic::looksLikeAnExercise)
                || (layout.platform().isLms()
                    && where(topic -> topic.exercise() != null).isEmpty()));
    if (!left.isEmpty() && layout.shape() != TableLayout.Shape.BOX && (nothingGraded || suspect)) {
      throw uncertain(left, unanswered);
    }
  }

  /** The flag that would map a topic, with {@code id} as its exercise. */
  String flag(Topic topic, String id) {
    String name = topic.isPerRow() && !topic.wording().isEmpty() ? topic.wording() : header(topic);
    int cut = name.indexOf(' ', SHORT_BEGINNING);
    while (cut > 0 && !isUnique(beginning(name.substring(0, cut)))) {
      cut = name.indexOf(' ', cut + 1);
    }
    boolean repeated =
        !topic.isPerRow() && (name.isEmpty() || headers.indexOf(name) != headers.lastIndexOf(name));
    String shown =
        repeated
            ? Integer.toString(topic.question.column() + 1)
            : cut > 0 ? name.substring(0, cut) : name;
    return "--map " + Mappings.quoted(shown + "=" + id);
  }

  private void match(Topic topic, List<Topic> mapped) {
    for (String wording : topic.wordings) {
      if (topic.candidates.size() != 1) {
        List<Exercise> found = names.askedBy(wording);
        topic.candidates = found.isEmpty() ? topic.candidates : found;
      }
    }
    if (!topic.isPerRow() && mapped.stream().anyMatch(other -> isSame(topic, other))) {
      topic.candidates = List.of();
    }
  }

  private void requireCertain() throws InputException {
    List<Topic> columns = where(topic -> !topic.isPerRow() && topic.exercise() != null);
    List<Topic> doubtful =
        where(
            topic ->
                !topic.mapped
                    && (topic.candidates.size() > 1
                        || (!topic.isPerRow()
                            && columns.stream()
                                    .filter(other -> isSame(topic, other))
                                    .limit(2)
                                    .count()
                                > 1)));
    if (!doubtful.isEmpty()) {
      throw uncertain(
          doubtful, doubtful.stream().flatMap(topic -> topic.candidates.stream()).toList());
    }
  }

  private static boolean isSame(Topic a, Topic b) {
    Exercise x = a.exercise();
    Exercise y = b.exercise();
    return x != null && y != null && x.id().equals(y.id());
  }

  private InputException uncertain(List<Topic> doubtful, List<Exercise> choices) {
    Set<String> flags = new LinkedHashSet<>();
    for (Topic topic : doubtful.subList(0, Math.min(doubtful.size(), MOST_FLAGS_SHOWN))) {
      flags.add("  " + flag(topic, "EXERCISE"));
    }
    List<String> lines = new ArrayList<>();
    lines.add(place + ": it is not certain which exercise each question is. Run again with:");
    lines.addAll(flags);
    lines.add(
        "In place of EXERCISE write "
            + English.or(choices.stream().map(Exercise::id).distinct().sorted().toList())
            + "; or write nothing, to leave that question out.");
    return new InputException(lines);
  }

  private List<Topic> namedBy(Mapping mapping) throws InputException {
    String name = mapping.name().replaceAll("\\s+", " ");
    List<Topic> found = where(topic -> namesOf(topic).stream().anyMatch(name::equalsIgnoreCase));
    if (found.isEmpty() && name.matches("\\d{1,18}")) {
      long number = Long.parseLong(name);
      found =
          where(
              topic ->
                  layout.shape() != TableLayout.Shape.LONG
                      && topic.question.column() == number - 1);
      return found.isEmpty() ? beginning(name + ":") : found;
    } else if (found.isEmpty()) {
      found = beginning(name);
    }
    if (!isUnique(found)) {
      throw new InputException(
          place
              + ": --map "
              + Mappings.quoted(mapping.flag())
              + " fits more than one question: "
              + English.and(
                  found.stream().map(topic -> flag(topic, "EXERCISE")).distinct().toList())
              + ".");
    }
    return found;
  }

  private List<Topic> beginning(String name) {
    return where(
        topic ->
            namesOf(topic).stream()
                .anyMatch(each -> each.regionMatches(true, 0, name, 0, name.length())));
  }

  /** Whether they are all one column, or all one question that moves between columns. */
  private boolean isUnique(List<Topic> found) {
    boolean oneColumn =
        layout.shape() != TableLayout.Shape.LONG
            && found.stream().map(topic -> topic.question).distinct().count() <= 1;
    boolean oneWording =
        found.stream().allMatch(Topic::isPerRow)
            && found.stream().map(Topic::wording).distinct().count() <= 1;
    return oneColumn || oneWording;
  }

  private List<String> namesOf(Topic topic) {
    List<String> all = new ArrayList<>(topic.wordings);
    if (layout.shape() != TableLayout.Shape.LONG) {
      all.add(header(topic));
      topic.question.wordingColumns().forEach(column -> all.add(headers.get(column)));
    }
    return all;
  }

  private String header(Topic topic) {
    return headers.get(topic.question.column());
  }

  private List<Topic> where(Predicate<Topic> test) {
    return topics.stream().filter(test).toList();
  }
}
