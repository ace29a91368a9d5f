package dev.kleene.course.store;

import dev.kleene.batch.Ruling;
import dev.kleene.text.Digest;
import dev.kleene.verdict.Verdict;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * What staff decided about one answer of one member.
 *
 * @param answerHash of the answer's text, which is empty for work on paper
 * @param points what the exercise was worth at the time
 * @param transcribed the verdict on its transcription, if it has one
 * @param markedVersion the digest of the exercise that gave that verdict
 */
public record StoredRuling(
    long member,
    String exercise,
    String answerHash,
    Ruling ruling,
    BigDecimal points,
    @Nullable Verdict transcribed,
    String markedVersion) {
  public boolean isAbout(String answer) {
    return answerHash.equals(Digest.inFull(answer));
  }

  /**
   * With the same share of the points, should those have changed. Its rubric then no longer adds
   * up.
   */
  public Ruling outOf(BigDecimal now) {
    BigDecimal score = ruling.score();
    if (score == null || now.compareTo(points) == 0) {
      return ruling;
    }
    BigDecimal scaled =
        score.compareTo(points) == 0
            ? now
            : score.multiply(now).divide(points, 2, RoundingMode.HALF_UP).min(now);
    return new Ruling(scaled, ruling.comment(), ruling.transcription(), ruling.handedIn(), "");
  }

  public StoredRuling remarked(String version, Verdict other) {
    return new StoredRuling(member, exercise, answerHash, ruling, points, other, version);
  }
}
