package dev.kleene.format;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Automaton;
import dev.kleene.automata.Budget;
import dev.kleene.format.tools.JflapFile;
import dev.kleene.format.tools.StateGraph;
import dev.kleene.format.tools.ToolFiles;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PassedOver;
import dev.kleene.reading.PlainText;
import dev.kleene.regex.ExpressionReader;
import dev.kleene.regex.Notation;
import dev.kleene.regex.ParsedExpression;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The one way in for a typed automaton, a diagram's source or another tool's file.
 *
 * @param given the automaton of the question, which an answer may copy out before its own
 */
public record MachineReader(Alphabet alphabet, Expecting expecting, @Nullable Automaton given) {
  /** Settles the spellings that mean different things in different machines. */
  public enum Expecting {
    /** The target {A,B} is one state if rows are headed by sets, and otherwise two. */
    ANYTHING,
    /** The same, but a second start state is a fault, as it is for all that follow. */
    ONE_START,
    /** The target {A,B} is one state, even if no row is headed by a set. */
    SETS_AS_STATES,
    /** The target "q1, 0" is a state and an output, and a column λ holds outputs. */
    OUTPUT
  }

  /** Loaded on first use, since most expressions are told from automata without it. */
  private static final class Signs {
    static final Pattern OF_A_FORM =
        Pattern.compile(
            "# [^\\n]{0,200}?\\.(?![^\\s;])|start:|accept:|output q0 =|(?<![^\\s;])(?:\"[^\"]{1,80}\"|[^\\s;]{1,80}), \\S{1,5} ->|;");
    static final Pattern OF_A_MACHINE =
        Pattern.compile(
            "(?i)[\\w}\\]∅ε]\\s{0,9}(-{1,3}>|→|⟶)\\s{0,9}[*\\w{\\[∅]"
                + "|(^|\\s)(->|→)\\s?[*\\w{\\[]"
                + "|(δ|delta)\\s?\\(\\s?[\\w{\\[]"
                + "|(?=\\p{L})\\b(start|initial)( state)?\\s?:");
  }

  public MachineReader(Alphabet alphabet) {
    this(alphabet, Expecting.ANYTHING);
  }

  public MachineReader(Alphabet alphabet, Expecting expecting) {
    this(alphabet, expecting, null);
  }

  /** For a text that is no student's answer. */
  public Machine read(String text) throws UnreadableException {
    return read(text, Budget.unlimited());
  }

  /** For a use that no person will check, and that so can do without no part of the text. */
  public Machine read(String text, Budget budget) throws UnreadableException {
    Machine machine = readLeniently(text, budget).whole();
    List<String> unread = machine.passedOver().unread();
    if (!unread.isEmpty()) {
      throw ToolFiles.notRead(new PassedOver(List.of(), unread).mention());
    }
    return machine;
  }

  /**
   * Reads what it can of a finite automaton, and returns each unreadable line in {@link
   * Machine.Finite#skipped}. With no start state marked, that is one such fault and the first state
   * stands in. Still throws if no state can be read at all.
   */
  public Machine readLeniently(String text, Budget budget) throws UnreadableException {
    return readLeniently(plain(text, alphabet, budget), Map.of());
  }

  /**
   * For a text from which the caller has set more aside.
   *
   * @param sets the sets that it has found short names for, by the names' keys
   */
  public Machine readLeniently(PlainText plain, Map<String, String> sets)
      throws UnreadableException {
    MoveLabels labels = new MoveLabels(alphabet);
    if (isJflap(plain.typed())) {
      JflapFile file = JflapFile.parse(plain.typed());
      if (file.isExpression()) {
        return expression(plain.typed(), file.expression(), plain.budget());
      }
      return new Assembler(draft(file, plain), labels, expecting).assemble();
    }
    List<Machine> machines = new ArrayList<>();
    for (Draft draft : drafts(plain, sets, labels)) {
      machines.add(assemble(draft, labels));
    }
    return MachineChoice.theOnly(machines);
  }

