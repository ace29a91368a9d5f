package dev.kleene.steps;

import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.Spellings;
import dev.kleene.reading.StateNames;
import dev.kleene.text.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Shortens each chain of equations to what it says of the automaton. Of "ε-closure(move(A,a)) =
 * ε-closure({3,8}) = {1,2,3} = B" that is "move(A,a) = B", and that B names the set.
 */
final class EquationChains {
  static final String SET = "(?:\\{(?:[^{}\\n]|_\\{\\w{1,9}}){0,500}+}|\\[[^\\[\\]\\n]{0,500}+]|∅)";
  static final String NAME = "\\p{L}(?:_\\{\\w{1,9}}|[\\p{L}\\p{N}_']){0,9}+";

  private static final String CLOSURE =
      "(?i:(?:(?:ε|ϵ|λ|∈|e|eps|epsilon)\\h?[-_ ]?\\h?)?(?:closure|close)|E|CL|ε\\*?)";

  /** A name, a set, or a function of such things. Arguments may hold one more level of brackets. */
  private static final String OPERAND =
      "(?:(?:"
          + CLOSURE
          + "\\h?|[δΔ𝛿][\\p{M}*^'′]{0,2}(?:_?\\{?\\w{1,3}}?)?\\h?|"
          + NAME
          + ")?\\((?:[^()=\\n]|\\((?:[^()=\\n]|\\([^()=\\n]{0,200}+\\)){0,300}+\\)){1,400}+\\)|"
          + CLOSURE
          + "\\h?"
          + SET
          + "|\\p{L}{2,9}"
          + SET
          + "|"
          + SET
          + "|"
          + NAME
          + "|\\d{1,9})";

  private static final String TERM =
      OPERAND + "(?:(?:\\h*+[∪⋃]\\h*+|\\h++[Uu]\\h++)" + OPERAND + "){0,60}+";
  private static final Pattern FIRST =
      Pattern.compile("(?<![^\\s;|*>→:,•])" + TERM + "(?=\\s{0,40}+=(?!>))");
  private static final Pattern NEXT = Pattern.compile("\\s{0,40}+=(?!>)\\h{0,9}+(" + TERM + ")");

  /** Group 1 is f(X, a), perhaps within a closure; 2 is X, and 3 is the symbol. */
  private static final Pattern MOVE =
      Pattern.compile(
          "(?:"
              + CLOSURE
              + "\\h?\\(\\h?)?((?!"
              + CLOSURE
              + "\\h?\\()[^\\s(\\[{]{1,12}(?:\\{\\w{1,3}})?\\h?[(\\[]\\h?((?:"
              + CLOSURE
              + "\\h?\\([^()]{1,80}\\))|[^()]{1,200}?),\\h?([^\\s,()\\]]{1,7})\\h?[)\\]])\\h?\\)?");

  private static final Pattern CLOSURE_OF =
      Pattern.compile(CLOSURE + "\\h?(?:\\((.*)\\)|(" + SET + "))");
  private static final Pattern VALUE = Pattern.compile(SET + "|" + NAME + "|\\d+");

  private final PlainText answer;
  private final String typed;
  private final StringBuilder text;
  private final List<Span> closures = new ArrayList<>();
  private final Map<String, String> namings = new LinkedHashMap<>();

  /** The last chain if it was a bare move, which a closure may go on to complete. */
  private List<Span> lastMove = List.of();

  EquationChains(PlainText answer) {
    this.answer = answer;
    this.typed = answer.text();
    this.text = new StringBuilder(typed);
    Matcher first = Matching.matcher(typed, FIRST);
    Matcher next = Matching.matcher(typed, NEXT);
    for (int at = 0; first.find(at); ) {
      List<Span> terms = new ArrayList<>(List.of(new Span(first.start(), first.end())));
      at = first.end();
      while (next.region(at, typed.length()).lookingAt()) {
        terms.add(new Span(next.start(1), next.end(1)));
        at = next.end();
      }
      if (terms.size() > 1 && isValue(last(terms))) {
        shorten(terms);
      }
    }
  }

  PlainText shortened() {
    return answer.with(text.toString());
  }

  /** The closures that were worked out on their own. */
  List<Span> closures() {
    return closures;
  }

  /** The names that chains gave to sets, by their keys. */
  Map<String, String> namings() {
    return namings;
  }

  private void shorten(List<Span> terms) {
    List<Span> before = lastMove;
    lastMove = List.of();
    Matcher move = match(MOVE, terms.get(0));
    boolean isMove = move.matches() && !Spellings.isEpsilon(move.group(3), answer.alphabet());
    if (move.matches() && terms.size() == 2 && !isMove && !move.group(1).contains("\u0302")) {
      return; // an ε-move
    } else if (isMove) {
      shortenMove(terms, move, before);
    } else if (move.matches() || match(CLOSURE_OF, terms.get(0)).matches()) {
      shortenClosure(terms, before);
    } else if (isValue(terms.get(0))) {
      shortenNaming(terms);
    }
  }

