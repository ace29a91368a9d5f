package dev.kleene.steps;

import dev.kleene.automata.Alphabet;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.Remarks;
import dev.kleene.reading.Spellings;
import dev.kleene.text.Characters;
import dev.kleene.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the expressions in a line of working from the words around them, in any language. */
public final class Sentences {
  private static final Pattern PIECE = Pattern.compile("[^\\s\\h]++");
  private static final Pattern TOKEN = Pattern.compile("[^\\s\\h=:,;→>\"“”\\-]++");
  private static final Pattern BECAUSE =
      Pattern.compile("(?i)[(\\[]?(?:by|since|using|because|as|law|which|where|via|from)\\b");
  private static final Pattern OPENS_REMARK = Pattern.compile("//|--|\\.{2,}|…|[-–—←%∎□■✓✔∵]|<--?");

  private static final Pattern LAW_NUMBER = Pattern.compile("\\p{Lu}{1,3}\\.?\\d{1,2}");
  private static final Pattern SENTENCE_END = Pattern.compile("\\p{L}{3}\\.\\h(?=\\p{Lu})");
  private static final Pattern NO_SLIP = Pattern.compile(":(?!\\S)|</?\\p{Alpha}{1,9}>");
  private static final Pattern COMMAND = Pattern.compile("\\\\\\p{L}{4}");

  /** What may follow a reason in brackets. After anything else, they are part of the expression. */
  private static final Pattern AFTER_REASON =
      Pattern.compile("\\h*+(?:$|[\\n.,;:=≡→⇒(\\[]|\\p{L}{2,}+\\h)");

  private static final String OPERATORS = "*+∪|∣·?^⁺∗";
  private static final String AWAIT_OPERAND = "+∪|∣·=≡([";
  private static final String STOPS = ".,;:";
  private static final String WIDE_STOPS = "，。（；";
  private static final int LONGEST_REASON = 300;

  /** A title may end in a number that the alphabet spells. A line this long is no title. */
  private static final int SENTENCE = 5;

  private final String text;
  private final Alphabet alphabet;

  public Sentences(PlainText plain) {
    this.text = plain.text();
    this.alphabet = plain.alphabet();
  }

  /** The reasons in a line that begins with an expression: in brackets, or up to its end. */
  public List<Span> reasons(Span line) {
    List<Span> reasons = new ArrayList<>();
    int last = -1; // the last character of an expression so far
    for (int at = line.start(); at < line.end(); at++) {
      char c = text.charAt(at);
      Span rest = new Span(at, line.end());
      boolean mayBegin =
          last >= 0 && !Characters.isBlank(c) && Characters.isBlank(text.charAt(at - 1));
      Span bracketed = mayBegin ? bracketedReason(rest, text.charAt(last)) : Span.NOWHERE;
      if (!bracketed.isEmpty()) {
        reasons.add(bracketed);
        at = bracketed.end() - 1;
      } else if ((mayBegin && explains(last, rest)) || (last >= 0 && WIDE_STOPS.indexOf(c) >= 0)) {
        reasons.add(isStop(text.charAt(last)) ? new Span(last, line.end()) : rest);
        break;
      } else if (mayBegin && isWord(firstPiece(rest))) {
        break; // "0* followed by 1" is one answer, and its last words are no remark
      } else if (!Characters.isBlank(c)) {
        last = at;
      }
    }
    return reasons;
  }

  private static Span beginning(Span rest) {
    return new Span(rest.start(), Math.min(rest.end(), rest.start() + LONGEST_REASON));
  }

  private Span bracketedReason(Span rest, char before) {
    int end = endOfBrackets(text, rest.start(), beginning(rest).end());
    if (end < 0 || "+∪|∣·(".indexOf(before) >= 0 || alphabet.contains(text.charAt(rest.start()))) {
      return Span.NOWHERE;
    }
    Span inside = new Span(rest.start() + 1, end - 1);
    String first = firstPiece(inside);
    boolean worded = isWord(first) || Remarks.isProse(inside.in(text), alphabet);
    boolean isReason =
        (inside.in(text).contains("=") && !alphabet.contains('='))
            || (worded && foreignLetters(inside) > 1)
            || (Matching.matches(inside.in(text), LAW_NUMBER) && foreignLetters(inside) > 0);
    boolean closesStep =
        before == '=' || Matching.matcher(text, AFTER_REASON).region(end, rest.end()).lookingAt();
    return isReason && closesStep && !(Remarks.joins(first) && holdsSymbols(inside))
        ? new Span(rest.start(), end + 1 == rest.end() && isStop(text.charAt(end)) ? end + 1 : end)
        : Span.NOWHERE;
  }

