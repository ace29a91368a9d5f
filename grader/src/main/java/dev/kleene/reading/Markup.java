package dev.kleene.reading;

import dev.kleene.automata.Alphabet;
import dev.kleene.text.Characters;
import dev.kleene.text.Unicode;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Takes LaTeX, Markdown, HTML and box drawing off a text, in one pass. What it does not know stays.
 */
final class Markup extends LatexRewriting {

  /** Compiled only when an answer needs them. */
  private static final class Patterns {
    static final Pattern TAG =
        Pattern.compile(
            "(?i)<(/?)(p|div|br|b|i|em|strong|code|tt|pre|span|sup|sub)(?:\\s[^<>]{0,500})?/?>");
    static final Pattern COLUMN =
        Pattern.compile("\\\\begin\\{([bp]?(?:small)?matrix)}([\\w\\s\\\\]{1,80}?)\\\\end\\{\\1}");
    static final Pattern ENTITY = Pattern.compile("&(\\w{2,8});");
    static final Pattern FENCE = Pattern.compile("```++([a-z]{2,}(?=\\h*\\n(?!\\s*```)))?");
    static final Pattern BOLD_END = Pattern.compile("\\*\\*(?![*\\p{L}\\p{N}])|\\n");
  }

  private int codeEnd;

  /** The next stars that could end bold text, or else the end of the line. It is sought once. */
  private int boldEnd;

  Markup(String typed, Alphabet alphabet) {
    super(typed, alphabet);
    while (at < typed.length()) {
      if (!(alphabet.hasLongSymbols() && tookLongSymbol())) {
        next(typed.charAt(at));
      }
    }
  }

  static boolean mayBeIn(String typed) {
    for (int i = 0; i < typed.length(); i++) {
      char c = typed.charAt(i);
      boolean isMark =
          switch (c) {
            case '\\', '$', '`', '<', '&', '#', '/', '\r' -> true;
            case '*' -> i > 0 && typed.charAt(i - 1) == '*';
            default -> c >= '─' && c <= '╿';
          };
      if (isMark) {
        return true;
      }
    }
    return false;
  }

  private void next(char c) {
    if (dropped.get(at)) {
      at++;
    } else if (alphabet.contains(c) && !(c == '<' && typed.startsWith("<sup>", at))) {
      write(c, at + 1);
    } else if (c >= '─' && c <= '╿') {
      write("│┃║".indexOf(c) >= 0 && !alphabet.contains('|') ? '|' : c == '│' ? c : '-', at + 1);
    } else if (!(c == '&' && tookEntity()) && !tookLatex(c)) {
      switch (c) {
        case '.' -> writeSign(isFullStop() ? "" : ".", at + 1);
        case '`' -> backtick();
        case '*' -> star();
        case '<' -> tag();

        case '\r' -> write(typed.startsWith("\n", at + 1) ? ' ' : '\n', at + 1);
        case '|' -> write(at < codeEnd ? '∣' : c, at + 1);
        default -> write(c, at + 1);
      }
    }
  }

  /** Also with blanks after its commas, as in [0, 1], and as a column vector in LaTeX. */
  private boolean tookLongSymbol() {
    Matcher column = seen(Patterns.COLUMN);
    String entries =
        column == null
            ? ""
            : Matching.replaceAll(column.group(2), "\\s|\\\\\\\\\\s*$", "").replace("\\\\", ",");
    for (String name : alphabet.names()) {
      int end = name.length() > 1 ? endOfSpaced(name) : -1;
      if (column != null
          && List.of(entries, entries.replace(",", ""))
              .contains(Matching.replaceAll(name, "[()\\[\\]]", ""))) {
        end = column.end();
      }
      if (end > 0 && (column != null || !name.chars().allMatch(Character::isLetterOrDigit))) {
        for (int i = 0; i < name.length(); i++) {
          write(name.charAt(i), i + 1 < name.length() ? at + 1 : end);
        }
        return true;
      }
    }
    return false;
  }

  private int endOfSpaced(String name) {
    int end = at;
    for (int i = 0; i < name.length(); i++) {
      end += charAt(end - 1) == ',' && end > at && charAt(end) == ' ' ? 1 : 0;
      if (charAt(end++) != name.charAt(i)) {
        return -1;
      }
    }
    return end;
  }

  /** A dot that ends a line outside the markup is a full stop in any notation. */
  private boolean isFullStop() {
    boolean endsLine = at + 1 == typed.length() || Characters.isBlank(typed.charAt(at + 1));
    return endsLine
        && at > 0
        && (dropped.get(at - 1) || "`$".indexOf(typed.charAt(at - 1)) >= 0)
        && !alphabet.contains(typed.charAt(at - 1));
  }

  /** In code within a table's row, a bar is a union. */
  private void backtick() {
    Matcher fence = seen(Patterns.FENCE);
    if (fence != null) {
      at = fence.group(1) != null && alphabet.spells(fence.group(1)) ? fence.start(1) : fence.end();
      return;
    }
    int end = find("`", at + 1);
    if (end > 0 && text.substring(Math.max(0, text.length() - 4)).strip().endsWith("|")) {
      codeEnd = end;
      dropped.set(end);
    }
    at++;
  }

  /** Two stars that follow no operand open bold text, if two more close it. */
  private void star() {
    boolean opens =
        typed.startsWith("**", at)
            && (text.isEmpty() || " \t\n|(→>:;".indexOf(text.charAt(text.length() - 1)) >= 0);
    if (opens && closesBold(at + 2)) {
      dropped.set(boldEnd, boldEnd + 2);
      at += 2;
    } else {
      write('*', at + 1);
    }
  }

  private boolean closesBold(int start) {
    if (charAt(start) == '\n') {
      return false;
    } else if (boldEnd <= start) {
      Matcher end = Matching.matcher(typed, Patterns.BOLD_END);
      boldEnd = end.find(start + 1) ? end.start() : typed.length();
    }
    return charAt(boldEnd) == '*' && boldEnd - start <= LONGEST_PAIR;
  }

  private void tag() {
    Matcher tag = seen(Patterns.TAG);
    if (tag == null) {
      write('<', at + 1);
      return;
    }
    String name = Unicode.lowerCase(tag.group(2));
    if (name.startsWith("su") && tag.group(1).isEmpty()) {
      writeSign(name.equals("sup") ? "^＾" : "_＿", at + 1);
      writeSign("{｛", tag.end());
    } else {
      writeSign(
          name.startsWith("su") ? "}｝" : Set.of("p", "div", "br").contains(name) ? "\n" : "",
          tag.end());
    }
  }

  private boolean tookEntity() {
    Matcher entity = seen(Patterns.ENTITY);
    String signs =
        entity == null
            ? null
            : entity.group(1).equals("nbsp") ? " " : Spellings.ofCommand(entity.group(1));
    if (entity != null && signs != null) {
      writeSign(signs, entity.end());
    }
    return signs != null;
  }
}
