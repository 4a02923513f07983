package org.quenda.results.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jdbi.v3.core.Handle;
import org.quenda.events.Json;
import org.quenda.messages.IoCause;
import org.quenda.results.database.Database;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/** Loads a {@link Backup} into an empty database: all of it, or none. */
public final class Restore {
  private static final String FILE = "file";
  private static final int ROWS_PER_BATCH = 500;

  private Restore() {}

  /**
   * Makes the tables as they were in the backup's release, fills them, and then migrates them.
   *
   * @return the number of rows in each table
   */
  public static Map<String, Long> from(Path file, Database database)
      throws IOException, SQLException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      Manifest manifest = manifest(zip);
      int version = manifest.version();
      if (version > database.latestVersion()) {
        throw new InvalidInputException(FILE, Message.of("backup-from-later-release"));
      } else if (database.version() > version) {
        throw new InvalidInputException("database", Message.of("database-later-than-backup"));
      }
      try (Handle handle = database.jdbi().open()) {
        requireEmpty(handle);
        database.migrateTo(version);
        load(handle, zip, manifest);
      }
      database.migrateTo(database.latestVersion());
      return manifest.rows();
    } catch (ZipException | EOFException e) {
      throw notWhole(IoCause.of(e));
    }
  }

  private static InvalidInputException notWhole(Message reason) {
    return new InvalidInputException(FILE, Message.of("backup-not-whole", "reason", reason));
  }

  private static Manifest manifest(ZipFile zip) throws IOException {
    return Manifest.read(Json.parse(open(zip, Manifest.ENTRY).readNBytes(Json.MAX_REQUEST_BYTES)))
        .orElseThrow(() -> notWhole(Message.of("backup-other-format")));
  }

  private static void requireEmpty(Handle handle) throws SQLException {
    for (String table : Tables.inOrder(handle)) {
      if (handle
          .select("SELECT 1 FROM \"" + table + "\" LIMIT 1")
          .mapTo(Integer.class)
          .findOne()
          .isPresent()) {
        throw new InvalidInputException(
            "database", Message.of("database-not-empty", "table", table));
      }
    }
  }

  private static void load(Handle handle, ZipFile zip, Manifest manifest)
      throws IOException, SQLException {
    List<String> tables = Tables.inOrder(handle);
    // Identity columns restart before the rows are loaded, since H2 commits at every ALTER TABLE.
    for (String table : tables) {
      Tables.identity(handle, table)
          .ifPresent(
              column ->
                  handle.execute(
                      "ALTER TABLE "
                          + table
                          + " ALTER COLUMN "
                          + column
                          + " RESTART WITH "
                          + (manifest.lastNumbers().getOrDefault(table, 0L) + 1)));
    }
    handle.begin();
    try {
      for (String table : tables) {
        if (load(handle, zip, table) != manifest.rows().getOrDefault(table, -1L)) {
          throw notWhole(Message.of("backup-row-count", "table", table));
        }
      }
      handle.commit();
    } finally {
      if (handle.isInTransaction()) {
        handle.rollback();
      }
    }
  }

  private static long load(Handle handle, ZipFile zip, String table)
      throws IOException, SQLException {
    Map<String, Integer> columns = Tables.columns(handle, table);
    String sql =
        "INSERT INTO %s (%s) OVERRIDING SYSTEM VALUE VALUES (%s)"
            .formatted(
                table,
                String.join(", ", columns.keySet()),
                String.join(", ", Collections.nCopies(columns.size(), "?")));
    // ZipFile does not check what it unpacks.
    CheckedInputStream checked = new CheckedInputStream(open(zip, table + ".jsonl"), new CRC32());
    long count = 0;
    try (BufferedReader lines = new BufferedReader(new InputStreamReader(checked, UTF_8));
        PreparedStatement insert = handle.getConnection().prepareStatement(sql)) {
      for (String line; (line = lines.readLine()) != null; ) {
        JsonNode row = Json.parse(line);
        int position = 0;
        for (Map.Entry<String, Integer> column : columns.entrySet()) {
          if (!row.has(column.getKey())) {
            throw notWhole(
                Message.of("backup-column-missing", "table", table, "column", column.getKey()));
          }
          insert.setObject(++position, Cells.read(row.get(column.getKey()), column.getValue()));
        }
        insert.addBatch();
        if (++count % ROWS_PER_BATCH == 0) {
          insert.executeBatch();
        }
      }
      insert.executeBatch();
    }
    if (checked.getChecksum().getValue() != zip.getEntry(table + ".jsonl").getCrc()) {
      throw notWhole(Message.of("backup-table-damaged", "table", table));
    }
    return count;
  }

  private static InputStream open(ZipFile zip, String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw notWhole(Message.of("backup-entry-missing", "entry", name));
    }
    return zip.getInputStream(entry);
  }
}
