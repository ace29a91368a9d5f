package dev.kleene.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A long input, made of a short one by repeating a part.
 *
 * @param renumbered whether the numbers count up, so that the copies name ever new states
 */
record Stretch(int choice, String before, String repeated, String after, boolean renumbered) {
  private static final Pattern LINE = Pattern.compile(".+\\n?|\\n");
  private static final Pattern TOKEN = Pattern.compile("(?s)\\w+|.");
  private static final Pattern STATE_NUMBER = Pattern.compile("(?<=[pqs])\\d+");
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  /** Signs that mean something to a reader, and characters that are costly to fold or normalize. */
  private static final List<String> SIGNS =
      List.of(
          ("!,\",#,$,%,&,',(,),*,+,-,.,/,:,;,<,=,>,?,@,[,\\,],^,_,`,{,|,},~, , ,\t,\n,\n,\u00A0,0,1,a,b,A,q0,R,"
                  + "ε,∅,Σ,∪,→,->,δ,²,₁,…,İ,ß,ﷺ,\u0301,\u0316,\u200B,𝟎,or,is,\\text{,\\\\,&amp;,<b>")
              .split(",", -1));

  /**
   * One in three is a stretch of a shorter stretch. That finds the work which is done on all of one
   * for each piece of the other, and many lines that each stay just under some limit.
   */
  static Stretch of(Input seed, int length, Random random) {
    Stretch first = within(seed, random);
    int shorter = seed.text().length() + (length >> (1 + random.nextInt(9)));
    return random.nextInt(3) > 0 ? first : within(first.input(shorter), random);
  }

  private static Stretch within(Input seed, Random random) {
    List<String> pieces = pieces(seed.text(), random.nextInt(3) == 0 ? LINE : TOKEN);
    int from = random.nextInt(pieces.size() + 1);
    int to = Math.min(pieces.size(), from + 1 + (random.nextBoolean() ? 0 : random.nextInt(8)));
    return new Stretch(
        seed.choice(),
        String.join("", pieces.subList(0, from)),
        random.nextInt(3) == 0 ? signs(random) : String.join("", pieces.subList(from, to)),
        String.join("", pieces.subList(from, pieces.size())),
        random.nextInt(3) == 0);
  }

  /** With a small change to one part. */
  Stretch varied(Random random) {
    return switch (random.nextInt(7)) {
      case 0 -> new Stretch(choice, edited(before, random), repeated, after, renumbered);
      case 1 -> new Stretch(choice, before, repeated, edited(after, random), renumbered);
      case 2 -> new Stretch(choice, before, repeated, after, !renumbered);
      default -> new Stretch(choice, before, edited(repeated, random), after, renumbered);
    };
  }

  Input input(int length) {
    StringBuilder text = new StringBuilder(before);
    int room = length - after.length() - repeated.length();
    for (int copy = 0; !repeated.isEmpty() && text.length() < room; copy++) {
      text.append(renumbered ? numberedFrom(copy) : repeated);
    }
    return new Input(choice, text.append(after).toString());
  }

  /** The first number is {@code first}, and later states have the next, so moves form a chain. */
  private String numberedFrom(int first) {
    return NUMBER
        .matcher(STATE_NUMBER.matcher(repeated).replaceAll("" + (first + 1)))
        .replaceFirst("" + first);
  }

  private static String edited(String text, Random random) {
    List<String> tokens = new ArrayList<>(pieces(text, TOKEN));
    int from = random.nextInt(tokens.size() + 1);
    tokens.subList(from, Math.min(tokens.size(), from + random.nextInt(3))).clear();
    tokens.add(from, random.nextBoolean() ? signs(random) : "");
    return String.join("", tokens);
  }

  private static List<String> pieces(String text, Pattern piece) {
    return piece.matcher(text).results().map(MatchResult::group).toList();
  }

  private static String signs(Random random) {
    StringBuilder signs = new StringBuilder();
    do {
      int pick = random.nextInt(SIGNS.size() + 1);
      signs.append(pick < SIGNS.size() ? SIGNS.get(pick) : ",");
    } while (random.nextBoolean());
    return signs.toString();
  }
}
