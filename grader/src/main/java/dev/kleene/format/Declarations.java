package dev.kleene.format;

import dev.kleene.format.Draft.Claim;
import dev.kleene.format.Draft.Name;
import dev.kleene.format.Draft.Output;
import dev.kleene.format.MachineToken.Kind;
import dev.kleene.reading.Matching;
import dev.kleene.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parses what is not a move: the start, the accepting states, outputs, and five-tuples. */
final class Declarations {
  private static final int LONGEST_PREDICATE = 9;

  private final Cursor in;
  private final Heads heads;
  private final StateLists lists;
  private final Drafts drafts;

  /** The letters that a five-tuple has announced, such as E for the accepting states. */
  private final Map<String, Keyword> letters = new HashMap<>();

  Declarations(Cursor in, Heads heads, StateLists lists, Drafts drafts) {
    this.in = in;
    this.heads = heads;
    this.lists = lists;
    this.drafts = drafts;
  }

  /** What follows other words, as in "so the start state is A", is only claimed. */
  boolean take(boolean inSentence) {
    int start = in.position();
    if (in.attempt(this::tuple) != null) {
      return true;
    }
    Keyword keyword = in.peek(1).is("=") ? letters.get(in.peek().text()) : null;
    in.reset(keyword == null ? start : start + 2);
    keyword = keyword != null ? keyword : Keyword.take(in, false);
    boolean taken = keyword != null && declaration(keyword, start, inSentence);
    in.reset(taken ? in.position() : start);
    return taken;
  }

  /** Whether a five-tuple begins here, or the value of one of its letters. */
  boolean seesTuple() {
    return (in.peek(1).is("=") && letters.containsKey(in.peek().text()))
        || in.sees(this::partsOfTuple);
  }

  private boolean declaration(Keyword keyword, int start, boolean inSentence) {
    return switch (keyword) {
      case START, ACCEPT, STATES -> states(keyword, start, inSentence);
      case ALPHABET -> {
        boolean words = lists.seesWords() && !in.isOneStep(in.peek().text());
        if (!words) {
          in.labels().forEach(label -> drafts.current().symbols.add(label.text()));
        }
        yield !words;
      }
      case OUTPUT -> {
        Output output = in.attempt(this::stateOutput);
        boolean taken = output != null || in.peek().endsLine();
        output = output != null ? output : in.attempt(this::furtherStateOutput);
        while (output != null) {
          drafts.current().outputs.add(output);
          output = in.attempt(this::furtherStateOutput);
        }
        yield taken;
      }
      case HEADING -> true;
    };
  }

  private boolean states(Keyword keyword, int start, boolean inSentence) {
    boolean colon = in.peek(-1).is(":") || in.peek(-1).is("=");
    if (keyword == Keyword.ACCEPT && (in.takeWord(StateLists.NOTHING) || in.take(Kind.DASH))) {
      return drafts.current().acceptLines.add(List.of());
    } else if (seesNoState(colon)) {
      return false;
    }
    in.attempt(
        () ->
            Marks.take(in).equals(Marks.NONE)
                    || !in.peek().isName()
                    || !colon
                    || in.peek().followsWideGap()
                ? null
                : in);
    List<Name> names = new ArrayList<>(lists.names());
    while (keyword == Keyword.STATES
        && !names.isEmpty()
        && takeGloss(names.get(names.size() - 1))) {
      Name next = in.attempt(() -> in.take(",") && !heads.seesStatement(true) ? in.name() : null);
      if (next == null) {
        break;
      }
      names.addAll(lists.restOfList(next));
    }
    Span span = in.since(start);
    if (names.isEmpty()) {

      return keyword != Keyword.ACCEPT || drafts.current().acceptLines.add(names);
    } else if (keyword == Keyword.STATES) {
      if (inSentence) {
        drafts.current().remarks.add(span); // they may be those of the given automaton
      } else {
        drafts.current().declared.addAll(names);
      }
    } else if (inSentence) {
      drafts.current().claims.add(Claim.said(keyword, names, span));
    } else if (keyword == Keyword.START) {
      drafts.start(names);
    } else {
      drafts.current().acceptLines.add(names);
    }
    return true;
  }

  /** The brackets in "q0 (start, nothing read)". Each clause may give the state a role. */
  private boolean takeGloss(Name state) {
    int start = in.position();
    if (!in.take("(")) {
      return false;
    }
    while (!in.peek().endsLine() && !in.peek().is(")") && !in.peek().is("(")) {
      in.next();
    }
    if (!in.take(")")) {
      in.reset(start);
      return false;
    }
    Span span = in.since(start);
    String gloss = span.in(in.text().text());
    Marks marks =
        Stream.of(gloss.split(",", -1)).map(Marks::inWords).reduce(Marks.NONE, Marks::and);
    if (marks.equals(Marks.NONE)) {
      drafts.current().hints.add(span);
    }
    claim(marks, List.of(state), span);
    return true;
  }

  private void claim(Marks marks, List<Name> names, Span span) {
    if (marks.start()) {
      drafts.current().claims.add(Claim.said(Keyword.START, names, span));
    }
    if (marks.accepting()) {
      drafts.current().claims.add(Claim.said(Keyword.ACCEPT, names, span));
    }
  }