  /** Just past the bracket that closes the one at {@code open}; or -1. */
  static int endOfBrackets(String text, int open, int limit) {
    int depth = 0;
    for (int i = open; i < limit; i++) {
      depth += "([{".indexOf(text.charAt(i)) >= 0 ? 1 : ")]}".indexOf(text.charAt(i)) >= 0 ? -1 : 0;
      if (depth <= 0) {
        return i == open ? -1 : i + 1;
      }
    }
    return -1;
  }

  /** Whether the rest of a line only explains the expression that ends at {@code last}. */
  private boolean explains(int last, Span rest) {
    String first = firstPiece(rest);
    char before = text.charAt(last);
    boolean awaits = AWAIT_OPERAND.indexOf(before) >= 0;
    boolean setOff = isStop(before) || rest.start() - last > 2 || text.charAt(last + 1) == '\t';
    // Only a word ends the search, so what follows anything else is judged by its beginning.
    Span beginning = beginning(rest);
    if (Matching.matches(first, OPENS_REMARK) && !alphabet.contains(first.charAt(0))) {
      return !awaits && (!first.equals("-") || holdsWord(beginning));
    } else if (!isWord(first)) {
      boolean isApart =
          rest.start() - last > 3
              && OPERATORS.indexOf(first.charAt(0)) < 0
              && !first.startsWith("=");
      return !awaits && ((setOff && isLaw(rest)) || (isApart && beginning.in(text).contains("=")));
    } else if (Remarks.joins(first)) {
      return isStop(before) && !holdsSymbols(rest);
    }
    return Matching.matcher(first, BECAUSE).lookingAt()
        || (!awaits && foreignLetters(rest) > 1 && (setOff || !holdsSymbols(ownWords(rest))));
  }

  /** Less any later sentence with an equation of its own, which is no side of this one. */
  private Span ownWords(Span rest) {
    Matcher stop = Matching.matcher(text, SENTENCE_END).region(rest.start(), rest.end());
    int equals = stop.find() ? text.indexOf('=', stop.end()) : -1;
    return equals >= 0 && equals < rest.end() && hasOperator(text.substring(stop.end(), equals))
        ? new Span(rest.start(), stop.end())
        : rest;
  }

  /** An equation in variables alone, as in "R+R = R". */
  public boolean isLaw(Span span) {
    if (span.end() - span.start() > LONGEST_REASON) {
      return false;
    }
    String[] sides = span.in(text).split("=", -1);
    return sides.length == 2
        && !Matching.matches(sides[0].strip(), "\\p{L}*+")
        && foreignLetters(span) > 1
        && !holdsWord(span)
        && span.in(text).chars().noneMatch(c -> alphabet.contains(c) || Character.isDigit(c));
  }

  /** The stretches between its words, each from after its last colon. */
  public List<Span> betweenWords(Span line) {
    List<Span> stretches = new ArrayList<>();
    int start = line.start();
    for (Matcher piece = Matching.matcher(text, PIECE).region(start, line.end()); piece.find(); ) {
      int colon =
          alphabet.contains(':')
              ? -1
              : Math.max(piece.group().lastIndexOf(':'), piece.group().lastIndexOf('：'));
      if (isWord(piece.group()) || colon >= 0) {
        stretches.add(
            new Span(start, colon >= 0 && !isWord(piece.group()) ? start : piece.start()));
        start = colon >= 0 ? piece.start() + colon + 1 : piece.end();
      }
    }
    stretches.add(new Span(start, line.end()));
    return stretches.stream()
        .map(span -> span.trimmed(text))
        .filter(span -> !span.isEmpty())
        .toList();
  }

