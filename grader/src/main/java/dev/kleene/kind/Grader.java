package dev.kleene.kind;

import dev.kleene.automata.Budget;
import dev.kleene.automata.MemoryPermits;
import dev.kleene.format.MachineReader;
import dev.kleene.language.Referee;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PassedOver;
import dev.kleene.regex.ExpressionLimits;
import dev.kleene.text.Characters;
import dev.kleene.text.Diagnostic;
import dev.kleene.text.English;
import dev.kleene.text.FailureLog;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import dev.kleene.verdict.PartType;
import dev.kleene.verdict.Status;
import dev.kleene.verdict.Verdict;

/** Grades the answers to one exercise. Thread-safe, and every answer gets a verdict. */
public final class Grader {
  /** The most characters that a JFLAP file may have. */
  public static final int MAX_FILE = 2 << 20;

  /** Enough bytes for the longest answer in the widest encoding, and to show that one is longer. */
  public static final int MAX_BYTES = 4 * (MAX_FILE + 2);

  private final Exercise exercise;
  private final Marker<String> ofText;

  public Grader(Exercise exercise, Referee referee) {
    this.exercise = exercise;
    this.ofText = readingAndMarking(exercise.problem(), referee);
  }

  private static <A> Marker<String> readingAndMarking(Problem<A> problem, Referee referee) {
    AnswerReader<A> reader = problem.reader();
    Marker<A> marker = problem.marker(referee);
    return (text, budget) -> {
      if (reader.isBlankForm(text, budget)) {
        return Verdict.missing();
      }
      A answer = reader.read(text, budget);
      return allowingFor(reader.passedOver(answer), marker.mark(answer, budget));
    };
  }

  /** Where marks may have been lost to what was not understood, the score is only a proposal. */
  private static Verdict allowingFor(PassedOver passedOver, Verdict verdict) {
    boolean settled = verdict.status() == Status.CORRECT || verdict.status() == Status.REVIEW;
    if (settled || passedOver.unread().isEmpty()) {
      return verdict.saying(PartType.NOTE, passedOver.mention());
    }
    return verdict
        .withStatus(Status.REVIEW)
        .withFeedback("Kleene does not understand all of your answer, so a person will look at it.")
        .saying(PartType.NOTE, passedOver.mention());
  }

  public Exercise exercise() {
    return exercise;
  }

  public Verdict grade(String answer) {
    return grade(answer, MemoryPermits.shared());
  }

  /** Throws {@link MemoryPermits.FullException} if the lane refuses; nothing else. */
  public Verdict grade(String answer, MemoryPermits lane) {
    return lane.run(Budget.STEPS, budget -> gradeWithin(answer, budget));
  }

  /** Reading, marking, hints and the cross-check are all charged to {@code budget}. */
  public Verdict gradeWithin(String answer, Budget budget) {
    if (Characters.isBlank(answer)) {
      return Verdict.missing();
    }
    try {
      return Matching.charging(budget, () -> marked(answer, budget));
    } catch (UnreadableException e) {
      return Verdict.unreadable(e.diagnostic());
    } catch (Budget.ExceededException e) {
      return Verdict.overBudget();
    } catch (MemoryPermits.FullException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      // A fault of ours must neither cost this student marks nor stop the batch.
      FailureLog.add("grading an answer to " + exercise.id(), e);
      return Verdict.of(
          Status.REVIEW,
          "Kleene failed on this answer ("
              + e.getClass().getSimpleName()
              + "), so a person will look at it.");
    }
  }

  private Verdict marked(String answer, Budget budget) throws UnreadableException {
    if (!exercise.isManual()) {
      checkSize(answer);
    }
    return ofText.mark(answer, budget);
  }

  private static void checkSize(String answer) throws UnreadableException {
    if (answer.indexOf(0) >= 0 || answer.startsWith("%PDF-")) {
      throw new UnreadableException(
          "not-text", Span.NOWHERE, "It is not text.", "Hand in plain text or a JFLAP file.");
    } else if (answer.length() <= ExpressionLimits.CHARACTERS) {
      return;
    }
    boolean isFile =
        MachineReader.isJflap(answer)
            ? answer.contains("<structure")
            : MachineReader.isToolFile(answer);
    if (answer.codePointCount(0, answer.length())
        > (isFile ? MAX_FILE : ExpressionLimits.CHARACTERS)) {
      String limit =
          isFile
              ? "2 MB for a " + (MachineReader.isJflap(answer) ? "JFLAP file" : "diagram")
              : English.count(ExpressionLimits.CHARACTERS, "character");
      throw new UnreadableException(
          new Diagnostic(
              "too-large", Span.NOWHERE, "It is longer than the limit of " + limit + ".", ""));
    }
  }
}
