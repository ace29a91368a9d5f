package dev.kleene.kinds.minimization;

import dev.kleene.reading.Lines;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.Remarks;
import dev.kleene.reading.Spellings;
import dev.kleene.text.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes the working of a minimization out of an answer, line by line. */
final class ShownWorkingReader {
  private static final String ROUND =
      "(?:(?:(?i:round|step|iteration|pass|partition|level)\\h?|k\\h?=\\h?|[Ππ≡~∼≈])[_^]?[({]?[\\d₀-₉]{1,3}[)}]?|\\d{1,3}[-\\h](?i:equivalen\\w{1,2})(?:\\h(?i:classes))?)";
  private static final String MARKED =
      "(?i:(?:marked|distinguishable|distinct|inequivalent|not equivalent)(?: pairs| states)?)";
  private static final String UNMARKED =
      "(?i:(?:unmarked|not marked|indistinguishable|equivalent)(?: pairs| states)?)";

  /** Where a line end may have been lost. */
  private static final Pattern LINE_START =
      Pattern.compile(
          "(?<=[\\s])(?<!not |[=] )(?:"
              + ROUND
              + "|P_?\\d{1,3}|"
              + MARKED
              + "|"
              + UNMARKED
              + "|start|accept)\\h?[:=]");

  private static final Pattern ROUND_LABEL = Pattern.compile("[|\\h]*+" + ROUND + "(?!\\w)");
  private static final Pattern NUMBERED_LABEL =
      Pattern.compile(
          "(?i)(?!start|accept|final\\h?(?:state|[:=])|initial\\h?(?:state|[:=]))[^,>→]{0,40}(?:[\\d₀-₉]|partition|classes|final|new)[^,>→]{0,40}");
  private static final Pattern SAME_AGAIN =
      Pattern.compile("([PΠπ≡])_?[\\d₀-₉]{1,3}\\h*+=\\h*+\\1_?[\\d₀-₉]{1,3}(?![\\w{])[^{>→]*+");
  private static final Pattern HEADING =
      Pattern.compile(
          "(?:(" + MARKED + ")|" + UNMARKED + ")\\h*+[:=]?[\\h{]*+(?:(?i:none)|∅|-|})?\\.?");
  private static final Pattern ENTRY =
      Pattern.compile(
          "("
              + GivenStates.SET
              + ")\\h*+[:=]?\\h*+(?:("
              + UNMARKED
              + "|[-–=≡~])|"
              + MARKED
              + "|[X×✗]|\"[^\"]*+\"|ε)(?:\\h[^>→{]*+)?\\.?");

  private static final Pattern MOVE = Pattern.compile(",\\h*+\\S{1,80}+\\h++" + Spellings.ARROW);

  private final PlainText plain;
  private final String text;
  private final GivenStates states;
  private final List<Blocks> rounds = new ArrayList<>();
  private final Map<StatePair, Boolean> pairs = new HashMap<>();
  private final Map<Ask, List<Span>> places = new EnumMap<>(Ask.class);
  private final List<Span> unread = new ArrayList<>();

  /** The lists of pairs that there are: of marked ones, of unmarked ones, or both. */
  private final Set<Boolean> lists = new HashSet<>();

  /** What the pairs on a line without a heading are, while a list goes on. */
  private @Nullable Boolean openList;

  /** A table of moves has rows of sets and of names too. */
  private boolean amongMoves;

  private ShownWorkingReader(PlainText plain, GivenStates states) {
    this.plain = plain;
    this.text = plain.text();
    this.states = states;
  }

  static ShownWorking read(PlainText plain, GivenStates states) {
    ShownWorkingReader reader = new ShownWorkingReader(plain, states);
    List<Span> lines = reader.lines();
    for (int at = 0; at < lines.size(); ) {
      at += reader.take(lines.subList(at, lines.size()));
    }
    reader.completeLists();
    List<Span> taken = new ArrayList<>(reader.unread);
    reader.places.values().forEach(taken::addAll);
    return new ShownWorking(
        reader.rounds, reader.pairs, reader.places, reader.unread, plain, plain.blanking(taken));
  }

  private List<Span> lines() {
    List<Span> lines = new ArrayList<>();
    for (Span line : Lines.of(plain)) {
      int start = line.start();
      Matcher cut = Matching.matcher(text, LINE_START).region(start, line.end());
      while (plain.isFlattened() && cut.find()) {
        lines.add(new Span(start, cut.start()).trimmed(text));
        start = cut.start();
      }
      lines.add(new Span(start, line.end()));
    }
    return lines;
  }

