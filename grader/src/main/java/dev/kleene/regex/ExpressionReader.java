package dev.kleene.regex;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Budget;
import dev.kleene.reading.PassedOver;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.Wrapping;
import dev.kleene.regex.ParsedExpression.Ground;
import dev.kleene.regex.ParsedExpression.Rival;
import dev.kleene.text.English;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads expressions over one alphabet, in the spellings that people really use. */
public record ExpressionReader(Alphabet alphabet, Notation notation) {
  private static final long STEPS_TO_BEGIN = 200;
  private static final long STEPS_FOR_A_CHARACTER = 20;

  /** For a text that is no student's answer. */
  public ParsedExpression read(String text) throws UnreadableException {
    return read(text, Budget.unlimited());
  }

  /** Reads a whole answer, which may hold remarks too, or more than one expression. */
  public ParsedExpression read(String text, Budget budget) throws UnreadableException {
    checkLength(text);
    PlainText plain = PlainText.of(text, alphabet, budget);
    return AnswerLines.mayHoldMore(plain.text())
        ? new AnswerLines(this, plain).read()
        : read(plain, Span.of(plain.text()));
  }

  /**
   * Reads part of a plain text in this notation, or in the other if only that one can parse it.
   * Spans and messages refer to what was typed.
   */
  public ParsedExpression read(PlainText text, Span range) throws UnreadableException {
    List<Statement> statements =
        Statement.split(text, Wrapping.strip(text.text(), range, alphabet));
    Dialect own = new Dialect(notation);
    boolean textbook = notation == Notation.TEXTBOOK;
    Syntax syntax;
    try {
      syntax =
          own.isPcre() ? inPcre(text, range, statements) : parse(text, statements, own, textbook);
    } catch (UnreadableException fault) {
      return readOtherwise(text, range, statements, fault);
    }
    Syntax operators = notation == Notation.POSIX ? withOperators(text, range, statements) : null;
    if (!own.wasConsulted() && !endsWithDot(text, statements) && operators == null) {
      return new ParsedExpression(
          syntax, notation, List.of(), false, own.notes(), PassedOver.NOTHING);
    }
    List<Rival> rivals = new ArrayList<>(2);
    if (operators != null) {
      rivals.add(new Rival(operators, Ground.OPERATORS));
    }
    Syntax other =
        own.isPcre() && hasOperatorSymbol(range.in(text.text()))
            ? null
            : tryParse(text, statements, own.other(), !textbook);
    if (other != null) {
      rivals.add(new Rival(other, Ground.OTHER_NOTATION));
    }
    if (!textbook && endsWithDot(text, statements) && hasOneDot(range.in(text.text()))) {
      Syntax stopped = tryParse(text, statements, new Dialect(notation), true);
      if (stopped != null) {
        rivals.add(new Rival(stopped, Ground.FULL_STOP));
      }
    }
    return new ParsedExpression(
        syntax, notation, List.copyOf(rivals), own.isMixed(), own.notes(), PassedOver.NOTHING);
  }

  /**
   * An instructor's expression, which has one reading: never the other notation's. Its only rival
   * is that with operators.
   */
  public ParsedExpression readStrictly(String typed) throws UnreadableException {
    checkLength(typed);
    PlainText text =
        notation == Notation.PCRE
            ? PlainText.verbatim(typed, alphabet, Budget.unlimited())
            : PlainText.of(typed, alphabet, Budget.unlimited());
    List<Statement> statements =
        Statement.split(text, Wrapping.strip(text.text(), Span.of(text.text()), alphabet));
    Dialect dialect = new Dialect(notation);
    try {
      Span all = Span.of(text.text());
      Syntax syntax =
          dialect.isPcre()
              ? inPcre(text, all, statements)
              : parse(text, statements, dialect, notation == Notation.TEXTBOOK);
      Syntax operators = notation == Notation.POSIX ? withOperators(text, all, statements) : null;
      return new ParsedExpression(
          syntax,
          notation,
          operators == null ? List.of() : List.of(new Rival(operators, Ground.OPERATORS)),
          dialect.isMixed());
    } catch (UnreadableException fault) {
      ParsedExpression wild =
          notation == Notation.TEXTBOOK ? withWildcards(text, statements) : null;
      if (wild == null) {
        throw fault;
      }
      return wild;
    }
  }

