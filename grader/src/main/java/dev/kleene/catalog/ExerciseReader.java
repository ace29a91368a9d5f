package dev.kleene.catalog;

import dev.kleene.kind.Exercise;
import dev.kleene.kind.ExerciseKeys;
import dev.kleene.kind.ExerciseTests;
import dev.kleene.kind.Kind;
import dev.kleene.kind.Origin;
import dev.kleene.kind.Part;
import dev.kleene.kind.Problem;
import dev.kleene.kind.Variation;
import dev.kleene.language.Requirements;
import dev.kleene.language.RequirementsReader;
import dev.kleene.regex.Notation;
import dev.kleene.text.English;
import dev.kleene.text.FileNames;
import dev.kleene.text.InputException;
import dev.kleene.verdict.Policy;
import dev.kleene.yaml.Fault;
import dev.kleene.yaml.Fields;
import dev.kleene.yaml.Findings;
import dev.kleene.yaml.Node;
import dev.kleene.yaml.YamlParser;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the text of one exercise file, and goes on past each fault to find the others. */
public final class ExerciseReader {
  /** The newest version of the file format. */
  static final int VERSION = 1;

  /** The keys of every kind. */
  private static final List<String> COMMON_KEYS =
      List.of(
          "title",
          "id",
          "version",
          "kind",
          "prompt",
          "points",
          "notation",
          "other-notation",
          "feedback",
          "partial-credit",
          "require",
          "tests",
          Varied.KEY,
          Parts.KEY);

  static final List<String> KEYS =
      Stream.concat(COMMON_KEYS.stream(), Kinds.ALL.stream().flatMap(kind -> kind.keys().stream()))
          .distinct()
          .toList();

  static final List<String> TEST_KEYS = List.of("answer", "expect", "score");
  static final List<String> STATUSES =
      List.of("correct", "incorrect", "invalid", "missing", "review");
  private static final int MAX_POINTS = 1_000_000;

  private final Path file;
  private final Fields fields;
  private final Findings findings;

  /** What an exercise is called and asks, which a part makes from its question's and its own. */
  record Naming(String id, String title, String prompt) {}

  ExerciseReader(Path file, Fields fields) {
    this.file = file;
    this.fields = fields;
    this.findings = fields.findings();
  }

  /** As {@link #readAll}, of a file that must have just one exercise. */
  public static Exercise read(String text, Path file, String topic) throws InputException {
    return new PartChoice(file, "").only(readAll(text, file, topic));
  }

  /**
   * The exercise, or one for each part. {@code file} names them, places their faults and anchors
   * their {@code file} keys.
   */
  public static List<Exercise> readAll(String text, Path file, String topic) throws InputException {
    Findings findings = new Findings(file);
    try {
      Node root = YamlParser.parse(text, findings);
      checkVersion(root);
      Fields fields = new Fields(root, KEYS, findings);
      if (fields.get(Parts.KEY) != null) {
        return new Parts(file, fields).read(topic);
      }
      String id = idIn(fields, idOf(file));
      Naming naming = new Naming(id, fields.text("title", id), fields.text("prompt", ""));
      Exercise exercise = new ExerciseReader(file, fields).exercise(topic, naming, null);
      if (findings.faultCount() == 0) {
        return List.of(exercise);
      }
    } catch (Fault fault) {
      findings.add(fault);
    }
    throw new InputException(findings.faults());
  }

  /** A newer file is refused as such, before its new keys can be called unknown. */
  public static void checkVersion(Node root) throws Fault {
    for (Node.Entry entry : root.pairs("alphabet: [0, 1]")) {
      if (Node.keyword(entry.key().value()).equals("version")
          && entry.value().number(1, 1_000_000) > VERSION) {
        throw entry
            .value()
            .fault(
                "this file has format version "
                    + entry.value().text()
                    + ", and this Kleene reads up to "
                    + VERSION,
                "Use a newer Kleene.");
      }
    }
  }

  Exercise exercise(String topic, Naming naming, @Nullable Part part) throws Fault {
    Kind kind =
        fields.get("kind") == null
            ? Kinds.ALL.get(0)
            : findings.attempt(
                () -> Kinds.named(fields.required("kind").oneOf(Kinds.keywords())).orElseThrow());
    return kind == null || fields.get(Varied.KEY) == null
        ? exercise(kind, topic, naming, part, null)
        : Varied.sample(
            file,
            fields,
            kind,
            (all, variation) ->
                new ExerciseReader(file, all).exercise(kind, topic, naming, part, variation));
  }

