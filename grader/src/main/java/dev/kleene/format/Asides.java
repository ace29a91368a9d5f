package dev.kleene.format;

import dev.kleene.format.Draft.Aside;
import dev.kleene.format.MachineToken.Kind;
import dev.kleene.format.tools.ToolFiles;
import dev.kleene.reading.Grid;
import dev.kleene.reading.Grid.Divider;
import dev.kleene.reading.Matching;
import dev.kleene.reading.Spellings;
import dev.kleene.text.Diagnostic;
import dev.kleene.text.Span;
import dev.kleene.text.Unicode;
import dev.kleene.text.UnreadableException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Sorts what the parser set aside into remarks, which cost nothing; slips, which look like a move
 * and are none; and what may say something of the machine, and so is for a person.
 */
final class Asides {
  private static final String FORMS =
      "Write a move as \"q0, a -> q1\", and name states as in \"start: q0\" and \"accept: q1, q2\".";
  private static final Pattern LEFT_OF_FORM = Pattern.compile("output \\S+ =|\\S+, \\S{1,5}/ ?->");
  private static final Pattern PICTURE =
      Pattern.compile(
          "(?is).*(?:!\\[.*]\\(|\\\\includegraphics|<img\\b|https?://|\\.(?:png|jpe?g|pdf|svg)\\b).*");

  /** A run of the machine on a word. */
  private static final Pattern RUN = Pattern.compile("(?s).*(?:⊢|δ\\h?[*^\u0302]).*");

  /** The strokes of a diagram that is drawn in characters. */
  private static final Pattern DRAWING = Pattern.compile("[─━═]{2}|\\)\\h?-{3}");

  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final Pattern LONG_WORD = Pattern.compile("\\p{L}\\p{Ll}{2,}");
  private static final Pattern ARTICLE = Pattern.compile("[aAI]");
  private static final Pattern NUMBERED_NAME = Pattern.compile("\\p{L}\\d+");
  private static final Pattern EQUATION = Pattern.compile("(?s)[δd]?\\(\\w+,.*=.*");
  private static final Pattern SIDE_NOTE = Pattern.compile("\\(.*\\)|[✓✔∎□■]");
  private static final Pattern DEFINITION = Pattern.compile("(?s)\\p{L}\\S{0,5} ?=.*");
  private static final Pattern MOVE_BEFORE_BAR = Pattern.compile("(?s)[^|]*\\w\\h*(?:->|→|=).*");

  private enum Sort {
    REMARK,
    UNREAD,
    SLIP
  }

  /** How many tokens of each sort a piece of text has. */
  private record Census(int states, int symbols, int words, int arrows, int tokens) {}

  private final Draft draft;
  private final Cursor in;
  private final Set<String> states;

  private Asides(Draft draft, Cursor in) {
    this.draft = draft;
    this.in = in;
    this.states = draft.mentionedStates();
  }

  /** Adds each aside of the draft to its remarks, its unread lines or its faults. */
  static void judge(Draft draft, Cursor in) throws UnreadableException {
    if (draft.asides.isEmpty() && draft.hints.isEmpty()) {
      return;
    }
    Asides asides = new Asides(draft, in);
    List<Sort> sorts = draft.asides.stream().map(asides::sort).toList();
    int slips = Collections.frequency(sorts, Sort.SLIP);
    boolean mostly = slips > 2 && slips > draft.arrows.size();
    if (!draft.hasMoves()
        && (draft.starts.isEmpty() || slips != 1 || sorts.contains(Sort.UNREAD))) {
      asides.refuseUnknownLayout();
    }
    for (Span hint : draft.hints) {
      Census census = asides.census(hint);
      boolean mayMatter = !draft.isFinished() || (census.states() > 0 && census.symbols() > 0);
      (mayMatter ? draft.unread : draft.remarks).add(hint);
    }
    for (int i = 0; i < sorts.size(); i++) {
      Span span = draft.asides.get(i).span();
      if (sorts.get(i) == Sort.SLIP && !mostly) {
        draft.fault(slip(draft, span));
      } else {
        (sorts.get(i) == Sort.REMARK ? draft.remarks : draft.unread).add(span);
      }
    }
    if (draft.isDocument()) {
      // What is no move in a document may be prose as well as a slip.
      draft.asides.stream()
          .filter(aside -> asides.sort(aside) == Sort.SLIP && aside.place() == Aside.Place.TAIL)
          .forEach(aside -> draft.unread.add(aside.span()));
    }
  }

