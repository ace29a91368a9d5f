package dev.kleene.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;

/** The costliest answers that are known, for every kind that Kleene marks. */
final class WorstAnswers {
  private static final String HELP = "feedback: hints\npartial-credit: true\n";
  private static final String REGEX = exercise("regex") + HELP;
  private static final String DIGITS =
      "alphabet: '0123456789x'\nnotation: posix\ntarget: {regex: '[0-9]+'}\n" + HELP;
  private static final String DFA = "kind: dfa\nalphabet: 01\ntarget: {ends-with: 01}\n" + HELP;
  private static final String NFA = "kind: nfa\nalphabet: 01\ntarget: {ends-with: 01}\n" + HELP;
  private static final String WIDE_NFA =
      "kind: nfa\nalphabet: abcdefghijklmnopqrstuvwxyz\ntarget: {ends-with: ab}\n" + HELP;
  private static final String SET = "kind: words\nalphabet: ab\ngiven: {set: 'a^i b^j : i < j'}\n";
  private static final String GRAMMAR = exercise("regular-grammar") + HELP;
  private static final String START = "start: q0\naccept: q1\n";

  private final List<WorstAnswer> all = new ArrayList<>();

  private WorstAnswers() {}

  static List<WorstAnswer> all() {
    WorstAnswers answers = new WorstAnswers();
    answers.expressions();
    answers.machines();
    answers.constructions();
    answers.working();
    answers.words();
    return List.copyOf(answers.all);
  }

  private void expressions() {
    add(REGEX, "a chain of equals signs", repeated("", "0=x=", "0"));
    add(REGEX, "a union of long words", counted("", i -> bits(i, 30) + "+", "0"));
    add(REGEX, "one long word", counted("", i -> bits(i, 30), ""));
    add(REGEX, "names, then foreign letters", twoRuns("R = 0\n", "S = xy", "K"));
    add(REGEX, "nested stars", repeated("", "(0".repeat(200) + ")*".repeat(200) + "+", "1"));
    add(REGEX, "lines of prose", repeated("", "so it is " + "0*1 or ".repeat(70) + "\n", "1"));
    add(REGEX, "a run of sigmas", repeated("", "Σ", " £"));
    add(REGEX, "a run of accents", repeated("[", "\u0301\u0316", "\\d]"));
    add(DIGITS, "one class again and again", repeated("", "[[:digit:]]+\n", ""));
    exploding(REGEX, "optional symbols to high powers", repeated("", "(0?)^{1000}", ""));
    exploding(REGEX, "right, with a late 1", repeated("(0+1)*01", "+(0+1)*1(0+1)^{40}01", ""));
  }

