package dev.kleene.format;

import dev.kleene.reading.Matching;
import dev.kleene.text.Unicode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What each column of a table is for. A heading says which symbol a column belongs to. All else is
 * found from the cells, and a heading's words only break ties.
 */
final class TableColumns {
  private static final Set<String> YES =
      Set.of(
          "yes", "y", "true", "t", "1", "*", "x", "✓", "✔", "✅", "f", "ja", "sí", "si", "sim",
          "oui", "да", "是");
  private static final Pattern NO =
      Pattern.compile("(?iu)|[-–—0✗✘×❌否]|n|no|false|nein|non|não|нет|reject\\w*|no[nt].*");
  private static final Pattern WITH_REASON =
      Pattern.compile("(\\p{L}{2,5}|[✓✔✅✗✘❌])(?:[:,]\\h|\\h\\()\\p{L}{2}");

  enum Role {
    STATE,
    MOVES,
    /** A Mealy machine's outputs on the column's symbol. */
    MOVE_OUTPUTS,
    STATE_OUTPUTS,
    /** The sets that short names stand for, or the short names of sets. */
    OTHER_NAMES,
    /** Signs or words of start and acceptance. */
    MARKS,
    /** Yes or no. */
    FLAGS,
    /** Closures, meanings and other working, which say nothing of the machine. */
    WORKING,
    UNKNOWN
  }

  private final Cursor in;
  private final List<ColumnHeading> headings;
  private final List<TableRow> rows;
  private final Role[] roles;
  private final int state;
  private final Set<String> states;

  /** The first heading is no symbol. */
  TableColumns(Cursor in, List<ColumnHeading> headings, List<TableRow> rows) {
    this.in = in;
    this.headings = new ArrayList<>(headings);
    this.rows = rows;
    this.roles = new Role[headings.size()];
    this.state = stateColumn();
    this.states = keys(state);
    Arrays.fill(roles, Role.UNKNOWN);
    roles[state] = Role.STATE;
    Map<List<String>, List<Integer>> bySymbol = new LinkedHashMap<>();
    for (int column = 0; column < roles.length; column++) {
      if (headings.get(column).isSymbol()) {
        bySymbol
            .computeIfAbsent(headings.get(column).symbols(), k -> new ArrayList<>())
            .add(column);
      }
    }
    bySymbol.values().forEach(this::assignOfOneSymbol);
    columns()
        .filter(c -> c != state && !headings.get(c).isSymbol())
        .forEach(c -> roles[c] = role(c));
    if (in.expectsOutput()) {
      assignOutputs();
    }
  }

  Role roleOf(int column) {
    return roles[column];
  }

  ColumnHeading heading(int column) {
    return headings.get(column);
  }

  IntStream columns() {
    return IntStream.range(0, roles.length);
  }

  IntStream columns(Role role) {
    return columns().filter(column -> roles[column] == role);
  }

  boolean has(Role role) {
    return columns(role).findAny().isPresent();
  }

  int state() {
    return state;
  }

  /** Whether the cells under the symbols are more often states of the table than not. */
  boolean leadToStates() {
    List<TableCell> targets =
        columns(Role.MOVES).boxed().flatMap(this::cells).filter(TableCell::leads).toList();
    return targets.isEmpty()
        || 2 * targets.stream().filter(cell -> cell.isIn(states)).count() > targets.size();
  }

  static boolean isYes(TableCell cell) {
    return YES.contains(Unicode.lowerCase(verdictIn(cell)))
        || !Marks.inWords(cell.text()).equals(Marks.NONE);
  }

  /** Of the columns before the symbols, the one that the moves lead to. */
  private int stateColumn() {
    List<TableCell> targets =
        columns().filter(c -> headings.get(c).isSymbol()).boxed().flatMap(this::cells).toList();
    int best = 0;
    long most = -1;
    for (int column = 0; column < roles.length && !headings.get(column).isSymbol(); column++) {
      Set<String> keys = keys(column);
      long hits = targets.stream().filter(cell -> cell.leads() && cell.isIn(keys)).count();
      if (hits > most && (column == 0 || keys.size() == rows.size())) {
        best = column;
        most = hits;
      }
    }
    return best;
  }

  /** Beside its moves, a symbol may have a column of outputs, or one of working before them. */
  private void assignOfOneSymbol(List<Integer> columns) {
    List<Integer> leading = columns.stream().filter(this::holdsStates).toList();
    if (columns.size() == 1) {
      int only = columns.get(0);
      boolean holdsSymbols =
          !in.expectsOutput()
              && !rows.isEmpty()
              && cells(only).allMatch(cell -> in.isOneStep(cell.text()) && cell.leads())
              && cells(only).noneMatch(cell -> cell.isIn(states))
              && (rows.size() > 1
                  || cells(only)
                      .allMatch(
                          cell ->
                              cell.text().equals(headings.get(only).cell().text())
                                  && !in.isOneStep(rows.get(0).cell(state).text())));
      roles[only] = holdsSymbols ? Role.UNKNOWN : Role.MOVES;
    } else if (in.expectsOutput() && columns.size() == 2 && !leading.isEmpty()) {
      boolean outputFirst =
          leading.size() == 1
              ? leading.get(0).equals(columns.get(1))
              : headings.get(columns.get(0)).says(Keyword.OUTPUT);
      roles[columns.get(0)] = outputFirst ? Role.MOVE_OUTPUTS : Role.MOVES;
      roles[columns.get(1)] = outputFirst ? Role.MOVES : Role.MOVE_OUTPUTS;
    } else if (!leading.isEmpty()
        && columns.stream().map(c -> headings.get(c).cell().text()).distinct().count() > 1) {
      columns.forEach(column -> roles[column] = Role.WORKING);
      roles[leading.get(leading.size() - 1)] = Role.MOVES;
    }
  }

