package dev.kleene.shortanswer;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.SymbolRun;
import dev.kleene.reading.Lines;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.Remarks;
import dev.kleene.reading.Spellings;
import dev.kleene.text.Characters;
import dev.kleene.text.Diagnostic;
import dev.kleene.text.English;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A word, a state, a set or a mark of punctuation in a short answer. */
public record Piece(Role role, String text, Span span) {
  public enum Role {
    TEXT,
    /** A comma or an arrow. */
    COMMA,
    /** A colon or an equals sign. */
    COLON,
    /** A line end or a semicolon. */
    BREAK
  }

  private static final Pattern QUOTED =
      Pattern.compile("\"[^\"\\n]{0,5000}+\"|“[^”\\n]{0,5000}+”|'[^'\\s,]{0,5000}+'");
  private static final Pattern SET =
      Pattern.compile("[{\\[](?:[^{}\\[\\]\\n]|\\{[^{}\\n]*+})*+[}\\]]");
  private static final Pattern ARROW =
      Pattern.compile("(?:[-–—]{1,2}[^\\s>→–—-])?" + Spellings.ARROW + "|⊢|\\|-(?=\\h?\\()");

  private static final Pattern SECOND_PART = Pattern.compile("(?m)^\\h*+\\(?(?:b|2|ii)[.)]\\h");
  private static final Pattern HEADING = Pattern.compile("(?:#{2,6}|>)\\h");
  private static final Pattern EXPLAINS =
      Pattern.compile("(?i)because|since|as|so|which|thus|hence|therefore|i|--|[-–—%∈∉✓✔✗✘]");

  private static final int LONGEST_REPLY = 200;
  private static final String PUNCTUATION = ",:=;";
  private static final String IGNORED = "()|*•◦{}[].";

  /**
   * Cuts an answer into pieces. Brackets, bullets, bars and full stops are dropped.
   *
   * @param text its alphabet holds the characters that are only ever text
   * @param sets whether {…} is one piece
   */
  public static List<Piece> scan(PlainText text, boolean sets) {
    return scan(text, Span.of(text.text()), sets);
  }

  /** The same, for a part of the text. */
  public static List<Piece> scan(PlainText text, Span range, boolean sets) {
    String symbols = text.alphabet().characters();
    String answer = range.in(text.text());
    List<Piece> pieces = new ArrayList<>();
    Matcher matcher = Matching.matcher(answer, QUOTED);
    int textStart = -1;
    for (int at = 0; at <= answer.length(); ) {
      char c = at < answer.length() ? answer.charAt(at) : '\n';
      boolean fresh = textStart < 0;
      boolean startsLine =
          fresh && (pieces.isEmpty() || pieces.get(pieces.size() - 1).is(Role.BREAK));
      boolean plain = symbols.indexOf(c) >= 0;
      int end = at + 1;
      Piece found = null;
      int marker =
          startsLine
              ? afterMarker(text, new Span(range.start() + at, range.end())) - range.start()
              : at;
      boolean isReply = sets && text.alphabet().hasLongSymbols() && afterColon(pieces);
      int wordEnd = fresh ? SymbolRun.endOfLongWord(text.alphabet(), answer, at, !isReply) : at;
      if (wordEnd > at && marker <= at) {
        end = wordEnd;
        found = new Piece(Role.TEXT, answer.substring(at, end), new Span(at, end));
      } else if (marker > at) {
        end = marker;
      } else if (!plain && fresh && sees(matcher, QUOTED, at, answer)) {
        end = matcher.end();
        found =
            new Piece(
                Role.TEXT,
                text.betweenQuotes(new Span(range.start() + at, range.start() + end)),
                new Span(at, end));
      } else if (!plain && fresh && sets && sees(matcher, SET, at, answer)) {
        end = matcher.end();
        found = new Piece(Role.TEXT, matcher.group(), new Span(at, end));
      } else if (!plain && sees(matcher, ARROW, at, answer)) {
        end = matcher.end();
        found = new Piece(Role.COMMA, matcher.group(), new Span(at, end));
      } else if (c == '\n' || (!plain && PUNCTUATION.indexOf(c) >= 0)) {
        Role role = c == ',' ? Role.COMMA : c == ':' || c == '=' ? Role.COLON : Role.BREAK;
        found = new Piece(role, String.valueOf(c), new Span(at, Math.min(end, answer.length())));
      } else if (plain
          || !(Characters.isBlank(c)
              || IGNORED.indexOf(c) >= 0
              || isBullet(answer, at, startsLine))) {
        textStart = fresh ? at : textStart;
        at++;
        continue;
      }
      if (!fresh) {
        pieces.add(new Piece(Role.TEXT, answer.substring(textStart, at), new Span(textStart, at)));
        textStart = -1;
      }
      if (found != null) {
        pieces.add(found);
      }
      at = end;
    }
    return pieces.stream()
        .map(
            piece ->
                new Piece(
                    piece.role,
                    piece.text,
                    text.inTyped(
                        new Span(
                            range.start() + piece.span.start(), range.start() + piece.span.end()))))
        .toList();
  }