  private void machines() {
    add(DFA, "a long cycle", counted(START, i -> move(i, "0", i + 1) + move(i, "1", i / 2), ""));
    add(DFA, "headings with no rows", repeated("", "| State | 0 | 1 |\n", ""));
    add(DFA, "a table on one line", repeated("| | 0 | 1 |   ", "| →q0 | q1 | q0 |   ", ""));
    add(DFA, "unclosed brackets", repeated(START + "q0, 0 -> q1\n", "{[(", ""));
    add(DFA, "stars that close nothing", repeated(START + "q0, 0 -> q1\n", "1 **", ""));
    add(DFA, "a list with no commas", repeated("start: q0\naccept: ", "ab ", ""));
    add(
        DFA,
        "long tables again and again",
        repeated(
            "",
            "| State | 0 | 1 |\n"
                + counted("", i -> "| q%d | q%d | q0 |\n".formatted(i, i + 1), "").apply(450),
            ""));
    add(DFA, "a long name in Mermaid", repeated("graph LR\ns0 -->|0| s1\n", "∅", ""));
    add(DFA, "signs and semicolons", repeated("δ 0 1\n→q0 q1 q0\n", ";Σ-;", "\nq1 q1 q0"));
    add(DFA, "one keyword on one line", repeated("", "start: a   ", ""));
    add(NFA, "a chain of ε-moves", counted(START, i -> move(i, "ε", i + 1), ""));
    add(NFA, "ε-moves with loops", counted(START, i -> move(i, "ε", i + 1) + move(i, "0", i), ""));
    add(NFA, "a list of symbols", repeated(START + "q0, ", "0, ", "1 -> q1"));
    add(NFA, "one long label", repeated(START + "q0, ", "01", " -> q1"));
    add(
        WIDE_NFA,
        "every symbol to every state",
        counted(START + "q0, Σ -> ", i -> "q" + i + ",", "q0"));
    add(NFA, "a list of pairs", repeated(START, "q0, q1\n", ""));
    exploding(
        NFA,
        "a late 1",
        counted(
            "start: q0\naccept: q30\nq0, 0,1 -> q0\nq0, 1 -> q1\n",
            i -> move(i + 1, "0,1", i + 2),
            ""));
    add(
        exercise("mealy"),
        "headings with no rows",
        repeated("", "| State | 0: next | 0: output | 1: next | 1: output |\n", ""));
    add(exercise("mealy"), "signs, then blank lines", twoRuns("start: q0\n", "< ", "\n"));
    add(
        exercise("mealy"),
        "a long cycle",
        counted("start: q0\n", i -> move(i, "0/0", i + 1) + move(i, "1/1", i / 2), ""));
    add(
        exercise("moore"),
        "words on one line",
        repeated("δ 0 1 output   →low ", "low   rose   ", ""));
    add(
        exercise("moore"),
        "one table again and again",
        repeated("", "δ  0  1  output\n→r0  r0  r1  0\n", ""));
    add(
        GRAMMAR,
        "a chain of unit rules",
        counted("", i -> "A%d -> A%d | A%da\n".formatted(i, i + 1, i), ""));
    add(GRAMMAR, "open brackets before an arrow", repeated("S", "b(*", " -> a"));
    add(GRAMMAR, "a line of equals signs", repeated("S -> a\n", "=", ""));
    add(GRAMMAR, "one long rule", repeated("S -> ", "bSb", ""));
    add(GRAMMAR, "one long word", repeated("S -> S", "ab", " | a"));
  }

  private void constructions() {
    add(
        exercise("subset-construction"),
        "rows of unknown sets",
        counted("start: {A}\n", i -> "{A,B%d}, 0 -> {A,B%d}\n".formatted(i, i + 1), ""));
    add(
        exercise("subset-construction"),
        "quotes and semicolons",
        repeated("start: {A}\n{A}, 0 -> {A,B}\n", "\";", ""));
    add(
        exercise("epsilon-removal"),
        "colons and semicolons",
        repeated("start: A\nA, 0 -> A\n", ":;", ""));
    add(
        exercise("epsilon-removal"),
        "a list of pairs",
        repeated("start: A\nA, 0 -> A\n", "B, C\n", ""));
    add(
        exercise("minimization"),
        "commas",
        repeated("round 0: {A,B}", ",", "\nstart: A\nA, 0 -> A"));
    add(
        exercise("minimization"),
        "arrows before a name",
        repeated("  | A | B\n", "->", "B | X | \nstart: A\nA, 0 -> A"));
    add(
        exercise("minimization"),
        "a long cycle",
        counted(START, i -> move(i, "0", i + 1) + move(i, "1", i / 2), ""));
    add(
        exercise("minimization"),
        "rows of pairs",
        repeated("  | A | B | C\n", "| B | X |   |\n", ""));
    add(
        exercise("minimization"),
        "a column of one name",
        repeated("start: A\nA, 0 -> A\n", "B\n", ""));
    add(
        exercise("minimization"),
        "a column below a table",
        repeated("δ 0 1\n→A B C\nB", "\nA", " B C"));
    add(
        exercise("product"),
        "a row of broken pairs",
        repeated("δ a b\n(1,1) (2,2) (1,1)\n", "(,2)  ", "\n(2,2) (2,2) (1,1)"));
    add(
        exercise("minimization"),
        "names and semicolons",
        repeated("start: A\n", "A;", "\nA, 0 -> A"));
    add(
        exercise("thompson"),
        "a wide fork",
        counted("start: q0\naccept: q2\n", i -> move(0, "ε", i + 1), move(1, "0,1", 1)));
    add(exercise("product"), "one long label", repeated("start: (1,1)\n(1,1), ", "a", " -> (1,1)"));
    add(exercise("product"), "one long name", repeated("start: (1,1)\n(1,1), a -> (1", ",1", ")"));
    add(
        exercise("product"),
        "long names",
        counted("start: (1,1)\n", i -> "(1,1), a -> (" + "1,".repeat(20) + i + ")\n", ""));
    add(exercise("thompson"), "a chain of ε-moves", counted(START, i -> move(i, "ε", i + 1), ""));
    add(
        exercise("thompson"),
        "states that nothing reaches",
        counted(START + move(0, "0", 1), i -> move(i + 2, "ε", i + 2), ""));
    add(
        exercise("thompson"),
        "a tangle",
        counted(
            START,
            i -> move(i, "ε", i + 1) + move(i, "ε", i / 2) + move(i, "" + i % 2, i + 2),
            ""));
  }

