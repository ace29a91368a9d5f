package dev.kleene.reading;

import dev.kleene.automata.Alphabet;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A text being copied with changes, and where each character of the copy was typed. */
abstract class Rewriting {
  /** How far a closing mark is sought. It keeps the pass linear. */
  static final int LONGEST_PAIR = 2_000;

  final String typed;
  final Alphabet alphabet;
  final StringBuilder text = new StringBuilder();

  /** Character i of the copy was typed from origins[2i] to origins[2i + 1]. */
  final int[] origins;

  /** The offsets further on that are not to be copied: the closing marks of what was dropped. */
  final BitSet dropped = new BitSet();

  int at;

  /** The copy is never longer than what was typed. */
  Rewriting(String typed, Alphabet alphabet) {
    this.typed = typed;
    this.alphabet = alphabet;
    this.origins = new int[2 * typed.length()];
  }

  /** The character at an offset, or a line feed beyond either end. */
  char charAt(int offset) {
    return offset >= 0 && offset < typed.length() ? typed.charAt(offset) : '\n';
  }

  char lastWritten() {
    return text.isEmpty() ? '\n' : text.charAt(text.length() - 1);
  }

  @Nullable Matcher seen(Pattern pattern) {
    Matcher matcher = Matching.matcher(typed, pattern).region(at, typed.length());
    return matcher.lookingAt() ? matcher : null;
  }

  int find(String mark, int from) {
    int found = typed.substring(from, Math.min(typed.length(), from + LONGEST_PAIR)).indexOf(mark);
    return found < 0 ? found : from + found;
  }

  /** Writes the first of {@code signs} that is no symbol, or nothing if there are none. */
  void writeSign(String signs, int end) {
    if (!signs.isEmpty()) {
      write(signs.charAt(alphabet.contains(signs.charAt(0)) ? signs.length() - 1 : 0), end);
    }
    at = end;
  }

  /** Writes {@code c} for all that was typed from here to {@code end}. */
  void write(char c, int end) {
    origins[2 * text.length()] = at;
    origins[2 * text.length() + 1] = end;
    text.append(c);
    at = end;
  }
}
