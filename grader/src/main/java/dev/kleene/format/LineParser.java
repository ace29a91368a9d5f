package dev.kleene.format;

import dev.kleene.format.Draft.Aside;
import dev.kleene.format.Draft.Name;
import dev.kleene.format.MachineToken.Kind;
import dev.kleene.reading.Matching;
import dev.kleene.reading.Remarks;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses a typed automaton statement by statement. Line ends are not needed: a list ends where the
 * next statement can be seen to begin, so a text that an LMS has flattened reads the same. What is
 * no statement is set aside, for {@link Asides} to judge once the states are known.
 */
final class LineParser {
  private static final Set<String> LINKING = Set.of("and", "where", "with");
  private static final Set<String> ALTERNATIVE = Set.of("or", "alternatively", "oder", "ou");
  private static final Pattern SIGNATURE = Pattern.compile("[QSZ]\\S{0,3} ?[×x*] ?\\(?[Σ∑].*");

  /** More words than this before a move make it part of a sentence. */
  private static final int LONGEST_LEAD_IN = 3;

  private final Cursor in;
  private final Drafts drafts;
  private final Heads heads;
  private final TableFinder tables;
  private final Declarations declarations;
  private final MoveParser moves;

  /** Whether the words just set aside run on into what comes next. */
  private boolean inSentence;

  private LineParser(Cursor in) {
    this.in = in;
    this.drafts = new Drafts(in.text());
    this.heads = new Heads(in);
    this.tables = new TableFinder(in);
    StateLists lists = new StateLists(in, heads, tables, drafts);
    this.declarations = new Declarations(in, heads, lists, drafts);
    this.moves = new MoveParser(in, heads, lists, drafts);
  }

  /**
   * Whether "odd" is a state or a remark depends on the rest of the text. So if anything is set
   * aside, the text is parsed once more with the states known.
   *
   * @param known the keys of the states that diagrams beside the text have
   */
  static Drafts parse(Cursor in, Set<String> known) throws UnreadableException {
    Drafts first = new LineParser(in.knowing(known)).statements();
    if (!first.hasAsides()) {
      return first;
    }
    Set<String> states = new HashSet<>(known);
    states.addAll(first.mentionedStates());
    return new LineParser(in.knowing(states)).statements();
  }

  private Drafts statements() throws UnreadableException {
    while (!in.peek().is(Kind.END)) {
      FoundTable table = tables.find();
      if (table != null) {
        drafts.addTable(table, new Span(in.peek().span().start(), table.table().end()));
        in.skipTo(table.table().end());
        while (in.peek().is("|")) {
          in.next(); // the empty cells that end a flattened table
        }
        inSentence = false;
      } else if (in.takeIf(isSeparator())) {
        inSentence &= in.peek(-1).is(",");
      } else {
        int start = in.position();
        Draft draft = drafts.current();
        int facts = draft.facts();
        boolean taken = statement() || statementAfterLabel(start);
        if (taken && (drafts.current() != draft || draft.facts() > facts)) {
          drafts.current().statements.add(in.since(start));
        }
        inSentence = !taken && setAside(start);
      }
    }
    return drafts;
  }

  /** Line ends, and the punctuation, bullets and small words that stand between statements. */
  private boolean isSeparator() {
    MachineToken token = in.peek();
    return token.is(Kind.BREAK)
        || token.is(Kind.DASH)
        || (token.is(Kind.SIGN) && ",.{}".contains(token.text()))
        || (token.is("*") && (in.peek(1).isSpaced() || in.peek(1).endsLine()))
        || (token.is("|")
            && (in.peek(1).endsLine()
                || (in.peek(1).is(Kind.DASH) && in.peek(1).text().length() > 2)))
        || (token.isWord(LINKING)
            && in.sees(
                () ->
                    in.next().isName() && (in.peek().endsLine() || heads.seesStatement(true))
                        ? in
                        : null));
  }

