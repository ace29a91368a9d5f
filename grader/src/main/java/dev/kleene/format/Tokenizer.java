package dev.kleene.format;

import dev.kleene.format.MachineToken.Kind;
import dev.kleene.reading.Lines;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.Spellings;
import dev.kleene.text.Characters;
import dev.kleene.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a typed automaton into tokens. */
final class Tokenizer {

  private static final Pattern ARROW = Pattern.compile(Spellings.ARROW);

  private static final Pattern DASH = Pattern.compile("[-=+]{3,}+|[-–—−]++");

  /** A hyphen joins even-odd, but not q-a->p or q-eps->p. */
  private static final Pattern WORD =
      Pattern.compile(
          "[∅⌀]|\\\\?[\\p{L}\\p{N}]"
              + "(?:_\\{\\w++}|[\\p{L}\\p{N}\\p{M}_'′’]|-(?=\\p{L}{2})(?!eps|lambda))*+");

  private static final Pattern QUOTED =
      Pattern.compile("\"((?:[^\"\\n]|\"\"){0,200}+)\"|'([^\\n])'|[“‘]([^”’\\n]{0,200})[”’]");

  private static final Pattern HEADING = Pattern.compile("##(?:(?! {3})[^;\\n])*+");

  private static final Pattern RAISED_STAR = Pattern.compile("\\^(?:\\*|\\{\\*})");

  private static final int DEEPEST_SET = 4;
  private static final int STEPS_FOR_A_TOKEN = 50;

  private final PlainText plain;
  private final String text;
  private final Predicate<String> isSymbol;
  private final Matcher matcher;
  private final int limit;

  private final List<MachineToken> tokens = new ArrayList<>();
  private final StringBuilder gap = new StringBuilder();
  private int at;

  private Tokenizer(PlainText plain, Span range, Predicate<String> isSymbol) {
    this.at = range.start();
    this.limit = range.end();
    this.plain = plain;
    this.text = plain.text();
    this.isSymbol = isSymbol;
    this.matcher = Matching.matcher(text, WORD);
  }

  static List<MachineToken> tokenize(PlainText plain, Span range, Predicate<String> isSymbol) {
    Tokenizer tokenizer = new Tokenizer(plain, range, isSymbol);
    while (tokenizer.at < range.end()) {
      tokenizer.next();
    }
    tokenizer.at = range.end();
    tokenizer.add(Kind.END, "", range.end());
    return tokenizer.tokens;
  }

  private void next() {
    int c = text.codePointAt(at);
    String character = Character.toString(c);
    int after = at + character.length();
    if (c == '\n' || c == '\u2028' || (c == ';' && !isSymbolAfterComma(character))) {
      add(Kind.BREAK, character, after);
    } else if (Characters.isBlank(c)) {
      gap.append(c == '\t' ? '\t' : ' ');
      at = after;
    } else if (endOfLongSymbol() > at) {
      add(Kind.WORD, text.substring(at, endOfLongSymbol()), endOfLongSymbol());
    } else if (afterDecoration(character) > at) {
      at = afterDecoration(character);
    } else if (Character.isLetterOrDigit(c) && sees(WORD)) {
      add(Kind.WORD, matcher.group(), matcher.end()); // the most frequent case comes first
    } else if (sees(ARROW)) {
      add(Kind.ARROW, matcher.group(), matcher.end());
    } else if (sees(DASH)) {
      add(Kind.DASH, matcher.group(), matcher.end());
    } else if (c == '^' && sees(RAISED_STAR) && !isSymbol.test(character)) {
      add(Kind.SIGN, "*", matcher.end());
    } else if (sees(WORD)) {
      add(Kind.WORD, matcher.group(), matcher.end());
    } else if (sees(QUOTED)) {
      String inner = plain.betweenQuotes(new Span(at, matcher.end()));
      add(Kind.QUOTED, inner.replace("\"\"", "\""), matcher.end());
    } else if ((c == '{' || c == '[') && !followsDeltaEquals() && endOfSet() > 0) {
      int end = endOfSet();
      add(Kind.SET, text.substring(at, end), end);
    } else {
      add(Kind.SIGN, "∗★⋆＊".indexOf(c) >= 0 && !isSymbol.test(character) ? "*" : character, after);
    }
  }

  /** A symbol such as [0,1] is one token, unless it only begins a longer word. */
  private int endOfLongSymbol() {
    int end = at + plain.alphabet().longSymbolAt(text, at);
    return end == at || end > limit || (sees(WORD) && matcher.end() >= end) ? at : end;
  }

  private boolean isSymbolAfterComma(String character) {
    return !tokens.isEmpty() && last().is(",") && isSymbol.test(character);
  }

  /** The braces of δ = {(q0, a, q1), …} hold moves, not names. */
  private boolean followsDeltaEquals() {
    return tokens.size() > 1 && last().is("=") && tokens.get(tokens.size() - 2).isWord(Heads.DELTA);
  }

  /** Past a bullet, or the number or heading that begins a line. */
  private int afterDecoration(String character) {
    if (Lines.isBullet(character.charAt(0)) && !isSymbol.test(character)) {
      return at + 1;
    }
    boolean startsLine = tokens.isEmpty() || last().endsLine();
    return !startsLine ? at : sees(HEADING) ? matcher.end() : Lines.afterNumber(text, at);
  }

  /** Just past the bracket that closes the one here, or 0 if they hold more than names. */
  private int endOfSet() {
    int depth = 0;
    for (int i = at; i < limit && depth <= DEEPEST_SET; i++) {
      char c = text.charAt(i);
      if ("\n>→=".indexOf(c) >= 0) {
        return 0;
      }
      depth += c == '{' || c == '[' ? 1 : c == '}' || c == ']' ? -1 : 0;
      if (depth == 0) {
        return i + 1;
      }
    }
    return 0;
  }

  private boolean sees(Pattern pattern) {
    return matcher.usePattern(pattern).region(at, limit).lookingAt();
  }

  private MachineToken last() {
    return tokens.get(tokens.size() - 1);
  }

  private void add(Kind kind, String content, int end) {
    plain.budget().spend(STEPS_FOR_A_TOKEN);
    tokens.add(new MachineToken(kind, content, new Span(at, end), gap.toString()));
    gap.setLength(0);

    at = end;
  }
}
