package dev.kleene.course.lti;

import dev.kleene.text.Json;
import dev.kleene.text.Numbers;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import org.jspecify.annotations.Nullable;

/**
 * One score of Assignment and Grade Services 2.0.
 *
 * @param pending whether an answer is waiting for a person, so that the score may still rise
 * @param lastWork when the student last handed something in; null if they never did
 * @param isNewWork false if only the mark has changed, which Canvas must not count as a submission
 */
public record Score(
    String account,
    BigDecimal given,
    BigDecimal maximum,
    boolean pending,
    Instant stamp,
    @Nullable Instant lastWork,
    boolean isNewWork) {
  /** The fraction of a second is required even when it is zero. */
  private static final DateTimeFormatter TIME =
      new DateTimeFormatterBuilder().appendInstant(3).toFormatter();

  String json() {
    return Json.object(
        json -> {
          json.writeStringField("userId", account);
          json.writeFieldName("scoreGiven");
          json.writeNumber(Numbers.plain(given));
          json.writeFieldName("scoreMaximum");
          json.writeNumber(Numbers.plain(maximum));
          json.writeStringField("timestamp", TIME.format(stamp));
          json.writeStringField("activityProgress", "Submitted");
          json.writeStringField("gradingProgress", pending ? "PendingManual" : "FullyGraded");
          if (lastWork != null) {
            json.writeObjectFieldStart("submission");
            json.writeStringField("submittedAt", TIME.format(lastWork));
            json.writeEndObject();
          }
          json.writeObjectFieldStart("https://canvas.instructure.com/lti/submission");
          json.writeBooleanField("new_submission", isNewWork);
          if (lastWork != null) {
            json.writeStringField("submitted_at", TIME.format(lastWork));
          }
          json.writeEndObject();
        });
  }
}
