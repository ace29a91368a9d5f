package dev.kleene.shortanswer;

import dev.kleene.automata.Budget;
import dev.kleene.automata.Word;
import dev.kleene.document.Page;
import dev.kleene.document.Text;
import dev.kleene.kind.AnswerReader;
import dev.kleene.kind.Form;
import dev.kleene.reading.PassedOver;
import dev.kleene.text.UnreadableException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A list of questions about words, and the reading of their replies: "0011: …", "C, 1: …", "δ̂(C,
 * 1) = …" or a table of states by words. A reply runs up to the next question, so line ends may be
 * lost.
 */
public final class QuestionSheet implements AnswerReader<QuestionSheet.Replies> {
  /**
   * What a student replied.
   *
   * @param given the text pieces of each reply that is not blank
   * @param note a sentence on replies to words that were not asked about, or empty
   */
  public record Replies(
      String answer, Map<Question, List<Piece>> given, String note, PassedOver passedOver) {
    public String readAs() {
      return given.entrySet().stream()
          .map(
              reply ->
                  reply.getKey().label() + " " + String.join(" ", Piece.texts(reply.getValue())))
          .collect(Collectors.joining("; "));
    }
  }

  private final AskedWords questions;
  private final ReplySyntax syntax;

  public QuestionSheet(AskedWords questions, ReplySyntax syntax) {
    this.questions = questions;
    this.syntax = syntax;
  }

  public static void sayWords(Page page, List<Word> words) {
    page.say("The words: %.", Text.list(words.stream().map(Word::shown).toList()));
  }

  /** A blank for each question, which takes one of the {@code choices} if there are any. */
  public Form form(String heading, String... choices) {
    List<String> labels = questions.all().stream().map(Question::label).toList();
    return Form.of(
        String.join("\n", labels) + "\n",
        labels.stream()
            .map(
                label ->
                    new Form.Blank(
                        heading,
                        "",
                        label,
                        label.substring(0, label.length() - 1),
                        label + " ",
                        List.of(choices)))
            .toList());
  }

  public int size() {
    return questions.size();
  }

  public boolean asksAbout(Piece piece) {
    return questions.askAbout(piece.text());
  }

  @Override
  public Replies read(String answer, Budget budget) throws UnreadableException {
    return new ReplyReading(questions, syntax, answer).replies(budget);
  }

  @Override
  public PassedOver passedOver(Replies replies) {
    return replies.passedOver();
  }
}
