package dev.kleene.shortanswer;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Budget;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.Remarks;
import dev.kleene.reading.Spellings;
import dev.kleene.shortanswer.Piece.Role;
import dev.kleene.text.Unicode;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Tells the words of a list from its headings, titles and slips. */
public record ListSyntax(Alphabet alphabet) {
  private static final Set<String> FILLERS = Set.of("and", "or", "none");
  private static final int LONGEST_HEADING = 14;

  /** A heading such as "not in L:", which ends just before {@code end}. */
  record Heading(Claim claim, int end) {}

  /** Even where a colon is a symbol, one ends a heading: words that hold it must be quoted. */
  PlainText plain(String answer, Budget budget) {
    return PlainText.of(answer, alphabet.without(":\""), budget);
  }

  /** Whether headings such as "in:" sort the words, and not a reply after each. */
  public boolean hasHeadings(String answer, QuestionSheet sheet, Budget budget) {
    for (List<Piece> line : Piece.lines(Piece.scan(plain(answer, budget), false))) {
      List<Piece> lead =
          line.stream().takeWhile(piece -> piece.is(Role.TEXT) && !sheet.asksAbout(piece)).toList();
      boolean closed = lead.size() == line.size() || line.get(lead.size()).is(Role.COLON);
      if (!lead.isEmpty() && lead.size() < line.size() && closed && claimOf(lead).isPresent()) {
        return true;
      } else if (line.stream().anyMatch(sheet::asksAbout)) {
        return false;
      } else if (Claim.of(line).isPresent()) {
        return true;
      }
    }
    return false;
  }

  /** Where an alphabet spells every word, "The shortest word:" is still a title. */
  boolean isTitle(List<Piece> line, int at) {
    if (at > 0) {
      return false;
    }
    List<Piece> lead =
        line.stream().takeWhile(piece -> piece.is(Role.TEXT)).limit(LONGEST_HEADING).toList();
    return lead.size() < line.size()
        && line.get(lead.size()).is(Role.COLON)
        && lead.stream()
            .anyMatch(piece -> !isWord(piece) || Matching.matches(piece.text(), "words?"));
  }

  /** Whether words run from {@code at} up to a claim, as in "The strings 01 and 10 are in L". */
  boolean isClaimed(List<Piece> pieces, int at) {
    int after =
        at
            + (int)
                pieces.stream()
                    .skip(at)
                    .takeWhile(piece -> isWord(piece) || isFiller(piece) || piece.is(Role.COMMA))
                    .count();
    return Claim.lengthAt(pieces, after) > 0;
  }

  /** A word with a foreign symbol or two, and not the beginning of a phrase. */
  boolean isSlip(List<Piece> rest) {
    Piece first = rest.get(0);
    boolean phrase = rest.size() > 1 && rest.get(1).is(Role.TEXT) && isProse(rest.get(1));
    long foreign = first.text().codePoints().filter(c -> !alphabet.contains(c)).distinct().count();
    return !phrase && !(isProse(first) && foreign > 2);
  }

  private boolean isProse(Piece piece) {
    return Remarks.isProse(piece.text(), alphabet);
  }

  /** Text up to a colon that makes a claim. Only one that opens its line may say more than that. */
  Optional<Heading> heading(List<Piece> line, int start) {
    List<Piece> lead =
        line.subList(start, line.size()).stream()
            .takeWhile(piece -> piece.is(Role.TEXT))
            .limit(LONGEST_HEADING)
            .toList();
    int end = start + lead.size();
    if (end == line.size() || !line.get(end).is(Role.COLON)) {
      return Optional.empty();
    }
    boolean isPhrase =
        !lead.isEmpty()
            && !isWord(lead.get(0))
            && lead.stream().noneMatch(piece -> isWord(piece) && !piece.text().equals("a"))
            && !Claim.isHedged(lead)
            && (start == 0 || Claim.lengthAt(lead, 0) == 0);
    return (isPhrase ? claimOf(lead) : Claim.of(lead)).map(claim -> new Heading(claim, end + 1));
  }

  /** What a phrase such as "Three strings that are not in L" says of the words under it. */
  Optional<Claim> claimOf(List<Piece> phrase) {
    List<Claim> claims =
        Claim.inSentence(phrase).stream()
            .flatMap(each -> Claim.of(each).stream())
            .distinct()
            .toList();
    return Claim.of(phrase)
        .or(() -> claims.size() == 1 ? Optional.of(claims.get(0)) : Optional.empty());
  }

  boolean isWord(Piece piece) {
    return piece.is(Role.TEXT)
        && (alphabet.spells(piece.text()) || Spellings.isEpsilon(piece.text(), alphabet));
  }

  boolean isFiller(Piece piece) {
    return Spellings.isEmptySet(piece.text()) || FILLERS.contains(Unicode.lowerCase(piece.text()));
  }
}
