package dev.kleene.course.store;

import java.time.Instant;
import java.util.List;
import org.jdbi.v3.core.Handle;

/** Every answer that was handed in, with its verdict and the version of its exercise. */
public record StoredAttempts(Handle handle) {
  /** How many of a member's answers to one exercise are stored, and how many used an attempt. */
  public record Count(int stored, int used) {}

  public Count count(Member member, String assignment, String exercise) {
    return handle
        .select(
            """
            SELECT COUNT(*), COUNT(CASE WHEN uses_attempt THEN 1 END) FROM attempt
            WHERE member_id = ? AND assignment = ? AND exercise = ?
            """,
            member.id(),
            assignment,
            exercise)
        .map((row, context) -> new Count(row.getInt(1), row.getInt(2)))
        .one();
  }

  /** {@code source} is the text of the exercise's files. */
  public void addVersion(String digest, String source) {
    handle.execute(
        "INSERT INTO exercise_version VALUES (?, ?) ON CONFLICT DO NOTHING", digest, source);
  }

  public void add(String assignment, StoredAttempt attempt) {
    handle.execute(
        "INSERT INTO attempt VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        attempt.member(),
        assignment,
        attempt.exercise(),
        attempt.number(),
        attempt.submitted().toEpochMilli(),
        attempt.answer(),
        attempt.variant(),
        attempt.usesAttempt(),
        attempt.markedVersion(),
        attempt.markedVersion(),
        VerdictCodec.write(attempt.verdict()));
  }

  public void remark(String assignment, StoredAttempt attempt) {
    handle.execute(
        """
        UPDATE attempt SET marked_version = ?, verdict = ?
        WHERE member_id = ? AND assignment = ? AND exercise = ? AND number = ?
        """,
        attempt.markedVersion(),
        VerdictCodec.write(attempt.verdict()),
        attempt.member(),
        assignment,
        attempt.exercise(),
        attempt.number());
  }

  /** Each member's answers to each exercise are together, oldest first. */
  public List<StoredAttempt> in(Scope scope) {
    return scope
        .select(handle, "attempt", "member_id, exercise, number")
        .map(
            (row, context) ->
                new StoredAttempt(
                    row.getLong("member_id"),
                    row.getString("exercise"),
                    row.getInt("number"),
                    Instant.ofEpochMilli(row.getLong("submitted")),
                    row.getString("answer"),
                    row.getString("variant"),
                    row.getBoolean("uses_attempt"),
                    row.getString("marked_version"),
                    VerdictCodec.read(row.getString("verdict"))))
        .list();
  }
}
