package dev.kleene.verdict;

import dev.kleene.automata.Word;
import dev.kleene.text.Diagnostic;
import dev.kleene.text.English;
import dev.kleene.text.Span;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * All that Kleene has to say about one answer. Only {@code parts}, {@code readAs}, {@code steps}
 * and {@code marks} are fit for a student at every feedback level.
 *
 * @param credit the share of the points earned, from 0 to 1
 * @param parts the feedback for the student, at the exercise's feedback level
 * @param moreHints those that follow the one hint of {@code parts}, for a student who asks
 * @param repair for the instructor: the answer with the smallest edit found that makes it right
 * @param marks the places in the answer that the feedback speaks of
 * @param language equal for the answers to one exercise that have the same wrong language; else 0
 * @param fault what kept the answer from being read, if the reader found the cause
 * @param failingInput on which a machine writes the wrong output; it is no witness of a language
 */
public record Verdict(
    Status status,
    double credit,
    List<FeedbackPart> parts,
    List<FeedbackPart> moreHints,
    Witnesses witnesses,
    String readAs,
    String repair,
    CrossCheck crossCheck,
    List<Step> steps,
    List<Span> marks,
    long language,
    DescribedAs describedAs,
    @Nullable Diagnostic fault,
    @Nullable Word failingInput) {
  private static final int DECIMALS = 2;
  private static final int LONGEST_READING = 10_000;
  private static final Verdict CORRECT = of(Status.CORRECT, "Correct.");

  /** With no feedback yet. */
  public static Verdict of(Status status) {
    return new Verdict(
        status,
        status == Status.CORRECT ? 1 : 0,
        List.of(),
        List.of(),
        Witnesses.NONE,
        "",
        "",
        CrossCheck.SKIPPED,
        List.of(),
        List.of(),
        0,
        DescribedAs.NOTHING,
        null,
        null);
  }

  public static Verdict of(Status status, String feedback) {
    return of(status).saying(PartType.VERDICT, feedback);
  }

  /** A slip in a form that Kleene reads is invalid. Any other form is left to a person. */
  public static Verdict unreadable(Diagnostic fault) {
    Verdict verdict =
        fault.needsPerson()
            ? of(Status.REVIEW, "Kleene does not read your answer, so a person will look at it.")
            : of(Status.INVALID, "Your answer cannot be read.");
    return verdict.saying(PartType.CAUSE, fault.message()).withFault(fault);
  }

  public static Verdict correct() {
    return CORRECT;
  }

  public static Verdict incorrect(String feedback) {
    return of(Status.INCORRECT, feedback);
  }

  public static Verdict missing() {
    return of(Status.MISSING, "No answer was given.");
  }

  public static Verdict byHand() {
    return of(Status.REVIEW, "This exercise is marked by hand.");
  }

  public static Verdict overBudget() {
    return of(
        Status.REVIEW,
        "Your answer is too large to check in full within the work budget, so a person will look at it.");
  }

  public static Verdict disputed() {
    return of(
            Status.REVIEW,
            "The two checking engines disagree about your answer, so a person will look at it.")
        .withCrossCheck(CrossCheck.DISAGREED);
  }

  /** The points earned, to two decimals; empty for a review. Less than all never rounds to all. */
  public Optional<BigDecimal> score(BigDecimal points) {
    if (status == Status.REVIEW) {
      return Optional.empty();
    } else if (credit <= 0 || credit >= 1) {
      return Optional.of(credit <= 0 ? BigDecimal.ZERO : points);
    }
    BigDecimal exact = points.multiply(BigDecimal.valueOf(credit));
    BigDecimal rounded = exact.setScale(DECIMALS, RoundingMode.HALF_UP);
    return Optional.of(
        rounded.compareTo(points) < 0 ? rounded : exact.setScale(DECIMALS, RoundingMode.DOWN));
  }

  /** The parts as one paragraph. */
  public String feedback() {
    if (parts.size() == 1) {
      return parts.get(0).text();
    }
    StringJoiner paragraph = new StringJoiner(" ");
    for (FeedbackPart part : parts) {
      paragraph.add(part.text());
    }
    return paragraph.toString();
  }

  /** With one more part, unless {@code text} is empty. */
  public Verdict saying(PartType type, String text) {
    return text.isEmpty() ? this : saying(List.of(new FeedbackPart(type, text)));
  }

  public Verdict saying(List<FeedbackPart> more) {
    if (parts.isEmpty()) {
      return withParts(more);
    }
    List<FeedbackPart> longer = new ArrayList<>(parts);
    longer.addAll(more);
    return withParts(longer);
  }

  /** The first hint joins the feedback, and its places are marked. The others are kept back. */
  public Verdict hinting(List<FeedbackPart> hints) {
    return saying(hints.subList(0, 1))
        .withMarks(hints.get(0).focus().spans())
        .changed(copy -> copy.moreHints = List.copyOf(hints.subList(1, hints.size())));
  }

  public Verdict saying(PartType type, List<String> sentences) {
    return sentences.isEmpty() ? this : saying(type, String.join(" ", sentences));
  }

  /** With this in place of all the feedback so far. */
  public Verdict withFeedback(String verdict) {
    return changed(copy -> copy.moreHints = List.of())
        .withParts(List.of())
        .saying(PartType.VERDICT, verdict);
  }

  /** With the reader's fault, and a mark at its place. */
  public Verdict withFault(Diagnostic fault) {
    return changed(copy -> copy.fault = fault)
        .withMarks(fault.span().equals(Span.NOWHERE) ? List.of() : List.of(fault.span()));
  }

  public Verdict withStatus(Status status) {
    return changed(copy -> copy.status = status);
  }

  public Verdict withCredit(double credit) {
    return changed(copy -> copy.credit = credit);
  }

  public Verdict withParts(List<FeedbackPart> parts) {
    return changed(copy -> copy.parts = List.copyOf(parts));
  }

  public Verdict withWitnesses(Witnesses witnesses) {
    return changed(copy -> copy.witnesses = witnesses);
  }

  public Verdict withReadAs(String readAs) {
    return changed(copy -> copy.readAs = readAs);
  }

  /** With these lines joined by semicolons, and cut if they are very long. */
  public Verdict withReadAsOneLine(String lines) {
    return withReadAs(English.shorten(lines.strip().replace("\n", "; "), LONGEST_READING));
  }

  public Verdict withRepair(String repair) {
    return changed(copy -> copy.repair = repair);
  }

  public Verdict withCrossCheck(CrossCheck crossCheck) {
    return changed(copy -> copy.crossCheck = crossCheck);
  }

  public Verdict withSteps(List<Step> steps) {
    return changed(copy -> copy.steps = List.copyOf(steps));
  }

  public Verdict withMarks(List<Span> marks) {
    return changed(copy -> copy.marks = List.copyOf(marks));
  }

  /** With a wrong language, where it differs from the target's, and who confirmed that. */
  public Verdict withLanguage(long language, Witnesses witnesses, CrossCheck crossCheck) {
    return changed(
        copy -> {
          copy.language = language;
          copy.witnesses = witnesses;
          copy.crossCheck = crossCheck;
        });
  }

  public Verdict withDescribedAs(DescribedAs describedAs) {
    return changed(copy -> copy.describedAs = describedAs);
  }

  public Verdict withFailingInput(Word input) {
    return changed(copy -> copy.failingInput = input);
  }

  /** An equal verdict, which holds the other's feedback and witnesses if they equal its own. */
  public Verdict sharing(Verdict other) {
    return changed(
        copy -> {
          copy.parts = parts.equals(other.parts) ? other.parts : parts;
          copy.witnesses = witnesses.equals(other.witnesses) ? other.witnesses : witnesses;
        });
  }

  private Verdict changed(Consumer<Copy> change) {
    Copy copy = new Copy();
    change.accept(copy);
    return new Verdict(
        copy.status,
        copy.credit,
        copy.parts,
        copy.moreHints,
        copy.witnesses,
        copy.readAs,
        copy.repair,
        copy.crossCheck,
        copy.steps,
        copy.marks,
        copy.language,
        copy.describedAs,
        copy.fault,
        copy.failingInput);
  }

  private final class Copy {
    Status status = status();
    double credit = credit();
    List<FeedbackPart> parts = parts();
    List<FeedbackPart> moreHints = moreHints();
    Witnesses witnesses = witnesses();
    String readAs = readAs();
    String repair = repair();
    CrossCheck crossCheck = crossCheck();
    List<Step> steps = steps();
    List<Span> marks = marks();
    long language = language();
    DescribedAs describedAs = describedAs();
    @Nullable Diagnostic fault = fault();
    @Nullable Word failingInput = failingInput();
  }
}
