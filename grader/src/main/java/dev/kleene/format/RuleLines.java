package dev.kleene.format;

import dev.kleene.reading.Lines;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.Remarks;
import dev.kleene.reading.Spellings;
import dev.kleene.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the rules in a text by their arrows, so that they may share a line or run over several.
 *
 * @param declarations lines such as "G = (V, Σ, P, S)" and "start: S"
 * @param hasMoves whether some arrow has a state and a symbol before it, as in an automaton
 */
record RuleLines(
    List<Typed> rules,
    List<Span> declarations,
    List<Span> remarks,
    List<Span> unread,
    boolean hasMoves) {
  /** A variable's name: S, A', q_0, X_{ab}, Even, or anything between angle or square brackets. */
  static final String NAME =
      "<[^<>\\n]{1,40}>|⟨[^⟩\\n]{1,40}⟩|\\[[^\\]\\n]{1,40}]|\\p{L}(?:[\\p{L}\\p{N}]|_\\{[^}\\n]{1,20}}|_){0,40}['′’]{0,9}";

  private static final Pattern LEFT =
      Pattern.compile("(?:^|(?<=[\\s\\h,.:{()]))(" + NAME + ")\\h*+$");
  private static final Pattern MOVE =
      Pattern.compile("\\S{1,40}\\h*+,\\h*+\\S{1,40}\\h*+|[^δ(]*+[δ(][^,]*+,.*\\)\\h*+");
  private static final Pattern DECLARATION =
      Pattern.compile(
          "(?i)[\\p{L}_ ]{1,30}\\d?\\h*+[=:]\\h*+(?:[({].*|\\S{0,40})|.*(?=\\p{L})\\b(?:start|axiom).*|[{}()]++[.,]?");
  private static final int LONGEST_NAME = 80;

  /** The signs between a rule's sides. A text uses the first of these that it has at all. */
  private static final List<Pattern> ARROWS =
      Stream.of("::?=|(?![=⇒⟹])" + Spellings.ARROW, "(?<!=)(?:=*+[⇒⟹]|=++>)", "=", ":")
          .map(Pattern::compile)
          .toList();

  /** One left side, and each stretch of its alternatives. */
  record Typed(Span left, List<Span> right) {}

  static RuleLines of(PlainText plain) {
    String text = plain.text();
    Pattern arrow =
        ARROWS.stream()
            .filter(
                each ->
                    Matching.matcher(text, each)
                        .results()
                        .anyMatch(sign -> !plain.alphabet().spells(sign.group())))
            .findFirst()
            .orElse(ARROWS.get(0));
    RuleLines found =
        new RuleLines(
            new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), false);
    boolean hasMoves = false;
    boolean open = false;
    for (Span line : Lines.of(Lines.withoutNumbers(plain))) {
      List<MatchResult> arrows =
          Matching.matcher(text, arrow).region(line.start(), line.end()).results().toList();
      String typed = line.in(text);
      if (!arrows.isEmpty()) {
        boolean isMove =
            Matching.matcher(text, MOVE).region(line.start(), arrows.get(0).start()).matches();
        hasMoves |= isMove;
        if (isMove || !found.addRules(plain, line, arrows)) {
          found.setAside(plain, line, arrows.size() > 1 && !isMove);
        }
      } else if (!found.rules.isEmpty()
          && (open || RuleParser.isBar(typed.charAt(0), plain.alphabet()))) {
        found.rules.get(found.rules.size() - 1).right.add(line);
      } else if (Matching.matches(typed, DECLARATION)) {
        found.declarations.add(line);
      } else {
        found.setAside(plain, line, Matching.matcher(typed, ARROWS.get(1)).find());
      }
      open = RuleParser.isBar(typed.charAt(typed.length() - 1), plain.alphabet());
    }
    return new RuleLines(
        hasMoves ? List.of() : found.rules,
        found.declarations,
        found.remarks,
        found.unread,
        hasMoves);
  }

  private void setAside(PlainText plain, Span line, boolean isDerivation) {
    boolean isRemark = isDerivation || Remarks.isRemark(line.in(plain.text()), plain.alphabet());
    (isRemark ? remarks : unread).add(line);
  }

  /** Adds nothing unless each arrow has a name before it, and something since the last arrow. */
  private boolean addRules(PlainText plain, Span line, List<MatchResult> arrows) {
    String text = plain.text();
    List<Span> lefts = new ArrayList<>();
    int from = line.start();
    for (MatchResult arrow : arrows) {
      Matcher left =
          Matching.matcher(text, LEFT)
              .region(Math.max(from, arrow.start() - LONGEST_NAME), arrow.start());
      if (!left.find() || (!lefts.isEmpty() && text.substring(from, left.start()).isBlank())) {
        return false;
      }
      lefts.add(new Span(left.start(1), left.end(1)));
      from = arrow.end();
    }
    Span before =
        Remarks.withoutLabel(text, new Span(line.start(), lefts.get(0).start())).trimmed(text);
    String lead = before.in(text);
    if (lead.endsWith(":") || lead.endsWith("{") || Matching.matches(lead, "[-*•◦–(]?")) {
      declarations.add(before);
    } else if (Remarks.isProse(lead, plain.alphabet()) && !Remarks.qualifies(lead)) {
      remarks.add(before);
    } else {
      unread.add(line);
      return true;
    }
    for (int i = 0; i < lefts.size(); i++) {
      int end = i + 1 < lefts.size() ? lefts.get(i + 1).start() : line.end();
      rules.add(
          new Typed(lefts.get(i), new ArrayList<>(List.of(new Span(arrows.get(i).end(), end)))));
    }
    return true;
  }
}
