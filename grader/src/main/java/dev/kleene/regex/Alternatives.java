package dev.kleene.regex;

import dev.kleene.automata.Budget;
import dev.kleene.automata.Dfa;
import dev.kleene.reading.Matching;
import dev.kleene.reading.PlainText;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.util.List;
import java.util.Optional;

/** Several spellings of one language, joined by "or". */
final class Alternatives {
  private static final int MOST = 6;

  /** Only small expressions are compared. */
  private static final long STEPS = 200_000;

  private Alternatives() {}

  /** The first of them, if they end the line, only "or" parts them, and all have one language. */
  static Optional<ParsedExpression> first(
      ExpressionReader reader, PlainText plain, List<Span> places, Span line) {
    if (places.size() < 2
        || places.size() > MOST
        || places.get(places.size() - 1).end() < line.end() - 1) {
      return Optional.empty();
    }
    try {
      Budget budget = plain.budget().another(STEPS);
      ParsedExpression first = reader.read(plain, places.get(0));
      for (int i = 1; i < places.size(); i++) {
        String between = plain.text().substring(places.get(i - 1).end(), places.get(i).start());
        if (!Matching.matches(between, "(?i),?\\h++(?:or|oder|ou)\\h++")
            || !language(first, reader, budget)
                .equals(language(reader.read(plain, places.get(i)), reader, budget))) {
          return Optional.empty();
        }
      }
      return Optional.of(first);
    } catch (UnreadableException | Budget.ExceededException e) {
      return Optional.empty();
    }
  }

  private static Dfa language(ParsedExpression parsed, ExpressionReader reader, Budget budget) {
    return parsed.regex().toDfa(reader.alphabet(), budget).minimize();
  }
}