  private Role role(int column) {
    ColumnHeading heading = headings.get(column);
    boolean sets = cells(column).anyMatch(cell -> cell.isSet() && cell.leads());
    boolean named = cells(state).noneMatch(cell -> cell.isSet() && cell.leads());
    if (heading.says(Keyword.OUTPUT)) {
      return Role.STATE_OUTPUTS;
    } else if (cells(column).allMatch(cell -> isYes(cell) || isNo(cell) || cell.isOnlyMarks())
        && !(in.expectsOutput()
            && cells(column).anyMatch(cell -> Matching.matches(cell.text(), "\\w")))) {
      boolean marks =
          cells(column).allMatch(cell -> isNo(cell) || !marksIn(cell).equals(Marks.NONE));
      return marks && !heading.says(Keyword.START) ? Role.MARKS : Role.FLAGS;
    } else if (in.expectsSets()
        && sets == named
        && keys(column).size() == rows.size()
        && cells(column)
            .allMatch(cell -> !cell.key().isEmpty() && !Matching.matches(cell.text(), "\\p{L}+ .*"))
        && !(sets && holdsClosures(column) && overlap(column))) {
      return Role.OTHER_NAMES;
    } else if (heading.isLetter()
        && column > state
        && holdsStates(column)
        && !holdsClosures(column)) {
      return foreignSymbol(column);
    } else if (heading.isBlank()) {
      return cells(column).allMatch(cell -> in.isRemark(cell.span()) && !cell.isIn(states))
          ? Role.WORKING
          : Role.UNKNOWN;
    }
    boolean closures =
        holdsClosures(column) || Matching.matches(heading.cell().text(), "(?i).*clos.*|E\\(.*");
    return closures || !holdsStates(column) ? Role.WORKING : Role.UNKNOWN;
  }

  /** The moves are kept, so that the symbol can be named as the fault. */
  private Role foreignSymbol(int column) {
    if (in.expectsOutput()) {
      return Role.UNKNOWN;
    }
    headings.set(column, headings.get(column).asSymbol());
    return Role.MOVES;
  }

  /** Outputs under no telling heading: a table of their own, or the one column that is left. */
  private void assignOutputs() {
    boolean given =
        has(Role.STATE_OUTPUTS)
            || has(Role.MOVE_OUTPUTS)
            || columns().boxed().flatMap(this::cells).anyMatch(cell -> cell.output() != null);
    int[] left =
        columns()
            .filter(c -> roles[c] == Role.WORKING || roles[c] == Role.UNKNOWN)
            .filter(c -> !headings.get(c).isSymbol())
            .filter(c -> cells(c).allMatch(cell -> Matching.matches(cell.text(), "[^\\s{]+")))
            .toArray();
    if (!given && left.length == 1) {
      roles[left[0]] = Role.STATE_OUTPUTS;
    } else if (!given
        && rows.size() > 1
        && columns(Role.MOVES).boxed().flatMap(this::cells).noneMatch(cell -> cell.isIn(states))) {
      columns(Role.MOVES).boxed().toList().forEach(column -> roles[column] = Role.MOVE_OUTPUTS);
    }
  }

  static Marks marksIn(TableCell cell) {
    return cell.isOnlyMarks() ? cell.marks() : Marks.inWords(cell.text());
  }

  private static boolean isNo(TableCell cell) {
    return Matching.matches(verdictIn(cell), NO);
  }

  /** The yes of "yes: it holds q2" or "yes (holds q2)". */
  private static String verdictIn(TableCell cell) {
    Matcher reasoned = Matching.matcher(cell.text(), WITH_REASON);
    return reasoned.lookingAt() && !Keyword.isDenied(cell.text()) ? reasoned.group(1) : cell.text();
  }

  private boolean holdsStates(int column) {
    return 2 * cells(column).filter(cell -> cell.leads() && cell.isIn(states)).count()
            >= Math.max(1, cells(column).filter(TableCell::leads).count())
        || cells(column).allMatch(cell -> cell.target() != null && !cell.leads());
  }

  /** A closure holds the row's own state. */
  private boolean holdsClosures(int column) {
    return cells(column).anyMatch(TableCell::isSet)
        && rows.stream()
            .allMatch(row -> row.cell(column).members().containsAll(row.cell(state).members()));
  }

  /** Closures share members, and the classes of a partition do not. */
  private boolean overlap(int column) {
    List<String> members = cells(column).flatMap(cell -> cell.members().stream()).toList();
    return Set.copyOf(members).size() < members.size();
  }

  private Stream<TableCell> cells(int column) {
    return rows.stream().map(row -> row.cell(column));
  }

  private Set<String> keys(int column) {
    return cells(column).map(TableCell::key).collect(Collectors.toSet());
  }
}
