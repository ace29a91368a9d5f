package dev.kleene.format;

import dev.kleene.format.Draft.Name;
import dev.kleene.format.MachineToken.Kind;
import java.util.Set;

/** The signs beside a state's name: → for the start, and * or ← for an accepting state. */
record Marks(boolean start, boolean accepting) {
  static final Marks NONE = new Marks(false, false);

  private static final Set<String> FILLERS =
      Set.of("state", "states", "and", "also", "the", "a", "an", "only", "both", "our");

  /** The marks before a name. */
  static Marks take(Cursor in) {
    Marks marks = NONE;
    while (true) {
      if (in.take(Kind.ARROW) || in.take(">")) {
        marks = marks.and(new Marks(true, false));
      } else if (in.take("*") || in.take("←")) {
        marks = marks.and(new Marks(false, true));
      } else if (in.take("↔")) {
        marks = new Marks(true, true);
      } else if (marks.equals(NONE) || !in.take(",")) {
        return marks;
      }
    }
  }

  /** The words before a name in a cell: "(start) q0" or "start → q0". */
  static Marks takeLeadingWords(Cursor in) {
    int start = in.position();
    boolean bracketed = in.take("(");
    Marks marks = inWords(in.next().text());
    boolean closed = bracketed ? in.take(")") : in.take(Kind.ARROW) || in.take(":");
    marks = marks.equals(NONE) ? NONE : marks.and(take(in));
    if (marks.equals(NONE) || !closed || !in.peek().isName()) {
      in.reset(start);
      return NONE;
    }
    return marks;
  }

  /** The marks after a name: q2*, q0 (start), q2 (final state), q2 (F). */
  static Marks takeTrailing(Cursor in) {
    Marks marks =
        new Marks(
            false,
            in.takeIf(in.peek().is("*") && (!in.peek().isSpaced() || in.peek(1).endsLine())));
    while (in.peek().is("(")) {
      int start = in.position();
      do {
        in.next();
      } while (in.peek().is(Kind.WORD)
          || in.peek().is(",")
          || in.peek().is("/")
          || in.peek().is("&"));
      String words = in.since(start).in(in.text().text());
      Marks said = words.equals("(F") ? new Marks(false, true) : inWords(words);
      if (said.equals(NONE) || !in.take(")")) {
        in.reset(start);
        break;
      }
      marks = marks.and(said);
    }
    return marks;
  }

  /** What a text says that has only such words as "start and accepting state". */
  static Marks inWords(String text) {
    Marks marks = NONE;
    for (String word : Keyword.wordsOf(text).stream().toList()) {
      Marks said = new Marks(Keyword.START.isIn(word), Keyword.ACCEPT.isIn(word));
      if (said.equals(NONE) && !FILLERS.contains(word)) {
        return NONE;
      }
      marks = marks.and(said);
    }
    return marks;
  }

  Marks and(Marks that) {
    return new Marks(start || that.start, accepting || that.accepting);
  }

  void apply(Name state, Draft draft) {
    if (start) {
      draft.starts.add(state);
    }
    if (accepting) {
      draft.marked.add(state);
    }
  }
}
