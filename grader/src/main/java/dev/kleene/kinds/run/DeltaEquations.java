package dev.kleene.kinds.run;

import dev.kleene.reading.Matching;
import dev.kleene.shortanswer.Piece;
import dev.kleene.shortanswer.Question;
import dev.kleene.shortanswer.ReplySyntax.Stated;
import dev.kleene.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Runs that are worked out with δ̂: by each prefix of the word, by each suffix, or from the inside
 * of δ(δ(q,a),b). Each side says where the machine is with some of the word still to be read.
 */
final class DeltaEquations {
  /**
   * δ̂(from, word) = … = value.
   *
   * @param between the state that each earlier side has reached, by the length of the prefix read
   * @param value empty if the chain ends before it reaches a state
   */
  record Equation(Span place, Span from, String word, Map<Integer, Span> between, Span value) {}

  static final String DELTA =
      "(?:\\\\\\p{L}{3,9}\\{)?\\^?(?:δ|Δ|(?<![\\p{L}\\p{N}])(?i:delta|d))(?:[\\p{M}^'′*{}]|_?hat|_\\{?\\w}?){0,6}+\\h?\\(\\h?";
  private static final String WORD = "\\h?,\\h?([^(),=\\n]{0,5000}+)\\)";
  private static final Pattern FIRST =
      Pattern.compile(DELTA + "(" + RunText.STATE + ")" + WORD + "(?=\\s*+=)");
  private static final Pattern NESTED =
      Pattern.compile(
          "(?:" + DELTA + "){1,200}+(" + RunText.STATE + ")((?:" + WORD + "){1,200}+)\\h*+");
  private static final Pattern ARGUMENT = Pattern.compile(WORD);
  private static final Pattern EQUALS = Pattern.compile("\\s*+=\\h*+");
  private static final Pattern SIDE = Pattern.compile("[^=\\n;]*+");
  private static final Pattern VALUE =
      Pattern.compile(RunText.STATE + "(?![\\p{M}^*-]|\\(|\\h?\\(\\w++,|\\h*+(?:∪|U\\h)|\\s*+=)");
  private static final Pattern FURTHER_STATE =
      Pattern.compile("(?:\\h?(?:,|->|→)\\h?|\\h)(" + RunText.STATE + ")(?![\\p{M}(])");

  private DeltaEquations() {}

  static List<Equation> in(RunText answer) {
    List<Equation> equations = new ArrayList<>();
    Matcher first = Matching.matcher(answer.text, FIRST).useTransparentBounds(true);
    while (first.find()) {
      Optional<String> word = answer.word(RunText.group(first, 2));
      if (word.isPresent() && !answer.isTaken(RunText.group(first, 0))) {
        Equation equation = chain(answer, first.toMatchResult(), word.get());
        if (equation.place.end() > first.end()) {
          equations.add(equation);
          first.region(equation.place.end(), answer.text.length());
        }
      }
    }
    return equations;
  }

  private static Equation chain(RunText answer, MatchResult first, String word) {
    String text = answer.text;
    Map<Integer, Span> between = new HashMap<>();
    Span value = Span.NOWHERE;
    int end = first.end();
    Matcher next = Matching.matcher(text, EQUALS);
    while (value.isEmpty() && next.usePattern(EQUALS).region(end, text.length()).lookingAt()) {
      int start = next.end();
      if (next.usePattern(VALUE).region(start, text.length()).lookingAt()) {
        value = RunText.group(next, 0);
      } else if (!next.usePattern(SIDE).region(start, text.length()).lookingAt()
          || next.end() == start) {
        break;
      }
      end = next.end();
      if (next.usePattern(NESTED).region(start, end).matches()) {
        String rest =
            Matching.matcher(text, ARGUMENT)
                .region(next.start(2), next.end(2))
                .results()
                .map(argument -> answer.word(RunText.group(argument, 1)).orElse("\n"))
                .collect(Collectors.joining());
        if (word.endsWith(rest)) {
          between.put(word.length() - rest.length(), RunText.group(next, 1));
        }
        end = answer.questions.nameStates() ? end : pastRepeat(text, new Span(start, end));
      }
    }
    return new Equation(
        new Span(first.start(), end), RunText.group(first, 1), word, between, value);
  }

