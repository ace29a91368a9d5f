package dev.kleene.bench;

import dev.kleene.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/**
 * A seeded class that answers twelve exercises of the library, of ten kinds, all with hints. Of the
 * answers, 40% are the model answer, 55% have one to three slips, and 5% are not handed in.
 */
final class MixedClass {
  private static final List<String> EXERCISES =
      List.of(
          "regex/ends-in-01",
          "regex/no-000",
          "regex/even-number-of-as",
          "automata/even-0s-even-1s",
          "automata/double-symbol-nfa",
          "output/remainder-moore",
          "conversions/paths-two-accepting",
          "conversions/eliminate-three-states",
          "conversions/subsets-00-or-11",
          "conversions/minimize-00-or-11",
          "conversions/thompson-star",
          "conversions/simplify-a-cell");

  private static final Pattern DECLARATION =
      Pattern.compile("start|accept|states|output|eliminate|alphabet|#");
  private static final Pattern ARROW_TARGET = Pattern.compile("->.*");

  /** What a slip may change: a symbol, a star or a plus, after the last equals sign of its line. */
  private static final Pattern OPERAND_OR_OPERATOR = Pattern.compile("[01ab*+](?![^=]*=)");

  private record Question(String id, String modelAnswer, String symbols) {}

  private final Random random = new Random(22);

  private MixedClass() {}

  /** Writes exercises/ and class.csv, and returns the number of answers. */
  static int write(Path folder, int students) throws IOException {
    List<Question> questions = new ArrayList<>();
    for (String name : EXERCISES) {
      questions.add(copy(Path.of("exercises", name + ".yaml"), folder.resolve("exercises")));
    }
    return new MixedClass().writeAnswers(folder.resolve("class.csv"), questions, students);
  }

  private static Question copy(Path exercise, Path folder) throws IOException {
    String yaml =
        Files.readString(exercise).replaceAll("(?m)^(feedback|partial-credit):.*\n", "")
            + "feedback: hints\n"
            + (exercise.startsWith("exercises/regex") || exercise.startsWith("exercises/automata")
                ? "partial-credit: true\n"
                : "");
    Files.writeString(Files.createDirectories(folder).resolve(exercise.getFileName()), yaml);
    return new Question(
        exercise.getFileName().toString().replace(".yaml", ""),
        Run.kleene("solve", exercise, "--answer").out().strip(),
        yaml.replaceFirst("(?s).*?alphabet:([^\n]*).*", "$1").replaceAll("\\W", ""));
  }

  private int writeAnswers(Path file, List<Question> questions, int students) throws IOException {
    int answers = 0;
    try (CSVPrinter table = new CSVPrinter(Files.newBufferedWriter(file), CSVFormat.RFC4180)) {
      table.printRecord("student", "exercise", "answer");
      for (int student = 0; student < students; student++) {
        for (Question question : questions) {
          int percentile = random.nextInt(100);
          if (percentile >= 5) {
            int slips = percentile < 60 ? 1 + random.nextInt(3) : 0;
            table.printRecord("s" + (10_000 + student), question.id, answer(question, slips));
            answers++;
          }
        }
      }
    }
    return answers;
  }

  /** A slip drops a line, sends a move to another state, or changes an expression. */
  private String answer(Question question, int slips) {
    List<String> lines = new ArrayList<>(question.modelAnswer.lines().toList());
    for (int slip = 0; slip < slips; slip++) {
      int at = random.nextInt(lines.size());
      String line = lines.get(at);
      if (lines.size() > 3 && random.nextInt(100) < 15) {
        lines.remove(at);
      } else if (line.contains("->")) {
        String target = any(matches(ARROW_TARGET, String.join("\n", lines))).group();
        lines.set(at, line.substring(0, line.indexOf("->")) + target);
      } else if (!DECLARATION.matcher(line).lookingAt()) {
        lines.set(at, withOneEdit(line, question.symbols));
      }
    }
    return String.join("\n", lines);
  }

  /** Drops an operator, or replaces a symbol, stars it or puts another after it. */
  private String withOneEdit(String line, String symbols) {
    List<MatchResult> places = matches(OPERAND_OR_OPERATOR, line);
    if (places.isEmpty()) {
      return line;
    }
    MatchResult place = any(places);
    String old = place.group();
    String symbol = String.valueOf(symbols.charAt(random.nextInt(symbols.length())));
    String edited = "*+".contains(old) ? "" : any(List.of(symbol, old + "*", old + symbol));
    return line.substring(0, place.start()) + edited + line.substring(place.end());
  }

  private static List<MatchResult> matches(Pattern pattern, String text) {
    return pattern.matcher(text).results().toList();
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