  private void shortenMove(List<Span> terms, Matcher move, List<Span> before) {
    // In δ(X,a) = δ(X,b) = Y, both are moves.
    boolean shared =
        terms.stream()
            .skip(1)
            .map(term -> match(MOVE, term))
            .anyMatch(
                other ->
                    other.matches()
                        && other.start(1) == other.start()
                        && !other.group(3).equals(move.group(3)));
    if (shared) {
      return;
    }
    Span head = new Span(move.start(1), move.end(1));
    boolean closed = head.start() > terms.get(0).start();
    if (closed && !before.isEmpty() && compact(before.get(0)).equals(compact(head))) {
      blank(before.get(0).start(), last(before).end()); // it was only the first half of this one
    }
    blank(terms.get(0).start(), head.start());
    blank(head.end(), terms.get(0).end());
    if (typed.charAt(head.end() - 1) == ']') {
      text.setCharAt(typed.indexOf('[', head.start()), '(');
      text.setCharAt(head.end() - 1, ')');
    }
    keepValue(terms, terms.get(0).end());
    lastMove = closed ? List.of() : terms;
  }

  /** A closure may complete the move before it, give the start, or only name a set. */
  private void shortenClosure(List<Span> terms, List<Span> before) {
    Matcher closure = match(CLOSURE_OF, terms.get(0));
    String of =
        closure.matches() ? Objects.requireNonNullElse(closure.group(1), closure.group(2)) : "";
    String lead = typed.substring(Math.max(0, terms.get(0).start() - 12), terms.get(0).start());
    if (!before.isEmpty()
        && !of.isBlank()
        && members(of).equals(members(last(before).in(typed)))
        && Matching.matches(
            typed.substring(last(before).end(), terms.get(0).start()),
            "(?i)[\\s,;•→⇒=>-]*+(?:and|so|then)?\\s*+")) {
      keepValue(terms, before.get(0).end());
    } else if (Matching.matches(lead, "(?is).*(?:start|initial|state)\\h?(?::|is|=)\\h*")) {
      name(terms);
      blank(terms.get(0).start(), last(terms).start());
    } else {
      name(terms);
      closures.add(terms.get(0).through(last(terms)));
      blank(terms.get(0).start(), last(terms).end());
    }
  }

  /** "A = ε-closure(0) = {0,1}" loses its middle, and "{0,1} = A" all but its name. */
  private void shortenNaming(List<Span> terms) {
    if (isSet(terms.get(0)) && !isSet(last(terms))) {
      name(terms);
      String before = typed.substring(Math.max(0, terms.get(0).start() - 4), terms.get(0).start());
      String after =
          typed.substring(last(terms).end(), Math.min(typed.length(), last(terms).end() + 4));
      boolean alone =
          Matching.matches(before, "(?s)(?:.*[\\n,;])?[\\h•-]*")
              && Matching.matches(after, "(?s)\\h?(?:[\\n,;.].*)?");
      blank(terms.get(0).start(), alone ? last(terms).end() : last(terms).start());
    } else if (terms.size() > 2) {
      boolean declares =
          Matching.matches(terms.get(0).in(typed), "(?i)start|initial|state|[qs]_?0'?");
      if (declares || !isSet(last(terms))) {
        keepValue(terms, terms.get(0).end());
      } else {
        join(terms.get(0).end(), last(terms));
      }
    }
  }

  private void keepValue(List<Span> terms, int from) {
    name(terms.subList(1, terms.size()));
    join(from, last(terms));
  }

  /** Moves the value up to just after {@code from}, with only an equals sign between. */
  private void join(int from, Span value) {
    if (!Matching.matches(typed.substring(from, value.start()), "\\h*=\\h*")) {
      blank(from, value.start());
      text.setCharAt(value.start() - 1, '=');
    }
  }

  /** If the chain ends in a set and a name, in either order, the name is the set's. */
  private void name(List<Span> terms) {
    if (terms.size() < 2) {
      return;
    }
    Span one = terms.get(terms.size() - 2);
    Span other = last(terms);
    if (isValue(one) && isSet(one) != isSet(other)) {
      String set = (isSet(one) ? one : other).in(typed);
      String name = StateNames.key((isSet(one) ? other : one).in(typed));
      if (!members(set).equals(Set.of(name))) {
        namings.putIfAbsent(name, set);
      }
    }
  }

  private static Set<String> members(String set) {
    String bare = set.strip();
    return StateNames.members(bare).orElse(List.of(bare)).stream()
        .map(StateNames::key)
        .collect(Collectors.toSet());
  }

  private boolean isValue(Span term) {
    return match(VALUE, term).matches();
  }

  private boolean isSet(Span term) {
    return isValue(term) && StateNames.members(term.in(typed)).isPresent();
  }

  private String compact(Span span) {
    return span.in(typed).replace(" ", "");
  }

  private Matcher match(Pattern pattern, Span span) {
    return Matching.matcher(typed, pattern).region(span.start(), span.end());
  }

  private static Span last(List<Span> terms) {
    return terms.get(terms.size() - 1);
  }

  private void blank(int start, int end) {
    text.replace(start, end, " ".repeat(end - start));
  }
}
