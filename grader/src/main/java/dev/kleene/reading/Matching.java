package dev.kleene.reading;

import com.google.errorprone.annotations.CompileTimeConstant;
import dev.kleene.automata.Budget;
import dev.kleene.automata.Share;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The readers' only way to {@code java.util.regex}, which backtracks and cannot be stopped. Inside
 * {@link #charging}, the characters that a pattern reads are paid for, so no pattern can outlast
 * the budget, whatever it is and whatever it is tried on.
 *
 * <p>The budget goes with the thread and not with the text, because every piece that a reader cuts
 * from an answer is a plain string. So no static initializer may come here: it would fail for good
 * if its class were first used when the budget is gone.
 */
public final class Matching {
  private static final long STEPS_TO_BEGIN = 20;
  private static final long STEPS_FOR_A_READ = 4;
  private static final int READS_AT_A_TIME = 16;

  private static final ThreadLocal<Budget> PAYER = new ThreadLocal<>();
  private static final Map<String, Pattern> COMPILED = new ConcurrentHashMap<>();

  /** Work that may fail with a checked exception. */
  public interface Work<T, E extends Exception> {
    T run() throws E;
  }

  private Matching() {}

  /** While {@code work} runs, this thread's patterns are charged to the share for reading. */
  public static <T, E extends Exception> T charging(Budget budget, Work<T, E> work) throws E {
    Budget before = PAYER.get();
    PAYER.set(budget.share(Share.READING));
    try {
      return work.run();
    } finally {
      PAYER.set(before);
    }
  }

  /** For work on a student's text before it is graded. Empty if a whole budget is not enough. */
  public static <T> Optional<T> ifAffordable(Supplier<T> work) {
    return Budget.ifAffordable(() -> charging(Budget.standard(), work::get));
  }

  public static Matcher matcher(CharSequence text, Pattern pattern) {
    return pattern.matcher(charged(text));
  }

  public static boolean matches(String text, Pattern pattern) {
    return matcher(text, pattern).matches();
  }

  public static boolean matches(String text, @CompileTimeConstant String regex) {
    return matches(text, compiled(regex));
  }

  /** The test that a whole text matches. */
  public static Predicate<String> whole(Pattern pattern) {
    return text -> matches(text, pattern);
  }

  public static String replaceAll(String text, @CompileTimeConstant String regex, String by) {
    return matcher(text, compiled(regex)).replaceAll(by);
  }

  public static String replaceFirst(String text, @CompileTimeConstant String regex, String by) {
    return matcher(text, compiled(regex)).replaceFirst(by);
  }

  /** Empty pieces are kept, at the end too. */
  public static String[] split(String text, @CompileTimeConstant String regex) {
    return compiled(regex).split(charged(text), -1);
  }

  /** Only constants come here, so the map stays small. */
  private static Pattern compiled(String regex) {
    Pattern known = COMPILED.get(regex);
    return known != null ? known : COMPILED.computeIfAbsent(regex, Pattern::compile);
  }

  private static CharSequence charged(CharSequence text) {
    Budget payer = PAYER.get();
    if (payer == null) {
      return text;
    }
    payer.spendTime(STEPS_TO_BEGIN);
    return new ChargedText(text, payer);
  }

  private static final class ChargedText implements CharSequence {
    private final CharSequence text;
    private final Budget payer;
    private int unpaid;

    ChargedText(CharSequence text, Budget payer) {
      this.text = text;
      this.payer = payer;
    }

    @Override
    public char charAt(int index) {
      if (++unpaid == READS_AT_A_TIME) {
        unpaid = 0;
        payer.spendTime(STEPS_FOR_A_READ * READS_AT_A_TIME);
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text.toString();
    }
  }
}
