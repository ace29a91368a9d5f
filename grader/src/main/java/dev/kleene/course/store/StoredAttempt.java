package dev.kleene.course.store;

import dev.kleene.verdict.Verdict;
import java.time.Instant;

/**
 * One answer that was handed in.
 *
 * @param number from 1, among the member's answers to the exercise
 * @param variant what had been drawn for the member; empty if the exercise did not vary
 * @param usesAttempt false if it could not be read
 * @param markedVersion the digest of the exercise that gave the verdict
 */
public record StoredAttempt(
    long member,
    String exercise,
    int number,
    Instant submitted,
    String answer,
    String variant,
    boolean usesAttempt,
    String markedVersion,
    Verdict verdict) {
  public StoredAttempt remarked(String version, Verdict other) {
    return new StoredAttempt(
        member, exercise, number, submitted, answer, variant, usesAttempt, version, other);
  }
}