  private void working() {
    String paths = exercise("path-construction");
    add(paths, "unclosed brackets in a table", repeated("| i,j | k=0 |\n| 1,1 | ", "(|", ""));
    add(paths, "commas after a cell", repeated("R(1,1,0) = ε", ", ", ""));
    add(
        paths,
        "one cell in many spellings",
        counted("", i -> "R(1,1,3) = " + bits(i, 12) + "*\n", ""));
    add(
        paths,
        "rows of a table",
        counted("| Cell | Value |\n", i -> "| R" + i + "^0 | 0+1 |\n", ""));
    exploding(
        paths,
        "a late 1 in every cell",
        counted(
            "",
            i -> "R(%d,%d,%d) = (0+1)*1(0+1)^{40}\n".formatted(1 + i % 3, 1 + i / 3 % 3, i / 9 % 4),
            ""));
    exploding(
        paths,
        "a large DFA in every cell",
        counted("", i -> "R(1,1,3) = (0+1)*1(0+1)^{13}+" + bits(i, 12) + "\n", ""));
    String elimination = exercise("state-elimination");
    add(
        elimination,
        "one edge again and again",
        repeated("eliminate q1   ", "(q0,q2) = bb*a   ", ""));
    add(elimination, "blanks in a line", repeated("eliminate q1\n(q0,q2) =", " ", "a"));
    add(elimination, "unfinished edges", repeated("eliminate q1\n", "(S,q2\n", ""));
    String equations = exercise("equations");
    add(equations, "one equation again and again", repeated("", "X_1 = b X_1+a X_2\n", ""));
    add(
        equations,
        "wrong equations",
        counted(
            "X_1 = b X_1+a X_2\nX_2 = b X_1+a X_3+ε\nX_3 = b X_2+ε\n",
            i -> "X_1 = " + bits(i, 10).replace('0', 'a').replace('1', 'b') + "X_2\n",
            ""));
    add(equations, "invisible blanks", repeated("X_1 = a\nresult =", "\u200B'ε", ""));
    add(equations, "dollars, then blanks", twoRuns("X_1 = b X_1+a X_2\n", "a,$", " "));
    String simplification = exercise("simplification");
    add(
        simplification,
        "two steps in turn",
        repeated("", "0*1(0+10*1)*\n0*1+0*1(0+10*1)*(0+10*1)\n", ""));
    exploding(
        simplification,
        "a large DFA in every step",
        repeated("", "0*1(0+10*1)*+0*1(1+0)*1(1+0)^{15}∅\n", ""));
    add(simplification, "short wrong steps", repeated("", "0\n1\n", ""));
    add(simplification, "steps that cannot be read", repeated("", "(0\n", ""));
  }