  private ParsedExpression readOtherwise(
      PlainText text, Span range, List<Statement> statements, UnreadableException fault)
      throws UnreadableException {
    boolean textbook = notation == Notation.TEXTBOOK;
    if (notation == Notation.PCRE
        && (hasOperatorSymbol(range.in(text.text()))
            || fault.diagnostic().code().equals(PcreLexer.UNSUPPORTED))) {
      throw fault;
    }
    Dialect dialect = new Dialect(notation.other());
    Syntax other = tryParse(text, statements, dialect, !textbook);
    ParsedExpression wild = textbook ? withWildcards(text, statements) : null;
    if (other != null) {
      List<Rival> rivals =
          wild == null ? List.of() : List.of(new Rival(wild.syntax(), Ground.OWN_NOTATION));
      if (notation == Notation.PCRE) {
        dialect.note("It is no pcre, so it was read in textbook notation.");
      }
      return new ParsedExpression(
          other, notation.other(), rivals, false, dialect.notes(), PassedOver.NOTHING);
    } else if (wild != null) {
      return wild;
    }
    Syntax operators = notation == Notation.POSIX ? withOperators(text, range, statements) : null;
    if (operators == null) {
      throw fault;
    }
    return new ParsedExpression(
        operators,
        Notation.PCRE,
        List.of(),
        false,
        List.of("Its signs were read as operators, although some are symbols of the alphabet."),
        PassedOver.NOTHING);
  }

  /** As it was typed, since a backslash or a dollar is then no markup; else without its markup. */
  private Syntax inPcre(PlainText text, Span range, List<Statement> statements)
      throws UnreadableException {
    Span typed = range.equals(Span.of(text.text())) ? Span.of(text.typed()) : text.inTyped(range);
    try {
      return parse(
          text.verbatim(alphabet),
          List.of(new Statement(Span.NOWHERE, typed)),
          new Dialect(Notation.PCRE),
          false);
    } catch (UnreadableException fault) {
      Syntax plain = tryParse(text, statements, new Dialect(Notation.PCRE), false);
      if (plain == null) {
        throw fault;
      }
      return plain;
    }
  }

  /** The reading in which no operator is a symbol, if the text has a character that is both. */
  private @Nullable Syntax withOperators(PlainText text, Span range, List<Statement> statements) {
    try {
      return hasOperatorSymbol(range.in(text.text())) ? inPcre(text, range, statements) : null;
    } catch (UnreadableException e) {
      return null;
    }
  }

  private boolean hasOperatorSymbol(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (PcreLexer.isOperator(text.charAt(i)) && alphabet.contains(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  private @Nullable ParsedExpression withWildcards(PlainText text, List<Statement> statements) {
    Dialect dialect = Dialect.textbookWithWildcards();
    Syntax syntax = tryParse(text, statements, dialect, false);
    return syntax == null
        ? null
        : new ParsedExpression(syntax, notation, List.of(), dialect.isMixed());
  }

  private @Nullable Syntax tryParse(
      PlainText text, List<Statement> statements, Dialect dialect, boolean dropStop) {
    try {
      return parse(text, statements, dialect, dropStop);
    } catch (UnreadableException e) {
      return null;
    }
  }

  private Syntax parse(
      PlainText plain, List<Statement> statements, Dialect dialect, boolean dropStop)
      throws UnreadableException {
    String text = plain.text();
    Names names = new Names();
    for (int i = 0; ; i++) {
      Statement statement = statements.get(i);
      Span body = Wrapping.strip(text, statement.body(), alphabet);
      plain.budget().spend(STEPS_TO_BEGIN + STEPS_FOR_A_CHARACTER * (body.end() - body.start()));
      ExpressionCursor source =
          new ExpressionCursor(plain, dropStop ? Wrapping.withoutStop(text, body, alphabet) : body);
      if (i == statements.size() - 1) {
        return Parser.parse(source, dialect, names);
      } else if (!statement.isNamed()) {
        Statement next = statements.get(i + 1);
        throw source.fault(
            "several-expressions",
            plain.inTyped(next.isNamed() ? next.name() : next.body()),
            "More follows the expression, at %s.",
            "Give one expression. Lines that name its parts go before it.");
      } else if (alphabet.spells(statement.name().in(text))) {
        throw source.fault(
            "name-is-a-word",
            plain.inTyped(statement.name()),
            "The name at %s is a word over the alphabet.",
            "Choose another name.");
      } else if (!statement.namesAlphabet(text)) {
        names.define(statement.name().in(text), Parser.parse(source, dialect, names));
      }
    }
  }

  private static boolean endsWithDot(PlainText text, List<Statement> statements) {
    return text.text().startsWith(".", statements.get(statements.size() - 1).body().end() - 1);
  }

  private static boolean hasOneDot(String text) {
    return text.indexOf('.') == text.lastIndexOf('.');
  }

  /** For any typed answer, whatever it holds. */
  public static void checkLength(String text) throws UnreadableException {
    if (text.length() > ExpressionLimits.CHARACTERS
        && text.codePointCount(0, text.length()) > ExpressionLimits.CHARACTERS) {
      throw new UnreadableException(
          "too-large",
          new Span(text.offsetByCodePoints(0, ExpressionLimits.CHARACTERS), text.length()),
          "It is longer than the limit of "
              + English.count(ExpressionLimits.CHARACTERS, "character")
              + ".",
          "");
    }
  }

  public boolean canRead(PlainText text, Span range) {
    try {
      read(text, range);
      return true;
    } catch (UnreadableException e) {
      return false;
    }
  }
}
