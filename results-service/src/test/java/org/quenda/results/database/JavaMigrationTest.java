package org.quenda.results.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import org.flywaydb.core.api.migration.BaseJavaMigration;
import org.flywaydb.core.api.migration.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quenda.planning.market.MarketSettings;
import org.quenda.results.Engine;
import org.quenda.results.Replica;
import org.quenda.results.backup.Backup;
import org.quenda.results.backup.Restore;

class JavaMigrationTest {
  /** Adds a column, and fills it from the rows that are there. */
  static final class V999__Capitals extends BaseJavaMigration {
    @Override
    public void migrate(Context context) throws SQLException {
      try (Statement statement = context.getConnection().createStatement()) {
        statement.execute("ALTER TABLE market ADD COLUMN capitals VARCHAR(100)");
        statement.execute("UPDATE market SET capitals = UPPER(name)");
      }
    }
  }

  /** Keeps the database busy for longer than a transaction may idle in the test. */
  static final class V999__Slow extends BaseJavaMigration {
    @Override
    public void migrate(Context context) throws SQLException {
      try (Statement statement = context.getConnection().createStatement()) {
        statement.execute("SELECT pg_sleep(2.5)");
      }
    }
  }

  @Test
  void aMigrationMayOutlastTheLimitToIdleTransactions(@TempDir Path folder) {
    try (Database database =
        Database.withIdleLimit(Engine.POSTGRESQL.create(folder), Duration.ofSeconds(2))
            .withLaterMigration(new V999__Slow())) {
      database.migrateTo(999);

      assertThat(database.version()).isEqualTo(999);
    }
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void anEarlierBackupIsLoadedBeforeALaterJavaMigrationRuns(Engine engine, @TempDir Path folder)
      throws Exception {
    Path backup = folder.resolve("backup.zip");
    try (Replica earlier = new Replica(engine.create(folder.resolve("earlier")))) {
      earlier.markets.set("oak", MarketSettings.DEFAULT);
      Backup.write(earlier.database, backup);
    }
    try (Database later =
        Database.unmigrated(engine.create(folder.resolve("later")), null, null)
            .withLaterMigration(new V999__Capitals())) {
      Restore.from(backup, later);

      assertThat(later.version()).isEqualTo(999);
      assertThat(
              PagedQueries.items(
                  later.jdbi(), "SELECT capitals FROM market", row -> row.getString(1)))
          .containsExactly("OAK");
    }
  }
}
