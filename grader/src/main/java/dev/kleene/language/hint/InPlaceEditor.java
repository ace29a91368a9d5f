package dev.kleene.language.hint;

import dev.kleene.automata.Alphabet;
import dev.kleene.language.Specification;
import dev.kleene.reading.Matching;
import dev.kleene.regex.Notation;
import dev.kleene.regex.Operator;
import dev.kleene.regex.ParsedExpression;
import dev.kleene.regex.Printer;
import dev.kleene.regex.Regex;
import dev.kleene.regex.Syntax;
import dev.kleene.text.Span;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Writes into an answer with the signs that its student uses. It may guess wrong, and no harm comes
 * of that: an edited text counts only once it has been read back and proved.
 */
final class InPlaceEditor {
  private enum Sign {
    UNION,
    CONCAT,
    STAR,
    PLUS,
    OPTIONAL,
    EPSILON,
    ANY
  }

  private static final Pattern POSTFIX =
      Pattern.compile(
          "[\\s}]*(\\^\\s*(?:\\{[^}]*}|\\([^)]*\\)|\\\\[a-z]+|\\d|\\S)|(?i:<sup>.*?</sup>)|&\\w+;"
              + "|[⁰¹²³⁴-⁹]+|\\{[^}]*}|\\\\[a-z]+|\\\\?\\S)");
  private static final List<String> SIZERS =
      List.of("\\left", "\\bigl", "\\Bigl", "\\big", "\\Big");
  private static final int LONGEST_SIGN = 14;
  private static final int MOST_SPELLED_OUT = 4;

  private final String text;
  private final ParsedExpression reading;
  private final Specification spec;
  private final Map<Sign, String> own = new EnumMap<>(Sign.class);
  private boolean studied;

  InPlaceEditor(String text, ParsedExpression reading, Specification spec) {
    this.text = text;
    this.reading = reading;
    this.spec = spec;
  }

  Splice insert(int offset, String addition) {
    return replace(offset, offset, addition);
  }

  /** Keeps LaTeX whole: a \left stays with its bracket, and braces stay paired. */
  Splice replace(int start, int end, String replacement) {
    Span span = widened(start, end);
    int open = 0;
    for (int i = span.start(); i < span.end(); i++) {
      open += text.charAt(i) == '{' ? 1 : text.charAt(i) == '}' ? -1 : 0;
    }
    return new Splice(span, replacement + (open < 0 ? "}" : "{").repeat(Math.abs(open)));
  }

  /** Takes the text between two offsets to a third. */
  List<Splice> move(int start, int end, int to) {
    Span moved = widened(start, end);
    Splice cut = new Splice(moved, "");
    Splice paste = insert(to, moved.in(text));
    return to <= start ? List.of(paste, cut) : List.of(cut, paste);
  }

  List<Splice> swap(Span left, Span right) {
    Span first = widened(left.start(), left.end());
    Span second = widened(right.start(), right.end());
    return List.of(new Splice(first, second.in(text)), new Splice(second, first.in(text)));
  }

  List<Splice> surround(Span span, String before, String after) {
    return List.of(insert(span.start(), before), insert(span.end(), after));
  }

  /** Where the star, plus, question mark or power of a repetition is typed. */
  Span operatorOf(Syntax repetition) {
    int end = repetition.parts().get(0).span().end();
    Matcher operator = Matching.matcher(text, POSTFIX).region(end, text.length());
    return operator.lookingAt() ? new Span(operator.start(1), operator.end()) : new Span(end, end);
  }

  String open() {
    return plain('(');
  }

  String close() {
    return plain(')');
  }

  String union() {
    return sign(Sign.UNION, isLatex() ? " \\cup " : plain(isPosix() ? '|' : '+'));
  }

  /** The sign that this union already has, which in a set is a comma. */
  String unionIn(Syntax union) {
    String gap = gap(union);
    return gap.isEmpty() ? union() : gap;
  }

  String concat() {
    return sign(Sign.CONCAT, "");
  }

  /** Whether R? would be in keeping; if not, it is written as a union with ε. */
  boolean writesOptional() {
    return !sign(Sign.OPTIONAL, isPosix() ? "?" : "").isEmpty()
        && spec.require().operators().contains(Operator.OPTIONAL);
  }

