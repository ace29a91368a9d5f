package dev.kleene.document.tex;

import dev.kleene.document.tex.TexNode.Font;
import dev.kleene.document.tex.TexNode.Matrix;
import dev.kleene.document.tex.TexNode.Role;
import dev.kleene.document.tex.TexNode.Row;
import dev.kleene.document.tex.TexNode.Sign;
import dev.kleene.text.Characters;
import dev.kleene.text.Unicode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * Writes a formula as MathML Core, which browsers show with no script. The spaces are TeX's and are
 * written out, and what Core leaves to a style sheet has a class.
 */
final class TexAsMathMl {
  /** Browsers never break a formula, so a longer one is written as several. */
  private static final int LONGEST_UNBROKEN = 24;

  private static final List<String> SIZES = List.of("1.2em", "1.8em", "2.4em", "3em");

  private TexAsMathMl() {}

  static String of(Row tree, boolean displayed) {
    String start = displayed ? "<math displaystyle=\"true\">" : "<math>";
    if (TexAsText.line(tree).length() <= LONGEST_UNBROKEN) {
      return start + row(tree, true, "") + "</math>";
    }
    String broken = row(tree, true, "</math><wbr>" + start);
    return (start + broken + "</math>").replace("<wbr>" + start + "</math>", "");
  }

