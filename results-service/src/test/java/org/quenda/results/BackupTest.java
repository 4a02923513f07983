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
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quenda.documents.DocumentFormat;
import org.quenda.events.Json;
import org.quenda.http.Precondition;
import org.quenda.messages.Language;
import org.quenda.planning.market.PriceSource;
import org.quenda.results.backup.Backup;
import org.quenda.results.backup.Restore;
import org.quenda.results.estates.SettingsJson;
import org.quenda.results.programmes.ProgrammeJson;
import org.quenda.results.studies.GridJson;
import org.quenda.sheets.prices.DatedPrices;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Regime;

class BackupTest extends OnEachDatabase {
  @TempDir Path folder;
  private byte[] approvedPlan;

  @BeforeEach
  void fill() throws IOException {
    offer("2026-01-01", 90);
    service.regimes.set(new Regime("ours", Regime.Base.FREE, Map.of()), Precondition.NONE);
    service.estates.set(
        "e",
        SettingsJson.read(
            Replica.json(
                "{'market': 'm', 'discountRatePercent': 3, 'landValue': 4000, 'regime': 'ours'}")));
    service.edits.put(
        "e",
        Replica.stand(
            "ñ \"=1+1\"",
            "{'stand': {'age': 55, 'dominantHeight': 20, 'treesPerHa': 800, 'basalArea': 45}}"),
        null);
    service.drain();
    offer("2026-02-01", 125);
    service.drain();
    service.programmes.ask("e", ProgrammeJson.readOptions(Json.object()), Precondition.NONE);
    service.drain();
    service.choosing.run();
    service.approvals.approve("e", 1, null, "Asemblea");
    approvedPlan = documentIn(service);
    service.studies.start(
        "s",
        GridJson.read(
            Replica.json(
                "{'factors': {'siteIndex': [18], 'plantingDensity': [1500], 'priceII': [50], 'priceIII': [18, 24], 'thinnings': [1]}}")));
    service.receive(Replica.answers(service.dispatch()));
    service.dispatch();
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void everyRowMovesToEitherDatabaseAndUnfinishedWorkGoesOn(Engine other) throws Exception {
    Backup.write(service.database, folder.resolve("first.zip"));
    try (Replica copy = new Replica(other.create(folder), service.clock)) {
      Restore.from(folder.resolve("first.zip"), copy.database);
      Backup.write(copy.database, folder.resolve("second.zip"));
      assertThat(rows(folder.resolve("second.zip")))
          .hasSizeGreaterThan(30)
          .containsExactlyInAnyOrderElementsOf(rows(folder.resolve("first.zip")));

      for (Replica each : List.of(service, copy)) {
        assertThat(each.outbox.resendUnlessSentTo("another broker")).isPositive();
        each.markets.offer(
            "m",
            List.of(new DatedPrices(LocalDate.parse("2026-03-01"), new Prices(95, 50, 18))),
            PriceSource.PERSON);
        each.drain();
      }
      assertThat(copy.regimes.get("ours")).isEqualTo(service.regimes.get("ours"));
      assertThat(copy.estates.summary("e").current()).isOne();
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