  /**
   * What {@link #readLeniently} reads, for an editor: the machine may be unfinished, or have no
   * state yet.
   */
  public SketchedText sketch(PlainText plain, Map<String, String> sets) throws UnreadableException {
    MoveLabels labels = new MoveLabels(alphabet);
    JflapFile file = isJflap(plain.typed()) ? JflapFile.parse(plain.typed()) : null;
    if (file != null && file.isExpression()) {
      throw new UnreadableException(
          "wrong-sort-of-answer", Span.NOWHERE, "The JFLAP file holds an expression.", "");
    }
    List<Draft> drafts = file != null ? List.of(draft(file, plain)) : drafts(plain, sets, labels);
    if (drafts.size() > 1) {
      throw new UnreadableException(
          "several-machines", Span.NOWHERE, "It holds more than one machine.", "Keep one of them.");
    }
    return new Sketcher(drafts.get(0), labels, expecting).sketch();
  }

  private Draft draft(JflapFile file, PlainText plain) throws UnreadableException {
    return GraphDraft.of(file.machine(expecting == Expecting.SETS_AS_STATES), plain, expecting);
  }

  /** One for each machine in a text that is no JFLAP file. */
  private List<Draft> drafts(PlainText plain, Map<String, String> sets, MoveLabels labels)
      throws UnreadableException {
    List<StateGraph> graphs = ToolFiles.read(plain.typed());
    if (graphs.isEmpty() && Grammars.isGrammar(plain)) {
      throw grammarInstead("an automaton");
    }
    Cursor in = new Cursor(around(graphs, plain), labels::isOneStep, expecting);
    Predicate<Draft> isGiven =
        draft -> given != null && MachineChoice.restates(draft, given, labels);
    Drafts parts = parse(in, graphs, expecting);
    parts.dropProse(in, labels);
    List<Draft> drafts = new ArrayList<>(parts.machines(labels, isGiven));
    if (drafts.size() > 1 && isGiven.test(drafts.get(0))) {
      Draft copy = drafts.remove(0);
      drafts.get(0).note("The given automaton, copied out before the answer, was passed over.");
      drafts.get(0).sets.putAll(copy.sets);
    }
    Map<String, String> named = new LinkedHashMap<>(sets);
    drafts.forEach(draft -> draft.sets.forEach(named::putIfAbsent));
    for (Draft draft : drafts) {
      draft.sets.putAll(named);
      Asides.judge(draft, in);
    }
    return drafts;
  }

  private Machine assemble(Draft draft, MoveLabels labels) throws UnreadableException {
    try {
      return new Assembler(draft, labels, expecting).assemble();
    } catch (UnreadableException e) {
      throw draft.unread.isEmpty() || !draft.hasMoves()
          ? e
          : new UnreadableException(e.diagnostic().forPerson());
    }
  }

  private static Drafts parse(Cursor in, List<StateGraph> graphs, Expecting expecting)
      throws UnreadableException {
    List<Draft> diagrams = new ArrayList<>();
    Set<String> states = new HashSet<>();
    for (StateGraph graph : graphs) {
      diagrams.add(GraphDraft.of(graph, in.text(), expecting));
      states.addAll(diagrams.get(diagrams.size() - 1).mentionedStates());
    }
    Drafts drafts = LineParser.parse(in, states);
    diagrams.forEach(drafts::addDiagram);
    return drafts;
  }

  /** The text less its diagrams. Only they may be longer than a typed answer. */
  private static PlainText around(List<StateGraph> graphs, PlainText plain)
      throws UnreadableException {
    if (graphs.isEmpty()) {
      return plain;
    }
    PlainText rest =
        plain.blanking(
            graphs.stream()
                .map(
                    graph ->
                        new Span(
                            plain.inPlain(graph.place().start()),
                            plain.inPlain(graph.place().end())))
                .toList());
    ExpressionReader.checkLength(rest.text().replace(" ", ""));
    return rest;
  }

