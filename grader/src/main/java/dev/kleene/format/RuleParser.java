package dev.kleene.format;

import dev.kleene.automata.Alphabet;
import dev.kleene.automata.Grammar;
import dev.kleene.automata.SymbolRun;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PassedOver;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.Remarks;
import dev.kleene.reading.Spellings;
import dev.kleene.reading.StateNames;
import dev.kleene.regex.Advice;
import dev.kleene.text.Characters;
import dev.kleene.text.English;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the sides of rules. The left sides say which names are variables, and the longest fits. */
final class RuleParser {
  private static final Pattern NAME = Pattern.compile(RuleLines.NAME);
  private static final Pattern NEW_NUMBERED =
      Pattern.compile("\\p{L}(?:_\\{\\w{1,20}}|_?\\p{N}{0,9})['′’]{0,9}");
  private static final Pattern NEW_PLAIN = Pattern.compile("<[^<>\\n]{1,40}>|\\p{Lu}['′’]{0,9}");
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]{0,200})\"|'([^']{0,200})'");

  private final PlainText plain;
  private final String text;
  private final Alphabet alphabet;
  private final RuleLines lines;
  private final Map<String, Integer> variables = new LinkedHashMap<>();
  private int longestName;
  private final List<Grammar.Rule> rules = new ArrayList<>();
  private final List<Span> places = new ArrayList<>();
  private final List<Span> remarks;
  private final Set<String> notes = new LinkedHashSet<>();
  private boolean numbered;

  RuleParser(PlainText plain, RuleLines lines) {
    this.plain = plain;
    this.text = plain.text();
    this.alphabet = plain.alphabet();
    this.lines = lines;
    this.remarks = new ArrayList<>(lines.remarks());
  }

  static boolean isBar(char c, Alphabet alphabet) {
    return "|∣│｜¦/+∪".indexOf(c) >= 0 && !alphabet.contains(c);
  }

  TypedGrammar parse() throws UnreadableException {
    lines.rules().forEach(rule -> declare(rule.left().in(text)));
    numbered = variables.keySet().stream().anyMatch(name -> Matching.matches(name, "\\p{L}\\d+'*"));
    for (RuleLines.Typed rule : lines.rules()) {
      requireVariable(rule.left());
    }
    for (RuleLines.Typed rule : lines.rules()) {
      for (int i = 0; i < rule.right().size(); i++) {
        Span right = withoutEnd(rule.right().get(i));
        boolean opens = i > 0 && !right.isEmpty() && isBar(text.charAt(right.start()), alphabet);
        boolean goesOn =
            i + 1 < rule.right().size()
                && !right.isEmpty()
                && isBar(text.charAt(right.end() - 1), alphabet);
        int start = right.start() + (opens ? 1 : 0);
        addAll(
            declare(rule.left().in(text)),
            new Span(start, Math.max(start, right.end() - (goesOn ? 1 : 0))));
      }
    }
    Grammar grammar = new Grammar(alphabet, List.copyOf(variables.keySet()), rules);
    OptionalInt start = statedStart();
    return new TypedGrammar(
        grammar.startingAt(start.orElse(Grammar.START)),
        List.copyOf(places),
        List.copyOf(notes),
        PassedOver.of(plain, remarks, lines.unread()),
        start.isPresent());
  }

  private int declare(String typed) {
    longestName = Math.max(longestName, typed.length());
    return variables.computeIfAbsent(key(typed), unused -> variables.size());
  }

  private static String key(String typed) {
    return StateNames.plain(typed.replace('′', '\'').replace('’', '\''));
  }

  /** A symbol is no variable, and aS is a symbol and a variable. */
  private void requireVariable(Span left) throws UnreadableException {
    String name = left.in(text);
    int symbols = SymbolRun.at(alphabet, name, 0, name.length()).end();
    if (symbols == name.length()
        || (symbols > 0 && variables.containsKey(key(name.substring(symbols))))) {
      throw fault(
          "left-side-is-no-variable",
          left,
          "The left side " + English.quoted(name) + " at %s is not one variable.",
          symbols == name.length()
              ? "Give a variable a name that is no word over " + alphabet + "."
              : "");
    }
  }

  /** Less the comma, the full stop or the brace that ends a list of rules. */
  private Span withoutEnd(Span right) {
    Span span = right.trimmed(text);
    while (!span.isEmpty()) {
      char last = text.charAt(span.end() - 1);
      String inside = span.in(text);
      boolean unopened =
          (last == '}' && count(inside, '{') < count(inside, '}'))
              || (last == ')' && inside.indexOf('(') < 0);
      if (!(last == ',' || last == '.' || unopened)
          || alphabet.contains(last)
          || span.end() < right.end() - 9) {
        break;
      }
      span = new Span(span.start(), span.end() - 1).trimmed(text);
    }
    return span;
  }

  private static long count(String text, char c) {
    return text.chars().filter(each -> each == c).count();
  }

  /** Words at the end are a remark only if they are no variables. */
  private void addAll(int left, Span right) throws UnreadableException {
    Span bare = Remarks.withoutRemark(text, right, alphabet);
    Span remark = new Span(bare.end(), right.end()).trimmed(text);
    boolean isRemark =
        !remark.isEmpty()
            && !bare.isEmpty()
            && !isBar(text.charAt(bare.end() - 1), alphabet)
            && !readsAsItems(remark);
    if (isRemark) {
      remarks.add(remark);
    }
    int end = isRemark ? bare.end() : right.end();
    for (int at = right.start(); at <= end; at++) {
      int stop = endOfAlternative(at, end);
      add(left, new Span(at, stop).trimmed(text));
      at = stop;
    }
  }

  private boolean readsAsItems(Span span) {
    for (int at = span.start(); at < span.end(); ) {
      int next =
          Math.max(declaredEnd(at, span.end()), SymbolRun.at(alphabet, text, at, span.end()).end());
      if (next == at && !Characters.isBlank(text.charAt(at))) {
        return isBar(text.charAt(at), alphabet);
      }
      at = Math.max(next, at + 1);
    }
    return true;
  }

  private int endOfAlternative(int start, int end) {
    int at = start;
    while (at < end) {
      char c = text.charAt(at);
      int whole =
          Math.max(
              alphabet.longSymbolAt(text, at),
              c == '<' || c == '[' ? declaredEnd(at, end) - at : 0);
      if (whole == 0 && (isBar(c, alphabet) || (c == ',' && !alphabet.contains(c)))) {
        break;
      }
      at += Math.max(1, whole);
    }
    return Math.min(at, end);
  }

  private void add(int left, Span right) throws UnreadableException {
    String typed = right.in(text);
    List<Grammar.Item> items = new ArrayList<>();
    if (variables.containsKey(key(typed)) || !Spellings.isEpsilon(typed, alphabet)) {
      if (Spellings.isEmptySet(typed)
          && !alphabet.spells(typed)
          && !variables.containsKey(key(typed))) {
        return;
      }
      for (int at = right.start(); at < right.end(); ) {
        at = take(at, right.end(), items);
      }
    } else if (typed.isEmpty()) {
      notes.add("An alternative with nothing in it was read as ε.");
    } else if (!Spellings.isEpsilon(typed)) {
      notes.add("The " + typed + " was read as ε.");
    }
    rules.add(new Grammar.Rule(left, items));
    places.add(plain.inTyped(right));
  }

  /** Adds the items at {@code at}, and returns where they end. */
  private int take(int at, int end, List<Grammar.Item> items) throws UnreadableException {
    int c = text.codePointAt(at);
    int declared = declaredEnd(at, end);
    int symbol =
        Math.max(
            alphabet.longSymbolAt(text, at), alphabet.contains(c) ? Character.charCount(c) : 0);
    Matcher quoted = Matching.matcher(text, QUOTED).region(at, end);
    if (declared > at + symbol) {
      items.add(Grammar.Item.variable(declare(text.substring(at, declared))));
      return declared;
    } else if (symbol > 0) {
      int stop =
          alphabet.hasLongSymbols() ? SymbolRun.at(alphabet, text, at, end).end() : at + symbol;
      return symbols(new Span(at, stop), new Span(at, stop), items);
    } else if (quoted.lookingAt()) {
      return symbols(new Span(at + 1, quoted.end() - 1), new Span(at, quoted.end()), items);
    } else if (Characters.isBlank(c)
        || c == '·'
        || c == '⋅'
        || Spellings.isEpsilon(Character.toString(c))) {
      return at + Character.charCount(c);
    }
    return newVariable(at, end, items);
  }

  private int symbols(Span word, Span whole, List<Grammar.Item> items) throws UnreadableException {
    String typed = word.in(text);
    if (!alphabet.spells(typed)) {
      throw fault(
          Advice.FOREIGN_SYMBOL,
          whole,
          English.quoted(typed) + " at %s is not a word over " + alphabet + ".",
          SymbolRun.advice(alphabet, typed));
    }
    IntStream.of(alphabet.word(typed).symbols()).mapToObj(Grammar.Item::symbol).forEach(items::add);
    return whole.end();
  }

  /** A capital, or a name like the others, that has no rule of its own. */
  private int newVariable(int at, int end, List<Grammar.Item> items) throws UnreadableException {
    int c = text.codePointAt(at);
    Matcher name =
        Matching.matcher(text, (numbered && c != '<' ? NEW_NUMBERED : NEW_PLAIN)).region(at, end);
    Span here = new Span(at, at + Character.charCount(c));
    if (name.lookingAt()
        && (!Character.isLowerCase(c) || name.end() > here.end())
        && !Spellings.isAnySymbol(c)) {
      items.add(Grammar.Item.variable(declare(name.group())));
      return name.end();
    } else if ("()[]{}*^?⁺".indexOf(c) >= 0 || Spellings.isAnySymbol(c)) {
      throw new UnreadableException(
          plain
              .fault(
                  "operator-in-a-rule",
                  here,
                  "The sign "
                      + Characters.show(c)
                      + " at %s belongs to expressions, not to the rules of a grammar.",
                  "Write each alternative out.")
              .forPerson());
    }
    throw fault(
        Advice.FOREIGN_SYMBOL,
        here,
        "The character "
            + Characters.show(c)
            + " at %s is neither a variable nor in the alphabet "
            + alphabet
            + ".",
        c == '$' || c == '^' || c == '#'
            ? "Write ε or eps for the empty word."
            : Advice.lookalike(c, alphabet));
  }

  /** The end of the longest variable that stands at {@code at}; else {@code at}. */
  private int declaredEnd(int at, int end) {
    Matcher name = Matching.matcher(text, NAME).region(at, end);
    // The same variable may be typed with more markup, as A1 is in A_{1}.
    int stop = name.lookingAt() ? Math.min(name.end(), at + 4 * longestName) : at;
    while (stop > at && !variables.containsKey(key(text.substring(at, stop)))) {
      stop--;
    }
    return stop;
  }

  /** The one variable that is named beside the word "start", or bare in the grammar's tuple. */
  private OptionalInt statedStart() {
    for (Span line : lines.declarations()) {
      String typed = Matching.replaceAll(line.in(text), "\\{[^{}]*+}", " ");
      boolean isTuple = Matching.matches(typed, "[^(]*+\\((?:[^,]*+,){3}.*");
      if (isTuple || Matching.matches(typed, "(?i).*(?=\\p{L})\\b(start|axiom).*")) {
        String names =
            isTuple
                ? Matching.replaceFirst(typed.substring(typed.indexOf('(')), "(?:[^,]*+,){2}", "")
                : typed;
        int[] named =
            Matching.matcher(names, NAME)
                .results()
                .map(name -> key(name.group()))
                .filter(variables::containsKey)
                .mapToInt(this::declare)
                .distinct()
                .toArray();
        if (named.length == 1) {
          return OptionalInt.of(named[0]);
        }
      }
    }
    return OptionalInt.empty();
  }

  private UnreadableException fault(String code, Span span, String problem, String hint) {
    return new UnreadableException(plain.fault(code, span, problem, hint));
  }
}
