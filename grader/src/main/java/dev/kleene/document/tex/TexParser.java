package dev.kleene.document.tex;

import dev.kleene.document.tex.TexNode.Font;
import dev.kleene.document.tex.TexNode.Role;
import dev.kleene.document.tex.TexNode.Row;
import dev.kleene.document.tex.TexNode.Sign;
import dev.kleene.text.Unicode;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recursive descent over TeX's mathematics. It never fails: a problem is noted and read past. */
final class TexParser {
  private static final int DEEPEST = 30;

  /** What ends a row of nodes. One that nothing opened is a problem. */
  private static final Set<String> ENDS =
      Set.of("", "}", "$", "&", "\\\\", "\\cr", "\\end", "\\right", "\\middle");

  private static final Set<String> INFIXES = Set.of("\\over", "\\atop", "\\choose", "\\brack");

  private final TexCursor in;
  private Font font = Font.USUAL;
  private int depth;

  TexParser(TexCursor in) {
    this.in = in;
  }

  Row formula() {
    return new TexMatrices(in, this).lines();
  }

  /** The nodes up to the next of {@link #ENDS}, which is left unread. */
  Row row() {
    return row("");
  }

  private Row row(String stop) {
    Font outer = font;
    List<TexNode> nodes = new ArrayList<>();
    while (!ENDS.contains(in.peek()) && !in.peek().equals(stop)) {
      if (INFIXES.contains(in.peek())) {
        String infix = in.next();
        TexNode stacked = stacked(infix, new Row(nodes), nested(() -> row(stop)));
        nodes = new ArrayList<>(List.of(stacked));
      } else {
        TexNode node = scripted("^_".contains(in.peek()) ? Row.EMPTY : atom());
        if (!node.equals(Row.EMPTY)) {
          nodes.add(node);
        }
      }
    }
    font = outer;
    return new Row(List.copyOf(nodes));
  }

  /** Reads on to {@code closing}, and shows any other end on the way as text. */
  Row until(String closing) {
    List<TexNode> nodes = new ArrayList<>(row(closing).nodes());
    while (!in.take(closing)) {
      if (in.peek().isEmpty()) {
        in.complain("a " + closing + " is missing.");
        break;
      }
      nodes.add(stray());
      nodes.addAll(row(closing).nodes());
    }
    return new Row(List.copyOf(nodes));
  }

  /** The next token, which closes nothing that is open. */
  TexNode stray() {
    String token = in.next();
    in.complain(outOfPlace(token));
    return new TexNode.Words(token, Font.TYPEWRITER);
  }

  private static String outOfPlace(String token) {
    return "this " + token + " is out of place, so it is shown as text.";
  }

  private TexNode scripted(TexNode base) {
    TexNode lower = null;
    List<TexNode> upper = new ArrayList<>();
    boolean raised = false;
    while (true) {
      String token = in.peek();
      // A star that touches its operand is Kleene's, even with no ^.
      boolean star = token.equals("*") && !in.followsSpace() && isOperand(base);
      if (star || token.equals("'")) {
        in.next();
        upper.add(TexSigns.character(star ? '*' : '′'));
      } else if (token.equals("^") && !raised) {
        in.next();
        upper.add(argument());
        raised = true;
      } else if (token.equals("_") && lower == null) {
        in.next();
        lower = argument();
      } else if (!in.take("\\limits") && !in.take("\\nolimits")) {
        return scripts(
            base,
            lower,
            upper.isEmpty() ? null : upper.size() == 1 ? upper.get(0) : new Row(upper));
      }
    }
  }

  private static TexNode scripts(TexNode base, @Nullable TexNode lower, @Nullable TexNode upper) {
    return lower == null && upper == null ? base : new TexNode.Scripts(base, lower, upper);
  }

  private static boolean isOperand(TexNode node) {
    return node.role() == Role.ORDINARY || node.role() == Role.CLOSING;
  }

  private TexNode argument() {
    if (ENDS.contains(in.peek())) {
      in.complain("an argument is missing.");
      return Row.EMPTY;
    }
    return atom();
  }

  private TexNode atom() {
    return nested(
        () -> {
          String token = in.next();
          if (token.equals("{")) {
            return until("}");
          } else if (token.length() > 1 && token.startsWith("\\")) {
            return command(token.substring(1));
          }
          return token.equals("~")
              ? command(" ")
              : inFont(TexSigns.character(token.codePointAt(0)));
        });
  }

  /** Bounds the recursion, here and in LaTeX. */
  TexNode nested(Supplier<TexNode> part) {
    if (depth == DEEPEST) {
      in.complain("it is nested too deeply, so its end is shown as text.");
      return new TexNode.Words(in.rest(), Font.TYPEWRITER);
    }
    depth++;
    TexNode node = part.get();
    depth--;
    return node;
  }

  private Sign inFont(Sign sign) {
    boolean takesFont =
        sign.font() == Font.USUAL && Character.isLetterOrDigit(sign.text().codePointAt(0));
    return takesFont ? new Sign(sign.text(), sign.latex(), sign.role(), font) : sign;
  }

