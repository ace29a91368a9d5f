package dev.kleene.kinds.nerode;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Budget;
import dev.kleene.automata.Word;
import dev.kleene.kind.AnswerReader;
import dev.kleene.reading.Lines;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PassedOver;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.Spellings;
import dev.kleene.shortanswer.Claim;
import dev.kleene.shortanswer.ListReading;
import dev.kleene.text.Diagnostic;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a list of words, or classes that are written as [01]. */
record NerodeReader(Alphabet alphabet) implements AnswerReader<NerodeReader.Representatives> {
  static final String BLANK = "classes:";

  private static final Pattern CLASS = Pattern.compile("\\[([^\\[\\]\\n]{1,200}+)]");

  record Representatives(List<Word> words, PassedOver passedOver) {}

  @Override
  public Representatives read(String answer, Budget budget) throws UnreadableException {
    PlainText plain = PlainText.of(answer, alphabet, budget);
    Optional<Representatives> named = alphabet.uses('[') ? Optional.empty() : inBrackets(plain);
    if (named.isPresent()) {
      return named.get();
    }
    String text = plain.text();
    if (text.indexOf('{') != text.lastIndexOf('{')
        || text.chars()
            .anyMatch(c -> "*Σ∪…".indexOf(c) >= 0 && !alphabet.uses(c) && !isBullet(text, c))) {
      throw forPerson("It describes whole classes, where one word from each is asked for.");
    }
    ListReading reading = new ListReading(answer, alphabet, Optional.of(Claim.IN), budget);
    List<Word> words =
        Stream.concat(reading.lists().in().stream(), reading.lists().out().stream())
            .distinct()
            .toList();
    if (words.isEmpty()) {
      throw forPerson("It names no word.");
    }
    return new Representatives(words, reading.passedOver());
  }

  private static boolean isBullet(String text, int c) {
    return c == '*' && Matching.replaceAll(text, "(?m)^\\h*+\\*\\h", "").indexOf('*') < 0;
  }

  /** What follows a class's name on its line may list other members of it, or compare it. */
  private Optional<Representatives> inBrackets(PlainText plain) {
    Set<Word> words = new LinkedHashSet<>();
    List<Span> remarks = new ArrayList<>();
    for (Span line : Lines.of(plain)) {
      int done = line.start();
      for (Matcher name = Matching.matcher(plain.text(), CLASS).region(done, line.end());
          name.find();
          done = name.end()) {
        String word =
            Spellings.isEpsilon(name.group(1).strip(), alphabet) ? "" : name.group(1).strip();
        String before = plain.text().substring(done, name.start());
        if (!alphabet.spells(word)
            || (done > line.start() && !Matching.matches(before, "\\h*+,?\\h*+(?:and\\h++)?"))) {
          break;
        }
        words.add(alphabet.word(word));
      }
      Span rest = new Span(done, line.end());
      if (!Matching.matches(rest.in(plain.text()), "[\\h,.}]*+")) {
        remarks.add(rest);
      }
    }
    return words.size() < 2
        ? Optional.empty()
        : Optional.of(
            new Representatives(List.copyOf(words), PassedOver.of(plain, remarks, List.of())));
  }

  private static UnreadableException forPerson(String problem) {
    return new UnreadableException(
        new Diagnostic("no-representatives", Span.NOWHERE, problem, "").forPerson());
  }

  @Override
  public PassedOver passedOver(Representatives answer) {
    return answer.passedOver;
  }

  @Override
  public boolean isBlankForm(String answer, Budget budget) {
    return answer.strip().equals(BLANK);
  }
}
