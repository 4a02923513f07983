package org.quenda.results;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.UUID;
import org.jdbi.v3.core.Jdbi;
import org.quenda.results.database.Database;

/** The databases on which the database tests run. */
public enum Engine {
  H2,
  POSTGRESQL;

  private static final String POSTGRES = System.getenv("QUENDA_TEST_POSTGRES");

  static {
    if (POSTGRES == null) {
      System.err.println(
          "SKIPPING the tests on PostgreSQL: set QUENDA_TEST_POSTGRES to a JDBC URL to run them.");
    }
  }

  /** The URL of a new, empty database. */
  public String create(Path folder) {
    if (this == H2) {
      return Database.embeddedUrl(folder.resolve("test"));
    }
    assumeTrue(POSTGRES != null, "QUENDA_TEST_POSTGRES is not set");
    String schema = "test_" + UUID.randomUUID().toString().replace("-", "");
    Jdbi.create(POSTGRES).useHandle(handle -> handle.execute("CREATE SCHEMA " + schema));
    return POSTGRES + (POSTGRES.contains("?") ? "&" : "?") + "currentSchema=" + schema;
  }
}
