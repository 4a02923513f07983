package org.quenda.results.backup;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.transaction.TransactionIsolationLevel;
import org.quenda.events.Json;
import org.quenda.results.database.Database;
import org.quenda.simulator.InvalidInputException;

/**
 * A zip file with a line of JSON for each row of each table, and a manifest that gives the version
 * of the tables and their counts of rows.
 */
public final class Backup {
  static final String MANIFEST = "manifest.json";
  static final String FORMAT = "quenda-backup-1";
  private static final int FETCHED = 500;

  private Backup() {}

  /**
   * Writes the database as it is at one moment, while services may be using it, and does not
   * migrate it. The file is replaced only once it is whole.
   *
   * @return the rows of each table
   */
  public static JsonNode write(Database database, Path file) throws IOException, SQLException {
    int version = database.version();
    if (version == 0) {
      throw new InvalidInputException("database", "holds nothing of Quenda's");
    }
    Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), "quenda", ".part");
    try {
      ObjectNode manifest = Json.object().put("format", FORMAT).put("version", version);
      try (ZipOutputStream zip =
              new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)));
          Handle handle = database.jdbi().open()) {
        handle.setTransactionIsolationLevel(TransactionIsolationLevel.REPEATABLE_READ);
        handle.begin();
        try {
          for (String table : Tables.inOrder(handle)) {
            zip.putNextEntry(new ZipEntry(table + ".jsonl"));
            manifest.withObjectProperty("rows").put(table, write(handle, table, zip));
            Tables.identity(handle, table)
                .ifPresent(
                    column ->
                        manifest
                            .withObjectProperty("lastNumbers")
                            .put(
                                table,
                                handle
                                    .select("SELECT COALESCE(MAX(" + column + "), 0) FROM " + table)
                                    .mapTo(Long.class)
                                    .one()));
          }
        } finally {
          handle.rollback();
        }
        zip.putNextEntry(new ZipEntry(MANIFEST));
        zip.write(Json.bytes(manifest));
      }
      Files.move(draft, file, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.ATOMIC_MOVE);
      return manifest.path("rows");
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static long write(Handle handle, String table, OutputStream out)
      throws IOException, SQLException {
    Map<String, Integer> columns = Tables.columns(handle, table);
    long count = 0;
    try (Statement statement = handle.getConnection().createStatement()) {
      statement.setFetchSize(FETCHED);
      try (ResultSet row = statement.executeQuery("SELECT * FROM " + table)) {
        for (; row.next(); count++) {
          ObjectNode json = Json.object();
          for (Map.Entry<String, Integer> column : columns.entrySet()) {
            Cells.write(row, column.getKey(), column.getValue(), json);
          }
          out.write(Json.bytes(json));
          out.write('\n');
        }
      }
    }
    return count;
  }
}
