package dev.kleene.kinds.elimination;

import dev.kleene.kinds.elimination.EliminationItem.Arrow;
import dev.kleene.kinds.elimination.EliminationItem.Heading;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.steps.Working;
import dev.kleene.steps.Working.Head;
import dev.kleene.text.Span;
import java.util.List;

/** The lines of a state elimination: headings, edges, and tables of edges. */
record EliminationSyntax(PlainText plain, EdgeSpellings spellings, EdgeGrid grid)
    implements Working.Syntax<EliminationItem> {
  @Override
  public boolean takes(Span line) {
    return grid.takes(line);
  }

  @Override
  public List<Head<EliminationItem>> heads(Span line) {
    List<Head<EliminationItem>> heads = spellings.heads(plain, line);
    for (Head<EliminationItem> head : heads) {
      if (head.name() instanceof Heading heading) {
        grid.enter(heading.state());
      }
    }
    return heads;
  }

  /** In "(p,q) = old(p,k) old(k,q) = ab", the last pair is an operand, though = follows it. */
  @Override
  public boolean isOperand(Head<EliminationItem> open, String side, EliminationItem name) {
    boolean afterName =
        side.endsWith("old")
            || Matching.matches(
                side,
                "(?s).*(?:\\([^(),]{1,40},[^(),]{1,40}\\)|R_?\\{?\\w,?\\w}?\\)?)[*^{}\\h+∪·ελ]{0,9}");
    return name instanceof Arrow arrow
        && arrow.label().isEmpty()
        && (afterName
            || (open.name() == null
                && side.isEmpty()
                && open.span().in(plain.text()).endsWith("=")));
  }
}
