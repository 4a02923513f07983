package org.quenda.results.estates;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.quenda.planning.estate.Estate;
import org.quenda.planning.imports.ImportedStand;
import org.quenda.planning.imports.PastImport;
import org.quenda.planning.imports.UnnamedStands;
import org.quenda.planning.stand.StandRecord;

/** The tables "stand_import", "imported_stand" and "unnamed_stand". */
final class ImportStore {
  private final Handle handle;

  ImportStore(Handle handle) {
    this.handle = handle;
  }

  /** Returns the imports that can be undone, the last one first. */
  List<PastImport> all(Estate estate) {
    return handle
        .select(
            "SELECT revision, imported_at, file_name, added, updated, shapes FROM stand_import WHERE estate_id = ? ORDER BY revision DESC",
            estate.id())
        .map(
            (row, context) ->
                new PastImport(
                    row.getLong(1),
                    Instant.ofEpochMilli(row.getLong(2)),
                    row.getString(3),
                    row.getInt(4),
                    row.getInt(5),
                    row.getInt(6)))
        .list();
  }

  /** Stores an import, and forgets those that are now too far back to be undone. */
  void add(Estate estate, PastImport done) {
    handle.execute(
        "INSERT INTO stand_import (estate_id, revision, imported_at, file_name, added, updated, shapes) VALUES (?, ?, ?, CAST(? AS VARCHAR), ?, ?, ?)",
        estate.id(),
        done.number(),
        done.importedAt().toEpochMilli(),
        done.fileName(),
        done.added(),
        done.updated(),
        done.shapes());
    all(estate).stream().skip(PastImport.KEPT).forEach(old -> remove(estate, old.number()));
  }

  void remove(Estate estate, long number) {
    handle.execute(
        "DELETE FROM stand_import WHERE estate_id = ? AND revision = ?", estate.id(), number);
  }

  void addStands(Estate estate, long number, List<ImportedStand> stands) {
    try (PreparedBatch batch =
        handle.prepareBatch(
            "INSERT INTO imported_stand (estate_id, stand_id, revision, content) VALUES (?, ?, ?, ?)")) {
      stands.forEach(stand -> batch.add(estate.id(), stand.id(), number, EstateJson.write(stand)));
      batch.execute();
    }
  }

  /** Returns what an import did to those of its stands that the estate still has. */
  List<ImportedStand> standsOf(Estate estate, long number) {
    return handle
        .select(
            "SELECT content FROM imported_stand WHERE estate_id = ? AND revision = ? ORDER BY stand_id",
            estate.id(),
            number)
        .map((row, context) -> EstateJson.read(row.getString(1), ImportedStand.class))
        .list();
  }

  /** Remembers the rows from which stands with no id were just added. */
  void addFingerprints(Estate estate, List<StandRecord> added) {
    try (PreparedBatch batch =
        handle.prepareBatch(
            "INSERT INTO unnamed_stand (estate_id, stand_id, fingerprint) VALUES (?, ?, ?)")) {
      added.forEach(
          stand -> batch.add(estate.id(), stand.details().id(), UnnamedStands.fingerprint(stand)));
      batch.execute();
    }
  }

  Map<String, String> fingerprintsById(Estate estate) {
    return handle
        .select("SELECT stand_id, fingerprint FROM unnamed_stand WHERE estate_id = ?", estate.id())
        .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }
}
