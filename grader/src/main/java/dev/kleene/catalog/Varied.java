package dev.kleene.catalog;

import dev.kleene.automata.Alphabet;
import dev.kleene.generation.ExerciseGenerator;
import dev.kleene.generation.GivenYaml;
import dev.kleene.kind.Exercise;
import dev.kleene.kind.Kind;
import dev.kleene.kind.Variation;
import dev.kleene.language.AlphabetReader;
import dev.kleene.text.InputException;
import dev.kleene.yaml.Fault;
import dev.kleene.yaml.Fields;
import dev.kleene.yaml.Findings;
import dev.kleene.yaml.Node;
import dev.kleene.yaml.YamlParser;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;

/**
 * An exercise with {@code vary}. What its kind's generator draws is read together with the file's
 * other keys, so a variant is marked exactly as the same exercise written out would be.
 */
final class Varied implements Variation {
  static final String KEY = "vary";
  static final List<String> KEYS = List.of("states");

  /** These speak of one particular language. */
  private static final List<String> EXCLUDED =
      List.of("given", "target", "accepts", "rejects", "mistakes", "tests");

  private static final List<String> DRAWN_KEYS =
      List.of("alphabet", "given", "ask", "words", "in", "out", "require");

  /** A draw may not suit the file's other keys, as when it lacks a state that they name. */
  private static final int TRIES = 20;

  /** Reads an exercise from the file's keys and the drawn ones. */
  interface Reader {
    Exercise read(Fields fields, Variation variation) throws Fault;
  }

  private record Recipe(
      Path file, Fields fields, Node place, LongFunction<Optional<String>> draws, Reader reader) {}

  private final Recipe recipe;
  private final String drawn;

  private Varied(Recipe recipe, String drawn) {
    this.recipe = recipe;
    this.drawn = drawn;
  }

  /** The exercise with one draw, which is the same on every run and is nobody's own. */
  static Exercise sample(Path file, Fields fields, Kind kind, Reader reader) throws Fault {
    Node place = fields.required(KEY);
    for (String key : EXCLUDED) {
      Node.Entry entry = fields.entries().get(key);
      if (entry != null) {
        throw entry
            .key()
            .fault(key + " cannot stand beside vary, which draws the language", "Remove one.");
      }
    }
    ExerciseGenerator generator =
        kind.generator()
            .orElseThrow(
                () ->
                    place.fault(
                        "the kind " + kind.keyword() + " has nothing to draw", "Remove vary."));
    int size =
        new Fields(place, KEYS, fields.findings())
            .number("states", generator.least(), generator.most())
            .orElse(generator.usual());
    Node symbols = fields.get("alphabet");
    Alphabet alphabet = symbols == null ? Alphabet.of("ab") : AlphabetReader.read(symbols);
    if (!ExerciseGenerator.drawsOver(alphabet)) {
      throw fields
          .required("alphabet")
          .fault("vary takes an alphabet of 2 to 4 letters or digits", "");
    }
    String heading = "alphabet: " + GivenYaml.list(alphabet.names()) + "\n";
    Recipe recipe =
        new Recipe(
            file,
            fields,
            place,
            seed -> generator.problem(kind.keyword(), seed, size, alphabet).map(heading::concat),
            reader);
    Varied sample = new Varied(recipe, "");
    return sample.read(sample.text(1), fields.findings());
  }

  @Override
  public String drawn() {
    return drawn;
  }

  @Override
  public Exercise draw(long seed) throws InputException {
    for (int tried = 1; ; tried++) {
      Findings findings = new Findings(recipe.file);
      long next = seed + tried;
      String text = findings.attempt(() -> text(next));
      if (text == null) {
        throw new InputException(findings.faults());
      }
      try {
        return with(text);
      } catch (InputException e) {
        if (tried == TRIES) {
          throw e;
        }
      }
    }
  }

  @Override
  public Exercise with(String text) throws InputException {
    Findings findings = new Findings(recipe.file);
    Exercise exercise =
        findings.attempt(() -> new Varied(recipe, text.strip()).read(text, findings));
    if (exercise == null || findings.faultCount() > 0) {
      throw new InputException(findings.faults());
    }
    return exercise;
  }

  private String text(long seed) throws Fault {
    return recipe
        .draws
        .apply(seed)
        .orElseThrow(
            () ->
                recipe.place.fault("no good problem of this size was found", "Try fewer states."));
  }

  /** The file's keys go before the drawn ones, but a problem keeps the alphabet that it has. */
  private Exercise read(String text, Findings findings) throws Fault {
    Fields problem = new Fields(YamlParser.parse(text, findings), DRAWN_KEYS, findings);
    Map<String, Node.Entry> entries = new LinkedHashMap<>(recipe.fields.entries());
    entries.remove("alphabet");
    problem.entries().forEach(entries::putIfAbsent);
    Node merged = new Node.Mapping(List.copyOf(entries.values()), recipe.place.place());
    return recipe.reader.read(new Fields(merged, ExerciseReader.KEYS, findings), this);
  }
}
