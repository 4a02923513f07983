package org.quenda.results.database;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.migration.JavaMigration;
import org.h2.jdbcx.JdbcDataSource;
import org.jdbi.v3.core.ConnectionException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.quenda.results.estates.StandLogMigration;

/** A pool of connections to PostgreSQL or H2, and the migrations of its tables. */
public final class Database implements AutoCloseable {
  /**
   * The migrations written in Java. Flyway finds those written in SQL by itself, in {@code
   * db/migration}; a class listed here must lie elsewhere, or it would be found twice.
   *
   * <p>Each has a whole number as its version, which no SQL migration shares. Each must be safe to
   * run twice: H2 commits at every change of a table, so a process that is killed can leave a
   * migration half done, and the next start runs it again.
   */
  private static final List<JavaMigration> JAVA_MIGRATIONS = List.of(new StandLogMigration());

  /** Frees the locks of a replica whose machine has died or frozen in a transaction. */
  private static final Duration LONGEST_IDLE_TRANSACTION = Duration.ofSeconds(150);

  private final HikariDataSource pool;
  private final @Nullable EmbeddedFile embedded;
  private final Jdbi jdbi;
  private final List<JavaMigration> javaMigrations;

  /** Connects and migrates. Replicas may do so at once: Flyway takes a lock. */
  public Database(String url, @Nullable String user, @Nullable String password) {
    this(pool(url, user, password, LONGEST_IDLE_TRANSACTION), JAVA_MIGRATIONS);
    flyway(MigrationVersion.LATEST).migrate();
    jdbi.useHandle(Database::reservePositionsInBulk);
  }

  private Database(HikariDataSource pool, List<JavaMigration> javaMigrations) {
    this.pool = pool;
    this.javaMigrations = javaMigrations;
    embedded =
        pool.getDataSource() instanceof JdbcDataSource h2 ? new EmbeddedFile(h2, pool) : null;
    jdbi = embedded == null ? Jdbi.create(pool) : Jdbi.create(embedded::connect);
    jdbi.registerArrayType(String.class, "varchar");
    jdbi.registerArrayType(Long.class, "bigint");
  }

  /** Connects, and leaves the tables as they are. */
  public static Database unmigrated(String url, @Nullable String user, @Nullable String password) {
    return new Database(pool(url, user, password, LONGEST_IDLE_TRANSACTION), JAVA_MIGRATIONS);
  }

  /** As {@link #unmigrated}, with another limit to a transaction's idle time on PostgreSQL. */
  static Database withIdleLimit(String url, Duration limit) {
    return new Database(pool(url, null, null, limit), JAVA_MIGRATIONS);
  }

  /** Returns the same connections as a later release would see them, with one more migration. */
  Database withLaterMigration(JavaMigration later) {
    return new Database(pool, Stream.concat(javaMigrations.stream(), Stream.of(later)).toList());
  }

  /** The version of the last migration that this database has had, or 0 if it has had none. */
  public int version() {
    return numberOf(flyway(MigrationVersion.LATEST).info().current());
  }

  /** The version of the last migration that this release knows. */
  public int latestVersion() {
    return Arrays.stream(flyway(MigrationVersion.LATEST).info().all())
        .filter(migration -> migration.getState().isResolved())
        .mapToInt(Database::numberOf)
        .max()
        .orElse(0);
  }

  public void migrateTo(int version) {
    flyway(MigrationVersion.fromVersion(Integer.toString(version))).migrate();
  }

  /**
   * Whenever H2 has given out the positions that it reserved, it writes all open transactions to
   * disk. PostgreSQL reserves them per connection, and would so give them out of order.
   */
  private static void reservePositionsInBulk(Handle handle) {
    if (!isPostgres(handle)) {
      handle.execute("ALTER TABLE plan_change ALTER COLUMN place SET CACHE 10000");
      handle.execute("ALTER TABLE announcement ALTER COLUMN id SET CACHE 10000");
    }
  }

  private static int numberOf(@Nullable MigrationInfo migration) {
    return migration == null ? 0 : migration.getVersion().getMajor().intValue();
  }

  private Flyway flyway(MigrationVersion target) {
    // A replica waits for another's migration, however long that takes.
    return Flyway.configure(Database.class.getClassLoader())
        .dataSource(pool)
        .failOnMissingLocations(true)
        .javaMigrations(javaMigrations.toArray(JavaMigration[]::new))
        .lockRetryCount(-1)
        // By default the lock is held by a second transaction, which idles until PostgreSQL ends
        // it.
        .configuration(Map.of("flyway.postgresql.transactional.lock", "false"))
        .target(target)
        .load();
  }

  private static HikariDataSource pool(
      String url, @Nullable String user, @Nullable String password, Duration idleLimit) {
    HikariConfig config = new HikariConfig();
    config.setUsername(user);
    config.setPassword(password);
    config.setMinimumIdle(2);
    config.setConnectionTimeout(Duration.ofSeconds(5).toMillis());
    if (url.startsWith("jdbc:h2:")) {
      JdbcDataSource source = new JdbcDataSource();
      source.setURL(url);
      config.setDataSource(source);
    } else {
      config.setJdbcUrl(url);
      // Under Quarkus's class loader, drivers do not register themselves.
      config.setDriverClassName("org.postgresql.Driver");
      config.setConnectionInitSql(
          "SET idle_in_transaction_session_timeout = " + idleLimit.toMillis());
      config.addDataSourceProperty("tcpKeepAlive", "true");
    }
    return new HikariDataSource(config);
  }

  /** The URL of an embedded database in this file, to which H2 adds {@code .mv.db}. */
  public static String embeddedUrl(Path file) {
    // Without WRITE_DELAY=0, H2 loses committed rows when its process is killed. With it, each
    // commit writes every page that it touched, and compression makes those pages of JSON small.
    return "jdbc:h2:file:"
        + file.toAbsolutePath()
        + ";MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE;WRITE_DELAY=0;LOCK_TIMEOUT=30000;DB_CLOSE_ON_EXIT=FALSE;QUERY_CACHE_SIZE=64;CACHE_SIZE=65536;COMPRESS=TRUE;TRACE_LEVEL_FILE=0";
  }

  /** Whether a handle is connected to PostgreSQL, as opposed to H2. */
  public static boolean isPostgres(Handle handle) {
    return handle.queryMetadata(DatabaseMetaData::getDatabaseProductName).equals("PostgreSQL");
  }

  /** Whether this is H2, in a file of this process. */
  public boolean isEmbedded() {
    return embedded != null;
  }

  /** Whether this is H2, and its disk is full. */
  public boolean isEmbeddedDiskFull() {
    return embedded != null && embedded.isDiskFull();
  }

  /**
   * Compacts H2's file by one short step. Once called, it must be called about every second.
   * PostgreSQL sees to its own files.
   */
  public void compact() {
    try {
      if (embedded != null) {
        embedded.compact();
      }
    } catch (SQLException e) {
      throw new ConnectionException(e);
    }
  }

  public Jdbi jdbi() {
    return jdbi;
  }

  @Override
  public void close() {
    pool.close();
  }
}
