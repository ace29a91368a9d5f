package dev.kleene.language.hint;

import dev.kleene.automata.Budget;
import dev.kleene.automata.Dfa;
import dev.kleene.automata.Difference;
import dev.kleene.automata.Word;
import dev.kleene.language.ExpressionRules;
import dev.kleene.language.Specification;
import dev.kleene.language.credit.RepairSize;
import dev.kleene.regex.ParsedExpression;
import dev.kleene.regex.Regex;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the smallest repair of an expression, of one edit or two, by branch and bound.
 *
 * <p>Single edits come first. Then each edit in turn, those that get most known words right first,
 * is made in the text, and the result is searched for one more. A candidate must pass the {@link
 * SampleWordFilter}; its text is then read back and decided by the engine, and a failure teaches
 * the screen a new word. A last edit is sought only in parts where ∅ would shed every wrong word
 * and Σ* would gain every missed one, since whatever is put there lies between those two.
 */
final class ExpressionRepairSearch {
  private static final int MOST_NODES = 2_000;

  /** What reading a text and planning its edits costs, in steps, beyond one for each character. */
  private static final int READING_STEPS = 100;

  /** An answer's text, with the edit that made it from the student's own, if any. */
  private record Draft(
      String text, ParsedExpression reading, @Nullable Edit edit, List<Splice> splices) {
    int size() {
      return edit == null ? 0 : edit.size();
    }
  }

  private record Scored(Edit edit, int errors) {}

  private final Specification spec;
  private final Dfa target;
  private final Draft original;
  private final SampleWordFilter screen;
  private final List<Word> words;
  private final Budget screening;
  private final Budget proving;
  private final Set<String> seen = new HashSet<>();
  private @Nullable Repair best;

  ExpressionRepairSearch(
      Specification spec,
      String text,
      ParsedExpression reading,
      List<Word> words,
      Budget screening,
      Budget proving) {
    this.spec = spec;
    this.target = spec.key().dfa();
    this.original = new Draft(text, reading, null, List.of());
    this.screen = new SampleWordFilter(target, words, screening);
    this.words = words;
    this.screening = screening;
    this.proving = proving;
  }

  Optional<Repair> run() {
    if (original.reading.syntax().size() > MOST_NODES) {
      return Optional.empty();
    }
    try {
      Insertions pieces =
          Insertions.of(target.alphabet(), words, screen.missedBy(original.reading.regex()));
      finish(original, pieces);
      for (Edit first : canBeat(2) ? firstEdits(pieces) : List.<Edit>of()) {
        Draft draft = canBeat(first.size() + 1) ? apply(original, first) : null;
        if (draft != null && seen.add(draft.text)) {
          finish(draft, pieces);
        }
      }
      return Optional.ofNullable(best);
    } catch (Budget.ExceededException e) {
      return Optional.ofNullable(best);
    }
  }

  private boolean canBeat(int size) {
    return best == null || size < best.closeness().size();
  }

  private List<Edit> firstEdits(Insertions pieces) {
    Regex whole = original.reading.regex();
    List<Scored> scored = new ArrayList<>();
    new Edits(
            hand(original),
            pieces,
            true,
            stretch -> true,
            edit -> {
              charge(edit);
              scored.add(new Scored(edit, screen.errors(whole, edit.hole(), edit.filler())));
            })
        .of(original.reading.syntax());
    scored.sort(Comparator.comparingInt(Scored::errors).thenComparingInt(s -> s.edit.size()));
    return scored.stream().map(Scored::edit).toList();
  }