  /**
   * Past the "1. ", "(a) " or "## " that opens a line. "(a)" is a word unless "(b)" opens another.
   */
  private static int afterMarker(PlainText plain, Span line) {
    int at = line.start();
    String text = plain.text();
    Alphabet symbols = plain.alphabet();
    if (symbols.contains('.') || symbols.contains(')') || line.isEmpty()) {
      return at;
    }
    Span rest = Remarks.withoutLabel(text, line);
    String label = text.substring(at, rest.start());
    boolean leadsOn = !rest.isEmpty() && "\n,:=→-⊢".indexOf(text.charAt(rest.start())) < 0;
    boolean isWord = label.length() < 6 && label.chars().anyMatch(symbols::contains);
    if (!label.isEmpty() && leadsOn && (!isWord || Matching.matcher(text, SECOND_PART).find())) {
      return rest.start();
    }
    Matcher heading = Matching.matcher(text, HEADING).region(at, line.end());
    return heading.lookingAt() && !symbols.contains(text.charAt(at))
        ? heading.end()
        : Math.min(line.end(), Lines.afterNumber(text, at));
  }

  /** After a question's colon stand states, whose names may be those of symbols. */
  private static boolean afterColon(List<Piece> pieces) {
    int last = pieces.size() - 1;
    while (last >= 0
        && !pieces.get(last).is(Role.COLON)
        && !pieces.get(last).is(Role.BREAK)
        && pieces.size() - last < LONGEST_REPLY) {
      last--;
    }
    return last >= 0 && !pieces.get(last).is(Role.BREAK);
  }

  private static boolean isBullet(String answer, int at, boolean startsLine) {
    return startsLine && answer.startsWith("- ", at);
  }

  private static boolean sees(Matcher matcher, Pattern pattern, int at, String answer) {
    return matcher.usePattern(pattern).region(at, answer.length()).lookingAt();
  }

  /** A text as it must be typed to be read as one piece. */
  public static String write(String text) {
    boolean plain =
        text.equals("∅")
            || text.codePoints().allMatch(c -> Character.isLetterOrDigit(c) || c == '_');
    return plain || Matching.matches(text, SET) ? text : '"' + text + '"';
  }

  /** Those between line ends, where there are any. */
  public static List<List<Piece>> lines(List<Piece> pieces) {
    List<List<Piece>> lines = new ArrayList<>();
    int start = 0;
    for (int end = 0; end <= pieces.size(); end++) {
      if (end == pieces.size() || pieces.get(end).is(Role.BREAK)) {
        lines.add(pieces.subList(start, end));
        start = end + 1;
      }
    }
    return lines.stream().filter(line -> !line.isEmpty()).toList();
  }

  public static List<String> texts(List<Piece> pieces) {
    return pieces.stream().map(Piece::text).toList();
  }

  public static Span span(List<Piece> pieces) {
    return pieces.get(0).span().through(pieces.get(pieces.size() - 1).span());
  }

  /** Whether a remark begins here: with a word such as "since", or after a bracket or a stop. */
  public boolean explains(String answer) {
    Span before = new Span(0, span.start()).trimmed(answer);
    return !Remarks.joins(text)
        && (Matching.matches(text, EXPLAINS)
            || (!before.isEmpty() && "(,.|-–—[".indexOf(answer.charAt(before.end() - 1)) >= 0));
  }

  public boolean is(Role other) {
    return role == other;
  }

  /**
   * A fault in some pieces of {@code answer}: they are quoted and placed, and then "…is no word".
   */
  public static UnreadableException fault(
      String code, List<Piece> pieces, String answer, String problem, String hint) {
    return new UnreadableException(diagnostic(code, span(pieces), answer, problem, hint));
  }

  public static Diagnostic diagnostic(
      String code, Span span, String answer, String problem, String hint) {
    return Diagnostic.at(
        code, answer, span, English.quoted(span.in(answer)) + " (%s) " + problem + ".", hint);
  }
}