  private void words() {
    add(exercise("words"), "commas", repeated("in: a", ",", "\nout: b"));
    add(exercise("words"), "many words", counted("in: ", i -> letters(i) + ", ", "a"));
    add(SET, "many words of a set", counted("in: ", i -> letters(i) + ", ", "a"));
    add(SET, "one long word of a set", repeated("in: a", "b", ""));
    add(
        exercise("run"),
        "one equation again and again",
        repeated("", "δ̂(A, 010) = δ(D, 0) = B\n", ""));
    add(exercise("run"), "unclosed brackets", repeated("010: A", ",(|", ""));
    add(exercise("run"), "a column of signs", repeated("A, C, B", ">\n", "A"));
    add(exercise("run"), "one long run", repeated("010: A", ",C,B", ""));
    add(exercise("run"), "remarks on one line", repeated("", "word;", "010: A"));
    add(exercise("run"), "labels on one line", repeated("", "010: A so ", ""));
    add(exercise("nerode"), "many words", counted("classes: ", i -> letters(i) + ", ", "a"));
    add(exercise("nerode"), "many classes", counted("", i -> "[" + letters(i) + "]\n", ""));
    add(exercise("pumping"), "one label run together", repeated("word: a^p b^p; ", "pump", ": 2"));
    add(exercise("pumping"), "many factors", repeated("word: ", "a^p b^p ", "\npump: 0"));
    add(
        exercise("pumping"),
        "many words in prose",
        counted("", i -> "Let s = a^(p+" + i + ") b^p. ", "Take i = 0."));
    add(
        exercise("pumping"),
        "large exponents",
        repeated("word: a^(997p+991) b^(983p)\npump: 0\n", "So it is out. ", ""));
    add(exercise("fooling-set"), "many factors", repeated("words: ", "a^n b^n ", "\nsuffix: b^n"));
    add(exercise("fooling-set"), "many labels", repeated("", "words: a^n suffix: b^n ", ""));
    add(
        exercise("fooling-set"),
        "large exponents",
        repeated("words: a^(97n) b^(89n) a^(83n)\nsuffix: b^(91n)\n", "So it is out. ", ""));
  }

  private void add(String yaml, String name, IntFunction<String> ofLength) {
    all.add(new WorstAnswer(yaml, name, ofLength, false));
  }

  private void exploding(String yaml, String name, IntFunction<String> ofLength) {
    all.add(new WorstAnswer(yaml, name, ofLength, true));
  }

  private static IntFunction<String> repeated(String head, String piece, String tail) {
    return counted(head, i -> piece, tail);
  }

  private static IntFunction<String> counted(String head, IntFunction<String> piece, String tail) {
    return length -> {
      StringBuilder answer = new StringBuilder(head);
      for (int i = 0; answer.length() < length; i++) {
        answer.append(piece.apply(i));
      }
      return answer + tail;
    };
  }

  private static IntFunction<String> twoRuns(String head, String first, String second) {
    return length ->
        repeated(repeated(head, first, "").apply(length / 2), second, "a").apply(length);
  }

  private static String move(int from, String label, int to) {
    return "q" + from + ", " + label + " -> q" + to + "\n";
  }

  /** A word over 0 and 1 that looks random. */
  private static String bits(int seed, int length) {
    return Long.toBinaryString(new SplittableRandom(seed).nextLong() | Long.MIN_VALUE)
        .substring(1, length + 1);
  }

  /** The nth word over a and b. */
  private static String letters(int n) {
    return Integer.toBinaryString(n + 2).substring(1).replace('0', 'a').replace('1', 'b');
  }

  private static String exercise(String kind) {
    try {
      return Files.readString(Path.of("grader/src/test/resources/solutions", kind + ".yaml"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
