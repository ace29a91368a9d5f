package dev.kleene.format.tools;

import dev.kleene.reading.Matching;
import dev.kleene.text.English;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One drawing command of TikZ, cut into its parts. The first part is the command's own name.
 *
 * @param source as it was typed
 */
record TikzCommand(List<Part> parts, String source) {
  private static final Pattern NAME =
      Pattern.compile("\\\\(node|path|draw|fill|coordinate)(?![a-zA-Z])");
  private static final Pattern STRAY_EDGE =
      Pattern.compile("(?=\\p{L})\\bedge\\b(?![ /]*+[/.])[^;]*+");
  private static final Pattern WORD = Pattern.compile("[a-zA-Z]++|--|\\.\\.|-\\||\\|-");

  /** A word or an operator, which has no bracket, or what stands in (…), […] or {…}. */
  record Part(char bracket, String text) {
    boolean is(String word) {
      return bracket == ' ' && text.equals(word);
    }
  }

  /** The commands of a picture that has no comments. A lost semicolon costs nothing. */
  static List<TikzCommand> in(String picture) throws UnreadableException {
    List<TikzCommand> commands = new ArrayList<>();
    Matcher name = Matching.matcher(picture, NAME);
    Matcher next = Matching.matcher(picture, NAME);
    Matcher word = Matching.matcher(picture, WORD);
    for (int at = 0; name.find(at); ) {
      List<Part> parts = new ArrayList<>(List.of(new Part(' ', name.group(1))));
      at = name.end();
      while (at < picture.length()
          && picture.charAt(at) != ';'
          && !next.region(at, picture.length()).lookingAt()) {
        char c = picture.charAt(at);
        if ("([{".indexOf(c) >= 0) {
          int end = closing(picture, at);
          parts.add(new Part(c, picture.substring(at + 1, end).strip()));
          at = end + 1;
        } else if (word.region(at, picture.length()).lookingAt()) {
          parts.add(new Part(' ', word.group()));
          at = word.end();
        } else {
          at++;
        }
      }
      commands.add(new TikzCommand(parts, picture.substring(name.start(), at)));
      int gapEnd = next.region(at, picture.length()).find() ? next.start() : picture.length();
      Matcher stray = Matching.matcher(picture, STRAY_EDGE).region(at, gapEnd);
      if (stray.find()) {
        throw Tool.TIKZ.beyond("has an edge outside any path: " + English.quoted(stray.group()));
      }
    }
    return commands;
  }

  /** The bracket that closes the one at {@code open}. Braces hide the other brackets. */
  static int closing(String text, int open) throws UnreadableException {
    char opener = text.charAt(open);
    char closer = ")]}".charAt("([{".indexOf(opener));
    int braces = 0;
    int depth = 0;
    for (int i = open; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\\') {
        i++;
      } else if (braces == 0 && (c == opener || c == closer)) {
        depth += c == opener ? 1 : -1;
        if (depth == 0) {
          return i;
        }
      } else {
        braces += c == '{' ? 1 : c == '}' ? -1 : 0;
      }
    }
    throw new UnreadableException(
        "unclosed-bracket",
        Span.NOWHERE,
        "In the TikZ picture, the bracket that begins "
            + English.quoted(text.substring(open).lines().findFirst().orElse(""))
            + " is never closed.",
        "Add " + closer + ".");
  }

  /** The options in a list, split at the commas outside braces and quotes. */
  static List<String> options(String list) {
    List<String> options = new ArrayList<>();
    int start = 0;
    int depth = 0;
    boolean quoted = false;
    for (int i = 0; i <= list.length(); i++) {
      char c = i < list.length() ? list.charAt(i) : ',';
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      quoted ^= c == '"';
      if (c == ',' && depth == 0 && !quoted) {
        options.add(list.substring(start, i).strip());
        start = i + 1;
      }
    }
    return options;
  }

  boolean has(String word) {
    return parts.stream().anyMatch(part -> part.is(word));
  }

  /** The texts of the parts in this sort of bracket. */
  List<String> inside(char bracket) {
    return parts.stream().filter(part -> part.bracket() == bracket).map(Part::text).toList();
  }
}
