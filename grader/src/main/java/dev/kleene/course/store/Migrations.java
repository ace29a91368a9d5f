package dev.kleene.course.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kleene.text.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.jdbi.v3.core.Handle;

/**
 * Brings a database to this release's schema, within the caller's transaction. The script
 * schema-N.sql leads from version N - 1 to N, and is never changed once it is released.
 *
 * @param keyType how this database declares a key that it numbers itself
 */
record Migrations(Handle handle, String keyType) {
  static final int VERSION = 1;

  /** Returns the version that it found. */
  int apply(String name) throws InputException {
    handle.execute("CREATE TABLE IF NOT EXISTS schema_version (version INTEGER PRIMARY KEY)");
    int found =
        handle
            .select("SELECT COALESCE(MAX(version), 0) FROM schema_version")
            .mapTo(int.class)
            .one();
    if (found > VERSION) {
      throw new InputException(
          "%s: the database has version %d, and this Kleene reads up to %d. Use a newer Kleene."
              .formatted(name, found, VERSION));
    }
    for (int next = found + 1; next <= VERSION; next++) {
      handle.createScript(script(next).replace("$ID", keyType)).executeAsSeparateStatements();
      handle.execute("INSERT INTO schema_version VALUES (?)", next);
    }
    return found;
  }

  private static String script(int version) {
    try (InputStream in = Migrations.class.getResourceAsStream("schema-" + version + ".sql")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
