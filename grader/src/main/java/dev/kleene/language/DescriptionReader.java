package dev.kleene.language;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Automaton;
import dev.kleene.automata.Budget;
import dev.kleene.automata.Difference;
import dev.kleene.format.GrammarReader;
import dev.kleene.format.MachineReader;
import dev.kleene.format.TypedGrammar;
import dev.kleene.format.tools.JflapGrammar;
import dev.kleene.language.WordCondition.Position;
import dev.kleene.regex.ExpressionReader;
import dev.kleene.regex.Notation;
import dev.kleene.regex.ParsedExpression;
import dev.kleene.regex.Printer;
import dev.kleene.regex.Regex;
import dev.kleene.sets.SetLanguage;
import dev.kleene.text.Decoded;
import dev.kleene.text.Diagnostic;
import dev.kleene.text.English;
import dev.kleene.text.InputException;
import dev.kleene.text.Place;
import dev.kleene.text.UnreadableException;
import dev.kleene.yaml.Fault;
import dev.kleene.yaml.Fields;
import dev.kleene.yaml.Findings;
import dev.kleene.yaml.Node;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a {@code target}, a {@code given} or a mistake's {@code language}. */
public final class DescriptionReader {
  static final List<String> KEYS =
      List.of(
          "regex",
          "automaton",
          "file",
          "all",
          "any",
          "not",
          "reverse",
          "concat",
          "star",
          "prefixes",
          "suffixes",
          "grammar",
          "contains",
          "starts-with",
          "ends-with",
          "words",
          "length",
          "count",
          "multiple-of",
          "set",
          "moore",
          "mealy");

  private static final int LONGEST_SHOWN = 200;

  private final Path file;
  private final Alphabet alphabet;
  private final @Nullable Notation statedNotation;
  private final Findings findings;
  private final List<Path> attachments = new ArrayList<>();

  public DescriptionReader(
      Path file, Alphabet alphabet, @Nullable Notation statedNotation, Findings findings) {
    this.file = file;
    this.alphabet = alphabet;
    this.statedNotation = statedNotation;
    this.findings = findings;
  }

  public List<Path> attachments() {
    return List.copyOf(attachments);
  }

  /** What stands at {@code node}, or null once its faults are noted. */
  public @Nullable Description description(Node node) {
    int before = findings.faultCount();
    Description description = findings.attempt(() -> only(node));
    return findings.faultCount() > before ? null : description;
  }

  /** Builds the DFA of the definition that stands at {@code node}. */
  public Language language(Definition definition, Node node) throws Fault {
    try {
      return Language.of(definition, alphabet, Budget.standard());
    } catch (Budget.ExceededException e) {
      throw tooLarge(node);
    }
  }

  /** The same for a set; null if it is not plainly regular. */
  public @Nullable Language language(Description.SetBuilder set, Node node) throws Fault {
    Definition definition = regular(set, node);
    return definition == null ? null : language(definition, node);
  }

  private @Nullable Definition regular(Description.SetBuilder set, Node node) throws Fault {
    try {
      return set.definition(Budget.standard()).orElse(null);
    } catch (Budget.ExceededException e) {
      throw tooLarge(node);
    }
  }

  /** {@code user} is what cannot do with the set at {@code node}, as in "the kind dfa". */
  public static Fault notRegular(Node node, String user, String otherwise) {
    return node.fault(
        user + " needs a regular language, and this set ties one number to another",
        "Let each variable stand in one exponent, and each comparison be about one variable. "
            + otherwise);
  }

  private Fault tooLarge(Node node) {
    return node.fault(
        "this language is too large to grade against",
        "Its DFA must fit the work budget, which allows "
            + English.count(Budget.maxStates(alphabet.size()), "state")
            + ".");
  }

  private Description only(Node node) throws Fault {
    if (!(node instanceof Node.Mapping mapping) || mapping.entries().isEmpty()) {
      throw node.fault(
          "a language belongs here, under a key that says how it is written",
          "Write it as in {regex: '…'}; if it is an expression, put it in quotes.");
    }
    Map<String, Node.Entry> entries = new Fields(node, KEYS, findings).entries();
    if (entries.size() > 1) {
      throw node.fault(
          "there is more than one language here: " + English.and(entries.keySet()),
          "List them under all or any.");
    }
    Map.Entry<String, Node.Entry> only =
        entries.entrySet().stream().findFirst().orElseThrow(findings::first);
    try {
      return read(only.getKey(), only.getValue().value());
    } catch (Budget.ExceededException e) {
      throw tooLarge(node);
    }
  }

  private Description read(String key, Node value) throws Fault {
    BuildingBlocks blocks = new BuildingBlocks(alphabet, findings);
    return switch (key) {
      case "regex" -> expression(value);
      case "automaton" -> MachineSection.automaton(value, alphabet, findings);
      case "moore" ->
          new Description.OutputMachine(MachineSection.moore(value, alphabet, findings));
      case "mealy" ->
          new Description.OutputMachine(MachineSection.mealy(value, alphabet, findings));
      case "file" -> attachment(value);
      case "grammar" -> grammar(value);
      case "all" -> new Definition.All(parts(value));
      case "any" -> new Definition.Any(parts(value));
      case "concat" -> new Definition.Concat(parts(value));
      case "star" -> new Definition.Star(part(value));
      case "prefixes" -> new Definition.Prefixes(part(value));
      case "suffixes" -> new Definition.Suffixes(part(value));
      case "not" -> new Definition.Not(part(value));
      case "reverse" -> new Definition.Reverse(part(value));
      case "contains" -> blocks.pattern(value, Position.CONTAINS);
      case "starts-with" -> blocks.pattern(value, Position.STARTS_WITH);
      case "ends-with" -> blocks.pattern(value, Position.ENDS_WITH);
      case "words" -> blocks.pattern(value, Position.WORDS);
      case "length" -> blocks.length(value);
      case "count" -> blocks.count(value);
      case "multiple-of" -> blocks.multipleOf(value);
      case "set" -> set(value);
      default -> throw new IllegalArgumentException(key);
    };
  }

