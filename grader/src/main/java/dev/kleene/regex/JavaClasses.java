package dev.kleene.regex;

import dev.kleene.reading.Matching;
import dev.kleene.text.English;
import dev.kleene.text.UnreadableException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Character classes and escapes, whose members {@code java.util.regex} decides symbol by symbol.
 */
final class JavaClasses {
  /** An escape that stands for one character of some set: \d, \x41, \p{Alpha}. */
  private static final Pattern ESCAPE =
      Pattern.compile(
          "\\\\(?:[dDwWsShHvVtnrf]|[pP](?:\\{[^}]{1,40}}|[A-Z])|x\\p{XDigit}{2}|x\\{\\p{XDigit}{1,6}}|u\\p{XDigit}{4}|0[0-3]?[0-7]{1,2})");

  private static final Pattern POSIX_NAME =
      Pattern.compile(
          "\\[:(alpha|digit|alnum|upper|lower|punct|xdigit|space|blank|graph|print|cntrl):]");

  private JavaClasses() {}

  /** Takes such an escape, or POSIX's [:digit:], and gives its members; else null. */
  static @Nullable String take(ExpressionCursor source) throws UnreadableException {
    int start = source.position();
    Matcher found = Matching.matcher(source.rest(), source.peek() == '[' ? POSIX_NAME : ESCAPE);
    if (!found.lookingAt()) {
      return null;
    }
    source.moveTo(start + found.end());
    return members(
        found.groupCount() == 0
            ? found.group()
            : "\\p{" + English.capitalized(found.group(1)).replace("Xd", "XD") + "}",
        source,
        start);
  }

  /** The symbols that {@code pattern} matches, which was typed from {@code start} to the cursor. */
  static String members(String pattern, ExpressionCursor source, int start)
      throws UnreadableException {
    try {
      return source.alphabet.names().stream()
          .filter(Matching.whole(Pattern.compile(pattern)))
          .collect(Collectors.joining());
    } catch (PatternSyntaxException e) {
      throw source.fault(
          "malformed-class",
          source.from(start),
          "The class at %s cannot be read.",
          "List its symbols or ranges, as in [a-c0], with a backslash before any of [ ] \\ ^ -.");
    }
  }

  /** One of these symbols. */
  static Regex anyOf(String members) {
    return members.isEmpty() ? Regex.empty() : new Regex.AnyOf(members);
  }
}
