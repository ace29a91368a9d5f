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
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the words and the suffix of a fooling set, from the form or from a proof in prose. */
record FoolingSetReader(Alphabet alphabet) implements AnswerReader<FoolingSetReader.Argument> {
  static final String WORDS = "words";
  static final String SUFFIX = "suffix";

  private static final Map<String, String> LABELS =
      Map.of(
          WORDS, "words?|strings?|prefix(?:es)?|(?:fooling[ -])?set|family",
          SUFFIX, "(?:distinguishing )?(?:suffix(?:es)?|extension)");

  private static final String IS =
      "(?:_\\{?\\w}?)?\\h*+(?::?=|be\\b)\\h*+(?:the (?:string|word|set|language)\\h++)?";
  private static final Pattern FAMILY =
      ProofText.lead(
          "([FSxyu])"
              + IS
              + "|(w)_\\{?\\w}?\\h*+=|(?i:consider|take|(?:words|strings|prefixes|set)(?: is| are|\\h*+=)?)(?!\\p{L})");
  private static final Pattern EXTENSION =
      ProofText.lead(
          "([zw])\\h*+(?::?=|be\\b)|(z)"
              + IS
              + "|(?i:(?:suffix|extension)(?: is|\\h*+=)?|append(?:ing)?|(?:distinguished|separated) by)(?!\\p{L})");
  private static final Pattern LINE_START = ProofText.lead("^");

  private static final Pattern ORDER =
      Pattern.compile("(?<![\\p{L}\\p{N}+-])(\\p{L})\\h*+([<>])\\h*+(\\p{L})(?![\\p{L}+-])");
  private static final Pattern UPPER_BOUND =
      Pattern.compile("[^.]{0,20}?(?<!\\p{L})\\p{L}\\h*+(?:<=?|≤)\\h*+\\d++(?!\\p{L})");
  private static final Pattern LIST = Pattern.compile("^\\h*+,");

  /** A proof with these may be about only some of the words, or about some other language. */
  private static final Pattern OTHER_METHOD =
      Pattern.compile(
          "(?i)closure|closed under|complement|intersect|∩|homomorph|pumping|(?=\\p{L})\\b(?:even|odd|prime|multiple|mod)\\b");

  /**
   * @param suffix absent if the student gave none
   * @param towardsEarlier whether the nth suffix is said to tell the nth word from the earlier ones
   * @param isForm whether both stand under their labels with one letter, as the exercise asks
   */
  record Argument(
      WordFamily words,
      Optional<WordFamily> suffix,
      boolean towardsEarlier,
      boolean isForm,
      PassedOver passedOver) {
    String typed(String between) {
      return "words: "
          + words.word().typed()
          + suffix.map(each -> between + "suffix: " + each.word().typed()).orElse("")
          + (towardsEarlier ? ", which tells each from the earlier words" : "");
    }
  }

  @Override
  public Argument read(String answer, Budget budget) throws UnreadableException {
    ProofText text = new ProofText(answer, alphabet, LABELS, budget);
    Optional<ProofText.Mention> labelledWords = text.labelled(WORDS);
    Optional<ProofText.Mention> labelledSuffix = text.labelled(SUFFIX);
    ProofText.Mention words = labelledWords.isPresent() ? labelledWords.get() : wordsInProse(text);
    Optional<ProofText.Mention> suffix =
        labelledSuffix.isPresent() ? labelledSuffix : suffixInProse(text, words);
    if (suffix.isEmpty() && text.saysMore()) {
      throw ProofText.lacks("suffix");
    }
    requireOneLetter(text, words);
    if (Matching.matcher(text.in(new Span(words.span().end(), words.line().end())), UPPER_BOUND)
        .lookingAt()) {
      throw text.forPerson("finite-set", words.span(), "The words at %s seem to be finitely many.");
    }
    List<String> own = words.family().hasStar() ? List.of() : words.family().letters();
    List<String> suffixLetters = suffix.map(each -> each.family().letters()).orElse(List.of());
    if (suffix.isPresent()) {
      requireOneLetter(text, suffix.get());
      if (suffix.get().family().hasStar()) {
        throw text.forPerson(
            "several-variables",
            suffix.get().span(),
            "The suffix at %s is not one word for each n.");
      }
    }
    String letter = Stream.concat(suffixLetters.stream(), own.stream()).findFirst().orElse("n");
    text.doubt(OTHER_METHOD);
    return new Argument(
        words.family().withLetter(letter),
        suffix.map(ProofText.Mention::family),
        !suffixLetters.isEmpty() && isSaidToBeLarger(letter, text),
        labelledWords.isPresent() && labelledSuffix.isPresent() && own.containsAll(suffixLetters),
        text.passedOver());
  }

  private static void requireOneLetter(ProofText text, ProofText.Mention mention)
      throws UnreadableException {
    List<String> letters = mention.family().letters();
    Span tail = new Span(mention.span().end(), mention.line().end());
    if (letters.size() > 1) {
      throw text.forPerson(
          "several-variables", mention.span(), "The word at %s depends on more than one number.");
    } else if (letters.isEmpty()
        && Matching.matcher(text.in(tail), LIST).find()
        && text.in(tail).length() > 1) {
      throw text.forPerson(
          "unknown-layout",
          mention.span(),
          "The words at %s are listed, and not given by a formula in n.");
    }
  }

  /** A proof names the family, and then two of its members, which are written alike. */
  private static ProofText.Mention wordsInProse(ProofText text) throws UnreadableException {
    List<ProofText.Mention> named = text.after(FAMILY);
    List<ProofText.Mention> mentions = named.isEmpty() ? atLineStarts(text) : named;
    if (mentions.isEmpty()) {
      if (text.lines().equals(text.valuesOf(SUFFIX))) {
        throw new UnreadableException(
            "no-word", Span.NOWHERE, "It gives no words.", "Write them after \"words:\".");
      }
      throw ProofText.lacks("family of words");
    }
    for (ProofText.Mention other : named) {
      if (other.family().letters().size() == 1 && !other.family().isLike(named.get(0).family())) {
        throw text.twoAnswers(other.span());
      }
    }
    return text.whole(mentions.get(0));
  }

  private static Optional<ProofText.Mention> suffixInProse(ProofText text, ProofText.Mention words)
      throws UnreadableException {
    List<ProofText.Mention> mentions = text.after(EXTENSION);
    if (mentions.isEmpty()
        && text.lines().size() == 2
        && words.line().equals(text.lines().get(0))) {
      mentions = atLineStarts(text).stream().filter(m -> !m.line().equals(words.line())).toList();
    }
    for (ProofText.Mention other : mentions) {
      if (!other.family().isLike(mentions.get(0).family()) && !other.equals(mentions.get(0))) {
        throw text.twoAnswers(other.span());
      }
    }
    return mentions.isEmpty() ? Optional.empty() : Optional.of(text.whole(mentions.get(0)));
  }

  private static List<ProofText.Mention> atLineStarts(ProofText text) throws UnreadableException {
    return text.after(LINE_START).stream()
        .filter(mention -> !text.valuesOf(SUFFIX).contains(mention.line()))
        .toList();
  }

  /** In "i &lt; j, and z = b^j", the suffix belongs to the later of the two words. */
  private static boolean isSaidToBeLarger(String letter, ProofText text) {
    return text.find(ORDER, text.lines()).stream()
        .filter(order -> order.group(1).equals(letter) || order.group(3).equals(letter))
        .findFirst()
        .filter(order -> order.group(order.group(2).equals("<") ? 3 : 1).equals(letter))
        .isPresent();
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
