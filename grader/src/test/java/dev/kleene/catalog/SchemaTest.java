package dev.kleene.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.kleene.kind.ExerciseKeys;
import dev.kleene.kind.Kind;
import dev.kleene.language.NestedKeys;
import dev.kleene.regex.Notation;
import dev.kleene.regex.Operator;
import dev.kleene.testing.Fixtures;
import dev.kleene.text.English;
import dev.kleene.text.InputException;
import dev.kleene.verdict.Policy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Keeps the JSON Schema and the format's reference in step with the loader. */
class SchemaTest {

  /** The loader's keys, by the JSON pointer of their place in the schema. */
  private static final Map<String, List<String>> KEYS =
      Stream.of(
              NestedKeys.BY_SCHEMA_POINTER,
              Map.of(
                  "",
                  ExerciseReader.KEYS,
                  "/definitions/part",
                  ExerciseReader.KEYS.stream()
                      .filter(key -> !List.of("parts", "version").contains(key))
                      .toList(),
                  "/properties/vary",
                  Varied.KEYS,
                  "/definitions/mistake",
                  ExerciseKeys.MISTAKE_KEYS,
                  "/definitions/test",
                  ExerciseReader.TEST_KEYS))
          .flatMap(keys -> keys.entrySet().stream())
          .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

  private final JsonNode tree;
  private final Schema schema;

  SchemaTest() throws IOException {
    tree = new ObjectMapper().readTree(Path.of("docs/exercise.schema.json").toFile());
    schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(tree);
  }

  @Test
  void hasTheLoadersKeys() {
    KEYS.forEach(
        (pointer, keys) ->
            assertThat(tree.at(pointer + "/properties").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(keys));
    assertThat(tree.at("/properties/version/maximum").asInt()).isEqualTo(ExerciseReader.VERSION);
  }

  @Test
  void theReferenceNamesEveryKey() throws IOException {
    String reference = Files.readString(Path.of("docs/exercises.md"));
    assertThat(reference)
        .contains(KEYS.values().stream().flatMap(List::stream).map(key -> "`" + key + "`").toList())
        .contains(Kinds.keywords())
        .contains(keywords(Operator.values()));
  }

  @Test
  void hasTheLoadersChoices() {
    assertThat(choices("/properties/kind")).isEqualTo(Kinds.keywords());
    assertThat(choices("/properties/notation")).isEqualTo(keywords(Notation.values()));
    assertThat(choices("/properties/other-notation"))
        .isEqualTo(keywords(Policy.OtherNotation.values()));
    assertThat(choices("/properties/feedback")).isEqualTo(keywords(Policy.Feedback.values()));
    assertThat(choices("/allOf/0/then/properties/ask")).isEqualTo(asks("run"));
    assertThat(choices("/allOf/1/then/properties/ask")).isEqualTo(asks("words"));
    assertThat(choices("/definitions/test/properties/expect")).isEqualTo(ExerciseReader.STATUSES);
    assertThat(choices("/definitions/operator")).containsAll(keywords(Operator.values()));
  }

  @Test
  void admitsTheLibraryAndTheStarters() throws IOException, InputException {
    for (Catalog.Entry entry : Catalog.entries(Path.of("exercises"))) {
      assertThat(errors(Files.readString(entry.file()))).as("%s", entry.file()).isEmpty();
    }
    for (Kind kind : Kinds.ALL) {
      assertThat(errors(kind.starter())).as("%s", kind).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "title: true\nid: 010\ntarget: {regex: 010}\naccepts: 010\nrejects: [00, '']",
        "kind: dfa\ntarget: {length: 2}\nrequire: [minimal, {max-states: 4}]\npartial-credit: yes",
        "target: {any: {contains: 0}}\nrequire: {operators: ['|', '*', concat]}\nmistakes:",
        "given: {automaton: {start: 1, accept: 2, transitions: {1: {0: [1, 2]}, 2: }}}"
      })
  void admitsWhatTheLoaderDoes(String rest) {
    assertThat(Fixtures.exercise("alphabet: 01\n" + rest).alphabet().size()).isEqualTo(2);
    assertThat(errors("alphabet: 01\n" + rest)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "points: 2",
        "parts: {}",
        "parts: {a: {target: {regex: a}, titel: x}}",
        "parts: {a: {parts: {i: {target: {regex: a}}}}}",
        "target: {regex: a}\ntitel: x",
        "target: {regex: [ab]}",
        "target: {contains: a, ends-with: b}",
        "target: {not: {count: {of: a}}}",
        "target: {automaton: {accept: []}}",
        "target: {regex: a}\nkind: words\nask: states",
        "target: {regex: a}\nmistakes: [{language: {regex: b}, credit: 1}]"
      })
  void refusesWhatTheLoaderDoes(String rest) {
    String yaml = "alphabet: ab\n" + rest;
    assertThatThrownBy(() -> ExerciseReader.read(yaml, Path.of("x.yaml"), ""))
        .isInstanceOf(InputException.class);
    assertThat(errors(yaml)).isNotEmpty();
  }

  /** The choices that the loader offers for an ask that it does not know. */
  private static List<String> asks(String kind) {
    String yaml =
        "alphabet: a\ngiven: {automaton: {start: p, accept: p}}\nask: zzzzzzzz\nkind: " + kind;
    Throwable refusal = catchThrowable(() -> ExerciseReader.read(yaml, Path.of("x.yaml"), ""));
    return List.of(
        refusal
            .getMessage()
            .replaceFirst("(?s).*choice here. Use (.*?)\\..*", "$1")
            .split(", | or ", -1));
  }

  private List<String> errors(String yaml) {
    return schema.validate(yaml, InputFormat.YAML).stream().map(Object::toString).toList();
  }

  private List<String> choices(String pointer) {
    return tree.at(pointer + "/enum").valueStream().map(JsonNode::asText).toList();
  }

  private static List<String> keywords(Enum<?>[] constants) {
    return Stream.of(constants).map(English::keyword).toList();
  }
}
