package dev.kleene.web;

import dev.kleene.text.Json;

/** A request that gets an error status, with a message for whoever sent it. */
public final class Refusal extends RuntimeException {
  private final int status;
  private final String code;

  public Refusal(int status, String message) {
    this(status, codeOf(status), message);
  }

  /** {@code code} is the cause in a word, for programs. */
  public Refusal(int status, String code, String message) {
    super(message, null, false, false);
    this.status = status;
    this.code = code;
  }

  static Refusal busy() {
    return new Refusal(503, "The server is busy. Try again in a moment.");
  }

  public int status() {
    return status;
  }

  public String message() {
    return String.valueOf(getMessage());
  }

  String code() {
    return code;
  }

  private static String codeOf(int status) {
    return switch (status) {
      case 401 -> "not-signed-in";
      case 403 -> "forbidden";
      case 404 -> "not-found";
      case 405 -> "method-not-allowed";
      case 413, 414, 431 -> "too-large";
      case 429 -> "too-many-requests";
      case 503 -> "busy";
      default -> status < 500 ? "bad-request" : "internal";
    };
  }

  String json() {
    return Json.object(
        json -> {
          json.writeStringField("error", code);
          json.writeStringField("message", message());
        });
  }
}
