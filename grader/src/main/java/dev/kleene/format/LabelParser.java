package dev.kleene.format;

import dev.kleene.format.Draft.Label;
import dev.kleene.format.MachineToken.Kind;
import dev.kleene.reading.Spellings;
import dev.kleene.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses the labels of moves. {@link MoveLabels} says what they read. */
record LabelParser(Cursor in) {
  private static final Set<String> NOT = Set.of("not");

  /** More than an alphabet holds. */
  private static final int MOST_LABELS = 260;

  /** A list of labels, and the token after it. */
  record Run(List<Label> labels, int end) {}

  /** One label, such as 0, ε, 0-9, 0..9, Σ-{0} or 0/1. */
  @Nullable Label label() {
    MachineToken token = in.peek();
    int start = in.position();
    String label = in.attempt(this::complement);
    if (label == null && !token.isName() && (token.endsLine() || !in.isOneStep(token.text()))) {
      return null;
    } else if (label == null) {
      String first = in.next().text();
      String last = in.isOneStep(first) ? in.attempt(this::endOfRange) : null;
      label = last == null ? first : "[" + first + "-" + last + "]";
    }
    Span span = in.since(start);
    return new Label(label, in.outputAfterSlash(), span);
  }

  /** The "-9" of "0-9", or the ",…,9" of "0,…,9". */
  private @Nullable String endOfRange() {
    boolean dash = !in.peek().isSpaced() && !in.peek(1).isSpaced() && in.take(Kind.DASH);
    boolean comma = !dash && in.take(",");
    boolean dots = !dash && (in.take("…") || (!in.isOneStep(".") && in.take(".") && in.take(".")));
    in.takeIf(dots && in.peek().is("."));
    boolean closed = !comma || in.take(",");
    boolean reads = in.peek().is(Kind.WORD) && in.isOneStep(in.peek().text());
    return (dash || dots) && closed && reads ? in.next().text() : null;
  }

  /** Σ-{a}, Σ∖a, ¬a or "not a". */
  private @Nullable String complement() {
    boolean denied = in.take("¬") || in.take("≠") || in.takeWord(NOT);
    boolean less =
        !denied
            && Spellings.isAnySymbol(in.next().text())
            && (in.take(Kind.DASH) || in.take("∖") || in.take("\\"));
    boolean symbols =
        in.peek().is(Kind.SET) || (in.peek().isName() && in.isOneStep(in.peek().text()));
    return (denied || less) && symbols ? "Σ - " + in.next().text() : null;
  }

  /**
   * Labels parted by commas, bars or plus signs. In 0,1/x both have the output.
   *
   * @param known by their first tokens. Looking ahead asks again at each name of a list, so all the
   *     tails of a list are kept.
   */
  List<Label> labels(Map<Integer, Run> known) {
    Run run = known.get(in.position());
    if (run == null) {
      int start = in.position();
      addRuns(known);
      run = known.getOrDefault(start, new Run(List.of(), start));
    }
    in.reset(run.end);
    return run.labels;
  }

  private void addRuns(Map<Integer, Run> known) {
    List<Label> written = new ArrayList<>();
    List<Span> tokens = new ArrayList<>();
    do {
      int start = in.position();
      Label label = label();
      if (label == null) {
        break;
      }
      written.add(label);
      tokens.add(new Span(start, in.position()));
    } while (written.size() < 2 * MOST_LABELS
        && (in.take(",") || in.take("|") || in.take("∣") || in.take("+")));
    List<Label> labels = List.copyOf(Label.sharingOutputs(written));
    int size = labels.size();
    for (int i = 0; i < (size < 2 * MOST_LABELS ? size : MOST_LABELS); i++) {
      int end = Math.min(size, i + MOST_LABELS);
      known.put(tokens.get(i).start(), new Run(labels.subList(i, end), tokens.get(end - 1).end()));
    }
  }
}