  static Diagnostic slip(Draft draft, Span span) {
    return draft.diagnostic(
        "unreadable-line",
        span,
        draft.quote(span) + " (%s) is not a move, a table or a list of states.",
        FORMS);
  }

  /** With no move read, a text that goes on about symbols and names has them in some other form. */
  private void refuseUnknownLayout() throws UnreadableException {
    Set<String> names = new HashSet<>();
    int symbols = 0;
    int repeated = 0;
    int rows = 0;
    for (Aside aside : draft.asides) {
      if (Matching.matches(beginning(aside.span()), PICTURE)) {
        throw ToolFiles.notRead(
            "It points to a picture or a page: " + draft.quote(aside.span()) + ".");
      }
      rows += isRow(aside.span()) ? 1 : 0;
      for (Cursor at = in.within(aside.span()); !at.peek().is(Kind.END); at.next()) {
        String word = at.peek().text();
        boolean symbol = !word.isEmpty() && in.isOneStep(word);
        boolean name =
            at.peek().isName()
                && !symbol
                && !draft.text.alphabet().spells(word)
                && !Spellings.isEpsilon(word)
                && (!in.isRemark(at.peek().span())
                    || Keyword.NOUNS.contains(word)
                    || states.contains(word));
        symbols += symbol ? 1 : 0;
        repeated += name && (!names.add(word) || states.contains(word)) ? 1 : 0;
      }
    }
    if (rows > 1 || (symbols > 1 && repeated > 1)) {
      throw unknownLayout(
          draft,
          draft.asides.stream()
              .map(Aside::span)
              .filter(span -> census(span).symbols() > 0 || isRow(span))
              .findFirst()
              .orElse(draft.asides.get(0).span()));
    }
  }

  static UnreadableException unknownLayout(Draft draft, Span first) {
    return new UnreadableException(
        draft
            .diagnostic(
                "unknown-layout",
                first,
                "From "
                    + draft.quote(first)
                    + " (%s) on, it is in words or in a layout that Kleene does not know.",
                "")
            .forPerson());
  }

  private Sort sort(Aside aside) {
    Span span = aside.span();
    String text = beginning(span);
    if (aside.place() == Aside.Place.COMMENT) {
      return Sort.SLIP;
    } else if (Matching.matches(text, LEFT_OF_FORM)) {
      return Sort.REMARK;
    } else if (Matching.matches(text, PICTURE) || (isRow(span) && draft.hasMoves())) {
      return isRow(span) && census(span).states() == 0 && census(span).words() > 0
          ? Sort.REMARK
          : Sort.UNREAD;
    }
    if (!draft.rows.isEmpty() && Matching.matcher(draft.text.asTyped(span), DRAWING).find()) {
      return Sort.UNREAD;
    }
    Census census = census(span);
    boolean words = 2 * census.words() >= census.tokens() && census.words() > 0;
    if (census.states() > 0) {
      boolean garbled =
          census.words() == 0 || (census.arrows() > 0 && !words && beginsAsMove(span));
      if (garbled
          && !Matching.matches(text, RUN)
          && (beginsAsMove(span) || census.arrows() > 0 || aside.place() == Aside.Place.TAIL)) {
        return Sort.SLIP;
      }
      return isGloss(span, census) ? Sort.REMARK : Sort.UNREAD;
    } else if (words || in.isRemark(span)) {
      boolean missing =
          (Keyword.START.isIn(text) && draft.starts.isEmpty())
              || (Keyword.ACCEPT.isIn(text) && !draft.isFinished());
      return missing || speaksOfOtherMoves(text) ? Sort.UNREAD : Sort.REMARK;
    } else if (census.arrows() > 0 || !draft.hasMoves() || Matching.matches(text, EQUATION)) {
      return Sort.SLIP;
    } else if (Matching.matches(text, SIDE_NOTE)) {
      return in.expectsOutput() || !draft.isFinished() ? Sort.UNREAD : Sort.REMARK;
    } else if (aside.place() == Aside.Place.TAIL) {
      return Sort.SLIP;
    }
    boolean defines = Matching.matches(text, DEFINITION);
    return defines || census.symbols() == 0 ? Sort.REMARK : Sort.UNREAD;
  }

