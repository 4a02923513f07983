package org.quenda.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.jdbi.v3.core.Jdbi;
import org.quenda.events.Json;
import org.quenda.events.RequestJson;
import org.quenda.feeds.Feed;
import org.quenda.http.Precondition;
import org.quenda.planning.lots.Lot;
import org.quenda.planning.lots.LotCut;
import org.quenda.planning.lots.Offer;
import org.quenda.planning.market.PriceSource;
import org.quenda.results.estates.SettingsJson;
import org.quenda.results.estates.ShapeImports;
import org.quenda.results.lots.LotAppraisals;
import org.quenda.results.lots.Lots;
import org.quenda.results.markets.PriceUploads;
import org.quenda.results.programmes.ProgrammeJson;
import org.quenda.results.studies.GridJson;
import org.quenda.sheets.imports.ImportFile;
import org.quenda.sheets.imports.StandImport;
import org.quenda.sheets.prices.DatedPrices;
import org.quenda.sheets.prices.PriceFile;
import org.quenda.sheets.table.Hints;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Regime;

/** Uses a results service until each of its tables has a row, and leaves a study unfinished. */
final class EveryTable {
  private final Replica service;
  private final Jdbi jdbi;
  private final Path folder;

  private EveryTable(Replica service, Path folder) {
    this.service = service;
    this.folder = folder;
    jdbi = service.database.jdbi();
  }

  /** Fills the market "m", the regime "ours", the estate "e" with two stands, and the study "s". */
  static void fill(Replica service, Path folder) throws IOException {
    EveryTable tables = new EveryTable(service, folder);
    tables.market();
    tables.estate();
    tables.programmeAndAnalyses();
    tables.rowsThatOnlyHttpAndKafkaAdd();
    tables.studies();
  }

  static Lots lotsOf(Replica replica) {
    Jdbi jdbi = replica.database.jdbi();
    return new Lots(
        jdbi,
        new LotAppraisals(
            jdbi,
            replica.clock,
            replica.markets,
            replica.approvals,
            replica.drafts,
            replica.optimizations));
  }

  private void market() throws IOException {
    uploadPrices("2026-01-01,90,50,18");
    service.markets.offer(
        "coast",
        List.of(new DatedPrices(LocalDate.parse("2026-01-01"), new Prices(60, 40, 18))),
        PriceSource.PERSON);
    // Nothing polls it.
    service.feeds.set(
        "m", "f", new Feed(Replica.json("{'url': 'http://127.0.0.1/prices.csv', 'kind': 'csv'}")));
  }

  private void estate() throws IOException {
    service.regimes.set(new Regime("ours", Regime.Base.FREE, Map.of()), Precondition.NONE);
    service.estates.set(
        "e",
        SettingsJson.read(
            Replica.json(
                "{'market': 'm', 'discountRatePercent': 3, 'landValue': 4000, 'regime': 'ours', 'limits': {'maxThinnings': 1}, 'species': {'radiata-pine': {'market': 'coast'}}}")));
    service.edits.put(
        "e",
        Replica.stand(
            "ñ \"=1+1\"",
            "{'columns': {'Owner': 'Xan'}, 'stand': {'age': 55, 'dominantHeight': 20, 'treesPerHa': 800, 'basalArea': 45}}"),
        null);
    Path unnamed =
        Files.writeString(
            folder.resolve("stands.csv"), "age,dominant_height,trees_per_ha,area_ha\n70,25,400,2");
    service.imports.put(
        "e", ImportFile.read(unnamed, Hints.NONE, null, 2026), StandImport.Choices.NONE, null);
    drawSecondStand(-6.999);
    drawSecondStand(-6.998);
    service.drain();
    uploadPrices("2026-02-01,125,70,25");
    service.drain();
  }

  private void programmeAndAnalyses() {
    service.programmes.ask("e", ProgrammeJson.readOptions(Json.object()), Precondition.NONE);
    service.drain();
    service.choosing.run();
    service.approvals.approve("e", 1, null, "Asemblea");
    service.trials.start("e", Regime.CONVENTIONAL);
    SensitivityTest.sensitivities(service).start("e", null);
    service.optimizations.accept(
        RequestJson.read(
            Replica.json(
                "{'stand': {'siteIndex': 18, 'plantingDensity': 1500}, 'economics': {'discountRatePercent': 2, 'prices': {'I': 90, 'II': 50, 'III': 18}}}")));
    service.drain();
    CompletableFuture<?> lot =
        CompletableFuture.runAsync(
            () ->
                lotsOf(service)
                    .create(
                        "e",
                        new Lot(List.of(LotCut.felling(secondStand(), null)), null),
                        Offer.ofLumpSum(30_000)));
    while (!lot.isDone()) {
      service.receive(Replica.answers(service.dispatch()));
      LockSupport.parkNanos(5_000_000);
    }
    lot.join();
  }

  private void rowsThatOnlyHttpAndKafkaAdd() {
    jdbi.useHandle(
        handle -> {
          handle.execute(
              "INSERT INTO ownership (kind, name, owner) VALUES ('estate', 'e', 'north')");
          handle.execute(
              "INSERT INTO audit (kind, name, owner, content) VALUES ('estate', 'e', 'north', '{}')");
          handle.execute("INSERT INTO dead_letter (fingerprint, content) VALUES ('a', '{}')");
        });
  }

  private void studies() {
    service.studies.start(
        "following",
        GridJson.read(
            Replica.json(
                "{'market': 'm', 'factors': {'siteIndex': [18], 'plantingDensity': [1500], 'thinnings': [1]}}")));
    service.drain();
    service.studies.start(
        "s",
        GridJson.read(
            Replica.json(
                "{'factors': {'siteIndex': [18], 'plantingDensity': [1500], 'priceII': [50], 'priceIII': [18, 24], 'thinnings': [1]}}")));
    service.receive(Replica.answers(service.dispatch()));
    service.dispatch();
  }

  private void uploadPrices(String row) throws IOException {
    Path file = Files.writeString(folder.resolve("prices.csv"), "date,I,II,III\n" + row);
    new PriceUploads(jdbi, service.clock, service.markets)
        .store("m", PriceFile.read(file, Hints.NONE, null), Hints.NONE, "prices.csv");
  }

  private String secondStand() {
    return service.stands.all("e").all().get(1).current().id();
  }

  private void drawSecondStand(double east) throws IOException {
    String json =
        ("{'type':'FeatureCollection','features':[{'type':'Feature','properties':{'id':'%1$s'},'geometry':{'type':'Polygon',"
                + "'coordinates':[[[-7,43],[%2$s,43],[%2$s,43.001],[-7,43.001],[-7,43]]]}}]}")
            .formatted(secondStand(), east);
    Path layer = Files.writeString(folder.resolve("layer.geojson"), json.replace('\'', '"'));
    ShapeImports shapes = new ShapeImports(jdbi, service.clock, service.outbox);
    shapes.put("e", shapes.read("e", layer, Hints.NONE, null), null, Precondition.NONE);
  }
}
