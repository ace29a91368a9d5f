package dev.kleene.steps;

import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.Spellings;
import dev.kleene.reading.StateNames;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes lines such as "A = {q0,q1}" out of a text, and keeps what each name stands for. */
final class ShortNames {
  private static final Pattern NAMING =
      Pattern.compile(
          "(?<![^\\s;,|*>→])(?!(?i:start|initial|accept|final|states?\\b|sets?\\b|alphabet|sigma)|Σ)("
              + EquationChains.NAME
              + ")\\h{0,400}+=\\h{0,9}+("
              + EquationChains.SET
              + ")");
  private static final Pattern TUPLE =
      Pattern.compile("\\((?:[^(),\\n]{1,200}+,){4}[^(),\\n]{1,80}+\\)");

  private final PlainText answer;
  private final StringBuilder text;
  private final Map<String, String> sets = new LinkedHashMap<>();

  ShortNames(PlainText answer) {
    this.answer = answer;
    this.text = new StringBuilder(answer.text());
  }

  PlainText rest() {
    return answer.with(text.toString());
  }

  /** By the names' keys. */
  Map<String, String> sets() {
    return sets;
  }

  /** Within a row or a move the name stays, and only its set goes. */
  void take(Map<String, String> fromChains) {
    String before = answer.text();
    List<MatchResult> namings = Matching.matcher(before, NAMING).results().toList();
    String rest =
        Matching.matcher(before, NAMING).replaceAll(found -> " ".repeat(found.group().length()));
    BitSet inRow = answer.isFlattened() ? new BitSet() : linesWithText(rest);
    String noTuples = Matching.matcher(rest, TUPLE).replaceAll(" ");
    String noSets = Matching.replaceAll(noTuples, "(?<!_)" + EquationChains.SET, " ");
    Set<String> used =
        Stream.of(Matching.split(noSets, "[^\\p{L}\\p{N}_'{}]+"))
            .filter(name -> !name.isEmpty())
            .map(StateNames::key)
            .collect(Collectors.toSet());
    Set<String> names = new HashSet<>(fromChains.keySet());
    namings.forEach(naming -> names.add(StateNames.key(naming.group(1))));
    int lastEnd = -1;
    for (MatchResult naming : namings) {
      String key = StateNames.key(naming.group(1));
      String lead = before.substring(Math.max(0, naming.start() - 9), naming.start());
      boolean listed =
          lastEnd >= 0 && before.substring(lastEnd, naming.start()).strip().equals(",");
      boolean isMove = isLabel(naming.group(1)) && lead.strip().endsWith(",") && !listed;
      boolean announced = Matching.matches(lead, "(?is).*(?:states|accept(?:ing)?|final):?\\h+");
      if (!isMove
          && !(announced && Matching.matches(key, "[FQ].{0,2}"))
          && !isOfFiveTuple(key, naming.group(2), used, names)) {
        sets.putIfAbsent(key, naming.group(2));
        boolean isCell =
            inRow.get(naming.start())
                || before.startsWith(" |", naming.end())
                || Matching.matches(lead, "(?s).*[:→>]\\h*");
        int start = isCell ? naming.end(1) : naming.start();
        text.replace(start, naming.end(), " ".repeat(naming.end() - start));
        lastEnd = naming.end();
      }
    }
    fromChains.forEach(sets::putIfAbsent);
  }

  private boolean isLabel(String name) {
    return answer.alphabet().spells(name) || Spellings.isEpsilon(name, answer.alphabet());
  }

  /** F = {…} lists the accepting states and q0 = {…} is the start, unless they name states. */
  private boolean isOfFiveTuple(String key, String set, Set<String> used, Set<String> names) {
    if (!Matching.matches(key, "[FQ](?:'|_?[A-Z])?")) {
      return Matching.matches(key, "(?i)q0'?|s0?") && !used.contains(key);
    }
    boolean amongNames =
        names.stream().anyMatch(name -> !Matching.matches(name, "[FQ].{0,2}|(?i:q0'?|s0?)"));
    List<String> members = StateNames.members(set).orElse(List.of());
    boolean listsNames = names.size() < 3 && !members.isEmpty() && names.containsAll(members);
    return !amongNames || listsNames || sets.containsKey(key) || !used.contains(key);
  }

  /** Every offset on a line that holds more than blanks, commas and a bullet. */
  private static BitSet linesWithText(String text) {
    BitSet offsets = new BitSet();
    int start = 0;
    for (String line : Matching.split(text, "[\\n;]")) {
      offsets.set(
          start,
          start + line.length(),
          !Matching.matches(
              line, "(?i)\\s*+(?:[-•*]|\\d{1,3}[.)])?\\s*+(?:let|where)?(?:[\\s,.]|and)*+"));
      start += line.length() + 1;
    }
    return offsets;
  }
}
