package dev.kleene.reading;

import dev.kleene.automata.Alphabet;
import dev.kleene.text.Characters;
import dev.kleene.text.Span;
import dev.kleene.text.Unicode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells what people write around an answer from the answer itself, by shape and by the alphabet, so
 * in any language. A reader first tries a line as its own syntax, and asks here about what is left.
 */
public final class Remarks {
  private static final Pattern WORD =
      Pattern.compile("[(\\[\"“']?(\\p{L}[\\p{L}\\p{M}'’.-]*?)[)\\]\"”'.,:;!?]*+");
  private static final Pattern PIECE = Pattern.compile("[^\\s\\h]++");
  private static final String PART =
      "(?:\\d{1,2}(?:\\.\\d{1,2})?\\.?\\h?)?(?:\\(?(?:[a-z]|[ivx]{1,4})\\)|[a-z]\\.)|\\(?\\d{1,2}(?:\\.\\d{1,2})?[a-z]?[.)]";
  private static final Pattern LABEL =
      Pattern.compile(
          "(?:(?i:q(?:uestion)?|ex(?:ercise)?|problem|part|task)\\.?\\h?(?:\\d{1,2}(?:\\.\\d{1,2})?\\h?(?:\\(?[a-z]\\)?)?|\\(?[a-z]\\)?)[.:)]|"
              + PART
              + "):?(?:\\h++|$)");

  /** A line such as "ID: 20231234", an address or a date. */
  private static final Pattern PERSONAL =
      Pattern.compile(
          "\\p{L}[\\p{L} .#]{1,30}:\\h*+\\p{L}{0,3}\\d{5,12}|.{0,40}\\S@\\S+\\.\\p{L}{2,}\\S?|(?:\\p{L}{2,}:\\h*+)?\\d{1,4}[-./]\\d{1,2}[-./]\\d{2,4}");

  /** What shows that the words after an answer only explain it, even if they hold symbols. */
  private static final Pattern EXPLAINS =
      Pattern.compile(
          "(?i)[-–—]{1,2}\\h|[(\\[%←]|<-|(?:because|since|as|so|which|this|that|it|by|using|via|through|meaning|i\\.e\\.)\\b");

  private static final Pattern SHORT_WORD = Pattern.compile("\\p{L}\\p{Ll}{1,2}");
  private static final Pattern LETTER = Pattern.compile("\\p{L}");

  /** Words that may join two parts of an answer, or two answers. */
  private static final Set<String> JOINING =
      Set.of(
          "or",
          "and",
          "union",
          "sigma",
          "star",
          "plus",
          "minus",
          "then",
          "not",
          "except",
          "without",
          "but",
          "maybe",
          "alternatively",
          "oder",
          "ou");

  /** Where the alphabet spells every word, this many in a row are still a sentence. */
  private static final int SENTENCE = 4;

  private static final int LONGEST_REMARK = 600;

  private Remarks() {}

  /**
   * Whether it is a title, a name, a sentence or a part's label. It may still speak of the answer.
   */
  public static boolean isRemark(String line, Alphabet alphabet) {
    return isProse(line, alphabet)
        || Matching.matches(line, LABEL)
        || Matching.matches(line, PERSONAL);
  }

  /** Whether it is only what a broken sentence leaves on a line, or a sign for "and so on". */
  public static boolean isPunctuation(String line, Alphabet alphabet) {
    return !line.isEmpty()
        && consistsOf(":,…⋮↓⇓", line)
        && line.chars().noneMatch(alphabet::contains);
  }

  /** Whether words are at least half of it. A word is no run of symbols, and names no sign. */
  public static boolean isProse(String text, Alphabet alphabet) {
    List<String> pieces = pieces(text);
    long words = pieces.stream().filter(piece -> isWord(piece, alphabet)).count();
    boolean sentence =
        !(alphabet.hasLongSymbols() && alphabet.spells(text))
            && pieces.size() >= SENTENCE
            && pieces.stream().allMatch(Matching.whole(WORD))
            && pieces.stream().filter(piece -> piece.length() > 2).count() >= SENTENCE - 1;
    return sentence || (words > 0 && 2 * words >= pieces.size());
  }

  /** The stretches of a line between its words. */
  public static List<Span> betweenWords(String text, Span line, Alphabet alphabet) {
    List<Span> stretches = new ArrayList<>();
    boolean open = false;
    for (Matcher piece = Matching.matcher(text, PIECE).region(line.start(), line.end());
        piece.find(); ) {
      boolean isWord =
          isWord(piece.group(), alphabet)
              || consistsOf("-–—:#", piece.group())
              || piece.group().equals("I");
      if (!isWord) {
        stretches.add(
            new Span(
                open ? stretches.remove(stretches.size() - 1).start() : piece.start(),
                piece.end()));
      }
      open = !isWord;
    }
    return stretches;
  }

