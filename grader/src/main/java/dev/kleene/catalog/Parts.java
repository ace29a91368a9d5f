package dev.kleene.catalog;

import dev.kleene.kind.Exercise;
import dev.kleene.kind.Kind;
import dev.kleene.kind.Part;
import dev.kleene.text.English;
import dev.kleene.text.InputException;
import dev.kleene.text.Unicode;
import dev.kleene.yaml.Fault;
import dev.kleene.yaml.Fields;
import dev.kleene.yaml.Findings;
import dev.kleene.yaml.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a question with {@code parts}. Each is an exercise, with the outer keys that it lacks. */
final class Parts {
  static final String KEY = "parts";

  private static final String EXAMPLE = "{a: {prompt: …, target: …}, b: …}";

  /** The outer keys that are about the question as a whole. */
  private static final Set<String> NOT_INHERITED = Set.of(KEY, "id", "title", "prompt");

  private final Path file;
  private final Fields outer;
  private final Findings findings;
  private final Part.Question question;

  /** Each part's own keys, by its label. */
  private final Map<Node.Scalar, Fields> parts = new LinkedHashMap<>();

  Parts(Path file, Fields outer) throws Fault {
    this.file = file;
    this.outer = outer;
    this.findings = outer.findings();
    String id = ExerciseReader.idIn(outer, ExerciseReader.idOf(file));
    Node.Entry stem = outer.entries().get("prompt");
    Node listed = outer.required(KEY);
    this.question =
        new Part.Question(
            id,
            outer.text("title", id),
            outer.text("prompt", ""),
            findings.locate((stem == null ? listed : stem.key()).place()),
            listed.pairs(EXAMPLE).size());
    if (listed.pairs(EXAMPLE).isEmpty()) {
      throw listed.fault("there are no parts here", "Write them as in " + EXAMPLE + ".");
    }
    for (Node.Entry part : listed.pairs(EXAMPLE)) {
      Fields own = findings.attempt(() -> ownKeys(part));
      if (own != null) {
        parts.put(part.key(), own);
      }
    }
  }

  private Fields ownKeys(Node.Entry part) throws Fault {
    String label = part.key().value();
    if (!label.matches("[\\p{L}\\p{N}]{1,12}") || ExerciseReader.KEYS.contains(label)) {
      throw part.key()
          .fault(
              label + " cannot be a part's label",
              "Use a few letters or digits, as in " + EXAMPLE + ".");
    }
    Fields own = new Fields(part.value(), ExerciseReader.KEYS, findings);
    for (String key : List.of(KEY, "version")) {
      Node.Entry misplaced = own.entries().get(key);
      if (misplaced != null) {
        throw misplaced
            .key()
            .fault(
                "a part cannot have " + key,
                key.equals(KEY)
                    ? "Label them ai, aii and so on."
                    : "Move it to the top of the file.");
      }
    }
    return own;
  }

  /** In the file's order, or every fault. A fault that all the parts have is told once. */
  List<Exercise> read(String topic) throws InputException {
    List<Exercise> exercises = new ArrayList<>();
    Map<String, List<String>> labelsByFault = new LinkedHashMap<>();
    Map<String, String> labelsById = new LinkedHashMap<>();
    parts.forEach(
        (label, own) -> {
          Findings found = new Findings(file);
          Exercise exercise = found.attempt(() -> exercise(label, own, found, topic));
          found
              .faults()
              .forEach(
                  fault ->
                      labelsByFault
                          .computeIfAbsent(fault, unused -> new ArrayList<>())
                          .add(label.value()));
          if (exercise != null) {
            exercises.add(exercise);
            String twin = labelsById.putIfAbsent(Unicode.lowerCase(exercise.id()), label.value());
            if (twin != null) {
              findings.add(
                  label.fault(
                      "this part has the id of part " + twin, "Give it another label or id."));
            }
          }
        });
    List<String> faults = new ArrayList<>(findings.faults());
    labelsByFault.forEach(
        (fault, labels) ->
            faults.add(
                labels.size() == parts.size()
                    ? fault
                    : fault
                        + (labels.size() == 1 ? " (In part " : " (In parts ")
                        + English.and(labels)
                        + ".)"));
    if (!faults.isEmpty()) {
      throw new InputException(faults.stream().distinct().toList());
    }
    return List.copyOf(exercises);
  }

  private Exercise exercise(Node.Scalar label, Fields own, Findings found, String topic)
      throws Fault {
    Map<String, Node.Entry> inherited = new LinkedHashMap<>(outer.entries());
    inherited
        .keySet()
        .removeIf(
            key -> NOT_INHERITED.contains(key) || own.get(key) != null || isForOthers(key, own));
    List<Node.Entry> entries = new ArrayList<>(inherited.values());
    entries.addAll(own.entries().values());
    Fields fields =
        new Fields(new Node.Mapping(entries, label.place()), ExerciseReader.KEYS, found);
    findings.warningsTo(found);
    Part part =
        new Part(
            question,
            label.value(),
            fields.text("title", ""),
            fields.text("prompt", ""),
            Set.copyOf(inherited.keySet()));
    return new ExerciseReader(file, fields).exercise(topic, naming(part, fields), part);
  }

  private ExerciseReader.Naming naming(Part part, Fields fields) {
    // Part 1 of q1 must not be q11.
    boolean twoNumbers =
        question.id().matches(".*\\d") && Character.isDigit(part.label().charAt(0));
    String id = ExerciseReader.idIn(fields, question.id() + (twoNumbers ? "." : "") + part.label());
    String title =
        !part.title().isEmpty()
            ? part.title()
            : outer.get("title") == null ? id : question.title() + " (" + part.label() + ")";
    return new ExerciseReader.Naming(id, title, (question.stem() + "\n\n" + part.prompt()).strip());
  }

  /** Whether this part's kind has no use for an outer key, and another part's has. */
  private boolean isForOthers(String key, Fields own) {
    return !takes(own, key) && parts.values().stream().anyMatch(other -> takes(other, key));
  }

  private boolean takes(Fields own, String key) {
    return kindOf(own.get("kind") != null ? own.get("kind") : outer.get("kind"))
        .map(kind -> ExerciseReader.takes(kind, key))
        .orElse(true);
  }

  /** Empty if it is faulty, which the part's reader tells. */
  private static Optional<Kind> kindOf(@Nullable Node kind) {
    return kind == null
        ? Optional.of(Kinds.ALL.get(0))
        : kind instanceof Node.Scalar named
            ? Kinds.named(Node.keyword(named.value()))
            : Optional.empty();
  }
}
