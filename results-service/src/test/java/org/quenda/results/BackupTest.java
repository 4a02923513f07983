package org.quenda.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quenda.documents.DocumentFormat;
import org.quenda.events.Json;
import org.quenda.messages.Language;
import org.quenda.planning.market.PriceSource;
import org.quenda.results.backup.Backup;
import org.quenda.results.backup.Restore;
import org.quenda.sheets.prices.DatedPrices;
import org.quenda.simulator.Prices;

class BackupTest extends OnEachDatabase {
  @TempDir Path folder;
  private byte[] approvedPlan;

  @BeforeEach
  void fill() throws IOException {
    EveryTable.fill(service, folder);
    approvedPlan = documentIn(service);
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void everyRowMovesToEitherDatabaseAndUnfinishedWorkGoesOn(Engine other) throws Exception {
    assertThat(Backup.write(service.database, folder.resolve("first.zip")))
        .as("a new table needs rows in EveryTable")
        .containsOnlyKeys(tablesOf(service))
        .allSatisfy((table, count) -> assertThat(count).as(table).isPositive());
    try (Replica copy = new Replica(other.create(folder), service.clock)) {
      Restore.from(folder.resolve("first.zip"), copy.database);
      Backup.write(copy.database, folder.resolve("second.zip"));
      assertThat(rows(folder.resolve("second.zip")))
          .hasSizeGreaterThan(30)
          .containsExactlyInAnyOrderElementsOf(rows(folder.resolve("first.zip")));

      assertThat(EveryTable.lotsOf(copy).get("e", 1))
          .isEqualTo(EveryTable.lotsOf(service).get("e", 1));
      assertThat(SensitivityTest.sensitivities(copy).find("e", null))
          .isPresent()
          .isEqualTo(SensitivityTest.sensitivities(service).find("e", null));
      assertThat(copy.trials.find("e")).isPresent().isEqualTo(service.trials.find("e"));

      for (Replica each : List.of(service, copy)) {
        assertThat(each.outbox.resendUnlessSentTo("another broker")).isPositive();
        each.markets.offer(
            "m",
            List.of(new DatedPrices(LocalDate.parse("2026-03-01"), new Prices(95, 50, 18))),
            PriceSource.PERSON);
        each.drain();
      }
      assertThat(copy.regimes.get("ours")).isEqualTo(service.regimes.get("ours"));
      assertThat(copy.estates.summary("e").current()).isEqualTo(2);
      assertThat(copy.programmes.state("e")).isEqualTo(service.programmes.state("e"));
      assertThat(documentIn(copy)).isEqualTo(approvedPlan);
      assertThat(copy.studies.get("s").done()).isEqualTo(30);
      assertThat(copy.studies.models("s")).isEqualTo(service.studies.models("s"));
    }
  }

  @Test
  void aBackupNeverMixesWithOtherDataAndADamagedOneLoadsNothing() throws Exception {
    Path file = folder.resolve("backup.zip");
    Backup.write(service.database, file);
    assertThatThrownBy(() -> Restore.from(file, service.database))
        .hasMessageContaining("is not empty");

    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      Files.writeString(zip.getPath("study_run.jsonl"), "");
    }
    try (Replica copy = new Replica(engine.create(folder))) {
      assertThatThrownBy(() -> Restore.from(file, copy.database))
          .hasMessageContaining("study_run has not as many rows");
      assertThat(copy.markets.all().all()).isEmpty();
    }
  }

  /** Asks the database itself, so that a table which the backup passes over is noticed. */
  private static List<String> tablesOf(Replica replica) {
    return replica
        .database
        .jdbi()
        .withHandle(
            handle ->
                handle
                    .select(
                        "SELECT table_name FROM information_schema.tables WHERE table_schema = CURRENT_SCHEMA AND table_name NOT IN ('flyway_schema_history', 'release_lock')")
                    .mapTo(String.class)
                    .list());
  }

  private static byte[] documentIn(Replica replica) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    replica.documents.ofVersion("e", 1, DocumentFormat.XLSX, Language.GL).write(bytes);
    return bytes.toByteArray();
  }

  private static List<JsonNode> rows(Path file) throws IOException {
    List<JsonNode> rows = new ArrayList<>();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        new String(zip.getInputStream(entry).readAllBytes(), UTF_8)
            .lines()
            .map(Json::parse)
            .forEach(rows::add);
      }
    }
    return rows;
  }
}
