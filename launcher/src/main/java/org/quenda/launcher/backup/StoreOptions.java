package org.quenda.launcher.backup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import java.util.Objects;
import java.util.logging.Level;
import org.flywaydb.core.api.FlywayException;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;
import org.quenda.launcher.CommandFailure;
import org.quenda.launcher.WrongCall;
import org.quenda.launcher.server.DataFolder;
import org.quenda.messages.IoCause;
import org.quenda.results.database.Database;
import org.quenda.simulator.message.Message;
import picocli.CommandLine.Option;

/** Which database a command works on: a data folder's, or a PostgreSQL. */
final class StoreOptions {
  /** An export or an import, which returns how many rows of each table it moved. */
  @FunctionalInterface
  interface Job {
    Map<String, Long> run(Database database) throws IOException, SQLException;
  }

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The data folder of a server that is stopped (default: quenda-data).")
  private @Nullable Path data;

  @Option(
      names = "--database",
      paramLabel = "URL",
      description =
          "A PostgreSQL, as jdbc:postgresql://host/quenda, with QUENDA_DATABASE_USER and QUENDA_DATABASE_PASSWORD.")
  private @Nullable String url;

  Path folder() {
    return Objects.requireNonNullElse(data, DataFolder.DEFAULT);
  }

  /** Runs a job on the chosen database, and returns a summary of what it moved. */
  Message run(boolean mustExist, Job job) throws IOException {
    if (url != null && (data != null || !url.startsWith("jdbc:postgresql:"))) {
      throw new WrongCall(Message.of("store-data-or-database"));
    }
    java.util.logging.Logger.getLogger("").setLevel(Level.OFF);
    if (url != null) {
      return run(
          url,
          System.getenv("QUENDA_DATABASE_USER"),
          System.getenv("QUENDA_DATABASE_PASSWORD"),
          job);
    }
    Path path = folder();
    if (mustExist && !Files.isDirectory(path)) {
      throw new NoSuchFileException(path.toString());
    }
    try (DataFolder folder = new DataFolder(path)) {
      return run(Database.embeddedUrl(folder.database()), null, null, job);
    }
  }

  private static Message run(String url, @Nullable String user, @Nullable String password, Job job)
      throws IOException {
    try (Database database = Database.unmigrated(url, user, password)) {
      Map<String, Long> rows = job.run(database);
      return Message.of(
          "store-contents",
          "estates",
          rows.getOrDefault("estate", 0L),
          "stands",
          rows.getOrDefault("stand", 0L),
          "markets",
          rows.getOrDefault("market", 0L),
          "studies",
          rows.getOrDefault("study", 0L),
          "runs",
          rows.getOrDefault("study_run", 0L));
    } catch (SQLException
        | JdbiException
        | FlywayException
        | com.zaxxer.hikari.pool.HikariPool.PoolInitializationException e) {
      throw new CommandFailure(Message.of("store-refused", "cause", IoCause.of(e)));
    }
  }
}
