package dev.kleene.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** The strings in a posted JSON object. Its other values are passed over. */
public record JsonBody(Map<String, String> strings) {
  static final String TYPE = "application/json";

  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();
  private static final String EXAMPLE =
      " Send an object such as {\"answer\": \"(0+1)*01\"}, in UTF-8.";

  static JsonBody parse(byte[] bytes) {
    try (JsonParser json = FACTORY.createParser(bytes)) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw new Refusal(400, "The body is not a JSON object." + EXAMPLE);
      }
      Map<String, String> strings = new HashMap<>();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        if (json.nextToken() == JsonToken.VALUE_STRING) {
          strings.put(json.currentName(), json.getText());
        }
        json.skipChildren();
      }
      if (json.nextToken() != null) {
        throw new Refusal(400, "The body goes on after its JSON object." + EXAMPLE);
      }
      return new JsonBody(strings);
    } catch (IOException e) {
      JsonLocation at = e instanceof JsonProcessingException fault ? fault.getLocation() : null;
      String place =
          at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
      throw new Refusal(
          400, "The body is not valid JSON, or repeats a key" + place + "." + EXAMPLE);
    }
  }

  public static void reply(Context context, String json) {
    context.contentType(TYPE).result((json + "\n").getBytes(UTF_8));
  }

  /** A number is refused rather than converted, since 010 would already have lost its zero. */
  public String string(String name) {
    String value = strings.get(name);
    if (value == null) {
      throw new Refusal(400, "The body needs \"" + name + "\", as a string." + EXAMPLE);
    }
    return value;
  }
}
