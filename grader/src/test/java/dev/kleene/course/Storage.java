package dev.kleene.course;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a test's course keeps its data. */
public enum Storage {
  SQLITE,
  POSTGRESQL;

  private static final String ABSENT =
      "The PostgreSQL tests need KLEENE_TEST_DATABASE, which .ci/with-postgres sets.";
  private static final @Nullable String SERVER = System.getenv("KLEENE_TEST_DATABASE");

  static {
    if (SERVER == null) {
      System.err.println("NOTICE: " + ABSENT + " They are skipped.");
    }
  }

  static List<Storage> available() {
    return Stream.of(values()).filter(Storage::isAvailable).toList();
  }

  public boolean isAvailable() {
    return this == SQLITE || SERVER != null;
  }

  /**
   * What to give --database for an empty schema; null for SQLite. Skips the test if there is none.
   */
  public @Nullable String fresh() throws SQLException {
    assumeTrue(isAvailable(), ABSENT);
    if (this == SQLITE) {
      return null;
    }
    String schema = "kleene_" + UUID.randomUUID().toString().replace("-", "");
    try (Connection connection = DriverManager.getConnection(SERVER);
        Statement statement = connection.createStatement()) {
      statement.execute("CREATE SCHEMA " + schema);
    }
    return SERVER + (SERVER.contains("?") ? "&" : "?") + "currentSchema=" + schema;
  }
}
