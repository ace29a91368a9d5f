package dev.kleene.course.store;

/**
 * The people of one LMS course, or of the roster. Pages call it a class.
 *
 * @param issuer with {@code clientId}, the LMS's registration; empty for the roster
 */
public record Cohort(long id, String issuer, String clientId, String title) {
  public boolean isRoster() {
    return issuer.isEmpty();
  }
}
