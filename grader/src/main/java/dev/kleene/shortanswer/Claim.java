package dev.kleene.shortanswer;

import dev.kleene.reading.Matching;
import dev.kleene.text.Unicode;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a student says of a word: that it is in the language, or out of it. */
public enum Claim {
  IN,
  OUT;

  private static final String OF_LANGUAGE = "( ?(of |to |by )?(l|(the |this )?language))?";
  private static final Pattern YES =
      Pattern.compile(
          "(is |are |words )?(in|inside|∈|belongs?|match(es|ed)?|accept(s|ed)?|members?|yes|y|true|✓|✔)"
              + OF_LANGUAGE);
  private static final Pattern NO =
      Pattern.compile(
          "(is |are |words )?(out|outside|∉|not ∈|not in|(does |do )?not (match(ed)?|belong|accept(ed)?)|not (a )?members?|reject(s|ed)?|non-?members?|no|n|false|✗|✘)"
              + OF_LANGUAGE);

  private static final Pattern EITHER = Pattern.compile(YES + "|" + NO);

  /** What is a claim even in the midst of a sentence, as "in" and "no" are not. */
  private static final Pattern OUTRIGHT =
      Pattern.compile(
          ".*(accept|reject|match|member|belong|[✓✔✗✘]|(in|outside|∈|∉|of) ?(l|(the|this) language)$).*");

  private static final Pattern NEGATION =
      Pattern.compile("(?i)not|no|never|nicht|non|.*n['’]t|cannot");

  /** No claim has more words than "does not belong to the language". */
  public static final int MOST_PIECES = 6;

  public boolean isIn() {
    return this == IN;
  }

  public static Optional<Claim> of(List<Piece> pieces) {
    String phrase = phrase(pieces);
    if (Matching.matches(phrase, YES)) {
      return Optional.of(IN);
    }
    return Matching.matches(phrase, NO) ? Optional.of(OUT) : Optional.empty();
  }

  /** The number of pieces in the longest claim that begins at {@code start}; 0 if none does. */
  public static int lengthAt(List<Piece> pieces, int start) {
    int longest = 0;
    for (int length = 1; length <= Math.min(MOST_PIECES, pieces.size() - start); length++) {
      Matcher claim = Matching.matcher(phrase(pieces.subList(start, start + length)), EITHER);
      if (claim.matches()) {
        longest = length;
      } else if (!claim.hitEnd()) {
        break; // no claim begins like this
      }
    }
    return longest;
  }

  /** The outright claims in a sentence. "An accept state" is none. */
  public static List<List<Piece>> inSentence(List<Piece> pieces) {
    List<List<Piece>> claims = new ArrayList<>();
    for (int at = 0; at < pieces.size(); ) {
      int end = at + Math.max(1, lengthAt(pieces, at));
      List<Piece> claim = pieces.subList(at, end);
      if (of(claim).isPresent()
          && Matching.matches(phrase(claim), OUTRIGHT)
          && !(end < pieces.size() && Matching.matches(pieces.get(end).text(), "(?i)states?"))) {
        claims.add(claim);
      }
      at = end;
    }
    return claims;
  }

  /**
   * Whether a negation that is no part of it stands just before a claim, as in "never accepted".
   */
  public static boolean isHedged(List<Piece> pieces) {
    Set<Piece> openings =
        inSentence(pieces).stream().map(claim -> claim.get(0)).collect(Collectors.toSet());
    return IntStream.range(0, pieces.size())
        .filter(at -> openings.contains(pieces.get(at)))
        .anyMatch(
            at ->
                IntStream.range(Math.max(0, at - 2), at)
                    .anyMatch(
                        before ->
                            Matching.matches(pieces.get(before).text(), NEGATION)
                                && (before > 0 || lengthAt(pieces, 0) == 0)
                                && !Matching.matches(
                                    pieces.get(before + 1).text(), "final|accepting")));
  }

  private static String phrase(List<Piece> pieces) {
    return Unicode.lowerCase(String.join(" ", Piece.texts(pieces)));
  }

  /** What is no claim here may be one in another language, so a person decides. */
  public static Claim read(List<Piece> pieces, String answer, String hint)
      throws UnreadableException {
    Optional<Claim> claim = of(pieces);
    if (claim.isEmpty()) {
      throw new UnreadableException(
          Piece.diagnostic(
                  "neither-yes-nor-no", Piece.span(pieces), answer, "says neither yes nor no", hint)
              .forPerson());
    }
    return claim.get();
  }
}