  /** A chain goes on where the next line opens with its last side again: "a = b", then "b = c". */
  private static int pastRepeat(String text, Span side) {
    Matcher again =
        Matching.matcher(
                text,
                Pattern.compile("\\s++" + Pattern.quote(side.in(text).strip()) + "(?=\\h*+=)"))
            .region(side.end(), text.length());
    return again.lookingAt() ? again.end() : side.end();
  }

  /** A reply for each equation that settles a question. The others are its working. */
  static List<Stated> replies(RunText answer, List<Equation> equations) {
    List<Stated> stated = new ArrayList<>();
    List<Equation> working = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    List<Equation> distinct =
        equations.stream().filter(each -> seen.add(each.place.in(answer.text))).toList();
    for (Equation equation : equations) {
      Question question =
          answer.questions.of(answer.states.origin(equation.from.in(answer.text)), equation.word);
      if (equation.value.isEmpty() || !answer.questions.ask(question)) {
        working.add(equation);
      } else if (answer.ask != RunQuestions.Ask.STATES || listsStates(answer, equation)) {
        stated.add(answer.run(equation.place, question, List.of(equation.value)));
      } else {
        stated.add(
            visited(answer, equation, distinct)
                .map(run -> answer.run(equation.place, question, run))
                .orElseGet(() -> answer.sideWorking(equation.place)));
      }
    }
    Set<Span> used =
        stated.stream()
            .flatMap(each -> each.opening().stream())
            .map(Piece::span)
            .collect(Collectors.toSet());
    for (Equation equation : working) {
      Piece value = answer.piece(equation.value);
      stated.add(
          used.contains(value.span())
              ? new Stated(answer.plain.inTyped(equation.place), null, List.of(value))
              : answer.sideWorking(equation.place));
    }
    return stated;
  }

  /** As in "δ̂(A, 01) = A, C, D", where the equation is only a label. */
  private static boolean listsStates(RunText answer, Equation equation) {
    Matcher more =
        Matching.matcher(answer.text, FURTHER_STATE)
            .region(equation.value.end(), answer.text.length());
    return (more.lookingAt() && answer.states.isPlace(more.group(1)))
        || (answer.states.isDeterministic()
            && answer.states.inARow(equation.value.in(answer.text)).size() > 1);
  }

  /**
   * The state after each prefix, unless one is never given, or is given as two different states.
   */
  private static Optional<List<Span>> visited(RunText answer, Equation whole, List<Equation> all) {
    answer.plain.budget().spend(10L * all.size());
    List<Equation> prefixes =
        all.stream()
            .filter(
                each ->
                    whole.word.startsWith(each.word)
                        && answer.states.areSame(
                            each.from.in(answer.text), whole.from.in(answer.text)))
            .toList();
    Map<Integer, Span> after = new TreeMap<>();
    for (Equation prefix : prefixes) {
      Span earlier =
          prefix.value.isEmpty() ? null : after.putIfAbsent(prefix.word.length(), prefix.value);
      if (earlier != null
          && !answer.states.areSame(earlier.in(answer.text), prefix.value.in(answer.text))) {
        return Optional.empty();
      }
    }
    after.put(whole.word.length(), whole.value);
    prefixes.forEach(
        prefix ->
            prefix.between.forEach(
                (read, state) -> {
                  if (read > 0) {
                    after.putIfAbsent(read, state);
                  }
                }));
    boolean complete =
        after.size() - (after.containsKey(0) ? 1 : 0)
            == whole.word.codePointCount(0, whole.word.length());
    return complete ? Optional.of(List.copyOf(after.values())) : Optional.empty();
  }
}
