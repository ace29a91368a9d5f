package dev.kleene.submission;

import dev.kleene.kind.Exercise;
import dev.kleene.reading.Matching;
import dev.kleene.submission.table.Heading;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Splits a text that holds several labelled answers: "q1: …", "## Question 2", "1(a)", or "1." and
 * then "a)". A line of an answer can look like a label, so those written as the first one is are
 * found first. One in another style counts only for an exercise that they leave unanswered.
 */
final class Sections {
  private static final Pattern RULE = Pattern.compile("\\n\\h*+([-=_~])\\1{2,}+\\s*+\\z");
  private static final Pattern AUTOMATON = Pattern.compile("(?im)->|→|^\\h*(?:start|accept)\\b");

  /** Only so long a line is searched for further labels. */
  private static final int LONGEST_SHARED_LINE = 2_000;

  private static final int MOST_NAMES = 1_000;

  private final String text;
  private final ExerciseNames names;

  /** The exercises labelled in the first style; null while those are being found. */
  private final @Nullable Set<String> labelled;

  private final List<Section> sections = new ArrayList<>();
  private final Set<String> seen = new HashSet<>();
  private final StringBuilder body = new StringBuilder();
  private final Map<String, Boolean> repeated = new HashMap<>();
  private @Nullable String style;
  private @Nullable Exercise exercise;
  private String label = "";
  private String number = "";
  private boolean hasText;
  private boolean mayRunOn;
  private boolean numbersItsLines;
  private boolean automatonBeforeLabels;

  /**
   * A part of the text.
   *
   * @param exercise null if the label names none, and for the text before the first label
   * @param mayRunOn whether one of its lines may be the label of an answer that was not found
   */
  record Section(String label, @Nullable Exercise exercise, String text, boolean mayRunOn) {}

  private Sections(String text, ExerciseNames names, @Nullable Set<String> labelled) {
    this.text = text;
    this.names = names;
    this.labelled = labelled;
    text.lines().forEach(this::read);
    close();
  }

  /**
   * The sections in order; none if no line is labelled with an exercise, or if the search outlasts
   * a budget.
   */
  static List<Section> of(String text, ExerciseNames names) {
    return Matching.ifAffordable(() -> inTwoPasses(text, names)).orElse(List.of());
  }

  private static List<Section> inTwoPasses(String text, ExerciseNames names) {
    Set<String> labelled =
        text.contains("<structure") ? Set.of() : new Sections(text, names, null).seen;
    return labelled.isEmpty() ? List.of() : new Sections(text, names, labelled).sections;
  }

  private void read(String line) {
    String rest = line;
    for (Label found = labelAt(rest); found != null; found = labelAt(rest)) {
      open(found);
      rest = rest.substring(found.end()).strip();
      int next = nextLabelIn(rest);
      if (next < 0) {
        break;
      }
      append(rest.substring(0, next));
      rest = rest.substring(next);
    }
    automatonBeforeLabels |= style == null && Matching.matcher(rest, AUTOMATON).find();
    append(rest + '\n');
  }

  private void append(String piece) {
    body.append(piece);
    hasText |= !piece.isBlank();
  }

  private @Nullable Label labelAt(String line) {
    List<Label> readings = Label.at(line);
    for (Label found : readings) {
      if (starts(found)) {
        return found;
      }
    }
    for (Label found : readings) {
      numbersItsLines |= found.name().equals("1");
      mayRunOn |=
          found.isPunctuated()
              && isUnanswered(named(found))
              && !(inAutomaton(found) && isRepeated(found.name()));
    }
    return null;
  }

  /** As in "1. a) x" and "1a) x 1b) y"; or -1. A bracket that closes another ends no label. */
  private int nextLabelIn(String rest) {
    int depth = 0;
    boolean searched =
        (exercise == null || exercise.takesOneLine()) && rest.length() <= LONGEST_SHARED_LINE;
    for (int at = 0; at < (searched ? rest.length() : Math.min(1, rest.length())); at++) {
      if (depth == 0 && (at == 0 || rest.charAt(at - 1) == ' ' || rest.charAt(at - 1) == '\t')) {
        for (Label found : Label.at(rest.substring(at))) {
          boolean fits =
              found.shape() == Label.Shape.PART
                  ? found.style().equals(")") && !isOperand(found)
                  : at > 0
                      && found.shape() == Label.Shape.NAME
                      && !found.marked()
                      && found.isPunctuated()
                      && found.style().equals(style);
          Exercise named = named(found);
          if (fits && named != null && !seen.contains(named.id())) {
            return at;
          }
        }
      }
      depth += rest.charAt(at) == '(' ? 1 : rest.charAt(at) == ')' ? -1 : 0;
    }
    return -1;
  }

