package org.quenda.sheets.imports;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.quenda.planning.imports.ImportedStand;
import org.quenda.planning.imports.RowOutcome;
import org.quenda.planning.imports.StoredStands;
import org.quenda.planning.imports.UnnamedStands;
import org.quenda.planning.stand.EstateStand;
import org.quenda.planning.stand.StandEvent;
import org.quenda.planning.stand.StandRecord;
import org.quenda.sheets.table.Channel;
import org.quenda.sheets.table.Hints;

/** An estate's stands in a map, into which files are imported as the results service does it. */
final class MemoryEstate {
  final Map<String, StandRecord> records = new LinkedHashMap<>();
  final Map<String, String> fingerprints = new HashMap<>();
  int today = 2026;
  private final Deque<List<ImportedStand>> imports = new ArrayDeque<>();
  private final Path file;

  MemoryEstate(Path folder) {
    file = folder.resolve("stands.csv");
  }

  StandImport send(String... lines) {
    return send(Map.of(), StandImport.Choices.NONE, lines);
  }

  StandImport send(Map<String, String> answers, StandImport.Choices choices, String... lines) {
    Map<String, Supplier<StandRecord>> stored = new LinkedHashMap<>();
    records.forEach((id, record) -> stored.put(id, () -> record));
    StandImport effect;
    try {
      Files.write(file, List.of(lines));
      effect =
          new StandImport(
              ImportFile.read(file, Hints.NONE.answering(answers).via(Channel.API), null, today),
              new StoredStands(stored, fingerprints),
              choices,
              today,
              Instant.EPOCH);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<RowOutcome> changing =
        effect.outcomes().stream().filter(row -> row.isAdded() || row.isUpdated()).toList();
    for (RowOutcome row : changing) {
      records.put(row.id(), row.after());
      if (!effect.hasIds()) {
        fingerprints.put(row.id(), UnnamedStands.fingerprint(row.after()));
      }
    }
    imports.push(changing.stream().map(ImportedStand::of).toList());
    return effect;
  }

  void undoLastImport() {
    for (ImportedStand stand : imports.pop()) {
      records.compute(stand.id(), (id, record) -> stand.undoneIn(record).orElse(null));
    }
  }

  void record(String id, StandEvent event) {
    records.put(id, records.get(id).with(event, today, Instant.EPOCH));
  }

  EstateStand stand(String id) {
    return records.get(id).current();
  }

  /** Every stand's details and log, which is all but the count of entry numbers used. */
  Map<String, List<?>> contents() {
    Map<String, List<?>> contents = new LinkedHashMap<>();
    records.forEach((id, record) -> contents.put(id, List.of(record.details(), record.log())));
    return contents;
  }
}