  /** The postfix operator of a repetition. */
  String operator(Regex repetition) {
    if (!(repetition instanceof Regex.Repeat repeat)) {
      return sign(Sign.STAR, isLatex() ? "^*" : plain('*'));
    } else if (repeat.isPlus()) {
      return sign(Sign.PLUS, isPosix() ? plain('+') : isLatex() ? "^+" : "⁺");
    } else if (repeat.isOptional()) {
      return sign(Sign.OPTIONAL, plain('?'));
    }
    String max = repeat.max() == Regex.Repeat.UNBOUNDED ? "" : Integer.toString(repeat.max());
    String count = repeat.min() == repeat.max() ? max : repeat.min() + "," + max;
    return isPosix() ? "{" + count + "}" : count.length() == 1 ? "^" + count : "^{" + count + "}";
  }

  /** A new piece. A union stands only at its top, and a repetition is only of one operand. */
  String write(Regex piece) {
    if (piece instanceof Regex.Symbol symbol) {
      return Printer.of(spec.alphabet(), reading.notation()).print(symbol);
    } else if (piece instanceof Regex.AnyOf) {
      return anySymbol();
    } else if (piece instanceof Regex.Epsilon) {
      return sign(Sign.EPSILON, isLatex() ? "\\varepsilon" : "ε");
    } else if (OperandRange.isRepetition(piece)) {
      return write(piece.parts().get(0)) + operator(piece);
    }
    return piece.parts().stream()
        .map(this::write)
        .collect(Collectors.joining(piece instanceof Regex.Union ? union() : concat()));
  }

  private String anySymbol() {
    Alphabet alphabet = spec.alphabet();
    if (alphabet.size() == 1) {
      return alphabet.name(0);
    } else if (alphabet.size() > MOST_SPELLED_OUT
        && spec.require().operators().contains(Operator.ANY)) {
      return sign(Sign.ANY, isLatex() ? "\\Sigma " : "Σ");
    }
    return sign(Sign.ANY, open() + String.join(union(), alphabet.names()) + close());
  }

  private String sign(Sign sign, String otherwise) {
    if (!studied) {
      studied = true;
      study(reading.syntax());
    }
    return own.getOrDefault(sign, otherwise);
  }

  private void study(Syntax node) {
    Regex regex = node.regex();
    if (regex instanceof Regex.Union && !gap(node).contains(",")) {
      note(Sign.UNION, gap(node));
    } else if (regex instanceof Regex.Concat) {
      note(Sign.CONCAT, gap(node).isBlank() ? "" : gap(node));
    } else if (regex instanceof Regex.Star) {
      note(Sign.STAR, operatorOf(node).in(text));
    } else if (regex instanceof Regex.Repeat repeat && (repeat.isPlus() || repeat.isOptional())) {
      note(repeat.isPlus() ? Sign.PLUS : Sign.OPTIONAL, operatorOf(node).in(text));
    } else if (regex instanceof Regex.Epsilon) {
      note(Sign.EPSILON, node.span().in(text));
    }
    if (isAnySymbol(regex) && OperandRange.isOperand(node) && !OperandRange.isName(node)) {
      String typed = widened(node.span().start(), node.span().end()).in(text);
      note(Sign.ANY, typed.endsWith("\\Sigma") ? typed + " " : typed);
    }
    node.parts().forEach(this::study);
  }

  private boolean isAnySymbol(Regex regex) {
    Alphabet alphabet = spec.alphabet();
    return regex instanceof Regex.AnyOf any
        ? any.characters().length() == alphabet.characters().length()
        : regex instanceof Regex.Union
            && regex.parts().stream().allMatch(Regex.Symbol.class::isInstance)
            && regex.parts().stream().distinct().count() == alphabet.size();
  }

  private void note(Sign sign, String typed) {
    if (!typed.isEmpty()) {
      own.putIfAbsent(sign, typed);
    }
  }

  /** What stands between the first two operands, if that is a sign and no more. */
  private String gap(Syntax node) {
    int start = node.parts().get(0).span().end();
    int end = node.parts().get(1).span().start();
    String gap = widened(start, end).in(text);
    return gap.length() > LONGEST_SIGN || gap.chars().anyMatch(c -> "{}<>$`\n".indexOf(c) >= 0)
        ? ""
        : gap;
  }

  private Span widened(int start, int end) {
    return new Span(beforeSizer(start), beforeSizer(end));
  }

  private int beforeSizer(int offset) {
    for (String sizer : SIZERS) {
      if (text.startsWith(sizer, offset - sizer.length())) {
        return offset - sizer.length();
      }
    }
    return offset;
  }

  /** A sign whose character is also a symbol is read in its full-width form. */
  private String plain(char ascii) {
    return String.valueOf(spec.alphabet().contains(ascii) ? (char) (ascii - '!' + '！') : ascii);
  }

  private boolean isPosix() {
    return reading.notation() != Notation.TEXTBOOK;
  }

  private boolean isLatex() {
    return !isPosix() && (text.contains("\\") || text.strip().startsWith("$"));
  }
}
