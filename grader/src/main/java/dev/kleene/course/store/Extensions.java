package dev.kleene.course.store;

import java.time.Instant;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The extensions that staff have granted on the server. */
public record Extensions(Handle handle) {
  /**
   * More time, more attempts, or both.
   *
   * @param student an id or an email address, as staff typed it
   * @param due null if the time is not extended
   */
  public record Grant(String student, @Nullable Instant due, int extraAttempts) {}

  public void grant(Cohort cohort, String assignment, Grant grant, Member by, Instant now) {
    handle.execute(
        """
        INSERT INTO extension VALUES (?, ?, ?, CAST(? AS BIGINT), ?, ?, ?)
        ON CONFLICT (cohort_id, assignment, student) DO UPDATE SET due = excluded.due,
          extra_attempts = excluded.extra_attempts, granted_by = excluded.granted_by, granted_at = excluded.granted_at
        """,
        cohort.id(),
        assignment,
        grant.student,
        grant.due == null ? null : grant.due.toEpochMilli(),
        grant.extraAttempts,
        by.id(),
        now.toEpochMilli());
  }

  public void withdraw(Cohort cohort, String assignment, String student) {
    handle.execute(
        "DELETE FROM extension WHERE cohort_id = ? AND assignment = ? AND student = ?",
        cohort.id(),
        assignment,
        student);
  }

  /** Oldest first. */
  public List<Grant> of(Cohort cohort, String assignment) {
    return handle
        .select(
            "SELECT * FROM extension WHERE cohort_id = ? AND assignment = ? ORDER BY granted_at",
            cohort.id(),
            assignment)
        .map(
            (row, context) ->
                new Grant(
                    row.getString("student"),
                    row.getObject("due") == null ? null : Instant.ofEpochMilli(row.getLong("due")),
                    row.getInt("extra_attempts")))
        .list();
  }
}