  /** Tries every edit that might make {@code draft} right, the smallest and likeliest first. */
  private void finish(Draft draft, Insertions pieces) {
    Regex whole = draft.reading.regex();
    Regex anything = Regex.anything(target.alphabet());
    boolean tooWide = screen.acceptsTooMuch(whole, null, whole);
    boolean tooNarrow = screen.acceptsTooLittle(whole, null, whole);
    List<Edit> passed = new ArrayList<>();
    new Edits(
            hand(draft),
            tooWide ? pieces : pieces.missing(screen.missedBy(whole)),
            !tooWide,
            at ->
                !(tooWide && screen.acceptsTooMuch(whole, at.parent(), at.with(Regex.empty())))
                    && !(tooNarrow
                        && screen.acceptsTooLittle(whole, at.parent(), at.with(anything))),
            edit -> {
              charge(edit);
              if (canBeat(draft.size() + edit.size())
                  && screen.passes(whole, edit.hole(), edit.filler())) {
                passed.add(edit);
              }
            })
        .of(draft.reading.syntax());
    passed.sort(Comparator.comparingInt(Edit::size).thenComparing(Edit::sort));
    for (Edit edit : passed) {
      // A failed proof may have taught the screen better since.
      if (canBeat(draft.size() + edit.size()) && screen.passes(whole, edit.hole(), edit.filler())) {
        prove(draft, edit);
      }
    }
  }

  private void charge(Edit edit) {
    screening.spend(4 + edit.filler().parts().size());
  }

  private InPlaceEditor hand(Draft draft) {
    return new InPlaceEditor(draft.text, draft.reading, spec);
  }

  /** Null if the edit cannot be written in this text. */
  private @Nullable Draft apply(Draft draft, Edit edit) {
    screening.spend(READING_STEPS + draft.text.length());
    List<Splice> splices = edit.splices().get();
    String text = Splice.apply(splices, draft.text);
    if (splices.isEmpty()) {
      return null;
    }
    try {
      ParsedExpression reading = spec.expressionReader().read(text, screening);
      return reading.syntax().size() > 2 * MOST_NODES
          ? null
          : new Draft(text, reading, edit, splices);
    } catch (UnreadableException e) {
      return null;
    }
  }

  private void prove(Draft draft, Edit last) {
    Draft repaired = apply(draft, last);
    if (repaired == null) {
      return;
    }
    Regex regex = repaired.reading.regex();
    if (!ExpressionRules.broken(regex, spec.require()).isEmpty() || !isRight(regex)) {
      return;
    }
    List<Edit> edits = draft.edit == null ? List.of(last) : List.of(draft.edit, last);
    int written = Insertions.weight(original.reading.regex());
    int needed = Insertions.weight(RedundantParts.strip(regex, this::isRight));
    boolean replacesAll =
        needed <= Insertions.weight(regex) - written
            && edits.stream().anyMatch(edit -> edit.sort() == Edit.Sort.ADD_ALTERNATIVE);
    if (!replacesAll) {
      RepairSize closeness = new RepairSize(draft.size() + last.size(), Math.min(written, needed));
      best = describe(repaired.text, closeness, edits, draft.splices);
    }
  }

  /** The engine's decision. A counterexample goes to the screen. */
  private boolean isRight(Regex regex) {
    if (!screen.passes(regex, null, regex)) {
      return false;
    }
    Difference difference =
        Difference.between(regex.toDfa(target.alphabet(), proving), target, proving);
    difference.shortestExtra().ifPresent(screen::learn);
    difference.shortestMissing().ifPresent(screen::learn);
    return difference.isEmpty();
  }

  /** A second edit was made after {@code between}, and its place is traced back through that. */
  private Repair describe(
      String text, RepairSize closeness, List<Edit> edits, List<Splice> between) {
    Quoting quoting = new Quoting(original.text, original.reading.syntax());
    Edit first = edits.get(0);
    List<Edit.Sort> sorts = new ArrayList<>(List.of(first.sort()));
    List<Span> places = new ArrayList<>(List.of(first.place()));
    for (Edit second : edits.subList(1, edits.size())) {
      Span traced = Splice.before(between, second.place()).trimmed(original.text);
      Span place = traced.isEmpty() ? first.place() : quoting.rounded(traced);
      // An edit of a new alternative only makes it another new alternative.
      if (!traced.isEmpty() || first.sort() != Edit.Sort.ADD_ALTERNATIVE) {
        int index = place.start() < first.place().start() ? 0 : 1;
        sorts.add(index, second.sort());
        places.add(index, place);
      }
    }
    return new Repair(text, closeness, quoting.changes(sorts, places));
  }
}
