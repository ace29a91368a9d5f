package dev.kleene.reading;

import dev.kleene.automata.Alphabet;
import dev.kleene.text.Characters;
import dev.kleene.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the comments in a text: from # or // to the end of the line, even if that end is lost. */
final class Comments {
  private static final String NO_END = "(?! {3})[^;\\n]";

  /**
   * Once flattened, a comment that begins a line may end as a sentence does, like those of a form.
   */
  private static final Pattern SENTENCES =
      Pattern.compile(
          "# (?:"
              + NO_END
              + "){0,200}?\\.(?![^\\s;])(?: \\p{Lu}\\p{Ll}++ (?:(?! {3})[\\p{L} ,'’])*+(?:\\.|(?= {3}|;|$)))*+");

  /** Any other must not swallow the moves or steps after it. */
  private static final Pattern FLATTENED =
      Pattern.compile("(?:#|//)(?:(?![>→=:#/])" + NO_END + ")*+(?= {3}|;|$)");

  private static final Pattern LINE = Pattern.compile("[^\\n]*+");
  private static final Pattern PROSE = Pattern.compile("# [^=]*\\p{L}{3} \\p{L}");

  private Comments() {}

  static List<Span> in(PlainText plain) {
    String text = plain.text();
    List<Span> comments = new ArrayList<>();
    boolean startsLine = true;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      boolean opens =
          (c == '#' || text.startsWith("//", at))
              && (startsLine || Characters.isBlank(text.charAt(at - 1)));
      Span comment = opens ? at(at, startsLine, plain) : Span.NOWHERE;
      if (comment.isEmpty()) {
        startsLine =
            c == '\n'
                || c == ';'
                || (startsLine && Characters.isBlank(c))
                || (plain.isFlattened() && Lines.isLostEnd(text, at));
      } else {
        comments.add(comment);
        at = comment.end() - 1;
      }
    }
    return comments;
  }

  private static Span at(int start, boolean startsLine, PlainText plain) {
    String text = plain.text();
    Matcher matcher = Matching.matcher(text, LINE).region(start, text.length());
    boolean found =
        plain.isFlattened()
            ? (startsLine && matcher.usePattern(SENTENCES).lookingAt())
                || matcher.usePattern(FLATTENED).lookingAt()
            : matcher.lookingAt();
    return found && isComment(matcher.group(), startsLine, plain.alphabet())
        ? new Span(start, matcher.end())
        : Span.NOWHERE;
  }

  /** It must hold something that an expression could not. A heading of Markdown may name a step. */
  private static boolean isComment(String text, boolean startsLine, Alphabet alphabet) {
    if (alphabet.contains(text.charAt(0))) {
      return startsLine && Matching.matcher(text, PROSE).lookingAt();
    }
    return startsLine
        ? !text.startsWith("##")
        : text.length() > 2
            && !Matching.matches(text, "(?s)#\\w\\b.*")
            && text.codePoints().anyMatch(c -> Character.isLetter(c) && !alphabet.uses(c));
  }
}
