package dev.kleene.kinds.nonregular;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Budget;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PassedOver;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.Wrapping;
import dev.kleene.sets.WordFamily;
import dev.kleene.text.Diagnostic;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A proof as a student wrote it: labelled lines, prose, or both. Readers take its facts out of it,
 * and it keeps track of what they have left.
 */
final class ProofText {
  private static final String QUOTE = "[{\"“'‘]?\\h*+";

  /** What may stand between a label and its word: "let s = xyz = ", "F = {". */
  private static final Pattern INTRODUCTION =
      Pattern.compile(
          "(?i)\\h*+(?:(?:let|take|choose|pick|consider|use|the|string|word|set|we|be|is)\\h++"
              + "|(?:xyz|uvw|\\p{L}(?:_\\{?\\w}?)?)\\h*+(?::?=|be\\b)\\h*+){0,8}"
              + QUOTE);

  /** What may follow a word: the end, punctuation, a sign that begins a claim, or prose. */
  private static final Pattern AFTER_WORD =
      Pattern.compile(
          "\\h*+(?:$|[,.:)}\\]\"”'’∈∉|∣=→⇒—∎□]|[-–]++[>\\h]++(?!\\d))"
              + "|\\h++(?:a\\h\\p{L}{4}|[(\\[]|\\p{L}{2}|\\p{L}\\h*+[=:∈≥>]|\\\\)");

  /** What joins a word to a second one. */
  private static final Pattern JOINT =
      Pattern.compile(
          "(?i)[}\"”]?\\h*+[,(]?\\h*+(?:(?:or|and|maybe|else|alternatively|then|plus|followed by|concatenated with)\\h++){0,2}"
              + "(?:(?<=or )\\p{L}\\h*+=\\h*+)?"
              + QUOTE);

  /** The a of "a word" is no symbol. */
  private static final Pattern ARTICLE =
      Pattern.compile("\\ha\\h(?:word|string|member|long|valid|contradiction)");

  private static final int LONGEST_WORD = 200;
  private static final Pattern SENTENCE = Pattern.compile("\\S.*?(?:[.?](?=\\h)|$)");
  private static final Pattern TWO_LETTERS = Pattern.compile("\\p{L}{2}");

  /** A word, the letter that it was named by if any, and its line. */
  record Mention(String name, WordFamily family, Span span, Span line) {}

  private final PlainText plain;

  /** The text less the condition of each set, whose letters mean something else. */
  private final String prose;

  private final LabelledLines lines;
  private final List<Span> used = new ArrayList<>();
  private final List<Span> doubts = new ArrayList<>();

  /**
   * @param labels for each label of the form, a pattern of its spellings
   */
  ProofText(String answer, Alphabet alphabet, Map<String, String> labels, Budget budget) {
    this.plain = PlainText.of(answer, alphabet, budget);
    this.prose = LabelledLines.withoutConditions(plain.text());
    this.lines = new LabelledLines(plain, prose, labels);
  }

  /** Whether it holds labels alone. */
  boolean isBlank() {
    return lines().isEmpty();
  }

  /** Whether any line goes on after what was taken from it. */
  boolean saysMore() {
    BitSet isUsed = places(used);
    return lines().stream()
        .map(
            line ->
                new Span(
                    Math.max(line.start(), isUsed.previousSetBit(line.end() - 1) + 1), line.end()))
        .anyMatch(rest -> rest.in(prose).chars().anyMatch(Character::isLetterOrDigit));
  }

  List<Span> valuesOf(String label) {
    return lines.valuesOf(label);
  }

  List<Span> lines() {
    return lines.all();
  }

  String in(Span span) {
    return span.in(plain.text());
  }

  /** The matches in these lines, outside the conditions of sets. */
  List<MatchResult> find(Pattern pattern, List<Span> ranges) {
    Matcher matcher = Matching.matcher(prose, pattern);
    List<MatchResult> found = new ArrayList<>();
    for (Span range : ranges) {
      matcher.region(range.start(), range.end()).results().forEach(found::add);
    }
    return found;
  }

  /** The word under a label, if the label has a value. */
  Optional<Mention> labelled(String label) throws UnreadableException {
    List<Mention> mentions = new ArrayList<>();
    for (Span value : valuesOf(label)) {
      Matcher introduction =
          Matching.matcher(prose, INTRODUCTION).region(value.start(), value.end());
      int start = introduction.lookingAt() ? introduction.end() : value.start();
      Optional<Mention> mention = mentionAt("", start, value);
      if (mention.isEmpty()) {
        throw forPerson(
            "unknown-layout",
            value,
            "The text at %s is not a word with exponents, such as " + example());
      }
      mentions.add(whole(mention.get()));
      if (mentions.size() > 1 && !mentions.get(0).family().isLike(mention.get().family())) {
        throw twoAnswers(mention.get().span());
      }
    }
    return mentions.stream().findFirst();
  }

  /**
   * The words with a variable that follow a lead such as "s =", in order. The lead's first group
   * that matched is the name. One that cannot be read is passed over, unless it comes first.
   */
  List<Mention> after(Pattern lead) throws UnreadableException {
    List<Mention> mentions = new ArrayList<>();
    Matcher found = Matching.matcher(prose, lead);
    for (Span line : lines()) {
      for (found.region(line.start(), line.end()); found.find(); ) {
        String name = found.groupCount() > 0 ? Objects.toString(found.group(1), "") : "";
        try {
          Optional<Mention> mention = mentionAt(name, found.end(), line);
          mention.filter(m -> !m.family().letters().isEmpty()).ifPresent(mentions::add);
          if (mention.isPresent()) {
            found.region(mention.get().span().end(), line.end()).useAnchoringBounds(false);
          }
        } catch (UnreadableException e) {
          if (mentions.isEmpty()) {
            throw name.isEmpty() ? new UnreadableException(e.diagnostic().forPerson()) : e;
          }
          doubts.add(new Span(found.start(), found.end()));
          break;
        }
      }
      found.useAnchoringBounds(true);
    }
    return mentions;
  }

