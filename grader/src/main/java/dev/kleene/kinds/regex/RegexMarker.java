package dev.kleene.kinds.regex;

import dev.kleene.automata.Budget;
import dev.kleene.automata.Share;
import dev.kleene.format.Machine;
import dev.kleene.kind.ExpressionAnswers;
import dev.kleene.kind.Marker;
import dev.kleene.language.Comparison;
import dev.kleene.language.Definition;
import dev.kleene.language.ExpressionRules;
import dev.kleene.language.Referee;
import dev.kleene.language.Specification;
import dev.kleene.language.Target;
import dev.kleene.language.hint.HintsAndCredit;
import dev.kleene.regex.ParsedExpression;
import dev.kleene.regex.ParsedExpression.Ground;
import dev.kleene.regex.ParsedExpression.Rival;
import dev.kleene.regex.Printer;
import dev.kleene.regex.Regex;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import dev.kleene.verdict.CrossCheck;
import dev.kleene.verdict.PartType;
import dev.kleene.verdict.Policy.OtherNotation;
import dev.kleene.verdict.Status;
import dev.kleene.verdict.Verdict;
import java.util.List;
import java.util.Optional;

/** First the language, then the rival reading, the form, and hints. */
final class RegexMarker implements Marker<Machine> {
  private static final String SUBJECT = "Your expression";

  private final Specification spec;
  private final Target target;
  private final RivalCheck rivals;
  private final Printer printer;
  private final HintsAndCredit hints;

  RegexMarker(Specification spec, Referee referee) {
    this.spec = spec;
    this.target = new Target(spec.key(), referee);
    this.rivals = new RivalCheck(target.dfa());
    this.printer = Printer.unambiguous(spec.alphabet(), spec.policy().notation());
    this.hints = new HintsAndCredit(spec);
  }

  @Override
  public Verdict mark(Machine read, Budget budget) throws UnreadableException {
    if (!(read instanceof Machine.Expression expression)) {
      throw ExpressionAnswers.automatonInstead();
    }
    ParsedExpression reading = expression.parsed();
    List<Rival> offered = reading.rivalsOn(Ground.SECOND_ANSWER);
    return offered.isEmpty()
        ? mark(expression.text(), reading, budget).saying(PartType.NOTE, reading.notes())
        : markOneOfSeveral(expression.text(), reading, offered, budget);
  }

  private Verdict markOneOfSeveral(
      String answer, ParsedExpression reading, List<Rival> offered, Budget budget) {
    List<Rival> right = offered.stream().filter(rival -> rivals.isRight(rival, budget)).toList();
    // Several expressions that are all right are one answer, and the last of them is marked.
    boolean allRight = right.size() > 1 && right.size() == offered.size();
    Verdict verdict =
        mark(
            answer,
            allRight
                ? new ParsedExpression(
                    right.get(right.size() - 1).syntax(), reading.notation(), List.of(), false)
                : reading,
            budget);
    boolean isWrapped =
        right.isEmpty() && offered.stream().allMatch(rival -> isPartOf(rival, reading));
    if (verdict.status() == Status.CORRECT && right.size() < offered.size() && !isWrapped) {
      return verdict
          .withStatus(Status.REVIEW)
          .withCredit(0)
          .withFeedback("You give expressions with different languages, so a person will decide.");
    }
    return verdict
        .saying(PartType.NOTE, reading.notes())
        .saying(
            PartType.NOTE,
            isWrapped && offered.size() > 1 && verdict.status() != Status.CORRECT
                ? "Your lines were read as one expression."
                : "");
  }

  private static boolean isPartOf(Rival rival, ParsedExpression reading) {
    Span whole = reading.syntax().span();
    return whole.start() <= rival.syntax().span().start()
        && rival.syntax().span().end() <= whole.end();
  }

  private Verdict mark(String answer, ParsedExpression reading, Budget budget) {
    Comparison comparison = target.compare(new Definition.Expression(reading.regex()), budget);
    Verdict asRead = verdict(reading.regex(), comparison);
    Optional<NotationDoubt> doubt =
        comparison.isDifferent()
            ? NotationDoubt.find(reading, rivals, spec, budget)
            : Optional.empty();
    if (doubt.isEmpty()) {
      return hints.onExpression(asRead, comparison, answer, reading, budget);
    }
    Regex meant = doubt.get().meant();
    Comparison ofMeant =
        target.compare(new Definition.Expression(meant), budget.share(Share.SEARCH));
    Verdict settled = settle(doubt.get(), asRead, verdict(meant, ofMeant));
    boolean takenAsMeant = doubt.get().ruling() == OtherNotation.ACCEPT;
    return HintsAndCredit.withoutHints(spec)
        .onExpression(settled, takenAsMeant ? ofMeant : comparison, answer, reading, budget);
  }

  private Verdict settle(NotationDoubt doubt, Verdict asRead, Verdict asMeant) {
    if (asMeant.status() == Status.REVIEW) {
      return asMeant;
    }
    return switch (doubt.ruling()) {
      case ACCEPT -> asMeant.saying(PartType.NOTE, doubt.explanation());
      case REJECT -> asRead.saying(PartType.NOTE, doubt.explanation());
      case REVIEW ->
          asMeant.status() == Status.CORRECT
              ? asRead
                  .withStatus(Status.REVIEW)
                  .withFeedback("Your expression can be read in two ways, so a person will decide.")
                  .saying(PartType.NOTE, doubt.explanation())
              : asRead
                  .saying(PartType.NOTE, doubt.explanation())
                  .saying(PartType.CAUSE, ExpressionRules.broken(doubt.meant(), spec.require()));
    };
  }

  private Verdict verdict(Regex regex, Comparison comparison) {
    Verdict verdict = comparison.verdict(SUBJECT, spec.policy()).withReadAs(printer.print(regex));
    List<String> broken = ExpressionRules.broken(regex, spec.require());
    if (broken.isEmpty() || comparison.crossCheck() == CrossCheck.DISAGREED) {
      return verdict;
    } else if (!comparison.isDifferent()) {
      String language =
          comparison.isEqual()
              ? " has the right language, but not the form asked for."
              : " does not have the form asked for.";
      verdict = verdict.withStatus(Status.INCORRECT).withCredit(0).withFeedback(SUBJECT + language);
    }
    return verdict.saying(PartType.CAUSE, broken);
  }
}
