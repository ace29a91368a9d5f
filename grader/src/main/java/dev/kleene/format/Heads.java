package dev.kleene.format;

import dev.kleene.format.Draft.Label;
import dev.kleene.format.Draft.Name;
import dev.kleene.format.MachineToken.Kind;
import dev.kleene.reading.Matching;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The beginnings of statements: enough of each to tell that the one before it has ended. */
record Heads(Cursor in) {
  static final Set<String> DELTA = Set.of("δ", "𝛿", "delta");
  private static final Set<String> ON = Set.of("on", "with", "reading", "via");
  private static final Pattern ANY_DELTA =
      Pattern.compile("(?:δ|Δ|𝛿|delta)(?:['′’]{1,2}|_?\\{?\\w{1,3}}?)?");
  private static final Set<String> LAMBDA = Set.of("λ", "lambda", "ω", "output", "out", "g");

  /** A move up to its targets. */
  record Head(Name from, List<Label> labels) {}

  /** Takes "q0, a ->", "q0 a ->", "q0 -a->", "δ(q0, a) =" or "(q0, a) ->". */
  @Nullable Head take() {
    Head head = in.attempt(this::function);
    head = head != null ? head : in.attempt(() -> infix(true));
    return head != null ? head : in.attempt(this::labelAfterArrow);
  }

  @Nullable Head takeFunction() {
    return in.attempt(this::function);
  }

  /** The "q1 -b->" of the path "q0 -a-> q1 -b-> q2". */
  @Nullable Head takeOnward() {
    boolean drawn =
        in.peek(1).is(Kind.DASH) && !in.peek(2).isSpaced() && !in.peek().followsWideGap();
    return drawn ? infix(false) : null;
  }

  /** Whether "q0 -> q1 on a" or the like begins here. */
  boolean seesMoveWithLabelLast() {
    return in.sees(
        () ->
            in.name() != null
                    && in.take(Kind.ARROW)
                    && in.target() != null
                    && (takeOn()
                        || in.take(":")
                        || in.take("(")
                        || in.peek().text().startsWith("["))
                ? this
                : null);
  }

  /** Takes "on" or "on input". */
  boolean takeOn() {
    boolean taken =
        in.takeIf(in.peek().isWord(ON) && !in.peek(1).is(Kind.ARROW) && !in.peek(1).endsLine());
    in.takeIf(taken && in.peek().isWord(Set.of("input", "symbol")));
    return taken;
  }

  boolean seesMove() {
    return in.sees(this::take);
  }

  /**
   * Whether a statement begins here.
   *
   * @param nameIsDue whether a list needs one more name, so that only a sure sign will do
   */
  boolean seesStatement(boolean nameIsDue) {
    return seesKeywordOrFunction()
        || in.sees(() -> in.name() != null && in.take(":") ? takeLabelsAndArrow() : null)
        || in.sees(
            () -> {
              Head head = infix(!nameIsDue);
              boolean sure =
                  head != null && head.labels().stream().allMatch(l -> in.isOneStep(l.text()));
              return sure || !nameIsDue ? head : null;
            });
  }

  boolean seesKeywordOrFunction() {
    return in.sees(() -> Keyword.take(in, true))
        || in.sees(this::function)
        || in.sees(() -> takeOutputFunction() ? this : null);
  }

  /** Takes the "0 ->" of "A: 0 -> B, 1 -> C". */
  @Nullable List<Label> takeLabelsAndArrow() {
    return in.attempt(
        () -> {
          takeOn();
          List<Label> labels = in.labels();
          return !labels.isEmpty() && in.take(Kind.ARROW) ? labels : null;
        });
  }

  /** Takes "λ(". */
  boolean takeOutputFunction() {
    return !in.peek(1).isSpaced() && in.takeWord(LAMBDA) && in.take("(");
  }

  boolean takeYields() {
    return in.take(Kind.ARROW) || in.take("=") || in.take(":");
  }

  /** δ, or δ' or δ_D: the moves of the automaton that a construction builds. */
  static boolean isDelta(String word) {
    return (word.startsWith("δ")
            || word.startsWith("Δ")
            || word.startsWith("𝛿")
            || word.startsWith("delta"))
        && Matching.matches(word, ANY_DELTA);
  }

  /** Any name may stand for δ, but then its second argument must be a symbol. */
  private @Nullable Head function() {
    MachineToken name = in.peek();
    boolean delta = isDelta(name.text()) || name.isWord(DELTA) || name.isWord(Set.of("d", "t"));
    boolean other =
        !delta && name.is(Kind.WORD) && !name.isWord(LAMBDA) && !name.text().contains("\u0302");
    in.takeIf(isDelta(name.text()) || ((delta || other) && !in.peek(1).isSpaced()));
    Name from = in.take("(") ? in.name() : null;
    List<Label> labels = from != null && in.take(",") ? in.labels() : List.of();
    boolean fits = !other || labels.stream().allMatch(label -> in.isOneStep(label.text()));
    return from != null && fits && !labels.isEmpty() && in.take(")") && takeYields()
        ? new Head(from, labels)
        : null;
  }

  /** "p →a q", "p →(a) q" or "p →^a q", where the label was above the arrow. */
  private @Nullable Head labelAfterArrow() {
    Name from = in.name();
    if (from == null || !in.take(Kind.ARROW) || in.peek().isSpaced()) {
      return null;
    }
    boolean raised = !in.isOneStep(in.peek().text()) && (in.take("^") || in.take("_"));
    boolean bracketed = !in.isOneStep("(") && in.take("(");
    List<Label> labels = in.labels();
    boolean symbols = raised || labels.stream().allMatch(label -> in.isOneStep(label.text()));
    boolean closed = !bracketed || in.take(")");
    boolean target = in.peek().isName() && !in.peek().isWord(ON) && !in.peek().followsWideGap();
    return symbols && closed && target && !labels.isEmpty() ? new Head(from, labels) : null;
  }

  private @Nullable Head infix(boolean commaIsOptional) {
    Name from = in.name();
    if (from == null) {
      return null;
    }
    boolean mayBeBullet = in.peek().is(Kind.DASH) && in.peek(1).isSpaced();
    boolean dashed = in.take(Kind.DASH);
    boolean parted = dashed || in.take(",");
    parted |= takeOn() || (!parted && !in.isOneStep("+") && in.take("+"));
    boolean bracketed = parted && in.peek(2).is(")") && !in.isOneStep("(") && in.take("(");
    List<Label> labels = in.labels();
    boolean fits =
        labels.size() == 1
            ? parted || commaIsOptional
            : parted && !mayBeBullet && !labels.isEmpty();
    boolean closed = !bracketed || in.take(")");
    boolean line =
        dashed
            && !mayBeBullet
            && in.peek().is(Kind.DASH)
            && !in.peek().isSpaced()
            && labels.stream().allMatch(label -> in.isOneStep(label.text()));
    return fits && closed && (in.take(Kind.ARROW) || (parted && in.take("=")) || in.takeIf(line))
        ? new Head(from, labels)
        : null;
  }
}
