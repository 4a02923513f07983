package org.quenda.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quenda.http.Precondition;
import org.quenda.maps.Shape;
import org.quenda.planning.estate.Estate;
import org.quenda.planning.estate.EstateSummary;
import org.quenda.planning.imports.UndoneImport;
import org.quenda.planning.stand.StandParts;
import org.quenda.results.backup.Backup;
import org.quenda.results.backup.Restore;
import org.quenda.results.estates.EstateReader;
import org.quenda.results.estates.SettingsJson;
import org.quenda.results.estates.ShapeImports;
import org.quenda.results.estates.StandImports;
import org.quenda.results.shapes.ShapeStore;
import org.quenda.sheets.imports.ImportFile;
import org.quenda.sheets.imports.StandImport;
import org.quenda.sheets.table.Hints;
import org.quenda.simulator.message.Message;

/** Shapes on their way into an estate and out again, through the services and a database. */
class ShapeImportsTest extends OnEachDatabase {
  private static final String PINES = ",'age':70,'dominant_height':25,'trees_per_ha':400";

  /** The area of a square of 0.001° by 0.001° at 43° north: 81.54 m by 111.09 m. */
  private static final double SQUARE_HA = 0.9058;

  @TempDir Path files;
  private ShapeImports shapes;

  @BeforeEach
  void createEstate() throws IOException {
    shapes = new ShapeImports(service.database.jdbi(), service.clock, service.outbox);
    offer("2026-01-01", 90);
    service.estates.set(
        "e",
        SettingsJson.read(
            Replica.json("{'market': 'm', 'discountRatePercent': 3, 'landValue': 4000}")));
    importFile(
        Files.write(
            files.resolve("stands.csv"),
            List.of(
                "id,age,dominant_height,trees_per_ha,area_ha", "a,70,25,400,", "b,70,25,400,2")));
  }

  @Test
  void anAreaThatCameFromAShapeFollowsItAndEachStepIsUndoneEvenFromABackup() throws Exception {
    long first = join(strip("a", 3, ""), strip("b", 2, "")).number();
    Map<String, Shape> firstShapes = stored(service);
    double valuePerHa = planned().value() / planned().areaHa();
    assertThat(planned().areaHa()).isCloseTo(3 * SQUARE_HA + 2, within(1e-3));
    assertThat(join(strip("a", 3, ""), strip("b", 2, "")).number()).isNull();

    long second = join(strip("a", 5, ""), strip("b", 5, "")).number();
    assertThat(planned().value()).isCloseTo(valuePerHa * (5 * SQUARE_HA + 2), within(20.0));
    assertThat(shapes.noteOn("e", "a")).isNull();
    assertThat(shapes.noteOn("e", "b").code()).isEqualTo("shape-area-differs");
    Backup.write(service.database, files.resolve("backup.zip"));

    try (Replica copy = new Replica(engine.create(files), service.clock)) {
      Restore.from(files.resolve("backup.zip"), copy.database);
      assertThat(stored(copy)).hasSize(2).isEqualTo(stored(service));

      assertThat(copy.undo.undo("e", second)).isEqualTo(new UndoneImport(0, 2, List.of()));
      assertThat(stored(copy)).isEqualTo(firstShapes);
      assertThat(copy.estates.summary("e").areaHa()).isCloseTo(3 * SQUARE_HA + 2, within(1e-3));

      copy.undo.undo("e", first);
      assertThat(stored(copy)).isEmpty();
      assertThat(copy.stands.get("e", "a").details().areaHa()).isNull();
    }
  }

  @Test
  void aLayerOfStandsThatChangesOnlyShapesIsAnImportAndKeepsTheOwnersArea() throws IOException {
    StandImports.Imported first = importFile(layer(strip("b", 4, PINES), strip("c", 1, PINES)));

    assertThat(List.of(first.effect().added(), first.effect().updated())).containsExactly(1, 1);
    assertThat(service.stands.get("e", "b").details().areaHa()).isEqualTo(2);
    assertThat(first.effect().notes()).extracting(Message::code).contains("shapes-areas-differ");
    assertThat(importFile(layer(strip("b", 4, PINES), strip("c", 1, PINES))).number()).isNull();

    long second = importFile(layer(strip("c", 2, PINES))).number();
    assertThat(planned().areaHa()).isCloseTo(1 + 2 + 2 * SQUARE_HA, within(1e-3));

    service.undo.undo("e", second);
    assertThat(stored(service).get("c").hectares()).isCloseTo(SQUARE_HA, within(1e-3));
    assertThat(service.undo.undo("e", first.number())).isEqualTo(new UndoneImport(1, 1, List.of()));
    assertThat(stored(service)).isEmpty();
  }

