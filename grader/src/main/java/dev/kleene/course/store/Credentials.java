package dev.kleene.course.store;

import dev.kleene.text.Digest;
import java.time.Instant;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** The tokens that sign people in. Only their hashes are stored. */
public record Credentials(Handle handle) {
  public static final Instant NEVER = Instant.ofEpochMilli(Long.MAX_VALUE);

  /** The names are stored. */
  public enum Purpose {
    /** A roster's link, or the instructor's. */
    LINK,
    /** Carries a launch from an LMS's frame to a window of its own. */
    TICKET,
    SESSION
  }

  /** A new token, which cannot be had again. */
  public String issue(Member member, Purpose purpose, Instant expires) {
    String token = Secrets.token();
    admit(token, member, purpose, expires);
    return token;
  }

  public void admit(String token, Member member, Purpose purpose, Instant expires) {
    handle.execute(
        "INSERT INTO credential VALUES (?, ?, ?, ?)",
        Digest.inFull(token),
        member.id(),
        purpose.name(),
        expires.toEpochMilli());
  }

  /** Whose it is, if it is valid and they are still on the roster. */
  public Optional<Member> holder(String token, Purpose purpose, Instant now) {
    return handle
        .select(
            Members.SELECT
                + "JOIN credential ON member_id = member.id WHERE hash = ? AND purpose = ? AND expires > ? AND listed AND NOT revoked",
            Digest.inFull(token),
            purpose.name(),
            now.toEpochMilli())
        .map((row, context) -> Members.member(row))
        .findOne();
  }

  public void revoke(String token) {
    handle.execute("DELETE FROM credential WHERE hash = ?", Digest.inFull(token));
  }

  /** Their links, and every session. */
  public void revokeAll(Member member) {
    handle.execute("DELETE FROM credential WHERE member_id = ?", member.id());
  }

  /** False if it has been used before. */
  public boolean useNonce(String nonce, Instant keepUntil) {
    return handle.execute(
            "INSERT INTO used_nonce VALUES (?, ?) ON CONFLICT DO NOTHING",
            nonce,
            keepUntil.toEpochMilli())
        == 1;
  }

  public void forgetExpired(Instant now) {
    handle.execute("DELETE FROM credential WHERE expires < ?", now.toEpochMilli());
    handle.execute("DELETE FROM used_nonce WHERE expires < ?", now.toEpochMilli());
  }
}