  /** The role in "q0 = start state" or "q0 ∈ Q (start state)", which ends its line. */
  private @Nullable Marks role() {
    boolean member = in.peek().text().equals("∈") && in.peek(1).isName();
    if (!member && (!in.peek().is("=") || in.isState(in.peek(1).text()))) {
      return null;
    }
    in.reset(in.position() + (member ? 2 : 1));
    Marks marks = member ? Marks.takeTrailing(in) : predicate();
    return in.peek().endsLine() ? marks : null;
  }

  /** "Final answer", "Accepts all words that…" and "Accepted: 01, 001" list no states. */
  private boolean seesNoState(boolean colon) {
    String first = in.peek().text();
    boolean example =
        in.peek().is(Kind.WORD)
            && first.length() > 1
            && in.text().alphabet().spells(first)
            && !in.isState(first)
            && !in.recurs(first);
    return !heads.seesStatement(true)
        && (example || (lists.seesWords() && (!colon || seesSecondWord())));
  }

  private boolean seesSecondWord() {
    return in.sees(
        () ->
            in.next().isName() && in.peek().is(Kind.WORD) && !heads.seesStatement(false)
                ? in
                : null);
  }

  /** "A is the start state", or "B and C are accepting". */
  boolean sentence() {
    int start = in.position();
    in.takeIf(in.peek().isWord(Keyword.NOUNS) && !in.peek(1).isWord(Keyword.VERBS));
    List<Name> names = new ArrayList<>();
    do {
      in.takeWord(Set.of("and"));
      Name name = in.name();
      if (name == null || !in.isState(name.text())) {
        in.reset(start);
        return false;
      }
      names.add(name);
    } while (in.take(",") || in.peek().isWord(Set.of("and")));
    Marks marks =
        in.takeWord(Keyword.VERBS)
            ? predicate()
            : Objects.requireNonNullElse(in.attempt(this::role), Marks.NONE);
    claim(marks, names, in.since(start));
    in.reset(marks.equals(Marks.NONE) ? start : in.position());
    return !marks.equals(Marks.NONE);
  }

  /** The words up to the end of the clause, if they only say "the accepting state" or the like. */
  private Marks predicate() {
    int start = in.position();
    while (in.peek().is(Kind.WORD)
        && in.position() < start + LONGEST_PREDICATE
        && !in.peek().isWord(Set.of("because", "since", "as"))
        && !(in.peek().isWord(Set.of("and")) && in.isState(in.peek(1).text()))) {
      in.next();
    }
    return in.position() == start
        ? Marks.NONE
        : Marks.inWords(in.since(start).in(in.text().text()));
  }

  private @Nullable Output furtherStateOutput() {
    if (!in.take(",")) {
      in.take(Kind.BREAK);
    }
    boolean isKeyword = in.peek().text().length() > 2 && heads.seesStatement(false);
    return isKeyword || (lists.seesWords() && !in.recurs(in.peek().text())) ? null : stateOutput();
  }

  /** q0 = 1. */
  private @Nullable Output stateOutput() {
    Name state = in.name();
    boolean assigns = state != null && (in.take("=") || in.take(":"));
    boolean blank = in.peek().gap().length() > 1 && heads.seesStatement(true);
    String text = assigns && !blank ? in.output() : null;
    return state == null || text == null ? null : new Output(state, null, text);
  }

  private @Nullable List<Name> partsOfTuple() {
    in.attempt(() -> in.name() != null && in.take("=") ? in : null);
    List<Name> parts = new ArrayList<>();
    boolean opened = in.take("(") || in.take("<") || in.take("⟨");
    while (opened
        && (parts.isEmpty() || in.take(","))
        && parts.size() < 8
        && !in.peek().endsLine()) {
      MachineToken part = in.next();
      parts.add(new Name(part.text(), part.span(), part.is(Kind.QUOTED)));
    }
    boolean closed = in.take(")") || in.take(">") || in.take("⟩");
    boolean hasMoves =
        parts.stream()
            .skip(2)
            .anyMatch(part -> Heads.isDelta(part.text()) || Matching.matches(part.text(), "[dfT]"));
    return closed && parts.size() > 4 && (hasMoves || parts.get(0).text().equals("Q"))
        ? parts
        : null;
  }

  /**
   * M = (Q, Σ, δ, q0, F), with letters that announce the lines to come, or with the sets in place.
   */
  private @Nullable List<Name> tuple() {
    int start = in.position();
    List<Name> parts = partsOfTuple();
    if (parts == null) {
      return null;
    }
    Draft draft = drafts.current();
    List<Name> rest = parts.stream().skip(2).filter(part -> !Heads.isDelta(part.text())).toList();
    if (rest.size() < 2) {
      return null;
    }
    Name last = rest.get(rest.size() - 1);
    Name first = parts.size() == 5 ? rest.get(rest.size() - 2) : last;
    if (parts.size() == 5 && last.isSet()) {
      draft.claims.add(Claim.said(Keyword.ACCEPT, List.of(last), in.since(start)));
    } else if (parts.size() == 5) {
      letters.put(last.text(), Keyword.ACCEPT);
    } else {
      draft.claims.add(
          Claim.guess(Keyword.START, List.of(rest.get(rest.size() - 2)), Span.NOWHERE, ""));
    }
    draft.claims.add(Claim.guess(Keyword.START, List.of(first), Span.NOWHERE, ""));
    letters.put(parts.get(0).text(), Keyword.STATES);
    letters.put(parts.get(1).text(), Keyword.ALPHABET);
    return parts;
  }
}
