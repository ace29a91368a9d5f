package dev.kleene.bench;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Automaton;
import dev.kleene.automata.Budget;
import dev.kleene.construction.PathConstruction;
import dev.kleene.regex.ExpressionReader;
import dev.kleene.regex.Notation;
import dev.kleene.regex.Printer;
import dev.kleene.regex.Regex;
import dev.kleene.testing.Generator;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Seeded questions, each a target and its distinct answers, in textbook notation. */
record Workload(String name, Alphabet alphabet, List<Question> questions) {
  record Question(String target, List<String> answers) {}

  private static final Alphabet BINARY = Alphabet.of("01");
  private static final Alphabet LETTERS = Alphabet.of("abcdefghijklmnopqrstuvwxyz");

  int size() {
    return questions.stream().mapToInt(question -> question.answers.size()).sum();
  }

  static Workload nearMisses(int answers) {
    List<String> targets =
        List.of(
            "(0+1)*01",
            "(0+1)*(00+11)(0+1)*",
            "(1+01+001)*(ε+0+00)",
            "1*(01*01*)*",
            "(0+1(01*0)*1)*",
            "(00+11+(01+10)(00+11)*(01+10))*",
            "(0+1)*1(0+1)(0+1)",
            "(ε+1)(01)*(ε+0)");
    return mutants("Distinct near misses of 8 binary targets", BINARY, targets, answers);
  }

  /** The right answer in two spellings, the count off by one each way, and the wrong symbol. */
  static Workload twelfthFromTheEnd() {
    String target = "(0+1)*1" + "(0+1)".repeat(11);
    List<String> answers =
        List.of(
            target,
            "(0*1*)*1" + "(1+0)".repeat(11),
            "(0+1)*1" + "(0+1)".repeat(10),
            target + "(0+1)",
            "(0+1)*0" + "(0+1)".repeat(11));
    return new Workload(
        "\"The 12th symbol from the end is 1\"", BINARY, List.of(new Question(target, answers)));
  }

  static Workload letters(int answers) {
    String any = "(" + String.join("+", LETTERS.names()) + ")";
    List<String> targets =
        List.of(
            any + "*(ing+ed)",
            any + "*kleene" + any + "*",
            "(a+e+i+o+u)" + any + "*(a+e+i+o+u)",
            "(if+then+else+while+do+return)(x+y+z)*");
    return mutants("Near misses over 26 letters", LETTERS, targets, answers);
  }

  /** The recurrence written out for 4-state DFAs, and that with one slip in it. */
  static Workload pathResults(int automata, int answersEach) {
    Generator random = new Generator(12);
    List<Question> questions = new ArrayList<>();
    while (questions.size() < automata) {
      Automaton dfa = random.dfa(BINARY, 4);
      if (dfa.toDfa(Budget.standard()).minimize().size() >= 4) {
        Regex raw = Regex.union(dfa.accepting().stream().map(f -> cell(dfa, 1, f + 1, 4)).toList());
        Set<String> answers = new LinkedHashSet<>(List.of(print(raw, BINARY)));
        while (answers.size() < answersEach) {
          Regex answer = edit(raw, BINARY, random);
          if (!starsNothing(answer)) {
            answers.add(print(answer, BINARY));
          }
        }
        Regex simplified = PathConstruction.of(dfa, Budget.standard()).result().simplified();
        questions.add(new Question(print(simplified, BINARY), List.copyOf(answers)));
      }
    }
    return new Workload("Unsimplified path constructions of 4-state DFAs", BINARY, questions);
  }

  /** Lucene takes ∅* for ∅ rather than ε, so it cannot be given such an answer. */
  private static boolean starsNothing(Regex regex) {
    return (regex instanceof Regex.Star star
            && star.body().toDfa(BINARY, Budget.standard()).isEmpty())
        || regex.parts().stream().anyMatch(Workload::starsNothing);
  }

  private static Regex cell(Automaton dfa, int i, int j, int k) {
    if (k == 0) {
      return PathConstruction.base(dfa, i, j);
    }
    Regex loop = new Regex.Star(cell(dfa, k, k, k - 1));
    return Regex.union(
        cell(dfa, i, j, k - 1), Regex.concat(cell(dfa, i, k, k - 1), loop, cell(dfa, k, j, k - 1)));
  }

  /** Each answer is its target after one to four edits, or more once those run out. */
  private static Workload mutants(String name, Alphabet alphabet, List<String> targets, int total) {
    Generator random = new Generator(11);
    List<Question> questions = new ArrayList<>();
    for (String target : targets) {
      Regex key = read(target, alphabet);
      Set<String> answers = new LinkedHashSet<>();
      for (int edits = 0; answers.size() < total / targets.size(); ) {
        Regex answer = key;
        for (int left = 1 + random.below(4) + edits; left > 0; left--) {
          answer = edit(answer, alphabet, random);
        }
        edits = answers.add(print(answer, alphabet)) ? 0 : edits + 1;
      }
      questions.add(new Question(target, List.copyOf(answers)));
    }
    return new Workload(name, alphabet, questions);
  }

  /** Adds, drops or changes one symbol, alternative or star. */
  private static Regex edit(Regex regex, Alphabet alphabet, Generator random) {
    List<Regex> parts = new ArrayList<>(regex.parts());
    if (!parts.isEmpty() && random.below(5) > 0) {
      int index = random.below(parts.size());
      parts.set(index, edit(parts.get(index), alphabet, random));
      return regex.withParts(parts);
    }
    Regex symbol = new Regex.Symbol(alphabet.codePoint(random.below(alphabet.size())));
    return switch (random.below(5)) {
      case 0 -> Regex.concat(regex, symbol);
      case 1 -> Regex.concat(symbol, regex);
      case 2 -> Regex.union(regex, symbol);
      case 3 -> regex instanceof Regex.Star star ? star.body() : new Regex.Star(regex);
      default -> parts.size() < 2 ? symbol : regex.withParts(parts.subList(1, parts.size()));
    };
  }

  private static String print(Regex regex, Alphabet alphabet) {
    return Printer.of(alphabet, Notation.TEXTBOOK).print(regex);
  }

  static Regex read(String text, Alphabet alphabet) {
    try {
      return new ExpressionReader(alphabet, Notation.TEXTBOOK).readStrictly(text).regex();
    } catch (UnreadableException e) {
      throw new IllegalArgumentException(text, e);
    }
  }
}
