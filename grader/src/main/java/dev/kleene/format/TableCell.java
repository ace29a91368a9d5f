package dev.kleene.format;

import dev.kleene.format.Draft.Name;
import dev.kleene.format.Draft.Target;
import dev.kleene.format.MachineToken.Kind;
import dev.kleene.reading.Matching;
import dev.kleene.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a cell says, before it is known what its column is for.
 *
 * @param marks the signs and words of start and acceptance beside its name, or alone
 * @param target null if the cell is not a name, a list of names or "no move"
 * @param set the set that a short name stands for, as in "A {1,2}"
 * @param remark the words after the name
 * @param state the one state that it names. As the head of a row, A,B is the set.
 * @param members the keys of that state's members if it is a set, and else its own
 */
record TableCell(
    Span span,
    String text,
    Marks marks,
    @Nullable Target target,
    @Nullable Name set,
    Span remark,
    @Nullable Name state,
    List<String> members) {
  private static final Pattern LONG_WORD = Pattern.compile("\\p{L}{2,}");
  static final TableCell EMPTY =
      new TableCell(Span.NOWHERE, "", Marks.NONE, Target.NOWHERE, null, Span.NOWHERE);

  private static final Set<String> NOTHING = Set.of("none");
  private static final int LONGEST_PHRASE = 3;

  TableCell(
      Span span,
      String text,
      Marks marks,
      @Nullable Target target,
      @Nullable Name set,
      Span remark) {
    this(span, text, marks, target, set, remark, stateOf(target));
  }

  private TableCell(
      Span span,
      String text,
      Marks marks,
      @Nullable Target target,
      @Nullable Name set,
      Span remark,
      @Nullable Name state) {
    this(
        span, text, marks, target, set, remark, state, state == null ? List.of() : state.members());
  }

  static TableCell read(Cursor whole, Span span) {
    if (span.isEmpty()) {
      return EMPTY;
    }
    Cursor in = whole.within(span);
    String text = span.in(in.text().text());
    in.takeIf(in.peek().is("|") && !in.peek(1).endsLine()); // a stray bar among tabs
    Marks marks = Marks.take(in);
    if (in.peek().is(Kind.END)) {
      return new TableCell(span, text, marks, Target.NOWHERE, null, Span.NOWHERE);
    }
    marks = marks.and(Marks.takeLeadingWords(in));
    boolean ringed = in.peek().is("(") && in.peek(1).is("(") && in.peek(3).is(")");
    in.reset(in.position() + (ringed ? 2 : 0));
    Target target = target(in);
    in.reset(in.position() + (ringed && target != null ? 2 : 0));
    Name set = in.expectsSets() ? in.attempt(() -> takeSet(in)) : null;
    if (in.expectsSets() && set == null && target != null && isOneSet(target)) {
      Name shortName = in.attempt(() -> takeShortName(in));
      if (shortName != null) {
        set = target.names().get(0);
        target = new Target(List.of(shortName), null);
      }
    }
    marks = marks.and(Marks.takeTrailing(in)).and(new Marks(false, ringed));
    if (target != null && target.output() == null) {
      target = new Target(target.names(), in.outputAfterSlash());
    }
    in.takeIf(in.peek().is(":") || in.peek().is("|"));
    Span rest = in.restOfLine();
    Marks inWords = Marks.inWords(rest.in(in.text().text()));
    if (rest.isEmpty() || !inWords.equals(Marks.NONE)) {
      return new TableCell(span, text, marks.and(inWords), target, set, Span.NOWHERE);
    }
    boolean explains = in.peek().isSpaced() && in.isRemark(rest);
    return new TableCell(span, text, marks, explains ? target : null, set, rest);
  }

  private static @Nullable Target target(Cursor in) {
    boolean nowhere = in.peek().is(Kind.DASH) || in.peek().is("_") || in.peek().isWord(NOTHING);
    if (nowhere && (!in.peek(1).isName() || in.peek(1).isSpaced())) {
      in.next();
      return Target.NOWHERE;
    }
    Name phrase = in.attempt(() -> phrase(in));
    Target first = phrase == null ? in.target() : new Target(List.of(phrase), null);
    if (first == null || first.output() != null) {
      return first;
    } else if (in.expectsOutput()) {
      return new Target(first.names(), in.attempt(() -> in.take(",") ? in.output() : null));
    }
    List<Name> names = new ArrayList<>();
    for (Name name = first.names().get(0);
        name != null;
        name = in.attempt(() -> in.take(",") ? in.name() : null)) {
      names.add(name);
    }
    return new Target(names, null);
  }

  /** A name of several words, such as "even ones". */
  private static @Nullable Name phrase(Cursor in) {
    int start = in.position();
    List<String> words = new ArrayList<>();
    while (in.peek().is(Kind.WORD) && Matching.matches(in.peek().text(), LONG_WORD)) {
      words.add(in.next().text());
    }
    boolean ends = in.peek().is(Kind.END) || in.peek().is("(") || in.peek().is("/");
    return ends && words.size() > 1 && words.size() <= LONGEST_PHRASE
        ? new Name(String.join(" ", words), in.since(start), true)
        : null;
  }

  private static @Nullable Name takeSet(Cursor in) {
    boolean bracketed = in.take("(");
    in.takeIf(in.peek().is("=") || in.peek().is(":"));
    Name set = in.peek().is(Kind.SET) ? in.name() : null;
    return !bracketed || in.take(")") ? set : null;
  }

  private static boolean isOneSet(Target target) {
    return target.names().size() == 1 && target.names().get(0).isSet();
  }

  /** The B of "{1,2} → B" or "{1,2} = B". */
  private static @Nullable Name takeShortName(Cursor in) {
    Name name = in.take(Kind.ARROW) || in.take("=") ? in.name() : null;
    return name != null && !name.isSet() && !in.isRemark(name.span()) ? name : null;
  }

  /** With "q/1" as the name of a state. Only the head of a row also keeps the output. */
  TableCell namedWithOutput(boolean isHead) {
    if (state == null || output() == null) {
      return this;
    }
    Name name = new Name(state.text() + "/" + output(), state.span(), true);
    return new TableCell(
        span, text, marks, new Target(List.of(name), isHead ? output() : null), set, remark);
  }

  boolean isEmpty() {
    return span.isEmpty();
  }

  /** Whether it holds signs such as → and *, and nothing else. */
  boolean isOnlyMarks() {
    return !marks.equals(Marks.NONE) && names().isEmpty() && target != null;
  }

  TableCell marked(Marks more) {
    return new TableCell(span, text, marks.and(more), target, set, remark, state, members);
  }

  List<Name> names() {
    return target == null ? List.of() : target.names();
  }

  @Nullable String output() {
    return target == null ? null : target.output();
  }

  private static @Nullable Name stateOf(@Nullable Target target) {
    List<Name> names = target == null ? List.of() : target.names();
    if (names.size() < 2) {
      return names.isEmpty() ? null : names.get(0);
    }
    return new Name(
        names.stream().map(Name::text).collect(Collectors.joining(",", "{", "}")),
        names.get(0).span().through(names.get(names.size() - 1).span()),
        false);
  }

  /** What all spellings of that state share, or nothing. */
  String key() {
    return state == null ? "" : state.key();
  }

  boolean isSet() {
    return key().startsWith("{");
  }

  /** Whether it names one of these states, or a set of them. */
  boolean isIn(Set<String> keys) {
    return keys.contains(key())
        || (!members().isEmpty() && keys.containsAll(members()))
        || (names().size() > 1 && names().stream().map(Name::key).allMatch(keys::contains))
        || keys.contains("{" + key() + "}");
  }

  /** Whether it leads somewhere: it is neither empty, nor a dash, nor ∅. */
  boolean leads() {
    return !members().isEmpty();
  }
}
