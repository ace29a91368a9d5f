package dev.kleene.format;

import dev.kleene.automata.Alphabet;
import dev.kleene.format.Draft.Label;
import dev.kleene.format.MachineToken.Kind;
import dev.kleene.reading.Spellings;
import dev.kleene.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses the labels of moves. {@link MoveLabels} says what they read. */
record LabelParser(Cursor in) {
  private static final Set<String> NOT = Set.of("not");

  /** A list may be this much longer than the alphabet. It keeps looking ahead linear. */
  private static final int SPARE_LABELS = 16;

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

  /** Labels parted by commas, bars or plus signs. In 0,1/x both have the output. */
  List<Label> labels() {
    List<Label> labels = new ArrayList<>();
    Label label = label();
    int symbols = in.text().alphabet().size(); // none, while they are being inferred
    int most = SPARE_LABELS + (symbols == 0 ? Alphabet.MAX_SIZE : symbols);
    while (label != null && labels.size() < most) {
      labels.add(label);
      label =
          in.attempt(
              () -> in.take(",") || in.take("|") || in.take("∣") || in.take("+") ? label() : null);
    }
    return Label.sharingOutputs(labels);
  }
}
