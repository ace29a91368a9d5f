package dev.kleene.kinds.nonregular;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Budget;
import dev.kleene.kind.AnswerReader;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PassedOver;
import dev.kleene.sets.WordFamily;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the word and the counts of a pumping argument, from the form or from a proof in prose. */
record PumpingReader(Alphabet alphabet) implements AnswerReader<PumpingReader.Argument> {
  static final String WORD = "word";

  private static final Map<String, String> LABELS =
      Map.of(
          WORD,
          "word|string",
          PumpCounts.LABEL,
          "pump(?:s|ing|ed)?(?: counts?| times)?|counts?|(?<![\\p{L}\\p{N},=≥>] )i");

  /** The split's own name may stand between, and is no word: "s = xyz = …", but not "s = xy²z". */
  private static final String IS =
      "\\h*+(?::?=|(?:to )?be\\b|as\\b|is\\b)\\h*+(?:(?:xyz|uvw)\\h*+=\\h*+|the (?:string|word)\\h++)?+(?!x\\h?y|u\\h?v)";

  private static final Pattern NAMED = ProofText.lead("([swSWω])" + IS);
  private static final Pattern NAMED_Z = ProofText.lead("(z)" + IS);
  private static final Pattern CHOSEN =
      ProofText.lead(
          "([zxut])"
              + IS
              + "|(?i:choose|chose|take|pick|consider|select|use|(?:string|word)(?: is| be|\\h*+=)?)(?!\\p{L})(?!\\h*+(?:x\\h?y|u\\h?v|[yv]))");
  private static final Pattern LINE_START = ProofText.lead("^(?![{xyuv])");

  /** Where the split is uvw, the word is z, and w is only its end. */
  private static final Pattern SPLIT_AS_UVW = Pattern.compile("(?<!\\p{L})u\\h?v(?:\\h?w|\\^)");

  private static final Pattern MIDDLE = Pattern.compile("(?<![\\p{L}|])y\\h*+=\\h*+([^\\s,]++)");

  private static final Pattern LENGTH =
      Pattern.compile(
          "(?<!\\p{L})(\\p{L}) (?:be|is|denote) (?:the|its|a) pumping|pumping (?:length|constant),? (?:is |be )?([kmnpqN])(?!\\p{L})"
              + "|(?:xy|uv)\\h?[|∣]\\h*+(?:≤|<=)\\h*+(\\p{L})(?!\\p{L})|(?<![\\p{L}.])(p)(?![\\p{L}.])");

  /** A proof with these may pump some other language, or not pump at all. */
  private static final Pattern OTHER_METHOD =
      Pattern.compile(
          "(?i)closure|closed under|complement|intersect|∩|homomorph|nerode|fooling|demon\\b");

  /**
   * @param counts none if the student gave none
   * @param fixesSplit whether the prose takes one y of its own choice, a common misreading of the
   *     lemma
   */
  record Argument(
      WordFamily word, List<Integer> counts, boolean fixesSplit, PassedOver passedOver) {
    Argument(WordFamily word, List<Integer> counts) {
      this(word, counts, false, PassedOver.NOTHING);
    }

    String typed(String between) {
      String list = counts.stream().map(String::valueOf).collect(Collectors.joining(", "));
      return "word: " + word.word().typed() + (counts.isEmpty() ? "" : between + "pump: " + list);
    }
  }

  @Override
  public Argument read(String answer, Budget budget) throws UnreadableException {
    ProofText text = new ProofText(answer, alphabet, LABELS, budget);
    Optional<ProofText.Mention> labelled = text.labelled(WORD);
    ProofText.Mention word = labelled.isPresent() ? labelled.get() : inProse(text);
    List<String> letters = word.family().letters();
    if (word.family().hasStar() || letters.size() > 1) {
      throw text.forPerson(
          "several-variables",
          word.span(),
          "The word at %s depends on more than the pumping length.");
    }
    String letter = letters.isEmpty() ? "p" : letters.get(0);
    List<String> declared = declaredLengths(text);
    if (!letters.isEmpty() && !declared.isEmpty() && !declared.contains(letter)) {
      throw text.forPerson(
          "several-variables",
          word.span(),
          "The word at %s has "
              + letter
              + " in it, but the pumping length seems to be "
              + declared.get(0)
              + ".");
    }
    List<Integer> counts = PumpCounts.in(text, letter);
    if (counts.isEmpty() && text.saysMore()) {
      throw ProofText.lacks("number of times to pump");
    }
    text.doubt(OTHER_METHOD);
    return new Argument(word.family(), counts, fixesSplit(text, letter), text.passedOver());
  }

  private boolean fixesSplit(ProofText text, String letter) {
    List<MatchResult> middles = text.find(MIDDLE, text.lines());
    Pattern exponent = Pattern.compile("\\^[{(]?(?:\\d|" + letter + "|[+-]\\d)++[)}]?|\\.$");
    return !middles.isEmpty()
        && middles.stream()
            .map(middle -> Matching.matcher(middle.group(1), exponent).replaceAll(""))
            .allMatch(alphabet::spells);
  }

  /** A word with the usual name counts before one that is only chosen, or only stands there. */
  private static ProofText.Mention inProse(ProofText text) throws UnreadableException {
    Pattern named = text.find(SPLIT_AS_UVW, text.lines()).isEmpty() ? NAMED : NAMED_Z;
    for (Pattern lead : List.of(named, CHOSEN, LINE_START)) {
      List<ProofText.Mention> mentions = text.after(lead);
      if (!mentions.isEmpty()) {
        ProofText.Mention first = mentions.get(0);
        for (ProofText.Mention other : mentions) {
          boolean differs =
              other.family().letters().size() == 1 && !other.family().isLike(first.family());
          if (differs && other.name().equals(first.name())) {
            throw text.twoAnswers(other.span());
          }
        }
        if (!lead.equals(named)
            && !first.name().isEmpty()
            && !text.find(MIDDLE, text.lines()).isEmpty()) {
          text.doubt(first.span()); // it may be a piece of the split, and not the word
        }
        return text.whole(first);
      }
    }
    if (text.lines().equals(text.valuesOf(PumpCounts.LABEL))) {
      throw new UnreadableException(
          "no-word", Span.NOWHERE, "It gives no word.", "Write it after \"word:\".");
    }
    throw ProofText.lacks("word that depends on the pumping length");
  }

  /** A p that stands alone counts only if no letter is named as the pumping length. */
  private static List<String> declaredLengths(ProofText text) {
    List<MatchResult> found = text.find(LENGTH, text.lines());
    List<String> named =
        found.stream()
            .flatMap(match -> Stream.of(match.group(1), match.group(2), match.group(3)))
            .filter(Objects::nonNull)
            .toList();
    return named.isEmpty() && !found.isEmpty() ? List.of("p") : named;
  }

  @Override
  public PassedOver passedOver(Argument answer) {
    return answer.passedOver();
  }

  @Override
  public boolean isBlankForm(String answer, Budget budget) {
    return new ProofText(answer, alphabet, LABELS, budget).isBlank();
  }

  @Override
  public String readAs(String answer, Budget budget) throws UnreadableException {
    return isBlankForm(answer, budget) ? "" : read(answer, budget).typed("; ");
  }
}
