package dev.kleene.course.store;

import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** What was drawn for each student, for the exercises that vary. */
public record StoredVariants(Handle handle) {
  public Optional<String> of(Member member, String assignment, String exercise) {
    return handle
        .select(
            "SELECT drawn FROM variant WHERE member_id = ? AND assignment = ? AND exercise = ?",
            member.id(),
            assignment,
            exercise)
        .mapTo(String.class)
        .findOne();
  }

  /**
   * Stores a draw in place of {@code earlier}, which is empty if there was none. Of two requests
   * that draw at once, the first wins, so this returns the draw that stands.
   */
  public String offer(
      Member member, String assignment, String exercise, String earlier, String drawn) {
    handle.execute(
        """
        INSERT INTO variant VALUES (?, ?, ?, ?)
        ON CONFLICT (member_id, assignment, exercise) DO UPDATE SET drawn = excluded.drawn WHERE variant.drawn = ?
        """,
        member.id(),
        assignment,
        exercise,
        drawn,
        earlier);
    return of(member, assignment, exercise).orElseThrow();
  }
}
