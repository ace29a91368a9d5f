package dev.kleene.sets;

import dev.kleene.arithmetic.Condition;
import dev.kleene.arithmetic.Linear;
import dev.kleene.automata.Word;
import dev.kleene.reading.Matching;
import dev.kleene.reading.Spellings;
import dev.kleene.text.Characters;
import dev.kleene.text.English;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads a word with exponents: a^p b^(p+1), 0^{2n}1^n, (ab)ⁿc. */
final class FactorParser {
  private static final int MOST_FACTORS = 200;
  private static final int LONGEST_BASE = 1000;
  private static final String WORD_VARIABLES = "stuvwxyz";
  private static final Pattern STAR = Pattern.compile("\\*\\d+");

  private final FormulaCursor in;
  private final SumParser sums;
  private final boolean inSet;
  private final Set<String> wordVariables = new LinkedHashSet<>();
  private int stars;

  /** Only the form of a set may hold a variable that stands for a word. */
  FactorParser(FormulaCursor in, boolean inSet) {
    this.in = in;
    this.sums = new SumParser(in, null);
    this.inSet = inSet;
  }

  /** Whether this variable was made for a star. */
  static boolean isStar(String variable) {
    return Matching.matches(variable, STAR);
  }

  Set<String> wordVariables() {
    return wordVariables;
  }

  /** Reads as far as the word goes, and stops before any prose. */
  List<Factor> factors() throws UnreadableException {
    List<Factor> factors = new ArrayList<>();
    int first = in.at;
    for (int count = 1; ; count++) {
      int before = in.at;
      in.at = in.afterBlanks(before);
      if (in.at > first && "·⋅∘".indexOf(in.peek()) >= 0 && !in.isSymbol(in.at)) {
        in.at = in.afterBlanks(in.at + 1);
      } else if (in.at > first && in.raw(before) == '.' && !in.alphabet.contains('.')) {
        in.at++; // with a blank after it, it is a full stop
      }
      if (!seesFactor(in.at > before || before == first)) {
        in.at = before;
        return factors;
      }
      factors.addAll(power());
      if (Math.max(count, factors.size()) > MOST_FACTORS) { // an ε adds no factor
        throw tooLong(first);
      }
    }
  }

  /** After a blank, "and" and "(which is in L)" begin with a symbol or a bracket too. */
  private boolean seesFactor(boolean afterBlank) {
    int at = in.at;
    while (in.sign(at) == '(' && !in.alphabet.contains('(') && at < in.at + MOST_FACTORS) {
      at = in.afterBlanks(at + 1);
    }
    int stop = in.afterSymbols(at);
    int letters = stop;
    while (in.isLetter(letters) && !in.isRaised(letters)) {
      letters++;
    }
    if (letters == stop) {
      return stop > at || (at > in.at && !afterBlank) || (in.isDigit(at) && in.isPower(at + 1));
    }
    return inSet
        || (!afterBlank && at > in.at)
        || Spellings.isEpsilon(in.plain.text().substring(at, letters))
        || (letters == stop + 1 && (in.isPower(letters) || !afterBlank));
  }

  private List<Factor> power() throws UnreadableException {
    int start = in.at;
    int stop = in.afterSymbols(start);
    List<Factor> factors = new ArrayList<>();
    List<Factor> base;
    if (stop > start) {
      Word word = symbols(stop);
      int last = seesExponent() ? word.length() - 1 : 0;
      factors.addAll(PowerWord.of(word.factor(0, last)).segments());
      base = List.copyOf(PowerWord.of(word.factor(last, word.length())).segments());
    } else if (in.take("(")) {
      int opener = in.open();
      base = factors();
      if (in.sees("+", "|", "∪")) {
        throw in.notLinear(in.afterBlanks(in.at), "A union");
      }
      in.close(opener, ")");
    } else {
      base = letter();
    }
    factors.addAll(seesExponent() ? raised(base, exponent(), start) : base);
    return factors;
  }

  private Word symbols(int stop) throws UnreadableException {
    int start = in.at;
    String text = in.plain.text().substring(start, stop);
    String name = in.alphabet.contains('\\') ? text : text.replace("\\", "");
    in.at = stop;
    if (!in.alphabet.spells(name)) {
      throw foreign(start, English.quoted(name));
    }
    return in.alphabet.word(name);
  }

  /** ε, a variable that stands for a word, or a fault. */
  private List<Factor> letter() throws UnreadableException {
    int start = in.at;
    String letter = String.valueOf(in.peek());
    if (in.take(Spellings.EPSILON_WORDS.toArray(String[]::new))) {
      return List.of();
    }
    in.at++;
    if (Spellings.isEpsilon(letter)) {
      return List.of();
    } else if (inSet && Spellings.isAnySymbol(letter) && in.take("*", "^*")) {
      return List.of(new Factor.AnyWord("*" + stars++));
    } else if (!inSet || !WORD_VARIABLES.contains(letter)) {
      throw foreign(start, Characters.show(in.raw(start)));
    } else if (!wordVariables.add(letter) || seesExponent()) {
      throw in.notLinear(start, "A word that is repeated or reversed");
    }
    return List.of(new Factor.AnyWord(letter));
  }

  private boolean seesExponent() {
    return in.isRaised(in.at) || in.sees("^") || (in.peek() == '*' && !in.alphabet.contains('*'));
  }

  private Linear exponent() throws UnreadableException {
    boolean isPlus = in.sees("^+", "^{+}") && !in.isRaised(in.at);
    if (in.take("*", "^*", "^{*}", "^+", "^{+}")) {
      String star = "*" + stars++;
      in.letters.add(star);
      in.assumed.add(Condition.atMost(Linear.of(isPlus ? 1 : 0), Linear.of(star)));
      return Linear.of(star);
    }
    Linear exponent = in.take("^") ? sums.exponent() : sums.raised();
    in.assumed.add(Condition.atMost(Linear.ZERO, exponent));
    return exponent;
  }

  private List<Factor> raised(List<Factor> base, Linear exponent, int start)
      throws UnreadableException {
    if (exponent.isConstant() && exponent.constant() < 0) {
      throw in.fault(
          "negative-exponent", start, "The exponent of the power at %s is negative.", "");
    } else if (base.stream().anyMatch(Factor.AnyWord.class::isInstance)) {
      throw in.notLinear(start, "A word that is repeated or reversed");
    }
    PowerWord word = new PowerWord(in.alphabet, base.stream().map(Segment.class::cast).toList());
    if (word.segments().isEmpty()) {
      return List.of();
    } else if (word.isConstant() && word.length().constant() <= LONGEST_BASE) {
      return List.of(Segment.power(word.spelled(), exponent));
    } else if (!word.isConstant() && !exponent.isConstant()) {
      throw in.notLinear(start, "A variable power of a variable power");
    } else if (word.isConstant()
        || exponent.constant() > MOST_FACTORS
        || word.length().coefficients().values().stream().anyMatch(c -> c > SumParser.LARGEST)) {
      throw tooLong(start);
    }
    return List.copyOf(word.repeated((int) exponent.constant()).segments());
  }

  private UnreadableException foreign(int start, String shown) {
    return in.fault(
        "symbol-outside-the-alphabet",
        start,
        "The " + shown + " at %s is not in the alphabet " + in.alphabet + ".",
        "Write an exponent after ^, as in " + in.alphabet.name(0) + "^n.");
  }

  private UnreadableException tooLong(int start) {
    return new UnreadableException(
        in.fault("too-large", start, "The word at %s is too long to reason about.", "")
            .diagnostic()
            .forPerson());
  }
}
