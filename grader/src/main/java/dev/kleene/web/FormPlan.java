package dev.kleene.web;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.kleene.kind.Exercise;
import dev.kleene.kind.Form;
import dev.kleene.kind.Guide;
import dev.kleene.text.English;
import dev.kleene.text.Json;
import java.io.IOException;

/**
 * What the page's script needs to build the input for an exercise: the type Plan of web/form.js.
 */
record FormPlan(Exercise exercise, String draftKey) implements Json.Fields {
  @Override
  public void write(JsonGenerator json) throws IOException {
    Form form = exercise.problem().form();
    json.writeStringField("id", draftKey);
    json.writeStringField("kind", exercise.kind().keyword());
    json.writeStringField("layout", English.keyword(form.layout()));
    json.writeStringField("reads", reads());
    json.writeStringField(
        "machine", exercise.problem().machineSort().map(English::keyword).orElse(null));
    json.writeStringField("template", form.template());
    json.writeStringField(
        "given", form.layout() == Form.Layout.CHAIN ? exercise.typedGiven().orElse(null) : null);
    Json.strings(json, "alphabet", exercise.alphabet().names());
    Json.strings(json, "states", form.states());
    json.writeStringField("start", form.start());
    Json.strings(json, "order", form.order());
    Json.objects(json, "cells", form.blanks().stream().map(FormPlan::cell).toList());
  }

  private String reads() {
    Guide.AnswerSort sort = exercise.kind().guide().sort();
    return sort.hasExpressions()
        ? "expression"
        : sort.hasDiagram() ? "machine" : sort == Guide.AnswerSort.ARGUMENT ? "argument" : "words";
  }

  private static Json.Fields cell(Form.Blank blank) {
    return json -> {
      json.writeStringField("group", blank.group());
      json.writeStringField("name", blank.name());
      json.writeStringField("label", blank.label());
      json.writeStringField("prefix", blank.prefix());
      Json.strings(json, "choices", blank.choices());
      Json.strings(json, "uses", blank.uses());
    };
  }
}