  private List<Definition> parts(Node list) throws Fault {
    return list.nonEmpty().items().stream().map(this::part).toList();
  }

  /**
   * A faulty part is noted and stands as ∅, so that the faults of the other parts are found too.
   */
  private Definition part(Node node) {
    Description part = findings.attempt(() -> combinable(node));
    if (part instanceof Description.OutputMachine) {
      findings.add(
          node.fault("a machine with output is not a language, so it cannot be combined", ""));
    }
    return part instanceof Definition language
        ? language
        : new Definition.Expression(Regex.empty());
  }

  private Description combinable(Node node) throws Fault {
    Description part = only(node);
    Description regular = part instanceof Description.SetBuilder set ? regular(set, node) : part;
    if (regular == null) {
      throw notRegular(
          node, "a combination", "Or write one set, with and, or and not in its condition.");
    }
    return regular;
  }

  private Description set(Node node) throws Fault {
    try {
      return new Description.SetBuilder(
          SetLanguage.read(
              node.text(alphabet), alphabet, remark -> findings.warn(node.fault(remark, ""))));
    } catch (UnreadableException e) {
      Diagnostic fault = e.diagnostic();
      String hint =
          fault.needsPerson() ? "Use kind: manual, and a person marks the answers." : fault.hint();
      throw unreadable(
          "set",
          node,
          node.text(),
          new Diagnostic(fault.code(), fault.span(), fault.problem(), hint));
    }
  }

  private Definition expression(Node node) throws Fault {
    String text = node.text(alphabet);
    Notation notation = statedNotation == null ? Notation.TEXTBOOK : statedNotation;
    try {
      ParsedExpression reading = new ExpressionReader(alphabet, notation).readStrictly(text);
      if (reading.mixed() && statedNotation == null) {
        throw node.fault(
            "this expression mixes + with signs of another notation, so + may mean union or one or more",
            "Set notation to textbook (union) or posix (one or more).");
      }
      reading
          .rivals()
          .forEach(rival -> warnIfOtherLanguage(reading.regex(), rival.syntax().regex(), node));
      return new Definition.Expression(reading.regex());
    } catch (UnreadableException e) {
      throw unreadable("expression", node, text, e.diagnostic());
    }
  }

  /** One text, or a list of rules. */
  private Definition grammar(Node node) throws Fault {
    String text =
        node instanceof Node.Sequence ? String.join("\n", node.texts()) : node.text(alphabet);
    try {
      TypedGrammar typed = new GrammarReader(alphabet).read(text, Budget.unlimited());
      typed.doubts().forEach(doubt -> findings.warn(node.fault(doubt, "")));
      return new Definition.Rules(typed.whole());
    } catch (UnreadableException e) {
      throw unreadable("grammar", node, text, e.diagnostic());
    }
  }

  private static Fault unreadable(String what, Node node, String text, Diagnostic fault) {
    Place inside = Place.of(text, fault.span().start());
    int quote = node instanceof Node.Scalar scalar && scalar.quoted() ? 1 : 0;
    Place place =
        text.contains("\n")
            ? node.place()
            : new Place(node.place().line(), node.place().column() + quote + inside.column() - 1);
    return new Fault(place, "the " + what + " cannot be read. " + fault.problem(), fault.hint());
  }

  private void warnIfOtherLanguage(Regex asRead, Regex withOperators, Node node) {
    boolean differs;
    try {
      Budget budget = Budget.standard();
      differs =
          !Difference.between(
                  asRead.toDfa(alphabet, budget), withOperators.toDfa(alphabet, budget), budget)
              .isEmpty();
    } catch (Budget.ExceededException e) {
      differs = true; // a reading that nobody asked for must not keep the file from loading
    }
    if (differs) {
      findings.warn(
          node.fault(
              "in posix notation a character of the alphabet is always that symbol, so this reads as "
                  + English.shorten(Printer.unambiguous(alphabet).print(asRead), LONGEST_SHOWN),
              "If you meant it as an operator, set notation to pcre. If not, put a backslash before it."));
    }
  }

  private Description attachment(Node node) throws Fault {
    try {
      Path path = file.resolveSibling(node.text().replace('\\', '/')).normalize();
      attachments.add(path);
      Description description = inFile(path);
      description.moves().ifPresent(moves -> warnOfUnreachable(moves, node));
      return description;
    } catch (InputException e) {
      throw node.fault(String.join(" ", e.faults()), "");
    } catch (InvalidPathException e) {
      throw node.fault("this is not the name of a file", "");
    }
  }

  private Description inFile(Path path) throws InputException {
    Decoded content = Decoded.read(path);
    if (content.isBinary()) {
      throw new InputException(path + ": this is neither a JFLAP file nor text.");
    }
    try {
      return JflapGrammar.isIn(content.text())
              || MachineReader.isGrammar(content.text(), alphabet, Budget.unlimited())
          ? new Definition.Rules(
              new GrammarReader(alphabet).read(content.text(), Budget.unlimited()).whole())
          : Description.of(new MachineReader(alphabet).read(content.text()));
    } catch (UnreadableException e) {
      throw new InputException(path + ": " + e.diagnostic().message());
    }
  }

  private void warnOfUnreachable(Automaton automaton, Node node) {
    int stray = automaton.reachable().nextClearBit(0);
    if (stray < automaton.size()) {
      findings.warn(
          node.fault(
              "in this file, the state " + automaton.name(stray) + " is unreachable from the start",
              ""));
    }
  }
}