  /** Whether an expression stands in it, and not merely a number or a letter of a sentence. */
  public boolean holdsExpression(Span span) {
    List<MatchResult> tokens =
        Matching.matcher(text, TOKEN).region(span.start(), span.end()).results().toList();
    for (MatchResult token : tokens) {
      if (isOfSymbols(token.group())) {
        Span before = new Span(span.start(), token.start()).trimmed(text);
        Span after = new Span(token.end(), span.end()).trimmed(text);
        boolean assigned =
            before.isEmpty()
                ? after.isEmpty()
                : "=:+∪|".indexOf(text.charAt(before.end() - 1)) >= 0;
        if (assigned
            || hasOperator(token.group())
            || (after.isEmpty() && tokens.size() >= SENTENCE)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether any piece of it is made of symbols and operators alone. */
  public boolean holdsSymbols(Span span) {
    return Matching.matcher(text, TOKEN)
        .region(span.start(), span.end())
        .results()
        .anyMatch(token -> isOfSymbols(token.group()));
  }

  /** Whether it holds an unknown command, or a word that is no operand and no slip of the pen. */
  public boolean holdsWord(Span span) {
    return Matching.matcher(text, COMMAND).region(span.start(), span.end()).find()
        || Matching.matcher(text, PIECE)
            .region(span.start(), span.end())
            .results()
            .anyMatch(
                piece ->
                    isWord(piece.group())
                        && foreignLetters(new Span(piece.start(), piece.end())) > 1
                        && !isOperand(piece, span));
  }

  /** Whether a side of an equation holds a word, or a sentence's colon or leftover markup. */
  public boolean runsIntoWords(Span side) {
    return holdsWord(side)
        || Matching.matcher(side.in(text), NO_SLIP)
            .results()
            .anyMatch(found -> !alphabet.contains(found.group().charAt(0)) && holdsSymbols(side));
  }

  /** Whether it is words and no expression. A few foreign letters alone are a slip. */
  public boolean isOnlyWords(Span span) {
    return foreignLetters(span) > 2
        && Remarks.isProse(span.in(text), alphabet)
        && !holdsExpression(span);
  }

  public static boolean hasOperator(String expression) {
    return expression.chars().anyMatch(c -> OPERATORS.indexOf(c) >= 0);
  }

  public String firstPiece(Span span) {
    int start = span.start();
    while (start < span.end() && Characters.isBlank(text.charAt(start))) {
      start++;
    }
    int end = start;
    while (end < span.end() && !Characters.isBlank(text.charAt(end))) {
      end++;
    }
    return text.substring(start, end);
  }

  private boolean isOperand(MatchResult piece, Span span) {
    Span before = new Span(span.start(), piece.start()).trimmed(text);
    Span after = new Span(piece.end(), span.end()).trimmed(text);
    return before.isEmpty()
        ? after.isEmpty() || OPERATORS.indexOf(text.charAt(after.start())) >= 0
        : AWAIT_OPERAND.indexOf(text.charAt(before.end() - 1)) >= 0 && piece.group().length() < 4;
  }

  private boolean isOfSymbols(String token) {
    return token.codePoints().anyMatch(this::isAtom)
        && token
            .codePoints()
            .allMatch(c -> isAtom(c) || !(Character.isLetterOrDigit(c) || c == '_'));
  }

  private boolean isAtom(int c) {
    return alphabet.uses(c) || (c >= 0x80 && (Spellings.isEpsilon(c) || Spellings.isEmptySet(c)));
  }

  private boolean isWord(String piece) {
    return piece.codePoints().anyMatch(c -> Character.isLetter(c) && !isAtom(c))
        && (Remarks.isProse(piece, alphabet) || Character.isIdeographic(piece.codePointAt(0)));
  }

  private long foreignLetters(Span span) {
    return span.in(text).codePoints().filter(c -> Character.isLetter(c) && !isAtom(c)).count();
  }

  private boolean isStop(char c) {
    return STOPS.indexOf(c) >= 0 && !alphabet.contains(c);
  }
}