  /** {@code kind} is null if its key is faulty. */
  private Exercise exercise(
      @Nullable Kind kind,
      String topic,
      Naming naming,
      @Nullable Part part,
      @Nullable Variation variation)
      throws Fault {
    Policy policy = policy();
    BigDecimal points = fields.decimal("points", MAX_POINTS, BigDecimal.ONE);
    ExerciseTests tests =
        new ExerciseTests(fields.items("accepts").size() + fields.items("rejects").size(), tests());
    Requirements require = kind == null ? Requirements.NONE : keysOf(kind);
    ExerciseKeys keys =
        new ExerciseKeys(
            file,
            kind == null ? "" : kind.keyword(),
            fields,
            policy,
            require,
            tests.answers().stream().map(ExerciseTests.Test::answer).toList());
    if (kind == null) {
      keys.subject(); // for the faults that it may have too
      throw findings.first();
    }
    Problem<?> problem = kind.read(keys);
    Map<String, String> places = new HashMap<>();
    fields
        .entries()
        .forEach((name, entry) -> places.put(name, findings.locate(entry.key().place())));
    Origin origin =
        new Origin(file, topic, keys.attachments(), Map.copyOf(places), findings.warnings());
    return new Exercise(
        naming.id,
        naming.title,
        naming.prompt,
        kind,
        points,
        policy,
        require,
        problem,
        tests,
        origin,
        part,
        variation);
  }

  static String idOf(Path file) {
    return FileNames.of(file).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  static String idIn(Fields fields, String fallback) {
    String id = fields.text("id", fallback);
    if (id.isEmpty()
        || id.chars().anyMatch(c -> c == '/' || c == '\\' || Character.isISOControl(c))) {
      Node node = fields.get("id");
      String problem = "an id cannot be empty, or hold a slash or a line break";
      fields
          .findings()
          .add(node == null ? fields.fault(problem, "Give an id.") : node.fault(problem, ""));
    }
    return id;
  }

  private Policy policy() {
    return new Policy(
        fields.choice("notation", Notation.TEXTBOOK),
        fields.choice("other-notation", Policy.OtherNotation.REVIEW),
        fields.choice("feedback", Policy.Feedback.COUNTEREXAMPLES),
        fields.flag("partial-credit"),
        fields.number("follow-through", 0, 1_000_000).orElse(2));
  }

  static boolean takes(Kind kind, String key) {
    return COMMON_KEYS.contains(key) || kind.keys().contains(key);
  }

  /** Refuses keys and rules that would do nothing for this kind, and reads {@code require}. */
  private Requirements keysOf(Kind kind) {
    fields.entries().forEach((key, entry) -> refuseUnless(kind, entry, each -> takes(each, key)));
    Node require = fields.get("require");
    return require == null
        ? Requirements.NONE
        : findings.attempt(
            () ->
                RequirementsReader.read(
                    require,
                    findings,
                    (rule, entry) ->
                        refuseUnless(kind, entry, each -> each.rules().contains(rule))),
            Requirements.NONE);
  }

  private void refuseUnless(Kind kind, Node.Entry entry, Predicate<Kind> takesIt) {
    if (!takesIt.test(kind)) {
      findings.add(
          entry
              .key()
              .fault(
                  entry.key().value() + " does not apply to the kind " + kind.keyword(),
                  "Remove it, or set kind to " + English.or(Kinds.keywords(takesIt)) + "."));
    }
  }

  private List<ExerciseTests.Test> tests() {
    List<ExerciseTests.Test> tests = new ArrayList<>();
    for (Node item : fields.items("tests")) {
      try {
        Fields entry = new Fields(item, TEST_KEYS, findings);
        Node score = entry.get("score");
        tests.add(
            new ExerciseTests.Test(
                entry.required("answer").text(),
                entry.required("expect").oneOf(STATUSES),
                score == null ? null : score.decimal(MAX_POINTS),
                findings.locate(item.place())));
      } catch (Fault fault) {
        findings.add(fault);
      }
    }
    return List.copyOf(tests);
  }
}
