package dev.kleene.web;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.kleene.automata.Word;
import dev.kleene.kind.Exercise;
import dev.kleene.report.VerdictJson;
import dev.kleene.text.Json;
import dev.kleene.verdict.FeedbackPart;
import dev.kleene.verdict.Focus;
import dev.kleene.verdict.Verdict;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** The API's verdict, with every hint, the places to light up and the words worth running. */
public record PageVerdict(Exercise exercise, String answer, Verdict verdict)
    implements Json.Fields {
  @Override
  public void write(JsonGenerator json) throws IOException {
    new VerdictJson(exercise, answer, verdict, VerdictJson.Audience.STUDENT).writeFields(json);
    Json.objects(json, "marks", verdict.marks().stream().map(Json::span).toList());
    Json.strings(json, "counterexamples", counterexamples());
    Json.objects(
        json,
        "parts",
        Stream.concat(verdict.parts().stream(), verdict.moreHints().stream())
            .map(PageVerdict::withFocus)
            .toList());
  }

  private List<String> counterexamples() {
    return !exercise.policy().showsCounterexamples()
        ? List.of()
        : Stream.concat(
                verdict.witnesses().words().stream(), Stream.ofNullable(verdict.failingInput()))
            .map(Word::toString)
            .toList();
  }

  /** States and edges are named as in the frames of a run. */
  private static Json.Fields withFocus(FeedbackPart part) {
    Focus focus = part.focus();
    return json -> {
      VerdictJson.part(part).write(json);
      Json.objects(json, "marks", focus.spans().stream().map(Json::span).toList());
      Json.strings(json, "states", focus.states().stream().map(String::valueOf).toList());
      Json.strings(
          json,
          "edges",
          focus.moves().stream().map(move -> move.from() + " " + move.to()).toList());
    };
  }
}
