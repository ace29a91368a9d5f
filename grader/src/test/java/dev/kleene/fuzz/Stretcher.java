package dev.kleene.fuzz;

import dev.kleene.text.English;
import dev.kleene.text.InputException;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds slow inputs, which Jazzer's short ones are not. It repeats a stretch or two of an input, or
 * a few signs inside it, until that is nearly as long as an answer may be, and takes the time
 * without Jazzer's probes.
 */
public final class Stretcher {
  private static final int LENGTH = 95_000;
  private static final double MOST_SECONDS = 2;
  private static final Pattern LINE = Pattern.compile(".+\\n?|\\n");
  private static final Pattern TOKEN = Pattern.compile("(?s)\\w+|.");
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  /** Signs that mean something to a reader, and characters that are costly to fold or normalize. */
  private static final List<String> SIGNS =
      List.of(
          ("!,\",#,$,%,&,',(,),*,+,-,.,/,:,;,<,=,>,?,@,[,\\,],^,_,`,{,|,},~, , ,\t,\n,\n,\u00A0,0,1,a,b,A,q0,R,"
                  + "ε,∅,Σ,∪,→,->,δ,²,₁,…,İ,ß,ﷺ,\u0301,\u0316,\u200B,𝟎,or,is,\\text{,\\\\,&amp;,<b>")
              .split(",", -1));

  private final Random random = new Random();

  private Stretcher() {}

  /** Takes a target, its corpus and the seconds to go on for. Findings go beside the corpus. */
  public static void main(String[] args) throws IOException, InputException {
    Subject subject = Fuzzer.subject(args[0]);
    List<Path> corpus;
    try (Stream<Path> files = Files.list(Path.of(args[1]))) {
      corpus = files.toList();
    }
    Stretcher stretcher = new Stretcher();
    Path current = Path.of(args[1] + "-current"); // what is left if a run has to be stopped
    double end = cpuSeconds() + Integer.parseInt(args[2]);
    double slowest = 0;
    int findings = 0;
    int count = 0;
    for (; cpuSeconds() < end; count++) {
      Input seed =
          Input.of(Files.readAllBytes(corpus.get(stretcher.random.nextInt(corpus.size()))));
      Input input = new Input(seed.choice(), stretcher.stretched(seed.text()));
      Files.write(current, input.bytes());
      double start = cpuSeconds();
      Optional<String> fault = fault(subject, input);
      double seconds = cpuSeconds() - start;
      slowest = Math.max(slowest, seconds);
      if (fault.isPresent() || seconds > MOST_SECONDS) {
        Path kept = Files.write(Path.of(args[1] + "-long-" + count), input.bytes());
        System.out.printf(Locale.ROOT, "%s: %.1f s %s%n", kept, seconds, fault.orElse(""));
        findings++;
      }
    }
    Files.deleteIfExists(current);
    System.out.printf(
        Locale.ROOT, "%s: %d long inputs, the slowest %.1f s%n", args[0], count, slowest);
    System.exit(findings == 0 ? 0 : 1);
  }

  private static Optional<String> fault(Subject subject, Input input) {
    try {
      subject.check(input);
      return Optional.empty();
    } catch (IOException | RuntimeException | AssertionError | StackOverflowError e) {
      return Optional.of(English.shorten(e.toString(), 200));
    }
  }

  /** Two stretches find the work that is done on all of one for each piece of the other. */
  private String stretched(String text) {
    List<String> pieces =
        new ArrayList<>(
            (random.nextInt(3) == 0 ? LINE : TOKEN)
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList());
    int stretches = pieces.size() < 2 || random.nextInt(3) > 0 ? 1 : 2;
    int room = (LENGTH - text.length()) / stretches;
    List<String> original = List.copyOf(pieces);
    for (int i = 0; i < stretches && !pieces.isEmpty(); i++) {
      int from = random.nextInt(pieces.size());
      int to = Math.min(pieces.size(), from + 1 + (random.nextBoolean() ? 0 : random.nextInt(8)));
      String stretch = random.nextBoolean() ? signs() : String.join("", original.subList(from, to));
      pieces.set(from, copies(stretch, room) + pieces.get(from));
    }
    return String.join("", pieces);
  }

  private String signs() {
    StringBuilder signs = new StringBuilder();
    do {
      int pick = random.nextInt(SIGNS.size() + 1);
      signs.append(pick < SIGNS.size() ? SIGNS.get(pick) : ",");
    } while (random.nextBoolean());
    return signs.toString();
  }

  /** With their numbers counted up, the copies name ever new states. */
  private String copies(String stretch, int room) {
    boolean renumbered = random.nextInt(3) == 0;
    StringBuilder copies = new StringBuilder();
    for (int copy = 0; copies.length() + stretch.length() < room; copy++) {
      copies.append(renumbered ? NUMBER.matcher(stretch).replaceFirst("" + copy) : stretch);
    }
    return copies.toString();
  }

  private static double cpuSeconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }
}
