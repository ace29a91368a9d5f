package dev.kleene.submission.richtext;

import dev.kleene.text.Unicode;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.select.NodeFilter;

/** What a student typed into a rich-text box, recovered from its HTML. */
public final class Html implements NodeFilter {

  private static final Pattern PICTURE_FILE =
      Pattern.compile("(?i).*\\.(?:png|jpe?g|gif|heic|webp|svg)");
  private static final Pattern EQUATION_IMAGE =
      Pattern.compile("(?i)equation|latex|/tex/|texrender|wiris");
  private static final Pattern WORD = Pattern.compile("(?<![\\\\\\p{L}])\\p{L}{3}");
  private static final String NAMES =
      "p|br|div|span|sup|sub|b|i|u|s|a|em|strong|code|pre|tt|font|img|ul|ol|li|table|thead|tbody"
          + "|tfoot|tr|td|th|caption|colgroup|col|h[1-6]|hr|blockquote|del|ins|strike|mark|small|kbd"
          + "|samp|var|html|head|body|meta|title|link|style|script|o:p|math|semantics|annotation"
          + "|m(?:row|i|o|n|sup|sub|subsup|text|style|space)";

  /** One of these proves HTML; a lone {@code <a>} or {@code <b>} may be a student's own text. */
  private static final Pattern PROOF =
      Pattern.compile("(?i)</(?:" + NAMES + ")>|<br ?/?>|<img\\s[^<>]*=|^<p>");

  private static final Pattern STRAY =
      Pattern.compile("(?i)<(?!/?(?:" + NAMES + ")(?:\\s*/?>|\\s+[\\w:-]+=)|!--|!doctype)");
  private static final Pattern ENTITY =
      Pattern.compile("&(?:[a-zA-Z]{2,12}|#\\d{1,7}|#[xX]\\p{XDigit}{1,6});");
  private static final Set<String> UNSEEN = Set.of("head", "script", "style", "del", "strike");
  private static final Set<String> LINES =
      Set.of(
          "p",
          "div",
          "li",
          "tr",
          "pre",
          "table",
          "caption",
          "blockquote",
          "hr",
          "h1",
          "h2",
          "h3",
          "h4",
          "h5",
          "h6");

  private final StringBuilder out = new StringBuilder();
  private int cells;
  private int preformatted;

  private Html() {}

  /** The text of a table's cell, which is left as it is unless it really holds HTML. */
  public static String ofCell(String cell) {
    if (cell.indexOf('<') >= 0 && cell.contains("<structure")) {
      return cell; // A JFLAP file, pasted.
    } else if (cell.indexOf('<') >= 0 && PROOF.matcher(cell).find()) {
      return text(Jsoup.parseBodyFragment(strayEscaped(cell)).body());
    } else if (cell.indexOf('&') >= 0) {
      return ENTITY
          .matcher(cell)
          .replaceAll(
              entity -> Matcher.quoteReplacement(Parser.unescapeEntities(entity.group(), true)));
    }
    return cell;
  }

  /** The text of a page. Canvas puts a heading with the student's name before the answer. */
  public static String ofPage(String page, boolean fromCanvas) {
    Element body = Jsoup.parse(page).body();
    Element heading = body.selectFirst("h1");
    if (fromCanvas && heading != null) {
      heading.remove();
    }
    return text(body);
  }

  /** Escapes each {@code <} that starts no tag, and tags such as {@code <S>} that never close. */
  private static String strayEscaped(String cell) {
    String html = STRAY.matcher(cell).replaceAll("&lt;");
    String lower = Unicode.lowerCase(html);
    for (String name : List.of("a", "b", "i", "s", "u")) {
      if (!lower.contains("</" + name + ">")) {
        html = html.replaceAll("(?i)<(" + name + ")>", "&lt;$1>");
      }
    }
    return html;
  }

  private static String text(Element body) {
    Html html = new Html();
    body.filter(html);
    html.endLine();
    return html.out.toString().replace('\u00A0', ' ').replaceAll("\\A\\n+", "").stripTrailing();
  }

  @Override
  public FilterResult head(Node node, int depth) {
    if (node instanceof TextNode text) {
      append(text.getWholeText());
    } else if (node instanceof Element element) {
      return open(element);
    }
    return FilterResult.CONTINUE;
  }

  private FilterResult open(Element element) {
    String name = element.normalName();
    if (UNSEEN.contains(name)
        || name.equals("s")
        || element.hasClass("hidden-readable")
        || element.attr("style").contains("line-through")) {
      return FilterResult.SKIP_ENTIRELY;
    }
    Script script = scriptOf(element);
    if (name.equals("math") || name.equals("img")) {
      out.append(name.equals("img") ? equation(element) : EquationText.ofMathMl(element));
      return FilterResult.SKIP_ENTIRELY;
    } else if (script != Script.NORMAL) {
      out.append(script.written(element.text()));
      return FilterResult.SKIP_ENTIRELY;
    } else if (name.equals("td") || name.equals("th")) {
      trimSpaces();
      out.append(element.previousElementSibling() == null ? "" : "\t");
      cells++;
    } else if (name.equals("br") && cells == 0) {
      trimSpaces();
      out.append('\n');
    } else if (LINES.contains(name) || name.equals("br")) {
      endLine();
    }
    preformatted += name.equals("pre") ? 1 : 0;
    return FilterResult.CONTINUE;
  }

  @Override
  public FilterResult tail(Node node, int depth) {
    String name = node.normalName();
    preformatted -= name.equals("pre") ? 1 : 0;
    if (name.equals("td") || name.equals("th")) {
      cells--;
    } else if (LINES.contains(name)) {
      endLine();
    }
    return FilterResult.CONTINUE;
  }

  private static Script scriptOf(Element element) {
    String style = element.attr("style").replace(" ", "");
    if (element.nameIs("sup") || style.contains("vertical-align:super")) {
      return Script.SUPER;
    }
    return element.nameIs("sub") || style.contains("vertical-align:sub")
        ? Script.SUB
        : Script.NORMAL;
  }

  /** An equation editor keeps the LaTeX beside its picture. Any other picture makes no answer. */
  private static String equation(Element image) {
    String latex = image.attr("data-equation-content");
    String alt = image.attr("alt");
    if (latex.isEmpty()
        && (alt.startsWith("LaTeX:")
            || EQUATION_IMAGE.matcher(image.className() + " " + image.attr("src")).find()
            || !WORD.matcher(alt).find())) {
      latex = alt.replaceFirst("^LaTeX:\\s*", "");
    }
    return latex.isBlank() || PICTURE_FILE.matcher(latex).matches() ? DocumentText.PICTURE : latex;
  }

  /** A line break in the source is kept, since some exports put plain text inside one tag. */
  private void append(String text) {
    boolean blank = text.isBlank();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (preformatted > 0 || c > ' ') {
        out.append(c);
      } else if (c == '\n' && !blank) {
        endLine();
      } else if (!out.isEmpty() && out.charAt(out.length() - 1) > ' ') {
        out.append(c == '\t' && cells == 0 && !blank ? '\t' : ' ');
      }
    }
  }

  /** Inside a table's cell a new line is only a space, so that a row stays a line. */
  private void endLine() {
    if (cells > 0) {
      append(" ");
      return;
    }
    trimSpaces();
    if (!out.isEmpty() && out.charAt(out.length() - 1) != '\n') {
      out.append('\n');
    }
  }

  private void trimSpaces() {
    while (!out.isEmpty() && " \u00A0".indexOf(out.charAt(out.length() - 1)) >= 0) {
      out.setLength(out.length() - 1);
    }
  }
}