  /** Returns how many lines it has dealt with. */
  private int take(List<Span> lines) {
    Span line = lines.get(0);
    String typed =
        (Matching.matcher(line.in(text), ROUND_LABEL).lookingAt()
                ? line
                : Lines.withoutMarker(text, line))
            .in(text);
    if (Matching.matcher(typed, MOVE).find() && !Matching.matcher(typed, ROUND_LABEL).lookingAt()) {
      openList = null;
      return 1;
    }
    amongMoves |= headsMoves(typed);
    Optional<PairGrid> grid =
        PairGrid.at(plain, lines, states)
            .filter(
                table ->
                    table.crossed()
                        || (!amongMoves && table.marked().size() >= states.given.size() - 1));
    if (grid.isPresent()) {
      pairs.putAll(grid.get().marked());
      lines.subList(0, grid.get().lines()).forEach(row -> place(Ask.PAIRS, row));
      return grid.get().lines();
    }
    Optional<GivenStates.Listing> listing = states.listing(typed);
    if (takesPairs(typed, listing)) {
      place(Ask.PAIRS, line);
    } else if (takesRound(typed, listing)) {
      place(Ask.ROUNDS, line);
    } else if (Matching.matcher(typed, ROUND_LABEL).lookingAt()
        && !Matching.matches(typed, ".*[>→].*")) {
      unread.add(line);
    }
    return 1;
  }

  private boolean headsMoves(String line) {
    List<String> cells = List.of(Matching.split(line, "[|\\h]+"));
    return cells.size() <= plain.alphabet().size() + 3
        && cells.containsAll(plain.alphabet().names());
  }

  private boolean takesPairs(String line, Optional<GivenStates.Listing> listing) {
    Matcher entry = Matching.matcher(line, ENTRY);
    if (entry.matches() && !amongMoves) {
      Optional<BitSet> pair =
          states
              .listing(entry.group(1))
              .map(one -> one.sets().get(0))
              .filter(set -> set.cardinality() == 2);
      pair.ifPresent(set -> fill(set, entry.group(2) == null));
      return pair.isPresent();
    }
    String label = listing.map(GivenStates.Listing::label).orElse(line);
    List<BitSet> sets = listing.map(GivenStates.Listing::sets).orElse(List.of());
    boolean ofPairs = !sets.isEmpty() && sets.stream().allMatch(set -> set.cardinality() == 2);
    Matcher heading = Matching.matcher(label, HEADING);
    if (heading.matches()) {
      openList = heading.group(1) != null;
    } else if (ofPairs
        && Matching.matcher(label, ROUND_LABEL).lookingAt()
        && (new Blocks(sets).overlap() || (rounds.isEmpty() && lists.contains(true)))) {
      openList = true; // the pairs that one pass marks
    } else if (!ofPairs || !label.isEmpty()) {
      openList = null;
    }
    Boolean marks = openList;
    if (marks != null && !sets.isEmpty()) {
      lists.add(marks);
      sets.forEach(set -> fill(set, marks));
    } else if (marks != null && !label.strip().endsWith(":")) {
      lists.add(marks);
    }
    return marks != null;
  }

  /** A pair that is listed both ways is left open. */
  private void fill(BitSet set, boolean marked) {
    set.stream()
        .forEach(
            second ->
                set.stream()
                    .takeWhile(first -> first < second)
                    .forEach(
                        first ->
                            pairs.merge(
                                StatePair.of(first, second),
                                marked,
                                (old, other) -> old.equals(other) ? old : null)));
  }

  /** One list alone says that all the other pairs are of the other sort. */
  private void completeLists() {
    for (int second = 0; lists.size() == 1 && second < states.given.size(); second++) {
      for (int first = 0; first < second; first++) {
        pairs.putIfAbsent(StatePair.of(first, second), lists.contains(false));
      }
    }
  }

  private boolean takesRound(String line, Optional<GivenStates.Listing> listing) {
    Matcher named = Matching.matcher(line, ROUND_LABEL);
    if (listing.isEmpty()) {
      return Matching.matches(line, SAME_AGAIN)
          || (named.lookingAt()
              && takesWithoutBrackets(
                  Matching.replaceFirst(line.substring(named.end()), "^[\\h:=|]++", "")));
    }
    Blocks round = new Blocks(listing.get().sets());
    String label = listing.get().label();
    String bare = Matching.replaceAll(label, "[\\h|:={\\[(.]", "");
    boolean several = round.sets().size() > 1;
    boolean numbered =
        Matching.matches(label, NUMBERED_LABEL)
            && states.one(bare).isEmpty()
            && (!amongMoves || Matching.matches(label, ".*[:=].*"));
    boolean whole =
        !amongMoves
            && Matching.matches(bare, "\\d*+")
            && !round.overlap()
            && states.given.reachable().stream().allMatch(round.states()::get);
    if (named.lookingAt() || (several && (numbered || whole))) {
      rounds.add(round);
      return true;
    }
    return false;
  }

  /** After a round's label: classes with bars between them, as in "A B | C", or only words. */
  private boolean takesWithoutBrackets(String tail) {
    List<Optional<BitSet>> sets =
        Stream.of(Matching.split(tail, "[|/]"))
            .filter(set -> !set.isBlank())
            .map(states::members)
            .toList();
    boolean read = sets.size() > 1 && sets.stream().allMatch(Optional::isPresent);
    if (read) {
      rounds.add(new Blocks(sets.stream().flatMap(Optional::stream).toList()));
    }
    return read
        || tail.isEmpty()
        || (!Matching.matches(tail, ".*[{>→].*") && Remarks.isProse(tail, plain.alphabet()));
  }

  private void place(Ask sort, Span line) {
    places.computeIfAbsent(sort, unused -> new ArrayList<>()).add(line);
  }
}
