package dev.kleene.submission;

import dev.kleene.submission.table.Heading;
import dev.kleene.submission.table.Table;
import dev.kleene.text.InputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Which platform wrote a table, and which of its columns hold answers. Told from the header. */
record TableLayout(ExportOrigin platform, Shape shape, List<Question> questions) {
  private static final Pattern CANVAS_QUESTION = Pattern.compile("(\\d+): ?(.*)");
  private static final Pattern POINTS = Pattern.compile("\\d++(?:[.,]\\d++)*+");
  private static final Pattern ITEM_TYPE = Pattern.compile("(?i)item ?type(\\.\\d+)?");
  private static final Pattern RESPONSE =
      Pattern.compile(
          "(?iu)(?:response|answer|antwort|réponse|respuesta|resposta|risposta|antwoord) (\\d\\S{0,8}|\\S{1,3})");
  private static final List<String> QUESTION_WORDS =
      List.of("question", "frage", "pregunta", "questão", "domanda", "vraag");
  private static final Pattern MOODLE_MARK = Pattern.compile("(?i)[QFP]\\. ?\\S+ ?/[\\d.,]+");
  private static final Pattern ABOUT_A_QUESTION =
      Pattern.compile(
          "(?i).* \\[(?:score|feedback)\\]|(?:points|punkte|puntos|feedback) [-–] .*|(?:grade|bewertung|note)/[\\d.,]+");

  private static final Pattern PLATFORMS_OWN =
      Pattern.compile(
          "(?i)(?:question id|right answer|(?:possible|earned) ?points|(?:auto|manual) score|item ?(?:id|type)|status|n (?:in)?correct|q type|answer match|bonus\\?|difficulty)[ .]?\\d*|\\d++(?:[.,]\\d++)*+|[^/]+/[\\d.,]+");

  enum Shape {
    /** A column for each question. */
    WIDE,
    /** A row for each answer. */
    LONG,
    /** One box of text for the whole assignment. */
    BOX
  }

  /**
   * A column of answers.
   *
   * @param wording what its header says is asked; empty if the header gives only a position
   * @param wordingColumns those that say, row by row, what was asked
   */
  record Question(int column, String wording, List<Integer> wordingColumns) {}

  /**
   * Reads the header.
   *
   * @param wanted tells the columns that hold answers whatever their headers look like
   * @param asks tells the columns whose cells are the wording of an exercise
   * @param answer the one column of answers, if the table has a row for each; else -1
   */
  static TableLayout of(Table table, IntPredicate wanted, IntPredicate asks, int answer)
      throws InputException {
    TableLayout layout = byPlatform(table, wanted, asks, answer);
    if (!layout.platform.isLms() || layout.shape != Shape.WIDE) {
      return layout;
    }
    // Someone may have renamed a column for its exercise, or added one.
    List<Question> questions = new ArrayList<>(layout.questions);
    for (int column : layout.otherColumns(table)) {
      if (wanted.test(column)) {
        questions.add(new Question(column, table.header(column), List.of()));
      }
    }
    return new TableLayout(layout.platform, layout.shape, questions);
  }

  /** The columns that are neither answers, nor their questions, nor anything known. */
  List<Integer> otherColumns(Table table) {
    Set<Integer> used = new HashSet<>();
    for (Question question : questions) {
      used.add(question.column);
      used.addAll(question.wordingColumns);
    }
    return IntStream.range(0, table.width())
        .filter(column -> !used.contains(column) && table.heading(column) == Heading.OTHER)
        .filter(
            column -> !platform.isLms() || !PLATFORMS_OWN.matcher(table.header(column)).matches())
        .boxed()
        .toList();
  }

  private static TableLayout byPlatform(
      Table table, IntPredicate wanted, IntPredicate asks, int answer) throws InputException {
    List<Question> questions = canvas(table);
    if (!questions.isEmpty()) {
      return new TableLayout(ExportOrigin.CANVAS, Shape.WIDE, questions);
    }
    questions = newQuizzes(table);
    if (!questions.isEmpty()) {
      return new TableLayout(ExportOrigin.NEW_QUIZZES, Shape.WIDE, questions);
    }
    boolean blackboard =
        !table.where(header -> Heading.key(header).startsWith("possiblepoints")).isEmpty();
    questions = numbered(table);
    if (questions.isEmpty() && table.where(MOODLE_MARK.asMatchPredicate()).isEmpty()) {
      questions = moodle(table, asks);
    }
    if (!questions.isEmpty() && table.column(Heading.STUDENT) < 0) {
      return new TableLayout(
          blackboard ? ExportOrigin.BLACKBOARD : ExportOrigin.MOODLE, Shape.WIDE, questions);
    } else if (!table.where(MOODLE_MARK.asMatchPredicate()).isEmpty()) {
      throw new InputException(
          table.sheet().place()
              + ": is Moodle's Grades report, which has no answers. Download the Responses report.");
    }
    ExportOrigin platform =
        table.column(Heading.STUDENT) >= 0 ? ExportOrigin.PLAIN : ExportOrigin.OTHER;

    if (answer >= 0 && table.column(Heading.EXERCISE) >= 0) {
      platform =
          blackboard
              ? ExportOrigin.BLACKBOARD
              : answerMatch(table) >= 0 ? ExportOrigin.BRIGHTSPACE : platform;
      return new TableLayout(
          platform, Shape.LONG, List.of(new Question(answer, "", table.columns(Heading.EXERCISE))));
    }
    questions = wide(table, wanted);
    if (answer >= 0
        && (table.isWorksheet()
            || questions.stream()
                .allMatch(each -> each.column == answer || !wanted.test(each.column)))) {
      return new TableLayout(
          table.isWorksheet() ? ExportOrigin.MOODLE : platform,
          Shape.BOX,
          List.of(new Question(answer, "", List.of())));
    } else if (questions.isEmpty() || isGradebook(table)) {
      throw new InputException(
          table.sheet().place()
              + ": has no column of answers. "
              + (isGradebook(table)
                  ? "To have it filled in, name it with --gradebook."
                  : table.listing()));
    }
    return new TableLayout(platform, Shape.WIDE, questions);
  }

