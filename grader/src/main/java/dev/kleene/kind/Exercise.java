package dev.kleene.kind;

import dev.kleene.automata.Alphabet;
import dev.kleene.language.Requirements;
import dev.kleene.language.Specification;
import dev.kleene.regex.Printer;
import dev.kleene.verdict.Policy;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One exercise, checked and ready to grade against. Immutable.
 *
 * @param prompt Markdown; may be empty. That of a part begins with the stem.
 * @param part null unless its file has parts
 * @param variation null unless it has {@code vary}
 */
public record Exercise(
    String id,
    String title,
    String prompt,
    Kind kind,
    BigDecimal points,
    Policy policy,
    Requirements require,
    Problem<?> problem,
    ExerciseTests tests,
    Origin origin,
    @Nullable Part part,
    @Nullable Variation variation) {
  /** What was drawn for one student; empty if this is not one student's variant. */
  public String variant() {
    return variation == null ? "" : variation.drawn();
  }

  /** As the id, but different for each variant. */
  public String problemId() {
    return variant().isEmpty() ? id : id + "\n" + variant();
  }

  /** The prompt without any stem. */
  public String ownPrompt() {
    return part == null ? prompt : part.prompt();
  }

  public Alphabet alphabet() {
    return problem.alphabet();
  }

  /** Whether an answer is one expression, which fits on a line. */
  public boolean takesOneLine() {
    return kind.guide().sort() == Guide.AnswerSort.ONE_EXPRESSION;
  }

  /** Whether a person marks every answer. */
  public boolean isManual() {
    return kind.guide().sort() == Guide.AnswerSort.PROSE;
  }

  /** The {@code given} as it would be typed, if it is an expression or a machine. */
  public Optional<String> typedGiven() {
    return problem.given().flatMap(given -> given.typed(Printer.of(alphabet(), policy.notation())));
  }

  /**
   * Present if an answer is judged by its language as a whole, and so may be a foreseen mistake.
   */
  public Optional<Specification> wholeLanguage() {
    return problem instanceof LanguageProblem<?> language && kind.keys().contains("mistakes")
        ? Optional.of(language.spec())
        : Optional.empty();
  }
}
