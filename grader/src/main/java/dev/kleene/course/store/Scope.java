package dev.kleene.course.store;

import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one assignment that belong to one member, or to all of a cohort.
 *
 * @param member null for all
 */
public record Scope(Cohort cohort, @Nullable Member member, String assignment) {
  public static Scope of(Member member, String assignment) {
    return new Scope(member.cohort(), member, assignment);
  }

  public static Scope of(Cohort cohort, String assignment) {
    return new Scope(cohort, null, assignment);
  }

  Query select(Handle handle, String table, String order) {
    return handle.select("SELECT * FROM " + table + where() + " ORDER BY " + order, arguments());
  }

  int update(Handle handle, String statement) {
    return handle.execute(statement + where(), arguments());
  }

  private String where() {
    return " WHERE assignment = ? AND member_id "
        + (member != null ? "= ?" : "IN (SELECT id FROM member WHERE cohort_id = ?)");
  }

  private Object[] arguments() {
    return new Object[] {assignment, member != null ? member.id() : cohort.id()};
  }
}