  @Test
  void removingShapesKeepsAreasHeedsTheVersionAndCanBeUndone() throws IOException {
    join(strip("a", 3, ""));
    Precondition stale =
        Precondition.unchangedSince(shapes.coverage("e").version(), Message.verbatim("stale"));
    join(strip("b", 2, ""));
    Map<String, Shape> before = stored(service);
    long revision = estate(service).revision();

    assertThatThrownBy(() -> shapes.removeAll("e", stale)).hasMessageContaining("stale");
    shapes.removeAll("e", Precondition.NONE);

    assertThat(stored(service)).isEmpty();
    assertThat(estate(service).revision()).isGreaterThan(revision);
    assertThat(planned().areaHa()).isCloseTo(3 * SQUARE_HA + 2, within(1e-3));
    service.undo.undo("e", service.undo.list("e").get(0).number());
    assertThat(stored(service)).hasSize(2).isEqualTo(before);
  }

  @Test
  void aSplitLeavesTheShapeWithTheOldStandAndTheOldLayerAddsNoArea() throws IOException {
    join(strip("a", 3, ""));
    service.stands.recordOn("e", "a", new StandParts.Part(1, null), null);

    assertThat(stored(service)).containsOnlyKeys("a");
    assertThat(shapes.noteOn("e", "a").code()).isEqualTo("shape-before-split");
    assertThat(join(strip("a", 3, "")).number()).isNull();
    assertThat(importFile(layer(strip("a", 3, PINES))).number()).isNull();
    assertThat(planned().areaHa()).isCloseTo(3 * SQUARE_HA + 2, within(1e-3));

    service.stands.remove("e", "a");
    assertThat(stored(service)).isEmpty();
  }

  @Test
  void anOwnersAreaStaysEvenIfItWasThatOfTheShapeToTheSquareMetre() throws IOException {
    join(strip("b", 1, ""));
    double stated = Math.rint(stored(service).get("b").hectares() * 1e4) / 1e4;
    importFile(Files.writeString(files.resolve("areas.csv"), "id,area_ha\nb," + stated));

    join(strip("b", 5, ""));

    assertThat(service.stands.get("e", "b").details().areaHa()).isEqualTo(stated);
  }

  @Test
  void aLayerThatMatchesNoStandIsRefusedWithBothSidesNamed() {
    assertThatThrownBy(() -> join(strip("x", 1, "")))
        .hasMessageContainingAll("no stand’s: x", "not in the layer: a, b");
  }

  private ShapeImports.Joined join(String... features) throws IOException {
    return shapes.put(
        "e", shapes.read("e", layer(features), Hints.NONE, null), null, Precondition.NONE);
  }

  private StandImports.Imported importFile(Path file) throws IOException {
    return service.imports.put(
        "e", ImportFile.read(file, Hints.NONE, null, 2026), StandImport.Choices.NONE, null);
  }

  private EstateSummary planned() {
    service.drain();
    return service.estates.summary("e");
  }

  private static Estate estate(Replica replica) {
    return replica.database.jdbi().withHandle(handle -> new EstateReader(handle).get("e"));
  }

  private static Map<String, Shape> stored(Replica replica) {
    Estate estate = estate(replica);
    return replica.database.jdbi().withHandle(handle -> new ShapeStore(handle, estate).all());
  }

  private Path layer(String... features) throws IOException {
    String json = "{'type':'FeatureCollection','features':[" + String.join(",", features) + "]}";
    return Files.writeString(files.resolve("layer.geojson"), json.replace('\'', '"'));
  }

  /** Returns a feature that is some squares wide. */
  private static String strip(String id, int squares, String properties) {
    return ("{'type':'Feature','properties':{'id':'%1$s'%2$s},'geometry':{'type':'Polygon',"
            + "'coordinates':[[[-7,43],[%3$s,43],[%3$s,43.001],[-7,43.001],[-7,43]]]}}")
        .formatted(id, properties, -7 + squares * 0.001);
  }
}
