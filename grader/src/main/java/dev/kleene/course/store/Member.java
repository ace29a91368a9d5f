package dev.kleene.course.store;

import dev.kleene.submission.Student;
import dev.kleene.submission.table.Heading;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One person in one {@link Cohort}.
 *
 * @param account the LMS's id for them, or the roster's; empty for the owner
 * @param listed false once the roster no longer has them
 */
public record Member(
    long id,
    Cohort cohort,
    String account,
    String name,
    String email,
    Role role,
    boolean listed,
    boolean revoked) {
  /** The names are stored. */
  public enum Role {
    STUDENT,
    /** Sees all of their own cohort. */
    STAFF,
    /** Runs the server, and sees every cohort. */
    OWNER
  }

  public boolean isStudent() {
    return role == Role.STUDENT;
  }

  public boolean manages(Cohort other) {
    return role == Role.OWNER || (role == Role.STAFF && cohort.id() == other.id());
  }

  /**
   * Whether staff may mean this member by that text. In an LMS, students may choose their names.
   */
  public boolean isCalled(String typed) {
    return !typed.isEmpty()
        && (typed.equalsIgnoreCase(account)
            || typed.equalsIgnoreCase(email)
            || (cohort.isRoster() && typed.equalsIgnoreCase(name)));
  }

  public Student student() {
    return new Student(account, name, email.isEmpty() ? Map.of() : Map.of(Heading.EMAIL, email));
  }

  public String label() {
    return Stream.of(name, email, account)
        .filter(each -> !each.isBlank())
        .findFirst()
        .orElse("Instructor");
  }
}