  /** The pattern of a lead, less the brace or quote that may end it. */
  static Pattern lead(String pattern) {
    return Pattern.compile("(?<![\\p{L}\\p{N}^_|])(?:" + pattern + ")\\h*+" + QUOTE);
  }

  private Optional<Mention> mentionAt(String name, int start, Span line)
      throws UnreadableException {
    Matcher article =
        Matching.matcher(prose, ARTICLE).region(start, Math.min(line.end(), start + LONGEST_WORD));
    return WordFamily.read(plain, new Span(start, article.find() ? article.start() : line.end()))
        .map(word -> new Mention(name, word.family(), word.span(), line));
  }

  /** Takes a word as part of the answer, once it is clear that no more of it follows. */
  Mention whole(Mention mention) throws UnreadableException {
    Span tail = new Span(mention.span().end(), mention.line().end());
    Matcher after = Matching.matcher(plain.text(), JOINT).region(tail.start(), tail.end());
    if (after.lookingAt() && offersAnother(mention, after.end())) {
      throw twoAnswers(new Span(after.end(), tail.end()));
    } else if (in(tail).startsWith("*") || in(tail).startsWith("{")) {
      throw forPerson("unknown-layout", tail, "The exponent at %s is not written with ^.");
    } else if (!after.usePattern(AFTER_WORD).region(tail.start(), tail.end()).lookingAt()) {
      throw new UnreadableException(
          plain.fault(
              "unexpected-character",
              tail.trimmed(plain.text()),
              "The word cannot go on as it does at %s.",
              "Write it with the symbols of "
                  + plain.alphabet()
                  + " and exponents, such as "
                  + example()));
    }
    use(mention.span());
    return mention;
  }

  private boolean offersAnother(Mention mention, int start) {
    try {
      return mentionAt("", start, mention.line())
          .filter(next -> next.family().letters().size() == 1)
          .filter(next -> !next.family().isLike(mention.family()))
          .isPresent();
    } catch (UnreadableException e) {
      return e.diagnostic().needsPerson();
    }
  }

  private String example() {
    return plain.alphabet().name(0) + "^(n+1).";
  }

  void use(Span span) {
    used.add(span);
  }

  /** The sentence around this place may change what the answer means. */
  void doubt(Span span) {
    doubts.add(span);
  }

  /** Doubts every sentence that has a match, even in the condition of a set that was taken. */
  void doubt(Pattern pattern) {
    Matcher matcher = Matching.matcher(plain.text(), pattern);
    for (Span line : lines()) {
      matcher
          .region(line.start(), line.end())
          .results()
          .forEach(match -> doubt(new Span(match.start(), match.end())));
    }
  }

  /** The sentences that gave no fact, and the words that follow a labelled one. */
  PassedOver passedOver() {
    BitSet isUsed = places(used);
    BitSet isDoubted = places(doubts);
    Set<Span> labelled = lines.labelled();
    List<Span> remarks = new ArrayList<>();
    List<Span> unread = new ArrayList<>();
    Matcher sentences = Matching.matcher(plain.text(), SENTENCE);
    for (Span line : lines()) {
      for (sentences.region(line.start(), line.end()); sentences.find(); ) {
        Span sentence = new Span(sentences.start(), sentences.end());
        Span rest = new Span(isUsed.previousSetBit(sentence.end() - 1) + 1, sentence.end());
        if (isDoubted.previousSetBit(sentence.end() - 1) >= sentence.start()) {
          unread.add(sentence);
        } else if (rest.start() <= sentence.start()) {
          (isWordAlone(sentence) ? unread : remarks).add(sentence);
        } else if (labelled.contains(line)
            && Matching.matcher(rest.in(prose), TWO_LETTERS).find()) {
          remarks.add(rest);
        }
      }
    }
    return PassedOver.of(plain, remarks, unread);
  }

  /** It may be the rest of a word that went over the end of a line. */
  private boolean isWordAlone(Span sentence) {
    Span bare = Wrapping.withoutStop(plain.text(), sentence, plain.alphabet());
    try {
      return WordFamily.read(plain, bare)
          .filter(word -> word.span().equals(bare) && word.family().letters().size() == 1)
          .isPresent();
    } catch (UnreadableException e) {
      return false;
    }
  }

  private static BitSet places(List<Span> spans) {
    BitSet places = new BitSet();
    spans.forEach(span -> places.set(span.start(), span.end()));
    return places;
  }

  UnreadableException twoAnswers(Span second) {
    return forPerson("two-answers", second, "It gives more than one word (%s).");
  }

  UnreadableException slip(String code, Span span, String template, String hint) {
    return new UnreadableException(plain.fault(code, span, template, hint));
  }

  UnreadableException forPerson(String code, Span span, String template) {
    return new UnreadableException(plain.fault(code, span, template, "").forPerson());
  }

  /** For a proof in which one of the two facts was not found. */
  static UnreadableException lacks(String fact) {
    String problem = "It may be a proof of another sort: Kleene finds no " + fact + " in it.";
    return new UnreadableException(
        new Diagnostic("another-method", Span.NOWHERE, problem, "").forPerson());
  }
}
