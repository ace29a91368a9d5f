package dev.kleene.regex;

import dev.kleene.reading.PassedOver;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * How an expression was understood.
 *
 * @param notation the one asked for, unless only another could parse the text
 * @param rivals what else its writer may have meant
 * @param mixed whether an infix + stands beside signs that suggest it may not mean union
 * @param notes sentences on the signs that were given a meaning which they do not always have
 */
public record ParsedExpression(
    Syntax syntax,
    Notation notation,
    List<Rival> rivals,
    boolean mixed,
    List<String> notes,
    PassedOver passedOver) {
  /** Another way to read the same text. */
  public record Rival(Syntax syntax, Ground ground) {}

  /** Why a rival is possible. */
  public enum Ground {
    /** It is the text in the other notation. */
    OTHER_NOTATION,
    /** Characters of the alphabet may have been meant as operators, as in pcre. */
    OPERATORS,
    /** A last dot may be a full stop rather than any symbol. */
    FULL_STOP,
    /** A first "(a)" or "1." was taken for a label, and may belong to it. */
    LABEL,
    /** It is in the notation asked for, given that its dots can only mean any symbol. */
    OWN_NOTATION,
    /** It stands in a sentence that was passed over. */
    REMARK,
    /** It is offered as well: on a line of its own, after "or", or as equal. */
    SECOND_ANSWER
  }

  public ParsedExpression(Syntax syntax, Notation notation, List<Rival> rivals, boolean mixed) {
    this(syntax, notation, rivals, mixed, List.of(), PassedOver.NOTHING);
  }

  public Regex regex() {
    return syntax.regex();
  }

  public List<Rival> rivalsOn(Ground ground) {
    List<Rival> found = new ArrayList<>();
    for (Rival rival : rivals) {
      if (rival.ground == ground) {
        found.add(rival);
      }
    }
    return found;
  }

  /** With what stood around it. */
  ParsedExpression among(List<Rival> more, PassedOver around) {
    return new ParsedExpression(
        syntax,
        notation,
        Stream.concat(rivals.stream(), more.stream()).toList(),
        mixed,
        notes,
        around);
  }
}
