package dev.kleene.course.store;

import dev.kleene.batch.Ruling;
import dev.kleene.text.Digest;
import dev.kleene.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * What staff decided about one answer of one member.
 *
 * @param answerHash of the answer's text, which is empty for work on paper
 * @param transcribed the verdict on its transcription, if it has one
 * @param markedVersion the digest of the exercise that gave that verdict
 */
public record StoredRuling(
    long member,
    String exercise,
    String answerHash,
    Ruling ruling,
    @Nullable Verdict transcribed,
    String markedVersion) {
  public boolean isAbout(String answer) {
    return answerHash.equals(Digest.inFull(answer));
  }

  public StoredRuling remarked(String version, Verdict other) {
    return new StoredRuling(member, exercise, answerHash, ruling, other, version);
  }
}
