package dev.kleene.course.store;

import dev.kleene.batch.Ruling;
import dev.kleene.text.Numbers;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The rulings that were made on the marking page. */
public record StoredRulings(Handle handle) {
  private static final String KEY =
      " WHERE member_id = ? AND assignment = ? AND exercise = ? AND answer_hash = ?";

  /** It takes the place of any other on that answer, and an empty one withdraws that. */
  public void put(String assignment, StoredRuling stored, Member by, Instant now) {
    handle.execute(
        "DELETE FROM ruling" + KEY,
        stored.member(),
        assignment,
        stored.exercise(),
        stored.answerHash());
    Ruling ruling = stored.ruling();
    if (!ruling.equals(Ruling.NONE)) {
      handle.execute(
          "INSERT INTO ruling VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
          stored.member(),
          assignment,
          stored.exercise(),
          stored.answerHash(),
          ruling.score() == null ? null : ruling.writtenScore(),
          Numbers.plain(stored.points()),
          ruling.comment(),
          ruling.transcription(),
          ruling.handedIn(),
          ruling.rubric(),
          stored.markedVersion(),
          transcribed(stored),
          by.id(),
          now.toEpochMilli());
    }
  }

  /** Does nothing if the transcription has been changed meanwhile. */
  public void remark(String assignment, StoredRuling stored) {
    handle.execute(
        "UPDATE ruling SET marked_version = ?, transcribed = ?" + KEY + " AND transcription = ?",
        stored.markedVersion(),
        transcribed(stored),
        stored.member(),
        assignment,
        stored.exercise(),
        stored.answerHash(),
        stored.ruling().transcription());
  }

  public List<StoredRuling> in(Scope scope) {
    return scope.select(handle, "ruling", "member_id").map((row, context) -> ruling(row)).list();
  }

  private static @Nullable String transcribed(StoredRuling stored) {
    return stored.transcribed() == null ? null : VerdictCodec.write(stored.transcribed());
  }

  private static StoredRuling ruling(ResultSet row) throws SQLException {
    String score = row.getString("score");
    String transcribed = row.getString("transcribed");
    return new StoredRuling(
        row.getLong("member_id"),
        row.getString("exercise"),
        row.getString("answer_hash"),
        new Ruling(
            score == null ? null : new BigDecimal(score),
            row.getString("comment"),
            row.getString("transcription"),
            row.getString("handed_in"),
            row.getString("rubric")),
        new BigDecimal(row.getString("points")),
        transcribed == null ? null : VerdictCodec.read(transcribed),
        row.getString("marked_version"));
  }
}
