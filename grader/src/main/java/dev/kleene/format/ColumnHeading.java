package dev.kleene.format;

import dev.kleene.format.Draft.Label;
import dev.kleene.format.MachineToken.Kind;
import dev.kleene.reading.Matching;
import dev.kleene.reading.Spellings;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The heading of a column, and the symbols that it names. Any words may stand around a symbol, so
 * "on a", "x=0" and "δ(q,a)" need no list.
 */
record ColumnHeading(TableCell cell, List<Label> labels) {
  static final ColumnHeading NONE = new ColumnHeading(TableCell.EMPTY, List.of());

  private static final Pattern SUBSCRIPTED = Pattern.compile("[Iδ]_?\\{?(\\w)}?");
  private static final int MOST_TOKENS = 24;

  static ColumnHeading read(Cursor whole, TableCell cell) {
    return new ColumnHeading(cell, whole.heading(cell.span()));
  }

  /** For a cursor over one cell. */
  static List<Label> labels(Cursor in) {
    List<Label> labels = in.labels();
    if (in.peek().is(Kind.END) && labels.stream().allMatch(label -> isInput(in, label))) {
      return labels;
    }
    in.reset(0);
    Label symbol = captioned(in);
    return symbol == null ? List.of() : List.of(symbol);
  }

  /** Over a machine with output, λ is the output function. */
  private static boolean isInput(Cursor in, Label label) {
    return label.output() == null
        && (in.isOneStep(label.text()) || MoveLabels.isOthers(label.text()))
        && !(in.expectsOutput() && Spellings.isEpsilon(label.text()));
  }

  /** The only symbol among the words, or else the one after a comma or an equals sign. */
  private static @Nullable Label captioned(Cursor in) {
    List<Label> symbols = new ArrayList<>();
    Label argument = null;
    for (int i = 0; i < MOST_TOKENS && !in.peek(i).is(Kind.END); i++) {
      MachineToken token = in.peek(i);
      Matcher subscripted = Matching.matcher(token.text(), SUBSCRIPTED);
      Label label =
          new Label(
              subscripted.matches() ? subscripted.group(1) : token.text(), null, token.span());
      boolean isFunction = in.peek(i + 1).is("(") && !in.peek(i + 1).isSpaced();
      boolean isCaption =
          Spellings.isAnySymbol(label.text())
              || MoveLabels.isOthers(label.text())
              || (Spellings.isEpsilon(label.text(), in.text().alphabet())
                  && !(in.peek(i + 1).is(Kind.END) || in.peek(i + 1).is(")")));
      if (token.isName() && !isFunction && !isCaption && isInput(in, label)) {
        symbols.add(label);
        argument = i > 0 && (in.peek(i - 1).is(",") || in.peek(i - 1).is("=")) ? label : argument;
      }
    }
    return argument != null || symbols.size() != 1 ? argument : symbols.get(0);
  }

  /** Whether the headings name every symbol. */
  static boolean cover(List<ColumnHeading> headings, Cursor in) {
    MoveLabels labels = new MoveLabels(in.text().alphabet());
    List<String> named = headings.stream().flatMap(heading -> heading.symbols().stream()).toList();
    return named.stream().anyMatch(MoveLabels::isOthers) || labels.others(named).isEmpty();
  }

  boolean isSymbol() {
    return !labels.isEmpty();
  }

  boolean isBlank() {
    return cell.isEmpty();
  }

  /** What two headings of one symbol share. */
  List<String> symbols() {
    return labels.isEmpty() ? List.of() : labels.stream().map(Label::text).toList();
  }

  /** Whether one of its words is a word for this keyword. */
  boolean says(Keyword keyword) {
    return keyword.isIn(cell.text());
  }

  ColumnHeading asCaption() {
    return new ColumnHeading(cell, List.of());
  }

  /** Whether it is one letter or digit, which may be meant as a symbol. */
  boolean isLetter() {
    return Matching.matches(cell.text(), "[a-zA-Z\\d]");
  }

  ColumnHeading asSymbol() {
    return new ColumnHeading(cell, List.of(new Label(cell.text(), null, cell.span())));
  }
}
