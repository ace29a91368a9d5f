package dev.kleene.kinds.words;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Budget;
import dev.kleene.automata.Word;
import dev.kleene.kind.AnswerReader;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PassedOver;
import dev.kleene.shortanswer.Claim;
import dev.kleene.shortanswer.ListReading;
import dev.kleene.shortanswer.ListSyntax;
import dev.kleene.shortanswer.Piece;
import dev.kleene.shortanswer.Question;
import dev.kleene.shortanswer.QuestionSheet;
import dev.kleene.shortanswer.QuestionSheet.Replies;
import dev.kleene.shortanswer.WordLists;
import dev.kleene.text.UnreadableException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads lists of words, or a claim about each of the words to sort.
 *
 * @param unheaded what is said of words that stand under no heading
 * @param sheet present if there are words to sort
 */
record WordsReader(
    Alphabet alphabet,
    WordsQuestion.Ask ask,
    Optional<Claim> unheaded,
    Optional<QuestionSheet> sheet,
    String template)
    implements AnswerReader<WordsReader.Listing> {
  private static final String PARTING = "(?:[\\s,→]|->)++";

  /** {@code asOneWord} is present if a word is asked for, and this may be one, symbol by symbol. */
  record Listing(WordLists lists, Optional<Word> asOneWord, PassedOver passedOver) {}

  @Override
  public Listing read(String answer, Budget budget) throws UnreadableException {
    if (sheet.isPresent()) {
      return sorted(answer, sheet.get(), budget);
    }
    String[] parts = Matching.split(answer.strip(), PARTING);
    boolean spelledOut =
        ask == WordsQuestion.Ask.SHORTEST
            && !alphabet.contains(',')
            && Stream.of(parts).allMatch(alphabet.names()::contains);
    ListReading reading = new ListReading(answer, alphabet, unheaded, budget);
    return new Listing(
        reading.lists(),
        spelledOut ? Optional.of(alphabet.word(String.join("", parts))) : Optional.empty(),
        reading.passedOver());
  }

  @Override
  public PassedOver passedOver(Listing listing) {
    return listing.passedOver;
  }

  @Override
  public boolean isBlankForm(String answer, Budget budget) {
    return Matching.replaceAll(answer, "\\s", "").equals(Matching.replaceAll(template, "\\s", ""));
  }

  private Listing sorted(String answer, QuestionSheet questions, Budget budget)
      throws UnreadableException {
    boolean runsTogether = questions.size() > 1 && Matching.matches(answer.strip(), "[^:=;\\n]*+");
    if (runsTogether || new ListSyntax(alphabet).hasHeadings(answer, questions, budget)) {
      ListReading reading = new ListReading(answer, alphabet, Optional.empty(), budget);
      return new Listing(reading.lists(), Optional.empty(), reading.passedOver());
    }
    Replies replies = questions.read(answer, budget);
    WordLists lists = WordLists.empty();
    for (Map.Entry<Question, List<Piece>> reply : replies.given().entrySet()) {
      lists
          .of(Claim.read(reply.getValue(), answer, "Write in or out."))
          .add(alphabet.word(reply.getKey().word()));
    }
    return new Listing(lists, Optional.empty(), replies.passedOver());
  }
}
