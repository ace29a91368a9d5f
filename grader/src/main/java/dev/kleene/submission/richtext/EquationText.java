package dev.kleene.submission.richtext;

import dev.kleene.text.Unicode;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;

/** An equation editor's tree, written on a line. What has no such form counts as a picture. */
final class EquationText {
  private static final int FIRST_MATH_LETTER = 0x1D400;
  private static final int LAST_MATH_LETTER = 0x1D7FF;

  private EquationText() {}

  /** MathML, as in web pages and OpenDocument. */
  static String ofMathMl(Element math) {
    Element latex = math.selectFirst("annotation[encoding*=tex]");
    return latex != null
        ? latex.text()
        : XmlParts.isTooDeep(math) ? DocumentText.PICTURE : letters(mathMl(math));
  }

  /** Office Math, as in Word and RTF. */
  static String ofOmml(Element math) {
    return letters(omml(math));
  }

  private static String mathMl(Element element) {
    List<String> parts = element.children().stream().map(EquationText::mathMl).toList();
    return switch (XmlParts.name(element)) {
      case "mi", "mn", "mo" -> element.wholeText().strip();
      case "mtext", "ms" -> element.wholeText();
      case "mspace" -> " ";
      case "annotation", "annotation-xml", "mphantom" -> "";
      case "math", "semantics", "mrow", "mstyle", "mpadded", "mtd" ->
          parts.isEmpty() ? element.text() : String.join("", parts);
      case "msup" -> scripted(part(parts, 0), "", part(parts, 1));
      case "msub" -> scripted(part(parts, 0), part(parts, 1), "");
      case "msubsup" -> scripted(part(parts, 0), part(parts, 1), part(parts, 2));
      case "mover" -> over(part(parts, 0), part(parts, 1));
      case "mfenced" ->
          or(element, "open", "(")
              + String.join(or(element, "separators", ","), parts)
              + or(element, "close", ")");
      case "mtr" -> String.join("\t", parts);
      case "mtable" -> String.join("\n", parts);
      default -> DocumentText.PICTURE;
    };
  }

  private static String omml(Element element) {
    String name = XmlParts.name(element);
    if (name.endsWith("Pr")) {
      return "";
    }
    return switch (name) {
      case "t" -> element.wholeText();
      case "br" -> "\n";
      case "del",
          "moveFrom",
          "bookmarkStart",
          "bookmarkEnd",
          "proofErr",
          "lastRenderedPageBreak",
          "commentRangeStart",
          "commentRangeEnd",
          "commentReference" ->
          "";
      case "oMath",
          "r",
          "e",
          "sub",
          "sup",
          "lim",
          "ins",
          "moveTo",
          "box",
          "borderBox",
          "func",
          "fName" ->
          joined(element, "");
      case "oMathPara", "eqArr", "m" -> joined(element, "\n");
      case "mr" -> joined(element, "\t");
      case "sSup", "sSub", "sSubSup" ->
          scripted(part(element, "e"), part(element, "sub"), part(element, "sup"));
      case "limUpp" -> over(part(element, "e"), part(element, "lim"));
      case "groupChr" -> over(XmlParts.value(element, "groupChrPr", "chr"), part(element, "e"));
      case "d" ->
          bracket(element, "begChr", "(")
              + joined(element, bracket(element, "sepChr", "|"))
              + bracket(element, "endChr", ")");
      default -> DocumentText.PICTURE;
    };
  }

  /**
   * A power of "ab" is one of both letters only if the editor shows brackets, so none are added.
   */
  private static String scripted(String base, String below, String above) {
    if (below.isBlank() && above.isBlank()) {
      return base
          + DocumentText.PICTURE; // A conversion has lost it, as LibreOffice does a lone star.
    }
    return base + Script.SUB.written(below) + Script.SUPER.written(above);
  }

  /** Only an arrow with its symbol is known. */
  private static String over(String base, String above) {
    return base.equals("→") || base.equals("⟶") ? " -" + above + "-> " : DocumentText.PICTURE;
  }

  private static String joined(Element element, String between) {
    return element.children().stream()
        .filter(child -> !XmlParts.name(child).endsWith("Pr"))
        .map(EquationText::omml)
        .collect(Collectors.joining(between));
  }

  private static String part(Element element, String name) {
    return XmlParts.has(element, name) ? omml(XmlParts.child(element, name)) : "";
  }

  private static String part(List<String> parts, int index) {
    return index < parts.size() ? parts.get(index) : "";
  }

  private static String bracket(Element brackets, String name, String usual) {
    return XmlParts.has(XmlParts.child(brackets, "dPr"), name)
        ? XmlParts.value(brackets, "dPr", name)
        : usual;
  }

  private static String or(Element element, String attribute, String usual) {
    return element.hasAttr(attribute) ? element.attr(attribute) : usual;
  }

  /** An editor's italic 𝑎 is the letter a, and its invisible "times" is nothing. */
  private static String letters(String text) {
    StringBuilder plain = new StringBuilder();
    text.codePoints()
        .filter(c -> c < 0x2061 || c > 0x2063)
        .forEach(
            c -> {
              String one = Character.toString(c);
              boolean styled = c == 'ℎ' || (c >= FIRST_MATH_LETTER && c <= LAST_MATH_LETTER);
              plain.append(styled ? Unicode.normalized(one, Normalizer.Form.NFKC) : one);
            });
    return plain.toString();
  }
}
