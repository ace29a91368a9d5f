package dev.kleene.reading;

import static java.util.Map.entry;

import dev.kleene.automata.Alphabet;
import dev.kleene.text.Characters;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The LaTeX in a text: signs, styles, mathematics, tables, and a whole document around them. */
abstract class LatexRewriting extends Rewriting {
  /** Commands that write nothing. */
  private static final Set<String> SILENT =
      names(
          "left right middle big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr displaystyle textstyle tt rm bf it sf em small large Large footnotesize centering noindent maketitle nonumber notag limits hline toprule midrule bottomrule");

  private static final Set<String> SPACES = names("quad qquad hfill enspace");
  private static final Set<String> BREAKS =
      names("item par newline tabularnewline cr bigskip medskip smallskip newpage");

  /** Commands that only style the group after them. */
  private static final Set<String> STYLES =
      names(
          "mathtt mathrm mathbf mathit mathsf mathcal mathbb boldsymbol bm ensuremath text texttt textrm textbf textit textsf textnormal emph underline mbox fbox boxed hat widehat operatorname caption section subsection subsubsection paragraph");

  /** Commands whose first so many groups say nothing, and which style any group after those. */
  private static final Map<String, Integer> SETTINGS =
      Map.ofEntries(
          entry("label", 1),
          entry("tag", 1),
          entry("vspace", 1),
          entry("hspace", 1),
          entry("cline", 1),
          entry("cmidrule", 1),
          entry("color", 1),
          entry("cellcolor", 1),
          entry("rowcolor", 1),
          entry("textcolor", 1),
          entry("multicolumn", 2),
          entry("multirow", 2),
          entry("renewcommand", 2),
          entry("newcommand", 2),
          entry("setlength", 2));

  private static final int LONGEST_COMMAND = 14;

  /** Compiled only when an answer needs them. */
  private static final class Patterns {
    static final Pattern ENVIRONMENT =
        Pattern.compile("\\\\(begin|end)\\h?\\{([a-zA-Z]{1,16})\\*?}(?:\\[[!htbpHc]{1,5}])?");
    static final Pattern GRID =
        Pattern.compile("(tabular[xy]?|array|longtable)|[pbvBV]?matrix|smallmatrix|cases");
    static final Pattern ROW_END =
        Pattern.compile("\\\\\\\\(?:\\[[\\d.]{1,5}(?:pt|em|ex|mm|cm)])?");
    static final Pattern LABELLED_ARROW =
        Pattern.compile("\\\\(?:xrightarrow|(overset|stackrel))\\h?(?=\\{)");
    static final Pattern ARROW = Pattern.compile("\\h?\\{?\\\\(?:to|(?:long)?rightarrow)\\h?}?");
    static final Pattern UNION = Pattern.compile("[+|∪]|\\\\cup|\\\\mid");
  }

  /** Whether % begins a comment and ~ is a space. */
  private final boolean isSource;

  /** For each environment that is open, whether its & parts the cells of a row. */
  private final Deque<Boolean> grids = new ArrayDeque<>();

  /** The closing braces of the labels of arrows. */
  private final BitSet arrowHeads = new BitSet();

  LatexRewriting(String typed, Alphabet alphabet) {
    super(typed, alphabet);
    this.isSource = typed.contains("\\begin{");
    grids.push(typed.contains("\\\\")); // rows may be pasted without their environment
    at = Math.max(0, typed.indexOf("\\begin{document}"));
  }

  /** Takes what begins with {@code c} if it is LaTeX. */
  boolean tookLatex(char c) {
    if (arrowHeads.get(at)) {
      write('→', at + 1);
    } else if (c == '\\') {
      backslash();
    } else if (c == '$') {
      dollar();
    } else if (c == '&' && (charAt(at + 1) == '=' || isSource || grids.getFirst())) {
      writeSign(charAt(at + 1) == '=' ? "" : grids.getFirst() ? "\t" : " ", at + 1);
    } else if (c == '%' && isSource) {
      at = typed.indexOf('\n', at) < 0 ? typed.length() : typed.indexOf('\n', at);
    } else if (c == '~' && isSource) {
      write(' ', at + 1);
    } else {
      return false;
    }
    return true;
  }

  /** A dollar that opens nothing stays where it stands as an operand: some books write it for ε. */
  private void dollar() {
    int marks = charAt(at + 1) == '$' ? 2 : 1;
    int end = find("$".repeat(marks), at + marks);
    int next = at + marks;
    while (next < typed.length() && Characters.isBlank(typed.charAt(next))) {
      next++;
    }
    boolean beforeOperator = ")+|∪*\n".indexOf(charAt(next)) >= 0;
    String before = text.substring(Math.max(0, text.length() - 4)).stripTrailing();
    boolean afterOperator =
        before.isEmpty() || "(+|∪".contains(before.substring(before.length() - 1));
    // A row of a table may begin with a bar or a star.
    boolean beginsRow = charAt(at + 1) == '*' || (lastWritten() == '\n' && charAt(at + 1) == '|');
    boolean isOperand = marks == 1 && afterOperator && beforeOperator && !beginsRow;
    if (end > 0 && !isOperand && isClosed(typed.substring(at + marks, end))) {
      dropped.set(end, end + marks);
      writeSign(at > 0 && dropped.get(at - 1) && charAt(at - 1) == '$' ? " " : "", at + marks);
    } else {
      boolean isStarred = charAt(at + 1) == '*' && !Characters.isBlank(lastWritten());
      writeSign(isOperand || isStarred ? "$" : "", at + marks);
    }
  }

