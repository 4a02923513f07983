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
import org.quenda.results.database.Database;
import org.quenda.simulator.InvalidInputException;

/** Loads a {@link Backup} into an empty database: all of it, or none. */
public final class Restore {
  private static final String FILE = "file";
  private static final int BATCH = 500;

  private Restore() {}

  /**
   * Makes the tables as they were in the backup's release, fills them, and then migrates them.
   *
   * @return the rows of each table
   */
  public static JsonNode from(Path file, Database database) throws IOException, SQLException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      JsonNode manifest = manifest(zip);
      int version = manifest.path("version").asInt();
      if (version > database.latestVersion()) {
        throw new InvalidInputException(
            FILE, "is from a later release of Quenda. Import it with that one.");
      } else if (database.version() > version) {
        throw new InvalidInputException(
            "database",
            "has the tables of a later release than the backup's. Import into a new one.");
      }
      try (Handle handle = database.jdbi().open()) {
        requireEmpty(handle);
        database.migrateTo(version);
        load(handle, zip, manifest);
      }
      database.migrateTo(database.latestVersion());
      return manifest.path("rows");
    } catch (ZipException | EOFException e) {
      throw new InvalidInputException(FILE, "is not a whole Quenda backup: " + e.getMessage());
    }
  }

  private static JsonNode manifest(ZipFile zip) throws IOException {
    JsonNode manifest = Json.parse(open(zip, Backup.MANIFEST).readNBytes(Json.MAX_REQUEST_BYTES));
    if (!manifest.path("format").asText().equals(Backup.FORMAT)
        || manifest.path("version").asInt() < 1) {
      throw new ZipException("its manifest is of another format");
    }
    return manifest;
  }

  private static void requireEmpty(Handle handle) throws SQLException {
    for (String table : Tables.inOrder(handle)) {
      if (handle
          .select("SELECT 1 FROM \"" + table + "\" LIMIT 1")
          .mapTo(Integer.class)
          .findOne()
          .isPresent()) {
        throw new InvalidInputException(
            "database", "is not empty: its table " + table + " has rows. Import into a new one.");
      }
    }
  }

  private static void load(Handle handle, ZipFile zip, JsonNode manifest)
      throws IOException, SQLException {
    List<String> tables = Tables.inOrder(handle);
    // First, since H2 would commit the rows with such a statement.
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
                          + (manifest.path("lastNumbers").path(table).asLong() + 1)));
    }
    handle.begin();
    try {
      for (String table : tables) {
        if (load(handle, zip, table) != manifest.path("rows").path(table).asLong(-1)) {
          throw new ZipException(table + " has not as many rows as its manifest says");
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
        int place = 0;
        for (Map.Entry<String, Integer> column : columns.entrySet()) {
          if (!row.has(column.getKey())) {
            throw new ZipException("a row of " + table + " has no " + column.getKey());
          }
          insert.setObject(++place, Cells.read(row.get(column.getKey()), column.getValue()));
        }
        insert.addBatch();
        if (++count % BATCH == 0) {
          insert.executeBatch();
        }
      }
      insert.executeBatch();
    }
    if (checked.getChecksum().getValue() != zip.getEntry(table + ".jsonl").getCrc()) {
      throw new ZipException(table + " is damaged");
    }
    return count;
  }

  private static InputStream open(ZipFile zip, String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new ZipException("it has no " + name);
    }
    return zip.getInputStream(entry);
  }
}
