package dev.kleene.kinds.product;

import dev.kleene.automata.Budget;
import dev.kleene.format.Machine;
import dev.kleene.format.MachineReader;
import dev.kleene.format.SketchedText;
import dev.kleene.kind.AnswerReader;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PassedOver;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.StateNames;
import dev.kleene.steps.AutomatonWork;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An automaton of pairs.
 *
 * @param shortNames the pair that each short name was given to, by the name's key
 */
record ProductAnswer(AutomatonWork work, Map<String, String> shortNames) {
  private static final String INSIDE = "[^(){}\\[\\]<>⟨⟩,\\n]{1,80}+";
  private static final Pattern IN_OTHER_BRACKETS =
      Pattern.compile("[{\\[<⟨]" + INSIDE + "," + INSIDE + "[}\\]>⟩]");
  private static final Pattern NAMING =
      Pattern.compile(
          "(?m)(?:^|(?<=[;,]|\\h{3}))\\h{0,9}+(?:(?i:let)\\h)?(\\p{L}[\\p{L}\\p{N}_']{0,9})\\h{0,9}+=\\h{0,9}+(\\("
              + INSIDE
              + ","
              + INSIDE
              + "\\))(?:\\h{0,9}+,|(?=\\h{0,80}+(?:$|;)|\\h{3}))");

  /** A text less the lines that give short names to pairs. */
  private record Named(PlainText rest, Map<String, String> shortNames) {}

  record Reader(AutomatonWork.Reader automata, PairNames names)
      implements AnswerReader<ProductAnswer> {
    @Override
    public ProductAnswer read(String answer, Budget budget) throws UnreadableException {
      Named named = withoutNamings(answer, budget);
      return new ProductAnswer(automata.read(named.rest()), named.shortNames());
    }

    private Named withoutNamings(String answer, Budget budget) throws UnreadableException {
      PlainText plain = MachineReader.plain(answer, automata.machines().alphabet(), budget);
      if (MachineReader.isToolFile(answer)) {
        return new Named(plain, Map.of());
      }
      // As sets, {1,2} and {2,1} would be one state.
      String text =
          Matching.matcher(plain.text(), IN_OTHER_BRACKETS)
              .replaceAll(found -> Matcher.quoteReplacement(inRoundBrackets(found.group())));
      Map<String, String> shortNames = new HashMap<>();
      List<Span> namings = new ArrayList<>();
      for (MatchResult naming : Matching.matcher(text, NAMING).results().limit(2000).toList()) {
        String name = naming.group(1);
        boolean isUsed =
            Matching.matcher(
                    text,
                    Pattern.compile(
                        "(?<![\\p{L}\\p{N}])"
                            + Pattern.quote(name)
                            + "(?![\\p{L}\\p{N}])(?!\\h*+=)"))
                .find();
        if (isUsed
            && !Matching.matches(name, "(?i)start|initial|accept|final")
            && names.pair(naming.group(2)).isPresent()
            && !isPartOfAPair(name, text)) {
          shortNames.putIfAbsent(StateNames.key(name), naming.group(2));
          namings.add(new Span(naming.start(), naming.end()));
        }
      }
      return new Named(plain.with(text).blanking(namings), Map.copyOf(shortNames));
    }

    /** In "q0 = (q0,r0)" the name is that of the five-tuple's start, and no short name. */
    private boolean isPartOfAPair(String name, String text) {
      return Matching.matches(name, "(?i)[qs]_?0")
          && !Matching.matcher(
                  text,
                  Pattern.compile("(?m)^[\\h|>→*-]*+(?:\\S{1,5}\\()?" + name + "[\\h,|]++[^=\\h]"))
              .find();
    }

    private String inRoundBrackets(String name) {
      return names.pair(name).isPresent() ? "(" + name.substring(1, name.length() - 1) + ")" : name;
    }

    @Override
    public PassedOver passedOver(ProductAnswer answer) {
      return automata.passedOver(answer.work);
    }

    @Override
    public boolean isBlankForm(String answer, Budget budget) {
      return automata.isBlankForm(answer, budget);
    }

    @Override
    public Optional<SketchedText> sketch(String text, Budget budget) throws UnreadableException {
      return Optional.of(automata.sketch(withoutNamings(text, budget).rest()));
    }

    @Override
    public Optional<Machine> understand(String text, Budget budget) throws UnreadableException {
      return Optional.of(read(text, budget).work.machine());
    }
  }
}
