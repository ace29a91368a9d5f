package dev.kleene.kinds.regex;

import dev.kleene.automata.Budget;
import dev.kleene.automata.Nfa;
import dev.kleene.automata.Share;
import dev.kleene.language.Specification;
import dev.kleene.language.Target;
import dev.kleene.regex.ParsedExpression;
import dev.kleene.regex.ParsedExpression.Ground;
import dev.kleene.regex.ParsedExpression.Rival;
import dev.kleene.regex.Printer;
import dev.kleene.regex.Regex;
import dev.kleene.text.English;
import dev.kleene.verdict.Policy.OtherNotation;
import java.util.Optional;

/** An expression that is wrong as it was read, but right as its writer may have meant it. */
record NotationDoubt(ParsedExpression reading, Rival rival, Specification spec) {
  private static final int LONGEST_SHOWN = 200;

  /** The first rival reading that has the target's language. */
  static Optional<NotationDoubt> find(
      ParsedExpression reading, Target target, Specification spec, Budget budget) {
    for (Rival rival : reading.rivals()) {
      if (isRight(rival, target, spec, budget)) {
        return Optional.of(new NotationDoubt(reading, rival, spec));
      }
    }
    return Optional.empty();
  }

  /** A rival that cannot be proved right casts no doubt on the reading that was asked for. */
  static boolean isRight(Rival rival, Target target, Specification spec, Budget budget) {
    try {
      // Nearly every rival misses a short word, and the search on the fly stops right there.
      Budget share = budget.share(Share.SEARCH).another(budget.limit() / 4);
      Nfa other = rival.syntax().regex().toNfa(spec.alphabet(), share);
      return other.shortestMissedOf(target.dfa(), share).isEmpty()
          && other.shortestOutside(target.dfa(), share).isEmpty();
    } catch (Budget.ExceededException e) {
      return false;
    }
  }

  Regex meant() {
    return rival.syntax().regex();
  }

  /** What the exercise does about it. No setting takes the better of two answers. */
  OtherNotation ruling() {
    return switch (rival.ground()) {
      case OWN_NOTATION -> OtherNotation.ACCEPT;
      case LABEL, REMARK, SECOND_ANSWER -> OtherNotation.REVIEW;
      case OTHER_NOTATION, OPERATORS, FULL_STOP -> spec.policy().otherNotation();
    };
  }

  /** Both readings, and a way to write it that is safe in both. */
  String explanation() {
    Printer clear = Printer.unambiguous(spec.alphabet());
    String asRead = shown(clear.print(reading.regex()));
    String asMeant = shown(clear.print(meant()));
    String otherwise =
        switch (rival.ground()) {
          case OTHER_NOTATION -> "In " + English.keyword(reading.notation().other()) + " notation";
          case OPERATORS -> "With every sign as an operator, even if it is in the alphabet,";
          case FULL_STOP -> "With its last dot as a full stop";
          case LABEL -> "With its label as a part of it";
          case OWN_NOTATION, REMARK, SECOND_ANSWER -> "";
        };
    if (otherwise.isEmpty()) {
      return rival.ground() == Ground.OWN_NOTATION
          ? ""
          : "It was read as "
              + asRead
              + ", but it also holds "
              + asMeant
              + ". Give one expression.";
    }
    String safe = Printer.typable(spec.alphabet()).print(meant());
    return "In this exercise's %s notation it reads as %s, which is not right. %s it reads as %s, which is right. To be safe in both, write %s instead."
        .formatted(
            English.keyword(reading.notation()),
            asRead,
            otherwise,
            asMeant,
            shown(spec.alphabet().contains('^') ? safe : safe.replace("⁺", "^+")));
  }

  private static String shown(String expression) {
    return English.shorten(expression, LONGEST_SHOWN);
  }
}