  TexNode command(String name) {
    Optional<Sign> sign = TexSigns.command(name);
    TexSigns.Accent accent = TexSigns.ACCENTS.get(name);
    Font mathFont = TexSigns.MATH_FONTS.get(name);
    Font textFont = TexSigns.TEXT_FONTS.get(name);
    if (sign.isPresent()) {
      return sign.get();
    } else if (accent != null) {
      return new TexNode.Accented(accent, argument());
    } else if (mathFont != null) {
      return argumentIn(mathFont);
    } else if (textFont != null) {
      return new TexProse(in, this).argument(textFont);
    } else if (TexCommands.IDLE.contains(name) || TexSigns.SWITCHES.containsKey(name)) {
      font = TexSigns.SWITCHES.getOrDefault(name, font);
      return Row.EMPTY;
    } else if (TexCommands.ALL.contains(name)
        && TexCommands.SIZES.contains(name.replaceFirst("[lrm]$", ""))) {
      return new TexBrackets(in, this).sized(name);
    }
    return switch (name) {
      case "frac", "dfrac", "tfrac" -> stacked("\\over", argument(), argument());
      case "binom", "dbinom", "tbinom" -> stacked("\\choose", argument(), argument());
      case "sqrt" -> new TexNode.Root(in.take("[") ? until("]") : null, argument());
      case "overset", "stackrel", "underset" -> {
        TexNode label = argument();
        TexNode stack = new TexNode.Stack(argument(), label, !name.equals("underset"));
        yield name.equals("stackrel") ? new TexNode.Classed(stack, Role.RELATION) : stack;
      }
      case "xrightarrow", "xleftarrow" -> arrow(name.equals("xleftarrow") ? '←' : '→');
      case "not" -> negated(argument());
      case "pmod" ->
          new Row(
              List.of(command(" "), TexSigns.character('('), modulus(), TexSigns.character(')')));
      case "mod" -> new Row(List.of(command(" "), modulus()));
      case "operatorname" -> new TexNode.Classed(argumentIn(Font.ROMAN), Role.FUNCTION);
      case "mathop" -> new TexNode.Classed(argument(), Role.FUNCTION);
      case "mathrel" -> new TexNode.Classed(argument(), Role.RELATION);
      case "mathbin" -> new TexNode.Classed(argument(), Role.BINARY);
      case "mathord" -> new TexNode.Classed(argument(), Role.ORDINARY);
      case "hspace" -> in.name().startsWith("-") ? Row.EMPTY : command("quad");
      case "left" -> new TexBrackets(in, this).fenced();
      case "begin" -> new TexMatrices(in, this).environment();
      case "substack" -> new TexMatrices(in, this).substack();
      default -> unknown(name);
    };
  }

  /** Shown as it was typed, with its arguments. */
  private TexNode unknown(String name) {
    String typed = "\\" + name;
    in.complain(TexCommands.ALL.contains(name) ? outOfPlace(typed) : TexCommands.unknown(name));
    List<TexNode> shown = new ArrayList<>(List.of(new TexNode.Words(typed, Font.TYPEWRITER)));
    while (in.peekRaw().equals("{")) {
      shown.addAll(List.of(command("{"), atom(), command("}")));
    }
    return shown.size() > 1 ? new Row(shown) : new Row(List.of(shown.get(0), command(",")));
  }

  private TexNode argumentIn(Font inner) {
    Font outer = font;
    font = inner;
    TexNode body = argument();
    font = outer;
    return body;
  }

  private TexNode modulus() {
    return new Row(List.of(new TexNode.Words("mod ", Font.ROMAN), argument()));
  }

  private TexNode arrow(char arrow) {
    TexNode below = in.take("[") ? until("]") : null;
    TexNode labelled = new TexNode.Arrow(TexSigns.character(arrow), argument());
    return below == null ? labelled : new TexNode.Stack(labelled, below, false);
  }

  private TexNode negated(TexNode node) {
    if (TexNode.alone(node) instanceof Sign sign && sign.role() != Role.SPACE) {
      String struck = Unicode.normalized(sign.text() + "\u0338", Normalizer.Form.NFC);
      return new Sign(
          struck,
          "\\not" + (sign.latex().startsWith("\\") ? "" : " ") + sign.latex(),
          sign.role(),
          sign.font());
    }
    return new Row(List.of(unknown("not"), node));
  }

  private static TexNode stacked(String infix, TexNode top, TexNode bottom) {
    if (infix.equals("\\over")) {
      return new TexNode.Fraction(top, bottom);
    }
    List<List<Row>> rows =
        Stream.of(top, bottom).map(cell -> List.of(new Row(List.of(cell)))).toList();
    TexNode column = new TexNode.Matrix(TexNode.Matrix.Layout.SMALL, "c", rows, List.of());
    return infix.equals("\\atop")
        ? column
        : TexMatrices.between(infix.equals("\\choose") ? "()" : "[]", column);
  }
}
