package dev.kleene.course.lti;

import java.util.List;
import java.util.Map;

/** A JSON object of a token. What is absent, or is of another type, reads as empty. */
record Claims(Map<?, ?> values) {
  static final String LTI = "https://purl.imsglobal.org/spec/lti/claim/";
  static final String GRADES = "https://purl.imsglobal.org/spec/lti-ags/";
  static final String DEEP_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/";
  static final String VERSION = "1.3.0";

  /** Some platforms send an id as a number. */
  String text(String name) {
    Object value = values.get(name);
    return value instanceof String || value instanceof Long ? value.toString() : "";
  }

  Claims object(String name) {
    return new Claims(values.get(name) instanceof Map<?, ?> inner ? inner : Map.of());
  }

  List<String> texts(String name) {
    return values.get(name) instanceof List<?> list
        ? list.stream().map(String::valueOf).toList()
        : List.of();
  }

  boolean hasList(String name) {
    return values.get(name) instanceof List;
  }
}