  /** Brightspace's column for what was typed into a short-answer box, or -1. */
  static int answerMatch(Table table) {
    return table.where("answer match"::equalsIgnoreCase).stream().findFirst().orElse(-1);
  }

  private static boolean isGradebook(Table table) {
    return table.isWorksheet()
        || !table
            .where(
                header ->
                    header.matches(
                        "(?i)SIS Login ID|End-of-Line Indicator|Last downloaded from.*|.*\\] \\|\\d+"))
            .isEmpty();
  }

  /** "901: Give a regex", and then a column headed by its points. */
  private static List<Question> canvas(Table table) {
    List<Question> questions = new ArrayList<>();
    boolean pointsFollow = false;
    for (int column = 0; column < table.width(); column++) {
      Matcher question = CANVAS_QUESTION.matcher(table.header(column));
      if (question.matches()) {
        questions.add(new Question(column, question.group(2), List.of()));
        pointsFollow |= POINTS.matcher(table.header(column + 1)).matches();
      } else if (table.heading(column) == Heading.OTHER
          && !POINTS.matcher(table.header(column)).matches()
          && POINTS.matcher(table.header(column + 1)).matches()) {
        questions.add(new Question(column, table.header(column), List.of())); // It was renamed.
      }
    }
    boolean canvasHeaders =
        !table.where(header -> header.matches("(?i)(?:sis|section)_id")).isEmpty();
    return pointsFollow || (canvasHeaders && table.column(Heading.STUDENT) < 0)
        ? questions
        : List.of();
  }

  private static List<Question> newQuizzes(Table table) {
    return table.where(ITEM_TYPE.asMatchPredicate()).stream()
        .filter(column -> column + 1 < table.width())
        .map(column -> new Question(column + 1, table.header(column + 1), List.of()))
        .toList();
  }

  /** "Response 3" or "Answer 3", perhaps beside "Question 3". */
  private static List<Question> numbered(Table table) {
    List<Question> questions = new ArrayList<>();
    for (int column = 0; column < table.width(); column++) {
      Matcher response = RESPONSE.matcher(table.header(column));
      if (response.matches() && !response.group(1).equalsIgnoreCase("id")) {
        String number = " " + response.group(1);
        questions.add(
            new Question(
                column,
                "",
                table.where(
                    header ->
                        QUESTION_WORDS.stream()
                            .anyMatch(word -> header.equalsIgnoreCase(word + number)))));
      }
    }
    return questions;
  }

  /** Moodle's quiz in a language whose word for "Response" is unknown. */
  private static List<Question> moodle(Table table, IntPredicate asks) {
    List<Question> questions = new ArrayList<>();
    int grade = table.quizGrade();
    boolean responses = grade >= 4 && table.heading(grade - 4) == Heading.STATUS;
    for (int column = grade + 1; responses && column < table.width(); column++) {
      if (column + 1 < table.width() && asks.test(column)) {
        questions.add(new Question(column + 1, "", List.of(column)));
        column++;
      } else if (table.heading(column) == Heading.OTHER) {
        questions.add(new Question(column, table.header(column), List.of()));
      }
    }
    return questions;
  }

  private static List<Question> wide(Table table, IntPredicate wanted) {
    List<Question> questions = new ArrayList<>();
    for (int column = 0; column < table.width(); column++) {
      String header = table.header(column);
      Heading heading = table.heading(column);
      boolean unknown =
          heading == Heading.OTHER || heading == Heading.EXERCISE || heading == Heading.ANSWER;
      if (unknown
          ? !ABOUT_A_QUESTION.matcher(header).matches()
          : wanted.test(column) && !heading.identifies()) {
        questions.add(new Question(column, header, List.of()));
      }
    }
    return questions;
  }
}
