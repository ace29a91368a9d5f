package dev.kleene.kinds.manual;

import dev.kleene.automata.Alphabet;
import dev.kleene.kind.Criterion;
import dev.kleene.kind.ExerciseKeys;
import dev.kleene.kind.Guide;
import dev.kleene.kind.Kind;
import dev.kleene.kind.Problem;
import dev.kleene.language.AlphabetReader;
import dev.kleene.reading.Matching;
import dev.kleene.text.Numbers;
import dev.kleene.yaml.Fault;
import dev.kleene.yaml.Fields;
import dev.kleene.yaml.Node;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Anything that a person marks, such as a proof. */
public final class ManualKind implements Kind {
  private static final List<String> CRITERION_KEYS = List.of("name", "points");
  private static final int MOST_POINTS = 1_000_000;

  @Override
  public String keyword() {
    return "manual";
  }

  @Override
  public Guide guide() {
    return new Guide(
        "Marked by hand",
        Guide.AnswerSort.PROSE,
        "A person reads this answer. Hand in text, a PDF or a photo, in a file named for the exercise.",
        "");
  }

  /** A question may be about a language or a machine, which is then shown as for any kind. */
  @Override
  public List<String> keys() {
    return Stream.concat(ExerciseKeys.ofSubject().stream(), Stream.of("rubric")).toList();
  }

  @Override
  public Problem<?> read(ExerciseKeys keys) throws Fault {
    Fields fields = keys.fields();
    List<Criterion> rubric = rubric(fields);
    BigDecimal points = fields.required("points").decimal(MOST_POINTS);
    BigDecimal sum =
        rubric.stream().map(Criterion::points).reduce(BigDecimal.ZERO, BigDecimal::add);
    if (!rubric.isEmpty() && sum.compareTo(points) != 0 && fields.findings().faultCount() == 0) {
      fields
          .findings()
          .warn(
              fields
                  .required("rubric")
                  .fault(
                      "the rubric adds up to "
                          + Numbers.points(sum)
                          + ", and the exercise has "
                          + Numbers.plain(points),
                      ""));
    }
    if (fields.get("given") != null || fields.get("target") != null) {
      ExerciseKeys.Subject subject = keys.subject();
      return new ManualProblem(
          subject.alphabet(), subject.given(), Optional.of(subject.key()), rubric);
    }
    Node alphabet = fields.get("alphabet");
    return new ManualProblem(
        alphabet == null ? Alphabet.of("") : AlphabetReader.read(alphabet),
        Optional.empty(),
        Optional.empty(),
        rubric);
  }

  private static List<Criterion> rubric(Fields fields) {
    Map<String, Criterion> byName = new LinkedHashMap<>();
    for (Node item : fields.items("rubric")) {
      try {
        Fields entry = new Fields(item, CRITERION_KEYS, fields.findings());
        Node nameNode = entry.required("name");
        String name = Matching.replaceAll(entry.text("name", ""), "\\s+", " ");
        Criterion criterion = new Criterion(name, entry.required("points").decimal(MOST_POINTS));
        if (name.isEmpty() || byName.putIfAbsent(name, criterion) != null) {
          throw nameNode.fault("each line of a rubric needs a name of its own", "");
        }
      } catch (Fault fault) {
        fields.findings().add(fault);
      }
    }
    return List.copyOf(byName.values());
  }
}