  /** "All other moves loop" names no state, and is still part of the answer. */
  private static boolean speaksOfOtherMoves(String text) {
    return Matching.matches(
        text,
        "(?is).*(?=\\p{L})\\b(?:other|remaining|missing|every|each)\\h(?:move|transition|input|state)s?\\b.*(?=\\p{L})\\b(?:loop|stay|go|lead).*");
  }

  /** Enough to judge by, so that no pattern takes long. */
  private String beginning(Span span) {
    return draft.text.text().substring(span.start(), Math.min(span.end(), span.start() + 400));
  }

  private boolean isRow(Span span) {
    Divider divider = Grid.dividers(draft.text.text(), span).get(0);
    return divider.isDrawn() && !Matching.matches(beginning(span), MOVE_BEFORE_BAR);
  }

  private boolean beginsAsMove(Span span) {
    Cursor at = in.within(span);
    Marks.take(at);
    return isState(at.peek())
        || at.peek().is("(")
        || at.peek(1).is("(")
        || Heads.isDelta(at.peek().text());
  }

  /** "q0: an even number so far" says what one state means. */
  private boolean isGloss(Span span, Census census) {
    Cursor at = in.within(span);
    at.takeWord(Keyword.NOUNS);
    String text = span.in(draft.text.text());
    return census.states() == 1
        && census.symbols() == 0
        && isState(at.next())
        && (at.take(":")
            || at.take("=")
            || at.take(Kind.DASH)
            || at.take("(")
            || at.takeWord(Set.of("means", "remembers", "represents")))
        && !Keyword.START.isIn(text)
        && !Keyword.ACCEPT.isIn(text)
        && !Keyword.OUTPUT.isIn(text)
        && draft.isFinished();
  }

  /** A number alone, as in "Question 1", and the article a are no states. */
  private Census census(Span span) {
    int named = 0;
    int numbers = 0;
    int symbols = 0;
    int words = 0;
    int arrows = 0;
    int tokens = 0;
    boolean announced = false;
    for (Cursor at = in.within(span); !at.peek().is(Kind.END); at.next()) {
      MachineToken token = at.peek();
      arrows += token.is(Kind.ARROW) ? 1 : 0;
      if (!token.isName()) {
        continue;
      }
      tokens++;
      boolean article = isArticle(at);
      boolean state = !article && isState(token);
      boolean number = Matching.matches(token.text(), NUMBER);
      named += state && !number ? 1 : 0;
      numbers += state && number ? 1 : 0;
      symbols += !article && in.isOneStep(token.text()) ? 1 : 0;
      words += article || (!state && token.is(Kind.WORD) && isWord(token)) ? 1 : 0;
      announced |=
          token.isWord(Keyword.NOUNS)
              || Keyword.START.isWord(token)
              || Keyword.ACCEPT.isWord(token);
    }
    boolean counts = numbers > 1 || named > 0 || words == 0 || announced;
    return new Census(named + (counts ? numbers : 0), symbols, words, arrows, tokens);
  }

  private boolean isWord(MachineToken token) {
    return !Heads.isDelta(token.text())
        && (in.isRemark(token.span()) || Matching.matches(token.text(), LONG_WORD))
        && !Spellings.isEpsilon(token.text());
  }

  private boolean isArticle(Cursor at) {
    MachineToken next = at.peek(1);
    return Matching.matches(at.peek().text(), ARTICLE)
        && !at.peek(-1).isWord(Set.of("state", "on", "to", "from", "in"))
        && next.is(Kind.WORD)
        && isWord(next)
        && !isState(next)
        && !Matching.matches(next.text(), "\\p{Ll}+s|and|or|on|to|with|the|we|it|then|go");
  }

  private boolean isState(MachineToken token) {
    if (!token.isName()) {
      return false;
    }
    Draft.Name name = new Draft.Name(token.text(), token.span(), token.is(Kind.QUOTED));
    return states.contains(name.key())
        || name.members().stream().anyMatch(states::contains)
        || (Matching.matches(token.text(), NUMBERED_NAME)
            && states.contains(Unicode.lowerCase(name.key())));
  }
}
