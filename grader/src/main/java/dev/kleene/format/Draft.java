package dev.kleene.format;

import dev.kleene.format.diagram.Point;
import dev.kleene.format.tools.StateGraph;
import dev.kleene.format.tools.Tool;
import dev.kleene.reading.PassedOver;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.StateNames;
import dev.kleene.text.Diagnostic;
import dev.kleene.text.English;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A machine as it was written: names and labels that are not yet matched up or checked. */
final class Draft {
  private static final int MOST_NOTES = 5;
  private static final int MOST_SKIPPED = 200;

  /** With more text than this beside its machine, an answer is a document. */
  static final int MOST_PLAIN_REMARKS = 2;

  /**
   * A mention of a state.
   *
   * @param literal whether the text is the name itself, never a set or another spelling
   */
  record Name(String text, Span span, boolean literal, String key) {
    /** The key is what all its spellings share. */
    Name(String text, Span span, boolean literal) {
      this(text, span, literal, literal ? text : StateNames.key(text));
    }

    boolean isSet() {
      return !literal && key.startsWith("{") && key.endsWith("}");
    }

    /** The keys of its members if it is a set, and else its own. */
    List<String> members() {
      return isSet() ? StateNames.members(key).orElse(List.of(key)) : List.of(key);
    }
  }

  /** What a move reads, and what it writes if that stands beside it. */
  record Label(String text, @Nullable String output, Span span) {
    Label orOutput(@Nullable String fallback) {
      return output == null ? new Label(text, fallback, span) : this;
    }

    /** In 0,1/x both labels have the output. */
    static List<Label> sharingOutputs(List<Label> written) {
      List<Label> labels = new ArrayList<>(written);
      for (int i = labels.size() - 2; i >= 0; i--) {
        labels.set(i, labels.get(i).orOutput(labels.get(i + 1).output()));
      }
      return labels;
    }
  }

  /** The states that a move leads to, if any. */
  record Target(List<Name> names, @Nullable String output) {
    static final Target NOWHERE = new Target(List.of(), null);
  }

  record Arrow(Name from, Label label, List<Name> to) {}

  /** A state's output or, with a label, the output of its move on that label. */
  record Output(Name state, @Nullable Label label, String text) {}

  /** A move with nothing after its arrow. */
  record Blank(Heads.Head head, Span span) {}

  /** Text that is no statement. */
  record Aside(Span span, Place place) {
    enum Place {
      LINE,
      /** After a statement, on its line. */
      TAIL,
      /** A comment whose end is lost, so that the move after it may be part of it. */
      COMMENT
    }
  }

  /** That some states start or accept, as a sentence says or the layout suggests. */
  record Claim(Keyword keyword, List<Name> names, Span span, boolean guessed, String note) {
    static Claim said(Keyword keyword, List<Name> names, Span span) {
      return new Claim(keyword, names, span, false, "");
    }

    /** The note is given if the guess is needed. */
    static Claim guess(Keyword keyword, List<Name> names, Span span, String note) {
      return new Claim(keyword, names, span, true, note);
    }
  }

  final PlainText text;
  final List<Name> declared = new ArrayList<>();
  final List<Name> rows = new ArrayList<>();
  final List<Name> starts = new ArrayList<>();
  final List<Claim> claims = new ArrayList<>();
  final List<Name> marked = new ArrayList<>();
  final List<List<Name>> acceptLines = new ArrayList<>();
  final List<Arrow> arrows = new ArrayList<>();
  final List<Output> outputs = new ArrayList<>();
  final List<String> symbols = new ArrayList<>();

  /** Words that follow a list with no comma between: states only if they are named elsewhere. */
  final Set<Name> doubtful = new LinkedHashSet<>();

  /** The set that each short name stands for, by the name's key. */
  final Map<String, String> sets = new LinkedHashMap<>();

  final List<Blank> blanks = new ArrayList<>();
  final List<Aside> asides = new ArrayList<>();

  /** Remarks in a table, which may be how it shows acceptance if nothing else does. */
  final List<Span> hints = new ArrayList<>();

  /** Names of rows in bold or underlined, which may mean the same. */
  final List<Span> emphasised = new ArrayList<>();

  final List<Span> remarks = new ArrayList<>();
  final List<Span> unread = new ArrayList<>();
  final Set<String> notes = new LinkedHashSet<>();
  final List<Diagnostic> skipped = new ArrayList<>();

  /** The statements and tables that say something of the machine. */
  final List<Span> statements = new ArrayList<>();

  /** Where in the typed text its diagrams stand. */
  final List<Span> diagrams = new ArrayList<>();

  final Map<String, Point> places = new HashMap<>();
  boolean hasTable;

  private @Nullable StateGraph graph;
  private int offsetOfGraph;

  Draft(PlainText text) {
    this.text = text;
  }

  /** Says that this comes from a tool, where a place in the text means nothing to the writer. */
  void drawnWith(StateGraph source, int offset) {
    graph = source;
    offsetOfGraph = offset;
    symbols.addAll(source.symbols());
    diagrams.add(source.place().isEmpty() ? Span.of(text.typed()) : source.place());
  }

  @Nullable Tool tool() {
    return graph == null ? null : graph.tool();
  }

  /** Where its moves begin in the text, or 0. */
  int offset() {
    return graph != null || arrows.isEmpty() ? offsetOfGraph : arrows.get(0).from().span().start();
  }