  /** {@code breakMark} stands wherever the line may break; scripts are not {@code spaced}. */
  private static String row(Row row, boolean spaced, String breakMark) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < row.nodes().size(); i++) {
      TexNode node = row.nodes().get(i);
      Role role = spaced ? row.roleAt(i) : Role.ORDINARY;
      boolean beforeBracket = i + 1 < row.nodes().size() && row.roleAt(i + 1) == Role.OPENING;
      boolean afterOperand = i > 0 && row.roleAt(i - 1) == Role.ORDINARY;
      String written =
          node instanceof TexNode.Words words
              ? TexAsText.pieces(words).stream()
                  .map(word -> write(word, spaced))
                  .collect(Collectors.joining(breakMark))
              : node instanceof Row inner && !breakMark.isEmpty()
                  ? row(inner, spaced, breakMark)
                  : write(node, spaced);
      out.append(
          switch (role) {
            case RELATION -> relation(row, i, written) + breakMark;
            case BINARY -> space(3) + written + space(3) + breakMark;
            case PUNCTUATION -> written + space(3) + breakMark;
            case FUNCTION, LARGE ->
                (afterOperand ? space(3) : "") + written + (beforeBracket ? "" : space(3));
            case ORDINARY, OPENING, CLOSING, SPACE -> written;
          });
    }
    return out.toString();
  }

  /** Two relations in a row, as in :=, are one. */
  private static String relation(Row row, int i, String written) {
    boolean first = i == 0 || row.roleAt(i - 1) != Role.RELATION;
    boolean last = i + 1 == row.nodes().size() || row.roleAt(i + 1) != Role.RELATION;
    boolean alone = row.nodes().size() == 1;
    return (first && !alone ? space(5) : "") + written + (last && !alone ? space(5) : "");
  }

  /** One element. */
  private static String write(TexNode node, boolean spaced) {
    if (node instanceof Sign sign) {
      return sign(sign);
    } else if (node instanceof TexNode.Words words) {
      return element(
          "mtext" + fontClass(words.font()), escaped(words.text()).replace(' ', '\u00A0'));
    } else if (node instanceof Row row) {
      return element("mrow", row(row, spaced, ""));
    } else if (node instanceof TexNode.Classed classed) {
      return write(classed.body(), spaced);
    } else if (node instanceof TexNode.Scripts scripts) {
      return scripts(scripts, spaced);
    } else if (node instanceof TexNode.Stack stack) {
      return element(
          stack.over() ? "mover" : "munder",
          write(stack.base(), spaced) + write(stack.label(), false));
    } else if (node instanceof TexNode.Arrow arrow) {
      String label = element("mrow", space(6) + write(arrow.label(), false) + space(6));
      return element("mover", operator(arrow.arrow().text(), " stretchy=\"true\"") + label);
    } else if (node instanceof TexNode.Accented accented) {
      TexSigns.Accent accent = accented.accent();
      if (accent.isRule()) { // Few fonts can stretch one, and a short one changes the meaning.
        return element("mrow class=\"" + accent.command() + "\"", write(accented.body(), spaced));
      }
      return element(
          accent.over() ? "mover accent=\"true\"" : "munder accentunder=\"true\"",
          write(accented.body(), spaced)
              + operator(accent.mark(), " stretchy=\"" + accent.wide() + "\""));
    } else if (node instanceof TexNode.Fraction fraction) {
      return element("mfrac", write(fraction.top(), spaced) + write(fraction.bottom(), spaced));
    } else if (node instanceof TexNode.Root root) {
      String body = write(root.body(), spaced);
      return root.index() == null
          ? element("msqrt", body)
          : element("mroot", body + write(root.index(), false));
    } else if (node instanceof TexNode.Sized sized) {
      String size = SIZES.get(sized.size() - 1);
      return stretched(sized.bracket(), " minsize=\"" + size + "\" maxsize=\"" + size + "\"");
    }
    return node instanceof TexNode.Fenced fenced ? fenced(fenced, spaced) : matrix((Matrix) node);
  }

  private static String sign(Sign sign) {
    String text = escaped(TexAsText.lettered(sign));
    if (sign.role() == Role.SPACE) {
      return element("mtext", text);
    } else if (sign.role() != Role.ORDINARY && sign.role() != Role.FUNCTION) {
      return operator(sign.text(), " stretchy=\"false\"");
    } else if (Character.isDigit(sign.text().charAt(0))) {
      return element("mn" + fontClass(sign.font()), text);
    }
    boolean italic =
        sign.text().matches("[A-Za-zα-ωϵϑϕϖϱ]")
            && (sign.font() == Font.USUAL || sign.font() == Font.ITALIC);
    return element(italic ? "mi" : "mi mathvariant=\"normal\"" + fontClass(sign.font()), text);
  }

  private static String scripts(TexNode.Scripts scripts, boolean spaced) {
    TexNode lower = scripts.lower();
    TexNode upper = scripts.upper();
    boolean limits =
        scripts.base().role() == Role.LARGE
            || (scripts.base() instanceof TexNode.Accented accented && accented.accent().isBrace());
    List<String> names =
        limits ? List.of("munder", "mover", "munderover") : List.of("msub", "msup", "msubsup");
    return element(
        names.get(upper == null ? 0 : lower == null ? 1 : 2),
        write(scripts.base(), spaced)
            + (lower == null ? "" : write(lower, false))
            + (upper == null ? "" : write(upper, false)));
  }

  private static String fenced(TexNode.Fenced fenced, boolean spaced) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < fenced.parts().size(); i++) {
      String gap = i == 0 ? "" : space(5);
      out.append(gap).append(stretched(fenced.brackets().get(i), "")).append(gap);
      out.append(write(fenced.parts().get(i), spaced));
    }
    return element("mrow", out + stretched(fenced.brackets().get(fenced.parts().size()), ""));
  }

  private static String matrix(Matrix matrix) {
    // Each column's letter, with the bars before it.
    String[] columns = matrix.columns().split("(?<=[lcr])", -1);
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < matrix.rows().size(); i++) {
      StringBuilder cells = new StringBuilder();
      for (int j = 0; j < matrix.rows().get(i).size(); j++) {
        String classes =
            (columns[j].endsWith("l") ? " left" : columns[j].endsWith("r") ? " right" : "")
                + (j > 0 && columns[j].startsWith("|") ? " after-rule" : "")
                + (matrix.ruled().contains(i) ? " under-rule" : "");
        String start = classes.isEmpty() ? "mtd" : "mtd class=\"" + classes.strip() + "\"";
        cells.append(element(start, write(matrix.rows().get(i).get(j), true)));
      }
      rows.append(element("mtr", cells.toString()));
    }
    return element(
        "mtable class=\"" + Unicode.lowerCase(matrix.layout().name()) + "\"", rows.toString());
  }

  private static String stretched(Sign bracket, String size) {
    return operator(bracket.text(), " stretchy=\"true\" symmetric=\"true\"" + size);
  }

  private static String operator(String text, String attributes) {
    return element("mo lspace=\"0\" rspace=\"0\"" + attributes, escaped(text));
  }

  /** In eighteenths of an em, as TeX measures. */
  private static String space(int mu) {
    return String.format(Locale.ROOT, "<mspace width=\"%.2fem\"></mspace>", mu / 18.0);
  }

  private static String fontClass(Font font) {
    return switch (font) {
      case ITALIC -> " class=\"it\"";
      case BOLD -> " class=\"bf\"";
      case TYPEWRITER -> " class=\"tt\"";
      case SANS -> " class=\"sf\"";
      case USUAL, ROMAN, SCRIPT, FRAKTUR, BLACKBOARD -> "";
    };
  }

  /** {@code start} is the element's name, and then any attributes. */
  private static String element(String start, String content) {
    return "<" + start + ">" + content + "</" + start.split(" ", 2)[0] + ">";
  }

  private static String escaped(String text) {
    return Characters.printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }
}