  /** Whether a word of it may offer a second answer, or change the meaning of what it stands by. */
  public static boolean qualifies(String text) {
    return pieces(text).stream()
        .anyMatch(piece -> JOINING.contains(Unicode.lowerCase(bare(piece))));
  }

  /**
   * The line less a label such as "(a)", "1b)" or "Q2:". In an expression, "(a)" may be no label.
   */
  public static Span withoutLabel(String text, Span line) {
    Matcher label = Matching.matcher(text, LABEL).region(line.start(), line.end());
    return label.lookingAt() ? new Span(label.end(), line.end()) : line;
  }

  /**
   * The span less the words that end it, as in "0*1 (any zeros first)" or "q1 because it is odd".
   */
  public static Span withoutRemark(String text, Span span, Alphabet alphabet) {
    for (int at = Math.max(span.start() + 1, span.end() - LONGEST_REMARK); at < span.end(); at++) {
      if (Characters.isBlank(text.charAt(at - 1)) && !Characters.isBlank(text.charAt(at))) {
        String rest = text.substring(at, span.end());
        if (onlyExplains(rest, alphabet)) {
          return new Span(span.start(), at).trimmed(text);
        } else if (isWord(pieces(rest).stream().findFirst().orElse(""), alphabet)
            && Matching.matches(rest, "(?s)\\p{Ll}.*")) {
          break; // "0* followed by 1" is one answer, and its last words are no remark
        }
      }
    }
    return span;
  }

  /** Whether it is a word such as "or", so that what follows it is more of the answer. */
  public static boolean joins(String piece) {
    return JOINING.contains(Unicode.lowerCase(bare(piece)));
  }

  private static boolean onlyExplains(String rest, Alphabet alphabet) {
    List<String> pieces = pieces(rest);
    if (pieces.isEmpty() || !isProse(rest, alphabet) || joins(pieces.get(0))) {
      return false;
    } else if (Matching.matcher(rest, EXPLAINS).lookingAt()) {
      // "(0+1) since …" begins with a bracket too, so that must hold words and close at the end.
      return !"([".contains(rest.substring(0, 1)) || closesAtEnd(rest);
    }
    return Character.isLetter(rest.charAt(0))
        && pieces.stream()
            .allMatch(
                piece ->
                    isWord(piece, alphabet)
                        || (Matching.matches(piece, LETTER) && !alphabet.spells(piece)))
        && isWord(pieces.get(0), alphabet);
  }

  private static boolean closesAtEnd(String text) {
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      depth += "([".indexOf(text.charAt(i)) >= 0 ? 1 : ")]".indexOf(text.charAt(i)) >= 0 ? -1 : 0;
      if (depth == 0) {
        return Matching.matches(text.substring(i + 1), "[.,;]?");
      }
    }
    return false;
  }

  /** What stands between blanks, less mere punctuation. */
  private static List<String> pieces(String text) {
    List<String> pieces = new ArrayList<>();
    for (Matcher piece = Matching.matcher(text, PIECE); piece.find(); ) {
      if (!consistsOf("-–—.,:;%←<#", piece.group())) {
        pieces.add(piece.group());
      }
    }
    return pieces;
  }

  private static boolean consistsOf(String characters, String text) {
    int at = 0;
    while (at < text.length() && characters.indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at == text.length();
  }

  private static boolean isWord(String piece, Alphabet alphabet) {
    // One letter is a word only as an ideograph.
    String bare = piece.length() == 1 && piece.charAt(0) < 0x80 ? "" : bare(piece);
    if (bare.isEmpty()
        || (alphabet.hasLongSymbols()
            && (alphabet.spells(bare) || alphabet.spells(Unicode.upperCase(bare))))) {
      return false;
    }
    boolean ideographs = Character.isIdeographic(bare.codePointAt(0));
    boolean foreign =
        bare.codePoints()
                .filter(
                    c ->
                        Character.isLetter(c)
                            && !alphabet.contains(c)
                            && !Spellings.isAnySymbol(c)
                            && (c < 0x80 || !Spellings.isEpsilon(c)))
                .count()
            > (bare.length() > 3 ? 0 : 1);
    return (ideographs || foreign || isShortWord(bare, alphabet))
        && !Spellings.isEpsilon(bare)
        && !Spellings.isEmptySet(bare);
  }

  /** "be" and "an" are words although one of their letters is a symbol. */
  private static boolean isShortWord(String bare, Alphabet alphabet) {
    return Matching.matches(bare, SHORT_WORD)
        && bare.chars()
            .anyMatch(
                c ->
                    c < 0x80
                        && c != 'e'
                        && c != 'u'
                        && !alphabet.contains(Character.toLowerCase(c)));
  }

  private static String bare(String piece) {
    Matcher word = Matching.matcher(piece, WORD);
    return piece.length() < 60 && word.matches() ? word.group(1) : "";
  }
}