  /** Adds all of another part of the same text. */
  void absorb(Draft part) {
    declared.addAll(part.declared);
    rows.addAll(part.rows);
    starts.addAll(part.starts);
    claims.addAll(part.claims);
    marked.addAll(part.marked);
    acceptLines.addAll(part.acceptLines);
    arrows.addAll(part.arrows);
    outputs.addAll(part.outputs);
    symbols.addAll(part.symbols);
    doubtful.addAll(part.doubtful);
    part.sets.forEach(sets::putIfAbsent);
    blanks.addAll(part.blanks);
    asides.addAll(part.asides);

    hints.addAll(part.hints);
    emphasised.addAll(part.emphasised);
    remarks.addAll(part.remarks);
    unread.addAll(part.unread);
    part.notes.forEach(this::note);
    skipped.addAll(part.skipped);
    statements.addAll(part.statements);
    diagrams.addAll(part.diagrams);
    places.putAll(part.places);
    hasTable |= part.hasTable;
    if (part.graph != null) {
      graph = part.graph;
      offsetOfGraph = part.offsetOfGraph;
    }
  }

  /** Grows with each statement about the machine. */
  int facts() {
    return declared.size()
        + starts.size()
        + claims.size()
        + marked.size()
        + acceptLines.size()
        + arrows.size()
        + outputs.size();
  }

  boolean hasMoves() {
    return !arrows.isEmpty() || !rows.isEmpty() || (graph != null && !declared.isEmpty());
  }

  boolean hasAccepting() {
    return !marked.isEmpty() || acceptLines.stream().anyMatch(line -> !line.isEmpty());
  }

  boolean hasOutputs() {
    return isMealy() || !outputs.isEmpty();
  }

  /** Whether it says which states accept, or what is written. */
  boolean isFinished() {
    return hasAccepting() || hasOutputs();
  }

  /** The keys of the states that it surely has, and of their members. */
  Set<String> mentionedStates() {
    Set<String> keys = new HashSet<>(sets.keySet());
    Stream.of(
            declared.stream(),
            rows.stream(),
            starts.stream(),
            marked.stream(),
            arrows.stream().map(Arrow::from),
            arrows.stream().flatMap(arrow -> arrow.to().stream()))
        .flatMap(names -> names)
        .filter(name -> !doubtful.contains(name))
        .forEach(
            name -> {
              keys.add(name.key());
              keys.addAll(name.members());
            });
    return keys;
  }

  void aside(Span tail) {
    if (!tail.isEmpty()) {
      hints.add(tail);
    }
  }

  void nameSet(@Nullable Name name, @Nullable Name set) {
    if (name != null && set != null && !name.isSet()) {
      sets.putIfAbsent(name.key(), set.text());
    }
  }

  void guessStart(Name firstRow) {
    String note = "No state is marked as the start, so the first row, %s, was taken for it.";
    claims.add(
        Claim.guess(
            Keyword.START,
            List.of(firstRow),
            Span.NOWHERE,
            note.formatted(English.excerpt(firstRow.text()))));
  }

  /** Keeps the name of a row if markup, which the plain text has lost, sets it off. */
  void noteEmphasis(Name row) {
    int start = text.inTyped(row.span()).start();
    String before = text.typed().substring(Math.max(0, start - 16), start);
    if (Stream.of("**", "bf{", "line{", "boxed{", "<b>")
        .anyMatch(before.replace("$", "")::endsWith)) {
      emphasised.add(row.span());
    }
  }

  PassedOver passedOver() {
    boolean telling = !isFinished() && emphasised.size() < rows.size();
    return PassedOver.of(
            text,
            remarks,
            Stream.concat(unread.stream(), emphasised.stream().filter(unused -> telling)).toList())
        .and(new PassedOver(List.of(), graph == null ? List.of() : graph.unread(isFinished())));
  }

  /** Whether the machine stands among so much else that a fault may be one of our reading. */
  boolean isDocument() {
    return hasMoves()
        && (!unread.isEmpty()
            || asides.stream().map(Aside::span).filter(new HashSet<>(remarks)::contains).count()
                > MOST_PLAIN_REMARKS);
  }

  boolean isMealy() {
    return (graph != null && graph.isMealy())
        || arrows.stream().anyMatch(arrow -> arrow.label().output() != null)
        || outputs.stream().anyMatch(output -> output.label() != null);
  }

  void arrow(Name from, List<Label> labels, Target target) {
    labels.forEach(
        label -> arrows.add(new Arrow(from, label.orOutput(target.output()), target.names())));
  }

  void note(String sentence) {
    if (notes.size() < MOST_NOTES) {
      notes.add(sentence);
    }
  }

  /** The text of {@code span}, fit to stand in a sentence. */
  String quote(Span span) {
    return English.quoted(text.asTyped(span));
  }

  /** Keeps the fault, and reading goes on unless there are too many. */
  void fault(Diagnostic fault) throws UnreadableException {
    if (skipped.size() == MOST_SKIPPED) {
      throw new UnreadableException(skipped.get(0));
    }
    if (skipped.stream().noneMatch(earlier -> earlier.span().equals(fault.span()))) {
      skipped.add(fault);
    }
  }

  void fault(String code, Span span, String problem, String hint) throws UnreadableException {
    fault(diagnostic(code, span, problem, hint));
  }

  /** The place stands for " (%s)" in {@code problem}. A drawing has no places. */
  Diagnostic diagnostic(String code, Span span, String problem, String hint) {
    return (graph != null && span.isEmpty()) || !problem.contains(" (%s)")
        ? new Diagnostic(
            code, span.isEmpty() ? span : text.inTyped(span), problem.replace(" (%s)", ""), hint)
        : text.fault(code, span, problem, hint);
  }

  void requireWhole() throws UnreadableException {
    if (!skipped.isEmpty()) {
      throw new UnreadableException(skipped.get(0));
    }
  }
}
