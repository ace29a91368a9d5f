package dev.kleene.course.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jdbi.v3.core.Handle;

/**
 * The gradebook cells that are to be brought up to date. Whatever may change a total marks its cell
 * in the same transaction, and the total is worked out when it is sent. So no change is lost, and
 * an older total never follows a newer one.
 */
public record ScoreQueue(Handle handle) {
  /** Moodle compares the times of two scores in whole seconds. */
  private static final long SPACING_MILLIS = 1000;

  /** Stands for a total that the LMS may or may not have. */
  public static final String UNKNOWN = "?";

  private static final String FORGET_SENT =
      "sent = CASE WHEN sent = '' THEN '' ELSE '" + UNKNOWN + "' END";
  private static final String WAITING = "revision > sent_revision AND line_item <> ''";

  /**
   * One student's cell for one assignment.
   *
   * @param lineItem the address of its column; empty if their link had none
   * @param sent the total that the LMS last accepted, in words; empty if none, or {@link #UNKNOWN}
   * @param sentWork when the last answer within that total was handed in
   * @param stamp the time of its last score, which rises with each
   * @param error why the last try failed; else empty
   */
  public record Cell(
      long id,
      long member,
      String assignment,
      String lineItem,
      String linkTitle,
      long revision,
      boolean waiting,
      String sent,
      Instant sentWork,
      Instant stamp,
      int failures,
      String error) {}

  /** Notes a launch. A column that is new gets whatever the student has earned so far. */
  public void open(long member, String assignment, String lineItem, String linkTitle) {
    handle.execute(
        """
        INSERT INTO score (member_id, assignment, line_item, link_title, revision) VALUES (?, ?, ?, ?, 1)
        ON CONFLICT (member_id, assignment, line_item) DO UPDATE SET link_title = excluded.link_title
        """,
        member,
        assignment,
        lineItem,
        linkTitle);
  }

  /**
   * Sends everyone's scores to one column, as after a link was deleted and made anew. It is for
   * staff to ask, since two links may as well be for two sections. False if no launch has named it.
   */
  public boolean keepOnly(Scope scope, String lineItem) {
    List<Cell> cells = in(scope);
    Optional<Cell> kept =
        cells.stream()
            .filter(cell -> !lineItem.isEmpty() && cell.lineItem.equals(lineItem))
            .findFirst();
    if (kept.isEmpty()) {
      return false;
    }
    for (Cell cell : cells) {
      if (!cell.lineItem.equals(lineItem)) {
        handle.execute("DELETE FROM score WHERE id = ?", cell.id);
        open(cell.member, cell.assignment, lineItem, kept.get().linkTitle);
      }
    }
    return true;
  }

  public Set<String> assignmentsOpenedBy(Member member) {
    return handle
        .select("SELECT assignment FROM score WHERE member_id = ?", member.id())
        .mapTo(String.class)
        .set();
  }

  /** Their totals may have changed. Those that have not are passed over when their turn comes. */
  public void touch(Scope scope) {
    scope.update(handle, "UPDATE score SET revision = revision + 1, " + retryAtOnce());
  }

  /** Sends them even if the LMS should have them already. */
  public void resend(Scope scope) {
    scope.update(
        handle, "UPDATE score SET revision = revision + 1, " + FORGET_SENT + ", " + retryAtOnce());
  }

  /** A cell that is being sent has no error, and so keeps its claim. */
  private static String retryAtOnce() {
    return "next_try = CASE WHEN error = '' THEN next_try ELSE stamp + " + SPACING_MILLIS + " END";
  }

  /** After a restart, nothing waits out a pause, or the claim of a server that was killed. */
  public void releaseAll() {
    handle.execute("UPDATE score SET next_try = stamp + ? WHERE " + WAITING, SPACING_MILLIS);
  }

  /** The longest waiting of those that may be tried now, for one registration. */
  public List<Cell> due(String issuer, String clientId, Instant now, int most) {
    return handle
        .select(
            "SELECT score.* FROM score JOIN member ON member.id = member_id JOIN cohort ON cohort.id = cohort_id WHERE "
                + WAITING
                + " AND next_try <= ? AND issuer = ? AND client_id = ? ORDER BY next_try LIMIT ?",
            now.toEpochMilli(),
            issuer,
            clientId,
            most)
        .map((row, context) -> cell(row))
        .list();
  }

  /**
   * The cell with a new stamp, kept from other servers until {@code until}; empty if it has changed
   * since it was read. Should this server die now, it is not known what the LMS has.
   */
  public Optional<Cell> claim(Cell cell, Instant now, Instant until) {
    Instant stamp =
        Instant.ofEpochMilli(
            Math.max(now.toEpochMilli(), cell.stamp.toEpochMilli() + SPACING_MILLIS));
    return handle
        .select(
            "UPDATE score SET stamp = ?, next_try = ?, error = '', "
                + FORGET_SENT
                + " WHERE id = ? AND stamp = ? AND sent = ? AND "
                + WAITING
                + " RETURNING revision",
            stamp.toEpochMilli(),
            until.toEpochMilli(),
            cell.id,
            cell.stamp.toEpochMilli(),
            cell.sent)
        .mapTo(long.class)
        .findOne()
        .map(
            revision ->
                new Cell(
                    cell.id,
                    cell.member,
                    cell.assignment,
                    cell.lineItem,
                    cell.linkTitle,
                    revision,
                    true,
                    cell.sent,
                    cell.sentWork,
                    stamp,
                    cell.failures,
                    ""));
  }

  /** The LMS has this total, as of the revision that was claimed. */
  public void sent(Cell claimed, String total, Instant work) {
    handle.execute(
        """
        UPDATE score SET sent_revision = ?, sent = ?, sent_work = ?, failures = 0, next_try = stamp + ?
        WHERE id = ? AND stamp = ?
        """,
        claimed.revision,
        total,
        work.toEpochMilli(),
        SPACING_MILLIS,
        claimed.id,
        claimed.stamp.toEpochMilli());
  }

  /** {@code sent} is what the LMS has now. A score that got no reply may have arrived. */
  public void failed(Cell claimed, String error, String sent, Instant nextTry) {
    handle.execute(
        "UPDATE score SET failures = failures + 1, error = ?, sent = ?, next_try = ? WHERE id = ? AND stamp = ?",
        error,
        sent,
        nextTry.toEpochMilli(),
        claimed.id,
        claimed.stamp.toEpochMilli());
  }

  public List<Cell> in(Scope scope) {
    return scope.select(handle, "score", "id").map((row, context) -> cell(row)).list();
  }

  private static Cell cell(ResultSet row) throws SQLException {
    return new Cell(
        row.getLong("id"),
        row.getLong("member_id"),
        row.getString("assignment"),
        row.getString("line_item"),
        row.getString("link_title"),
        row.getLong("revision"),
        row.getLong("revision") > row.getLong("sent_revision"),
        row.getString("sent"),
        Instant.ofEpochMilli(row.getLong("sent_work")),
        Instant.ofEpochMilli(row.getLong("stamp")),
        row.getInt("failures"),
        row.getString("error"));
  }
}