  private boolean statement() {
    int start = in.position();
    if (in.attempt(moves::outputFunction) != null) {
      return true;
    } else if (Matching.matches(in.startOfRest(), SIGNATURE) && !in.text().isFlattened()) {
      drafts.current().remarks.add(in.takeLine(false));
      return true;
    } else if (!heads.seesMove() && (declarations.take(inSentence) || declarations.sentence())) {
      return true;
    }
    Marks marks = Marks.take(in);
    Name from = moves.take();
    from = from == null ? in.attempt(() -> loneState(marks)) : from;
    if (from == null) {
      in.reset(start);
      return false;
    }
    marks.apply(from, drafts.current());
    return true;
  }

  /** After "(a)", "1b)" or "Q2:", which is passed over. */
  private boolean statementAfterLabel(int start) {
    if (!in.peek(-1).endsLine()) {
      return false;
    }
    Span line = in.restOfLine();
    int end = Remarks.withoutLabel(in.text().text(), line).start();
    if (end == line.start() || in.isState(in.peek().text())) {
      return false;
    }
    in.skipTo(end);
    if (in.peek().endsLine()
        || heads.seesStatement(false)
        || declarations.seesTuple()
        || tables.find() != null) {
      return drafts.current().remarks.add(new Span(line.start(), end));
    }
    in.reset(start);
    return false;
  }

  /** The state beside a mark, as in "→ q0", "*q2" or "q2 (final)". */
  private @Nullable Name loneState(Marks before) {
    boolean startsLine =
        in.peek(-1).endsLine()
            || (!inSentence && (in.peek(-1).is(",") || in.peek(-1).is(Kind.DASH)));
    Name name = in.name();
    Marks after =
        startsLine && name != null && in.isState(name.text()) ? Marks.takeTrailing(in) : Marks.NONE;
    boolean ends =
        in.peek().endsLine()
            || (in.peek().is(",") && !after.equals(Marks.NONE))
            || heads.seesStatement(false);
    if (name == null
        || !ends
        || before.and(after).equals(Marks.NONE)
        || (inSentence && !startsLine)) {
      return null;
    }
    after.apply(name, drafts.current());
    return name;
  }

  /**
   * Sets aside all up to the next statement. Returns whether that goes on with the same sentence.
   */
  private boolean setAside(int start) {
    in.reset(start);
    boolean tail = !in.peek(-1).endsLine() && !in.peek().followsWideGap();
    boolean comment = in.peek().is("#") || (in.peek().is("/") && in.peek(1).is("/"));
    boolean alternative = in.peek().isWord(ALTERNATIVE);
    int depth = 0;
    boolean denied = false;
    do {
      denied |= in.peek().isName() && Keyword.isDenied(in.peek().text());
      depth = Math.max(0, depth + (in.peek().is("(") ? 1 : in.peek().is(")") ? -1 : 0));
      in.next();
    } while (!in.peek().endsLine()
        && !(in.peek().isSpaced()
            && (depth == 0 || in.peek().followsWideGap() || in.position() > start + 40)
            && seesFreshStart(start, denied)));
    Span span = in.since(start);
    if (alternative && in.position() <= start + LONGEST_LEAD_IN + 2) {
      drafts.beginAlternative();
    }
    boolean hidesMove = comment && heads.seesMove();
    drafts
        .current()
        .asides
        .add(
            new Aside(
                span,
                hidesMove ? Aside.Place.COMMENT : tail ? Aside.Place.TAIL : Aside.Place.LINE));
    return !in.peek().endsLine()
        && !in.peek().followsWideGap()
        && !endsSentence()
        && !in.text().isFlattened();
  }

  private boolean endsSentence() {
    return in.peek(-1).is(Kind.SIGN) && ".:!?)".contains(in.peek(-1).text());
  }

  /** A statement within a longer sentence, or after a denial, is not taken out of it. */
  private boolean seesFreshStart(int start, boolean denied) {
    boolean flattened = in.text().isFlattened();
    if (flattened && in.peek().followsWideGap()) {
      return true;
    }
    boolean statement = heads.seesStatement(true) || declarations.seesTuple();
    if (!statement && !((flattened || endsSentence()) && tables.find() != null)) {
      return endsSentence()
          && in.peek(-1).is(".")
          && in.isState(in.peek().text())
          && in.peek(1).isWord(Keyword.VERBS);
    } else if (flattened || in.peek(-1).is(".")) {
      return true;
    }
    return !denied
        && (endsSentence() || !heads.seesMove() || in.position() - start <= LONGEST_LEAD_IN);
  }
}
