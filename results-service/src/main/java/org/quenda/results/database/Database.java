package org.quenda.results.database;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.time.Duration;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** A pool of connections to PostgreSQL or H2, whose tables are up to date. */
public final class Database implements AutoCloseable {
  private final HikariDataSource pool;
  private final Jdbi jdbi;

  /** Connects and migrates. Replicas may do so at once: Flyway takes a lock. */
  public Database(String url, @Nullable String user, @Nullable String password) {
    HikariConfig config = new HikariConfig();
    config.setJdbcUrl(url);
    // Under Quarkus's class loader, drivers do not register themselves.
    config.setDriverClassName(
        url.startsWith("jdbc:h2:") ? "org.h2.Driver" : "org.postgresql.Driver");
    config.setUsername(user);
    config.setPassword(password);
    config.setMinimumIdle(2);
    config.setConnectionTimeout(Duration.ofSeconds(5).toMillis());
    pool = new HikariDataSource(config);
    Flyway.configure(Database.class.getClassLoader())
        .dataSource(pool)
        .failOnMissingLocations(true)
        .load()
        .migrate();
    jdbi = Jdbi.create(pool);
    jdbi.registerArrayType(String.class, "varchar");
    jdbi.registerArrayType(Long.class, "bigint");
  }

  /** The URL of an embedded database in this file, to which H2 adds {@code .mv.db}. */
  public static String embeddedUrl(Path file) {
    // Without WRITE_DELAY=0, H2 loses committed rows when its process is killed.
    return "jdbc:h2:file:"
        + file.toAbsolutePath()
        + ";MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE;WRITE_DELAY=0;LOCK_TIMEOUT=30000;DB_CLOSE_ON_EXIT=FALSE;QUERY_CACHE_SIZE=64";
  }

  public Jdbi jdbi() {
    return jdbi;
  }

  @Override
  public void close() {
    pool.close();
  }
}
