package dev.kleene.course.store;

import org.jdbi.v3.core.Handle;

/** The tables, through one connection. */
public record Tables(Handle handle) {
  public Members members() {
    return new Members(handle);
  }

  public Credentials credentials() {
    return new Credentials(handle);
  }

  public StoredAttempts attempts() {
    return new StoredAttempts(handle);
  }

  public StoredVariants variants() {
    return new StoredVariants(handle);
  }

  public StoredRulings rulings() {
    return new StoredRulings(handle);
  }

  public Extensions extensions() {
    return new Extensions(handle);
  }

  public ScoreQueue scores() {
    return new ScoreQueue(handle);
  }
}