  private boolean starts(Label found) {
    Exercise named = named(found);
    boolean inAutomaton = inAutomaton(found);
    if (found.shape() == Label.Shape.PART) {
      return named != null
          && !seen.contains(named.id())
          && !(isOperand(found) && !hasText)
          && !(inAutomaton && found.style().equals(":"));
    }
    boolean known = named != null || names.hasParts(wholeNumber(found));
    if (found.shape() == Label.Shape.BARE) {
      return known && startsBare(found, named);
    } else if (style == null) {
      return known && !(automatonBeforeLabels && !found.marked());
    } else if (style.equals(found.style())) {
      return named != null
          || (known && !(inAutomaton && numbersItsLines))
          || (names.couldBeLabel(found.name()) && !(inAutomaton && mayBeState(found.name())));
    }
    boolean ownLine =
        wholeNumber(found).equals(found.name())
            ? numbersItsLines || inAutomaton
            : inAutomaton && isRepeated(found.name());
    return found.isPunctuated()
        && !ownLine
        && (named != null ? isUnanswered(named) : known && labelled != null && follows(found));
  }

  /** "2b" is a label unless it is a state; "2" only after an expression for question 1. */
  private boolean startsBare(Label found, @Nullable Exercise named) {
    if (wholeNumber(found).isEmpty()) {
      return !isRepeated(found.name()) && !automatonBeforeLabels && !isSymbol(found);
    }
    return exercise != null
        && exercise.takesOneLine()
        && !numbersItsLines
        && !isSymbol(found)
        && follows(found)
        && (named == null ? labelled != null : isUnanswered(named))
        && hasText;
  }

  private boolean follows(Label found) {
    return Matching.matches(number, "\\d{1,4}")
        && wholeNumber(found).equals(Integer.toString(Integer.parseInt(number) + 1));
  }

  /** As (b) is in "(b) a*", unless the question is still waiting for its first part. */
  private boolean isOperand(Label found) {
    return found.marked() && exercise != null && isSymbol(found);
  }

  /** Whether it could be a word of the answer that is being read. */
  private boolean isSymbol(Label found) {
    Exercise current = exercise != null ? exercise : named(found);
    return current != null && found.name().codePoints().allMatch(current.alphabet()::contains);
  }

  private boolean isUnanswered(@Nullable Exercise named) {
    return named != null
        && labelled != null
        && !labelled.contains(named.id())
        && !seen.contains(named.id());
  }

  private boolean inAutomaton(Label found) {
    return !found.marked() && exercise != null && !exercise.takesOneLine();
  }

  /** A state is named more than once, and a number may be that of a step. */
  private boolean mayBeState(String name) {
    return Character.isDigit(name.charAt(0)) || isRepeated(name);
  }

  private boolean isRepeated(String name) {
    // Each name costs a search of the text, and a text with so many names is an automaton.
    return repeated.size() > MOST_NAMES
        || repeated.computeIfAbsent(
            name, unused -> text.indexOf(name, text.indexOf(name) + 1) >= 0);
  }

  private @Nullable Exercise named(Label found) {
    return found.shape() == Label.Shape.PART && number.isEmpty()
        ? null
        : names.called(nameOf(found)).orElse(null);
  }

  private String nameOf(Label found) {
    return found.shape() == Label.Shape.PART ? number + found.name() : found.name();
  }

  /** The 2 of "Question 2", but nothing for "2b". */
  private static String wholeNumber(Label found) {
    return Character.isDigit(found.name().charAt(found.name().length() - 1))
        ? ExerciseNames.numberOf(found.name())
        : "";
  }

  private void open(Label found) {
    close();
    style = style == null ? found.style() : style;
    exercise = named(found);
    label = nameOf(found);
    number = ExerciseNames.numberOf(label);
    if (exercise != null) {
      seen.add(exercise.id());
    }
  }

  private void close() {
    String answer = UploadReader.trimmed(Matching.matcher(body, RULE).replaceFirst(""));
    int end = answer.indexOf('\n');
    if (exercise != null && end > 0 && restates(answer.substring(0, end), exercise)) {
      answer = UploadReader.trimmed(answer.substring(end));
    }
    if (exercise != null || !answer.isEmpty()) {
      sections.add(new Section(label, exercise, answer, mayRunOn));
    }
    body.setLength(0);
    hasText = false;
    mayRunOn = false;
    numbersItsLines = false;
  }

  /** Students copy the question above their answer. */
  private static boolean restates(String line, Exercise exercise) {
    String key = Heading.key(line);
    return line.strip().equalsIgnoreCase(exercise.title())
        || (!key.isEmpty()
            && (key.equals(Heading.key(exercise.prompt()))
                || key.equals(Heading.key(exercise.ownPrompt()))));
  }
}
