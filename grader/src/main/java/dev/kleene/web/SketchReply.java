package dev.kleene.web;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.kleene.automata.Budget;
import dev.kleene.format.SketchedText;
import dev.kleene.format.diagram.Diagram;
import dev.kleene.format.diagram.Point;
import dev.kleene.format.diagram.Sketch;
import dev.kleene.kind.AnswerReader;
import dev.kleene.text.English;
import dev.kleene.text.Json;
import dev.kleene.text.Span;
import dev.kleene.text.UnreadableException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An answer's text as the editor draws it: the type Reading of web/editor/reading.js.
 *
 * @param places by the names of the states
 */
record SketchReply(SketchedText text, Map<String, Point> places) implements Json.Fields {
  static SketchReply of(AnswerReader<?> reader, String answer, Budget budget)
      throws UnreadableException {
    SketchedText text =
        reader
            .sketch(answer, budget)
            .orElseThrow(() -> new Refusal(404, "This answer is no machine."));
    if (!text.sketch().fitsEditor()) {
      throw new UnreadableException(
          "too-large",
          Span.NOWHERE,
          "The drawing takes up to %s and %s."
              .formatted(
                  English.count(Sketch.MAX_STATES, "state"),
                  English.count(Sketch.MAX_ARCS, "move")),
          "The text can be checked all the same.");
    }
    return new SketchReply(text, text.places());
  }

  /** For a sketch that has a state. */
  SketchReply at(List<Point> centres) {
    return new SketchReply(
        text,
        text.sketch().states().stream()
            .collect(Collectors.toMap(Diagram.State::name, state -> centres.get(state.index()))));
  }

  @Override
  public void write(JsonGenerator json) throws IOException {
    Json.objects(json, "states", text.sketch().states().stream().map(this::state).toList());
    Json.objects(json, "moves", text.sketch().arcs().stream().map(SketchReply::move).toList());
    Json.objects(json, "others", text.others().stream().map(SketchReply::other).toList());
    json.writeBooleanField("in_lines", text.inLines());
    json.writeBooleanField("has_own_places", !text.places().isEmpty());
  }

  private Json.Fields state(Diagram.State state) {
    return json -> {
      json.writeStringField("name", state.name());
      json.writeBooleanField("start", state.start());
      json.writeBooleanField("accepting", state.accepting());
      json.writeStringField("output", state.output().orElse(null));
      place(json, places.get(state.name()));
    };
  }

  private static void place(JsonGenerator json, @Nullable Point place) throws IOException {
    if (place != null) {
      json.writeObjectFieldStart("place");
      json.writeNumberField("x", place.x());
      json.writeNumberField("y", place.y());
      json.writeEndObject();
    }
  }

  private static Json.Fields move(Sketch.Arc arc) {
    return json -> {
      json.writeNumberField("from", arc.from());
      json.writeStringField("symbol", arc.symbol());
      json.writeNumberField("to", arc.to());
      json.writeStringField("output", arc.output());
    };
  }

  private static Json.Fields other(SketchedText.OtherText other) {
    return json -> {
      json.writeStringField("text", other.text());
      json.writeStringField("line", English.keyword(other.anchor().line()));
      json.writeStringField("state", other.anchor().state());
      json.writeStringField("symbol", other.anchor().symbol());
      json.writeBooleanField("trailing", other.trailing());
    };
  }
}
