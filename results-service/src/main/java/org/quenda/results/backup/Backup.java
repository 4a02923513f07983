package org.quenda.results.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.transaction.TransactionIsolationLevel;
import org.quenda.events.Json;
import org.quenda.events.JsonBinding;
import org.quenda.results.database.Database;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/**
 * Writes a backup: a zip file with a line of JSON for each row of each table, and a {@link
 * Manifest}.
 */
public final class Backup {
  private static final int ROWS_PER_FETCH = 500;

  private Backup() {}

  /**
   * Writes the database as it is at one moment, while services may be using it, and does not
   * migrate it. The file is replaced only once it is whole.
   *
   * @return the number of rows in each table
   */
  public static Map<String, Long> write(Database database, Path file)
      throws IOException, SQLException {
    int version = database.version();
    if (version == 0) {
      throw new InvalidInputException("database", Message.of("database-never-used"));
    }
    Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), "quenda", ".part");
    try {
      Manifest manifest =
          new Manifest(Manifest.FORMAT, version, new LinkedHashMap<>(), new LinkedHashMap<>());
      try (ZipOutputStream zip =
              new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)));
          Handle handle = database.jdbi().open()) {
        handle.setTransactionIsolationLevel(TransactionIsolationLevel.REPEATABLE_READ);
        handle.begin();
        try {
          for (String table : Tables.inOrder(handle)) {
            zip.putNextEntry(new ZipEntry(table + ".jsonl"));
            manifest.rows().put(table, write(handle, table, zip));
            Tables.identity(handle, table)
                .ifPresent(
                    column -> manifest.lastNumbers().put(table, highest(handle, table, column)));
          }
        } finally {
          handle.rollback();
        }
        zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
        zip.write(JsonBinding.write(manifest).getBytes(UTF_8));
      }
      Files.move(draft, file, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.ATOMIC_MOVE);
      return manifest.rows();
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static long highest(Handle handle, String table, String column) {
    return handle
        .select("SELECT COALESCE(MAX(" + column + "), 0) FROM " + table)
        .mapTo(Long.class)
        .one();
  }

  private static long write(Handle handle, String table, OutputStream out)
      throws IOException, SQLException {
    Map<String, Integer> columns = Tables.columns(handle, table);
    long count = 0;
    try (Statement statement = handle.getConnection().createStatement()) {
      statement.setFetchSize(ROWS_PER_FETCH);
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
