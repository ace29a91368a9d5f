package dev.kleene.submission;

import dev.kleene.reading.Matching;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What may be a label at the start of a line. {@link Sections} decides whether it is one.
 *
 * @param name as an exercise may be called: "Q1", "1a"; for a {@code PART}, its letter alone
 * @param style equal for labels that are written in the same way
 * @param marked whether a sign stands before it, as in "## q1" and "[q1]"
 * @param end where the rest of the line starts
 */
record Label(Shape shape, String name, String style, boolean marked, int end) {
  private static final String OPEN = "\\h*+(?<open>[#=*\\[(_/%-]*+)\\h*+";
  private static final Pattern NAMED =
      Pattern.compile(
          OPEN
              + "(?<name>[\\p{L}\\d][\\p{L}\\d\\h._'’-]{0,80}?)\\h*+"
              + "(?:[(\\[]\\d[\\d.]{0,4}\\h*+(?:points?|pts?|marks?)[\\])]\\h*+)?"
              + "(?<close>(?<=\\h)[-–—](?=\\h)|[\\])](?:\\*\\*(?=\\h|$))?\\h*+:?|(?:\\*\\*|__)?[:=](?:\\*\\*|__)?+=*+|\\.(?:\\*\\*)?(?=\\h|$)|[#*_-]*+\\h*+$)");
  private static final Pattern NUMBER_AND_PART =
      Pattern.compile(
          OPEN
              + "(?<name>(?:\\p{L}{1,8}\\.?\\h?)?\\d\\d?)(?:\\.?\\h?\\((?<inner>[a-zA-Z])\\)|\\.?(?<part>[a-z]))(?<close>[.:)]{0,2}(?:\\*\\*)?)(?=\\h|$)");
  private static final Pattern PART =
      Pattern.compile(
          "\\h*+(?:#++\\h*+|\\*\\*)?(?i:part\\h)?(?:\\((?<inner>[a-zA-Z])\\)[.:]?|(?<part>[a-zA-Z])(?<close>[).:]))(?:\\*\\*)?(?=\\h|$)");
  private static final Pattern NUMBER = Pattern.compile("\\h*+(\\d\\d?)(?=\\h|$)");
  private static final Pattern MOVES =
      Pattern.compile(
          "\\h*+(?:\\p{L}?\\d*(?::|\\h*+(?<=\\h)-)\\h*\\S(?:,\\h*\\S){0,40}\\h*(?:->|→)|(?:\\p{Ll}\\d*|\\d+)\\h+[-–—]\\h)");

  enum Shape {
    /** "Q1:", "## Question 2", "1(a)". */
    NAME,
    /** "b)", which goes with the number before it. */
    PART,
    /** "2" or "2b" and no sign at all, as a row of a table may also start. */
    BARE
  }

  /** Every way to read the start of the line, the likeliest first. */
  static List<Label> at(String line) {
    List<Label> labels = new ArrayList<>();
    if (Matching.matcher(line, MOVES).lookingAt()) {
      return labels;
    }
    Matcher found = Matching.matcher(line, NUMBER_AND_PART);
    if (found.lookingAt()) {
      boolean bare =
          found.group("open").isEmpty()
              && found.group().strip().chars().allMatch(Character::isLetterOrDigit);
      labels.add(
          of(bare ? Shape.BARE : Shape.NAME, found.group("name") + letter(found), found, ":"));
    }
    if (found.usePattern(NAMED).reset().lookingAt()) {
      String close = found.group("close");
      boolean bare =
          found.group("open").isEmpty()
              && close.isBlank()
              && Matching.matches(found.group("name"), "\\d+");
      String mark =
          close.contains("=")
              ? "="
              : Matching.matches(close, "[-–—]") ? "-" : close.isBlank() ? "" : ":";
      // Of "1a:" and "1a -", it is this reading that takes the sign.
      labels.add(
          !labels.isEmpty() && labels.get(0).shape == Shape.BARE ? 0 : labels.size(),
          of(bare ? Shape.BARE : Shape.NAME, found.group("name"), found, mark));
    }
    if (found.usePattern(PART).reset().lookingAt()) {
      labels.add(
          new Label(
              Shape.PART,
              letter(found),
              ":".equals(found.group("close")) ? ":" : ")",
              found.group("inner") != null,
              found.end()));
    } else if (found.usePattern(NUMBER).reset().lookingAt()) {
      labels.add(new Label(Shape.BARE, found.group(1), "1", false, found.end()));
    }
    return labels;
  }

  /**
   * "Q1: x", "Q2. y" and "Q3) z" are one style. A heading, an equation, a dash, a bare line and
   * "1." are others.
   */
  private static Label of(Shape shape, String name, Matcher found, String mark) {
    String open = found.group("open");
    String style =
        !open.isEmpty()
            ? open.substring(0, 1)
            : Character.isDigit(name.charAt(0)) ? "1" + mark : mark;
    return new Label(shape, name, style, !open.isEmpty(), found.end());
  }

  private static String letter(Matcher found) {
    return Objects.requireNonNullElse(found.group("inner"), "")
        + Objects.requireNonNullElse(found.group("part"), "");
  }

  /** Unlike "q1 = …" and a lone "q1", which an answer may well hold. */
  boolean isPunctuated() {
    return marked || style.endsWith(":") || style.equals(")");
  }
}
