package dev.kleene.format;

import dev.kleene.format.Draft.Claim;
import dev.kleene.format.Draft.Name;
import dev.kleene.format.tools.Tool;
import dev.kleene.text.Diagnostic;
import dev.kleene.text.English;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Settles which states start and accept. Marks and lines come first. Without them a sentence will
 * do, and after that what a tuple or the table's shape suggests.
 */
record StartAndAccepting(Draft draft, States states, boolean ofSets) {
  /** Moves into the draft's own lists whatever is claimed and not otherwise said. */
  void settleClaims() throws UnreadableException {
    boolean started = !draft.starts.isEmpty();
    boolean finished = draft.hasAccepting();
    List<Claim> claims = new ArrayList<>(draft.claims);
    claims.sort(
        Comparator.comparing(Claim::guessed).thenComparing(claim -> !claim.note().isEmpty()));
    for (Claim claim : claims) {
      boolean start = claim.keyword() == Keyword.START;
      boolean known = claim.names().stream().allMatch(states::isMentioned);
      boolean open =
          claim.guessed()
              ? (start ? draft.starts.isEmpty() : !draft.hasAccepting())
              : start ? draft.starts.isEmpty() : !finished;
      if (open && (known || !claim.note().isEmpty() || (!start && claim.names().get(0).isSet()))) {
        adopt(claim);
      } else if (claim.guessed()) {
        draft.remarks.add(start ? Span.NOWHERE : claim.span());
      } else if (!known || !agrees(claim)) {
        // Beside a construction, the sentence may be about the given automaton.
        if (known && !ofSets && (started || !start)) {
          throw MachineChoice.several(
              draft.quote(claim.span()) + " does not agree with the rest of the answer.");
        }
        draft.unread.add(claim.span());
      }
    }
  }

  private void adopt(Claim claim) {
    if (claim.keyword() == Keyword.START) {
      draft.starts.addAll(claim.names());
    } else {
      draft.acceptLines.add(claim.names());
    }
    if (!claim.note().isEmpty()) {
      draft.note(claim.note());
    }
  }

  private boolean agrees(Claim claim) {
    if (claim.keyword() == Keyword.START) {
      return states.targets(draft.starts).containsAll(states.targets(claim.names()));
    }
    List<String> accepting = new ArrayList<>(draft.marked.stream().map(states::one).toList());
    draft.acceptLines.forEach(line -> accepting.addAll(states.accepting(line)));
    return accepting.containsAll(states.accepting(claim.names()));
  }

  /** The start states: at least one. With none marked, that is a fault and the first stands in. */
  List<String> starts(List<Name> marked, boolean onlyOne) throws UnreadableException {
    Set<String> starts = new LinkedHashSet<>();
    for (Name name : marked) {
      if (!draft.arrows.isEmpty() && !states.isKnown(name) && !name.isSet()) {
        draft.note("No move leaves the start state " + English.excerpt(name.text()) + ".");
      }
      starts.addAll(states.targets(List.of(name)));
    }
    if (starts.size() > 1 && onlyOne) {
      draft.fault(
          "several-start-states",
          draft.starts.get(draft.starts.size() - 1).span(),
          "There is more than one start state: "
              + English.and(starts.stream().map(English::excerpt).toList())
              + ".",
          "This sort of machine has exactly one.");
      return List.of(starts.iterator().next());
    } else if (!starts.isEmpty()) {
      return List.copyOf(starts);
    }
    Diagnostic none = noStart();
    if (draft.rows.isEmpty() && draft.arrows.isEmpty()) {
      throw new UnreadableException(
          !draft.skipped.isEmpty()
              ? draft.skipped.get(0)
              : draft.asides.isEmpty() || draft.tool() != null
                  ? none
                  : Asides.slip(draft, draft.asides.get(0).span()));
    }
    draft.fault(none);
    if (draft.isDocument() && draft.unread.isEmpty()) {
      Span words = draft.asides.get(0).span(); // they may imply the start
      draft.remarks.remove(words);
      draft.unread.add(words);
    }
    return List.of(
        states.one(draft.rows.isEmpty() ? draft.arrows.get(0).from() : draft.rows.get(0)));
  }

  /** DOT and Mermaid have no one way to mark a start, and an unread line may have named it. */
  private Diagnostic noStart() {
    Tool tool = draft.tool();
    Diagnostic none =
        new Diagnostic(
            "no-start-state",
            Span.NOWHERE,
            "The automaton has no " + (tool == Tool.JFLAP ? "initial" : "start") + " state.",
            tool == null
                ? "Add a line such as \"start: q0\", or put → before its row in a table."
                : tool.startAdvice());
    return tool == Tool.DOT
            || tool == Tool.MERMAID
            || draft.isDocument()
            || (draft.hasMoves() && !draft.passedOver().unread().isEmpty())
        ? none.forPerson()
        : none;
  }

  /**
   * @param lines the draft's lists of accepting states, less any stray word
   */
  List<String> accepting(List<List<Name>> lines, @Nullable String start) {
    Set<String> known = Set.copyOf(states.inOrder(start));
    List<String> accepting = new ArrayList<>();
    draft.marked.forEach(name -> accepting.add(states.one(name)));
    lines.forEach(line -> accepting.addAll(states.accepting(line)));
    accepting.stream()
        .filter(state -> !known.contains(state))
        .forEach(
            state ->
                draft.note("No move mentions the accepting state " + English.excerpt(state) + "."));
    if (draft.marked.isEmpty() && lines.isEmpty() && !draft.hasOutputs()) {
      Tool tool = draft.tool();
      draft.note(
          "No state is marked as accepting: "
              + (tool == null
                  ? "add a line such as \"accept: q1\", or put * before its row in a table."
                  : tool.acceptAdvice()));
    }
    return accepting;
  }
}
