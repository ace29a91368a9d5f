package dev.kleene.kinds.paths;

import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.steps.Equations;
import dev.kleene.steps.IndexedName;
import dev.kleene.steps.Working;
import dev.kleene.steps.Working.Head;
import dev.kleene.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lines of a path construction: named cells, headings that give k, and tables. */
final class PathSyntax implements Working.Syntax<Coordinates> {
  private static final Pattern RESULT_ROW =
      Pattern.compile("(?i)\\|?\\h{0,40}result(?:\\h{0,40}\\||\\t|  )(.*[^|\\h])?[|\\h]{0,80}");

  /** "(1,2) =" or "1,2:" at the beginning of a line. */
  private static final Pattern BARE_NAME =
      Pattern.compile("(\\(?\\w{1,8}(?:\\h?[,→]\\h?\\w{1,8}){1,2}\\)?)" + Equations.ASSIGNS);

  private final PlainText plain;
  private final CellNames names;
  private final PathGrid grid;
  private final List<Span> resultCells = new ArrayList<>();

  PathSyntax(PlainText plain, CellNames names, PathGrid grid) {
    this.plain = plain;
    this.names = names;
    this.grid = grid;
  }

  /** The values in tables' rows that are headed "result". */
  List<Span> resultCells() {
    return resultCells;
  }

  @Override
  public boolean takes(Span line) {
    Matcher row = Matching.matcher(plain.text(), RESULT_ROW).region(line.start(), line.end());
    if (!row.matches() || line.in(plain.text()).contains("=")) {
      return grid.takes(line);
    } else if (row.group(1) != null) {
      resultCells.add(new Span(row.start(1), row.end(1)));
    }
    return true;
  }

  /**
   * Only the first heading before a cell counts: the others are part of a formula or a sentence.
   */
  @Override
  public List<Head<Coordinates>> heads(Span line) {
    List<Head<Coordinates>> heads = new ArrayList<>();
    boolean headed = false;
    for (Head<Coordinates> head : candidates(line)) {
      Coordinates at = Objects.requireNonNull(head.name());
      if (head.assigns()) {
        heads.add(new Head<>(head.span(), at.or(grid.level()), true));
        headed = false;
      } else if (!headed) {
        grid.enter(at);
        heads.add(head);
        headed = true;
      }
    }
    return heads;
  }

  private List<Head<Coordinates>> candidates(Span line) {
    String text = plain.text();
    List<Head<Coordinates>> found = new ArrayList<>();
    for (IndexedName name : IndexedName.in(plain, line)) {
      Coordinates at = names.of(name).orElse(Coordinates.NONE);
      Optional<Span> assignment = name.assignment(text, line);
      if (at.isLevel()) {
        found.add(new Head<>(assignment.orElse(name.span()), at, false));
      } else if (at.hasPair() && assignment.isPresent()) {
        found.add(new Head<>(assignment.get(), at, true));
      }
    }
    for (Matcher level = Matching.matcher(text, CellNames.LEVEL).region(line.start(), line.end());
        level.find(); ) {
      found.add(
          new Head<>(
              new Span(level.start(), level.end()),
              Coordinates.ofLevel(CellNames.numbers(level.group(1)).get(0)),
              false));
    }
    Matcher bare = Matching.matcher(text, BARE_NAME).region(line.start(), line.end());
    if (bare.lookingAt()) {
      names
          .head(new Span(bare.start(1), bare.end(1)))
          .filter(Coordinates::hasPair)
          .ifPresent(at -> found.add(new Head<>(new Span(bare.start(), bare.end()), at, true)));
    }
    found.sort(Comparator.comparingInt(head -> head.span().start()));
    return found;
  }

  /**
   * In "R(1,2,1) = R(1,2,0) = 0", the second name is no new step: it is earlier, and an operand.
   */
  @Override
  public boolean isOperand(Head<Coordinates> open, String side, Coordinates name) {
    Coordinates step = open.name();
    boolean earlier =
        name.isCell()
            && (step == null
                ? name.k() >= Math.max(1, names.states() - 1)
                : step.hasLevel() && name.k() < step.k());
    return earlier
        && (side.isEmpty()
            || Matching.matches(side, "(?s).*[+∪]")
            || !IndexedName.in(
                    PlainText.verbatim(side, plain.alphabet(), plain.budget()), Span.of(side))
                .isEmpty());
  }
}
