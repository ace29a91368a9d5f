package dev.kleene.course.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.jdbi.v3.core.Handle;

/** The cohorts, and who is in each. */
public record Members(Handle handle) {
  /** To be followed by joins and conditions. */
  static final String SELECT =
      "SELECT member.*, issuer, client_id, title FROM member JOIN cohort ON cohort.id = cohort_id ";

  public Cohort roster() {
    return cohort("", "", "", "", "");
  }

  /** Adds it if it is new, and keeps its title up to date. */
  public Cohort cohort(
      String issuer, String clientId, String deployment, String context, String title) {
    Object[] values = {title, issuer, clientId, deployment, context};
    // An insert alone would use up a number at each launch, and people see these numbers.
    long id =
        handle
            .select(
                "UPDATE cohort SET title = ? WHERE issuer = ? AND client_id = ? AND deployment = ? AND context = ? RETURNING id",
                values)
            .mapTo(long.class)
            .findOne()
            .orElseGet(() -> add(values));
    return new Cohort(id, issuer, clientId, title);
  }

  private long add(Object[] values) {
    return handle
        .select(
            """
            INSERT INTO cohort (title, issuer, client_id, deployment, context) VALUES (?, ?, ?, ?, ?)
            ON CONFLICT (issuer, client_id, deployment, context) DO UPDATE SET title = excluded.title
            RETURNING id
            """,
            values)
        .mapTo(long.class)
        .one();
  }

  public List<Cohort> cohorts() {
    return handle
        .select("SELECT * FROM cohort ORDER BY id")
        .map((row, context) -> cohort(row, "id"))
        .list();
  }

  /** Adds them if they are new, and else updates what is said of them. */
  public Member enrol(Cohort cohort, String account, String name, String email, Member.Role role) {
    return handle
        .select(
            """
            INSERT INTO member (cohort_id, account, name, email, role, listed, revoked) VALUES (?, ?, ?, ?, ?, TRUE, FALSE)
            ON CONFLICT (cohort_id, account)
            DO UPDATE SET name = excluded.name, email = excluded.email, role = excluded.role, listed = TRUE
            RETURNING *
            """,
            cohort.id(),
            account,
            name,
            email,
            role.name())
        .map((row, context) -> member(row, cohort))
        .one();
  }

  /** Before a roster is read, which then enrols those who are still on it. */
  public void unlistAll(Cohort roster) {
    handle.execute(
        "UPDATE member SET listed = FALSE WHERE cohort_id = ? AND role <> 'OWNER'", roster.id());
  }

  public void setRevoked(Member member, boolean revoked) {
    handle.execute("UPDATE member SET revoked = ? WHERE id = ?", revoked, member.id());
  }

  public List<Member> of(Cohort cohort) {
    return handle
        .select(
            "SELECT * FROM member WHERE cohort_id = ? AND role <> 'OWNER' ORDER BY id", cohort.id())
        .map((row, context) -> member(row, cohort))
        .list();
  }

  public Member withId(long id) {
    return handle
        .select(SELECT + "WHERE member.id = ?", id)
        .map((row, context) -> member(row))
        .one();
  }

  /** Any other transaction that does this for the member waits until this one ends. */
  public void lock(Member member) {
    handle.execute("UPDATE member SET listed = listed WHERE id = ?", member.id());
  }

  /** From a row of {@link #SELECT}. */
  static Member member(ResultSet row) throws SQLException {
    return member(row, cohort(row, "cohort_id"));
  }

  private static Member member(ResultSet row, Cohort cohort) throws SQLException {
    return new Member(
        row.getLong("id"),
        cohort,
        row.getString("account"),
        row.getString("name"),
        row.getString("email"),
        Member.Role.valueOf(row.getString("role")),
        row.getBoolean("listed"),
        row.getBoolean("revoked"));
  }

  private static Cohort cohort(ResultSet row, String idColumn) throws SQLException {
    return new Cohort(
        row.getLong(idColumn),
        row.getString("issuer"),
        row.getString("client_id"),
        row.getString("title"));
  }
}
