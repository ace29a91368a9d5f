package dev.kleene.submission;

import dev.kleene.reading.Lines;
import dev.kleene.reading.Matching;
import dev.kleene.submission.richtext.Html;
import dev.kleene.submission.table.Cells;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a table came from, and so what was done to the answers on their way into it. */
enum ExportOrigin {
  /** One of Kleene's own forms. */
  PLAIN,
  /** A form, or any other table. */
  OTHER,
  MOODLE,
  CANVAS,
  NEW_QUIZZES,
  BLACKBOARD,
  BRIGHTSPACE;

  private static final Pattern EQUATION =
      Pattern.compile(
          "\\[(?:LaTeX: ?)?([^\\n]{0,2000}?)\\] \\([^\\s()]{0,200}/equation_images/(?:[^\\s()]|\\([^\\s()]*+\\))*+\\)");
  private static final Pattern BULLET = Pattern.compile("(?m)^\\* ");
  private static final Pattern BLANK_LINES = Pattern.compile("\\n[\\h\\n]*\\n");

  /**
   * "Attachments: a.jff (1.2 KB)" in any language, which Moodle joins to the text with no space.
   */
  private static final Pattern ATTACHMENTS =
      Pattern.compile(
          "(?:\\p{Lu}[\\p{Ll}\\p{M}]{2,20}(?: [\\p{Ll}\\p{M}]{1,20}){0,3}|[\\p{Lo}\\p{M}ー]{2,20}(?: [\\p{Lo}\\p{M}]{1,20}){0,2})?\\h?[:：]\\h?([^:：\\n]{1,2000}\\(\\d[\\d.,]*\\h?(?:\\p{L}?[BbБ]|\\p{L}o|[\\p{L}\\p{M}]{3,8})\\))$");

  private static final Pattern ITALICS =
      Pattern.compile("(?<![\\p{L}\\d])_([^_\\s][^_\\n]{0,2000})_(?![\\p{L}\\d])");

  private static final Pattern FILE_NAME =
      Pattern.compile("(?i)[^\\n]{1,200}\\.(?:jff|txt|pdf|png|jpe?g|docx?|zip)");

  boolean isLms() {
    return this != PLAIN && this != OTHER;
  }

  /** What the student typed, as far as it is certain; empty for the platform's "no answer". */
  String typed(String cell) {
    String text = Cells.unguarded(cell);
    if (text.indexOf('<') >= 0 || text.indexOf('&') >= 0) {
      text = Html.ofCell(text);
    }
    return switch (this) {
      case MOODLE ->
          text.equals("-")
              ? ""
              : text.substring(0, attachments(text).map(MatchResult::start).orElse(text.length()))
                  .stripTrailing();
      case CANVAS ->
          !upload(cell).isEmpty()
              ? ""
              : text.contains("/equation_images/") ? withEquations(text) : text;
      case NEW_QUIZZES -> upload(cell).isEmpty() ? text : "";
      case BLACKBOARD -> text.equals("<Unanswered>") ? "" : text;
      default -> text;
    };
  }

  /** The pattern looks far ahead from each bracket. */
  private static String withEquations(String text) {
    return Matching.ifAffordable(() -> Matching.matcher(text, EQUATION).replaceAll("$1"))
        .orElse(text);
  }

  /** What the cell says of a file that the student uploaded; empty if it names none. */
  String upload(String cell) {
    if (this == MOODLE) {
      return attachments(cell).map(found -> found.group(1)).orElse("");
    }
    boolean namesFile =
        (this == CANVAS || this == NEW_QUIZZES)
            && cell.indexOf('.') > 0
            && FILE_NAME.matcher(cell).matches();
    return namesFile ? cell : "";
  }

  /**
   * The text with its lines put back, and its bullets, italics and pictures taken off; empty if
   * there is nothing to undo. It is a guess, as a student may have typed those spaces or stars.
   */
  String restored(String typed) {
    String restored = Damage.withoutPictures(typed);
    if (this == MOODLE) {
      // An editor's table has a line for each cell, which starts with two tabs.
      restored = Lines.restored(restored.replace("      \t\t", "      ").replace("   \t\t", "\t"));
      restored = restored.indexOf('_') < 0 ? restored : ITALICS.matcher(restored).replaceAll("$1");
    } else if (this == CANVAS && (typed.contains("* ") || typed.contains("\\,"))) {
      restored = BULLET.matcher(typed).replaceAll("").replace("\\,", ",");
      restored = restored.equals(typed) ? typed : BLANK_LINES.matcher(restored).replaceAll("\n");
    }
    return restored.equals(typed) ? "" : restored;
  }

  private static Optional<MatchResult> attachments(String text) {
    if (!text.endsWith(")") || (text.indexOf(':') < 0 && text.indexOf('：') < 0)) {
      return Optional.empty();
    }
    Matcher found =
        ATTACHMENTS.matcher(text).region(Math.max(0, text.length() - 2100), text.length());
    return found.find() && found.group(1).indexOf('.') > 0 ? Optional.of(found) : Optional.empty();
  }
}
