package dev.kleene.steps;

import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.reading.StateNames;
import dev.kleene.text.Span;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A letter with indices, as cells and edges are named: R(1,3,2), R13^2, α_{13}^{(2)}, L²₁₃,
 * R'_{s,2}.
 *
 * @param below the subscripts or arguments, as far as commas part them
 * @param above the superscript less its brackets, or empty
 */
public record IndexedName(Span span, List<String> below, String above) {
  private static final String INDEX = "(?:[\\p{L}\\p{N}_'′\\h−-]|(?<=_)\\{\\w{1,8}}){1,20}+";
  private static final String INDICES = INDEX + "(?:(?:[,;→]|(?<=-)>)" + INDEX + "){1,2}+";
  private static final String BELOW =
      "_?\\{"
          + INDICES
          + "}|_?[(\\[]"
          + INDICES
          + "[)\\]]|_\\{"
          + INDEX
          + "}|\\{\\d\\d}|(?:\\[\\w{1,8}]){2,3}+"
          + "|_?\\d(?:,\\d|\\d{1,2}+)(?!\\d)|_?ij|_(?:\\p{L}\\d?|\\d){2}(?![\\p{L}\\d])|[₀-₉ᵢ],?[₀-₉ⱼ]";
  private static final String LEVEL = "\\h?(?:[-−]?\\d{1,2}|[kn](?:\\h?[-−+]\\h?1)?)\\h?";
  private static final String ABOVE =
      "\\^\\{\\("
          + LEVEL
          + "\\)}|\\^?\\("
          + LEVEL
          + "\\)|\\^\\{"
          + LEVEL
          + "}|\\^(?:-1|[\\dkn])|⁽?⁻?[⁰¹²³⁴-⁹ᵏ]⁾?";

  /** Not q, which begins the names of states, nor δ, ε, λ, Σ and their like. */
  private static final String LETTER =
      "(?<![\\p{L}\\\\_])(?:[A-PR-Zrlαβγρ]|\\\\(?:alpha|beta|gamma|rho))(?:['′]{1,2}|\\^\\{?′}?)?";

  private static final Pattern NAME =
      Pattern.compile(
          LETTER
              + "(?:(?<=[Rr])\\h)?(?:("
              + BELOW
              + ")(?:\\h?("
              + ABOVE
              + ")|['′]{1,2})?"
              + "|("
              + ABOVE
              + "|_?\\d(?=\\()|_\\{\\d}(?=\\())("
              + BELOW
              + ")?)");
  private static final Pattern ASSIGNS = Pattern.compile(Equations.ASSIGNS);
  private static final Pattern BRACKETED = Pattern.compile("^_?[{(\\[](.*)[})\\]]$|^_");
  private static final String BETWEEN_INDICES = "\\h*+(?:[,;→]|->|]\\[)\\h*+|\\h++";

  /** Those in a span. A symbol is no name's letter, unless it is R or r. */
  public static List<IndexedName> in(PlainText plain, Span span) {
    String text = plain.text();
    return Matching.matcher(text, NAME)
        .region(span.start(), span.end())
        .useTransparentBounds(true)
        .results()
        .filter(
            name ->
                "Rr".indexOf(text.charAt(name.start())) >= 0
                    || !plain.alphabet().contains(text.charAt(name.start())))
        .map(IndexedName::of)
        .toList();
  }

  private static IndexedName of(MatchResult name) {
    String below = Objects.requireNonNullElse(name.group(name.group(1) != null ? 1 : 4), "");
    String above = Objects.requireNonNullElse(name.group(name.group(1) != null ? 2 : 3), "");
    return new IndexedName(
        new Span(name.start(), name.end()),
        indices(below),
        Matching.replaceAll(StateNames.plain(above).replace('−', '-'), "[\\^_{}()\\h]", ""));
  }

  /** The indices of "_{1,3}", "(q0 → q2)" or "[1][3]". */
  public static List<String> indices(String below) {
    String bare =
        StateNames.plain(Matching.matcher(below, BRACKETED).replaceAll("$1")).replace('−', '-');
    return Stream.of(Matching.split(bare, BETWEEN_INDICES))
        .filter(index -> !index.isEmpty())
        .toList();
  }

  /** The two indices that are run together in "13" or "q0q1", if only one cut gives two. */
  public static List<String> parted(String both, Predicate<String> isIndex) {
    List<List<String>> cuts =
        IntStream.range(1, both.length())
            .mapToObj(cut -> List.of(both.substring(0, cut), both.substring(cut)))
            .filter(cut -> cut.stream().allMatch(isIndex))
            .toList();
    return cuts.size() == 1 ? cuts.get(0) : List.of(both);
  }

  /** The name with the equals sign or colon after it, if there is one. */
  public Optional<Span> assignment(String text, Span line) {
    Matcher sign = Matching.matcher(text, ASSIGNS).region(span.end(), line.end());
    return sign.lookingAt() ? Optional.of(new Span(span.start(), sign.end())) : Optional.empty();
  }
}