  public static PlainText plain(String text, Alphabet alphabet, Budget budget)
      throws UnreadableException {
    if (isJflap(text)) {
      return PlainText.verbatim(text, alphabet, budget);
    } else if (text.length() > ToolFiles.MOST_CHARACTERS || !isToolFile(text)) {
      ExpressionReader.checkLength(text);
    }
    return PlainText.of(text, alphabet, budget);
  }

  /** Whether the text is a grammar, such as "S -> aS | b". */
  public static boolean isGrammar(String text, Alphabet alphabet, Budget budget) {
    return !isToolFile(text) && Grammars.isGrammar(PlainText.of(text, alphabet, budget));
  }

  /** For a grammar handed in where {@code wanted}, such as "an automaton", is asked for. */
  public static UnreadableException grammarInstead(String wanted) {
    return new UnreadableException(
        "wrong-sort-of-answer",
        Span.NOWHERE,
        "It is a grammar, but this exercise asks for " + wanted + ".",
        "");
  }

  /** JFLAP's + is always union, whatever the exercise's notation, so there is no rival reading. */
  private Machine expression(String file, String saved, Budget budget) throws UnreadableException {
    // Read in place where XML escapes allow it, so that marks and repairs refer to the file.
    int start = file.indexOf(">" + saved + "</exp") + 1;
    String text = start > 0 ? file : saved;
    Span place = new Span(start, start + saved.length());
    ParsedExpression parsed =
        new ExpressionReader(alphabet, Notation.TEXTBOOK)
            .read(PlainText.verbatim(text, alphabet, budget), place);
    return new Machine.Expression(
        new ParsedExpression(parsed.syntax(), parsed.notation(), List.of(), false), text, place);
  }

  /** Whether the text is a form such as "start: accept: q0, a ->" with nothing filled in. */
  public static boolean isBlankForm(String text) {
    return text.contains("start:")
        && !isJflap(text)
        && Matching.matcher(text, Signs.OF_A_FORM).replaceAll("").isBlank();
  }

  /** Whether the text is XML that is no drawing, which no typed answer is. */
  public static boolean isJflap(String text) {
    return ToolFiles.isJflap(text);
  }

  /** Whether the text is a file of JFLAP or another tool, or holds a diagram's source. */
  public static boolean isToolFile(String text) {
    return ToolFiles.isIn(text);
  }

  /** A quick test for a tool's file, or for the arrows and keywords of a typed automaton. */
  public static boolean looksLikeMachine(String text) {
    boolean possible = text.chars().anyMatch(c -> ">→⟶δ:d".indexOf(c) >= 0);
    return isToolFile(text) || (possible && Matching.matcher(text, Signs.OF_A_MACHINE).find());
  }

  /** The alphabet that the text declares, or else the symbols on its moves, in Unicode order. */
  public static Alphabet inferAlphabet(String text) throws UnreadableException {
    PlainText plain = plain(text, Alphabet.of(""), Budget.unlimited());
    if (isJflap(text)) {
      JflapFile file = JflapFile.parse(text);
      return file.isExpression()
          ? MoveLabels.alphabetOf(
              Matching.replaceAll(file.expression(), "[()+*!λε∅\\s]", "").codePoints().sorted())
          : MoveLabels.infer(GraphDraft.of(file.machine(false), plain, Expecting.ANYTHING));
    }
    List<StateGraph> graphs = ToolFiles.read(text);
    Cursor in = new Cursor(around(graphs, plain), MoveLabels::couldBeOneStep, Expecting.ANYTHING);
    Draft draft = parse(in, graphs, Expecting.ANYTHING).merged();
    Asides.judge(draft, in);
    draft.requireWhole();
    return MoveLabels.infer(draft);
  }
}
