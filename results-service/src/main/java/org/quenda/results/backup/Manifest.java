package org.quenda.results.backup;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The entry of a backup that describes the others.
 *
 * @param version the last migration that the database had had
 * @param rows the number of rows in each table
 * @param lastNumbers for each table that numbers its rows by itself, the highest number
 */
record Manifest(String format, int version, Map<String, Long> rows, Map<String, Long> lastNumbers) {
  static final String ENTRY = "manifest.json";
  static final String FORMAT = "quenda-backup-1";

  /** Reads a manifest, or returns nothing if this JSON is of another format. */
  static Optional<Manifest> read(JsonNode json) {
    int version = json.path("version").asInt();
    return json.path("format").asText().equals(FORMAT) && version >= 1
        ? Optional.of(
            new Manifest(
                FORMAT, version, byTable(json.path("rows")), byTable(json.path("lastNumbers"))))
        : Optional.empty();
  }

  private static Map<String, Long> byTable(JsonNode numbers) {
    return numbers
        .propertyStream()
        .collect(Collectors.toMap(Map.Entry::getKey, table -> table.getValue().asLong(-1)));
  }
}
