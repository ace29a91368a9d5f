package dev.kleene.format;

import dev.kleene.automata.Alphabet;
import dev.kleene.format.Draft.Name;
import dev.kleene.format.SketchedText.Anchor;
import dev.kleene.format.SketchedText.Line;
import dev.kleene.format.SketchedText.OtherText;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.text.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds what a text holds besides the statements that make its machine. */
final class OtherTexts {
  /** What is drawn or typeset round a table or a diagram's source. */
  private static final Pattern FRAME =
      Pattern.compile(
          "(?:[\\s\\u2500-\\u257F+-]|```\\w*+|\\\\(?:\\\\|hline|(?:begin|end)(?:\\{[^{}]*+})++))++");

  private final Draft draft;
  private final PlainText plain;
  private final String typed;

  /** Offsets in the typed text, as are those of the next two. */
  private final NavigableMap<Integer, Anchor> anchors = new TreeMap<>();

  private final BitSet ofMachine = new BitSet();

  /** Remarks within a statement, which only a comment can keep from being read anew. */
  private final BitSet glosses = new BitSet();

  private final BitSet asides = new BitSet();

  private OtherTexts(Draft draft) {
    this.draft = draft;
    this.plain = draft.text;
    this.typed = plain.typed();
  }

  /** For a draft that has been assembled, so that its faults are known. */
  static List<OtherText> in(Draft draft, Function<Name, String> states) {
    OtherTexts others = new OtherTexts(draft);
    others.findMachine();
    others.findAnchors(states);
    List<OtherText> found = new ArrayList<>();
    lines(others.typed, Span.of(others.typed)).forEach(line -> others.collect(line, found));
    return found;
  }

  static String comment(String text, Alphabet alphabet) {
    return (alphabet.contains('#') ? "// " : "# ") + text;
  }

  static boolean isComment(String text) {
    return text.startsWith("#") || text.startsWith("//");
  }

  private void findAnchors(Function<Name, String> states) {
    draft.starts.forEach(name -> anchor(name, Anchor.of(Line.START)));
    draft.acceptLines.forEach(line -> line.forEach(name -> anchor(name, Anchor.of(Line.ACCEPT))));
    draft.declared.forEach(name -> anchor(name, Anchor.of(Line.STATES)));
    for (Draft.Output output : draft.outputs) {
      anchor(output.state(), new Anchor(Line.OUTPUT, states.apply(output.state()), ""));
    }
    for (Draft.Arrow arrow : draft.arrows) {
      anchor(arrow.from(), new Anchor(Line.MOVE, states.apply(arrow.from()), arrow.label().text()));
    }
  }

  private void anchor(Name name, Anchor anchor) {
    int start = plain.inTyped(name.span()).start();
    if (!name.span().isEmpty() && ofMachine.get(start)) {
      anchors.putIfAbsent(start, anchor);
    }
  }

  /** A line with a fault, or that turned out to be a remark, stays as it was typed. */
  private void findMachine() {
    List<Span> remarks =
        Stream.concat(draft.remarks.stream(), draft.unread.stream())
            .filter(span -> !span.isEmpty())
            .map(plain::inTyped)
            .toList();
    BitSet faults = new BitSet();
    draft.skipped.forEach(fault -> faults.set(fault.span().start(), fault.span().end()));
    BitSet remarkStarts = new BitSet();
    remarks.forEach(span -> remarkStarts.set(span.start()));
    for (Span statement : draft.statements) {
      for (Span line : lines(plain.text(), statement)) {
        Span span = plain.inTyped(line.trimmed(plain.text()));
        if (faults.get(span.start(), span.end()).isEmpty() && !remarkStarts.get(span.start())) {
          ofMachine.set(span.start(), span.end());
          if (holdsWorking(line.trimmed(plain.text()))) {
            Span whole = new Span(typed.lastIndexOf('\n', span.start()) + 1, span.end());
            ofMachine.set(whole.start(), whole.end());
            glosses.set(whole.start(), whole.end());
          }
        }
      }
    }
    remarks.forEach(span -> glosses.set(span.start(), span.end()));
    glosses.and(ofMachine);
    draft.asides.stream()
        .map(aside -> plain.inTyped(aside.span()))
        .forEach(span -> asides.set(span.start(), span.end()));
    draft.diagrams.forEach(span -> ofMachine.set(span.start(), span.end()));
  }

  /** Whether a kind has blanked some of a statement out, such as the middle of a chain. */
  private boolean holdsWorking(Span statement) {
    return IntStream.range(statement.start(), statement.end())
        .filter(at -> plain.text().charAt(at) == ' ')
        .anyMatch(at -> Matching.matches(plain.asTyped(new Span(at, at + 1)), "[\\p{L}\\p{N})]"));
  }

  private void collect(Span line, List<OtherText> found) {
    int first = ofMachine.nextSetBit(line.start());
    if (first < 0 || first >= line.end()) {
      String text = line.in(typed).stripTrailing();
      if (!text.isEmpty() && !(Matching.matches(text, FRAME) && touchesMachine(line))) {
        found.add(new OtherText(text, below(line.start()), false));
      }
      return;
    }
    Map.Entry<Integer, Anchor> last = anchors.lowerEntry(line.end());
    boolean anchored = last != null && last.getKey() >= line.start();
    Anchor anchor = last != null && anchored ? last.getValue() : below(line.end());
    for (int at = line.start(), end = at; at < line.end(); at = end) {
      while (end < line.end()
          && ofMachine.get(end) == ofMachine.get(at)
          && glosses.get(end) == glosses.get(at)) {
        end++;
      }
      String text =
          Matching.replaceFirst(typed.substring(at, end), "^[\\s;|]++", "").stripTrailing();
      // The statement's own bullet, number or markup goes with it.
      boolean saysSomething =
          !asides.get(at, end).isEmpty()
              || (text.codePoints().anyMatch(Character::isLetter)
                  && !Matching.matches(text, FRAME));
      if (glosses.get(at)) {
        found.add(new OtherText(comment(text, plain.alphabet()), anchor, false));
      } else if (!ofMachine.get(at) && saysSomething) {
        found.add(new OtherText(text, anchor, anchored && isComment(text)));
      }
    }
  }

  private boolean touchesMachine(Span line) {
    int above = typed.lastIndexOf('\n', line.start() - 2) + 1;
    int below = typed.indexOf('\n', line.end() + 1);
    return !ofMachine.get(above, below < 0 ? typed.length() : below).isEmpty();
  }

  /** The first line of the machine from here on. */
  private Anchor below(int offset) {
    Map.Entry<Integer, Anchor> next = anchors.ceilingEntry(offset);
    if (ofMachine.previousSetBit(offset) < 0 || anchors.isEmpty()) {
      return Anchor.of(Line.TOP);
    }
    return next == null ? Anchor.of(Line.BOTTOM) : next.getValue();
  }

  private static List<Span> lines(String text, Span within) {
    List<Span> lines = new ArrayList<>();
    for (int start = within.start(), end = start; start < within.end(); start = ++end) {
      while (end < within.end() && text.charAt(end) != '\n') {
        end++;
      }
      lines.add(new Span(start, end));
    }
    return lines;
  }
}
