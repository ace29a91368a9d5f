package dev.kleene.format;

import dev.kleene.format.MachineToken.Kind;
import dev.kleene.reading.Matching;
import dev.kleene.text.Unicode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The words that begin a line which is not a move. */
@SuppressWarnings("ImmutableEnumChecker") // the sets come from Set.of
enum Keyword {
  START(
      Set.of("start", "starting", "initial", "init"),
      Set.of("q0", "q_0", "q_{0}", "q₀", "q0'", "q_0'", "q0′", "s", "s0")),
  ACCEPT(
      Set.of("accept", "accepts", "accepting", "accepted", "acceptance", "final", "finals"),
      Set.of("f", "f'", "f′", "f’", "f_d", "f_{d}")),
  STATES(Set.of("states"), Set.of("q", "q'", "q′", "q’", "q_d", "q_{d}")),
  ALPHABET(Set.of("alphabet", "sigma", "σ", "symbols", "inputs"), Set.of("∑")),
  OUTPUT(Set.of("output", "outputs", "out"), Set.of()),
  /** A title, which says nothing. */
  HEADING(
      Set.of(
          "transition",
          "transitions",
          "moves",
          "table",
          "δ",
          "δ'",
          "δ_d",
          "delta",
          "dfa",
          "nfa",
          "moore",
          "mealy",
          "automaton",
          "answer"),
      Set.of());

  static final Set<String> NOUNS = Set.of("state", "states", "function", "table", "machine");
  static final Set<String> VERBS = Set.of("is", "are");

  private static final Set<String> DENIALS =
      Set.of(
          "not",
          "non",
          "no",
          "never",
          "without",
          "wrong",
          "reject",
          "rejecting",
          "dead",
          "trap",
          "t",
          "instead");

  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]++");
  private static final Pattern OUTPUT_FUNCTION = Pattern.compile("[λω].{0,5}|lambda");

  /** What a keyword's phrase may begin with. Nearly every token is none of these. */
  private static final Set<String> OPENINGS =
      Stream.concat(
              Stream.of("the", "set"),
              Stream.of(values())
                  .flatMap(each -> Stream.concat(each.words.stream(), each.letters.stream())))
          .collect(Collectors.toUnmodifiableSet());

  private final Set<String> words;

  /** The letters of the five-tuple. States have such names too, so an equals sign must follow. */
  private final Set<String> letters;

  Keyword(Set<String> words, Set<String> letters) {
    this.words = words;
    this.letters = letters;
  }

  /** Takes a keyword and its colon. At the start of a line the colon may be left out. */
  static @Nullable Keyword take(Cursor in, boolean needsColon) {
    if (!OPENINGS.contains(in.peek().lower())) {
      return null;
    }
    for (Keyword keyword : values()) {
      if (in.attempt(() -> keyword.takeFrom(in, needsColon) ? keyword : null) != null) {
        return keyword;
      }
    }
    return null;
  }

  boolean isWord(MachineToken token) {
    return token.isWord(words);
  }

  /** Whether one of its words stands anywhere in the text. */
  boolean isIn(String text) {
    return !Collections.disjoint(words, wordsOf(text))
        || (this == OUTPUT && Matching.matches(text, OUTPUT_FUNCTION));
  }

  /** Whether the text may say the opposite, as "non-final" and "don't accept" do. */
  static boolean isDenied(String text) {
    return !Collections.disjoint(DENIALS, wordsOf(text));
  }

  static List<String> wordsOf(String text) {
    List<String> words = new ArrayList<>();
    for (Matcher word = Matching.matcher(Unicode.lowerCase(text), WORD); word.find(); ) {
      words.add(word.group());
    }
    return words;
  }

  @SuppressWarnings("AlreadyChecked") // the cursor has moved between the two calls
  private boolean takeFrom(Cursor in, boolean needsColon) {
    in.takeIf(
        in.peek().isWord(Set.of("the"))
            && (isWord(in.peek(1)) || in.peek(1).isWord(Set.of("set"))));
    if (in.peek().isWord(Set.of("set")) && in.peek(1).isWord(Set.of("of"))) {
      in.reset(in.position() + 2);
    }
    if (isLetter(in.peek()) && in.peek(1).is("=")) {
      in.reset(in.position() + 2);
      return true;
    } else if (!in.takeWord(words)) {
      return false;
    } else if (in.peek().is("/") && isWord(in.peek(1))) {
      in.reset(in.position() + 2);
    }
    in.takeWord(NOUNS);
    int bare = in.position();
    skipApposition(in);
    if (in.take(":") || in.take("=") || in.takeWord(VERBS)) {
      in.take(":");
      in.reset(
          in.position()
              + (isLetter(in.peek()) && in.peek(1).is("=") ? 2 : 0)); // as in "start: q0 = A"
      return true;
    }
    in.reset(bare);
    if (this == OUTPUT) {
      return in.sees(() -> in.name() != null && (in.take("=") || in.take(":")) ? this : null);
    } else if (this == HEADING) {
      return !needsColon && in.peek().endsLine();
    }
    return !needsColon && (in.peek().isName() || (this == START && in.take(Kind.ARROW)));
  }

  private boolean isLetter(MachineToken token) {
    return letters.contains(token.lower());
  }

  /** What may stand before the colon: "(s)", "(F)", "F" or "of the DFA". */
  private void skipApposition(Cursor in) {
    if (in.peek().is("(") && in.peek(2).is(")")) {
      in.reset(in.position() + 3);
    } else if (in.takeWord(Set.of("of", "in", "for"))) {
      in.takeWord(Set.of("the", "my", "this"));
      in.takeWord(Set.of("new", "resulting", "minimal", "minimized"));
      in.takeWord(Set.of("dfa", "automaton", "machine"));
    } else {
      in.takeIf(
          (isLetter(in.peek()) && (in.peek(1).is("=") || in.peek(1).is(":")))
              || in.peek().isWord(Set.of("set", "δ", "σ")));
    }
  }
}
