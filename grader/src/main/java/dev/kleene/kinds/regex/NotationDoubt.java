package dev.kleene.kinds.regex;

import dev.kleene.automata.Budget;
import dev.kleene.language.Specification;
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
      ParsedExpression reading, RivalCheck check, Specification spec, Budget budget) {
    for (Rival rival : reading.rivals()) {
      if (check.isRight(rival, budget)) {
        return Optional.of(new NotationDoubt(reading, rival, spec));
      }
    }
    return Optional.empty();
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