  /** Whether no bracket closes in it that did not open in it. */
  private static boolean isClosed(String formula) {
    int depth = 0;
    for (int i = 0; i < formula.length() && depth >= 0; i++) {
      depth += formula.charAt(i) == '(' ? 1 : formula.charAt(i) == ')' ? -1 : 0;
    }
    return depth >= 0;
  }

  private void backslash() {
    char c = charAt(at + 1);
    if (c < 0x80 && Character.isLetter(c)) {
      command();
    } else if (alphabet.contains(c)) {
      write('\\', at + 1); // an escaped symbol, which the expression's reader knows
    } else if (c == '\\') {
      write('\n', Objects.requireNonNull(seen(Patterns.ROW_END)).end());
    } else if (",;:! ".indexOf(c) >= 0) {
      space(at + 2);
    } else if ((c == '(' || c == '[') && opensMathematics(c == '(' ? "\\)" : "\\]")) {
      at += 2;
    } else if ("*+|?()[]{}^_".indexOf(c) >= 0) {
      write(c == '|' ? '∣' : c, at + 2); // this bar is no edge of a table's cell
    } else {
      write('\\', at + 1);
    }
  }

  /** Markdown escapes brackets in the same way, so they stay wherever they could matter. */
  private boolean opensMathematics(String closer) {
    int end = find(closer, at + 2);
    if (end < 0) {
      return false;
    }
    String inside = typed.substring(at + 2, end);
    char after = charAt(end + 2);
    boolean alone = (lastWritten() == '\n' && "\n\r.".indexOf(after) >= 0) || inside.contains("\n");
    boolean groups =
        "*^?+{".indexOf(after == '\\' ? charAt(end + 3) : after) >= 0
            || closer.equals("\\]")
            || Matching.matcher(inside, Patterns.UNION).find();
    boolean opens =
        !inside.contains(typed.substring(at, at + 2)) && (alone || inside.contains("=") || !groups);
    dropped.set(end, opens ? end + 2 : end);
    return opens;
  }

  private void command() {
    if (tookEnvironment() || tookLabelledArrow()) {
      return;
    }
    int start = at + 1;
    int end = start;
    while (charAt(end) < 0x80 && Character.isLetter(charAt(end))) {
      end++;
    }
    // People run a command into the symbols after it, as in a\cupb.
    for (int cut = Math.min(end, start + LONGEST_COMMAND); cut > start; cut--) {
      if (alphabet.spells(typed.substring(cut, end))
          && tookCommand(typed.substring(start, cut), cut)) {
        return;
      }
    }
    write('\\', at + 1);
  }

  private boolean tookCommand(String name, int end) {
    String signs = Spellings.ofCommand(name);
    if (signs != null || SILENT.contains(name) || BREAKS.contains(name)) {
      writeSign(signs != null ? signs : SILENT.contains(name) ? "" : "\n", end);
    } else if (SPACES.contains(name)) {
      space(end);
    } else if (STYLES.contains(name) || SETTINGS.containsKey(name)) {
      at = typed.startsWith("*{", end) ? end + 1 : end;
      for (int group = 0; group < SETTINGS.getOrDefault(name, 0); group++) {
        at = Math.max(at, endOfGroup(at));
      }
      int close = endOfGroup(at) - 1;
      if (close >= 0) {
        dropped.set(typed.indexOf('{', at));
        dropped.set(close);
      }
    } else {
      return false;
    }
    return true;
  }

  private boolean tookEnvironment() {
    Matcher environment = seen(Patterns.ENVIRONMENT);
    if (environment == null) {
      return false;
    }
    Matcher grid = Matching.matcher(environment.group(2), Patterns.GRID);
    boolean begins = environment.group(1).equals("begin");
    int end = environment.end();
    if (begins) {
      grids.push(grid.matches());
      end = grid.matches() && grid.group(1) != null ? Math.max(end, endOfGroup(end)) : end;
    } else if (grids.size() > 1) {
      grids.pop();
    }
    write('\n', !begins && environment.group(2).equals("document") ? typed.length() : end);
    return true;
  }

  /** An arrow with a label above it becomes -label→. */
  private boolean tookLabelledArrow() {
    Matcher command = seen(Patterns.LABELLED_ARROW);
    int end = command == null ? 0 : endOfGroup(command.end());
    if (command == null || end == 0) {
      return false;
    } else if (command.group(1) != null) {
      if (typed.startsWith("{=}", end)) {
        write('=', end + 3); // what stands above an equals sign only gives its reason
        return true;
      }
      Matcher below = Matching.matcher(typed, Patterns.ARROW).region(end, typed.length());
      if (!below.lookingAt()) {
        return false;
      }
      dropped.set(end, below.end());
    }
    arrowHeads.set(end - 1);
    write('-', command.end() + 1);
    return true;
  }

  /** Just past the group in braces that begins at {@code from}, after any blanks; else 0. */
  private int endOfGroup(int from) {
    int open = charAt(from) == ' ' ? from + 1 : from;
    int depth = 0;
    for (int i = open;
        charAt(open) == '{' && i < Math.min(typed.length(), open + LONGEST_PAIR);
        i++) {
      depth += charAt(i - 1) == '\\' ? 0 : charAt(i) == '{' ? 1 : charAt(i) == '}' ? -1 : 0;
      if (depth == 0) {
        return i + 1;
      }
    }
    return 0;
  }

  /** Several blanks would look like a lost line end. */
  private void space(int end) {
    writeSign(lastWritten() == ' ' || charAt(end) == ' ' ? "" : " ", end);
  }

  private static Set<String> names(String spaced) {
    return Set.of(spaced.split(" ", -1));
  }
}
