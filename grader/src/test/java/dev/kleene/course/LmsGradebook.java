package dev.kleene.course;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kleene.course.LoopbackLms.Profile;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One column that takes scores by the rules of Canvas's or Moodle's own source. */
public final class LmsGradebook {
  private final Profile profile;
  private final Map<String, List<JsonNode>> accepted = new HashMap<>();
  private final Map<String, String> grades = new HashMap<>();
  private final Set<String> unknown = new HashSet<>();
  private int stale;

  LmsGradebook(Profile profile) {
    this.profile = profile;
  }

  /** Returns the status. */
  synchronized int post(String contentType, JsonNode score) {
    boolean moodle = profile == Profile.MOODLE;
    String user = score.path("userId").asText();
    String written = score.path("timestamp").asText();
    String progress = score.path("gradingProgress").asText();
    if (!contentType.equals("application/vnd.ims.lis.v1.score+json")
        || !written.matches(".*T.*\\.\\d+Z")
        || !score.has("activityProgress")) {
      return 400;
    } else if (unknown.contains(user) || !score.path("scoreMaximum").isNumber()) {
      return moodle ? 400 : 422;
    }
    List<JsonNode> earlier = accepted.computeIfAbsent(user, unused -> new ArrayList<>());
    Instant last =
        earlier.isEmpty()
            ? Instant.MIN
            : Instant.parse(earlier.get(earlier.size() - 1).get("timestamp").asText());
    Instant stamp = Instant.parse(written);
    if (moodle ? stamp.getEpochSecond() <= last.getEpochSecond() : stamp.isBefore(last)) {
      stale++;
      return moodle ? 409 : 400;
    }
    earlier.add(score);
    boolean applies =
        progress.equals("FullyGraded") || (!moodle && progress.equals("PendingManual"));
    grades.put(
        user,
        applies && score.has("scoreGiven")
            ? score.get("scoreGiven").asText() + " / " + score.get("scoreMaximum").asText()
            : "cleared");
    return 200;
  }

  /** As in "4 / 10"; "cleared"; or "none" if no score has come. */
  public synchronized String grade(String user) {
    return grades.getOrDefault(user, "none");
  }

  synchronized List<JsonNode> accepted(String user) {
    return List.copyOf(accepted.getOrDefault(user, List.of()));
  }

  /** How many scores were refused for their timestamps. */
  public synchronized int outOfOrder() {
    return stale;
  }

  synchronized void setEnrolled(String user, boolean enrolled) {
    if (enrolled) {
      unknown.remove(user);
    } else {
      unknown.add(user);
    }
  }
}
